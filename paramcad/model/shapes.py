"""The shapes that parts have. Each knows its volume, so a machine is weighed without CAD."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from paramcad.model.features import CirclipGroove, Flats, Hole, Keyway, RopeGroove, Seat
from paramcad.model.outline import Outline
from paramcad.model.place import Place, Vec


@dataclass(frozen=True)
class Plate:
    """An outline in the XY plane, from z = 0 to `thickness`."""

    outline: Outline
    thickness: float
    holes: tuple[Hole, ...] = ()
    cutouts: tuple[Outline, ...] = ()
    edge_fit: str = ""  # a round plate whose rim is turned to this fit
    free_form: bool = False  # teeth or a cam: the cutting file defines the outline, not dimensions
    eroded: bool = False  # its cutouts hold a fit, so the cutting file leaves them out

    def is_pierced_by(self, hole: Hole) -> bool:
        """Whether it runs square from face to face."""
        ends = sorted((hole.at.z, hole.at.z + hole.axis.z * hole.depth))
        square = abs(hole.axis.z) == 1 and hole.through
        return square and ends[0] < 1e-9 and ends[1] > self.thickness - 1e-9

    @cached_property
    def volume(self) -> float:
        area = self.outline.area - sum(cutout.area for cutout in self.cutouts)
        return area * self.thickness - sum(hole.volume for hole in self.holes)


@dataclass(frozen=True)
class Profile:
    """A section in the YZ plane (the outline's x is Y, its y is Z), from x = 0 to `length`.

    `length` is measured on the X axis. An end with an angle is cut through that point of the
    axis, leaning so that the +Z side reaches further in +X when the angle is positive.
    """

    name: str  # "IPE 330"; empty for a section milled or bent to shape, which is then dimensioned
    section: Outline
    length: float
    hollow: Outline | None = None
    holes: tuple[Hole, ...] = ()
    start_angle: float = 0.0
    end_angle: float = 0.0

    @property
    def area(self) -> float:
        return self.section.area - (self.hollow.area if self.hollow else 0.0)

    @property
    def wall(self) -> float:
        """A tube's, an I section's flange, or a bar's thickness."""
        left, _, right, top = self.section.bounds
        if self.hollow:
            return top - self.hollow.bounds[3]
        under = (corner[1] for corner in self.section.vertices if corner[1] < top - 1e-6)
        flange = min(top - max(under, default=-top), right - left)
        return max(flange, 2 * self.area / self.section.length)

    @cached_property
    def volume(self) -> float:
        lean = math.tan(self.end_angle) - math.tan(self.start_angle)
        length = self.length + lean * self.section.centroid[1]
        return self.area * length - sum(hole.volume for hole in self.holes)


@dataclass(frozen=True)
class Turned:
    """An outline of (x, radius), revolved about the X axis."""

    outline: Outline
    holes: tuple[Hole, ...] = ()
    keyways: tuple[Keyway, ...] = ()
    flats: tuple[Flats, ...] = ()
    seats: tuple[Seat, ...] = ()
    circlip_grooves: tuple[CirclipGroove, ...] = ()
    rope_groove: RopeGroove | None = None

    @property
    def length(self) -> float:
        return self.outline.bounds[2] - self.outline.bounds[0]

    @property
    def diameter(self) -> float:
        return 2 * self.outline.bounds[3]

    @property
    def bore(self) -> float:
        """The least inside diameter; 0 if the part is solid anywhere."""
        return 2 * self.outline.bounds[1]

    def radius_at(self, x: float) -> float:
        """The outer radius, with arcs taken as their chords."""
        return max(
            (
                ar + (br - ar) * (x - ax) / (bx - ax)
                for (ax, ar), (bx, br), _ in self.outline.segments
                if ax != bx and min(ax, bx) <= x <= max(ax, bx)
            ),
            default=0.0,
        )

    @cached_property
    def volume(self) -> float:
        whole = math.tau * self.outline.centroid[1] * self.outline.area
        cuts = sum(hole.volume for hole in self.holes) + sum(way.volume for way in self.keyways)
        return whole - cuts - sum(map(self._milled_off, self.flats))

    def _milled_off(self, flats: Flats) -> float:
        steps = sorted({x for x, _, _ in self.outline.vertices if flats.start < x < flats.end})
        volume, half, slices = 0.0, flats.across / 2, 4
        for start, end in pairwise([flats.start, *steps, flats.end]):
            width = (end - start) / slices
            for index in range(slices):
                radius = self.radius_at(start + (index + 0.5) * width)
                angle = 2 * math.acos(min(half / radius, 1)) if radius else 0.0
                beyond = radius**2 * (angle - math.sin(angle))
                whole = math.pi * (radius**2 - self.bore**2 / 4)
                volume += (whole - beyond if flats.slot else beyond) * width
        return volume


@dataclass(frozen=True)
class Helix:
    """A groove's centre line. Where it begins, at `start` on the axis, it lies towards +Z.

    It winds from +Z towards +Y and advances along `advance` · X. At each end the groove runs out
    to the surface over a further RUN_OUT of a turn.
    """

    start: float
    turns: float
    advance: int  # +1 or -1

    @property
    def hand(self) -> str:
        return "left" if self.advance > 0 else "right"


RUN_OUT = 0.25  # of a turn


@dataclass(frozen=True)
class GroovedShell:
    """A tube on the X axis, from x = 0 to `length`, with helical rope grooves."""

    length: float
    outer_diameter: float
    bore: float
    pitch_diameter: float  # at the rope's centre
    groove_radius: float
    groove_depth: float
    groove_pitch: float
    helices: tuple[Helix, ...]
    holes: tuple[Hole, ...] = ()
    seats: tuple[Seat, ...] = ()
    groove_roughness: float = 3.2

    @property
    def root_diameter(self) -> float:
        return self.outer_diameter - 2 * self.groove_depth

    @property
    def groove_width(self) -> float:
        return 2 * math.sqrt(self.groove_depth * (2 * self.groove_radius - self.groove_depth))

    @cached_property
    def volume(self) -> float:
        radius = self.groove_radius
        angle = 2 * math.acos(1 - self.groove_depth / radius)
        area = radius**2 * (angle - math.sin(angle)) / 2
        centroid = self.root_diameter / 2 + radius - self.groove_width**3 / (12 * area)
        # A run-out's area falls with the cube of its width, so it holds a quarter of a full groove.
        turns = sum(helix.turns + 2 * RUN_OUT / 4 for helix in self.helices)
        tube = math.pi / 4 * (self.outer_diameter**2 - self.bore**2) * self.length
        return tube - math.tau * centroid * area * turns - sum(hole.volume for hole in self.holes)


@dataclass(frozen=True)
class Run:
    """A straight length of rope."""

    start: Vec
    end: Vec


@dataclass(frozen=True)
class Wrap:
    """Rope from `start`, `angle` round `axis` through `centre`. On a drum it gains `pitch`."""

    start: Vec
    centre: Vec
    axis: Vec
    angle: float
    pitch: float = 0.0  # along `axis`, so negative for a left hand

    def point(self, angle: float) -> Vec:
        spoke = (self.start - self.centre).turned(self.axis, angle)
        return self.centre + spoke + self.axis * (self.pitch * angle / math.tau)

    @property
    def end(self) -> Vec:
        return self.point(self.angle)


@dataclass(frozen=True)
class Cord:
    """A rope along its path."""

    diameter: float
    path: tuple[Run | Wrap, ...]

    @cached_property
    def length(self) -> float:
        return sum(
            (leg.end - leg.start).length
            if isinstance(leg, Run)
            else leg.angle * math.hypot((leg.start - leg.centre).length, leg.pitch / math.tau)
            for leg in self.path
        )


@dataclass(frozen=True)
class Loft:
    """A forging, through outlines of equal corner count, each in the XY plane of its place."""

    sections: tuple[tuple[Outline, Place], ...]


@dataclass(frozen=True)
class Composite:
    """A bought part's likeness: placed shapes fused, less the `cuts`."""

    pieces: tuple[tuple[Shape, Place], ...]
    cuts: tuple[tuple[Shape, Place], ...] = ()


MadeShape = Plate | Profile | Turned | GroovedShell
Shape = MadeShape | Cord | Loft | Composite
