"""The two wall brackets and their bolts, with the jib at every slewing angle.

Each is a wall plate with a shelf that holds a bearing. The lower one has two ribs under its shelf.
"""

import math
from dataclasses import replace

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.components.runway.checks.loads import tabulate_loads
from paramcad.components.runway.loads import BuildingLoad
from paramcad.machines.jib.checks.bolting import BoltForces, Stop, check_bolts, size_plate
from paramcad.machines.jib.checks.collar import GAMMA, size_holder, stop_level
from paramcad.machines.jib.checks.loads import Reactions
from paramcad.machines.jib.checks.shelves import size_shelves
from paramcad.machines.jib.geometry.drive import Train
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.machines.jib.geometry.stops import Collar, least_standoff
from paramcad.machines.jib.geometry.upright import Box
from paramcad.machines.jib.geometry.wall import SLEWING_RANGE, Bolting, Wall, edge_of
from paramcad.mechanics.bolts import bolts_from, tapped_depth, tapped_lengths
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import plates, round_up
from paramcad.worksheet import Sheet
from paramcad.worksheet.record import longest

THICKNESSES = {
    "steel_column": 20.0,
    "column_clamp": 400.0,
    "weld_plate": 0.0,
    "through_wall": 300.0,
}
COLUMNS = {"steel_column": 300.0, "column_clamp": 400.0}  # mm wide
ASSUMED = "assumed: give the real one"
HOLE_EDGE = 1.2  # holes, from a bolt to the edge of the column's flange, at least (from memory)
EDGES = f"two edges of {HOLE_EDGE} holes"
BESIDE_WEB = 90.0  # mm between two washers, for the column's web with its fillets
BESIDE_JIB = 25.0  # mm
PAST_CORNER = (
    f"half the jib's width and {BESIDE_JIB:g} mm, less half the pillar's or the wall plate's width "
    "times cos(α_s / 2), all over sin(α_s / 2)"
)


def size_wall(
    sheet: Sheet,
    pivots: Pivots,
    loads: Reactions,
    *,
    force: Load,
    train: Train | None,
    jib: Jib,
    collar: Collar,
    pillar: Box | None,
    steel: Material,
    cycles: float,
) -> tuple[Wall, tuple[BuildingLoad, ...]]:
    sheet.chapter("Wall brackets", "use larger bolts or set them further apart, or leave them open")
    mounting = sheet.named("mounting", main=True)
    column = COLUMNS.get(mounting, 0.0)
    column = column and sheet.given("wall.column_width", "b_c", column, ASSUMED, main=True)
    column = pillar.width if pillar else column
    clamped = column if mounting == "column_clamp" else 0.0
    title, basis = (
        "Range of a bracket's load",
        "from the trolley, and from the jib's weight as it slews",
    )
    swing = sheet.let("wall.load_range", "Delta_R_w", title, force.range, unit="kN", basis=basis)
    force = replace(force, range=swing)
    size = max(pivots.upper.size, pivots.lower.size)
    inner = max(
        ("to the upright's corner", collar.swept),
        ("to the housing, with air", size / 2 + 10),
        *[("to the guard or the stool", max(train.guard_radius, train.legs + 30))] if train else (),
        key=lambda length: length[1],
    )
    torque = train.torque.peak if train else 0

    def step(sheet: Sheet, bolt: Bolt) -> tuple[Wall, tuple[BuildingLoad, ...]]:
        end = bolt.washer_thickness + bolt.nut + 4 * bolt.pitch
        needed = longest(
            {inner[0]: inner[1], "washer, nut and four threads": end, "air": 10},
            {"half the hoist's width": jib.arm.carriage.trolley.width / 2, "air": BESIDE_JIB},
            least_standoff(collar),
        )
        usual = max(sum(needed.values()), _past_corner(jib, collar.angle, column))
        standoff = sheet.given(
            "wall.standoff", "s", round_up(usual, 10), "the least that clears", main=True
        )
        sheet.clearance(
            "wall.clearance",
            "The jib and the hoist clear the wall's bolts",
            needed,
            {"s": standoff},
        )
        span = _bolt_span(sheet, bolt, mounting, column=column, pillar=pillar, standoff=standoff)
        shelves = size_shelves(
            sheet,
            pivots,
            loads,
            force=force,
            train=train,
            standoff=standoff,
            bolts=(bolt, span),
            steel=steel,
            cycles=cycles,
        )
        bolting = Bolting(bolt, float(span), shelves)
        if collar.angle > SLEWING_RANGE:
            past = {PAST_CORNER: _past_corner(jib, collar.angle, max(column, bolting.width))}
            title = "The jib clears the pillar's corners"
            sheet.clearance("wall.corner", title, past, {"s": standoff})
        shelf = -pivots.lower.shelf_from(shelves.thickness)  # the level of its upper face
        floor = max(shelf + bolting.gauge + bolt.washer / 2, pivots.lower.arm)
        level = stop_level(sheet, collar, jib, floor)
        buffers = size_holder(sheet, collar, bolting, level=level, steel=steel)
        stop = Stop(sheet.given(GAMMA, "gamma_C"), collar.impact, level - shelf, collar.bearing)
        plate, forces = size_plate(
            sheet,
            pivots,
            loads,
            bolting,
            torque=train.torque if train else None,
            stop=stop,
            clamped=clamped,
            steel=steel,
            cycles=cycles,
        )
        check_bolts(sheet, bolt, forces, clamped=bool(clamped))
        thickness = 0.0  # a pillar's pads are sized with it
        if not pillar:
            default = THICKNESSES[mounting] or plates(sheet, tapped_depth(bolt))[0]
            thickness = sheet.given("wall.thickness", "t_b", default, ASSUMED)
        if mounting == "weld_plate":
            sheet.clearance(
                "wall.thread",
                "The weld plates hold the bolts' thread",
                tapped_lengths(bolt),
                {"t_b": thickness},
            )
        on_wall = _on_the_building(
            loads, reach=float(standoff + plate), torque=float(torque), bolt=forces, stop=stop
        )
        return Wall(
            mounting=mounting,
            thickness=float(thickness),
            column_width=float(column),
            bolting=bolting,
            plate=plate,
            buffers=buffers,
            tension=float(forces.tension.peak),
        ), on_wall

    return sheet.pick("wall.bolt", bolts_from(sheet, 12), step, main=True)


def _past_corner(jib: Jib, angle: float, width: float) -> float:
    """The standoff at which a jib that turns beyond a quarter clears a face so wide."""
    if angle <= SLEWING_RANGE:
        return 0.0
    half = jib.arm.section.width / 2 + BESIDE_JIB
    return (half - float(width) / 2 * math.cos(angle / 2)) / math.sin(angle / 2)


def _bolt_span(
    sheet: Sheet, bolt: Bolt, mounting: str, *, column: float, pillar: Box | None, standoff: float
) -> float:
    """A clamp's rods pass the column, bolts go through its flange, and screws end in a pillar."""
    narrowest = {"washer": bolt.washer, "a web with its fillets": BESIDE_WEB}
    span, edges = round_up(1.4 * standoff, 10), {EDGES: 2 * HOLE_EDGE * bolt.clearance}
    if pillar:
        edges = longest(
            {"two edges": 2 * edge_of(bolt)},
            {"webs and ledges": pillar.width - pillar.inside[1], "two screws": 2 * bolt.diameter},
        )
    if mounting == "column_clamp":
        narrowest = longest(narrowest, {"b_c": float(column), "rod": bolt.diameter, "air": 10})
    elif column:
        span = min(span, (float(column) - sum(edges.values())) // 10 * 10)
    span = max(span, round_up(sum(narrowest.values()), 10))
    span = sheet.given(
        "wall.bolt_span", "b", span, "about 1.4 standoffs, as far as the column allows"
    )
    sheet.clearance(
        "wall.bolt_room", "The bolts clear the column or its web", narrowest, {"b": span}
    )
    if pillar:
        title, advice = "The screws fit between the pillar's webs", "use a wider pillar"
        sheet.clearance(
            "wall.column_width", title, {"b": span} | edges, {"b_p": column}, advice=advice
        )
    elif mounting == "steel_column":
        advice = "give the column's width, or use another mounting or a greater bearing spacing"
        title = "The bolts fit on the column's flange"
        sheet.clearance(
            "wall.column_width", title, {"b": span} | edges, {"b_c": column}, advice=advice
        )
    return span


def _on_the_building(
    loads: Reactions, *, reach: float, torque: float, bolt: BoltForces, stop: Stop
) -> tuple[BuildingLoad, ...]:
    radial, axial = map(float, loads.characteristic)
    design = math.hypot(loads.radial.peak, loads.sideways.peak)
    rows = (
        ("Each bracket, horizontally in the jib's direction", radial, design, "kN"),
        ("Lower bracket, downwards", axial, float(loads.axial.peak), "kN"),
        (
            "Lower bracket, moment of that about the wall",
            axial * reach,
            float(loads.axial.peak) * reach,
            "kN*m",
        ),
        (
            "Each bracket, moment about the vertical, jib along the wall",
            radial * reach,
            design * reach + torque,
            "kN*m",
        ),
        (
            "Lower bracket, further moment about the vertical, at a slewing stop",
            stop.impact.torque,
            float(stop.gamma) * stop.impact.torque,
            "kN*m",
        ),
        ("One bolt, tension before prying", bolt.unfactored[0], float(bolt.tension.peak), "kN"),
        ("One bolt, shear", bolt.unfactored[1], float(bolt.shear), "kN"),
    )
    return tuple(BuildingLoad(*row) for row in rows)


def tabulate_wall_loads(sheet: Sheet, loads: tuple[BuildingLoad, ...]) -> None:
    sheet.chapter("Loads on the building")
    tabulate_loads(sheet, loads, ("wall.pull", "R_h"), ("wall.weight", "V_d"))
    sheet.remark(
        "The upper bracket is pulled towards the hook, and the lower one is pushed from it. "
        "Characteristic values hold the rated load and own weight, with no dynamic factor and no "
        "side force. The weight of the brackets and of a slewing drive, which the bill of "
        "materials gives, comes on top."
    )
    sheet.remark(
        "In the symbols of the chapter on the wall brackets, the rows are R_k and R_h; V_k and "
        "V_d; each of those times s_w, with a drive's torque; F_i r_p and T_p; and F_t and F_v. A "
        "bolt's characteristic forces are by the same formulas, with R_k, V_k and the buffer's F_i."
    )
    sheet.not_checked("The wall or the column, and the welds of weld plates to it")
