"""Finds parts that share space, and parts that nothing holds. It works on meshes, for speed."""

import dataclasses
import math
import operator
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

import numpy as np
import shapely
from manifold3d import Manifold

from paramcad.meshing import meshes
from paramcad.meshing.boxes import not_above
from paramcad.model.place import Place
from paramcad.model.shapes import Cord, GroovedShell, Loft, Run, Shape, Turned
from paramcad.model.tree import Part

CLASH = 0.25  # mm, the mean thickness of an overlap that counts
SOFT_CLASH = 2.5  # the same for a thread in its hole, or a rope or a chain on its wheel
TOUCH = 2.0  # mm; parts further apart do not hold each other
FACETS, FASTENER_FACETS = 72, 16

Pieces = Sequence[tuple[Part, Place]]


class _Body:
    def __init__(self, part: Part, place: Place) -> None:
        self.part, self.place = part, place
        self.soft = part.type in ("fastener", "flexible")
        facets = FASTENER_FACETS if part.type == "fastener" else FACETS
        self.own = meshes.mesh_of(_without_coils(part.shape), facets)
        corners = np.reshape(self.own.bounding_box(), (2, 3))
        axes = np.array([place.x, place.y, place.z], float)
        size = corners[1] - corners[0]
        middle, half = corners.mean(axis=0) @ axes + place.origin, size / 2 @ np.abs(axes)
        self.box = np.array([middle - half, middle + half])
        # A faceted shaft cuts into its faceted bore by less than this.
        self.faceting = sorted(size)[1] / 4 * (1 - math.cos(math.pi / facets))


def _together(a: _Body, b: _Body) -> tuple[Manifold, Manifold]:
    """Their meshes, in the coordinates of the finer one, which then need not be moved."""
    a, b = (a, b) if a.own.num_tri() > b.own.num_tri() else (b, a)
    return a.own, meshes.seen_from(a.place, b.own, b.place)


def _without_coils(shape: Shape) -> Shape:
    """A mesh has no helical grooves, so the rope that lies in them is left out too."""
    if not isinstance(shape, Cord):
        return shape
    free = tuple(leg for leg in shape.path if isinstance(leg, Run) or not leg.pitch)
    return dataclasses.replace(shape, path=free)


def faults(pieces: Pieces, name: Callable[[Part], str], held: bool = True) -> list[str]:
    """With `held`, all the pieces must also hang together."""
    bodies = [_Body(*piece) for piece in pieces]
    low, high = (np.array([body.box[end] for body in bodies]) for end in (0, 1))
    pairs = np.c_[not_above(np.c_[low, -high].T, np.c_[high, -low].T + TOUCH)]
    near = sorted(pair for pair in pairs.tolist() if pair[0] < pair[1])
    found, touching = {}, []
    depths: dict[object, float] = {}
    for first, second in near:
        a, b = bodies[first], bodies[second]
        if np.maximum(a.box[0] - b.box[1], b.box[0] - a.box[1]).max() < -CLASH:
            if (key := _joint(a, b)) not in depths:
                depths[key] = _overlap(a, b)
            if depths[key] > 0:
                touching.append((first, second))
            if depths[key] > _allowed(a, b):
                pair = f"{name(a.part)} and {name(b.part)}"
                found[pair] = f"{pair} share space, {depths[key]:.1f} mm thick"
    loose = _loose(bodies, touching, near) if held else ()
    names = (sorted({name(body.part) for body in group})[:6] for group in loose)
    return [*found.values(), *dict.fromkeys(f"nothing holds {', '.join(n)}" for n in names)]


def _joint(a: _Body, b: _Body) -> object:
    """The same for two pairs of parts that stand alike to each other."""
    ways = b.place.origin - a.place.origin, b.place.x, b.place.z
    axes = a.place.x, a.place.y, a.place.z
    return a.part.number, b.part.number, *(round(way.dot(axis), 4) for way in ways for axis in axes)


def _overlap(a: _Body, b: _Body) -> float:
    if _turned_clear(a, b) or (both := operator.xor(*_together(a, b))).is_empty():
        return 0.0
    shared = (piece for piece in both.decompose() if piece.surface_area() > 0)
    return max((2 * piece.volume() / piece.surface_area() for piece in shared), default=0.0)


def _turned_clear(a: _Body, b: _Body) -> bool:
    """Whether both are turned on one axis, and their contours do not overlap. That is quick."""
    ours, theirs, way = a.part.shape, b.part.shape, a.place.x.dot(b.place.x)
    if not (isinstance(ours, Turned) and isinstance(theirs, Turned)) or abs(way) < 1 - 1e-12:
        return False
    if (offset := b.place.origin - a.place.origin).cross(a.place.x).length > 1e-6:
        return False
    move = offset.dot(a.place.x), 0
    other = shapely.transform(_contour(theirs), lambda points: points * (way, 1) + move)
    return bool((_contour(ours) & other).area < 1e-6)


@lru_cache(maxsize=256)
def _contour(shape: Turned) -> shapely.Geometry:
    corners = [(point.real, point.imag) for point in meshes.corners(shape.outline, FACETS)]
    return shapely.Polygon(corners).buffer(0)


def _allowed(a: _Body, b: _Body) -> float:
    shapes = {type(a.part.shape), type(b.part.shape)}
    if shapes == {Cord, GroovedShell}:
        return math.inf
    faceting = 0.0 if Loft in shapes else min(a.faceting, b.faceting)
    return (SOFT_CLASH if a.soft or b.soft else CLASH) + faceting


def _loose(
    bodies: list[_Body], touching: list[tuple[int, int]], near: list[list[int]]
) -> Iterator[list[_Body]]:
    """Each set of bodies that touches nothing of the largest."""
    sets = list(range(len(bodies)))

    def root(index: int) -> int:
        while sets[index] != index:
            index = sets[index]
        return index

    for first, second in touching:
        sets[root(first)] = root(second)
    known: dict[object, bool] = {}
    for first, second in sorted(near, key=lambda pair: _effort(bodies, pair)):
        if root(first) != root(second):
            a, b = bodies[first], bodies[second]
            if (key := _joint(a, b)) not in known:
                known[key] = Manifold.min_gap(*_together(a, b), 1.01 * TOUCH) <= TOUCH
            if known[key]:
                sets[root(first)] = root(second)
    roots = [root(index) for index in range(len(bodies))]
    for each, _ in Counter(roots).most_common()[1:]:
        yield [body for body, its in zip(bodies, roots, strict=True) if its == each]


def _effort(bodies: list[_Body], pair: list[int]) -> int:
    return math.prod(bodies[index].own.num_tri() for index in pair)
