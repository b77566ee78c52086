"""A corner housing, and the guide plates on it."""

import math

from paramcad.components.weldment import Pieces
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Cut
from paramcad.model.outline import circle, polygon, rectangle
from paramcad.model.place import HERE, ORIGIN, Vec, X, Y, Z, at, facing, turn
from paramcad.model.shapes import Plate, Profile
from paramcad.model.tree import Colour, Group, Made, Placed
from paramcad.model.welds import GAP, THIN, Bead, Seam, Weld

LEAST_STEP = 0.5  # mm; a cut edge does not hold one so small
UNDER_BUSH = 0.5  # mm, so that its flange bears and not its end
LAMINATIONS = "Test it for laminations by ultrasound, to classes S1 and E1 of EN 10160."
HALVES = HERE, turn(Z, math.pi)
TOP_SEAM = "housing.top_weld_static", "housing.top_weld_fatigue"
DIAPHRAGM_SEAM = "housing.diaphragm_static", "housing.diaphragm_fatigue"


def pulled_through(sized: Spreader) -> tuple[str, ...]:
    """The notes of a plate that is loaded through its thickness."""
    return (LAMINATIONS,) * (sized.face.full_size and sized.beams.material.family != "aluminium")


def lock_tolerance(sized: Spreader) -> float:
    """Half of a lock's float. The rest is for the container's own error."""
    return round(sized.lock.sway / 2, 2)


def solid_housing(number: int, sized: Spreader) -> Made:
    """Along X, from its landing face. It is drilled in the welded frame."""
    box, lock, face = sized.housing, sized.lock, sized.face
    height, seat = sized.levels.walls + box.top, box.top + UNDER_BUSH
    holes = (
        Hole(ORIGIN, box.ring_bore, box.ring, X, through=False),
        Hole(X * box.ring, lock.passage, height - seat - box.ring, X, fit="H11"),
        Hole(X * height, lock.bush, seat, -X, through=False, fit="H7"),
    )
    note = (
        f"Bore all four in one setting, {float(face.length):g} by {float(face.width):g} mm apart "
        f"within ±{lock_tolerance(sized):g} mm, and midway between the guides' inner edges. This "
        f"overrides the table and the notes below. The seat with a fit is the upper one. Then turn "
        f"the frame over, and sink Ø{box.ring_bore:g} into each bore from below."
    )
    shape = Profile("", rectangle(box.width, box.length), height, holes=holes)
    finish = Finish(within=0.05, note=note)
    return Made(number, "Corner housing", shape, sized.beams.material, finish=finish)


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

    tested = pulled_through(sized)
    cover, inside = (box.length, box.width), (box.length - 2 * box.wall, between)
    bottom = level(3, "Housing, bottom", cover, Hole(ORIGIN, lock.passage, box.wall, fit="H11"))
    lid = level(4, "Housing, top", cover, Hole(ORIGIN, lock.bush, box.top, fit="H7"))
    diaphragm = level(6, "Diaphragm", inside, Hole(ORIGIN, lock.passage, box.diaphragm))
    landing = Plate(circle(box.ring_diameter), box.ring, (Hole(ORIGIN, box.ring_bore, box.ring),))
    side, wall = (
        Made(number + role, name, Plate(rectangle(width, height), plate), steel, notes=tested)
        for role, name, width, plate in (
            (1, "Housing, side", box.length, box.side),
            (2, "Housing, end", between, box.wall),
        )
    )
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
        (bottom, box.floor, (*sheared, "housing.bottom", "guide.weld_static")),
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
    gap = sized.face.fitting.gap
    fillet = max(0, math.sqrt(2) * box.ring_weld.throat - gap)  # where the guide passes it
    ring, clear = (0, 0) if box.solid else (box.ring, box.ring_diameter / 2 + fillet + 0.5)
    head = max(guide.width / 4, 2 * GAP * (guide.plate > THIN))  # its root gap comes off this
    for role, (name, way, blade) in enumerate(ends, number):
        wall, inner, step = blade.wall, blade.inner, min(round(clear, 1), blade.wall)
        if abs(wall - inner) <= LEAST_STEP / sized.face.reduction:
            inner = wall
        # Under the housing it stays clear of the bottom plate, to which it is not welded.
        under = ring - gap if inner < wall else ring
        notch = [(step, under), (step, 0), (inner, 0)] if step > inner else [(inner, under)]
        side = polygon(
            (wall, top),
            *dict.fromkeys([(wall, under), *notch] if inner != wall else ()),
            (inner, -guide.straight),
            (blade.tip, -guide.depth),
            (blade.outer, -guide.depth),
            (blade.outer, guide.start),
            (wall + head, top),
        )
        plate = Made(role, name, Plate(side, guide.plate), sized.beams.material, Colour.WARNING)
        places = []
        for centre in sized.beams.lock_centres:
            out = way * math.copysign(1, centre.dot(way))
            places.append(facing(out.cross(Z), centre - out.cross(Z) * (guide.plate / 2), out))
        line = Seam.pair(Vec(wall, guide.start), Vec(wall, top), Z * guide.plate)
        seam = Weld((role, walls[role - number]), line, guide.weld)
        pieces += Pieces([(plate, HERE)], [seam]).repeated(places)
    return pieces
