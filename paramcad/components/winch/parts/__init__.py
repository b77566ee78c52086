"""A winch's parts, in its own coordinates. They take the numbers 100 to 699."""

import math

from paramcad.catalog.makes import estimated
from paramcad.components.drum.parts import drum_unit, spin
from paramcad.components.rope.geometry import Lever
from paramcad.components.sheave.parts import sheave_unit
from paramcad.components.winch.checks.whole import Winch
from paramcad.components.winch.parts.drive import drive_parts, tripping
from paramcad.components.winch.parts.frame import base_frame
from paramcad.components.winch.parts.hangers import hung_parts
from paramcad.components.winch.parts.switches import switches
from paramcad.model.place import HERE, X, at, turn
from paramcad.model.tree import Group, Placed
from paramcad.units import show

FRAME, DRUM, DRIVE, SHEAVE, HUNG, ROPES = 100, 200, 300, 400, 500, 600


def running_sheave(winch: Winch) -> Group | None:
    return sheave_unit(SHEAVE, winch.falls.lower.sheave) if winch.falls.lower else None


def winch_parts(winch: Winch, unit: Group | None, frame: Group | None = None) -> list[Placed]:
    """All but the ropes. `unit` is the running sheave."""
    drum = winch.gearing.drum
    return [
        (frame or base_frame(FRAME, winch), HERE),
        (drum_unit(DRUM, drum), at(winch.line.shell) @ turn(-X, spin(drum.grooves))),
        *drive_parts(DRIVE, winch),
        *switches(DRIVE + 60, winch),
        *hung_parts(HUNG, winch, unit),
    ]


def winch_notes(winch: Winch) -> list[str]:
    line, drive = winch.line, winch.lifting.drive
    rows = {
        "gearbox": drive.gearbox,
        "brake": drive.braking.brake,
        "plummer block": winch.gearing.drum.stub.housing,
    }
    unknown = [name for name, row in rows.items() if estimated(row, "hole_span")]
    unknown += ["safety brake"] * bool(line.caliper)
    return [
        "Align motor, gearbox and drum with shims: within 0.1 mm, and 0.1 mm in 100, unless a "
        "coupling's maker allows more.",
        "Fill the gearbox with its maker's oil. Grease the drum coupling, the plummer block and "
        "every nipple with lithium EP grease, NLGI 2. Keep the brakes dry.",
        *([f"Mounting sizes are estimated; drill to suit: {', '.join(unknown)}."] * bool(unknown)),
        f"Controls, not supplied: {drive.control.kind.replace('_', ' ')}, {drive.control.mains}.",
        f"They must tighten slack ropes at {show(drive.control.take_up, 'm/min', 2)} or less.",
        "Do not use it without its load limiter and its limit switch.",
        *_limits(winch),
    ]


def _limits(winch: Winch) -> list[str]:
    notes, hanger = [], winch.frame.hanger
    if winch.line.caliper:
        notes.append(f"Do not use it unless the safety brake is set to {tripping(winch)}.")
    if hanger and isinstance(lever := hanger.hung, Lever):
        swing = lever.swing(hanger.rise)
        notes.append(
            f"Never run it with the equaliser more than {math.degrees(swing) // 2:g}° out of "
            f"level: its free swing is {math.degrees(swing) // 1:g}°, or "
            f"{2 * lever.arm * math.sin(swing) // 1:g} mm between the ropes' ends. Level it "
            "at the ropes' sockets after the load test, and look at it in every inspection."
        )
    return notes
