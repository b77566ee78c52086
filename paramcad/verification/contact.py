"""Faces that touch. They are tied along their normal where every case presses them together."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from paramcad.mechanics.states import Array
from paramcad.verification.mesh import Mask
from paramcad.verification.model import Field, Model, Ties

TOUCH = 0.05  # mm
OPENING = 0.02  # of its greatest closing, by which a point may open in some case
MOST_POINTS = 1500  # for two pieces


class Touch(NamedTuple):
    pieces: tuple[int, int]
    points: Array
    normals: Array  # out of the first
    areas: Array


Pressed = dict[tuple[int, int], tuple[Array, Array]]  # points, and whether each is pressed


def touches(model: Model, walls: float) -> Iterator[Touch]:
    """Sampled so many `walls` apart."""
    pieces = model.body.pieces
    for pair in combinations(model.block_of, 2):
        first, second = sorted(pair, key=lambda n: np.ptp(pieces[n].box, axis=0).prod())
        a, b = pieces[first], pieces[second]
        box = np.array([np.maximum(a.box[0], b.box[0]), np.minimum(a.box[1], b.box[1])])
        if (box[0] > box[1] + TOUCH).any():
            continue
        sides = np.sort(box[1] - box[0])
        spacing = max(walls * min(a.wall, b.wall), np.sqrt(abs(sides[1] * sides[2]) / MOST_POINTS))
        found = model.mesh(first).surface(spacing, box)
        found = found.where(
            abs(b.distance(found.points)) < TOUCH + 0.002 * sides[1] * _is_shrunk(model, pair)
        )
        found = found.where((b.normal(found.points) * found.normals).sum(axis=1) < -0.95)
        found = found.where(~_is_fused(model, pair, found.points))
        if len(found.areas):
            yield Touch((first, second), found.points, found.normals, found.areas)


def _is_fused(model: Model, pair: tuple[int, ...], points: Array) -> Mask:
    """By a groove weld. Two sets of ties there would pull against each other, and the weld would
    seem to carry a force that nothing puts on it."""
    fused = np.zeros(len(points), bool)
    for stretch, _ in model.welds:
        bead = stretch.run.bead
        if set(stretch.run.pieces) == set(pair) and bead.kind != "fillet" and not stretch.bridged:
            for start, end in pairwise(stretch.roots):
                way, off = end - start, points - start
                along = (off @ way / (way @ way)).clip(0, 1)
                fused |= np.linalg.norm(off - np.outer(along, way), axis=1) < bead.throat + TOUCH
    return fused


def _is_shrunk(model: Model, pair: tuple[int, ...]) -> bool:
    numbers = {model.body.pieces[n].number for n in pair}
    return any(numbers == set(each) for each in model.body.free.shrunk)


def pressed_in(model: Model, field: Field, found: list[Touch], factors: Array) -> Pressed:
    """`field` is a solution without contact, and `factors` [column, state] give its states."""
    pressed = {}
    for touch in found:
        first, second = (model.at(model.block_of[n], touch.points) for n in touch.pieces)
        gaps = field.gap(Ties(first, second, touch.points, touch.areas))
        opening = np.einsum("px,pxc->pc", touch.normals, gaps) @ factors
        closing = -opening.min(axis=1)
        closed = (closing > 0) & (opening.max(axis=1) < OPENING * closing)
        pressed[touch.pieces] = touch.points, closed | _is_shrunk(model, touch.pieces)
    return pressed


def press(model: Model, found: list[Touch], pressed: Pressed) -> None:
    """Ties the points that lie nearest to pressed ones."""
    for touch in found:
        if touch.pieces in pressed:
            points, closed = pressed[touch.pieces]
            if (kept := closed[KDTree(points).query(touch.points)[1]].astype(bool)).any():
                first, second = (model.block_of[n] for n in touch.pieces)
                wall = min(model.body.pieces[n].wall for n in touch.pieces)
                model.tie(
                    (first, second),
                    touch.points[kept],
                    touch.areas[kept],
                    wall,
                    touch.normals[kept],
                )
