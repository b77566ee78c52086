"""A sheet as DXF: all in model space, with the views at true size and the rest scaled to suit."""

import io
import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

import ezdxf
from ezdxf.document import Drawing

from paramcad.drawing.ink import Box
from paramcad.drawing.layout import Sheet
from paramcad.drawing.style import PENS, STYLE, Paper
from paramcad.errors import BuildError
from paramcad.outputs.dxf_records import DIMENSION_STYLE, ROUND_STYLE, TEXT_STYLE, Handles, Plotter

# Around what a sheet adds to a blank document, or changes in it
_BLANK = re.compile(
    r"(.*?\$HANDSEED\n  5\n)(\w+)(.*?AcDbSymbolTable\n 70\n)2(\n  0\nBLOCK_RECORD\n.*?)"
    r"(  0\nENDTAB\n.*?\nBLOCKS\n.*?)(  0\nENDSEC\n  0\nSECTION\n  2\nENTITIES\n)(.*)",
    re.DOTALL,
)
_GUID = re.compile(r"(?<=GUID\n  2\n\{)[\w-]+")


class _Blank(NamedTuple):
    """An empty sheet's text, in the pieces of `_BLANK`."""

    pieces: tuple[str, ...]
    handles: Handles
    encoding: str


def new_document(version: str, extents: Box) -> Drawing:
    """In millimetres, and opening on its content."""
    doc = ezdxf.new(version, units=0 if version == "R12" else ezdxf.units.MM)
    doc.header["$MEASUREMENT"] = 1
    space = doc.modelspace()
    space.dxf.extmin = doc.header["$EXTMIN"] = (extents.left, extents.bottom, 0)
    space.dxf.extmax = doc.header["$EXTMAX"] = (extents.right, extents.top, 0)
    space.dxf.limmin, space.dxf.limmax = extents[:2], extents[2:]
    height = 1.05 * max(extents.height, extents.width / 1.5)
    doc.set_modelspace_vport(height, (extents.centre.real, extents.centre.imag))
    return doc


def save(doc: Drawing, file: Path) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    doc.saveas(file)


def write_dxf(sheet: Sheet, file: Path, version: str) -> None:
    blank = _blank(version, sheet.paper, size := 1 / sheet.scale)
    pen = Plotter(blank.handles, version, size)
    entities = pen.records(sheet.inks, blank.handles.model_space)
    start, _, tables, spaces, blocks, section, rest = blank.pieces
    head = _GUID.sub(lambda _: str(uuid4()).upper(), start + pen.handle() + tables)
    head += str(2 + len(pen.blocks))  # with model space and paper space
    text = [head, spaces, *pen.block_records, blocks, *pen.blocks, section, entities, rest]
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text("".join(text), encoding=blank.encoding, errors="dxfreplace")


@lru_cache(maxsize=64)
def _blank(version: str, paper: Paper, size: float) -> _Blank:
    doc = new_document(version, Box(0, 0, paper.width * size, paper.height * size))
    _define_styles(doc, size)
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
