"""The bridge that holds the lock motor and stops the crank.

The motor hangs under a plate, whose two ribs are bolted to cleats on the long beams. A pin on that
plate stands between two horns of the crank.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from paramcad.catalog.fasteners import Bolt
from paramcad.machines.spreader.analysis import LONG, FrameForces
from paramcad.machines.spreader.checks.joints import NORMAL, TOE, check_toe
from paramcad.machines.spreader.checks.tubes import WELDED
from paramcad.machines.spreader.geometry.drive import EYE, Linkage, Mount, edge_of
from paramcad.machines.spreader.geometry.frame import Beams
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.loads import JAMMED
from paramcad.mechanics.bolts import check_in_shear
from paramcad.mechanics.load_cases import Load, greatest, list_loads, rare
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import allowable, bar_for, state_factor
from paramcad.mechanics.stress import round_modulus
from paramcad.mechanics.welds import pair_line_force, ring_line_force, size_weld
from paramcad.model.welds import Bead
from paramcad.units import show
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import G, largest

STOPS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0)
LEAST_PLATE = 2.0  # mm; it hides the motor's pilot
STOP_SPREAD = 6  # the width of plate that the stop's moment bends, in its diameters
LEAST_RIB = 6.0  # mm at full size, for a fillet of 3
RIB_LAP = 1 / 25  # of the span: a rib's height on the long beam


class _Bridge(NamedTuple):
    span: float
    width: float
    rib: float
    lap: float
    bolt: Bolt


def size_mount(
    sheet: Sheet,
    face: Interface,
    linkage: Linkage,
    beams: Beams,
    solved: FrameForces,
    cycles: float,
) -> Mount:
    sheet.chapter("Motor plate and stop", "pin a thicker stop pin or plate, or leave them open")
    motor, rods, steel, gap = linkage.motor, linkage.rods, beams.material, face.fitting.gap
    screw = sheet.catalog.find(Bolt, motor.screw)
    swept = max(
        rods.radius + max(rods.end.head / 2, rods.girth, EYE * rods.pin.diameter),
        motor.hole_pitch / math.sqrt(2) + screw.washer / 2,
    )
    height = round_up(rods.depth + gap + screw.washer_thickness + screw.head, 0.5)
    title = "From the plate to the crank's middle"
    arm = sheet.state("drive.stop_arm", "e_s", title, height + rods.plate / 2, unit="mm")
    title = "Width of plate that the stop bends, in its diameters"
    spread = state_factor(sheet, "drive.stop_spread", "k_s", title, STOP_SPREAD, "own choice")

    def step(sheet: Sheet, stop: float) -> Mount:
        title, there = "The crank has room for horns as stout", {"its pins' radius": rods.radius}
        sheet.clearance("drive.stop_room", title, {"the stop pin": stop}, there)
        radius = round_up(swept + gap + float(stop) / 2)
        force = linkage.stall / sheet.state(
            "drive.stop_radius", "r_s", "Its radius", radius, unit="mm"
        )
        moment = sheet.let(
            "drive.stop_moment", "M_s", "Moment at its foot", force * arm, unit="N*m"
        )
        limit = allowable(sheet, steel, bar_for(stop), welded=True)
        stress = moment / round_modulus(stop)
        sheet.check(
            "drive.stop_bending", "Stop pin, bending", stress, limit, rule=WELDED, case=JAMMED
        )
        across = radius * math.sin(face.diagonal) + float(stop)

        def with_plate(sheet: Sheet, plate: float) -> Mount:
            rib = plates(sheet, max(LEAST_RIB if face.full_size else LEAST_PLATE, plate / 2))[0]
            width = 2 * round_up(max(motor.body / 2 + gap / 2 + rib, across))
            span = max(float(face.width) - beams.long.width, 1.0)
            bolt = sheet.row("drive.rib_bolt", Bolt, screw)
            lap = min(round_up(max(RIB_LAP * span, 2 * edge_of(bolt))), beams.long.flat_height)
            local = 6 * moment / (spread * stop * plate**2)
            sizes = _Bridge(span, width, rib, lap, bolt)
            rib_weld, on_bolt = _check_bridge(sheet, linkage, beams, sizes, plate, local)
            cleat_weld = _check_cleats(
                sheet, linkage, beams, sizes, on_bolt, solved.stress(LONG, beams.long), cycles
            )
            line = rare(ring_line_force(stop, force, 0, moment), JAMMED)
            weld = size_weld(
                sheet,
                "drive.stop_weld",
                "Weld, stop pin",
                material=steel,
                thinner=plate,
                thicker=face.quenching(plate),
                line_force=line,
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


def _check_bridge(
    sheet: Sheet, linkage: Linkage, beams: Beams, sizes: _Bridge, plate: float, local: float
) -> tuple[Bead, float]:
    """The plate takes a jammed rod's force, the ribs the motor's weight.

    Returns their weld, and the weight on each bolt.
    """
    span = sheet.state("drive.span", "l_m", "Span of the motor plate", sizes.span, unit="mm")
    width = sheet.state("drive.plate_width", "b_m", "Its width", sizes.width, unit="mm")
    rib = sheet.state("drive.rib", "t_r", "Thickness of its ribs", sizes.rib, unit="mm")
    lap = sheet.state("drive.rib_height", "h_r", "Their height, at least", sizes.lap, unit="mm")
    steel, force = beams.material, linkage.rods.force
    area = sizes.width * float(plate) + sizes.rib * max(4 * sizes.lap, beams.long.height)
    carried = linkage.mass + steel.density * sizes.span * area
    title, basis = "Mass that they carry", ""
    if sheet.record:
        motor, both = show(linkage.motor.mass, "kg"), show(linkage.mass - linkage.motor.mass, "kg")
        basis = f"the motor, {motor}; half the rods, {both}; a bar l_m (b_m t_m + t_r h)"
        basis += ", with h the greater of 4 h_r and the long beams' height, for both ribs"
    carried = sheet.state("drive.mass", "m_d", title, carried, unit="kg", basis=basis)
    weight = sheet.given("housing.landing_factor", "k_r") * carried * G
    sheet.remark(
        "The greatest of three: the plate under the stop; the plate in its plane, as a simple beam "
        "with a jammed rod's force at its middle; and the two ribs, as one with the landing weight."
    )
    in_plane = force * span / 4 / (plate * width**2 / 6)
    stress = largest(local, in_plane, weight * span / 4 / (2 * rib * lap**2 / 6))
    limit = allowable(sheet, steel, plate, welded=True)
    sheet.check(
        "drive.plate_bending", "Motor plate and ribs", stress, limit, rule=WELDED, case=JAMMED
    )
    sheet.remark(
        "One fillet runs along each rib. Only 2 h_r of it count at each end, and take a quarter of "
        "that weight and half of the rod's force."
    )
    line = rare(pair_line_force(lap, weight / 4, force / 2), JAMMED)
    weld = size_weld(
        sheet,
        "drive.rib_weld",
        "Weld, ribs",
        line,
        material=steel,
        thinner=min(sizes.rib, float(plate)),
        thicker=beams.face.quenching(plate),
    )
    return replace(weld, checks=(*weld.checks, "drive.plate_bending")), weight / 4


def _check_cleats(
    sheet: Sheet,
    linkage: Linkage,
    beams: Beams,
    sizes: _Bridge,
    weight: float,
    in_beam: Load,
    cycles: float,
) -> Bead:
    """A jammed rod pushes two of them flatwise, and the motor's torque pulls at all four."""
    force, edge, gap = linkage.rods.force, edge_of(sizes.bolt), beams.face.fitting.gap
    title = "The ribs' bolts clear the motor"
    edges = {"twice a bolt's edge distance: 1.2 holes, rounded up": 2 * edge}
    needed = {"half the motor's body": linkage.motor.body / 2} | edges | {"a gap": gap}
    sheet.clearance("drive.cleat_room", title, needed, {"half the plate's span": sizes.span / 2})
    sheet.clearance("drive.cleat_edge", "A cleat holds its bolt", edges, {"its height": sizes.lap})
    title = "Bolt of a rib, with half a rod's force each way"
    check_in_shear(
        sheet,
        "drive.rib_bolt",
        title,
        sizes.bolt,
        tension=force / 2,
        shear=force / 2 + weight,
        case=JAMMED,
    )
    bent = 6 * float(force) / 2 * (gap + edge) / (sizes.lap * sizes.rib**2)
    if sheet.record:
        cleat = (
            f"In a cleat: 6 (F_r/2) e/(h_r t_r²), with its bolt e = {gap + edge:g} mm from the web"
        )
        beam = f"In the long beam: {NORMAL}, of its greatest forces"
        stresses = (beam, in_beam, "MPa"), (cleat, rare(bent, JAMMED), "MPa")
        list_loads(sheet, "Nominal stresses at a cleat", *stresses)
    ids = check_toe(
        sheet,
        "drive.cleat",
        "Cleat on the long beam",
        greatest(in_beam, rare(bent, JAMMED)) * TOE,
        material=beams.material,
        thickness=beams.long.wall,
        cycles=cycles,
        basis=f"{TOE:g} times the greater of those, as at any transverse weld",
    )
    return Bead(sizes.rib / 2, "bevel", ids)
