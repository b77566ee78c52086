"""A rolling bearing's static safety and life, and the housing and circlips that go with it."""

from typing import TypeVar

from paramcad.catalog.bearings import Bearing, PlummerBlock, ShaftSeal
from paramcad.catalog.fasteners import Circlip
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import round_up
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import PI, largest

C = TypeVar("C", bound=Circlip)
ALLOWED = {"by which the two may differ": 0.5}  # mm
STATIC_RATING = Rule("strength", "kN", "Static load rating")
RATING_LIFE = Rule(
    "life",
    "h",
    "Basic rating life L10, in 10⁶ turns, with the exponent 3 for balls and 10/3 for rollers",
    "FEM 1.001, 4.2.1.1",
)


def rating_turns(rating: float, load: float, exponent: float) -> float:
    return (rating / load) ** exponent * 10**6


def rating_life(rating: float, load: float, exponent: float, speed: float) -> float:
    """The time that nine bearings in ten reach. `speed` is in radians."""
    return rating_turns(rating, load, exponent) * 2 * PI / speed


def ball_static_load(radial: float, axial: float) -> float:
    """The equivalent load on a deep groove ball bearing at rest."""
    return largest(radial, 0.6 * radial + 0.5 * axial)


def check_bearing(
    sheet: Sheet, key: str, bearing: Bearing, load: Load, speed: float = 0, life: float = 0
) -> None:
    """`load` is the equivalent radial load. A bearing with no `speed` only rocks.

    Checks: `<key>_static` and, with `speed`, `<key>_life`.
    """
    static = sheet.figure(
        f"{key}_static_rating", "C_0", "Static load rating", bearing, column="static"
    )
    demand = sheet.given("safety.bearing", "s_0") * load.peak
    id, title = f"{key}_static", "Bearing, static"
    sheet.check(id, title, demand, static, rule=STATIC_RATING, case=load.case)
    if speed:
        rating = sheet.figure(
            f"{key}_rating", "C", "Dynamic load rating", bearing, column="dynamic"
        )
        reached = rating_life(rating, load.working, bearing.life_exponent, speed)
        sheet.check(f"{key}_life", "Bearing life", life, reached, rule=RATING_LIFE)


def _misfit(sizes: dict[str, float]) -> dict[str, float]:
    """The greater less the smaller."""
    return sizes if sum(sizes.values()) >= 0 else {words: -size for words, size in sizes.items()}


def housing_for(sheet: Sheet, key: str, bearing: Bearing) -> PlummerBlock:
    housing = sheet.cite(sheet.catalog.nearest(PlummerBlock, "bore", bearing.outer))
    title = "A plummer block of the catalogue suits the bearing"
    advice = "use another bearing, or add its housing to plummer_blocks"
    misfit = _misfit({"the housing's bore": housing.bore, "the bearing's outside": -bearing.outer})
    sheet.clearance(f"{key}_housing", title, misfit, ALLOWED, advice=advice)
    return housing


def circlip_for(sheet: Sheet, key: str, kind: type[C], diameter: float) -> C:
    circlip = sheet.cite(sheet.catalog.nearest(kind, "diameter", diameter))
    title = "A circlip of the catalogue suits that diameter"
    advice = f"use a diameter that {kind.table} has, or add a row to it"
    misfit = _misfit({"the ring's nominal size": circlip.diameter, "its seat": -float(diameter)})
    sheet.clearance(f"{key}_circlip", title, misfit, ALLOWED, advice=advice)
    return circlip


def seal_width(sheet: Sheet, shaft: float) -> float:
    rows = sheet.catalog.every(ShaftSeal)
    return sheet.cite(next((row for row in rows if row.shaft >= shaft), rows[-1])).width


def seal_diameter(bearing: Bearing) -> float:
    """Of the shoulder beside its inner ring, on which a plummer block seals."""
    return bearing.bore + 2 * round_up(bearing.land / 2 + 1)
