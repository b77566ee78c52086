"""The force on a load that is held fast at the foot of the lift, by the time the drive stands.

The limiter trips, the drive runs on until it is switched off, and the ropes then take all the
energy that moves. Neither the brake nor the frame's give is counted.
"""

from dataclasses import dataclass

from paramcad import units
from paramcad.components.rope.geometry import Rope
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import G, constant, sqrt

TRIPS = 1.1  # rated loads
DENSITY = constant("rho", 7850, "kg/m**3")


def reeving_stiffness(sheet: Sheet, rope: Rope, force: float, lift: float) -> float:
    """By how many working forces the rope's force rises, for each length that is hoisted."""
    mass, basis = rope.mass_per_length, "the mass factor of its type, times d²"
    if sheet.record:
        each = units.show(float(mass) * (10 / float(rope.diameter)) ** 2, "kg/m")
        basis += f": {each} for a rope of 10 mm"
    mass = sheet.state("rope.line_mass", "m_l", "Mass of the rope", mass, unit="kg/m", basis=basis)
    formula = sheet.given("reeving.rope_modulus", "E_r") * mass / (DENSITY * lift * force)
    title = "Stiffness of the falls at their longest, over the load"
    return sheet.let(
        "reeving.stiffness", "k_r", title, formula, unit="1/m", basis="ρ is steel's density"
    )


@dataclass(frozen=True)
class Limiter:
    time: float  # from the overload until the motor is off
    limit: float  # of the force, in rated loads
    rising: float  # of the force while the drive runs on, per speed
    stored: float  # of its square from the moving masses, per square of the speed

    def force(self, speed: float) -> float:
        """In rated loads, where the ropes are tightened at this speed."""
        return sqrt((TRIPS + self.rising * speed) ** 2 + self.stored * speed**2)

    @property
    def speed(self) -> float:
        """The greatest that keeps the force within its limit."""
        steep, lead = self.rising**2 + self.stored, TRIPS * self.rising
        return (sqrt(lead**2 + steep * (self.limit**2 - TRIPS**2)) - lead) / steep


def size_limiter(sheet: Sheet, *, stiffness: float, moving: float) -> Limiter:
    """`moving` is the mass that has the drive's energy at the load's speed, over the load's."""
    time = sheet.given("drive.limiter_time", "t_L")
    title = "Rise of the force until the motor is off, per speed"
    rising = sheet.let("drive.run_on", "a_L", title, stiffness * time, unit="s/m")
    title = "Rise of its square from the moving masses, per square of the speed"
    stored = sheet.let("drive.stored", "b_L", title, stiffness * moving / G, unit="s**2/m**2")
    return Limiter(time, sheet.given("drive.force_limit", "phi_L"), rising, stored)
