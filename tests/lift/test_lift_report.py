"""What a checking engineer needs of the lift's chapters, and its limits of use."""

import re

import numpy as np
import pytest
from designs import capacity, demand, sized, value
from scipy.optimize import brentq
from test_load_path import LARGE, SMALL_COIL, extent, named

from paramcad.mechanics.beams import Beam
from paramcad.outputs.report.dimensioned import dimensioned_svg
from paramcad.unit_systems import METRIC
from paramcad.worksheet.record import Grid
from paramcad.worksheet.sketch import Dimensioned


@pytest.fixture(scope="module", params=[{}, {"coil": SMALL_COIL}], ids=["44 t", "3 t"])
def lift(request):
    return sized(LARGE | request.param)


def first(lift, title, kind):
    chapter = next(each for each in lift.record.chapters if each.title == title)
    return next(each for each in chapter.entries if isinstance(each, kind))


def limit(lift, words):
    """The first number of that note."""
    note = next(each for each in lift.top.notes if each.startswith(words))
    return float(re.search(r"[\d.]+(?= m)", note)[0])


def test_a_line_that_names_a_sketch_is_dimensioned_there(lift):
    drawn = [
        (line, found[1])
        for line in lift.record.values.values()
        if (found := re.search("see the sketch in “(.+)”", line.basis))
    ]
    assert len(drawn) > 40
    for line, chapter in drawn:
        sketch = first(lift, chapter, Dimensioned)
        sizes = [
            d.size for view in sketch.views for d in view.dimensions if d.symbol == line.symbol
        ]
        assert pytest.approx(float(line.value)) in sizes, line.key
    assert " = 80</text>" in dimensioned_svg(
        METRIC, first(sized(LARGE), "Carriage: frame", Dimensioned)
    )


def test_the_carriages_formulas_are_those_of_its_beams(lift):
    def mm(key):
        return value(lift, key, "mm")

    span, width, axles = (
        mm(key) / 2 for key in ("carriage.span", "coil.width", "carriage.wheelbase")
    )
    load = 9.81 * (value(lift, "coil.mass", "kg") + value(lift, "carriage.own_mass", "kg")) / 2
    wheel = value(lift, "carriage.wheel_load", "N")
    loads = tuple((place.origin.y, wheel) for _, place in named(lift.items[800], "Cross beam"))
    beams = {
        "cross": Beam(-span, span, (), ((-width, width, load / (2 * width)),)),
        "side": Beam(-axles, axles, loads),
    }
    for name, beam in beams.items():
        key = f"carriage.{name}_beam"
        assert value(lift, f"{key}_moment", "N*mm") == pytest.approx(beam.greatest_moment)
        assert value(lift, f"{key}_sag", "N*mm**3") == pytest.approx(beam.greatest_deflection(1))


def test_a_column_takes_the_moment_at_its_top_tie(lift):
    """By statics, from the table of what the columns put on the head frame."""
    table, over = first(lift, "Columns", Grid), value(lift, "tower.overhang", "m")
    rows = [[float(c.replace("−", "-").replace("–", "0")) for c in row[2:]] for row in table.rows]
    side, moment = np.array(rows).T[[1, 3]]
    worst = abs(np.concatenate([moment, moment - side * over])).max()
    assert value(lift, "tower.head_moment_peak", "kN*m") == pytest.approx(worst, rel=2e-3)
    assert lift.record.checks["tower.tie_bolts"].case == "T"


def test_at_creep_speed_the_short_ropes_keep_to_the_end_stops_force(lift):
    """The drive runs on after the limiter trips, and the ropes then take its energy."""
    headroom = value(lift, "reeving.headroom", "m") - value(lift, "tower.run_by", "m")
    length = value(lift, "tower.top_falls", "m")
    assert 0.4 * headroom < length < 1.3 * headroom
    longest = value(lift, "reeving.stiffness", "1/m")
    spring = longest * value(lift, "lift", "m") / length
    moving = value(lift, "drive.stored", "s**2/m**2") / longest

    def force(speed):
        tripped = 1.1 + spring * speed * value(lift, "drive.limiter_time", "s")
        return np.sqrt(2 * spring * (tripped**2 / (2 * spring) + moving * speed**2 / 2))

    most = 60 * brentq(lambda speed: force(speed) - value(lift, "loads.stall"), 0, 1)
    assert 0.9 * most <= limit(lift, "Never raise the cage faster") <= most


def test_the_least_coil_leaves_the_ribs_within_their_strength(lift):
    """A circle touches both plates at 30° from its lowest point."""
    sizes = value(lift, "coil.outer_diameter", "mm"), limit(lift, "Never load a coil")
    across = (sizes[0] - sizes[1]) / 2 * np.sin(np.pi / 6)
    rib, waist = (value(lift, f"carriage.{key}", "mm") for key in ("rib", "waist"))
    moment = value(lift, "carriage.rib_load_range", "N") * across / np.cos(np.pi / 6)
    stress = demand(lift, "carriage.rib_fatigue", "MPa") + 6 * moment / (rib * waist**2)
    assert 0.8 <= stress / capacity(lift, "carriage.rib_fatigue", "MPa") <= 1


def test_a_worn_wheel_passes_the_stops(lift):
    """It may run 10 mm outwards until its flange meets the rail, and 5 more once that is worn."""
    middle = value(lift, "cage.gauge", "mm") / 2
    face = middle + value(lift, "cage.rail", "mm") / 2 + 10
    plate = min(
        abs(np.array(extent(*e))[:, 0]).min() for e in named(lift.items[700], "Stop, front")
    )
    assert plate - face > 10 + 5
    assert limit(lift, "Never run the carriage against its stops") == 5


def test_a_columns_web_is_welded_from_both_sides(lift):
    web = value(lift, "tower.end_stop_web", "mm")
    welds = [w for w in lift.items[905].welds if "tower.joint_fatigue" in w.bead.checks]
    assert {2 * weld.throat for weld in welds if weld.seam.both_sides} == {web}


def test_a_thick_flange_has_the_lower_category_of_its_thickness():
    """IIW's: 71 MPa up to 25 mm, and 61.7 at the 40 mm of a heavy HEM."""
    lift = sized(LARGE, {"tower.column": "HEM 360"})
    for id in ("tower.fatigue", "tower.joint_fatigue"):
        assert lift.record.checks[id].fatigue.category == 62
