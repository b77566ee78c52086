"""A cross beam's end on the thin web of a deeper long beam.

The end is a rigid punch. Above and below it the web bends as two strips, clamped at the flanges.
"""

from typing import NamedTuple

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.mechanics.tube_joints import distortion
from paramcad.units import digits, show

POISSON = 0.3


class _Strips(NamedTuple):
    span: float  # of each, from the punch to a flange
    breadth: float  # over which it bends: the punch's, and its span to each side
    arm: float  # half the punch's height

    @classmethod
    def of(cls, long: HollowSection, cross: HollowSection) -> "_Strips":
        span = max((long.height - long.wall - cross.height) / 2, long.wall)
        return cls(span, cross.width + 2 * span, cross.height / 2)

    @property
    def stiffness(self) -> float:
        """Against the punch's turning, for each unit of the web's own."""
        ratio = self.arm / self.span
        return 8 * self.breadth * (3 * ratio**2 + 3 * ratio + 1) / self.span


def in_words(long: HollowSection, cross: HollowSection) -> str:
    """What `web_stresses` does, for the report."""
    strips = _Strips.of(long, cross)
    return (
        "The cross beam's end is a rigid punch on the web, which bends above and below it as two "
        f"clamped strips (our own model). Each spans s = {show(strips.span, 'mm')}, to the middle "
        f"of a flange, and is B = b + 2 s = {show(strips.breadth, 'mm')} broad. With r = h/(2 s), "
        f"their stiffness is c = 8 B (3 r² + 3 r + 1)/s = {digits(strips.stiffness)} times that of "
        "the plate. The web's bending stress is 6/t² times M (6 r + 4)/(s c) + N s/(4 B)."
    )


def web_flexibility(long: HollowSection, cross: HollowSection, material: Material) -> float:
    """The turn of the end for each unit of its moment: the web bends, and the section racks."""
    plate = material.modulus * long.wall**3 / (12 * (1 - POISSON**2))
    corner = distortion(long) * long.wall**2 / 6
    racked = corner * (long.height + long.width - 2 * long.wall) / 12
    return (1 / _Strips.of(long, cross).stiffness + racked) / plate


def web_stresses(long: HollowSection, cross: HollowSection) -> tuple[float, float]:
    """The web's mean bending stress along the end's flange, per unit of moment and of thrust."""
    strips, modulus = _Strips.of(long, cross), long.wall**2 / 6
    turned = (6 * strips.arm / strips.span + 4) / (strips.span * strips.stiffness)
    return turned / modulus, strips.span / (4 * strips.breadth * modulus)
