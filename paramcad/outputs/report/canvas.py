"""A small SVG picture. Points are complex, in typographic points, with y pointing down."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from xml.sax.saxutils import escape

WIDTH = 480.0  # of the page's text
INK, WASH, GREY, RED, GREEN = "#1d3b5c", "#cfdcea", "#8a949f", "#bb2d22", "#2b7a4b"
LETTER = 4.1  # the mean width of one
_HEAD = 4.5  # of an arrow


class Canvas:
    def __init__(self, height: float, width: float = WIDTH) -> None:
        self.width, self.height = width, height
        self._drawn: list[str] = []
        self._texts: list[str] = []
        self._chains: list[list[complex]] = []
        self._taken: list[tuple[complex, float]] = []  # each label's middle and half width

    def svg(self) -> str:
        body = "".join(self._drawn + self._texts)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}" '
            f'font-family="Libertinus Serif" font-size="8.5">{body}</svg>'
        )

    def lines(
        self,
        lines: Iterable[Iterable[complex]],
        weight: float = 0.6,
        colour: str = INK,
        fill: str = "none",
    ) -> None:
        path = "".join("M" + " ".join(f"{p.real:.1f},{p.imag:.1f}" for p in line) for line in lines)
        self._drawn.append(
            f'<path d="{path}" fill="{fill}" stroke="{colour}" stroke-width="{weight}" '
            'stroke-linejoin="round"/>'
        )

    def line(self, *points: complex, weight: float = 0.6, colour: str = INK) -> None:
        self.lines([points], weight, colour)

    def area(self, *points: complex, fill: str = WASH, colour: str = INK) -> None:
        self.lines([(*points, points[0])], 0.6, colour, fill)

    def circle(self, at: complex, radius: float, fill: str = WASH, colour: str = "none") -> None:
        self._drawn.append(
            f'<circle cx="{at.real:.1f}" cy="{at.imag:.1f}" r="{radius:.1f}" fill="{fill}" '
            f'stroke="{colour}" stroke-width="0.6"/>'
        )

    def arrow(self, tail: complex, tip: complex, colour: str = RED, weight: float = 1) -> None:
        back = _HEAD * (tail - tip) / abs(tail - tip)
        self.line(tail, tip + back, weight=weight, colour=colour)
        self.area(tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j), fill=colour, colour=colour)

    def support(self, at: complex) -> None:
        self.area(at, at + 4 + 7j, at - 4 + 7j, fill="white", colour=GREEN)

    def text(
        self, at: complex, words: str, anchor: str = "middle", colour: str = "black", turn: int = 0
    ) -> None:
        """`at` is on its base line."""
        self.marked(at, escape(words), anchor, colour, turn)

    def marked(
        self, at: complex, svg: str, anchor: str = "middle", colour: str = "black", turn: int = 0
    ) -> None:
        """The same with markup."""
        x, y = f"{at.real:.1f}", f"{at.imag:.1f}"
        turned = f' transform="rotate({turn} {x} {y})"' * bool(turn)
        self._texts.append(
            f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}"{turned}>{svg}</text>'
        )

    def label(self, at: complex, words: str, away: complex = -1j, colour: str = "black") -> None:
        """Beside a point, towards `away`, or as near as other labels let it."""
        half = LETTER * len(words) / 2 + 1

        def beside(way: complex, further: float) -> complex:
            middle = at + complex(way.real * (half + further), way.imag * (5.5 + further))
            x = min(max(middle.real, half), self.width - half)
            return complex(x, min(max(middle.imag, 5), self.height - 5))

        def free(middle: complex) -> bool:
            return all(
                abs((middle - other).real) > half + reach or abs((middle - other).imag) > 8
                for other, reach in self._taken
            )

        spots = [beside(away * turn, far) for far in (1, 9, 18) for turn in (1, 1j, -1j)]
        middle = next(filter(free, spots), spots[0])
        self._taken.append((middle, half))
        self.text(middle + 3j, words, colour=colour)

    def new_view(self) -> None:
        """Its dimensions may repeat those of the last."""
        self._chains.clear()

    def dimensions(
        self, stations: list[tuple[complex, float]], show: Callable[[float], str]
    ) -> None:
        """A chain through points on one line, each with its coordinate. It skips the crowded."""
        kept = stations[:1]
        for station in stations[1:]:
            room = LETTER * len(show(abs(station[1] - kept[-1][1]))) + 3
            if abs(station[0] - kept[-1][0]) >= room:
                kept.append(station)
        if len(kept) < 2:
            return
        kept[-1] = stations[-1]
        along = [at.real if kept[0][0].imag == kept[-1][0].imag else 1j * at.imag for at, _ in kept]
        if along in self._chains:  # a second that says the same
            return
        self._chains.append(along)
        way = (kept[-1][0] - kept[0][0]) / abs(kept[-1][0] - kept[0][0])
        ticks = [(at - 3j * way, at + 3j * way) for at, _ in kept]
        self.lines([(kept[0][0], kept[-1][0]), *ticks], 0.4)
        upright = abs(way.imag) > 0.5
        for (start, low), (end, high) in pairwise(kept):
            middle = (start + end) / 2 - (2 if upright else 2j)
            self.text(middle, show(abs(high - low)), turn=-90 * upright)
