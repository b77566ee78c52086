"""The sheet of what is machined after welding: finished sizes, from the weldment's datums."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from paramcad.drawing import datums, groups, holes, lettering, limits, seats, symbols
from paramcad.drawing.annotations import LEVEL, UPRIGHT, Label, Leader
from paramcad.drawing.datums import TOUCHING, Datum
from paramcad.drawing.draft import AXES, Draft
from paramcad.drawing.projection import Piece
from paramcad.drawing.style import Layer
from paramcad.drawing.tables import Table
from paramcad.drawing.views import SAME, View
from paramcad.drawing.welding import positions_of
from paramcad.model.features import Flats, Hole, Seat
from paramcad.model.machining import Finish, rough_size
from paramcad.model.place import ORIGIN, Place, Vec, X, Z
from paramcad.model.shapes import GroovedShell, Shape, Turned
from paramcad.model.tree import Group, Item, Made

ROUGHNESS = 6.3  # Ra, µm
PLACE = 0.2  # mm, either way
SHIFT = 1.0  # mm, of the whole setting; and how far a piece may lie from its place
LONG_FACE = 2000.0  # mm; a longer one is held flat only metre by metre
IN_LINE = 15  # diameters: bores that lie further apart take separate pins
FRAMES = "A flatness frame holds for the faces in the table, each alone and against the others."
AXIS = "Run-out is measured about the axis of the finished seats that are named as its datum."

Row = tuple[str, ...]


class _Axis(NamedTuple):
    """What a piece runs true to, and the letter of its finest seat if that is a part of it."""

    name: str = ""
    letter: str = ""


def finished_pieces(group: Group) -> list[tuple[Made, Finish]]:
    return [(i, i.finish) for i, _ in group.contents if isinstance(i, Made) and i.finish]


def draft_of(group: Group, origins: Sequence[Datum], number: Callable[[Item], str]) -> Draft:
    ups = {round(face.z) for face in _drilled_faces(group)} - {0}
    draft, positions, rows = groups.plain_views(group, Z * max(ups or {1})), positions_of(group), []
    if -1 in ups:
        draft.facing(-Z)
    datums.mark(draft, origins)
    axes = _axes(draft, group)
    for part, finish in finished_pieces(group):
        pieces = [piece for piece in draft.pieces if piece.owner == part.number]
        own = [
            *_faces(draft, pieces, finish, origins),
            *_seats(draft, part, pieces, origins, axes.get(part.number, _Axis())),
            *_holes(draft, part, pieces, origins),
        ]
        if finish.turned or finish.bored:
            own.append((f"All else that {number(part)} leaves to be machined", *[""] * 3))
        rows += [(str(positions[part.number]), *row) for row in dict.fromkeys(own)]
    groups.balloons(draft, group, only=[part.number for part, _ in finished_pieces(group)])
    zero = "" if all(datum.side for datum in origins) else lettering.size(0)  # on the axis
    heads = ("Item", "Finished", *(f"From {datum.letter}" for datum in origins))
    columns = [cells for cells in zip(heads, *rows, strict=True) if set(cells[1:]) - {"", zero}]
    first, *rest = zip(*columns, strict=True)
    draft.tables.append(Table(first, tuple(rest), "Machining after welding"))
    parts = [part for part, _ in finished_pieces(group)]
    draft.tables += limits.tables(fit for part in parts for fit in _fits(part))
    for note in dict.fromkeys(finish.note for _, finish in finished_pieces(group) if finish.note):
        items = (positions[part.number] for part, its in finished_pieces(group) if its.note == note)
        draft.notes.append(f"Item {', '.join(map(str, items))}: {note}")
    draft.notes += [
        "Machine in one setting where the machine allows, after all welding"
        + (" and heat treatment." if group.stress_relieved else "."),
        datums.note(origins, positions, draft.views[0].eye),
        f"Set up on the datums. Mark out first, and shift all places alike by up to "
        f"{lettering.size(SHIFT)}, so that every face and bore cleans up.",
        f"Among each other, the places hold within ±{lettering.size(PLACE)} for each metre begun.",
        *[FRAMES] * any(finish.faces for _, finish in finished_pieces(group)),
        *[AXIS] * bool(axes),
        f"{lettering.roughness(ROUGHNESS)} where no roughness is given. Fits to ISO 286.",
        *limits.roughness(
            (hole for part in parts for hole in part.shape.holes),
            (seat for part in parts for seat in machined_seats(part)),
        ),
    ]
    return draft


def _drilled_faces(group: Group) -> Iterator[Vec]:
    """The ways in which the faces look that are machined and then drilled."""
    for part, place in group.children:
        if not (isinstance(part, Made) and part.finish):
            continue
        if any(rough_size(hole) != hole.diameter for hole in part.shape.holes):
            yield from map(place.direction, part.finish.faces)


def _axes(draft: Draft, group: Group) -> dict[int, _Axis]:
    """By piece. Pieces in line share an axis, through the finest seats of the outermost two."""
    places = {piece.owner: piece.place for piece in reversed(draft.pieces)}
    waiting = [part for part, finish in finished_pieces(group) if finish.turned or finish.bored]
    axes: dict[int, _Axis] = {}
    while waiting:
        first = places[waiting[0].number]
        offsets = {part: places[part.number].origin - first.origin for part in waiting}
        row = [part for part in waiting if offsets[part].cross(first.x).length < SAME]
        seated = sorted(filter(machined_seats, row), key=lambda part: offsets[part].dot(first.x))
        letters = {part: draft.letter() for part in dict.fromkeys(seated[:1] + seated[-1:])}
        for part in row if letters else ():
            axes[part.number] = _Axis("-".join(letters.values()), letters.get(part, ""))
        waiting = [part for part in waiting if part not in row]
    return axes


def _coarseness(seat: Seat) -> tuple[int, float, float]:
    grade = "".join(filter(str.isdigit, seat.fit))
    return int(grade or 99), seat.roughness or ROUGHNESS, seat.start - seat.end


def _fits(part: Made) -> Iterator[limits.Fit]:
    yield from (("Ø", seat.diameter, seat.fit) for seat in machined_seats(part))
    yield from (("Ø", hole.diameter, hole.fit) for hole in part.shape.holes)


def _cells(origins: Sequence[Datum], points: Sequence[Vec], axes: Sequence[bool]) -> Row:
    return tuple(
        datum.words(*(point[datum.axis] for point in points)) if axes[datum.axis] else ""
        for datum in origins
    )


def _faces(
    draft: Draft, pieces: list[Piece], finish: Finish, origins: Sequence[Datum]
) -> Iterator[Row]:
    for face in finish.faces:
        normals, spots = [], []
        for piece in pieces:
            normal, corners = piece.place.direction(face), piece.body.points
            heights = corners @ normal
            slot = _slot_in(piece.shape, face)
            level = heights.max() - (slot.end - slot.start if slot else 0)
            top = corners[abs(heights - level) < SAME]
            low, high = top.min(axis=0), top.max(axis=0)
            shares = (0, 0.05, 0.95, 1) if slot else (0, 0.3, 0.7, 1)  # a slot has a bore in it
            ends = [Vec(*(low + (high - low) * share).tolist()) for share in shares]
            normals += [normal] * 2
            spots += ends[1:3]
            axes = [abs(normal.dot(axis)) > 1 - 1e-9 for axis in AXES]
            name, stretch = "Face", "in any metre" * bool((high - low).max() > LONG_FACE)
            if slot:
                yield name, *_cells(origins, [ends[0] + normal * (slot.end - slot.start)], axes)
                name = f"Floor of the slot {lettering.size(slot.across)} {slot.fit}".strip()
            yield (
                f"{name}, flat within {lettering.size(finish.within)} {stretch}".strip(),
                *_cells(origins, ends[:1], axes),
            )
            if any(axes):
                view = draft.best_view(ends, TOUCHING, normal)
                way = LEVEL if abs(view.eye.right.dot(normal)) > 0.5 else UPRIGHT
                draft.locate(view, way, map(view.eye.at, ends[::3]))
        square = max(map(abs, normals[0])) > 1 - 1e-9
        view = draft.best_view(spots, TOUCHING, normals[0] if square else None)
        anchors = tuple(map(view.eye.at, spots))
        label = symbols.tolerance("flatness", finish.within, above=stretch)
        view.add(Leader(anchors, label, normals=tuple(map(view.eye.at, normals))))


def _slot_in(shape: Shape, face: Vec) -> Flats | None:
    """What is bolted to a slotted end sits on the slot's floor."""
    if not (isinstance(shape, Turned) and face.x):
        return None
    end = shape.outline.bounds[0 if face.x < 0 else 2]
    return next((f for f in shape.flats if f.slot and f.start - SAME < end < f.end + SAME), None)


def machined_seats(part: Made) -> list[Seat]:
    shape, finish = part.shape, part.finish
    if not finish or not isinstance(shape, Turned):
        return []

    def left(seat: Seat) -> bool:
        middle = (seat.start + seat.end) / 2
        stretch = (
            finish.bored if seat.diameter < 2 * shape.radius_at(middle) - SAME else finish.turned
        )
        return bool(stretch and stretch[0] < middle < stretch[1])

    return [seat for seat in shape.seats if left(seat)]


def _seats(
    draft: Draft, part: Made, pieces: list[Piece], origins: Sequence[Datum], axis: _Axis
) -> Iterator[Row]:
    shape, own = part.shape, machined_seats(part)
    assert part.finish
    if isinstance(shape, GroovedShell) and part.finish.turned:
        own = [Seat(*part.finish.turned, shape.outer_diameter)]
    within, finest = part.finish.within, min(own, key=_coarseness, default=None)
    for seat in own:
        words = seats.wording(seat).replace("<>", lettering.size(seat.diameter))
        finish = f", {lettering.roughness(seat.roughness)}" if seat.roughness else ""
        if seat is not finest and axis.name:
            finish += f", run-out {lettering.size(within)} to {axis.name}"
        for piece in pieces:
            ends = [piece.place.point(X * x) for x in (seat.start, seat.end)]
            yield (words + finish, *_cells(origins, ends, [True] * 3))
        if seat is finest:
            words += f", datum {axis.letter}" * bool(axis.letter)
            label = symbols.tolerance("run-out", within, axis.name, above=words)
            alone = axis.letter and axis.letter == axis.name
            _point_at(draft, pieces[0].place, seat, symbols.words(words) if alone else label)


def _point_at(draft: Draft, place: Place, seat: Seat, label: Label) -> None:
    middle = place.point(X * ((seat.start + seat.end) / 2))
    views = [view for view in draft.projections if abs(view.eye.toward.dot(place.x)) < 1e-9]
    view = views[0] if views else draft.views[0]
    spoke = (view.eye.at(place.x) * 1j or 1) * seat.diameter / 2
    view.add(Leader((view.eye.at(middle) + spoke, view.eye.at(middle) - spoke), label))


def _covered(draft: Draft, pieces: list[Piece], hole: Hole) -> bool:
    """Whether a drill that goes through its piece would run into another."""
    beyond = [hole.at + hole.axis * at for at in (-TOUCHING, hole.depth + TOUCHING)]
    ends = np.array([piece.place.point(end) for piece in pieces for end in beyond])[:, None]
    boxes = np.array([piece.bounds for piece in draft.pieces])
    return bool(((boxes[:, 0] < ends) & (ends < boxes[:, 1])).all(axis=2).any())


def _holes(
    draft: Draft, part: Made, pieces: list[Piece], origins: Sequence[Datum]
) -> Iterator[Row]:
    """Those round a turned part stay on its own sheet."""
    if isinstance(part.shape, Turned | GroovedShell):
        return
    assert part.finish
    alike: dict[str, list[tuple[Hole, Vec, Vec]]] = defaultdict(list)
    for hole in (hole for hole in part.shape.holes if rough_size(hole) != hole.diameter):
        words = holes.wording(hole, f"Ø{lettering.size(hole.diameter)}").replace("\n", "; ")
        if hole.thread and hole.through and _covered(draft, pieces, hole):
            words += f", {lettering.size(hole.depth)} deep, flat-bottomed; tap to the bottom"
        elif hole.thread and hole.through:
            words += " through"
        alike[words] += [
            (hole, p.place.point(hole.at), p.place.direction(hole.axis)) for p in pieces
        ]
    for words, some in alike.items():
        along = [at.dot(some[0][2]) for _, at, _ in some]
        pairs = len(some) > 2 and max(along) - min(along) > IN_LINE * some[0][0].diameter
        in_line = f", {'each pair ' * pairs}in line within {lettering.size(part.finish.within)}"
        rows = [_cells(origins, [at], [abs(a) < 0.999 for a in axis]) for _, at, axis in some]
        for cells in sorted(set(rows), key=lambda row: [(len(cell), cell) for cell in row]):
            count, fitted = rows.count(cells), bool(some[0][0].fit)
            yield (lettering.times(count) + words + in_line * (count > 1 and fitted), *cells)
        face = next(map(pieces[0].place.direction, part.finish.faces), ORIGIN)
        view = max(
            draft.projections,
            key=lambda view: (abs(view.eye.toward.dot(some[0][2])), view.eye.toward.dot(face)),
        )
        _show_hidden(draft, view, some)
        rims = (view.eye.at(at) + hole.diameter / 2 * 1j**0.5 for hole, at, _ in some)
        view.add(Leader(tuple(rims), symbols.words(lettering.times(len(some)) + words)))


def _show_hidden(draft: Draft, view: View, some: list[tuple[Hole, Vec, Vec]]) -> None:
    """So that no leader ends on a blank face."""
    facing = [(hole, at, axis) for hole, at, axis in some if view.eye.faces(axis)]
    mouths = [max(at, at + axis * h.depth, key=view.eye.toward.dot) for h, at, axis in facing]
    spots: dict[complex, bool] = defaultdict(bool)
    for mouth, seen in zip(mouths, draft.projections[view].sees(mouths, TOUCHING), strict=True):
        at = view.eye.at(mouth)
        spots[complex(round(at.real, 3), round(at.imag, 3))] |= seen
    for at in (at for at, seen in spots.items() if not seen):
        view.circle(Layer.HIDDEN, at, some[0][0].diameter / 2)
