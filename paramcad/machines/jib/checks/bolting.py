"""The bolts of the wall brackets, and the plates that they bend."""

from dataclasses import replace
from typing import NamedTuple

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.machines.jib.checks.loads import Reactions, state_weight
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.machines.jib.geometry.stops import Impact
from paramcad.machines.jib.geometry.wall import SLEWING_RANGE, Bolting, rib_height
from paramcad.machines.jib.loads import INTO_STOP
from paramcad.mechanics.bolts import check_in_shear, check_preloaded
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_detail, check_yield
from paramcad.mechanics.welds import HOT_SPOT_CATEGORY
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import cos, largest, smallest, sqrt

STOP_SHARE = Factor("wall.stop_share", "k_e", "Share of its width, as a buffer stands aside", 0.75)
STRIP = "own choice. The bolt bends it as a cantilever of the length m"
MODEL = (
    "The four bolts beside a shelf take all its loads; the third row only keeps the lower plate "
    "flat. A moment pulls on two bolts, and the lower bracket tips about its ribs' feet. The loads "
    "turn with the jib, so the worst angle gives the root of the sum of two squares: of the "
    "tension with the jib straight out, and along the wall."
)


class Stop(NamedTuple):
    """What a run into a slewing stop does to the lower bracket."""

    gamma: float
    impact: Impact
    rise: float  # of the buffers, over the shelf
    bearing: float  # of their faces, from the jib's middle place

    @property
    def force(self) -> float:
        return self.gamma * self.impact.force


class BoltForces(NamedTuple):
    """On the worst bolt."""

    tension: Load
    shear: float
    shear_case: str
    unfactored: tuple[float, float]  # tension and shear, with a buffer's force and no side force


def _bolt_forces(
    sheet: Sheet,
    pivots: Pivots,
    loads: Reactions,
    bolting: Bolting,
    *,
    plate: float,
    torque: Load | None,
    stop: Stop,
) -> BoltForces:
    def let(key: str, symbol: str, title: str, formula: float, unit: str = "kN") -> float:
        return sheet.let(f"wall.bolt_{key}", symbol, title, formula, unit=unit)

    def offset(end: str, symbol: str, start: float) -> float:
        title, size = (
            f"From the {end} bearing's middle to its shelf's",
            abs(start + float(shelf) / 2),
        )
        return sheet.state(f"wall.{end}_offset", symbol, title, size, unit="mm")

    shelves, recall = bolting.shelves, sheet.recall
    shelf, gauge = recall("wall.shelf", shelves.thickness), recall("wall.gauge", bolting.gauge)
    span = recall("wall.bolt_span", bolting.span)
    sheet.remark(MODEL)
    reach = recall("wall.standoff", shelves.standoff) + plate
    reach = let("reach", "s_w", "From the slewing axis to the wall", reach, "mm")
    above = offset("upper", "e_u", pivots.upper.shelf_from(shelves.thickness))
    below = offset("lower", "e_l", pivots.lower.shelf_from(shelves.thickness))
    ribbed = shelf + gauge + recall("wall.rib_height", rib_height(shelves.standoff))
    ribbed = let("lever", "h_l", "From the lower bracket's top row to its ribs' feet", ribbed, "mm")
    title = "Tension in a bolt, for a unit force along the wall"
    turning = let("turning", "c_a", title, reach / (2 * span), "")
    title = "For one square to it, in the upper bracket: a quarter, and its moment"
    upper = let("upper_share", "c_u", title, 1 / 4 + above / (2 * (shelf + 2 * gauge)), "")
    title, lower = "And in the lower one, which is pressed on the wall", below / (2 * ribbed)
    if sheet.peek("slewing_angle") > SLEWING_RANGE:
        title, lower = "And in the lower one, with the jib turned back", 1 / 4 + lower
    lower = let("lower_share", "c_l", title, lower, "")

    def slewed(radial: float, side: float, square: float) -> float:
        return sqrt(
            (radial * square + side * turning) ** 2 + (radial * turning + side * square) ** 2
        )

    def in_lower(radial: float, side: float, axial: float) -> float:
        return slewed(radial, side, lower) + axial * reach / (2 * ribbed)

    def sheared(level: float, axial: float, twisting: float) -> float:
        return sqrt((level / 4) ** 2 + (axial / 4 + twisting / (2 * span)) ** 2)

    radial, side, axial = loads.radial, loads.sideways, loads.axial
    formula = slewed(radial.peak, side.peak, upper) + (torque.peak / (2 * span) if torque else 0)
    on_upper = let("upper", "F_tu", "Tension in an upper bolt", formula)
    on_lower = let("lower", "F_tl", "In a lower one", in_lower(radial.peak, side.peak, axial.peak))
    gamma, hanging = stop.gamma, recall("stops.hanging", loads.characteristic[0])
    weight = state_weight(sheet, loads)
    rise = sheet.state("wall.stop_rise", "e_p", "From the shelf to a buffer", stop.rise, unit="mm")
    couple = recall("stops.radius", stop.impact.radius) / (2 * span) + rise / (2 * ribbed)
    formula = in_lower(gamma * hanging, side.peak, gamma * weight)
    formula += recall("stops.design_force", stop.force) * couple
    title = "At a slewing stop, where the buffer and the bearing form a couple"
    stopped = let("stopped", "F_ts", title, formula)
    peak = let("tension", "F_t", "Tension in a bolt", largest(on_upper, on_lower, stopped))
    title = "Range of the radial load, with the jib's weight"
    swing = let("load_range", "Delta_R_b", title, radial.range)
    formula = slewed(swing, side.range, upper) + (torque.range / (2 * span) if torque else 0)
    formula = largest(formula, in_lower(swing, side.range, axial.range))
    swing = let("range", "Delta_F_t", "Range of the tension, from no load", formula)
    along = let("level", "R_h", "Level force on a bracket", sqrt(radial.peak**2 + side.peak**2))
    formula = sheared(along, axial.peak, along * largest(above, below))
    lifting = let("lift_shear", "F_vl", "Shear in a bolt, with the jib along the wall", formula)
    push = recall("stops.design_force", stop.force)
    title = "Level force at a slewing stop, with half of the buffer's"
    along = let("stop_level", "R_s", title, gamma * hanging + push / 2 + side.peak)
    askew = abs(cos(recall("stops.bearing", stop.bearing)))
    formula = sheared(along, gamma * weight, along * below + push * askew * rise)
    twisted = let("stop_shear", "F_vs", "Shear then, as the buffer twists the plate", formula)
    shear = let("shear", "F_v", "Shear in a bolt", largest(lifting, twisted))
    case = INTO_STOP if stopped > max(on_upper, on_lower) else radial.case
    push = stop.impact.force
    along = hanging + push / 2
    unfactored = (
        max(slewed(hanging, 0, upper), in_lower(hanging, 0, weight) + push * couple),
        max(
            sheared(hanging, weight, hanging * max(above, below)),
            sheared(along, weight, along * below + push * askew * rise),
        ),
    )
    return BoltForces(
        replace(radial, range=swing, peak=peak, case=case),
        shear,
        INTO_STOP if twisted > lifting else radial.case,
        (float(unfactored[0]), float(unfactored[1])),
    )


def check_bolts(sheet: Sheet, bolt: Bolt, forces: BoltForces, *, clamped: bool) -> None:
    tension, shear, case = forces.tension.peak, forces.shear, forces.tension.case
    pried, title = sheet.given("wall.prying", "k_p") * tension, "Wall bolts, tension and shear"
    check_in_shear(sheet, "wall.bolt_stress", title, bolt, tension=pried, shear=shear, case=case)
    title = "Wall bolts keep the joint closed"
    check_preloaded(sheet, "wall.bolt_preload", title, bolt, tension=pried, case=case)
    sheet.remark("A closed joint spares its bolts most of the range: their fatigue is not checked.")
    if not clamped:
        sheet.remark(
            "A moment presses one side of a plate as much as it lifts the other, so it costs no "
            "friction. A pull square to the wall does: at the worst angle it adds the root below."
        )
        tension, shear = 0, shear * sqrt(1 + sheet.given("safety.bolt_slip", "mu") ** 2)
    title, case = "Wall bolts do not slip", forces.shear_case
    check_preloaded(sheet, "wall.bolt_slip", title, bolt, tension=tension, shear=shear, case=case)


def size_plate(
    sheet: Sheet,
    pivots: Pivots,
    loads: Reactions,
    bolting: Bolting,
    *,
    torque: Load | None,
    stop: Stop,
    clamped: float,
    steel: Material,
    cycles: float,
) -> tuple[float, BoltForces]:
    """It lengthens the bolts' lever. The counter plates of a clamp or a wall are as thick.

    `clamped` is the width of a column that they clamp.
    """
    span = sheet.recall("wall.bolt_span", bolting.span)
    lever = max(bolting.gauge, (bolting.span - float(clamped)) / 2 if clamped else 0)
    title = "From the bolt to the weld, or to the column"
    lever = sheet.state("wall.plate_lever", "m", title, lever, unit="mm")
    title, width = "Width of plate that takes one bolt", smallest(span / 2, 4 * lever)
    width = sheet.let("wall.plate_width", "b_e", title, width, unit="mm", basis=STRIP)
    whole = sheet.state("wall.plate_size", "b_w", "Width of a wall plate", bolting.width, unit="mm")
    title, bearing = "Width of plate that takes a buffer's force", STOP_SHARE.on(sheet) * whole
    bearing = sheet.let("wall.stop_width", "b_p", title, bearing, unit="mm")

    def step(sheet: Sheet, plate: float) -> tuple[float, BoltForces]:
        def check(id: str, title: str, stress: float, case: str) -> None:
            check_yield(sheet, id, title, stress, material=steel, thickness=plate, case=case)

        forces = _bolt_forces(sheet, pivots, loads, bolting, plate=plate, torque=torque, stop=stop)
        force = sheet.recall("stops.design_force", stop.force)
        stress = 6 * force * sheet.recall("wall.stop_rise", stop.rise) / (bearing * plate**2)
        check("wall.plate_stop", "Lower wall plate, under a buffer", stress, INTO_STOP)
        pull = forces.tension
        if clamped:
            grip = forces.shear / sheet.given("safety.bolt_slip", "mu")
            pull = replace(pull, peak=pull.peak + grip)
        bending = pull * (6 * lever / (width * plate**2))
        check("wall.plate_static", "Wall plate", bending.peak, bending.case)
        sheet.remark("No rest on the wall is counted on, so its bending reverses as the jib slews.")
        check_detail(
            sheet,
            "wall.plate_fatigue",
            "Wall plate, fatigue",
            2 * bending.range,
            category=toe_category(HOT_SPOT_CATEGORY, plate),
            cycles=cycles,
            case=bending.cycle,
        )
        return float(plate), forces

    return sheet.least("wall.plate", "t_p", plates(sheet, 10), step, main=True)
