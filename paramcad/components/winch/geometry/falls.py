"""Where the falls run.

Each rope end runs from the drum down to the outermost lower sheave, up over a fixed one, down to
the next, and so on inwards. It ends on the frame if its falls are even, and else on the load. All
is described for the rope on the +X side.
"""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from paramcad.components.sheave.geometry import SheaveSet
from paramcad.components.winch.geometry.frame import Frame

SHIFT = 0.25  # of its diameter: with odd falls the fixed sheaves lean all their ropes alike
HALF_BEAM = 7  # rope diameters, of a cross beam's width at most, over one fixed sheave
PAST_BEAM = 15.0  # mm, between the first fall and a cross beam


@dataclass(frozen=True)
class Falls:
    ropes: int
    ratio: int
    lower: SheaveSet | None
    drum_side: float  # y of the first fall

    @property
    def diameter(self) -> float:
        return self.lower.sheave.pitch_diameter if self.lower else 0.0

    @property
    def turned(self) -> bool:
        """With one fall from each of two ends, the lower sheave lies along the drum."""
        return self.ratio == 1 and self.ropes == 2

    @property
    def lower_y(self) -> float:
        return self.drum_side - (self.diameter / 2 if self.ratio > 1 else 0)

    @cached_property
    def lower_xs(self) -> tuple[float, ...]:
        """Of its lower sheaves, the outermost first."""
        return self.lower.axle.rack.centres[::-1][: self.ratio // 2] if self.lower else ()

    @property
    def first(self) -> float:
        """x of the first fall, at its lower end."""
        return self.lower_xs[0] if self.lower_xs else self.diameter / 2

    @property
    def last(self) -> float:
        """x of the last fall, at its lower end."""
        return self.lower_xs[-1] if self.lower_xs else self.first

    @cached_property
    def fixed_xs(self) -> tuple[float, ...]:
        """Each stands between the lower sheaves that it joins."""
        between = [(a + b) / 2 for a, b in pairwise(self.lower_xs)]
        if self.ratio % 2 and self.lower and self.lower_xs:
            between.append(between[-1] - self.lower.sheave.pitch if between else self.last)
        if len(between) == 3:  # evenly, so that one axle serves either hand
            between[1] = (between[0] + between[2]) / 2
        return tuple(between)

    @property
    def fixed(self) -> tuple[float, float] | None:
        """x and y of the middle of the fixed sheaves."""
        if not (xs := self.fixed_xs):
            return None
        return (xs[0] + xs[-1]) / 2, self.lower_y - SHIFT * self.diameter * (self.ratio % 2)

    @property
    def leaving(self) -> float:
        """x at which the rope should leave the drum at the top, clear of the cross beam."""
        if not (self.fixed and self.lower):
            return self.first
        sheave = self.lower.sheave
        beam = max(sheave.width, HALF_BEAM * sheave.rope * math.sqrt(len(self.fixed_xs)))
        return max(self.first, self.fixed[0] + beam + 2 * sheave.rope + PAST_BEAM)


@dataclass(frozen=True)
class Upper:
    """What hangs from the frame. Depths are below the drum's axis."""

    lowest: dict[str, float]  # the depth of the lowest part, by what it is the sum of
    fixed_depth: float
    end_x: float  # where the last fall ends, with an even ratio
    end_y: float
    end_depth: float

    @classmethod
    def of(cls, frame: Frame) -> "Upper":
        fixed = frame.cross.hanger if frame.cross else None
        hung = [each for each in (frame.hanger, fixed) if each]
        lowest = {"from the drum's axis to the frame's underside": frame.underside}
        if hung:
            low = max(hung, key=lambda each: frame.depth_of(each) + each.below)
            lowest = {
                "from the drum's axis to the underside of the beam": frame.depth_of(low) - low.drop,
                "the hanging pad": low.pad,
                "its plates, down to their axle": low.rise,
                "what hangs there, below that axle": low.below,
            }
        depth = frame.depth_of(fixed) if fixed else 0.0
        if not frame.hanger:
            return cls(lowest, depth, 0.0, 0.0, 0.0)
        (end_x, end_drop), axle = frame.hanger.rope_end, frame.anchor_place.origin
        return cls(lowest, depth, axle.x + end_x, axle.y, end_drop - axle.z)


class Hanging(NamedTuple):
    """Where the load really hangs, from where it is drawn, and the slopes of its falls there."""

    drift: float  # along the drum
    turn: float
    offset: float  # of the first fall, along the drum
    slopes: list[float]  # of each fall, out of the plane of a sheave that it meets
    falls: list[tuple[complex, complex, float]]  # top and foot in plan as drawn; 1 over the length
    leans: list[complex]  # of each fall as it hangs: its offset in plan, over its length
    sloping: list[int]  # the fall of each of `slopes`


def hanging(falls: Falls, upper: Upper, *, leaving: float, depth: float) -> Hanging:
    """The load shifts and turns until the side pulls of its falls balance.

    Places in plan are complex numbers. A fall pulls as a spring of one over its length.
    """
    radius, (_, fixed_y) = 1j * falls.diameter / 2, falls.fixed or (0, 0)
    lower = [complex(x, falls.lower_y) + side for x in falls.lower_xs for side in (radius, -radius)]
    lower += [complex(falls.last, falls.lower_y)] * (falls.ratio % 2)
    tops = [(complex(leaving, falls.drum_side), 0.0)]
    for x in falls.fixed_xs:
        tops += [(complex(x, fixed_y) + side, upper.fixed_depth) for side in (-radius, radius)]
    if falls.ratio % 2 == 0:
        tops.append((complex(upper.end_x, upper.end_y), upper.end_depth))
    springs = [
        (top, low, 1 / max(depth - z, 1.0)) for (top, z), low in zip(tops, lower, strict=True)
    ]
    total = sum(k for *_, k in springs)
    above = sum(k * top for top, _, k in springs) / total
    below = sum(k * low for _, low, k in springs) / total
    turn = cmath.phase(
        sum(k * (top - above) * (low - below).conjugate() for top, low, k in springs)
    )
    if falls.ropes == 2:  # the other rope end is its mirror image
        turn, above = 0.0, complex(below.real, above.imag)
    turned = cmath.rect(1, turn)
    leans = [(top - above - turned * (low - below)) * k for top, low, k in springs]
    slopes = [(lean / turned).real for lean in leans[: len(falls.lower_xs) * 2]]
    slopes += [lean.real for lean in leans[1 : 1 + 2 * len(falls.fixed_xs)]]
    middle = above + turned * (complex(0, falls.lower_y) - below)
    sloping = [*range(len(falls.lower_xs) * 2), *range(1, 1 + 2 * len(falls.fixed_xs))]
    return Hanging(middle.real, turn, leans[0].real * depth, slopes, springs, leans, sloping)
