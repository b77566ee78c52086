"""Shape -> closed mesh, straight from its parameters, for projecting and for finding clashes.

Corners lie on the true curves and on their extremes, so a view along an axis has the true sizes.
Helices are left out: a grooved shell is a tube and a coil a sleeve.
"""

import cmath
import math
from functools import lru_cache
from itertools import pairwise

import numpy as np
from manifold3d import CrossSection, Manifold, Mesh64, OpType

from paramcad.model import shapes
from paramcad.model.features import Hole
from paramcad.model.outline import Outline, Segment, rectangle
from paramcad.model.place import ORIGIN, Place, Vec, X, Y, facing
from paramcad.model.turning import ring

LEAST_CHORDS = 3  # fewer could not be told from corners again
ROPE_FACETS = 12
LOFT_STEPS = 4  # between two sections
_CATMULL_ROM = np.array([[0, 2, 0, 0], [-1, 0, 1, 0], [2, -5, 4, -1], [-1, 3, -3, 1]]) / 2
_ON_X = facing(X, ORIGIN, Y)  # lays an outline in the YZ plane


def corners(outline: Outline, facets: int) -> list[complex]:
    """An outline as a polygon, with `facets` chords to a full turn."""
    return [point for segment in outline.segments for point in _chords(segment, facets)]


def _chords(segment: Segment, facets: int) -> list[complex]:
    if not segment.bulge:
        return [complex(*segment.start)]
    centre = complex(*segment.centre)
    spoke, sense = complex(*segment.start) - centre, math.copysign(1, segment.sweep)
    sweep, quarter = abs(segment.sweep), math.pi / 2
    extremes = (-sense * cmath.phase(spoke) % quarter + n * quarter for n in range(4))
    stops = [0, *(turn for turn in extremes if 0.02 < turn < sweep - 0.02), sweep]
    points = []
    for start, end in pairwise(stops):
        count = max(LEAST_CHORDS, math.ceil((end - start) / math.tau * facets - 1e-6))
        turns = (start + (end - start) * step / count for step in range(count))
        points += [centre + spoke * cmath.rect(1, sense * turn) for turn in turns]
    return points


@lru_cache(maxsize=1024)
def mesh_of(shape: shapes.Shape, facets: int) -> Manifold:
    match shape:
        case shapes.Plate():
            return _plate(shape, facets)
        case shapes.Profile():
            return _less(_profile(shape, facets), _drills(shape.holes, facets))
        case shapes.Turned():
            return _less(_turned(shape, facets), _drills(shape.holes, facets))
        case shapes.GroovedShell():
            tube = mesh_of(ring(shape.outer_diameter, shape.bore, shape.length), facets)
            return _less(tube, _drills(shape.holes, facets))
        case shapes.Cord():
            legs = [_leg(leg, shape.diameter / 2, facets) for leg in shape.path]
            return Manifold.batch_boolean(legs, OpType.Add)
        case shapes.Loft():
            return _forging(shape)
        case shapes.Composite():
            pieces, cuts = (
                [placed(mesh_of(piece, facets), place) for piece, place in some]
                for some in (shape.pieces, shape.cuts)
            )
            return _less(Manifold.batch_boolean(pieces, OpType.Add), cuts)


def placed(mesh: Manifold, place: Place) -> Manifold:
    return mesh.transform(np.array([place.x, place.y, place.z, place.origin], float).T)


def seen_from(other: Place, mesh: Manifold, place: Place) -> Manifold:
    """A mesh that stands at `place`, in the coordinates of `other`."""
    own, seen = (np.array([each.x, each.y, each.z], float) for each in (place, other))
    return mesh.transform(np.column_stack([seen @ own.T, seen @ (place.origin - other.origin)]))


def _region(facets: int, *outlines: Outline) -> CrossSection:
    rings = [[(p.real, p.imag) for p in corners(outline, facets)] for outline in outlines]
    return CrossSection.even_odd([np.array(points) for points in rings])


def _prism(outline: Outline, place: Place, depth: float, facets: int) -> Manifold:
    return placed(_region(facets, outline).extrude(depth), place)


def _less(body: Manifold, tools: list[Manifold]) -> Manifold:
    return Manifold.batch_boolean([body, *tools], OpType.Subtract) if tools else body


def _drills(holes: tuple[Hole, ...], facets: int) -> list[Manifold]:
    tools = []
    for hole in holes:
        overrun = hole.diameter / 2  # clears a curved or sloping face
        length = hole.depth + overrun * (2 if hole.through else 1)
        drill = Manifold.cylinder(length, hole.diameter / 2, quality=facets)
        tools.append(placed(drill, facing(hole.axis, hole.at - hole.axis * overrun)))
    return tools


def _plate(shape: shapes.Plate, facets: int) -> Manifold:
    """A hole straight through is cut from its outline, which is far quicker."""
    region = _region(facets, shape.outline, *shape.cutouts)
    straight = [hole for hole in shape.holes if shape.is_pierced_by(hole)]
    discs = [
        CrossSection.circle(hole.diameter / 2, facets).translate((hole.at.x, hole.at.y))
        for hole in straight
    ]
    region = CrossSection.batch_boolean([region, *discs], OpType.Subtract) if discs else region
    others = tuple(hole for hole in shape.holes if hole not in straight)
    return _less(region.extrude(shape.thickness), _drills(others, facets))


def _profile(shape: shapes.Profile, facets: int) -> Manifold:
    reach = 2 * max(map(abs, shape.section.bounds))
    before, after = (reach * abs(math.tan(a)) for a in (shape.start_angle, shape.end_angle))
    section = _region(facets, shape.section, *([shape.hollow] if shape.hollow else []))
    body = placed(section.extrude(before + shape.length + after), facing(X, X * -before, Y))
    for x, angle, inward in ((0, shape.start_angle, X), (shape.length, shape.end_angle, -X)):
        if angle:
            normal = inward.turned(Y, angle)
            body = body.trim_by_plane(normal, normal.x * x)
    return body


def _turned(shape: shapes.Turned, facets: int) -> Manifold:
    contour = np.array([(p.imag, p.real) for p in corners(shape.outline, facets)])
    tools = []
    for way in shape.keyways:
        floor = X * (way.start + way.length / 2) + way.side * (way.diameter / 2 - way.depth)
        slot = rectangle(way.length, way.width, way.width / 2)
        tools.append(_prism(slot, facing(way.side, floor), 2 * way.depth, facets))
    for flats in shape.flats:
        tools += [_prism(*each, facets) for each in flats.cuts(shape.diameter)]
    return _less(placed(CrossSection.even_odd([contour]).revolve(facets), _ON_X), tools)


def _leg(leg: shapes.Run | shapes.Wrap, radius: float, facets: int) -> Manifold:
    if isinstance(leg, shapes.Run):
        span = leg.end - leg.start
        rope = Manifold.cylinder(span.length, radius, quality=ROPE_FACETS)
        return placed(rope, facing(span, leg.start))
    spoke = leg.start - leg.centre
    place = facing(leg.axis, leg.centre, spoke)
    if leg.pitch and leg.angle > math.pi:
        travel = leg.pitch * leg.angle / math.tau
        wall = rectangle(2 * radius, abs(travel) + 2 * radius).moved(spoke.length, travel / 2)
        return placed(_region(facets, wall).revolve(facets), facing(leg.axis, leg.centre))
    section = CrossSection.circle(radius, ROPE_FACETS).translate((spoke.length, 0))
    chords = max(LEAST_CHORDS, math.ceil(leg.angle / math.tau * facets))
    return placed(section.revolve(chords, math.degrees(leg.angle)), place)


def _forging(shape: shapes.Loft) -> Manifold:
    """A spline through each corner of its sections, which all have as many."""
    rings = []
    for outline, place in shape.sections:
        points = (
            point
            for s in outline.segments
            for point in ((s.start, s.middle) if s.bulge else (s.start,))
        )
        rings.append([place.point(Vec(*point)) for point in points])
    padded = np.array([rings[0], *rings, rings[-1]])
    t = np.linspace(0, 1, LOFT_STEPS, endpoint=False)[:, None] ** np.arange(4)
    fine = [
        np.einsum("tk,kpx->tpx", t @ _CATMULL_ROM, padded[n : n + 4]) for n in range(len(rings) - 1)
    ]
    grid = np.concatenate([*fine, padded[-1:]])
    index = np.arange(grid.shape[0] * grid.shape[1]).reshape(grid.shape[:2])
    after = np.roll(index, -1, axis=1)
    sides = [
        np.stack(corners, 2).reshape(-1, 3)
        for corners in ((index[:-1], after[:-1], after[1:]), (index[:-1], after[1:], index[1:]))
    ]
    ends = [(ring[0], *pair) for ring in (index[0, ::-1], index[-1]) for pair in pairwise(ring[1:])]
    triangles = np.concatenate([*sides, ends]).astype(np.uint64)
    mesh = Manifold(Mesh64(grid.reshape(-1, 3), triangles))
    return (
        mesh
        if mesh.volume() > 0
        else Manifold(Mesh64(grid.reshape(-1, 3), triangles[:, ::-1].copy()))
    )
