"""A steel member under a demand: its stress, fatigue and deflection, and the choice of section."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol, TypeVar

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection, ISection, Section
from paramcad.errors import BuildError
from paramcad.mechanics.demands import Cut, Demand, FrameDemand
from paramcad.mechanics.details import Detail
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, Loading
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import YIELD, allowable, check_detail, elastic_modulus
from paramcad.mechanics.stress import von_mises
from paramcad.worksheet import Rule, Sheet

S = TypeVar("S", bound=Section)
R = TypeVar("R")
ATTACHMENT_CATEGORY = Detail(56, "A flange at the end of a long welded attachment", "attachment")
SECTIONS_TRIED = 30
SPREAD = 5  # flange thicknesses, by which a load widens on its way into the web
FREE_ROUNDS = 3  # after these, sections only grow, so that two choices cannot alternate
MOST_ROUNDS = 30
DEFLECTION = Rule("stiffness", "mm", "Under the working load, from bending")
WEB = Rule(
    "strength", "MPa", "Half the allowable stress (own choice), for the corner's bend and buckling"
)
_NEGLIGIBLE = 1e-9  # of a stress: what the solver's rounding leaves of a force that is nil
# For each force of a Cut: its symbol, title and unit, then the key and the same of its resistance
_FORCES = (
    ("N", "axial force", "kN", "area", "A", "Area", "cm**2"),
    ("V_y", "side force", "kN", "flange_area", "A_f", "Area of the flanges", "cm**2"),
    ("V_z", "shear force", "kN", "web_area", "A_w", "Area of the webs", "cm**2"),
    ("T", "torque", "kN*m", "torsion_modulus", "W_t", "Modulus in torsion", "cm**3"),
    ("M_y", "moment", "kN*m", "modulus", "W_y", "Section modulus", "cm**3"),
    ("M_z", "side moment", "kN*m", "side_modulus", "W_z", "Section modulus, sideways", "cm**3"),
)
_COLUMNS = {"axial": "area", "moment_y": "modulus_y", "moment_z": "modulus_z"}


@dataclass(frozen=True)
class Service:
    """How a structure is used."""

    material: Material
    loading: Loading
    cycles: float
    stiffness: float  # span over the greatest deflection


def walls_of(section: Section) -> tuple[float, float]:
    """The thickness of its webs together, and of its thickest part."""
    if isinstance(section, HollowSection):
        return 2 * section.wall, section.wall
    assert isinstance(section, ISection)
    return section.web, section.flange


def web_area(section: Section) -> float:
    webs, thickest = walls_of(section)
    return webs * (section.height - 2 * thickest)


def across_webs(section: HollowSection) -> float:
    """What stands on a tube must be this wide to reach its webs: its top wall is far too weak."""
    return round_up(section.width - 2 * section.wall)


def resistance(section: Section) -> Cut:
    """An open section twists by Saint-Venant alone: it is taken as free to warp."""
    wall = walls_of(section)[1]
    if isinstance(section, HollowSection):
        flanges = 2 * wall * (section.width - 2 * wall)
        torsion = 2 * (section.height - wall) * (section.width - wall) * wall
    else:
        flanges, torsion = 2 * wall * section.width / 1.5, section.torsion / wall
    webs = web_area(section)
    return Cut(section.area, flanges, webs, torsion, section.modulus_y, section.modulus_z)


def check_member(
    sheet: Sheet, key: str, title: str, section: Section, *, demand: Demand, service: Service
) -> None:
    """Checks `<key>_stress`, `<key>_fatigue` and `<key>_deflection`."""
    resisting = resistance(section)
    forces, case = demand.peak(resisting)
    source = "frame analysis" if isinstance(demand, FrameDemand) else "as a plain beam"
    served, where = f"{source}, in service", f"{source}, in {case}"
    if sheet.record:
        served += ": the greatest in any such member" * isinstance(demand, FrameDemand)
        moment, shear = demand.moment.working, demand.shear.working
        sheet.state(f"{key}_moment", "M", "Working moment", moment, unit="kN*m", basis=served)
        sheet.state(f"{key}_shear", "V", "Working shear force", shear, unit="kN", basis=served)
        if isinstance(demand, FrameDemand):
            sheet.sketch(lambda: demand.at_peak(resisting))
            where = "at the station that the diagram marks"
    parts = _stresses(sheet, key, section, forces, "peak", where)
    normal = parts.axial + parts.moment_y + parts.moment_z
    stress = von_mises(normal, parts.shear_z + parts.shear_y + parts.torque)
    limit = allowable(sheet, service.material, walls_of(section)[1], welded=True)
    sheet.check(f"{key}_stress", f"{title}, stress", stress, limit, rule=YIELD, case=case)

    forces, case = demand.cycle(resisting)
    forces, where = forces._replace(shear_y=0, shear_z=0, torque=0), f"{source}, in {case}"
    if sheet.record and isinstance(demand, FrameDemand):
        where = f"{source}: {demand.at_cycle(resisting)}"
        where += ". The detail's category is for the stress along the member, so shear is left out"
    parts = _stresses(sheet, key, section, forces, "range", where)
    check_detail(
        sheet,
        f"{key}_fatigue",
        f"{title}, fatigue",
        parts.axial + parts.moment_y + parts.moment_z,
        category=ATTACHMENT_CATEGORY,
        cycles=service.cycles,
        case=case,
    )

    words, basis = "Deflection, times E·I", "the moments in service, integrated twice"
    basis += ", from the line through its seats; without shear"
    seats = "between its seats; twice the length of a cantilever"
    if sheet.record and isinstance(demand, FrameDemand):
        basis, seats = demand.at_sag()
    sag = sheet.state(f"{key}_sag", "w_EI", words, demand.sag, unit="kN*m**3", basis=basis)
    span = sheet.state(f"{key}_span", "l", "Span", demand.span, unit="mm", basis=seats)
    inertia = sheet.figure(
        f"{key}_inertia", "I_y", "Second moment of area", section, column="inertia_y"
    )
    sheet.check(
        f"{key}_deflection",
        f"{title}, deflection",
        sag / (elastic_modulus(sheet, service.material) * inertia),
        span / service.stiffness,
        rule=DEFLECTION,
        case=service.loading.of("service")[0].id if sheet.record else None,
    )


def _worked_out(section: Section) -> dict[str, str]:
    """How `resistance` finds those that no table holds."""
    wall = walls_of(section)[1]
    sizes = f"; h = {section.height:g} mm, b = {section.width:g} mm, t = {wall:g} mm"
    if isinstance(section, HollowSection):
        found = "2t (b − 2t)", "2t (h − 2t)", "2t (h − t) (b − t)"
    else:
        web, torsion = walls_of(section)[0], units.show(section.torsion, "cm**4")
        found = (
            "2t b / 1.5, as a flange's shear is a parabola",
            f"{web:g} mm · (h − 2t)",
            f"{torsion} / t",
        )
    return dict(zip(("shear_y", "shear_z", "torque"), (f + sizes for f in found), strict=True))


def _stresses(sheet: Sheet, key: str, section: Section, forces: Cut, state: str, where: str) -> Cut:
    """Each force over what resists it. The report leaves out those that are nil."""
    resisting = resistance(section)
    plain = [force / size for force, size in zip(forces, resisting, strict=True)]
    if not sheet.record:
        return Cut(*plain)
    found: list[float] = []
    mark, words = ("Delta_", "Range of the") if state == "range" else ("", "Peak")
    for index, name in enumerate(Cut._fields):
        symbol, title, unit, size_key, letter, name_of_size, size_unit = _FORCES[index]
        if plain[index] < _NEGLIGIBLE * sum(plain) and name not in ("moment_y", "shear_z"):
            found.append(0)
            continue
        if name in _COLUMNS:
            size = sheet.figure(
                f"{key}_{size_key}", letter, name_of_size, section, column=_COLUMNS[name]
            )
        else:
            size, basis = resisting[index], _worked_out(section)[name]
            size = sheet.state(
                f"{key}_{size_key}", letter, name_of_size, size, unit=size_unit, basis=basis
            )
        if not forces[index]:
            found.append(0)
            continue
        force = sheet.state(
            f"{key}_{state}_{name}",
            mark + symbol.replace("_", "") if mark else symbol,
            f"{words} {title}",
            forces[index],
            unit=unit,
            basis=where,
        )
        where = "the same place and states" if "between" in where else where
        found.append(force / size)
    return Cut(*found)


def check_web(
    sheet: Sheet,
    key: str,
    title: str,
    section: Section,
    *,
    force: Load,
    length: float,
    service: Service,
    source: str = "the greatest that bears on it",
    seat: str = "",
) -> None:
    """Checks `<key>_web`, under a force that bears over `length` of the flange.

    `source` says which force that is, and `seat` what that length is.
    """
    webs, thickest = walls_of(section)
    peak, area = force.peak, webs * (length + SPREAD * thickest)
    if sheet.record:
        words, basis = "Working load on the flange", source
        sheet.state(f"{key}_point_load", "F_w", words, force.working, unit="kN", basis=basis)
        basis = f"the same, {force.origins[0]}"
        peak = sheet.state(f"{key}_peak_load", "F_p", "Its peak", peak, unit="kN", basis=basis)
        words = "Area of web that it spreads over"
        basis = f"{webs:g} mm of web, over the seat's {length:g} mm and {SPREAD} · {thickest:g} mm"
        basis += ", as the load spreads at 1 in 2.5 through the flange"
        basis += f". The seat is {seat}" * bool(seat)
        area = sheet.state(f"{key}_bearing_area", "A_b", words, area, unit="cm**2", basis=basis)
    limit = allowable(sheet, service.material, thickest, welded=True) / 2
    title = f"{title}, web under a load"
    sheet.check(f"{key}_web", title, peak / area, limit, rule=WEB, case=force.case)


def candidates(
    sheet: Sheet,
    key: str,
    rows: Iterable[S],
    *,
    demand: Demand,
    service: Service,
    category: float = ATTACHMENT_CATEGORY,
    most: int = SECTIONS_TRIED,
) -> Iterable[S]:
    """The lightest few of `rows` that are not plainly too weak; the pin alone, if there is one."""
    steel, ordered = service.material, sorted(rows, key=lambda row: row.mass)
    fatigue = detail_strength(category, float(service.cycles))
    modulus = max(
        float(demand.moment.peak) * sheet.peek("safety.static") / steel.yield_16,
        float(demand.moment.range) * sheet.peek("safety.fatigue") / fatigue,
    )
    inertia = float(demand.sag * service.stiffness / demand.span) / steel.modulus
    modulus, inertia = modulus * (1 - 1e-9), inertia * (1 - 1e-9)
    strong = [row for row in ordered if row.modulus_y >= modulus and row.inertia_y >= inertia]
    strong = grown(sheet, key, strong)
    return sheet.rows(key, strong[:most] or ordered[-1:])


def grown(sheet: Sheet, key: str, rows: list[S]) -> list[S]:
    """Once choices alternate, only the last one and heavier ones are left."""
    last = sheet.floors.get(key)
    return [row for row in rows if row == last or row.mass > last.mass] if last else rows


def lightest(
    sheet: Sheet,
    key: str,
    title: str,
    rows: Iterable[S],
    *,
    demand: Demand,
    service: Service,
    more: Callable[[Sheet, S], R],
) -> R:
    """The first of `rows` that passes as a member, and passes what `more` checks of it."""

    def step(sheet: Sheet, option: S) -> R:
        section = sheet.row(key, type(option), option, main=True)
        check_member(sheet, key, title, section, demand=demand, service=service)
        return more(sheet, section)

    return sheet.choose(candidates(sheet, key, rows, demand=demand, service=service), step)


class Structure(Protocol):
    """A geometry whose forces depend on its sections."""

    @property
    def sections(self) -> Mapping[str, Section]:
        """By their keys."""


G = TypeVar("G", bound=Structure)
F = TypeVar("F")


def settle(
    sheet: Sheet, guess: G, analyse: Callable[[G], F], choose: Callable[[Sheet, F], tuple[G, R]]
) -> tuple[G, R, F]:
    """The geometry that `choose` keeps under its own forces, what else it chose, and the forces."""
    sheet.floors = {}
    for rounds in range(MOST_ROUNDS):
        if rounds >= FREE_ROUNDS:
            sheet.floors |= guess.sections
        forces, draft = analyse(guess), sheet.draft()
        chosen = choose(draft, forces)
        hopeless = draft.excess and rounds >= FREE_ROUNDS
        if chosen[0] == guess or sheet.rough or hopeless:
            sheet.adopt(draft)
            sheet.settled[type(guess)] = chosen[0]
            return *(choose(sheet, forces) if sheet.record or draft.excess else chosen), forces
        guess = chosen[0]
    raise BuildError(f"the sections do not settle: pin one of {', '.join(guess.sections)}")
