"""The throat of a fillet weld."""

from paramcad.calc.term import sqrt
from paramcad.catalog.materials import Material
from paramcad.sizing.strength import Load, allowable, check_detail
from paramcad.worksheet import Sheet

THROATS = (1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 25.0)
THROAT_SHARE = 0.7  # of the thinner part, at most
LEAST_THROAT = 3.0  # mm, where the parts are thick enough
ROOT_CATEGORY = {"aluminium": 12.0}  # MPa; a crack from the root, through the throat
STEEL_ROOT_CATEGORY = 36.0
STATIC = "Force per length over the throat, against the shear strength"


def throats(thinner: float) -> list[float]:
    """Those that suit parts of which the thinner has this thickness."""
    fitting = [throat for throat in THROATS if throat <= THROAT_SHARE * thinner] or [THROATS[0]]
    return [throat for throat in fitting if throat >= LEAST_THROAT] or fitting[-1:]


def size_fillet(
    sheet: Sheet,
    key: str,
    title: str,
    material: Material,
    thinner: float,
    line_force: Load,
    cycles: float = 0,
) -> float:
    """The least throat that passes. `key` is a declared key (config.mechanical.throat).

    `line_force` is per length of seam (calc.welds); its `working` part is the range in a cycle.
    Checks: `<key>_static` and, with `cycles`, `<key>_fatigue`.
    """

    def step(sheet: Sheet, throat: float) -> float:
        limit = allowable(sheet, material, thinner, welded=True) / sqrt(3)
        sheet.check(f"{key}_static", title, line_force.peak / throat, limit, "MPa", STATIC)
        if cycles:
            category = ROOT_CATEGORY.get(material.family, STEEL_ROOT_CATEGORY)
            swing = line_force.working / throat
            check_detail(sheet, f"{key}_fatigue", f"{title}, fatigue", swing, category, cycles)
        return float(throat)

    return sheet.least(key, "a", throats(thinner), step)
