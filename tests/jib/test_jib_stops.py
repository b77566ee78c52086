"""The slewing stops: their energy, their place, and their force on the bracket."""

import math

import numpy as np
import pytest
from designs import clashes, demand, failing, machine, sized, value

from paramcad.machines.jib.parts import assemble
from paramcad.mechanics.forces import Force

DUTY = {"kind": "jib_crane", "capacity": "500 kg", "outreach": "4 m", "lift": "3 m"}
DUTY |= {"style": "cantilever"}


@pytest.fixture(scope="module")
def design():
    return sized(DUTY)


def test_the_buffer_takes_the_energy_of_all_that_turns(design):
    """A buffer of 40 kN and 400 J at 31.5 mm, whose force is a power of its stroke."""
    turning = (
        500
        + value(design, "hoist.mass", "kg")
        + value(design, "jib.line_mass", "kg/m") * 4.17**3 / 48
    )
    energy, power = turning * 0.35**2 / 2, 40 * 31.5 / 400
    used = (energy / 400) ** (1 / power)
    assert value(design, "stops.stroke", "mm") == pytest.approx(31.5 * used, rel=5e-3)
    assert value(design, "stops.force", "kN") == pytest.approx(40 * used ** (power - 1), rel=0.01)


@pytest.mark.parametrize("degrees", [20, 120, 180])
def test_the_strikers_meet_the_buffers_a_stroke_before_the_range_ends(degrees):
    crane = machine(DUTY, {"slewing_angle": f"{degrees} deg"})
    collar = crane.striker.collar
    assert math.degrees(
        collar.touch + collar.impact.stroke / collar.impact.radius
    ) == pytest.approx(degrees / 2)
    assert not clashes(assemble(crane, -collar.touch))
    met = clashes(assemble(crane, math.radians(degrees / 2)))
    assert any("Striker" in each for each in met)
    assert all("Slewing buffer" in each for each in met)


def test_the_lower_bracket_passes_the_stops_torque_to_the_wall(design):
    """It is turned over, and the upper one takes no torque."""
    lower = next(body for body in design.free_bodies if body.item == 300)
    forces = [load for load in lower.poses[-1].loads["impact"] if isinstance(load, Force)]
    moment = sum(np.array(load.on.at.cross(load.force) + load.moment) for load in forces)
    assert -1.1 * moment[2] == pytest.approx(value(design, "stops.torque", "N*mm"))
    assert design.record.load_cases["C4s"]["impact"] == 1.1


def test_a_light_short_jib_is_checked_for_the_stops_force():
    light = DUTY | {"capacity": "125 kg", "outreach": "2 m"}
    design = sized(light)
    assert failing(design) == []
    assert value(design, "bracket.side_moment", "N*m") >= value(design, "stops.torque", "N*m")
    assert value(design, "stops.torque", "N*m") > 2 * value(design, "loads.side", "N")


def test_the_ties_foot_is_weighed_from_its_parts():
    design = sized(DUTY | {"style": "braced"})
    counts, items = design.ledger.quantities, design.items
    foot = [n for n in items if n in (103, 104, 105) or 150 <= n < 160]
    mass = 1000 * sum(counts[n] * design.ledger.mass(items[n]) for n in foot)
    assert value(design, "tie.foot_mass", "kg") == pytest.approx(mass, rel=1e-3)


def test_a_collars_nose_leaves_its_ring_without_a_sharp_corner():
    """With one, the finite elements found 180 % there."""
    duty = {"kind": "jib_crane", "capacity": "5 t", "outreach": "2 m", "lift": "3 m"}
    design = sized(duty | {"mounting": "pillar", "slewing_angle": "270 deg", "slewing": "powered"})
    (collar,) = (item for item in design.items.values() if item.name == "Collar")
    hollow = [each for each in collar.shape.outline.segments if each.sweep < 0]
    assert len(hollow) == 2 and all(each.radius > 15 for each in hollow)


def test_the_upright_is_checked_at_the_toe_of_the_collars_weld():
    """Solid finite elements read a hot spot of 76 MPa there, against 144 MPa."""
    duty = {"capacity": "3640 kg", "outreach": "7.84 m", "lift": "3.75 m", "style": "braced"}
    pins = {"mounting": "through_wall", "jib.section": "HEA 320", "tie.section": "RHS 200x200x8"}
    pins |= {"bracket.depth": "310 mm", "bracket.web": "10 mm", "bracket.flange": "12 mm"}
    check = sized(DUTY | duty, pins).record.checks["stops.collar_toe_fatigue"]
    assert check.capacity == pytest.approx(144)
    assert 0.95 * 76 <= check.demand <= 1.15 * 76


def test_a_strikers_weld_takes_most_under_the_rubber():
    """Solid finite elements read 116 MPa there, for 30.6 kN on a side of 90 mm."""
    duty = {"capacity": "3200 kg", "outreach": "9 m", "lift": "4 m", "style": "braced"}
    design = sized(DUTY | duty, {"stops.collar_weld": "3 mm", "stops.buffer": "017111-080N"})
    found = 116 * value(design, "stops.design_force", "kN") / 30.6
    assert 1 <= demand(design, "stops.collar_weld_static", "MPa") / found <= 1.1
