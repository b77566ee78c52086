"""What buckling leaves of a strut's or a beam's resistance."""

import math

from paramcad.worksheet import Sheet
from paramcad.worksheet.term import PI, largest, smallest, sqrt

IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # α, by curve
PLATEAU = 0.2  # the slenderness below which nothing buckles
CURVES = "Buckling curves of EN 1993-1-1, from memory"
_ON_CURVE = {
    curve: f"{CURVES}: {alpha} is this curve's imperfection factor, and nothing buckles below a "
    f"slenderness of {PLATEAU}"
    for curve, alpha in IMPERFECTIONS.items()
}


def euler_force(modulus: float, inertia: float, length: float) -> float:
    """`length` is the buckling length: twice the true one for a cantilever."""
    return PI**2 * modulus * inertia / length**2


def slenderness(resistance: float, critical: float) -> float:
    """From the force or moment at yield, and the elastic critical one."""
    return sqrt(resistance / critical)


def curve_factor(slender: float, imperfection: float) -> float:
    """Φ, the step on the way to the reduction factor."""
    return (1 + imperfection * largest(slender - PLATEAU, 0) + slender**2) / 2


def reduction(slender: float, phi: float) -> float:
    """χ: the share of the yield resistance that buckling leaves."""
    return smallest(1 / (phi + sqrt(abs(phi**2 - slender**2))), 1)


def beam_curve(height: float, width: float) -> str:
    """For lateral-torsional buckling of a rolled I section, in the general case."""
    return "b" if height / width > 2 else "a"


def strut_curves(height: float, width: float) -> tuple[str, str]:
    """For a rolled I section with flanges up to 40 mm: about its strong and its weak axis."""
    return ("a", "b") if height / width > 1.2 else ("b", "c")


def critical_moment(
    lateral: float,
    torsional: float,
    warping: float,
    length: float,
    c_1: float = 1.0,
    lever: float = 0.0,
) -> float:
    """The three-factor formula, for a doubly symmetric beam between fork supports.

    The stiffnesses are E Iz, G It and E Iw. `lever` is C2 times the load's height above the centre.
    """
    euler = math.pi**2 * lateral / length**2
    return c_1 * euler * (sqrt(warping / lateral + torsional / euler + lever**2) - lever)


def reduction_for(
    sheet: Sheet, key: str, *, mark: str, curve: str, resistance: float, critical: float
) -> float:
    """From the force or moment at yield, and the elastic critical one. `mark` is the subscript."""
    title = "Slenderness, lateral-torsional" if mark == "LT" else "Slenderness as a strut"
    slender = sheet.let(
        f"{key}_slenderness", f"lambda_{mark}", title, slenderness(resistance, critical), unit=""
    )
    formula = curve_factor(slender, IMPERFECTIONS[curve])
    phi = sheet.let(
        f"{key}_phi", f"Phi_{mark}", f"On curve {curve}", formula, unit="", basis=_ON_CURVE[curve]
    )
    return sheet.let(
        f"{key}_reduction", f"chi_{mark}", "Reduction", reduction(slender, phi), unit=""
    )
