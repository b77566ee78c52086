"""The upright's end plates, which hold its pins."""

import math
from functools import partial

from paramcad.catalog.materials import Material
from paramcad.machines.jib.checks.pivots import Overhung
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.machines.jib.geometry.upright import Ends
from paramcad.mechanics.load_cases import Load, combined
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_welded_plate
from paramcad.mechanics.welds import ring_line_force, size_weld
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

UNEVEN = Factor(
    "bracket.pin_weld_factor",
    "k_u",
    "Greatest force on a pin's seam, over that of an elastic ring",
    1.75,
    "the plate is stiffest towards its nearer walls; solid finite elements gave up to 1.71",
)


def size_ends(
    sheet: Sheet,
    pivots: Pivots,
    force: Load,
    *,
    spacing: float,
    steel: Material,
    cycles: float,
    drive: Overhung,
) -> Ends:
    sheet.remark(
        "An end plate takes its pin's force and moment as a beam as wide as the pin, half to each "
        "side. The seams on its two faces share them."
    )
    body = sheet.recall("bracket.pin", pivots.body)
    arm = sheet.recall("bracket.pin_arm", pivots.arm)

    def step(sheet: Sheet, plate: float) -> Ends:
        moment = drive.bending(sheet, pivots.upper, force, arm + plate / 2)
        stress = moment * (3 / (body * plate**2)) + force * (1 / (2 * body * plate))
        check_welded_plate(
            sheet,
            "bracket.end_plate",
            "End plate",
            stress,
            material=steel,
            thickness=plate,
            cycles=cycles,
        )
        seams = combined(partial(ring_line_force, body), force, drive.torque, moment)
        title = "Welds of a pin, on both faces of its plate"
        weld = size_weld(
            sheet,
            "bracket.pin_weld",
            title,
            material=steel,
            thinner=plate,
            line_force=seams * (UNEVEN.on(sheet) / 2),
            cycles=cycles,
        )
        return Ends(pivots, float(spacing), float(plate), weld)

    least = math.sqrt(3 * force.peak * arm / (body * steel.yield_16))
    return sheet.least("bracket.end_plate", "t_e", plates(sheet, max(10, least)), step)
