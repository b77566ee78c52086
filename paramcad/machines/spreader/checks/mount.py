"""The bridge that holds the lock motor and stops the crank.

The motor hangs under a plate, whose two ribs are bolted to cleats on the long beams. A pin on that
plate stands between two horns of the crank.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from paramcad.catalog.fasteners import Bolt
from paramcad.machines.spreader.analysis import LONG, FrameForces
from paramcad.machines.spreader.checks.joints import beam_stress, check_toe, toe_factor
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import WELDED
from paramcad.machines.spreader.geometry.drive import EYE, Linkage, Mount, edge_of
from paramcad.machines.spreader.geometry.frame import Beams
from paramcad.machines.spreader.geometry.whole import Levels
from paramcad.machines.spreader.loads import JAMMED, LIFT
from paramcad.mechanics.bolts import check_in_shear
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import greatest, rare
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import (
    SHAFT_CATEGORY,
    YIELD,
    allowable,
    bar_for,
    check_detail,
    elastic_modulus,
)
from paramcad.mechanics.stress import round_modulus
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY, ring_line_force, size_groove, size_weld
from paramcad.model.welds import Bead
from paramcad.units import show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import PI, G, largest, smallest, sqrt

STOPS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0)
LEAST_PLATE = 2.0  # mm; it hides the motor's pilot
STOP_SPREAD = 6  # the width of plate that the stop's moment bends, in its diameters
LEAST_RIB = 6.0  # mm at full size
GIVE = 0.01  # of the lever's radius: it lets a lock turn by 1.6°
RIB_LAP = 1 / 25  # of the span: a rib's height on the long beam


class _Bridge(NamedTuple):
    span: float
    width: float
    rib: float
    lap: float
    bolt: Bolt
    drop: float  # from the plate down to the bolts
    rise: float  # from it up to the highest rod


def size_mount(
    sheet: Sheet,
    linkage: Linkage,
    beams: Beams,
    solved: FrameForces,
    cycles: float,
    levels_for: Callable[[float], Levels],
) -> Mount:
    """`levels_for` takes the height from the motor's flange up to the crank."""
    face = beams.face
    sheet.chapter("Motor plate and stop", "pin a thicker stop pin or plate, or leave them open")
    motor, rods, steel, gap = linkage.motor, linkage.rods, beams.material, face.fitting.gap
    screw = sheet.catalog.find(Bolt, motor.screw)
    swept = max(
        rods.radius + max(rods.end.head / 2, rods.girth, EYE * rods.pin.diameter),
        motor.hole_pitch / math.sqrt(2) + screw.washer / 2,
    )
    height = round_up(rods.depth + gap + screw.washer_thickness + screw.head, 0.5)
    title = "From the plate to the crank's middle"
    basis = "{} under the crank, by a note on the sheet “Lock drive”, and half the crank's disc"
    arm = state_size(sheet, "drive.stop_arm", "e_s", title, height + rods.plate / 2, basis, height)
    title = "Width of plate that the stop bends, in its diameters"
    spread = state_factor(sheet, "drive.stop_spread", "k_s", title, STOP_SPREAD, "own choice")

    thinnest = LEAST_RIB if face.full_size else LEAST_PLATE

    def step(sheet: Sheet, stop: float) -> Mount:
        title, there = "The crank has room for horns as stout", {"its pins' radius": rods.radius}
        sheet.clearance("drive.stop_room", title, {"the stop pin": stop}, there)
        radius = round_up(swept + gap + float(stop) / 2)
        basis = "from the motor's bore to the pin's hole, on the sheet “Motor plate”: {} and {}"
        apart = radius * math.sin(face.diagonal), radius * math.cos(face.diagonal)
        title = "From the motor's axis to that pin"
        force = linkage.stall / state_size(
            sheet, "drive.stop_radius", "r_s", title, radius, basis, *apart
        )
        moment = sheet.let(
            "drive.stop_moment", "M_s", "Moment at its foot", force * arm, unit="N*m"
        )
        limit = allowable(sheet, steel, bar_for(stop), welded=True)
        stress = moment / round_modulus(stop)
        sheet.check(
            "drive.stop_bending", "Stop pin, bending", stress, limit, rule=WELDED, case=JAMMED
        )
        sheet.remark("The motor stalls on the stop at both ends of its swing, in every lift.")
        check_detail(
            sheet,
            "drive.stop_fatigue",
            "Stop pin, fatigue",
            2 * stress,
            category=toe_category(SHAFT_CATEGORY, 0, steel),
            cycles=cycles,
            case=LIFT,
        )
        _check_horn(sheet, linkage, stop, radius, force)
        across = radius * math.sin(face.diagonal) + float(stop)

        def with_plate(sheet: Sheet, plate: float) -> Mount:
            title, basis = (
                "Range in the plate, at the stop",
                "a rigid boss in a wide plate, both ways",
            )
            swing = 12 * moment / (PI * stop * plate**2)
            check_detail(
                sheet,
                "drive.plate_fatigue",
                "Motor plate, fatigue",
                sheet.let(
                    "drive.plate_range", "Delta_sigma", title, swing, unit="MPa", basis=basis
                ),
                category=toe_category(FILLET_TOE_CATEGORY, float(plate), steel),
                cycles=cycles,
                case=LIFT,
            )
            ribs = plates(sheet, thinnest)
            ribs = [each for each in ribs if each <= plate] or ribs[:1]
            return sheet.least(
                "drive.rib_plate",
                "t_r",
                ribs,
                lambda sheet, rib: with_rib(sheet, plate, float(rib)),
            )

        def with_rib(sheet: Sheet, plate: float, rib: float) -> Mount:
            width = 2 * round_up(max(motor.body / 2 + gap / 2 + rib, across))
            span = max(float(face.width) - beams.long.width, 1.0)
            bolt = sheet.row("drive.rib_bolt", Bolt, screw)
            lap = min(round_up(max(RIB_LAP * span, 2 * edge_of(bolt))), beams.long.flat_height)
            local = 6 * moment / (spread * stop * plate**2)
            levels = levels_for(height + float(plate))
            drop = levels.motor - levels.rib_bolts(beams.long, rib, lap)
            rise = rods.rise(float(plate), height)
            sizes = _Bridge(span, width, rib, lap, bolt, drop, rise)
            rib_weld, on_bolt = _check_bridge(sheet, linkage, beams, sizes, plate, local)
            give = _check_give(sheet, linkage, beams, sizes, plate) if face.full_size else 0.0
            cleat_weld = _check_cleats(sheet, linkage, beams, sizes, on_bolt, solved, cycles)
            sheet.remark(
                "The stop pin's weld is a ring of the diameter d_s, with the pin's force along it "
                "and its moment across it. For its least throat, the pin counts as a plate of half "
                "its diameter."
            )
            line = ring_line_force(stop, force, 0, moment)
            weld = size_weld(
                sheet,
                "drive.stop_weld",
                "Weld, stop pin",
                material=steel,
                thinner=plate,
                thicker=face.quenching(max(plate, stop / 2)),  # a bar quenches as half its size
                line_force=replace(rare(line, JAMMED), range=2 * line, cycle=LIFT),
                cycles=cycles,
            )
            return Mount(
                screw=screw,
                stop=float(stop),
                stop_radius=radius,
                stop_height=height,
                stop_weld=weld,
                plate=float(plate),
                width=width,
                rib=rib,
                give=give,
                lap=lap,
                rib_weld=rib_weld,
                bolt=bolt,
                cleat_weld=cleat_weld,
                gap=gap,
            )

        thicknesses = plates(sheet, max(LEAST_PLATE, float(face.width) / 400))
        thin = [size for size in thicknesses if size <= 0.75 * stop] or thicknesses[:1]
        return sheet.least("drive.plate", "t_m", thin, with_plate)

    return sheet.least("drive.stop", "d_s", STOPS, step)


def _check_horn(sheet: Sheet, linkage: Linkage, stop: float, radius: float, force: float) -> None:
    """It is as wide as the pin that it meets."""
    rods = linkage.rods
    disc = rods.radius + EYE * rods.pin.diameter
    title, basis = "Radius of the crank's disc", "on the sheet “Crank disc”"
    disc = sheet.state("drive.crank_disc", "r_c", title, disc, unit="mm", basis=basis)
    plate = sheet.given("drive.lever_plate", "t_l", rods.plate)
    stress = 6 * force * (sheet.recall("drive.stop_radius", radius) - disc) / (plate * stop**2)
    limit = allowable(sheet, linkage.material, rods.plate)
    title = "Horn of the crank, as wide as that pin"
    sheet.check("drive.horn", title, stress, limit, rule=YIELD, case=JAMMED)


def _check_bridge(
    sheet: Sheet, linkage: Linkage, beams: Beams, sizes: _Bridge, plate: float, local: float
) -> tuple[Bead, float]:
    """The plate takes a jammed rod's force, the ribs the motor's weight and that force's moment.

    Returns their weld, and the shear on each bolt.
    """

    def size(key: str, symbol: str, title: str, length: float, basis: str, *parts: float) -> float:
        return state_size(sheet, f"drive.{key}", symbol, title, length, basis, *parts)

    basis = "B − b_l, between the long beams. Its bolts stand closer, so this is safe"
    span = size("span", "l_m", "Span of the motor plate", sizes.span, basis)
    width = size("plate_width", "b_m", "Its width", sizes.width, "on the sheet “Motor plate”")
    rib = size("rib", "t_r", "Thickness of ribs and cleats", sizes.rib, "on the sheet “Rib”")
    lap = size("rib_height", "h_r", "Height of a cleat", sizes.lap, "on the sheet “Cleat”")
    title = "From the plate down to the ribs' bolts"
    basis = "on the sheet “Rib”: its height of {} with its root gap, less h_r/2"
    drop = size("rib_drop", "e_r", title, sizes.drop, basis, sizes.drop + sizes.lap / 2)
    title, basis = (
        "From the plate's underside up to the upper rods",
        "t_m + e_s + {} (half the crank) + {} (e_p)",
    )
    rise = size(
        "rod_rise", "e_u", title, sizes.rise, basis, linkage.rods.plate / 2, linkage.rods.offset
    )
    steel, force, height = beams.material, linkage.rods.force, drop + lap / 2
    carried = linkage.mass + steel.density * span * (width * plate + 2 * rib * height)
    title, basis = "Mass that they carry", ""
    if sheet.record:
        motor, both = show(linkage.motor.mass, "kg"), show(linkage.mass - linkage.motor.mass, "kg")
        basis = (
            f"the motor, {motor} by its table; half of the four rods, 2 ρ l_r times their section, "
            f"{both}; and the bridge, l_m (b_m t_m + 2 t_r (e_r + h_r/2)) at "
            f"{show(steel.density, 'kg/m**3')}"
        )
    carried = sheet.state("drive.mass", "m_d", title, float(carried), unit="kg", basis=basis)
    weight = sheet.given("housing.landing_factor", "k_r") * carried * G
    down = weight / 4 + force * (drop + rise) / (2 * (width - rib))
    basis = (
        "the landing weight, and with it the couple of a jammed rod that pulls square to the ribs"
    )
    title = "Upright force at a rib's end"
    down = sheet.let("drive.rib_force", "V_r", title, down, unit="N", basis=basis)
    sheet.remark(
        "The greatest of three: the plate under the stop; the plate in its plane, as a simple beam "
        "with a jammed rod's force at its middle; and a rib, as one with 2 V_r at its middle."
    )
    in_plane = force * span / 4 / (plate * width**2 / 6)
    stress = largest(local, in_plane, down * span / 2 / (rib * height**2 / 6))
    limit = allowable(sheet, steel, max(float(plate), sizes.rib), welded=True)
    sheet.check(
        "drive.plate_bending", "Motor plate and ribs", stress, limit, rule=WELDED, case=JAMMED
    )
    weld = _size_rib_weld(sheet, linkage, beams, sizes, smallest(plate, rib), drop, down)
    along = (force + linkage.stall / (width - rib)) / 2
    title, basis = "Shear on a bolt", "upright, and along the rib from the rod and the torque"
    shear = sqrt(down**2 + along**2)
    shear = sheet.let("drive.bolt_shear", "V_b", title, shear, unit="N", basis=basis)
    return replace(weld, checks=(*weld.checks, "drive.plate_bending")), shear


def _size_rib_weld(
    sheet: Sheet,
    linkage: Linkage,
    beams: Beams,
    sizes: _Bridge,
    thinner: float,
    drop: float,
    down: float,
) -> Bead:
    """It goes right through, since a fillet on one side would be bent about its own axis."""
    title = "Length of seam that holds a rib's end"
    basis = f"spread at 45° from its bolt: e_r, and the {edge_of(sizes.bolt):g} mm to the rib's end"
    length = sizes.drop + edge_of(sizes.bolt)
    length = sheet.state("drive.rib_seam", "l_w", title, length, unit="mm", basis=basis)
    force = linkage.rods.force / 2
    stress = toe_factor(sheet) * (6 * force * drop / thinner + down) / (length * thinner)
    title, basis = (
        "Hot spot",
        "half a rod's force comes to each end of the bridge, where one rib takes it, bent flatwise",
    )
    stress = sheet.let("drive.rib_stress", "sigma_h", title, stress, unit="MPa", basis=basis)
    throat = sheet.given("drive.rib_weld", "a", sizes.rib, "right through")
    if throat < sizes.rib:  # its modulus falls with the square, and size_groove has one of the two
        stress *= sheet.recall("drive.rib", sizes.rib) / throat
    return size_groove(
        sheet,
        "drive.rib_weld",
        "Weld, ribs",
        rare(stress, JAMMED),
        material=beams.material,
        depth=sizes.rib,
        thickness=sizes.rib,
        cycles=0,
    )


def _check_give(
    sheet: Sheet, linkage: Linkage, beams: Beams, sizes: _Bridge, plate: float
) -> float:
    """It adds to the turn of the locks before a landing pin stops them."""
    drop, rib = sheet.recall("drive.rib_drop", sizes.drop), sheet.recall("drive.rib", sizes.rib)
    seam = sheet.recall("drive.rib_seam", sizes.drop + edge_of(sizes.bolt))
    width, modulus = (
        sheet.recall("drive.plate_width", sizes.width),
        elastic_modulus(sheet, beams.material),
    )
    give = 2 * linkage.rods.force * drop**2 * (drop / rib**3 + width / plate**3) / (modulus * seam)
    title = "The bridge gives way to a jammed rod"
    basis = "at each end, one rib as a cantilever l_w wide, and the plate that it bends"
    give = sheet.let("drive.give", "u_m", title, give, unit="mm", basis=basis)
    limit = GIVE * sheet.given("drive.lever", "r", linkage.rods.radius)
    rule = Rule("stiffness", "mm", "Own choice, to keep the lost motion at a landing pin small")
    sheet.check("drive.bridge_give", "Bridge, stiffness", give, limit, rule=rule, case=JAMMED)
    return float(give)


def _check_cleats(
    sheet: Sheet,
    linkage: Linkage,
    beams: Beams,
    sizes: _Bridge,
    shear: float,
    solved: FrameForces,
    cycles: float,
) -> Bead:
    """A jammed rod pushes two of them flatwise, and the motor's torque pulls at all four."""
    force, edge, gap = linkage.rods.force, edge_of(sizes.bolt), beams.face.fitting.gap
    title = "The ribs' bolts clear the motor"
    edges = {"twice a bolt's edge distance: 1.2 holes, rounded up": 2 * edge}
    body = sheet.figure("drive.body", "b_b", "Width of the motor", linkage.motor, column="body")
    needed = {"half the motor's width b_b": body / 2} | edges | {"a gap": gap}
    sheet.clearance("drive.cleat_room", title, needed, {"half the plate's span": sizes.span / 2})
    sheet.clearance("drive.cleat_edge", "A cleat holds its bolt", edges, {"its height": sizes.lap})
    title = "Bolt of a rib, pulled by half a rod's force"
    check_in_shear(
        sheet, "drive.rib_bolt", title, sizes.bolt, tension=force / 2, shear=shear, case=JAMMED
    )
    title, basis = "From the web to a cleat's bolt", "on the sheet “Cleat”, with its root gap"
    arm = state_size(sheet, "drive.cleat_arm", "e_c", title, gap + edge, basis)
    lap, rib = sheet.recall("drive.rib_height", sizes.lap), sheet.recall("drive.rib", sizes.rib)
    bent = 6 * (force / 2) * arm / (lap * rib**2) + shear * (1 + 6 * arm / lap) / (lap * rib)
    title = "Nominal stress in a cleat"
    basis = "in J: bent flatwise by half a rod's force, and pulled and bent edgewise by its bolt"
    bent = sheet.let("drive.cleat_bending", "sigma_c", title, bent, unit="MPa", basis=basis)
    in_beam = beam_stress(sheet, solved, LONG, beams.long)
    stress = replace(greatest(in_beam, rare(bent, JAMMED)), range=in_beam.range)
    ids = check_toe(
        sheet,
        "drive.cleat",
        "Cleat on the long beam",
        stress * toe_factor(sheet),
        material=beams.material,
        thickness=max(beams.long.wall, sizes.rib),
        cycles=cycles,
    )
    # The beam's own stress runs through its wall at that toe, and has no reserve of bending.
    return Bead(sizes.rib / 2, "bevel", (*ids, "long_beam.stress"))
