"""Likenesses of a drive's bought machines, with true shafts and feet.

Each lies on its own X axis. The motor and its coupling point towards +X with their shafts.
"""

import dataclasses
import math

from paramcad.catalog.drives import BarrelCoupling, ParallelGearbox
from paramcad.components.drum.parts import driving_flats, flange_bolts
from paramcad.components.winch.checks.brake import Caliper
from paramcad.components.winch.checks.drive import Drive
from paramcad.components.winch.checks.gearbox import KEY_MARGIN, Keying
from paramcad.components.winch.checks.gearing import Gearing
from paramcad.components.winch.geometry.line import INPUT_HOUSING, RIM_GAP, SHAFT_GAP, Footing, Line
from paramcad.model.features import Hole, Keyway
from paramcad.model.outline import Outline, arc_band, circle, polygon, rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Composite, Plate, Shape, Turned
from paramcad.model.turning import Step, ring, stepped

Piece = tuple[Shape, Place]
COUPLING_SPIGOT = 5.0  # mm
GUARD_SHEET, GUARD_AIR = 2.0, 8.0  # mm
PAD_GAP = 1.0  # mm, of a caliper on each side of its disc


def _across(outline: Outline, x: float, thickness: float) -> Piece:
    """A slab square to the axis, centred on `x`; the outline is in y and z."""
    return Plate(outline, thickness), facing(X, X * (x - thickness / 2), Y)


def _box(low: tuple[float, float], high: tuple[float, float], radius: float = 0.0) -> Outline:
    """`radius` rounds its top corners."""
    return polygon(low, (high[0], low[1]), (*high, radius), (low[0], high[1], radius))


def _feet(footing: Footing, origin: Vec, way: int = 1) -> list[Piece]:
    """`way` is -1 for a machine that is turned round."""
    middle = (footing.columns[0] + footing.columns[-1]) / 2
    holes = tuple(
        Hole(Y * (y - middle), footing.bolt.clearance, footing.thickness) for y in footing.columns
    )
    strip = Plate(rectangle(footing.width, footing.length), footing.thickness, holes)
    y = middle - origin.y
    return [(strip, at(way * (x - origin.x), y, -footing.height)) for x in footing.rows]


def _plinth(footing: Footing, origin: Vec, way: int = 1) -> Piece:
    front, rear = (way * (x - origin.x) for x in footing.rows)
    half = min(footing.span / 2 - 2 * footing.bolt.diameter, 0.3 * footing.span)
    side = _box((-half, footing.thickness / 2 - footing.height), (half, 0))
    return _across(side, (front + rear) / 2, abs(front - rear) + footing.width / 2)


def rear_shaft(drive: Drive, line: Line) -> float:
    """The length of the motor's second shaft end, if a brake sits on one."""
    if len(line.brakes) == 1:
        return 0.0
    end = line.motor.extent[line.way > 0]
    return abs(line.brakes[1].middle.x - end) + drive.braking.brake.width / 2


def motor(drive: Drive, line: Line) -> Composite:
    """Its shaft's shoulder is at the origin."""
    frame, shaft, rear = drive.frame, drive.motor.shaft, rear_shaft(drive, line)
    body, length = min(frame.body, 1.8 * frame.height), frame.length - frame.shaft_length
    shares = (0.8, 0.04), (1.0, 0.24), (0.94, 0.62), (0.7, 0.1)  # fan cowl to end shield
    steps = [Step(shaft, rear)] * bool(rear) + [Step(a * body, b * length) for a, b in shares]
    casing = stepped(*steps, Step(shaft, frame.shaft_length))
    box = Plate(rectangle(0.45 * body, 0.5 * body, 0.04 * body), frame.box_reach - 0.3 * body)
    pieces = (casing, at(-length - rear)), (box, at(-0.33 * length, 0, 0.3 * body))
    stance = line.motor, line.motor_shoulder, -line.way
    return Composite((*pieces, _plinth(*stance), *_feet(*stance)))


def key_sides(keying: Keying) -> list[Vec]:
    return [Z.turned(X, n * math.tau / 3) for n in range(keying.count)]


def input_shaft(drive: Drive) -> float:
    return getattr(drive.gearbox, "input_shaft", drive.motor.shaft)


def gearbox(drive: Drive, keying: Keying, line: Line) -> Composite:
    """Its output shaft's shoulder is at the origin."""
    box, key, origin = drive.gearbox, keying.key, X * line.output
    stub = abs(line.input.x - line.motor_shoulder.x) - drive.frame.shaft_length - SHAFT_GAP
    sizes = keying.length, key.width, key.depth, box.shaft
    ways = tuple(Keyway(KEY_MARGIN + 1, *sizes, side) for side in key_sides(keying))
    output = dataclasses.replace(ring(box.shaft, 0, box.shaft_length + 1), keyways=ways)
    driven = along(X * line.way, line.input - origin - X * line.way)
    shafts = (output, at(-1)), (ring(input_shaft(drive), 0, stub + 1), driven)
    casing = _parallel(box, line) if isinstance(box, ParallelGearbox) else _in_line(drive, line)
    return Composite((*casing, *shafts, *_feet(line.gearbox, origin)))


def _eye(x: float, y: float, z: float, size: float) -> Piece:
    eye = Plate(circle(size), size / 4, cutouts=(circle(size / 2),))
    return eye, facing(Y, Vec(x, y - eye.thickness / 2, z + 0.35 * size))


def _in_line(drive: Drive, line: Line) -> list[Piece]:
    body, length = drive.gearbox.body, line.output - line.input.x
    housing, boss = INPUT_HOUSING * body, 0.08 * body
    casing = stepped(
        Step(max(0.45 * body, input_shaft(drive) + 10), housing / 2),
        Step(0.8 * body, housing / 2),
        Step(body, length - housing - boss),
        Step(0.6 * body, boss),
    )
    eye = _eye(line.gearbox.middle.x - line.output, 0, body / 2, 0.2 * body)
    return [(casing, at(-length)), eye, _plinth(line.gearbox, X * line.output)]


def _parallel(box: ParallelGearbox, line: Line) -> list[Piece]:
    """The casing is drawn in over its feet, where a spanner must reach the bolts."""
    footing, x = line.gearbox, -box.output_shoulder
    near, far, top = -box.output_end, box.length - box.output_end, box.top - box.height
    bolts = footing.thickness + 3 * footing.bolt.diameter - box.height
    waist = box.hole_pitch - footing.bolt.washer - 6
    wall = line.input.x - line.output - line.way * box.input_shoulder / 2
    pieces = [
        _across(_box((near, bolts), (far, top), 0.3 * box.height), x, box.body),
        _across(_box((near, footing.thickness / 2 - box.height), (far, 0)), x, waist),
        (ring(2 * box.shaft, 0, box.output_shoulder), at(x)),
        (
            ring(2.5 * box.input_shaft, 0, box.input_shoulder / 2),
            along(X * line.way, Vec(wall, box.centre_distance)),
        ),
    ]
    return pieces + [_eye(x, y, top, 0.25 * box.height) for y in (0, box.centre_distance / 1.5)]


def drum_coupling(gearing: Gearing, shaft: float) -> Composite:
    """From the end of its hub that faces the gearbox."""
    drum, key = gearing.drum, gearing.keying.key
    row, flange = drum.coupling, drum.coupling.flange_thickness
    hub = max(0.7 * row.body, shaft + 4 * key.height)
    inside = row.length - row.outside if isinstance(row, BarrelCoupling) else COUPLING_SPIGOT
    neck = min(0.25 * row.length, (row.outside - flange) / 2)
    shape = stepped(
        Step(min(hub, row.body - 2), neck),
        Step(row.body, row.outside - neck - flange),
        Step(row.flange, flange),
        Step(row.spigot, inside),
        bore=(Step(shaft, row.outside + inside),),
    )
    clearance, start = drum.coupling_bolt.clearance, X * (row.outside - flange)
    holes = tuple(Hole(start + spot, clearance, flange, X) for spot in flange_bolts(drum))
    slot = Plate(rectangle(row.length, key.width), shaft / 2 - key.depth + key.height + 0.3)
    cuts = tuple((slot, facing(side, X * (row.length / 2))) for side in key_sides(gearing.keying))
    flats = driving_flats(drum, start.x, slot=False)
    return Composite(((dataclasses.replace(shape, holes=holes, flats=flats), HERE),), cuts)


def coupling_hub(drive: Drive) -> float:
    return max(1.7 * max(drive.motor.shaft, input_shaft(drive)), 0.45 * drive.braking.brake.drum)


def brake_coupling(drive: Drive, line: Line) -> Turned:
    """It begins at the motor's shoulder. The brake's drum sits on the gearbox's half."""
    brake, hub, shoulder = drive.braking.brake, coupling_hub(drive), line.motor_shoulder.x
    length, half = (
        abs(line.input.x - shoulder) - SHAFT_GAP,
        drive.frame.shaft_length + SHAFT_GAP / 2,
    )
    before = abs(line.brakes[0].middle.x - shoulder) - brake.width / 2
    steps = (
        Step(hub, 0.7 * before),
        Step((hub + 0.8 * brake.drum) / 2, 0.3 * before),
        Step(brake.drum, brake.width),
        Step(hub, length - before - brake.width),
    )
    bore = Step(drive.motor.shaft, half), Step(input_shaft(drive), length - half)
    return stepped(*steps, bore=bore)


def guard(radius: float, length: float, *, shaft: float) -> Composite:
    """A hood from x = 0, whose end wall lies against the machine that `shaft` stands out of."""
    outer = radius + GUARD_AIR + GUARD_SHEET
    hood = arc_band(outer - GUARD_SHEET, outer, -0.3, math.pi + 0.6)
    wall = arc_band(shaft / 2 + 2, outer - GUARD_SHEET / 2, -0.3, math.pi + 0.6)
    return Composite(
        (_across(hood, length / 2, length), _across(wall, GUARD_SHEET / 2, GUARD_SHEET))
    )


def caliper(sized: Caliper, footing: Footing) -> Composite:
    """About the middle of its disc: a spring pack on each side, and a yoke on its foot."""
    row, disc = sized.row, sized.disc
    inner, floor = disc.thickness / 2 + PAD_GAP, footing.thickness / 2 - footing.height
    half, size = abs(footing.rows[0] - footing.middle.x), 1.7 * row.pad_offset
    rim, back = disc.diameter / 2 + RIM_GAP, footing.columns[-1]
    yoke = 2 * half - footing.bolt.washer - 6
    pieces = [
        _across(_box((rim, floor), (back, size / 2)), 0, yoke),
        *_feet(footing, X * footing.middle.x),
    ]
    for way in (1, -1):
        pieces += [
            (ring(size, 0, row.width / 2 - PAD_GAP), along(X * way, Vec(way * inner, disc.pads))),
            _across(
                _box((disc.pads, -size / 3), (back, size / 3)),
                way * (inner + yoke / 2) / 2,
                yoke / 2 - inner,
            ),
        ]
    return Composite(tuple(pieces))


def brake(drive: Drive, footing: Footing) -> Composite:
    """About the middle of its drum: two arms with shoes, a spring rod and a thrustor at -Y."""
    size, width = drive.braking.brake.drum, drive.braking.brake.width
    base, slim = footing.thickness / 2 - footing.height, 0.5 * width
    pieces, apart = _feet(footing, footing.middle), abs(footing.rows[0] - footing.rows[-1])
    half = footing.span / 2 - 1.1 * footing.bolt.diameter
    pieces.append(_across(_box((-half, base), (half, base + footing.thickness / 2)), 0, apart + 1))
    for side, middle in ((1, 0.0), (-1, math.pi)):
        shoe = arc_band(0.5 * size, 0.58 * size, middle - 0.6, 1.2)
        arm = arc_band(0.56 * size, 0.64 * size, middle - 1.05, 2.1)
        near, far = sorted((side * 0.27 * size, side * 0.37 * size))
        legs = (
            _box((near, base), (far, -0.49 * size)),
            _box((near, 0.49 * size), (far, 0.72 * size)),
        )
        pieces += [_across(shoe, 0, 0.9 * width), _across(arm, 0, slim)]
        pieces += [_across(leg, 0, 0.8 * slim) for leg in legs]
    lever = _box((-0.95 * size, 0.64 * size), (0.42 * size, 0.7 * size))
    steps = Step(0.08 * size, 0.1 * size), Step(0.32 * size, 0.8 * size)
    rod = Step(0.06 * size, 0.67 * size - base - 0.9 * size)
    shelf = _box(
        (-1.0 * size, base),
        (-footing.span / 2 - 1.1 * footing.bolt.diameter, base + footing.thickness / 2),
    )
    pieces += [
        _across(lever, 0, 0.4 * slim),
        (stepped(*steps, rod), along(Z, Vec(0, -0.9 * size, base))),
        _across(shelf, 0, apart + 0.8 * footing.width),
        (ring(0.16 * size, 0, 0.4 * size), along(Y, Vec(0, -0.2 * size, 0.67 * size))),
    ]
    return Composite(tuple(pieces))
