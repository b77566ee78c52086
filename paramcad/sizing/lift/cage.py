"""The cage: two uprights under a top beam, with a rail beam on the inner face of each.

x is from its middle, and heights are above its rails.
"""

import math
from dataclasses import dataclass

from paramcad.calc.beams import Beam
from paramcad.calc.term import G
from paramcad.calc.welds import box_line_force
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.sizing.lift.carriage import Carriage
from paramcad.sizing.lift.guides import Guides, size_guides
from paramcad.sizing.members import (
    ATTACHMENT_CATEGORY,
    Actions,
    Service,
    actions,
    cantilever,
    check_web,
    lightest,
)
from paramcad.sizing.series import up
from paramcad.sizing.sheave import SheaveSet
from paramcad.sizing.strength import check_detail, check_yield
from paramcad.sizing.welding import size_fillet
from paramcad.worksheet import Sheet

OVER_COIL = 200.0  # mm, up to the top beam
BESIDE_WHEEL = 25.0  # mm, to an upright
RAIL_HEIGHT = 0.7  # of its width
LEDGE = 15.0  # mm, round a weld


@dataclass(frozen=True)
class Cage:
    carriage: Carriage
    sheaves: SheaveSet
    rail_beam: HollowSection
    floor_beam: HollowSection
    top_beam: HollowSection
    upright: HollowSection
    half_length: float
    welds: tuple[float, float, float]  # sheaves' plates, top beam, rail beams
    guides: Guides
    material: Material

    @property
    def inside(self) -> float:
        """x of the uprights' inner faces."""
        return (self.carriage.gauge + self.rail_beam.width) / 2

    @property
    def rail(self) -> float:
        return up(RAIL_HEIGHT * self.carriage.wheels.rail, 5)

    @property
    def bottom(self) -> float:
        return -self.rail - self.rail_beam.height - LEDGE

    @property
    def clear(self) -> float:
        """Under the top beam."""
        return clear_height(self.carriage)

    @property
    def top(self) -> float:
        return self.clear + self.top_beam.height + LEDGE

    @property
    def axle(self) -> float:
        return up(self.top + self.sheaves.sheave.outer_diameter / 2 + 10, 5)

    @property
    def guide_levels(self) -> tuple[float, float, float]:
        inset = self.guides.wheel.plate / 2 + 2 * LEDGE
        low, high = up(self.bottom + inset), math.floor(self.top - inset)
        return low, round((low + high) / 2), high

    @property
    def track(self) -> float:
        """x of the columns' inner flanges."""
        return self.inside + self.upright.width + self.guides.reach


def clear_height(carriage: Carriage) -> float:
    return up(carriage.coil_centre + carriage.coil.diameter / 2 + OVER_COIL, 10)


def size_cage(
    sheet: Sheet, carriage: Carriage, sheaves: SheaveSet, mass: float, service: Service
) -> Cage:
    """`mass` is all that hangs in the ropes."""
    sheet.chapter("Cage: rail beams", "use a heavier section, or leave it open")
    sheet.remark(
        "The worst comes while the carriage rolls on, with one axle on the tips of the rails."
    )
    rows, wheel, wheels = sheet.catalog[HollowSection], carriage.wheel_load, carriage.wheels
    half = up(carriage.axles + wheels.diameter / 2 + 100, 10)
    rolling = cantilever(sheet, "cage.rail_beam", wheel, half)

    def under_rail(sheet: Sheet, section: HollowSection) -> HollowSection:
        sheet.room(
            "cage.wheel_room",
            "The wheels pass the uprights",
            wheels.tread + 2 * BESIDE_WHEEL,
            section.width,
        )
        check_web(sheet, "cage.rail_beam", "Rail beam", section, wheel, 3 * wheels.rail, service)
        return section

    def framed(sheet: Sheet, rail_beam: HollowSection) -> Cage:
        under_rail(sheet, rail_beam)
        inside = (carriage.gauge + rail_beam.width) / 2
        top_beam, plate_weld, top_work = _size_top(sheet, sheaves, inside, mass, service)
        upright, welds = _size_uprights(
            sheet, carriage, rail_beam, top_beam, rolling, top_work, service
        )
        floor = _size_floor(sheet, wheel, rail_beam, upright, inside, service)
        guides = size_guides(
            sheet, carriage, rolling, clear_height(carriage) + rail_beam.height, service
        )
        sheet.room(
            "cage.guide_room",
            "A guide wheel's pad fits on the upright",
            guides.wheel.plate,
            upright.height + 60,
        )
        return Cage(
            carriage,
            sheaves,
            rail_beam,
            floor,
            top_beam,
            upright,
            half,
            (plate_weld, *welds),
            guides,
            service.material,
        )

    wide = [row for row in rows if row.width >= wheels.tread + 2 * BESIDE_WHEEL]
    return lightest(sheet, "cage.rail_beam", "Rail beam", wide, rolling, service, framed)


def _size_top(
    sheet: Sheet, sheaves: SheaveSet, inside: float, mass: float, service: Service
) -> tuple[HollowSection, float, Actions]:
    sheet.chapter("Cage: top beam", "use a heavier section, or leave it open")
    axle, half = sheaves.axle, float(mass * G) / 2
    x = (axle.rack.span + axle.plate) / 2
    work = actions(
        sheet,
        "cage.top_beam",
        [Beam(-inside, inside, ((-x, half), (x, half)))],
        "The cage's top beam",
    )

    def hung(sheet: Sheet, section: HollowSection) -> tuple[HollowSection, float, Actions]:
        seam = sheet.state(
            "cage.plate_seam",
            "l_w",
            "Seams of a plate on the beam's webs",
            4 * (section.height - 2 * section.corner),
            "mm",
        )
        force = service.load(work.shear / seam)
        thinner = min(section.wall, axle.plate)
        return (
            section,
            size_fillet(
                sheet,
                "cage.plate_weld",
                "Welds of the sheaves' plates",
                service.material,
                thinner,
                force,
                service.cycles,
            ),
            work,
        )

    return lightest(
        sheet, "cage.top_beam", "Top beam", sheet.catalog[HollowSection], work, service, hung
    )


def _size_uprights(
    sheet: Sheet,
    carriage: Carriage,
    rail_beam: HollowSection,
    top_beam: HollowSection,
    rolling: Actions,
    hanging: Actions,
    service: Service,
) -> tuple[HollowSection, tuple[float, float]]:
    """Each takes its rail beam's moment, and the whole pull as if both came at once."""
    sheet.chapter("Cage: uprights and their welds", "use a heavier section, or leave it open")
    steel, pull, moment = service.material, hanging.shear, rolling.moment

    def sizes(name: str, section: HollowSection, column: str, symbol: str) -> float:
        return sheet.state(
            f"cage.{name}_{column}",
            symbol,
            f"{column.capitalize()} of the {name.replace('_', ' ')}",
            getattr(section, column),
            "mm",
        )

    top = sizes("top_beam", top_beam, "height", "h_t"), sizes("top_beam", top_beam, "width", "b_t")
    deep = sizes("rail_beam", rail_beam, "height", "h_r")

    def step(sheet: Sheet, section: HollowSection) -> tuple[HollowSection, tuple[float, float]]:
        sheet.room(
            "cage.top_room",
            "The top beam meets the upright's face",
            top_beam.width,
            section.height - section.corner,
        )

        figure = sheet.figures("cage.upright_", section)
        broad, width = (
            figure("h_u", "Breadth of the upright", "height"),
            figure("b_u", "Its width", "width"),
        )
        stress = pull / figure("A", "Its area", "area") + moment / figure(
            "W_y", "Its section modulus", "modulus_y"
        )
        stress += pull * width / (2 * figure("W_z", "The same, sideways", "modulus_z"))
        stress = sheet.let("cage.upright_range", "sigma", "Its stress", stress, "MPa")
        check_yield(
            sheet,
            "cage.upright_stress",
            "Upright, stress",
            service.factor * stress,
            steel,
            section.wall,
        )
        check_detail(
            sheet,
            "cage.upright_fatigue",
            "Upright, fatigue",
            stress,
            ATTACHMENT_CATEGORY,
            service.cycles,
        )
        seams = (
            box_line_force(*top, pull),
            pull / (2 * (deep + broad)) + moment / (2 * deep * broad),
        )
        joints = (
            ("top", "Welds of the top beam", top_beam),
            ("rail", "Welds of a rail beam", rail_beam),
        )
        first, second = (
            size_fillet(
                sheet,
                f"cage.{name}_weld",
                title,
                steel,
                min(section.wall, other.wall),
                service.load(seam),
                service.cycles,
            )
            for (name, title, other), seam in zip(joints, seams, strict=True)
        )
        return section, (first, second)

    rows = sheet.catalog.by_mass(HollowSection)
    broad = [
        row
        for row in rows
        if row.height - row.corner >= top_beam.width
        and row.modulus_y * steel.yield_16 >= 3 * moment
    ]
    return sheet.pick("cage.upright", broad or rows[-1:], step, main=True)


def _size_floor(
    sheet: Sheet,
    wheel: float,
    rail_beam: HollowSection,
    upright: HollowSection,
    inside: float,
    service: Service,
) -> HollowSection:
    """The wheels stand beside the uprights; this beam keeps the rail beams from rolling over."""
    sheet.chapter("Cage: floor beam", "use a heavier section, or leave it open")
    middle, rail = inside + upright.width / 2, inside - rail_beam.width / 2
    work = actions(
        sheet, "cage.floor_beam", [Beam(-middle, middle, ((-rail, 2 * wheel), (rail, 2 * wheel)))]
    )

    def fitted(sheet: Sheet, section: HollowSection) -> HollowSection:
        sheet.room(
            "cage.floor_room",
            "The floor beam meets the rail beam's side",
            section.height,
            rail_beam.height,
        )
        return section

    rows = [row for row in sheet.catalog[HollowSection] if row.height <= rail_beam.height]
    return lightest(
        sheet,
        "cage.floor_beam",
        "Floor beam",
        rows or sheet.catalog[HollowSection],
        work,
        service,
        fitted,
    )
