"""What a finished sheet is made of, in millimetres on paper. DXF and PDF both write these."""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from paramcad.drawing import lettering
from paramcad.drawing.style import STYLE, Layer


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex]) -> Box:
        points = tuple(points)
        xs, ys = [p.real for p in points], [p.imag for p in points]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def holding(boxes: Iterable[Box]) -> Box:
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def low(self) -> complex:
        return complex(self.left, self.bottom)

    @property
    def high(self) -> complex:
        return complex(self.right, self.top)

    @property
    def centre(self) -> complex:
        return (self.low + self.high) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def ring(self) -> tuple[complex, ...]:
        low, high = self.low, self.high
        return low, low + self.width, high, high - self.width, low

    def reach(self, direction: complex) -> float:
        """How far the box extends along a unit vector."""
        x, y = direction.real, direction.imag
        return x * (self.right if x > 0 else self.left) + y * (self.top if y > 0 else self.bottom)

    def moved(self, by: complex) -> Box:
        x, y = by.real, by.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)


def along(point: complex, direction: complex) -> float:
    """A point's coordinate along a unit vector."""
    return (point * direction.conjugate()).real


def unit(vector: complex) -> complex:
    return vector / abs(vector)


@dataclass(frozen=True)
class Line:
    points: tuple[complex, ...]
    layer: Layer
    weight: float = 0.0  # 0: the layer's
    filled: bool = False  # a triangle

    @property
    def box(self) -> Box:
        return Box.around(self.points)

    @property
    def polyline(self) -> tuple[complex, ...]:
        return self.points

    def moved(self, by: complex) -> Line:
        return Line(tuple([p + by for p in self.points]), self.layer, self.weight, self.filled)


@dataclass(frozen=True)
class Arc:
    """Counter-clockwise from the angle `start`."""

    centre: complex
    radius: float
    layer: Layer
    start: float = 0.0
    sweep: float = cmath.tau
    weight: float = 0.0

    def point(self, share: float) -> complex:
        return self.centre + cmath.rect(self.radius, self.start + share * self.sweep)

    @property
    def whole(self) -> bool:
        return self.sweep > cmath.tau - 1e-6

    @property
    def polyline(self) -> tuple[complex, ...]:
        chords = 16 if self.radius >= STYLE.balloon else 4
        return tuple(self.point(step / chords) for step in range(chords + 1))

    @property
    def box(self) -> Box:
        return Box.around(self.polyline)

    def moved(self, by: complex) -> Arc:
        return Arc(self.centre + by, self.radius, self.layer, self.start, self.sweep, self.weight)


@dataclass(frozen=True)
class Text:
    """One line. `at` lies on its baseline, at the share `anchor` of its width."""

    at: complex
    words: str
    layer: Layer = Layer.NOTE
    height: float = STYLE.text
    anchor: float = 0.0  # 0, 0.5 or 1
    direction: complex = 1

    @property
    def width(self) -> float:
        return lettering.width(self.words, self.height)

    @property
    def box(self) -> Box:
        start = -self.anchor * (width := self.width)
        corners = complex(start, -0.25 * self.height), complex(start + width, self.height)
        return Box.around([self.at + corner * self.direction for corner in corners])

    def moved(self, by: complex) -> Text:
        return Text(self.at + by, self.words, self.layer, self.height, self.anchor, self.direction)


@dataclass(frozen=True)
class Hatch:
    rings: tuple[tuple[complex, ...], ...]  # a border, then its holes
    angle: float
    spacing: float

    @property
    def box(self) -> Box:
        return Box.around(self.rings[0])

    def moved(self, by: complex) -> Hatch:
        return replace(self, rings=tuple(tuple(p + by for p in ring) for ring in self.rings))


@dataclass(frozen=True)
class Dimension:
    """What is measured, for a CAD program, and the strokes that show it.

    `points` are: both ends and a point of the line (level, upright); the centre and a point of the
    curve (radius, diameter); the vertex, a point of each leg and one of the arc (angle).
    """

    kind: Literal["level", "upright", "radius", "diameter", "angle"]
    points: tuple[complex, ...]
    wording: str  # "<>" stands for the value
    value: float  # on the part, whatever the view's scale and breaks
    strokes: tuple[Stroke, ...]

    @property
    def text(self) -> Text:
        return next(stroke for stroke in self.strokes if isinstance(stroke, Text))

    @property
    def box(self) -> Box:
        return box_of(self.strokes)

    def moved(self, by: complex) -> Dimension:
        points = tuple(p + by for p in self.points)
        return replace(self, points=points, strokes=tuple(s.moved(by) for s in self.strokes))


Stroke = Line | Arc | Text
Ink = Stroke | Hatch | Dimension


def box_of(inks: Iterable[Ink]) -> Box:
    return Box.holding(ink.box for ink in inks)


def flat(inks: Iterable[Ink]) -> Iterator[Stroke | Hatch]:
    for ink in inks:
        yield from ink.strokes if isinstance(ink, Dimension) else (ink,)


def arrow(tip: complex, direction: complex, layer: Layer = Layer.DIM, size: float = 1) -> Line:
    back, side = -STYLE.arrow * size, 0.5j * STYLE.arrow_width * size
    corners = (tip + corner * direction for corner in (0, back + side, back - side))
    return Line(tuple(corners), layer, filled=True)


def centred(words: str, at: complex, layer: Layer = Layer.NOTE, height: float = STYLE.text) -> Text:
    return Text(at - 0.5j * height, words, layer, height, anchor=0.5)
