"""The solids of plates, profiles and turned parts."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import cadquery as cq
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakeWire
from OCP.gp import gp_Pln
from OCP.TopoDS import TopoDS_Wire
from OCP.TopTools import TopTools_ListOfShape

from paramcad.model.features import Hole, Keyway
from paramcad.model.outline import Outline, rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, facing
from paramcad.model.shapes import Loft, Plate, Profile, Turned


def location(place: Place) -> cq.Location:
    return cq.Location(cq.Plane(vector(place.origin), vector(place.x), vector(place.z)))


def vector(vec: Vec) -> cq.Vector:
    return cq.Vector(*vec)


def wire(outline: Outline, place: Place = HERE) -> cq.Wire:
    def point(xy: tuple[float, float]) -> cq.Vector:
        return vector(place.point(Vec(*xy)))

    segments = outline.segments
    if len(segments) == 2 and segments[0].bulge == segments[1].bulge in (1, -1):
        normal = vector(place.z * segments[0].bulge)
        return cq.Wire.makeCircle(segments[0].radius, point(segments[0].centre), normal)
    made = BRepBuilderAPI_MakeWire()  # CadQuery's own would sort the edges first
    for s in segments:
        ends = (s.start, s.middle, s.end) if s.bulge else (s.start, s.end)
        edge: Any = cq.Edge.makeThreePointArc if s.bulge else cq.Edge.makeLine
        made.Add(edge(*map(point, ends)).wrapped)
    return cq.Wire(made.Wire())


def prism(outline: Outline, place: Place, depth: float, inner: Iterable[Outline] = ()) -> cq.Solid:
    return cq.Solid.extrudeLinear(_face(outline, place, inner), vector(place.z * depth))


def _face(outline: Outline, place: Place = HERE, inner: Iterable[Outline] = ()) -> cq.Face:
    """CadQuery's own would search for the plane, and for the sense of each wire."""

    def loop(each: Outline, outer: bool) -> TopoDS_Wire:
        return wire(each if each.anticlockwise == outer else each.reversed(), place).wrapped

    plane = gp_Pln(vector(place.origin).toPnt(), vector(place.z).toDir())
    face = BRepBuilderAPI_MakeFace(plane, loop(outline, True), False)
    for each in inner:
        face.Add(loop(each, False))
    return cq.Face(face.Face())


def drill(hole: Hole) -> cq.Solid:
    overrun = hole.diameter / 2  # clears a curved or sloping face
    length = hole.depth + overrun * (2 if hole.through else 1)
    start = hole.at - hole.axis * overrun
    return cq.Solid.makeCylinder(hole.diameter / 2, length, vector(start), vector(hole.axis))


def cut(body: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    return _boolean(BRepAlgoAPI_Cut(), body, tools)


def fuse(body: cq.Shape, others: Sequence[cq.Shape]) -> cq.Shape:
    return _boolean(BRepAlgoAPI_Fuse(), body, others)


def _boolean(operation: Any, body: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    """CadQuery's own keep a history, and start threads where a build has no core to spare."""
    if not tools:
        return body
    for take, shapes in ((operation.SetArguments, [body]), (operation.SetTools, tools)):
        listed = TopTools_ListOfShape()
        for shape in shapes:
            listed.Append(shape.wrapped)
        take(listed)
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.SetUseOBB(True)
    operation.Build()
    return cq.Shape.cast(operation.Shape())


def plate(shape: Plate) -> cq.Shape:
    body = prism(shape.outline, HERE, shape.thickness, shape.cutouts)
    return cut(body, [drill(hole) for hole in shape.holes])


def profile(shape: Profile) -> cq.Shape:
    reach = 2 * max(map(abs, shape.section.bounds))
    before, after = (reach * abs(math.tan(a)) for a in (shape.start_angle, shape.end_angle))
    hollow = [shape.hollow] if shape.hollow else []
    body = prism(shape.section, facing(X, X * -before, Y), before + shape.length + after, hollow)
    tools = [drill(hole) for hole in shape.holes]
    for x, angle, outward in ((0, shape.start_angle, -X), (shape.length, shape.end_angle, X)):
        if angle:
            size = 4 * reach / math.cos(angle)
            tools.append(
                prism(rectangle(size, size), facing(outward.turned(Y, angle), X * x), size)
            )
    return cut(body, tools)


def turned(shape: Turned) -> cq.Shape:
    body = cq.Solid.revolve(wire(shape.outline), [], 360, vector(ORIGIN), vector(X))
    tools = [drill(hole) for hole in shape.holes] + [_keyway(way) for way in shape.keyways]
    tools += [prism(*each) for flats in shape.flats for each in flats.cuts(shape.diameter)]
    return cut(body, tools)


def _keyway(way: Keyway) -> cq.Solid:
    floor = X * (way.start + way.length / 2) + way.side * (way.diameter / 2 - way.depth)
    slot = rectangle(way.length, way.width, way.width / 2)
    return prism(slot, facing(way.side, floor), 2 * way.depth)


def loft(shape: Loft) -> cq.Shape:
    return cq.Solid.makeLoft([wire(outline, place) for outline, place in shape.sections])
