"""Closed plane outlines of lines and arcs, with their exact area, length and centroid."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

Point = tuple[float, float]
_SAME = 1e-7  # mm


class Vertex(NamedTuple):
    """A corner. `bulge` is tan(sweep / 4) of the arc to the next corner, as in DXF."""

    x: float
    y: float
    bulge: float = 0.0


class Segment(NamedTuple):
    start: Point
    end: Point
    bulge: float

    @property
    def sweep(self) -> float:
        """Positive counter-clockwise; 0 for a line."""
        return 4 * math.atan(self.bulge)

    @property
    def radius(self) -> float:
        return math.dist(self.start, self.end) / (2 * abs(math.sin(self.sweep / 2)))

    @property
    def centre(self) -> Point:
        return self._beside_chord((self.bulge - 1 / self.bulge) / 4)

    @property
    def middle(self) -> Point:
        return self._beside_chord(self.bulge / 2)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep) if self.bulge else math.dist(self.start, self.end)

    def _beside_chord(self, offset: float) -> Point:
        (ax, ay), (bx, by) = self.start, self.end
        return (ax + bx) / 2 + offset * (by - ay), (ay + by) / 2 - offset * (bx - ax)

    def extremes(self) -> Iterator[Point]:
        """The start, and where an arc runs level or upright."""
        yield self.start
        if self.bulge:
            (cx, cy), radius, sweep = self.centre, self.radius, self.sweep
            begin = math.atan2(self.start[1] - cy, self.start[0] - cx)
            for quarter, (dx, dy) in enumerate(((1, 0), (0, 1), (-1, 0), (0, -1))):
                if math.copysign(1, sweep) * (quarter * math.pi / 2 - begin) % math.tau < abs(
                    sweep
                ):
                    yield cx + dx * radius, cy + dy * radius


@dataclass(frozen=True)
class Outline:
    vertices: tuple[Vertex, ...]

    @cached_property
    def segments(self) -> tuple[Segment, ...]:
        pairs = zip(self.vertices, self.vertices[1:] + self.vertices[:1], strict=True)
        return tuple(Segment((a.x, a.y), (b.x, b.y), a.bulge) for a, b in pairs)

    @cached_property
    def _moments(self) -> tuple[float, float, float]:
        """Signed area and its first moments."""
        area = mx = my = 0.0
        for segment in self.segments:
            (ax, ay), (bx, by), bulge = segment
            triangle = (ax * by - bx * ay) / 2
            area += triangle
            mx += triangle * (ax + bx) / 3
            my += triangle * (ay + by) / 3
            if bulge:
                (cx, cy), sweep = segment.centre, segment.sweep
                cap = segment.radius**2 * (sweep - math.sin(sweep)) / 2
                lever = ((bx - ax) ** 2 + (by - ay) ** 2) / 12  # a cap's moment is chord³ / 12
                area += cap
                mx += cap * cx + lever * (by - ay)
                my += cap * cy - lever * (bx - ax)
        return area, mx, my

    @property
    def area(self) -> float:
        return abs(self._moments[0])

    @property
    def anticlockwise(self) -> bool:
        return self._moments[0] > 0

    @property
    def centroid(self) -> Point:
        area, mx, my = self._moments
        return mx / area, my / area

    @cached_property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Least x and y, then greatest x and y."""
        xs, ys = zip(*(point for s in self.segments for point in s.extremes()), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def reversed(self) -> Outline:
        return Outline(tuple(Vertex(*s.end, -s.bulge) for s in reversed(self.segments)))

    def moved(self, dx: float, dy: float) -> Outline:
        return Outline(tuple(Vertex(x + dx, y + dy, bulge) for x, y, bulge in self.vertices))


def outline(*vertices: Sequence[float]) -> Outline:
    """From (x, y) or (x, y, bulge). A corner that repeats the next one is dropped."""
    corners = [Vertex(*map(float, vertex)) for vertex in vertices]
    pairs = zip(corners, corners[1:] + corners[:1], strict=True)
    return Outline(tuple(a for a, b in pairs if math.dist(a[:2], b[:2]) > _SAME))


def polygon(*corners: Sequence[float]) -> Outline:
    """From (x, y), or (x, y, radius) for a rounded corner."""
    vertices: list[Sequence[float]] = []
    for index, (x, y, *radius) in enumerate(corners):
        if not (radius and radius[0]):
            vertices.append((x, y))
            continue
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        coming = math.atan2(y - before[1], x - before[0])
        going = math.atan2(after[1] - y, after[0] - x)
        bend = math.remainder(going - coming, math.tau)
        cut = radius[0] * abs(math.tan(bend / 2))
        vertices.append(
            (x - cut * math.cos(coming), y - cut * math.sin(coming), math.tan(bend / 4))
        )
        vertices.append((x + cut * math.cos(going), y + cut * math.sin(going)))
    return outline(*vertices)


@lru_cache(maxsize=2048)
def rectangle(width: float, height: float, radius: float = 0.0) -> Outline:
    """Centred on the origin."""
    x, y = width / 2, height / 2
    return polygon((-x, -y, radius), (x, -y, radius), (x, y, radius), (-x, y, radius))


def circle(diameter: float, x: float = 0.0, y: float = 0.0) -> Outline:
    return outline((x + diameter / 2, y, 1), (x - diameter / 2, y, 1))


def hexagon(across_flats: float) -> Outline:
    radius = across_flats / math.sqrt(3)
    angles = (side * math.pi / 3 for side in range(6))
    return outline(*((radius * math.cos(a), radius * math.sin(a)) for a in angles))


def belt(*circles: tuple[float, float, float]) -> Outline:
    """A taut band round circles (x, y, radius), listed counter-clockwise. Radius 0 is a corner."""
    if len(circles) == 1:
        x, y, radius = circles[0]
        return circle(2 * radius, x, y)
    for index, each in enumerate(circles):
        if any(_within(each, circles[(index + step) % len(circles)]) for step in (-1, 1)):
            return belt(*circles[:index], *circles[index + 1 :])
    normals = []
    for (ax, ay, ar), (bx, by, br) in zip(circles, circles[1:] + circles[:1], strict=True):
        lean = math.acos((ar - br) / math.hypot(bx - ax, by - ay))
        normals.append(math.atan2(by - ay, bx - ax) - lean)
    vertices: list[Sequence[float]] = []
    for index, (x, y, radius) in enumerate(circles):
        coming, going = normals[index - 1], normals[index]
        bulge = math.tan((going - coming + 1e-12) % math.tau / 4)
        vertices.append((x + radius * math.cos(coming), y + radius * math.sin(coming), bulge))
        vertices.append((x + radius * math.cos(going), y + radius * math.sin(going)))
    return outline(*vertices)


def hull(*circles: tuple[float, float, float]) -> Outline:
    """A belt round those of the circles, in any order, that stand out."""
    ways = [(math.cos(a), math.sin(a)) for a in map(math.radians, range(-179, 180, 2))]
    outer = (max(circles, key=lambda c: c[0] * x + c[1] * y + c[2]) for x, y in ways)
    return belt(*dict.fromkeys(outer))


def _within(a: tuple[float, float, float], b: tuple[float, float, float]) -> bool:
    return math.dist(a[:2], b[:2]) + a[2] <= b[2]


def arc_band(inner: float, outer: float, start: float, sweep: float) -> Outline:
    """Part of a ring about the origin, counter-clockwise from the angle `start`."""
    (ax, ay), (bx, by) = ((math.cos(a), math.sin(a)) for a in (start, start + sweep))
    bulge = math.tan(sweep / 4)
    return outline(
        (outer * ax, outer * ay, bulge),
        (outer * bx, outer * by),
        (inner * bx, inner * by, -bulge),
        (inner * ax, inner * ay),
    )
