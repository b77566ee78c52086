"""The crane slews, and its trolley travels, without touching anything."""

import pytest
from designs import clashes, failing, machine, sized, value

from paramcad.machines.jib.keys import MOUNTINGS
from paramcad.machines.jib.parts import assemble, innermost
from paramcad.model.marks import Site

DUTY = {"kind": "jib_crane", "capacity": "1 t", "outreach": "4 m", "lift": "4 m"}
OPTIONS = [
    ("braced", "manual", "rollers"),
    ("cantilever", "powered", "flange_units"),
    ("cantilever", "manual", "flange_units"),
    ("braced", "powered", "rollers"),
]


@pytest.mark.parametrize(("mounting", "options"), list(zip(MOUNTINGS, OPTIONS, strict=True)))
def test_the_jib_clears_its_fixings_over_its_slewing_range(mounting, options):
    pins = dict(zip(("style", "slewing", "bracket.bearings"), options, strict=True))
    crane = machine(DUTY, pins | {"mounting": mounting, "bracket.bearing_spacing": "1.8 m"})
    for share in (-1, -0.5, 0, 0.3, 1):
        assert not clashes(assemble(crane, share * crane.striker.collar.touch, innermost(crane)))
    top = assemble(crane)
    assert any("180°" in note for note in top.notes)
    [site] = [mark for mark in top.marks if isinstance(mark, Site)]
    assert len(site.holes) == 10 and any("slewing stop" in row[0] for row in site.loads)


def test_a_trolley_past_its_stop_is_a_clash():
    crane = machine(DUTY)
    for place in (4015, innermost(crane) - 15):
        assert any("End stop" in clash for clash in clashes(assemble(crane, 0, place)))


def test_each_mounting_has_its_own_parts():
    own = {
        "column_clamp": "Clamp plate",
        "weld_plate": "Weld plate",
        "through_wall": "Counter plate",
    }
    for mounting in MOUNTINGS:
        names = {
            item.name.split(",")[0] for item in sized(DUTY, {"mounting": mounting}).items.values()
        }
        assert names & set(own.values()) == ({own[mounting]} if mounting in own else set())


def test_the_weight_in_the_calculation_is_that_of_what_turns():
    for style in ("cantilever", "braced"):
        design = sized(DUTY, {"style": style})
        names = "Jib", "End stop", "Pin of the tie", "Keeper plate"
        parts = [item for item, _ in design.top.children if item.name.startswith(names)]
        turning = sum(map(design.ledger.mass, parts)) * 9810
        assert value(design, "jib.own_weight", "N") == pytest.approx(turning, rel=0.03)


def test_a_harder_group_takes_a_larger_hoist_and_an_own_hoist_is_kept():
    assert value(sized(DUTY, {"duty": "M7"}), "hoist.listed_capacity", "kg") >= 1000 / 0.8**2
    own = sized(
        DUTY, {"hoist.mass": "140 kg", "hoist.capacity": "900 kg", "hoist.speed": "12 m/min"}
    )
    assert (value(own, "hoist.mass", "kg"), failing(own)) == (140, ["hoist.capacity"])
    assert value(own, "loads.phi_2") == pytest.approx(1.15 + 0.51 * 0.2)
