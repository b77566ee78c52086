"""A container spreader, at full size or as a working model."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader.analysis import FrameForces
from paramcad.machines.spreader.checks import loads
from paramcad.machines.spreader.checks.beams import STOUT, size_beams
from paramcad.machines.spreader.checks.hanger import (
    least_lug_foot,
    size_block,
    size_lug,
    size_running_gear,
)
from paramcad.machines.spreader.checks.housing import seated, size_housing
from paramcad.machines.spreader.checks.interface import interface_of
from paramcad.machines.spreader.checks.landing import check_lost_motion, size_landing_pin
from paramcad.machines.spreader.checks.linkage import (
    LONGER,
    SLIM,
    size_linkage,
    size_lock_and_motor,
)
from paramcad.machines.spreader.checks.lock import size_lock
from paramcad.machines.spreader.checks.mount import size_mount
from paramcad.machines.spreader.checks.origins import where_turning
from paramcad.machines.spreader.checks.pad import Seat, bears_pad
from paramcad.machines.spreader.checks.room import check_room
from paramcad.machines.spreader.checks.seat import BRONZE
from paramcad.machines.spreader.checks.stretch import check_height, stretch_of
from paramcad.machines.spreader.checks.tubes import Tubes
from paramcad.machines.spreader.geometry.frame import Beams
from paramcad.machines.spreader.geometry.hangers import Block, Lug
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.geometry.lock import Lock
from paramcad.machines.spreader.geometry.whole import Spreader, levels_of
from paramcad.machines.spreader.keys import reduction_of
from paramcad.machines.spreader.loads import Duty, LockLoads
from paramcad.worksheet import ROOM, Sheet

STEEL, ALUMINIUM = "S355J2", "EN AW-6060 T66"
SPACINGS = (0.7, 0.65, 0.59, 0.53, 0.47, 0.4)  # of the length; wider ones would crowd the locks
INTERLOCKS = (
    "Interlock, not designed: sensors that bar hoisting unless all four locks are fully locked or "
    "fully open, with signal lamps for the driver",
    "Interlock, not designed: a sensor at each corner that bars the lock motor unless all four "
    "have landed",
    "Interlock, not designed: overload and slack-rope cut-outs, and the drive's controls",
)
NO_PINS = "Interlock, not designed: a model has no room for landing pins"


def layouts(sheet: Sheet) -> Iterator[dict[str, object]]:
    """More room: longer levers, whose rods pass the hangers further out, and a slim motor.

    Last, stout end beams: slings rack a short frame, which else overloads the cross beams' joints.
    """
    material = sheet.peek("material", ALUMINIUM if reduction_of(sheet.peek("scale")) > 1 else STEEL)
    changes = [{LONGER: step} for step in range(4)] + [{SLIM: True}]
    if sheet.peek("suspension") == "lugs" and not sheet.pinned("frame.end_beam"):
        changes += [{STOUT: times} for times in (1, 3, 9)]
    return ({"material": material, ROOM: n} | each for n, each in enumerate(changes))


def size(sheet: Sheet) -> Spreader:
    face = interface_of(sheet)
    duty = loads.duty_of(sheet, face)
    tubes = Tubes(sheet.row("material", Material), duty.cycles, sheet.catalog[HollowSection])
    slings = sheet.named("suspension", main=True) == "lugs"
    usual = "2" if face.reduction > 1 else "4"
    hangers = 4 if slings else int(sheet.named("hanger.sheaves", usual))
    length = float(face.length)
    spacings = [round(share * length, -1 if length > 1000 else 0) for share in SPACINGS]
    spacings += [length] * (hangers == 2)

    def forces_at(sheet: Sheet, spacing: float) -> loads.Forces:
        return loads.forces_of(sheet, face, duty, spacing=spacing, hangers=hangers, slings=slings)

    # The lock without its frame: if that fails, no other spacing will mend it.
    draft = sheet.draft()
    unbent = forces_at(sheet.scratch(), spacings[0]).on_lock(free=length, turns=(0, 0))
    bare = size_lock(draft, "lock.material", face.fitting, replace(unbent, side=0), torque=0)
    spreader = sheet.choose(
        sheet.options("frame.hanger_spacing", spacings[:1] if draft.excess else spacings),
        lambda sheet, spacing: _size(sheet, face, duty, tubes, forces_at(sheet, spacing), bare),
    )
    sheet.not_checked(
        "The tilt of spreader and container under the uneven load",
        "Collisions, a snagged load, and wind out of service",
        "Fatigue of the frame under the side forces of travel and wind",
        "Fatigue of a lock under its rod's pull",
        "Fatigue under ropes or slings of unequal length, beyond the uneven load",
        *INTERLOCKS,
        *[] if face.full_size else [NO_PINS],
    )
    return spreader


def _size(
    sheet: Sheet, face: Interface, duty: Duty, tubes: Tubes, forces: loads.Forces, bare: Lock
) -> Spreader:
    shares, roped, rise = forces.frame.shares, forces.roped, forces.frame.rise
    spacing, hangers = float(shares.spacing), shares.hangers
    static = shares.end * (forces.weight + forces.payload)  # two slings may take all
    foot = rise or least_lug_foot(sheet, static)

    def seat_on(solved: FrameForces, section: HollowSection) -> Seat:
        return Seat(section, tubes.material, face, duty.cycles, solved)

    beams, solved = size_beams(
        sheet,
        face,
        forces,
        tubes,
        spacing=shares.spacing,
        hangers=hangers,
        bears=lambda solved, row: bears_pad(sheet, seat_on(solved, row), foot, rise),
    )
    on_lock = _lock_loads(sheet, forces, beams, solved)
    lock, motor = size_lock_and_motor(sheet, face, forces, on_lock, bare)
    lock = seated(sheet, lock, forces.lock, tubes.material)
    stretch = stretch_of(sheet, forces, lock, solved)
    linkage = size_linkage(sheet, face, lock, motor, stretch)
    pin = size_landing_pin(sheet, face, lock, linkage) if face.full_size else None
    housing = size_housing(sheet, forces, lock, beams, solved, pin)
    levels_for = partial(levels_of, face, lock, linkage, beams, housing)
    mount = size_mount(sheet, linkage, beams, solved, duty.cycles, levels_for)
    levels = levels_for(mount.stop_height + mount.plate)
    seat = seat_on(solved, beams.carrier)
    hanger: Lug | Block
    if roped:
        over_rods = levels.linkage[1] + face.fitting.gap - levels.axis - seat.section.height / 2
        clear = over_rods if hangers == 2 else 0.0
        sheaves = size_running_gear(
            sheet, duty, forces, rope=roped[0], pull=roped[1], seat=seat, clear=clear
        )
        hanger = size_block(sheet, seat, forces.hanger, sheaves, roped[0], clear)
    else:
        hanger = size_lug(sheet, seat, forces.hanger, static, math.atan2(face.width, spacing))
    spreader = Spreader(
        duty=duty,
        loads=forces.frame,
        on_hanger=forces.hanger,
        hanger=hanger,
        lock=lock,
        on_lock=on_lock,
        linkage=linkage,
        beams=beams,
        housing=housing,
        mount=mount,
        levels=levels,
        bronze=sheet.catalog.find(Material, BRONZE),
    )
    check_lost_motion(sheet, spreader)
    check_room(sheet, spreader)
    check_height(sheet, spreader, stretch)
    return spreader


def _lock_loads(sheet: Sheet, forces: loads.Forces, beams: Beams, solved: FrameForces) -> LockLoads:
    sheet.chapter("What bends the locks")
    turns = abs(solved.turns(solved.solution)[..., solved.solution.fatigue]).max(axis=(1, 2, 3))
    sheet.remark(
        "The container stays straight, so a housing's turn counts from the line through two "
        "locks: about y from that along its side, and about x from that across its end. Each is "
        "the greatest of the frame analysis, at any corner and in either pose of F1."
    )
    along, across = (
        sheet.state(
            key,
            symbol,
            f"Turn of a housing, about {symbol[-1]}",
            turns[way],
            unit="deg",
            basis=where_turning(solved, way) if sheet.record else "",
        )
        for way, (key, symbol) in enumerate((("lock.turn", "theta_y"), ("lock.twist", "theta_x")))
    )
    return forces.on_lock(free=beams.depth + 2 * beams.face.margin, turns=(along, across))
