"""The design files of a rope hoist, and of its drum and its sheave alone."""

from collections.abc import Iterator

from paramcad import units
from paramcad.catalog.bearings import SphericalBearing
from paramcad.catalog.drives import Brake, DrumCoupling, Gearbox, Motor
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.ropes import Hook
from paramcad.catalog.sections import HollowSection
from paramcad.config.common import STEELS, WELDABLE, Spec, duty, material
from paramcad.config.keys import Keys, Name, Pin, count, number, quantity, row, table
from paramcad.config.mechanical import RopeKeys, SafetyKeys, SheaveKeys, throat, usual


class RopeEndsKeys(Keys):
    ropes: int | None = count("Rope ends on the drum", 1, 2, default=2, example="2")


class ReevingKeys(Keys):
    falls: int | None = count("Falls of rope that carry the load", 1, 8, example="4")
    ropes: int | None = count("Rope ends on the drum", 1, 2, example="2")
    sheave_efficiency: Pin = usual("Efficiency of one sheave", 0.8, 0.999, 0.98)
    sheave_spacing: Pin = quantity("Least distance between the inner lower sheaves", "mm", 10, 3000)
    headroom: Pin = quantity("From the drum's axis down to the block's, at the top", "mm", 100, 2e4)


class DrumKeys(Keys):
    pitch_diameter: Pin = quantity("Pitch diameter of the drum", "mm", 40, 4000)
    diameter_ratio: Pin = number("Least pitch diameter, in rope diameters", 8, 100)
    groove_radius: Pin = quantity("Groove radius", "mm", 1, 30)
    groove_pitch: Pin = quantity("Groove pitch", "mm", 3, 80)
    groove_depth: Pin = quantity("Groove depth", "mm", 0.5, 25)
    turns: Pin = number("Turns of each helix", 3, 400)
    spare_turns: Pin = usual("Least turns that stay on the drum", 3, 10, 3)
    wall: Pin = quantity("Wall under the groove", "mm", 2, 150)
    middle_length: Pin = quantity("Plain length between the helices", "mm", 10, 5000)
    end_length: Pin = quantity("Plain length at each end", "mm", 10, 2000)
    efficiency: Pin = usual("Efficiency of the drum", 0.8, 1, 0.96)
    stress_share: Pin = usual(
        "Limit of the shell's stress, over its yield strength", 0.1, 0.7, 0.31
    )
    buckling_safety: Pin = usual("Safety factor against buckling of the shell", 1, 20, 3)
    rope_friction: Pin = usual("Friction between rope and drum", 0.05, 0.2, 0.1)
    clamp_bolt: Name = row("Bolt of each rope clamp", Bolt)
    clamps: int | None = count("Clamps on each rope end", 1, 8)
    clamp_thickness: Pin = quantity("Thickness of a clamp over the rope", "mm", 1, 150)
    disc: Pin = quantity("Thickness of the end discs", "mm", 2, 150)
    shell_weld: Pin = throat("discs and hub to shell")
    shaft_weld: Pin = throat("stub shaft to discs")
    bearing: Name = row("Bearing of the stub shaft", SphericalBearing)
    shaft: Pin = quantity("Diameter of the stub shaft in the discs", "mm", 20, 600)
    bolt: Name = row("Bolts that hold the plummer block", Bolt)
    shaft_material: Name = material("Material of the stub shaft", WELDABLE, "S355J2")


class MotorKeys(Keys):
    size: Name = row("Motor size", Motor)
    power: Pin = quantity("Rated power of the motor", "kW", 0.05, 1000)
    speed: Pin = quantity("Rated speed of the motor", "rpm", 300, 3600)
    inertia: Pin = quantity("Inertia of the motor", "kg*m**2", 1e-5, 200)
    starting_ratio: Pin = number("Mean starting torque over rated torque", 1, 4)
    bolt: Name = row("Bolts that hold the motor", Bolt)


class GearboxKeys(Keys):
    size: Name = row("Gearbox size", Gearbox)
    ratio: Pin = number("Gearbox ratio", 2, 2000)
    torque: Pin = quantity("Rated output torque of the gearbox", "kN*m", 0.01, 2000)
    efficiency: Pin = usual("Efficiency of the gearbox", 0.4, 1, 0.95)
    keys: int | None = count("Keys on the output shaft", 1, 2)
    key_pressure: Pin = usual("Greatest pressure on a key's flank", 20, 400, 200, "MPa")
    bolt: Name = row("Bolts that hold the gearbox", Bolt)


class DriveKeys(Keys):
    start_time: Pin = quantity("Time to reach full speed", "s", 0.05, 30)
    acceleration: Pin = usual("Acceleration of the load", 0.01, 2, 0.2, "m/s**2")


class HoistDriveKeys(DriveKeys):
    speed_tolerance: Pin = quantity("Greatest error of the speed", "percent", 0.1, 50, default=6)


class BrakeKeys(Keys):
    size: Name = row("Brake size", Brake)
    torque: Pin = quantity("Torque of the brake", "N*m", 1, 1e5)
    safety_factor: Pin = usual("Brake torque over holding torque", 1, 5, 1.75)
    bolt: Name = row("Bolts that hold the brake", Bolt)
    stopping_time: Pin = usual("Time to stop the lowered load", 0.1, 10, 1, "s")


class BlockKeys(Keys):
    hook: Name = row("Hook size", Hook)
    crosshead: Pin = quantity("Height of the crosshead", "mm", 5, 600)
    trunnion: Pin = quantity("Diameter of the crosshead's trunnions", "mm", 5, 400)
    crosshead_material: Name = material("Material of the crosshead", STEELS, "42CrMo4")


class AnchorKeys(Keys):
    pin: Pin = quantity("Diameter of the rope anchor's pin", "mm", 5, 200)
    plate: Pin = quantity("Thickness of the rope anchor's plates", "mm", 1, 200)
    pin_material: Name = material("Material of the pin", STEELS, "42CrMo4")
    clearance: Pin = quantity("From the anchor's pin to the cross beam, at least", "mm", 10, 1000)


class CouplingKeys(Keys):
    size: Name = row("Drum coupling that the hub is drilled for", DrumCoupling)


class FrameKeys(Keys):
    long_beam: Name = row("Section of the long beams", HollowSection)
    cross_beam: Name = row("Section of the beams over the fixed sheaves", HollowSection)
    gearbox_bearer: Name = row("Section of the gearbox's bearers", HollowSection)
    bearing_bearer: Name = row("Section of the plummer block's bearer", HollowSection)
    motor_bearer: Name = row("Section of the bearers of motor and brake", HollowSection)
    stiffness: Pin = usual("Span over the greatest deflection", 100, 10000, 1000)
    gearbox_weld: Pin = throat("gearbox's bearers to long beams")
    bearing_weld: Pin = throat("plummer block's bearer to long beams")
    motor_weld: Pin = throat("bearers of motor and brake to long beams")
    gearbox_pad_weld: Pin = throat("gearbox's pads to bearers")
    bearing_pad_weld: Pin = throat("plummer block's pad to bearer")
    motor_pad_weld: Pin = throat("pads of motor and brake to bearers")
    hanger_weld: Pin = throat("anchor or compensator plates to long beam")
    sheave_weld: Pin = throat("fixed sheave's plates to cross beam")


class WinchSpec(Spec):
    """What every machine with a rope, a drum and a drive on a frame takes."""

    hoisted_mass: Pin = quantity("All that hangs in the ropes", "kg", 1, 1e6)
    hoisting_factor: Pin = number("Dynamic factor on the hoisted weight", 1, 3)
    full_load_life: Pin = quantity("Running time at full load", "h", 10, 1e6)
    service_factor: Pin = number("Service factor of gearbox and couplings", 1, 4)
    reeving: ReevingKeys = table(ReevingKeys)
    rope: RopeKeys = table(RopeKeys)
    sheave: SheaveKeys = table(SheaveKeys)
    anchor: AnchorKeys = table(AnchorKeys)
    drum: DrumKeys = table(DrumKeys)
    drive: DriveKeys = table(DriveKeys)
    motor: MotorKeys = table(MotorKeys)
    gearbox: GearboxKeys = table(GearboxKeys)
    brake: BrakeKeys = table(BrakeKeys)
    frame: FrameKeys = table(FrameKeys)
    safety: SafetyKeys = table(SafetyKeys)

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        yield from self.rope.conflicts()
        falls, ropes = self.reeving.falls, self.reeving.ropes
        if falls and not any(
            falls / ends in (1, 2, 3, 4) for ends in ([ropes] if ropes else (1, 2))
        ):
            yield f"reeving.falls: {falls} does not give each rope end one to four falls"


class HoistSpec(WinchSpec):
    label = "Rope hoist"
    prefix = "RH"

    capacity: float = quantity("Rated load", "t", 0.01, 500, required=True, example='"16 t"')
    lift: float = quantity("Height of lift", "m", 0.5, 200, required=True, example='"12 m"')
    speed: float = quantity("Hook speed", "m/min", 0.1, 300, required=True, example='"10 m/min"')
    duty: str = duty(required=True)
    drive: HoistDriveKeys = table(HoistDriveKeys)
    compensator: SheaveKeys = table(SheaveKeys)
    block: BlockKeys = table(BlockKeys)

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        if self.hoisted_mass and self.hoisted_mass < self.capacity:
            yield "hoisted_mass: it includes the rated load, so it cannot be less than capacity"

    def headline(self) -> str:
        return f"{units.show(self.capacity, 't')} rope hoist"


class LoadedRopeKeys(RopeKeys):
    force: float = quantity("Force in the rope", "kN", 0.01, 2000, required=True, example='"40 kN"')
    speed: Pin = usual("Speed of the rope", 0.1, 600, 20, "m/min")


class RopePartSpec(Spec):
    duty: str = duty(required=True)
    rope: LoadedRopeKeys = table(LoadedRopeKeys)
    hoisting_factor: Pin = number("Dynamic factor on the rope's force", 1, 3)
    full_load_life: Pin = quantity("Running time at full load", "h", 10, 1e6)
    safety: SafetyKeys = table(SafetyKeys)

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        yield from self.rope.conflicts()


class DrumSpec(RopePartSpec):
    label = "Rope drum"
    prefix = "RD"

    wound_length: float = quantity(
        "Length that each rope end winds on", "m", 0.5, 1000, required=True, example='"24 m"'
    )
    reeving: RopeEndsKeys = table(RopeEndsKeys)
    coupling: CouplingKeys = table(CouplingKeys)
    service_factor: Pin = number("Service factor of the coupling", 1, 4)
    drum: DrumKeys = table(DrumKeys)


class SheaveSpec(RopePartSpec):
    label = "Sheave"
    prefix = "SH"

    sheave: SheaveKeys = table(SheaveKeys)
