"""Every duty inside the stated range ends in a design that passes and can be put together.

The whole range: python -m pytest -m slow -n auto. Add --basetemp=DIR to keep the builds.
"""

import pytest
from designs import assert_same, clashes, failing
from ranges import MACHINES, PARTS, duty

import paramcad
from paramcad.drawing.sheets import sheets_of
from paramcad.model.tree import Group
from paramcad.outputs.pinned import write_pinned


def cases(machines, parts, start=0):
    return [
        (kind, seed)
        for kind in MACHINES + PARTS
        for seed in range(start, machines if kind in MACHINES else parts)
    ]


def rebuilt(design, folder):
    write_pinned(design, file := folder / "pinned.toml")
    return paramcad.check(file)


AWKWARD = [
    ("spreader", 22),  # short, on lugs: it needs stout end beams
    ("rope_hoist", 87),
    ("spreader", 142),
    ("jib_bracket", 2),
    ("rope_drum", 37),
]
AWKWARD += [("rope_hoist", 112), ("rope_hoist", 113)]
AWKWARD += [pytest.param("coil_lift", seed, marks=pytest.mark.slow) for seed in (32, 62, 81)]


@pytest.mark.parametrize(("kind", "seed"), cases(3, 2) + AWKWARD)
def test_a_sample_passes_and_fits(kind, seed, tmp_path):
    design = paramcad.check(duty(kind, seed))
    assert not failing(design)
    assert not clashes(design.top)
    for part in design.ledger.made:  # a blank holds its part, without gross waste
        blank, volume = design.ledger.stock(part).volume, part.shape.volume
        assert volume <= blank <= 8 * volume + 1e-3 / part.material.density, part.name
    if duty(kind, seed).get("scale", "1:1") == "1:1":
        groups = (item for item in design.items.values() if isinstance(item, Group))
        welds = (weld for group in groups for weld in group.welds)
        assert all(weld.throat >= 3 for weld in welds if weld.kind == "fillet")
    assert_same(design, rebuilt(design, tmp_path))


@pytest.mark.parametrize(
    ("kind", "seed", "number"),
    [("rope_hoist", 8, 100), ("sheave", 3, 1), ("twistlock", 0, 0)],
    ids=["a centre of gravity in the open", "a datum beside a text", "a crowded section letter"],
)
def test_a_crowded_sheet_stays_legible(kind, seed, number):
    design = paramcad.check(duty(kind, seed))
    assert not any(sheet.warnings for sheet in sheets_of(design, design.items[number])[0])


def test_a_design_that_is_found_last_carries_its_own_weight(monkeypatch):
    """Without stout end beams, only the search for the nearest design finds this one."""
    monkeypatch.setattr("paramcad.machines.spreader.checks.beams.STOUT", "unused")
    design = paramcad.check(duty("spreader", 22))
    assert design.passed
    assert design.self_weights == pytest.approx(design.ledger.self_weights(), rel=1e-3)


def limits_named(given, design):
    """The checks that stop a design, where its machine's page says that none may pass."""
    motor, found = design.record.values.get("motor.size"), set()
    if motor and motor.value.startswith("200 kW"):
        found |= {"motor.power", "motor.starting"}
    if given["kind"] == "rope_hoist":
        tonnes = float(given["capacity"].split()[0])
        if (given["duty"] == "M8" and tonnes > 50) or (given["duty"] > "M5" and tonnes == 80):
            outgrown = ("frame.", "gearbox.", "motor.", "drive.speed", "drum.seat", "sheave.axle")
            outgrown += ("drum.rim_weld", "coupling.room")
            found |= {id for id in design.record.checks if id.startswith(outgrown)}
        if "reeving" in given and "fixed_sheave.axle_fatigue" in design.record.checks:
            found |= {"frame.fall_room", "frame.hanger_room", "fixed_sheave.axle_fatigue"}
    if given.get("style") == "cantilever":
        kilograms, metres = (float(given[key].split()[0]) for key in ("capacity", "outreach"))
        found |= {"bracket.stiffener_weld_fatigue"} if kilograms * metres > 31000 else set()
    heavy = given["kind"].startswith("spreader") and float(given["capacity"].split()[0]) > 20000
    if heavy and given["duty"] in ("M7", "M8"):
        found |= {"lock.lobe_pressure", "lock.neck_lobe", "lock.shank_lobe", "lock.neck_fatigue"}
        found |= {"cross_beam.toe_fatigue", "drive.rod_weld_fatigue"}
    if [given.get(key) for key in ("container", "scale", "suspension")] == [
        "10 ft",
        "1:25",
        "lugs",
    ]:
        found |= {"hanger.end_room"}
    if given["kind"] == "coil_lift":
        tonnes, seconds = (float(s.split()[0]) for s in (given["coil"]["mass"], given["lift_time"]))
        if tonnes > 40 or tonnes > 0.8 * seconds:
            outgrown = ("carriage.", "tower.", "frame.", "cage.", "drum.", "gearbox.", "coupling.")
            outgrown += ("brake.drum_holding", "lift.time")
            found |= {id for id in design.record.checks if id.startswith(outgrown)}
    if given.get("material") in ("S235JR", "A36") and given["kind"].startswith("lifting"):
        size, unit = given.get("force", given.get("capacity")).split()
        if float(size) > {"kN": 800, "t": 80}[unit]:
            ids = ("dent", "cheek_weld_static", "cheek_weld_fatigue")
            found |= {f"{lug}.{id}" for lug in ("lug", "top_lug") for id in ids}
    return found


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), cases(200, 40))
def test_the_range_passes(kind, seed, tmp_path):
    design = paramcad.check(given := duty(kind, seed))
    assert set(failing(design)) <= limits_named(given, design), given
    if design.passed:
        assert_same(design, rebuilt(design, tmp_path))


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), cases(15, 4))
def test_the_range_builds(kind, seed, tmp_path_factory):
    built = paramcad.build(duty(kind, seed), tmp_path_factory.mktemp(f"{kind}-{seed}-"))
    assert built.passed
    assert not [notice for notice in built.notices if notice.startswith("drawings/")]
