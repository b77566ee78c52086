"""Drum, gearbox and frame over some falls, and the headroom under them."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from paramcad.components.drum.grooves import EXTENSION, size_grooves
from paramcad.components.rope.geometry import Lever
from paramcad.components.sheave.geometry import Sheave
from paramcad.components.winch.analysis import FrameForces
from paramcad.components.winch.checks.diagram import reeving_sketch
from paramcad.components.winch.checks.frame import Columns, Ending, size_frame
from paramcad.components.winch.checks.gearing import Gearing, size_gearing
from paramcad.components.winch.checks.lifting import Lifting
from paramcad.components.winch.checks.line import lay_out
from paramcad.components.winch.checks.reeving import size_headroom
from paramcad.components.winch.geometry.falls import Falls, Upper
from paramcad.components.winch.geometry.frame import LEDGE, Frame, FrameWelds
from paramcad.components.winch.geometry.line import Line
from paramcad.mechanics.series import round_up
from paramcad.worksheet import ROOM, Sheet

EXTENSION_STEP = 100.0  # mm
MOST_ROUNDS = 4


@dataclass(frozen=True, kw_only=True)
class Winch:
    lifting: Lifting
    falls: Falls
    gearing: Gearing
    line: Line
    frame: Frame
    welds: FrameWelds
    forces: FrameForces
    headroom: float  # from the drum's axis to the lower sheaves', at the top


def size_winch(
    sheet: Sheet,
    lifting: Lifting,
    falls: Falls,
    *,
    ending: Ending | None,
    top: float,
    columns: Columns | None = None,
    block: float = 0.0,
) -> Winch:
    """`top` is the height of the load's highest part above the lower sheaves' axle, and `block`
    the mass of a hook block."""
    size = partial(
        _size, lifting=lifting, falls=falls, ending=ending, top=top, columns=columns, block=block
    )
    return _off_the_seats(sheet, size) if columns else size(sheet, None)


def _off_the_seats(sheet: Sheet, size: Callable[[Sheet, float], Winch]) -> Winch:
    """A bearer over a seat shuts in the welds of both. A longer drum puts the drive beyond it."""
    extension = sheet.peek(EXTENSION, sheet.hints.get(EXTENSION, 0.0))
    if sheet.peek(EXTENSION) is not None:
        winch = size(sheet, extension)
    else:
        for rounds in range(MOST_ROUNDS):
            winch = size(draft := sheet.draft(), used := extension)
            frame, wanted = winch.frame, 0.0
            if not frame.clears_seats(used):
                wanted = round_up(used + frame.past_seats + LEDGE, EXTENSION_STEP)
            close = rounds or used - wanted <= EXTENSION_STEP
            if sheet.rough or (close and frame.clears_seats()):
                break
            extension = max(wanted, used + EXTENSION_STEP) if rounds else wanted
        sheet.adopt(draft)
        if sheet.record or draft.excess:
            winch = size(sheet, used)
        sheet.shunned = draft.shunned
        if sheet.rough:
            sheet.chosen[EXTENSION] = wanted  # for the next try to start from
            return winch
    half, apart = winch.frame.nearest_to_a_seat()
    sheet.clearance(
        "frame.seat_room",
        "No bearer lies over a seat",
        {"half the nearest bearer": half, "half a seat": winch.frame.foot_length / 2},
        {"between their middles": apart},
        advice=f"leave {EXTENSION} open",
    )
    return winch


def _size(
    sheet: Sheet,
    extension: float | None,
    *,
    lifting: Lifting,
    falls: Falls,
    ending: Ending | None,
    top: float,
    columns: Columns | None,
    block: float,
) -> Winch:
    plain = 2 if falls.ropes == 2 else sheet.peek(ROOM, 0)
    grooves = size_grooves(sheet, lifting.winding, plain * falls.leaving, extension)
    gearing = size_gearing(sheet, lifting, grooves)
    shell = -grooves.centre if falls.ropes == 2 else falls.leaving - grooves.travel[0]
    beside = -falls.leaving - LEDGE if falls.fixed else math.inf  # of the cross beams' joints
    line, drive = lay_out(sheet, lifting, gearing, shell=shell, beside=beside)
    frame, welds, forces = size_frame(
        sheet,
        lifting,
        drum=gearing.drum,
        line=line,
        drive=drive,
        falls=falls,
        ending=ending,
        columns=columns,
        block=block,
    )
    leaving, needed, least = shell + grooves.travel[0], 0.0, 0.0
    if frame.cross:  # the first fall leans towards the cross beam, the less the longer it is
        needed = frame.cross.section.width / 2 + grooves.rope
        spare = max(leaving - frame.cross.places[-1] - needed, grooves.rope / 2)
        least = frame.underside * (leaving - falls.first) / spare
    headroom = size_headroom(
        sheet,
        lifting,
        falls,
        grooves=grooves,
        shell=shell,
        upper=Upper.of(frame),
        top=top,
        least=least,
    )
    sheet.sketch(lambda: reeving_sketch(falls.ropes, falls.ratio, _ending(falls, frame)))
    if frame.cross:
        beside = leaving + (falls.first - leaving) * min(frame.underside / headroom, 1)
        title, advice = (
            "The first fall clears the cross beam",
            "use a longer middle, or more headroom",
        )
        halves = {"half the beam": frame.cross.section.width / 2, "a rope": grooves.rope}
        there = {
            "x where it leaves the drum at the top": leaving,
            "its offset, times the beam's underside over the headroom": beside - leaving,
            "x of the beam": -frame.cross.places[-1],
        }
        sheet.clearance("frame.fall_room", title, halves, there, advice=advice)
    sheet.not_checked(
        "Life of the rope in bending: it is chosen by its factor, and must be inspected",
        "The inside of gearbox, couplings and brake: buy them against the bill of materials",
        "The drive's own torsional frequency, and the blow as its backlash closes",
        "Deflection of the drum, and of the frame in shear and twist",
        "A hook that snags at full speed, or high up where the ropes are short and stiff",
        "The drum's travel along its axis under a side pull, against a safety brake's open pads",
        "The controls, the inverter, and the oil supply of a safety brake",
        "Storm, earthquake, heat and cold"
        if lifting.outdoors
        else "Wind, earthquake, heat and cold",
    )
    return Winch(
        lifting=lifting,
        falls=falls,
        gearing=gearing,
        line=line,
        frame=frame,
        welds=welds,
        forces=forces,
        headroom=headroom,
    )


def _ending(falls: Falls, frame: Frame) -> str:
    if not frame.hanger:
        return "sheave" if falls.turned else "anchor"
    names = {Sheave: "compensating sheave", Lever: "equaliser lever"}
    return names.get(type(frame.hanger.hung), "anchor")
