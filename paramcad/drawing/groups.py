"""The draft of a weldment or an assembly."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from paramcad.drawing import closeups, symbols
from paramcad.drawing.annotations import LEVEL, UPRIGHT, Leader
from paramcad.drawing.draft import AXES, Draft
from paramcad.drawing.projection import COARSE, Piece, Projection
from paramcad.drawing.steps import Contour
from paramcad.drawing.style import STYLE, Layer
from paramcad.drawing.views import FRONT, ISOMETRIC, SIDE, TOP, Eye, View
from paramcad.meshing.surfaces import BOUGHT_FACETS
from paramcad.model.machining import rough
from paramcad.model.marks import Cut, Diagram
from paramcad.model.place import Place, Vec, X, Y, Z
from paramcad.model.shapes import GroovedShell, Plate, Profile, Turned
from paramcad.model.tree import Group, Made, Part, leaves

MOST_SECTIONS = 3
MOST_HIDDEN = 30  # pieces of a weldment that is still drawn with hidden lines
ANCHORS = 12  # that a balloon's leader may choose from
SPECK = 0.005  # of the whole: a smaller piece is not in the picture, and gets no section of its own
FACETS = ((0.3, 72), (0.06, 32), (0.0, COARSE))  # by a part's size against the whole


def draft_of(group: Group) -> Draft:
    """A weldment is drawn as it is welded, before it is machined."""
    pieces, whole = _pieces(group, as_welded=True)
    draft = Draft(pieces, hidden=bool(group.welds) and len(pieces) <= MOST_HIDDEN)
    cuts = _views(draft, group, whole)
    large = [p for p in pieces if np.ptp(p.bounds, axis=0).max() > SPECK * max(whole)]
    draft.show(Projection(large, ISOMETRIC), None, "Isometric view", reduced=True)
    enlarged = {} if group.welds else closeups.add(draft, group, max(whole))
    _reveal(draft, [piece for piece in large if piece.owner not in enlarged], cuts)
    enlarged = closeups.magnify(draft, group, max(whole), enlarged)
    state_overall(draft)
    draft.declare(group.marks, lift=max(whole) / 200)
    balloons(draft, group, enlarged=enlarged)
    _finish_views(draft, [Piece(shape, place, 32) for shape, place in group.ghosts])
    draft.views += [_diagram(mark) for mark in group.marks if isinstance(mark, Diagram)]
    return draft


def _diagram(mark: Diagram) -> View:
    view = View(FRONT, {}, title=f"{mark.title}, not to scale", to_scale=False)
    for layer, lines in ((Layer.VISIBLE, mark.lines), (Layer.THIN, mark.frames)):
        for line in lines:
            view.draw(layer, *line)
    for centre, radius in mark.wheels:
        view.circle(Layer.THIN, centre, radius)
        view.cross(centre, radius / 3)
    view.add(*(Leader((at,), symbols.words(words)) for at, words in mark.labels))
    view.room = 1.01 * max(view.box.width, view.box.height)
    return view


def plain_views(group: Group, plan: Vec = Z) -> Draft:
    """Of the finished group. Its plan is seen from the direction `plan`."""
    pieces, whole = _pieces(group, as_welded=False)
    draft = Draft(pieces, hidden=False)
    _views(draft, group, whole, plan)
    state_overall(draft)
    _finish_views(draft, [])
    return draft


def state_overall(draft: Draft) -> None:
    for axis in AXES:
        view = next(view for view in draft.views if abs(view.eye.toward.dot(axis)) < 1e-9)
        draft.overall(view, LEVEL if view.eye.right.dot(axis) else UPRIGHT, whole=True)


def _finish_views(draft: Draft, ghosts: list[Piece]) -> None:
    for view, projection in draft.projections.items():
        view.weight = STYLE.lightest if view.reduced else STYLE.light
        if not view.reduced:
            view.axes += _centre_lines(projection)
            if ghosts:
                outline = Projection(ghosts, view.eye).view().lines[Layer.VISIBLE]
                view.redraw({Layer.PHANTOM: outline})


def _pieces(group: Group, as_welded: bool) -> tuple[list[Piece], list[float]]:
    """Every piece, meshed as finely as its size on the sheet deserves, and the overall sizes."""
    coarse = []
    for index, (child, where) in enumerate(group.children):
        for part, place in leaves(child, where):
            likely = BOUGHT_FACETS.get(part.type, COARSE)
            piece = Piece(part.shape, place, likely, child.number, index, _shaft(part, place))
            if as_welded and group.welds and isinstance(child, Made) and child.finish:
                shape, shift = rough(child.shape, child.finish)
                faces = tuple(map(place.direction, child.finish.faces))
                piece = replace(piece, shape=shape, place=place @ shift, machined=faces)
            coarse.append((part.number, piece))
    bounds = np.array([piece.bounds for _, piece in coarse])
    whole = np.ptp(bounds.reshape(-1, 3), axis=0)
    shares = np.sort(bounds[:, 1] - bounds[:, 0])[:, 1] / whole.max()
    facets = {
        number: next(count for least, count in FACETS if share >= least)
        for (number, _), share in zip(coarse, shares, strict=True)
    }
    pieces = [p if facets[n] == p.facets else replace(p, facets=facets[n]) for n, p in coarse]
    return pieces, whole.tolist()


def _shaft(part: Part, place: Place) -> Vec | None:
    if part.type == "fastener":  # a circlip, though, is thin and lies inside what is cut
        size = np.ptp(Piece(part.shape, facets=COARSE).bounds, axis=0)
        axis = place.x if isinstance(part.shape, Turned) else place.z
        return axis if size.min() > 0.1 * size.max() else None
    solid = (
        isinstance(part, Made) and isinstance(part.shape, Turned) and not Contour(part.shape).hollow
    )
    return place.x if solid else None


def _views(draft: Draft, group: Group, whole: Sequence[float], plan: Vec = Z) -> list[Cut]:
    cuts = [mark for mark in group.marks if isinstance(mark, Cut)]
    largest = max(draft.pieces, key=lambda piece: np.prod(np.ptp(piece.bounds, axis=0)))
    spindle = _spindle(largest, whole)
    if not cuts and spindle and _hollow(largest):
        cuts = [Cut(largest.place.origin, X if abs(spindle.y) > 0.5 else Y)]
    upright = next((cut for cut in cuts if abs(cut.normal.z) < 0.5), None)
    if upright:
        eye = eye_for(upright.normal)
        draft.main(eye, upright.at.dot(eye.toward))
    else:
        eye = SIDE if whole[1] > 1.5 * whole[0] else FRONT
        draft.main(eye)
    if not spindle or abs(spindle.z) < 0.5:
        draft.facing(-eye.right)
    if not spindle or abs(spindle.z) > 0.5:
        draft.facing(plan)
    if upright:
        draft.name_section(draft.views[0], upright.at)
    for cut in cuts:
        if cut is not upright:
            _section(draft, cut)
    return cuts


def _reveal(draft: Draft, large: list[Piece], cuts: list[Cut]) -> None:
    """Adds sections for the items that are not in sight."""
    for _ in range(MOST_SECTIONS - len(cuts)):
        seen = {p.owner for view in draft.projections.values() for p, s in view.spots.items() if s}
        if unseen := [piece for piece in large if piece.owner not in seen]:
            piece = unseen[0]
            normal = X if abs(piece.place.x.y) > 0.5 else Y
            if (cut := Cut(Vec(*piece.bounds.mean(axis=0).tolist()), normal)) not in cuts:
                cuts.append(cut)
                _section(draft, cut)


def _spindle(largest: Piece, whole: Sequence[float]) -> Vec | None:
    """The axis of a group that is round: a drum, a sheave with its bearings."""
    if not isinstance(largest.shape, Turned | GroovedShell):
        return None
    size = np.ptp(largest.bounds, axis=0)
    across = [axis for axis in range(3) if abs(largest.place.x[axis]) < 1e-9]
    round_ = len(across) == 2 and all(whole[axis] < 1.3 * size[axis] for axis in across)
    return largest.place.x if round_ else None


def _hollow(piece: Piece) -> bool:
    return isinstance(piece.shape, Turned | GroovedShell) and piece.shape.bore > 0


def eye_for(normal: Vec) -> Eye:
    return next(eye for eye in (FRONT, SIDE, TOP) if eye.faces(normal))


def _section(draft: Draft, cut: Cut) -> None:
    eye = eye_for(cut.normal)
    section = draft.show(Projection(draft.pieces, eye, cut.at.dot(eye.toward)), None)
    draft.name_section(section, cut.at)


def balloons(
    draft: Draft, group: Group, only: Sequence[int] = (), enlarged: closeups.Spots | None = None
) -> None:
    """Each on its close-up, or else on the view that shows the most of its item."""
    spots: dict[int, dict[View, list[tuple[float, complex]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for view, projection in draft.projections.items():
        for piece, found in projection.spots.items():
            spots[piece.owner][view] += found
    for position, (item, _) in enumerate(group.contents, 1):
        views = {view: found for view, found in spots[item.number].items() if found}
        if only and item.number not in only:
            continue
        if enlarged and item.number in enlarged:
            view, points = enlarged[item.number]
            anchors = tuple(points)
        elif views:
            view = max(
                views, key=lambda v: sum(a for a, _ in views[v]) * (0.05 if v.reduced else 1)
            )
            found = sorted(views[view], key=lambda spot: -spot[0])
            large = [point for area, point in found if area >= 0.2 * found[0][0]]
            anchors = tuple(large[:: math.ceil(len(large) / ANCHORS)])
        else:
            view = draft.views[0]
            piece = next(piece for piece in draft.pieces if piece.owner == item.number)
            anchors = (view.eye.at(Vec(*piece.bounds.mean(axis=0).tolist())),)
            draft.notes.append(
                f"Item {position} lies hidden behind the spot that its balloon marks."
            )
        view.add(Leader(anchors, symbols.balloon(position), dot=True))


def _centre_lines(projection: Projection) -> Iterator[tuple[complex, complex]]:
    """Of the round pieces that are in sight, and of their holes that face the eye."""
    eye, mouths = projection.eye, []
    for piece in (piece for piece, spots in projection.spots.items() if spots):
        shape, place = piece.shape, piece.place
        if isinstance(shape, Turned | GroovedShell):
            (start, _, _), (end, radius, _) = piece.own_bounds.tolist()
            ends = [eye.at(place.point(X * x)) for x in (start, end)]
            if eye.faces(place.x):
                yield from ((ends[0] - arm, ends[0] + arm) for arm in (radius, 1j * radius))
            else:
                yield ends[0], ends[1]
        if isinstance(shape, Plate | Profile | Turned):
            facing = (hole for hole in shape.holes if eye.faces(place.direction(hole.axis)))
            mouths += [(place.point(hole.at), hole) for hole in facing]
    points = [at + eye.toward * hole.depth for at, hole in mouths]
    for (at, hole), seen in zip(mouths, projection.sees(points), strict=True):
        arms = (hole.diameter / 2, 0.5j * hole.diameter) if seen else ()
        yield from ((eye.at(at) - arm, eye.at(at) + arm) for arm in arms)


def mark_centre_of_gravity(draft: Draft, masses: Sequence[float]) -> None:
    """`masses` are those of the group's pieces, in their order."""
    centroids = [piece.centroid for piece in draft.pieces]
    centre = Vec(*np.average(centroids, axis=0, weights=masses).tolist())
    for view in draft.views[:2]:
        view.targets.append(view.eye.at(centre))
    view = draft.views[0]
    view.add(Leader((view.eye.at(centre),), symbols.words("Centre of gravity"), dot=True))
