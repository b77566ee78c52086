"""The sheaves on the load, the headroom that the falls need, and their fleet angles."""

import math
from dataclasses import replace
from itertools import dropwhile

from paramcad import units
from paramcad.catalog.drives import ParallelGearbox
from paramcad.components.drum.geometry import Grooves
from paramcad.components.rope.formulas import helix_angle
from paramcad.components.sheave.checks import Running, size_sheaves
from paramcad.components.sheave.geometry import Mount, SheaveSet
from paramcad.components.winch.checks.lifting import Lifting
from paramcad.components.winch.geometry.falls import Falls, Hanging, Upper, hanging
from paramcad.components.winch.geometry.frame import LEDGE
from paramcad.mechanics.series import round_up
from paramcad.worksheet import LEAST, ROOM, Rule, Sheet
from paramcad.worksheet.term import atan, largest

OVERTRAVEL = 150.0  # mm, left above the load's top position for the limit switch to stop it
BEAM_WIDTH = 10  # of a long beam, as expected, in rope diameters
PLUMMER_REACH = (
    0.38  # from the drum's axis to the end of the plummer block's pad, in drum diameters
)
FOOT_REACH = 0.09  # the same beyond a gearbox's bolt, in the gearbox's heights
ROOM_STEP = 0.25  # of the spacing, for each step of more room
SQUARE = 1.5  # fleet angles, by which the last fall may lean while the block is held square
STEP, MOST_STEPS = 50.0, 400  # mm, of the headroom


def size_lower(sheet: Sheet, lifting: Lifting, running: Running, mount: Mount) -> SheaveSet:
    """The sheaves on the load. The last fall should rise to a long beam that clears the pads."""
    box, drum, least = lifting.drive.gearbox, float(lifting.winding.diameter), 0.0
    if lifting.ratio % 2 == 0:
        bolt = box.first_hole if isinstance(box, ParallelGearbox) else box.hole_span / 2
        reach = max(bolt + FOOT_REACH * box.height, PLUMMER_REACH * drum)
        least = (drum + BEAM_WIDTH * float(lifting.rope.diameter)) / 2 + reach + LEDGE
    if lifting.ropes == 2 and lifting.ratio % 2 and lifting.ratio > 1:  # two fixed sheaves meet
        rough = size_sheaves(sheet.scratch(), "sheave", running, mount)
        apart = 2.2 * rough.sheave.width + 4 * rough.axle.plate + rough.axle.diameter + 2 * LEDGE
        mount = replace(mount, spacing=apart + rough.sheave.pitch * (lifting.ratio > 3))
    if mount.spacing:
        spacing = round_up(mount.spacing * (1 + ROOM_STEP * sheet.peek(ROOM, 0)))
        basis = "room for what hangs above them"
        spacing = sheet.given("reeving.sheave_spacing", "b_s", spacing, basis)
        mount = replace(mount, spacing=float(spacing))
    return size_sheaves(sheet, "sheave", running, mount, least)


def size_headroom(
    sheet: Sheet,
    lifting: Lifting,
    falls: Falls,
    *,
    grooves: Grooves,
    shell: float,
    upper: Upper,
    top: float,
    least: float,
) -> float:
    """`top` is the height of the load's highest part above the lower sheaves' axle."""
    sheet.chapter("Headroom and fleet angles", "use a larger drum, or more headroom")
    limit = sheet.given("rope.fleet_angle", "phi")
    pitch = sheet.recall("drum.groove_pitch", grooves.pitch)
    formula = helix_angle(pitch, lifting.winding.diameter)
    helix = sheet.let("drum.helix_angle", "alpha", "Helix angle of the groove", formula, unit="deg")
    highest, lowest = (shell + x for x in grooves.travel)
    clear, lift = sum(upper.lowest.values()) + top + OVERTRAVEL, float(lifting.lift)

    def ends(headroom: float) -> tuple[Hanging, Hanging]:
        return (
            hanging(falls, upper, leaving=highest, depth=headroom),
            hanging(falls, upper, leaving=lowest, depth=headroom + lift),
        )

    def too_steep(headroom: float) -> bool:
        """At the top. More headroom hardly helps at the bottom."""
        hung = hanging(falls, upper, leaving=highest, depth=headroom)
        on_drum = abs(math.atan(hung.offset / headroom) - helix)
        lean = 0 if falls.ratio % 2 else abs(upper.end_x - falls.last)
        square = math.atan2(lean, headroom - upper.end_depth) / SQUARE
        return max(on_drum, square, *(abs(math.atan(slope)) for slope in hung.slopes)) > limit

    first = round_up(max(least, clear), STEP)
    steps = (first + STEP * n for n in range(MOST_STEPS))
    needed = next(dropwhile(too_steep, steps), first)
    headroom = sheet.given("reeving.headroom", "h_0", needed, LEAST, main=True)
    parts = upper.lowest | {
        "the top of what is hoisted, above its sheaves' axle, on its sheets": top,
        "for the limit switch to stop it; own choice": OVERTRAVEL,
    }
    sheet.clearance("reeving.clearance", "The load clears the frame at the top", parts, headroom)
    high, low = ends(float(headroom))
    basis = "where the side pulls of the falls above balance"
    if sheet.record:
        _list_falls(sheet, lifting.ropes, high, low)
    drift, turn = abs(low.drift - high.drift), abs(low.turn - high.turn)
    sheet.state(
        "reeving.drift", "x_B", "The hook drifts over the lift by", drift, unit="mm", basis=basis
    )
    sheet.state("reeving.turn", "alpha_B", "The block turns by", turn, unit="deg", basis=basis)

    def angle(name: str, offset: float, drop: float) -> float:
        title = f"Offset of the first fall, at the {name}"
        basis = "along x as it hangs, from the table above"
        offset = sheet.state(f"reeving.{name}_offset", "e", title, offset, unit="mm", basis=basis)
        key, symbol = f"reeving.{name}_angle", f"gamma_{name[0]}"
        return sheet.let(key, symbol, "Its angle", atan(offset / drop), unit="deg")

    angles = (
        angle("top", high.offset, headroom),
        angle("bottom", low.offset, headroom + lifting.lift),
    )
    rule = Rule("geometry", "deg", "Angle of the rope to its groove, at both ends of the lift")
    worst = largest(*(abs(each - helix) for each in angles))
    sheet.check("drum.fleet_angle", "Fleet angle on the drum", worst, limit, rule=rule)
    if falls.ratio > 1:
        worst = math.atan(max(map(abs, high.slopes + low.slopes)))
        title = "Greatest angle of a fall to a sheave"
        basis = _steepest(high, low) if sheet.record else ""
        worst = sheet.state("reeving.upper_angle", "gamma_u", title, worst, unit="deg", basis=basis)
        sheet.check("sheave.fleet_angle", "Fleet angle on the sheaves", worst, limit, rule=rule)
    return float(headroom)


def _steepest(high: Hanging, low: Hanging) -> str:
    slope, end, fall, length = max(
        (abs(slope), end, fall, 1 / hung.falls[fall][2])
        for end, hung in (("top", high), ("bottom", low))
        for slope, fall in zip(hung.slopes, hung.sloping, strict=False)
    )
    offset, drop = (units.show(each, "mm") for each in (slope * length, length))
    return f"fall {fall + 1} at the {end}: arctan({offset} / {drop}), along its sheave's axle"


def _list_falls(sheet: Sheet, ropes: int, high: Hanging, low: Hanging) -> None:
    def plan(point: complex) -> str:
        return ", ".join(units.show(round(e, 2) + 0.0, "mm") for e in (point.real, point.imag))

    rows = (
        (
            f"{n + 1}, at the {end}",
            plan(top),
            plan(foot),
            units.show(1 / stiffness, "mm"),
            plan(hung.leans[n] / stiffness),
        )
        for end, hung in (("top", high), ("bottom", low))
        for n, (top, foot, stiffness) in enumerate(hung.falls)
    )
    header = "Fall", "From x, y", "To x, y, as drawn", "Length", "Offset x, y, as it hangs"
    sheet.grid("The falls of one rope end, from the drum on", header, rows)
    sheet.remark(
        "Over the lift, the first fall moves z_w p along the drum. A fall pulls sideways "
        "in proportion to its offset over its length, and the load shifts until those balance. "
        + ("The other rope end mirrors this one, so the load keeps its x. " if ropes == 2 else "")
        + "Its angle to a sheave is the arctangent of its offset along the axle over its length."
    )
