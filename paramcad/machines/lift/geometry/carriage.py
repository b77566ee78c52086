"""The carriage. It runs along Y with the coil's axis along X; heights are above its rails."""

import math
from dataclasses import dataclass, field

from paramcad.catalog.bearings import PlummerBlock, SphericalBearing
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import StopBar
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import Angle, ISection
from paramcad.mechanics.series import round_up
from paramcad.model.outline import rectangle
from paramcad.model.place import Vec, X, Y, Z, at
from paramcad.model.welds import Bead, Seam, torch_gap

SLOPE = math.radians(30)  # of the saddle's plates
PLAY = 30.0  # mm, between the coil and each stop, at least
GAP = 10.0  # mm, between neighbours that must not touch
TREAD_SPARE = 20.0  # mm, that a wheel is wider than its rail


@dataclass(frozen=True)
class Coil:
    mass: float
    diameter: float
    bore: float
    width: float
    offset: float  # from the middle, along the rails and across them


@dataclass(frozen=True, kw_only=True)
class Saddle:
    """Ribs tie the two plates together. Heights are above the cross beams."""

    coil: Coil
    plate: float
    breadth: float  # of a plate, along its slope
    ribs: int
    rib: float
    waist: float  # the ribs' height under the coil
    least: float = field(default=0.0, compare=False)  # diameter of a coil

    @property
    def centre(self) -> float:
        """Of the coil."""
        radius = self.coil.diameter / 2
        lowest = (radius + self.plate) * math.cos(SLOPE) + self.breadth / 2 * math.sin(SLOPE)
        return round_up(self.waist + max(radius + GAP, lowest))

    @property
    def beams(self) -> float:
        """y of the cross beams: where a plate's force meets the waist's middle, so no rib bends."""
        return round((self.centre - self.waist / 2) * math.tan(SLOPE))

    @property
    def pitch(self) -> float:
        return (self.coil.width - self.rib) / (self.ribs - 1)

    @property
    def rib_faces(self) -> list[float]:
        """x of each rib's face towards -X."""
        return [n * self.pitch - self.coil.width / 2 for n in range(self.ribs)]

    @property
    def normal(self) -> Vec:
        """Of the plate at +Y, towards the coil."""
        return Z.turned(X, SLOPE)

    @property
    def edges(self) -> tuple[Vec, Vec]:
        """The lower and the upper one of that plate's underside."""
        middle = Z * self.centre - self.normal * (self.coil.diameter / 2 + self.plate)
        half = Y.turned(X, SLOPE) * (self.breadth / 2)
        return middle - half, middle + half

    def rib_corners(self, cross: ISection) -> list[tuple[float, float]]:
        """y and z of its half at +Y, from its foot on the cross beam."""
        low, high = self.edges
        end = max(self.beams + cross.width / 2, round_up(high.y))
        neck = max(1.0, low.y - (low.z - self.waist) / math.tan(SLOPE))
        return [(end, 0), (end, self.waist), (high.y, high.z), (neck, self.waist)]

    @property
    def plate_seam(self) -> Seam:
        """Of a rib whose face is at x = 0."""
        return Seam.pair(*self.edges, X * self.rib)


def wheel_flange(diameter: float) -> float:
    """Its thickness and its height, on the inner side of the wheel."""
    return round_up(diameter / 20, 5)


@dataclass(frozen=True, kw_only=True)
class Wheelset:
    diameter: float
    rail: float  # its width
    bearing: SphericalBearing
    housing: PlummerBlock
    bolt: Bolt
    pad: float  # the plate that a housing is bolted to
    side: ISection  # the beam that it is under
    material: Material  # of the axle
    rim: Material

    @property
    def tread(self) -> float:
        return self.rail + TREAD_SPARE

    @property
    def overhang(self) -> float:
        """From a bearing's middle to its wheel's."""
        beside = max(self.side.width, self.housing.width + GAP) / 2 + GAP
        return round_up(beside + wheel_flange(self.diameter) + self.tread / 2)

    @property
    def drop(self) -> float:
        """From the side beam's underside to the axle."""
        return self.pad + self.housing.height

    @property
    def pad_size(self) -> tuple[float, float]:
        return self.housing.width + 6, self.housing.hole_span + 4 * self.bolt.diameter

    @property
    def pad_seam(self) -> Seam:
        """From the pad's underside. It follows the flange's edges where the pad is wider."""
        width, length = self.pad_size
        return Seam.around(rectangle(min(width, self.side.width), length), at(z=self.pad))


@dataclass(frozen=True, kw_only=True)
class Carriage:
    saddle: Saddle
    cross: ISection
    stop: Angle | StopBar
    span: float  # between the side beams
    axles: float  # y
    wheels: Wheelset
    stiffener: float  # in the side beams, at each cross beam and over each bearing
    material: Material

    @property
    def coil(self) -> Coil:
        return self.saddle.coil

    @property
    def side(self) -> ISection:
        return self.wheels.side

    @property
    def gauge(self) -> float:
        return self.span + 2 * self.wheels.overhang

    @property
    def pads(self) -> list[Vec]:
        """The middles of their undersides."""
        z = self.wheels.diameter / 2 + self.wheels.housing.height
        return [Vec(x * self.span / 2, y * self.axles, z) for x in (1, -1) for y in (1, -1)]

    @property
    def beams(self) -> float:
        """The height of the beams' middles."""
        return self.pads[0].z + self.wheels.pad + self.side.height / 2

    @property
    def deck(self) -> float:
        """The height of the cross beams' tops."""
        return self.beams + self.cross.height / 2

    @property
    def coil_centre(self) -> float:
        return self.deck + self.saddle.centre

    @property
    def half_length(self) -> float:
        beyond = max(self.wheels.pad_size[1] / 2 + GAP, self.wheels.diameter / 2)
        return round_up(self.axles + beyond, 10)

    @property
    def heel(self) -> Vec:
        """Of the stop at +X, at its middle."""
        return Vec((self.span - self.side.width) / 2 + GAP, 0, self.beams + self.side.height / 2)

    @property
    def stop_length(self) -> float:
        return stop_length(self.saddle)

    @property
    def stop_seam(self) -> Seam:
        half, toe = Y * (self.stop_length / 2), X * stop_base(self.stop, self.side)
        return Seam.pair(self.heel - half, self.heel + half, toe)


@dataclass(frozen=True, kw_only=True)
class CarriageWelds:
    ribs: Bead
    cross_beams: Bead
    stops: Bead
    pads: Bead
    stiffeners: Bead


def web_room(side: ISection) -> float:
    """The tallest cross beam whose flanges a torch reaches, under those of this side beam."""
    gap = torch_gap(side.width / 2)
    return min(side.flat_web, side.height - 2 * (side.flange + gap))


def stop_length(saddle: Saddle) -> float:
    """It reaches over both cross beams."""
    return 2 * round_up(saddle.beams + 3 * GAP, 5)


def stiffener_corners(side: ISection) -> list[Vec]:
    """In x and z about the beam's middle: at the flange's tip, then clear of the root radius."""
    web, flange, snipe = side.web / 2, side.height / 2 - side.flange, side.root_radius + 2
    return [
        Vec(math.floor(side.width / 2 - 2), 0, flange),
        Vec(web + snipe, 0, flange),
        Vec(web, 0, flange - snipe),
    ]


def stop_base(stop: Angle | StopBar, side: ISection) -> float:
    """Between its two seams."""
    return min(stop.leg, side.width - GAP)


def rib_seam(saddle: Saddle, cross: ISection) -> Seam:
    """Of a rib whose face is at x = 0, on the cross beam at +Y."""
    near, far = (Y * (saddle.beams + side * cross.width / 2) for side in (-1, 1))
    return Seam.pair(near, far, X * saddle.rib)


def clear_web(section: ISection) -> float:
    """The height over which the seam round its end follows the web."""
    return section.height - 2 * section.flange
