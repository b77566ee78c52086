"""The cage's rails' feet, and the plates over the buffers."""

from paramcad.catalog.blanks import PLATES, next_flat, next_size
from paramcad.catalog.sections import HollowSection
from paramcad.machines.lift.checks.buffer import Buffers
from paramcad.machines.lift.checks.lines import state_size
from paramcad.machines.lift.geometry.cage import STRUCK_WALL, Cage
from paramcad.machines.lift.loads import ON_BUFFERS
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.members import Service, across_webs
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import allowable, check_welded_plate, check_yield
from paramcad.mechanics.stress import patch_moment
from paramcad.mechanics.welds import HOT_SPOT, WITH_BENDING
from paramcad.model.machining import ALLOWANCE
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

BENT_WALL = Factor(
    "cage.struck_factor",
    "k_b",
    "Stress in a wall, which that plate bends as it sags, over the mean",
    4.2,
    "solid finite elements gave 4.0, in one cage",
)


def size_sole(sheet: Sheet, cage: Cage, wheel: Load, service: Service) -> float:
    """A rail's foot carries its head to the beam's webs. Both axles pass over it in a trip."""
    span, rail = cage.rail_beam.width - cage.rail_beam.wall, cage.carriage.wheels.rail
    title, made = "Between the rail beam's webs", "its width of {}, less one wall"
    span = state_size(sheet, "cage.sole_span", "l", title, span, made, cage.rail_beam.width)
    width, title = float(span) + 2 * cage.rail_height, "Length of foot that a wheel bends"
    made = "l, and twice the {} of the rail's head (own choice)"
    width = state_size(sheet, "cage.sole_width", "b", title, width, made, cage.rail_height)
    title = "Wheels that pass over it, two in a trip"
    cycles = sheet.let("cage.sole_cycles", "N_s", title, 2 * service.cycles, unit="")
    moment = wheel * (span / 4 - sheet.recall("cage.rail", rail) / 8)

    sheet.remark("A wheel's load is spread over the head's width, in the middle of that span.")

    def step(sheet: Sheet, sole: float) -> float:
        stock = _rail_stock(cage, float(sole))
        title, made = "Stock that sets its strength", "that t and the head's {} are milled from"
        state_size(sheet, "cage.sole_stock", "t_0", title, stock, made, cage.rail_height)
        stress, title = (
            moment * (6 / (width * sole**2)),
            "Foot of a rail, a simple span under its head",
        )
        check_welded_plate(
            sheet,
            "cage.sole",
            title,
            stress,
            material=service.material,
            thickness=stock,
            cycles=cycles,
        )
        return float(sole)

    return sheet.least("cage.sole", "t", plates(sheet, 8), step)


def _rail_stock(cage: Cage, sole: float) -> float:
    """The thickness of the flat or the plate that foot and head are milled from."""
    sides = across_webs(cage.rail_beam), sole + cage.rail_height + ALLOWANCE
    flat = next_flat(*sides)
    return flat[1] if flat else next_size(min(sides), PLATES)


def size_striker(sheet: Sheet, upright: HollowSection, buffers: Buffers, service: Service) -> float:
    """It spans the upright's narrow way. A wider buffer is covered by an overhang."""
    diameter, title = buffers.row.diameter, "The buffer's middle is under the upright"
    sheet.clearance(
        "cage.buffer_room",
        title,
        {"half the buffer": diameter / 2},
        {"the upright's narrow side": upright.width},
    )
    overhang = max(0.0, diameter - upright.width)
    spanning = patch_moment(upright.width, min(diameter, upright.width) / 2)
    jutting = overhang**2 / (2 * diameter * upright.height)
    both = f"the greater of {spanning:.4g} and {jutting:.4g}: " if sheet.record else ""
    share = state_size(
        sheet,
        "cage.striker_share",
        "k",
        "Moment per length in its plate, over the force",
        max(spanning, jutting),
        both + "((1 + ν) ln(2 l/(π r)) + 1)/(4π) with ν = 0.3, of a long plate that spans the "
        "upright's l = {} under a round patch of r = {}, which is the buffer or as much as fits; "
        "and c²/(2 D h), where the buffer is D = {} across and the upright h = {} long, and the "
        "one overhangs the other by c = {}",
        *(upright.width, min(diameter, upright.width) / 2, diameter, upright.height, overhang),
        unit="",
    )

    sheet.remark("That plate takes the buffer's whole force, without the relief of a rare case.")

    def step(sheet: Sheet, plate: float) -> float:
        stress, title = 6 * share * buffers.force / plate**2, "Plate over a buffer"
        check_yield(
            sheet,
            "cage.striker_bending",
            title,
            stress,
            material=service.material,
            thickness=plate,
            case=ON_BUFFERS,
        )
        return float(plate)

    plate = sheet.least("cage.striker", "t", plates(sheet, 8), step)
    _check_struck_walls(sheet, upright, buffers, service)
    return plate


def _check_struck_walls(
    sheet: Sheet, upright: HollowSection, buffers: Buffers, service: Service
) -> None:
    sizes = buffers.row.diameter, upright.height, upright.wall
    area, title = 2 * min(sizes[:2]) * upright.wall, "The upright's long walls, over the buffer"
    made = "two, each as long as the lesser of the buffer's {} and the upright's {}, and {} thick"
    area = state_size(sheet, "cage.struck_area", "A", title, area, made, *sizes, unit="cm**2")
    sheet.check(
        STRUCK_WALL,
        "Upright, where it stands on that plate",
        BENT_WALL.on(sheet) * buffers.force / area,
        WITH_BENDING * allowable(sheet, service.material, upright.wall),
        rule=HOT_SPOT,
        case=ON_BUFFERS,
    )
