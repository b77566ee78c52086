"""The ties from the columns to the wall, with their seats and bolts."""

import math
from dataclasses import replace

from paramcad.components.fasteners import anchor_bolts, through_bolts
from paramcad.components.weldment import Pieces
from paramcad.machines.lift.checks.column_loads import MASS
from paramcad.machines.lift.geometry.tie import LEDGE
from paramcad.machines.lift.geometry.tower import Tower
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.marks import Callout
from paramcad.model.members import end_seam, length_of
from paramcad.model.outline import Outline, polygon, rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, at, facing, turn
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made, Placed
from paramcad.model.welds import Bead, Seam, Weld


def _plate(number: int, name: str, tower: Tower, outline: Outline, spots: list[Vec]) -> Made:
    tie = tower.tie
    holes = tuple(Hole(Vec(s.x, s.z), tie.bolt.clearance, tie.plate) for s in spots)
    return Made(number, name, Plate(outline, tie.plate, holes), tower.shaft.cage.material)


def _bolted_plate(number: int, tower: Tower) -> Made:
    """The seat, and its like on the tie."""
    return _plate(number, "Tie plate", tower, rectangle(*tower.tie.size), tower.tie.seat_bolts)


def seat(number: int, tower: Tower, bead: Bead, *, on: int) -> Pieces:
    """What is welded to the column's section, which `on` numbers, for the tie `number`."""
    tie, plate = tower.tie, _bolted_plate(number + 1, tower)
    half = [corner[:2] for corner in tie.rib_corners]
    shape = Plate(polygon(*half, *((-x, y) for x, y in reversed(half))), tie.rib)
    rib, top = Made(number + 11, "Seat rib", shape, plate.material), tie.section.height / 2
    levels = [at(z=-top), at(z=top - tie.rib)]
    mirrored = [HERE, at(z=tie.rib) @ turn(Y, math.pi)]
    web = tie.rib_corners[0]
    x = min(tie.rib_corners[2].x, tie.size[0] / 2)
    through = Bead(tie.rib, "bevel", ("tower.rib_static", "tower.rib_fatigue"))
    edge = Seam.through(Vec(-x, tie.ribs), Vec(x, tie.ribs))  # reached from outside only
    welds = [
        Weld((rib.number, on), tie.rib_seam, bead, mirrored).repeated(levels),
        Weld((rib.number, on), Seam.pair(web._replace(x=-web.x), web, Z * tie.rib), bead, levels),
        Weld((rib.number, plate.number), edge, through, [at(z=top), at(z=-top)]),
    ]
    return Pieces([(plate, facing(-Y, Y * tie.ribs)), *((rib, p) for p in levels)], welds)


def _tie(number: int, tower: Tower, heel: Bead) -> Group:
    tie, plate = tower.tie, _bolted_plate(number + 1, tower)
    tube, (width, height), (near, far), (start, end) = tie.section, tie.size, tie.ends, tie.leg
    flat = replace(tube, height=tube.width, width=tube.height)  # it is mitred across its width
    shape = length_of(flat, (end - start).length, (), tie.slant - math.pi / 2, tie.slant)
    leg = Made(number + 3, "Tie, leg", shape, plate.material)
    right = round_up(end.x + max(0.6 * tube.width, tie.bolt.washer / 2) + LEDGE)
    outline = rectangle(right + width / 2, height).moved((right - width / 2) / 2, 0)
    wall = _plate(number + 4, "Tie, wall plate", tower, outline, tie.wall_bolts)
    strut = Made(number + 2, "Tie, strut", length_of(tube, near - far), plate.material)
    struts = [along(-Y, Vec(x, near)) for x in (-tie.strut, tie.strut)]
    children: list[Placed] = [
        (plate, facing(-Y, Y * tie.joint)),
        *((strut, place) for place in struts),
        (leg, along(end - start, start, X)),
        (wall, facing(-Y, Y * far)),
    ]
    checks = tuple(
        f"tower.tie_{id}"
        for id in ("stress", "toe", "foot", "fatigue", "toe_fatigue", "foot_fatigue")
    )
    bead = Bead(tube.wall, "bevel", checks)
    welds = [
        Weld((strut.number, plate.number), end_seam(tube), bead, struts),
        Weld(
            (strut.number, wall.number), end_seam(tube), bead, [p @ at(near - far) for p in struts]
        ),
    ]
    for each in (bead, heel):
        seams = zip((strut, wall), tie.leg_seams(heel=each is heel), strict=True)
        welds += [Weld((leg.number, on.number), seam, each) for on, seam in seams]
    marks = (Callout(Vec(end.x, far, tie.bolts), "Lift by the holes of both plates"),)
    return Pieces(children, welds).weldment(number, "Tie", marks=marks, weighed_as=MASS)


def tie_parts(number: int, tower: Tower, heel: Bead) -> list[Placed]:
    """Of both columns, in the winch's coordinates. Takes `number` to `number` + 11."""
    tie, (near, far) = tower.tie, tower.tie.ends
    heads = (facing(-Y, spot + Y * near) for spot in tie.seat_bolts)
    anchors = (facing(Y, spot + Y * far) for spot in tie.wall_bolts)
    one: list[Placed] = [
        (_tie(number, tower, heel), HERE),
        *through_bolts(number + 5, tie.bolt, 2 * tie.plate, heads),
        *anchor_bolts(number + 8, tie.bolt, tie.plate, anchors),
    ]
    right, left = (Place(place.origin) for place in tower.places)
    places = [
        base @ at(z=z) @ flip
        for z in tower.levels
        for base, flip in ((right, HERE), (left, turn(Y, math.pi)))
    ]
    return [(part, place @ inner) for place in places for part, inner in one]
