"""A twistlock and its seat. Each lies on the X axis, with the head towards -X."""

import dataclasses
import math

from paramcad.catalog.materials import Material
from paramcad.machines.spreader.geometry.lock import Lengths, Lock
from paramcad.mechanics.series import round_up
from paramcad.model.features import Flats, Seat
from paramcad.model.outline import outline, polygon
from paramcad.model.shapes import Turned
from paramcad.model.tree import Colour, Made

SLIDING_FINISH = 1.6  # Ra, µm
IN_LEVER = "f9"  # whose hole is H9


def twistlock(number: int, lock: Lock, lengths: Lengths, within: float = 0.0) -> Made:
    """The head bears at x = 0. Its flats are square to Z, so it is long along Y.

    `within` is the tolerance on the height of its lever, if a landing pin needs one.
    """
    head, tail, neck = lock.head, lock.tail, lock.neck_length
    collar = neck + lock.shoulder
    washer = collar + lengths.grip
    lever = washer + lengths.thread
    end = lever + round_up(lengths.lever + tail.washer_thickness + tail.nut + 2 * tail.pitch)
    low, high = shank_ends(lock, lengths)
    journal, shank, thread = lock.journal / 2, lock.shank / 2, lock.thread.diameter / 2
    lead, tip = round(min(lock.thread.pitch, thread - tail.diameter / 2) / 2, 1), tail.pitch / 2
    contour = polygon(
        (-head.height, 0),
        (-head.height, head.tip / 2),
        (head.cone - head.height, head.length / 2),
        (0, head.length / 2),
        (0, head.neck / 2, head.fillet),
        (neck, head.neck / 2, min(head.fillet, 0.45 * (lock.collar - head.neck))),
        (neck, lock.collar / 2),
        (collar, lock.collar / 2),
        (collar, journal, lock.journal_fillet),
        (low, journal),
        (low, shank, lock.shank_fillet),
        (high, shank, lock.shank_fillet),
        (high, thread),
        (lever - lead, thread),
        (lever, thread - lead),
        (lever, tail.diameter / 2),
        (end - tip, tail.diameter / 2),
        (end, tail.diameter / 2 - tip),
        (end, 0),
    )
    seats = (
        Seat(high, lever, lock.thread.diameter, thread=lock.thread.name),
        Seat(lever, lever + lengths.lever, tail.diameter, IN_LEVER),
        Seat(lever + lengths.lever, end, tail.diameter, thread=tail.name),
    )
    flats = (
        Flats(-head.height, head.fillet, head.width),
        Flats(lever, end, lock.across_flats, fit=IN_LEVER),
    )
    notes = (
        f"The flats of head and tail are parallel. The head's run {head.height + head.fillet:g} mm "
        f"from its tip, out through the fillet under it; the tail's are {end - lever:g} mm long.",
        f"Cut no undercuts: {lock.thread.name} runs out into the shank, and {tail.name} into the "
        "lever's seat. Cut the threads before the flats, and deburr them after.",
        "Quenched and tempered. Polish the fillets to Ra 0.8, and test the whole for cracks.",
        *[f"From the head's bearing face to the lever's seat, hold {lever:g} ±{within:g} mm."]
        * bool(within),
    )
    shape = dataclasses.replace(Turned(contour), seats=seats, flats=flats)
    return Made(number, "Twistlock", shape, lock.material, Colour.WARNING, notes)


def shank_ends(lock: Lock, lengths: Lengths) -> tuple[float, float]:
    """The thread begins in the ball washer."""
    collar = lock.neck_length + lock.shoulder
    return collar + lengths.journal, collar + lengths.grip - lock.seat + lock.bush_wall


def _bulge(lock: Lock, start: float, end: float) -> float:
    """Of the seat's arc between two diameters."""
    first, second = (math.asin(each / (2 * lock.ball)) for each in (start, end))
    return math.tan((first - second) / 4)


def bush(number: int, lock: Lock, spigot: float, bronze: Material) -> Made:
    """Its flange lies on x = 0."""
    bore, rim = lock.passage / 2, lock.rise(lock.washer)
    contour = outline(
        (-spigot, bore),
        (lock.bush_wall, bore, _bulge(lock, lock.passage, lock.washer)),
        (rim, lock.washer / 2),
        (rim, lock.flange / 2),
        (0, lock.flange / 2),
        (0, lock.bush / 2),
        (-spigot, lock.bush / 2),
    )
    shape = Turned(contour, seats=(Seat(-spigot, 0, lock.bush, "r6"),))
    return Made(number, "Bush", shape, bronze, Colour.BEARING, (_sphere(lock, "cup"),))


def ball_washer(number: int, lock: Lock) -> Made:
    """Where it lies in the bush."""
    bore = lock.washer_bore
    contour = outline(
        (lock.rise(bore), bore / 2),
        (lock.seat, bore / 2),
        (lock.seat, lock.washer / 2),
        (lock.rise(lock.washer), lock.washer / 2, _bulge(lock, lock.washer, bore)),
    )
    notes = (_sphere(lock, "underside"), "Quenched and tempered.")
    return Made(number, "Ball washer", Turned(contour), lock.material, Colour.MACHINED, notes)


def _sphere(lock: Lock, face: str) -> str:
    return f"The {face} is a sphere of radius {lock.ball:g}, lapped to Ra {SLIDING_FINISH:g}."
