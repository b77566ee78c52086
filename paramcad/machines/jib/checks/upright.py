"""The upright: a welded box."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice

from paramcad.catalog.materials import Material
from paramcad.components.runway.checks.solved import Solved
from paramcad.components.runway.loads import TROLLEY, TROLLEY_ALONE
from paramcad.machines.jib.analysis import Influence, influence_of, rigid_upright, upright_frame
from paramcad.machines.jib.checks.influence import list_forces, list_sags
from paramcad.machines.jib.checks.sections import LoadedArm
from paramcad.machines.jib.checks.stiffeners import at_root, size_stiffeners
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.stops import COLLAR_TOE
from paramcad.machines.jib.geometry.upright import LEAST_PLATE, Box, Ends, Upright
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, greatest
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import PLATE_CATEGORY, check_detail, check_yield, yield_strength
from paramcad.mechanics.stress import von_mises
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY, STEEL_ROOT_CATEGORY, size_weld, throats
from paramcad.model.welds import groove_width, groove_width_in_words
from paramcad.units import show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import constant, smallest, sqrt

WEB_SLENDERNESS, FLANGE_SLENDERNESS = 72, 42  # widths in thicknesses, for 235 MPa
PIN_ROOM = 10.0  # mm, from a pin to a wall
DEPTHS = (0.6, 0.75, 0.9, 1.1, 1.3, 1.6)  # in heights of the jib
BOXES_TRIED = 40
LENIENT = 0.85  # on the forces by which boxes are sifted
AT_COLLAR = Factor(
    "stops.toe_factor",
    "k_h",
    "Hot spot over nominal stress, where the collar's weld ends at a flange's edge",
    1.5,
    "own choice, as at a gusset's end; solid finite elements gave 1.48",
)


def size_upright(
    sheet: Sheet, rough: Jib, ends: Ends, loaded: LoadedArm, chain: Load | None
) -> tuple[Upright, Jib, Influence]:
    """With the jib on it. `rough` is that jib on an upright of a usual depth.

    `chain` is the moment of a slewing chain about the upper bearing.
    """
    sheet.chapter("Upright", "use a deeper upright or thicker plates, or leave them open")
    jib, pivots, steel, acting = rough.arm.section, ends.pivots, loaded.steel, loaded.acting
    allowed = sheet.given("bracket.stiffness_share", "k_u") * loaded.limit

    # An end plate's face holds the pin's fillet, and beside it the bevels at the walls.
    filleted = pivots.body + 2 * math.sqrt(2) * ends.pin_weld.throat
    bevel = groove_width(ends.thickness)

    def box_of(depth: float, web: float, flange: float) -> Box:
        inside = max(pivots.body + 2 * PIN_ROOM, filleted + 2 * web)
        width = max(jib.width + 2 * max(10, jib.flange), inside + 4 * web + 6)
        return Box(float(depth), round_up(width, 5), float(web), float(flange))

    def step(sheet: Sheet, option: Box) -> tuple[Upright, Jib, Influence]:
        basis = "the lightest that passes"
        depth = sheet.given("bracket.depth", "D", option.depth, basis, main=True)
        web, flange = (
            sheet.given("bracket.web", "t_w", option.web, basis),
            sheet.given("bracket.flange", "t_f", option.flange, basis),
        )
        box = box_of(depth, web, flange)
        title = "The pins fit in the upright, clear of the end plates' bevels"
        beside = "a least room on each side"
        if bevel > PIN_ROOM and sheet.record:
            beside = f"two bevels, each {groove_width_in_words(ends.thickness)}"
        needed = {"pin": pivots.body, beside: 2 * max(PIN_ROOM, bevel)}
        there = {"D": box.depth, "two flanges": -2 * box.flange}
        sheet.clearance("bracket.pin_seat", title, needed, there)
        _check_slenderness(sheet, box, web, flange, steel)
        placed = replace(rough, root=rough.root._replace(x=box.depth / 2))
        unit = influence_of(upright_frame(box, ends, steel, None), placed, steel)
        if sheet.record:
            list_forces(sheet, placed, unit)
        flow = _check_box(sheet, box, placed, unit, loaded, chain=chain)
        title, thinner = "Welds of webs to flanges", min(box.web, box.flange)
        seam = size_weld(
            sheet,
            "bracket.seam_weld",
            title,
            flow,
            material=steel,
            thinner=thinner,
            cycles=acting.cycles,
        )
        stiffeners = size_stiffeners(sheet, box, placed, unit, ends=ends, loaded=loaded)
        rigid = influence_of(rigid_upright(ends.spacing), placed, steel)
        own, title = (
            abs(unit.deflection - rigid.deflection) * float(acting.weight),
            "Deflection that the upright and its pins add",
        )
        basis = list_sags(sheet, unit, rigid, float(acting.weight)) if sheet.record else ""
        own = sheet.state("bracket.deflection", "w_u", title, own, unit="mm", basis=basis)
        rule = Rule("stiffness", "mm", "Its share of the allowed deflection")
        sheet.check(
            "bracket.stiffness", "Upright, stiffness", own, allowed, rule=rule, case=TROLLEY_ALONE
        )
        return Upright(box, ends, stiffeners, seam, float(flow.peak)), placed, unit

    def depths(flange: float) -> Iterable[float]:
        least = round_up(filleted + 2 * (bevel + flange), 10)
        usual = sorted({max(least, round_up(k * jib.height, 10)) for k in DEPTHS})
        return sheet.options("bracket.depth", usual)

    webs = list(sheet.options("bracket.web", plates(sheet, LEAST_PLATE)[:9]))
    pairs = [
        (web, flange)
        for web in webs
        for flange in sheet.options("bracket.flange", plates(sheet, max(web, 0.7 * jib.flange))[:3])
    ]
    boxes = [box_of(depth, web, flange) for web, flange in pairs for depth in depths(flange)]
    across = 2 * (ends.thickness + jib.flange)  # the end plates, and about two stiffeners
    boxes.sort(key=lambda box: box.area * ends.spacing + math.prod(box.inside) * across)
    likely = filter(_sieve(sheet, rough, loaded, float(allowed)), boxes)
    return sheet.choose([*islice(likely, BOXES_TRIED), boxes[-1]], step)


def _sieve(sheet: Sheet, rough: Jib, loaded: LoadedArm, limit: float) -> Callable[[Box], bool]:
    """Passes every box that might do, judged by the forces on a rigid one. It only saves trials."""
    arm, steel, acting = rough.arm, loaded.steel, loaded.acting
    unit = influence_of(rigid_upright(arm.spacing), rough, steel)
    moment = LENIENT * abs(unit.upright.moment_y[:, -1, TROLLEY]).max()
    panel = abs(unit.jib.moment_y[0, -1, TROLLEY]) / arm.section.height
    shear = max((LENIENT if arm.tie else 1) * panel, arm.outreach / arm.spacing)
    in_a_lift, peak = float(acting.trolley.range), float(acting.trolley.peak)
    twisting, twisted = float(loaded.reactions.torque.range), float(loaded.reactions.torque.peak)
    root = float(detail_strength(STEEL_ROOT_CATEGORY, acting.cycles)) / sheet.peek("safety.fatigue")
    strength, grade = steel.yield_16 / sheet.peek("safety.static"), math.sqrt(235 / steel.yield_16)
    turning = 0 if arm.tie else float(acting.weight) * moment**2 * arm.spacing / 4

    def might_do(box: Box) -> bool:
        flow, throat = shear / (2 * (box.depth - box.flange)), throats(box.web)[-1]
        return (
            box.inside[0] <= 1.06 * WEB_SLENDERNESS * grade * box.web
            and box.inside[1] <= 1.06 * FLANGE_SLENDERNESS * grade * box.flange
            and in_a_lift * flow + twisting / (2 * box.enclosed) <= root * throat
            and peak * flow + twisted / (2 * box.enclosed) <= strength * throat / math.sqrt(3)
            and peak * math.hypot(moment * box.depth / (2 * box.inertia), 1.7 * flow / box.web)
            <= strength
            and turning / (steel.modulus * box.inertia) <= limit
        )

    return might_do


def _check_slenderness(sheet: Sheet, box: Box, web: float, flange: float, steel: Material) -> None:
    grade = sqrt(constant("", 235, "MPa") / yield_strength(sheet, steel, box.web))
    basis = (
        "Plates that do not buckle before they yield: at 235 MPa, 72 thicknesses in shear and 42 "
        "in compression (EN 1993-1, from memory)"
    )
    high = sheet.state("bracket.web_width", "h_w", "Width of a web", box.inside[0], unit="mm")
    wide = sheet.state(
        "bracket.flange_width",
        "b_i",
        "Width of a flange between the webs",
        box.inside[1],
        unit="mm",
    )
    sheet.check(
        "bracket.web_slenderness",
        "Web, slenderness",
        high / web,
        WEB_SLENDERNESS * grade,
        rule=Rule("stability", "", basis),
    )
    sheet.check(
        "bracket.flange_slenderness",
        "Flange, slenderness",
        wide / flange,
        FLANGE_SLENDERNESS * grade,
        rule=Rule("stability", "", basis),
    )


def _check_box(
    sheet: Sheet, box: Box, jib: Jib, unit: Influence, loaded: LoadedArm, *, chain: Load | None
) -> Load:
    """Returns the shear flow in a web, which is greatest in the panel behind the jib."""
    steel, acting, loads = loaded.steel, loaded.acting, loaded.reactions

    def state(key: str, symbol: str, title: str, value: float, unit: str, basis: str = "") -> float:
        return sheet.state(f"bracket.{key}", symbol, title, value, unit=unit, basis=basis)

    frame = Solved(sheet, acting, "the upright at z = {}", unit.z, jib.places)
    keys = "bracket.moment", "bracket.moment_range"
    moment = frame.load(keys, "M", "Greatest moment", unit.upright.moment_y, unit="kN*m")
    modulus = state("modulus", "W_y", "Section modulus", 2 * box.inertia / box.depth, "cm**3")
    across = state("side_modulus", "W_z", "The same, sideways", box.side_modulus, "cm**3")
    area = state("area", "A", "Area", box.area, "cm**2")
    enclosed = state("enclosed", "A_m", "Area that the walls enclose", box.enclosed, "cm**2")
    depth, web = sheet.recall("bracket.depth", box.depth), sheet.recall("bracket.web", box.web)
    spacing = sheet.recall("bracket.bearing_spacing", jib.arm.spacing)
    height = state("height", "l", "Height of the frame", spacing, "mm")
    sheet.remark(
        "The level forces of trolley and slewing stop are taken at half its height, so each bends "
        "it by l / 4. The two webs share the panel's shear, and the torque gives Bredt's flow."
    )
    formula = (moment.peak + acting.buffer * height / 4) / modulus
    formula += (loads.sideways.peak + loads.push) * height / (4 * across) + loads.axial.peak / area
    swing = loads.sideways.range * height / (4 * across) + loads.axial.range / area
    if chain:
        sheet.remark(
            "The chain's moment about the upper bearing counts in full, in the worse plane."
        )
        weaker = smallest(modulus, across)
        formula, swing = formula + chain.peak / weaker, swing + chain.range / weaker
    normal = sheet.let("bracket.normal_stress", "sigma", "Normal stress", formula, unit="MPa")
    root = at_root(sheet, jib, unit, acting)
    keys = "bracket.couple", "bracket.couple_range"
    forces = unit.jib.moment_y[:1] / jib.arm.section.height
    title = "The jib's moment, over its height"
    title += f" of {show(jib.arm.section.height, 'mm')}" if sheet.record else ""
    couple = root.load(keys, "F_j", title, forces, unit="kN")
    couple.peak += acting.buffer
    panel, title = greatest(couple, loads.radial), "Shear force in the panel behind the jib"
    if chain:
        panel += chain / height
    panel.peak = state("panel_shear", "V_p", title, panel.peak, "kN")
    panel.range = state("panel_range", "Delta_V_p", "Its range", panel.range, "kN")
    flow = panel / (2 * (depth - sheet.recall("bracket.flange", box.flange))) + loads.torque / (
        2 * enclosed
    )
    flow.peak = sheet.let("bracket.shear_flow", "q", "Shear flow in a web", flow.peak, unit="N/mm")
    stress, title = von_mises(normal, flow.peak / web), "Upright and its panel, stress"
    thicker = max(box.flange, box.web)
    check_yield(
        sheet, "bracket.panel", title, stress, material=steel, thickness=thicker, case=flow.case
    )
    check_detail(
        sheet,
        "bracket.fatigue",
        "Upright, fatigue",
        moment.range / modulus + swing,
        category=toe_category(PLATE_CATEGORY, thicker),
        cycles=acting.cycles,
        case=flow.cycle,
    )
    check_detail(
        sheet,
        COLLAR_TOE,
        "Upright beside the collar's weld, fatigue",
        AT_COLLAR.on(sheet) * (_at_collar(sheet, jib, moment, loads.radial) / modulus + swing),
        category=toe_category(FILLET_TOE_CATEGORY, box.flange),
        cycles=acting.cycles,
        case=flow.cycle,
    )
    return flow


def _at_collar(sheet: Sheet, jib: Jib, moment: Load, radial: Load) -> float:
    """The range of the moment, at most. It lies just over a braced jib, or under a cantilever."""
    if jib.arm.tie:
        sheet.remark("The collar lies just over the jib, so it takes the greatest range of moment.")
        return moment.range
    title = "Level of the jib's underside, which the collar lies below"
    level = sheet.state("stops.highest", "z", title, jib.underside, unit="mm")
    return radial.range * level
