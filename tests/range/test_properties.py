"""What must hold for every machine."""

import re
import tomllib
from contextlib import suppress
from itertools import product

import pytest
import ranges
from conventions import (
    assert_checks_name_their_cases,
    assert_equilibrium,
    assert_welds_are_joints,
    weldments,
)
from designs import ROOT, failing, pinned, sized

import paramcad
from paramcad import units
from paramcad.catalog.table import Catalog
from paramcad.kinds import spec_of
from paramcad.outputs.pinned import write_pinned

HOIST = {"kind": "rope_hoist", "capacity": "8 t", "lift": "9 m", "speed": "8 m/min", "duty": "M5"}
JIB = {"kind": "jib_crane", "capacity": "1000 kg", "outreach": "4 m", "lift": "4 m"}
SPREADER = {"kind": "spreader", "container": "20 ft", "capacity": "20 t"}
COIL = {"mass": "12 t", "outer_diameter": "1400 mm", "inner_diameter": "500 mm", "width": "1200 mm"}
LIFT = {"kind": "coil_lift", "lift": "6 m", "lift_time": "40 s", "coil": COIL}
DESIGNS = {
    "hoist, 8 falls": pinned(HOIST, {"reeving.ropes": 2, "reeving.falls": 8}),
    "hoist, 3 falls": pinned(HOIST, {"reeving.ropes": 1, "reeving.falls": 3}),
    "hoist, 2 falls": pinned(HOIST, {"reeving.ropes": 1, "reeving.falls": 2}),
    "cantilever": pinned(
        JIB,
        {
            "style": "cantilever",
            "slewing": "powered",
            "mounting": "weld_plate",
            "bracket.bearings": "rollers",
        },
    ),
    "braced": pinned(
        JIB, {"style": "braced", "mounting": "column_clamp", "bracket.bearings": "flange_units"}
    ),
    "pillar": pinned(
        JIB, {"style": "cantilever", "mounting": "pillar", "slewing_angle": "270 deg"}
    ),
    "spreader on lugs": pinned(SPREADER, {"suspension": "lugs"}),
    "model spreader": pinned(SPREADER, {"scale": "1:10", "capacity": "150 kg"}),
    "lift": pinned(LIFT, {"reeving.falls": 8}),
}
UNWELDED = {"monorail": {"kind": "monorail", "capacity": "2 t", "span": "6 m", "overhang": "1 m"}}
# The parts that each throat joins, as the keys' titles say
JOINS = {
    "drum.shaft_weld": "End disc . Stub shaft",
    "drum.shell_weld": "Drum shell",
    "frame.bearing_weld": "Bearer, plummer block . Long beam",
    "frame.gearbox_weld": "Bearer, gearbox . Long beam",
    "frame.motor_weld": "Bearer, (motor|brake) . Long beam",
    "frame.cross_weld": "Cross beam . Long beam",
    "frame.bearing_pad_weld": "^(Pad|Base), plummer block",
    "frame.gearbox_pad_weld": "^(Pad|Base), gearbox",
    "frame.motor_pad_weld": "^(Pad|Base), (motor|brake)",
    "frame.caliper_pad_weld": "^(Pad|Base), safety brake . Long beam",
    "frame.pedestal_weld": "^Web| rib, safety brake",
    "frame.eye_weld": "(?i)end plate",
    "frame.hanger_plate_weld": "Hanging plate",
    "frame.sheave_plate_weld": "Hanging plate",
    "drum.flange_weld": "(Drum flange|Brake disc) . Drum shell",
    "frame.foot_weld": "Long beam.* . Foot",
    "frame.hanger_weld": "(?i)pad . Long beam",
    "frame.sheave_weld": "(?i)pad . Cross beam",
    "bracket.pin_weld": "End plate . (Upper|Lower) pin",
    "bracket.seam_weld": "Web . Flange",
    "bracket.stiffener_weld": "(Stiffener|End plate) . Web",
    "jib.weld": "Jib . Flange",
    "tie.foot_weld": "Gusset . Jib",
    "wall.shelf_weld": "Shelf.*Wall plate",
    "wall.housing_weld": "(?i)housing",
    "wall.rib_weld": "^Rib",
    "stops.collar_weld": "Collar . (Flange|Striker)",
    "stops.holder_weld": "Holder.* . (Wall plate|Seat)",
    "pillar.seam_weld": "Web of the pillar . (Front|Rear) wall",
    "pillar.pad_weld": "Pad|Diaphragm|Cap",
    "pillar.diaphragm_weld": "(Diaphragm|Cap) . Pad",
    "base.weld": "Base plate|Rib of the base",
    "drive.stool_weld": "Stool",
    "drive.hub_weld": "Crank hub . Crank disc",
    "drive.rod_weld": "Rod tube . Rod plug",
    "drive.stop_weld": "Stop pin . Motor plate",
    "drive.rib_weld": "Rib . (Long beam|Motor plate)",
    "guide.weld": "Guide.*[Hh]ousing|Housing.*Housing, bottom",  # whose seam lies just under it
    "hanger.foot_weld": "(Lug|Side plate) . Pad",
    "hanger.pad_weld": "Pad . .* beam",
    "carriage.rib_weld": "^Saddle rib",
    "carriage.beam_weld": "Cross beam . Side beam",
    "carriage.stop_weld": "Coil stop . Side beam",
    "carriage.pad_weld": "Bearing pad . Side beam",
    "carriage.stiffener_weld": "Stiffener . Side beam",
    "cage.plate_weld": "Sheave plate . Top beam",
    "cage.top_weld": "Top beam . End plate",
    "cage.rail_weld": "Seat . Rail beam",
    "cage.seat_weld": "Seat . Floor beam",
    "cage.floor_weld": "Floor beam . End plate",
    "cage.face_weld": "End plate.* . Upright",
    "cage.lock_weld": "Rail beam . Lock, front plate",
    "cage.struck_wall": "Upright . Plate over the buffer",
    "cage.collar_weld": "Lock, rear plate . Rail beam",
    "cage.stop_weld": "plate . Stop, ear",
    "cage.ear_weld": "Stop, ear . Rail",
    "cage.pad_weld": "Guide wheel pad . Upright",
    "cage.eye_weld": "^Lifting eye",
    "tower.cap_weld": "Seat . Cap beam",
    "tower.seat_weld": "Seat . Long beam",
    "tower.cap_plate_weld": "Cap plate . Cap beam",
    "tower.end_stop_weld": "End stop . Column section",
    "tower.rail_weld": "Guide rail.*Column section",
    "tower.rib_weld": "Seat rib . Column section",
}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def frozen(duty, folder):
    """The design with every choice pinned, as a mapping."""
    design = sized(duty)
    assert not failing(design)
    write_pinned(design, file := folder / "pinned.toml")
    return design, tomllib.loads(file.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("name", "more"),
    [
        ("hoist, 8 falls", {"capacity": "9 t"}),
        ("hoist, 3 falls", {"duty": "M7"}),
        ("cantilever", {"capacity": "1200 kg"}),
        ("cantilever", {"outreach": "4.4 m"}),
        ("braced", {"capacity": "1200 kg"}),
        ("braced", {"loads.stress_class": "S6"}),
        ("pillar", {"capacity": "1200 kg"}),
        ("monorail", {"capacity": "2.4 t"}),
        ("spreader on lugs", {"capacity": "24 t"}),
        ("model spreader", {"duty": "M7"}),
        ("lift", {"coil.mass": "14 t"}),
        slow("lift", {"duty": "M8"}),
    ],
)
def test_more_load_reach_or_duty_never_lowers_a_demand(name, more, tmp_path):
    _, source = frozen((DESIGNS | UNWELDED)[name], tmp_path)
    before, after = (sized(source, changes).record.checks for changes in ({}, more))
    # More load presses two joints shut harder, and twists the frame against the motor's weight.
    relieved = "motor(_pad)?_weld|cap_plate|motor_bearer_(stress|deflection)"
    relieved += "|stops.jib"  # a longer jib takes a stop's torque with less force
    if name == "model spreader":  # a higher duty's sheaves stand higher, and their skew relieves it
        relieved += "|end_beam.fatigue"
    loaded = [id for id in before if not re.search(f"room|clearance|speed_error|{relieved}", id)]
    # The safety brake's torque is fixed, so it jolts the drum's own weight less under more load.
    loaded = [id for id in loaded if not (id.startswith("drum.") and before[id].case == "C6d")]
    assert not [id for id in loaded if after[id].demand < before[id].demand * (1 - 1e-3)]
    assert any(after[id].utilisation > 1.02 * before[id].utilisation for id in loaded)


@pytest.mark.parametrize(
    ("duty", "same"),
    [
        (HOIST, {"capacity": "78.48 kN", "lift": "900 cm", "speed": "480 m/h", "duty": "2m"}),
        (JIB, {"capacity": "1 t", "outreach": "4 000 mm", "lift": "4,0 m"}),
        (SPREADER, {"capacity": "20000 kg", "container": "1CCC"}),
        slow(LIFT, {"lift": "6000 mm", "coil.mass": "12000 kg", "coil.width": "1,2 m"}),
    ],
)
def test_the_same_duty_in_other_units_is_the_same_design(duty, same):
    first, second = sized(duty), sized(duty, same)
    assert {n: first.ledger.mass(i) for n, i in first.items.items()} == pytest.approx(
        {n: second.ledger.mass(i) for n, i in second.items.items()}
    )


@pytest.mark.parametrize("name", DESIGNS)
def test_every_weld_is_modelled_as_it_was_checked(name, tmp_path):
    design, source = frozen(DESIGNS[name], tmp_path)
    keys = [
        key
        for key, declared in design.spec.declared()
        if declared.title.startswith("Weld throat") and key in design.record.values
    ]
    throats = {key: 3 + n / 32 for n, key in enumerate(keys, 1)}
    odd = sized(source, {key: f"{throat} mm" for key, throat in throats.items()})
    assert keys
    for key, throat in throats.items():
        welds = [
            w for group in weldments(odd) for w in group.welds if f"{key}_static" in w.bead.checks
        ]
        assert {weld.throat for weld in welds if weld.bead.checks[0] == f"{key}_static"} == {throat}
        joined = {" + ".join(odd.items[n].name for n in weld.parts) for weld in welds}
        assert all(re.search(JOINS[key], names) for names in joined), (key, joined)


@pytest.mark.parametrize("name", DESIGNS)
def test_checks_name_their_cases_welds_are_joints_and_frames_balance(name):
    design = sized(DESIGNS[name])
    assert_checks_name_their_cases(design)
    assert_welds_are_joints(design)
    framed = [body for body in design.free_bodies if body.frame]
    assert framed
    for body in framed:
        assert_equilibrium(body.frame, body.loading, body.poses)
    for body in design.free_bodies:
        assert {case.id for case in body.loading.cases} <= design.record.load_cases.keys()
        assert {id for spot in body.spots for id in spot.checks} <= design.record.checks.keys()


@pytest.mark.parametrize("file", sorted(ROOT.glob("parts/*.toml")), ids=lambda file: file.stem)
def test_a_part_alone_names_its_cases_and_has_a_free_body(file):
    design = paramcad.check(file)
    assert_checks_name_their_cases(design)
    assert_welds_are_joints(design)
    assert design.free_bodies


@pytest.mark.parametrize("duty", [HOIST, JIB, SPREADER, LIFT], ids=lambda duty: duty["kind"])
def test_a_material_that_the_checks_do_not_hold_for_is_refused(duty):
    """The endurance limits and the detail categories are those of steel."""
    keys = [key for key, _ in spec_of(duty["kind"]).declared() if key.endswith("material")]
    assert len(keys) > 1
    for key, metal in product(keys, ("CuSn12", "EN AW-6082 T6")):
        if (duty, key, metal) != (SPREADER, "material", "EN AW-6082 T6"):
            with pytest.raises(paramcad.InputError, match=f"{key}: {metal} does not suit"):
                sized(duty, {key: metal})


def awkward_pins(design, keys):
    """Each of the design's own figures, one at a time, at a far end of its limits."""
    for name, value in design.record.values.items():
        key = keys.get(name)
        if key and key.limits:
            now = units.express(value.value, key.unit)
            far = [min(max(now * times, key.limits[0]), key.limits[1]) for times in (0.25, 4)]
            for number in (*far, *key.limits):
                yield {
                    name: round(number)
                    if key.whole
                    else f"{number:.6f} {key.unit}"
                    if key.unit
                    else number
                }
        elif key and key.rows:
            rows = [row for kind in key.rows for row in Catalog().every(kind)]
            yield from ({name: row.name} for row in (rows[0], rows[-1]))
    for value in design.record.values.values():
        if value.origin == "catalogue" and value.key not in keys and value.override and value.value:
            for times in (0.1, 5):
                figure = times * units.express(value.value, value.unit)
                yield {value.override: f"{figure:.7f} {value.unit}" if value.unit else figure}


def further_pins(design):
    """For the checks that none of those makes fail: a row's own figure, or two pins."""
    chosen = {key: value.value for key, value in design.record.values.items()}
    for key, table, figures in (
        ("sheave.bearing", "ball_bearings", {"outer": "401 mm"}),
        ("sheave.bearing", "spherical_bearings", {"outer": "401 mm"}),
        ("compensator.bearing", "ball_bearings", {"outer": "401 mm"}),
        ("frame.section", "hollow_sections", {"wall": "0.6 mm"}),
        ("frame.end_beam", "hollow_sections", {"wall": "0.6 mm"}),
        ("frame.cross_beam", "hollow_sections", {"wall": "0.6 mm", "width": "20 mm"}),
        ("carriage.cross_beam", "i_sections", {"width": "1500 mm"}),
        ("carriage.side_beam", "i_sections", {"width": "1500 mm"}),
        ("tower.column", "i_sections", {"root_radius": "120 mm"}),
        ("tower.column", "i_sections", {"web": "2 mm", "flange": "3 mm"}),
        ("drum.bearing", "spherical_bearings", {"outer": "401 mm", "bore": "101.5 mm"}),
        ("bracket.upper_bearing", "roller_bearings", {"outer": "401 mm", "bore": "101.5 mm"}),
        ("bracket.upper_bearing", "spherical_bearings", {"outer": "401 mm", "bore": "101.5 mm"}),
        ("compensator.bearing", "roller_bearings", {"outer": "401 mm"}),
        ("sheave.bearing", "ball_bearings", {"bore": "11.1 mm"}),
        ("sheave.bearing", "ball_bearings", {"bore": "101.5 mm"}),
        ("compensator.bearing", "ball_bearings", {"bore": "101.5 mm"}),
        ("gearbox.size", "gearboxes", {"shaft": "101.5 mm"}),
        ("carriage.bearing", "spherical_bearings", {"outer": "401 mm"}),
        ("drive.rod_end", "rod_ends", {"reach": "770 mm"}),
    ):
        if key in chosen:
            yield {f"catalog.{table}.{chosen[key]}.{name}": size for name, size in figures.items()}
    steel = "catalog.materials.S355J2"
    yield {"anchor.pin": "13.3 mm"}
    yield {"plate_sizes": "150"}
    yield {"beam.stop_bolt": "M64", "beam.section": "IPE 120"}
    yield {
        "frame.stiffness": 10000,
        "frame.motor_bearer": "RHS 60x60x4",
        f"{steel}.modulus": "21000 MPa",
    }
    yield {"safety.static": 5, "housing.top": "10 mm", f"{steel}.yield_16": "50 MPa"}
    yield {"safety.static": 5, "carriage.stop": "L 100x10"}
    yield {"cage.lock": "300 mm", "cage.lock_plate": "200 mm", "cage.floor_beam": "RHS 1000x500x25"}
    wide = {"tower.column": "HEM 400", "catalog.i_sections.HEM 400.width": "1600 mm"}
    yield wide | {"tower.wall_gap": "50 mm"}
    yield {"motor.size": "200 kW 4-pole", "motor.bolt": "M4"}


@pytest.mark.slow
def test_every_check_can_fail_and_no_pin_breaks_the_program(tmp_path):
    """Each check id is failed by a pinned design. Wrong input may be refused, but only clearly."""
    known, failed = set(), set()
    for duty in (DESIGNS | UNWELDED).values():
        design, source = frozen(duty, tmp_path)
        keys = dict(design.spec.declared())
        known.update(design.record.checks)
        for pins in (*awkward_pins(design, keys), *further_pins(design)):
            with suppress(paramcad.InputError):
                failed.update(failing(paramcad.check(source, changes=pins)))
    assert sorted(known - failed) == []


@pytest.mark.parametrize(
    ("name", "pins"),
    [
        ("hoist, 3 falls", {"block.trunnion": "400 mm"}),
        ("hoist, 3 falls", {"drum.groove_depth": "22 mm"}),
        ("hoist, 8 falls", {"drum.groove_radius": "1 mm"}),
        ("model spreader", {"drive.stop": "200 mm"}),
        ("model spreader", {"lock.tail": "M64"}),
        ("lift", {"anchor.pin": "5 mm"}),
    ],
)
def test_a_pin_that_leaves_no_sound_shape_fails_a_check(name, pins, tmp_path):
    assert failing(sized(frozen(DESIGNS[name], tmp_path)[1], pins))


@pytest.mark.parametrize(
    ("pins", "check"),
    [
        ({"anchor.pin": "13.3 mm"}, "anchor.pin_circlip"),
        ({"block.trunnion": "73.7 mm"}, "block.trunnion_circlip"),
        (
            {"drum.bearing": "22215", "catalog.spherical_bearings.22215.outer": "133 mm"},
            "drum.bearing_housing",
        ),
    ],
)
def test_a_size_that_no_circlip_or_housing_suits_fails(pins, check, tmp_path):
    assert check in failing(sized(frozen(DESIGNS["hoist, 3 falls"], tmp_path)[1], pins))


SECTIONS = ["IPE 200", "IPE 240", "IPE 300", "IPE 360", "HEA 200", "IPN 240"]
TUBES = [
    "RHS 200x100x5",
    "RHS 200x120x8",
    "RHS 250x150x6",
    "RHS 300x150x8",
    "RHS 300x200x10",
    "RHS 400x200x12.5",
    "RHS 500x200x12.5",
]
MOTORS = ["15 kW 4-pole", "15 kW 6-pole", "18.5 kW 4-pole"]


def leaves_the_reserve(design):
    reserved = ("strength", "fatigue", "stability")
    used = (c.utilisation for c in design.record.checks.values() if c.category in reserved)
    return max(used) <= 0.95 + 1e-6


@pytest.mark.parametrize(
    ("duty", "choices"),
    [
        *(
            (
                pinned(HOIST, {"shop.stock.motors": MOTORS, "reeving.ropes": ropes}),
                {
                    "reeving.falls": usual,
                    "drum.pitch_diameter": [f"{d} mm" for d in (224, 250, 280, 315, 355, 400)],
                    "motor.size": MOTORS[:2],
                },
            )
            for ropes, usual in ((1, [2]), (2, [2, 4]))
        ),
        (
            pinned(JIB, {"shop.stock.i_sections": SECTIONS}),
            {
                "style": ["cantilever", "braced"],
                "material": ["S235JR", "S355JR"],
                "jib.section": SECTIONS,
                "bracket.bearings": ["flange_units", "rollers"],
            },
        ),
        slow(
            pinned(SPREADER, {"shop.stock.hollow_sections": TUBES}),
            {
                "frame.section": TUBES[5:],
                "frame.end_beam": TUBES[2:5],
                "frame.cross_beam": TUBES[:2],
            },
        ),
        slow(
            LIFT,
            {
                "reeving.falls": [4, 8],
                "drum.pitch_diameter": [f"{size} mm" for size in (400, 450, 500, 560, 630, 710)],
            },
        ),
        slow(
            ranges.duty("coil_lift", 11),
            {"reeving.falls": [4, 8], "drum.pitch_diameter": ["280 mm", "315 mm", "355 mm"]},
        ),
        slow(
            pinned(
                LIFT, {"coil.mass": "44 t", "coil.outer_diameter": "2 m", "coil.width": "1.9 m"}
            ),
            {
                "tower.column": ["HEB 600", "HEM 300", "HEM 320", "HEM 340"],
                "tower.tie_pitch": ["3000 mm", "2400 mm"],
            },
        ),
    ],
    ids=lambda each: each.get("kind", ""),
)
def test_the_choice_is_as_cheap_as_the_best_of_every_combination(duty, choices):
    """A design that uses up the reserve is no rival to one that leaves it."""
    chosen, prices = sized(duty), []
    assert chosen.passed
    for values in product(*choices.values()):
        with suppress(paramcad.InputError):
            design = sized(duty, dict(zip(choices, values, strict=True)))
            rival = design.passed and leaves_the_reserve(design) >= leaves_the_reserve(chosen)
            prices += [design.ledger.price(design.top)] * rival
    assert chosen.ledger.price(chosen.top) <= 1.02 * min(prices)


def test_a_build_refuses_parts_that_clash_and_names_them(tmp_path):
    duty = tomllib.loads((ROOT / "assemblies" / "jib_braced.toml").read_text(encoding="utf-8"))
    own = {"hoist.trolley": "T1000", "catalog.trolleys.T1000.length": "7000 mm"}
    assert sized(duty, own).passed
    with pytest.raises(paramcad.BuildError, match=r"JC-600 Chain hoist.* share space"):
        paramcad.build(pinned(duty, own), tmp_path / "out")
    assert not (tmp_path / "out").exists()
