"""The jib: stress, buckling, the flange under the wheels, fatigue and deflection."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from paramcad.catalog.materials import Material
from paramcad.components.runway.checks.beam import (
    Runway,
    UnitForces,
    buckling_stress,
    check_fatigue,
    check_holes,
    check_stress,
)
from paramcad.components.runway.checks.loads import Acting
from paramcad.components.runway.checks.solved import HAIR
from paramcad.components.runway.checks.wheels import check_flange
from paramcad.components.runway.loads import SIDEWAYS, TROLLEY_ALONE
from paramcad.machines.jib.analysis import Influence
from paramcad.machines.jib.geometry.jib import INNER_PLACES, Jib
from paramcad.mechanics import buckling, cantilever
from paramcad.mechanics.buckling import CURVES, reduction_for
from paramcad.mechanics.details import Detail
from paramcad.mechanics.states import Array
from paramcad.mechanics.strength import elastic_modulus, yield_strength
from paramcad.units import digits, show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import largest

CATEGORY = Detail(80, "A flange at the toe of a transverse weld", "toe")
MID_SPAN = INNER_PLACES.index(0.5)


class Beam(Runway):
    """The jib's figures on the sheet, and its forces [station, place]."""

    def __init__(
        self, sheet: Sheet, jib: Jib, unit: Influence, *, acting: Acting, steel: Material
    ) -> None:
        self.jib, self.unit = jib, unit
        forces = UnitForces(unit.x, jib.places, unit.jib, unit.side_levers)
        super().__init__(sheet, "jib", jib.arm.section, forces, acting=acting, steel=steel)


def check_jib(
    sheet: Sheet,
    jib: Jib,
    unit: Influence,
    *,
    acting: Acting,
    steel: Material,
    limit: float,
    whole: bool,
) -> Beam:
    """`limit` is that of the deflection, which is the `whole` crane's unless it has a pillar."""
    sheet.chapter("Jib", "use a heavier section, or leave it open")
    beam = Beam(sheet, jib, unit, acting=acting, steel=steel)
    if sheet.record:
        section = jib.arm.section
        decay = math.sqrt(steel.modulus * section.warping / (steel.shear_modulus * section.torsion))
        plain, lever = abs(unit.jib.moment_z[0, -1, SIDEWAYS]), unit.side_levers[0, -1]
        sheet.remark(
            "The side force acts at the bottom flange and twists the jib. For its stress, the root "
            "counts as fixed against warping, so its flanges bend sideways. Each lever l_z on the "
            "jib is therefore the frame's, plus a · tanh(u/a) · exp(−v/a). Here u runs from the "
            "station to the trolley, v from the root to the station, and a = √(E I_w/(G I_t)) = "
            f"{show(decay, 'mm')}, with the stiffnesses given under buckling. At the root, with "
            f"the trolley at the tip, that is {show(plain, 'mm')} + {show(lever - plain, 'mm')}."
        )
    check_stress(sheet, beam)
    check_fatigue(sheet, beam, "Jib at a weld, fatigue", CATEGORY, welded=True)
    check_holes(sheet, beam, jib.arm.stop)
    sag = unit.deflection * float(acting.weight)
    key, title = ("jib.deflection", "Deflection of the whole crane")
    if not whole:
        key, title = "jib.own_deflection", "Deflection of jib and upright"
    symbol, words = ("w", "Deflection at the hook") if whole else ("w_0", title)
    basis = "frame: the sum in the table of deflections, in the chapter on the upright"
    sag = sheet.state(key, symbol, words, sag, unit="mm", basis=basis)
    rule = Rule("stiffness", "mm", "Jib, upright and pins, under the rated load and the hoist")
    sheet.check(key, title, sag, limit, rule=rule, case=TROLLEY_ALONE)
    sheet.chapter("Jib: the flange under the wheels", "use a section with a thicker flange")
    check_flange(sheet, beam, jib.arm.carriage, run_in=not jib.arm.tie)
    sheet.chapter("Jib: buckling", "use a section with a wider flange")
    _check_buckling(sheet, beam)
    return beam


def _check_buckling(sheet: Sheet, jib: Beam) -> None:
    row, steel, root, tie = jib.section, jib.steel, jib.jib.root.x, jib.jib.arm.tie
    stiffness = cantilever.Stiffness.of(row, steel)
    sheet.remark(
        "The root is held against twist and is free to warp. The load is taken at the section's "
        "centre, although it hangs lower."
    )
    if tie:
        sheet.remark(
            "The tie holds nothing sideways. Its thrust N makes the jib a strut too, and raises "
            "the bending by 1 / (1 − N / N_cr)."
        )
    length, corners = jib.jib.arm.tip - root, (tie.reach - root,) if tie else ()
    if sheet.record:
        sheet.remark(
            f"M_cr is the greatest moment at which a cantilever of l = {show(length, 'mm')} "
            "buckles elastically: √(E I_z (G I_t a_1 + E I_w a_2 / l²) / a_3) / l. Here a_1, a_2 "
            "and a_3 are the means along it of (l θ′)², (l² θ″)² and (θ M / M_y)². The twist θ is "
            "the one that gives the least M_cr, by Ritz's method. "
            f"E I_z = {show(stiffness.lateral, 'kN*m**2')}, "
            f"G I_t = {show(stiffness.torsional, 'kN*m**2')} and "
            f"E I_w = {show(stiffness.warping, 'kN*m**4')}. "
            f"The section's height is {digits(row.height / row.width, 3)} widths. Over 2, it takes "
            "curve b in bending, and else a. Over 1.2, it takes b as a strut, and else c."
        )
    share = sheet.given("jib.root_share", "k_r")
    terms = []
    for name, index in (("tip", -1), ("span", MID_SPAN))[: 1 + bool(tie)]:
        key, place = f"jib.{name}", jib.jib.places[index]
        moments: Callable[..., Any] = partial(
            np.interp, xp=jib.unit.x - root, fp=jib.moment[:, index]
        )
        critical = cantilever.critical_moment(
            stiffness, length, moments, 0.0, place - root, 0.0, corners=corners
        )
        basis = ""
        if sheet.record:
            x = np.linspace(0, length, 9)
            twist = cantilever.buckled_twist(
                stiffness, length, moments, (place - root, *corners), x
            )
            basis = _list_twist(sheet, twist, x + root, place) + _moment_line(jib, index)
        stress = buckling_stress(
            sheet, key, jib, index, critical=critical, share=share, basis=basis
        )
        if tie:
            stress = _as_strut(sheet, key, jib, index=index, bending=stress)
        terms.append(
            sheet.let(
                f"{key}_buckling_stress",
                f"sigma_{name[0]}",
                "Stress with buckling",
                stress,
                unit="MPa",
            )
        )
    worst = largest(*terms) if tie else terms[0]
    sheet.check(
        "jib.buckling",
        "Jib, lateral-torsional buckling",
        worst,
        jib.limit,
        rule=Rule("stability", "MPa", CURVES),
        case=jib.acting.trolley.case,
    )


def _list_twist(sheet: Sheet, twist: cantilever.Twist, x: Array, place: float) -> str:
    """Returns its means, in words."""
    rows = (
        ("From the axis, x", *(show(round(each), "mm") for each in x)),
        ("Twist, θ", *(f"{each:z.3f}" for each in twist.angles)),
    )
    header = ("At eighths of l", *map(str, range(len(x))))
    sheet.grid(f"The twist as it buckles, trolley at {show(place, 'mm')}", header, rows)
    return "a_1 = {}, a_2 = {} and a_3 = {}, ".format(*map(digits, twist[1:]))


def _moment_line(jib: Beam, index: int) -> str:
    """It jumps at the tie's foot."""
    tie = jib.jib.arm.tie
    beside = (tie.reach - HAIR, tie.reach + HAIR) if tie else ()
    corners = sorted({jib.jib.root.x, jib.jib.places[index], *beside})
    moments = np.interp(corners, jib.unit.x, jib.moment[:, index]).round(-4) + 0
    points = (
        f"{show(m, 'kN*m', 3)} at {show(x, 'mm')}" for x, m in zip(corners, moments, strict=True)
    )
    return f"with M straight between {', '.join(points)}, but for own weight"


def _as_strut(sheet: Sheet, key: str, jib: Beam, *, index: int, bending: float) -> float:
    assert jib.jib.arm.tie
    row, strength = jib.section, yield_strength(sheet, jib.steel, jib.section.flange)
    force = jib.solved.peak(
        f"{key}_compression", "N", "Compression", jib.unit.jib.axial, unit="kN", spot=(0, index)
    )
    force += jib.acting.buffer
    inertia = sheet.figure(
        "jib.inertia_z", "I_z", "Second moment of area, sideways", row, column="inertia_z"
    )
    length = sheet.recall("tie.reach", jib.jib.arm.tie.reach)
    critical = buckling.euler_force(elastic_modulus(sheet, jib.steel), inertia, length)
    title = "Critical force, pinned at the axis and at the tie, whose pull points at the upright"
    critical = sheet.let(f"{key}_critical_force", "N_cr", title, critical, unit="kN")
    curve = buckling.strut_curves(row.height, row.width)[1]
    reduction = reduction_for(
        sheet,
        f"{key}_strut",
        mark="z",
        curve=curve,
        resistance=strength * jib.area,
        critical=critical,
    )
    return force / (reduction * jib.area) + bending / max(1 - force / critical, 0.01)
