"""The tower: two columns with their guide rails and joints, and what is fixed to them.

The columns' webs lie along X. Heights are in the winch's coordinates.
"""

import math
from dataclasses import dataclass
from itertools import product

from paramcad import units
from paramcad.calc import buckling
from paramcad.calc.beams import travelling_moment
from paramcad.calc.term import G
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import Buffer, LimitSwitch
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.sizing.bolting import bolts_from, check_in_shear, check_preloaded, tapped_depth
from paramcad.sizing.buckling import CURVES, reduction_for
from paramcad.sizing.lift.buffer import size_buffer
from paramcad.sizing.lift.cage import Cage
from paramcad.sizing.lift.caps import Cap, size_cap
from paramcad.sizing.lift.ties import SPLAY, Ties, size_ties
from paramcad.sizing.members import Service
from paramcad.sizing.series import plates, up
from paramcad.sizing.strength import (
    PLATE_CATEGORY,
    allowable,
    check_detail,
    check_yield,
    elastic_modulus,
    yield_strength,
)
from paramcad.sizing.winch.whole import Winch
from paramcad.worksheet import Sheet

RUN_BY = 100.0  # mm, from a landing to the buffers or the end stops
TIE_PITCHES = (1800.0, 1400.0, 1000.0, 800.0)  # mm
RAIL_PITCH = 900.0  # mm, of the guide rails' bolts, at most


@dataclass(frozen=True)
class Tower:
    column: ISection
    cap: Cap
    bolt: Bolt
    plate: float  # of caps, splices and feet
    rail_bolt: Bolt
    ties: Ties
    buffer: Buffer
    switch: LimitSwitch
    floor: float  # of the pit
    top: float
    pieces: int
    thrust: float  # peak, under a column
    material: Material

    @property
    def joints(self) -> list[float]:
        """The heights of the foot, the splices and the top."""
        height = self.top - self.floor
        lower = [self.floor + round(height * n / self.pieces) for n in range(self.pieces)]
        return [*lower, self.top]


def rail_width(bolt: Bolt) -> float:
    return up(2 * bolt.diameter, 5)


def bolt_spots(column: ISection, bolt: Bolt) -> tuple[float, float]:
    """Of an end plate's bolts, between the flanges: x and y from the column's middle."""
    edge = bolt.washer / 2 + 3
    return math.floor(
        column.height / 2 - column.flange - column.slope * column.width - edge - 4
    ), math.floor(column.width / 2 - edge)


def columns_for(sheet: Sheet, cage: Cage) -> list[ISection]:
    """Those whose flange holds both guide rails, the lightest first."""
    needed = cage.guides.wheel.diameter + 2 + 2 * rail_width(cage.guides.bolt)
    rows = sheet.catalog.by_mass(ISection)
    wide = [
        row for row in rows if not row.slope and needed <= row.width and row.height <= 2 * row.width
    ]
    return list(sheet.rows("tower.column", wide or rows[-1:]))


def size_tower(sheet: Sheet, winch: Winch, cage: Cage, mass: float, service: Service) -> Tower:
    frame, lifting = winch.frame, winch.lifting
    buffer, striking = size_buffer(sheet, mass, lifting.drive.speed)
    lever = [side - winch.falls.lower_y for side in frame.sides]
    on_caps = [[frame.reactions[side][foot] for side in (0, 1)] for foot in (0, 1)]
    cap = size_cap(sheet, winch, on_caps, lever, service)

    sheet.chapter("Columns", "use a heavier section or closer ties, or leave them open")
    floor = math.floor(
        -winch.headroom - cage.axle - lifting.lift + cage.bottom - RUN_BY - buffer.height
    )
    height = sheet.state(
        "tower.height",
        "H_t",
        "From the pit to the head frame",
        -frame.underside - cap.section.height - floor,
        "mm",
    )
    basis = "from the head frame's long beams"
    force = sheet.state(
        "tower.head_force", "N_h", "Load on the heavier column", max(map(sum, on_caps)), "kN", basis
    )
    moment = max(abs(sum(r * y for r, y in zip(each, lever, strict=True))) for each in on_caps)
    moment = sheet.state(
        "tower.head_moment", "M_h", "Moment on a column's top", moment, "kN*m", basis
    )
    guides = cage.guides
    radial, axial = (
        sheet.recall("cage.guide_radial", guides.radial),
        sheet.recall("cage.guide_axial", guides.axial),
    )

    def step(sheet: Sheet, option: tuple[float, ISection]) -> Tower:
        pitch = sheet.given("tower.tie_pitch", "l_t", option[0], "the widest that passes")
        column = sheet.row("tower.column", ISection, option[1], main=True)
        figure = sheet.figures("tower.column_", column)
        area, strong, weak = (
            figure("A", "Area", "area"),
            figure("W_y", "Section modulus", "modulus_y"),
            figure("W_z", "The same, sideways", "modulus_z"),
        )
        own = 1.3 * figure("m_l", "Mass per length; rails and ties add 30 %", "mass") * height * G
        offset = sheet.state(
            "tower.offset",
            "e",
            "From the cap beam to the column's middle",
            abs(cage.track + column.height / 2 - frame.feet[1]),
            "mm",
        )
        # The wheels run beside the column's middle, so one flange takes their whole force.
        flange = sheet.let(
            "tower.flange_moment",
            "M_f",
            "Moment in one flange under the head, with a wheel at its worst place",
            travelling_moment(radial, pitch, moment / 2),
            "kN*m",
        )
        bending = (force * offset + axial * pitch / 4) / strong + 2 * flange / weak
        bending = sheet.let(
            "tower.bending_stress",
            "sigma_b",
            "Bending, from the head and the guide wheels",
            bending,
            "MPa",
        )
        thrust = sheet.let(
            "tower.force", "N", "Peak force at the foot", service.factor * force + own, "kN"
        )
        critical = buckling.euler_force(
            elastic_modulus(sheet, service.material),
            figure("I_z", "Second moment, sideways", "inertia_z"),
            pitch,
        )
        resistance = area * yield_strength(sheet, service.material, column.flange)
        reduction = reduction_for(sheet, "tower.column", "z", "c", resistance, critical)
        limit = allowable(sheet, service.material, column.flange)
        sheet.check(
            "tower.buckling",
            "Column, buckling with bending",
            thrust / (reduction * area) + service.factor * bending,
            limit,
            "MPa",
            CURVES,
        )
        swing = force / area + bending
        check_detail(
            sheet, "tower.fatigue", "Column, fatigue", swing, PLATE_CATEGORY, service.cycles
        )
        bolt, plate = _size_joints(sheet, column, moment, radial * pitch / 4, service)
        rail_bolt = _size_rails(sheet, cage, column, service.factor * radial)
        ties = size_ties(
            sheet, cage, column, (radial + moment / pitch, axial), thrust, pitch, service
        )
        _tabulate(sheet, thrust, striking, ties, service.factor)
        top = float(floor + height) - plate
        pieces = math.ceil((top - floor + plate) / sheet.given("tower.longest", "l_max"))
        switch = sheet.cite(sheet.catalog.every(LimitSwitch)[0])
        return Tower(
            column,
            cap,
            bolt,
            plate,
            rail_bolt,
            ties,
            buffer,
            switch,
            floor - plate,
            top,
            pieces,
            float(thrust),
            service.material,
        )

    pitches = sheet.options("tower.tie_pitch", TIE_PITCHES)
    return sheet.choose(product(pitches, columns_for(sheet, cage)), step)


def _size_joints(
    sheet: Sheet, column: ISection, head: float, guided: float, service: Service
) -> tuple[Bolt, float]:
    """One size serves caps, splices and feet. The load that presses them shut is not counted on."""
    sheet.chapter("Columns: caps, splices and feet", "use larger bolts, or a wider column")

    def step(sheet: Sheet, bolt: Bolt) -> tuple[Bolt, float]:
        x, y = bolt_spots(column, bolt)
        sheet.room(
            "tower.bolt_room",
            "The bolts fit beside the web",
            column.web / 2 + bolt.washer / 2 + 5,
            min(x, y),
        )
        lever = sheet.state(
            "tower.bolt_lever",
            "b",
            "From the bolts to the far flange tips",
            y + column.width / 2,
            "mm",
        )
        tension = sheet.let(
            "tower.bolt_tension",
            "F_t",
            "Tension in a bolt",
            service.factor * (head + guided / 2) / (2 * lever),
            "kN",
        )
        check_preloaded(sheet, "tower.bolts", "Bolts of caps, splices and feet", bolt, tension)
        plate = sheet.state(
            "tower.plate",
            "t",
            "Thickness of their plates",
            plates(sheet, tapped_depth(bolt))[0],
            "mm",
        )
        check_yield(
            sheet,
            "tower.plate_bending",
            "End plate, beside a bolt",
            3 * tension / plate**2,
            service.material,
            plate,
        )
        return bolt, float(plate)

    return sheet.pick("tower.bolt", bolts_from(sheet, 12), step)


def _size_rails(sheet: Sheet, cage: Cage, column: ISection, force: float) -> Bolt:
    def step(sheet: Sheet, bolt: Bolt) -> Bolt:
        middle = (cage.guides.wheel.diameter + 2 + rail_width(bolt)) / 2
        sheet.room(
            "tower.rail_room",
            "The guide rails fit on the flange",
            middle + rail_width(bolt) / 2,
            column.width / 2,
        )
        sheet.room(
            "tower.rail_bolt_room",
            "Their bolts clear the web's root",
            column.web / 2 + column.root_radius + bolt.washer / 2,
            middle,
        )
        check_in_shear(
            sheet,
            "tower.rail_bolts",
            "Bolt of a guide rail, with a wheel beside it",
            bolt,
            force / 2,
            force,
        )
        return bolt

    return sheet.pick("tower.rail_bolt", bolts_from(sheet, 10), step)


def _tabulate(sheet: Sheet, thrust: float, striking: float, ties: Ties, factor: float) -> None:
    sheet.chapter("Loads on the building")
    loads = (
        ("Foundation, under a column", thrust),
        ("Foundation, under a buffer, when the cage runs onto it", striking),
        ("Wall, at a tie's strut, in or out", ties.forces[0]),
        ("Wall, at a tie's second leg, in or out", ties.forces[1] / SPLAY),
        ("Wall, at a tie, along the wall", ties.forces[1]),
    )
    sheet.grid(
        "Peak loads, without partial factors",
        ("", "Force"),
        ((what, units.show(force, "kN", 3)) for what, force in loads),
    )
    sheet.remark(
        f"They include a dynamic factor of {factor:.2f}. Each tie can get its load, two or three "
        "of them at a time."
    )
