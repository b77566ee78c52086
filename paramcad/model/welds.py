"""A weld is a joint: two parts, a seam and a bead. Its length, symbol and price follow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Literal

from paramcad.model.marks import WeldKind, WeldSymbol
from paramcad.model.outline import Outline, Segment
from paramcad.model.place import HERE, Place, Vec

_ARC_STEP = math.radians(7.5)
# Preparations for gas-shielded welding, within the ranges of ISO 9692-1 as remembered.
BEVEL, DEEP_BEVEL, VEE = map(math.radians, (45, 35, 30))  # of each bevelled piece
DEEP = 20.0  # mm
GAP, ROOT_FACE = 2.0, 1.0  # mm, of a groove that is welded right through
THIN = 3.0  # mm; up to this a wall is melted through without a gap
NOZZLE = 16.0  # mm, across a torch
TORCH_SLOPE = 0.25  # how flat it can be held
BACKING = (25.0, 5.0)  # mm, the least flat that stays behind a root

Backing = Literal["", "steel", "ceramic"]


def groove_width(wall: float) -> float:
    """At its mouth, of a bevel that goes right through from one side."""
    return GAP + (wall - ROOT_FACE) * math.tan(DEEP_BEVEL if wall > DEEP else BEVEL)


def groove_width_in_words(wall: float) -> str:
    angle = math.degrees(DEEP_BEVEL if wall > DEEP else BEVEL)
    return (
        f"a root gap of {GAP:g} mm, and {angle:g}° over the {float(wall):g} mm plate "
        f"less a root face of {ROOT_FACE:g} mm"
    )


def torch_gap(depth: float) -> float:
    """The least gap that a torch works in, this far from the open."""
    return NOZZLE + TORCH_SLOPE * depth


@dataclass(frozen=True)
class Polyline:
    points: tuple[Vec, ...]

    @property
    def length(self) -> float:
        return sum(math.dist(*pair) for pair in pairwise(self.points))


@dataclass(frozen=True)
class Loop:
    """An outline in the XY plane of its place. Its points are worked out only on demand."""

    outline: Outline
    place: Place

    @property
    def length(self) -> float:
        return self.outline.length

    @property
    def points(self) -> tuple[Vec, ...]:
        flat = [point for segment in self.outline.segments for point in _steps(segment)]
        return tuple(self.place.point(Vec(*point)) for point in (*flat, flat[0]))


@dataclass(frozen=True)
class Seam:
    """The root lines of one joint."""

    paths: tuple[Polyline | Loop, ...]
    both_sides: bool = False

    @classmethod
    def through(cls, *points: Vec) -> Seam:
        return cls((Polyline(points),))

    @classmethod
    def pair(cls, start: Vec, end: Vec, across: Vec) -> Seam:
        """A line on each side of a piece; the second lies `across` from the first."""
        return cls((Polyline((start, end)), Polyline((start + across, end + across))), True)

    @classmethod
    def around(cls, outline: Outline, place: Place) -> Seam:
        return cls((Loop(outline, place),))

    def __add__(self, other: Seam) -> Seam:
        return Seam(self.paths + other.paths, self.both_sides)

    @property
    def length(self) -> float:
        return sum(path.length for path in self.paths)

    def divided(self, across: Vec, half: float) -> tuple[Seam, Seam]:
        """What lies within `half` of the origin along `across`, and what lies beyond."""
        within: list[Polyline] = []
        beyond: list[Polyline] = []
        for path in self.paths:
            points = [path.points[0]]
            for a, b in pairwise(path.points):
                start, end = a.dot(across), b.dot(across)
                cuts = [at for at in (-half, half) if (at - start) * (at - end) < 0]
                shares = sorted((at - start) / (end - start) for at in cuts)
                points += [*(a + (b - a) * share for share in shares), b]
            steps = groupby(pairwise(points), lambda s: abs((s[0] + s[1]).dot(across)) > 2 * half)
            runs = [(outside, list(some)) for outside, some in steps]
            if len(runs) > 1 and points[0] == points[-1] and runs[0][0] == runs[-1][0]:
                runs[0][1][:0] = runs.pop()[1]  # a loop's first run goes on from its last
            for outside, some in runs:
                starts, ends = zip(*some, strict=True)
                (beyond if outside else within).append(Polyline((starts[0], *ends)))
        return Seam(tuple(within)), Seam(tuple(beyond))


@dataclass(frozen=True)
class Bead:
    """A weld's size, with the ids of the checks that prove it or the reason why it needs none."""

    throat: float
    kind: WeldKind = "fillet"
    checks: tuple[str, ...] = ()
    unchecked: str = ""

    def __post_init__(self) -> None:
        if bool(self.checks) == bool(self.unchecked):
            raise ValueError("a weld has either checks or a reason for having none")

    def on_ledge(self, ledge: float) -> Bead:
        """Where a fillet's leg has nothing to stand on, a groove as deep as its throat serves."""
        fits = self.kind != "fillet" or ledge >= math.sqrt(2) * self.throat
        return self if fits else replace(self, kind="bevel")


@dataclass(frozen=True)
class Weld:
    """Like joints between two parts. A bevel is cut on the first part."""

    parts: tuple[int, int]  # their numbers
    seam: Seam
    bead: Bead
    places: Sequence[Place] = (HERE,)  # of the seam in the weldment, one for each joint
    backing: Backing = ""  # behind a root that is welded right through from one side
    early: int = 0  # it is made before the pieces are fitted that only less early welds hold

    @property
    def throat(self) -> float:
        return self.bead.throat

    @property
    def kind(self) -> WeldKind:
        return self.bead.kind

    @property
    def length(self) -> float:
        return self.seam.length * len(self.places)

    @property
    def volume(self) -> float:
        return self.throat**2 * self.length

    @property
    def paths(self) -> list[list[Vec]]:
        """Every root line, in the weldment's coordinates."""
        lines = [path.points for path in self.seam.paths]
        return [[place.point(point) for point in line] for place in self.places for line in lines]

    @property
    def symbol(self) -> WeldSymbol:
        """Its arrow points at the middle of the first line's longest stretch."""
        first = self.seam.paths[0].points
        start, end = max(pairwise(first), key=lambda pair: round(math.dist(*pair), 6))
        return WeldSymbol(
            at=self.places[0].point((start + end) * 0.5),
            throat=self.throat,
            length=self.seam.length,
            count=len(self.places) * (1 if self.seam.both_sides else len(self.seam.paths)),
            kind=self.kind,
            all_round=math.dist(first[0], first[-1]) < 1e-6,
            both_sides=self.seam.both_sides,
        )

    def repeated(self, places: Sequence[Place]) -> Weld:
        return replace(self, places=[outer @ inner for outer in places for inner in self.places])


def fillets(parts: tuple[int, int], pair: Seam, bead: Bead, ledges: Sequence[float]) -> list[Weld]:
    """On both sides of a piece, each with that much room for its leg."""
    beads = [bead.on_ledge(ledge) for ledge in ledges]
    if all(each is bead for each in beads):
        return [Weld(parts, pair, bead)]
    return [Weld(parts, Seam((path,)), its) for path, its in zip(pair.paths, beads, strict=True)]


def _steps(segment: Segment) -> list[tuple[float, float]]:
    """Points on a segment, without its end."""
    if not segment.bulge:
        return [segment.start]
    centre, count = complex(*segment.centre), math.ceil(abs(segment.sweep) / _ARC_STEP - 1e-9)
    spoke, step = complex(*segment.start) - centre, segment.sweep / count
    turned = (spoke * complex(math.cos(n * step), math.sin(n * step)) for n in range(count))
    return [((centre + point).real, (centre + point).imag) for point in turned]
