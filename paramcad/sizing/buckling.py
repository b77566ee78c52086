"""What buckling leaves of a strut's or a beam's resistance."""

from paramcad.calc import buckling
from paramcad.worksheet import Sheet

CURVES = "Buckling curves of EN 1993-1-1, from memory"


def reduction_for(
    sheet: Sheet, key: str, mark: str, curve: str, resistance: float, critical: float
) -> float:
    """From the force or moment at yield, and the elastic critical one. `mark` is the subscript."""
    title = "Slenderness, lateral-torsional" if mark == "LT" else "Slenderness as a strut"
    slender = sheet.let(
        f"{key}_slenderness",
        f"lambda_{mark}",
        title,
        buckling.slenderness(resistance, critical),
        "",
    )
    formula = buckling.curve_factor(slender, buckling.IMPERFECTIONS[curve])
    phi = sheet.let(f"{key}_phi", f"Phi_{mark}", f"On curve {curve}", formula, "", CURVES)
    return sheet.let(
        f"{key}_reduction", f"chi_{mark}", "Reduction", buckling.reduction(slender, phi), ""
    )
