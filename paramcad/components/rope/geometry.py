"""A rope, the wedge socket at its dead end, and the lever that evens out two such ends."""

import math
from dataclasses import dataclass

from paramcad.catalog.ropes import RopeType, WedgeSocket
from paramcad.components.axle.geometry import Axle, eye_radius
from paramcad.mechanics.series import round_up

WEDGE_LENGTH, WEDGE_HALF_WIDTH = 7.0, 1.8  # in rope diameters
SOCKET_PLAY = 4.0  # mm, beside a link
ROCKING = 0.1  # the lever's ends may rise by this share of the arm


@dataclass(frozen=True)
class Rope:
    type: RopeType
    diameter: float
    breaking_force: float

    @property
    def mass_per_length(self) -> float:
        return self.type.mass_factor * float(self.diameter) ** 2


@dataclass(frozen=True)
class Anchor:
    """A link hangs on the axle, and the socket's fork takes the link."""

    rope: float
    axle: Axle
    socket: WedgeSocket
    below: float = 0.0  # more length, to clear plates that reach further down

    @property
    def eye(self) -> float:
        """The link's radius round the axle."""
        return eye_radius(self.axle.diameter)

    @property
    def fork(self) -> float:
        """The radius of link and socket round the socket's own pin."""
        return eye_radius(self.socket.pin)

    @property
    def link(self) -> float:
        """Between its holes. The socket clears the side plates."""
        return self.axle.eye + self.fork + SOCKET_PLAY + self.below

    @property
    def half_width(self) -> float:
        return max(self.eye, self.fork, round_up(WEDGE_HALF_WIDTH * self.rope))

    @property
    def reach(self) -> float:
        """From the axle to where the rope enters."""
        return self.link + self.fork + round_up(WEDGE_LENGTH * self.rope)


@dataclass(frozen=True)
class Lever:
    arm: float
    depth: float  # at the middle
    anchor: Anchor  # its plates are the lever
    axle: Axle

    @property
    def eye(self) -> float:
        """How far it may reach above the middle pin."""
        return max(self.depth / 2, self.anchor.axle.eye + ROCKING * self.arm)

    @property
    def reach(self) -> float:
        return self.anchor.reach

    def swing(self, rise: float) -> float:
        """Either way, until an end may meet the hanging plates, or their pad at `rise` above."""
        end = self.anchor.axle.eye
        beside, under = (self.axle.eye + end) / self.arm, (rise - end) / self.arm
        return min(math.acos(beside), math.asin(min(under, 1)))

    @property
    def half_width(self) -> float:
        return self.arm + self.anchor.axle.eye
