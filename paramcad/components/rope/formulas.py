"""Reeving, and a rope on its drum."""

from paramcad.mechanics import dynamics
from paramcad.worksheet.term import PI, atan, constant, cos, exp, largest, log, sin, smallest, sqrt


def reeving_efficiency(sheave: float, ratio: float) -> float:
    return (1 - sheave**ratio) / (ratio * (1 - sheave))


def hoisting_factor(speed: float) -> float:
    return largest(1.2 + constant("", 0.26, "s/m") * speed, dynamics.hoisting_factor("HC3", speed))


def helix_angle(pitch: float, diameter: float) -> float:
    return atan(pitch / (PI * diameter))


def held_by_turns(force: float, friction: float, turns: float) -> float:
    """What is left of the rope's force behind so many turns on the drum (Eytelwein)."""
    return force / exp(2 * PI * friction * turns)


def shell_buckling(modulus: float, wall: float, radius: float, length: float) -> float:
    """The pressure at which a tube between two end discs buckles (Windenburg and Trilling's form
    for a short one, and a ring's for a long one), with Poisson's ratio 0.3."""
    thin = wall / (2 * radius)
    ring = 2.2 * modulus * thin**3
    short = 2.6 * modulus * thin**2.5 / (length / (2 * radius))
    return largest(ring, short)


def disc_squeeze(crushing: float, wall: float, radius: float, disc: float) -> float:
    """The radial stress in a disc inside a long tube, whose hoop stress would be `crushing`.

    Beside the disc, the tube yields as a beam on an elastic bed. Poisson's ratio is 0.3.
    """
    beside, over = wall / (0.643 * sqrt(radius / wall)), disc * wall / radius
    return crushing / (disc / (beside + over) + 0.7)


def bed_decay(radius: float, wall: float) -> float:
    """β, with which a tube's local bending dies away along it. Poisson's ratio is 0.3."""
    return 1.285 / sqrt(radius * wall)


def disc_at_edge(crushing: float, wall: float, radius: float, disc: float, ratio: float) -> float:
    """The bending stress at a disc's shaft, while the edge of the wound turns lies over its rim.

    The tube slopes there, and disc and tube resist that in series. `ratio` is shaft over bore.
    """
    decay, rim = bed_decay(radius, wall), 1.3 + 0.7 * ratio**2
    give = 1 / (4 * decay * wall**3) + radius * (1 - ratio**2) / (rim * disc**3)
    return 0.549 * crushing * radius * decay / (give * rim * disc**2)


def clamped_end(decay: float) -> float:
    """A tube's bending stress at its clamped end, over the hoop stress of a pressure further in.

    It is a beam on an elastic bed, and `decay` is β times the length without pressure. A thin drum
    also goes oval under its rope: solid finite elements find up to 0.45 with that.
    """
    oval = smallest(0.45, 2.57 * exp(-decay))
    return largest(1.816 * exp(-decay) * (cos(decay) + sin(decay)), oval)


def disc_tilting(disc: float, bore: float, shaft: float, spacing: float) -> float:
    """The bending stress in a clamped disc at its shaft, for each unit of the shaft's moment.

    The two share the moment by their stiffness; the shaft runs on to a disc at that `spacing`.
    """
    ratio = smallest(shaft / bore, 0.9)
    shape = (1 - ratio**2) / (1 + ratio**2)
    plate, beam = 1.151 * disc**3 / (-log(ratio) - shape), 3 * PI * shaft**4 / (64 * spacing)
    return 6 * shape / (PI * shaft * disc**2) * plate / (plate + beam)
