"""A standing axle through two plates, with sheaves or rope sockets on it."""

from functools import lru_cache

from paramcad.catalog.fasteners import Bolt, KeeperPlate, ShaftCirclip
from paramcad.catalog.materials import Material
from paramcad.components.axle.geometry import EYE, Axle, Keeper, Rack, eye_radius, keeper_across
from paramcad.components.axle.notches import snug_notch, tapped_factor
from paramcad.components.bearing.checks import circlip_for
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.bolts import bolts_from, stocked_length, thread_within
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import (
    UNWELDED_CATEGORY,
    YIELD,
    allowable,
    bar_for,
    check_detail,
    check_pulsating,
    check_yield,
    tensile_strength,
)
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import sqrt

EYE_NOTCH = 1.5  # on the net section: the hole's peak stress, as far as yielding leaves it
PIN_NOTCH = 3.0  # about the same while it is elastic, under a snug pin; from memory
PRESSURE_SHARE = (2 * EYE - 1) / PIN_NOTCH  # of the allowable stress: the hole stays round
SEAT_NOTCH = 1.8  # in fatigue, under the edge of a bearing's ring
LEAST_PLATE = 0.15  # in axle diameters
THICKEST_CLIPPED = 16.0  # mm; keeper plates are made for thicker axles only
KEEPER_THREAD = 0.6  # of a screw's diameter, at least, in the side plate
END_SCREW = 0.13  # of the axle's diameter
THINNEST = 3.0  # mm
PRESSED = Rule(
    "strength", "MPa", "Half the allowable stress, so that the hole stays round (own choice)"
)


def axle_diameters(sheet: Sheet) -> list[float]:
    return [row.diameter for row in sheet.catalog[ShaftCirclip]]


def size_plates(
    sheet: Sheet,
    key: str,
    load: Load,
    *,
    material: Material,
    hole: float,
    cycles: float,
    least: float = 0.0,
) -> float:
    """The thickness of the two plates that share `load`. `key` is a declared key."""

    def step(sheet: Sheet, thickness: float) -> float:
        check_plates(
            sheet, key, load, material=material, hole=hole, thickness=thickness, cycles=cycles
        )
        return thickness

    return sheet.least(key, "t", plates(sheet, max(least, thinnest_plate(sheet, hole))), step)


def thinnest_plate(sheet: Sheet, hole: float) -> float:
    """That holds an axle and the thread of its keepers."""
    least = max(LEAST_PLATE * hole, THINNEST)
    if not (keeper := _keeper_for(sheet, hole)):
        return least
    plain = keeper.bolt.washer_thickness + keeper.plate.thickness
    return max(stocked_length(plain + KEEPER_THREAD * keeper.bolt.diameter) - plain, least)


def plate_radius(sheet: Sheet, hole: float) -> float:
    """The least round an axle, with room for its keepers."""
    keeper = _keeper_for(sheet, hole)
    return max(eye_radius(hole), keeper.reach if keeper else 0)


def net_share(sheet: Sheet) -> float:
    title = "Metal beside a pin's hole, over its diameter"
    why = "both sides together, at least: the plate's edge lies 1.25 diameters from the pin's axis"
    return state_factor(sheet, "pin_hole.net_width", "k_e", title, 2 * EYE - 1, why)


def net_width(sheet: Sheet, hole: float) -> float:
    """Of a plate, on both sides of a pin's hole together."""
    return net_share(sheet) * hole


def kept_notch(sheet: Sheet, key: str, hole: float) -> float:
    """Of a plate that holds an axle, and is tapped for its keepers if it has any."""
    notch, keeper = snug_notch(sheet), _keeper_for(sheet, float(hole))
    return notch * tapped_factor(sheet, key, keeper, hole) if keeper else notch


def check_plates(
    sheet: Sheet,
    key: str,
    load: Load,
    *,
    material: Material,
    hole: float,
    thickness: float,
    cycles: float,
    tapped: bool = True,
) -> None:
    """With `cycles` of the load, they are checked in fatigue too. If `tapped`, for keepers."""
    limit, name, both = allowable(sheet, material, thickness), "Side plates", 2 * thickness
    check_hole(sheet, key, name, load, diameter=hole, thickness=both, limit=limit)
    if cycles:
        notch = kept_notch(sheet, key, hole) if tapped else snug_notch(sheet)
        net = both * net_width(sheet, hole)
        check_hole_fatigue(sheet, key, name, load, notch=notch, net=net, cycles=cycles)


def check_hole_fatigue(
    sheet: Sheet, key: str, name: str, load: Load, *, notch: float, net: float, cycles: float
) -> None:
    """`<key>_fatigue`. `net` is the area beside the hole."""
    stress, title = notch * load.range / net, f"{name}, fatigue beside the hole"
    check_detail(
        sheet,
        f"{key}_fatigue",
        title,
        stress,
        category=UNWELDED_CATEGORY,
        cycles=cycles,
        case=load.cycle,
    )


def check_hole(
    sheet: Sheet,
    key: str,
    name: str,
    load: Load,
    *,
    diameter: float,
    thickness: float,
    limit: float,
) -> None:
    """A pin's hole in plates of this whole thickness: `<key>_pressure` and `<key>_tension`."""
    pressure, title = load.peak / (thickness * diameter), f"{name}, pressure in the hole"
    sheet.check(
        f"{key}_pressure", title, pressure, PRESSURE_SHARE * limit, rule=PRESSED, case=load.case
    )
    title, why = "Notch factor of a pin's hole, static", "what yielding leaves of it; own choice"
    notch = state_factor(sheet, "pin_hole.notch", "K_y", title, EYE_NOTCH, why)
    net, title = thickness * net_width(sheet, diameter), f"{name}, tension beside the hole"
    sheet.check(f"{key}_tension", title, notch * load.peak / net, limit, rule=YIELD, case=load.case)


def check_axle(
    sheet: Sheet,
    key: str,
    load: Load,
    *,
    diameter: float,
    rack: Rack,
    plate: float,
    material: Material,
    plate_material: Material,
    couple: float = 0.0,
) -> Axle:
    """`load` acts at each of the rack's centres, and square to it `couple` times the load."""
    beam = _unit_beam(rack, float(plate))
    basis = "the beam above, on the plates' middles. A load is that of one " + (
        "sheave, half at each bearing's middle" if rack.bearing else "eye, at its quarter points"
    )
    if sheet.record:
        places = ", ".join(f"{x:g} mm" for x in rack.centres).replace("-", "−")
        basis += f". The plates are {rack.span:g} mm apart in the clear, and the loads lie at "
        basis += f"{places} from the axle's middle, each half {rack.offset:g} mm to its side"
        loads = tuple((x, share * float(load.peak)) for x, share in beam.loads)
        sheet.diagram(f"The axle, in case {load.case}", Beam(beam.left, beam.right, loads))
    title = "Greatest moment over one load"
    arm = sheet.state(f"{key}_arm", "l", title, beam.greatest_moment, unit="mm", basis=basis)
    title = "Greatest shear over one load"
    share = sheet.state(f"{key}_share", "k", title, beam.greatest_shear, unit="", basis="the same")
    if couple:
        title = "The same moment, with the skew rope's square to it"
        basis = (
            "each sheave's couple is sin φ D_s/2 times one fall's force, which is half a load. "
            "The axle's moment is at most half their sum"
        )
        formula = sqrt(arm**2 + (len(rack.centres) * couple / 2) ** 2)
        arm = sheet.let(f"{key}_skew_arm", "l_s", title, formula, unit="mm", basis=basis)
    bending = load * (arm / round_modulus(diameter))
    stress = von_mises(bending.peak, share * load.peak / round_area(diameter))
    id, title, bar = f"{key}_static", "Axle, bending and shear", bar_for(diameter)
    check_yield(sheet, id, title, stress, material=material, thickness=bar, case=load.case)
    title = "Notch factor under the edge of a ring or an eye"
    why = "own choice. The axle stands, so its stress rises from nothing and does not reverse"
    notch = state_factor(sheet, "axle.notch", "K_f", title, SEAT_NOTCH, why)
    id, title, tensile = f"{key}_fatigue", "Axle, fatigue", tensile_strength(sheet, material, bar)
    check_pulsating(sheet, id, title, bending, notch=notch, tensile=tensile, size=diameter)
    held_by = _retainer(sheet, key, float(diameter), rack, plate)
    return Axle(float(diameter), rack, float(plate), material, plate_material, held_by)


def _keeper_for(sheet: Sheet, diameter: float) -> Keeper | None:
    if diameter <= THICKEST_CLIPPED:
        return None
    rows = sheet.catalog.every(KeeperPlate)
    row = sheet.cite(next((row for row in rows if row.axle >= diameter), rows[-1]))
    return Keeper(row, sheet.catalog.find(Bolt, row.bolt), keeper_across(diameter))


def _retainer(
    sheet: Sheet, key: str, diameter: float, rack: Rack, plate: float
) -> Keeper | Bolt | ShaftCirclip:
    if not (keeper := _keeper_for(sheet, diameter)):
        return circlip_for(sheet, key, ShaftCirclip, diameter)
    if rack.overhangs:
        return bolts_from(sheet, END_SCREW * diameter)[0]
    title, bolt = "The plate holds the keepers' thread", keeper.bolt
    thread = {"0.6 of a screw's diameter, own choice": KEEPER_THREAD * bolt.diameter}
    engaged = thread_within(bolt, keeper.plate.thickness, plate)
    there = {"": engaged}
    if sheet.record:
        grip = {"its washer": -bolt.washer_thickness, "the keeper": -keeper.plate.thickness}
        screw = f"the longest stocked {bolt.name} screw that ends within the plate"
        there = {screw: engaged - sum(grip.values())} | grip
    sheet.clearance(f"{key}_keeper", title, thread, there, advice="use thicker plates")
    return keeper


@lru_cache(maxsize=1024)
def _unit_beam(rack: Rack, plate: float) -> Beam:
    """Each load comes through two bearings, or along an eye."""
    support, offset = (rack.span + plate) / 2, rack.offset
    loads = tuple((x + side, 0.5) for x in rack.centres for side in (-offset, offset))
    return Beam(-support, support, loads)
