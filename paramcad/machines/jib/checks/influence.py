"""The frame's forces under unit loads, as tables from which a reader gets every other one."""

import numpy as np

from paramcad.components.runway.loads import OWN, SIDEWAYS, TROLLEY
from paramcad.machines.jib.analysis import Influence
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.mechanics.states import Array
from paramcad.units import digits, show
from paramcad.worksheet import Sheet

MODEL = (
    "The frame's members and springs are listed with the free body. The spring at the jib's root "
    "is the upright's two webs in shear, 2 G t_w D times the jib's height. Those at a pin are its "
    "end plate, E d_p t_e³ over h_w for My and over b_i for Mx. Own weight is that of the members "
    "and the outer stop. x runs from the slewing axis, and z up from the lower bearing. Tension "
    "and a hogging moment are positive. A moment over the load is a length. For own weight, the "
    "jib and the stop beyond x take the trolley's place in the rule below."
)
STATICS = (
    "At any other x, statics give the jib's moment for a unit load: (x_F − x) − P_z (l_t − x) − "
    "P_x · {}, the pin's height over the jib's axis. The first term counts inside the trolley "
    "only, and the others inside the pin. Sideways it is (x_F − x) − P_y (l_t − x). The "
    "upright's moment falls evenly to nothing at the lower bearing; above the jib it runs evenly "
    "to the tie's head, and from there to nothing at the upper bearing."
)
CANTILEVER = (
    "At any other x, the jib's moment for a unit load is x_F − x, in both planes. The upright's "
    "moment falls evenly to nothing at both bearings."
)
Line = tuple[str, Array, str]  # its words, a force [place, action], and that force's unit


def _beside(stations: Array, x: float) -> tuple[int, int]:
    """The stations just before and just after a corner."""
    near = np.flatnonzero(abs(stations - x) < 0.01)
    return (int(near[0]), int(near[-1])) if len(near) else (0, 0)


def _per_load(force: float, unit: str) -> str:
    return show(round(force, 1) + 0, "mm") if "*" in unit else digits(round(force, 4) + 0)


def _in_plane(jib: Jib, unit: Influence) -> list[Line]:
    beam, post = unit.jib, unit.upright.moment_y
    below, above = _beside(unit.z, jib.root.z)
    lines: list[Line] = [
        ("Jib at its root, M_y", beam.moment_y[0], "kN*m"),
        ("Jib at its root, V", -beam.shear_z[0], "kN"),
        ("Upright below the jib, M", post[below], "kN*m"),
        ("Upright above the jib, M", post[above], "kN*m"),
    ]
    if not jib.arm.tie:
        return lines
    before, after = _beside(unit.x, jib.arm.tie.reach)
    return [
        ("Pin and jib's thrust, P_x", -unit.pin[0], "kN"),
        ("Pin, upwards, P_z", unit.pin[2], "kN"),
        ("Tie at its head, N", unit.tie.axial[0], "kN"),
        ("Tie at its head, M", unit.tie.moment_y[0], "kN*m"),
        ("Jib just inside the pin, M_y", beam.moment_y[before], "kN*m"),
        ("Jib just outside it, M_y", beam.moment_y[after], "kN*m"),
        *lines,
    ]


def _sideways(jib: Jib, unit: Influence) -> list[Line]:
    lines: list[Line] = [("Side force: jib at its root, M_z", unit.jib.moment_z[0], "kN*m")]
    if jib.arm.tie:
        lines += [
            ("Side force: pin, against it, P_y", -unit.pin[1], "kN"),
            ("Side force: tie at its head, M_z", unit.tie.moment_z[0], "kN*m"),
        ]
    return lines


def list_forces(sheet: Sheet, jib: Jib, unit: Influence) -> None:
    sheet.remark(MODEL)
    rows = [("Trolley at x_F", *(show(x, "mm") for x in jib.places), "")]
    for words, forces, kind in _in_plane(jib, unit):
        own = show(round(forces[0, OWN], -2 if "*" in kind else 1) + 0, kind)
        rows.append((words, *(_per_load(each, kind) for each in forces[:, TROLLEY]), own))
    for words, forces, kind in _sideways(jib, unit):
        rows.append((words, *(_per_load(each, kind) for each in forces[:, SIDEWAYS]), "–"))
    header = ("Pose", *(str(n + 1) for n in range(len(jib.places))), "Own weight")
    sheet.grid("The frame's forces, for a unit load at the trolley", header, rows)
    sheet.remark(STATICS.format(show(jib.foot.z - jib.root.z, "mm")) if jib.arm.tie else CANTILEVER)


def list_sags(sheet: Sheet, unit: Influence, rigid: Influence, weight: float) -> str:
    """Returns the two sums, in words."""

    def length(sag: float) -> str:
        return show(round(sag * weight, 4) + 0, "mm")

    shares, stiff = unit.sag_shares, rigid.sag_shares
    rows = [
        (name.capitalize(), *map(length, (*each, sum(each), sum(stiff.get(name, ())))))
        for name, each in shares.items()
    ]
    springs = (each.deflection - sum(map(sum, each.sag_shares.values())) for each in (unit, rigid))
    rows.append(("Springs, M² over their rates", "", "", "", *map(length, springs)))
    rows.append(("Sum", "", "", "", length(unit.deflection), length(rigid.deflection)))
    title = f"The hook's deflection under F_k at {show(unit.deflected_at, 'mm')}, "
    title += "by virtual work with the frame's forces for a unit load"
    header = "F_k times", "∫ N² / EA", "∫ V² / GA", "∫ M² / EI", "Together", "Rigid upright"
    sheet.grid(title, header, rows)
    root = rigid.jib.moment_y[0, rigid.deflected, TROLLEY]
    return (
        f"the table above: {length(unit.deflection)}, less {length(rigid.deflection)} with the "
        "upright, its pins and the springs at those rigid; the jib's M_y at its root is then "
        f"{_per_load(root, 'kN*m')}"
    )
