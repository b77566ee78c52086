"""The section: its stresses, its sag, and its buckling while it hangs free to twist."""

import math
from dataclasses import dataclass, replace
from itertools import product

from paramcad.catalog.sections import ISection
from paramcad.components.lug.keys import BTH
from paramcad.components.rigging.geometry import Bridle
from paramcad.machines.beam.geometry import Girder, girder
from paramcad.machines.beam.keys import GIRDER
from paramcad.machines.beam.loads import WIND_SHAPE, Duty
from paramcad.mechanics import buckling, suspended
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.cantilever import Array, Stiffness
from paramcad.mechanics.load_cases import STATIC_CASE, Load, state_load
from paramcad.mechanics.members import ATTACHMENT_CATEGORY, DEFLECTION, web_area
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import (
    YIELD,
    allowable,
    check_detail,
    elastic_modulus,
    yield_strength,
)
from paramcad.mechanics.stress import von_mises
from paramcad.worksheet import LEAST, Rule, Sheet
from paramcad.worksheet.term import G, cos, largest, sin, sqrt, tan

HEIGHTS, WIDTHS = range(600, 2001, 200), range(300, 801, 100)  # mm, of a girder
THICKEST_FLANGE = 60.0  # mm
HEAVY = 2.5e8  # N·mm; for a smaller moment of the load, a rolled section does
WELDING = 1.6  # a girder costs so much more than a rolled section of its mass
WEB, FLANGE = 2.45, 0.47  # the most slender that yield before they buckle, times √(E / fy)
PLATES = Rule("geometry", "", "Limits for plates that yield before they buckle, from memory")
BUCKLING = Rule("stability", "", "Linear sum, with the buckling curves of EN 1993-1-1, from memory")
BTH_BENDING = Rule("stability", "", "Linear sum, with the beam formulas of ASME BTH-1, from memory")
_FIGURES = (
    ("area", "A", "Area", "cm**2"),
    ("modulus_y", "W_y", "Section modulus", "cm**3"),
    ("modulus_z", "W_z", "Section modulus, sideways", "cm**3"),
    ("inertia_y", "I_y", "Second moment of area", "cm**4"),
    ("inertia_z", "I_z", "Second moment of area, sideways", "cm**4"),
    ("torsion", "I_t", "Torsion constant", "cm**4"),
)


@dataclass(frozen=True)
class Stresses:
    """In the section, where a lug stands."""

    top: Load  # along the flange
    bottom: Load
    shear: Load


def candidates(sheet: Sheet, duty: Duty, bent: bool) -> list[ISection]:
    """Rolled sections and girders that are not plainly too weak, the cheapest first."""
    if sheet.peek("beam.section"):
        return [*sheet.rows("beam.section", sheet.catalog[ISection])]
    steel, sized = duty.proof.steel, any(sheet.peek(key) for key in GIRDER)
    rows = [] if sized else [row for row in sheet.catalog[ISection] if not row.slope]
    moment = duty.proof.yielding * float(duty.payload * duty.span) / 4
    stocky = math.sqrt(steel.modulus / steel.yield_16)
    flanges = [each for each in plates(sheet, 20) if each <= THICKEST_FLANGE] or plates(sheet)[-1:]
    series = (HEIGHTS if sized or not rows or moment > HEAVY else (), WIDTHS, flanges)
    keys = ("beam.height", "beam.width", "beam.flange")
    for height, width, flange in product(*map(sheet.options, keys, series)):
        for web in sheet.options("beam.web", plates(sheet, max(height / WEB / stocky, 12))[:2]):
            if sized or width <= min(height, 2 * FLANGE * stocky * flange):
                rows.append(girder(float(height), float(width), web, flange))
    rows.sort(key=lambda row: row.mass * (WELDING if isinstance(row, Girder) else 1))
    return [row for row in rows if row.modulus_y * steel.yield_16 >= moment * bent] or rows[-1:]


def state_section(sheet: Sheet, section: ISection) -> ISection:
    if not isinstance(section, Girder):
        return sheet.row("beam.section", type(section), section, main=True)
    for key, symbol in zip(GIRDER, ("h", "b", "t_w", "t_f"), strict=True):
        sheet.given(key, symbol, getattr(section, key.partition(".")[2]), LEAST, main=True)
    return section


def _with_symbols(sheet: Sheet, row: ISection) -> ISection:
    if not sheet.record:
        return row
    figures = {
        column: sheet.state(
            f"beam.{column}",
            symbol,
            title,
            getattr(row, column),
            unit=unit,
            basis="of its three plates",
        )
        if isinstance(row, Girder)
        else sheet.figure(f"beam.{column}", symbol, title, row, column=column)
        for column, symbol, title, unit in _FIGURES
    }
    return replace(row, **figures)  # type: ignore[arg-type]


def check(
    sheet: Sheet, duty: Duty, row: ISection, arms: tuple[float, float], bridle: Bridle | None
) -> Stresses:
    """Both ends are taken to carry the heavier share. `arms` run from the axis to the holes."""
    row, span, loading, steel = _with_symbols(sheet, row), duty.span, duty.loading, duty.proof.steel
    high, low = arms
    line = sheet.state(
        "beam.line_weight",
        "q",
        "Its weight",
        row.mass * G,
        unit="N/mm",
        basis="the section's mass for a length, times g",
    )
    end, rest = duty.share * duty.payload, largest(duty.weight - line * span, 0) / 2
    slant, sag = end * tan(duty.tilt + duty.splay), line * span**2 / 8
    slant = sheet.let("beam.slant", "F_x", "Pull of a slant sling along it", slant, unit="kN")
    if bridle:
        spread = cos(bridle.angle) / sin(bridle.angle)
        push = sheet.let("beam.push", "N_Q", "Compression from the load", end * spread, unit="kN")
        own, roll = duty.share * duty.weight * spread, sag
        at_end = {"payload": push * high, "dead": own * high, "slant": slant * low}
        axial = {"payload": push, "dead": own, "slant": slant}
        moments = at_end | {"dead": own * high + sag}
        shear = {
            "payload": push * high / span,
            "dead": duty.weight / 2,
            "slant": 2 * slant * low / span,
        }
    else:
        at_end = {"slant": slant * low}
        axial, roll = {"slant": slant}, end * span / 2 + sag
        moments = at_end | {"payload": end * span / 2, "dead": sag + rest * span / 2}
        shear = {"payload": end, "dead": duty.weight / 2}
    title = "Moment from the load"
    moments["payload"] = sheet.let("beam.moment", "M_Q", title, moments["payload"], unit="kN*m")
    title = "Moment from its own weight"
    moments["dead"] = sheet.let("beam.own_moment", "M_G", title, moments["dead"], unit="kN*m")
    sideways = {"side": roll * tan(duty.side_angle)}
    sideways["wind"] = WIND_SHAPE * float(duty.wind) * row.height * float(span) ** 2 / 8

    def stated(name: str, symbol: str, title: str, effects: dict[str, float], unit: str) -> Load:
        return state_load(
            sheet, f"beam.{name}", symbol, title, loading.envelope(**effects), unit=unit
        )

    pressed = stated("axial_force", "N", "Axial force", axial, "kN") / row.area
    bent = stated("strong_moment", "M_y", "Greatest moment", moments, "kN*m") / row.modulus_y
    aside = stated("weak_moment", "M_z", "Side moment", sideways, "kN*m") / row.modulus_z
    web = sheet.state(
        "beam.web_area",
        "A_w",
        "Area of the web",
        web_area(row),
        unit="cm**2",
        basis="its thickness, times its height between the flanges",
    )
    sheared = stated("shear_force", "V", "Shear force", shear, "kN") / web
    normal, limit = bent + pressed + aside, allowable(sheet, steel, row.flange)
    stress = von_mises(normal.peak, sheared.peak)
    sheet.check("beam.stress", "Beam, stress", stress, limit, rule=YIELD, case=bent.case)
    check_detail(
        sheet,
        "beam.fatigue",
        "Beam, fatigue at the lugs' welds",
        normal.range,
        category=ATTACHMENT_CATEGORY,
        cycles=duty.proof.lifts,
        case=bent.cycle,
    )
    modulus = elastic_modulus(sheet, steel)
    stocky = sqrt(modulus / yield_strength(sheet, steel, row.flange))
    for id, title, ratio, most in (
        ("web", "Web", (row.height - 2 * row.flange) / row.web, WEB),
        ("flange", "Flange", row.width / 2 / row.flange, FLANGE),
    ):
        sheet.check(
            f"beam.{id}_slenderness", f"{title}, slenderness", ratio, most * stocky, rule=PLATES
        )
    moment = moments["payload"] + moments["dead"]
    sheet.check(
        "beam.deflection",
        "Beam, deflection",
        moment * span**2 / ((8 if bridle else 12) * modulus * row.inertia_y),
        span / sheet.given("beam.stiffness", "n"),
        rule=DEFLECTION,
        case=STATIC_CASE,
    )

    half, weight = float(span) / 2, float(line)
    if bridle:
        righting = [(x, end * (high + low)) for x in (-half, half)]
    else:
        hook = float(2 * end + line * span)
        righting = [(-half, end * low), (half, end * low), (0, hook * high)]
        hung = Beam(0, 2 * half, ((half, -hook),), ((0, 2 * half, weight),))
        sheet.diagram("In service, with the heavier share on both ends", hung)

    def shape(x: Array) -> Array:
        if bridle:
            return float(moment) - weight * x**2 / 2
        return (float(moment) / half - weight * abs(x) / 2) * (half - abs(x))

    stiffness = Stiffness(
        float(modulus * row.inertia_z),
        float(steel.shear_modulus * row.torsion),
        float(modulus * row.warping),
    )
    critical = float(moment) * suspended.critical_factor(stiffness, 2 * half, shape, righting)
    _check_buckling(sheet, duty, row, critical, (pressed, bent, aside))
    ends = loading.envelope(**at_end) / row.modulus_y + pressed
    return Stresses(ends if bridle else bent + pressed, ends, sheared)


def _check_buckling(
    sheet: Sheet, duty: Duty, row: ISection, critical: float, stresses: tuple[Load, Load, Load]
) -> None:
    proof, span, welded = duty.proof, duty.span, isinstance(row, Girder)
    limit, modulus = allowable(sheet, proof.steel, row.flange), elastic_modulus(sheet, proof.steel)
    # Buckling owes nothing to the tensile strength, so the relief of case Y is taken back
    more = proof.collapse / duty.loading.greatest(payload=1)[0]
    more = sheet.state(
        "beam.collapse",
        "k_b",
        "Factor for buckling, over that",
        more,
        unit="",
        basis="the factor against collapse, over the greatest on the load in any case",
    )
    pressed, bent, aside = (more * each.peak for each in stresses)
    basis = "by Ritz's method: only the lugs' heights hold it against twist"
    title = "Moment at which the hanging beam buckles"
    critical = sheet.state("beam.critical", "M_cr", title, critical, unit="kN*m", basis=basis)
    slim = row.height > 2 * row.width
    twisting = buckling.reduction_for(
        sheet,
        "beam.twist",
        mark="LT",
        curve="cd"[slim] if welded else buckling.beam_curve(row.height, row.width),
        resistance=row.modulus_y * limit,
        critical=critical,
    )
    euler = buckling.euler_force(modulus, row.inertia_z, span)
    euler = sheet.let("beam.euler", "N_cr", "Force at which it buckles sideways", euler, unit="kN")
    strut = buckling.reduction_for(
        sheet,
        "beam.strut",
        mark="z",
        curve="d" if row.flange > 40 else "c",
        resistance=row.area * limit,
        critical=euler,
    )
    growth = 1 / largest(1 - pressed * row.area / euler, 0.01)
    growth = sheet.let(
        "beam.growth", "k_N", "By which that force raises the moments", growth, unit=""
    )
    used = (pressed / strut + growth * (bent / twisting + aside)) / limit
    sheet.check("beam.buckling", "Beam, buckling", used, 1, rule=BUCKLING, case=proof.last_case)
    if proof.standard != BTH:
        return
    flange = sheet.state(
        "beam.flange_area",
        "A_f",
        "Of a flange",
        row.width * row.flange,
        unit="cm**2",
        basis="its width times its thickness",
    )
    width = sheet.state(
        "beam.breadth", "b_f", "Its width", row.width, unit="mm", basis=f"of {row.name}"
    )
    depth = sheet.state(
        "beam.depth", "d", "Depth of the section", row.height, unit="mm", basis=f"of {row.name}"
    )
    radius = sqrt(row.inertia_z / 2 / (flange + sheet.recall("beam.web_area", web_area(row)) / 6))
    radius = sheet.let("beam.flange_radius", "r_T", "Its radius of gyration", radius, unit="mm")
    ratio = proof.steel.shear_modulus / float(modulus)
    free = suspended.free_end_factor(row.inertia_y, ratio * row.torsion, span, width)
    free = sheet.let("beam.free_ends", "C_LTB", "For ends that are free to twist", free, unit="")
    further, yields = (
        sheet.given("safety.static", "S"),
        yield_strength(sheet, proof.steel, row.flange),
    )
    strength = suspended.bending_strength(
        yields, modulus, free, span / radius, flange / (span * depth)
    )
    strength = sheet.let("beam.strength", "F_b", "In bending", strength / further, unit="MPa")
    used = (pressed / strut + growth * aside / 1.25) / limit + growth * bent / strength
    title = "Beam, bending by BTH-1"
    sheet.check("beam.bending", title, used, 1, rule=BTH_BENDING, case=proof.last_case)
