"""What a plane cuts of a placed shape."""

import shapely

from paramcad.meshing import meshes
from paramcad.model.place import Place
from paramcad.model.shapes import Shape

BESIDE = 4e-4  # mm; a plane cuts this far behind its place, so that it never grazes a face


def slice_of(shape: Shape, facets: int, place: Place, plane: Place) -> shapely.Geometry:
    """In the X and Y of `plane`."""
    mesh, face = meshes.seen_from(plane, meshes.mesh_of(shape, facets), place), shapely.Polygon()
    for ring in mesh.slice(-BESIDE).to_polygons():
        area = shapely.Polygon(ring)
        area = area if area.is_valid else shapely.make_valid(area).buffer(0)
        face = area if face.is_empty else face ^ area
    return face
