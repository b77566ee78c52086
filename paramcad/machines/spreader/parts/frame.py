"""The welded frame: beams, corner housings, guides, hangers, and cleats for the motor's bridge."""

import math

from paramcad.components.axle.parts import axle_holes
from paramcad.components.weldment import Pieces
from paramcad.machines.spreader.analysis import CROSS, END, LONG
from paramcad.machines.spreader.geometry.hangers import Block, Lug
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.machines.spreader.parts.housing import corner_housing, guides
from paramcad.machines.spreader.parts.limits import frame_life
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Distance, Mark
from paramcad.model.members import end_seam, length_of
from paramcad.model.outline import Outline, belt, rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made
from paramcad.model.welds import Bead, Seam, Weld

JOINT_CHECKS = {LONG: (), END: ("toe_static", "toe_fatigue"), CROSS: ("toe_static", "toe_fatigue")}


def _lock_tolerance(sized: Spreader) -> float:
    """Half of a lock's float. The rest is for the container's own error."""
    return round(sized.lock.sway / 2, 2)


def lock_marks(sized: Spreader) -> tuple[Mark, ...]:
    first, _, across, along_ = sized.beams.lock_centres
    label = f"±{_lock_tolerance(sized):g} lock centres"
    return Distance(along_, first, X, label), Distance(across, first, Y, label)


def frame(number: int, sized: Spreader) -> Group:
    """Takes `number` to `number` + 49."""
    housing = corner_housing(number + 10, sized)
    walls = housing.number + 2, housing.number + 1  # the plates that face along X, and along Y
    carrier = number + (1 if sized.beams.hangers == 4 else 3 if sized.beams.cross else 2)
    pieces = Pieces(
        [(housing, Place(c, X * math.copysign(1, c.y))) for c in sized.beams.lock_centres]
    )
    pieces += _beams(number + 1, sized, walls) + guides(number + 20, sized, walls)
    pieces += _hangers(number + 30, sized, on=carrier) + _cleats(number + 43, sized, on=number + 1)
    notes = (
        frame_life(sized),
        "Weld on a jig that holds the four housings' bores. After welding, whatever the general "
        f"tolerances allow: their centres within ±{_lock_tolerance(sized):g} mm, both diagonals "
        f"equal within {max(0.3, 3 / sized.face.reduction):.1g} mm, and the four rings' faces in "
        f"one plane within {max(0.2, 2 / sized.face.reduction):.1g} mm.",
        "The beams' ends are welded through their whole wall.",
        "Along a beam, a pad's weld lies in the flare at the beam's corner: fill the flare until "
        "the throat has the size shown.",
        "Tack the cleats with the motor bridge bolted to them, and a shim of 0.5 mm between each "
        "and its rib. Take bridge and shims off before welding.",
    )
    first, second = (place.origin for place in sized.hanger_places[:2])
    marks = (*lock_marks(sized), Distance(second, first, X, "hangers"))
    return pieces.weldment(number, "Spreader frame", notes, marks, "frame.mass")


def _beams(number: int, sized: Spreader, walls: tuple[int, int]) -> Pieces:
    beams, box, z = sized.beams, sized.housing, sized.levels.axis
    length, width = float(sized.face.length), float(sized.face.width)
    runs = [
        (LONG, beams.long, X, length - box.length, width, walls[0]),
        (END, beams.end, Y, width - box.width, length, walls[1]),
    ]
    if beams.cross:
        runs.append((CROSS, beams.cross, Y, width - beams.long.width, beams.spacing, number))
    pieces = Pieces()
    for role, (key, section, way, span, apart, on) in enumerate(runs, number):
        name = key.replace("_", " ").capitalize()
        beam = Made(role, name, length_of(section, round(span, 6)), beams.material)
        starts = [way.cross(Z) * (side * apart / 2) - way * (span / 2) + Z * z for side in (1, -1)]
        checks = ("weld_static", "weld_fatigue", *JOINT_CHECKS[key])
        bead = Bead(section.wall, "bevel", tuple(f"{key}.{check}" for check in checks))
        seams = {on: end_seam(section)}
        if key == LONG and section.width > box.width - 2 * box.side:  # it reaches the sides' edges
            seams = dict(zip(walls, seams[on].divided(Y, box.width / 2 - box.side), strict=True))
        welds = [Weld((role, to), seam, bead, [HERE, at(span)]) for to, seam in seams.items()]
        one = Pieces([(beam, HERE)], welds)
        pieces += one.repeated([along(way, start) for start in starts])
    return pieces


def _hangers(number: int, sized: Spreader, *, on: int) -> Pieces:
    hanger, pad, steel = sized.hanger, sized.hanger.pad, sized.beams.material
    plate = Made(number, "Pad", Plate(rectangle(pad.length, pad.width), pad.thickness), steel)
    flat = rectangle(pad.length, sized.beams.carrier.flat_width)
    seam = Weld((number, on), Seam.around(flat, HERE), pad.weld)
    places = sized.hanger_places
    pieces = Pieces([(plate, HERE)], [seam]).repeated(places)
    if isinstance(hanger, Block):
        return pieces + _side_plates(number + 1, hanger, sized).repeated(places)
    return pieces + _lug(number + 2, hanger, sized).repeated(sized.lug_places)


def _edges(length: float, width: float, middle: Vec) -> Seam:
    """Along both sides of what stands on this rectangle."""
    start = middle - Vec(length / 2, width / 2)
    return Seam.pair(start, start + X * length, Y * width)


def _standing(foot: float, hole: tuple[float, float], eye: float) -> Outline:
    return belt((-foot / 2, 0, 0), (foot / 2, 0, 0), (*hole, eye))


def _side_plates(number: int, block: Block, sized: Spreader) -> Pieces:
    axle, floor = block.sheaves.axle, block.pad.thickness
    rise, half = block.height - floor, axle.rack.span / 2
    shape = Plate(_standing(block.foot, (0, rise), axle.eye), axle.plate, axle_holes(axle, 0, rise))
    bored = Finish(within=0.1, note="Bore each pair in one setting, with a portable boring bar.")
    plate = Made(number, "Side plate", shape, sized.beams.material, finish=bored)
    feet = [at(y=side * (half + axle.plate / 2)) for side in (-1, 1)]
    seam = Weld((number, number - 1), _edges(block.foot, axle.plate, Z * floor), block.weld, feet)
    return Pieces(
        [(plate, facing(-Y, Vec(0, y, floor))) for y in (-half, half + axle.plate)], [seam]
    )


def _lug(number: int, lug: Lug, sized: Spreader) -> Pieces:
    floor = lug.pad.thickness
    hole = lug.lean, lug.height - floor
    shape = Plate(
        _standing(lug.foot, hole, lug.eye), lug.plate, (Hole(Vec(*hole), lug.hole, lug.plate),)
    )
    seam = Weld((number, number - 2), _edges(lug.foot, lug.plate, Z * floor), lug.weld)
    return Pieces(
        [
            (
                Made(number, "Lug", shape, sized.beams.material),
                facing(-Y, Vec(0, lug.plate / 2, floor)),
            )
        ],
        [seam],
    )


def _cleats(number: int, sized: Spreader, *, on: int) -> Pieces:
    """Inside the ends of the bridge's ribs."""
    mount, reach = sized.mount, sized.mount.gap + 2 * sized.mount.edge
    hole = Hole(X * (reach - mount.edge), mount.bolt.clearance, mount.rib)
    shape = Plate(rectangle(reach, mount.lap).moved(reach / 2, 0), mount.rib, (hole,))
    seam = Seam.pair(Y * (-mount.lap / 2), Y * (mount.lap / 2), Z * mount.rib)
    places = []
    for bolt in sized.rib_bolts:
        out, inwards = X * math.copysign(1, bolt.x), Y * math.copysign(1, -bolt.y)
        places.append(facing(out, bolt - out * (1.5 * mount.rib) - inwards * hole.at.x, inwards))
    cleat = Made(number, "Cleat", shape, sized.beams.material)
    return Pieces([(cleat, HERE)], [Weld((number, on), seam, mount.cleat_weld)]).repeated(places)
