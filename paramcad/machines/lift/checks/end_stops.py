"""The upper end of the travel: the way that the cage needs to stop, and the stops beyond it."""

import math
from dataclasses import replace

from paramcad import units
from paramcad.catalog.sections import ISection
from paramcad.components.winch.checks.lifting import Lifting
from paramcad.components.winch.checks.whole import Winch
from paramcad.components.winch.geometry.falls import Upper, hanging
from paramcad.machines.lift.checks.buffer import OVERSPEED
from paramcad.machines.lift.checks.lines import COLUMNS, FITTED, state_drawn, state_size
from paramcad.machines.lift.geometry.cage import LEDGE, Cage
from paramcad.machines.lift.geometry.tower import RUN_BY, SWITCH_TRAVEL, EndStop
from paramcad.machines.lift.loads import stall_factor
from paramcad.mechanics.load_cases import Load, combined
from paramcad.mechanics.members import SPREAD, Service
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import check_yield
from paramcad.mechanics.stress import von_mises
from paramcad.mechanics.welds import pair_line_force, size_groove
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import smallest

AT_END = Factor(
    "tower.end_stop_peak",
    "K_e",
    "Force at the seam's lower end, over an elastic line's",
    2.5,
    FITTED,
)
CREEP = (
    "should the final switch fail, the limiter then still keeps the ropes' pull to φ_M, which the "
    "end stops are sized for. It is a limit of use"
)


def _setting_rule(sheet: Sheet) -> str:
    if not sheet.record:
        return ""
    checks = (sheet.record.checks[f"brake.{name}"] for name in ("holding", "stopping"))
    held, stopping = (units.show(check.demand, "N*m") for check in checks)
    return f"the greater of {held} to hold and {stopping} to stop, or its maker's least if more"


def size_run_by(sheet: Sheet, lifting: Lifting) -> float:
    """From the upper landing to the end stops. Gravity, which helps, is left out."""
    drive, braking = lifting.drive, lifting.drive.braking
    over = OVERSPEED.on(sheet)
    speed = over * sheet.recall("drive.speed", drive.speed)
    setting = sheet.state(
        "brake.least_setting",
        "T_min",
        "Least setting of the brake",
        braking.setting,
        unit="N*m",
        basis=_setting_rule(sheet),
    )
    slowing = braking.inertia * over * drive.motor_speed / setting
    formula = speed * (drive.control.limiter.time + braking.closing + slowing / 2)
    title = "Way that the cage needs to stop, from the final switch"
    basis = "at full speed until the brake has closed, then slowing evenly, unaided by gravity"
    way = sheet.let("tower.stopping_way", "s_b", title, formula, unit="mm", basis=basis)
    run_by = max(RUN_BY, round_up(SWITCH_TRAVEL + way, 10))
    title = "From the upper landing to the end stops"
    made = "{} to the final switch and s_b, rounded up; at least {}", SWITCH_TRAVEL, RUN_BY
    return state_size(sheet, "tower.run_by", "s_r", title, run_by, *made)


def creep_speed(sheet: Sheet, winch: Winch, run_by: float) -> float:
    """At the end stops the falls are short, so the limiter keeps to its force only at this."""
    sheet.chapter("Creep speed at the top")
    falls, control = winch.falls, winch.lifting.drive.control
    upper, depth = Upper.of(winch.frame), winch.headroom - float(run_by)
    lengths = [1 / k for *_, k in hanging(falls, upper, leaving=falls.leaving, depth=depth).falls]
    wraps, rule = (
        (len(lengths) - 1) * math.pi * falls.diameter / 2,
        " + ".join(["{}"] * len(lengths)),
    )
    rule += ", and {} round half of each sheave between them, over the number of those falls"
    title, mean = "Rope in each fall, at the end stops", (sum(lengths) + wraps) / len(lengths)
    mean = state_size(sheet, "tower.top_falls", "l_f", title, mean, rule, *lengths, wraps)
    title = "Their stiffness, over that which the limiter is set for"
    stiffer = sheet.let("tower.top_stiffness", "k", title, winch.lifting.lift / mean, unit="")
    limiter = replace(
        control.limiter,
        limit=sheet.recall("loads.stall", stall_factor(winch.lifting.loading)),
        rising=stiffer * control.limiter.rising,
        stored=stiffer * control.limiter.stored,
    )
    formula, title = smallest(limiter.speed, control.take_up), "Greatest creep speed"
    speed = sheet.let("tower.creep_speed", "v_E", title, formula, unit="m/min", basis=CREEP)
    return float(speed)


def size_end_stop(
    sheet: Sheet, cage: Cage, column: ISection, force: Load, service: Service
) -> tuple[EndStop, Bead]:
    """A rib in the plane of the column's web, which meets the upright over its outer wall."""
    steel, wall = service.material, cage.upright.wall

    def check(sheet: Sheet, name: str, title: str, stress: float, thickness: float) -> None:
        id = f"tower.end_stop_{name}"
        check_yield(sheet, id, title, stress, material=steel, thickness=thickness, case=force.case)

    def step(sheet: Sheet, plate: float) -> tuple[EndStop, Bead]:
        stop = EndStop(cage=cage, plate=float(plate))

        def length(name: str, symbol: str, title: str, size: float, *made: str | float) -> float:
            return state_size(sheet, f"tower.end_stop_{name}", symbol, title, size, *made)

        height = state_drawn(
            sheet, "tower.end_stop_height", "h", "Its height", stop.height, COLUMNS
        )
        title = "From the flange to its load, in the middle of the upright's wall"
        lever = state_drawn(sheet, "tower.end_stop_lever", "a", title, stop.lever, COLUMNS)
        title, rule = "Length that meets the cage", "the upright's wall of {}, and {} to each side"
        touching = length("contact", "c", title, stop.contact, rule, wall, LEDGE)
        pressure = force.peak / (touching * plate)
        check(sheet, "pressure", "End stop, on the cage", pressure, plate)
        made = "c + (h − c) c / {}: its upper edge rises over that reach", stop.reach
        neck = length("neck", "h_c", "Its height where that length ends", stop.neck, *made)
        stress = von_mises(pressure, force.peak / (neck * plate))
        check(sheet, "rib", "End stop, that pressure with the shear beside it", stress, plate)
        web = sheet.figure("tower.end_stop_web", "t_w", "The column's web", column, column="web")
        shear = force.peak / (height * smallest(web, plate))
        stress = von_mises(6 * lever / height * shear, shear)
        title = "End stop, and the web behind it, in bending and shear"
        check(sheet, "stress", title, stress, max(plate, column.flange))
        area = state_size(
            sheet,
            "tower.end_stop_area",
            "A",
            "Wall of the upright under it",
            wall * min(float(plate) + SPREAD * cage.striker, cage.upright.height),
            f"its {{}}, times t + {SPREAD} · {{}} through the plate on it, but at most its {{}}",
            *(wall, cage.striker, cage.upright.height),
            unit="cm**2",
        )
        check(sheet, "wall", "The upright under an end stop", force.peak / area, wall)
        sheet.remark("Its two seams are elastic lines, with the modulus h²/3. Each is t/2 deep.")
        line = combined(lambda each: pair_line_force(height, each, moment=each * lever), force)
        return stop, size_groove(
            sheet,
            "tower.end_stop_weld",
            "Welds of an end stop",
            line * (AT_END.on(sheet) / (plate / 2)),
            material=steel,
            depth=float(plate) / 2,
            cycles=0,
            thickness=plate,
        )

    return sheet.least("tower.end_stop", "t", plates(sheet, 8), step)
