"""The tips of the jib's flanges, which lie over the upright's webs and draw the force to them.

A stiffener spans between those webs and gives in shear, so it backs the flange's middle less
stiffly. The force along the seam then goes as cosh(2 λ y / b), as in a lap joint.
"""

from typing import NamedTuple

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.mechanics.welds import HOT_SPOT, HOT_SPOT_CATEGORY, WITH_BENDING
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import sinh, sqrt, tanh

E_OVER_G = 2.6
AVERAGED, MOST_AVERAGED = 4, 60.0  # thicknesses, and mm: as `verify` reads a seam
TIP = (
    f"own choice: {AVERAGED} times the thinner of t_j and t_f; at most {MOST_AVERAGED:g} mm and b/2"
)
LAG = (
    "own rule: the stiffener as a beam in shear, and the flange as a bed of springs a quarter of "
    "its width long; 2.6 is E/G"
)
EDGE = (
    "as in a lap joint. The side force's bending peaks at the edges already, so it takes only the "
    "root of this (own choice)"
)
EDGE_CHECKS = "jib.edge_static", "jib.edge_fatigue"


class Flange(NamedTuple):
    """At the root, with the jib's whole moment in its two flanges."""

    force: Load
    side: Load  # per length of seam at a tip, from the side force's moment
    width: float
    thickness: float


def check_hot_spot(
    sheet: Sheet,
    key: str,
    title: str,
    stress: Load,
    *,
    steel: Material,
    thickness: float,
    cycles: float,
) -> None:
    """Checks `<key>_static` and `<key>_fatigue`, at a weld's toe."""
    limit = WITH_BENDING * allowable(sheet, steel, thickness)
    sheet.check(f"{key}_static", title, stress.peak, limit, rule=HOT_SPOT, case=stress.case)
    id, title = f"{key}_fatigue", f"{title}, fatigue"
    category, case = toe_category(HOT_SPOT_CATEGORY, thickness), stress.cycle
    check_detail(sheet, id, title, stress.range, category=category, cycles=cycles, case=case)


def check_edges(
    sheet: Sheet, flange: Flange, *, stiffener: float, spread: float, steel: Material, cycles: float
) -> float:
    """Returns λ. `spread` is the length of web that takes the stiffener's force."""
    lag = sqrt(E_OVER_G * flange.width * flange.thickness / (stiffener * spread))
    lag = sheet.let(
        "jib.lag", "lambda", "Shear lag across the jib's flange", lag, unit="", basis=LAG
    )
    title, basis = "Stress at a flange's edge, over its mean", EDGE
    factor = lag / tanh(lag)
    factor = sheet.state("jib.edge_factor", "k_e", title, factor, unit="", basis=basis)
    stress = (
        flange.force * (factor / flange.width) + flange.side * sqrt(factor)
    ) / flange.thickness
    title = "The jib's flanges, at their edges over the webs"
    check_hot_spot(
        sheet, "jib.edge", title, stress, steel=steel, thickness=flange.thickness, cycles=cycles
    )
    return float(lag)


def tip_factor(sheet: Sheet, jib: ISection, plate: float, lag: float) -> float:
    """On the force in the seam's last stretch. `plate` is the upright's flange."""
    length = min(AVERAGED * min(jib.flange, plate), MOST_AVERAGED, jib.width / 2)
    title = "Length of seam at a tip"
    length = sheet.state("jib.tip_length", "c", title, length, unit="mm", basis=TIP)
    share = 2 * length / sheet.recall("bracket.jib_width", jib.width)
    lag = sheet.recall("jib.lag", lag)
    factor = (1 - sinh(lag * (1 - share)) / sinh(lag)) / share
    title = "Force along that length, over the flange's mean"
    basis = "the mean of cosh(2 λ y / b) there, over its mean across the flange"
    return sheet.state("jib.tip_factor", "k_t", title, factor, unit="", basis=basis)
