"""The frame's joints and the drum's, against solutions that do not share their formulas."""

import re
from pathlib import Path

import numpy as np
import pytest
from designs import ROOT, sized, value
from ranges import duty

import paramcad
from paramcad.catalog.sections import HollowSection
from paramcad.catalog.table import Catalog
from paramcad.components.drum.discs import least_interference
from paramcad.components.rope.formulas import clamped_end, disc_tilting
from paramcad.components.winch.racking import by_web, racking

TUBE = Catalog().find(HollowSection, "RHS 200x120x8")
# What `verify` finds on thin_frame.toml, whose long beams are wide and thin
BY_ELEMENTS = {
    "frame.bearing_weld": (0.70, 0.87),
    "frame.gearbox_weld": (0.74, 0.87),
    "frame.bearing_pad_weld": (0.88, 1.08),
    "frame.motor_pad_weld": (1.18, 1.34),
    "frame.hanger_weld": (1.07, 1.41),
    "frame.foot_weld": (0.84, 1.12),
    "drum.shaft_weld": (0.30, 1.13),
}


@pytest.fixture(scope="module")
def thin():
    file = Path(__file__).with_name("thin_frame.toml")
    return paramcad.check(file, changes={"drive.starts_per_lift": 50}).record.checks


@pytest.mark.parametrize("weld", BY_ELEMENTS)
def test_a_frame_that_racks_is_no_stronger_by_hand_than_by_elements(thin, weld):
    for category, found in zip(("strength", "fatigue"), BY_ELEMENTS[weld], strict=True):
        own = [c for id, c in thin.items() if id.startswith(weld) and c.category == category]
        assert max(check.utilisation for check in own) >= 0.95 * found


def test_a_torque_that_enters_by_all_four_walls_racks_nothing():
    """Half of it by the flanges, and half by the webs."""
    forces = np.array([[0], [0], [1e6 / TUBE.width], [1e6], [0], [0]])
    stress = racking(TUBE, [by_web(1000, forces, 1)], (0, 2000), np.array([1000.0]))
    assert stress == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("at", [150, 600, 1500])
def test_racking_between_end_plates_is_a_fourier_series(at):
    """The walls as plane beams, on a bed of frames that are one unit long."""
    h, b, t, length = TUBE.height - TUBE.wall, TUBE.width - TUBE.wall, TUBE.wall, 3000
    warping, bed = b**2 * h**2 * t * (b + h) / 24, 8 * t**3 / (0.91 * (b + h))
    k, places = np.arange(1, 400) * np.pi / length, np.array([at, at + 100.0])
    shapes = np.sin(k * at) * np.sin(np.outer(places, k))
    angle = (1e6 / length * shapes / (warping / 4 * k**4 + bed / 4)).sum(axis=1)
    expected = 6 * (bed / 4 * angle / 4) / t**2
    forces = np.array([[0], [0], [0], [1e6], [0], [0]])
    found = racking(TUBE, [by_web(at, forces, 1)], (0, length), places)
    assert found[:, 0] == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize(("ratio", "factor"), [(0.1, 9.36), (0.5, 1.146)])
def test_a_disc_that_takes_the_whole_moment_has_the_tabulated_stress(ratio, factor):
    """A couple on a rigid hub in a clamped plate: stress = factor × moment / (radius × t²)."""
    found = disc_tilting(10, 400, 400 * ratio, spacing=1e15)
    assert found == pytest.approx(factor / (200 * 10**2), rel=0.01)


@pytest.mark.parametrize(("diameter", "microns"), [(72, 43 - 30), (190, 77 - 46), (335, 108 - 57)])
def test_the_least_interference_is_that_of_the_tables_of_fits(diameter, microns):
    assert 1000 * least_interference(diameter) == pytest.approx(microns, rel=0.12)


def test_a_sudden_start_stresses_the_shell_as_the_elements_find():
    """Its dynamic factor of 2.6 is more than the working limit leaves room for."""
    pins = {"drum.pitch_diameter": "160 mm", "drum.wall": "4 mm"}
    checks = sized(duty("rope_hoist", 11), pins).record.checks
    assert checks["drum.shell_static"].demand == pytest.approx(223, rel=0.06)


def test_a_pad_is_prised_by_the_racking_of_the_long_beams_beside_it():
    """By elements, 846 N/mm. The sheaves' load alone gives 720."""
    pins = dict.fromkeys(("frame.long_beam", "frame.cross_beam"), "RHS 700x300x25")
    hoist = sized(duty("rope_hoist", 5), pins | {"reeving.falls": 8})
    assert value(hoist, "frame.sheave_weld_force", "N/mm") == pytest.approx(846, rel=0.05)


@pytest.fixture(scope="module")
def example():
    return paramcad.check(ROOT / "config.toml")


def test_the_feet_are_proved_with_the_side_force_that_loads_them_more():
    """By hand, with the side force reversed: 67 to 69 MPa against 66.8. The other way gives 60."""
    pins = dict.fromkeys(("frame.long_beam", "frame.bearing_bearer"), "RHS 300x200x12.5")
    pins |= {"frame.gearbox_bearer": "RHS 300x100x10", "frame.foot_weld": "6 mm"}
    pins |= {"frame.pedestal_plate": "30 mm"}
    hoist = paramcad.check(ROOT / "config.toml", changes=pins | {"drum.pitch_diameter": "355 mm"})
    check = hoist.record.checks["frame.foot_weld_fatigue"]
    assert check.demand == pytest.approx(68, rel=0.03)
    assert not check.passed


def test_a_groove_takes_the_strength_of_the_plates_and_not_of_its_depth(example):
    """S355 yields at 335 MPa from 40 to 63 mm. A toe on 35 mm keeps (25/35)^0.3 of category 100."""
    checks = example.record.checks
    assert 40 < value(example, "frame.hanger_pad", "mm") <= 63
    assert checks["frame.hanger_plate_weld_static"].capacity == pytest.approx(1.5 * 335 / 1.5)
    assert value(example, "frame.pedestal_plate", "mm") == 35
    assert checks["frame.pedestal_weld_fatigue"].fatigue.category == 90


@pytest.mark.parametrize("key", ["frame.bearing_weld_racking", "frame.gearbox_weld_racking_range"])
def test_the_printed_torques_add_up_to_the_racking(example, key):
    stated = example.record.values[key]
    each = float(re.search(r"D = ([\d.]+) MPa", stated.basis)[1])
    terms = re.sub(r" from x = \S+ mm| kN·m| kN", "", re.search(r"\[(.*)\]", stated.basis)[1])
    terms = terms.replace(" mm", "/1000").replace("·", "*").replace("−", "-")
    assert each * abs(eval(terms)) == pytest.approx(stated.value, rel=0.01)


@pytest.mark.parametrize("key", ["frame.bearing_weld_brace", "frame.gearbox_weld_chord_range"])
def test_the_printed_forces_add_up_to_the_nominal_stress(example, key):
    stated = example.record.values[key]
    terms = re.findall(r"(½ )?\w+ ([\d.]+) kN(·m)? / ([\d.]+) cm", stated.basis)
    total = sum(
        (0.5 if half else 1) * (1000 if moment else 10) * float(force) / float(size)
        for half, force, moment, size in terms
    )
    assert total == pytest.approx(stated.value, rel=0.01)
    assert ("between" in stated.basis) == key.endswith("range")


THIN_DRUM = {"reeving.falls": 4, "rope.diameter": "9 mm", "drum.pitch_diameter": "280 mm"}
THIN_DRUM |= {"drum.wall": "8 mm", "drum.extension": "0 mm"}


@pytest.mark.parametrize(
    ("seed", "pins", "by_elements"),
    [
        (0, THIN_DRUM | {"drum.shaft": "90 mm", "drum.disc": "30 mm"}, 45),
        (2, THIN_DRUM, 38.7),
        (3, {}, 32.8),
    ],
)
def test_the_shell_at_the_hub_has_what_the_elements_find(seed, pins, by_elements):
    """Where the rope winds up to the hub. The first is the highest of several meshes."""
    check = sized(duty("coil_lift", seed), pins).record.checks["drum.shell_weld_toe"]
    assert 0.95 * by_elements < check.demand < 1.5 * by_elements


def test_a_pressure_up_to_a_clamped_end_bends_it_as_the_textbook_says():
    """M = p / (2 β²), which is 1.82 times the hoop stress."""
    assert clamped_end(0) == pytest.approx(1.82, rel=0.005)


def test_a_disc_under_the_end_of_the_travel_has_what_the_elements_find():
    pins = {"drum.disc": "25 mm", "drum.wall": "9 mm", "drum.shaft": "115 mm"}
    pins |= {"drum.pitch_diameter": "355 mm", "drum.end_length": "75 mm", "reeving.falls": 4}
    check = sized(duty("coil_lift", 4), pins).record.checks["drum.shaft_weld_fatigue"]
    assert 48 < check.demand < 1.25 * 48


def test_a_thick_disc_under_the_end_of_the_travel_counts_its_whole_range():
    """The elements found 42.1 MPa where the formula gave 42.3, of which 38.1 counted."""
    pins = {"drum.disc": "35 mm", "drum.wall": "9 mm", "drum.shaft": "110 mm", "reeving.falls": 4}
    pins |= {"drum.pitch_diameter": "355 mm", "drum.end_length": "75 mm", "rope.diameter": "11 mm"}
    record = sized(duty("coil_lift", 4), pins).record
    inner = record.values["drum.inner_range"].value
    assert record.checks["drum.shaft_weld_fatigue"].demand == pytest.approx(inner)


def test_the_outer_discs_rim_has_what_the_elements_find_beside_a_brake_disc():
    pins = THIN_DRUM | {"drum.extension": "500 mm", "drum.shell_weld": "5 mm"}
    check = sized(duty("coil_lift", 2), pins).record.checks["drum.shell_weld_fatigue"]
    assert 13.2 <= check.demand < 1.25 * 13.2
