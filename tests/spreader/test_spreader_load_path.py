"""The spreader's rarer load cases, found again by statics."""

import math
import re
from dataclasses import replace

import pytest
from conventions import weldments
from designs import capacity, demand, failing, sized, value

import paramcad
from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.checks import joints
from paramcad.mechanics.fatigue import shoulder_tension
from paramcad.worksheet.record import Grid

DUTY = {"kind": "spreader", "container": "40 ft", "capacity": "30 t"}
LIGHT_DRIVE = {  # for two sums by hand; it fails in fatigue
    "drive.lever": "160 mm",
    "drive.rod_end": "M16",
    "drive.stop": "20 mm",
    "drive.plate": "6 mm",
}


def test_two_diagonal_locks_share_the_uneven_load_by_the_lever_rule():
    """By default the centre of gravity lies a tenth of the length off the middle."""
    spreader = sized(DUTY)
    whole = value(spreader, "loads.gamma_exceptional") * value(spreader, "loads.working", "N")
    share = 0.5 + 12192 / 10 / 11985
    assert value(spreader, "lock.diagonal_force", "N") == pytest.approx(share * whole, rel=1e-3)


def test_two_diagonal_slings_rack_the_frame():
    """Each long beam takes half of the pull across, with no moment at its middle."""
    spreader = sized(DUTY, {"suspension": "lugs"})
    spacing = value(spreader, "frame.hanger_spacing", "mm")
    mean = value(spreader, "hanger.force", "N") / (2 * value(spreader, "hanger.share_along"))
    level = mean / math.tan(math.radians(60))
    moment = level * 2259 / math.hypot(spacing, 2259) / 2 * spacing / 2
    body = spreader.free_bodies[0]
    solution = body.frame.solve(body.loading, body.poses)
    racked = solution.envelope(solution.forces("end_beam at +").moment_z)
    assert racked.case == "C9"
    assert racked.peak == pytest.approx(moment, rel=0.1)
    assert any("60° ±2°" in note for note in spreader.top.notes)


def test_a_spherical_bearing_takes_the_thrust_of_skew_ropes():
    spreader = sized(DUTY, {"sheave.bearing": "22218"})
    load = value(spreader, "hanger.force", "N")
    equivalent = load / 2 + 2.73 * load * math.sin(math.radians(4))
    safety = value(spreader, "safety.bearing")
    assert demand(spreader, "sheave.bearing_static", "N") >= safety * equivalent


def test_locks_that_do_not_last_the_service_are_to_be_replaced():
    light, heavy = (sized(DUTY, {"duty": duty, "capacity": "20 t"}) for duty in ("M2", "M8"))
    assert value(light, "lock.cycles") == math.ceil(value(light, "service.full_cycles"))
    life = value(heavy, "lock.cycles")
    assert heavy.passed and life < value(heavy, "service.full_cycles")
    assert any(f"Replace the twistlocks after {life:.0f} lifts" in note for note in heavy.top.notes)


def test_a_lock_alone_is_bent_when_one_lobe_bears():
    """Recomputed from a drawing: 120 kN, 40.7 mm off a neck of Ø48, give 516 MPa."""
    lock = sized({"kind": "twistlock", "force": "120 kN"}, {"lock.lobe_factor": 1})
    assert demand(lock, "lock.neck_lobe", "MPa") == pytest.approx(516, rel=2e-3)


@pytest.mark.parametrize(
    ("neck", "fillet", "depth", "solved"),
    [(48, 7.5, 49.9, 2.01), (46, 8.5, 50.9, 1.93), (48, 7.5, 60.6, 1.75)],
)
def test_the_fillet_under_the_head_agrees_with_solid_elements(neck, fillet, depth, solved):
    """MPa for each kN on a head of 104 by 56, from a quarter of it in NGSolve."""
    arm = 40.7 - neck / 2 - fillet / 2
    tension = shoulder_tension(neck, 104, fillet) / (math.pi * neck**2 / 4)
    stress = 1000 * (tension + formulas.lobe_stress(arm, depth, neck, fillet) / 2)
    assert 0.95 < stress / solved < 1.1


def test_the_frame_turns_its_housings_as_a_beam_with_two_overhangs_does():
    spreader = sized(DUTY, {"loads.uneven": "50 %", "loads.twist": "1 %"})
    span, arm = (
        value(spreader, "frame.hanger_spacing", "mm"),
        value(spreader, "frame.overhang", "mm"),
    )
    stiffness = 210e3 * value(spreader, "long_beam.inertia_y", "mm**4")
    turn = value(spreader, "loads.working", "N") / 4 * arm * (span + arm) / (2 * stiffness)
    assert value(spreader, "lock.turn", "rad") == pytest.approx(turn, rel=0.03)


def test_a_load_beyond_the_locks_fails_on_their_necks():
    assert "lock.neck_fatigue" in failing(sized(DUTY, {"capacity": "40 t"}))


def test_guides_that_leave_the_blow_to_the_locks_fail():
    """A head of 56 in an aperture of 63.5 has 3.75 to each side, and then its float."""
    assert failing(sized(DUTY, {"guide.play": "7 mm", "lock.sway": "3 mm"})) == ["guide.first"]


def test_the_sheet_states_the_limits_of_use_and_no_fillet_is_under_3_mm():
    spreader = sized(DUTY, {"capacity": "5 t", "outdoors": True, "speed": "30 m/min"})
    notes = " ".join(spreader.top.notes)
    # 250 Pa is 20.2 m/s; M5 runs 1600 h at full load, and a lift takes a minute.
    for words in ("30 m/min", "10 % of its length", "wind of 20 m/s", "life is 96000 lifts"):
        assert words in notes
    welds = [weld for group in weldments(spreader) for weld in group.welds]
    assert min(weld.throat for weld in welds if weld.kind == "fillet") >= 3


def test_an_axle_is_loaded_at_the_middles_of_its_bearings():
    """Two 22218 are 40 mm wide and 10 mm apart, so each stands 25 mm from the middle."""
    spreader = sized(DUTY, {"sheave.bearing": "22218"})
    support = value(spreader, "hanger.plates", "mm") / 2
    assert value(spreader, "sheave.axle_arm", "mm") == pytest.approx((support - 25) / 2)


def test_a_lock_rubs_at_the_mean_radius_of_its_seat():
    """On M64 the seat runs from Ø70 to Ø115, and the head bears 40.72 mm from the axis."""
    spreader = sized(DUTY, {"lock.thread": "M64"})
    assert value(spreader, "drive.friction_radii", "mm") == pytest.approx(40.72 + 46.25, abs=0.01)


def test_the_cranks_spring_pin_takes_the_stalled_motor():
    """320 N·m on a shaft of 30 mm shears a pin of 8 mm in two planes."""
    spreader = sized(DUTY, {"drive.motor": "LG160"})
    assert demand(spreader, "drive.spring_pin_shear", "N") == pytest.approx(2 * 10667, rel=1e-3)
    assert capacity(spreader, "drive.spring_pin_shear", "N") == pytest.approx(42760 / 1.65)
    force, area = 320e3 / 42, 8 * 12  # on each wall of the hub of 54 mm
    assert demand(spreader, "drive.hub_pressure", "MPa") == pytest.approx(force / area)


def test_the_landing_ring_has_the_strength_of_its_own_plate():
    assert capacity(sized(DUTY), "housing.landing", "MPa") == pytest.approx(345 / 1.1)


def test_a_landed_head_needs_its_height_and_its_play():
    """A head of 68 mm hangs 6 mm under the wall, and the fitting is 70 mm deep."""
    lock = sized({"kind": "twistlock", "force": "120 kN"}, {"lock.head_height": "68 mm"})
    assert demand(lock, "lock.head_height_room", "mm") == pytest.approx(74)
    assert failing(lock) == ["lock.head_height_room"]


def test_a_jammed_rod_bends_the_ribs_flatwise_and_tips_the_bridge():
    """2828 N act 336 mm above the bolts, which are 152 mm apart. Half of it bends 207 mm of a rib
    of 6 mm, with an arm of 193 mm. Landing adds 943 N to each bolt."""
    spreader = sized(DUTY, LIGHT_DRIVE)
    assert value(spreader, "drive.rib_drop", "mm") == pytest.approx(193)
    assert value(spreader, "drive.rib_force", "N") == pytest.approx(3126 + 943, rel=1e-3)
    bent = 1414.2 * 193 / (207 * 6**2 / 6)
    stress = demand(spreader, "drive.rib_weld_static", "MPa")
    assert stress == pytest.approx(1.2 * (bent + 4069 / (207 * 6)), rel=1e-3)


def test_a_levers_arm_is_bent_both_ways_and_twisted():
    """2000 N each way on a bar of 36 by 20, 104 mm along it and 46.5 mm off its middle."""
    normal, shear = 208000 / 4320 + 93000 / 2400 + 2000 / 720, 93000 / 3600
    stress = demand(sized(DUTY, LIGHT_DRIVE), "drive.lever_arm", "MPa")
    assert stress == pytest.approx(math.sqrt(normal**2 + 3 * shear**2), rel=1e-3)


def test_toes_on_thick_plates_are_weaker():
    """100 MPa on 40 mm leaves 87, and 71 MPa on 30 mm leaves 67."""
    spreader = sized(DUTY)
    assert [value(spreader, key, "mm") for key in ("housing.top", "hanger.pad")] == [40, 30]
    life = (2e6 / 96000) ** (1 / 3) / 1.25
    assert capacity(spreader, "housing.top_weld_fatigue", "MPa") == pytest.approx(87 * life)
    assert capacity(spreader, "hanger.pad_fatigue", "MPa") == pytest.approx(67 * life)


def test_a_landing_on_two_corners_twists_the_frame():
    """A quarter of three times the weight at each corner, with half the width as its arm."""
    spreader = sized(DUTY)
    moment = 3 * value(spreader, "loads.weight", "N") / 4 * 2259 / 2
    stress = 2.4 * moment / value(spreader, "end_beam.modulus_y", "mm**3")
    assert demand(spreader, "end_beam.landing", "MPa") == pytest.approx(stress)


RATED = DUTY | {"capacity": "30480 kg"}


def test_the_sway_bends_the_thread_through_a_seat_that_sticks():
    """A beam-column model of this lock with both ends held gives 985 N·m at the nut and 1264 N·m
    at the head. The seat slips at 1745 N·m."""
    spreader = sized(RATED)
    assert value(spreader, "lock.slip_moment", "N*m") == pytest.approx(1745, rel=5e-3)
    assert 1 < value(spreader, "lock.seat_moment", "N*m") / 985 < 1.25
    assert 1 < value(spreader, "lock.sway_moment", "N*m") / 1264 < 1.25
    assert demand(spreader, "lock.thread_life", "MPa") > 2 * 985e3 / 17837
    assert value(spreader, "lock.shank_sway_range", "MPa") > 2 * 1.45 * 985e3 / 8946
    assert spreader.passed and value(spreader, "lock.cycles") < 96000


def test_a_stuck_shank_agrees_with_the_exact_beam_column():
    stiffness, free, pull = 4.2e10, 818, 110e3
    half = math.sqrt(pull / stiffness) * free / 2
    exact = pull * 3 / 2 * math.tanh(half) / (half - math.tanh(half))
    assert 1 <= formulas.stuck_moment(stiffness, 3, free, pull) / exact < 1.002


def test_a_landing_pin_stops_the_motor_before_a_head_leaves_its_wall():
    """A head of 28 meets the corner of a slot of 17 at 41.3° to its path, 83.4 mm from the lock.
    A beam model of the pin in its four holes moves 3.6 to 4 mm. A head of 104 by 56 has its
    corner 32.6° off its axis, and the aperture's edge lies at 52.4°."""
    spreader = sized(RATED)
    force = 320e3 / 83.44 / math.cos(math.radians(41.3))
    assert value(spreader, "landing.force", "N") == pytest.approx(force, rel=2e-3)
    assert 3.6 < value(spreader, "landing.give", "mm") < 5
    assert value(spreader, "landing.ride", "mm") > 6
    assert capacity(spreader, "landing.turn", "deg") == pytest.approx(19.8, abs=0.05)


def test_each_of_two_sheaves_takes_the_skew_of_its_whole_rope():
    """Both falls lean by 4°, and they carry their end's share of the lift."""
    spreader = sized(DUTY, {"capacity": "10 t", "hanger.sheaves": "2"})
    pull = value(spreader, "hanger.working_force", "N") * math.sin(math.radians(4))
    arm = value(spreader, "hanger.height", "mm") - value(spreader, "hanger.pad", "mm")
    assert value(spreader, "hanger.skew_moment_range", "N*mm") == pytest.approx(pull * arm)


def test_a_locks_shoulder_leaves_only_its_end_play_under_the_housing():
    """A greater gap would let it ride further up its cup. Its head hangs 34.5 mm under the landing
    face, and the bottom plate lies on a ring of 30 mm."""
    assert value(sized(RATED), "lock.stiff_length", "mm") == pytest.approx(34.5 + 30)


def test_each_sway_uses_up_a_locks_life():
    """By its detail category the thread bears 32 100 sways of 131 MPa."""
    once, twice = sized(RATED, {"lock.sways": 1}), sized(RATED)
    assert [value(each, "lock.cycles") for each in (once, twice)] == [24000, 12000]
    assert failing(sized(RATED, {"lock.cycles": 24000, "lock.thread": "M64"})) == [
        "lock.thread_life"
    ]
    assert any(note.startswith("Limits of use") and "a lift, 2" in note for note in twice.top.notes)


def test_nut_and_ball_washer_carry_the_lock():
    """319 kN on a nut of 95 over its flats, round a hole of 70. An estimate of the ball washer's
    twist and hoop stress, made from its drawing, gives 460 MPa."""
    spreader = sized(RATED)
    assert demand(spreader, "lock.nut_pressure", "MPa") == pytest.approx(319260 / 3240, rel=2e-3)
    assert capacity(spreader, "lock.nut_thread", "N") == pytest.approx(2680 * 640 / 1.1)
    assert demand(spreader, "lock.ball_washer", "MPa") == pytest.approx(460, rel=0.15)


def test_a_blow_on_one_guide_bends_the_frame_in_plan():
    """Another solver, with the frame's inertia as its load: 16 MPa in a long beam, and 56 MPa
    nominal in an end beam."""
    spreader = sized(RATED)
    assert demand(spreader, "long_beam.lone_blow", "MPa") == pytest.approx(16, rel=0.05)
    in_plan = demand(spreader, "end_beam.lone_blow", "MPa") - demand(
        spreader, "end_beam.guiding", "MPa"
    )
    assert 56 < in_plan / 2.4 < 70


def test_the_tubes_under_the_pads_are_ordered_normalised():
    items = sized(RATED).items.values()
    assert [item.name for item in items if getattr(item, "normalised", False)] == ["Long beam"]


def test_each_greatest_force_shows_a_sum_that_gives_it():
    entries = [entry for chapter in sized(RATED).record.chapters for entry in chapter.entries]
    grids = [each for each in entries if isinstance(each, Grid) and "greatest of" in each.title]
    rows = [row for grid in grids for row in grid.rows if row[2]]
    assert len(rows) > 30
    for _, size, words in rows:
        terms = re.findall(r"(−?) ?([\d.]+) · ([\d.]+)", words)
        total = sum((-1 if sign else 1) * float(a) * float(b) for sign, a, b in terms)
        assert total == pytest.approx(float(size.split()[0]), rel=2e-3)


def test_a_side_plate_is_bent_most_at_the_middle_of_its_foot():
    """Plate elements give this one, 547 mm long and 315 mm high, the moment of a strip of 405 mm.
    The weld's own notch comes on top of that."""
    spreader = sized(RATED)
    assert [value(spreader, key, "mm") for key in ("hanger.foot", "sheave.plate")] == [547, 20]
    bent = 6 * value(spreader, "hanger.skew_moment_range", "N*mm") / (405 * 20**2)
    assert 1.1 < demand(spreader, "hanger.foot_weld_fatigue", "MPa") / bent < 1.3


def test_a_skew_rope_bends_a_side_plate_beside_its_hole():
    """Solid elements find 26 MPa there, in a plate of 5 mm, under a pin with no play."""
    duty = {"container": "30 ft", "capacity": "121 kg", "scale": "1:5", "duty": "M8"}
    spreader = sized(DUTY, duty | {"sheave.plate": "5 mm"})
    assert 1 <= demand(spreader, "hanger.eye_fatigue", "MPa") / 26 <= 1.15


def test_a_guides_seam_begins_above_the_groove_of_its_wall():
    """The tip lies 237 mm down. Ring and bottom are 50 mm high, and the groove 20 mm wide. Solid
    elements find 75 % at that seam's end."""
    spreader = sized(RATED)
    assert value(spreader, "guide.arm", "mm") == pytest.approx(237 + 50 + 20)
    assert 0.75 < spreader.record.checks["guide.weld_static"].utilisation < 0.9


def test_a_cleats_weld_is_held_to_the_long_beams_own_stress():
    """That is a membrane stress, for which the hot spot's limit is too high."""
    beads = [weld.bead for group in weldments(sized(RATED)) for weld in group.welds]
    assert any({"drive.cleat_static", "long_beam.stress"} <= set(bead.checks) for bead in beads)


RACKED = {
    "suspension": "lugs",
    "frame.section": "RHS 700x300x20",
    "frame.cross_beam": "RHS 250x150x8",
}


def test_a_racked_frame_turns_the_cross_beams_ends_in_plan():
    """A spring too weak to hinder that turn shows it as its moment."""
    spreader, give = sized(DUTY, RACKED), 1e-5
    body = spreader.free_bodies[0]
    joints = tuple(
        replace(each, moments="xyz", flexibility=(*each.flexibility, give))
        if each.flexibility
        else each
        for each in body.frame.connections
    )
    solution = replace(body.frame, connections=joints).solve(body.loading, body.poses)
    moments = (solution.forces(f"cross_beam at {side}").moment_z for side in "+-")
    turn = give * max(solution.envelope(each).peak for each in moments)
    assert value(spreader, "cross_beam.plan_turn", "deg") == pytest.approx(math.degrees(turn), 0.03)


def test_that_turn_strains_the_toe_as_solid_elements_find(monkeypatch):
    """On this joint alone they give 2.44 MN·m for a radian. At the toe they give 24.4 MPa for
    1 kN·m in plan, 21.8 MPa for 1 kN·m upright, and 4.7 MPa for 1 kN of thrust."""
    monkeypatch.setattr(joints, "UNDER_LUGS", joints.STOUT_WALL)  # no lug stood on that joint
    spreader = paramcad.check(DUTY, changes=RACKED)
    spring = 1 / (1 / 2.44e9 + 2259 / (6 * 210e3 * 2219e4))
    moment = spring * math.radians(value(spreader, "cross_beam.plan_turn", "deg")) / 1e6
    toe = 24.4 * moment + 21.8 * value(spreader, "cross_beam.end_moment", "kN*m")
    toe += 4.7 * value(spreader, "cross_beam.end_thrust", "kN")
    assert 1 <= demand(spreader, "cross_beam.toe_static", "MPa") / toe < 1.5


NARROW_ENDS = {"container": "20 ft", "capacity": "9150 kg", "suspension": "sheaves", "duty": "M7"}
NARROW_ENDS["frame"] = {"section": "RHS 500x200x10", "end_beam": "RHS 250x100x6"}
LIGHT = {"container": "40 ft", "capacity": "4750 kg", "suspension": "lugs", "duty": "M3"}
LIGHT["frame"] = {"section": "RHS 400x200x8", "cross_beam": "RHS 140x80x5"}
LIGHT["frame"] |= {"end_beam": "RHS 250x150x6"}
LIGHT |= {"housing": {"side": "8 mm", "wall": "8 mm"}, "guide": {"plate": "20 mm"}}
SHORT_ON_LUGS = {"container": "10 ft", "capacity": "14 t", "suspension": "lugs", "duty": "M4"}


@pytest.mark.parametrize(
    ("written", "id", "by_elements"),
    [
        (NARROW_ENDS, "end_beam.toe_static", 488),
        (NARROW_ENDS, "end_beam.toe_fatigue", 100),
        (NARROW_ENDS, "long_beam.toe_static", 126),
        (LIGHT, "guide.weld_static", 477),
        (LIGHT, "cross_beam.toe_fatigue", 267),
        (SHORT_ON_LUGS, "long_beam.toe_static", 255),
        (SHORT_ON_LUGS, "long_beam.toe_fatigue", 118),
    ],
)
def test_a_weld_on_a_plate_that_gives_has_what_the_elements_find(written, id, by_elements):
    check = paramcad.check({"kind": "spreader", **written}).record.checks[id]
    assert 0.95 * by_elements < check.demand < 1.8 * by_elements
