"""Wire ropes, their grooves, hooks, and what a mechanism group asks of them."""

from dataclasses import dataclass

from paramcad.catalog.table import Row


@dataclass(frozen=True)
class MechanismGroup(Row):
    table = "mechanism_groups"
    rope_factor: float
    drum_ratio: float
    sheave_ratio: float
    compensator_ratio: float
    full_load_life: float
    service_factor: float


@dataclass(frozen=True)
class RopeType(Row):
    table = "rope_types"
    force_factor: float
    grade: float
    mass_factor: float
    least_diameter: float
    greatest_diameter: float
    price: float
    modulus: float


@dataclass(frozen=True)
class SheaveGroove(Row):
    table = "sheave_grooves"
    rope: float
    radius: float
    depth: float
    opening: float
    rim: float


@dataclass(frozen=True)
class DrumGroove(Row):
    table = "drum_grooves"
    rope: float
    radius: float
    pitch: float
    depth: float


@dataclass(frozen=True)
class Hook(Row):
    table = "hooks"
    seat: float
    depth: float
    width: float
    shank: float
    thread: float
    yield_strength: float
    tensile: float
    bearing_outer: float
    bearing_height: float
    bearing_static: float
    mass: float
    price: float
    bearing_mass: float
    bearing_price: float
