"""The hook, and the crosshead that carries it between the block's side plates."""

import math

from paramcad.catalog.fasteners import ShaftCirclip
from paramcad.catalog.materials import Material
from paramcad.catalog.ropes import HOOKS, DinHook, Hook
from paramcad.components.axle.checks import axle_diameters, check_plates
from paramcad.components.axle.geometry import Axle
from paramcad.components.bearing.checks import STATIC_RATING, circlip_for
from paramcad.components.hook_block.geometry import BACK, Crosshead, shank_hole
from paramcad.mechanics import stress
from paramcad.mechanics.fatigue import shoulder_bending
from paramcad.mechanics.load_cases import Load, greatest
from paramcad.mechanics.series import at_least, round_up
from paramcad.mechanics.shoulder import FIT
from paramcad.mechanics.strength import (
    RATING,
    YIELD,
    bar_for,
    check_pulsating,
    check_yield,
    tensile_strength,
)
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor, state_factor
from paramcad.worksheet.term import G

THREAD_ROOT, THREAD_NOTCH = 0.89, 2.8
HOLE_NOTCH = 1.5  # in fatigue
SHEAR_ARM = 0.45  # of a trunnion: on so short a pin, shear adds to the notch's stress
SHOULDER = 2.0  # the crosshead over its trunnion; a higher one adds little to the notch
FILLET = 0.04  # of the trunnion
LEAST_TRUNNION = 0.6  # of the hook's shank
LEDGE = 2.0  # mm of crosshead round the thrust bearing and round a trunnion
AT_REST = Factor(
    "hook.bearing_safety",
    "s_0h",
    "Static safety of that bearing",
    1.0,
    "own choice: it does not run, but is only turned by hand, and the peak load is taken",
)


def size_hook(sheet: Sheet, load: Load, group: str) -> Hook:
    """One of DIN 15400 is bought by its rating. Any other is proved as a curved bar."""
    safety, case = sheet.given("safety.static", "S"), load.case

    def step(sheet: Sheet, hook: Hook) -> Hook:
        figure = sheet.figures("hook.", hook)
        rating = figure("C_0", "Static rating of its thrust bearing", "bearing_static")
        needed = AT_REST.on(sheet) * load.peak
        sheet.check("hook.bearing", "Thrust bearing", needed, rating, rule=STATIC_RATING, case=case)
        if isinstance(hook, DinHook):
            column = hook.capacity_column(group)
            rated = sheet.figure(
                "hook.capacity", "m_H", f"Its capacity in {group}", hook, column=column
            )
            title, rule = "Hook, for its group", Rule("drive", "t", RATING)
            sheet.check("hook.capacity", title, load.working / G, rated, rule=rule)
            return hook
        depth = figure("h", "Depth of its section", "depth")
        seat = load * _seat_stress(sheet, hook, depth)
        limit = figure("f_y", "Its yield strength", "yield_strength") / safety
        tensile = figure("f_u", "Its tensile strength", "tensile")
        sheet.check("hook.static", "Hook, at its seat", seat.peak, limit, rule=YIELD, case=case)
        id, title = "hook.fatigue", "Hook, fatigue"
        check_pulsating(
            sheet, id, title, seat, notch=1, tensile=tensile, size=depth, machined=False
        )
        title, why = "Its thread's root, over its diameter", "about that of a metric thread"
        share = state_factor(sheet, "hook.root_share", "k_3", title, THREAD_ROOT, why)
        root = share * figure("d_t", "Its thread", "thread")
        shank = load / stress.round_area(root)
        sheet.check("hook.shank", "Hook, in its thread", shank.peak, limit, rule=YIELD, case=case)
        id, title = "hook.shank_fatigue", "Hook's thread, fatigue"
        notch = state_factor(sheet, "hook.notch", "K_f", "Its notch", THREAD_NOTCH, "own choice")
        check_pulsating(sheet, id, title, shank, notch=notch, tensile=tensile, size=root)
        return hook

    return sheet.pick("block.hook", sheet.catalog.preferred(HOOKS), step, main=True)


def _seat_stress(sheet: Sheet, hook: Hook, depth: float) -> float:
    figure, basis = sheet.figures("hook.", hook), "Winkler's curved bar"
    inner = figure("a", "Diameter of its seat", "seat") / 2
    width = figure("b", "Width of its section", "width")
    why = "the section is taken as a trapezium; own choice"
    back = state_factor(sheet, "hook.back", "k_b", "Width of its back, over that", BACK, why)
    section, area = (inner, depth, width, back * width), (1 + back) * width * depth / 2
    title, formula = "Radius of the centroid", stress.trapezium_centroid(*section)
    centroid = sheet.let("hook.centroid", "r_c", title, formula, unit="mm")
    title, formula = "Radius of the neutral fibre", stress.trapezium_neutral(*section)
    neutral = sheet.let("hook.neutral", "r_n", title, formula, unit="mm", basis=basis)
    formula = stress.hook_stress(1, area, inner=inner, centroid=centroid, neutral=neutral)
    title = "Stress at the seat for each newton"
    return sheet.let("hook.unit_stress", "k", title, formula, unit="1/mm**2")


def size_crosshead(sheet: Sheet, load: Load, hook: Hook, axle: Axle, cycles: float) -> Crosshead:
    steel = sheet.row("block.crosshead_material", Material)
    sheet.remark("The block swings into line with a side pull, so that bends none of its parts.")
    title, basis = "Thickness of the side plates", "as chosen for the block's axle"
    plate = sheet.state("block.plate", "t", title, axle.plate, unit="mm", basis=basis)
    span = axle.rack.span + axle.plate
    basis = f"the {axle.rack.span:g} mm clear between them, and one thickness"
    span = sheet.state("block.span", "l", "Between their middles", span, unit="mm", basis=basis)
    hole = shank_hole(hook)
    width = round_up(max(hook.bearing_outer + 2 * LEDGE, 2 * hole))
    title = "Width beside the hook's hole"
    basis = f"its flats are at least {width:g} mm wide, and the hole is {hole:g} mm"
    net = sheet.state("block.net_width", "b", title, width - hole, unit="mm", basis=basis)

    def check(
        sheet: Sheet, name: str, nominal: Load, *, size: float, notch: float, height: float
    ) -> None:
        """All of it is cut from one round bar, which holds the corners of its flats."""
        id, title = f"block.{name}_static", name.capitalize()
        bar = bar_for(round_up(math.hypot(width, height)))
        check_yield(sheet, id, title, nominal.peak, material=steel, thickness=bar, case=load.case)
        id, title = f"block.{name}_fatigue", f"{title}, fatigue"
        tensile = tensile_strength(sheet, steel, bar)
        check_pulsating(sheet, id, title, nominal, notch=notch, tensile=tensile, size=size)

    def fillet_of(size: float) -> float:
        room = (axle.rack.span - hook.bearing_outer) // 2
        return max(1.0, min(round(FILLET * float(size)), room))

    def size_height(sheet: Sheet, trunnion: float) -> float:
        ledges = 2 * max(LEDGE, fillet_of(trunnion) + 1)
        needed = {"the trunnion": trunnion, "its fillet and a ledge of 1 mm, on both sides": ledges}
        title, why = "Notch factor of the hook's hole", "in fatigue; own choice"
        notch = state_factor(sheet, "block.hole_notch", "K_f", title, HOLE_NOTCH, why)

        def step(sheet: Sheet, height: float) -> float:
            title = "The trunnion fits the crosshead"
            sheet.clearance("block.trunnion_room", title, needed, {"its height": height})
            bending = load * (span / 4) / (net * height**2 / 6)
            check(sheet, "crosshead", bending, size=height, notch=notch, height=height)
            return float(height)

        least = round_up(trunnion + ledges, 5)
        return sheet.least("block.crosshead", "h", (least + 5 * n for n in range(40)), step)

    def trunnion_step(sheet: Sheet, size: float) -> tuple[float, float]:
        check_plates(
            sheet,
            "block.plate",
            load,
            material=axle.plate_material,
            hole=size,
            thickness=plate,
            cycles=cycles,
            tapped=False,
        )
        height = size_height(sheet, float(size))
        title, basis = (
            "Fillet of the trunnion",
            "on the crosshead's sheet; the plate stands beyond it",
        )
        fillet = sheet.state(
            "block.trunnion_fillet", "r_f", title, fillet_of(size), unit="mm", basis=basis
        )
        bending = (plate + fillet) / (2 * stress.round_modulus(size))  # from the plate's far face
        nominal = load * stress.von_mises(bending, 1 / (2 * stress.round_area(size)))
        formula = shoulder_bending(size, SHOULDER * size, fillet)
        title = "Its notch factor, for a shoulder of two diameters"
        notch = sheet.let("block.trunnion_notch", "K_t", title, formula, unit="", basis=FIT)
        title = "Arm that stands for its shear, in diameters"
        why = (
            "own choice for so short a pin. The greater counts: half the load at the plate's "
            "middle with this arm added, or at the plate's far face with the plain shear"
        )
        short = state_factor(sheet, "block.shear_arm", "k_v", title, SHEAR_ARM, why)
        lever = (plate / 2 + fillet + short * size) / (2 * stress.round_modulus(size))
        worst = greatest(nominal, load * lever)
        check(sheet, "trunnion", worst, size=size, notch=notch, height=height)
        return float(size), height

    sizes = at_least(LEAST_TRUNNION * hook.shank, axle_diameters(sheet))
    trunnion, height = sheet.least("block.trunnion", "d_t", sizes, trunnion_step)
    circlip = circlip_for(sheet, "block.trunnion", ShaftCirclip, trunnion)
    return Crosshead(height, width, trunnion, fillet_of(trunnion), circlip=circlip, material=steel)
