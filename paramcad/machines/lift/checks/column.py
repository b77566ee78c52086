"""A column's section. Between two ties, it is a beam on two supports."""

from collections.abc import Callable
from dataclasses import dataclass

from paramcad.catalog.sections import ISection
from paramcad.machines.lift.checks.column_loads import ColumnLoads, Top, state_top
from paramcad.machines.lift.checks.lines import state_size
from paramcad.machines.lift.checks.tie_loads import TieForces
from paramcad.machines.lift.geometry.cage import Guides
from paramcad.machines.lift.geometry.tower import EndStop, railed_inertia
from paramcad.mechanics import buckling
from paramcad.mechanics.beams import travelling_moment
from paramcad.mechanics.buckling import CURVES, reduction_for
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.strength import (
    PLATE_CATEGORY,
    allowable,
    check_detail,
    elastic_modulus,
    yield_strength,
)
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import largest

SPAN = (
    "a simple span under P = k_f F_r and an end moment M = M₁/2: (P l + M)²/(4 P l), or M if that "
    "is more than P l"
)
BUCKLES = (
    "The column buckles sideways between two ties. Its railed flange takes half of the head's "
    "moment and a wheel; the bare section at its top takes the whole moment. The worse counts."
)


@dataclass(frozen=True, kw_only=True)
class Bent:
    """A column between two ties."""

    share: float  # the inner flange's load, over the wheel's
    bending: float  # the range of the stress about the strong axis
    weak: float  # the section modulus for that
    stress: Load  # at a flange's tip, under the head
    buckling: float  # the stress of that check
    case: str  # and its case
    pressed: Callable[[Top], float]  # the peak stress, but for the bending sideways


def check_tied(
    sheet: Sheet, column: ISection, bent: Bent, tie: TieForces, service: Service
) -> None:
    """A tie that resists the column's drop bends it. Its relief of the turn is not counted."""
    title = "Moment that this puts into the column"
    moment = sheet.let("tower.tie_moment", "M_t", title, tie.on_column, unit="kN*m")
    stress, title = bent.buckling + moment / bent.weak, "Column, buckling with that moment too"
    limit, rule = (
        allowable(sheet, service.material, column.flange),
        Rule("stability", "MPa", CURVES),
    )
    sheet.check("tower.tied_buckling", title, stress, limit, rule=rule, case=bent.case)


def check_column(
    sheet: Sheet,
    column: ISection,
    guides: Guides,
    loads: ColumnLoads,
    *,
    pitch: float,
    service: Service,
) -> Bent:
    """A wheel runs outside the inner flange, which so takes more than its whole force."""
    figure, steel = sheet.figures("tower.column_", column), service.material
    area, strong = figure("A", "Area", "area"), figure("W_y", "Section modulus", "modulus_y")
    weak = figure("W_z", "The same, sideways", "modulus_z")
    railed = state_size(
        sheet,
        "tower.railed_modulus",
        "W_r",
        "That of a flange with rails",
        2 * railed_inertia(column, guides) / column.width,
        "I_r over half of the flange's {}, with I_r = I_z/2 + 2 w d (y² + w²/12); "
        "a rail is w = {} wide and d = {} deep, at y = {}, as in the sketch",
        *(column.width, guides.rail_width, guides.rail_depth, guides.rail_y),
        unit="cm**3",
    )
    height, apart = guides.height + column.flange / 2, column.height - column.flange
    share = state_size(
        sheet,
        "tower.flange_share",
        "k_f",
        "Its load over a wheel's",
        1 + height / apart,
        "1 + the wheel's {} from the flange's middle (the sketch's h_w, and half of the flange's "
        "{}), over the {} between the flanges' middles",
        *(height, column.flange, apart),
        unit="",
    )
    figure("I_y", "Second moment", "inertia_y")
    wheeled = loads.axial * (pitch / 4)
    bending, title = (loads.strong + wheeled) / strong, "Bending about the strong axis"
    basis = "with a wheel midway on the simple span between two ties"
    bending = state_load(
        sheet, "tower.bending_stress", "sigma_b", title, bending, unit="MPa", basis=basis
    )

    inertia = figure("I_z", "Second moment, sideways", "inertia_z")
    critical = buckling.euler_force(elastic_modulus(sheet, steel), inertia, pitch)
    resistance = area * yield_strength(sheet, steel, column.flange)
    reduction = reduction_for(
        sheet, "tower.column", mark="z", curve="c", resistance=resistance, critical=critical
    )

    def pressed(top: Top) -> float:
        moment = top.strong + wheeled.peak
        return (top.force + top.dead * loads.own) / (reduction * area) + moment / strong

    def in_flange(top: Top) -> float:
        return travelling_moment(share * loads.wheel.peak, pitch, top.moment / 2)

    def with_wheel(top: Top, flange: float) -> float:
        return pressed(top) + largest(flange / railed, top.moment / weak)

    top = max(loads.tops, key=lambda top: with_wheel(top, in_flange(top)))
    sheet.remark(BUCKLES)
    top = state_top(sheet, "tower.buckling", "1", top)
    title = "Peak moment in that flange under the head, with a wheel at its worst place"
    peak = sheet.let("tower.flange_moment", "M_f", title, in_flange(top), unit="kN*m", basis=SPAN)
    stress = with_wheel(top, peak)
    limit, title = allowable(sheet, steel, column.flange), "Column, buckling with bending"
    sheet.check(
        "tower.buckling", title, stress, limit, rule=Rule("stability", "MPa", CURVES), case=top.case
    )

    moment = travelling_moment(share * loads.wheel.range, pitch, loads.moment.range / 2)
    title, basis = "Range of the moment in that flange", "as for M_f, with the ranges"
    moment = sheet.let("tower.flange_range", "Delta_M_f", title, moment, unit="kN*m", basis=basis)
    check_detail(
        sheet,
        "tower.fatigue",
        "Column, fatigue",
        loads.force.range / area
        + bending.range
        + largest(moment / railed, loads.moment.range / weak),
        category=toe_category(PLATE_CATEGORY, column.flange, steel),
        cycles=service.cycles,
        case=loads.wheel.cycle,
    )
    tip, title = loads.force / area + bending + loads.moment / weak, "Stress at a flange's tip"
    return Bent(
        share=share,
        bending=bending.range,
        weak=weak,
        buckling=sheet.state(
            "tower.buckling_stress",
            "sigma_1",
            "The stress of the buckling check",
            float(stress),
            unit="MPa",
            basis="as above",
        ),
        case=top.case,
        pressed=pressed,
        stress=state_load(sheet, "tower.tip_stress", "sigma_c", title, tip, unit="MPa"),
    )


def check_stopped(
    sheet: Sheet, column: ISection, stop: EndStop, loads: ColumnLoads, bent: Bent, service: Service
) -> Load:
    """Gives the moment that an end stop puts into the column."""
    title, lever = "From its middle to the load on an end stop", column.height / 2 + stop.lever
    made = "half of the column's {}, and a", column.height
    moment = loads.stopped * state_size(sheet, "tower.stop_lever", "e_E", title, lever, *made)
    sheet.remark(
        "The head frame then gets no side force. So the end stop's force, from C8, is added to the "
        "worst of the head frame's cases that have none."
    )
    top = max(loads.calm, key=lambda top: bent.pressed(top) + top.moment / bent.weak)
    top = state_top(sheet, "tower.stop", "E", top)
    stress = bent.pressed(top) + top.moment / bent.weak
    stress += moment.peak / sheet.recall("tower.column_modulus_y", column.modulus_y)
    sheet.check(
        "tower.stop_bending",
        "Column, with the cage against its end stop",
        stress,
        allowable(sheet, service.material, column.flange),
        rule=Rule("stability", "MPa", CURVES),
        case=moment.case,
    )
    return moment
