"""Blocks, the ties between them, and their solution."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy import sparse

from paramcad.catalog.materials import Material
from paramcad.mechanics.states import Array
from paramcad.verification.body import Body, Piece, Run, UnverifiableError
from paramcad.verification.elements import FINEST, Block, Factor, Space, mesh_of, poisson
from paramcad.verification.mesh import Indices, Mesh, Probe
from paramcad.verification.seams import Stretch, smooth_lines, stretches, within

DEEP = 1.5  # walls of the thinner piece
LAYER = 0.03  # a tie yields like a layer of the material, of this share of the thinner wall
_BATCH = 4000  # points


class Point(NamedTuple):
    block: int
    probe: Probe


@dataclass(frozen=True, eq=False)
class Ties:
    """Springs on how far points of two blocks move apart, or of one block from the ground."""

    first: Point
    second: Point | None
    points: Array
    stiffness: Array
    normals: Array | None = None  # they act only along these, if given

    @property
    def ways(self) -> Array:
        """[point, spring, 3]"""
        count = len(self.points)
        return np.tile(np.eye(3), (count, 1, 1)) if self.normals is None else self.normals[:, None]


class Welded(NamedTuple):
    """A stretch, with the ties that pass its force to its first piece."""

    stretch: Stretch
    ties: list[tuple[Ties, Indices]]  # and the length that each point belongs to


class Passed(NamedTuple):
    """What a run of a weld passes to its first piece."""

    points: Array
    forces: Array  # [point, 3, column]


@dataclass
class Model:
    body: Body
    bead_order: int = FINEST
    blocks: list[Block] = field(default_factory=list)
    materials: list[Material] = field(default_factory=list)
    block_of: dict[int, int] = field(default_factory=dict)  # by the piece's index
    ties: list[Ties] = field(default_factory=list)
    welds: list[Welded] = field(default_factory=list)

    def add(self, block: Block, material: Material, piece: int | None = None) -> int:
        self.blocks.append(block)
        self.materials.append(material)
        if piece is not None:
            self.block_of[piece] = len(self.blocks) - 1
        return len(self.blocks) - 1

    def mesh(self, piece: int) -> Mesh:
        return self.blocks[self.block_of[piece]].mesh

    def at(self, block: int, points: Array) -> Point:
        return Point(block, self.blocks[block].mesh.locate(points))

    def tie(
        self,
        blocks: tuple[int, int],
        points: Array,
        areas: Array,
        wall: float,
        normals: Array | None = None,
    ) -> Ties:
        stiffness = areas * self.materials[blocks[0]].modulus / (LAYER * wall)
        ties = Ties(
            self.at(blocks[0], points), self.at(blocks[1], points), points, stiffness, normals
        )
        self.ties.append(ties)
        return ties

    def weld(self, run: Run, spacing: float, box: Array | None = None) -> None:
        """With a `box`, only inside it."""
        if not all(piece in self.block_of for piece in run.pieces):
            return
        first, second = (self.body.pieces[n] for n in run.pieces)
        pieces, throat = (first, second), run.bead.throat

        def within_box(margin: float) -> list[Stretch]:
            grown = None if box is None else box + np.outer([-1, 1], np.full(3, margin))
            lines = smooth_lines(run.points, spacing, grown)
            return [stretch for roots in lines for stretch in stretches(run, roots, pieces)]

        # A groove can reach into the box from a root that lies outside. A bead must fit in it.
        groove = within_box(throat) if run.bead.kind != "fillet" else None
        deep = throat > DEEP * min(first.wall, second.wall)
        if groove is not None and (deep or not any(each.beaded for each in groove)):
            for stretch in groove:
                self._join(stretch, first, second, box)
        else:
            for stretch in within_box(-throat):
                self._join(stretch, first, second, None)

    def _join(self, stretch: Stretch, first: Piece, second: Piece, box: Array | None) -> None:
        blocks, wall = [self.block_of[n] for n in stretch.run.pieces], min(first.wall, second.wall)
        faces, count = [], self.bead_order + 1  # with fewer ties, the faces part between them
        if stretch.run.bead.kind != "fillet" and not stretch.bridged:
            faces.append((blocks[0], blocks[1], *stretch.groove((first, second), count)))
        if stretch.beaded:
            bead = self.add(mesh_of(*stretch.tetrahedra(), self.bead_order), first.material)
            faces += [(blocks[side], bead, *stretch.leg(side, count)) for side in (0, 1)]
        passing = []
        for piece, other, points, areas in faces:
            if (used := (areas > 0) & (box is None or within(points, box))).any():
                ties = self.tie((piece, other), points[used], areas[used], wall)
                passing += [(ties, np.nonzero(used)[0])] * (piece == blocks[0])
        if passing:
            self.welds.append(Welded(stretch, passing))

    def passed(self, solved: Field) -> dict[int, Passed]:
        """By the run's index."""
        found: dict[int, list[Ties]] = {}
        for welded in self.welds:
            index = self.body.runs.index(welded.stretch.run)
            found.setdefault(index, []).extend(ties for ties, _ in welded.ties)
        return {
            index: Passed(
                np.concatenate([each.points for each in ties]),
                np.concatenate([solved.force(each) for each in ties]),
            )
            for index, ties in found.items()
        }

    def check_joined(self) -> None:
        pairs = [
            {t.first.block, t.second.block} for t in self.ties if t.second and t.normals is None
        ]
        held = {0}
        while more := {n for pair in pairs if pair & held for n in pair} - held:
            held |= more
        if loose := {self.body.pieces[n].name for n, b in self.block_of.items() if b not in held}:
            raise UnverifiableError(f"no bead can be laid that holds {', '.join(sorted(loose))}")


class Field(NamedTuple):
    """Displacements, for several columns of loads."""

    spaces: Sequence[Space]
    materials: Sequence[Material]
    offsets: Sequence[int]
    values: Array  # [unknown, column]

    def _gathered(self, at: Point, some: slice) -> tuple[Space, Probe, Array]:
        space, start = self.spaces[at.block], self.offsets[at.block]
        probe = Probe(at.probe.elements[some], at.probe.shares[some])
        own = self.values[start : start + 3 * space.size].reshape(3, space.size, -1)
        return space, probe, own[:, space.dofs[probe.elements]]  # [axis, point, function, column]

    def displacement(self, at: Point) -> Array:
        """[point, 3, column]"""
        found = [np.zeros((0, 3, self.values.shape[1]))]
        for start in range(0, len(at.probe.elements), _BATCH):
            space, probe, values = self._gathered(at, slice(start, start + _BATCH))
            found.append((space.shapes(probe)[:, None] @ values)[:, :, 0].swapaxes(0, 1))
        return np.concatenate(found)

    def stress(self, at: Point) -> Array:
        """[point, 3, 3, column]"""
        material, found = self.materials[at.block], [np.zeros((0, 3, 3, self.values.shape[1]))]
        lame = 2 * poisson(material) / (1 - 2 * poisson(material))
        for start in range(0, len(at.probe.elements), _BATCH):
            space, probe, values = self._gathered(at, slice(start, start + _BATCH))
            slopes = (space.gradients(probe) @ values).swapaxes(0, 1)
            swelling = np.einsum("piic,jk->pjkc", slopes, np.eye(3))
            found.append(
                material.shear_modulus * (slopes + slopes.swapaxes(1, 2) + lame * swelling)
            )
        return np.concatenate(found)

    def gap(self, ties: Ties) -> Array:
        """[point, 3, column]: how far the second block has moved from the first."""
        return (self.displacement(ties.second) if ties.second else 0) - self.displacement(
            ties.first
        )

    def force(self, ties: Ties) -> Array:
        """[point, 3, column]: on the first block."""
        return ties.stiffness[:, None, None] * self.gap(ties)

    def mixed(self, factors: Array) -> Field:
        return self._replace(values=self.values @ factors)


class System:
    """A model's equations, with elements of one order."""

    @classmethod
    def of(cls, model: Model, order: int) -> System:
        return cls(model, [block.space(order) for block in model.blocks])

    def __init__(self, model: Model, spaces: list[Space]) -> None:
        self.model, self.spaces = model, spaces
        self.offsets = np.cumsum([0, *(3 * space.size for space in self.spaces)]).tolist()
        self.size: int = self.offsets[-1]
        self.masses: list[Array] = []

    def factorise(self, ties: Iterable[Ties]) -> Factor:
        springs = sparse.vstack([self.springs(each) for each in ties], format="csr")
        terms, self.masses = [(0, sparse.tril(springs.T @ springs, format="csr"))], []
        del springs
        for index, block in enumerate(self.model.blocks):
            matrix, masses = block.stiffness(self.spaces[index].order, self.model.materials[index])
            terms.append((self.offsets[index], matrix))
            self.masses.append(masses)
        return Factor(terms, self.size)

    def springs(self, ties: Ties) -> sparse.csr_matrix:
        """A row for each spring: its stretch, times the root of its stiffness."""
        ways = ties.ways * np.sqrt(ties.stiffness)[:, None, None]
        rows = self.rows(ties.first, ways)
        return rows - self.rows(ties.second, ways) if ties.second else rows

    def rows(self, at: Point, ways: Array) -> sparse.csr_matrix:
        """The displacement of each point along each of its `ways` [point, way, 3]."""
        space = self.spaces[at.block]
        columns = space.dofs[at.probe.elements][:, None, None] + space.size * np.arange(3)[:, None]
        values = ways[..., None] * space.shapes(at.probe)[:, None, None]
        columns = np.broadcast_to(columns + self.offsets[at.block], values.shape)
        starts = np.arange(0, values.size + 1, 3 * values.shape[-1])
        found = sparse.csr_matrix(
            (values.ravel(), columns.ravel(), starts), (len(starts) - 1, self.size)
        )
        found.data[abs(found.data) < 1e-11 * abs(found.data).max(initial=0)] = 0
        found.eliminate_zeros()
        return found

    def loads(self, at: Point, forces: Array) -> Array:
        """[unknown, column], of forces [point, 3, column]."""
        rows = self.rows(at, np.tile(np.eye(3), (len(forces), 1, 1)))
        return rows.T @ forces.reshape(-1, forces.shape[2])

    def weight(self, accelerations: Array) -> Array:
        """The same of accelerations [3, column]."""
        return np.concatenate([np.kron(accelerations, each[:, None]) for each in self.masses])

    def field(self, values: Array) -> Field:
        return Field(self.spaces, self.model.materials, self.offsets, values)
