"""Linear dimensions, in rows beside their view with the short ones inside the long."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count, pairwise
from typing import NamedTuple

from paramcad.drawing import lettering, symbols
from paramcad.drawing.annotations import LEVEL, Linear
from paramcad.drawing.breaks import OnPaper
from paramcad.drawing.ink import Box, Dimension, Ink, Line, Stroke, Text, along, arrow
from paramcad.drawing.style import STYLE, Layer

AIR = 1.0  # between a text and an extension line
DETOUR = 8  # rows that a dimension moves outwards, at most, to be clear of another side's
TAIL = STYLE.arrow + 1.5  # of a dimension line, beyond an arrow that points inward
LEAST_SPAN = 2 * STYLE.arrow + 1  # that holds both arrows


class Span(NamedTuple):
    """A dimension on paper. `low` and `high` are its ends along its direction."""

    note: Linear
    start: complex
    end: complex
    low: float
    high: float

    @staticmethod
    def of(note: Linear, paper: OnPaper) -> "Span":
        start, end = sorted(
            map(paper, (note.start, note.end)), key=lambda p: along(p, note.direction)
        )
        return Span(note, start, end, along(start, note.direction), along(end, note.direction))

    @property
    def words(self) -> str:
        return self.note.wording.replace("<>", lettering.size(self.note.length, self.note.whole))

    @property
    def cramped(self) -> bool:
        return self.high - self.low < LEAST_SPAN

    def line(self, middle: float) -> tuple[float, float]:
        """From where to where the dimension line runs, with the text's middle at `middle`."""
        tail, half = TAIL * self.cramped, lettering.width(self.words) / 2
        return min(self.low - tail, middle - half), max(self.high + tail, middle + half)

    def drawn(self, offset: float, middle: float, extended: bool = True) -> Dimension:
        """With its line `offset` from the origin, to the left of its direction."""
        way = self.note.direction
        low, high, first, last = (
            complex(at, offset) * way for at in (self.low, self.high, *self.line(middle))
        )
        outward = -way if self.cramped else way
        text = complex(middle, offset + STYLE.text_gap) * way
        strokes: list[Stroke] = [
            Text(text, self.words, Layer.DIM, anchor=0.5, direction=way),
            Line((first, last), Layer.DIM),
            arrow(low, -outward),
            arrow(high, outward),
        ]
        for foot, tip in ((self.start, low), (self.end, high)) if extended else ():
            out = (tip - foot) / abs(tip - foot)
            strokes.append(Line((foot, tip + out * STYLE.overshoot), Layer.DIM))
        points = (self.start, self.end, low) if extended else (low, high, low)
        kind = "level" if way == LEVEL else "upright"
        return Dimension(kind, points, self.note.wording, self.note.length, tuple(strokes))  # type: ignore[arg-type]


class _Placed(NamedTuple):
    span: Span
    row: int
    low: float
    high: float
    words: tuple[float, float]  # from where to where its text stands
    datum: tuple[float, float] | None  # and its datum's box, which reaches into the rows beside

    def meets(self, other: "_Placed") -> bool:
        if self.row == other.row:
            return _overlap((self.low, self.high), (other.low, other.high))
        pairs = (self.datum, other.words), (other.datum, self.words)
        beside = abs(self.row - other.row) == 1
        return beside and any(box and _overlap(box, words) for box, words in pairs)


def _overlap(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return first[0] + 1e-6 < second[1] and second[0] + 1e-6 < first[1]


def nearer_side(note: Linear, box: Box) -> complex:
    """Below or to the left, unless the dimension's ends lie clearly the other way."""
    side = -1j if note.direction == LEVEL else -1 + 0j
    lean = along((note.start + note.end) / 2 - box.centre, side)
    return note.side or (side if lean > -1e-3 * abs(box.high - box.low) else -side)


def strip(
    spans: Sequence[Span], side: complex, box: Box, clear: Callable[[Dimension], bool]
) -> Iterator[Ink]:
    """All dimensions on one side of `box`. `clear` tells if one keeps off what stands already."""
    waiting = sorted(spans, key=lambda span: span.high - span.low)
    placed: list[_Placed] = []
    while waiting:
        span = waiting[0]
        inner = (p.row + 1 for p in placed if span.low <= p.span.low and p.span.high <= span.high)
        way, first = span.note.direction, max(inner, default=0)
        for row in count(first):
            crossing = waiting + [p.span for p in placed if p.row >= row]
            lines = sorted({end for other in crossing for end in (other.low, other.high)})
            middle = _text_place(span, lines)
            low, high = span.line(middle)
            stem = _stem(span, low, lines)
            datum = (span.low - stem - STYLE.symbol, span.low - stem) if stem else None
            half, low = lettering.width(span.words) / 2, min(low, datum[0]) if datum else low
            new = _Placed(span, row, low, high, (middle - half, middle + half), datum)
            offset = (box.reach(side) + STYLE.first_row + row * STYLE.row) * along(side, way * 1j)
            free = not any(map(new.meets, placed))
            if free and (row > first + DETOUR or clear(span.drawn(offset, middle, extended=False))):
                break
        del waiting[0]
        placed.append(new)
        yield span.drawn(offset, middle)
        if stem:
            yield from symbols.datum(span.note.datum, complex(span.low, offset) * way, -way, stem)


def _text_place(span: Span, lines: list[float]) -> float:
    """The middle of the text: as central as it can be with no extension line through it."""
    half, centre = lettering.width(span.words) / 2 + AIR, (span.low + span.high) / 2
    options = []
    for low, high in pairwise([-1e9, *lines, 1e9]):
        if span.cramped:
            low = max(low, span.high + STYLE.arrow - AIR) if low >= span.high else low
            high = min(high, span.low - STYLE.arrow + AIR) if high <= span.low else high
        if high - low >= 2 * half and not (span.note.datum and high <= span.low):
            options.append(min(max(centre, low + half), high - half))
    return min(options, key=lambda middle: round(abs(middle - centre), 3))


def _stem(span: Span, line_end: float, lines: list[float]) -> float:
    """How far a datum's box stands from its triangle, to be clear of extension lines."""
    if not span.note.datum:
        return 0.0
    top = min(line_end, span.low - STYLE.arrow) - 2 * AIR
    for line in reversed(lines):
        if top - STYLE.symbol - AIR < line < top + AIR:
            top = line - 2 * AIR
    return span.low - top
