"""Builds any shape, once."""

from functools import lru_cache

import cadquery as cq

from paramcad.errors import BuildError
from paramcad.model import shapes
from paramcad.model.place import Place
from paramcad.solids import basic
from paramcad.solids.cord import cord
from paramcad.solids.grooves import grooved_shell
from paramcad.solids.loops import put_seams_last

_TOUCHING = 1e-4  # mm


@lru_cache(maxsize=512)
def solid_of(shape: shapes.Shape) -> cq.Shape:
    """One solid, or a compound where a bought part or a rope is in pieces. It is shared: copy it
    before changing it."""
    body = _build(shape)
    if isinstance(shape, shapes.Turned | shapes.Composite):  # where a boolean can split a torus
        put_seams_last(body)
    solids = body.Solids()
    if not solids:  # an empty boolean result still counts as valid
        raise BuildError("the shape has no solid")
    return solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)


def _build(shape: shapes.Shape) -> cq.Shape:
    match shape:
        case shapes.Plate():
            return basic.plate(shape)
        case shapes.Profile():
            return basic.profile(shape)
        case shapes.Turned():
            return basic.turned(shape)
        case shapes.GroovedShell():
            return grooved_shell(shape)
        case shapes.Cord():
            return cord(shape)
        case shapes.Loft():
            return basic.loft(shape)
        case shapes.Composite():
            body, cuts = _fused(shape.pieces), [_placed(*each) for each in shape.cuts]
            return basic.cut(body, cuts).clean()


def _placed(shape: shapes.Shape, place: Place) -> cq.Shape:
    return solid_of(shape).moved(basic.location(place))


def _fused(pieces: tuple[tuple[shapes.Shape, Place], ...]) -> cq.Shape:
    """A loft that only touches the rest is glued on: to intersect its faces would take seconds."""
    solids = [_placed(*each) for each in pieces]
    for index, (shape, place) in enumerate(pieces):
        if isinstance(shape, shapes.Loft) and len(solids) > 1:
            loft, others = solids[index], solids[:index] + solids[index + 1 :]
            sections = [basic.wire(outline, place @ its) for outline, its in shape.sections]
            box = cq.Compound.makeCompound(sections).BoundingBox()  # its own is slow to find
            if all(_overlap(box, other.BoundingBox()) < _TOUCHING for other in others):
                return loft.fuse(_fused(pieces[:index] + pieces[index + 1 :]), glue=True)
    return basic.fuse(solids[0], solids[1:])


def _overlap(a: cq.BoundBox, b: cq.BoundBox) -> float:
    return min(
        min(a.xmax, b.xmax) - max(a.xmin, b.xmin),
        min(a.ymax, b.ymax) - max(a.ymin, b.ymin),
        min(a.zmax, b.zmax) - max(a.zmin, b.zmin),
    )
