"""The cage's rail beam at +X, with its rail, and the plates of its locks and stops."""

from paramcad.components.weldment import Pieces
from paramcad.machines.lift.geometry.cage import (
    EAR_LEDGE,
    LEDGE,
    Cage,
    CageWelds,
    collar_seam,
    covered_seam,
    mirrored,
)
from paramcad.machines.lift.parts.latch import latch_holes
from paramcad.machines.lift.parts.tubes import cut_to_suit
from paramcad.mechanics.members import across_webs
from paramcad.model.machining import Finish
from paramcad.model.members import length_of
from paramcad.model.outline import Outline, polygon, rectangle
from paramcad.model.place import ORIGIN, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Plate, Profile
from paramcad.model.tree import Colour, Made
from paramcad.model.welds import Bead, Seam, Weld, fillets

# After the beam's number
FRONT, RAIL, REAR, EAR, STOP_FRONT, STOP_REAR = 1, 2, 6, 9, 10, 11
FILLET = 4.0  # mm, between a rail's head and its foot


def rail_beam(number: int, sized: Cage, beads: CageWelds) -> Pieces:
    beam, half = sized.rail_beam, sized.half_length - sized.lock.plate
    girder = Made(number, "Rail beam", length_of(beam, 2 * half), sized.material, normalised=True)
    start = Vec(sized.carriage.gauge / 2, -half, sized.rail_beam_level)
    pieces = Pieces([(girder, along(Y, start))]) + _rail(number, sized).moved(
        at(start.x, 0, sized.bed)
    )
    for place, each in (
        (sized.lock_place, _lock_plates(number, sized, beads.locks)),
        (sized.stop_place, _stop_plates(number, sized, beads.stops)),
    ):
        pieces += each.repeated([mirrored(place, 1, end) for end in (1, -1)])
    return pieces


def _rail(beam: int, sized: Cage) -> Pieces:
    """From the middle of the beam's top. It is one piece with its foot: no weld takes the wheel."""
    tube, half, head = sized.rail_beam, sized.half_length, sized.carriage.wheels.rail / 2
    foot, sole, top = across_webs(tube) / 2, sized.sole, sized.sole + sized.rail_height
    right = (foot, 0, 0), (foot, sole, 0), (head, sole, FILLET), (head, top, 0)
    section = polygon(*right, *((-y, z, radius) for y, z, radius in reversed(right)))
    shape = Profile("", section, 2 * half)
    rail = Made(beam + RAIL, "Rail", shape, sized.material, Colour.MACHINED, finish=Finish((Z,)))
    flat, end = tube.flat_width / 2, half - sized.lock.plate
    flares = Seam.pair(Vec(-flat, -end), Vec(-flat, end), X * (2 * flat))
    tips = [at(y=side * half) for side in (-1, 1)]
    pressed = "The wheels press these parts together"
    welds = [
        Weld((rail.number, beam), flares, Bead(tube.wall, "bevel", unchecked=pressed)),
        Weld(
            (beam + FRONT, rail.number),
            Seam.through(X * -flat, X * flat),
            Bead(sized.lock.plate, "bevel", unchecked=pressed),
            tips,
        ),
    ]
    return Pieces([(rail, along(Y, Y * -half))], welds)


def _lock_plates(beam: int, sized: Cage, beads: tuple[Bead, Bead]) -> Pieces:
    """In the lock's place, where Z points down."""
    tube, lock = sized.rail_beam, sized.lock
    under = sized.lock_place.origin.z - sized.seat
    middle, web, side = under - tube.height / 2, tube.width / 2, tube.width / 2 + 2 * LEDGE

    def outline(top: float, bottom: float, *notch: tuple[float, ...]) -> Outline:
        tip = min(lock.eye, side)
        right = (*notch, (side, top), (side, under + LEDGE), (tip, bottom))
        return polygon(*right, *((-x, *rest) for x, *rest in reversed(right)))

    shapes = {
        FRONT: ("Lock, front plate", outline(under - tube.height, lock.eye)),
        REAR: (
            "Lock, rear plate",
            outline(middle, lock.crown, (web, under, tube.corner), (web, middle)),
        ),
    }
    front, rear = (
        Made(
            beam + offset,
            name,
            Plate(contour, lock.plate, latch_holes(lock, rear=offset == REAR)),
            sized.material,
            notes=(cut_to_suit("notch", "rail beam"),) * (offset == REAR),
            finish=Finish(),
        )
        for offset, (name, contour) in shapes.items()
    )
    xs = -lock.plate, lock.back, lock.back + lock.plate
    end, *faces = (along(X, Vec(x, 0, middle), -Z) for x in xs)
    return Pieces(
        [(front, facing(X, X * -lock.plate, Y)), (rear, facing(X, X * lock.back, Y))],
        [
            Weld((beam, front.number), covered_seam(tube), beads[0], [end]),
            Weld((rear.number, beam), collar_seam(tube), beads[1], faces),
        ],
    )


def _stop_plates(beam: int, sized: Cage, beads: tuple[Bead, Bead]) -> Pieces:
    """In the stop's place."""
    stop, steel = sized.stop, sized.material
    under = sized.sole_top - sized.stop_place.origin.z
    base, start = under + stop.plate, stop.back - LEDGE
    outline = rectangle(EAR_LEDGE - start, sized.ear).moved((EAR_LEDGE + start) / 2, 0)
    ear = Made(beam + EAR, "Stop, ear", Plate(outline, stop.plate), steel)
    edge, y = EAR_LEDGE - sized.ear_overlap, sized.ear / 2
    corners = (EAR_LEDGE, -y), (edge, -y), (edge, y), (EAR_LEDGE, y)  # open by the rail's head
    lap = Seam.through(*(Vec(*corner, under) for corner in corners))
    pieces = Pieces([(ear, at(z=under))], [Weld((ear.number, beam + RAIL), lap, beads[1])])
    seam = Seam.pair(Vec(0, -stop.eye, base), Vec(0, stop.eye, base), X * stop.plate)
    for offset, name, x, top in (
        (STOP_FRONT, "Stop, front plate", -stop.plate, stop.eye),
        (STOP_REAR, "Stop, rear plate", stop.back, stop.crown),
    ):
        outline = rectangle(2 * stop.eye, top - base).moved(0, (top + base) / 2)
        shape = Plate(outline, stop.plate, latch_holes(stop, rear=offset == STOP_REAR))
        plate = Made(beam + offset, name, shape, steel, finish=Finish())
        ledges = x - start, EAR_LEDGE - x - stop.plate
        welds = fillets((plate.number, ear.number), seam, beads[0], ledges)
        pieces += Pieces([(plate, facing(X, ORIGIN, Y))], welds).moved(at(x))
    return pieces
