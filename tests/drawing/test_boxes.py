import numpy as np
import pytest

from paramcad.meshing.boxes import not_above


@pytest.mark.parametrize("counts", [(0, 9), (9, 0), (5, 7), (3001, 45), (45, 3001), (1500, 1501)])
def test_bundles_find_the_pairs_that_trying_all_finds(counts):
    draw = np.random.default_rng(1)
    first, second = (draw.integers(0, 30, (4, count)).astype(float) for count in counts)
    wanted = np.argwhere((first[:, :, None] <= second[:, None]).all(axis=0))
    found = np.c_[not_above(first, second)]
    assert np.array_equal(found[np.lexsort(found.T[::-1])], wanted)
