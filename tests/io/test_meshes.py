"""Sheets, pictures and the check of fit use a part's mesh, and STEP its solid: they must agree."""

import math
import typing

import cadquery as cq
import numpy as np
import pytest
from manifold3d import Manifold, Mesh64
from sample_design import shapes_of_each_kind

from paramcad.meshing.fit import faults
from paramcad.meshing.meshes import mesh_of
from paramcad.meshing.surfaces import skin_of
from paramcad.model.features import Hole
from paramcad.model.outline import outline
from paramcad.model.place import HERE, Place, Vec, X, Z
from paramcad.model.shapes import Plate, Shape
from paramcad.model.tree import Bought
from paramcad.model.turning import ring
from paramcad.solids import solid_of

SHAPES = shapes_of_each_kind()
HELICAL = ("grooved shell", "coiled rope")  # whose closed mesh is only the space that they sweep
FACETS = 180
# A rope's mesh has twelve sides, and so lacks 1 - 3/π of its volume.
DIFFERENCE = dict.fromkeys(SHAPES, 0.002) | {"rope": 0.05}


def triangulated(shape):
    pieces = []
    for solid in solid_of(shape).copy().Solids():
        vertices, triangles = solid.tessellate(0.01, 0.1)
        rounded = np.round([vertex.toTuple() for vertex in vertices], 3) + 0.0
        points, index = np.unique(rounded, axis=0, return_inverse=True)
        pieces.append(Manifold(Mesh64(points, index.ravel()[triangles].astype(np.uint64))))
    whole = sum(pieces[1:], pieces[0])
    assert whole.volume() == pytest.approx(solid_of(shape).Volume(), rel=0.005)
    return whole


def test_no_kind_of_shape_is_left_out():
    assert {type(shape) for shape in SHAPES.values()} == set(typing.get_args(Shape))


@pytest.mark.parametrize("name", [name for name in SHAPES if name not in HELICAL])
def test_a_mesh_fills_the_same_space_as_its_solid(name):
    mesh, solid = mesh_of(SHAPES[name], FACETS), triangulated(SHAPES[name])
    assert (mesh - solid).volume() + (solid - mesh).volume() < DIFFERENCE[name] * solid.volume()


@pytest.mark.parametrize("name", HELICAL)
def test_a_helical_solid_lies_within_its_mesh(name):
    mesh, solid = mesh_of(SHAPES[name], FACETS), triangulated(SHAPES[name])
    assert (solid - mesh).volume() < 0.005 * solid.volume()
    assert mesh.bounding_box() == pytest.approx(solid.bounding_box(), abs=0.1)


@pytest.mark.parametrize("name", HELICAL)
def test_the_picture_of_a_helix_lies_on_its_solid(name):
    shape = SHAPES[name]
    points = skin_of(Bought(1, name, shape, "", mass=0, price=0)).points
    if name == "grooved shell":  # between the run-outs, and outside the core
        radii = np.hypot(points[:, 1], points[:, 2])
        points = points[(abs(points[:, 0] - 44) < 10) & (radii > shape.root_diameter / 2 - 0.1)]
    skin = solid_of(shape).Shells()[0]
    some = points[np.random.default_rng(1).choice(len(points), 20)]
    assert max(skin.distance(cq.Vertex.makeVertex(*point)) for point in some) < 0.01


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(
    ("centres", "lost"),
    [([(0, 0), (30, 0)], 2), ([(0, 0), (50, 0)], 1.5), ([(0, 0), (10, 0)], 4 / 3 + 0.2757)],
    ids=["clear", "in the edge", "overlapping"],
)
def test_a_plate_loses_what_its_holes_cover(centres, lost, sense):
    """Two circles one radius apart cover 4/3 + √3 / (2π) of one."""
    edge = outline(*[(-50, -30), (50, -30), (50, 30), (-50, 30)][::sense])
    holes = tuple(Hole(Vec(x, y, 8), 20, 8, -Z, through=True) for x, y in centres)
    solid = solid_of(Plate(edge, 8, holes=holes))
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(8 * (6000 - lost * math.pi * 100), rel=1e-5)


@pytest.mark.parametrize(
    ("place", "clash"),
    [
        (Place(X * 20, X, Z), False),
        (Place(X * 18, X, Z), True),
        (Place(X * 40, -X, Z), False),
        (Place(X * 38, -X, Z), True),
        (Place(X * -18, X, Z), True),
    ],
)
def test_two_rings_on_one_axis_clash_where_their_lengths_overlap(place, clash):
    part = Bought(1, "Ring", ring(80, 40, 20), "", mass=1, price=1)
    assert bool(faults([(part, HERE), (part, place)], lambda _: "ring")) == clash
