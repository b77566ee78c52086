"""STEP AP214 in millimetres, with one named and coloured PRODUCT for each part number."""

from __future__ import annotations

import datetime
import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TypeOfColor
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

from paramcad.design import Design
from paramcad.errors import BuildError
from paramcad.model.place import Place
from paramcad.model.shapes import Shape
from paramcad.model.tree import Group, Item, Part
from paramcad.outputs.step_assembly import Entities, Product
from paramcad.outputs.step_loops import unpaired_edges
from paramcad.solids import solid_of
from paramcad.solids.loops import surface_of
from paramcad.version import VERSION

_SCHEMA = "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }"
_END = "ENDSEC;\nEND-ISO-10303-21;\n"


def write_step(design: Design, item: Item, folder: Path) -> None:
    if item is design.top:  # its file holds every solid, bought parts too
        _check_loops(design)
    file = folder / design.step_file(item)
    file.parent.mkdir(exist_ok=True)
    file.write_bytes((_header(design, item) + _data(design, item) + _END).encode("ascii"))


def _data(design: Design, top: Item) -> str:
    entities, products = Entities(), dict[int, Product]()

    def product(item: Item) -> Product:
        if item.number not in products:
            number = design.number(item)
            words = f"'{number}','{number}',\n  {literal(item.name)}"
            products[item.number] = (
                entities.add_group(words, list(uses(item)))
                if isinstance(item, Group)
                else entities.add_part(words, _translated(item))
            )
        return products[item.number]

    def uses(group: Group) -> Iterator[tuple[str, Product, Place]]:
        placed: Counter[int] = Counter()
        for child, place in group.children:
            placed[child.number] += 1
            yield f"{design.number(child)}:{placed[child.number]}", product(child), place

    product(top)
    return entities.text()


def _check_loops(design: Design) -> None:
    parts = (item for item in design.items.values() if not isinstance(item, Group))
    if faulty := {part: count for part in parts if (count := unpaired_edges(_translated(part)))}:
        names = ", ".join(f"{design.number(part)} {part.name}" for part in faulty)
        raise BuildError(
            f"{sum(faulty.values())} edges of {names} do not run once each way, "
            "so other CAD programs would refuse the file"
        )


def literal(text: str) -> str:
    """Any text as an ASCII string of ISO 10303-21."""

    def escape(found: re.Match[str]) -> str:
        if ord(found[0]) > 0xFFFF:
            return f"\\X4\\{ord(found[0]):08X}\\X0\\"
        return f"\\X2\\{ord(found[0]):04X}\\X0\\"

    plain = text.replace("\\", "\\\\").replace("'", "''")
    return "'" + re.sub("[^ -~]", escape, plain) + "'"


def _header(design: Design, item: Item) -> str:
    now = datetime.datetime.now().isoformat(timespec="seconds")
    author, owner = (
        literal(t or "") for t in (design.spec.drawing.author, design.spec.drawing.owner)
    )
    title = f"FAILS ITS CHECKS: {design.name}" if design.failing else design.name
    return (
        "ISO-10303-21;\nHEADER;\n"
        f"FILE_DESCRIPTION(({literal(title)}),'2;1');\n"
        f"FILE_NAME('{design.number(item)}.step','{now}',({author}),({owner}),\n"
        f"  'paramcad {VERSION}','paramcad {VERSION}','');\n"
        f"FILE_SCHEMA(('{_SCHEMA}'));\nENDSEC;\nDATA;\n"
    )


def _translated(part: Part) -> str:
    return translated(part.shape, part.colour)


def translated(shape: Shape, colour: str) -> str:
    return _file_of(solid_of(shape), colour)


@lru_cache(maxsize=512)
def _file_of(solid: cq.Shape, colour: str) -> str:
    """Open CASCADE's text of one nameless product."""
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    shapes.SetShape(label := shapes.NewShape(), _unplaced(solid).wrapped)
    shades = [shade / 255 for shade in bytes.fromhex(colour.removeprefix("#"))]
    paint = Quantity_Color(*shades, Quantity_TypeOfColor.Quantity_TOC_sRGB)
    colours = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    colours.SetColor(label, paint, XCAFDoc_ColorType.XCAFDoc_ColorSurf)
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    writer = STEPCAFControl_Writer()
    # These settings belong to the whole process, so anything may have changed them.
    Interface_Static.SetCVal_s("write.step.schema", "AP214IS")
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    Interface_Static.SetIVal_s("write.step.assembly", 2)  # as the document has it
    # On planes and cylinders, any reader finds an edge's place on its face: that halves the text.
    plain = all(surface_of(face) in ("Plane", "Cylinder") for face in solid.Faces())
    Interface_Static.SetIVal_s("write.surfacecurve.mode", int(not plain))
    writer.ChangeWriter().Model(True)
    stream = io.BytesIO()
    done = IFSelect_ReturnStatus.IFSelect_RetDone
    if not writer.Transfer(document) or writer.WriteStream(stream) != done:
        raise BuildError("the STEP translator refused it")
    return stream.getvalue().decode("ascii")


def _unplaced(shape: cq.Shape) -> cq.Shape:
    """A copy with no placement, which would nest a product in the part."""
    solids = []
    for solid in shape.Solids():
        bare, move = solid.wrapped.Located(TopLoc_Location()), solid.wrapped.Location()
        copy = BRepBuilderAPI_Transform(bare, move.Transformation(), True).Shape()
        solids.append(cq.Shape.cast(copy))
    return solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)
