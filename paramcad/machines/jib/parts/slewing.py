"""The slewing drive, on the upper bracket and in its coordinates."""

import math

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.components.axle.parts import FACED, SPARE, spacer
from paramcad.components.fasteners import STEEL, circlip, parallel_key, screws, tapped
from paramcad.components.weldment import Pieces
from paramcad.machines.jib.crane import UPPER
from paramcad.machines.jib.geometry.drive import GUARD_SHEET, GUARD_TAB, SCATTER, Drive
from paramcad.machines.jib.geometry.wall import SHELF_EDGE, Bracket
from paramcad.machines.jib.parts.chain_drive import (
    hub_diameter,
    roller_chain,
    sprocket,
    tooth_width,
)
from paramcad.machines.jib.parts.fixings import wall_bracket
from paramcad.machines.jib.parts.upright import KEY_MARGIN, hub_span
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.marks import Diagram
from paramcad.model.outline import belt, outline, polygon, rectangle
from paramcad.model.place import HERE, ORIGIN, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Composite, Plate
from paramcad.model.tree import Bought, Colour, Group, Made, Placed
from paramcad.model.turning import Step, stepped
from paramcad.model.welds import Bead, Loop, Seam, Weld

TENSIONER_PRICE = 45.0  # EUR, indicative
SLACK = 0.02  # of the centre distance; usual for a level chain that reverses
DIAGRAM = 60.0  # mm on paper, between the sprockets
GUARD_WELD = Bead(3.0, unchecked="The guard carries no load")


def on_the_pin(number: int, drive: Drive, bracket: Bracket, steel: Material) -> list[Placed]:
    """What turns with the jib. Takes `number` to `number` + 3."""
    pivot, train, (start, end) = bracket.pivot, drive.train, hub_span(drive)
    bore, face = pivot.bearing.bore, pivot.bearing.width - pivot.shoulder
    wheel = sprocket(number, "Chain wheel", train.chain, train.teeth[1], bore, drive.hub, drive.key)
    tube = Made(
        number + 1,
        "Spacer",
        spacer(pivot.neck, bore, round(start - face, 6), sealed=not pivot.bolt),
        steel,
        Colour.MACHINED,
        FACED,
        spare=SPARE,
    )
    key = parallel_key(number + 2, drive.key, drive.hub - 2 * KEY_MARGIN)
    return [
        (wheel, at(z=drive.level)),
        (tube, along(Z, Z * face)),
        (key, facing(Y, Vec(0, bore / 2 - drive.key.depth, (start + end) / 2), Z)),
        (circlip(number + 3, pivot.shaft_clip), at(z=end)),
    ]


def driven_bracket(number: int, drive: Drive, bracket: Bracket, steel: Material) -> list[Placed]:
    """The upper bracket with its drive, which takes `number` to `number` + 29."""
    train, shelves = drive.train, bracket.shelves
    front = max(bracket.front, train.legs + drive.stool + SHELF_EDGE)
    half, end = shelves.width / 2, train.stool[1] + SHELF_EDGE
    rear, end = -shelves.standoff, max(half, end)
    shelf = polygon((rear, -half), (front, -bracket.front), (front, end), (rear, end))
    tensioner, spot = _tensioner(number + 3, drive, bracket)
    hole = tapped(drive.bolt, spot, through=shelves.thickness)
    radii = train.radius(train.teeth[1]), train.radius(train.teeth[0])
    shaft = train.gearbox.shaft
    pinion = sprocket(
        number + 1, "Pinion", train.chain, train.teeth[0], shaft, round_up(1.2 * shaft)
    )
    top = drive.stool_top + drive.stool
    placed: list[Placed] = [
        (_gearmotor(number, drive), at(0, train.distance, top)),
        (pinion, at(0, train.distance, drive.level)),
        (
            roller_chain(number + 2, train.chain, radii, train.distance, train.links),
            at(z=drive.level),
        ),
        (tensioner, at(spot.x, spot.y, bracket.far)),
        *screws(
            number + 4,
            drive.bolt,
            drive.bolt.diameter,
            (
                at(s.x, s.y + train.distance, top + drive.bolt.diameter)
                for s in _flange_bolts(drive)
            ),
        ),
        (_guard(number + 20, drive, bracket, steel), HERE),
        *screws(
            number + 6,
            drive.small_bolt,
            GUARD_SHEET,
            (at(s.x, s.y, top + GUARD_SHEET) for s in _guard_bolts(drive)),
        ),
    ]
    stool = _stool(UPPER + 10, drive, bracket, steel)
    parts = wall_bracket(UPPER, bracket, steel, outline=shelf, holes=(hole,), stool=stool)
    return parts + [(part, bracket.place @ place) for part, place in placed]


def chain_notes(drive: Drive, bracket: Bracket) -> tuple[str, ...]:
    return (
        f"Set the pinion level with the chain wheel within 0.5 mm, hub upwards: the middle of its "
        f"teeth lies {drive.level - bracket.far:g} mm above the upper shelf. Washers under the "
        "gearmotor's flange raise it.",
        f"Turn the tensioner until the chain's free strand moves {SLACK * drive.train.distance:.0f}"
        " mm in all at its middle, then lock it. Oil the chain, and fit the guard.",
    )


def chain_run(drive: Drive, bracket: Bracket) -> Diagram:
    """From above, with the wall to the left."""
    train, (_, spot) = drive.train, _tensioner(0, drive, bracket)
    scale = DIAGRAM / train.distance
    small, large = (scale * train.radius(teeth) for teeth in train.teeth)
    band = Loop(belt((0, 0, large + 1), (0, DIAGRAM, small + 1)), HERE)
    roller = scale * complex(spot.x, spot.y)
    touching = scale * (-spot.x - train.radius(train.teeth[1]))
    touching += (large - small) * roller.imag / DIAGRAM - 1
    return Diagram(
        "Chain, from above",
        (tuple(complex(point.x, point.y) for point in band.points),),
        wheels=((0, large), (DIAGRAM * 1j, small), (roller, touching)),
        labels=(
            (large * (-1j) ** 0.5, "Chain wheel"),
            (DIAGRAM * 1j + small * 1j**0.5, "Pinion"),
            (roller - touching, "Tensioner,\nby the wall"),
        ),
    )


def _flange_bolts(drive: Drive) -> list[Vec]:
    half = drive.train.bolt_pitch(drive.bolt) / 2
    return [Vec(x, y) for x in (-half, half) for y in (-half, half)]


def _guard_bolts(drive: Drive) -> list[Vec]:
    x, y = drive.train.legs - 15, drive.train.stool[0] + GUARD_TAB / 2 - 1
    return [Vec(-x, y), Vec(x, y)]


def _stool(number: int, drive: Drive, bracket: Bracket, steel: Material) -> Pieces:
    train, plate = drive.train, drive.stool
    (start, end), height = train.stool, drive.stool_top - bracket.far
    middle = Y * ((start + end) / 2)
    leg = Made(number, "Stool leg", Plate(rectangle(end - start, height), plate), steel)
    axis = Y * train.distance - middle
    holes = (
        Hole(axis, train.gearbox.shaft + 10, plate),
        *(tapped(drive.bolt, axis + spot, through=plate) for spot in _flange_bolts(drive)),
        *(tapped(drive.small_bolt, spot - middle, through=plate) for spot in _guard_bolts(drive)),
    )
    top = Made(
        number + 1,
        "Stool top",
        Plate(rectangle(2 * (train.legs + plate + 8), end - start), plate, holes),
        steel,
    )
    centre = middle + Z * (bracket.far + height / 2)
    legs: list[Placed] = [(leg, facing(way, centre + way * train.legs, Y)) for way in (X, -X)]
    sides = [at(train.legs), at(-train.legs - plate)]
    welds = [
        Weld((leg.number, other), train.leg_seam(plate, level), drive.stool_weld, sides)
        for other, level in ((UPPER + 2, bracket.far), (top.number, drive.stool_top))
    ]
    return Pieces([*legs, (top, at(0, middle.y, drive.stool_top))], welds)


def _gearmotor(number: int, drive: Drive) -> Bought:
    """Its flange stands on z = 0."""
    box, motor, thickness = drive.train.gearbox, drive.geared.motor, drive.bolt.diameter
    reach = drive.stool_top + drive.stool - drive.level + tooth_width(drive.train.chain) / 2
    holes = tuple(Hole(spot, drive.bolt.clearance, thickness) for spot in _flange_bolts(drive))
    casing = stepped(
        Step(box.shaft, reach),
        Step(box.body, box.length),
        Step(motor.body, 0.75 * motor.length),
        Step(0.85 * motor.body, 0.25 * motor.length),
    )
    terminals = Plate(rectangle(0.5 * motor.body, 0.5 * motor.body, 5), 0.7 * motor.body)
    pieces = (
        (Plate(rectangle(box.flange, box.flange, 10), thickness, holes), HERE),
        (casing, along(Z, Z * -reach)),
        (terminals, facing(X, Z * (box.length + 0.3 * motor.length), Y)),
    )
    train, geared, ratio = drive.train, drive.geared, drive.train.teeth[1] / drive.train.teeth[0]
    requirement = (
        f"Brake motor {motor.name} at {units.show(motor.speed, 'rpm')} with a brake of "
        f"{units.show(motor.brake, 'N*m')}, on an inverter with ramps of {geared.ramp:g} s, "
        f"i = {geared.ratio:g}, with a torque limiter that slips at "
        f"{units.show(geared.slip / ratio, 'N*m', 3)} ± {100 * (1 - 1 / SCATTER):.0f} % on its "
        f"output; it bears {units.show(train.torque.peak / ratio, 'N*m', 3)}, and "
        f"{units.show(train.pull.peak, 'kN', 3)} at the end of its keyed shaft "
        f"Ø{box.shaft:g}x{reach:.0f}, which has an end plate and a locked screw to hold the "
        f"pinion; square flange {box.flange:g} for four {drive.bolt.name} at "
        f"{2 * _flange_bolts(drive)[-1].x:g}; three-phase, IP55"
    )
    return Bought(
        number,
        "Slewing gearmotor",
        Composite(pieces),
        requirement,
        box.mass + motor.mass,
        box.price + motor.price,
        row=box,
    )


def _tensioner(number: int, drive: Drive, bracket: Bracket) -> tuple[Bought, Vec]:
    """An eccentric roller outside the strand by the wall, and where it stands."""
    train, chain = drive.train, drive.train.chain
    size = max(round_up(1.2 * chain.pitch), 1.3 * drive.bolt.diameter)
    y = round_up(train.stool[0] - size / 2 - 6)
    slant = train.strand(0) / (train.radius(train.teeth[1]) + chain.plate_height / 2)
    spot = Vec(-round(train.strand(y) + slant * size / 2 + 0.3, 1), y)
    post, shelf = drive.level - chain.width / 2 - bracket.far, bracket.shelves.thickness
    shape = stepped(
        Step(drive.bolt.tapping, shelf), Step(0.9 * size, post), Step(size, chain.width)
    )
    requirement = (
        f"Eccentric roller Ø{size:g} for {chain.name}, on a stud {drive.bolt.name}, lockable"
    )
    tensioner = Bought(
        number,
        "Chain tensioner",
        Composite(((shape, along(Z, Z * -shelf)),)),
        requirement,
        shape.volume * STEEL,
        TENSIONER_PRICE,
        Colour.WARNING,
    )
    return tensioner, spot


def _guard(number: int, drive: Drive, bracket: Bracket, steel: Material) -> Group:
    train, sheet = drive.train, GUARD_SHEET
    outer, start = train.guard_radius, train.stool[0]
    inner, lip = outer - sheet, min(train.legs + drive.stool, outer - sheet - 5)
    top = drive.stool_top + drive.stool
    wall = outline(
        (-outer, 0, 1),
        (outer, 0),
        (outer, start),
        (lip, start),
        (lip, start - sheet),
        (inner, start - sheet),
        (inner, 0, -1),
        (-inner, 0),
        (-inner, start - sheet),
        (-lip, start - sheet),
        (-lip, start),
        (-outer, start),
    )
    height = top - bracket.far
    band = Made(
        number + 1,
        "Guard wall",
        Plate(wall, height),
        steel,
        Colour.WARNING,
        stock=f"Sheet {sheet:g}, {height:g} wide, bent",
    )
    end = start + GUARD_TAB - 2
    holes = (
        Hole(ORIGIN, hub_diameter(bracket.pivot.bearing.bore) + 10, sheet),
        *(Hole(s, drive.small_bolt.clearance, sheet) for s in _guard_bolts(drive)),
    )
    lid = Made(
        number + 2,
        "Guard lid",
        Plate(outline((-outer, 0, 1), (outer, 0), (outer, end), (-outer, end)), sheet, holes),
        steel,
        Colour.WARNING,
    )
    bow = ((X * inner).turned(Z, -math.pi * step / 24) + Z * top for step in range(25))
    seam = Seam.through(Vec(inner, start - sheet, top), *bow, Vec(-inner, start - sheet, top))
    weld = Weld((band.number, lid.number), seam, GUARD_WELD)
    children = (band, at(z=bracket.far)), (lid, at(z=top))
    return Group(number, "Chain guard", children, (weld,), ("Weld it from inside.",))
