"""The upright's end plates, which hold its pins."""

import math

from paramcad.machines.jib.checks.pivots import Overhung
from paramcad.machines.jib.checks.sections import LoadedArm
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.machines.jib.geometry.upright import Ends
from paramcad.mechanics.load_cases import Load, combined
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_welded_plate
from paramcad.mechanics.welds import ring_line_force, size_weld
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import PI, constant, log, sqrt

POISSON = constant("nu", 0.3, "")
UNEVEN = Factor(
    "bracket.pin_weld_factor",
    "k_u",
    "Greatest force on a pin's seam, over that of an elastic ring",
    1.75,
    "the plate is stiffest towards its nearer walls; solid finite elements gave up to 1.71",
)


def _boss_factor(sheet: Sheet, body: float, jib_width: float) -> float:
    """Of the bending stress at the pin, over its axial load by the thickness squared."""
    title = "Diameter of a round plate that stands for an end plate, over d_p"
    ratio = max(4 / math.pi * jib_width / float(body), 2.0)
    ratio = sheet.state("bracket.end_ratio", "rho", title, ratio, unit="")
    nu, squared = POISSON, ratio**2
    formula = 2 * (1 + nu) * squared * log(ratio) + (1 - nu) * (squared - 1)
    formula = 3 * formula / (2 * PI * ((1 + nu) * squared + 1 - nu))
    title = "Its stress at the pin, for a unit axial load and thickness"
    basis = "plate theory, for a rigid boss and a simply supported edge; ν is Poisson's ratio"
    return sheet.let("bracket.boss_factor", "k_a", title, formula, unit="", basis=basis)


def size_ends(
    sheet: Sheet, pivots: Pivots, force: Load, loaded: LoadedArm, drive: Overhung
) -> Ends:
    sheet.remark(
        "An end plate takes its pin's radial force and moment as a beam as wide as the pin, half "
        "to each side; the lever runs to the plate's middle. The seams on its two faces are rings "
        "that take half each, with a modulus of π d_p² / 4. Both ends are alike, so the lower "
        "pin's axial load is added to the upper one's loads."
    )
    steel, cycles, axial = loaded.steel, loaded.acting.cycles, loaded.reactions.axial
    body = sheet.recall("bracket.pin", pivots.body)
    arm = sheet.recall("bracket.pin_arm", pivots.arm)
    dishing = axial * _boss_factor(sheet, body, loaded.arm.section.width)

    def seam(shear: float, torque: float, moment: float, pull: float) -> float:
        across = 4 * moment / (PI * body**2) + pull / (PI * body)
        along = ring_line_force(body, shear, torque) if torque else shear / (PI * body)
        return sqrt(along**2 + across**2)

    def step(sheet: Sheet, plate: float) -> Ends:
        moment = drive.bending(sheet, pivots.upper, force, arm + plate / 2)
        stress = moment * 3 / (body * plate**2) + force / (2 * body * plate) + dishing / plate**2
        check_welded_plate(
            sheet,
            "bracket.end_plate",
            "End plate",
            stress,
            material=steel,
            thickness=plate,
            cycles=cycles,
        )
        seams = combined(seam, force, drive.torque, moment, axial)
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
        return Ends(pivots, loaded.arm.spacing, float(plate), weld)

    least = math.sqrt(3 * force.peak * arm / (body * steel.yield_16))
    return sheet.least("bracket.end_plate", "t_e", plates(sheet, max(10, least)), step)
