"""The design files of a jib crane, and of its bracket alone."""

import math
from collections.abc import Iterator

from paramcad import units
from paramcad.catalog.bearings import RollerBearing, SphericalBearing
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.jib import BrakeMotor, FlangeUnit, RollerChain, SlewingGearbox
from paramcad.catalog.lift import RubberBuffer
from paramcad.catalog.sections import AmericanSection, Angle, HollowSection, ISection
from paramcad.components.runway.keys import ChainHoistKeys, RunwayLoadKeys, series, size
from paramcad.config.common import WELDABLE, Spec, duty, material
from paramcad.config.keys import Keys, Name, Pin, choice, count, flag, number, quantity, row, table
from paramcad.mechanics.keys import FactoredSafetyKeys, throat, usual

MOUNTINGS = ("steel_column", "column_clamp", "weld_plate", "through_wall")


class JibSafetyKeys(FactoredSafetyKeys):
    bearing: Pin = usual("Least static safety of a rolling bearing", 0.5, 10, 2)


class JibKeys(Keys):
    section: Name = row("Section of the jib", ISection, AmericanSection)
    series: Name = series()
    overhang: Pin = size("Length of the jib beyond the outreach", 20, 2000)
    stiffness: Pin = number(
        "Outreach over the deflection of the whole crane", 50, 5000, default=250
    )
    root_share: Pin = usual("Critical moment, over that with a rigid root", 0.1, 1, 0.8)
    joint: Name = choice("Weld of the jib to the upright", "fillet", "butt")
    weld: Pin = throat("jib to upright")
    stop: Name = row("Angle of the end stops", Angle)
    stop_bolt: Name = row("Bolts of the end stops", Bolt)


class TieKeys(Keys):
    section: Name = row("Section of the tie", HollowSection)
    reach: Pin = size("From the slewing axis to the tie's foot", 300, 30000)
    foot_weld: Pin = throat("the tie's gusset to the jib, on each side")
    pin: Pin = size("Diameter of the pin at its foot", 10, 300)
    gusset: Pin = size("Thickness of the gusset on the jib")
    cheek: Pin = size("Thickness of the fork's cheeks")
    end_plate: Pin = size("Thickness of the plate between tube and fork")


class BracketKeys(Keys):
    bearing_spacing: Pin = size("Between the two bearings", 300, 10000)
    jib_height: Pin = size("From the lower bearing to the jib's axis", 50, 10000)
    depth: Pin = size("Depth of the upright, along the jib", 50, 2000)
    web: Pin = size("Thickness of the upright's webs")
    flange: Pin = size("Thickness of the upright's flanges")
    stiffener: Pin = size("Thickness of the stiffeners")
    end_plate: Pin = size("Thickness of the plates that hold the pins")
    stiffness_share: Pin = usual(
        "Share of the allowed deflection that the upright may cause", 0.05, 1, 0.3
    )
    bearings: Name = choice("Kind of bearings", "flange_units", "rollers")
    upper_bearing: Name = row("Upper bearing", FlangeUnit, SphericalBearing, RollerBearing)
    lower_bearing: Name = row("Lower bearing", FlangeUnit, SphericalBearing)
    pin: Pin = size("Diameter of the pins in their plates", 20, 500)
    pin_material: Name = material("Material of the pins", WELDABLE, "S355J2")
    pin_weld: Pin = throat("pins to end plates")
    seam_weld: Pin = throat("webs to flanges")
    stiffener_weld: Pin = throat("stiffeners and end plates to webs")


class WallKeys(Keys):
    thickness: Pin = size("Of the column's flange, the wall, or the column to be clamped", 3, 2000)
    column_width: Pin = size(
        "Width of the column; 300 mm if left out, or 400 for a clamp", 50, 2000
    )
    standoff: Pin = size("From the wall plates to the slewing axis", 50, 3000)
    bolt: Name = row("Bolts or rods that hold the wall plates", Bolt)
    bolt_span: Pin = size("Between the bolts, along the wall", 80, 3000)
    plate: Pin = size("Thickness of the wall plates")
    shelf: Pin = size("Thickness of the plates that hold the bearings")
    rib: Pin = size("Thickness of the lower bracket's ribs")
    shelf_weld: Pin = throat("shelves to wall plates")
    rib_weld: Pin = throat("ribs to wall plate and shelf")
    housing_weld: Pin = throat("housings to shelves")
    prying: Pin = usual("Factor on a bolt's tension, for prying", 1, 3, 1.3)


class StopKeys(Keys):
    speed: Pin = quantity("Speed at full outreach as the jib meets a stop", "m/min", 1, 100)
    side_force: Pin = quantity("Side force at the hook that this may cause", "N", 0, 1e6)
    push: Pin = quantity("Force on a buffer that the bearings are sized for", "kN", 0, 1e4)
    buffer: Name = row("Buffer", RubberBuffer)
    radius: Pin = size("From the slewing axis to the buffers", 50, 3000)
    collar_plate: Pin = size("Thickness of the upright's collar and its strikers")
    holder_plate: Pin = size("Thickness of the buffers' holder and seats")
    collar_weld: Pin = throat("collar to upright and strikers")
    holder_weld: Pin = throat("holder to wall plate and seats")


class SlewingKeys(Keys):
    tip_speed: Pin = quantity("Speed of the hook; the trolley's if left out", "m/min", 1, 100)
    ramp: Pin = quantity("Time to start or stop slewing", "s", 0.2, 30)
    friction: Pin = usual("Friction of the bearings, with their seals", 0.001, 0.3, 0.01)
    tilt: Pin = usual("Slope of the slewing axis", 0, 5, 0.2, "percent")
    push: Pin = usual("Greatest push at the hook, by hand", 10, 2000, 300, "N")
    chain: Name = row("Roller chain", RollerChain)
    hub: Pin = quantity("Length of the chain wheel's hub", "mm", 10, 800)
    chain_safety: Pin = usual("Breaking force of the chain, over its design force", 1, 20, 3)
    gearbox: Name = row("Slewing gearbox", SlewingGearbox)
    motor: Name = row("Slewing motor", BrakeMotor)
    ratio: Pin = number("Ratio of the gearbox", 2, 10000)
    teeth: int | None = count("Teeth of the wheel on the pin", 17, 200)
    efficiency: Pin = usual("Efficiency of gearbox and chain", 0.2, 1, 0.8)
    bolt: Name = row("Screws that hold the gearmotor", Bolt)
    stool_plate: Pin = size("Thickness of the plates of the gearmotor's stool")
    stool_weld: Pin = throat("gearmotor's stool")


class PillarKeys(Keys):
    width: Pin = size("Side of the square pillar", 150, 3000)
    wall: Pin = size("Thickness of its walls, and of the ribs at its foot", 3, 60)
    pad: Pin = size("Thickness of the pads that the brackets are screwed to")
    diaphragm: Pin = size("Thickness of its diaphragms and its cap")
    stiffness_share: Pin = usual(
        "Share of the allowed deflection that is kept for it", 0.1, 0.9, 0.4
    )
    seam_weld: Pin = throat("the pillar's corners")
    pad_weld: Pin = throat("the pillar's walls to pads and diaphragms")
    diaphragm_weld: Pin = throat("diaphragms to pads")


class BaseKeys(Keys):
    anchor: Name = row("Anchor rods", Bolt)
    anchors: int | None = count("Number of anchors, in fours", 8, 48)
    plate: Pin = size("Thickness of the base plate", 5, 200)
    weld: Pin = throat("walls and ribs at the base")


class FootingKeys(Keys):
    side: Pin = size("Side of the square footing", 300, 20000)
    depth: Pin = size("Depth of the footing", 200, 6000)
    embedment: Pin = size("Depth of the anchors' plates in the concrete", 50, 5000)
    head: Pin = size("Thickness of those plates")
    concrete: Pin = usual("Cylinder strength of concrete and grout", 8, 90, 25, "MPa")
    ground: Pin = usual("Pressure that the ground bears", 10, 5000, 150, "kPa")
    safety: Pin = usual("Safety against overturning", 1, 5, 1.5)
    kern: Pin = usual("Its side, over the eccentricity at rest; 8.5 leaves no gap", 3, 20, 8.5)


class BracketSpec(Spec):
    label = "Jib bracket"
    prefix = "JB"

    capacity: float = quantity(
        "Rated load", "kg", 10, 5e4, required=True, example='"800 kg"', proven=(125, 5000)
    )
    outreach: float = quantity(
        "From the slewing axis to the hook",
        "m",
        1,
        30,
        required=True,
        example='"3.5 m"',
        proven=(2, 10),
    )
    lift: Pin = quantity("Height of lift", "m", 0.5, 100, default=5)
    style: Name = choice("Style of the jib", "cantilever", "braced")
    slewing: Name = choice("How the jib is slewed", "manual", "powered", default="manual")
    mounting: Name = choice("What the crane is fixed to", *MOUNTINGS, default="steel_column")
    height: Pin = quantity("From the floor to the jib's underside", "m", 1, 50)
    slewing_angle: Pin = quantity(
        "How far the jib turns, with its buffers pressed in", "deg", 10, 180, default=180
    )
    outdoors: bool | None = flag("It works in the wind", default=False)
    duty: Name = duty(default="M5")
    material: Name = material("Steel of the welded parts", WELDABLE)
    hoist: ChainHoistKeys = table(ChainHoistKeys)
    loads: RunwayLoadKeys = table(RunwayLoadKeys)
    jib: JibKeys = table(JibKeys)
    tie: TieKeys = table(TieKeys)
    bracket: BracketKeys = table(BracketKeys)
    wall: WallKeys = table(WallKeys)
    stops: StopKeys = table(StopKeys)
    drive: SlewingKeys = table(SlewingKeys)
    safety: JibSafetyKeys = table(JibSafetyKeys)

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        if self.style == "cantilever":
            for key, _ in self.tie.written("tie."):
                yield f'{key}: a cantilever has no tie; drop it, or write style = "braced"'
        if self.slewing != "powered":
            for key, _ in self.drive.written("drive."):
                if key not in ("drive.friction", "drive.tilt", "drive.push"):
                    yield f'{key}: a crane slewed by hand has no drive; write slewing = "powered"'
        if self.tie.reach and not 0.3 <= self.tie.reach / self.outreach <= 1:
            yield "tie.reach: write from 0.3 to 1 times the outreach"
        if self.mounting != "pillar" and (self.slewing_angle or 0) > math.pi + 1e-9:
            yield "slewing_angle: on a wall or a column, write 180 deg at most"
        yield from self._bearings()

    def _bearings(self) -> Iterator[str]:
        units_ = {row.name for row in self.open_catalog().every(FlangeUnit)}
        named = (self.bracket.upper_bearing, self.bracket.lower_bearing)
        kinds = {"flange_units" if name in units_ else "rollers" for name in named if name}
        if len(kinds | {self.bracket.bearings} - {None}) > 1:
            yield "bracket.bearings: take two flange units, or two roller bearings"

    @property
    def called(self) -> str:
        return self.label

    def headline(self) -> str:
        duty = f"{units.show(self.capacity, 'kg')} by {units.show(self.outreach, 'm')}"
        return f"{self.called}, {duty}"


class CraneSpec(BracketSpec):
    label = "Jib crane"
    prefix = "JC"

    lift: float = quantity("Height of lift", "m", 0.5, 100, required=True, example='"5 m"')
    mounting: Name = choice(
        "What the crane is fixed to", *MOUNTINGS, "pillar", default="steel_column"
    )
    slewing_angle: Pin = quantity(
        "How far the jib turns, with its buffers pressed in; over 180 only on a pillar",
        "deg",
        10,
        270,
        default=180,
    )
    pillar: PillarKeys = table(PillarKeys)
    base: BaseKeys = table(BaseKeys)
    footing: FootingKeys = table(FootingKeys)

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        for key, _ in self.written():
            if self.mounting == "pillar" and key in ("wall.thickness", "wall.column_width"):
                yield f"{key}: a pillar crane has no wall; see pillar.width and pillar.pad"
            elif self.mounting != "pillar" and key.startswith(("pillar.", "base.", "footing.")):
                yield f'{key}: only a free-standing crane has it; write mounting = "pillar"'
        if (self.base.anchors or 0) % 4:
            yield "base.anchors: write a multiple of 4"

    @property
    def called(self) -> str:
        return f"{'Pillar' if self.mounting == 'pillar' else 'Wall'} jib crane"
