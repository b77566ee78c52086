"""A plate's cutting file: its contours at 1:1 on layer CUT, and nothing else."""

from collections.abc import Iterable
from pathlib import Path

import shapely
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.layouts.base import VirtualLayout

from paramcad.drawing import curves
from paramcad.drawing.bending import flat_of
from paramcad.drawing.ink import Box
from paramcad.meshing import meshes
from paramcad.model.machining import rough, rough_size
from paramcad.model.outline import Outline, circle, rectangle
from paramcad.model.shapes import Plate
from paramcad.model.stock import rim_allowance
from paramcad.model.tree import Made
from paramcad.outputs.dxf import write_layer

LAYER = "CUT"


def write_cutting(part: Made, file: Path, version: str, plain: bool = False) -> None:
    """With `plain`, in single lines and arcs, for a machine that reads no polylines."""
    plate, _ = rough(part.shape, part.finish)
    if flat := flat_of(part):
        plate = Plate(rectangle(flat.length, flat.width), flat.thickness)
    assert isinstance(plate, Plate)
    outer = _blank(plate)
    contours = _contours(plate, outer)
    entities = (each for contour in contours for each in _entities(contour, version, plain))
    write_layer(entities, LAYER, Box(*outer.bounds), file, version)


def _entities(contour: Outline, version: str, plain: bool) -> Iterable[DXFGraphic]:
    space, style = VirtualLayout(), {"layer": LAYER}
    if _is_circle(contour):
        return [space.add_circle(contour.segments[0].centre, contour.segments[0].radius, style)]
    add = space.add_polyline2d if version == "R12" else space.add_lwpolyline
    polyline = add(_vertices(contour), format="xyb", close=True, dxfattribs=style)
    return polyline.virtual_entities() if plain else [polyline]


def _vertices(contour: Outline) -> list[tuple[float, float, float]]:
    """Closing on a straight edge where there is one: an arc's computed end can miss its mark."""
    rounded = [(round(x, 6) + 0.0, round(y, 6) + 0.0, bulge) for x, y, bulge in contour.vertices]
    start = next((index + 1 for index, (_, _, bulge) in enumerate(rounded) if not bulge), 0)
    return rounded[start:] + rounded[:start]


def _is_circle(contour: Outline) -> bool:
    return [abs(vertex.bulge) for vertex in contour.vertices] == [1, 1]


def _blank(plate: Plate) -> Outline:
    """A rim that is turned to a fit is cut oversize."""
    if not (plate.edge_fit and _is_circle(plate.outline)):
        return plate.outline
    rim = plate.outline.segments[0]
    return circle(2 * rim.radius + rim_allowance(plate), *rim.centre)


def _contours(plate: Plate, outer: Outline) -> list[Outline]:
    """A hole that would break into another contour is left to be drilled."""
    contours = [outer] if plate.eroded else [outer, *plate.cutouts]
    edges = [shapely.LinearRing(curves.as_pairs(meshes.corners(c, 180))) for c in contours]
    for hole in plate.holes:
        if abs(hole.axis.z) > 1 - 1e-9 and (size := rough_size(hole)):
            disc = shapely.Point(hole.at.x, hole.at.y).buffer(size / 2)
            if not shapely.intersects(edges, disc).any():
                contours.append(circle(size, hole.at.x, hole.at.y))
                edges.append(disc)
    return contours
