"""Motor, brakes, gearbox, couplings and plummer block, with their bolts, shims and guards."""

import math
from dataclasses import replace
from functools import lru_cache

from paramcad.catalog.drives import DrumBrake, ParallelGearbox
from paramcad.catalog.makes import Make, estimated, make_of
from paramcad.catalog.table import Row
from paramcad.components.bearing.parts import ESTIMATED, plummer_block
from paramcad.components.drum.parts import flange_bolts
from paramcad.components.fasteners import STEEL, parallel_key, screws
from paramcad.components.rope.duty import SWING
from paramcad.components.winch.checks.brake import CLAMPING_TIME, TRIP
from paramcad.components.winch.checks.gearbox import FLANK_YIELD
from paramcad.components.winch.checks.whole import Winch
from paramcad.components.winch.geometry.line import FOLDED, RIM_GAP, SHIM, Footing
from paramcad.components.winch.keys import DIRECT, INVERTER, TWO_SPEED
from paramcad.components.winch.parts import bought
from paramcad.model.outline import circle, rectangle
from paramcad.model.place import HERE, Place, Vec, X, Z, at, facing, turn
from paramcad.model.shapes import Composite, Plate
from paramcad.model.tree import Bought, Colour, Placed
from paramcad.model.turning import ring
from paramcad.units import show

SHIMS = 8  # after a machine's number
SHIM_PRICE, GUARD_PRICE = 3.0, (25.0, 6e3)  # EUR; EUR and EUR/t. Indicative
SWITCHED = {
    DIRECT: "started direct on line",
    TWO_SPEED: "pole-changing",
    INVERTER: "fed by an inverter, with thermistors",
}
ROUND = turn(Z, math.pi)


def drive_parts(number: int, winch: Winch) -> list[Placed]:
    line, stub = winch.line, winch.gearing.drum.stub
    housing = plummer_block(number + 40, stub.housing, stub.bearing, stub.seal, line.bearing.bolt)
    housing = replace(housing, requirement=f"{_on_housing(winch)}. {housing.requirement}")
    return [
        *_motor(number, winch),
        *_brakes(number + 10, winch),
        *_gearbox(number + 20, winch),
        *_drum_coupling(number + 30, winch),
        (housing, at(line.bearing.rows[0])),
        *_bolts(number + 40, line.bearing),
        *_caliper(number + 50, winch),
    ]


def _on_housing(winch: Winch) -> str:
    """A caliper that stops the lowering drive lifts the drum."""
    loads = winch.gearing.reactions
    far, drag = loads.far.working, loads.drag[1]
    peak = max(winch.lifting.loading.overload[0] * far, far + SWING.value * drag)
    return f"For {show(peak, 'kN', 3)}" + f", and {show(drag, 'kN', 3)} upwards" * bool(drag)


def _bolts(number: int, footing: Footing) -> list[Placed]:
    """With the shims. `number` is the machine's."""
    shims = _shims(number + SHIMS, footing.width, 2 * footing.edge, footing.bolt.clearance)
    grip = footing.thickness + SHIM
    heads = [Place(foot + Z * grip) for foot in footing.feet]
    return [(shims, Place(foot)) for foot in footing.feet] + screws(
        number + 1, footing.bolt, grip, heads
    )


@lru_cache(maxsize=64)
def _shims(number: int, width: float, length: float, hole: float) -> Bought:
    shape = Plate(rectangle(width, length), SHIM, cutouts=(circle(hole),))
    requirement = (
        f"{width:g}x{length:g}, slotted {hole:g}, stainless leaves of 0.05 to 1 mm, 3 mm in all"
    )
    mass = shape.volume * STEEL
    return Bought(
        number, "Shim pack", shape, requirement, mass, SHIM_PRICE, Colour.BEARING, "fastener"
    )


def _machine(
    number: int,
    name: str,
    shape: Composite,
    requirement: str,
    row: Row,
    make: Make | None,
    colour: Colour = Colour.DRIVE,
) -> Bought:
    if estimated(row, "hole_span") or estimated(row, "bolt_circle"):
        requirement += f". {ESTIMATED}"
    mass, price = vars(row)["mass"], vars(row)["price"]
    return Bought(number, name, shape, requirement, mass, price, colour, row=row, make=make)


def _guard(number: int, name: str, radius: float, length: float, shaft: float) -> Bought:
    outer = radius + bought.GUARD_AIR + bought.GUARD_SHEET
    mass = STEEL * bought.GUARD_SHEET * 3.7 * outer * (length + outer / 2)
    requirement = (
        f"Bought with the {name}, with its screws and their holes in the {name}'s end face: "
        f"hood of {bought.GUARD_SHEET:g} mm steel sheet, painted, Ø{2 * outer:.0f}x{length:.0f}"
    )
    shape, price = bought.guard(radius, length, shaft=shaft), GUARD_PRICE[0] + GUARD_PRICE[1] * mass
    return Bought(number, f"Guard at the {name}", shape, requirement, mass, price, Colour.STRUCTURE)


def _outdoors(winch: Winch, words: str) -> str:
    return f", {words}" if winch.lifting.outdoors else ""


def _towards_gearbox(winch: Winch) -> Place:
    """At the motor's shoulder."""
    return Place(winch.line.motor_shoulder) @ (ROUND if winch.line.way > 0 else HERE)


def _motor(number: int, winch: Winch) -> list[Placed]:
    drive, line, control = winch.lifting.drive, winch.line, winch.lifting.drive.control
    creep = control.creep / drive.speed * drive.motor_speed
    slow = f", slow speed {show(creep, 'rpm', 3)}" if creep else ""
    requirement = (
        f"Three-phase cage motor, {show(drive.power, 'kW')} at "
        f"{show(drive.motor_speed, 'rpm')}, {control.mains}, "
        f"{SWITCHED[control.kind]}{slow}, "
        f"{100 * control.duty_factor:.0f} % running with {control.starts:.0f} starts an hour, "
        f"IEC frame {drive.motor.frame}, on feet (IM B3), keyed shaft Ø{drive.motor.shaft:g}, "
        f"IP55, insulation class F, starting torque {show(drive.motor_torque, 'N*m', 3)}"
    )
    requirement += ", second shaft end" * (len(line.brakes) - 1)
    requirement += _outdoors(winch, "with a heater and a rain cover")
    shape = bought.motor(drive, line)
    motor = _machine(number, "Motor", shape, requirement, drive.motor, drive.motor_make)
    return [(motor, _towards_gearbox(winch)), *_bolts(number, line.motor)]


def _brakes(number: int, winch: Winch) -> list[Placed]:
    drive, line, braking = winch.lifting.drive, winch.line, winch.lifting.drive.braking
    row, place = braking.brake, _towards_gearbox(winch)
    requirement = (
        f"Spring-applied, with thrustor for {drive.control.mains}, "
        f"drum Ø{row.drum:g}x{row.width:g}, "
        f"set between {show(braking.setting, 'N*m', 3)} and "
        f"{show(braking.greatest_setting, 'N*m', 3)}, "
        f"closing within {show(braking.closing, 's')}{_outdoors(winch, 'under a hood')}"
    )
    make = make_of(row) if braking.torque == row.torque else None
    shape = bought.brake(drive, line.brakes[0])
    brake = _machine(number, "Shoe brake", shape, requirement, row, make, Colour.WARNING)
    middle = abs(line.brakes[0].middle.x - line.input.x)
    requirement = (
        f"Elastic, at least {show(row.coupling_torque, 'N*m')}, bored Ø{drive.motor.shaft:g} "
        f"and to suit the gearbox (up to Ø{bought.input_shaft(drive):g}), with keys; "
        f"brake drum Ø{row.drum:g} on the gearbox's half, {middle:g} from its shoulder"
    )
    if braking.coupling_peak:
        requirement += f"; a rare peak of {show(braking.coupling_peak, 'N*m', 3)}"
    named = (
        Make(*row.coupling.split(" ", 1))
        if isinstance(row, DrumBrake) and make and " " in row.coupling
        else None
    )
    turned = bought.brake_coupling(drive, line)
    coupling = Bought(
        number + 3,
        "Brake coupling",
        Composite(((turned, at(bought.GUARD_SHEET)),)),
        requirement,
        row.coupling_mass,
        row.coupling_price,
        Colour.MACHINED,
        row=row,
        make=named,
    )
    radius = (bought.coupling_hub(drive) + 0.8 * row.drum) / 4
    length = abs(line.brakes[0].middle.x - line.motor_shoulder.x) - row.width / 2 - 2
    guard = _guard(number + 4, "motor", radius, length, drive.motor.shaft)
    placed: list[Placed] = [(coupling, place), (guard, place)]
    for footing in line.brakes:  # its thrustor stands away from the drum
        stance = Place(footing.middle) @ (ROUND if line.arrangement == FOLDED else HERE)
        placed += [(brake, stance), *_bolts(number, footing)]
    for footing in line.brakes[1:]:
        shape = Composite(((ring(row.drum, drive.motor.shaft, row.width), at(-row.width / 2)),))
        requirement = f"Ø{row.drum:g}x{row.width:g}, bored Ø{drive.motor.shaft:g}, with a key"
        mass, price = row.coupling_mass / 2, row.coupling_price / 2
        drum = Bought(number + 5, "Brake drum", shape, requirement, mass, price, Colour.MACHINED)
        placed.append((drum, Place(footing.middle)))
    return placed


def _rarely(winch: Winch) -> str:
    """What gearbox and drum coupling must bear beyond their ratings."""
    lifting, loads = winch.lifting, winch.gearing.reactions
    factor, caliper = lifting.loading.overload[0], lifting.caliper
    torque = max(factor * lifting.winding.torque.working, caliper.peak if caliper else 0.0)
    radial = max(factor * loads.driven.working, loads.driven.working + SWING.value * loads.drag[0])
    words = f"rare peaks of {show(torque, 'kN*m', 3)}"
    if caliper:
        words += f" ({show(caliper.torque, 'kN*m', 3)} in reverse)"
    return f"{words} and {show(radial, 'kN', 3)}"


def _flanks(winch: Winch) -> str:
    """The keys' rare peak counts on it."""
    return f" in steel that yields at {show(FLANK_YIELD, 'MPa')} or more" * bool(
        winch.lifting.caliper
    )


def _gearbox(number: int, winch: Winch) -> list[Placed]:
    drive, keying, line = winch.lifting.drive, winch.gearing.keying, winch.line
    ways = "one keyway" if keying.count == 1 else "two keyways at 120°"
    row, shafts = drive.gearbox, "In-line"
    if isinstance(row, ParallelGearbox):
        shafts = (
            f"Parallel shafts on {'one side' if line.arrangement == FOLDED else 'opposite sides'}"
        )
    requirement = (
        f"{shafts}, on feet, filled with oil, i = {drive.ratio:g}, "
        f"at least {show(drive.gearbox_torque, 'kN*m', 3)} and "
        f"{show(winch.gearing.reactions.driven.working, 'kN', 3)} across the middle of its shaft "
        f"Ø{row.shaft:g}x{row.shaft_length:g}, with {ways}{_flanks(winch)}, "
        f"group {winch.lifting.group.name}; {_rarely(winch)}, and "
        f"{show(drive.braking.overspeed * drive.motor_speed, 'rpm', 3)} in an emergency stop"
    )
    shape = bought.gearbox(drive, keying, line)
    gearbox = _machine(number, "Gearbox", shape, requirement, row, drive.gearbox_make)
    key = parallel_key(number + 3, keying.key, keying.length)
    middle, floor = X * (line.output + row.shaft_length / 2), row.shaft / 2 - keying.key.depth
    keys = [(key, facing(side, middle + side * floor)) for side in bought.key_sides(keying)]
    return [(gearbox, at(line.output)), *_bolts(number, line.gearbox), *keys]


def _drum_coupling(number: int, winch: Winch) -> list[Placed]:
    gearing, line, shaft = winch.gearing, winch.line, winch.lifting.drive.gearbox.shaft
    drum, row, face = gearing.drum, gearing.drum.coupling, line.shell - gearing.drum.flange
    requirement = (
        f"Crowned, at least {show(gearing.torque, 'kN*m', 3)} and "
        f"{show(gearing.reactions.driven.working, 'kN', 3)} radial, "
        f"bored Ø{shaft:g} for a shrink fit, with keyways{_flanks(winch)}, "
        f"{row.bolts} holes for {row.bolt} on Ø{row.bolt_circle:g}"
    )
    requirement += f", {drum.slot[0]:g} across its flats" * bool(drum.slot[0])
    requirement += f"; {_rarely(winch)}"
    shape = bought.drum_coupling(gearing, shaft)
    coupling = _machine(
        number, "Drum coupling", shape, requirement, row, make_of(row), Colour.MACHINED
    )
    places = [facing(-X, Vec(face - row.flange_thickness) + spot) for spot in flange_bolts(drum)]
    length = face - drum.slot[1] - line.output - 3
    guard = _guard(number + 3, "gearbox", row.flange / 2, length, shaft)
    return [
        (coupling, at(face - row.outside)),
        *screws(number + 1, drum.coupling_bolt, row.flange_thickness, places),
        (guard, at(line.output)),
    ]


def tripping(winch: Winch) -> str:
    """A caliper gets as long as the service brake to close, and then builds up its force."""
    speed = show(TRIP * winch.lifting.winding.speed, "rpm", 3)
    time = show(winch.lifting.drive.braking.closing + CLAMPING_TIME, "s")
    return (
        f"trip at {speed} of the drum ({100 * TRIP:.0f} % of its speed), and have its full force "
        f"within {time} of that"
    )


def _caliper(number: int, winch: Winch) -> list[Placed]:
    sized, footing = winch.lifting.caliper, winch.line.caliper
    if not (sized and footing):
        return []
    requirement = (
        f"Spring-applied, at least {show(sized.row.clamp, 'kN')} with worn pads and at most "
        f"{show(sized.row.greatest_clamp, 'kN')} with new ones, built up over "
        f"{show(CLAMPING_TIME, 's')} or more, for a disc "
        f"Ø{sized.disc.diameter:g}x{sized.disc.thickness:g} that turns either way, its body "
        f"{RIM_GAP:g} mm or more from the rim; with a foot for 4 bolts {footing.bolt.name}, an oil "
        f"supply and an overspeed switch. It must {tripping(winch)}. {ESTIMATED}"
    )
    shape, make = bought.caliper(sized, footing), make_of(sized.row)
    brake = _machine(number, "Safety brake", shape, requirement, sized.row, make, Colour.WARNING)
    return [(brake, at(footing.middle.x)), *_bolts(number, footing)]
