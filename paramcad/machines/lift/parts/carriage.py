"""The carriage, about the middle between its rails' tops."""

import math
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from paramcad.catalog.lift import StopBar
from paramcad.components.axle.parts import spacer
from paramcad.components.bearing.checks import seal_diameter
from paramcad.components.bearing.parts import bearing, plummer_block
from paramcad.components.eye.geometry import Eye
from paramcad.components.eye.parts import eye_mark, eyes
from paramcad.components.fasteners import screws, tapped
from paramcad.components.weldment import Pieces
from paramcad.machines.lift.checks import CARRIAGE_MASS
from paramcad.machines.lift.geometry.cage import SIDES
from paramcad.machines.lift.geometry.carriage import (
    GAP,
    Carriage,
    CarriageWelds,
    rib_seam,
    stiffener_corners,
    stop_base,
    wheel_flange,
)
from paramcad.mechanics.series import round_up
from paramcad.model.machining import Finish
from paramcad.model.marks import Callout, Cut, Distance
from paramcad.model.members import angle_section, end_seam, length_of
from paramcad.model.outline import polygon, rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, along, at, facing, turn
from paramcad.model.shapes import Plate, Profile, Shape
from paramcad.model.tree import Colour, Group, Made, Placed
from paramcad.model.turning import Step, ring, seal_land, stepped
from paramcad.model.welds import Bead, Seam, Weld, fillets
from paramcad.units import show

# mm. The bearing and its spacer pass over the wheel's seat, so that is thinner. It is bent much
# less than the bearing's seat, which the axle is checked at.
SEAT_STEP = 2.0
OVERHUNG = 3.0  # mm of the spacer, beyond the bearing's seat: the wheel bears on it
TO_SUIT = "The holes' size and pitch are estimated: drill to suit the plummer blocks as delivered."


def coil_of(sized: Carriage) -> tuple[Shape, Place]:
    coil = sized.coil
    return ring(coil.diameter, coil.bore, coil.width), at(-coil.width / 2, 0, sized.coil_centre)


@lru_cache(maxsize=4)  # a search asks for the same again
def carriage(number: int, sized: Carriage, beads: CarriageWelds, eye: Eye) -> Group:
    """Takes `number` to `number` + 39."""
    wheels, z = sized.wheels, sized.wheels.diameter / 2
    axle = _wheelset(number + 20, sized)
    housing = plummer_block(
        number + 30,
        wheels.housing,
        wheels.bearing,
        seal_diameter(wheels.bearing),
        wheels.bolt,
        through=True,
    )
    seats = [
        at(x * sized.span / 2, y * sized.axles, z) @ turn(X, math.pi)
        for x in (-1, 1)
        for y in (-1, 1)
    ]
    foot = wheels.housing.foot - wheels.housing.height
    heads = [
        seat @ at(0, side * wheels.housing.hole_span / 2, foot)
        for seat in seats
        for side in (-1, 1)
    ]
    children: tuple[Placed, ...] = (
        (_frame(number + 1, sized, beads, eye), HERE),
        *((axle, at(0, side * sized.axles, z)) for side in (-1, 1)),
        *((housing, seat) for seat in seats),
        *screws(number + 31, wheels.bolt, wheels.housing.foot, heads),
    )
    marks = (
        Distance(X * (-sized.gauge / 2), X * (sized.gauge / 2), X, "rail centres"),
        Distance(Vec(0, -sized.axles, z), Vec(0, sized.axles, z), Y, "axles"),
        eye_mark(eye, _eye_places(sized)),
    )
    notes = (
        f"For a coil of {show(sized.coil.mass, 't')}, Ø{sized.coil.diameter:g} by "
        f"{sized.coil.width:g}.",
        "Locate the bearings on one side of the carriage. Let those on the other float by 2 mm.",
    )
    return Group(
        number,
        "Carriage",
        children,
        notes=notes,
        marks=marks,
        ghosts=(coil_of(sized),),
        weighed_as=CARRIAGE_MASS,
    )


def _eye_places(sized: Carriage) -> list[Place]:
    y, z = (sized.half_length + sized.stop_length / 2) / 2, sized.beams + sized.side.height / 2
    return [along(Y, Vec(a * sized.span / 2, b * y, z)) for a in (1, -1) for b in (1, -1)]


def _frame(number: int, sized: Carriage, beads: CarriageWelds, eye: Eye) -> Group:
    steel, side, cross, z = sized.material, sized.side, sized.cross, sized.beams
    half, inner = sized.half_length, (sized.span - side.web) / 2
    long = Made(number + 1, "Side beam", length_of(side, 2 * half), steel)
    short = Made(number + 2, "Cross beam", length_of(cross, 2 * inner), steel)
    ends = Weld(
        (short.number, long.number), end_seam(cross), beads.cross_beams, [at(inner), at(-inner)]
    )
    pieces = Pieces([(long, along(Y, Vec(x * sized.span / 2, -half, z))) for x in (-1, 1)])
    crosswise = [at(0, way * sized.saddle.beams, z) for way in (-1, 1)]
    pieces += Pieces([(short, at(-inner))], [ends]).repeated(crosswise)
    pieces += _saddle(number + 3, sized, beads.ribs, on=short.number).moved(at(z=sized.deck))
    pieces += _pads(number + 5, sized, beads.pads, on=long.number)
    pieces += _stiffeners(number + 7, sized, beads.stiffeners, on=long.number)
    pieces += _stops(number + 6, sized, beads.stops, on=long.number)
    pieces += eyes(eye, _eye_places(sized), on=long.number)
    notes = (
        "RESTRICTED ACCESS: the cross beams' flanges are welded in slots, under those of the side "
        "beams. Weld them from both sides of each slot, with the frame standing on that side beam.",
    )
    return pieces.weldment(number, "Carriage frame", notes, (eye_mark(eye, _eye_places(sized)),))


def _saddle(number: int, sized: Carriage, bead: Bead, *, on: int) -> Pieces:
    """From the top of the cross beams."""
    saddle, steel = sized.saddle, sized.material
    (low, high), half = saddle.edges, saddle.rib_corners(sized.cross)
    side = polygon(*half, *((-y, z) for y, z in reversed(half)))
    rib = Made(number, "Saddle rib", Plate(side, saddle.rib), steel)
    shape = Plate(rectangle(sized.coil.width, saddle.breadth), saddle.plate)
    plate = Made(number + 1, "Saddle plate", shape, steel)
    children: list[Placed] = [(rib, facing(X, X * x, Y)) for x in saddle.rib_faces]
    children += [(plate, side @ facing(saddle.normal, (low + high) * 0.5)) for side in SIDES]
    places = [side @ at(x) for side in SIDES for x in saddle.rib_faces]
    welds = [
        Weld((number, plate.number), saddle.plate_seam, bead, places),
        Weld((number, on), rib_seam(saddle, sized.cross), bead, places),
    ]
    return Pieces(children, welds)


def _stiffeners(number: int, sized: Carriage, bead: Bead, *, on: int) -> Pieces:
    """Outside each cross beam, and on both sides of the web over each bearing."""
    upper, plate = stiffener_corners(sized.side), sized.stiffener
    lower = [corner._replace(z=-corner.z) for corner in upper]
    shape = Plate(polygon(*((each.x, each.z) for each in (*upper, *reversed(lower)))), plate)
    edges = upper[:2], lower[:2], (upper[2], lower[2])
    seams = [Seam.pair(start, end, Y * plate) for start, end in edges]
    one = Pieces(
        [(Made(number, "Stiffener", shape, sized.material), facing(-Y, Y * plate))],
        [Weld((number, on), seams[0] + seams[1] + seams[2], bead, early=1)],
    ).moved(at(y=-plate / 2))
    spots = [(sized.saddle.beams, HERE), *((sized.axles, side) for side in SIDES)]
    places = [
        at(sized.span / 2, way * y, sized.beams) @ side for y, side in spots for way in (1, -1)
    ]
    return one.repeated(places).repeated(SIDES)


def _pads(number: int, sized: Carriage, bead: Bead, *, on: int) -> Pieces:
    wheels = sized.wheels
    spots = (Y * (side * wheels.housing.hole_span / 2) for side in (-1, 1))
    holes = tuple(tapped(wheels.bolt, spot, through=wheels.pad) for spot in spots)
    pad = Made(
        number,
        "Bearing pad",
        Plate(rectangle(*wheels.pad_size), wheels.pad, holes),
        sized.material,
        notes=(TO_SUIT,),
        finish=Finish((-Z,), note=TO_SUIT),
    )
    (width, length), flange = wheels.pad_size, wheels.side.width
    x, y, z = min(width, flange) / 2, length / 2, wheels.pad
    corners = Vec(x, y, z), Vec(-x, y, z), Vec(-x, -y, z), Vec(x, -y, z), Vec(x, y, z)
    beside = abs(width - flange) / 2
    ledges = sized.half_length - sized.axles - y, beside, math.inf, beside  # the outer end first
    seams: dict[Bead, Seam] = {}
    for edge, ledge in zip(pairwise(corners), ledges, strict=True):
        its = bead.on_ledge(ledge)
        seams[its] = seams.get(its, Seam(())) + Seam.through(*edge)
    if len(seams) == 1:
        seams[bead] = wheels.pad_seam
    one = Pieces([(pad, HERE)], [Weld((number, on), seam, its) for its, seam in seams.items()])
    return one.repeated([Place(spot) @ SIDES[spot.y < 0] for spot in sized.pads])


def _stops(number: int, sized: Carriage, bead: Bead, *, on: int) -> Pieces:
    if isinstance(stop := sized.stop, StopBar):
        side = stop.leg
        name, section = (
            f"Flat {side:g}x{side:g}",
            polygon((0, 0), (side, 0), (side, side), (0, side)),
        )
    else:
        name, section = stop.name, angle_section(stop)
    shape = Profile(name, section, sized.stop_length)
    part = Made(number, "Coil stop", shape, sized.material, Colour.WARNING)
    place = along(-Y, sized.heel + Y * (sized.stop_length / 2))
    overhangs = stop_base(sized.stop, sized.side) < sized.stop.leg
    toe = sized.side.flange if overhangs else sized.stop.thickness
    welds = fillets((number, on), sized.stop_seam, bead, (math.inf, toe))
    return Pieces([(part, place)], welds).repeated(SIDES)


def _wheelset(number: int, sized: Carriage) -> Group:
    """About its axis."""
    wheels, row = sized.wheels, sized.wheels.bearing
    steel, rim, shoulder = wheels.material, wheels.rim, (sized.span - row.width) / 2
    flange, seal = wheel_flange(wheels.diameter), seal_diameter(row)
    start, end = (sized.gauge - wheels.tread) / 2 - flange, (sized.gauge + wheels.tread) / 2
    land, bore = round_up((wheels.housing.width - row.width) / 2 + GAP), row.bore - SEAT_STEP
    seat = (
        seal_land(seal, land),
        Step(row.bore, start - shoulder - OVERHUNG, "m6", roughness=0.8, fillet=1.5),
        Step(bore, end - start + OVERHUNG, "s6", roughness=0.8, fillet=0.4 * SEAT_STEP),
    )
    shape = stepped(*reversed(seat), Step(seal, 2 * (shoulder - land)), *seat, chamfer=2.0)
    eye = wheels.bolt
    shape = replace(shape, holes=(tapped(eye, ORIGIN, X), tapped(eye, X * (2 * end), -X)))
    tyre = stepped(
        Step(wheels.diameter + 2 * flange, flange),
        Step(wheels.diameter, wheels.tread, roughness=3.2, fillet=5),
        bore=(Step(bore, end - start, "H7", roughness=1.6),),
        chamfer=3.0,
    )
    tube = spacer(seal, row.bore, round(start - shoulder - row.width, 6), sealed=True)
    one: list[Placed] = [
        (Made(number + 2, "Wheel", tyre, rim, Colour.MACHINED), at(start)),
        (
            Made(number + 3, "Spacer", tube, sized.material, Colour.MACHINED),
            at(shoulder + row.width),
        ),
        (bearing(number + 4, row), at(sized.span / 2)),
    ]
    children = [(part, side @ place) for side in SIDES for part, place in one]
    children.append((Made(number + 1, "Axle", shape, steel, Colour.MACHINED), at(-end)))
    marks = Cut(ORIGIN, Y), Callout(X * end, f"2× {eye.name} for lifting")
    return Group(
        number,
        "Wheelset",
        tuple(children),
        notes=("Fit the bearings warm, then the spacers. Shrink the wheels on last, up to those.",),
        marks=marks,
    )
