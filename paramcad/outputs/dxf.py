"""A sheet as DXF: all in model space, with the views at true size and the rest scaled to suit."""

import io
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

import ezdxf
from ezdxf.document import Drawing
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.lldxf.const import acad_release_to_dxf_version
from ezdxf.lldxf.tagwriter import TagWriter

from paramcad.drawing.ink import Box
from paramcad.drawing.layout import Sheet
from paramcad.drawing.style import PENS, STYLE
from paramcad.errors import BuildError
from paramcad.outputs.dxf_records import DIMENSION_STYLE, ROUND_STYLE, TEXT_STYLE, Handles, Plotter

# Around what a sheet adds to a blank document, or changes in it
_BLANK = re.compile(
    r"(.*?\$HANDSEED\n  5\n)(\w+)(.*?AcDbSymbolTable\n 70\n)2(\n  0\nBLOCK_RECORD\n.*?)"
    r"(  0\nENDTAB\n.*?\nBLOCKS\n.*?)(  0\nENDSEC\n  0\nSECTION\n  2\nENTITIES\n)(.*)",
    re.DOTALL,
)
_GUID = re.compile(r"(?<=GUID\n  2\n\{)[\w-]+")


class _Framing(NamedTuple):
    """All that one blank document has other than the next."""

    left: float
    bottom: float
    right: float
    top: float
    x: float  # of the view that it opens on
    y: float
    height: float
    size: float  # takes paper to model space

    @classmethod
    def of(cls, extents: Box, size: float = 1.0) -> "_Framing":
        height = 1.05 * max(extents.height, extents.width / 1.5)
        return cls(*extents, extents.centre.real, extents.centre.imag, height, size)


_STAND_IN = _Framing(*(7654321.5 + index for index in range(len(_Framing._fields))))


class _Blank(NamedTuple):
    """An empty document's text, in the pieces of `_BLANK`. ezdxf is slow to write one."""

    pieces: tuple[str, ...]
    handles: Handles
    encoding: str

    def write(self, file: Path, framing: _Framing, pen: Plotter, entities: str) -> None:
        start, _, tables, spaces, blocks, section, rest = self.pieces
        head = _GUID.sub(lambda _: str(uuid4()).upper(), start + pen.handle() + tables)
        head += f"{2 + len(pen.blocks)}{spaces}"  # with model space and paper space
        for stand_in, value in zip(_STAND_IN, framing, strict=True):
            head, rest = (text.replace(f"{stand_in}", f"{float(value)}") for text in (head, rest))
        text = [head, *pen.block_records, blocks, *pen.blocks, section, entities, rest]
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text("".join(text), encoding=self.encoding, errors="dxfreplace")


def write_dxf(sheet: Sheet, file: Path, version: str) -> None:
    blank, size = _blank(version), 1 / sheet.scale
    pen = Plotter(blank.handles, version, size)
    framing = _Framing.of(Box(0, 0, sheet.paper.width * size, sheet.paper.height * size), size)
    blank.write(file, framing, pen, pen.records(sheet.inks, blank.handles.model_space))


def write_layer(
    entities: Iterable[DXFGraphic], layer: str, extents: Box, file: Path, version: str
) -> None:
    """A document that holds nothing else. The entities name that `layer`."""
    if version == "R12":  # it has another structure
        doc = _new_document(version, _Framing.of(extents))
        doc.layers.add(layer)
        for entity in entities:
            doc.modelspace().add_entity(entity)
        file.parent.mkdir(parents=True, exist_ok=True)
        doc.saveas(file)
        return
    blank, stream = _blank(version, layer), io.StringIO()
    pen, writer = (
        Plotter(blank.handles, version, 1),
        TagWriter(stream, acad_release_to_dxf_version[version]),
    )
    for entity in entities:
        entity.dxf.handle, entity.dxf.owner = pen.handle(), blank.handles.model_space
        entity.export_dxf(writer)
    blank.write(file, _Framing.of(extents), pen, stream.getvalue())


def _new_document(version: str, framing: _Framing) -> Drawing:
    """In millimetres, and opening on its content."""
    doc = ezdxf.new(version, units=0 if version == "R12" else ezdxf.units.MM)
    doc.header["$MEASUREMENT"] = 1
    space = doc.modelspace()
    space.dxf.extmin = doc.header["$EXTMIN"] = (framing.left, framing.bottom, 0)
    space.dxf.extmax = doc.header["$EXTMAX"] = (framing.right, framing.top, 0)
    space.dxf.limmin, space.dxf.limmax = framing[:2], framing[2:4]
    doc.set_modelspace_vport(framing.height, (framing.x, framing.y))
    return doc


@cache
def _blank(version: str, only_layer: str = "") -> _Blank:
    doc = _new_document(version, _STAND_IN)
    if only_layer:
        doc.layers.add(only_layer)
    else:
        _define_styles(doc, _STAND_IN.size)
    doc.write(stream := io.StringIO())
    if not (found := _BLANK.fullmatch(stream.getvalue())):
        raise BuildError("ezdxf wrote a blank sheet in an unknown form")
    table = doc.block_records.head.dxf.handle
    handles = Handles(doc.modelspace().layout_key, table, int(found[2], 16))
    return _Blank(found.groups(), handles, doc.output_encoding)


def _define_styles(doc: Drawing, size: float) -> None:
    doc.header["$LTSCALE"], doc.header["$LWDISPLAY"] = size, 1
    for layer, pen in PENS.items():
        if pen.dashes:
            pattern = [length * (-1) ** index for index, length in enumerate(pen.dashes)]
            doc.linetypes.add(layer.value, [sum(pen.dashes), *pattern])
        linetype = layer.value if pen.dashes else "Continuous"
        weight = round(pen.weight * 100)
        doc.layers.add(layer.value, color=pen.colour, linetype=linetype, lineweight=weight)
    doc.styles.add(TEXT_STYLE, font="arial.ttf").dxf.width = STYLE.narrow
    settings = {
        "dimscale": size,
        "dimlfac": 1,
        "dimtxt": STYLE.text,
        "dimasz": STYLE.arrow,
        "dimtsz": 0,
        "dimexe": STYLE.overshoot,
        "dimexo": 0,
        "dimgap": STYLE.text_gap,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimdec": 2,
        "dimadec": 1,
        "dimzin": 8,
        "dimazin": 2,
        "dimdsep": ord("."),
        "dimtxsty": TEXT_STYLE,
    }
    doc.dimstyles.new(DIMENSION_STYLE, dxfattribs=settings).copy_to_header(doc)
    # A prefix takes the place of the R or Ø that a CAD program would add to the one in the text.
    doc.dimstyles.new(ROUND_STYLE, dxfattribs=settings | {"dimpost": " <>"})
