"""What a goods lift is bought with."""

from dataclasses import dataclass

from paramcad.catalog.table import Row


@dataclass(frozen=True)
class GuideWheel(Row):
    table = "guide_wheels"
    diameter: float
    width: float
    radial: float
    axial: float
    plate: float  # the side of its square flange
    bolt: str
    mass: float
    price: float


@dataclass(frozen=True)
class Buffer(Row):
    table = "buffers"
    diameter: float
    height: float
    stroke: float
    force: float  # at the full stroke
    mass: float
    price: float

    @property
    def footprint(self) -> float:
        return self.diameter


@dataclass(frozen=True)
class RubberBuffer(Buffer):
    table = "rubber_buffers"
    maker: str
    energy: float
    plate: float  # the side of its square base
    plate_thickness: float
    hole_pitch: float
    bolt: str

    @property
    def footprint(self) -> float:
        return self.plate


BUFFERS = RubberBuffer, Buffer


@dataclass(frozen=True)
class LimitSwitch(Row):
    table = "limit_switches"
    width: float
    height: float
    mass: float
    price: float


@dataclass(frozen=True)
class AirCylinder(Row):
    table = "air_cylinders"
    bore: float
    side: float
    body: float  # its length without the stroke
    rod: float
    hole_pitch: float
    bolt: str
    mass: float
    price: float


@dataclass(frozen=True)
class WheelSpeed(Row):
    table = "wheel_speeds"
    speed: float
    factor: float


@dataclass(frozen=True)
class WheelDuty(Row):
    table = "wheel_duties"
    factor: float


@dataclass(frozen=True)
class StopBar(Row):
    """Solid, in an angle's place: it needs no further section from the stockist."""

    table = "stop_bars"
    leg: float
    thickness: float
