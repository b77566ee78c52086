"""What a reader needs to follow a wall crane's checks."""

import re

import pytest
from designs import sized, value

from paramcad.worksheet.record import Grid
from paramcad.worksheet.term import Term

DUTY = {"kind": "jib_crane", "capacity": "800 kg", "outreach": "3.3 m", "lift": "4.5 m"}
VARIANTS = (
    {"style": "braced"},
    {"style": "cantilever", "slewing": "powered", "wall.shelf": "40 mm"},
    {"style": "cantilever", "bracket.bearings": "flange_units", "mounting": "column_clamp"},
)
TERM = r"(?:^|([+−]) )([\d.]+) mm \([^)]*\) ?"


@pytest.fixture(scope="module", params=VARIANTS, ids=str)
def design(request):
    return sized(DUTY, request.param)


def derived(design):
    return [each for each in design.record.values.values() if each.origin == "derived"]


def table(design, title):
    entries = (entry for chapter in design.record.chapters for entry in chapter.entries)
    grid = next(e for e in entries if isinstance(e, Grid) and e.title.startswith(title))
    return {name: [float(c.split()[0]) for c in row if c not in "–"] for name, *row in grid.rows}


def test_every_size_has_a_formula_or_says_where_it_comes_from(design):
    assert not [e.key for e in derived(design) if not (e.basis or isinstance(e.value, Term))]


def test_the_lengths_that_a_size_is_made_of_add_up_to_it(design):
    sums = [(e, re.match(f"({TERM})+", e.basis)) for e in derived(design) if e.unit == "mm"]
    sums = [(each, re.findall(TERM, found[0])) for each, found in sums if found]
    assert len(sums) > 8
    for each, terms in sums:
        total = sum(float(size) * (-1 if sign == "−" else 1) for sign, size in terms)
        assert total == pytest.approx(each.value, abs=0.06), each.key


def test_a_sheet_that_a_line_names_is_in_the_set(design):
    named = {n for each in derived(design) for n in re.findall(r"JC-\d+", each.basis)}
    assert named
    assert named <= {design.number(item) for item in design.items.values()}


def test_the_tabled_forces_of_a_braced_jib_are_in_balance():
    design = sized(DUTY, VARIANTS[0])
    rows = table(design, "The frame's forces")
    root, reach = value(design, "bracket.depth", "mm") / 2, value(design, "tie.reach", "mm")
    rise = value(design, "jib.height", "mm") / 2 + value(design, "tie.rise", "mm")
    rounding = 0.0005 * (reach - root + rise)  # the forces are printed with four digits
    for n, place in enumerate(rows["Trolley at x_F"]):
        lifted = rows["Pin, upwards, P_z"][n] * (reach - root)
        moment = place - root - lifted - rows["Pin and jib's thrust, P_x"][n] * rise
        assert rows["Jib at its root, M_y"][n] == pytest.approx(moment, abs=rounding)


def test_a_cantilever_bends_by_the_closed_formula():
    design = sized(DUTY, VARIANTS[1] | {"jib.section": "IPE 300"})
    free = 3300 - value(design, "bracket.depth", "mm") / 2
    bent = value(design, "loads.weight", "N") * free**3 / (3 * 210_000 * 8356e4)
    assert table(design, "The hook's deflection")["Jib"][2] == pytest.approx(bent, rel=2e-3)


def test_a_bolts_characteristic_tension_holds_the_run_into_a_stop():
    """That case has one factor of 1.1, and a side force that adds next to nothing."""
    design = sized(DUTY, VARIANTS[0])
    rows = table(design, "For the building's engineer")
    stopped = value(design, "wall.bolt_stopped", "kN")
    assert rows["One bolt, tension before prying"][0] == pytest.approx(stopped / 1.1, rel=5e-3)
