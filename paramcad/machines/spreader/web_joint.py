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


def in_words(long: HollowSection, cross: HollowSection, material: Material) -> str:
    """What this module does, for the report."""
    strips = _Strips.of(long, cross)
    spring = show(1 / web_flexibility(long, cross, material), "kN*m")
    return (
        "The cross beam's end is a rigid punch on the web, which bends above and below it as two "
        "clamped strips (our own model). Each spans s_w = (h_l − t_l − h_c)/2, and at least t_l: "
        f"{show(strips.span, 'mm')}. It is b_w = b_c + 2 s_w = {show(strips.breadth, 'mm')} broad. "
        f"With r_w = h_c/(2 s_w) = {digits(strips.arm / strips.span)}, their stiffness is c_w = "
        f"8 b_w (3 r_w² + 3 r_w + 1)/s_w = {digits(strips.stiffness)} times the plate's, K = "
        f"E t_l³/(12 (1 − {POISSON:g}²)). The end also racks the long beam. Both give the spring "
        f"of the frame analysis: K/(1/c_w + λ (h_l + b_l − 2 t_l)/192) = {spring} for a radian."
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
