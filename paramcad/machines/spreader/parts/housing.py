"""A corner housing, and the guide plates on it."""

import math

from paramcad.components.weldment import Pieces
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Cut
from paramcad.model.outline import circle, polygon, rectangle
from paramcad.model.place import HERE, ORIGIN, Vec, X, Y, Z, at, facing, turn
from paramcad.model.shapes import Plate
from paramcad.model.tree import Colour, Group, Made, Placed
from paramcad.model.welds import Bead, Seam, Weld

LEAST_STEP = 0.5  # mm; a cut edge does not hold one so small
HALVES = HERE, turn(Z, math.pi)
TOP_SEAM = "housing.top_weld_static", "housing.top_weld_fatigue"
DIAPHRAGM_SEAM = "housing.diaphragm_static", "housing.diaphragm_fatigue"


def corner_housing(number: int, sized: Spreader) -> Group:
    """The end beam meets its side towards -Y. It has the landing pin's holes for both hands."""
    box, lock, steel, top = sized.housing, sized.lock, sized.beams.material, sized.levels.walls
    height, middle, between = top - box.floor, Z * ((top + box.floor) / 2), box.width - 2 * box.side
    spots = [Vec(x, spot.y) for spot in sized.landing_spots[:1] for x in (spot.x, -spot.x)]

    def level(role: int, name: str, sides: tuple[float, float], bore: Hole) -> Made:
        holes = [Hole(spot, box.pin.hole, bore.depth) for spot in spots if box.pin]
        plate = Plate(rectangle(*sides), bore.depth, (bore, *holes))
        return Made(
            number + role, name, plate, steel, finish=Finish(within=0.1) if bore.fit else None
        )

    cover, inside = (box.length, box.width), (box.length - 2 * box.wall, between)
    bottom = level(3, "Housing, bottom", cover, Hole(ORIGIN, lock.passage, box.wall, fit="H11"))
    lid = level(4, "Housing, top", cover, Hole(ORIGIN, lock.bush, box.top, fit="H7"))
    diaphragm = level(6, "Diaphragm", inside, Hole(ORIGIN, lock.passage, box.diaphragm))
    landing = Plate(circle(box.ring_diameter), box.ring, (Hole(ORIGIN, box.ring_bore, box.ring),))
    side = Made(number + 1, "Housing, side", Plate(rectangle(box.length, height), box.side), steel)
    wall = Made(number + 2, "Housing, end", Plate(rectangle(between, height), box.wall), steel)
    # Each diaphragm lies behind a flange, and is welded from the face towards the open end.
    apart = (sized.beams.end.height - sized.beams.end.wall + box.diaphragm) / 2
    faces = [sized.levels.axis + way * apart for way in (1, -1)]
    children: list[Placed] = [
        *((side, facing(way, middle + way * (between / 2))) for way in (Y, -Y)),
        *((wall, facing(way, middle + way * (inside[0] / 2), Y)) for way in (X, -X)),
        (bottom, at(z=box.ring)),
        (lid, at(z=top)),
        (Made(number + 5, "Landing ring", landing, steel, finish=Finish((-Z,), within=0.1)), HERE),
        *((diaphragm, at(z=z)) for z in (faces[0] - box.diaphragm, faces[1])),
    ]

    def edges(x: float, y: float, z: float, ends: float) -> tuple[Seam, Seam]:
        """Along a side plate, and along an end plate."""
        return (
            Seam.through(Vec(-x, -y, z), Vec(x, -y, z)),
            Seam.through(Vec(x, -ends, z), Vec(x, ends, z)),
        )

    x, y, walls = box.length / 2, between / 2, ((side, box.side), (wall, box.wall))
    corners = Seam.through(Vec(x, y, box.floor), Vec(x, y, top))
    corners += Seam.through(Vec(x, -y, box.floor), Vec(x, -y, top))
    sheared = "housing.shear", "housing.joint"
    welds = [Weld((wall.number, side.number), corners, Bead(box.wall, "bevel", sheared), HALVES)]
    for plate, z, checks in (
        (lid, top, TOP_SEAM),
        (bottom, box.floor, (*sheared, "housing.bottom")),
    ):
        welds += [
            Weld((part.number, plate.number), seam, Bead(depth, "bevel", checks), HALVES)
            for (part, depth), seam in zip(walls, edges(x, box.width / 2, z, y), strict=True)
        ]
    welds.append(
        Weld(
            (number + 5, bottom.number), Seam.around(landing.outline, at(z=box.ring)), box.ring_weld
        )
    )
    through, places = (
        Bead(box.diaphragm, "bevel", DIAPHRAGM_SEAM),
        [at(z=z) @ half for z in faces for half in HALVES],
    )
    welds += [
        Weld((diaphragm.number, part.number), seam, through, places)
        for (part, _), seam in zip(walls, edges(inside[0] / 2, y, 0, y), strict=True)
    ]
    notes: tuple[str, ...] = (
        "Weld the diaphragms through their whole thickness, from the open ends, before the top "
        "and the bottom. Each must lie in line with a flange of the end beam.",
    )
    if pin := box.pin:
        notes += (
            f"Tack diaphragms, top and bottom on two bars through their holes Ø{pin.hole:g}. After "
            f"welding, run a drill Ø{pin.hole:g} through each row in one pass: a bar "
            f"Ø{pin.diameter + 0.5:g} must then drop through by its own weight.",
        )
    return Pieces(children, welds).weldment(number, "Corner housing", notes, (Cut(ORIGIN, Y),))


def guides(number: int, sized: Spreader, walls: tuple[int, int]) -> Pieces:
    """Each stands edge on to the container, just outside it."""
    box, guide, top, pieces = sized.housing, sized.housing.guide, sized.levels.walls, Pieces()
    ends = zip(("Guide, end", "Guide, side"), (X, Y), guide.blades, strict=True)
    for role, (name, way, blade) in enumerate(ends, number):
        wall, inner, clear = blade.wall, blade.inner, box.ring_diameter / 2 + 0.5
        if abs(wall - inner) <= LEAST_STEP / sized.face.reduction:
            inner = wall
        # Under the housing it stays clear of the bottom plate, to which it is not welded.
        under = box.ring - sized.face.fitting.gap if inner < wall else box.ring
        notch = [(clear, under), (clear, 0), (inner, 0)] if clear > inner else [(inner, under)]
        side = polygon(
            (wall, top),
            *([(wall, under), *notch] if inner != wall or clear > inner else ()),
            (inner, -guide.straight),
            (blade.tip, -guide.depth),
            (blade.outer, -guide.depth),
            (blade.outer, box.floor),
            (wall + guide.width / 4, top),
        )
        plate = Made(role, name, Plate(side, guide.plate), sized.beams.material, Colour.WARNING)
        places = []
        for centre in sized.beams.lock_centres:
            out = way * math.copysign(1, centre.dot(way))
            places.append(facing(out.cross(Z), centre - out.cross(Z) * (guide.plate / 2), out))
        line = Seam.pair(Vec(wall, box.floor), Vec(wall, top), Z * guide.plate)
        seam = Weld((role, walls[role - number]), line, guide.weld)
        pieces += Pieces([(plate, HERE)], [seam]).repeated(places)
    return pieces
