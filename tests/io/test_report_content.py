"""What the report says of real machines, against statics by hand and against a second check."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from designs import ROOT

import paramcad
from paramcad import units
from paramcad.catalog.table import read_table
from paramcad.outputs import findings
from paramcad.outputs.pinned import write_pinned
from paramcad.outputs.report import bodies, formulas, influence
from paramcad.outputs.report.calculation import Calculation
from paramcad.outputs.report.content import content_of
from paramcad.outputs.report.trace import Trace
from paramcad.unit_systems import IMPERIAL, METRIC
from paramcad.worksheet import Sheet
from paramcad.worksheet.record import Record
from paramcad.worksheet.term import Term, evaluate, named

HOIST, JIB, SPREADER = "config.toml", "assemblies/jib_braced.toml", "assemblies/spreader_40ft.toml"
EXAMPLES = [HOIST] + [
    f"{folder}/{file.name}"
    for folder in ("assemblies", "parts")
    for file in sorted((ROOT / folder).glob("*.toml"))
]
MACHINES = pytest.mark.parametrize("file", [HOIST, JIB, SPREADER])


@cache
def design_of(file):
    return paramcad.check(ROOT / file, changes={"units": "imperial"} if file == SPREADER else None)


@cache
def content(file):
    return content_of(design_of(file))


def entries(file, *kinds):
    found = [e for chapter in content(file)["chapters"] for e in chapter["entries"]]
    return [entry for entry in found + content(file)["building"] if entry["is"] in kinds]


def tables(blocks):
    return [block for block in blocks if block["is"] == "table"]


def number(text):
    return float(re.sub(r"\s", "", text).replace("−", "-"))


@MACHINES
def test_every_check_is_worked_or_listed_as_a_clearance_once(file):
    ids = [check["id"] for check in entries(file, "check") + content(file)["clearances"]]
    assert sorted(ids) == sorted(design_of(file).record.checks)


@MACHINES
def test_every_input_leads_to_a_line_with_that_symbol(file):
    values = design_of(file).record.values
    lines = {each["line"]: values[each["key"]] for each in entries(file, "value", "formula")}
    inputs = [each for entry in entries(file, "check", "formula") for each in entry["inputs"]]
    assert len(inputs) > 300
    assert all(formulas.plain(lines[line].symbol) == (a, b) for a, b, line, _ in inputs)


@MACHINES
def test_no_value_is_without_an_origin(file):
    found = [each for each in entries(file, "value") if each["origin"] in ("derived", "geometry")]
    assert found and all(each["basis"] for each in found)


@pytest.mark.parametrize("file", EXAMPLES)
def test_no_derived_value_leans_on_the_general_words(file):
    values = design_of(file).record.values.values()
    derived = (each for each in values if each.origin == "derived")
    assert not [e.key for e in derived if not (e.basis or isinstance(e.value, Term | str))]


@MACHINES
def test_every_fatigue_check_names_its_detail_and_every_weld_is_listed(file):
    design = design_of(file)
    for check in entries(file, "check"):
        if design.record.checks[check["id"]].fatigue:
            assert check["sketch"] in content(file)["notches"]
            assert "Not named" not in check["detail"] and "cycles" in check["detail"]
    assert all(c.fatigue for c in design.record.checks.values() if c.category == "fatigue")
    listed = {
        t["title"]: [row[0]["text"] for row in t["rows"]] for t in tables(content(file)["joints"])
    }
    for item in design.items.values():
        if item.type == "weldment":
            assert listed[f"On the sheet of {design.number(item)} {item.name}"] == [*item.joints]


@MACHINES
def test_loads_and_reactions_of_each_free_body_balance_in_every_state(file):
    for statics in bodies.solved(design_of(file)):
        if statics.reactions is None:
            continue
        for state in range(0, len(statics.states.cases), 7):
            acting = [(e.at, e.force, e.moment) for e, _ in statics.loads(state)]
            held = zip(statics.body.supports, statics.reactions[:, :, state], strict=True)
            at, force, moment = np.array(
                acting + [(s.on.at, r[:3], r[3:]) for s, r in held]
            ).swapaxes(0, 1)
            size = abs(force).max() + 1
            assert force.sum(axis=0) == pytest.approx(0, abs=1e-6 * size)
            assert (np.cross(at, force) + moment).sum(axis=0) == pytest.approx(0, abs=1e-2 * size)


def test_the_hoists_feet_carry_its_load_and_its_weight():
    design, (table,) = design_of(HOIST), tables(content(HOIST)["by_case"])
    start = next(n for n, row in enumerate(table["rows"]) if row[0] == "S")
    down = next(row[2:] for row in table["rows"][start:] if row[1] == "Fz, kN")
    weight = (16 + design.ledger.mass(design.top)) * 9.81
    assert -sum(map(number, down)) == pytest.approx(weight, rel=0.03)


def test_a_jibs_brackets_pull_and_push_the_wall_by_its_moment_over_their_spacing():
    values = {key: each.value for key, each in design_of(JIB).record.values.items()}
    by_hand = (values["loads.weight"] * 3300 + values["jib.own_moment"]) / values[
        "bracket.bearing_spacing"
    ]
    rows = [
        dict(zip(table["header"], next(r for r in table["rows"] if r[0] == "S"), strict=True))
        for table in tables(content(JIB)["by_case"])
    ]
    upper, lower = ([*map(number, row["Fx, kN"].split(" to "))] for row in rows)
    assert (max(upper), min(lower)) == pytest.approx((by_hand / 1e3, -by_hand / 1e3), rel=0.02)


@pytest.mark.parametrize("key", ["safety.fatigue", "loads.overload", "loads.side_ratio"])
def test_the_influence_of_a_figure_is_what_a_second_check_finds(key, tmp_path):
    design = design_of(JIB)
    figure = design.record.values[key]
    found = influence.influence(Trace(design), figure)
    write_pinned(design, tmp_path / "pinned.toml")
    wrong = paramcad.check(tmp_path / "pinned.toml", changes={key: found.scale * figure.value})
    before, after = found.check.utilisation, wrong.record.checks[found.check.id].utilisation
    assert found.utilisation - before == pytest.approx(after - before, rel=0.25)


def test_unconfirmed_figures_are_ranked_and_none_is_lost():
    ranked = influence.ranked(Trace(design_of(JIB)))
    shares = [found.share for _, found in ranked if found]
    assert shares == sorted(shares, reverse=True) and len(shares) > 10
    listed = sum(len(table["rows"]) for table in tables(content(JIB)["unconfirmed"]))
    assert listed == sum(each.unconfirmed for each in design_of(JIB).record.values.values())


def test_test_loads_are_shares_of_the_rated_load():
    assert [row[2] for row in tables(content(HOIST)["service"])[0]["rows"]] == ["17.6 t", "20 t"]


def test_an_imperial_report_shows_no_metric_force_stress_or_mass():
    data = {
        key: each for key, each in content(SPREADER).items() if key not in ("written", "sources")
    }
    assert re.findall(r"\d (?:kN|MPa|kg|kW|N·m|N/mm|m/min)\b|#\"(?:mm|N|kN|MPa)\"", str(data)) == []
    assert "ksi" in str(data)


@pytest.mark.parametrize("system", [METRIC, IMPERIAL])
def test_a_formula_shows_the_digits_that_it_takes_to_get_its_result(system):
    outer, inner = named("D", 1000.1234567, "mm"), named("d", 998.0012345, "mm")
    assert formulas.digits_for(system, outer * inner) == 4
    shown = re.findall(r'"([\d. ]+)"', formulas.numeric(system, outer - inner).source)
    difference = (number(shown[0]) - number(shown[1])) * units.factor(system.unit("mm"))
    assert difference == pytest.approx(2.1222, rel=2e-3)


@MACHINES
def test_a_recorded_formula_gives_its_value_again(file):
    for formula in Trace(design_of(file)).formulas.values():
        assert evaluate(formula, float) == pytest.approx(float(formula), rel=1e-12)


@pytest.mark.parametrize(
    ("value", "shown"),
    [(13812.48, "13 812"), (206.6752, "206.7"), (1523.5, "1523.5"), (9162652.1, "9 162 700")],
)
def test_a_result_has_sensible_digits(value, shown):
    assert findings.figure(value) == shown


def test_a_table_confirms_figures_row_by_row():
    doubts = read_table("materials").doubts
    assert not doubts("S355J2", "yield_40") and not doubts("S235JR", "modulus")
    assert doubts("C45", "yield_40") and doubts("42CrMo4", "modulus") and doubts("S355J2", "price")


def test_a_strength_cites_its_stock_and_a_clearance_its_lines():
    axle = next(each for each in entries(HOIST, "check") if each["id"] == "sheave.axle_static")
    assert [note for *_, note in axle["inputs"] if note] == [", for a 105 mm bar"]
    for check in content(HOIST)["clearances"]:
        assert [each.partition(":")[0] for each in check["sums"]] == ["Needed", "There"], check


def test_a_weld_of_the_drum_takes_the_strength_of_the_disc_that_it_joins():
    record = design_of(HOIST).record
    assert 40 < record.values["drum.disc"].value <= 63  # so 335 MPa, by EN 10025-2
    assert record.checks["drum.rim_weld_static"].capacity == pytest.approx(335 / 1.5 / 3**0.5)


def test_each_pad_s_worked_rows_give_their_results():
    rows = [row for each in entries(HOIST, "table") for row in each["rows"]]
    worked = [row for row in rows if row[0].removeprefix("Δ") in ("p", "σₕ", "q")]
    assert len(worked) >= 30
    for _, result, words in worked:
        plain = re.sub(r" (N/mm|MPa|mm)", "", words).replace(", and at least", ",")
        plain = plain.replace("·", "*").replace("²", "**2").replace("√", "sqrt")
        found = eval(f"max(0, {plain})", {"sqrt": np.sqrt})
        assert found == pytest.approx(float(result.split()[0]), rel=2e-3), words


@pytest.mark.parametrize("member", ["long_beam", "bearing_bearer", "gearbox_bearer"])
def test_a_deflection_follows_from_the_moments_that_are_listed(member):
    values = design_of(HOIST).record.values
    sag, span = values[f"frame.{member}_sag"], values[f"frame.{member}_span"]
    place = float(re.search(r"(\d+) mm from its start", sag.basis)[1])
    seats = [float(each) for each in re.findall(r"([\d.]+) mm", span.basis)]
    points = re.findall(r"(\S+) kN·m (?:at (\S+) mm|midway)", sag.basis)
    at = [
        float(x or (float(points[n - 1][1]) + float(points[n + 1][1])) / 2)
        for n, (_, x) in enumerate(points)
    ]
    x = np.linspace(at[0], at[-1], 20001)
    moments = np.interp(x, at, [1e6 * number(moment) for moment, _ in points])
    bent = moments.cumsum().cumsum() * (x[1] - x[0]) ** 2
    first, second, there = np.interp([*seats, place], x, bent)
    found = there - first - (second - first) * (place - seats[0]) / (seats[1] - seats[0])
    assert abs(found) == pytest.approx(sag.value, rel=0.01)


def test_the_joints_forces_carry_what_stands_on_a_bearer():
    table = next(each for each in tables(content(HOIST)["bodies"]) if "joint" in each["title"])
    name, upright = "", 0.0
    for row in table["rows"]:
        name = row[0]["text"] or name
        if name.endswith("on M3") and row[1]["text"] == "load":
            upright += number(row[table["header"].index("Fz, kN")]["text"])
    values = design_of(HOIST).record.values
    span, shell, driven = (values[f"drum.{key}"].value for key in ("span", "length", "driven_arm"))
    on_bearing = 2 * values["rope.force"].value * (driven + shell / 2) / span
    assert upright == pytest.approx(on_bearing / 1000, rel=1e-3)


def test_a_clearance_shows_the_lengths_that_it_adds_up():
    spec = design_of(HOIST).spec
    sheet = Sheet(spec, spec.open_catalog(), record=(record := Record()))
    sheet.chapter("Room")
    sheet.clearance("room", "It fits", {"the nut": 30, "the washer": 4, "its recess": -2.5}, 40)
    calculation = Calculation(Trace(replace(design_of(HOIST), record=record)))
    shown = calculation.summary(record.checks["room"])
    assert (shown["demand"], shown["capacity"]) == ("31.5 mm", "40 mm")
    assert shown["sums"] == ["Needed: 30 mm (the nut) + 4 mm (the washer) − 2.5 mm (its recess)"]
