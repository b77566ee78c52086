"""The cage, about the middle between its rails' tops."""

from dataclasses import replace
from functools import lru_cache

from paramcad.components.axle.parts import axle_holes
from paramcad.components.eye.geometry import Eye
from paramcad.components.eye.parts import eye_mark, eyes
from paramcad.components.fasteners import STEEL, screws, tapped
from paramcad.components.sheave.parts import guard_holes, guard_rods, sheaves_on_axle
from paramcad.components.weldment import Pieces
from paramcad.components.winch.geometry.pedestals import pad_seam, pad_width
from paramcad.machines.lift.checks import CAGE_MASS
from paramcad.machines.lift.checks.cage import CAM_CHECK
from paramcad.machines.lift.geometry.cage import (
    CAM,
    LEDGE,
    SIDES,
    STRUCK_WALL,
    Cage,
    CageWelds,
    Guides,
    face_height,
    laid_flat,
    lock_flats,
    mirrored,
)
from paramcad.machines.lift.parts.latch import latch_parts
from paramcad.machines.lift.parts.rails import rail_beam
from paramcad.machines.lift.parts.tubes import cut_to_suit, sealed_end, seat_between
from paramcad.mechanics.series import round_up
from paramcad.mechanics.welds import throats
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Distance
from paramcad.model.members import end_seam, length_of
from paramcad.model.outline import hull, polygon, rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Composite, Plate, Turned
from paramcad.model.tree import Bought, Colour, Group, Made, Placed
from paramcad.model.turning import Step, stepped
from paramcad.model.welds import Bead, Loop, Seam, Weld
from paramcad.units import show

TAB = 30.0  # mm, that the switches' cam is welded on by
SHIM, SHIM_PRICE = 2.0, 6.0  # mm under a guide wheel; EUR, indicative


@lru_cache(maxsize=4)  # a search asks for the same again
def cage(number: int, sized: Cage, beads: CageWelds, unit: Group, eye: Eye) -> Group:
    """`unit` is a sheave with its bearings. Takes `number` to `number` + 65."""
    guides, sheaves = sized.guides, sized.sheaves
    wheel = _guide_wheel(number + 30, guides)
    faces = [side @ place @ at(z=guides.pad) for side in SIDES for place in _guide_places(sized)]
    heads = [
        face @ at(spot.x, spot.y, guides.flange) for face in faces for spot in _guide_bolts(guides)
    ]
    flats = lock_flats(sized.lock)[0]
    on_axle = sheaves_on_axle(number + 20, unit, sheaves.sheave, sheaves.axle)
    rods = guard_rods(number + 61, sized.guard, sheaves.axle)
    shims = _shims(number + 33, guides)
    children: tuple[Placed, ...] = (
        (_frame(number + 1, sized, beads, eye), HERE),
        *((part, at(z=sized.axle) @ place) for part, place in on_axle + rods),
        *((shims, face) for face in faces),
        *((wheel, face @ at(z=SHIM)) for face in faces),
        *screws(number + 31, guides.bolt, guides.flange, heads),
        *_at_corners(sized.lock_place, latch_parts(number + 40, "Lock", sized.lock, flats)),
        *_at_corners(sized.stop_place, latch_parts(number + 50, "Stop", sized.stop)),
    )
    half = sized.carriage.gauge / 2
    marks = (
        Distance(X * -half, X * half, X, "rail centres"),
        Distance(ORIGIN, Z * sized.clear, Z, "clear"),
        eye_mark(eye, _eye_places(sized)),
    )
    notes = (
        _axle_order(on_axle, unit, sheaves.axle.rack.span),
        "Shim the guide wheels until their faces leave 1 mm to the columns.",
        "Grease the pins of locks and stops. Their valves must hold them thrown without power.",
    )
    return Group(number, "Cage", children, notes=notes, marks=marks, weighed_as=CAGE_MASS)


def _axle_order(placed: list[Placed], unit: Group, span: float) -> str:
    row = [(span / 2, "the frame's plate")]
    for part, place in placed:
        if part is unit:
            row.append((place.origin.x, "sheave"))
        elif isinstance(part, Made) and isinstance(part.shape, Turned) and part.shape.bore:
            length = part.shape.length
            row.append((place.origin.x + length / 2, f"spacer {length:g} long"))
    names = ", ".join(name for x, name in sorted(row) if x > -1e-6)
    return f"On the sheaves' axle, from its middle to each end: {names}."


def _at_corners(place: Place, parts: list[Placed]) -> list[Placed]:
    corners = (mirrored(place, x, y) for x in (1, -1) for y in (1, -1))
    return [(part, corner @ inner) for corner in corners for part, inner in parts]


def _guide_places(sized: Cage) -> list[Place]:
    """On the outer face of the upright at +X."""
    return [facing(X, Vec(sized.outside, 0, z), Y) for z in sized.guide_levels]


def _guide_bolts(guides: Guides) -> list[Vec]:
    half = guides.bolt_pitch / 2
    return [Vec(x, y) for x in (-half, half) for y in (-half, half)]


def _flange(guides: Guides, thickness: float) -> Plate:
    holes = tuple(Hole(spot, guides.bolt.clearance, thickness) for spot in _guide_bolts(guides))
    return Plate(rectangle(guides.wheel.plate, guides.wheel.plate), thickness, holes)


def _shims(number: int, guides: Guides) -> Bought:
    shape, side = _flange(guides, SHIM), guides.wheel.plate
    requirement = (
        f"Steel, {side:g}x{side:g}, holed as the guide wheel: leaves of 0.5 and 1, "
        f"{2 * SHIM:g} in all, of which {SHIM:g} are drawn"
    )
    mass = shape.volume * STEEL
    return Bought(
        number, "Shim pack", shape, requirement, mass, SHIM_PRICE, Colour.BEARING, "fastener"
    )


def _guide_wheel(number: int, guides: Guides) -> Bought:
    """It stands on its shims, which count towards `guides.flange`."""
    row, flange = guides.wheel, guides.flange - SHIM
    roller = stepped(
        Step(0.5 * row.diameter, flange + guides.stud),
        Step(row.diameter, row.width - 2),
        Step(0.3 * row.diameter, 2),
    )
    shape = Composite(((_flange(guides, flange), HERE), (roller, along(Z))))
    requirement = f"Combined roller Ø{row.diameter:g}x{row.width:g}, sealed, on a square flange "
    requirement += f"{row.plate:g} for four {guides.bolt.name} at {guides.bolt_pitch:g}, "
    requirement += f"{roller.length:g} high over all: "
    requirement += f"{show(row.radial, 'kN')} radial, {show(row.axial, 'kN')} axial"
    return Bought(
        number, "Guide wheel", shape, requirement, row.mass, row.price, Colour.BEARING, row=row
    )


def _eye_places(sized: Cage) -> list[Place]:
    return [
        at(side * round(0.75 * sized.beam_end), 0, sized.clear + sized.top_beam.height)
        for side in (1, -1)
    ]


def _frame(number: int, sized: Cage, beads: CageWelds, eye: Eye) -> Group:
    """Takes `number` to `number` + 18, and `number` + 59."""
    steel, end = sized.material, sized.beam_end
    top = Made(number + 1, "Top beam", length_of(sized.top_beam, 2 * end), steel, normalised=True)
    floor = Made(
        number + 2, "Floor beam", length_of(sized.floor_beam, 2 * end), steel, normalised=True
    )
    upright, girder = number + 3, number + 5
    pieces = Pieces([(top, at(-end, 0, sized.top_level)), (floor, at(-end, 0, sized.floor_level))])
    side = _upright(upright, sized, beads) + rail_beam(girder, sized, beads)
    for beam, tube, level, bead, face in (
        (top, sized.top_beam, sized.top_level, beads.top_beam, number + 17),
        (floor, sized.floor_beam, sized.floor_level, beads.floor_beam, number + 18),
    ):
        height, flat = face_height(tube), laid_flat(sized.upright)
        shape = Plate(rectangle(height, pad_width(flat)), sized.face)
        on_upright = facing(-X, X * sized.inside, Z)
        early = int(beam is floor)  # the plate over the buffer will reach under it
        welds = [
            Weld((beam.number, face), end_seam(tube), bead, [at(end)], early=early),
            Weld((face, upright), pad_seam(flat, height), beads.faces, [on_upright]),
        ]
        plate = Made(face, f"End plate, {beam.name.lower()}", shape, steel)
        side += Pieces([(plate, on_upright)], welds).moved(at(z=level))
    seat = seat_between(
        number + 59, sized.crossing, steel, (girder, beads.rail_beams), (floor.number, beads.seats)
    )
    pieces += (side + seat.moved(sized.crossing_place)).repeated(SIDES)
    plates = _sheave_plates(number + 12, sized, beads.sheave_plates, on=top.number)
    pieces += plates.moved(at(z=sized.top_level)) + _cam(number + 13, sized, on=upright)
    pieces += eyes(eye, _eye_places(sized), on=top.number)
    notes = (
        "Order the tubes normalised: the welds lie in their cold-formed corners.",
        "Weld each seat, pad and rail in both flares of its tube.",
        "Thread the sheave plates on the top beam before its end plates are tacked.",
        "RESTRICTED ACCESS: the lowest run of the floor beam's end plate lies in a slot, over the "
        "buffer's plate. Weld it with the frame on its side, from both ends of the slot.",
        "Test the beams' end plates for laminations, to S1 E1 of EN 10160.",
    )
    return pieces.weldment(number, "Cage frame", notes, (eye_mark(eye, _eye_places(sized)),))


def _cam(number: int, sized: Cage, *, on: int) -> Pieces:
    """It reaches beyond the upright at +X, on a tab that is too short to stretch with that."""
    (reach, thickness, length), upright = CAM, sized.upright
    half = (-2 * reach, -TAB / 2), (0, -TAB / 2), (0, -length / 2), (reach, -length / 4)
    side = polygon(*half, *((x, -z) for x, z in reversed(half)))
    cam = Made(number, "Switch cam", Plate(side, thickness), sized.material, Colour.WARNING)
    start, end = -min(2 * reach, upright.width - upright.corner), -upright.corner
    seam = Seam.pair(Vec(start, 0, -TAB / 2), Vec(end, 0, -TAB / 2), Z * TAB)
    bead = Bead(throats(min(thickness, upright.wall))[0], checks=(CAM_CHECK,))
    pieces = Pieces([(cam, facing(-Y, Y * thickness))], [Weld((number, on), seam, bead)])
    return pieces.moved(at(sized.outside, upright.height / 2, sized.cam_level))


def _upright(number: int, sized: Cage, beads: CageWelds) -> Pieces:
    """The one at +X, with its plates. Takes `number`, and `number` + 1, 5 and 7."""
    steel, upright, guides = sized.material, sized.upright, sized.guides
    post = Made(
        number, "Upright", length_of(upright, sized.top - sized.bottom), steel, normalised=True
    )
    middle = X * (sized.inside + upright.width / 2)
    pieces = Pieces([(post, along(Z, middle + Z * sized.bottom, Y))])
    lid = Plate(rectangle(upright.width + 2 * LEDGE, upright.height + 2 * LEDGE), sized.striker)
    size = (
        max(side, sized.buffer.diameter) + 2 * LEDGE for side in (upright.width, upright.height)
    )
    for plate, place, z in (
        (Made(number + 1, "Plate under the end stop", lid, steel), at(middle.x), sized.top),
        (
            Made(
                number + 7, "Plate over the buffer", Plate(rectangle(*size), sized.striker), steel
            ),
            at(sized.buffer_x, 0, -sized.striker),
            sized.bottom,
        ),
    ):
        checks = [STRUCK_WALL] * (z == sized.bottom)
        weld = sealed_end(upright, (number, plate.number), [along(Z, middle, Y)], *checks)
        pieces += Pieces([(plate, place)], [weld]).early().moved(at(z=z))

    flat = laid_flat(upright)
    holes = tuple(tapped(guides.bolt, spot, through=guides.pad) for spot in _guide_bolts(guides))
    outline = rectangle(guides.pad_size, max(guides.pad_size, pad_width(flat)))
    pad = Made(
        number + 5, "Guide wheel pad", Plate(outline, guides.pad, holes), steel, finish=Finish((Z,))
    )
    weld = Weld((pad.number, number), pad_seam(flat, guides.pad_size), beads.pads)
    pads = (facing(X, Vec(sized.outside, 0, z), Z) for z in sized.guide_levels)
    return pieces + Pieces([(pad, HERE)], [weld]).repeated([*pads])


def _sheave_plates(number: int, sized: Cage, bead: Bead, *, on: int) -> Pieces:
    """They are threaded on the top beam. From its middle."""
    beam, axle = sized.top_beam, sized.sheaves.axle
    rise, margin = (sized.axle - sized.top_level, round_up(max(2 * LEDGE, 0.6 * axle.eye), 5))
    y, z = beam.width / 2, beam.height / 2
    guard = sized.guard
    circles = [(a * y, b * z, margin) for a in (-1, 1) for b in (-1, 1)] + [(0, rise, axle.eye)]
    circles += [(spot.y, rise + spot.z, margin) for spot in guard.spots]
    rods = (replace(hole, at=hole.at + Y * rise) for hole in guard_holes(guard, axle.plate))
    shape = Plate(
        hull(*circles),
        axle.plate,
        (*axle_holes(axle, 0, rise), *rods),
        (rectangle(beam.width, beam.height, beam.corner),),
    )
    notes = (cut_to_suit("window", "top beam"),)
    plate = Made(number, "Sheave plate", shape, axle.plate_material, notes=notes, finish=Finish())
    half = axle.rack.span / 2
    faces = half, -half - axle.plate
    edge = shape.cutouts[0]
    seam = Seam(tuple(Loop(edge, facing(X, X * x, Y)) for x in (axle.plate, 0)), both_sides=True)
    weld = Weld((number, on), seam, bead, [at(x) for x in faces])
    return Pieces([(plate, facing(X, X * x, Y)) for x in faces], [weld])
