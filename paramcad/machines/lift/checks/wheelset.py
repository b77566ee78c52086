"""The carriage's wheels, with their axles and bearings."""

import math

from paramcad.catalog.bearings import SphericalBearing
from paramcad.catalog.lift import WheelDuty, WheelSpeed
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.components.bearing.checks import check_bearing, housing_for, seal_diameter
from paramcad.machines.lift.checks.lines import FRAME, SIDEWAYS, state_drawn
from paramcad.machines.lift.geometry.carriage import GAP, Wheelset, wheel_flange
from paramcad.mechanics.bolts import bolts_from, check_preloaded, tapped_depth
from paramcad.mechanics.fatigue import endurance_limit, machined_factor, size_factor
from paramcad.mechanics.load_cases import STATIC_CASE, Load
from paramcad.mechanics.series import plates, preferred, round_up
from paramcad.mechanics.strength import (
    QUENCHED,
    bar_for,
    check_endurance,
    check_yield,
    tensile_strength,
)
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor

PRESS_FIT = Factor("carriage.axle_notch", "K_f", "Notch factor under a bearing's ring", 2.2)
HARD_RIM = 600.0  # MPa of tensile strength, over which the limiting pressure holds
SOFT_RIM = Factor(
    "carriage.rim_share",
    "k_R",
    "On that, since the wheels' steel has no more than 600 MPa",
    0.89,
    "5.0/5.6, as FEM 1.001 steps down to a wheel over 500 MPa (from memory)",
)
HELD = (
    "One bearing of each axle is located, and holds the side force of both its wheels, 2 k_s F_w. "
    "Its equivalent load is the radial one and Y₁ times that; Y₁ stands for the static Y₀ too, "
    "which is slightly less. The side force tilts the housing about an edge, which lies b_h/2 from "
    "its two bolts, and they share the shear; the wheel's load, which presses it down, is not "
    "counted. A flange's force eases the axle's bending, so only a tread's own k_s F_w adds to it, "
    "at the wheel's radius."
)


def size_wheels(
    sheet: Sheet, load: Load, *, empty: float, skew: Load, side: ISection, axles: float, life: float
) -> Wheelset:
    """`load` presses on a wheel, or `empty` without a coil, and `skew` pushes it sideways."""
    sheet.chapter(
        "Carriage: wheels, axles and bearings", "use larger wheels or bearings, or leave them open"
    )
    sheet.remark(HELD)
    rim = sheet.row("carriage.wheel_material", Material)

    empty = sheet.recall("carriage.weight", 4 * empty) / 4
    empty = sheet.let("carriage.wheel_least", "F_0", "Load on a wheel, empty", empty, unit="kN")
    formula = (empty + 2 * sheet.recall("carriage.wheel_load", load.working)) / 3
    basis = "the greatest counts twice, as FEM 1.001 has it (from memory)"
    mean = sheet.let("carriage.wheel_mean", "F_m", "Its mean load", formula, unit="kN", basis=basis)
    duty, title = sheet.catalog.find(WheelDuty, sheet.peek("duty")), "Factor for its duty"
    by_duty = sheet.figure("carriage.wheel_c2", "c_2", title, duty, column="factor")

    rows = sheet.catalog.by_price(SphericalBearing)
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
        rail = round_up(max(30, diameter / 6), 10)
        rail = state_drawn(sheet, "cage.rail", "b_r", "Width of the rails", rail, FRAME)
        formula = 2 * sheet.given("carriage.speed", "v_c") / diameter
        title, basis = "Speed of the axles", "in radians, of which a turn has 2π"
        speed = sheet.let("carriage.axle_speed", "n", title, formula, unit="rpm", basis=basis)
        listed = sheet.catalog.every(WheelSpeed)
        row = next((row for row in listed if row.speed >= speed), listed[-1])
        title = "Factor for the next listed speed"
        by_speed = sheet.figure("carriage.wheel_c1", "c_1", title, row, column="factor")
        limit = by_speed * by_duty * sheet.given("carriage.wheel_pressure", "p_L")
        if rim.tensile <= HARD_RIM:
            limit = limit * SOFT_RIM.on(sheet)
        sheet.check(
            "carriage.wheel_contact",
            "Wheel on its rail",
            mean / (diameter * rail),
            limit,
            rule=Rule("strength", "MPa", "Mean load over diameter and rail width"),
            case=STATIC_CASE,
        )
        needed = {
            "a wheel": diameter,
            "its flange, a tenth of that": diameter / 10,
            "gaps": 2 * GAP,
        }
        title, there = "The wheels stand apart", {"between the axles": 2 * axles}
        sheet.clearance("carriage.wheel_room", title, needed, there)
        return _size_axle(
            sheet,
            bearings,
            load,
            skew=skew,
            wheel=(diameter, float(rail), speed),
            side=side,
            materials=materials,
            life=life,
        )

    sizes = list(sheet.options("carriage.wheel", preferred(200, 10)))
    return sheet.choose(
        [
            (steel, size)
            for steel in sheet.options("carriage.axle_material", QUENCHED)
            for size in sizes
        ],
        step,
    )


def _size_axle(
    sheet: Sheet,
    bearings: list[SphericalBearing],
    load: Load,
    *,
    skew: Load,
    wheel: tuple[float, float, float],
    side: ISection,
    materials: tuple[Material, Material],
    life: float,
) -> Wheelset:
    diameter, rail, speed = wheel

    def step(sheet: Sheet, option: SphericalBearing) -> Wheelset:
        bearing = sheet.row("carriage.bearing", SphericalBearing, option, main=True)
        housing = housing_for(sheet, "carriage.bearing", bearing)
        needed, there = {"across a housing's body": housing.body, "gap": GAP}, {"wheel": diameter}
        sheet.clearance("carriage.housing_room", "The housings clear the floor", needed, there)
        sideways = SIDEWAYS.on(sheet)
        axial = (
            2
            * sideways
            * sheet.figure("carriage.bearing_y", "Y_1", "Axial factor", bearing, column="y1")
        )
        check_bearing(sheet, "carriage.bearing", bearing, load * (1 + axial), speed, life)
        bolt = bolts_from(sheet, max(8, housing.body / 12))[0]
        wheels = Wheelset(
            diameter=float(diameter),
            rail=rail,
            bearing=bearing,
            housing=housing,
            bolt=bolt,
            pad=plates(sheet, tapped_depth(bolt))[0],
            side=side,
            material=materials[0],
            rim=materials[1],
        )
        title = "From a bearing to its wheel"
        arm = state_drawn(sheet, "carriage.overhang", "a", title, wheels.overhang, FRAME)
        bore = sheet.figure("carriage.axle", "d", "Diameter of the axle", bearing, column="bore")
        bar = bar_for(seal_diameter(bearing))
        lever = arm + sideways * diameter / 2
        stress = von_mises(load.peak * lever / round_modulus(bore), load.peak / round_area(bore))
        check_yield(
            sheet,
            "carriage.axle_static",
            "Axle, with a side force",
            stress,
            material=materials[0],
            thickness=bar,
            case=load.case,
        )
        amplitude = PRESS_FIT.on(sheet) * load.range * arm / round_modulus(bore)
        check_endurance(
            sheet,
            "carriage.axle_fatigue",
            "Axle, rotating bending",
            tensile=tensile_strength(sheet, materials[0], bar),
            size=bore,
            amplitude=amplitude,
            case=load.cycle,
        )
        figure = sheet.figures("carriage.housing_", housing)
        height = figure("h_h", "From a housing's base to the axle", "height")
        width = figure("b_h", "Width of that base", "width")
        check_preloaded(
            sheet,
            "carriage.housing_bolts",
            "Two bolts of a housing, with the side force of an axle",
            bolt,
            tension=skew.peak * height / width,
            shear=skew.peak / 2,
            case=skew.case,
        )
        return wheels

    # The overhang is at least this, so a thinner axle cannot endure.
    arm = side.width / 2 + GAP + wheel_flange(diameter) + rail / 2
    tensile = materials[0].tensile
    limit = endurance_limit(tensile, machined_factor(tensile), 1) / sheet.peek("safety.endurance")
    modulus = PRESS_FIT.value * float(load.range * arm / limit)
    likely = [
        row
        for row in bearings
        if row.outer < diameter and row.bore**3 * size_factor(row.bore) * math.pi / 32 >= modulus
    ]
    return sheet.choose(likely or bearings[-1:], step)
