"""The cage: two uprights between a top beam and a floor beam, which carries two rail beams.

Each beam ends on a thick plate that is welded along both side walls of its upright.
x is from its middle, and heights are above its rails. What there is two of is given at +X.
"""

import math
from dataclasses import dataclass, replace

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import Buffer, GuideWheel
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.sheave.geometry import Guard, SheaveSet
from paramcad.machines.lift.geometry.carriage import TREAD_SPARE, Carriage, wheel_flange
from paramcad.machines.lift.geometry.latch import Latch
from paramcad.mechanics.members import across_webs
from paramcad.mechanics.series import round_up
from paramcad.model.crossing import Crossing
from paramcad.model.members import tube_edge
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, turn
from paramcad.model.welds import Bead, Seam

SIDES = (HERE, turn(Z, math.pi))
OVER_COIL = 200.0  # mm, up to the top beam
BEYOND_WHEEL = 100.0  # mm, to the tip of a rail
UNDER_FLANGE = 5.0  # mm, from a wheel's flange to the rail's foot
STRUCK_WALL = "cage.struck_wall"  # the check of an upright's walls, over the buffer
LEDGE = 15.0  # mm, round a weld
STUD = 10.0  # mm, between a guide wheel's bolt heads and the guide rails
GUIDE_PLAY = 1.0  # mm, to each guide rail and to the column
LANDING_GAP = 20.0  # mm, from the rails' tips to a landing's edge
FLANGE_WEAR, TREAD_WEAR = 5.0, 3.0  # mm, at which a wheel is renewed
BESIDE_TREAD = TREAD_SPARE / 2 + FLANGE_WEAR + 5  # mm, to a stop's plate: play, wear and a gap
STOP_PLAY = 5.0  # mm, from a stop to its wheel and to the rail
EAR_LEDGE = 8.0  # mm, before the stop's front plate
FLATS = 0.8  # of a lock pin's diameter
CAM = Vec(60.0, 10.0, 300.0)  # mm: reach, thickness and length of the limit switches' cam


@dataclass(frozen=True)
class Guides:
    """A guide wheel on its pad, and the two rails on the column that it runs between."""

    wheel: GuideWheel
    bolt: Bolt
    pad: float

    @property
    def pad_size(self) -> float:
        return self.wheel.plate + 10

    @property
    def bolt_pitch(self) -> float:
        return self.wheel.plate - 3 * self.bolt.diameter

    @property
    def flange(self) -> float:
        return self.bolt.diameter

    @property
    def stud(self) -> float:
        return round_up(self.bolt.washer_thickness + self.bolt.head + STUD)

    @property
    def overhang(self) -> float:
        """From the pad to the wheel's middle."""
        return self.flange + self.stud + self.wheel.width / 2

    @property
    def reach(self) -> float:
        """From the upright to the column's flange, which the wheel's face runs on."""
        return self.pad + self.overhang + self.height

    @property
    def height(self) -> float:
        """Of a wheel's middle above the column's flange."""
        return self.wheel.width / 2 + GUIDE_PLAY

    @property
    def rail_width(self) -> float:
        return round_up(0.7 * self.wheel.width, 5)

    @property
    def rail_depth(self) -> float:
        return self.wheel.width + 5

    @property
    def rail_gap(self) -> float:
        return self.wheel.diameter + 2 * GUIDE_PLAY

    @property
    def rail_y(self) -> float:
        return (self.rail_gap + self.rail_width) / 2


@dataclass(frozen=True, kw_only=True)
class Cage:
    carriage: Carriage
    sheaves: SheaveSet
    guard: Guard
    buffer: Buffer
    material: Material
    rail_beam: HollowSection
    floor_beam: HollowSection
    top_beam: HollowSection
    upright: HollowSection  # its height lies along Y
    guides: Guides
    face: float  # the plates on the uprights that the beams end on
    seat_plate: float  # between a rail beam and the floor beam
    sole: float  # the foot of a rail, which spans the rail beam
    striker: float  # the plates that meet the buffers and the end stops, at an upright's ends
    lock: Latch
    stop: Latch  # of the carriage

    @property
    def sections(self) -> dict[str, HollowSection]:
        names = "rail_beam", "floor_beam", "top_beam", "upright"
        return {f"cage.{name}": getattr(self, name) for name in names}

    @property
    def half_length(self) -> float:
        return rail_length(self.carriage) / 2

    @property
    def lock_span(self) -> float:
        """Between the locks' seats on the landing."""
        return 2 * (self.half_length + self.lock.lever)

    @property
    def crossing(self) -> Crossing:
        return Crossing(upper=self.rail_beam, lower=self.floor_beam, plate=self.seat_plate)

    @property
    def crossing_place(self) -> Place:
        return along(Y, Vec(self.carriage.gauge / 2, 0, self.seat))

    @property
    def beam_end(self) -> float:
        """x of the ends of top beam and floor beam."""
        return round_up((self.carriage.gauge + self.crossing.size[1]) / 2 + 3 * LEDGE)

    @property
    def inside(self) -> float:
        """x of the uprights' inner faces."""
        return self.beam_end + self.face

    @property
    def outside(self) -> float:
        return self.inside + self.upright.width

    @property
    def track(self) -> float:
        """x of the columns' inner flanges."""
        return self.outside + self.guides.reach

    @property
    def buffer_x(self) -> float:
        """Under an upright, or further in if it is wider than that."""
        return math.floor(self.outside - max(self.upright.width, self.buffer.diameter) / 2)

    @property
    def sheave_plates(self) -> float:
        """x of their middles."""
        return (self.sheaves.axle.rack.span + self.sheaves.axle.plate) / 2

    @property
    def rail_height(self) -> float:
        return wheel_flange(self.carriage.wheels.diameter) + UNDER_FLANGE

    @property
    def bed(self) -> float:
        """The height of the rail beams' tops."""
        return -self.rail_height - self.sole

    @property
    def sole_top(self) -> float:
        return -self.rail_height

    @property
    def lock_place(self) -> Place:
        """Of the lock at +Y. Its front plate closes the rail beam, and its cylinder is below it."""
        z = self.seat - lock_rise(self.lock)
        return along(Y, Vec(self.carriage.gauge / 2, self.half_length, z), -Z)

    @property
    def stop_place(self) -> Place:
        """Of the stop at +Y. Its pin is too high for the wheel to climb."""
        radius, pin = self.carriage.wheels.diameter / 2, self.stop.diameter / 2
        z = round_up(max(radius / 3, self.sole_top + self.stop.plate + self.stop.diameter + LEDGE))
        below = max(radius - z, -radius)  # a huge pin misses the wheel, and fails its checks
        y = self.carriage.axles + math.sqrt((radius + pin) ** 2 - below**2) + STOP_PLAY
        return along(-X, Vec(self.carriage.gauge / 2 + self.stop.lever, round_up(y), z))

    @property
    def stop_slope(self) -> float:
        """Of the line from a wheel's middle down to the pin that it touches."""
        radius = self.carriage.wheels.diameter / 2
        below = max(radius - self.stop_place.origin.z, -radius)
        return math.asin(below / (radius + self.stop.diameter / 2))

    @property
    def ear(self) -> float:
        """The width of the plate that a stop stands on."""
        return 2 * (self.stop.eye + LEDGE)

    @property
    def ear_overlap(self) -> float:
        """That plate lies on the rail's foot, from just outside the wheel."""
        return across_webs(self.rail_beam) / 2 - self.stop.lever + EAR_LEDGE

    @property
    def rail_beam_level(self) -> float:
        return self.bed - self.rail_beam.height / 2

    @property
    def seat(self) -> float:
        """The height at which the rail beams lie on their seats."""
        return self.bed - self.rail_beam.height

    @property
    def floor_level(self) -> float:
        return self.seat - self.seat_plate - self.floor_beam.height / 2

    @property
    def bottom(self) -> float:
        """Of the uprights."""
        return self.floor_level - face_height(self.floor_beam) / 2 - 3 * LEDGE

    @property
    def clear(self) -> float:
        """Under the top beam."""
        carriage = self.carriage
        return round_up(carriage.coil_centre + carriage.coil.diameter / 2 + OVER_COIL, 10)

    @property
    def top_level(self) -> float:
        return self.clear + self.top_beam.height / 2

    @property
    def top(self) -> float:
        """Of the uprights."""
        return self.top_level + face_height(self.top_beam) / 2 + 3 * LEDGE

    @property
    def axle(self) -> float:
        return round_up(self.top + self.sheaves.sheave.outer_diameter / 2, 5)

    @property
    def guide_levels(self) -> tuple[float, float, float]:
        inset = self.guides.pad_size / 2 + 3 * LEDGE
        low, high = round_up(self.bottom + inset), math.floor(self.top - inset)
        return low, round((low + high) / 2), high

    @property
    def guide_spacing(self) -> float:
        low, _, high = self.guide_levels
        return high - low

    @property
    def cam_level(self) -> float:
        return round(sum(self.guide_levels[1:]) / 2)


def rail_length(carriage: Carriage) -> float:
    """The carriage must pass the landings' edges, wherever it stands between its stops."""
    wheels = carriage.axles + carriage.wheels.diameter / 2 + BEYOND_WHEEL
    return 2 * round_up(max(wheels, carriage.half_length + STOP_PLAY + 1), 10)


def mirrored(place: Place, x: int, y: int) -> Place:
    """At another corner of the cage, for what is symmetrical about its own XZ plane."""

    def flip(way: Vec) -> Vec:
        return Vec(x * way.x, y * way.y, way.z)

    return along(flip(place.x), flip(place.origin), flip(place.z))


def lock_rise(lock: Latch) -> float:
    """From its axis up to the rail beam."""
    return lock.diameter + LEDGE


def lock_flats(lock: Latch) -> tuple[float, float]:
    """Across the flats of its tip, and the width of each."""
    across = round_up(FLATS * lock.diameter)
    return across, math.sqrt(lock.diameter**2 - across**2)


def flats_modulus(lock: Latch) -> float:
    """Of its tip, which lies on one flat."""
    across = lock_flats(lock)[0]
    angle = math.asin(across / lock.diameter)
    return lock.diameter**4 * (4 * angle - math.sin(4 * angle)) / (64 * across)


def collar_seam(beam: HollowSection) -> Seam:
    """Round the lower half of a tube along X, at x = 0."""
    lower = [Vec(0, y, -z) for y, z in tube_edge(beam) if z > 0]
    return Seam.through(lower[0]._replace(z=0), *lower, lower[-1]._replace(z=0))


def face_height(beam: HollowSection) -> float:
    """Of the plate that it ends on."""
    return beam.height + 2 * LEDGE


def laid_flat(upright: HollowSection) -> HollowSection:
    """As the pads on its broad faces see it."""
    return replace(upright, height=upright.width, width=upright.height)


def covered_seam(beam: HollowSection) -> Seam:
    """About its end's middle: all round, but for its top, which another piece covers."""
    return Seam.through(*(Vec(0, y, -z) for y, z in tube_edge(beam)))


@dataclass(frozen=True, kw_only=True)
class CageWelds:
    sheave_plates: Bead
    top_beam: Bead
    floor_beam: Bead
    faces: Bead
    rail_beams: Bead  # on their seats
    seats: Bead
    pads: Bead
    locks: tuple[Bead, Bead]  # of the front plate and the rear one
    stops: tuple[Bead, Bead]  # of their plates, and of the ears that those stand on
