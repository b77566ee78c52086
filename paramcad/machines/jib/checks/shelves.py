"""The wall brackets' shelves, with what holds the bearings, and the lower one's two ribs."""

from dataclasses import replace
from functools import partial

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.jib import FlangeUnit
from paramcad.catalog.materials import Material
from paramcad.machines.jib.checks.loads import Reactions, resultant
from paramcad.machines.jib.geometry.drive import Train
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.machines.jib.geometry.wall import (
    SHELF_EDGE,
    Shelves,
    edge_of,
    gauge_of,
    rib_height,
    rib_place,
)
from paramcad.mechanics.bolts import check_in_shear
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import PLATE_CATEGORY, YIELD, allowable, check_detail, check_yield
from paramcad.mechanics.stress import von_mises
from paramcad.mechanics.welds import size_groove
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

WALL_PLATE_CHECKS = "wall.plate_static", "wall.plate_fatigue", "wall.plate_stop"
BESIDE_HOLE = Factor(
    "wall.hole_factor", "k_o", "Greatest stress round a loaded hole, over the mean on its width", 3
)
LOWER_ROW = Factor("wall.row_share", "k_3", "Share of the third row of bolts, at most", 1 / 3)
TOE = Factor(
    "wall.toe_factor", "k_h", "Hot spot over mean stress, where bolts pull on a plate", 1.5
)


def size_shelves(
    sheet: Sheet,
    pivots: Pivots,
    loads: Reactions,
    *,
    force: Load,
    train: Train | None,
    standoff: float,
    bolts: tuple[Bolt, float],
    steel: Material,
    cycles: float,
) -> Shelves:
    """`bolts` are those in the wall, with their span."""
    axial, upper, (bolt, span) = loads.axial, pivots.upper, bolts
    sizes = upper.size, pivots.lower.size
    size = sheet.state("wall.housing", "d_h", "Width of the smaller housing", min(sizes), unit="mm")
    sheet.remark(
        "The jib slews to both sides, so a moment about the vertical reverses and its range is "
        "doubled. One side's bolts take that moment over their span, and a quarter of the force."
    )
    moment = replace(force, range=2 * force.range) * standoff
    if train:
        moment += train.torque
    plain = resultant(loads.radial, loads.sideways)  # a chain's pull stays inside the bracket
    on_bolts = replace(plain, range=2 * plain.range) * (standoff / span) + plain / 4
    title = "Force of the bolts on one side"
    on_bolts = state_load(sheet, "wall.side_pull", "F_b", title, on_bolts, unit="kN")
    rib, rib_weld = _size_ribs(
        sheet, axial, on_bolts, standoff=standoff, bolt=bolt, steel=steel, cycles=cycles
    )
    rib_y = rib_place(bolt, float(span), pivots=pivots, rib=rib)
    width = max(span + edge_of(bolt), 2 * (rib_y + rib + SHELF_EDGE))
    gauge = gauge_of(bolt)
    spread = gauge + min(gauge, float(width - span) / 2)
    width = sheet.state("wall.shelf_width", "w", "Width of a shelf at the wall", width, unit="mm")
    title = "Of that, what takes the force of the bolts on one side"
    spread = sheet.state("wall.shelf_spread", "b_e", title, spread, unit="mm")
    between = sheet.state("wall.rib_span", "l_r", "Between the ribs", 2 * rib_y, unit="mm")
    lower = sheet.state(
        "wall.lower_housing", "d_l", "Width of the lower housing", sizes[1], unit="mm"
    )
    sheet.remark(
        "At a bearing, a strip of shelf as wide as the housing takes the moment, and half that "
        "width the force. The weight acts in the middle of such a strip, which spans the ribs "
        "and takes half of the moment to each; the weight bends it by l_r / 4. At the wall, the "
        "whole width w takes the force, its moment with s in the shelf's plane, and that with e."
    )

    if train:
        sheet.remark(
            "The chain's pull tilts the upper shelf with the lever h_c. The drive's torque adds to "
            "the moment in its plane, and over b to the bolts' force."
        )

    def step(sheet: Sheet, plate: float) -> Shelves:
        limit = allowable(sheet, steel, plate)
        thick = float(plate)
        offset = max(abs(each.shelf_from(thick) + thick / 2) for each in (upper, pivots.lower))
        offset = sheet.state(
            "wall.offset",
            "e",
            "From a bearing's middle to its shelf's",
            offset,
            unit="mm",
            basis="the greater of e_u and e_l, below",
        )
        tilting = force * offset
        if train:
            rise = train.level(upper, plate) - upper.shelf_from(plate) - plate / 2
            tilting += train.pull * sheet.state(
                "wall.chain_arm", "h_c", "From the shelf to the chain", rise, unit="mm"
            )
        bending = tilting * (6 / (size * plate**2))
        stress = bending.peak + force.peak / (size * plate / 2)
        sheet.check(
            "wall.shelf_bending", "Shelf at the bearing", stress, limit, rule=YIELD, case=force.case
        )
        at_root = moment * 6 / (plate * width**2) + force / (plate * width)
        at_root += tilting * 6 / (width * plate**2)
        stress = von_mises(at_root.peak, force.peak / (plate * width))
        sheet.check(
            "wall.shelf_root", "Shelf at the wall plate", stress, limit, rule=YIELD, case=force.case
        )
        category = toe_category(PLATE_CATEGORY, plate)
        check_detail(
            sheet,
            "wall.shelf_fatigue",
            "Shelf, fatigue",
            at_root.range,
            category=category,
            cycles=cycles,
            case=force.cycle,
        )
        weight = axial * (6 * (between / 4) / (lower * plate**2))
        weight += force * (3 * offset / (lower * plate**2))
        title, spanning = "Lower shelf between its ribs", weight + force / (lower * plate / 2)
        sheet.check("wall.shelf_weight", title, spanning.peak, limit, rule=YIELD, case=force.case)
        if pivots.lower.bolt:
            check_detail(
                sheet,
                "wall.shelf_weight_fatigue",
                f"{title}, fatigue",
                spanning.range,
                category=category,
                cycles=cycles,
                case=force.cycle,
            )
        through = partial(size_groove, sheet, material=steel, depth=float(plate) / 2, cycles=cycles)
        pulled = on_bolts + train.torque / span if train else on_bolts
        at_wall = (pulled / (spread * plate) + tilting * (6 / (width * plate**2))) * TOE.on(sheet)
        weld = through("wall.shelf_weld", "Welds of the shelves", at_wall, thickness=plate)
        _check_units(sheet, pivots, force, offset)
        housing = None
        if not upper.bolt:
            at_hole = force * (BESIDE_HOLE.on(sheet) / (size * plate)) + greatest(bending, weight)
            title = "Welds of the housings"
            housing = through("wall.housing_weld", title, at_hole, thickness=plate)
        return Shelves(
            standoff=float(standoff),
            width=float(width),
            thickness=float(plate),
            weld=_on_wall_plate(weld),
            housing_weld=housing,
            rib=rib,
            rib_y=rib_y,
            rib_weld=_on_wall_plate(rib_weld),
        )

    return sheet.least("wall.shelf", "t_s", plates(sheet, 10), step)


def _on_wall_plate(weld: Bead) -> Bead:
    """With the checks of its other toe."""
    return replace(weld, checks=(*weld.checks, *WALL_PLATE_CHECKS))


def _check_units(sheet: Sheet, pivots: Pivots, force: Load, offset: float) -> None:
    """The four bolts of each flange unit."""
    for end, pivot in (("upper", pivots.upper), ("lower", pivots.lower)):
        if isinstance(pivot.bearing, FlangeUnit) and pivot.bolt:
            pitch = sheet.figure(
                f"wall.{end}_pitch",
                "p",
                "Pitch of a flange unit's bolts",
                pivot.bearing,
                column="bolt_pitch",
            )
            title = f"The four bolts of the {end} flange unit"
            check_in_shear(
                sheet,
                f"wall.{end}_unit_bolts",
                title,
                pivot.bolt,
                tension=force.peak * offset / (2 * pitch),
                shear=force.peak / 4,
                case=force.case,
            )


def _size_ribs(
    sheet: Sheet,
    axial: Load,
    on_bolts: Load,
    *,
    standoff: float,
    bolt: Bolt,
    steel: Material,
    cycles: float,
) -> tuple[float, Bead]:
    sheet.remark(
        "Each of the two ribs takes half the weight at the lever s, on a modulus of t_r h_r² / 6. "
        "The third row of bolts pulls on a length of 2 g at their feet."
    )
    gauge = sheet.state("wall.gauge", "g", "From a bolt to a shelf", gauge_of(bolt), unit="mm")
    height = sheet.state(
        "wall.rib_height", "h_r", "Height of a rib", rib_height(standoff), unit="mm"
    )

    def step(sheet: Sheet, rib: float) -> tuple[float, Bead]:
        stress = von_mises(
            3 * axial.peak * standoff / (rib * height**2), axial.peak / (2 * rib * height)
        )
        check_yield(
            sheet,
            "wall.rib_stress",
            "Ribs of the lower bracket",
            stress,
            material=steel,
            thickness=rib,
            case=axial.case,
        )
        at_foot = axial * (3 * standoff / height**2) + on_bolts * (
            LOWER_ROW.on(sheet) / (2 * gauge)
        )
        return float(rib), size_groove(
            sheet,
            "wall.rib_weld",
            "Welds of the ribs",
            at_foot * (TOE.on(sheet) / rib),
            material=steel,
            depth=float(rib) / 2,
            thickness=rib,
            cycles=cycles,
        )

    return sheet.least("wall.rib", "t_r", plates(sheet, max(6, standoff / 25)), step)
