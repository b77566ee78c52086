"""The lock drive. `swing` turns crank and levers alike, from the middle of their travel."""

import math
from dataclasses import replace

from paramcad.catalog.linkage import LockGearmotor
from paramcad.components.fasteners import (
    STEEL,
    bolt,
    nut,
    screw_length,
    screws,
    tapped,
    tightened,
    washer,
)
from paramcad.machines.spreader.checks.linkage import LEVER_HUB
from paramcad.machines.spreader.formulas import HALF_SWING
from paramcad.machines.spreader.geometry.drive import EYE, Linkage, hub_of, spring_pin_of
from paramcad.machines.spreader.geometry.frame import CORNERS
from paramcad.machines.spreader.geometry.link import ENGAGED, adjustment_of, engaged_in
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.machines.spreader.parts.bridge import motor_screws
from paramcad.machines.spreader.parts.landing import keyhole
from paramcad.machines.spreader.parts.link import spring_link
from paramcad.mechanics.bolts import torque_of
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Callout
from paramcad.model.outline import Outline, belt, circle, outline, rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, along, at, facing, turn
from paramcad.model.shapes import Composite, Plate, Profile
from paramcad.model.tree import Bought, Colour, Group, Item, Made, Placed
from paramcad.model.turning import Step, ring, stepped
from paramcad.model.welds import Seam, Weld
from paramcad.units import show

PILOT = 1.5  # mm, the height of the motor's spigot
CLAMPED = 1 / 3  # diameters of thread that set a pin's torque: more would crush its spacer
SPRING_PIN_PRICE = 0.5  # EUR, indicative


def _arms(sized: Spreader) -> list[Vec]:
    """Of each lock's lever, and of its pin on the crank: square to its diagonal."""
    sine, cosine = math.sin(sized.face.diagonal), math.cos(sized.face.diagonal)
    radius = sized.linkage.rods.radius * (1 if sized.levers_outward else -1)
    return [Vec(round(-x * sine * radius, 2), round(y * cosine * radius, 2)) for x, y in CORNERS]


def lock_turn(swing: float) -> Place:
    """From the open lock, whose head is long along the container."""
    return turn(Z, swing + HALF_SWING)


def drive(number: int, sized: Spreader, swing: float) -> Group:
    """Takes `number` to `number` + 49."""
    linkage, rods, level = sized.linkage, sized.linkage.rods, sized.levels.lever
    turned, middle = turn(Z, swing), Z * (level + rods.plate / 2)
    plate = sized.levels.motor + sized.mount.plate
    heads = (at(spot.x, spot.y, plate) for spot in motor_screws(sized))
    fixing = screws(number + 2, sized.mount.screw, sized.mount.plate, heads)
    children: list[Placed] = [
        (_motor(number + 1, sized), at(z=sized.levels.motor)),
        *tightened(fixing, "As the motor's maker says"),
        (_crank(number + 10, sized), at(z=level) @ turned),
        (_spring_pin(number + 4, sized), at(z=level) @ turned @ along(-Z)),
    ]
    rod, joint = _rod(number + 30, sized), _joint(number + 40, linkage)
    for index, (centre, arm) in enumerate(zip(sized.beams.lock_centres, _arms(sized), strict=True)):
        above = index < 2
        out, lever = (Z if above else -Z, _lever(number + 20 + index // 2, sized, index // 2 * 2))
        heading = swing + math.atan2(arm.y, arm.x)
        children.append((lever, Place(centre + Z * level) @ turn(Z, heading)))
        pin = turned.direction(arm) + middle + out * (rods.plate / 2)
        children.append((rod, along(centre, pin + out * rods.offset)))
        children += [
            (part, facing(out, spot) @ place)
            for spot in (pin, pin + centre)
            for part, place in joint
        ]
    notes = (
        *_setting(sized),
        f"Set the underside of the crank's disc {level - plate:g} mm above the motor plate. Drill "
        f"the motor's shaft Ø{_pin_holes(sized)[0].diameter:g} H12 through the hub's cross "
        "hole, and drive the spring pin in.",
        "The crank's two holes that are stamped U take the upper rods, on that face. Each rod's "
        "other end lies on the same face of its lever.",
        f"The motor's screws enter it by {_engaged(sized):g} mm. They must not reach the bottom "
        "of its holes: measure those, and add washers if need be.",
    )
    return Group(number, "Lock drive", tuple(children), notes=notes, weighed_as="equipment.mass")


def _setting(sized: Spreader) -> tuple[str, ...]:
    linkage, rods = sized.linkage, sized.linkage.rods
    right = "its head lies square across the frame"
    then = "at the other, each head must lie along the frame"
    if sized.housing.pin:
        right = "its landing pin drops freely, in the middle of the lever's hole"
        then = "at the other, every pin must drop too"
    how = "Take a rod end off its pin, and turn it by half turns."
    if rods.link:
        how = "The links go at the crank. Loosen the nut at a rod's far end, and turn the rod: "
        how += "the link swivels. For more, turn the barrel or the rod end beside it."
    lifts = math.ceil(sized.duty.cycles)
    return (
        f"Each rod is {linkage.length:.1f} ±{rods.adjustment:g} mm between its pins, and must be "
        "set on the frame. Prop that under its corners, with all that moves left free. With the "
        f"crank on its stop and the locks closed, set each lock's rod until {right}. Lock the "
        f"nuts. Then try the stops: {then}.",
        f"{how} Move no thread more than {adjustment_of(rods.end, rods.pin):g} mm from the "
        f"{engaged_in(rods.end):g} mm that it is drawn engaged.",
        "The controls must drive the crank to its stop each time, and then switch the motor off. "
        "The sensors must read each lock itself, not the crank or a rod.",
        f"After {lifts} lifts of any load, replace the rods' pins"
        + ", the links' springs" * bool(rods.link)
        + " and the crank's spring pin, and test the drive's welds for cracks."
        + " Each month, see that no link has play or sticks." * bool(rods.link),
    )


def _engaged(sized: Spreader) -> float:
    """Of a screw in the motor."""
    screw, plate = sized.mount.screw, sized.mount.plate
    return screw_length(screw, plate) - screw.washer_thickness - plate


def _motor(number: int, sized: Spreader) -> Bought:
    """Its flange is at z = 0, and its shaft points up."""
    row, screw = sized.linkage.motor, sized.mount.screw
    holes = tuple(
        Hole(spot + Z * row.length, screw.diameter, 2 * screw.diameter + 10, -Z, False)
        for spot in motor_screws(sized)
    )
    body = Plate(rectangle(row.body, row.body, 0.08 * row.body), row.length, holes)
    shaft = stepped(Step(row.pilot, PILOT), Step(row.shaft, row.shaft_length - PILOT))
    shape = Composite(((body, at(z=-row.length)), (shaft, along(Z))))
    kind = f"{row.name}, bipolar"
    if isinstance(row, LockGearmotor):
        kind = "In line, reversing, about 10 rpm, IP65, for the crane's supply"
    rods = sized.linkage.rods
    moment = rods.force * rods.rise(sized.mount.plate, sized.mount.stop_height)
    requirement = (
        f"{kind}: at least {show(row.torque, 'N*m')}, limited to {show(row.stall, 'N*m')} "
        "with its inertia at a hard stop; "
        f"shaft Ø{row.shaft:g}x{row.shaft_length:g} for {show(row.radial, 'N')} at its end, and "
        f"in a rare jam for a moment of {show(moment, 'N*m', 3)} at its flange; "
        f"pilot Ø{row.pilot:g}, four {row.screw} on a square of {row.hole_pitch:g}"
    )
    return Bought(number, row.title, shape, requirement, row.mass, row.price, row=row)


def _crank_outline(sized: Spreader) -> Outline:
    """A disc with two horns, each of which meets the stop pin at one end of the swing."""
    rods, mount, stop = sized.linkage.rods, sized.mount, sized.stop_centre
    radius = rods.radius + EYE * rods.pin.diameter
    half = min(mount.stop, radius) / 2  # a larger stop fails its check, and is still to be shown
    spread = HALF_SWING + math.asin(min(1, mount.stop / stop.length))
    root, foot = math.sqrt(radius**2 - half**2), math.asin(half / radius)
    vertices = []
    for side, sweep in ((-1, 2 * spread), (1, math.tau - 2 * spread)):
        way = stop.unit.turned(Z, side * spread)
        beside = Z.cross(way) * half
        corners = (
            way * root - beside,
            way * mount.horn_radius - beside,
            way * mount.horn_radius + beside,
            way * root + beside,
        )
        bulges = 0, 0, 0, math.tan((sweep - 2 * foot) / 4)
        vertices += [
            (corner.x, corner.y, bulge) for corner, bulge in zip(corners, bulges, strict=True)
        ]
    return outline(*vertices)


def _hub_length(sized: Spreader) -> float:
    return sized.mount.stop_height - 1


def _pin_holes(sized: Spreader) -> tuple[Hole, ...]:
    """Through both walls of the hub."""
    motor = sized.linkage.motor
    size = spring_pin_of(motor)
    outer, middle = hub_of(motor) / 2, X * (_hub_length(sized) / 2)
    return tuple(Hole(middle - way * outer, size, outer - motor.shaft / 2, way) for way in (Y, -Y))


def _spring_pin(number: int, sized: Spreader) -> Bought:
    """In the hub's coordinates. Only its ends are modelled, as the shaft is bought undrilled."""
    holes, hub = _pin_holes(sized), hub_of(sized.linkage.motor)
    size, length = holes[0].diameter, 2 * math.floor(hub / 2) if hub < 32 else 5 * round(hub / 5)
    shape = Composite(tuple((ring(size, 0, h.depth), along(h.axis, h.at)) for h in holes))
    name, mass = f"{size:g}x{length:g}", STEEL * length * size**2 / 2
    return Bought(
        number,
        f"Spring pin {name}",
        shape,
        f"ISO 8752 {name}, spring steel",
        mass,
        SPRING_PIN_PRICE,
        Colour.FASTENER,
        "fastener",
    )


def _crank(number: int, sized: Spreader) -> Group:
    linkage, rods, motor = sized.linkage, sized.linkage.rods, sized.linkage.motor
    holes = (
        Hole(ORIGIN, motor.shaft, rods.plate, fit="H8"),
        *(tapped(rods.pin, arm, through=rods.plate) for arm in _arms(sized)),
    )
    apart = math.degrees(2 * sized.face.diagonal)
    note = (
        f"Set it up by its horns. The tapped holes lie on R{rods.radius:g}: two on the line "
        f"midway between the horns, and two on a line {apart:.1f}° anticlockwise from it, seen "
        "from the face without the hub. Stamp the latter two U, on that face."
    )
    disc = Made(
        number + 1,
        "Crank disc",
        Plate(_crank_outline(sized), rods.plate, holes, free_form=True),
        linkage.material,
        Colour.MACHINED,
        finish=Finish(within=0.05, note=note),
    )
    length = _hub_length(sized)
    shape = stepped(Step(hub_of(motor), length), bore=(Step(motor.shaft, length, "H8"),))
    shape = replace(shape, holes=_pin_holes(sized))
    bored = Finish(bored=(0, length), within=0.05)
    hub = Made(number + 2, "Crank hub", shape, linkage.material, Colour.MACHINED, finish=bored)
    seam = Weld(
        (hub.number, disc.number), Seam.around(circle(hub_of(motor)), HERE), linkage.hub_weld
    )
    return Group(number, "Crank", ((disc, HERE), (hub, along(-Z))), (seam,), bears_load=False)


def _lever(number: int, sized: Spreader, corner: int) -> Made:
    """Along X. Its hole is turned so that the head lies along the container when open."""
    lock, rods, arm, above = sized.lock, sized.linkage.rods, _arms(sized)[corner], corner < 2
    radius, half = lock.tail.diameter / 2, lock.across_flats / 2
    chord, bulge = math.sqrt(radius**2 - half**2), math.tan(math.asin(half / radius) / 2)
    skew = HALF_SWING - math.atan2(arm.y, arm.x)
    corners = (
        Vec(x * chord, y * half).turned(Z, skew) for x, y in ((1, -1), (1, 1), (-1, 1), (-1, -1))
    )
    hole = outline(*((c.x, c.y, b) for c, b in zip(corners, (bulge, 0, bulge, 0), strict=True)))
    reach = round(arm.length, 3)
    hub, cutouts = round_up(LEVER_HUB * lock.tail.diameter), [hole]
    slotted: tuple[str, ...] = ()
    if pin := sized.housing.pin:
        spot = sized.landing_spots[corner]
        towards = (math.atan2(spot.y, spot.x) - math.atan2(arm.y, arm.x)) % math.tau
        hub = pin.rim
        cutouts.append(keyhole(pin, towards))
        ends = (f"{math.degrees(towards + way * HALF_SWING):.1f}°" for way in (-1, 1))
        slotted = (
            f"The slot is {pin.slot:g} ±0.2 wide on R{pin.radius:.1f}, and ends in holes "
            f"Ø{pin.hole:g} at {' and '.join(ends)} to the lever. Break its edges by 0.3 mm "
            "at most.",
        )
    side = belt((0, 0, hub), (reach, 0, round_up(EYE * rods.pin.diameter)))
    shape = Plate(
        side,
        rods.plate,
        (tapped(rods.pin, X * reach, through=rods.plate),),
        tuple(cutouts),
        free_form=True,
        eroded=True,
    )
    notes = (
        f"The hole is Ø{2 * radius:g} H9 with flats {2 * half:g} H9 apart, at "
        f"{math.degrees(skew) % 180:.1f}° to the lever.",
        *slotted,
        "The face that is shown with its sizes is the upper one: stamp it TOP.",
    )
    fits = f"Ø{2 * radius:g} H9, flats {2 * half:g} H9"
    return Made(
        number,
        f"Lever, rod {'above' if above else 'below'}",
        shape,
        sized.linkage.material,
        Colour.MACHINED,
        notes,
        (Callout(Vec(0, half, rods.plate).turned(Z, skew), fits),),
    )


def _joint(number: int, linkage: Linkage) -> list[Placed]:
    """Spacer, washer and screw, from the plate's face at z = 0."""
    rods, pin = linkage.rods, linkage.rods.pin
    collar = round_up(min(1.5 * pin.diameter, rods.end.head * 0.6))
    shape = ring(collar, round((2 * pin.diameter + pin.clearance) / 3, 1), rods.spacer)
    tube = Made(number, "Spacer", shape, linkage.material, Colour.MACHINED)
    ball = rods.spacer + rods.end.ball
    top = ball + pin.washer_thickness
    parts: list[Placed] = [
        (tube, along(Z)),
        (washer(number + 1, pin), at(z=ball)),
        (bolt(number + 2, pin, top, round(top + rods.plate, 2)), at(z=top)),
    ]
    return tightened(parts, f"{torque_of(pin, CLAMPED * pin.diameter)}, with thread lock")


def _rod(number: int, sized: Spreader) -> Group:
    """Along X, from one pin's axis to the other's."""
    linkage = sized.linkage
    end, pin, link = linkage.rods.end, linkage.rods.pin, linkage.rods.link
    eye = Composite(
        (
            (ring(end.head, 0, end.ring), along(Z, Z * (-end.ring / 2))),
            (ring(0.62 * end.head, 0, end.ball), along(Z, Z * (-end.ball / 2))),
            (
                stepped(
                    Step(0.9 * end.ring, end.reach - end.thread_depth),
                    Step(end.shank, end.thread_depth),
                ),
                HERE,
            ),
        ),
        (
            (ring(end.bore, 0, 2 * end.head), along(Z, Z * -end.head)),
            (ring(pin.diameter, 0, end.thread_depth), at(end.reach - end.thread_depth + 1)),
        ),
    )
    head = Bought(
        number + 1,
        "Rod end",
        eye,
        f"ISO 12240-4 series K, female {end.name} right-hand, maintenance-free, "
        f"C0 at least {show(end.static, 'kN')}",
        end.mass,
        end.price,
        Colour.BEARING,
        row=end,
    )
    stud = round_up(ENGAGED * end.thread_depth + pin.nut + 2 * pin.pitch)
    start, inset = end.reach - engaged_in(end), link.length if link else 0.0
    length, lock_nut = round(linkage.length - 2 * start - inset), nut(number + 2, pin, on_made=True)
    ends = (HERE, Place(X * linkage.length, -X, Z))
    children: list[Placed] = [
        (_bar(number + 3, linkage, length, stud), at((linkage.length + inset - length) / 2))
    ]
    children += [
        placed
        for place in ends
        for placed in ((head, place), (lock_nut, place @ facing(X, X * end.reach, Y)))
    ]
    if link:
        children += [
            (spring_link(number + 13, link, linkage.material, sized.bronze, lock_nut), HERE),
            (lock_nut, facing(X, X * (end.reach + inset), Y)),
        ]
    return Group(number, "Rod with its ends", tuple(children))


def _bar(number: int, linkage: Linkage, length: float, stud: float) -> Item:
    rod, pin, steel = linkage.rods.rod, linkage.rods.pin, linkage.material
    thread = Step(pin.diameter, stud, thread=pin.name)
    if not rod.bore:
        shape = stepped(thread, Step(rod.diameter, length - 2 * stud), thread)
        return Made(
            number, "Rod", shape, steel, Colour.MACHINED, stock=f"Round Ø{rod.diameter:g}, bright"
        )
    collar = round_up(rod.diameter / 8)
    plug = Made(
        number + 1,
        "Rod plug",
        stepped(thread, Step(rod.diameter, collar), Step(rod.bore, round_up(rod.diameter / 4))),
        steel,
        Colour.MACHINED,
        (f"Turn Ø{rod.bore:g} to suit the tube: 0.1 to 0.3 mm under its measured bore.",),
    )
    inset = stud + collar
    tube = Made(
        number + 2,
        "Rod tube",
        Profile(rod.name, circle(rod.diameter), length - 2 * inset, circle(rod.bore)),
        steel,
        Colour.MACHINED,
    )
    assert linkage.rod_weld
    ends, bead = (
        [along(Z, X * x, X) for x in (inset, length - inset)],
        replace(linkage.rod_weld, kind="bevel"),
    )
    seam = Weld((tube.number, plug.number), Seam.around(circle(rod.diameter), HERE), bead, ends)
    pieces = (plug, HERE), (plug, Place(X * length, -X, Z)), (tube, at(inset))
    return Group(number, "Rod", pieces, (seam,), bears_load=False)
