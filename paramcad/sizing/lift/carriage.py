"""The carriage. It runs along Y with the coil's axis along X; heights are above its rails."""

import math
from dataclasses import dataclass

from paramcad.calc.beams import Beam
from paramcad.calc.stress import round_area, round_modulus, von_mises
from paramcad.calc.term import G
from paramcad.catalog.bearings import PlummerBlock, SphericalBearing
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import Angle, ISection
from paramcad.sizing.bearing import check_bearing
from paramcad.sizing.bolting import bolts_from, check_preloaded, tapped_depth
from paramcad.sizing.members import Service, actions, check_web, lightest
from paramcad.sizing.series import plates, preferred, up
from paramcad.sizing.strength import (
    YIELD,
    Load,
    allowable,
    check_detail,
    check_endurance,
    tensile_strength,
)
from paramcad.sizing.welding import size_fillet
from paramcad.worksheet import Sheet

SLOPE = math.radians(30)  # of the saddle's plates
RIB_PITCH = 350.0  # mm, at most
PLAY = 30.0  # mm, between the coil and each stop
SIDE_FORCE = 0.1  # of the coil's weight
AXLE_STEELS = ("42CrMo4", "34CrNiMo6")  # the cheaper first
PRESS_FIT_NOTCH = 2.2
CATEGORY = 71.0  # MPa, a plate at a transverse weld


@dataclass(frozen=True)
class Coil:
    mass: float
    diameter: float
    bore: float
    width: float
    offset: float


@dataclass(frozen=True)
class Saddle:
    """Ribs tie the two plates together. Heights are above the cross beams."""

    radius: float  # of the coil
    plate: float
    breadth: float  # of a plate, along its slope
    ribs: int
    rib: float
    waist: float  # the ribs' height under the coil
    weld: float

    @property
    def centre(self) -> float:
        """Of the coil."""
        lowest = (self.radius + self.plate) * math.cos(SLOPE) + self.breadth / 2 * math.sin(SLOPE)
        return up(self.waist + max(self.radius + 10, lowest))

    @property
    def beams(self) -> float:
        """y of the cross beams: where a plate's force meets the waist's middle, so no rib bends."""
        return round((self.centre - self.waist / 2) * math.tan(SLOPE))


@dataclass(frozen=True)
class Wheelset:
    diameter: float
    rail: float  # its width
    bearing: SphericalBearing
    housing: PlummerBlock
    bolt: Bolt
    pad: float
    overhang: float  # from a bearing's middle to its wheel's
    materials: tuple[Material, Material]  # of axle and wheels

    @property
    def tread(self) -> float:
        return self.rail + 20

    @property
    def flange(self) -> float:
        """Its thickness and its height, on the inner side of the wheel."""
        return up(self.diameter / 20, 5)

    @property
    def seal(self) -> float:
        return self.bearing.bore + 2 * up(self.bearing.land / 2 + 1)


@dataclass(frozen=True)
class Carriage:
    coil: Coil
    saddle: Saddle
    cross: ISection
    side: ISection
    stop: Angle
    span: float  # between the side beams
    axles: float  # y
    wheels: Wheelset
    wheel_load: float  # working, the greatest
    beam_weld: float
    material: Material

    @property
    def gauge(self) -> float:
        return self.span + 2 * self.wheels.overhang

    @property
    def beams(self) -> float:
        """The height of the beams' middles."""
        wheels = self.wheels
        return wheels.diameter / 2 + wheels.housing.height + wheels.pad + self.side.height / 2

    @property
    def coil_centre(self) -> float:
        return self.beams + self.cross.height / 2 + self.saddle.centre

    @property
    def half_length(self) -> float:
        wheels = self.wheels
        return up(
            self.axles
            + max(
                wheels.housing.hole_span / 2 + 2 * wheels.bolt.diameter + 10, wheels.diameter / 2
            ),
            10,
        )


def size_carriage(
    sheet: Sheet, coil: Coil, own: float, least_gauge: float, service: Service, life: float
) -> Carriage:
    """`own` is its mass."""
    sheet.chapter("Carriage: saddle", "use thicker plates, or leave them open")
    weight = sheet.let("coil.weight", "Q", "Weight of the coil", coil.mass * G, "kN")
    saddle = _size_saddle(sheet, coil, weight, service)
    sheet.chapter("Carriage: frame", "use a heavier section, or leave it open")
    half = float(weight + own * G) / 2
    inner = max(coil.width + 2 * PLAY, least_gauge - 600)
    span = inner + up(0.08 * inner + 120, 10)  # the stops stand on the side beams
    spread = (-coil.width / 2, coil.width / 2, half / coil.width)
    work = actions(
        sheet,
        "carriage.cross_beam",
        [Beam(-span / 2, span / 2, (), (spread,))],
        "A beam under the saddle",
    )
    rows = [row for row in sheet.catalog[ISection] if not row.slope]

    def under_ribs(sheet: Sheet, section: ISection) -> ISection:
        check_web(
            sheet,
            "carriage.cross_beam",
            "Cross beam",
            section,
            half / (saddle.ribs - 1),
            saddle.rib + 2 * section.root_radius,
            service,
        )
        sheet.room(
            "carriage.beam_room",
            "The cross beams stand apart",
            section.width + 40,
            2 * saddle.beams,
        )
        return section

    squat = [row for row in rows if row.height <= 1.6 * row.width]  # to keep the carriage low
    cross = lightest(sheet, "carriage.cross_beam", "Cross beam", squat, work, service, under_ribs)
    load = sheet.state(
        "carriage.wheel_load",
        "F_w",
        "Load on a wheel",
        half / 2 * (1 + 2 * PLAY / span),
        "kN",
        "a quarter, with the coil against a stop",
    )
    axles = up(saddle.beams + cross.width / 2 + 0.1 * coil.diameter, 10)
    beam = Beam(-axles, axles, ((-saddle.beams, float(load)), (saddle.beams, float(load))))
    work = actions(sheet, "carriage.side_beam", [beam])

    def framed(sheet: Sheet, side: ISection) -> Carriage:
        sheet.room(
            "carriage.web_room",
            "The cross beam meets the side beam's web",
            cross.height,
            side.flat_web,
        )
        sheet.room(
            "carriage.flange_room",
            "The side beams clear the coil",
            coil.width + 2 * PLAY + side.width,
            span,
        )
        seam = sheet.state(
            "carriage.beam_seam",
            "l_w",
            "Seams on a cross beam's web",
            2 * cross.flat_web + cross.width,
            "mm",
        )
        force = Load(load / seam, service.factor * load / seam)
        weld = size_fillet(
            sheet,
            "carriage.beam_weld",
            "Welds of the cross beams",
            service.material,
            min(cross.flange, side.web),
            force,
            service.cycles,
        )
        stop = _size_stop(sheet, weight, side, cross, saddle, axles, service)
        wheels = _size_wheels(sheet, Load(load, service.factor * load), side, axles, life)
        pad = wheels.housing.hole_span
        check_web(sheet, "carriage.side_beam", "Side beam", side, load, pad, service)
        steel = service.material
        return Carriage(
            coil, saddle, cross, side, stop, span, axles, wheels, float(load), weld, steel
        )

    deep = [
        row
        for row in rows
        if row.flat_web >= cross.height and row.width <= span - coil.width - 2 * PLAY
    ] or rows
    return lightest(sheet, "carriage.side_beam", "Side beam", deep, work, service, framed)


def _size_saddle(sheet: Sheet, coil: Coil, weight: float, service: Service) -> Saddle:
    steel, ribs = service.material, max(3, math.ceil(coil.width / RIB_PITCH) + 1)
    pitch = sheet.state(
        "carriage.rib_pitch", "p", "Pitch of the ribs", coil.width / (ribs - 1), "mm"
    )
    width = sheet.recall("coil.width", coil.width)
    force = sheet.let(
        "carriage.rib_force",
        "N",
        "Force of one plate on a rib",
        weight * pitch / (2 * math.cos(SLOPE) * width),
        "kN",
    )
    breadth = sheet.state(
        "carriage.saddle_breadth",
        "b",
        "Breadth of a plate",
        up(max(80, coil.diameter / 8), 10),
        "mm",
    )

    def check(sheet: Sheet, key: str, title: str, stress: float, thickness: float) -> None:
        sheet.check(
            f"{key}_static",
            title,
            service.factor * stress,
            allowable(sheet, steel, thickness),
            "MPa",
            YIELD,
        )
        check_detail(sheet, f"{key}_fatigue", f"{title}, fatigue", stress, CATEGORY, service.cycles)

    def plate_step(sheet: Sheet, option: float) -> float:
        plate = sheet.given("carriage.saddle", "t_s", option, "the least that passes")
        check(
            sheet,
            "carriage.saddle",
            "Saddle plate between its ribs",
            0.75 * force * pitch / (breadth * plate**2),
            plate,
        )
        return float(plate)

    plate = sheet.choose(sheet.options("carriage.saddle", plates(sheet, 6)), plate_step)
    waist = sheet.state(
        "carriage.waist",
        "h",
        "Height of a rib under the coil",
        up(max(30, coil.diameter / 30), 5),
        "mm",
    )

    def rib_step(sheet: Sheet, option: float) -> Saddle:
        rib = sheet.given("carriage.rib", "t_r", option, "the least that passes")
        check(
            sheet, "carriage.rib", "Rib, pulled apart", math.sin(SLOPE) * force / (rib * waist), rib
        )
        seams = Load(force / (2 * breadth), service.factor * force / (2 * breadth))
        weld = size_fillet(
            sheet,
            "carriage.rib_weld",
            "Welds of the ribs",
            steel,
            min(rib, plate),
            seams,
            service.cycles,
        )
        return Saddle(
            coil.diameter / 2, plate, float(breadth), ribs, float(rib), float(waist), weld
        )

    return sheet.choose(sheet.options("carriage.rib", plates(sheet, 6)), rib_step)


def _size_stop(
    sheet: Sheet,
    weight: float,
    side: ISection,
    cross: ISection,
    saddle: Saddle,
    axles: float,
    service: Service,
) -> Angle:
    """An angle lies on each side beam, and stands higher than the coil's underside."""
    bottom = (cross.height - side.height) / 2 + saddle.centre - saddle.radius
    length = sheet.state("carriage.stop_length", "l", "Length of a stop", axles, "mm")

    def step(sheet: Sheet, option: Angle) -> Angle:
        angle = sheet.row("carriage.stop", Angle, option)
        sheet.room(
            "carriage.stop_room", "The stop overlaps the coil", max(bottom, 0) + 30, angle.leg
        )
        leg, thickness = (
            sheet.figure(f"carriage.stop_{name}", symbol, f"Its {name}", angle, name)
            for name, symbol in (("leg", "a"), ("thickness", "t"))
        )
        stress = 6 * SIDE_FORCE * weight * leg / (length * thickness**2)
        sheet.check(
            "carriage.stop_bending",
            "Stop beside the coil",
            stress,
            allowable(sheet, service.material, thickness),
            "MPa",
            YIELD,
        )
        return angle

    return sheet.choose(sheet.rows("carriage.stop", sheet.catalog[Angle]), step)


def _size_wheels(sheet: Sheet, load: Load, side: ISection, axles: float, life: float) -> Wheelset:
    sheet.chapter(
        "Carriage: wheels, axles and bearings", "use larger wheels or bearings, or leave them open"
    )
    rim = sheet.row("carriage.wheel_material", Material)

    rows = sorted(sheet.catalog[SphericalBearing], key=lambda row: row.price)
    bearings = list(
        sheet.rows(
            "carriage.bearing", [row for row in rows if row.static >= load.peak] or rows[-1:]
        )
    )

    def step(sheet: Sheet, option: tuple[str, float]) -> Wheelset:
        materials = (
            sheet.row("carriage.axle_material", Material, sheet.catalog.find(Material, option[0])),
            rim,
        )
        diameter = sheet.given("carriage.wheel", "D_w", option[1], "R20", main=True)
        rail = sheet.state(
            "cage.rail", "b_r", "Width of the rails", up(max(30, diameter / 5), 10), "mm"
        )
        limit, basis = (
            sheet.given("carriage.wheel_pressure", "p_L"),
            "Load over diameter and rail width",
        )
        sheet.check(
            "carriage.wheel_contact",
            "Wheel on its rail",
            load.working / (diameter * rail),
            limit,
            "MPa",
            basis,
        )
        sheet.room("carriage.wheel_room", "The wheels stand apart", 1.1 * diameter + 20, 2 * axles)
        return _size_axle(sheet, bearings, (diameter, float(rail)), load, side, materials, life)

    sizes = list(sheet.options("carriage.wheel", preferred(200, 10)))
    return sheet.choose(
        [
            (steel, size)
            for steel in sheet.options("carriage.axle_material", AXLE_STEELS)
            for size in sizes
        ],
        step,
    )


def _size_axle(
    sheet: Sheet,
    bearings: list[SphericalBearing],
    wheel: tuple[float, float],
    load: Load,
    side: ISection,
    materials: tuple[Material, Material],
    life: float,
) -> Wheelset:
    diameter, rail = wheel
    speed = sheet.let(
        "carriage.axle_speed",
        "n",
        "Speed of the axles",
        2 * sheet.given("carriage.speed", "v_c") / diameter,
        "rpm",
    )

    def step(sheet: Sheet, option: SphericalBearing) -> Wheelset:
        bearing = sheet.row("carriage.bearing", SphericalBearing, option, main=True)
        housing = sheet.cite(
            min(sheet.catalog.every(PlummerBlock), key=lambda row: abs(row.bore - bearing.outer))
        )
        sheet.room(
            "carriage.housing_room", "The housings clear the floor", housing.body + 10, diameter
        )
        axial = SIDE_FORCE * sheet.figure(
            "carriage.bearing_y", "Y_1", "Axial factor", bearing, "y1"
        )
        check_bearing(sheet, "carriage.bearing", bearing, load * (1 + axial), speed, life)
        bolt = bolts_from(sheet, max(8, housing.body / 12))[0]
        overhang = up(
            max(side.width, housing.width + 10) / 2 + 10 + up(diameter / 20, 5) + (rail + 20) / 2, 5
        )
        arm = sheet.state("carriage.overhang", "a", "From a bearing to its wheel", overhang, "mm")
        bore = sheet.figure("carriage.axle", "d", "Diameter of the axle", bearing, "bore")
        lever = arm + SIDE_FORCE * diameter / 2
        stress = von_mises(load.peak * lever / round_modulus(bore), load.peak / round_area(bore))
        sheet.check(
            "carriage.axle_static",
            "Axle, with a side force",
            stress,
            allowable(sheet, materials[0], bore),
            "MPa",
            YIELD,
        )
        swing = PRESS_FIT_NOTCH * load.working * arm / round_modulus(bore)
        check_endurance(
            sheet,
            "carriage.axle_fatigue",
            "Axle, rotating bending",
            tensile_strength(sheet, materials[0]),
            bore,
            swing,
        )
        check_preloaded(
            sheet,
            "carriage.housing_bolts",
            "Bolts of a housing",
            bolt,
            0,
            SIDE_FORCE * load.working / 4,
        )
        return Wheelset(
            float(diameter),
            rail,
            bearing,
            housing,
            bolt,
            plates(sheet, tapped_depth(bolt))[0],
            overhang,
            materials,
        )

    return sheet.choose(bearings, step)
