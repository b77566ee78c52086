"""A part has the strength of the stock that it is cut from, and not of what is left of it."""

import pytest
from designs import capacity, sized

from paramcad.catalog.materials import Material
from paramcad.catalog.table import Catalog
from paramcad.model.outline import polygon
from paramcad.model.shapes import Profile
from paramcad.model.stock import stock_of, wheel_stock
from paramcad.model.tree import Made

DUTY = {"kind": "rope_hoist", "capacity": "16 t", "lift": "12 m", "speed": "10 m/min", "duty": "M5"}


@pytest.fixture(scope="module")
def hoist():
    return sized(DUTY, {"block.hook": "DIN 15401 No. 6 T", "drum.shaft": "145 mm"})


@pytest.mark.parametrize("check", ["block.crosshead_static", "block.trunnion_static"])
def test_a_crosshead_is_as_strong_as_its_round_bar(hoist, check):
    """42CrMo4 over 150 mm yields at 500 MPa, though the flats are nearer than that."""
    assert capacity(hoist, check, "MPa") == pytest.approx(500 / 1.5)


@pytest.mark.parametrize("check", ["drum.seat_static", "drum.seal_static", "drum.shaft_static"])
def test_each_step_of_the_stub_shaft_is_as_strong_as_its_body(hoist, check):
    """S355J2 from 100 to 150 mm yields at 295 MPa."""
    assert capacity(hoist, check, "MPa") == pytest.approx(295 / 1.5)


def test_a_short_milled_pad_is_sawn_along_its_flat():
    section = polygon((0, 0), (402, 0), (402, 43), (40, 43), (0, 30))
    pad = Made(1, "Pad", Profile("", section, 119), Catalog().find(Material, "S355J2"))
    assert (stock_of(pad).name, stock_of(pad).length) == ("Flat 120x50", 404)


def test_a_wheel_has_the_strength_of_what_it_is_turned_from():
    """A hub of 100 mm needs the next plate, of 120, and a small wheel a bar."""
    assert (wheel_stock(500, 100), wheel_stock(500, 58), wheel_stock(160, 40)) == (120, 60, 170)
