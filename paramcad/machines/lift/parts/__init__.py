"""A coil lift in the winch's coordinates, with the loaded cage at the upper landing."""

import math

from paramcad.components.winch.checks.control import SPEED_RANGE
from paramcad.components.winch.parts import FRAME, ROPES, running_sheave, winch_notes, winch_parts
from paramcad.components.winch.parts.frame import FOOT, base_frame, long_numbers
from paramcad.components.winch.parts.reeving import reeving
from paramcad.components.winch.parts.ropes import ropes
from paramcad.machines.lift.checks import NOT_DESIGNED, Lift
from paramcad.machines.lift.geometry.cage import (
    FLANGE_WEAR,
    LANDING_GAP,
    LEDGE,
    STOP_PLAY,
    TREAD_WEAR,
    lock_flats,
)
from paramcad.machines.lift.geometry.tower import SWITCH_TRAVEL
from paramcad.machines.lift.parts.cage import cage
from paramcad.machines.lift.parts.carriage import carriage, coil_of
from paramcad.machines.lift.parts.tower import anchor_holes, caps, switch_levels, tower_parts
from paramcad.mechanics.series import round_up
from paramcad.model.marks import Callout, Distance, Mark, Site
from paramcad.model.outline import rectangle
from paramcad.model.place import Place, Vec, X, Y, Z, at
from paramcad.model.shapes import Plate, Shape
from paramcad.model.tree import Group, Placed
from paramcad.units import express, show, take

CAGE, CARRIAGE = 700, 800
LOAD_HEADS = "Peak load, without partial factors", "At most"
FLOOR = 1200.0, 250.0  # mm, as drawn: a landing's length, and its thickness under the locks


def travelling(lift: Lift, drop: float = 0.0) -> list[Placed]:
    """The cage with the carriage in it, `drop` below the upper landing."""
    unit, place = running_sheave(lift.winch), _rails(lift, drop)
    assert unit
    return [
        (cage(CAGE, lift.cage, lift.cage_welds, unit, lift.eye), place),
        (carriage(CARRIAGE, lift.cage.carriage, lift.carriage_welds, lift.eye), place),
    ]


def standing(lift: Lift) -> list[Placed]:
    """The tower and the winch, without its ropes."""
    more = caps(FRAME + FOOT, lift, on=long_numbers(FRAME, lift.winch.frame))
    head = base_frame(FRAME, lift.winch, more, "Head frame")
    return winch_parts(lift.winch, running_sheave(lift.winch), head) + tower_parts(lift)


def assemble(lift: Lift) -> Group:
    winch, height = lift.winch, float(lift.winch.lifting.lift)
    top, bottom = (_rails(lift, drop).origin for drop in (0, height))
    right, left = (place.point(Z * lift.tower.joints[0]) for place in lift.tower.places)
    sizes = (
        Distance(bottom, top, Z, "lift"),
        Distance(right, bottom, Z, "pit"),
        Distance(left, right, X, "columns"),
        Distance(right, right - Y * lift.tower.tie.length, Y, "to the wall"),
    )
    marks: tuple[Mark, ...] = (
        *sizes,
        *(
            Distance(right, right._replace(z=z), Z, "to a limit switch")
            for z in switch_levels(lift)
        ),
        Callout(top - Y * (lift.cage.half_length + FLOOR[0] / 2), "Upper landing"),
        Callout(bottom + Y * (lift.cage.half_length + FLOOR[0] / 2), "Lower landing"),
        _site(lift, (*sizes, *_landings(lift, bottom))),
        _wall(lift),
        reeving(winch, "Cage"),
    )
    children = (*standing(lift), *ropes(ROPES, winch), *travelling(lift))
    return Group(
        0,
        "Coil lift",
        children,
        notes=_notes(lift),
        marks=marks,
        ghosts=_ghosts(lift, height),
        load_tested=True,
    )


def _rails(lift: Lift, drop: float) -> Place:
    return at(0, lift.winch.falls.lower_y, lift.tower.shaft.landing - drop)


def _ghosts(lift: Lift, height: float) -> tuple[tuple[Shape, Place], ...]:
    """The coil at both landings, and the ledges that the locks bear on."""
    coil, place = coil_of(lift.cage.carriage)
    cage, rails = lift.cage, [_rails(lift, drop) for drop in (0, height)]
    ledge = Plate(rectangle(2 * cage.inside, FLOOR[0]), FLOOR[1])
    beside = cage.half_length + LANDING_GAP + FLOOR[0] / 2
    spots = [at(0, side * beside, _lock_seat(lift) - FLOOR[1]) for side in (-1, 1)]
    return (
        *((coil, level @ place) for level in rails),
        *((ledge, level @ spot) for level in rails for spot in spots),
    )


def _lock_seat(lift: Lift) -> float:
    """Its height, above the rails."""
    return lift.cage.lock_place.origin.z - lock_flats(lift.cage.lock)[0] / 2


def _landings(lift: Lift, rails: Vec) -> tuple[Distance, ...]:
    """The edges and the locks' seats of the landing whose rails are at this height."""
    edge, aside = Y * (lift.cage.half_length + LANDING_GAP), X * (lift.cage.carriage.gauge / 2)
    seats, column = rails + Z * _lock_seat(lift), lift.tower.places[0].origin
    return (
        Distance(seats - edge, seats + edge, Y, "landing's edges"),
        Distance(seats._replace(y=column.y), seats + edge, Y, "column to edge"),
        Distance(seats - aside, seats + aside, X, "lock seats"),
        Distance(seats + edge, rails + edge, Z, "seats to rails"),
    )


def _site(lift: Lift, distances: tuple[Distance, ...]) -> Site:
    tower, cage, lock = lift.tower, lift.cage, lift.cage.lock
    notes = (
        "Set the columns plumb and parallel within 2 mm, and grout their feet.",
        "Stand the cage on blocks in the pit first, and set the columns on to its guide wheels: "
        "it cannot go in later. Tie each piece to the wall before the next one goes on.",
        "At a splice, line up the guide rails within 0.3 mm before tightening, and dress the step.",
        f"Each landing has an edge at both ends of the cage, {LANDING_GAP:g} mm from its rails.",
        f"Each edge needs two steel seats for the locks, {cage.carriage.gauge:g} mm apart and "
        f"{-_lock_seat(lift):g} mm under the rails' tops, level with the others within 0.5 mm, in "
        f"pockets {lock.stroke:g} mm deep and {lock.diameter + 2 * LEDGE:g} mm wide and high.",
        f"The wall takes {2 * len(tower.levels)} ties, each on 6 anchors {tower.tie.bolt.name}.",
    )
    loads = (LOAD_HEADS, *lift.on_building)
    bolts, size = f"{tower.bolt.name} 8.8", tower.bolt.clearance
    return Site(anchor_holes(lift), Z, size, bolts, loads, notes, distances=distances)


def _wall(lift: Lift) -> Site:
    """The anchors of the lowest two ties, and the heights at which they come again."""
    tower, tie = lift.tower, lift.tower.tie
    foot = tower.places[0].point(Z * tower.joints[0])
    wall = Vec(0, foot.y - tie.length, tower.levels[0])
    holes = [
        wall + Vec(x * (foot.x + spot.x), 0, x * spot.z) for x in (1, -1) for spot in tie.wall_bolts
    ]
    low = min(holes[: len(tie.wall_bolts)], key=lambda hole: (hole.z, -hole.x))
    heights = [Distance(foot, low + Z * (z - wall.z), Z) for z in tower.levels]
    notes = (
        f"The pattern comes {len(heights)} times. The heights run from the underside of the "
        "columns' feet to its lowest holes.",
        "Drill the wall through the ties, when the columns stand plumb. Pack any gap with steel.",
    )
    loads = (LOAD_HEADS, *(row for row in lift.on_building if row[0].startswith("Wall")))
    distances = (
        *heights,
        Distance(foot, wall, Y, "to the wall"),
        Distance(foot, low, X, "from the column"),
    )
    bolts, size = f"{tie.bolt.name} 8.8", tie.bolt.clearance
    return Site(tuple(holes), Y, size, bolts, loads, notes, title="ties", distances=distances)


def _creep_note(lift: Lift) -> str:
    drive = lift.winch.lifting.drive
    step = take(10 ** (math.floor(math.log10(express(lift.creep, "m/min"))) - 1), "m/min")
    speed = show(lift.creep // step * step, "m/min", 2)
    plain = lift.creep * SPEED_RANGE.get(drive.control.kind, 1) >= drive.speed * (1 - 1e-9)
    note = f"Never raise the cage faster than {speed} at the upper landing or above it."
    return note if plain else f"{note} That takes an inverter with an encoder."


def _notes(lift: Lift) -> tuple[str, ...]:
    lifting, saddle = lift.winch.lifting, lift.cage.carriage.saddle
    least = min(round_up(saddle.least, 5), saddle.coil.diameter)
    return (
        f"For goods only: a coil of {show(lift.cage.carriage.coil.mass, 't')} through "
        f"{show(lifting.lift, 'm')} "
        f"at {show(lifting.drive.speed, 'm/min', 3)}, group {lifting.group.name}, "
        f"{2 * lifting.ratio} falls.",
        f"Do not use it without what is not designed here: {'; '.join(NOT_DESIGNED)}.",
        "Never roll the carriage unless the cage stands on its four locks. Never move the cage "
        "unless the locks are drawn and the four stops thrown. The controls must see to both.",
        "Never run the carriage against its stops: they are no buffers. It must stand within "
        f"{STOP_PLAY:g} mm of the cage's middle before they are thrown.",
        _creep_note(lift),
        f"Never load a coil whose outer diameter is less than {least:g} mm or more than "
        f"{saddle.coil.diameter:g} mm.",
        f"Renew a carriage's wheel when its flange has worn by {FLANGE_WEAR:g} mm, or its tread by "
        f"{TREAD_WEAR:g} mm.",
        "Set the cage down on its locks at creep speed, until the ropes begin to slacken.",
        "Clamp both limit switches to the right column, beside the guide rail on the cam's side. "
        f"Set each to trip {SWITCH_TRAVEL:g} mm beyond its landing.",
        *winch_notes(lift.winch),
    )
