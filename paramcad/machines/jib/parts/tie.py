"""The tie with its fork, the gusset on the jib, and their pin."""

import math
from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.components.axle.parts import axle_holes, axle_parts
from paramcad.components.weldment import Pieces
from paramcad.machines.jib.crane import BEAM, CHEEK, GUSSET, TIE, TIE_END, TIE_PIN, UPRIGHT
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.tie import FOOT_MASS, Foot
from paramcad.model.features import Hole
from paramcad.model.members import length_of
from paramcad.model.outline import rectangle
from paramcad.model.place import ORIGIN, Place, X, Y, along, facing
from paramcad.model.shapes import Plate
from paramcad.model.tree import Made, Placed
from paramcad.model.welds import Weld

UPRIGHT_FLANGE = UPRIGHT + 1
STEEP = math.sin(math.radians(33))  # beyond it, a bevel of 45° would run far along the wall


def tie_pieces(jib: Jib, foot: Foot, steel: Material) -> Pieces:
    tie, axle, way = foot.tie, foot.axle, jib.foot - jib.head
    back = tie.throat + foot.end_plate
    shape = length_of(tie.section, jib.tie_length - back, (), -math.asin(jib.slope[1]))
    notes = ("In the sharp corner under its head, bevel it at 35° only.",) * (jib.slope[1] > STEEP)
    tube = Made(TIE, "Tie", shape, steel, notes=notes)
    blank = Plate(rectangle(foot.width, 2 * tie.half_height), foot.end_plate)
    end = Made(TIE_END, "End plate of the tie", blank, steel, weighed_as=FOOT_MASS)
    blank = Plate(tie.cheek_outline, axle.plate, axle_holes(axle))
    note = "Weld it right through from outside, on a ceramic backing, with the pin in place."
    cheek = Made(CHEEK, "Cheek", blank, steel, notes=(note,), weighed_as=FOOT_MASS)
    hole = Hole(ORIGIN, tie.pin, foot.gusset, fit="C11")
    gusset = Made(
        GUSSET,
        "Gusset",
        Plate(tie.gusset_outline, foot.gusset, (hole,)),
        steel,
        notes=("Grind its weld flush where the fork's cheeks pass it.",),
        weighed_as=FOOT_MASS,
    )
    cheeks = (facing(-Y, Y * y) for y in (axle.outside, -axle.rack.span / 2))
    fork = Pieces(
        [(end, facing(X, X * -back, Y)), *((cheek, place) for place in cheeks)],
        [
            Weld((TIE, TIE_END), tie.tube_seam, foot.tube_weld, [Place(X * -back)]),
            Weld((CHEEK, TIE_END), foot.cheek_seam, foot.cheek_weld, backing="ceramic", early=1),
        ],
    )
    head = Weld((TIE, UPRIGHT_FLANGE), jib.head_seam, foot.tube_weld)
    standing = Pieces(
        [(gusset, facing(-Y, Y * (foot.gusset / 2)))],
        [Weld((GUSSET, BEAM), foot.gusset_seam, foot.gusset_weld, early=1)],
    )
    return (
        Pieces([(tube, along(way, jib.head))], [head])
        + fork.moved(along(way, jib.foot))
        + standing.moved(Place(jib.foot))
    )


def tie_pin(jib: Jib, foot: Foot) -> list[Placed]:
    """Its keepers lie across the tie."""
    place = along(jib.foot - jib.head, jib.foot) @ along(Y)
    parts = axle_parts(TIE_PIN, foot.axle, foot.axle.eye, "Pin of the tie")
    weighed = {part.number: replace(part, weighed_as=FOOT_MASS) for part, _ in parts}
    return [(weighed[part.number], place @ inner) for part, inner in parts]
