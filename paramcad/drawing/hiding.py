"""Hidden-line removal: which parts of some segments lie behind some triangles.

A triangle hides a point that is inside its three edges and behind its plane. All four conditions
are linear along a segment, so each pair gives one interval, and all pairs are solved at once.
Coordinates are the viewer's: x to the right, y up, z towards the eye.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from paramcad.meshing.boxes import not_above

Array = NDArray[np.float64]
Index = NDArray[np.intp]

TOUCH = 2e-3  # mm; a line this close behind a face lies on it
SEAM = 1e-5  # mm; triangles are grown by this, so that nothing shows between two of them
# The largest triangles go first, and leave little for the many small.
ROUNDS = (30, 200, 1000, 4000, 12_000)
BATCH = 8000  # pairs at a time, so that they stay in the processor's cache


class Spans(NamedTuple):
    """Intervals, each on the line that `line` numbers."""

    line: Index
    start: Array
    end: Array


def united(spans: Spans, gap: float) -> Spans:
    """Joins those that overlap, or come within `gap` of each other."""
    if not len(spans.line):
        return spans
    shift = spans.line * (spans.end.max() - spans.start.min() + 1 + gap)  # lays them end to end
    order = np.argsort(spans.start + shift)
    line, start, end, shift = spans.line[order], spans.start[order], spans.end[order], shift[order]
    reached = np.maximum.accumulate(end + shift)
    first = np.flatnonzero(np.append(True, (start + shift)[1:] > reached[:-1] + gap))
    return Spans(line[first], np.minimum.reduceat(start, first), np.maximum.reduceat(end, first))


def without(spans: Spans, cover: Spans, least: float) -> Spans:
    """What `cover` leaves of `spans`. Neither may overlap itself."""
    line = np.concatenate([spans.line, spans.line, cover.line, cover.line])
    place = np.concatenate([spans.start, spans.end, cover.start, cover.end])
    step = np.repeat([1, -1, -1, 1], [len(spans.line)] * 2 + [len(cover.line)] * 2)
    order = np.lexsort((place, line))
    line, place = line[order], place[order]
    kept = np.flatnonzero((np.cumsum(step[order])[:-1] == 1) & (np.diff(place) > least))
    kept = kept[line[kept] == line[kept + 1]]
    return Spans(line[kept], place[kept], place[kept + 1])


class Screen:
    """The triangles that face the eye, as an array of (triangle, corner, coordinate)."""

    def __init__(self, triangles: Array) -> None:
        corners = np.ascontiguousarray(triangles.transpose(2, 1, 0))  # coordinate, corner, triangle
        low, high = corners.min(axis=1), corners.max(axis=1)
        self._reach = np.concatenate([high[:2] + SEAM, SEAM - low[:2], high[2:] - TOUCH])
        sides = np.roll(corners, -1, axis=1) - corners
        normals = np.cross(sides[:, 2], sides[:, 0], axis=0)
        self._rounds = [np.sort(some) for some in np.split(np.argsort(-normals[2]), ROUNDS)]
        # Three edges (a, b, c) and a plane (a, b, c, d), each positive on the hidden side
        x, y = sides[:2] / np.sqrt(sides[0] ** 2 + sides[1] ** 2)
        self._edges = np.stack([-y, x, SEAM + y * corners[0] - x * corners[1]], axis=1)
        normals /= -np.linalg.norm(normals, axis=0)
        self._planes = np.stack([*normals, -TOUCH - (normals * corners[:, 0]).sum(axis=0)])

    def seen(self, segments: Array) -> Array:
        """The parts of (segment, end, coordinate) that nothing hides."""
        for some in filter(len, self._rounds):
            if not (count := len(segments)):
                break
            whole = Spans(np.arange(count), np.zeros(count), np.ones(count))
            line, start, end = without(whole, united(self._hidden(segments, some), 1e-9), 1e-7)
            origin, far = segments.take(line, axis=0).swapaxes(0, 1)
            run = far - origin
            segments = np.stack([origin + run * t[:, None] for t in (start, end)], axis=1)
        return segments

    def sees(self, points: Array) -> NDArray[np.bool_]:
        seen = np.ones(len(points), bool)
        for some in filter(len, self._rounds):
            left = np.flatnonzero(seen)
            seen[left[self._hidden(points[left, None], some).line]] = False
        return seen

    def _hidden(self, segments: Array, some: Index) -> Spans:
        """A segment with one end is a point."""
        ends = np.ascontiguousarray(segments.transpose(2, 1, 0))  # coordinate, end, segment
        low, high = ends.min(axis=1), ends.max(axis=1)
        boxes = np.concatenate([low[:2], -high[:2], low[2:]])
        lines, faces = not_above(boxes, self._reach.take(some, axis=1))
        found = (
            self._clip(ends, lines[at : at + BATCH], some[faces[at : at + BATCH]])
            for at in range(0, len(lines) or 1, BATCH)
        )
        return Spans(*map(np.concatenate, zip(*found, strict=True)))

    def _clip(self, ends: Array, lines: Index, faces: Index) -> Spans:
        (x, y, z), (a, b, c, d) = ends.take(lines, axis=2), self._planes.take(faces, axis=1)
        behind = a * x + b * y + c * z + d
        a, b, c = self._edges.take(faces, axis=2).swapaxes(0, 1)[:, :, None]
        values = np.concatenate([a * x + b * y + c, behind[None]])  # condition, end, pair
        met = np.flatnonzero(np.maximum(values[:, 0], values[:, -1]).min(axis=0) > 0)
        values, lines = values.take(met, axis=2), lines[met]
        if len(x) == 1:
            return Spans(lines, np.zeros(len(met)), np.ones(len(met)))
        first, last = values[:, 0], values[:, -1]
        crossing = first / np.where(first == last, 1, first - last)
        start = np.where(first > 0, 0, crossing).max(axis=0)
        end = np.where(last > 0, 1, crossing).min(axis=0)
        return Spans(lines[start < end], start[start < end], end[start < end])
