"""Pieces -> the lines and cut faces that an eye sees of them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from manifold3d import Manifold

from paramcad.drawing import curves, helices
from paramcad.drawing.hiding import Array, Index, Screen
from paramcad.drawing.ink import Box
from paramcad.drawing.style import Layer
from paramcad.drawing.views import SAME, CutFace, Eye, View
from paramcad.errors import BuildError
from paramcad.meshing import meshes
from paramcad.meshing.slices import BESIDE, slice_of
from paramcad.model.place import HERE, Place, Vec
from paramcad.model.shapes import Composite, Cord, GroovedShell, Loft, Profile, Shape

COARSE, FINE = 16, 72  # facets to a full turn
FORGED_FACETS = 7  # a rope or a forging shows no fold but a sharp one
CREASE = 1.5  # a fold sharper than this many facets is an edge
EDGE_ON = 1e-6
SLIVER = 1e-5  # mm, the width of a triangle that a boolean leaves by rounding
NEARER = np.array([0.0, 0.0, 1.0])
SAMPLES = 16  # points of a piece at which a balloon may end
ALIKE = 13  # of more like pieces than this, only each such one is sampled


class Body(NamedTuple):
    """A mesh, with what is needed to find its edges from any side."""

    points: Array
    triangles: Index
    normals: Array
    edges: Index  # two points each
    sides: Index  # and the two triangles that meet there
    sharp: Array
    tangent: Array  # where a long flat face runs into a rounded corner


def _facets(mesh: Manifold) -> tuple[Array, Index, Array, Array]:
    """Its points and triangles, with their normals and doubled areas."""
    data = mesh.to_mesh64()
    points, triangles = np.array(data.vert_properties)[:, :3], np.array(data.tri_verts, np.intp)
    a, b, c = points.take(triangles.T, axis=0)
    normals = np.cross(b - a, c - a)
    areas = np.sqrt(np.einsum("nk,nk->n", normals, normals))[:, None]
    return points, triangles, normals / np.maximum(areas, 1e-30), areas


def _body(mesh: Manifold, crease: float) -> Body:
    points, triangles, normals, areas = _facets(mesh)
    if areas.min() < SLIVER * np.ptp(_extremes(points), axis=0).max():  # its normal may be wrong
        points, triangles, normals, areas = _facets(mesh.simplify(SLIVER))
    starts, ends = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    low, high = np.minimum(starts, ends), np.maximum(starts, ends)
    # In a closed mesh, each edge comes twice.
    halves = np.argsort(high * len(points) + low, kind="stable").reshape(-1, 2)
    fold = np.einsum("nk,nk->n", *normals.take(halves.T // 3, axis=0))
    folded = fold < 1 - 1e-10
    halves, sharp = halves.compress(folded, axis=0), fold[folded] < math.cos(crease)
    edges, sides = np.stack([low[halves[:, 0]], high[halves[:, 0]]], axis=1), halves // 3
    one, other = areas.take(sides.T)
    wider = np.where(one >= other, *sides.T)
    tangent = ((one > 3 * other) | (other > 3 * one)) & (np.abs(normals[wider, 2]) > 0.999)
    return Body(points, triangles, normals, edges, sides, sharp, tangent)


def _extremes(points: Array) -> Array:
    """The least of each coordinate, then the greatest. NumPy is slow along a short axis."""
    rows = np.ascontiguousarray(points.T)
    return np.array([rows.min(axis=1), rows.max(axis=1)])


def _crease(shape: Shape, facets: int) -> float:
    pieces = [piece for piece, _ in shape.pieces] if isinstance(shape, Composite) else [shape]
    coarse = any(isinstance(piece, Cord | Loft) for piece in pieces)
    return CREASE * math.tau / (FORGED_FACETS if coarse else facets)


def _closed(shape: Shape, facets: int) -> Manifold:
    if (mesh := meshes.mesh_of(shape, facets)).is_empty():
        raise BuildError(f"a {type(shape).__name__} has no closed surface to draw")
    return mesh


@lru_cache(maxsize=1024)
def _points(shape: Shape, facets: int) -> Array:
    return np.array(_closed(shape, facets).to_mesh64().vert_properties)[:, :3]


@lru_cache(maxsize=1024)
def _whole_body(shape: Shape, facets: int) -> Body:
    return _body(_closed(shape, facets), _crease(shape, facets))


@lru_cache(maxsize=1024)
def _centroid(shape: Shape, facets: int) -> Array:
    body = _whole_body(shape, facets)
    apex = body.points[body.triangles[0, 0]]
    a, b, c = (body.points - apex).take(body.triangles.T, axis=0)
    volumes = np.einsum("nk,nk->n", a, np.cross(b, c))
    return apex + volumes @ (a + b + c) / (4 * volumes.sum())


@dataclass(frozen=True, eq=False)
class Piece:
    shape: Shape
    place: Place = HERE
    facets: int = FINE
    owner: int = 0  # the number of the item that a balloon on this piece names
    child: int = 0  # and which of the group's children the piece belongs to
    shaft: Vec | None = None  # the axis of a shaft or a bolt, which is not cut along its length
    machined: tuple[Vec, ...] = ()  # to where the faces look that still have their allowance

    @cached_property
    def turn(self) -> Array:
        return np.array([self.place.x, self.place.y, self.place.z], float)

    def placed(self, points: Array) -> Array:
        return points @ self.turn + self.place.origin

    @cached_property
    def body(self) -> Body:
        own = _whole_body(self.shape, self.facets)
        return own._replace(points=self.placed(own.points), normals=own.normals @ self.turn)

    @property
    def own_bounds(self) -> Array:
        """In the shape's own coordinates."""
        return np.reshape(_closed(self.shape, self.facets).bounding_box(), (2, 3))

    @property
    def centroid(self) -> Array:
        return self.placed(_centroid(self.shape, self.facets))

    @cached_property
    def bounds(self) -> Array:
        """The least corner, then the greatest."""
        square = np.abs(self.turn).sum() < 3 + 1e-12  # then its own box is enough
        return _extremes(
            self.placed(self.own_bounds if square else _points(self.shape, self.facets))
        )


class Projection:
    """With `depth`, a section: what is nearer to the eye than that is cut away."""

    def __init__(self, pieces: Sequence[Piece], eye: Eye, depth: float | None = None) -> None:
        self.eye, self.depth = eye, depth
        self._matrix = eye.matrix
        self._cut: list[shapely.Geometry] = []
        self.pieces: list[Piece] = []
        self._faces: list[Array] = []
        self._near: list[Array] = []
        self._far: list[Array] = []
        for piece in pieces:
            if (body := self._behind_plane(piece)) is not None:
                self._look_at(piece, body)
        self._screen = Screen(np.concatenate(self._faces))

    def _behind_plane(self, piece: Piece) -> Body | None:
        if self.depth is None:
            return piece.body
        depths = piece.body.points @ self._matrix[:, 2]
        if depths.max() <= self.depth - BESIDE:
            return piece.body
        if depths.min() >= self.depth - BESIDE:
            return None
        if piece.shaft and not self.eye.faces(piece.shaft):
            return piece.body
        mesh = meshes.placed(meshes.mesh_of(piece.shape, piece.facets), piece.place)
        rest = mesh.trim_by_plane(-self.eye.toward, BESIDE - self.depth)
        if rest.is_empty():
            return None
        if not isinstance(piece.shape, Cord):
            self._cut.append(self._cut_face(piece))
        return _body(rest, _crease(piece.shape, piece.facets))

    def _cut_face(self, piece: Piece) -> shapely.Geometry:
        assert self.depth is not None
        plane = Place(self.eye.toward * self.depth, self.eye.right, self.eye.toward)
        face = slice_of(piece.shape, piece.facets, piece.place, plane)
        return face - shapely.union_all([shapely.Polygon(n[:, :2]) for n in self._notches(piece)])

    def _notches(self, piece: Piece) -> list[Array]:
        """The rope grooves in the outline of a shell that is seen from the side."""
        shell, toward = piece.shape, piece.turn @ self._matrix[:, 2]
        if not isinstance(shell, GroovedShell) or abs(toward[0]) > EDGE_ON:
            return []
        axis = float(piece.place.origin @ self._matrix[:, 2])
        if self.depth is not None and axis - SAME > self.depth:
            return []
        turn = math.atan2(toward[1], toward[2]) / math.tau
        arcs = (arc for side in (-1, 1) for arc in helices.notches(shell, turn + side / 4))
        # In front of the plain tube that stands for the shell, or it would hide them.
        lift = math.sqrt(shell.outer_diameter**2 - shell.root_diameter**2) / 2
        return [piece.placed(arc) @ self._matrix + NEARER * lift for arc in arcs]

    def _look_at(self, piece: Piece, body: Body) -> None:
        points = body.points @ self._matrix
        front = body.normals @ self._matrix[:, 2] > EDGE_ON
        one, other = front.take(body.sides.T)
        self.pieces.append(piece)
        self._faces.append(points.take(body.triangles.compress(front, axis=0), axis=0))
        # Seen at a slant, a tube without the line along its corner would look flat.
        slanted = isinstance(piece.shape, Profile) and np.abs(self._matrix[:, 2]).max() < 0.99
        drawn = np.logical_or(body.sharp, body.tangent * slanted)
        near = body.edges.compress((one != other) | one & drawn, axis=0)
        self._near.append(points.take(near, axis=0))
        # An edge between two faces that are seen edge on, or from behind, is behind a near one.
        far = body.edges.compress(body.sharp & ~(one | other), axis=0)
        self._far.append(points.take(far, axis=0))

    def view(self, hidden: bool = False) -> View:
        near = np.concatenate(self._near)
        wide, high, _ = np.abs(near[:, 1] - near[:, 0]).T
        near = near.compress(np.maximum(wide, high) > curves.SPECK, axis=0)
        notches = [notch for piece in self.pieces for notch in self._notches(piece)]
        seen = self._screen.seen(np.concatenate([near, _segments(notches)]))
        openings = _segments([notch[[0, -1]] for notch in notches])
        lines = {
            Layer.VISIBLE: curves.chains(seen, under=openings),
            Layer.THIN: curves.chains(self._helices()),
        }
        if hidden:
            lines[Layer.HIDDEN] = curves.chains(np.concatenate([near, *self._far]), under=seen)
        corners = (faces.reshape(-1, 3)[:, :2] for faces in self._faces if len(faces))
        covered = [Box(*_extremes(points).ravel().tolist()) for points in corners]
        return View(self.eye, lines, patterned(self._cut), covered)

    def _helices(self) -> Array:
        segments = _segments(
            [
                piece.placed(wire) @ self._matrix
                for piece in self.pieces
                for axis, wire in helices.wires(piece.shape)
                if not self.eye.faces(piece.place.direction(axis))
            ]
        )
        if self.depth is not None:
            segments = segments[segments[:, :, 2].max(axis=1) <= self.depth]
        return self._screen.seen(segments + NEARER * _helix_lift(segments))

    def sees(self, points: Sequence[Vec] | Array, lift: float = 0.0) -> list[bool]:
        """Whether each point is in sight, once it is brought `lift` nearer to the eye."""
        seen = np.array(points, float).reshape(-1, 3) @ self._matrix
        present = seen[:, 2] <= (math.inf if self.depth is None else self.depth + lift + BESIDE)
        return list(present & self._screen.sees(seen + NEARER * lift))

    @cached_property
    def spots(self) -> dict[Piece, list[tuple[float, complex]]]:
        """For each piece, the middles of its larger faces that are in sight, with their areas."""
        samples, alike = [], Counter[tuple[int, int]]()
        for piece, faces in zip(self.pieces, self._faces, strict=True):
            alike[piece.owner, id(piece.shape)] += 1
            count = alike[piece.owner, id(piece.shape)]
            if count > ALIKE and count % ALIKE != 1:
                samples.append((np.empty(0), np.empty((0, 3))))
                continue
            a, b, c = (curves.as_complex(faces[:, corner]) for corner in range(3))
            areas = ((b - a).conjugate() * (c - a)).imag / 2
            order = np.argsort(-areas)
            some = np.r_[order[: SAMPLES // 2], order[SAMPLES // 2 :: len(order) // SAMPLES + 1]]
            # Each triangle is tried in its middle and towards each corner.
            shares = np.array([[2, 2, 2], [4, 1, 1], [1, 4, 1], [1, 1, 4]]) / 6
            samples.append((np.repeat(areas[some], 4), (shares @ faces[some]).reshape(-1, 3)))
        seen = self._screen.sees(np.concatenate([points for _, points in samples]))
        masks = np.split(seen, np.cumsum([len(areas) for areas, _ in samples]))
        return {
            piece: list(zip(areas[mask], curves.as_complex(points[mask]).tolist(), strict=True))
            for piece, (areas, points), mask in zip(self.pieces, samples, masks, strict=False)
        }


def _segments(wires: list[Array]) -> Array:
    pairs = (np.stack([wire[:-1], wire[1:]], axis=1) for wire in wires)
    return np.concatenate([np.empty((0, 2, 3)), *pairs])


def _helix_lift(segments: Array) -> float:
    """A chord of a helix dips below the surface that it lies on by less than this."""
    return float(np.linalg.norm(np.diff(segments, axis=1), axis=2).max(initial=0)) / 12


def patterned(areas: list[shapely.Geometry]) -> list[CutFace]:
    """Gives each face the first pattern that none of its neighbours has."""
    areas = sorted((area for area in areas if not area.is_empty), key=lambda area: -area.area)
    tree = shapely.STRtree(areas)
    faces: list[CutFace] = []
    for index, area in enumerate(areas):
        near = tree.query(area, "dwithin", distance=math.sqrt(area.area) / 20)
        taken = {faces[other].pattern for other in near if other < index}
        faces.append(CutFace(area, min(set(range(len(taken) + 1)) - taken)))
    return faces
