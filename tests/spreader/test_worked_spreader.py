"""The steps of a published 1:20 spreader, through our formulas and with the original's sizes."""

import math

import pytest
from designs import sized, value

from paramcad.machines.spreader import formulas
from paramcad.mechanics import dynamics
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.buckling import euler_force
from paramcad.mechanics.stress import round_area
from paramcad.mechanics.welds import pair_line_force
from paramcad.units import take


def near(right, off=3e-3):
    return pytest.approx(right, rel=off)


def test_the_duty_from_cycles_load_and_speed():
    points = [
        formulas.service_points(n, k, take(v, "m/min"))
        for n, k, v in ((2e4, 0.3, 8), (5e4, 0.6, 25), (6e4, 0.7, 26))
    ]
    assert [formulas.service_class(each)[:2] for each in points] == [
        ("light", 20),
        ("medium", 22),
        ("very heavy", 26),
    ]
    assert formulas.service_class(7)[:2] == ("heavy", 24)


def test_the_uneven_load_and_the_rope():
    assert formulas.heavier_share(0.6, 606, 200) == near(0.6515, 1e-4)
    assert formulas.fall_force(255 * 0.65 * 9.81, 0.98) == near(821.2)


def test_the_hoisting_class_from_the_ropes_stretch():
    factor = dynamics.rope_dynamic_factor(80, 1770, 2000, 5.65)
    assert factor == near(1.204)
    assert dynamics.hoisting_class_for(factor, 80) == "HC3"


def test_the_long_tube():
    beam = Beam(192, 392, ((0, 521.1), (584, 409.44)))
    assert beam.reactions == near((628.3, 302.3))
    assert beam.greatest_moment / 7502.4 == near(13.3)
    assert formulas.overhang_deflection(521.1, 409.44, 192, 200, 71.7e3 * 225072) == near(0.187)


def test_the_welds_and_the_bush():
    throats = [
        pair_line_force(seam / 2, 0, force) / (0.707 * 2)
        for force, seam in ((549.87, 54), (628.29, 68))
    ]
    assert throats == near([7.20, 6.53])
    assert 521.1 / round_area(16, 8) == near(3.46)


@pytest.mark.parametrize(
    ("force", "area", "diameter", "notches", "right"),
    [
        (521.1, round_area(8), 8, (2.7, 1.75), 28.3),
        (521.1, round_area(5), 5, (2.15, 1.5), 59.1),
        (521.1, 14.2, math.sqrt(4 * 14.2 / math.pi), (2.5, 2.5), 100.7),
        (0, 1, 3, (1, 1.52), 71.7),
    ],
)
def test_the_twistlocks_notches(force, area, diameter, notches, right):
    assert formulas.notched_stress(force, 125, area, diameter, notches) == near(right)


def test_the_rods_least_diameter():
    assert euler_force(207e3, math.pi * 1.86**4 / 64, 292) == near(4 * 3.53, 0.01)


def test_masses_are_those_of_real_spreaders():
    model = sized({"kind": "spreader", "container": "40 ft", "capacity": "60 kg", "scale": "1:20"})
    full = sized({"kind": "spreader", "container": "20 ft", "capacity": "30480 kg"})
    assert model.passed and full.passed
    assert model.ledger.mass(model.top) <= take(5, "kg")
    # A maker's weighs about 2 t. Fatigue at the pads and in the lock drive adds two thirds.
    assert 1.5 < full.ledger.mass(full.top) < 3.4
    assert [value(model, f"lock.spacing_{way}", "mm") for way in ("length", "width")] == [
        599.25,
        112.95,
    ]
    assert [value(full, f"lock.spacing_{way}", "mm") for way in ("length", "width")] == [5853, 2259]


def test_wind_adds_the_b_combinations():
    duty = {"kind": "spreader", "container": "1AA", "capacity": "20 t"}
    outdoors = sized(duty, {"outdoors": True})
    assert value(outdoors, "loads.wind", "N") == near(1.2 * 250 * 12.192 * 2.591)
    assert "loads.wind" not in sized(duty).record.values
    assert value(outdoors, "lock.side_force", "N") > value(sized(duty), "lock.side_force", "N")
