"""A sheet's ink as DXF records. ezdxf takes seconds over so many, so they are written here."""

import cmath
import math
from collections.abc import Iterable
from itertools import count
from typing import NamedTuple

from ezdxf.lldxf import const

from paramcad.drawing import lettering
from paramcad.drawing.ink import Arc, Dimension, Hatch, Ink, Line, Text, along
from paramcad.drawing.style import STYLE, Layer

TEXT_STYLE = "unicode"  # LibreCAD picks its font by this name, and only that one has ř, č and ů
DIMENSION_STYLE = "ISO"
ROUND_STYLE = "ISO_ROUND"  # for radii and diameters, whose sign stands in their text
ANSI31 = 3.175  # the spacing of that hatch, which leans 45°
_ALIGN = {0: const.LEFT, 0.5: const.CENTER, 1: const.RIGHT}


class Handles(NamedTuple):
    """Of the document that the records join."""

    model_space: str
    block_table: str
    first_free: int


def plain(words: str) -> str:
    """Words as a TEXT entity must hold them, so that none is read as a control code."""
    if "%%" in words:
        words = words.replace("%", "%%%")
    words = words.replace("^", "^ ").replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+")
    return words.replace("Ø", "%%c")


class Plotter:
    """`size` takes paper to model space."""

    def __init__(self, handles: Handles, version: str, size: float) -> None:
        self.handles, self.version, self.size = handles, version, size
        self.block_records: list[str] = []
        self.blocks: list[str] = []
        self._free = count(handles.first_free)

    def handle(self) -> str:
        return f"{next(self._free):X}"

    def records(self, inks: Iterable[Ink], owner: str) -> str:
        return "".join([self._record(ink, owner) for ink in inks])

    def _record(self, ink: Ink, owner: str) -> str:
        match ink:
            case Line():
                kind, tags = self._line(ink)
            case Text():
                return self._entity("TEXT", owner, ink.layer.value, self._text(ink))
            case Arc():
                kind, tags = self._arc(ink)
            case Hatch():
                return self._entity("HATCH", owner, Layer.HATCH.value, self._hatch(ink))
            case Dimension():
                # LibreCAD draws a dimension anew, and would leave its text without the leader
                leader = ink.strokes[-2:-1] if ink.kind in ("radius", "diameter") else ()
                own = self._entity("DIMENSION", owner, Layer.DIM.value, self._dimension(ink))
                return self.records(leader, owner) + own
        weight = f"370\n{ink.weight * 100:.0f}\n" if ink.weight else ""
        return self._entity(kind, owner, ink.layer.value, weight + tags)

    def _entity(self, kind: str, owner: str, layer: str, tags: str) -> str:
        handle = self.handle()
        return f"  0\n{kind}\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer}\n{tags}"

    def _point(self, code: int, point: complex) -> str:
        x, y = point.real * self.size, point.imag * self.size
        return f" {code}\n{x:.6f}\n {code + 10}\n{y:.6f}\n {code + 20}\n0.0\n"

    def _corners(self, points: Iterable[complex]) -> str:
        size = self.size
        return "".join([f" 10\n{p.real * size:.6f}\n 20\n{p.imag * size:.6f}\n" for p in points])

    def _line(self, line: Line) -> tuple[str, str]:
        points = line.points
        if line.filled:
            corners = map(self._point, count(10), (*points, points[-1]))
            return "SOLID", f"100\nAcDbTrace\n{''.join(corners)}"
        if len(points) == 2:
            start, end = self._point(10, points[0]), self._point(11, points[1])
            return "LINE", f"100\nAcDbLine\n{start}{end}"
        closed = int(abs(points[0] - points[-1]) * self.size < 1e-6)
        points = points[: len(points) - closed]
        head = f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{closed}\n"
        return "LWPOLYLINE", head + self._corners(points)

    def _arc(self, arc: Arc) -> tuple[str, str]:
        tags = f"100\nAcDbCircle\n{self._point(10, arc.centre)} 40\n{arc.radius * self.size:.4f}\n"
        if arc.whole:
            return "CIRCLE", tags
        start, end = (math.degrees(a) for a in (arc.start, arc.start + arc.sweep))
        return "ARC", f"{tags}100\nAcDbArc\n 50\n{start}\n 51\n{end}\n"

    def _text(self, text: Text) -> str:
        return (
            f"100\nAcDbText\n{self._point(10, text.at)} 40\n{text.height * self.size}\n"
            f"  1\n{plain(text.words)}\n 50\n{math.degrees(cmath.phase(text.direction))}\n"
            f" 41\n{STYLE.narrow}\n  7\n{TEXT_STYLE}\n 72\n{_ALIGN[text.anchor]}\n"
            f"{self._point(11, text.at)}100\nAcDbText\n"
        )

    def _hatch(self, hatch: Hatch) -> str:
        spacing = hatch.spacing * self.size
        step = cmath.rect(spacing, math.radians(hatch.angle + 90))
        rings = "".join(
            f" 92\n{const.BOUNDARY_PATH_POLYLINE | (0 if index else const.BOUNDARY_PATH_EXTERNAL)}"
            f"\n 72\n0\n 73\n1\n 93\n{len(ring) - 1}\n{self._corners(ring[:-1])} 97\n0\n"
            for index, ring in enumerate(hatch.rings)
        )
        return (
            f"100\nAcDbHatch\n{self._point(10, 0)}210\n0.0\n220\n0.0\n230\n1.0\n  2\nANSI31\n"
            f" 70\n0\n 71\n0\n 91\n{len(hatch.rings)}\n{rings} 75\n1\n 76\n1\n"
            f" 52\n{hatch.angle - 45.0}\n 41\n{spacing / ANSI31}\n 77\n0\n 78\n1\n"
            f" 53\n{float(hatch.angle)}\n 43\n0.0\n 44\n0.0\n 45\n{step.real:.10f}\n"
            f" 46\n{step.imag:.10f}\n 79\n0\n 98\n0\n"
        )

    def _block(self, inks: Iterable[Ink]) -> str:
        """Adds an anonymous one, and gives its name."""
        name, owner = f"*D{len(self.blocks) + 1}", self.handle()
        units = " 70\n0\n280\n1\n281\n0\n" if self.version >= "R2007" else ""
        self.block_records.append(
            f"  0\nBLOCK_RECORD\n  5\n{owner}\n330\n{self.handles.block_table}\n100\n"
            f"AcDbSymbolTableRecord\n100\nAcDbBlockTableRecord\n  2\n{name}\n340\n0\n{units}"
        )
        begin = (
            f"100\nAcDbBlockBegin\n  2\n{name}\n 70\n1\n{self._point(10, 0)}  3\n{name}\n  1\n\n"
        )
        self.blocks.append(
            self._entity("BLOCK", owner, "0", begin)
            + self.records(inks, owner)
            + self._entity("ENDBLK", owner, "0", "100\nAcDbBlockEnd\n")
        )
        return name

    def _dimension(self, dimension: Dimension) -> str:
        """The entity that a CAD program measures and edits, with our strokes as its picture."""
        kind, origin, measured, tags = self._definition(dimension)
        sign = {"radius": "R", "diameter": "Ø"}.get(dimension.kind, "")
        wording = dimension.wording.replace("<>", f"{sign}<>")
        if measured and abs(measured * self.size - dimension.value) > 0.005:  # enlarged, or broken
            wording = wording.replace("<>", lettering.size(dimension.value))
        elif measured:
            wording = wording.replace("<>", lettering.with_inches(dimension.value, "<>"))
        wording = wording.replace("Ø", "%%c").replace("\n", "\\P")
        release = "280\n0\n" if self.version >= "R2010" else ""
        kind |= const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE
        return (
            f"100\nAcDbDimension\n{release}  2\n{self._block(dimension.strokes)}\n"
            f"  3\n{ROUND_STYLE if sign else DIMENSION_STYLE}\n{self._point(10, origin)}"
            f"{self._point(11, dimension.text.box.centre)} 70\n{kind}\n 71\n5\n"
            f"  1\n{wording}\n{tags}"
        )

    def _definition(self, dimension: Dimension) -> tuple[int, complex, float, str]:
        """The DXF type, its first point, the length that it spans on paper, and its own tags."""
        first, second, *rest = dimension.points
        point, radius = self._point, abs(second - first)
        match dimension.kind:
            case "radius":
                tags = f"100\nAcDbRadialDimension\n{point(15, second)}"
                return const.DIM_RADIUS, first, radius, tags
            case "diameter":
                tags = f"100\nAcDbDiametricDimension\n{point(15, second)}"
                return const.DIM_DIAMETER, 2 * first - second, 2 * radius, tags
            case "angle":
                legs = "".join(map(point, count(13), (first, second, first, rest[1])))
                return const.DIM_ANGULAR, rest[0], 0, f"100\nAcDb2LineAngularDimension\n{legs}"
        way, angle = (1, 0.0) if dimension.kind == "level" else (1j, 90.0)
        tags = (
            f"100\nAcDbAlignedDimension\n{point(13, first)}{point(14, second)} 50\n{angle}\n"
            "100\nAcDbRotatedDimension\n"
        )
        return const.DIM_LINEAR, rest[0], abs(along(second - first, way)), tags
