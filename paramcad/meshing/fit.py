"""Finds parts that share space, and parts that nothing holds. It works on meshes, for speed."""

import dataclasses
import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np
from manifold3d import Manifold

from paramcad.meshing import meshes
from paramcad.meshing.boxes import not_above
from paramcad.model.place import Place
from paramcad.model.shapes import Cord, GroovedShell, Loft, Run, Shape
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

    @cached_property
    def mesh(self) -> Manifold:
        return meshes.placed(self.own, self.place)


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
    if (both := a.mesh ^ b.mesh).is_empty():
        return 0.0
    shared = (piece for piece in both.decompose() if piece.surface_area() > 0)
    return max((2 * piece.volume() / piece.surface_area() for piece in shared), default=0.0)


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
                known[key] = a.mesh.min_gap(b.mesh, 1.01 * TOUCH) <= TOUCH
            if known[key]:
                sets[root(first)] = root(second)
    roots = [root(index) for index in range(len(bodies))]
    for each, _ in Counter(roots).most_common()[1:]:
        yield [body for body, its in zip(bodies, roots, strict=True) if its == each]


def _effort(bodies: list[_Body], pair: list[int]) -> int:
    return math.prod(bodies[index].own.num_tri() for index in pair)
