"""Views of a part side by side, with the dimensions that the calculation names, as SVG."""

from xml.sax.saxutils import escape

from paramcad.outputs.report import formulas
from paramcad.outputs.report.blocks import point
from paramcad.outputs.report.canvas import GREY, INK, LETTER, RED, WIDTH, Canvas
from paramcad.unit_systems import UnitSystem
from paramcad.worksheet.sketch import Dimension, Dimensioned, Point, View

TALLEST, ROW, CAPTION, ARROW = 115.0, 13.0, 14.0, 16.0
SIDES = ("left", "right", "above", "below")


def dimensioned_svg(system: UnitSystem, picture: Dimensioned) -> str:
    room = WIDTH / len(picture.views)
    views = [_Laid(system, view, room) for view in picture.views]
    height = max(view.height for view in views)
    canvas = Canvas(height + CAPTION)
    for index, view in enumerate(views):
        middle = complex((index + 0.5) * room, height / 2)
        view.draw(canvas, middle)
        canvas.text(middle + 1j * (height / 2 + CAPTION - 4), view.view.title, colour=GREY)
    return canvas.svg()


def _lettered(symbol: str, size: str = "") -> tuple[str, float]:
    """As SVG, with its width."""
    letters, below = formulas.plain(symbol)
    rest = " = ".join(("", size)) if symbol and size else size
    marked = f'<tspan font-style="italic">{escape(letters)}</tspan>'
    marked += f'<tspan font-size="6.5" baseline-shift="-1.5">{escape(below)}</tspan>' * bool(below)
    return marked + escape(rest), LETTER * len(letters + below + rest)


class _Laid:
    """A view at its scale. Each dimension takes the nearest free row on its side."""

    def __init__(self, system: UnitSystem, view: View, room: float) -> None:
        self.system, self.view = system, view
        spots = [spot for line in view.shapes + view.lines for spot in line]
        spots += [(x + way * r, y + way * r) for x, y, r in view.circles for way in (-1, 1)]
        xs, ys = zip(*spots, strict=True)
        self.low, self.size = complex(min(xs), max(ys)), (max(xs) - min(xs), max(ys) - min(ys))
        beside = sum(each.side in SIDES[:2] for each in view.dimensions)
        self.scale = min((room - ROW * beside - 16) / self.size[0], TALLEST / self.size[1])
        self.rows: dict[str, list[list[tuple[float, float]]]] = {side: [] for side in SIDES}
        shortest = sorted(view.dimensions, key=lambda each: each.size)
        self.placed = [(each, self._row(each)) for each in shortest]
        self.margins = {side: ROW * len(rows) + 4 for side, rows in self.rows.items()}
        self.height = self.scale * self.size[1] + self.margins["above"] + self.margins["below"] + 4

    def _at(self, spot: Point) -> complex:
        return self.scale * complex(spot[0] - self.low.real, self.low.imag - spot[1])

    def _words(self, dimension: Dimension) -> tuple[str, float]:
        return _lettered(dimension.symbol, point(self.system, [dimension.size]))

    def _row(self, dimension: Dimension) -> int:
        ends = [self._at(dimension.start), self._at(dimension.end)]
        first, last = sorted(end.imag if dimension.upright else end.real for end in ends)
        spare = max(0.0, (self._words(dimension)[1] + 4 - (last - first)) / 2)
        first, last, rows = first - spare, last + spare, self.rows[dimension.side]
        free = (
            n for n, row in enumerate(rows) if all(b < first + 1 or last < a + 1 for a, b in row)
        )
        if (index := next(free, len(rows))) == len(rows):
            rows.append([])
        rows[index].append((first, last))
        return index

    def draw(self, canvas: Canvas, middle: complex) -> None:
        view, (left, right, above, below) = self.view, self.margins.values()
        size = self.scale * complex(*self.size)
        corner = middle - size / 2 + complex(left - right, above - below) / 2

        def at(spot: Point) -> complex:
            return corner + self._at(spot)

        for shape in view.shapes:
            canvas.area(*map(at, shape))
        for x, y, radius in view.circles:
            canvas.circle(at((x, y)), radius * self.scale, "none", INK)
        canvas.lines(map(at, line) for line in view.lines)
        texts = []
        for dimension, row in self.placed:
            upright, before = dimension.upright, dimension.side in ("left", "above")
            out = ROW * row + 5
            edge = corner - out * (1 + 1j) if before else corner + size + out * (1 + 1j)
            starts = at(dimension.start), at(dimension.end)
            ends = [
                complex(edge.real, p.imag) if upright else complex(p.real, edge.imag)
                for p in starts
            ]
            canvas.lines(zip(starts, ends, strict=True), 0.25, GREY)
            canvas.lines([ends, *((end - 1.5 + 1.5j, end + 1.5 - 1.5j) for end in ends)], 0.4)
            across = 1 if upright else 1j
            base = sum(ends) / 2 + across * (-3 if before else 8.5)
            texts.append((base, across, *self._words(dimension)))
        for base, across, words, width in texts:  # over the lines of the rows beyond
            along = across * 1j * width / 2
            ground = (
                base + a * along + b * across for a, b in ((1, 2), (-1, 2), (-1, -7), (1, -7))
            )
            canvas.area(*ground, fill="white", colour="none")
            canvas.marked(base, words, turn=-90 * (across == 1))
        for symbol, spot, (x, y) in view.forces:
            way = complex(x, -y) / abs(complex(x, y))
            canvas.arrow(tail := at(spot) - ARROW * way, at(spot))
            canvas.marked(tail + (3 + 4j if y else -3j), _lettered(symbol)[0], "start", RED)
