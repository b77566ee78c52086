"""Single checks of a wall crane with pinned sizes, worked by hand."""

import numpy as np
import pytest
from designs import capacity, demand, sized, value

DUTY = {"kind": "jib_crane", "capacity": "800 kg", "outreach": "3.3 m", "lift": "4.5 m"}
PINS = {
    "style": "braced",
    "material": "S355JR",
    "bracket.upper_bearing": "22210",
    "bracket.lower_bearing": "22213",
    "bracket.pin": "100 mm",
    "wall.bolt": "M20",
    "wall.standoff": "160 mm",
    "wall.bolt_span": "230 mm",
    "wall.shelf": "30 mm",
    "wall.plate": "60 mm",
}
ANGLES = np.radians(np.linspace(0, 90, 901))


@pytest.fixture(scope="module")
def design():
    return sized(DUTY, PINS)


@pytest.mark.parametrize("place", ["upper_seat", "upper_neck", "lower_seat", "lower_neck"])
def test_a_pin_yields_as_the_bar_that_it_is_turned_from(design, place):
    """Ø100 comes from Ø105, and S355 has 295 MPa over 100 mm."""
    assert capacity(design, f"bracket.{place}_static", "MPa") == pytest.approx(295 / 1.1)


def test_a_thick_wall_plate_lengthens_the_bolts_lever(design):
    """The wall is 160 + 60 mm from the axis. The rows are 80 mm apart, 3.5 mm off the bearing."""
    radial, side = (
        value(design, key, "N") for key in ("bracket.greatest_reaction", "loads.greatest_side")
    )
    out = radial * np.cos(ANGLES) + side * np.sin(ANGLES)
    along = radial * np.sin(ANGLES) + side * np.cos(ANGLES)
    tension = out / 4 + out * 3.5 / (2 * 80) + along * 220 / (2 * 230)
    assert value(design, "wall.bolt_upper", "N") == pytest.approx(tension.max(), rel=1e-4)


def test_a_pull_off_the_wall_takes_friction_from_the_bolts(design):
    """A bolt's share of the force turns from square to the wall to along it; μ is 0.2."""
    share = value(design, "wall.bolt_shear", "N")
    clamp = share * (np.cos(ANGLES) + np.sin(ANGLES) / 0.2)
    assert demand(design, "wall.bolt_slip", "N") == pytest.approx(1.1 * clamp.max(), rel=1e-4)


def test_a_slewing_buffer_bends_the_upright_sideways(design):
    """As a beam of 1000 mm between its bearings, with the force at the buffers' level."""
    force, level = value(design, "stops.design_force", "N"), value(design, "stops.level", "mm")
    sideways = (
        force * level * (1000 - level) / 1000 / value(design, "bracket.side_modulus", "mm**3")
    )
    upright = value(design, "bracket.moment", "N*mm") / value(design, "bracket.modulus", "mm**3")
    assert value(design, "bracket.normal_stress", "MPa") > upright + sideways
