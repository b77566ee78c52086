"""The room around a view: what is taken, and where the next label is best put."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from paramcad.drawing.curves import Chain
from paramcad.drawing.hiding import Array
from paramcad.drawing.ink import Box, Dimension, Hatch, Ink, Line, Text, flat
from paramcad.drawing.strips import Span
from paramcad.drawing.style import STYLE

AIR = 1.0  # kept round each text and label
CROSSING = 5.0  # what it costs a leader to cross a dimension's line, in mm of its length
LEADER_CROSSING = 60.0
SPRAWL = 0.8  # and for each mm by which its label widens the view's block
FAULT = 1e4
SHORTLIST = 120
_OUTWARD = np.array([-1.0, -1, 1, 1])  # from each side of a box


class Room:
    def __init__(self, covered: Sequence[Box]) -> None:
        self.inks: list[Ink] = []
        self.box = Box.holding(covered)
        self.lanes: list[tuple[complex, float, Span]] = []  # dimension lines within the view
        self._covered = list(covered)
        self._words: list[Box] = []
        self._lines: list[tuple[complex, complex]] = []
        self._tolls: list[float] = []

    def take(self, inks: Iterable[Ink], label: Box | None = None) -> None:
        """Adds ink. With `label`, the box of a label whose leader is among it."""
        inks = list(inks)
        self.inks += inks
        self._words += [label] if label else []
        for ink in flat(inks):
            self.box = Box.holding([self.box, ink.box])
            if isinstance(ink, Text):
                self._words.append(ink.box)
            elif not isinstance(ink, Hatch):
                pairs = list(pairwise(ink.polyline))
                self._lines += pairs
                self._tolls += [LEADER_CROSSING if label else CROSSING] * len(pairs)

    def avoid(self, chains: Iterable[Chain]) -> None:
        """Keeps labels off lines of the view that reach outside it."""
        pairs = [pair for chain in chains for pair in pairwise(chain.tolist())]
        self._lines += pairs
        self._tolls += [0.0] * len(pairs)

    @contextmanager
    def expecting(self, lines: list[tuple[complex, complex]]) -> Iterator[None]:
        """Keeps labels off lines that are yet to be drawn."""
        count = len(lines)
        self._lines[:0], self._tolls[:0] = lines, [0.0] * count
        yield
        del self._lines[:count], self._tolls[:count]

    def clears(self, dimension: Dimension) -> bool:
        """Whether its text is off all that stands, and its line off every text."""
        if not self._words:
            return True
        text, line = dimension.strokes[:2]
        assert isinstance(line, Line)
        box, words = np.array([text.box]), np.array(self._words)
        lines = np.array(self._lines, complex).reshape(-1, 2)
        ends = np.array(line.polyline)
        struck = (_strikes(lines[:, 0], lines[:, 1], box), _strikes(ends[:1], ends[1:], words))
        return not (overlaps(box, words).any() or struck[0].any() or struck[1].any())

    def struck_words(self, starts: Chain, ends: Chain) -> Array:
        """What it costs each of some lines to run through the texts that stand."""
        return FAULT * _strikes(starts, ends, np.array(self._words).reshape(-1, 4)).sum(axis=1)

    def lane_costs(self, way: complex, offsets: Array, span: Span) -> Array:
        """Keeps a dimension inside a view from running close beside another."""
        beside = [
            offset
            for direction, offset, other in self.lanes
            if direction == way and other.low < span.high and span.low < other.high
        ]
        return CROSSING * np.maximum(0, STYLE.row - np.abs(offsets[:, None] - beside)).sum(axis=1)

    def cheapest(
        self, boxes: Array, starts: Chain, ends: Chain, costs: Array, over_view: bool = False
    ) -> tuple[int, bool]:
        """The best of some labels, each with a leader, and whether it stands clear."""
        costs = costs + np.maximum(0, (boxes - np.array(self.box)) * _OUTWARD) @ np.full(4, SPRAWL)
        taken = np.array(self._words + ([] if over_view else self._covered)).reshape(-1, 4)
        lines, tolls = np.array(self._lines, complex).reshape(-1, 2), np.array(self._tolls)
        order = np.argsort(costs, kind="stable")
        best, least = int(order[0]), np.inf
        for some in (order[at : at + SHORTLIST] for at in range(0, len(order), SHORTLIST)):
            if costs[some[0]] >= least:
                break
            labels = boxes[some] + AIR * _OUTWARD, starts[some], ends[some]
            total = costs[some] + self._penalties(*labels, taken, lines, tolls)
            if total.min() < least:
                best, least = int(some[total.argmin()]), total.min()
        return best, bool(least < FAULT)

    def _penalties(
        self, boxes: Array, starts: Chain, ends: Chain, taken: Array, lines: Chain, tolls: Array
    ) -> Array:
        total = FAULT * (overlaps(boxes, taken) @ np.ones(len(taken)))
        free = np.flatnonzero(total == 0)
        total[total > 0] += 10 * FAULT  # worse than any line through a label
        if not len(free):
            return total
        boxes, starts, ends = boxes[free], starts[free], ends[free]
        struck = _strikes(lines[:, 0], lines[:, 1], boxes).sum(axis=0)
        crossed = _crosses(starts[:, None], ends[:, None], lines[:, 0], lines[:, 1])
        total[free] += FAULT * struck + self.struck_words(starts, ends) + crossed @ tolls
        return total


def boxes_at(box: Box, places: Chain) -> Array:
    return np.stack([places.real, places.imag] * 2, axis=-1) + box


def overlaps(these: Array, those: Array) -> NDArray[np.bool_]:
    a, b = these.T[:, :, None], those.T[:, None, :]
    return (a[0] < b[2]) & (b[0] < a[2]) & (a[1] < b[3]) & (b[1] < a[3])


def _strikes(starts: Chain, ends: Chain, boxes: Array) -> NDArray[np.bool_]:
    """Which segments run through which boxes."""
    half_x, half_y = (boxes[:, 2] - boxes[:, 0]) / 2, (boxes[:, 3] - boxes[:, 1]) / 2
    run = (ends - starts)[:, None] / 2
    apart = boxes[:, 0] + half_x + 1j * (boxes[:, 1] + half_y) - starts[:, None] - run
    wide, high = np.abs(run.real), np.abs(run.imag)
    near = (np.abs(apart.real) < half_x + wide) & (np.abs(apart.imag) < half_y + high)
    return near & (np.abs((run.conjugate() * apart).imag) <= wide * half_y + high * half_x)


def _crosses(a: Chain, b: Chain, c: Chain, d: Chain) -> NDArray[np.bool_]:
    def side(start: Chain, end: Chain, point: Chain) -> Array:
        return ((end - start).conjugate() * (point - start)).imag

    return (side(a, b, c) * side(a, b, d) < 0) & (side(c, d, a) * side(c, d, b) < 0)
