"""A gearmotor on a stool, with a chain to the upper pin.

The pinion stands at +Y, beside the slewing axis. Heights run up from the upper bearing's middle.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt, ParallelKey
from paramcad.catalog.jib import BrakeMotor, RollerChain, SlewingGearbox
from paramcad.machines.jib import chains
from paramcad.machines.jib.geometry.pivots import Pivot
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import round_up
from paramcad.model.place import Vec, X
from paramcad.model.welds import Bead, Seam

GUARD_SHEET, GUARD_AIR = 3.0, 8.0  # mm; a thinner sheet would not take the least fillet
SCATTER = 1.2  # a friction limiter slips between its setting over this and times this
GUARD_TAB = 30.0  # mm of the stool's top, that the guard is screwed to


@dataclass(frozen=True)
class Train:
    chain: RollerChain
    gearbox: SlewingGearbox
    teeth: tuple[int, int]  # of pinion and wheel
    torque: Load  # on the wheel
    pull: Load

    def radius(self, teeth: int) -> float:
        return float(chains.pitch_diameter(self.chain.pitch, teeth)) / 2

    @cached_property
    def guard_radius(self) -> float:
        return round_up(
            self.radius(self.teeth[1]) + self.chain.plate_height / 2 + GUARD_AIR + GUARD_SHEET
        )

    @cached_property
    def links(self) -> int:
        least = self.guard_radius + 1.5 * self.chain.pitch + GUARD_TAB + self.gearbox.flange / 2
        return int(round_up(chains.links(self.chain.pitch, self.teeth, least), 2))

    @cached_property
    def distance(self) -> float:
        return round(chains.centre_distance(self.chain.pitch, self.teeth, self.links), 1)

    @property
    def stool(self) -> tuple[float, float]:
        """Where it begins and ends along Y."""
        start = math.floor(self.distance - self.gearbox.flange / 2 - GUARD_TAB)
        return start, start + self.gearbox.flange + GUARD_TAB + 5

    def strand(self, y: float) -> float:
        """x of the outside of the chain, at `y` between the sprockets."""
        small, large = map(self.radius, self.teeth)
        lean = (large - small) / self.distance
        return (large + self.chain.plate_height / 2 - lean * y) / math.sqrt(1 - lean**2)

    @property
    def legs(self) -> float:
        """x of the inner faces of the stool's legs."""
        return round_up(max(self.strand(self.stool[0]) + GUARD_AIR, self.gearbox.flange / 2))

    def bolt_pitch(self, bolt: Bolt) -> float:
        """Of the four screws in the gearbox's flange."""
        return self.gearbox.flange - 2 * round_up(1.3 * bolt.diameter)

    def level(self, pivot: Pivot, shelf: float) -> float:
        """Of the chain's middle, over a shelf of this thickness."""
        return round_up(pivot.outward(shelf) + self.chain.width / 2)

    def leg_seam(self, thickness: float, level: float) -> Seam:
        """On both sides of a leg of the stool, that stands at x = 0."""
        return Seam.pair(Vec(0, self.stool[0], level), Vec(0, self.stool[1], level), X * thickness)


@dataclass(frozen=True, kw_only=True)
class Gearmotor:
    motor: BrakeMotor
    ratio: float
    speed: float  # of the hook
    ramp: float
    slip: float  # the setting of its torque limiter, at the wheel


@dataclass(frozen=True, kw_only=True)
class Drive:
    train: Train
    geared: Gearmotor
    level: float  # of the chain's middle
    hub: float  # the length of the wheel's
    key: ParallelKey
    stool: float  # the thickness of its plates
    stool_weld: Bead
    bolt: Bolt  # of the gearbox
    small_bolt: Bolt

    @property
    def stool_top(self) -> float:
        return stool_top(self.train, self.level)


def stool_top(train: Train, level: float) -> float:
    """Its underside, above the pinion's hub."""
    return round_up(level + 1.2 * train.gearbox.shaft + train.chain.width / 2 + 5)
