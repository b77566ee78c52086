"""The coupling that drives the drum and carries its near end."""

import math
from itertools import groupby, islice

from paramcad.catalog.drives import DRUM_COUPLINGS, DriveDuty, DrumCoupling
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.ropes import MechanismGroup
from paramcad.components.drum.geometry import Drum
from paramcad.components.drum.grooves import Winding
from paramcad.components.rope.duty import BRAKED_RISING
from paramcad.mechanics.bolts import check_in_shear, kept_preload, tapped_depth
from paramcad.mechanics.load_cases import STATIC_CASE, Load
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import RATING, allowable
from paramcad.mechanics.welds import WITH_BENDING
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import largest

COUPLINGS_TRIED = 4
LEAST_SHARE = 0.45  # of the ropes' force, that the coupling is sure to carry
SHELL = 3.3  # rope diameters, by which a shell's bore is at least smaller than the drum
BESIDE_SPIGOT = 8.0  # mm, on the diameter
UNDER_THREAD = 4.0  # mm of hub behind a blind hole
DRILL_POINT = 0.3  # of its diameter
AT_PEAK = Rule("drive", "kN*m", f"{RATING}; its table allows no more for a rare peak")
ON_FLATS = Rule("strength", "MPa", "Even pressure on half of each flat, to 1.5 times the allowable")


def service_factor(sheet: Sheet, group: MechanismGroup) -> float:
    return sheet.figure("service_factor", "f_s", "Service factor", group, column="service_factor")


def coupling_factor(sheet: Sheet, group: MechanismGroup) -> float:
    """A pinned service factor serves the drum coupling too."""
    if sheet.pinned("service_factor"):
        return service_factor(sheet, group)
    duty, title = sheet.catalog.find(DriveDuty, group.name), "Service factor of the coupling"
    return sheet.figure("coupling.service_factor", "f_c", title, duty, column="coupling_factor")


def hub_flange(bolt: Bolt) -> float:
    return round_up(tapped_depth(bolt) + DRILL_POINT * bolt.tapping + UNDER_THREAD)


def check_torque(sheet: Sheet, coupling: DrumCoupling, torque: float, braked: float = 0.0) -> None:
    """`braked` is the peak under a safety brake."""
    rated = sheet.figure("coupling.rated_torque", "T_c", "Rated torque", coupling, column="torque")
    sheet.check(
        "coupling.torque",
        "Drum coupling, torque",
        torque,
        rated,
        rule=Rule("drive", "kN*m", RATING),
    )
    if braked:
        title = "Drum coupling, when the safety brake closes"
        sheet.check("coupling.peak", title, braked, rated, rule=AT_PEAK, case=BRAKED_RISING)


def check_flange(sheet: Sheet, winding: Winding, drum: Drum, load: Load) -> None:
    """A spigot takes the radial load. The bolts bear its moment, and the whole torque in shear."""
    coupling, bolt = drum.coupling, drum.coupling_bolt
    title, there = "The coupling's spigot fits in the shell", {"its bore": drum.bore}
    needed = {
        "the spigot, by its catalogue": coupling.spigot,
        "hub round it, on the diameter; own choice": BESIDE_SPIGOT,
    }
    sheet.clearance("coupling.room", title, needed, there, advice="use a larger drum")
    rated = sheet.figure(
        "coupling.rated_radial", "F_R", "Rated radial load", coupling, column="radial"
    )
    title, advice = "Drum coupling, radial load", "use a larger gearbox and coupling"
    sheet.check(
        "coupling.radial",
        title,
        load.working,
        rated,
        rule=Rule("strength", "kN", RATING),
        case=STATIC_CASE,
        advice=advice,
    )
    circle = sheet.figure(
        "coupling.bolt_circle", "D_b", "Bolt circle", coupling, column="bolt_circle"
    )
    count = sheet.figure("coupling.bolts", "n_b", "Bolts in the flange", coupling, column="bolts")
    title, basis = "From its middle to the flange", "half of what it stands out of the drum's hub"
    reach = sheet.state(
        "coupling.reach", "a_c", title, coupling.outside / 2, unit="mm", basis=basis
    )
    title = "Pull in the worst bolt, against an even ring"
    basis = (
        "n max|c| / (2 Σc²), where c is the cosine, or if worse the sine, of each bolt's angle in "
        "the hub. An even ring pulls with 4 M / (n D)"
    )
    if sheet.record:
        angles = ", ".join(f"{math.degrees(each) % 360:.4g}°" for each in coupling.bolt_angles)
        basis += f". The bolts are {bolt.name} by its catalogue, at {angles}"
    uneven = _unevenness(coupling.bolt_angles)
    uneven = sheet.state("coupling.pattern", "k_b", title, uneven, unit="", basis=basis)
    tension, shear = (
        4 * uneven * load.peak * reach / (count * circle),
        2 * winding.torque.peak / (count * circle),
    )
    check_in_shear(
        sheet,
        "coupling.bolt_stress",
        "Bolts of the drum coupling",
        bolt,
        tension=tension,
        shear=shear,
        case=winding.torque.case,
    )
    if drum.slot[0]:
        _check_flats(sheet, drum, winding.torque, count * circle / 2)


def _unevenness(angles: list[float]) -> float:
    """Under a moment about either axis of the pattern."""
    arms = ([abs(axis(angle)) for angle in angles] for axis in (math.cos, math.sin))
    return max(len(each) * max(each) / (2 * sum(a * a for a in each) or 1) for each in arms)


def _check_flats(sheet: Sheet, drum: Drum, torque: Load, levers: float) -> None:
    """They take what friction does not. `levers` is the sum of the bolts' radii."""
    (width, depth), flange = drum.slot, drum.coupling.flange
    length = math.sqrt(max(flange**2 - width**2, depth**2))
    title, basis = "Length of its flats", f"chords of its {flange:g} mm flange, {width:g} mm apart"
    length = sheet.state("coupling.flat_length", "l_f", title, length, unit="mm", basis=basis)
    basis = "the thickness of that flange, by its catalogue"
    depth = sheet.state("coupling.flat_depth", "t_f", "Their depth", depth, unit="mm", basis=basis)
    friction = sheet.given("safety.bolt_slip", "mu") / sheet.given("safety.static", "S")
    formula = friction * kept_preload(sheet, drum.coupling_bolt) * levers
    title, basis = "Torque that friction takes", "under the preload that the bolts keep"
    held = sheet.let("coupling.friction", "T_f", title, formula, unit="kN*m", basis=basis)
    pressure = 4 * largest(torque.peak - held, 0) / (depth * length**2)
    limit = WITH_BENDING * allowable(sheet, drum.material, drum.flange)
    title, advice = "The hub's slot, under the coupling's flats", "use a larger coupling"
    sheet.check(
        "coupling.flats", title, pressure, limit, rule=ON_FLATS, case=torque.case, advice=advice
    )


def couplings_for(
    sheet: Sheet, winding: Winding, torque: float, shaft: float = 0.0
) -> list[DrumCoupling]:
    """The first few of each table that are not plainly too weak, or too wide for the drum."""
    rows, radial = sheet.catalog.preferred(DRUM_COUPLINGS), LEAST_SHARE * winding.force.working
    bore = winding.diameter - SHELL * winding.rope
    likely = [
        row
        for row in rows
        if row.torque >= torque
        and row.radial >= radial * winding.ropes
        and row.spigot < bore
        and (not shaft or row.bores[0] <= shaft <= row.bores[1])
    ]
    tables = groupby(likely, type)
    found = [row for _, some in tables for row in islice(some, COUPLINGS_TRIED)]
    return found or [min(rows, key=lambda row: abs(row.torque - 1.5 * torque))]
