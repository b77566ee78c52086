"""The pillar on its anchors."""

from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.components.fasteners import tapped, threaded_rods
from paramcad.components.weldment import Pieces
from paramcad.machines.jib.crane import (
    ANCHOR,
    BASE_PLATE,
    CAP,
    DIAPHRAGM,
    FRONT,
    PAD,
    PILLAR,
    REAR,
    RIB,
    WEB,
)
from paramcad.machines.jib.geometry.pillar import GROUT, PILLAR_MASS, Pillar
from paramcad.machines.jib.geometry.wall import LEDGE
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Cut
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, at, facing
from paramcad.model.shapes import Plate
from paramcad.model.tree import Colour, Made, Placed
from paramcad.model.welds import Bead, Polyline, Seam, Weld


def pillar_parts(pillar: Pillar, steel: Material) -> list[Placed]:
    """In the crane's coordinates. The weldment's own lie about its centre, at the same levels."""
    pieces = _walls(pillar, steel) + _diaphragms(pillar, steel) + _base(pillar, steel)
    closing = {WEB, REAR, FRONT, FRONT + 1}  # their roots lie in the closed box
    welds = [replace(w, backing="steel") if w.parts[0] in closing else w for w in pieces.welds]
    pieces = Pieces(pieces.children, welds)
    notes = ("Weld the walls to the pads, the cap and the base plate from outside, on a backing.",)
    weldment = pieces.weldment(PILLAR, "Pillar", notes, (Cut(ORIGIN, Y),), PILLAR_MASS)
    placed: list[Placed] = [(weldment, HERE), *_anchors(pillar, steel)]
    return [(part, at(pillar.head.centre) @ place) for part, place in placed]


def footing_outline(pillar: Pillar) -> tuple[Plate, Place]:
    footing = pillar.footing
    block = Plate(rectangle(footing.side, footing.side), footing.depth)
    return block, at(pillar.head.centre, 0, pillar.floor - footing.depth)


def _lines(*ends: tuple[Vec, Vec]) -> Seam:
    return Seam(tuple(Polyline(pair) for pair in ends))


def _across(x: float, z: float, half: float) -> Seam:
    return Seam.through(Vec(x, -half, z), Vec(x, half, z))


def _along(y: float, z: float, half: float) -> Seam:
    """On both webs."""
    return _lines(*((Vec(-half, side, z), Vec(half, side, z)) for side in (y, -y)))


def _walls(pillar: Pillar, steel: Material) -> Pieces:
    head, box, foot = pillar.head, pillar.head.box, pillar.foot
    (upper, lower), top, wall = head.pads, head.levels[2], box.web
    x, y = box.inside[0] / 2, box.inside[1] / 2

    def upright(part: Made, way: Vec, offset: float, ends: tuple[float, float]) -> Placed:
        return part, facing(way, way * offset + Z * (sum(ends) / 2), Z)

    def wall_of(number: int, name: str, width: float, ends: tuple[float, float]) -> Made:
        return Made(number, name, Plate(rectangle(ends[1] - ends[0], width), wall), steel)

    def corners(number: int, x: float, ends: tuple[float, float], bead: Bead) -> Weld:
        sides = y + wall, -y - wall
        seam = _lines(*((Vec(x, s, ends[0]), Vec(x, s, min(ends[1], top))) for s in sides))
        return Weld((WEB, number), seam, bead)

    whole = foot, top
    web = wall_of(WEB, "Web of the pillar", 2 * x, whole)
    children = [upright(web, way, y, whole) for way in (Y, -Y)]
    children.append(upright(wall_of(REAR, "Rear wall", box.width, whole), -X, x, whole))
    welds = [corners(REAR, -x, whole, pillar.seam_weld)]
    fronts = (lower[1], upper[0]), (foot, lower[0])
    for index, (bracket, ends, under) in enumerate(
        zip(head.brackets, head.pads, fronts, strict=True)
    ):
        spots = (bracket.place.point(hole) for hole in bracket.holes)
        bolt, middle = bracket.wall.bolting.bolt, sum(ends) / 2
        holes = tuple(tapped(bolt, Vec(s.z - middle, s.y), through=head.pad) for s in spots)
        blank = Plate(rectangle(ends[1] - ends[0], box.width), head.pad, holes)
        pad = Made(PAD + index, f"Pad, {bracket.name}", blank, steel, finish=Finish((Z,)))
        front = wall_of(FRONT + index, f"Front wall, {bracket.name}", box.width, under)
        children += [upright(pad, X, x, ends), upright(front, X, x, under)]
        welds += [
            corners(pad.number, x, ends, pillar.pad_weld),
            corners(front.number, x, under, pillar.seam_weld),
            Weld(
                (front.number, pad.number),
                _across(x + wall, ends[0], box.width / 2),
                pillar.pad_weld,
            ),
        ]
    welds.append(
        Weld((FRONT, PAD + 1), _across(x + wall, lower[1], box.width / 2), pillar.pad_weld)
    )
    return Pieces(children, welds)


def _diaphragms(pillar: Pillar, steel: Material) -> Pieces:
    head, box, bead = pillar.head, pillar.head.box, pillar.pad_weld
    (*inner, top), plate, wall = head.levels, head.diaphragm, box.web
    x, y = box.inside[0] / 2, box.inside[1] / 2
    diaphragm = Made(DIAPHRAGM, "Diaphragm", Plate(rectangle(*box.inside), plate), steel)
    beyond = wall + LEDGE
    lid = rectangle(2 * x + beyond, box.width).moved(-beyond / 2, 0)
    cap = Made(CAP, "Cap", Plate(lid, plate), steel)
    faces = [at(z=inner[0]), at(z=inner[1] + plate)]  # those that a torch reaches
    welds = [
        Weld((DIAPHRAGM, PAD + 1), _across(x, 0, y), pillar.diaphragm_weld, faces),
        Weld((DIAPHRAGM, WEB), _along(y, 0, x), bead, faces),
        Weld((DIAPHRAGM, REAR), _across(-x, 0, y), bead, faces),
        Weld((CAP, PAD), _across(x, top + plate, box.width / 2), pillar.diaphragm_weld),
        Weld((WEB, CAP), _along(y + wall, top, x), bead),
        Weld((REAR, CAP), _across(-x - wall, top, box.width / 2), bead),
    ]
    return Pieces([*((diaphragm, at(z=z)) for z in inner), (cap, at(z=top))], welds)


def _base(pillar: Pillar, steel: Material) -> Pieces:
    base, box, anchors = pillar.base, pillar.head.box, pillar.base.anchors
    bead, wall, half = base.weld, box.web, box.width / 2
    holes = tuple(Hole(spot, anchors.bolt.clearance, base.thickness) for spot in anchors.spots)
    blank = Plate(rectangle(anchors.plate, anchors.plate), base.thickness, holes)
    rib = Made(RIB, "Rib of the base", Plate(anchors.rib_outline, wall), steel)
    children: list[Placed] = [(Made(BASE_PLATE, "Base plate", blank, steel), at(z=-base.thickness))]
    welds = [Weld((WEB, BASE_PLATE), _along(box.inside[1] / 2 + wall, 0, box.inside[0] / 2), bead)]
    (width, height), ribs = anchors.rib, []
    for number, x in ((FRONT + 1, half), (REAR, -half)):
        places = [place for some in anchors.rib_places(rear=x < 0) for place in some]
        welds += [
            Weld((number, BASE_PLATE), _across(x, 0, half), bead),
            Weld((RIB, number), Seam.through(ORIGIN, Y * height), bead, places),
        ]
        ribs += places
    welds.append(Weld((RIB, BASE_PLATE), Seam.through(ORIGIN, X * width), bead, ribs))
    return Pieces([*children, *((rib, place) for place in ribs)], welds).moved(at(z=pillar.foot))


def _anchors(pillar: Pillar, steel: Material) -> list[Placed]:
    """Threaded rods, each with a plate between its lower nut and the concrete."""
    anchors, footing = pillar.base.anchors, pillar.footing
    grip = pillar.base.thickness + GROUT + footing.embedment + footing.head
    hole = Hole(ORIGIN, anchors.bolt.clearance, footing.head)
    blank = Plate(rectangle(anchors.head, anchors.head), footing.head, (hole,))
    plate = Made(ANCHOR + 3, "Anchor plate", blank, steel, Colour.MACHINED)
    tops = [Place(spot + Z * pillar.foot) for spot in anchors.spots]
    rods = threaded_rods(ANCHOR, anchors.bolt, grip, tops)
    return rods + [(plate, top @ at(z=-grip)) for top in tops]
