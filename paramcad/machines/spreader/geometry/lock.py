"""The twistlock. From the bottom: cone head, neck, shoulder, journal, shank, thread, and a tail.

It hangs by its nuts on a ball washer in a cupped bush, and floats in every hole that it passes.
"""

import math
from dataclasses import dataclass

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.mechanics.series import round_up

LAND = 0.55  # of the head's height, above its cone
ACROSS_FLATS = 0.7  # of the tail's diameter
BALL = 0.8  # the seat's radius, in diameters of the washer
CORE = "a metric thread's diameter less 1.227 pitches"
SHOULDER = 1.2  # over the hole that it must not pass


@dataclass(frozen=True)
class Head:
    length: float
    width: float
    height: float
    tip: float
    neck: float
    fillet: float
    drop: float  # from the fitting's top face down to the head, when the spreader has landed
    play: float  # of that, between the head and the fitting's wall
    bearing_radius: float

    @property
    def cone(self) -> float:
        return round((1 - LAND) * self.height, 1)


@dataclass(frozen=True, kw_only=True)
class Lock:
    head: Head
    shank: float
    thread: Bolt
    tail: Bolt
    material: Material
    sway: float  # that its journal may float, each way
    life: float  # in lifts with a load
    least_flange: float = 0.0  # of the bush, for a soft frame
    ring: float = 0.0  # the thickness of the landing ring that its shoulder lies in, if any

    @property
    def replacement(self) -> str:
        return (
            f"Replace the twistlocks after {self.life:.0f} lifts. Count every lift of a loaded "
            "container as one, however light: sway harms them nearly as much at part load."
        )

    @property
    def journal(self) -> float:
        return max(self.thread.diameter, round_up(self.head.neck))

    @property
    def passage(self) -> float:
        """The holes that it floats in."""
        return round(self.journal + 2 * self.sway, 2)

    @property
    def collar(self) -> float:
        """The shoulder's diameter."""
        return round_up(SHOULDER * self.passage)

    @property
    def shoulder(self) -> float:
        """Its height. It fills the ring but for its end play, which limits its `ride`."""
        filling = round(self.ring - self.head.fillet - self.end_play, 2)
        return max(round_up(self.journal / 4, 0.5), filling)

    @property
    def journal_fillet(self) -> float:
        """It passes into the hole, so that the shoulder stops on its flat."""
        return min(self.sway, round((self.collar - self.journal) / 3, 2))

    @property
    def shank_fillet(self) -> float:
        """At both its ends, nearly as deep as the step."""
        return round(0.45 * (self.thread.diameter - self.shank), 2)

    @property
    def bush_wall(self) -> float:
        return round_up(self.journal / 10)

    @property
    def bush(self) -> float:
        """The diameter of its spigot."""
        return round_up(self.passage + 2 * self.bush_wall)

    @property
    def washer(self) -> float:
        """The diameter of the ball washer, and of the cup."""
        return max(self.thread.washer, self.bush)

    @property
    def flange(self) -> float:
        return max(self.washer + 2 * self.bush_wall, self.least_flange)

    @property
    def ball(self) -> float:
        """The radius of the seat."""
        return round_up(BALL * self.washer)

    @property
    def slope(self) -> float:
        """Of the seat, at its mean diameter."""
        return math.tan(math.asin((self.washer + self.passage) / (4 * self.ball)))

    @property
    def washer_bore(self) -> float:
        return (self.thread.diameter + min(self.thread.clearance, self.passage)) / 2

    @property
    def ride(self) -> float:
        """How far it can shift at its seat when unloaded: in the washer's bore, and with that up
        the cup's rim until the shoulder meets the housing."""
        rim = self.washer / 2
        under = math.sqrt(self.ball**2 - rim**2) + self.end_play
        return (
            rim
            - math.sqrt(max(0, self.ball**2 - under**2))
            + (self.washer_bore - self.thread.diameter) / 2
        )

    def rise(self, diameter: float) -> float:
        """Of the seat at this diameter, above the underside of the bush's flange."""
        low, high = (math.sqrt(self.ball**2 - each**2 / 4) for each in (diameter, self.passage))
        return self.bush_wall + high - low

    @property
    def seat(self) -> float:
        """From the underside of the bush's flange to the top of the ball washer."""
        return round_up(self.rise(self.washer) + self.bush_wall / 2, 0.5)

    @property
    def end_play(self) -> float:
        """Under the housing. The shoulder's fillet and its tilt need it."""
        return round_up(self.journal_fillet + self.journal / 100, 0.1)

    @property
    def across_flats(self) -> float:
        return round(ACROSS_FLATS * self.tail.diameter, 1)

    @property
    def nuts(self) -> float:
        """The height of the washer and both nuts, with the thread that must show."""
        return self.thread.washer_thickness + 2 * self.thread.nut + self.thread.pitch

    @property
    def neck_length(self) -> float:
        """The fillet under the shoulder stays above the fitting."""
        return round(self.head.drop + self.head.fillet, 2)

    @property
    def stiff(self) -> float:
        """From the head to the housing's bottom plate, which the journal passes."""
        return self.neck_length + self.shoulder + self.end_play


def core_of(thread: Bolt) -> float:
    return thread.diameter - 1.227 * thread.pitch


@dataclass(frozen=True, kw_only=True)
class Lengths:
    """What the parts round a lock make of it."""

    journal: float  # from the shoulder to the shank
    grip: float  # from the shoulder to the washer
    thread: float  # from the washer to the lever
    lever: float  # its thickness


@dataclass(frozen=True, kw_only=True)
class LandingPin:
    """Unless a corner fitting lifts it, its head is in a hole of the lever.

    There is one for each end of the swing. The slot between them passes the stem alone, and has a
    flank to each side of it, so that the head cannot be pushed aside.
    """

    diameter: float
    stem: float  # the diameter of the groove, which runs in the lever's slot
    offset: float  # from the lock, both along and across the frame
    stroke: float
    gap: float  # round the lever, in the groove
    material: Material
    force: float = 0.0  # on its head, in a jam

    @property
    def radius(self) -> float:
        return math.sqrt(2) * self.offset

    @property
    def hole(self) -> float:
        """In the housing's plates, and in the lever."""
        return self.diameter + 1

    @property
    def collar(self) -> float:
        """It rests on the housing while the spreader hangs free."""
        return self.diameter + 3 * self.gap

    @property
    def slot(self) -> float:
        """Its width."""
        return self.stem + 2 * self.gap

    @property
    def band(self) -> float:
        """The lever's breadth outside a hole."""
        return self.diameter / 2

    @property
    def rim(self) -> float:
        """The radius of the lever's disc."""
        return round_up(self.radius + self.hole / 2 + self.band)

    @property
    def bite(self) -> float:
        """How far the head reaches over each flank of the slot."""
        return (self.diameter - self.slot) / 2
