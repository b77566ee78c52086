"""The welded frame: beams, corner housings, guides, hangers, and cleats for the motor's bridge."""

import math
from collections.abc import Iterator

from paramcad.catalog.fasteners import ShaftCirclip
from paramcad.components.axle.parts import axle_holes
from paramcad.components.weldment import Pieces
from paramcad.machines.spreader.analysis import CROSS, END, LONG
from paramcad.machines.spreader.geometry.drive import SHIM
from paramcad.machines.spreader.geometry.frame import ends_on_a_block
from paramcad.machines.spreader.geometry.hangers import Block, Lug
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.machines.spreader.parts.housing import (
    corner_housing,
    guides,
    lock_tolerance,
    pulled_through,
    solid_housing,
)
from paramcad.machines.spreader.parts.limits import frame_life
from paramcad.model.features import Hole
from paramcad.model.machining import LEAST_ROUGH_BORE, Finish
from paramcad.model.marks import Distance, Mark
from paramcad.model.members import end_seam, length_of
from paramcad.model.outline import Outline, belt, rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made
from paramcad.model.welds import Bead, Seam, Weld

NORMALISED = (
    "Order the tubes under the pads normalised: the welds lie in their cold-formed corners."
)


def lock_marks(sized: Spreader) -> tuple[Mark, ...]:
    first, _, across, along_ = sized.beams.lock_centres
    label = f"±{lock_tolerance(sized):g} lock centres"
    return Distance(along_, first, X, label), Distance(across, first, Y, label)


def frame(number: int, sized: Spreader) -> Group:
    """Takes `number` to `number` + 49."""
    solid = sized.housing.solid
    housing = (solid_housing if solid else corner_housing)(number + 10, sized)
    # The pieces that face along X, and along Y.
    walls = (housing.number, housing.number) if solid else (housing.number + 2, housing.number + 1)
    upright = along(Z, ORIGIN, X) if solid else HERE
    carrier = number + 1 + _carrier(sized)
    pieces = Pieces(
        [(housing, Place(c, X * math.copysign(1, c.y)) @ upright) for c in sized.beams.lock_centres]
    )
    pieces += _beams(number + 1, sized, walls) + guides(number + 20, sized, walls)
    pieces += _hangers(number + 30, sized, on=carrier) + _cleats(number + 43, sized, on=number + 1)
    notes = (
        frame_life(sized),
        *[NORMALISED] * _cold_formed(sized),
        *_jigs(sized),
        "The beams' ends are welded through their whole wall.",
        "Along a beam, a pad's weld lies in the flare at the beam's corner: fill the flare until "
        "the throat has the size shown.",
        f"Tack the cleats with the motor bridge bolted to them, and a shim of {SHIM:g} mm between "
        "each and its rib: their places allow for it. Take bridge and shims off before welding.",
    )
    first, second = (place.origin for place in sized.hanger_places[:2])
    marks = (*lock_marks(sized), Distance(second, first, X, "hangers"))
    return pieces.weldment(number, "Spreader frame", notes, marks, "frame.mass")


def _carrier(sized: Spreader) -> int:
    """Which of long, end and cross beam the pads lie on."""
    return 0 if sized.beams.hangers == 4 else 2 if sized.beams.cross else 1


def _cold_formed(sized: Spreader) -> bool:
    return sized.beams.material.family != "aluminium"


def _jigs(sized: Spreader) -> Iterator[str]:
    """What must be held closer than the general tolerances, and how."""
    face, blades, hanger = sized.face, sized.housing.guide.blades, sized.hanger
    plane = f"in one plane within {max(0.2, 2 / face.reduction):.1g} mm"
    if sized.housing.solid:
        yield (
            "Weld with the four housings clamped on blocks of one height, and warm each to 100 °C "
            f"first. Straighten the frame until their lower faces lie {plane}. The lock centres "
            "are bored after that."
        )
    else:
        yield (
            "Weld on a jig with a pin through each housing's bores, and leave the frame on it "
            "until it is cold. Then, whatever the general tolerances allow: their centres within "
            f"±{lock_tolerance(sized):g} mm, both diagonals equal within "
            f"{max(0.3, 3 / face.reduction):.1g} mm, and the four rings' faces {plane}."
        )
    apart = (float(face.length) + 2 * blades[0].inner, float(face.width) + 2 * blades[1].inner)
    yield (
        f"The guides' inner edges stand {apart[0]:g} mm apart "
        f"along the frame and {apart[1]:g} mm across, +0/-{blades[0].inner - face.edges[0]:.2g}, "
        "evenly about the locks: set them to a gauge, and dress them after welding."
    )
    if isinstance(hanger, Block) and isinstance(hanger.sheaves.axle.held_by, ShaftCirclip):
        yield (
            f"Each pair of side plates measures {2 * hanger.sheaves.axle.outside:g} +0/-0.3 over "
            "its outer faces at the axle, or the circlips will not go on. Weld it clamped to a "
            "spacer, and set it true before boring."
        )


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
        shape, padded = length_of(section, round(span, 6)), role - number == _carrier(sized)
        beam = Made(role, name, shape, beams.material, normalised=padded and _cold_formed(sized))
        starts = [way.cross(Z) * (side * apart / 2) - way * (span / 2) + Z * z for side in (1, -1)]
        plain = key == LONG and ends_on_a_block(section, sized.face.fitting)
        toes = () if plain else ("toe_static", "toe_fatigue")
        checks = ("weld_static", "weld_fatigue", *toes)
        bead = Bead(section.wall, "bevel", tuple(f"{key}.{check}" for check in checks))
        seams = {on: end_seam(section)}
        wide = key == LONG and section.width > box.width - 2 * box.side
        if wide and not box.solid:  # it reaches the sides' edges
            seams = dict(zip(walls, seams[on].divided(Y, box.width / 2 - box.side), strict=True))
        welds = [Weld((role, to), seam, bead, [HERE, at(span)]) for to, seam in seams.items()]
        one = Pieces([(beam, HERE)], welds)
        pieces += one.repeated([along(way, start) for start in starts])
    return pieces


def _hangers(number: int, sized: Spreader, *, on: int) -> Pieces:
    hanger, pad, steel = sized.hanger, sized.hanger.pad, sized.beams.material
    shape = Plate(rectangle(pad.length, pad.width), pad.thickness)
    plate = Made(number, "Pad", shape, steel, notes=pulled_through(sized))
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
    tool = "a long reamer" if axle.diameter < LEAST_ROUGH_BORE else "a portable boring bar"
    bored = Finish(within=0.1, note=f"Bore each pair in one setting, with {tool}.")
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
        start = bolt - out * (1.5 * mount.rib + SHIM) - inwards * hole.at.x
        places.append(facing(out, start, inwards))
    cleat = Made(number, "Cleat", shape, sized.beams.material)
    return Pieces([(cleat, HERE)], [Weld((number, on), seam, mount.cleat_weld)]).repeated(places)
