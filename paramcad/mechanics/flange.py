"""The lower flange of an I section under a trolley's wheels, after EN 1993-6."""

from paramcad.catalog.jib import FlangeBending
from paramcad.catalog.sections import ISection
from paramcad.worksheet.term import exp, sqrt

NEIGHBOUR_REACH = 1.5  # flange widths within which two wheels' stresses add


def thickness_at(section: ISection, offset: float) -> float:
    """So far from the flange's tip. A tapered flange is measured a quarter of its width in."""
    return section.flange + section.slope * (offset - section.width / 4)


def coefficient(row: FlangeBending, ratio: float) -> float:
    """`ratio` is μ: twice the wheel's offset from the tip, over the flange's width less the web."""
    linear = row.a + row.b * ratio if row.b else row.a
    return linear + row.c * exp(row.k * ratio) if row.c else linear


def biaxial(along: float, across: float) -> float:
    return sqrt(along**2 + across**2 - along * across)


def wheel_lever(width: float, web: float, root_radius: float, offset: float) -> float:
    return (width - web) / 2 - 0.8 * root_radius - offset


def wheel_resistance(
    lever: float, offset: float, thickness: float, strength: float, stress: float
) -> float:
    """Against one wheel at a free end, the weakest place; `stress` is the beam's in the flange."""
    length = 2 * (lever + offset)
    return length * thickness**2 * strength / (4 * lever) * (1 - (stress / strength) ** 2)
