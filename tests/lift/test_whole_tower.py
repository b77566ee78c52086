"""The head frame on springs, beside PyNiteFEA's model of the whole tower."""

from functools import cache

import pytest
from designs import sized
from Pynite import FEModel3D
from ranges import duty
from test_lift import LARGE, SMALL
from towers import WholeTower

from paramcad.kinds import kind_of
from paramcad.worksheet import Sheet
from paramcad.worksheet.record import Record

DUTIES = {"44 t": LARGE, "3 t": SMALL}
each_lift = pytest.mark.parametrize("name", DUTIES)


@cache
def lift_of(name):
    design = sized(DUTIES[name])
    values = design.record.values
    chosen = {key: each.value for key, each in values.items() if each.origin == "chosen"}
    sheet = Sheet(design.spec, design.catalog, chosen, design.self_weights, Record())
    return kind_of("coil_lift").size(sheet)


def on_top_tie(lift, action):
    """Ours, on the heavier one, summed as the tie's check does."""
    head, restraint, found = lift.head, lift.head.restraint, []
    for support in head.beams.supports:
        force, moment = head.solution.reaction_by_action(support)[0][action]
        levers = restraint.depth, restraint.depth - restraint.overhang
        bent = max(abs(moment.y - force.x * lever) for lever in levers)
        found.append(abs(force.x) + 1.6 * bent / lift.tower.shaft.tie_spacing(lift.tower.pitch))
    return max(found)


@each_lift
def test_the_load_spreads_the_top_ties_as_in_the_whole_tower(name):
    """PyNite's ties are welded to a rigid wall. Our share of the moment is that on rigid ties."""
    lift = lift_of(name)
    whole = WholeTower(lift, "payload")
    assert 0.88 < on_top_tie(lift, "payload") / whole.along_the_wall(-1) < 1.4
    assert whole.along_the_wall(-2) < 0.15 * whole.along_the_wall(-1)
    assert lift.tie_forces.held.along.range > whole.along_the_wall(-1)


def test_both_top_ties_share_a_side_force():
    lift = lift_of("3 t")
    assert 1 < on_top_tie(lift, "along") / WholeTower(lift, "along").along_the_wall(-1) < 2.5


@each_lift
def test_the_head_frame_on_record_stands_on_its_own_tower(name):
    lift = lift_of(name)
    assert lift.head.restraint.column == lift.tower.column
    assert lift.head.restraint.overhang == lift.tower.overhang


@each_lift
def test_the_top_tie_is_bent_no_more_than_it_is_checked_for(name):
    """Ours also holds a guide wheel, and the dynamic factor on own weights."""
    lift = lift_of(name)
    whole, ours = WholeTower(lift, "payload"), lift.tie_forces
    hoisting = max(case["payload"] for case in lift.service.loading.of("fatigue"))
    for kind, load in (("FY", ours.upright), ("MX", ours.far)):
        found = [hoisting * whole.on_the_wall(level, kind) for level in (-1, -2)]
        assert 1 < load.range / max(found) < 4, kind


@pytest.mark.parametrize("seed", [1, 3])
def test_the_head_frames_tipping_is_what_a_second_order_solver_finds(seed):
    """A column over two ties, with a rigid post on its top that the load stands on."""
    values = {k: v.value for k, v in sized(duty("coil_lift", seed)).record.values.items()}
    pitch, over, high, inertia, force = (
        float(values[f"tower.{key}"])
        for key in ("tie_spacing", "overhang", "load_height", "column_inertia_z", "head_peak")
    )
    model = FEModel3D()
    model.add_material("steel", 210e3, 81e3, 0.3, 0)
    levels = [0, pitch, pitch + over, pitch + over + high]
    for n, level in enumerate(levels):
        model.add_node(f"{n}", 0, level, 0)
        model.def_support(f"{n}", n < 2, n == 0, True, True, True, False)
    for n, stiff in enumerate((1, 1, 1e3)):
        model.add_section(f"{n}", 1e6, *[stiff * inertia] * 3)
        model.add_member(f"{n}", f"{n}", f"{n + 1}", "steel", f"{n}")
    model.add_node_load("3", "FY", -force)
    model.add_node_load("2", "MZ", 1e6)
    model.analyze_PDelta()
    at_tie = abs(model.nodes["0"].RxnFX["Combo 1"]) * pitch / 1e6
    assert at_tie > 1.03
    assert values["tower.tipping"] == pytest.approx(at_tie, abs=0.01)


def test_a_head_frame_near_tipping_fails():
    """A first-order analysis of it would be more than a tenth short."""
    given = duty("coil_lift", 12)
    pins = {"column": "HEA 160", "tie_pitch": "3600 mm"}
    record = sized(given | {"tower": pins}).record
    critical = 1 / (1 - 1 / record.values["tower.tipping"].value)  # the load factor that tips it
    check = record.checks["tower.tipping"]
    assert check.utilisation == pytest.approx(10 * 1.5 / critical)
    assert not check.passed
