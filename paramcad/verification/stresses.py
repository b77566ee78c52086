"""Reads a solution: the force along a seam, the hot spot at its toes, the stress in a section."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from paramcad.mechanics.forces import Bore, Contact, Force, Support
from paramcad.mechanics.states import Array
from paramcad.model.shapes import Profile, Turned
from paramcad.verification.body import Piece
from paramcad.verification.distance import unit
from paramcad.verification.judge import Judge, Reading
from paramcad.verification.loads import box_of
from paramcad.verification.mesh import Mask
from paramcad.verification.model import Field, Model, Point, Welded
from paramcad.verification.seams import smooth_lines, within

AVERAGED = 4  # a seam is averaged over so many thicknesses of its thinner piece
LONGEST_AVERAGE = 60.0  # mm
EDGE_LENGTH = 10.0  # mm; it stands for the thickness on an edge or a thick solid
THROUGH = 1.8  # a line is through the wall, up to so many of the piece's walls
LONGEST_SECTION = 30  # walls
THICK = 20.0  # mm; on a thicker piece, it sets how far a reading stays from corners and loads
BEARING = 0.25  # of a loaded hole's diameter: so far from its edge, a stress is the pin's bearing


def _gauss(count: int) -> tuple[Array, Array]:
    """Depths, and the weights for the membrane stress and the structural one at the start."""
    places, weights = np.polynomial.legendre.leggauss(count)
    return (places + 1) / 2, np.array([weights / 2, weights / 2 * (1 - 3 * places)])


class Around(NamedTuple):
    """The whole model's solution, for what lies outside a zone's box."""

    box: Array
    field: Field
    block: int

    def stress(self, points: Array) -> Array:
        probe = self.field.spaces[self.block].mesh.locate(points)
        return self.field.stress(Point(self.block, probe))


class Lines:
    """Straight into a piece from its surface. The stress along each is linearised."""

    def __init__(
        self,
        model: Model,
        piece: int,
        starts: Array,
        runs: Array,
        *,
        count: int,
        around: Around | None = None,
    ) -> None:
        depths, self._weights = _gauss(count)
        points = (starts[:, None] + depths[:, None] * runs[:, None]).reshape(-1, 3)
        self._inside = within(points, around.box) if around else np.ones(len(points), bool)
        self._at = model.at(model.block_of[piece], points[self._inside])
        self._beyond = around.stress(points[~self._inside]) if around else 0

    def read(self, field: Field) -> Array:
        """[membrane and structural, line, 3, 3, column]"""
        stress = np.zeros((len(self._inside), 3, 3, field.values.shape[1]))
        stress[self._inside], stress[~self._inside] = field.stress(self._at), self._beyond
        stress = stress.reshape(-1, self._weights.shape[1], *stress.shape[1:])
        return np.einsum("kg,lg...->kl...", self._weights, stress)


class SeamGauge:
    """Reads one stretch of a weld, at the middles of its short lengths."""

    def __init__(self, model: Model, welded: Welded, kept: Mask | None = None) -> None:
        self.welded, stretch = welded, welded.stretch
        self.pieces = [model.body.pieces[n] for n in stretch.run.pieces]
        self.kept = np.ones(len(stretch.lengths), bool) if kept is None else kept
        along = np.cumsum(stretch.lengths) - stretch.lengths / 2
        window = min(AVERAGED * min(piece.wall for piece in self.pieces), LONGEST_AVERAGE)
        middles = along.clip(window / 2, None).clip(None, stretch.lengths.sum() - window / 2)[
            :, None
        ]
        ends = (along + side * stretch.lengths / 2 for side in (-1, 1))
        low, high = (end.clip(middles - window / 2, middles + window / 2) for end in ends)
        self._overlaps = high - low  # [middle, length]
        self._toes = [self._toe(model, side) for side in (0, 1)]

    def _toe(self, model: Model, side: int) -> tuple[Mask, Array, Array, Array, Lines]:
        """Two lines through the wall, 0.4 and 1.0 thicknesses ahead of the toe."""
        stretch, piece = self.welded.stretch, self.pieces[side]
        toes, ways = (
            (each[1:] + each[:-1]) / 2
            for each in (stretch.sections[:, 1 + side], stretch.outwards[:, side])
        )
        tangents, ways = unit(np.diff(stretch.roots, axis=0)), unit(ways)
        toes = piece.project(toes) if stretch.bridged else _onto(piece, toes, ways)
        first = piece.project(toes + 0.1 * min(piece.wall, EDGE_LENGTH) * ways)
        normals = piece.normal(first)
        walls = piece.thickness(first, normals, 2 * THROUGH * piece.wall)
        solid = isinstance(piece.shape, Turned) and not piece.shape.bore
        through = (walls < THROUGH * piece.wall) & (not solid)
        step = np.where(through, walls, min(piece.wall, EDGE_LENGTH)) / 5
        here, valid, starts, frames = toes, np.linalg.norm(ways, axis=1) > 0.5, [], []
        for count in range(1, 6):
            ways = unit(np.cross(normals, np.cross(ways, normals)))
            ahead = here + step[:, None] * ways
            valid &= abs(piece.distance(ahead)) < 0.3 * step + 0.1 * (count == 1) * piece.wall
            here = piece.project(ahead)
            turned, normals = normals, piece.normal(here)
            valid &= (turned * normals).sum(axis=1) > 0.8  # or the surface ends
            if count in (2, 5):
                across = unit(np.cross(tangents, normals))
                starts.append(here)
                frames.append(np.stack([across, np.cross(normals, across), normals], axis=1))
        valid &= self._overlaps[self.kept].any(axis=0)
        start, frame = np.stack(starts, axis=1)[valid], np.stack(frames, axis=1)[valid]
        start, inwards = start.reshape(-1, 3), -frame[:, :, 2].reshape(-1, 3)
        depths = piece.thickness(start, -inwards, THROUGH * piece.wall) * through[valid].repeat(2)
        lines = Lines(model, stretch.run.pieces[side], start, inwards * depths[:, None], count=4)
        return valid, toes, np.where(through, walls, 0.0), frame, lines

    def _thinner_wall(self) -> float:
        """An open section's `wall` is the mean of its web and flanges, so a bevel's is measured."""
        (bevelled, other), walls = self.pieces, self._toes[0][2]
        opened = isinstance(bevelled.shape, Profile) and not bevelled.shape.hollow and walls.any()
        return min(float(np.median(walls[walls > 0])) if opened else bevelled.wall, other.wall)

    def forces(self, field: Field) -> Array:
        """[length, 3, column]: on the first piece."""
        found = np.zeros((len(self.kept), 3, field.values.shape[1]))
        for ties, lengths in self.welded.ties:
            np.add.at(found, lengths, field.force(ties))
        return found

    def read(
        self, field: Field, judge: Judge, surplus: Mapping[int, Array] | None = None
    ) -> Iterator[Reading]:
        """`surplus` [3, 3, column] is, by piece, a mean stress that statics do not allow."""
        stretch, kept = self.welded.stretch, self.kept
        bead, thinner = stretch.run.bead, min(self.pieces, key=lambda piece: piece.wall)
        if bead.kind == "fillet" or stretch.run.sides * bead.throat < 0.9 * self._thinner_wall():
            throats = (stretch.throats[1:] + stretch.throats[:-1]) / 2
            forces = np.tensordot(self._overlaps / stretch.lengths, self.forces(field), 1)
            stresses = forces / (self._overlaps @ throats)[:, None, None]
            yield from judge.throat(thinner, stretch.middles[kept], stresses[kept])
        for index, piece, toe in zip(stretch.run.pieces, self.pieces, self._toes, strict=True):
            valid, toes, walls, frames, lines = toe
            if not (shown := valid & kept).any():
                continue
            stress = lines.read(field)
            weights = self._overlaps[shown][:, valid]
            weights = weights / weights.sum(axis=1, keepdims=True)
            membrane, hot_spot = _at_toes(stress, frames, weights, walls[valid] > 0)
            static = membrane, hot_spot
            if surplus and index in surplus:
                static = _at_toes(stress - surplus[index], frames, weights, walls[valid] > 0)
            yield from judge.section(
                piece, toes[shown], *static, f"at the toe on {piece.name}", True
            )
            loaded = bead.kind == "fillet" and bool(bead.checks)
            yield from judge.toe(piece, toes[shown], hot_spot, np.maximum(walls[shown], 1), loaded)


def _at_toes(stress: Array, frames: Array, weights: Array, through: Mask) -> tuple[Array, Array]:
    """The membrane stress and the hot spot, averaged along the seam."""
    stress = stress.reshape(2, -1, 2, *stress.shape[2:])
    local = np.einsum("lpai,lpbj,klpijc->klpabc", frames, frames, stress, optimize=True)
    local[1, :, :, 2] = local[1, :, :, :, 2] = 0  # the surface is free
    hot_spot = np.tensordot(weights, (5 * local[1, :, 0] - 2 * local[1, :, 1]) / 3, 1)
    return np.tensordot(weights * through, local[0, :, 1], 1), hot_spot


def _onto(piece: Piece, toes: Array, ways: Array) -> Array:
    """The chords of a seam round a bore cut through the air, beside the face to be read."""
    gaps = piece.distance(toes).clip(min=0)
    moved = toes + gaps[:, None] * ways
    return np.where((abs(piece.distance(moved)) < 0.2 * gaps)[:, None], moved, toes)


class SurfaceGauge:
    """Reads points of one piece's surface that lie clear of welds and of sharp inner corners."""

    def __init__(
        self, model: Model, index: int, points: Array, *, clear: float, around: Around | None = None
    ) -> None:
        self.piece = piece = model.body.pieces[index]
        self._index = index
        points = piece.project(points)
        normals = piece.normal(points)
        kept = (piece.distance(points + clear * normals) > 0.9 * clear) & ~beside_welds(
            model, index, points
        )
        kept &= ~_beside_pieces(model, index, points)
        self.points, normals = points[kept], normals[kept]
        depths = piece.thickness(self.points, normals, LONGEST_SECTION * piece.wall)
        ends = self.points - depths[:, None] * normals
        # A line that only cuts a corner off is no section.
        self._whole = (depths < LONGEST_SECTION * piece.wall) & (depths > 0.3 * piece.wall)
        self._bearing = _under_pins(model, self.points, normals)
        runs = (ends - self.points) * self._whole[:, None]
        self._lines = Lines(model, index, self.points, runs, count=6, around=around)
        self._surface: Point = model.at(model.block_of[index], self.points)

    def read(
        self, field: Field, judge: Judge, surplus: Mapping[int, Array] | None = None
    ) -> Iterator[Reading]:
        """`surplus` is as for a seam."""
        piece, whole = self.piece, self._whole
        if len(self.points):
            stress = self._lines.read(field)
            membrane, structural = stress - (surplus or {}).get(self._index, 0)
            membrane[self._bearing] = 0  # it is local, and is judged with the bending
            yield from judge.section(
                piece,
                self.points[whole],
                membrane[whole],
                structural[whole],
                f"in {piece.name}",
                False,
            )
            yield from judge.parent(piece, self.points, field.stress(self._surface), stress[1])


def beside_welds(model: Model, index: int, points: Array) -> Mask:
    wall, near = model.body.pieces[index].wall, np.zeros(len(points), bool)
    for run in model.body.runs:
        if index in run.pieces and len(points):
            reach = 2 * run.bead.throat + 1.5 * min(wall, 3 * EDGE_LENGTH)
            near |= (
                KDTree(np.concatenate([*smooth_lines(run.points, reach / 2)])).query(points)[0]
                < reach
            )
    return near


def _beside_pieces(model: Model, index: int, points: Array) -> Mask:
    """Where another piece bears, the stress says most of the ties. The wall's back is read."""
    pieces, near = model.body.pieces, np.zeros(len(points), bool)
    reach = min(pieces[index].wall, THICK) / 2
    for other in (piece for n, piece in enumerate(pieces) if n != index):
        if (boxed := within(points, other.box + np.outer([-1, 1], np.full(3, reach)))).any():
            near[boxed] |= other.distance(points[boxed]) < reach
    return near


def _contacts(model: Model) -> set[Contact]:
    free = model.body.free
    loads = (load for pose in free.poses for each in pose.loads.values() for load in each)
    return {each.on for each in (*free.supports, *loads) if isinstance(each, Support | Force)}


def beside_contacts(model: Model, points: Array, wall: float) -> Mask:
    """There the stress says more of how a load was spread than of the part."""
    grown = np.outer([-1, 1], np.full(3, wall / 2))
    return np.any([within(points, box_of(on) + grown) for on in _contacts(model)], axis=0)


def _under_pins(model: Model, points: Array, normals: Array) -> Mask:
    """Lines that run along a loaded hole, just outside it. One across its ligament is a section."""
    found = np.zeros(len(points), bool)
    for bore in (on for on in _contacts(model) if isinstance(on, Bore)):
        offsets, axis = points - np.array(bore.at), np.array(bore.axis)
        beyond = np.linalg.norm(np.cross(offsets, axis), axis=1) / bore.diameter - 0.5
        along = (abs(normals @ axis) > 0.99) & (abs(offsets @ axis) < bore.length / 2 + 1)
        found |= along & (beyond > 0) & (beyond < BEARING)
    return found
