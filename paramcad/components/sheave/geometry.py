"""A sheave about X and centred, and where several sit on their axle."""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.bearings import Bearing
from paramcad.catalog.fasteners import Bolt, BoreCirclip
from paramcad.catalog.materials import Material
from paramcad.catalog.ropes import SheaveGroove
from paramcad.components.axle.geometry import Axle, Rack
from paramcad.mechanics.series import round_up
from paramcad.model.place import Vec, X, Z

OPENING = math.radians(45)
RIM_UNDER_GROOVE = 0.6  # in rope diameters
HUB_WALL = 0.12  # of the bearing's outer diameter
GREASE_ROOM = 10.0  # mm, between the bearings
LEAST_RIM, LEAST_HUB_WALL = 2.5, 3.0  # mm


def collar_of(bearing: Bearing) -> float:
    """A spacer's outer diameter: it bears on the inner ring alone, and a seal runs on it."""
    widest = bearing.bore + 2 * math.floor(bearing.land)
    return widest // 5 * 5 if widest >= bearing.bore + 5 >= 30 else widest


def hub_diameter(bearing: Bearing, circlip: BoreCirclip) -> float:
    return round_up(circlip.groove + 2 * max(HUB_WALL * bearing.outer, LEAST_HUB_WALL))


@dataclass(frozen=True)
class Sheave:
    rope: float
    pitch_diameter: float
    groove: SheaveGroove
    web: float
    bearing: Bearing
    circlip: BoreCirclip
    material: Material
    fleet_angle: float  # at which the rope may leave it
    seal: float  # the width of the seal in each face of the hub; 0 with sealed bearings

    @property
    def tread(self) -> float:
        return self.pitch_diameter - self.rope

    @property
    def outer_diameter(self) -> float:
        return self.tread + 2 * self.groove.depth

    @property
    def rim_bore(self) -> float:
        return self.tread - 2 * round_up(max(RIM_UNDER_GROOVE * self.rope, LEAST_RIM))

    @property
    def opening(self) -> float:
        radius, flank = self.groove.radius, OPENING / 2
        rise = self.groove.depth - radius * (1 - math.sin(flank))
        return 2 * (radius * math.cos(flank) + rise * math.tan(flank))

    @property
    def fillet(self) -> float:
        return round_up(self.rope / 4)

    @property
    def rim_width(self) -> float:
        return round_up(max(self.opening + 2 * self.groove.rim, self.web + 2 * self.fillet + 4))

    @property
    def hub_diameter(self) -> float:
        return hub_diameter(self.bearing, self.circlip)

    @property
    def lip(self) -> float:
        """From a bearing to the hub's face: the circlip's groove, and its land with the seal."""
        return round_up(self.circlip.groove_width + max(self.circlip.edge, self.seal))

    @cached_property
    def width(self) -> float:
        """Of the hub, which is the widest part."""
        between = GREASE_ROOM if self.seal else self.gap
        return max(self.rim_width, round_up(2 * (self.bearing.width + self.lip) + between))

    @property
    def seat(self) -> float:
        """Over both bearings."""
        return self.width - 2 * self.lip

    @property
    def bearing_x(self) -> float:
        """Of a bearing's middle."""
        return (self.seat - self.bearing.width) / 2

    @property
    def gap(self) -> float:
        """To whatever stands beside the hub."""
        return round_up(2 + self.rope / 6)

    @property
    def pitch(self) -> float:
        """Of neighbours on one axle."""
        return max(self.width, self.rim_width + self.rope) + self.gap


@dataclass(frozen=True)
class Guard:
    """Rods close round a sheave's rim, that keep a slack rope in its groove."""

    sheave: Sheave
    bolt: Bolt  # whose thread their ends have
    angles: tuple[float, ...]  # degrees from straight down

    @property
    def rod(self) -> float:
        return self.bolt.washer

    @property
    def gap(self) -> float:
        """Less than a third of the rope's diameter."""
        return max(1.0, math.floor(self.sheave.rope / 4))

    @property
    def radius(self) -> float:
        return self.sheave.outer_diameter / 2 + self.gap + self.rod / 2

    @property
    def spots(self) -> list[Vec]:
        exact = ((Z * -self.radius).turned(X, math.radians(angle)) for angle in self.angles)
        return [Vec(0, round(spot.y * 2) / 2, round(spot.z * 2) / 2) for spot in exact]


@dataclass(frozen=True)
class Mount:
    """One sheave between two plates, or pairs of them. Of each side's, half overhang."""

    count: int = 1
    least_span: float = 0.0
    spacing: float = 0.0  # at least, between the two inner sheaves
    least_plate: float = 0.0

    def rack(self, sheave: Sheave, plate: float) -> Rack:
        """Neighbours leave room for a sheave above them to stand between their ropes."""
        pitch, beside = sheave.pitch, sheave.width / 2 + sheave.gap
        if self.count == 1:
            return Rack((0.0,), sheave.seat, max(self.least_span, 2 * beside), sheave.bearing.width)
        first, outside = max(pitch, self.spacing) / 2, self.count // 4
        side = [first + n * pitch for n in range(self.count // 2 - outside)]
        span = max(self.least_span, 2 * (side[-1] + beside))
        side += [span / 2 + float(plate) + beside + n * pitch for n in range(outside)]
        return Rack((*(-x for x in reversed(side)), *side), sheave.seat, span, sheave.bearing.width)


@dataclass(frozen=True)
class SheaveSet:
    sheave: Sheave
    axle: Axle
