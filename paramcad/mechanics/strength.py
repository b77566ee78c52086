"""What a material may carry. A kind's `safety.static` says by which method it is proved: 1.5 on
real loads for allowable stress, or a resistance factor where the loads are already factored."""

import math
from functools import lru_cache

from paramcad.catalog.blanks import ROUNDS, next_size
from paramcad.catalog.materials import YIELD_COLUMNS, Material
from paramcad.mechanics import fatigue
from paramcad.mechanics.details import Detail, toe_category
from paramcad.mechanics.load_cases import Load
from paramcad.model.stock import TURNING_ALLOWANCE
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.record import Fatigue
from paramcad.worksheet.term import constant, noted

YIELD = Rule("strength", "MPa", "Yield strength over the safety factor")
ENDURANCE = Rule(
    "fatigue",
    "MPa",
    "Endurance limit by Marin's factors, with Goodman's line: the amplitude with its notch, "
    "which is half the stress range, and any mean stress times the limit over the tensile strength",
)
RATING = "Catalogue rating"
DETAIL = Rule("fatigue", "MPa", "Stress range against a detail category")
UNWELDED_CATEGORY = Detail(140, "Plain metal at a hole, with the notch in the stress", "hole")
PLATE_CATEGORY = Detail(71, "A plate at a transverse weld or a bolt hole", "toe")
SHAFT_CATEGORY = Detail(63, "A shaft at the toe of its weld", "shaft")
TUBE_CATEGORY = Detail(45, "A tube's wall at the weld round its end", "tube")
CYCLES = "a slope of 3, from 10⁴ cycles to the knee at 10⁷ (IIW's, from memory)"
MARIN = (
    "Marin's factors, from memory: polished steel's share of f_u; the surface, {}; the size; "
    "nine parts in ten"
)
THICK, THICK_SHARE = 100.0, 0.95
QUENCHED = ("42CrMo4", "34CrNiMo6")  # steels for highly stressed turned parts, the cheaper first


def _figure(sheet: Sheet, material: Material, symbol: str, title: str, column: str) -> float:
    if not sheet.record:
        return float(getattr(material, column))
    key = f"materials.{material.name}.{column}"
    return sheet.figure(key, symbol, f"{title} of {material.name}", material, column=column)


class _Bar(float):
    """A thickness that is a round bar's diameter."""


def _for_stock(strength: float, thickness: float) -> float:
    if not thickness:
        return strength
    size = f"{float(thickness):g} mm" if thickness < math.inf else "the thickest stock"
    return noted(strength, f"for a {size} bar" if isinstance(thickness, _Bar) else f"for {size}")


@lru_cache(maxsize=1024)
def bar_for(diameter: float) -> float:
    """That a part is turned from. It was rolled and hardened so thick, which sets its strength."""
    return _Bar(next_size(float(diameter) + TURNING_ALLOWANCE, ROUNDS))


def yield_strength(sheet: Sheet, material: Material, thickness: float) -> float:
    column = material.yield_column(thickness)
    if not sheet.record:
        return float(getattr(material, column))

    def listed(column: str) -> float:
        most = column.removeprefix("yield_")
        sizes = "in the thickest stock" if most == "over" else f"up to {most} mm"
        return _figure(sheet, material, "f_y", f"Yield strength, {sizes},", column)

    # The finished part may lie a step below its stock, and programs read that key too.
    listed(YIELD_COLUMNS[max(YIELD_COLUMNS.index(column) - 1, 0)])
    return _for_stock(listed(column), thickness)


def welded_strength(sheet: Sheet, material: Material, thickness: float) -> float:
    """Beside a weld, where aluminium is softened."""
    if material.yield_welded >= getattr(material, material.yield_column(thickness)):
        return yield_strength(sheet, material, thickness)
    return _figure(sheet, material, "f_yw", "Yield strength beside a weld", "yield_welded")


def tensile_strength(sheet: Sheet, material: Material, thickness: float = 0.0) -> float:
    """`thickness` is that of the stock."""
    strength = _figure(sheet, material, "f_u", "Tensile strength", "tensile")
    if thickness <= THICK:
        return strength
    key, title = f"materials.{material.name}.thick_tensile", "The same, in stock over 100 mm"
    basis = "about as EN 10025-2 has it"
    strength = sheet.let(key, "f_ut", title, THICK_SHARE * strength, unit="MPa", basis=basis)
    return _for_stock(strength, thickness) if sheet.record else strength


def elastic_modulus(sheet: Sheet, material: Material) -> float:
    return _figure(sheet, material, "E", "Elastic modulus", "modulus")


def allowable(sheet: Sheet, material: Material, thickness: float, welded: bool = False) -> float:
    strength = (welded_strength if welded else yield_strength)(sheet, material, thickness)
    return strength / sheet.given("safety.static", "S")


def check_yield(
    sheet: Sheet,
    id: str,
    title: str,
    stress: float,
    *,
    material: Material,
    thickness: float,
    case: str,
) -> None:
    sheet.check(id, title, stress, allowable(sheet, material, thickness), rule=YIELD, case=case)


def check_welded_plate(
    sheet: Sheet,
    key: str,
    title: str,
    stress: Load,
    *,
    material: Material,
    thickness: float,
    cycles: float,
) -> None:
    """Checks `<key>_static` and `<key>_fatigue`."""
    limit = allowable(sheet, material, thickness)
    sheet.check(f"{key}_static", title, stress.peak, limit, rule=YIELD, case=stress.case)
    id, title = f"{key}_fatigue", f"{title}, fatigue"
    category, case = toe_category(PLATE_CATEGORY, thickness, material), stress.cycle
    check_detail(sheet, id, title, stress.range, category=category, cycles=cycles, case=case)


def check_endurance(
    sheet: Sheet,
    id: str,
    title: str,
    *,
    tensile: float,
    size: float,
    amplitude: float,
    mean: float = 0,
    machined: bool = True,
    case: str,
) -> None:
    """Of a steel part `size` thick. `amplitude` includes its notch."""
    finish = fatigue.machined_factor if machined else fatigue.surface_factor
    product = fatigue.endurance_limit(tensile, finish(tensile), fatigue.size_factor(size))
    basis = MARIN.format("machined" if machined else "as rolled") if sheet.record else ""
    limit = sheet.let(f"{id}_limit", "sigma_e", "Endurance limit", product, unit="MPa", basis=basis)
    demand = fatigue.goodman(amplitude, mean, limit, tensile)
    allowed = limit / sheet.given("safety.endurance", "S_e")
    name = f"{'A machined' if machined else 'A rolled or forged'} part, with its notch in the range"
    about = Fatigue(name, "shoulder", 2 * float(amplitude)) if sheet.record else None
    sheet.check(id, title, demand, allowed, rule=ENDURANCE, case=case, fatigue=about)


def check_pulsating(
    sheet: Sheet,
    id: str,
    title: str,
    stress: Load,
    *,
    notch: float,
    tensile: float,
    size: float,
    machined: bool = True,
) -> None:
    """Endurance under a nominal stress that rises from nothing in each cycle."""
    swing = stress.range
    if getattr(swing, "operator", ""):  # Goodman's line would print its formula twice
        words, basis = "Nominal stress range", "it rises from nothing, so its mean is half of it"
        swing = sheet.let(f"{id}_nominal", "Delta_sigma", words, swing, unit="MPa", basis=basis)
    half = swing / 2
    check_endurance(
        sheet,
        id,
        title,
        tensile=tensile,
        size=size,
        amplitude=half if notch == 1 else notch * half,
        mean=half,
        machined=machined,
        case=stress.cycle,
    )


def check_detail(
    sheet: Sheet,
    id: str,
    title: str,
    stress_range: float,
    *,
    category: float,
    cycles: float,
    case: str,
) -> None:
    """Fatigue at a weld. `category` is in MPa, at two million cycles: a `Detail` names it."""
    factor, rule, about = fatigue.cycle_factor(cycles), DETAIL, None
    if sheet.record:
        detail = category if isinstance(category, Detail) else Detail(category)
        name, rule = detail.name or "Not named", rule._replace(clause=detail.clause)
        key = getattr(cycles, "key", "")
        about = Fatigue(name, detail.sketch, float(stress_range), float(detail), float(cycles), key)
        category = constant("Delta_sigma_C", float(detail), "MPa")
        if key:
            words, basis = "On a detail category, for these cycles", CYCLES
            factor = sheet.let(f"{key}_factor", "k_N", words, factor, unit="", basis=basis)
    limit = category * factor / sheet.given("safety.fatigue", "gamma_Mf")
    sheet.check(id, title, stress_range, limit, rule=rule, case=case, fatigue=about)
