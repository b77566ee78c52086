"""A rod's spring link: rigid up to its preload, beyond which it gives way in either direction.

The spring lies between two sleeves. Each bears both on the barrel and on the plunger, so whichever
way the plunger moves, it takes one sleeve along and compresses the spring.
"""

import math
from dataclasses import dataclass

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.linkage import RodEnd
from paramcad.mechanics.series import round_up

ENGAGED = 0.75  # of a rod end's thread
COILS, END_COILS, COIL_GAP = 8.5, 2, 0.2  # the gap in wires, at the end of the travel
SCATTER = 0.1  # of the spring's force, as it is ordered
# Fine threads for the gland: diameter and pitch
GLANDS = {7: 0.5, 9: 0.75, 11: 0.75, 14: 1, 18: 1, 22: 1.5, 27: 1.5, 36: 1.5, 42: 1.5, 52: 1.5}


def engaged_in(end: RodEnd) -> float:
    """Of a stud in a rod end or in a barrel, as it is drawn."""
    return round_up(ENGAGED * end.thread_depth) - 1


def adjustment_of(end: RodEnd, pin: Bolt) -> float:
    """Of one such thread, each way. At least 0.9 diameters stay engaged, as in a nut."""
    engaged = engaged_in(end)
    room = min(2 * pin.pitch, end.thread_depth - engaged - 1, engaged - 0.9 * pin.diameter)
    return math.floor(10 * room + 1e-9) / 10


@dataclass(frozen=True)
class Barrel:
    """The sizes that follow from the rod's thread."""

    pin: Bolt

    @property
    def thread(self) -> tuple[float, float]:
        """The gland's diameter and pitch."""
        twice = 2 * self.pin.diameter
        size = next((each for each in GLANDS if each > twice), round_up(twice + 4, 4))
        return size, GLANDS.get(int(size), 2)

    @property
    def diameter(self) -> float:
        return round_up(self.thread[0] + 0.4 * self.pin.diameter, 0.5)

    @property
    def chamber(self) -> float:
        return round(self.thread[0] - 4 / 3 * self.thread[1], 1)

    @property
    def head(self) -> float:
        """The diameter of the plunger's head, and of the collar."""
        return round_up(1.4 * self.pin.diameter, 0.5)

    @property
    def passage(self) -> float:
        return self.head + round_up(0.05 * self.pin.diameter, 0.5)

    @property
    def nose(self) -> float:
        """The diameter of a sleeve, inside the spring."""
        return self.pin.diameter + round_up(self.pin.diameter / 4)

    @property
    def coil(self) -> float:
        """The spring's mean diameter."""
        return round((self.nose + self.chamber) / 2, 1)

    @property
    def flange(self) -> float:
        """The thickness of a sleeve's, and half that of the plunger's head."""
        return round_up(self.pin.diameter / 4, 0.5)

    @property
    def gland(self) -> float:
        """Its length: one flange outside, and two of thread."""
        return 3 * self.flange

    def collar(self, travel: float) -> float:
        """Its length, which keeps its nut off the gland."""
        return self.gland + travel + 1

    def overhang(self, end: RodEnd, travel: float) -> float:
        """From the rod end's ball to the first sleeve."""
        return end.reach + 2 * (self.pin.nut + self.pin.pitch) + self.collar(travel)


def spring_length(wire: float, travel: float) -> float:
    """As it is fitted."""
    return round_up(wire * (COILS * (1 + COIL_GAP) + END_COILS) + travel, 0.5)


@dataclass(frozen=True, kw_only=True)
class Link:
    barrel: Barrel
    end: RodEnd
    travel: float  # each way, until the sleeves meet
    wire: float
    rate: float
    preload: float  # as it is ordered

    @property
    def spring(self) -> float:
        return spring_length(self.wire, self.travel)

    @property
    def chamber(self) -> float:
        """Its length."""
        return self.spring + 2 * self.barrel.flange

    @property
    def recess(self) -> float:
        """Behind that, for the plunger's head."""
        return 2 * self.barrel.flange + self.travel + 1

    @property
    def socket(self) -> float:
        """The length of the thread for the rod."""
        return engaged_in(self.end) + round_up(2 * self.barrel.pin.pitch)

    @property
    def length(self) -> float:
        """From the rod end's shank to the barrel's far face."""
        start = self.barrel.overhang(self.end, self.travel) - self.end.reach
        return start + self.chamber + self.recess + self.socket
