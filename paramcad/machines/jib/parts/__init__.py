"""A jib crane, with the trolley at full outreach."""

import math
from dataclasses import replace

from paramcad.components.runway.parts.chain_hoist import chain_hoist
from paramcad.components.runway.parts.notes import rating_notes, stop_note
from paramcad.components.runway.parts.stops import end_stops, stop_faces, stop_holes
from paramcad.components.weldment import Pieces
from paramcad.machines.jib.crane import BEAM, HOIST, JIB, STOPS, UPRIGHT, Crane
from paramcad.machines.jib.geometry.wall import SLEWING_RANGE
from paramcad.machines.jib.parts.bracket import bracket_alone, mounted, pin_parts
from paramcad.machines.jib.parts.tie import UPRIGHT_FLANGE, tie_pieces, tie_pin
from paramcad.machines.jib.parts.upright import upright
from paramcad.mechanics.series import round_up
from paramcad.model.marks import Distance
from paramcad.model.members import length_of
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Z, at, turn
from paramcad.model.tree import Group, Made, Placed
from paramcad.model.welds import Weld
from paramcad.units import show

__all__ = ["assemble", "bracket_alone"]

CLEAR = 30.0  # mm, between the hoist and the lower bracket


def innermost(crane: Crane) -> float:
    """The hook's place with the trolley run in: the hoist clears the brackets at any angle."""
    arm, bolting = crane.jib.arm, crane.wall.bolting
    carriage, half = arm.carriage, bolting.width / 2
    lower = crane.brackets[1]
    buffers = crane.wall.buffers.holder.edge[1].length
    bracket = max(half, math.hypot(lower.front, lower.side), buffers) + carriage.trolley.length / 2
    if crane.site.slewing_angle > SLEWING_RANGE:  # it then passes the pillar's corner
        corner = math.hypot(crane.wall.face, max(half, crane.wall.column_width / 2))
        bracket = max(bracket, corner + (carriage.trolley.length + carriage.trolley.width) / 2)
    stop = crane.jib.root.x + arm.stop.angle.leg + carriage.half_length
    return round_up(max(bracket, stop) + CLEAR, 10)


def assemble(crane: Crane, angle: float = 0.0, place: float | None = None) -> Group:
    """`angle` slews the jib, and `place` moves the trolley."""
    arm, underside = crane.jib.arm, crane.jib.underside
    carriage, section, outreach = arm.carriage, arm.section, arm.outreach
    hoist, bought = carriage.hoist, chain_hoist(HOIST, carriage, section)
    track = at(place or outreach, 0, underside)
    turning: list[Placed] = [
        (_jib(crane), HERE),
        *end_stops(STOPS, arm.stop, section, crane.steel, _stop_faces(crane)),
        *[(bought, track)] * hoist.supplied,
        *pin_parts(crane),
        *(tie_pin(crane.jib, crane.foot) if crane.foot else ()),
    ]
    hook = Vec(outreach, 0, underside - carriage.trolley.headroom)
    marks = (
        Distance(ORIGIN, hook, X, "outreach"),
        Distance(Vec(innermost(crane), 0, underside), hook, X, "hook path"),
        Distance(Z * crane.pillar.floor if crane.pillar else ORIGIN, hook, Z, "hook at the top"),
    )
    notes = rating_notes(hoist, bought, f"outreach {show(outreach, 'm')}", "jib")
    notes += (stop_note(arm.stop),)
    slewed = [(part, turn(Z, angle) @ inner) for part, inner in turning]
    top = mounted(crane, f"{'Pillar' if crane.pillar else 'Wall'} jib crane", slewed, notes, marks)
    ghosts = [(bought.shape, turn(Z, angle) @ track)] * (not hoist.supplied)
    return replace(top, ghosts=(*top.ghosts, *ghosts), load_tested=True)


def _stop_faces(crane: Crane) -> list[Place]:
    arm = crane.jib.arm
    path = innermost(crane), arm.outreach
    return stop_faces(arm.carriage, arm.section, path, crane.jib.root.z)


def _jib(crane: Crane) -> Group:
    jib, beads = crane.jib, crane.root_welds
    section = jib.arm.section
    holes = stop_holes(jib.arm.stop, section, _stop_faces(crane), jib.root)
    shape = length_of(section, jib.arm.tip - jib.root.x, holes)
    bare = "Leave the running faces of the lower flange unpainted."
    beam, parts = Made(BEAM, "Jib", shape, crane.steel, notes=(bare,)), (BEAM, UPRIGHT_FLANGE)
    if beads.flanges:
        welds = [
            Weld(parts, jib.flange_seam, beads.flanges),
            Weld(parts, jib.web_seam, beads.fillet),
        ]
    else:
        welds = [Weld(parts, jib.root_seam, beads.fillet)]
    pieces = Pieces([(upright(UPRIGHT, crane), HERE), (beam, Place(jib.root))], welds)
    if crane.foot:
        pieces += tie_pieces(jib, crane.foot, crane.steel)
    note = (
        f"Weld the jib with its tip {max(1.0, crane.camber):.0f} mm high, so that it hangs level "
        "under its own weight."
    )
    fork = "Weld the cheeks from outside, on a ceramic backing, with the tie's pin in place."
    return pieces.weldment(JIB, "Jib with upright", (note, bare, *[fork] * bool(crane.foot)))
