"""Every duty inside the stated range ends in a design that passes and can be put together.

The whole range: python -m pytest -m slow -n auto. Add --basetemp=DIR to keep the builds.
"""

import pytest
from designs import clashes, failing
from ranges import MACHINES, PARTS, duty

import paramcad


def cases(machines, parts, start=0):
    return [
        (kind, seed)
        for kind in MACHINES + PARTS
        for seed in range(start, machines if kind in MACHINES else parts)
    ]


@pytest.mark.parametrize(
    ("kind", "seed"), [*cases(3, 2), ("rope_hoist", 87), ("spreader", 142), ("coil_lift", 62)]
)
def test_a_sample_passes_and_fits(kind, seed):
    design = paramcad.check(duty(kind, seed))
    assert not failing(design)
    assert not clashes(design.top)


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), cases(200, 40))
def test_the_range_passes(kind, seed):
    """Outside the stated range: more than the largest motor."""
    design = paramcad.check(duty(kind, seed))
    motor = design.record.values.get("motor.size")
    beyond = (
        {"motor.power", "motor.starting"} if motor and motor.value.startswith("200 kW") else set()
    )
    assert set(failing(design)) <= beyond, duty(kind, seed)


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), cases(15, 4))
def test_the_range_builds(kind, seed, tmp_path_factory):
    built = paramcad.build(duty(kind, seed), tmp_path_factory.mktemp(f"{kind}-{seed}-"))
    assert built.passed
    assert not [notice for notice in built.notices if " lies on " in notice]
