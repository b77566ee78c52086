"""The ties that hold a lift's columns to the wall."""

from dataclasses import dataclass

from paramcad.calc import buckling
from paramcad.calc.welds import box_line_force
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.sections import HollowSection, ISection
from paramcad.sizing.bolting import bolts_from, check_preloaded
from paramcad.sizing.buckling import CURVES, reduction_for
from paramcad.sizing.lift.cage import Cage
from paramcad.sizing.members import Service
from paramcad.sizing.series import plates
from paramcad.sizing.strength import Load, allowable, elastic_modulus, yield_strength
from paramcad.sizing.welding import size_fillet
from paramcad.worksheet import Sheet

TO_WALL = 100.0  # mm, from the rails' tips
BRACING = 0.02  # of a column's force, that a tie must hold
SWAY = 1.2  # buckling length over true length
SPLAY = 0.6  # of a tie's length, between its two legs at the wall


@dataclass(frozen=True)
class Ties:
    section: HollowSection
    bolt: Bolt
    plate: float
    weld: float
    pitch: float
    length: float  # from a column's middle to the wall
    forces: tuple[float, float]  # peak: square to the wall, and along it


def size_ties(
    sheet: Sheet,
    cage: Cage,
    column: ISection,
    guided: tuple[float, float],
    thrust: float,
    pitch: float,
    service: Service,
) -> Ties:
    """A strut runs square to the wall, and a second leg splays outwards from it."""
    sheet.chapter("Ties to the wall", "use a heavier section, or leave it open")
    steel = service.material
    length = sheet.state(
        "tower.tie_length", "l", "From a column to the wall", cage.half_length + TO_WALL, "mm"
    )
    along = sheet.let(
        "tower.tie_along",
        "F_x",
        "Force along the wall",
        service.factor * guided[1] + BRACING * thrust,
        "kN",
    )
    square = sheet.let(
        "tower.tie_square",
        "F_y",
        "Force square to the wall",
        service.factor * guided[0] + BRACING * thrust,
        "kN",
    )
    arm = sheet.state(
        "tower.tie_arm",
        "a",
        "From the column to where the legs meet",
        column.width / 2 + 0.4 * column.flat_web,
        "mm",
    )
    force = square + along / SPLAY

    def step(sheet: Sheet, section: HollowSection) -> Ties:
        sheet.room(
            "tower.tie_room",
            "The tie fits between the flanges",
            section.width + 10,
            column.flat_web,
        )
        figure = sheet.figures("tower.tie_", section)
        area, side = figure("A", "Its area", "area"), figure("b", "Its side", "width")
        inertia = figure("I", "Its second moment of area", "inertia_z")
        critical = buckling.euler_force(elastic_modulus(sheet, steel), inertia, SWAY * length)
        resistance = area * yield_strength(sheet, steel, section.wall)
        reduction = reduction_for(sheet, "tower.tie", "z", "c", resistance, critical)
        modulus = figure("W", "Its section modulus", "modulus_z")
        stress = force / (reduction * area) + along * arm / modulus
        sheet.check(
            "tower.tie_stress",
            "Tie, buckling with bending",
            stress,
            allowable(sheet, steel, section.wall),
            "MPa",
            CURVES,
        )
        line = Load(
            box_line_force(side, side, guided[1], guided[0]),
            box_line_force(side, side, along, force),
        )
        weld = size_fillet(
            sheet, "tower.tie_weld", "Welds of a tie", steel, section.wall, line, service.cycles
        )

        def bolted(sheet: Sheet, bolt: Bolt) -> Bolt:
            sheet.room(
                "tower.tie_bolt_room",
                "Its bolts fit on the web",
                2 * bolt.washer + 4,
                column.flat_web,
            )
            check_preloaded(sheet, "tower.tie_bolts", "Bolts of a tie", bolt, force / 4, along / 4)
            return bolt

        bolt = sheet.pick("tower.tie_bolt", bolts_from(sheet, 10), bolted)
        return Ties(
            section,
            bolt,
            plates(sheet, bolt.diameter)[0],
            weld,
            float(pitch),
            float(length),
            (float(force), float(along)),
        )

    rows = sheet.catalog.by_mass(HollowSection)
    squares = [
        row
        for row in rows
        if row.height == row.width and row.wall >= 4 and row.width + 10 <= column.flat_web
    ]
    return sheet.pick("tower.tie", squares or rows[:1], step)
