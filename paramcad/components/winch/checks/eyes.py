"""The plates that close the long beams, and by which the winch is lifted."""

import math

from paramcad import units
from paramcad.components.axle.checks import check_hole
from paramcad.components.axle.geometry import eye_radius
from paramcad.components.eye.checks import ERECTION, LEAST_HOLE, SHACKLE_HOLE
from paramcad.components.winch.analysis import FrameLoads
from paramcad.components.winch.geometry.frame import EndPlate, Frame
from paramcad.mechanics.load_cases import list_cases
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import allowable, check_yield
from paramcad.mechanics.welds import size_weld
from paramcad.units import GRAVITY
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import cos, sin, smallest

SLING = math.radians(60)  # from the level, at least
_ARM = "as much as the eye's radius, on the end plate's sheet"
SPREAD = 4  # eye radii: the eye's own width, and 45° to each side down to the beam


def size_eyes(sheet: Sheet, frame: Frame, loads: FrameLoads) -> EndPlate:
    """Two of the four carry the winch. A sling bends its plate over the tube's top."""
    sheet.chapter("Frame: lifting eyes", "use thicker end plates, or leave them open")
    list_cases(sheet, ERECTION)
    drive, tube, steel = loads.drive, frame.section, frame.material
    weight = (loads.mass + loads.reeved) * GRAVITY + drive.drum[1]
    weight += sum(each.weight for each in drive.machines)
    title, basis = "Weight of the winch", ""
    if sheet.record:
        parts = [("frame", loads.mass * GRAVITY), ("drum", drive.drum[1])]
        parts.append(("ropes, and a hook block if it has one", loads.reeved * GRAVITY))
        parts += [(each.stance.name, each.weight) for each in drive.machines]
        basis = " + ".join(f"{units.show(size, 'kN')} ({name})" for name, size in parts)
    weight = sheet.state("frame.winch_weight", "G", title, weight, unit="kN", basis=basis)
    title, basis = "Least slope of a sling", "own choice"
    slope = sheet.state("frame.eye_slope", "beta", title, SLING, unit="deg", basis=basis)
    load = ERECTION.envelope(dead=weight / (2 * sin(slope)))
    title, basis = (
        "Force in a sling",
        "Two of the four carry all, doubled for a snatch (own choice)",
    )
    load.peak = sheet.let("frame.eye_force", "F", title, load.peak, unit="kN", basis=basis)
    hole = round_up(max(LEAST_HOLE, SHACKLE_HOLE * math.sqrt(load.peak)), 5)
    arm, hole, width, depth = (
        sheet.state(f"frame.eye_{name}", symbol, title, size, unit="mm", basis=basis)
        for name, symbol, title, size, basis in (
            ("arm", "h", "Its hole, above the beam", eye_radius(hole), _ARM),
            ("hole", "d", "That hole, for a shackle", hole, "on the end plate's sheet"),
            ("width", "b", "Width of the beam", tube.width, "of the long beams' section"),
            ("depth", "h_b", "Its height", tube.height, "the same"),
        )
    )
    title, basis = "Width that bears", "the eye's own, spread at 45° to the beam; own choice"
    width = smallest(width, SPREAD * arm)
    width = sheet.let("frame.eye_spread", "b_e", title, width, unit="mm", basis=basis)
    sheet.remark(
        "The sling's level part bends the plate over the beam's top, and pulls on the seam there "
        "with the seam below as its prop. The two upright seams share the sling's whole force. A "
        "sling that leans across the beam pulls in the plate's plane, which stresses it less. The "
        "hole's limit is that for a pin that turns; a shackle's pin that fills only half of the "
        "hole stays below the allowable stress."
    )
    level = load * cos(slope)

    def step(sheet: Sheet, plate: float) -> EndPlate:
        limit, key = allowable(sheet, steel, plate), "frame.eye"
        check_hole(sheet, key, "Lifting eye", load, diameter=hole, thickness=plate, limit=limit)
        stress = 6 * level.peak * arm / (width * plate**2) + load.peak / (width * plate)
        title = "Lifting eye, bending"
        check_yield(
            sheet, f"{key}_bending", title, stress, material=steel, thickness=plate, case=load.case
        )
        weld = size_weld(
            sheet,
            f"{key}_weld",
            "Welds of an end plate",
            level * ((1 + arm / depth) / width) + load * (1 / (2 * depth)),
            material=steel,
            thinner=tube.wall,
            thicker=plate,
        )
        return EndPlate(float(hole), float(plate), weld)

    return sheet.least("frame.eye", "t", plates(sheet, max(tube.wall, 6)), step)
