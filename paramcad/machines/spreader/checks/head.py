"""A twistlock's head and neck, whose sizes the corner fitting dictates."""

from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.geometry.interface import Fitting
from paramcad.machines.spreader.geometry.lock import Head, Lock
from paramcad.machines.spreader.loads import ONE_LOBE, LockLoads
from paramcad.mechanics import fatigue
from paramcad.mechanics.shoulder import FIT
from paramcad.mechanics.strength import YIELD, check_endurance, tensile_strength
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.mechanics.welds import HOT_SPOT, WITH_BENDING
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.record import Length
from paramcad.worksheet.term import largest, sqrt

# At full size, in mm; they follow the fitting's scale.
TIP, PLAY, LEAST_CLEARANCE = 24.0, 6.0, 3.0
NECK, BESIDE_FILLET = 48.0, 0.25  # the second, to the aperture
LEAST_FILLET = (
    1 / 7
)  # of the neck. With less, the lobe's force is nearer than its formula holds for
NOTCHED = Rule(
    "strength", "MPa", "Tension and torsion with their notch factors, by the greatest shear"
)
FINITE = Rule(
    "life",
    "MPa",
    "F1 and the sway, with Goodman's line, on Basquin's above the endurance limit (from memory)",
)
HEYWOOD = (
    "Heywood's formula for a loaded projection, from memory, with its constants 0.26, 0.7, 1.5 "
    "and 0.36. Each lobe has half the force, and the fillet is worst half its radius out"
)
BASQUIN = "from 0.9 f_u at 10³ cycles to its endurance limit at 10⁶; 6.908 is ln 1000"
BENT = Rule("strength", "MPa", "A lobe as a cantilever, with 1.5 times its mean shear")
SWAYED = (
    "from the greater of the lift and the hanging load swayed one way, down to the lesser of no "
    "load and the hanging load swayed the other way"
)
LOCK_SHEET = "on the sheet “Twistlock”"
SHORT_LIVED = "lower lock.cycles, lock.sway or the drives' acceleration"


def size_head(sheet: Sheet, fitting: Fitting, loads: LockLoads) -> Head:
    row, size, usual = fitting.row, fitting.size, "usual for the fitting"
    length = sheet.given("lock.head_length", "l_h", size(row.head_length), usual)
    width = sheet.given("lock.head_width", "b_h", size(row.head_width), usual)
    tallest, usual = round(fitting.depth - size(PLAY), 2), "as tall as the fitting's depth allows"
    height = sheet.given("lock.head_height", "h_h", tallest, usual)
    usual = "it leaves room for a wide fillet, which counts for more than its own size"
    widest = min(fitting.fine(NECK), round(float(width), 2))
    neck = sheet.given("lock.neck", "d_n", widest, usual)
    room = (min(fitting.aperture_width, length) - neck) / 2 - fitting.fine(BESIDE_FILLET)
    fillet = round(max(min(room, fitting.wall / 3), LEAST_FILLET * neck), 2)
    play, advice = LEAST_CLEARANCE / fitting.reduction, "leave the head's sizes open"
    free = {"least play, both sides together; own choice": play}
    long, wide = fitting.aperture_length, fitting.aperture_width
    floor = {"the depth h_f0, to scale": fitting.depth}
    landed = {"its height": height, "the play over it when landed; own choice": size(PLAY)}
    root = {"the neck": neck, "two fillets": 2 * fillet}
    rooms: tuple[tuple[str, str, Length, Length], ...] = (
        ("head_length", "The open head passes the aperture", {"the head": length} | free, long),
        ("head_width", "The head's flats pass the aperture", {"its flats": width} | free, wide),
        ("head_height", "The head clears the fitting's floor", landed, floor),
        ("neck", "The neck lies within the flats", neck, width),
        ("fillet", "Its fillet lies within the aperture", root, wide),
    )
    for id, title, needed, there in rooms:
        sheet.clearance(f"lock.{id}_room", title, needed, there, advice=advice)
    sheet.remark(
        "A lock hangs centred in its aperture. One that does not rides on the aperture's edge, "
        "which is the case of one lobe, and is proved for strength only."
    )
    area, radius = formulas.head_bearing(length, width, wide)
    _check_bearing(sheet, fitting, loads, area)
    drop = round(float(fitting.wall) + size(PLAY), 2)
    tip = min(size(TIP), float(length) / 2)
    sizes = float(length), float(width), float(height), tip, float(neck), fillet
    return Head(*sizes, drop, size(PLAY), radius)


def _check_bearing(sheet: Sheet, fitting: Fitting, loads: LockLoads, area: float) -> None:
    area, basis = (
        max(area, 1e-6),
        "the circle l_h between its flats b_h, outside the aperture's b_a: 2 (y √(R² − y²) + "
        "R² arcsin(y/R) − y b_a), with R = l_h/2 and y = min(b_h/2, √(R² − b_a²/4))",
    )
    area = sheet.state(
        "lock.bearing_area", "A_b", "Area that bears", area, unit="mm**2", basis=basis
    )
    least = fitting.row.bearing_area / fitting.reduction**2
    title, basis = "Least, to scale", "the corner fitting's, from memory"
    least = sheet.state("fitting.bearing_area", "A_min", title, least, unit="mm**2", basis=basis)
    rule = Rule("geometry", "mm**2", "Least bearing area under a top fitting's wall (from memory)")
    advice = "leave the head's sizes open"
    sheet.check("lock.overlap", "The locked head bears", least, area, rule=rule, advice=advice)
    strength = sheet.figure(
        "fitting.strength", "f_c", "Yield of the fitting", fitting.row, column="strength"
    )
    limit = strength / sheet.given("safety.static", "S")
    advice = "lower the load; on a model, set a larger fitting.scale or fitting.strength"
    for id, title, force, case in (
        ("pressure", "Pressure on the corner fitting", loads.pull.peak, loads.pull.case),
        ("lobe_pressure", "The same under one lobe", 2 * loads.lobe, ONE_LOBE),
    ):
        sheet.check(f"lock.{id}", title, force / area, limit, rule=YIELD, advice=advice, case=case)


def _lobe(sheet: Sheet, head: Head) -> tuple[float, float]:
    """Each is a cantilever from the neck: its arm, and the depth that the cone has left it."""
    slope = min(1.0, max(0.0, (head.neck - head.tip) / (head.length - head.tip)))
    depth, arm = head.height - slope * head.cone, abs(head.bearing_radius - head.neck / 2)
    title = "From the neck to the bearing force"
    basis = (
        "to the centroid of one half of A_b, with its R and y: 2 y (R² − b_a²/4 − y²/3)/A_b − d_n/2"
    )
    arm = sheet.state("lock.head_arm", "e_h", title, arm, unit="mm", basis=basis)
    title = "Depth of the head at the neck"
    basis = "h_h less its cone's {} times (d_n − c)/(l_h − c), with a tip c of {}; " + LOCK_SHEET
    return arm, state_size(
        sheet, "lock.head_depth", "h_n", title, depth, basis, head.cone, head.tip
    )


def _fillet(sheet: Sheet, head: Head) -> float:
    return state_size(sheet, "lock.fillet", "r_n", "Fillet under the head", head.fillet, LOCK_SHEET)


def _notch(sheet: Sheet, head: Head, way: str, symbol: str) -> float:
    neck, length = (
        sheet.recall("lock.neck", head.neck),
        sheet.recall("lock.head_length", head.length),
    )
    outer = length if length >= 1.1 * neck else 1.1 * neck
    factor = getattr(fatigue, f"shoulder_{way}")(neck, outer, _fillet(sheet, head))
    key = "lock.neck_notch" + f"_{way}" * (way != "tension")
    return sheet.state(key, symbol, f"Notch under the head, {way}", factor, unit="", basis=FIT)


def check_head(sheet: Sheet, head: Head, loads: LockLoads, *, limit: float, torque: float) -> None:
    """In strength."""
    pull, (arm, depth) = loads.pull, _lobe(sheet, head)
    width, neck = (
        sheet.given("lock.head_width", "b_h", head.width),
        sheet.given("lock.neck", "d_n", head.neck),
    )
    force = largest(pull.peak / 2, loads.lobe)
    stress = von_mises(6 * force * arm / (width * depth**2), 1.5 * force / (width * depth))
    case = ONE_LOBE if force == loads.lobe else pull.case
    sheet.check("lock.head", "Head, bending and shear", stress, limit, rule=BENT, case=case)
    notches = _notch(sheet, head, "tension", "K_n"), _notch(sheet, head, "torsion", "K_nt")
    stress = formulas.notched_stress(pull.peak, torque, round_area(neck), neck, notches)
    title = "Neck, under the head"
    sheet.check("lock.neck_static", title, stress, limit, rule=NOTCHED, case=pull.case)
    check_bent(sheet, "lock.neck_lobe", "Neck", neck, loads.lobe, arm + neck / 2, limit=limit)


def check_bent(
    sheet: Sheet, id: str, name: str, diameter: float, force: float, arm: float, *, limit: float
) -> None:
    """A round section, when one lobe bears alone."""
    stress = force / round_area(diameter) + force * arm / round_modulus(diameter)
    title = f"{name}, when one lobe bears alone"
    sheet.check(id, title, stress, WITH_BENDING * limit, rule=HOT_SPOT, case=ONE_LOBE)


def check_fillet(
    sheet: Sheet, lock: Lock, loads: LockLoads, *, moments: tuple[float, float], swayed: float
) -> None:
    """Under the head, where the neck's tension and a lobe's bending meet.

    `moments` bend the neck in each lift, towards the flats and towards a lobe. `swayed` bends it
    while the load travels.
    """
    head, pull, (arm, depth) = lock.head, loads.pull, _lobe(sheet, lock.head)
    neck, tensile = (
        sheet.given("lock.neck", "d_n", head.neck),
        tensile_strength(sheet, lock.material),
    )
    fillet = _fillet(sheet, head)
    bent = formulas.lobe_stress(largest(arm - fillet / 2, fillet), depth, neck, fillet) / 2
    title, basis = "Stress in it from the lobe, in each lift", HEYWOOD
    lobe = sheet.let(
        "lock.lobe_stress", "sigma_l", title, pull.range * bent, unit="MPa", basis=basis
    )
    stretch = _notch(sheet, head, "tension", "K_n") / round_area(neck)
    per_moment = _notch(sheet, head, "bending", "K_nb") / round_modulus(neck)
    # The lobe's stress fades towards the flats, where the first moment's is greatest.
    at_lobe, nominal = lobe + pull.range * stretch, pull.range / round_area(neck)
    if moments[1]:
        at_lobe += moments[1] * per_moment
        nominal += moments[1] / round_modulus(neck)
    both = sqrt(at_lobe**2 + (moments[0] * per_moment) ** 2)
    mean = sqrt(nominal**2 + (moments[0] / round_modulus(neck)) ** 2) / 2
    sheet.remark(
        "Under the head, the lobe's stress, the neck's pull and the moment towards a lobe add. The "
        "moment towards the flats peaks a quarter turn away, and is added in quadrature. Each "
        "rises from nothing, so the amplitude is half; the mean is the neck's, without its notch."
    )
    mean = sheet.let("lock.neck_mean", "sigma_m", "Mean stress in the neck", mean, unit="MPa")
    for name, stress in (("head", lobe), ("neck", both)):
        check_endurance(
            sheet,
            f"lock.{name}_fatigue",
            f"{name.capitalize()}, fatigue",
            tensile=tensile,
            size=neck,
            amplitude=stress / 2,
            mean=mean,
            case=pull.cycle,
        )
    if swayed:
        hanging = sheet.recall("lock.hanging", pull.working)
        held = hanging * (lobe / pull.range + stretch) + moments[1] * per_moment
        held = sqrt(held**2 + (moments[0] * per_moment) ** 2)
        title = "Stress in the fillet while the load hangs"
        held = sheet.let("lock.hanging_stress", "sigma_s", title, held, unit="MPa")
        stress = formulas.swayed_range(both, held, swayed * per_moment)
        title = "Its range with the sway"
        stress = sheet.let(
            "lock.sway_range", "Delta_sigma", title, stress, unit="MPa", basis=SWAYED
        )
        check_life(sheet, "neck", lock, loads, size=neck, amplitude=stress / 2, mean=mean)


def sway_cycles(sheet: Sheet, lock: Lock, loads: LockLoads) -> float:
    title = (
        f"Sways in the {lock.life:.0f} lifts until the locks are replaced" if sheet.record else ""
    )
    basis = "each is given the range of the first, which starts from no load"
    cycles = sheet.recall("lock.cycles", lock.life) * loads.sways
    return sheet.let("lock.sway_cycles", "N_s", title, cycles, unit="", basis=basis)


def check_life(
    sheet: Sheet,
    name: str,
    lock: Lock,
    loads: LockLoads,
    *,
    size: float,
    amplitude: float,
    mean: float,
) -> None:
    """Of a fillet whose endurance limit is on the sheet, under the sway."""
    tensile = tensile_strength(sheet, lock.material)
    finish = fatigue.machined_factor(tensile)
    endured = fatigue.endurance_limit(tensile, finish, fatigue.size_factor(size))
    endured = sheet.recall(f"lock.{name}_fatigue_limit", endured)
    life = sway_cycles(sheet, lock, loads)
    strength = sheet.let(
        f"lock.{name}_life_limit",
        "sigma_N",
        "Fatigue strength for that many sways",
        formulas.finite_life_strength(tensile, endured, life),
        unit="MPa",
        basis=BASQUIN,
    )
    sheet.check(
        f"lock.{name}_life",
        f"{name.capitalize()}, swayed in each lift",
        fatigue.goodman(amplitude, mean, strength, tensile),
        strength / sheet.given("safety.endurance", "S_e"),
        rule=FINITE,
        advice=SHORT_LIVED,
    )
