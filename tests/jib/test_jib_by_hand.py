"""Single checks of a wall crane with pinned sizes, worked by hand."""

import numpy as np
import pytest
from designs import capacity, demand, sized, value

from paramcad.mechanics import cantilever

DUTY = {"kind": "jib_crane", "capacity": "800 kg", "outreach": "3.3 m", "lift": "4.5 m"}
PINS = {
    "style": "braced",
    "material": "S355JR",
    "jib.section": "IPE 240",
    "tie.section": "RHS 50x50x5",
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


LIFT = (1.201 * 800 + 1.1 * 78.4) * 9.81  # N: the range of the trolley's load
RADIAL = np.hypot(3.3, 0.05) * LIFT  # on a bearing, with the side force
BUFFER = 0.1 * 1.1 * (1.6 * 800 + 78.4) * 9.81


def test_the_lower_pins_axial_load_tires_its_weld_and_its_plate(design):
    """Timoshenko's plate with a rigid boss of half its diameter has 0.753 P / t²."""
    plate, throat = (value(design, f"bracket.{key}", "mm") for key in ("end_plate", "pin_weld"))
    moment = RADIAL * (56.5 + plate / 2)
    stress = (3 * moment / plate + RADIAL / 2) / (100 * plate) + 0.753 * LIFT / plate**2
    assert demand(design, "bracket.end_plate_fatigue", "MPa") == pytest.approx(stress, rel=1e-3)
    line = np.hypot(RADIAL, 4 * moment / 100 + LIFT) / (np.pi * 100)
    found = demand(design, "bracket.pin_weld_fatigue", "MPa")
    assert found == pytest.approx(1.75 / 2 * line / throat, rel=1e-3)
    toe = RADIAL * 56.5 / 98_175 + LIFT / 7854
    assert demand(design, "bracket.pin_toe", "MPa") == pytest.approx(toe, rel=1e-3)


def test_the_ties_thrust_tires_the_web_at_a_stops_hole(design):
    """An IPE 240 has 324.3 cm³ and 39.12 cm²; the thrust is about 3.6 loads."""
    bending = 0.7183 * value(design, "jib.hole_moment_range", "N*mm") / 324.3e3
    assert demand(design, "jib.hole_fatigue", "MPa") - bending == pytest.approx(9.5, rel=0.03)


def test_the_buffer_force_acts_at_the_jibs_underside(design):
    """With the trolley at the tip, 800 mm beyond the tie: 11.93 kN·m without it."""
    stress = (11.93e6 + BUFFER * 120) / 324.3e3 + BUFFER / 3912
    assert value(design, "tie.foot_flange", "MPa") == pytest.approx(stress, rel=1e-3)


def test_the_lower_shelf_takes_the_bearings_push_with_the_weight(design):
    """A strip of 155 by 30 mm spans 280 mm, and the bearing lies 3.5 mm off its middle."""
    push, weight = (value(design, f"bracket.{key}", "N") for key in ("upper_load", "axial"))
    stress = (weight * 70 + push * 3.5 / 2) / 23_250 + push / 2325
    assert demand(design, "wall.shelf_weight", "MPa") == pytest.approx(stress, rel=1e-3)


def test_a_slewing_drives_torque_tires_the_upper_pin():
    design = sized(DUTY, {"style": "cantilever", "slewing": "powered"})
    swing = 0.05 * value(design, "loads.trolley_range", "N") * 3300
    shear = 16 * swing / (np.pi * value(design, "bracket.upper_seat_diameter", "mm") ** 3)
    assert value(design, "bracket.upper_seat_twist", "MPa") == pytest.approx(shear / 2)
    notch, twisted = (value(design, f"bracket.upper_seat_{k}") for k in ("notch", "twist_notch"))
    bending = notch * value(design, "bracket.upper_seat_amplitude", "MPa")
    amplitude = np.hypot(bending, np.sqrt(3) * twisted * shear / 2)
    assert demand(design, "bracket.upper_seat_fatigue", "MPa") > amplitude


def test_a_pinned_jib_gets_a_tie_that_lasts():
    """The tutorial's crane: the three lightest likely tubes all fail in fatigue."""
    duty = DUTY | {"capacity": "500 kg", "outreach": "4 m", "lift": "3.5 m"}
    assert sized(duty, {"mounting": "through_wall", "jib.section": "IPE 240"}).passed


def test_a_moment_that_jumps_buckles_a_cantilever_as_the_closed_form_says():
    """A narrow beam with an even moment on its outer 30 %: k tan(0.3 k) = 1 / 0.7, so k = 2.0374.

    Then M = k √(E I_z G I_t) / l.
    """
    narrow = cantilever.Stiffness(lateral=4e11, torsional=1e10, warping=0)
    line = narrow, 3000, lambda x: 1.0 * (x > 2100)
    critical = cantilever.critical_moment(*line, 0, 3000, 0, corners=[2100])
    assert critical == pytest.approx(2.0374 * 4e21**0.5 / 3000, rel=2e-3)
    twist = cantilever.buckled_twist(*line, [2100], np.array([2100.0]))
    assert twist.angles[0] == pytest.approx(np.cos(0.3 * 2.0374), rel=0.01)
    assert (twist.rate / twist.driven) ** 0.5 == pytest.approx(2.0374, rel=2e-3)


def test_wheels_near_a_cantilevers_root_meet_the_stress_of_its_own_weight():
    """IPE 300: 42.2 kg/m on 557 cm³, with a factor of 1.342. Its end stop adds 2 %."""
    design = sized(DUTY, {"style": "cantilever", "jib.section": "IPE 300"})
    free = value(design, "jib.tip", "m") - value(design, "bracket.depth", "m") / 2
    at_root, at_tip = (
        value(design, f"jib.{k}_stress", "MPa") for k in ("inner_wheel", "wheel_beam")
    )
    assert at_root - at_tip == pytest.approx(
        1.02 * 1.342 * 42.2 * 9.81 * free**2 / 2 / 557, rel=0.01
    )
