"""The ties from the columns to the wall, with their bolts."""

import math
from itertools import pairwise

from paramcad.model.features import Hole
from paramcad.model.marks import Callout, Weld
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, along, at, facing, turn
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made, Placed
from paramcad.parts.fasteners import anchor_bolts, through_bolts
from paramcad.parts.sections import length_of
from paramcad.parts.welded import Pieces
from paramcad.sizing.lift.ties import SPLAY
from paramcad.sizing.lift.tower import Tower
from paramcad.sizing.series import up


def tie_plate(tower: Tower) -> tuple[float, float]:
    """The width and the height of the plate on the column's web."""
    tube, washer = tower.ties.section, tower.ties.bolt.washer
    width = up(max(tube.width + 20, 2 * washer + 10), 5)
    return min(math.floor(tower.column.flat_web), width), tube.height + 2 * (washer + 20)


def tie_levels(tower: Tower) -> list[int]:
    """Each piece has a tie near both its ends, and none further apart than the pitch."""
    inset = tower.plate + 2 * tower.bolt.diameter + tie_plate(tower)[1] / 2 + 40
    pitch, levels = tower.ties.pitch, []
    for index, (low, high) in enumerate(pairwise(tower.joints)):
        first, last = low + (pitch - inset if index else pitch), high - inset
        count = max(0, math.ceil((last - first) / pitch))
        levels += [round(last - (last - first) * n / max(count, 1)) for n in range(count + 1)]
    return levels


def tie_bolts(tower: Tower) -> list[Vec]:
    """In x and z, about a tie's middle."""
    edge = tower.ties.bolt.washer / 2 + 1
    width, height = tie_plate(tower)
    x, z = math.floor(width / 2 - edge), math.floor(height / 2 - edge - 2)
    return [Vec(a * x, 0, b * z) for a in (-1, 1) for b in (-1, 1)]


def _leg(tower: Tower) -> tuple[Vec, Vec]:
    """The ends of a tie's second leg: on the strut's side, and on the wall plate."""
    ties, half = tower.ties, tower.ties.section.width / 2
    fork, far = -tower.column.width / 2 - 2 * half - 10, ties.plate - ties.length
    return Vec(half, fork), Vec(half + up(SPLAY * (fork - far), 5), far)


def _tie(number: int, tower: Tower) -> Group:
    """From the column's middle towards the wall at -Y; its second leg splays to +X."""
    ties, steel, tube = tower.ties, tower.material, tower.ties.section
    near, far, bolt = -tower.column.web / 2 - ties.plate, ties.plate - ties.length, ties.bolt
    holes = tuple(Hole(Vec(s.x, s.z), bolt.clearance, ties.plate) for s in tie_bolts(tower))
    head = Made(
        number + 1,
        "Tie, column plate",
        Plate(rectangle(*tie_plate(tower)), ties.plate, holes),
        steel,
    )
    start, end = _leg(tower)
    way = (end - start).unit
    angle = math.atan2(way.x, -way.y)
    leg = length_of(tube, (end - start).length, (), angle - math.pi / 2, angle)
    left, right = -tie_plate(tower)[0] / 2, up(end.x + tube.width)
    holes = tuple(Hole(Vec(s.x, s.z), bolt.clearance, ties.plate) for s in _wall_bolts(tower))
    wall = Plate(
        rectangle(right - left, tie_plate(tower)[1]).moved((left + right) / 2, 0),
        ties.plate,
        holes,
    )
    children: list[Placed] = [
        (head, facing(-Y, Y * (near + ties.plate))),
        (
            Made(number + 2, "Tie, strut", length_of(tube, near - far), steel),
            along(-Y, Y * near),
        ),
        (Made(number + 3, "Tie, leg", leg, steel), along(way, start, X)),
        (Made(number + 4, "Tie, wall plate", wall, steel), facing(-Y, Y * far)),
    ]
    seam = Weld(Vec(0, near, tube.height / 2), ties.weld, 5 * tube.width, 4, all_round=True)
    marks = (
        Callout(
            Vec(holes[0].at.x, far, holes[0].at.y), "Lift by these holes and the column plate's"
        ),
    )
    return Pieces(children, [seam]).weldment(number, "Tie", marks=marks)


def _wall_bolts(tower: Tower) -> list[Vec]:
    z = tie_bolts(tower)[-1].z
    return [Vec(x, 0, side * z) for x in (0, _leg(tower)[1].x) for side in (-1, 1)]


def tie_parts(number: int, tower: Tower, columns: list[Place]) -> list[Placed]:
    """Of both columns, with their bolts, in the winch's coordinates."""
    ties, web = tower.ties, tower.column.web
    one: list[Placed] = [(_tie(number, tower), HERE)]
    one += through_bolts(
        number + 5,
        ties.bolt,
        web + ties.plate,
        (facing(Y, s + Y * (web / 2)) for s in tie_bolts(tower)),
    )
    heads = (facing(Y, s + Y * (ties.plate - ties.length)) for s in _wall_bolts(tower))
    one += anchor_bolts(number + 8, ties.bolt, ties.plate, heads)
    right, left = (Place(place.origin) for place in columns)
    places = [
        base @ at(z=z) @ flip
        for z in tie_levels(tower)
        for base, flip in ((right, HERE), (left, turn(Y, math.pi)))
    ]
    return [(part, place @ inner) for place in places for part, inner in one]
