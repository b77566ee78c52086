"""Keys of the machine elements that several kinds share."""

from collections.abc import Iterator
from typing import Any

from paramcad.catalog.bearings import BallBearing, RollerBearing, SphericalBearing
from paramcad.catalog.ropes import RopeType
from paramcad.config.common import STEELS, material
from paramcad.config.keys import Keys, Name, Pin, number, quantity, row

RECALLED = "common practice, from memory"


def usual(title: str, low: float, high: float, default: float, unit: str = "") -> Any:
    """A figure that no source at hand confirms."""
    return quantity(title, unit, low, high, default=default, basis=RECALLED, unconfirmed=True)


def throat(title: str) -> Any:
    return quantity(f"Weld throat, {title}", "mm", 1, 40)


class SafetyKeys(Keys):
    static: Pin = number(
        "Safety factor against yield", 1, 10, default=1.5, basis=RECALLED, unconfirmed=True
    )
    endurance: Pin = number(
        "Safety factor on a machined part's endurance limit",
        1,
        10,
        default=1.5,
        basis=RECALLED,
        unconfirmed=True,
    )
    fatigue: Pin = number(
        "Partial factor on a weld's fatigue strength",
        1,
        5,
        default=1.25,
        basis="EN 13001, hazard to persons, from memory",
        unconfirmed=True,
    )
    bearing: Pin = number(
        "Least static safety of a rolling bearing",
        0.5,
        10,
        default=1.5,
        basis=RECALLED,
        unconfirmed=True,
    )
    bolt_slip: Pin = number(
        "Friction in a bolted joint", 0.05, 0.6, default=0.2, basis=RECALLED, unconfirmed=True
    )


class RopeKeys(Keys):
    type: Name = row("Rope construction and grade", RopeType)
    diameter: Pin = quantity("Rope diameter", "mm", 3, 40)
    breaking_force: Pin = quantity("Least breaking force of the rope", "kN", 0.5, 5000)
    safety_factor: Pin = number("Rope factor", 2, 30)
    fleet_angle: Pin = quantity(
        "Greatest fleet angle",
        "deg",
        0.5,
        6,
        default=4,
        basis="DIN 15020-1, as DIN 15061-1 cites it",
    )

    def conflicts(self) -> Iterator[str]:
        if self.breaking_force and not self.diameter:
            yield "rope.diameter: a breaking force is given, so give the diameter of that rope too"


class SheaveKeys(Keys):
    pitch_diameter: Pin = quantity("Pitch diameter of the sheave", "mm", 20, 4000)
    diameter_ratio: Pin = number("Least pitch diameter, in rope diameters", 8, 100)
    bearing: Name = row("Bearing, two in each sheave", BallBearing, RollerBearing, SphericalBearing)
    web: Pin = quantity("Web thickness", "mm", 1, 200)
    plate: Pin = quantity("Thickness of the side plates", "mm", 1, 200)
    axle_material: Name = material("Material of the axle", STEELS, "42CrMo4")
    material: Name = material("Material of the sheave", STEELS, "C45")
