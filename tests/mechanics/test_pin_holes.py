"""The notch factors of a pin's hole, against plane finite elements with contact."""

import pytest
from designs import sized

from paramcad.components.axle.checks import kept_notch
from paramcad.components.axle.notches import loose_notch
from paramcad.worksheet import Sheet

PLAIN = 3.451  # the unit of the elements' results: 1.07 times Heywood's factor


@pytest.fixture
def sheet():
    design = sized({"kind": "twistlock", "force": "100 kN"})
    return Sheet(design.spec, design.catalog)


@pytest.mark.parametrize(
    ("width", "found"), [(0.6, 4.63), (1, 4.21), (1.5, 4.16), (2, 4.33), (3, 4.93), (4, 5.79)]
)
def test_a_loose_pin(sheet, width, found):
    assert 1 <= loose_notch(sheet, width) / found < 1.04


@pytest.mark.parametrize(
    ("pin", "found"),
    {
        **{25: 1.11, 30: 0.97, 35: 1.12, 40: 1.24, 45: 1.08, 50: 1.14, 55: 1.19, 60: 1.25},
        **{65: 1.09, 70: 1.12, 80: 1.13, 90: 1.23, 100: 1.31, 110: 1.09, 120: 1.14, 140: 1.27},
        **{160: 1.38, 170: 1.1, 180: 1.14, 200: 1.24},
    }.items(),
)
def test_an_eye_that_is_tapped_for_keepers(sheet, pin, found):
    assert 1 <= kept_notch(sheet, "plate", pin) / (PLAIN * found) < 1.11
