"""From the hoisted mass to the rope, the drum's diameter and the drive."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from paramcad.catalog.ropes import MechanismGroup
from paramcad.components.drum.grooves import (
    Winding,
    drum_diameter,
    size_steps,
    slenderness,
    state_torque,
)
from paramcad.components.rope.checks import full_load_life, size_rope
from paramcad.components.rope.duty import BRAKED_RISING, rope_load
from paramcad.components.rope.formulas import reeving_efficiency
from paramcad.components.rope.geometry import Rope
from paramcad.components.sheave.checks import Running
from paramcad.components.winch.checks.brake import Caliper, size_caliper
from paramcad.components.winch.checks.cases import check_overload, winch_cases
from paramcad.components.winch.checks.control import HOUR
from paramcad.components.winch.checks.drive import Drive, Hoisting, Pace, size_drive
from paramcad.components.winch.checks.limiter import reeving_stiffness
from paramcad.mechanics.load_cases import Loading, greatest, rare
from paramcad.units import GRAVITY
from paramcad.worksheet import ROOM, RUNG, Sheet
from paramcad.worksheet.sheet import RejectedError
from paramcad.worksheet.term import G, largest

ROPE_MASS = "rope.mass"
USUAL = "the cheapest that makers build for such a load"
ROOMS = 4
# To sift gearboxes by: the most of one rope's force that the coupling takes, by rope ends, and the
# drum's weight over that of the rope on it
ON_COUPLING, DRUM_WEIGHT = {1: 0.92, 2: 1.08}, 8


@dataclass(frozen=True, kw_only=True)
class Lifting:
    group: MechanismGroup
    rope: Rope
    ratio: int  # falls for each rope end
    lift: float
    factor: float  # from the working load to the peak
    loading: Loading
    guided: bool  # the load runs in guides, and does not sway
    cycles: float  # lifts of the full load
    winding: Winding
    drive: Drive
    caliper: Caliper | None
    outdoors: bool

    @property
    def ropes(self) -> int:
        return self.winding.ropes

    def running(self, sheet: Sheet, key: str, column: str, turning: bool = True) -> Running:
        """What the sheaves under `key` must do; `column` names their diameter ratio."""
        ratio = sheet.figure(
            f"{key}.diameter_ratio", "h", "Diameter ratio", self.group, column=column
        )
        winding = self.winding
        speed = winding.speed * winding.diameter / 2 if turning else 0
        return Running(winding.rope, winding.force, ratio, speed, winding.life, lifts=self.cycles)


def layouts_of(sheet: Sheet, reevings: list[tuple[int, int]]) -> Iterator[dict[str, int]]:
    """Each of the (rope ends, falls), with each size of drum.

    More room sets the inner sheaves further apart. Fixed sheaves often need some.
    """
    for ropes, falls in reevings:
        reeving = {"reeving.ropes": ropes, "reeving.falls": falls}
        for room in range(ROOMS if falls > 2 * ropes else 1):
            yield from (reeving | {ROOM: room, RUNG: step} for step in size_steps(sheet))


def allowed(sheet: Sheet, reevings: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Those that the pins leave."""
    return [
        (ropes, falls)
        for ropes, falls in reevings
        if (sheet.peek("reeving.ropes", ropes), sheet.peek("reeving.falls", falls))
        == (ropes, falls)
    ]


def size_lifting(
    sheet: Sheet,
    group: MechanismGroup,
    *,
    mass: float,
    lift: float,
    speed: float,
    pace: Pace,
    guided: bool = False,
    wind: float = 0.0,
) -> Lifting:
    sheet.chapter("Reeving and rope")
    ropes = sheet.given("reeving.ropes", "n_r", basis=USUAL, main=True)
    falls = sheet.given("reeving.falls", "n_f", basis=USUAL, main=True)
    ratio = sheet.let("reeving.ratio", "i_r", "Reeving ratio", falls / ropes, unit="")
    formula = reeving_efficiency(sheet.given("reeving.sheave_efficiency", "eta_s"), ratio)
    efficiency = sheet.let(
        "reeving.efficiency", "eta_r", "Efficiency of the reeving", formula, unit=""
    )
    formula = mass * G / (falls * efficiency)
    force = sheet.let("rope.force", "F", "Force in the rope", formula, unit="N", main=True)
    rope = size_rope(sheet, group, force)
    diameter = drum_diameter(sheet, group, rope.diameter)
    _sift_length(sheet, rope.diameter, ropes * ratio * lift, diameter)
    working = ropes * force * diameter / 2
    drum = DRUM_WEIGHT * ropes * float(ratio * lift) * rope.mass_per_length * GRAVITY
    caliper = size_caliper(sheet, torque=working, drum=diameter, rope=rope.diameter)
    job = Hoisting(
        mass=mass,
        speed=speed,
        ratio=ratio,
        efficiency=efficiency,
        diameter=diameter,
        torque=working,
        braked=caliper.peak if caliper else 0.0,
        radial=ON_COUPLING[int(ropes)] * float(force) + drum / 2,
        stiffness=reeving_stiffness(sheet, rope, force, lift),
        pace=pace,
    )
    drive = size_drive(sheet, group, job)
    sheet.chapter("Dynamic load and life")
    factor, loading = winch_cases(sheet, drive, caliper, torque=working, guided=guided, wind=wind)
    load = rope_load(sheet, loading, force, unit="N")
    check_overload(sheet, loading, force, rope.breaking_force)
    torque = load * ropes * diameter / 2
    relief = sheet.recall("loads.relief", loading.relief)
    if caliper:
        torque = greatest(torque, rare(relief * caliper.peak, BRAKED_RISING))
    torque = state_torque(sheet, torque)
    life = full_load_life(sheet, group)
    cycles = _cycles(sheet, drive, life=life, lift=lift, guided=guided)
    winding = Winding(
        rope=rope.diameter,
        ropes=int(ropes),
        force=load,
        length=ratio * lift,
        diameter=diameter,
        torque=torque,
        speed=drive.drum_speed,
        life=life,
        lifts=cycles,
        brake_disc=caliper.disc if caliper else None,
        relief=relief,
    )
    return Lifting(
        group=group,
        rope=rope,
        ratio=round(ratio),
        lift=lift,
        factor=factor,
        loading=loading,
        guided=guided,
        cycles=cycles,
        winding=winding,
        drive=drive,
        caliper=caliper,
        outdoors=bool(wind),
    )


def _cycles(sheet: Sheet, drive: Drive, *, life: float, lift: float, guided: bool) -> float:
    """A free hook makes many short lifts, however high it can rise."""
    formula, basis = life * drive.speed / lift, "each goes up and down over half the lift"
    if not guided:
        control, each = drive.control, sheet.given("drive.starts_per_lift", "z_l")
        formula = largest(formula, life * control.starts / (each * control.duty_factor * HOUR))
        basis += ", or as the starts allow if that makes more"
    return sheet.let("cycles", "N", "Lifts of the full load", formula, unit="", basis=basis)


def _sift_length(sheet: Sheet, rope: float, wound: float, diameter: float) -> None:
    """Saves the search a drive for a drum whose grooves alone are too long."""
    if sheet.strict and rope * wound / (math.pi * diameter**2) > slenderness(sheet):
        raise RejectedError
