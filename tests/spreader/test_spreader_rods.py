"""The frame's bending stretches the lock rods; their links limit the force."""

import math

import pytest
from designs import demand, failing, sized, value

DUTY = {"kind": "spreader", "container": "40 ft", "capacity": "30 t"}
MODEL = {"kind": "spreader", "container": "40 ft", "capacity": "60 kg", "scale": "1:20"}


def test_the_rods_stretch_as_the_top_of_a_beam_with_two_overhangs():
    """Under a centred load, each end turns by P a (a + s)/(2 E I)."""
    spreader = sized(DUTY, {"loads.uneven": "50 %", "loads.twist": "1 %"})
    length, spacing = 11985, value(spreader, "frame.hanger_spacing", "mm")
    overhang, corner = (length - spacing) / 2, value(spreader, "loads.working", "N") / 4
    turn = corner * overhang * (overhang + spacing) / (2 * 210e3)
    turn /= value(spreader, "drive.beam_inertia", "mm**4")
    stretch = turn * value(spreader, "drive.rod_level", "mm") * math.cos(math.atan(2259 / length))
    assert value(spreader, "drive.stretch", "mm") == pytest.approx(stretch, rel=0.05)


@pytest.mark.parametrize("duty", [DUTY, MODEL])
def test_a_link_turns_its_lock_and_never_reaches_the_end_of_its_travel(duty):
    spreader = sized(duty)
    assert not failing(spreader)
    assert 0.9 * value(spreader, "drive.preload") >= 1.499 * value(spreader, "drive.turning_force")
    assert value(spreader, "drive.link_travel") > value(spreader, "drive.peak_stretch")
    assert value(spreader, "drive.pull") < value(spreader, "drive.rod_force") / 3


def test_the_spring_is_ordered_with_its_rate():
    """81 500 × 5⁴/(8 × 32.5³ × 8.5) = 21.8 N/mm."""
    spring = sized(DUTY, {"drive.rod_end": "M20", "drive.spring_wire": "5 mm"}).items[349]
    assert "mean Ø32.5" in spring.requirement
    assert "21.8 N/mm" in spring.requirement


def test_rigid_rods_overload_the_pins_of_a_real_spreader():
    pins = {"drive.link": "none", "drive.lever": "160 mm", "drive.rod_end": "M16"}
    assert {"drive.pin", "drive.pin_fatigue"} <= set(failing(sized(DUTY, pins)))


def test_a_stiff_model_needs_no_links():
    spreader = sized(MODEL, {"container": "10 ft", "capacity": "20 kg", "suspension": "lugs"})
    assert not failing(spreader)
    assert value(spreader, "drive.link") == "none"


def test_the_stop_is_struck_both_ways_in_every_lift():
    spreader = sized(DUTY)
    once = demand(spreader, "drive.stop_weld_static")
    assert demand(spreader, "drive.stop_weld_fatigue") == pytest.approx(2 * once)


def test_the_sheets_say_how_to_set_the_rods_and_how_far_plumb_ropes_may_sway():
    """A sudden start at a sways a pendulum by 2 arctan(a/g): 2° at 0.171 m/s²."""
    spreader = sized(DUTY)
    assert "until its landing pin drops freely" in " ".join(spreader.items[300].notes)
    notes = " ".join(spreader.top.notes)
    assert "sway 2° to each side" in notes
    assert "0.17" in notes
