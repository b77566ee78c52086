"""Finds places on a sheet for rigid sets of boxes, and spreads them over the free room."""

from collections.abc import Sequence

import numpy as np

from paramcad.drawing.hiding import Array
from paramcad.drawing.ink import Box
from paramcad.drawing.room import boxes_at, overlaps
from paramcad.drawing.style import STYLE

GRID = 36  # places tried along each edge when spreading
BATCH = 200  # places that are tried at a time
ROUNDS = 2

Shape = Sequence[Box]


def pack(shapes: Sequence[Shape], area: Box, taken: Sequence[Box]) -> list[complex] | None:
    """How far each shape is to be moved; None if they do not fit."""
    for corner in (1 + 3j, -1 + 3j, 3 + 1j):
        places: list[complex] = []
        boxes = list(taken)
        for shape in shapes:
            place = _first_fit(shape, area, boxes, corner if not places else 1 + 3j)
            if place is None:
                break
            places.append(place)
            boxes += [box.moved(place) for box in shape]
        else:
            return places
    return None


def _first_fit(shape: Shape, area: Box, taken: Sequence[Box], pull: complex) -> complex | None:
    """The free place furthest up and to the left, as `pull` weighs the two."""
    gap = STYLE.clearance
    whole, inner = Box.holding(shape), area.grown(-gap)
    low, high = inner.low - whole.low, inner.high - whole.high
    xs = [low.real, high.real, *(t.right + gap - b.left for t in taken for b in shape)]
    ys = [high.imag, low.imag, *(t.bottom - gap - b.top for t in taken for b in shape)]
    places = (np.array(xs)[:, None] + 1j * np.array(ys)).ravel()
    places = places[(places.real >= low.real) & (places.real <= high.real)]
    places = places[(places.imag >= low.imag) & (places.imag <= high.imag)]
    places = places[np.argsort(pull.real * places.real - pull.imag * places.imag, kind="stable")]
    stand = np.array(taken)
    for first in range(0, len(places), BATCH):
        free = places[first : first + BATCH]
        for box in shape:
            free = free[~overlaps(boxes_at(box.grown(gap - 1e-6), free), stand).any(axis=1)]
        if len(free):
            return complex(free[0])
    return None


def spread(
    shapes: Sequence[Shape], places: list[complex], area: Box, taken: Sequence[Box]
) -> list[complex]:
    """Moves each shape in turn to where it has the most air on all sides."""
    places = list(places)
    for _ in range(ROUNDS):
        for index in reversed(range(len(shapes))):
            others = [
                box.moved(place)
                for other, (shape, place) in enumerate(zip(shapes, places, strict=True))
                for box in shape
                if other != index
            ]
            places[index] = _airiest(shapes[index], places[index], area, [*taken, *others])
    return places


def _airiest(shape: Shape, now: complex, area: Box, taken: Sequence[Box]) -> complex:
    whole = Box.holding(shape)
    low, high = area.low - whole.low, area.high - whole.high
    xs, ys = np.linspace(low.real, high.real, GRID), np.linspace(low.imag, high.imag, GRID)
    places = np.r_[now, (xs[:, None] + 1j * ys).ravel(), xs + 1j * now.imag, now.real + 1j * ys]
    to_low, to_high = places - low, high - places
    gaps: list[Array] = [to_low.real, to_low.imag, to_high.real, to_high.imag]
    for box in shape:
        for other in taken:
            dx = np.maximum(
                other.left - box.right - places.real, box.left + places.real - other.right
            )
            dy = np.maximum(
                other.bottom - box.top - places.imag, box.bottom + places.imag - other.top
            )
            gaps.append(np.maximum(dx, dy))
    allowed = np.min(gaps, axis=0) >= STYLE.clearance - 1e-3
    crowding = (1 / np.maximum(gaps, 1)).sum(axis=0)
    return complex(places[np.argmin(np.where(allowed, crowding, np.inf))])
