"""Enlarged sections through an assembly's bearings, pins and bolted joints."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import compress, product

import numpy as np
import shapely

from paramcad.drawing.draft import AXES, Draft
from paramcad.drawing.hiding import Array
from paramcad.drawing.projection import FINE, Piece, patterned
from paramcad.drawing.style import STYLE
from paramcad.drawing.views import UNHATCHED, CutFace, View, of_cut_faces
from paramcad.meshing.slices import slice_of
from paramcad.model.place import Place, Vec
from paramcad.model.shapes import Cord, Turned
from paramcad.model.tree import Group

SMALL = 0.2  # of the whole: a larger part is seen well enough in the views
FINEST = 0.012  # of the whole; a joint needs no close-up unless one of its parts is thinner
ROUND = 1.2  # the most that a hexagon or a circlip is wider one way than the other
TINY = 0.035  # of the whole: a smaller item gets an enlarged view
HUB = 0.3  # of the whole: the radius within which a wheel's bearings are enlarged
MOST, MOST_VIEWS = 12, 5
KEPT = 4  # letters, for sections
ROOM = 130.0  # mm on paper
LONG_STACK = 8  # parts on one axis; more get twice the room
NEAR = 0.25  # of the largest one's size, between the parts of one joint

Spot = tuple[int, tuple[View, list[complex]]]
Spots = dict[int, tuple[View, list[complex]]]  # by item number: where its balloon may end


def add(draft: Draft, group: Group, whole: float) -> Spots:
    spots: Spots = {}
    loose = [p for p in draft.pieces if not isinstance(group.children[p.child][0], Group)]
    axes = {p: axis for p in loose if _size(p).max() < SMALL * whole and (axis := _axis(p))}
    for piece in sorted(axes, key=lambda piece: -_size(piece).max()):
        if piece.owner not in spots and len({view for view, _ in spots.values()}) < MOST:
            stack = _stack(piece, axes)
            fine = min(_size(each).min() for each in stack) < FINEST * whole
            if fine or (len(stack) > 1 and _unseen(draft, piece.owner)):
                room = ROOM * (2 if len(stack) > LONG_STACK else 1)
                spots = dict(_close_up(draft, group, stack, axes[piece], whole, room)) | spots
    for index, (child, _) in enumerate(group.children):
        if child.type == "assembly" and child.number not in spots and draft.letters_left > KEPT:
            spots = dict(_in_its_seat(draft, group, index, whole)) | spots
    return spots or dict(_hub(draft, whole))


def _hub(draft: Draft, whole: float) -> Iterator[Spot]:
    """What sits in the bore of a wheel that is drawn in section."""
    wheel, *inside = sorted(draft.pieces, key=lambda piece: -_size(piece).max())
    view = draft.views[0]
    section = draft.projections[view]
    if not (inside and isinstance(wheel.shape, Turned) and section.depth is not None):
        return
    corners = np.concatenate([piece.bounds for piece in inside]) @ view.eye.matrix[:, :2]
    centre = complex(*(corners.min(axis=0) + corners.max(axis=0)) / 2)
    radius = 0.6 * float(np.hypot(*np.ptp(corners, axis=0)))
    if radius < HUB * whole:
        detail = draft.detail(view, centre, radius, ROOM)
        detail.weight = STYLE.light
        for piece in inside:
            if found := sorted(section.spots.get(piece, ()), key=lambda spot: -spot[0]):
                yield piece.owner, (detail, [point for _, point in found[:2]])


def _unseen(draft: Draft, number: int) -> bool:
    views = draft.projections.values()
    return not any(s for view in views for p, s in view.spots.items() if p.owner == number)


def _in_its_seat(draft: Draft, group: Group, child: int, whole: float) -> Iterator[Spot]:
    """A small assembly along its stoutest shaft, with what holds that."""
    own = sorted((p for p in draft.pieces if p.child == child), key=lambda p: -_size(p).max())
    shafts = (p for p in own if p.shaft and isinstance(p.shape, Turned))
    shaft = max(shafts, key=lambda p: round(_size(p).prod()), default=None)
    if shaft and shaft.shaft and max(map(abs, shaft.shaft)) > 1 - 1e-9:
        reach = 0.6 * _size(shaft).max()
        near = [p for p in own if p is not shaft and _size(p).max() < 2 * reach]
        near = [p for p in near if _apart(p.bounds, shaft.bounds) < reach / 10]
        if near and _size(own[0]).max() < SMALL * whole:
            yield from _close_up(draft, group, [shaft, *near], shaft.shaft, whole, 2 * ROOM)


def magnify(draft: Draft, group: Group, whole: float, spots: Spots) -> Spots:
    """Enlarged views of the items that are too small to be made out, with their neighbours."""
    children: dict[int, list[Piece]] = defaultdict(list)
    for piece in draft.pieces:
        children[piece.child].append(piece)
    sizes = {
        child: float(np.ptp(np.concatenate([piece.bounds for piece in some]), axis=0).max())
        for child, some in children.items()
    }
    small = {
        child: some
        for child, some in children.items()
        if sizes[child] < TINY * whole and group.children[child][0].type != "fastener"
    }
    views, spots, count = [v for v in draft.projections if not v.reduced], dict(spots), 0

    def seen(view: View, child: int) -> list[tuple[float, complex]]:
        found = (s for piece in small[child] for s in draft.projections[view].spots.get(piece, ()))
        return sorted(found, key=lambda spot: -spot[0])

    for number in dict.fromkeys(small[c][0].owner for c in sorted(small, key=lambda c: -sizes[c])):
        if number in spots or count == MOST_VIEWS or draft.letters_left <= KEPT:
            continue
        alike = (child for child in small if small[child][0].owner == number)
        view, child = max(product(views, alike), key=lambda o: round(sum(a for a, _ in seen(*o))))
        if not seen(view, child):
            continue
        corners = np.concatenate([piece.bounds for piece in small[child]])
        centre = view.eye.at(Vec(*((corners.min(axis=0) + corners.max(axis=0)) / 2).tolist()))
        radius = max(0.9 * sizes[child], TINY * whole / 3)
        if 2 * radius > max(view.box.width, view.box.height):  # the end of a slender subject
            continue
        count += 1
        detail = draft.detail(view, centre, radius, ROOM)
        detail.weight = STYLE.light
        for other in (child, *small):
            points = [point for _, point in seen(view, other) if abs(point - centre) < 0.9 * radius]
            if points:
                spots.setdefault(small[other][0].owner, (detail, points[:4]))
    return spots


def _size(piece: Piece) -> Array:
    return piece.bounds[1] - piece.bounds[0]


def _axis(piece: Piece) -> Vec | None:
    """Of a part that is round, square or a hexagon about its own X or Z."""
    low, high = piece.own_bounds
    for index, way in ((2, piece.place.z), (0, piece.place.x))[isinstance(piece.shape, Turned) :]:
        reaches = np.delete(np.c_[-low, high], index, axis=0)
        if 0 < reaches.max() < ROUND * reaches.min() and any(abs(way.dot(a)) < 1e-9 for a in AXES):
            return way
    return None


def _stack(first: Piece, axes: dict[Piece, Vec]) -> list[Piece]:
    """The parts that follow each other on its axis."""
    way, origin = axes[first], first.place.origin
    in_line = [
        piece
        for piece, axis in axes.items()
        if abs(axis.dot(way)) > 1 - 1e-6 and (piece.place.origin - origin).cross(way).length < 0.01
    ]
    stack, near = [first], NEAR * _size(first).max()
    for piece in stack:
        stack += [
            other
            for other in in_line
            if other not in stack and _apart(piece.bounds, other.bounds) < near
        ]
    return stack


def _apart(one: Array, other: Array) -> float:
    return float(np.maximum(one[0] - other[1], other[0] - one[1]).max())


def _close_up(
    draft: Draft, group: Group, stack: Sequence[Piece], way: Vec, whole: float, room: float = ROOM
) -> Iterator[Spot]:
    corners = np.concatenate([piece.bounds for piece in stack])
    low, high = corners.min(axis=0), corners.max(axis=0)
    origin = stack[0].place.origin
    centre = origin + way * (Vec(*((low + high) / 2).tolist()) - origin).dot(way)
    views = [v for v in draft.projections if not v.reduced and abs(v.eye.toward.dot(way)) < 1e-9]
    if not views:
        return
    parent = max(
        views, key=lambda view: sum(len(draft.projections[view].spots.get(p, ())) for p in stack)
    )
    eye, middle = parent.eye, parent.eye.at(centre)
    radius = 0.6 * float(np.hypot(*np.ptp(corners @ eye.matrix[:, :2], axis=0))) + 5
    if radius > SMALL * whole:
        return
    plane = Place(eye.toward * centre.dot(eye.toward), eye.right, eye.toward)
    window = shapely.Point(middle.real, middle.imag).buffer(radius, quad_segs=12)
    reach = np.array([centre, centre]) + np.outer((-1, 1), radius * (1 - np.abs(eye.toward)))
    low, high = np.array([piece.bounds for piece in draft.pieces]).swapaxes(0, 1)
    within = np.maximum(low - reach[1], reach[0] - high).max(axis=1) < 0
    cut = {
        piece: slice_of(piece.shape, FINE if piece in stack else piece.facets, piece.place, plane)
        for piece in compress(draft.pieces, within)
        if not isinstance(piece.shape, Cord)
    }
    cut = {piece: area for piece, area in cut.items() if area.intersects(window)}
    solid = [piece for piece in cut if piece.shaft and abs(piece.shaft.dot(way)) > 0.99]
    shafts = shapely.union_all([cut[piece] for piece in solid])
    faces = patterned([area - shafts for piece, area in cut.items() if piece not in solid])
    faces += [CutFace(cut[piece], UNHATCHED) for piece in solid]
    view = of_cut_faces(eye, faces, window, room)
    half = eye.at(way) * max(float(np.ptp(corners @ way)) / 2, radius / 2)
    view.axes.append((middle - half, middle + half))
    draft.enlarge(parent, view, middle, radius)
    view.title += ", section"
    found: dict[int, list[complex]] = defaultdict(list)
    for piece, area in cut.items():
        small = not isinstance(group.children[piece.child][0], Group) and area.within(window)
        shim = group.children[piece.child][0].type == "fastener"
        if piece in stack or ((small or shim) and all(p.owner != piece.owner for p in stack)):
            points = shapely.point_on_surface(shapely.get_parts(area & window))
            found[piece.owner] += (shapely.get_coordinates(points) @ (1, 1j)).tolist()
    yield from ((number, (view, points)) for number, points in found.items() if points)
