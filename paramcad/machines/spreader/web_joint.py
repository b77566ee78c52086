"""A cross beam's end on the thin web of a deeper long beam.

The end is a rigid punch. Above and below it the web bends as two strips, clamped at the flanges.
In plan the same strips lie beside it.
"""

from typing import NamedTuple

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.mechanics.tube_joints import distortion
from paramcad.units import digits, show

POISSON = 0.3
# No flange clamps the strips beside the punch. Solid finite elements of four joints, on webs from
# 400 by 10 to 800 by 16 mm, find them 3.5 to 4.0 times softer. The stiffest draws the most moment.
UNCLAMPED = 3.5


class _Strips(NamedTuple):
    span: float  # of each, from the punch to a flange
    breadth: float  # over which it bends: the punch's, and its span to each side
    arm: float  # half the punch's height

    @classmethod
    def of(cls, long: HollowSection, cross: HollowSection) -> "_Strips":
        span = max((long.height - long.wall - cross.height) / 2, long.wall)
        return cls(span, cross.width + 2 * span, cross.height / 2)

    @classmethod
    def in_plan(cls, long: HollowSection, cross: HollowSection) -> "_Strips":
        """The web's bending dies away beside the punch as it does above it."""
        span = cls.of(long, cross).span
        return cls(span, cross.height + 2 * span, cross.width / 2)

    @property
    def modulus(self) -> float:
        """The punch's moment, over the web's own for each unit of length along its edge."""
        return self.span * self.stiffness / (6 * self.arm / self.span + 4)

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


def plan_in_words(long: HollowSection, cross: HollowSection) -> str:
    strips = _Strips.in_plan(long, cross)
    return (
        "The frame analysis has a hinge in plan at this joint, which is safe for the other beams. "
        "That hinge's turn is forced on the real joint. The same strips then lie beside the punch: "
        f"b_z = h_c + 2 s_w = {show(strips.breadth, 'mm')} broad, with r_z = b_c/(2 s_w) = "
        f"{digits(strips.arm / strips.span)} and c_z = 8 b_z (3 r_z² + 3 r_z + 1)/s_w = "
        f"{digits(strips.stiffness)}. No flange clamps them, so they are {UNCLAMPED:g} times "
        "softer than that: the least that solid finite elements found on four such joints."
    )


def _plate(long: HollowSection, material: Material) -> float:
    return material.modulus * long.wall**3 / (12 * (1 - POISSON**2))


def plan_stiffness(
    long: HollowSection, cross: HollowSection, material: Material, length: float
) -> float:
    """The end's moment for each unit of a turn in plan, which bends the cross beam to an S."""
    web = UNCLAMPED / (_Strips.in_plan(long, cross).stiffness * _plate(long, material))
    return 1 / (web + length / (6 * material.modulus * cross.inertia_z))


def plan_modulus(long: HollowSection, cross: HollowSection) -> float:
    """That moment, over the web's mean bending stress along the end's side."""
    return _Strips.in_plan(long, cross).modulus * long.wall**2 / 6


def web_flexibility(long: HollowSection, cross: HollowSection, material: Material) -> float:
    """The turn of the end for each unit of its moment: the web bends, and the section racks."""
    corner = distortion(long) * long.wall**2 / 6
    racked = corner * (long.height + long.width - 2 * long.wall) / 12
    return (1 / _Strips.of(long, cross).stiffness + racked) / _plate(long, material)


def web_stresses(long: HollowSection, cross: HollowSection) -> tuple[float, float]:
    """The web's mean bending stress along the end's flange, per unit of moment and of thrust.

    A thrust bends the whole web one way, so the flanges turn with it. Each holds its strip by a
    spring of 3 K/b, which raises the moment at the punch from a clamped strip's towards twice that.
    """
    strips, modulus = _Strips.of(long, cross), long.wall**2 / 6
    raised = (3 * strips.span + 2 * long.width) / (3 * strips.span + long.width)
    return 1 / (strips.modulus * modulus), raised * strips.span / (4 * strips.breadth * modulus)
