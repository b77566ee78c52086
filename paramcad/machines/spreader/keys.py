"""The design files of a container spreader, and of its frame and its twistlock alone."""

import re
from collections.abc import Iterator
from typing import Any

from paramcad import units
from paramcad.catalog.containers import Container
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.linkage import LockGearmotor, Rod, RodEnd, Stepper
from paramcad.catalog.sections import HollowSection
from paramcad.components.rope.keys import RopeKeys
from paramcad.components.sheave.keys import SheaveKeys
from paramcad.config.common import STEELS, WELDABLE, Spec, duty, material
from paramcad.config.keys import Keys, Name, Pin, choice, flag, number, quantity, row, table, text
from paramcad.mechanics.keys import FactoredSafetyKeys, LoadKeys, throat, usual

SMALLEST_SCALE = 25
STRAY = 0.2  # of the container's centres: a pinned lock spacing further off is a slip
_TALLEST = {10: "1D", 20: "1CCC", 30: "1BBB", 40: "1AAA", 45: "1EEE"}  # which the wind finds most
_LENGTHS = {f"{feet}{unit}": code for feet, code in _TALLEST.items() for unit in (" ft", "'")}


def read_scale(found: object) -> str:
    match = re.fullmatch(r"(?:M?\s*1\s*[:/]\s*)?([0-9]+(?:[.,][0-9]{1,2})?)", str(found).strip())
    times = float(match[1].replace(",", ".")) if match else 0.0
    if not 1 <= times <= SMALLEST_SCALE:
        raise ValueError(f'write a scale from "1:1" to "1:{SMALLEST_SCALE}", such as "1:20"')
    return f"1:{times:g}"


def reduction_of(scale: str | None) -> float:
    """20 for "1:20"."""
    return float(scale.partition(":")[2]) if scale else 1.0


def _scale(title: str, **more: Any) -> Any:
    return text(title, read=read_scale, example='"1:20"', **more)


def _size(title: str, low: float = 1, high: float = 200) -> Any:
    return quantity(title, "mm", low, high)


class ServiceKeys(Keys):
    cycles: Pin = number("Lifts in a year; with the load ratio and speed, sets the duty", 1, 1e7)
    load_ratio: Pin = quantity("Mean load over the rated load", "percent", 1, 100, default=100)
    years: Pin = usual("Years of service", 1, 100, 20)
    lift_time: Pin = usual("Running time of the hoist in one lift, up and down", 1, 3600, 60, "s")


class SpreaderLoadKeys(LoadKeys):
    design_force: Pin = quantity(
        "Design force; replaces the combinations", "N", 0.1, 1e7, holds_load=True
    )
    uneven: Pin = quantity(
        "Share of the load in one half of the container",
        "percent",
        50,
        100,
        default=70,
        basis="the centre of gravity 10 % off the middle, as spreaders are rated; from memory",
        unconfirmed=True,
    )
    twist: Pin = usual(
        "Twist of the frame in every lift, over that on two locks", 1, 100, 10, "percent"
    )
    acceleration: Pin = usual("Acceleration of the crane's drives", 0.01, 5, 0.2, "m/s**2")
    deceleration: Pin = usual("Deceleration in an emergency stop", 0.01, 10, 0.25, "m/s**2")
    wind_pressure: Pin = usual("Wind pressure in service", 10, 5000, 250, "Pa")
    wind_shape: Pin = usual("Force coefficient of the container's side", 0.5, 3, 1.2)


class FittingKeys(Keys):
    scale: Name = _scale("Scale of a model's corner fittings, where they are oversize")
    strength: Pin = quantity("Yield strength of the corner fittings", "MPa", 5, 1500)
    depth: Pin = usual("Free depth under a fitting's top wall, at full size", 30, 100, 70, "mm")


class LockKeys(Keys):
    cycles: Pin = number("Lifts of the full load until the locks are replaced", 1, 1e10)
    head_length: Pin = _size("Length of the head")
    head_width: Pin = _size("Width of the head, over its flats")
    head_height: Pin = _size("Height of the head", 0.5)
    neck: Pin = _size("Diameter of the neck", 0.5)
    shank: Pin = _size("Diameter of the shank", 0.5)
    thread: Name = row("Thread that carries the load", Bolt)
    tail: Name = row("Thread of the tail, which holds the lever", Bolt)
    sway: Pin = _size("Float of the journal in its hole, each way", 0.05, 20)
    bush_pressure: Pin = usual("Greatest pressure on the bush's flange", 5, 400, 120, "MPa")
    seat_friction: Pin = usual("Friction in the greased spherical seat", 0.02, 1, 0.15)


class SpreaderLockKeys(LockKeys):
    spacing_length: Pin = _size("Lock centres, along the container", 50, 17000)
    spacing_width: Pin = _size("Lock centres, across the container", 50, 3000)
    material: Name = material("Material of the twistlocks", STEELS)
    sways: Pin = usual("Full sways of the load in one lift, there and back", 1, 20, 2)


class LoneLockKeys(LockKeys):
    load_factor: Pin = usual("Partial factor on the force", 1, 10, 1.5)
    lobe_factor: Pin = usual("Partial factor on the force, when one lobe bears alone", 1, 10, 1.1)
    tilt: Pin = usual("Angle through which its housing turns in each lift", 0.01, 5, 0.3, "deg")
    torque: Pin = quantity("Greatest torque on the lever", "N*m", 0.001, 1e4)
    grip: Pin = _size("From the shoulder to the washer", 3, 2000)


class DriveKeys(Keys):
    motor: Name = row("Motor that turns the locks", Stepper, LockGearmotor)
    drag: Pin = usual(
        "Share of the rated load that rubs while the locks turn", 0.1, 100, 2, "percent"
    )
    friction: Pin = usual("Friction under the head and the washer", 0.02, 1, 0.2)
    margin: Pin = usual("Motor's torque over that of friction", 1, 10, 1.5)
    lever: Pin = _size("Radius of the crank and the levers", 5, 600)
    lever_plate: Pin = _size("Thickness of the crank and the levers")
    rod: Name = row("Bar or tube of the rods", Rod)
    rod_end: Name = row("Rod end, and the screw that is its pin", RodEnd)
    link: Name = choice("Link in each rod that gives as the frame bends", "spring", "none")
    spring_wire: Pin = _size("Diameter of the wire of that link's spring", 0.1, 20)
    buckling_safety: Pin = usual("Safety factor against buckling of a jammed rod", 1, 50, 2)
    rod_stiffness: Pin = usual("Length of a rod over its sag", 50, 1e5, 250)
    stop: Pin = _size("Diameter of the stop pin")
    plate: Pin = _size("Thickness of the motor plate")
    rib_plate: Pin = _size("Thickness of its ribs, and of the cleats that hold them")
    hub_weld: Pin = throat("hub to crank")
    rod_weld: Pin = throat("plugs to a rod's tube")
    stop_weld: Pin = throat("stop pin to motor plate")
    rib_weld: Pin = throat("ribs of the motor plate")
    rib_bolt: Name = row("Bolt that holds each end of a rib", Bolt)
    material: Name = material("Material of the crank, levers and rods", WELDABLE, "S355J2")


class FrameKeys(Keys):
    section: Name = row("Section of the long beams", HollowSection)
    cross_beam: Name = row("Section of the cross beams", HollowSection)
    end_beam: Name = row("Section of the end beams", HollowSection)
    hanger_spacing: Pin = _size("Between the sheaves or lugs, along the frame", 10, 17000)
    stiffness: Pin = usual("Length of a beam over its deflection", 50, 1e6, 500)


class HousingKeys(Keys):
    side: Pin = _size("Thickness of a housing's side plates")
    wall: Pin = _size("Thickness of its front, back and bottom plates")
    top: Pin = _size("Thickness of its top plate")
    diaphragm: Pin = _size("Thickness of its diaphragms, behind the end beam's flanges")
    landing_pin: Pin = _size("Diameter of its landing pin, at full size", 10, 60)
    landing_factor: Pin = usual("Force of landing, over the spreader's weight", 1, 1000, 3)


class GuideKeys(Keys):
    force_ratio: Pin = usual("Side force on one guide, over the spreader's weight", 0.01, 100, 0.5)
    friction: Pin = usual("Friction between a guide and the container", 0.02, 1, 0.3)
    play: Pin = _size("Between a guide and the container", 0.05, 50)
    plate: Pin = _size("Thickness of the guide plates")
    weld: Pin = throat("guides to housing")


class HangerKeys(Keys):
    sheaves: Name = choice("Sheaves: 2 on the centre line, or 4 on the long beams", "2", "4")
    sheave_efficiency: Pin = usual("Efficiency of one sheave", 0.8, 0.999, 0.98)
    sling_angle: Pin = usual("Angle of the slings above the horizontal", 30, 85, 60, "deg")
    lug_hole: Pin = _size("Hole in a lug", 3)
    lug_plate: Pin = _size("Thickness of a lug")
    foot: Pin = _size("Length of a side plate's foot", 5, 3000)
    pad: Pin = _size("Thickness of the pad under a lug or a sheave")
    pad_length: Pin = _size("Length of that pad", 5, 3000)
    foot_weld: Pin = throat("lug or side plates to pad")
    pad_weld: Pin = throat("pad to beam")


class HangingRopeKeys(RopeKeys):
    length: Pin = quantity("Least hanging length; sets the hoisting class", "m", 0.1, 200)


class ScaledSpec(Spec):
    scale: Name = _scale("Scale of a working model", default="1:1")
    fitting: FittingKeys = table(FittingKeys)
    safety: FactoredSafetyKeys = table(FactoredSafetyKeys)

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        if self.fitting.scale and reduction_of(self.fitting.scale) > reduction_of(self.scale):
            yield f"fitting.scale: fittings may be oversize, but not below {self.value('scale')}"

    def _scaled(self, name: str) -> str:
        return f"{self.scale} model of a {name}" if reduction_of(self.scale) > 1 else name


class SpreaderSpec(ScaledSpec):
    label = "Container spreader"
    prefix = "SP"

    container: str = row(
        "Container, by its code or its length",
        Container,
        aliases=_LENGTHS,
        required=True,
        example='"40 ft"',
    )
    capacity: float = quantity(
        "Rated load", "kg", 0.1, 5e4, required=True, proven=(2, 32000), example='"30480 kg"'
    )
    suspension: Name = choice("What the spreader hangs by", "sheaves", "lugs", default="sheaves")
    duty: Name = duty(default="M5")
    speed: Pin = quantity("Hoisting speed", "m/min", 0.1, 200)
    outdoors: bool | None = flag("Works in the wind", default=False)
    full_load_life: Pin = quantity("Running time at full load", "h", 10, 1e6)
    service: ServiceKeys = table(ServiceKeys)
    loads: SpreaderLoadKeys = table(SpreaderLoadKeys)
    lock: SpreaderLockKeys = table(SpreaderLockKeys)
    drive: DriveKeys = table(DriveKeys)
    frame: FrameKeys = table(FrameKeys)
    housing: HousingKeys = table(HousingKeys)
    guide: GuideKeys = table(GuideKeys)
    hanger: HangerKeys = table(HangerKeys)
    rope: HangingRopeKeys = table(HangingRopeKeys)
    sheave: SheaveKeys = table(SheaveKeys)
    material: Name = material(
        "Material of the frame; S355J2, or EN AW-6060 T66 for a model", (*WELDABLE, "aluminium")
    )

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        yield from self.rope.conflicts()
        if self.service.load_ratio and not self.service.cycles:
            yield "service.cycles: a load ratio is given, so give the lifts in a year too"
        if self.suspension == "lugs":
            for key, _ in self.written():
                if key.startswith(("rope.", "sheave.", "hanger.sheave")):
                    yield f'{key}: a spreader on lugs has none; drop it, or hang it by "sheaves"'
        yield from self._spacings()

    def _spacings(self) -> Iterator[str]:
        box, times = self.open_catalog().find(Container, self.container), reduction_of(self.scale)
        length = box.centres_length / times
        for way, centres in (("length", length), ("width", box.centres_width / times)):
            pin = getattr(self.lock, f"spacing_{way}")
            if pin and abs(pin / centres - 1) > STRAY:
                yield (
                    f"lock.spacing_{way}: the fittings of this container stand "
                    f"{units.show(centres, 'mm')} apart; check container and scale"
                )
        length = self.lock.spacing_length or length
        if (self.frame.hanger_spacing or 0) > length * (1 + 1e-6):
            yield f"frame.hanger_spacing: write at most {units.show(length, 'mm', 7)}, the locks'"

    def headline(self) -> str:
        feet = self.open_catalog().find(Container, self.container).feet
        name = self._scaled(f"{feet} ft {self.label.lower()}")
        return f"{name}, {units.show(self.capacity, 'kg')}"


class FrameSpec(SpreaderSpec):
    label = "Spreader frame"
    prefix = "SF"


class TwistlockSpec(ScaledSpec):
    label = "Twistlock"
    prefix = "TL"

    force: float = quantity(
        "Greatest pull in a lift, with its dynamic part",
        "kN",
        1e-4,
        2000,
        required=True,
        proven=(0.02, 150),
        example='"120 kN"',
    )
    lock: LoneLockKeys = table(LoneLockKeys)
    material: Name = material("Material of the twistlock", STEELS)
