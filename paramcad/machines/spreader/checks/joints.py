"""The hot spots where the beams end. Each end is welded through its whole wall."""

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.analysis import CROSS, END, LONG, FrameForces
from paramcad.machines.spreader.checks.origins import plan_turn_sums
from paramcad.machines.spreader.checks.tubes import LISTED, Tube, Tubes
from paramcad.machines.spreader.geometry.frame import ends_on_a_block
from paramcad.machines.spreader.geometry.interface import Fitting
from paramcad.machines.spreader.web_joint import (
    UNCLAMPED,
    in_words,
    plan_in_words,
    plan_modulus,
    plan_stiffness,
    web_stresses,
)
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, combined, explained, greatest, rare, state_load
from paramcad.mechanics.members import resistance
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.mechanics.stress import von_mises
from paramcad.mechanics.tube_joints import DISTORTION, racked_by
from paramcad.mechanics.welds import HOT_SPOT, HOT_SPOT_CATEGORY, WITH_BENDING
from paramcad.units import digits, show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor

JOINT = Rule("strength", "kN*m", "Yield lines in the wall of a T joint (from memory)")
TOE = 1.2  # hot spot over nominal stress, where a plate is welded across the stress
AT_CORNER = 2.0  # the same at a tube's corner: the least that CIDECT allows, from memory
# The same on a housing, whose diaphragms do not back the round corners. Solid finite elements find
# 1.9 to 2.4 on steel frames, and less on models.
AT_END = 2.4
# And where a housing's plate gives under a web or a flange, so that the corner takes its force.
# They find 2.7 to 3.0 on a narrow end beam, and 1.8 to 3.5 on long beams.
UNBACKED = {END: 3.1, LONG: 3.5}
NARROW = 0.9  # of a corner fitting's width: such a beam's webs lie far from the housing's walls
_OVER = (  # each force, what resists it, and their units
    ("N", "A", "kN", "cm**2"),
    ("Vy", "2 t (b − 2 t)", "kN", "cm**2"),
    ("Vz", "2 t (h − 2 t)", "kN", "cm**2"),
    ("T", "2 t (h − t) (b − t)", "kN*m", "cm**3"),
    ("My", "W", "kN*m", "cm**3"),
    ("Mz", "W_z", "kN*m", "cm**3"),
)
# A web that is thicker than so many of the end's walls strains those the more. A sling's pull on
# a lug over the joint also racks the web against it.
STOUT_WALL, UNDER_LUGS = 1.5, 1.2


def toe_factor(sheet: Sheet) -> float:
    title = "Hot spot over nominal stress, at a transverse weld"
    return state_factor(sheet, "frame.toe_factor", "k_hs", title, TOE, "own choice")


def end_factor(sheet: Sheet, tube: Tube, fitting: Fitting) -> float:
    """Diaphragms back an end beam's flanges, and the housing's walls its webs if it is wide."""
    kind = tube.key
    wide = tube.row.width >= NARROW * fitting.row.width / fitting.reduction
    backed = ends_on_a_block(tube.row, fitting) or (kind == END and wide)
    title = "Hot spot over nominal stress, at its corner"
    why = "our own: the most that solid finite elements found at such corners"
    why += ", where the housing's plate gives under the beam" * (not backed)
    factor = AT_END if backed else UNBACKED[kind]
    return state_factor(sheet, f"{kind}.toe_factor", "k_e", title, factor, why)


def beam_stress(sheet: Sheet, solved: FrameForces, kind: str, section: HollowSection) -> Load:
    """The nominal one, with the greatest of each force."""
    title = f"Greatest nominal stress in the {kind.replace('_', ' ')}"
    stress = solved.stress(kind, section)
    if not sheet.record:
        return stress
    stated = state_load(sheet, f"{kind}.corner", f"sigma_{kind[0]}b", title, stress, unit="MPa")
    return stated * 1


def check_toe(
    sheet: Sheet,
    key: str,
    title: str,
    stress: Load,
    *,
    material: Material,
    thickness: float,
    cycles: float,
) -> tuple[str, str]:
    """Of a weld that goes right through. Returns the ids `<key>_static` and `<key>_fatigue`."""
    stress = state_load(sheet, f"{key}_stress", "sigma_h", "Hot spot", stress, unit="MPa")
    limit, ids = (
        allowable(sheet, material, thickness, welded=True),
        (f"{key}_static", f"{key}_fatigue"),
    )
    sheet.check(ids[0], title, stress.peak, WITH_BENDING * limit, rule=HOT_SPOT, case=stress.case)
    check_detail(
        sheet,
        ids[1],
        f"{title}, fatigue",
        stress.range,
        category=toe_category(HOT_SPOT_CATEGORY, thickness, material),
        cycles=cycles,
        case=stress.cycle,
    )
    return ids


def _nominal(
    sheet: Sheet, kind: str, section: HollowSection, ends: dict[str, Load]
) -> tuple[Load, Load]:
    """Normal and shear at a beam's end, with the greatest of each force there."""
    sizes = resistance(section)
    forces = [ends[name] for name in sizes._fields]
    stress = [force * (1 / size) for force, size in zip(forces, sizes, strict=True)]
    normal, shear = stress[4] + stress[5] + stress[0], stress[3] + greatest(stress[2], stress[1])
    if not sheet.record:
        return normal, shear

    def term(n: int, state: str) -> str:
        name, _, unit, size_unit = _OVER[n]
        force = show(round(getattr(forces[n], state), 3), unit)
        return f"{name} {force} / {show(sizes[n], size_unit)}"

    def line(name: str, symbol: str, load: Load, form: str, ways: tuple[int, ...]) -> Load:
        sums = [form.format(*(term(n, state) for n in ways)) for state in ("peak", "range")]
        basis = "the greatest of each force at an end, over " + ", ".join(_OVER[n][1] for n in ways)
        load, title = explained(load, lambda: sums), f"{name.capitalize()} stress at its end"
        key = f"{kind}.end_{name}"
        return state_load(sheet, key, symbol, title, load, unit="MPa", basis=basis) * 1

    return (
        line("normal", "sigma_n", normal, "{} + {} + {}", (4, 5, 0)),
        line("shear", "tau_n", shear, "{} + max({}; {})", (3, 2, 1)),
    )


def check_end_joint(sheet: Sheet, tube: Tube, solved: FrameForces, tubes: Tubes) -> None:
    """On a housing."""
    kind, fitting = tube.key, solved.beams.face.fitting
    if kind == LONG and ends_on_a_block(tube.row, fitting):
        return
    normal, shear = _nominal(sheet, kind, tube.row, solved.greatest(kind, ends=True))
    check_toe(
        sheet,
        f"{kind}.toe",
        "The weld's toe, at a corner",
        combined(von_mises, normal, shear) * end_factor(sheet, tube, fitting),
        material=tubes.material,
        thickness=tube.row.wall,
        cycles=tubes.cycles,
    )


def web_racking(long: HollowSection, cross: HollowSection, solved: FrameForces) -> Load:
    """Across the long beam's corners, from what a cross beam puts on one of its webs."""
    shear = solved.of(CROSS, ends=True).shear
    torque = solved.cross_moment(long, cross) + shear * long.width
    return racked_by(long, torque, "a cross beam's greatest My + Vz b_l at an end")


def _in_plan(
    sheet: Sheet, long: HollowSection, cross: HollowSection, solved: FrameForces
) -> tuple[Load, float]:
    """The moment at a cross beam's end when the frame racks in plan, and the web's modulus."""
    beams, modulus = solved.beams, plan_modulus(long, cross)
    if sheet.rough and not sheet.record:  # its end beams are a guess, and far too soft in plan
        return rare(0, ""), modulus
    turn = solved.plan_turn(long)
    spring = plan_stiffness(long, cross, beams.material, float(beams.face.width))
    if not sheet.record:
        return turn * spring, modulus
    sheet.remark(plan_in_words(long, cross))
    title, turn = "Turn of that hinge", explained(turn, lambda: plan_turn_sums(solved))
    turn = state_load(sheet, "cross_beam.plan_turn", "theta_z", title, turn, unit="deg")
    title = "Moment for a radian of it"
    basis = f"web and cross beam in series: 1/({UNCLAMPED:g}/(c_z K) + B/(6 E I_zc))"
    spring = sheet.state("cross_beam.plan_spring", "C_z", title, spring, unit="kN*m", basis=basis)
    title = "Moment in plan at its end"
    moment = state_load(sheet, "cross_beam.plan_moment", "M_zj", title, turn * spring, unit="N*m")
    title, basis = "The web's elastic modulus against it", "t_l² s_w c_z/(6 (6 r_z + 4))"
    return moment, sheet.state(
        "cross_beam.plan_modulus", "W_wz", title, modulus, unit="cm**3", basis=basis
    )


def check_cross_joint(
    sheet: Sheet, cross: HollowSection, long: HollowSection, solved: FrameForces, tubes: Tubes
) -> None:
    steel, moment = tubes.material, solved.cross_moment(long, cross)
    ends = solved.greatest(CROSS, ends=True) | {"moment_y": moment}
    title = "The cross beam meets the long beam's flat side"
    flat = {
        "the long beam's height": long.height,
        "its two corner radii": long.flat_height - long.height,
    }
    sheet.clearance("cross_beam.room", title, {"its height": cross.height}, flat)
    moment = state_load(
        sheet, "cross_beam.end_moment", "M_j", "Moment at its end", moment, unit="N*m", basis=LISTED
    )
    title = "Axial force there"
    thrust = state_load(
        sheet, "cross_beam.end_thrust", "N_j", title, ends["axial"], unit="N", basis=LISTED
    )
    modulus = formulas.face_modulus(long.wall, long.height, cross.height, cross.width)
    title, basis = "The web's plastic modulus against a moment", ""
    if sheet.record:
        beta = min(cross.height / long.height, formulas.WIDEST_BRANCH)
        basis = (
            f"t_l² (b_c k/2 + √(2 h_l h_c k)), with β = min(h_c/h_l; {formulas.WIDEST_BRANCH:g}) = "
            f"{digits(beta)} and k = (1 + β)/(1 − β) = {digits((1 + beta) / (1 - beta))}"
        )
    modulus = sheet.state(
        "cross_beam.web_modulus", "W_j", title, modulus, unit="cm**3", basis=basis
    )
    limit = allowable(sheet, steel, long.wall, welded=True) * modulus
    title = "Arm by which an axial force counts"
    basis = "W_j over the web's plastic area against it, t_l² (2 b_c/h_l + 4 √(1 − β))/(1 − β)"
    arm = formulas.face_arm(long.height, cross.height, cross.width)
    arm = sheet.state("cross_beam.thrust_arm", "e_j", title, arm, unit="mm", basis=basis)
    peak, title = moment.peak + thrust.peak * arm, "Side of the long beam"
    sheet.check("cross_beam.joint", title, peak, limit, rule=JOINT, case=moment.case)

    def factor(key: str, symbol: str, title: str, value: float, why: str) -> float:
        return state_factor(sheet, f"cross_beam.{key}", symbol, title, value, why)

    def stress(key: str, symbol: str, title: str, load: Load) -> Load:
        if not sheet.record:
            return load
        return state_load(sheet, f"cross_beam.{key}", symbol, title, load, unit="MPa") * 1

    if sheet.record:
        sheet.remark(in_words(long, cross, steel))
        sheet.rules({"its distortion": DISTORTION})
    per_moment, per_thrust = web_stresses(long, cross)
    title, basis = "The web's elastic modulus against a moment", "t_l² s_w c_w/(6 (6 r_w + 4))"
    modulus = sheet.state(
        "cross_beam.strip_modulus", "W_w", title, 1 / per_moment, unit="cm**3", basis=basis
    )
    title = "The same against an axial force"
    basis = (
        "4 b_w t_l²/(6 s_w) · (3 s_w + b_l)/(3 s_w + 2 b_l): under it the flanges turn, and hold "
        "each strip by a spring of 3 K/b_l"
    )
    area = sheet.state(
        "cross_beam.strip_area", "A_w", title, 1 / per_thrust, unit="cm**2", basis=basis
    )
    side, side_modulus = _in_plan(sheet, long, cross, solved)
    title = "Stress across the long beam's corners"
    racked = stress("racking", "rho_l", title, web_racking(long, cross, solved))
    title, why = "Share of a corner's stress at the cross beam's flange", "h_c/h_l"
    level = factor("level", "k_l", title, cross.height / long.height, why)
    title, why = "Hot spot's factor at a tube's corner", "the least of CIDECT's, from memory"
    corner = factor("toe_factor", "k_c", title, AT_CORNER, why)
    across = (moment / modulus + side / side_modulus + thrust / area + racked * level) * corner
    across = stress("web_stress", "sigma_w", "Hot spot in the web, from its bending", across)
    along = beam_stress(sheet, solved, LONG, long) * (level * corner)
    normal, shear = _nominal(sheet, CROSS, cross, ends | {"moment_z": side})
    stout = UNDER_LUGS if sheet.peek("suspension") == "lugs" else STOUT_WALL
    title = "On σ_w, in the cross beam's thinner wall"
    why = f"t_l/({stout:g} t_c), and at least 1; set against solid finite elements"
    thin = factor("thin_wall", "k_t", title, max(1.0, long.wall / (stout * cross.wall)), why)
    own = combined(von_mises, across * thin + normal * corner, shear * corner)
    sheet.remark(
        "The greater of two toes counts: that on the cross beam, and that on the web beside it, "
        "which has the long beam's stress and half that from bending (own choice)."
    )
    check_toe(
        sheet,
        "cross_beam.toe",
        "The weld's toe, at a corner",
        greatest(own, along + across / 2),
        material=steel,
        thickness=long.wall,
        cycles=tubes.cycles,
    )
