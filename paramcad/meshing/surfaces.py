"""A shape's skin, to be shaded. Unlike its closed mesh, it has grooves and coils of rope."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray

from paramcad.meshing.meshes import mesh_of, placed
from paramcad.model.place import at
from paramcad.model.shapes import Cord, GroovedShell, Helix, Run, Shape, Wrap
from paramcad.model.tree import Part
from paramcad.model.turning import ring

Array = NDArray[np.float64]
FACETS, ROPE_SIDES = 48, 6
BOUGHT_FACETS = {"bought": 32, "fastener": 16}  # as most have on an assembly's sheet
SHARP = 40.0  # degrees between two facets that make an edge


class Surface(NamedTuple):
    """Corners run anticlockwise, seen from outside."""

    points: Array
    triangles: NDArray[np.intp]
    normals: Array  # at each point


def skin_of(part: Part) -> Surface:
    return _surface(part.shape, BOUGHT_FACETS.get(part.type, FACETS))


@lru_cache(maxsize=512)
def _surface(shape: Shape, facets: int) -> Surface:
    if isinstance(shape, GroovedShell):
        return _joined(
            [*map(_smooth, _plain_lengths(shape)), *(_ridge(shape, each) for each in shape.helices)]
        )
    if isinstance(shape, Cord):
        return _joined(
            [
                _smooth(mesh_of(Cord(shape.diameter, (leg,)), FACETS))
                if isinstance(leg, Run)
                else _bend(leg, shape.diameter / 2)
                for leg in shape.path
            ]
        )
    return _smooth(mesh_of(shape, facets))


def _smooth(mesh: Manifold) -> Surface:
    data = mesh.calculate_normals(SHARP).to_mesh64()
    values = np.array(data.vert_properties)
    return Surface(values[:, :3], np.array(data.tri_verts, np.intp), values[:, 3:6])


def _joined(surfaces: list[Surface]) -> Surface:
    firsts = np.cumsum([0, *(len(each.points) for each in surfaces)])
    triangles = [each.triangles + first for each, first in zip(surfaces, firsts, strict=False)]
    points, _, normals = zip(*surfaces, strict=True)
    return Surface(np.concatenate(points), np.concatenate(triangles), np.concatenate(normals))


def _plain_lengths(shell: GroovedShell) -> list[Manifold]:
    """A core under the grooves, and the full tube beside them."""
    ends = sorted(
        x
        for h in shell.helices
        for x in (h.start, h.start + h.advance * h.turns * shell.groove_pitch)
    )
    stops = [0.0, *ends, shell.length]
    sizes = (shell.outer_diameter, shell.root_diameter - 1) * len(stops)
    lengths = zip(stops, stops[1:], sizes, strict=False)
    return [
        placed(mesh_of(ring(size, shell.bore, end - start), FACETS), at(start))
        for start, end, size in lengths
    ]


def _ridge(shell: GroovedShell, helix: Helix) -> Surface:
    """From the bottom of one groove over the land to the bottom of the next."""
    edge = math.asin(min(1.0, shell.groove_width / 2 / shell.groove_radius))
    slopes = np.array([0, edge / 2, edge, -edge, -edge / 2, 0])
    along = shell.groove_radius * np.sin(slopes) + shell.groove_pitch * (np.arange(6) > 2)
    radius = shell.root_diameter / 2 + shell.groove_radius * (1 - np.cos(slopes))
    turn = np.linspace(-1, helix.turns, math.ceil((helix.turns + 1) * FACETS))[:, None]
    sine, cosine = np.sin(math.tau * turn), np.cos(math.tau * turn)
    x = helix.start + helix.advance * (shell.groove_pitch * turn + along)
    points = np.stack([x, radius * sine, radius * cosine], axis=2)
    tilt = slopes * (1, 1, 0.5, 0.5, 1, 1)
    normals = np.stack(
        [-helix.advance * np.sin(tilt) + 0 * turn, np.cos(tilt) * sine, np.cos(tilt) * cosine],
        axis=2,
    )
    return _grid(points, normals)


def _bend(wrap: Wrap, radius: float) -> Surface:
    angle = np.linspace(0, wrap.angle, math.ceil(wrap.angle / math.tau * FACETS) + 1)[:, None, None]
    spoke, axis = wrap.start - wrap.centre, np.array(wrap.axis)
    out = np.cos(angle) * spoke.unit + np.sin(angle) * wrap.axis.cross(spoke.unit)
    around = np.linspace(0, math.tau, ROPE_SIDES + 1)[:, None]
    normals = np.cos(around) * out + np.sin(around) * axis
    centres = np.array(wrap.centre) + spoke.length * out + wrap.pitch * angle / math.tau * axis
    return _grid(centres + radius * normals, normals)


def _grid(points: Array, normals: Array) -> Surface:
    rows, columns, _ = points.shape
    index = np.arange(rows * columns).reshape(rows, columns)
    a, b, c, d = (
        each.ravel() for each in (index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:])
    )
    triangles = np.concatenate([np.stack([a, b, c], 1), np.stack([a, c, d], 1)])
    points, normals = points.reshape(-1, 3), normals.reshape(-1, 3)
    first, second, third = points[triangles[0]]
    outward = np.cross(second - first, third - first) @ normals[0] > 0
    return Surface(points, triangles if outward else triangles[:, ::-1], normals)
