"""A build refuses a weldment that cannot be welded."""

import pytest
from drawn_samples import design_of
from test_weldment_sheets import two_webs

from paramcad.errors import BuildError
from paramcad.pipeline.order import run


def test_the_build_names_the_welds_and_writes_nothing_unless_forced(tmp_path):
    design, folder = design_of(two_webs(12)), tmp_path / "fork"
    with pytest.raises(BuildError, match=r"cannot be welded as drawn.*W1, W2"):
        run(design, folder)
    assert not folder.exists()
    assert any("W1, W2" in notice for notice in run(design, folder, force=True).notices)
