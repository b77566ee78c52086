"""The saddle that the coil lies in."""

import math

from paramcad.machines.lift.checks.lines import FITTED, state_size
from paramcad.machines.lift.geometry.carriage import SLOPE, Coil, Saddle
from paramcad.machines.lift.loads import carried
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import check_welded_plate
from paramcad.mechanics.welds import size_groove
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import cos, sin

UNDER_COIL = Factor(
    "carriage.rib_peak", "K_c", "Hot spot under the coil's line, over the seams' mean", 4.5, FITTED
)
AT_NECK = Factor(
    "carriage.neck_peak", "K_n", "Hot spot at a plate's end, over the waist's mean", 7.0, FITTED
)
RIB_PITCH = 350.0  # mm, at most


def size_saddle(sheet: Sheet, coil: Coil, weight: float, service: Service) -> tuple[Saddle, Bead]:
    """With the weld of its ribs."""
    steel, ribs = service.material, max(3, math.ceil(coil.width / RIB_PITCH) + 1)
    pitch = coil.width / (ribs - 1)
    title, made = "Pitch of the ribs, at most", "the coil's width, over the spaces between the ribs"
    pitch = state_size(sheet, "carriage.rib_pitch", "p", title, pitch, made)
    slope = sheet.state("carriage.saddle_slope", "alpha", "Slope of the plates", SLOPE, unit="deg")
    formula = weight * pitch / (2 * cos(slope) * sheet.recall("coil.width", coil.width))
    pressing = sheet.let(
        "carriage.rib_force", "N", "Force of one plate on a rib", formula, unit="kN"
    )
    force, breadth = carried(service.loading, pressing), round_up(max(80, coil.diameter / 8), 10)
    force = state_load(sheet, "carriage.rib_load", "N_p", "Its peak", force, unit="kN")
    breadth = sheet.state("carriage.saddle_breadth", "b", "Breadth of a plate", breadth, unit="mm")

    def check(sheet: Sheet, key: str, title: str, stress: Load, thickness: float) -> float:
        check_welded_plate(
            sheet, key, title, stress, material=steel, thickness=thickness, cycles=service.cycles
        )
        return float(thickness)

    def plate_step(sheet: Sheet, plate: float) -> float:
        stress = force * (pitch / 8) * (6 / (breadth * plate**2))
        return check(
            sheet, "carriage.saddle", "Saddle plate, a simple span between ribs", stress, plate
        )

    plate = sheet.least("carriage.saddle", "t_s", plates(sheet, 6), plate_step)
    waist, title = round_up(max(30, coil.diameter / 30), 5), "Height of a rib under the coil"
    waist = sheet.state("carriage.waist", "h", title, waist, unit="mm")

    def rib_step(sheet: Sheet, rib: float) -> tuple[Saddle, Bead]:
        pulled = force * sin(slope) / (rib * waist)
        check(sheet, "carriage.rib", "Rib, pulled apart", pulled, rib)
        saddle = Saddle(
            coil=coil,
            plate=plate,
            breadth=float(breadth),
            ribs=ribs,
            rib=float(rib),
            waist=float(waist),
        )
        seam = saddle.plate_seam.length
        title = "Its two seams under a plate"
        seam = state_size(sheet, "carriage.rib_seam", "l_w", title, seam, "2 b")
        pressed = force * (UNDER_COIL.on(sheet) / (seam * (rib / 2)))
        return saddle, size_groove(
            sheet,
            "carriage.rib_weld",
            "Welds of the ribs",
            greatest(pressed, pulled * AT_NECK.on(sheet)),
            material=steel,
            depth=float(rib) / 2,
            cycles=service.cycles,
            thickness=rib,
        )

    return sheet.least("carriage.rib", "t_r", plates(sheet, 6), rib_step)
