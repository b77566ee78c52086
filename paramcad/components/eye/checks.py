"""An eye that is welded to a heavy piece, to lift it by."""

import math

from paramcad.catalog.materials import Material
from paramcad.components.axle.checks import check_hole
from paramcad.components.eye.geometry import Eye, EyePlate
from paramcad.mechanics.load_cases import DEAD, LoadCase, Loading, combined, list_cases
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import allowable
from paramcad.mechanics.welds import pair_line_force, size_weld
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import G, sqrt

SNATCH = 2  # times the weight of a piece, when a crane picks it up
ERECTION = Loading((DEAD,), (LoadCase("E", "Lifting a piece for erection", {"dead": SNATCH}),))
SHACKLE_HOLE = 0.12  # mm, over the root of the force in newtons
LEAST_HOLE, LEAST_PLATE = 20.0, 8.0  # mm


def size_eye(sheet: Sheet, key: str, mass: float, steel: Material) -> Eye:
    """One eye carries the heaviest piece alone, on a sling at 45°."""
    sheet.chapter("Lifting eyes", "use a thicker eye, or leave it open")
    list_cases(sheet, ERECTION)
    load = ERECTION.envelope(dead=mass * G)
    basis = "the heaviest piece on one eye, doubled for a snatch (own choice); the sling at 45°"
    load.peak = sheet.let(f"{key}_force", "F", "Force on an eye", load.peak, unit="kN", basis=basis)
    hole = round_up(max(LEAST_HOLE, SHACKLE_HOLE * math.sqrt(load.peak)), 5)
    basis = f"{SHACKLE_HOLE} √F in N and mm, at least {LEAST_HOLE:g} mm, rounded up; own choice"
    hole = sheet.state(f"{key}_hole", "d", "Its hole, for a shackle", hole, unit="mm", basis=basis)

    def step(sheet: Sheet, plate: float) -> Eye:
        limit = allowable(sheet, steel, plate)
        check_hole(sheet, key, "Lifting eye", load, diameter=hole, thickness=plate, limit=limit)
        eye = EyePlate(float(hole), float(plate), steel)
        title, basis = "Each of its two seams", "the base, on the lifting eye's own sheet"
        length = sheet.state(f"{key}_seam", "l_w", title, eye.base, unit="mm", basis=basis)
        title, basis = "Height of its hole", "on the same sheet"
        arm = sheet.state(f"{key}_arm", "h", title, eye.centre, unit="mm", basis=basis)
        sheet.remark(
            "F/√2 acts along the seams, and as much across them. They are elastic lines, with the "
            "modulus l_w²/3 together."
        )
        line_force = combined(
            lambda part: pair_line_force(length, part, part, part * arm), load / sqrt(2)
        )
        weld = size_weld(
            sheet, f"{key}_weld", "Welds of an eye", line_force, material=steel, thinner=plate
        )
        return Eye(eye.hole, eye.plate, steel, weld)

    return sheet.least(key, "t", plates(sheet, LEAST_PLATE), step)
