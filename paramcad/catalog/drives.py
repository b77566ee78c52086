"""Motors, gearboxes, brakes and couplings."""

from dataclasses import dataclass

from paramcad.catalog.table import Row


@dataclass(frozen=True)
class Motor(Row):
    table = "motors"
    power: float
    speed: float
    frame: str
    shaft: float
    inertia: float
    starting_ratio: float
    mass: float
    price: float


@dataclass(frozen=True)
class MotorFrame(Row):
    table = "motor_frames"
    height: float
    hole_span: float  # across the shaft
    hole_pitch: float  # along the shaft
    hole_offset: float  # from the shaft's shoulder to the first holes
    hole: float
    shaft_length: float
    body: float
    box_reach: float
    length: float


@dataclass(frozen=True)
class Gearbox(Row):
    table = "gearboxes"
    torque: float
    radial: float
    shaft: float
    shaft_length: float
    height: float
    body: float
    hole_span: float
    hole_pitch: float
    mass: float
    price: float


@dataclass(frozen=True)
class DrumCoupling(Row):
    table = "drum_couplings"
    bore: float
    length: float
    torque: float
    radial: float
    body: float
    flange: float
    flange_thickness: float
    bolt_circle: float
    bolt: str
    bolts: int
    mass: float
    price: float


@dataclass(frozen=True)
class Brake(Row):
    table = "brakes"
    drum: float
    width: float
    torque: float
    coupling_torque: float
    greatest_bore: float
    inertia: float
    height: float
    hole_span: float
    coupling_mass: float
    coupling_price: float
    mass: float
    price: float
