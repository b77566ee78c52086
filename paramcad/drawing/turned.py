"""The draft of a turned part."""

from paramcad.drawing import contours, grooves, holes, milling, seats, steps
from paramcad.drawing.annotations import LEVEL
from paramcad.drawing.draft import Draft
from paramcad.drawing.projection import Piece
from paramcad.drawing.steps import Contour
from paramcad.drawing.views import FRONT, Eye
from paramcad.model.place import ORIGIN, X
from paramcad.model.shapes import Turned


def draft_of(shape: Turned) -> Draft:
    contour = Contour(shape)
    draft = Draft([Piece(shape)], hidden=bool(shape.holes) and not contour.hollow)
    view = draft.main(FRONT, 0) if contour.hollow else draft.main(_eye(shape))
    left, _, right, _ = shape.outline.bounds
    for axis, origin in enumerate((X * left, ORIGIN, ORIGIN)):
        draft.set_origin(axis, origin)
    draft.overall(view, LEVEL)
    steps.state_diameters(view, contour)
    steps.state_lengths(draft, view, contour)
    contours.state_chamfers(view, contour.chamfers)
    contours.state_radii(view, contour.arcs)
    for seat in shape.seats:
        seats.state(draft, view, seat, shape.seats, contour.is_bore(seat))
    grooves.state(draft, view, shape)
    milling.state(draft, shape)
    holes.state(draft, shape.holes, ORIGIN)
    across = [hole for hole in shape.holes if hole.through and not hole.axis.x]
    if contour.hollow and len(across) == 1:
        draft.notes.append("The cross hole goes through one wall only.")
    for each in draft.projections:
        if each.eye.faces(X):
            each.axes += [(-arm, arm) for arm in (each.box.right, 1j * each.box.top)]
        else:
            each.axes.append((each.eye.at(X * left), each.eye.at(X * right)))
    return draft


def _eye(shape: Turned) -> Eye:
    """A keyway, a flat or a cross hole faces the eye."""
    wishes = [way.side for way in shape.keyways] + [flats.normal for flats in shape.flats]
    wishes += [-hole.axis for hole in shape.holes if max(map(abs, hole.axis[1:])) > 1 - 1e-9]
    return Eye(X, wishes[0].cross(X)) if wishes else FRONT
