"""A standing axle through two plates, on the X axis and centred."""

import math
from dataclasses import dataclass

from paramcad.catalog.fasteners import Bolt, KeeperPlate, ShaftCirclip
from paramcad.catalog.materials import Material
from paramcad.mechanics.series import round_up

LEAST_GREASED = 25.0  # mm; a thinner axle has bearings that are sealed, and greased for life
SLOT = 0.1  # the depth of a keeper's slot, in axle diameters
EYE = 1.25  # a plate's least radius round the axle, in axle diameters


def eye_radius(hole: float) -> float:
    return round_up(EYE * hole)


@dataclass(frozen=True)
class Rack:
    """What sits on an axle, symmetric about x = 0. Centres beyond the plates overhang."""

    centres: tuple[float, ...]
    seat: float  # the length of axle that each takes
    span: float  # clear between the plates
    bearing: float = 0.0  # the width of one at each end of a seat; without, an eye bears all along

    @property
    def offset(self) -> float:
        """From a centre to each half of its load."""
        return (self.seat - self.bearing) / 2 if self.bearing else self.seat / 4

    @property
    def overhangs(self) -> bool:
        return self.centres[-1] > self.span / 2


@dataclass(frozen=True)
class Keeper:
    """Two such plates lie in slots at the axle's +X end, one towards +Y and one towards -Y."""

    plate: KeeperPlate
    bolt: Bolt
    across: float  # the slots' floors

    @property
    def screws(self) -> list[tuple[float, float]]:
        y, z = (self.across + self.plate.width) / 2, self.plate.hole_pitch / 2
        return [(a * y, b * z) for a in (1, -1) for b in (1, -1)]

    @property
    def reach(self) -> float:
        """Of the side plate that it needs, round the axle."""
        return round_up(math.hypot(*self.screws[0]) + self.bolt.diameter)

    @property
    def height(self) -> float:
        """With its screws."""
        return self.plate.thickness + self.bolt.washer_thickness + self.bolt.head


def keeper_across(diameter: float) -> float:
    return diameter - 2 * round_up(SLOT * diameter)


@dataclass(frozen=True)
class Axle:
    diameter: float
    rack: Rack
    plate: float  # the thickness of each
    material: Material
    plate_material: Material
    held_by: Keeper | Bolt | ShaftCirclip  # bolts hold end plates, beyond overhanging sheaves

    @property
    def eye(self) -> float:
        keeper = self.held_by.reach if isinstance(self.held_by, Keeper) else 0
        return max(eye_radius(self.diameter), keeper)

    @property
    def outside(self) -> float:
        """The x of a plate's outer face."""
        return self.rack.span / 2 + self.plate
