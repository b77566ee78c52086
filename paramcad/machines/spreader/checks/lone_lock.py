"""A twistlock, designed alone."""

from dataclasses import dataclass

from paramcad.machines.spreader.checks.interface import fitting_of
from paramcad.machines.spreader.checks.lock import size_lock
from paramcad.machines.spreader.geometry.interface import Fitting
from paramcad.machines.spreader.geometry.lock import Lengths, Lock
from paramcad.machines.spreader.loads import JAM, JAMMED, LIFT, LOBE, ONE_LOBE, LockLoads
from paramcad.mechanics.load_cases import PAYLOAD, Loading, list_cases
from paramcad.mechanics.series import round_up
from paramcad.worksheet import Sheet
from paramcad.worksheet.record import LoadCase

TORQUE_ARM = 3.0  # mm at full size: a jammed drive's torque over the lock's force
CYCLES = 200_000  # lifts, unless lock.cycles is given
GRIP = 10  # widths of the aperture
JOURNAL = 0.4  # its length, in its diameters
LEVER = 0.6  # its thickness, in tail diameters


@dataclass(frozen=True, kw_only=True)
class LoneLock:
    lock: Lock
    lengths: Lengths
    loads: LockLoads
    fitting: Fitting
    loading: Loading
    force: float


def size(sheet: Sheet) -> LoneLock:
    sheet.chapter("Corner fitting and loads")
    fitting = fitting_of(sheet)
    force = sheet.given("force", "F", main=True)
    whole, rare = (
        sheet.given("lock.load_factor", "gamma"),
        sheet.given("lock.lobe_factor", "gamma_C"),
    )
    cases = (
        LoadCase("A", "Lifting, with the whole factor", {"payload": whole}),
        LoadCase(ONE_LOBE, "The head bears on one lobe", {"lobe": rare}),
        LoadCase(JAMMED, "The lock jams", {"jam": 1}),
        LoadCase(LIFT, "One lift: the force holds its dynamic factor", {"payload": 1}, "fatigue"),
    )
    loading = Loading((PAYLOAD, LOBE, JAM), cases)
    list_cases(sheet, loading)
    pull = loading.envelope(payload=force)
    pull.peak = sheet.let("lock.force", "F_l", "Design force", pull.peak, unit="N")
    usual = max(float(f"{force * TORQUE_ARM / fitting.reduction:.2g}"), 1.0)
    torque = sheet.given("lock.torque", "T", usual, "assumed, for a drive that jams")
    grip = float(
        sheet.given("lock.grip", "l_g", round_up(GRIP * fitting.aperture_width), "assumed")
    )
    loads = LockLoads(
        pull=pull,
        lobe=sheet.let("lock.lobe_force", "F_1", "The same on one lobe", rare * force, unit="N"),
        cycles=CYCLES,
        free=grip,
        turns=(sheet.given("lock.tilt", "theta"), 0.0),
    )
    lock = size_lock(sheet, "material", fitting, loads, torque=torque)
    journal = round_up(JOURNAL * lock.journal)
    needed = {"journal": journal, "seat": lock.seat, "one journal diameter": lock.journal}
    least = sum(needed.values())
    sheet.clearance("lock.grip_room", "The grip holds a shank", needed, grip, advice="lengthen it")
    sheet.not_checked(
        "What holds the seat, and the lever",
        "Side forces on the load. The lock must hang on a spherical seat, and float in its holes",
    )
    lengths = Lengths(
        journal=journal,
        grip=max(grip, least),
        thread=round_up(lock.nuts),
        lever=round_up(LEVER * lock.tail.diameter),
    )
    return LoneLock(
        lock=lock,
        lengths=lengths,
        loads=loads,
        fitting=fitting,
        loading=loading,
        force=float(force),
    )
