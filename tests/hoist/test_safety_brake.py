"""A caliper on the drum closes whenever the power fails: on the way up too."""

import math
import re

import pytest
from designs import capacity, demand, failing, machine, sized, value

CRAB = {"kind": "rope_hoist", "capacity": "16 t", "lift": "12 m", "speed": "10 m/min", "duty": "M5"}
BRAKED = {"brake.on_drum": True}


@pytest.fixture(scope="module")
def crab():
    return sized(CRAB, BRAKED)


def ordered(design, name, pattern):
    words = next(item.requirement for item in design.items.values() if item.name == name)
    return 1e3 * float(re.search(pattern, words)[1])


def caliper(design):
    """Its drag with new pads on two faces, and its radius, in SI."""
    radius = value(design, "brake.disc", "m") / 2 - value(design, "caliper.pad_offset", "m")
    return 2 * 0.4 * value(design, "caliper.greatest_clamp", "N"), radius


def rising(design):
    return 1.1 * math.prod(caliper(design)) + value(design, "drum.torque", "N*m")


def stepped(design, way, hertz):
    """The greatest torque in the gearbox, with motor, drum and load as three masses on springs.

    In SI, at the drum. The caliper closes in 0.1 s, and the drum swings on the gearbox at `hertz`.
    """
    load, ratio = value(design, "drum.torque", "N*m"), value(design, "gearbox.ratio")
    radius, disc = (value(design, key, "m") / 2 for key in ("drum.pitch_diameter", "brake.disc"))
    drum = value(design, "drum.mass", "kg") * radius**2 + 7850 * 0.03 * math.pi * disc**4 / 2
    hung = value(design, "drive.load_inertia", "kg*m**2") * ratio**2
    motor = value(design, "drive.inertia", "kg*m**2") * ratio**2 - hung
    gears, ropes = drum * (math.tau * hertz) ** 2, hung * (math.tau * 3) ** 2
    speeds = [way * value(design, "drum.speed", "rad/s")] * 3
    twist, pull, peak, step, full = load, load, 0, 5e-5, math.prod(caliper(design))
    for count in range(20000):
        torque = twist + 0.06 * math.sqrt(gears * drum) * (speeds[0] - speeds[1])
        free = speeds[1] + (torque - max(pull, 0)) / drum * step
        slowed = min(abs(free), full * min(count * step / 0.1, 1) / drum * step)
        speeds[0] -= torque / motor * step
        speeds[1] = free - math.copysign(slowed, free)
        speeds[2] += (max(pull, 0) - load) / hung * step
        twist += gears * (speeds[0] - speeds[1]) * step
        pull += ropes * (speeds[1] - speeds[2]) * step
        peak = max(peak, abs(torque))
    return peak


@pytest.mark.parametrize("hertz", [15, 25, 45])
def test_the_peak_on_the_way_up_is_that_of_three_masses(crab, hertz):
    peak = value(crab, "brake.rising_torque", "N*m")
    assert stepped(crab, -1, hertz) < 0.9 * peak < stepped(crab, 1, hertz) <= peak


def test_gearbox_and_coupling_are_chosen_and_ordered_for_it(crab):
    assert crab.passed
    assert capacity(crab, "coupling.peak", "N*m") >= rising(crab)
    assert capacity(crab, "gearbox.peak", "N*m") >= 0.7 * rising(crab)
    for name in ("Gearbox", "Drum coupling"):
        peak = ordered(crab, name, r"rare peaks of (\S+) kN·m")
        assert peak == pytest.approx(rising(crab), rel=0.005)


def test_the_keys_bear_it(crab):
    force = rising(crab) / (value(crab, "gearbox.shaft", "m") / 2)
    flanks = {1: 1, 2: 1.5}[value(crab, "gearbox.keys")] * value(crab, "gearbox.key_flank", "mm**2")
    assert demand(crab, "gearbox.key_peak", "MPa") == pytest.approx(force / flanks)


def test_the_drums_hub_bears_it(crab):
    assert value(crab, "drum.peak_torque", "N*m") == pytest.approx(1.1 / 1.5 * rising(crab))
    assert crab.record.checks["coupling.bolt_stress"].case == "C6u"


def test_the_drag_lifts_the_caliper_on_the_way_up(crab):
    """Its pads overhang its four bolts, so the near two take more than all of it."""
    assert crab.record.checks["brake.caliper_bolts"].case == "C6u"
    assert value(crab, "brake.caliper_bolt_tension", "N") > 1.1 / 1.5 * caliper(crab)[0] / 2


def test_the_drag_lifts_the_plummer_block_when_no_load_is_lowered(crab):
    upwards = ordered(crab, "Plummer block", r"(\S+) kN upwards")
    assert 0.9 * caliper(crab)[0] < upwards < caliper(crab)[0]
    pins = {"brake.caliper": "SHI 162", "brake.disc": "2360 mm", "drum.pitch_diameter": "630 mm"}
    hard = sized(CRAB, BRAKED | pins | {"reeving.falls": 4, "reeving.ropes": 2})
    assert hard.record.checks["drum.bolts"].case == "C6e"


def test_the_drive_of_a_hoist_without_one_is_too_weak_for_a_hard_caliper():
    plain = sized(CRAB)
    keys = "gearbox.size", "coupling.size", "reeving.falls", "reeving.ropes"
    pins = {key: value(plain, key) for key in keys} | {"brake.drum_factor": 3}
    pins |= {key: int(pins[key]) for key in keys[2:]}
    assert {"gearbox.peak", "gearbox.key_peak", "coupling.peak"} <= set(
        failing(sized(CRAB, BRAKED | pins))
    )


def test_the_caliper_can_stand_on_three_feet(crab):
    """Moments about the far bolts: one near bolt holds the drag, less the caliper's weight."""
    drag, pads = caliper(crab)
    foot = machine(CRAB, BRAKED).winch.line.caliper
    near, far = (y / 1000 for y in foot.columns)
    weight = 9.81 * value(crab, "drive.safety_brake_mass", "kg")
    held = 1.1 * drag * (far - pads) / (far - near) - weight / 2
    assert value(crab, "brake.caliper_bolt_tension", "N") == pytest.approx(1.1 / 1.5 * held, 1e-3)


def test_the_calipers_travel_is_at_least_that_of_its_ribs_as_a_cantilever(crab):
    """M h²/(2 E I), and the turn M h/(E I) on up to the axis. Its web alone is far softer."""
    one, (drag, pads) = machine(CRAB, BRAKED).winch.frame.pedestals[-1], caliper(crab)
    moment, high = 1.1 * drag * (one.place.origin.y - 1000 * pads), one.web_height
    bent = moment / 210e3 * (high**2 / 2 + high * (one.top + one.footing.height))
    ribs = bent / (one.stool * (2 * one.rib_reach) ** 3 / 12)
    web = bent / (one.web_length * one.stool**3 / 12)
    assert ribs < demand(crab, "frame.caliper_travel", "mm") <= 4
    assert web > 10 * ribs
    names = {item.name for item in crab.items.values()}
    assert {"Inner rib, safety brake", "Outer rib, safety brake"} <= names


def test_it_is_ordered_with_its_gap_its_trip_speed_and_its_time(crab):
    rpm = ordered(crab, "Safety brake", r"trip at (\S+) rpm") / 1e3
    assert rpm == pytest.approx(1.15 * value(crab, "drum.speed", "rpm"), rel=0.005)
    assert ordered(crab, "Safety brake", r"within (\S+) s") == pytest.approx(300)
    assert ordered(crab, "Safety brake", r"body (\S+) mm or more") == 5000
