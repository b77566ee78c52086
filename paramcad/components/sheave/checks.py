"""Sheaves on their bearings and axle."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

from paramcad.catalog.bearings import BallBearing, Bearing, RollerBearing, SphericalBearing
from paramcad.catalog.fasteners import BoreCirclip
from paramcad.catalog.materials import Material
from paramcad.catalog.ropes import SheaveGroove
from paramcad.components.axle.checks import SEAT_NOTCH, check_axle, size_plates
from paramcad.components.axle.geometry import LEAST_GREASED
from paramcad.components.bearing.checks import check_bearing, circlip_for, seal_width
from paramcad.components.rope.checks import DIAMETER_RATIO
from paramcad.components.sheave.geometry import (
    HUB_WALL,
    Guard,
    Mount,
    Sheave,
    SheaveSet,
    collar_of,
    hub_diameter,
)
from paramcad.mechanics.bolts import bolts_from
from paramcad.mechanics.fatigue import ENDURANCE_SHARE
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import preferred, round_up
from paramcad.mechanics.strength import check_endurance, tensile_strength
from paramcad.model.stock import wheel_stock
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import largest, sin, sqrt

GUARD_BOLT = 0.55  # in rope diameters
WEB_NOTCH = 1.3  # at the web's fillet
ONE_FALL = "each of two bearings takes one fall's force"
TILTED = ", and square to it the couple of one skew fall's side force, at the pitch circle"
HUB = "the circlip's groove and a wall (own choice), on the sheave's sheet"
DIAMETERS_TRIED = 8
TURNING = 2.0  # a turned blank costs about this many times its steel


@dataclass(frozen=True)
class Running:
    """What a sheave must do."""

    rope: float  # diameter
    force: Load  # in the rope, which wraps half the sheave
    least_ratio: float  # of pitch diameter to rope diameter
    speed: float = 0  # of the rope over it; none for a compensating sheave
    life: float = 0
    skewed: int = 1  # of its two falls
    lifts: float = 0  # in its life, where they are known


def size_sheaves(
    sheet: Sheet, key: str, running: Running, mount: Mount, least_diameter: float = 0.0
) -> SheaveSet:
    """The smallest sheave, on the cheapest bearings. `key` names a table of SheaveKeys."""
    steel = sheet.row(f"{key}.material", Material)
    bearings = list(sheet.rows(f"{key}.bearing", _bearings(sheet, running, steel)))
    axle_steel = sheet.row(f"{key}.axle_material", Material)
    plate_steel = sheet.row("material", Material)
    load = running.force * 2

    def step(sheet: Sheet, option: tuple[float, Bearing]) -> SheaveSet:
        pitch = sheet.given(f"{key}.pitch_diameter", "D_s", option[0], "R20", main=True)
        least = running.least_ratio * running.rope
        sheet.check(f"{key}.diameter", "Sheave diameter", least, pitch, rule=DIAMETER_RATIO)
        bearing = sheet.row(f"{key}.bearing", type(option[1]), option[1])
        speed = running.speed and sheet.let(
            f"{key}.speed", "n", "Speed of the sheave", 2 * running.speed / pitch, unit="rpm"
        )
        sheave = _size_web(sheet, key, running, pitch=pitch, bearing=bearing, steel=steel)
        _check_room(sheet, key, sheave)
        carried, couple = _carried(sheet, f"{key}.bearing", sheave, running, pitch)
        check_bearing(sheet, f"{key}.bearing", bearing, carried, speed=speed, life=running.life)
        bore = sheet.figure(f"{key}.axle_diameter", "d_a", "Axle diameter", bearing, column="bore")
        if sheet.record:
            sheet.remark(
                "A sheave's load is twice the rope's force. The axle carries "
                f"{mount.count} of them, and its two plates share that."
            )
        plate = size_plates(
            sheet,
            f"{key}.plate",
            load * mount.count,
            material=plate_steel,
            hole=bore,
            cycles=running.lifts,
            least=mount.least_plate,
        )
        axle = check_axle(
            sheet,
            f"{key}.axle",
            load,
            diameter=bore,
            rack=mount.rack(sheave, plate),
            plate=plate,
            material=axle_steel,
            plate_material=plate_steel,
            couple=couple and couple / 2,
        )
        return SheaveSet(sheave, axle)

    series = preferred(max(least_diameter, running.least_ratio * running.rope), DIAMETERS_TRIED)
    diameters = sheet.options(f"{key}.pitch_diameter", series)

    least_bore = _least_bore(sheet, running, mount, axle_steel)
    stout = [bearing for bearing in bearings if bearing.bore >= least_bore(bearing.width)]
    likely = [
        (pitch, bearing)
        for pitch in diameters
        for bearing in stout
        if (1 + 2 * HUB_WALL) * bearing.outer + 3 * running.rope < pitch
    ]
    return sheet.choose(likely or product(diameters, bearings), step)


def _carried(
    sheet: Sheet, key: str, sheave: Sheave, running: Running, pitch: float
) -> tuple[Load, float]:
    """By one bearing; and the couple of a skew rope on the axle, over one fall's force."""
    bearing, skew = sheave.bearing, sin(sheet.given("rope.fleet_angle", "phi"))
    formula: float = 1.0
    couple, basis = 0.0, ONE_FALL
    if running.skewed == 1:  # the couples of two cancel
        title, why = "Between its bearings' middles", ""
        apart = 2 * sheave.bearing_x
        if sheet.record:
            why = (
                f"a bearing's width of {bearing.width:g} mm, and the {apart - bearing.width:g} mm "
            )
            why += "between them on the sheave's sheet"
        apart = sheet.state(f"{key}_spacing", "l_b", title, apart, unit="mm", basis=why)
        couple = skew * pitch / 2
        formula, basis = sqrt(1 + (couple / apart) ** 2), basis + TILTED
    if isinstance(bearing, SphericalBearing):
        factors = (
            sheet.figure(f"{key}_{name}", symbol, "Axial factor", bearing, column=name)
            for name, symbol in (("y0", "Y_0"), ("y1", "Y_1"))
        )
        formula += largest(*factors) * (running.skewed * skew)
        basis += ". One takes the thrust of every skew fall"
    else:
        basis += ". So small a thrust does not raise the equivalent load of this kind of bearing"
    title = "Equivalent load over the rope's force"
    factor = sheet.state(f"{key}_thrust", "k_a", title, formula, unit="", basis=basis)
    return running.force * factor, couple


def _least_bore(
    sheet: Sheet, running: Running, mount: Mount, steel: Material
) -> Callable[[float], float]:
    """By a bearing's width: below this, the axle is sure to fail. It only saves trials."""
    limit = ENDURANCE_SHARE * steel.tensile / sheet.peek("safety.endurance")
    stress = 32 / math.pi * SEAT_NOTCH * float(running.force.range) / limit
    if mount.count > 1:
        return lambda width: (stress * width) ** (1 / 3)
    return lambda width: (stress * (max(mount.least_span, 2 * width) - width) / 4) ** (1 / 3)


def _bearings(sheet: Sheet, running: Running, steel: Material) -> list[Bearing]:
    """Those that a circlip can hold and that carry the load at rest, the cheapest first."""
    bores = {clip.diameter for clip in sheet.catalog.every(BoreCirclip)}
    kinds: tuple[type[Bearing], ...] = BallBearing, RollerBearing, SphericalBearing
    rows = [row for kind in kinds for row in sheet.catalog[kind] if row.outer in bores]
    face = float((running.least_ratio + 2) * running.rope) ** 2

    def cost(row: Bearing) -> float:
        """With what it brings along: a thicker blank for the sheave, and the axle in its plates."""
        volume = face * row.width + 2 * row.bore**2 * (row.width + row.bore)
        return row.price + TURNING * volume * steel.density * steel.price

    rows.sort(key=cost)
    enough = sheet.peek("safety.bearing") * float(running.force.peak)
    return [row for row in rows if row.static >= enough] or rows[-1:]


def _size_web(
    sheet: Sheet, key: str, running: Running, *, pitch: float, bearing: Bearing, steel: Material
) -> Sheave:
    grooves = sheet.catalog[SheaveGroove]
    groove = sheet.cite(next((row for row in grooves if row.rope >= running.rope), grooves[-1]))
    circlip = circlip_for(sheet, f"{key}.bearing", BoreCirclip, bearing.outer)
    hub = hub_diameter(bearing, circlip)
    hub = sheet.state(f"{key}.hub_diameter", "d_h", "Hub diameter", hub, unit="mm", basis=HUB)
    angle = sheet.given("rope.fleet_angle", "phi")
    why = (
        "own choice. The web is a strip as wide as the hub, pressed by both falls, and bent by the "
        "side force of one at the pitch circle: the 3 is a strip's 6, on half the diameters' "
        "difference. Both reverse as it turns"
    )
    notch = state_factor(
        sheet, "sheave.web_notch", "K_w", "Notch at a web's fillet", WEB_NOTCH, why
    )
    force, case = running.force.range, running.force.cycle
    id, title = f"{key}.web_fatigue", "Web at the hub, fatigue under a skew rope"

    def step(sheet: Sheet, web: float) -> Sheave:
        sheave = Sheave(
            rope=float(running.rope),
            pitch_diameter=float(pitch),
            groove=groove,
            web=float(web),
            bearing=bearing,
            circlip=circlip,
            material=steel,
            fleet_angle=float(angle),
            seal=_seal_width(sheet, bearing),
        )
        bending = 3 * force * sin(angle) * abs(pitch - hub) / web
        stress = notch * (bending + 2 * force) / (hub * web)
        tensile = tensile_strength(sheet, steel, wheel_stock(sheave.outer_diameter, sheave.width))
        check_endurance(sheet, id, title, tensile=tensile, size=web, amplitude=stress, case=case)
        return sheave

    webs = sorted({round_up(max(3.0, share / 10 * running.rope)) for share in range(5, 17)})
    return sheet.least(f"{key}.web", "t_w", webs, step)


def _check_room(sheet: Sheet, key: str, sheave: Sheave) -> None:
    needed = {
        "the hub's diameter": sheave.hub_diameter,
        "four fillets: at hub and rim, on both sides of the axis": 4 * sheave.fillet,
        "flat web between them, own choice": 1,
    }
    title, there = (
        "The hub and its fillets fit inside the rim",
        {"the rim's bore, on the sheave's sheet": sheave.rim_bore},
    )
    sheet.clearance(f"{key}.hub_room", title, needed, there)


def _seal_width(sheet: Sheet, bearing: Bearing) -> float:
    return seal_width(sheet, collar_of(bearing)) if bearing.bore >= LEAST_GREASED else 0.0


def guard_of(sheet: Sheet, sheave: Sheave, angles: tuple[float, ...]) -> Guard:
    return Guard(sheave, bolts_from(sheet, max(5, GUARD_BOLT * sheave.rope))[0], angles)
