"""The lock drive: a motor under a crank, and a rod to each lock's lever."""

import math
from dataclasses import dataclass

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.linkage import LockMotor, Rod, RodEnd
from paramcad.catalog.materials import Material
from paramcad.machines.spreader.geometry.link import Link, adjustment_of
from paramcad.mechanics.series import round_up
from paramcad.model.welds import Bead

EYE = 1.1  # radius round a pin, in its diameters
SHIM = 0.5  # mm of play between a rib of the bridge and its cleat
# ISO 8752 in spring steel, from memory: by diameter in mm, the least force in N of a double shear
SPRING_PINS = {1: 700, 1.5: 1580, 2: 2820, 2.5: 4380, 3: 6320, 4: 11240, 5: 17540, 6: 26040}
SPRING_PINS |= {8: 42760, 10: 70160, 12: 104100, 16: 171000, 20: 280600}


@dataclass(frozen=True)
class Rods:
    radius: float  # of the crank and the levers
    rod: Rod
    end: RodEnd
    pin: Bolt
    plate: float  # the thickness of the crank and the levers
    spacer: float  # between that plate and a rod end's ball
    sag: float
    force: float  # in a jam, or from the frame's bending if that is more
    link: Link | None

    @property
    def girth(self) -> float:
        """From a rod's axis to its surface, where it passes the crank and the lock."""
        return girth_of(self.rod, self.end, self.pin, self.link)

    @property
    def adjustment(self) -> float:
        """Of a rod's length, each way, by all its threads."""
        return round((3 if self.link else 2) * adjustment_of(self.end, self.pin), 1)

    def rise(self, plate: float, height: float) -> float:
        """From the motor's flange to the upper rods. The crank is `height` above its `plate`."""
        return plate + height + self.plate + self.offset

    @property
    def offset(self) -> float:
        """From the plate's face to a rod's axis."""
        return self.spacer + self.end.ball / 2

    @property
    def depth(self) -> float:
        """From the plate's face to the furthest that a rod or its pin reaches."""
        screw = self.end.ball / 2 + self.pin.washer_thickness + self.pin.head
        return self.offset + max(screw, self.girth)


@dataclass(frozen=True)
class Linkage:
    motor: LockMotor
    rods: Rods
    material: Material
    length: float  # of a rod, between its pins
    stall: float
    hub_weld: Bead
    rod_weld: Bead | None  # none on a bar

    @property
    def mass(self) -> float:
        """That the motor's plate carries: the motor, and half of each rod."""
        return self.motor.mass + 2 * self.rods.rod.area * self.material.density * self.length


def girth_of(rod: Rod, end: RodEnd, pin: Bolt, link: Link | None) -> float:
    widest = max(rod.diameter, link.barrel.diameter if link else 0)
    return max(widest / 2, end.shank / 2, pin.across_flats / math.sqrt(3))


def edge_of(bolt: Bolt) -> float:
    return round_up(1.2 * bolt.clearance)


def hub_of(motor: LockMotor) -> float:
    """The diameter of the crank's hub."""
    return round_up(max(1.8 * motor.shaft, motor.shaft + 6))


def spring_pin_of(motor: LockMotor) -> float:
    """Its diameter: at least a quarter of the shaft's."""
    return next((size for size in SPRING_PINS if size >= motor.shaft / 4), max(SPRING_PINS))


@dataclass(frozen=True, kw_only=True)
class Mount:
    screw: Bolt
    stop: float  # its diameter
    stop_radius: float
    stop_height: float  # from the plate up to the crank's underside
    stop_weld: Bead
    plate: float
    width: float  # of the plate, along the frame
    rib: float
    give: float  # of the crank, along a jammed rod
    lap: float  # the height of a cleat, on the long beam's web
    rib_weld: Bead
    bolt: Bolt  # one at each end of a rib, so that the frame's twist does not strain the bridge
    cleat_weld: Bead
    gap: float  # between a rib's end and the long beam

    @property
    def edge(self) -> float:
        """Round a bolt."""
        return edge_of(self.bolt)

    @property
    def reach(self) -> float:
        """Along the frame, over the heads of its bolts."""
        return self.width / 2 + self.bolt.washer_thickness + self.bolt.head

    @property
    def horn_radius(self) -> float:
        return self.stop_radius + self.stop / 4
