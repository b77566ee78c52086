"""Keeps Open CASCADE's STEP writer from turning a face's loop round.

The writer chains a loop anew, from its first edge. If that is the seam of a torus, it can set out
along the wrong side of the seam, and then reverses every other edge to suit. A boolean that splits
a fillet's edge, as a flat does, can leave the seam first.
"""

import cadquery as cq
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.TopoDS import TopoDS, TopoDS_Iterator


def surface_of(face: cq.Face) -> str:
    """Such as "Plane". CadQuery's geomType also finds the face's bounds, which is slow."""
    return str(BRepAdaptor_Surface(face.wrapped, False).GetType().name).removeprefix("GeomAbs_")


def put_seams_last(shape: cq.Shape) -> None:
    """In place; neither the geometry nor what joins what is changed."""
    builder = BRep_Builder()
    for face in (face for face in shape.Faces() if surface_of(face) == "Torus"):
        for wire in face.Wires():
            loop, seams = wire.wrapped, []
            edges = TopoDS_Iterator(loop)  # it gives a seam twice, where Edges() gives it once
            while edges.More():
                if BRep_Tool.IsClosed_s(TopoDS.Edge_s(edges.Value()), face.wrapped):
                    seams.append(edges.Value())
                edges.Next()
            loop.Free(True)
            for seam in seams:
                builder.Remove(loop, seam)
                builder.Add(loop, seam)
            loop.Free(False)
