"""Turns triangles into pixels, with numpy alone: no GPU and no display."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
BATCH = 100_000  # pixels at a time, which bounds the memory


def planes(corners: Array, values: Array) -> Array:
    """For each triangle, a, b and c such that a·x + b·y + c takes `values` at its corners."""
    (x1, x2), (y1, y2) = ((corners[:, 1:, axis] - corners[:, :1, axis]).T for axis in (0, 1))
    v1, v2 = (values[:, 1:] - values[:, :1]).T
    area = x1 * y2 - x2 * y1
    area[np.abs(area) < 1e-9] = np.inf  # seen edge on
    a, b = (v1 * y2 - v2 * y1) / area, (v2 * x1 - v1 * x2) / area
    return np.array([a, b, values[:, 0] - a * corners[:, 0, 0] - b * corners[:, 0, 1]])


def evaluate(plane: Array, triangle: Indices, x: Indices, y: Indices) -> Array:
    return plane[0][triangle] * x + plane[1][triangle] * y + plane[2][triangle]


def fragments(corners: Array) -> Iterator[tuple[Indices, Indices, Indices]]:
    """Triangle, x and y of every covered pixel. One on a shared edge goes to one triangle."""
    for triangle, y, left, right in rows(corners):
        row, x = _runs(left, right)
        yield triangle[row], x, y[row]


def rows(corners: Array) -> Iterator[tuple[Indices, Indices, Indices, Indices]]:
    """The same pixels by rows: triangle, y, the first x and the one after the last."""
    order = np.argsort(corners[:, :, 1], axis=1)
    xs, ys = (np.take_along_axis(corners[:, :, axis], order, axis=1).T for axis in (0, 1))
    triangle, y = _runs(np.ceil(ys[0]), np.ceil(ys[2]))

    def crossing(start: int, end: int) -> Array:
        rise = ys[end] - ys[start]
        slope = (xs[end] - xs[start]) / np.where(rise, rise, 1)
        return np.ceil(xs[start][triangle] + (y - ys[start][triangle]) * slope[triangle])

    long, short = crossing(0, 2), np.where(y < ys[1][triangle], crossing(0, 1), crossing(1, 2))
    crossed = np.flatnonzero(long != short)  # a sliver misses most of its rows
    triangle, y, long, short = triangle[crossed], y[crossed], long[crossed], short[crossed]
    left, right = (end(long, short).astype(np.intp) for end in (np.minimum, np.maximum))
    cuts = np.flatnonzero(np.diff(np.cumsum(right - left) // BATCH)) + 1
    yield from zip(*(np.split(each, cuts) for each in (triangle, y, left, right)), strict=True)


def _runs(starts: Array | Indices, ends: Array | Indices) -> tuple[Indices, Indices]:
    """Every whole number of each range, after the index of its range."""
    counts = (ends - starts).astype(np.intp)
    owner = np.repeat(np.arange(len(counts)), counts)
    offsets = starts.astype(np.intp) - (np.cumsum(counts) - counts)
    return owner, np.arange(len(owner)) + offsets[owner]
