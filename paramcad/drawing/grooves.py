"""The grooves of a turned part: a sheave's rope groove, and those for circlips."""

import cmath
import math
from collections import Counter

from paramcad.drawing import lettering, seats, symbols
from paramcad.drawing.annotations import (
    ABOVE,
    BELOW,
    LEFT,
    LEVEL,
    RIGHT,
    UPRIGHT,
    Angular,
    Leader,
    Linear,
    Radial,
)
from paramcad.drawing.contours import Edge
from paramcad.drawing.draft import Draft
from paramcad.drawing.ink import unit
from paramcad.drawing.views import SAME, View
from paramcad.model.features import RopeGroove
from paramcad.model.shapes import Turned

DETAIL = 125.0  # mm on paper, the most that a groove's detail measures
WIDTH_FIT = "H13"  # of a circlip's groove
FLOOR = tuple(cmath.rect(1, math.radians(angle)) for angle in (-80, -100, -72, -108, -60, -120))


def in_rope_groove(shape: Turned, edge: Edge) -> bool:
    groove = shape.rope_groove
    return groove is not None and all(
        abs(point.real - groove.centre) < groove.width / 2 + SAME
        and point.imag > groove.tread_diameter / 2 - SAME
        for point in (edge.start, edge.end)
    )


def state(draft: Draft, view: View, shape: Turned) -> None:
    if shape.rope_groove:
        _rope_groove(draft, view, shape, shape.rope_groove)
    counts = Counter((groove.width, groove.diameter) for groove in shape.circlip_grooves)
    for groove in reversed(shape.circlip_grooves):
        if count := counts.pop((groove.width, groove.diameter), 0):
            start = complex(groove.start, groove.diameter / 2)
            shown = draft.detail(view, start + groove.width / 2, 3 * groove.width, DETAIL / 2)
            wording = f"{lettering.times(count)}<> {WIDTH_FIT}"
            side = BELOW if groove.internal else ABOVE
            shown.add(Linear(start, start + groove.width, LEVEL, wording, side))
            loaded = start + groove.width * (2 * groove.start >= sum(shape.outline.bounds[::2]))
            wall = loaded + side * min(groove.width / 4, 0.3)
            shown.add(Leader((wall,), symbols.words("Sized to\nthis wall")))


def _rope_groove(draft: Draft, view: View, shape: Turned, groove: RopeGroove) -> None:
    floor = complex(groove.centre, groove.tread_diameter / 2)
    rope = complex(groove.centre, groove.pitch_diameter / 2)
    view.add(
        Linear(floor.conjugate(), floor, UPRIGHT, "Ø<> tread", LEFT),
        Linear(rope.conjugate(), rope, UPRIGHT, "Ø<> pitch", LEFT, theoretical=True),
    )
    half = groove.width / 2
    view.axes += [(point - half, point + half) for point in (rope, rope.conjugate())]
    lips = floor + complex(-half, groove.depth), floor + complex(half, groove.depth)
    reach = max(0.95 * groove.width, groove.depth)
    detail = draft.detail(view, floor + 0.3j * groove.depth, reach, DETAIL)
    detail.axes.append((floor - 0.3j * groove.depth, floor + 1j * groove.depth))
    centre = floor + 1j * groove.radius
    vertex = centre - 1j * groove.radius / math.sin(groove.angle / 2)
    flanks = tuple(vertex + (lip - vertex) * share for lip in lips for share in (0.75, 0.9))
    normals = tuple(
        unit(lip - vertex) * turn
        for lip, turn in zip(lips, (-1j, 1j), strict=True)
        for _ in range(2)
    )
    detail.add(
        Linear(*lips, LEVEL, side=ABOVE),
        Linear(floor, lips[1], UPRIGHT, side=RIGHT),
        Angular(vertex, lips[1], lips[0]),
        Radial(centre, groove.radius, "<>", FLOOR),
        Leader(flanks, symbols.roughness(groove.roughness), normals=normals),
    )
    treads = tuple(centre + way * groove.radius for way in FLOOR)
    runout = symbols.runout(groove.runout, seats.datums(shape.seats))
    detail.add(Leader(treads, runout, normals=tuple(-way for way in FLOOR)))
    if groove.hardness:
        draft.notes.append(f"Groove hardness: {groove.hardness}.")
