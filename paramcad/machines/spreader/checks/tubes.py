"""The proofs of one welded tube of the frame. Its ends are butt welded through the whole wall."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.analysis import FrameForces
from paramcad.machines.spreader.checks.origins import list_sag, where_ranging
from paramcad.mechanics.buckling import reduction_for
from paramcad.mechanics.demands import Cut, FrameDemand
from paramcad.mechanics.details import Detail, lowered, toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import STATIC_CASE, Load
from paramcad.mechanics.members import resistance
from paramcad.mechanics.strength import allowable, check_detail, elastic_modulus, yield_strength
from paramcad.mechanics.stress import von_mises
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import PI, largest, sqrt

LEAST_PLATE = 3.0  # mm, so that it can be welded by hand
# Detail categories in MPa, for steel and for aluminium.
ATTACHMENT = Detail(50, "A tube at the end of a long welded attachment", "attachment"), 20.0
TUBE_END = Detail(40, "A tube's wall at the weld round its end", "tube"), 16.0
FOOT = Detail(71, "A plate at the toe of a transverse weld", "toe"), 25.0
HOLE = Detail(90, "A plate at a hole", "hole"), 36.0
PLAIN = Detail(140, "Plain metal at a hole, with the notch in the stress", "hole"), 56.0
FLANGE_LIMIT, WEB_LIMIT = 1.3, 2.4  # width over thickness, in √(E / f_y): no wall buckles first
WELDED = Rule("strength", "MPa", "Yield strength beside a weld, over the resistance factor")
_WORDS = {
    "": "at its worst",
    "range_": "its range",
    "weld_": "at its end",
    "weld_range_": "its range there",
}
DRAWN, LISTED = "frame analysis, as in the last diagram", "the table of the greatest forces"
_DRAWN, _LISTED = [DRAWN] * 6, [f"{LISTED}, at an end"] * 6  # for each force of a Cut
STRESSES = (
    "A tube's normal stress is that of a corner. Its shear stress is that of two walls, which "
    "share the shear force and have Bredt's shear flow from the torque. In fatigue their ranges "
    "are added in quadrature (own choice). The critical moment of lateral buckling is π √(E I_z "
    "G_s J)/l, and the critical thrust is Euler's. l is B, or for a long beam the greater of the "
    "hangers' spacing and twice its overhang."
)
WALLS = Rule(
    "stability",
    "",
    f"Flat width (the side less 3 walls) over thickness: up to {FLANGE_LIMIT:g} √(E/f_y) in a "
    f"flange and {WEB_LIMIT:g} √(E/f_y) in a web, so that no wall buckles first (from memory)",
)
BUCKLING = "Curves c and d of EN 1993-1-1 (from memory), added linearly"


def category(material: Material, detail: tuple[float, float]) -> float:
    return lowered(detail[0], detail[material.family == "aluminium"], "in aluminium")


def foot_category(material: Material, thickness: float) -> float:
    """A toe on a thick plate is weaker."""
    return toe_category(category(material, FOOT), float(thickness))


@dataclass(frozen=True, kw_only=True)
class Tube:
    """A section's figures, as they stand on the sheet."""

    key: str
    row: HollowSection
    height: float
    width: float
    wall: float
    area: float
    modulus: float
    side_modulus: float
    bending: float  # stiffnesses
    sideways: float
    twisting: float


@dataclass(frozen=True)
class Tubes:
    material: Material
    cycles: float
    rows: tuple[HollowSection, ...]

    @cached_property
    def stock(self) -> list[HollowSection]:
        """The lightest first."""
        return sorted(self.rows, key=lambda row: (row.area, -row.modulus_y))

    @property
    def largest(self) -> list[HollowSection]:
        return self.stock[-1:]

    def able(self, sheet: Sheet, moment: Load) -> list[HollowSection]:
        """Those that bending alone does not rule out."""
        rough = sheet.scratch()
        endured = detail_strength(category(self.material, ATTACHMENT), float(self.cycles))
        least = max(
            float(moment.peak) / allowable(rough, self.material, 0, welded=True),
            float(moment.range) * rough.peek("safety.fatigue") / endured,
        )
        return [row for row in self.stock if row.modulus_y >= least]

    def tube(self, sheet: Sheet, pin: str, key: str, option: HollowSection) -> Tube:
        row = sheet.row(pin, HollowSection, option, main=True)

        def figure(column: str, symbol: str, title: str) -> float:
            title = f"{title} of the {key.replace('_', ' ')}"
            return sheet.figure(f"{key}.{column}", symbol + key[0], title, row, column=column)

        steel = self.material
        modulus = elastic_modulus(sheet, steel)
        shear = sheet.figure(
            "frame.shear_modulus", "G_s", "Shear modulus", steel, column="shear_modulus"
        )
        return Tube(
            key=key,
            row=row,
            height=figure("height", "h_", "Height"),
            width=figure("width", "b_", "Width"),
            wall=figure("wall", "t_", "Wall"),
            area=figure("area", "A_", "Area"),
            modulus=figure("modulus_y", "W_", "Section modulus"),
            side_modulus=figure("modulus_z", "W_z", "Sideways modulus"),
            bending=modulus * figure("inertia_y", "I_", "Second moment"),
            sideways=modulus * figure("inertia_z", "I_z", "Sideways second moment"),
            twisting=shear * figure("torsion", "J_", "Torsion constant"),
        )

    def check(
        self, sheet: Sheet, tube: Tube, solved: FrameForces, *, length: float, free: float
    ) -> None:
        """Its greatest moment always lies at a weld.

        `free` is the length over which it can buckle.
        """
        key, resisting = tube.key, resistance(tube.row)
        demand, ends = solved.of(key), solved.of(key, ends=True)
        limit = allowable(sheet, self.material, tube.row.wall, welded=True)
        forces, case = demand.peak(resisting)
        sheet.rules({"a tube's stresses": STRESSES})
        sheet.sketch(lambda: demand.at_peak(resisting))
        normal, shear = _stresses(sheet, tube, "", forces, _DRAWN)
        sheet.check(
            f"{key}.stress", "Stress", von_mises(normal, shear), limit, rule=WELDED, case=case
        )
        forces, case = demand.cycle(resisting)
        where = where_ranging(solved, key, resisting) if sheet.record else _DRAWN
        normal, shear = _stresses(sheet, tube, "range_", forces, where)
        stress, title = sqrt(normal**2 + shear**2), "Fatigue, at what is welded to it"
        detail = category(self.material, ATTACHMENT)
        check_detail(
            sheet, f"{key}.fatigue", title, stress, category=detail, cycles=self.cycles, case=case
        )

        title, basis = "Deflection, times E·I", "the sum of the table above, without its sign"
        if sheet.record:
            list_sag(sheet, solved, key)
        sag = sheet.state(f"{key}.sag", "w_EI", title, demand.sag, unit="kN*m**3", basis=basis)
        allowed, rule = (
            length / sheet.given("frame.stiffness", "n_d"),
            Rule("stiffness", "mm", "From bending"),
        )
        sheet.check(
            f"{key}.deflection",
            "Deflection",
            sag / tube.bending,
            allowed,
            rule=rule,
            case=STATIC_CASE,
        )
        self._check_buckling(sheet, tube, demand, free)

        (forces, case), title = ends.peak(resisting), "Butt weld at its end"
        if sheet.record and ends.at_peak(resisting) != demand.at_peak(resisting):
            sheet.sketch(lambda: ends.at_peak(resisting))
        stress = von_mises(*_stresses(sheet, tube, "weld_", forces, _DRAWN))
        sheet.check(f"{key}.weld_static", title, stress, limit, rule=WELDED, case=case)
        ranges = [ends.greatest(force) for force in Cut._fields]
        forces = Cut(*(each.range for each in ranges))
        normal, shear = _stresses(sheet, tube, "weld_range_", forces, _LISTED)
        stress, detail = sqrt(normal**2 + shear**2), category(self.material, TUBE_END)
        check_detail(
            sheet,
            f"{key}.weld_fatigue",
            f"{title}, fatigue",
            stress,
            category=detail,
            cycles=self.cycles,
            case=ends.moment.cycle,
        )

    def _check_buckling(self, sheet: Sheet, tube: Tube, demand: FrameDemand, length: float) -> None:
        key, wall, thrust = tube.key, tube.wall, demand.greatest("axial").peak
        title, found = "Its greatest moment", LISTED
        moment = sheet.state(
            f"{key}.peak_moment", "M_p", title, demand.moment.peak, unit="N*m", basis=found
        )
        strength = yield_strength(sheet, self.material, tube.row.wall)
        walls = largest(
            (tube.width / wall - 3) / FLANGE_LIMIT, (tube.height / wall - 3) / WEB_LIMIT
        )
        limit = sqrt(elastic_modulus(sheet, self.material) / strength)
        sheet.check(f"{key}.walls", "Buckling of its walls", walls, limit, rule=WALLS)

        critical = PI * sqrt(tube.sideways * tube.twisting) / length
        chi = reduction_for(
            sheet,
            f"{key}.lateral",
            mark="LT",
            curve="d",
            resistance=strength * tube.modulus,
            critical=critical,
        )
        stress = moment / (chi * tube.modulus)
        side = demand.greatest("moment_z").peak
        if side > 1e-6 * demand.moment.peak:
            title = "Its greatest side moment"
            side = sheet.state(
                f"{key}.peak_side_moment", "M_zp", title, side, unit="N*m", basis=found
            )
            stress += side / tube.side_modulus
        if thrust > 1e-6 * demand.shear.peak:
            title = "Its greatest axial force, taken as a thrust even if it pulls"
            thrust = sheet.state(f"{key}.peak_thrust", "N_p", title, thrust, unit="N", basis=found)
            critical = PI**2 * tube.sideways / length**2
            chi = reduction_for(
                sheet,
                f"{key}.strut",
                mark="z",
                curve="c",
                resistance=strength * tube.area,
                critical=critical,
            )
            stress += thrust / (chi * tube.area)
        limit = allowable(sheet, self.material, tube.row.wall, welded=True)
        sheet.check(
            f"{key}.buckling",
            "Buckling",
            stress,
            limit,
            rule=Rule("stability", "MPa", BUCKLING),
            case=demand.moment.case,
        )


def _stresses(
    sheet: Sheet, tube: Tube, mark: str, forces: Cut, origins: Sequence[str]
) -> tuple[float, float]:
    """Normal and shear. `mark` says in the keys which forces these are."""
    key, words = f"{tube.key}.{mark}", _WORDS[mark]

    def force(name: str, symbol: str, title: str, index: int) -> float:
        if not sheet.record:
            return forces[index]
        title, unit = f"{title}, {words}", "N" if index < 3 else "N*m"
        return sheet.state(
            key + name, symbol, title, forces[index], unit=unit, basis=origins[index]
        )

    moment, side = (
        force("moment", "M_b", "Moment", 4),
        force("side_moment", "M_z", "Side moment", 5),
    )
    axial = force("thrust", "N", "Axial force", 0)
    sides = tube.height, tube.width
    if abs(forces.shear_y) * (sides[0] - tube.wall) > abs(forces.shear_z) * (sides[1] - tube.wall):
        sides, shear = (
            sides[::-1],
            force("shear", "V", "Side force Vy, which shears more than Vz", 1),
        )
    else:
        shear = force("shear", "V", "Shear force Vz, which shears more than Vy", 2)
    torque = force("torque", "T", "Torque", 3)
    normal = moment / tube.modulus + side / tube.side_modulus + axial / tube.area
    shear = formulas.tube_shear(shear, torque, sides[0], sides[1], tube.wall)
    return (
        sheet.let(f"{key}normal_stress", "sigma", "Normal stress", normal, unit="MPa"),
        sheet.let(f"{key}shear_stress", "tau", "Shear stress", shear, unit="MPa"),
    )
