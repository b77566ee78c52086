"""The beams by which the head frame stands on the columns."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from paramcad.catalog.sections import HollowSection
from paramcad.components.winch.analysis import FrameForces
from paramcad.components.winch.geometry.frame import CAP, LONG, Caps, CapWelds, Frame, member_name
from paramcad.machines.lift.checks.crossings import ACROSS, crossing_of, weld_crossing
from paramcad.machines.lift.checks.lines import list_states
from paramcad.machines.lift.checks.restraint import HELD
from paramcad.machines.lift.checks.sifting import padded_tubes
from paramcad.mechanics.members import Service, check_member, check_web
from paramcad.mechanics.tube_joints import Pad, size_pad_weld
from paramcad.model.place import Y, Z, along
from paramcad.worksheet import Sheet

SQUAT = 2.5  # height over width, at most
INNER_WEB = 2.35  # of a long beam, where a bearer hangs on it beside the seat
OVER_COLUMN = 1.5  # a cap plate is longer than its column is wide, and so loaded unevenly
ON_COLUMN = (
    "It is the cap plate, whose length is on its sheet. Its forces are those on a column's top, in "
    "the table of “Columns”, with x along the cap beam and z downwards. It is longer than the "
    "column is wide, which gives that u"
)
SEATED = "the greatest Fz of a seat in service, from the table above"


def size_caps(
    sheet: Sheet,
    frame: Frame,
    free: FrameForces,
    service: Service,
    *,
    ropes: float,
    plate: float,
    held: Callable[[FrameForces], FrameForces],
) -> tuple[Caps, CapWelds]:
    """`ropes` is how far to each side the ropes need room, and `plate` a cap plate's length."""
    sheet.chapter("Head frame: beams on the columns", "use a heavier section, or leave it open")
    sheet.remark(HELD)
    forces = held(free)
    solved, long, seats, key = forces.frame, frame.section, forces.seats(), "tower.cap_beam"
    guess, pressing, demand = solved.caps, seats.force(Z), forces.caps()
    assert guess and solved.crossing
    names = [member_name(CAP, x) for x in guess.feet]
    length, breadth = (size / 2 for size in solved.crossing.size)
    in_long = [(name, tuple(x + s * length for x in guess.feet for s in (-1, 1))) for name in LONG]
    beside = [
        (name, tuple(y + s * breadth for y in solved.sides for s in (-1, 1))) for name in names
    ]
    over = [(name, tuple(guess.y + s * plate / 2 for s in (-1, 1))) for name in names]
    on_columns = forces.supports().seen_from(along(Y, up=-Z))

    if sheet.record:
        places = [f"x = {at.x:g} mm, y = {at.y:g} mm".replace("-", "−") for at in solved.seats]
        title = "What the seats put on the long beams"
        list_states(sheet, title, seats.states, seats.values, places)
    upper = weld_crossing(
        sheet,
        "tower.seat_weld",
        "Welds of a long beam on its seat",
        crossing_of(sheet, long, guess.section),
        upper=True,
        held=seats,
        stress=forces.stress(long, *in_long),
        racked=forces.racked(long, *in_long),
        uneven=INNER_WEB,
        service=service,
    )

    def step(sheet: Sheet, option: HollowSection) -> tuple[Caps, CapWelds]:
        cap, title = sheet.row(key, HollowSection, option, main=True), "Cap beam"
        crossing = crossing_of(sheet, long, cap)
        needed = {"to the outermost rope, with room": ropes, "half a seat": crossing.size[0] / 2}
        there = {"half the cap beams' spacing": frame.feet[1]}
        sheet.clearance("tower.rope_room", "The ropes clear the cap beams", needed, there)
        check_member(sheet, key, title, cap, demand=demand, service=service)
        web = partial(check_web, sheet, force=pressing, service=service, source=SEATED, seat=ACROSS)
        web(key, title, cap, length=long.width)
        web("tower.long_beam", "Long beam on it", long, length=cap.width)
        lower = weld_crossing(
            sheet,
            "tower.cap_weld",
            "Welds of that seat on a cap beam",
            crossing,
            upper=False,
            held=seats,
            stress=forces.stress(cap, *beside),
            service=service,
        )
        stress = forces.stress(cap, *over)
        bead = size_pad_weld(
            sheet,
            "tower.cap_plate_weld",
            "Welds of a cap plate",
            cap,
            pads=[
                Pad(
                    length=plate,
                    held=on_columns,
                    stress=stress,
                    uneven=OVER_COLUMN,
                    source=ON_COLUMN,
                )
            ],
            thickness=crossing.plate,
            service=service,
        )
        caps = replace(guess, section=cap, seat=crossing.plate)
        return caps, CapWelds(long_beam=upper, cap_beam=lower, plate=bead)

    options = padded_tubes(
        sheet, key, lambda row: row.height <= SQUAT * row.width, demand=demand, service=service
    )
    return sheet.choose(options, step)
