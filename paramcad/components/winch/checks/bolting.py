"""What acts on the machines of the drive, and the bolts that hold each of them down."""

from collections.abc import Iterable

import numpy as np

from paramcad import units
from paramcad.catalog.fasteners import Bolt
from paramcad.components.winch.geometry.line import Stance
from paramcad.components.winch.loads import SOFT_FOOT, DriveLoads
from paramcad.mechanics.bolts import check_preloaded
from paramcad.mechanics.states import spelled
from paramcad.model.place import Vec
from paramcad.worksheet import Sheet

FOOT_WIDTH = 3  # bolt diameters, where no catalogue gives it
SHARING = (
    "A machine's n feet share its forces as equal springs: each takes F/n, and of a moment M the "
    "part M r/Σr², at r from their centre. One row of feet tips over their edges. The motor gives "
    "its starting torque k_m P_m/n_m and each brake its T_b, all at once and with the load's "
    "factor; the gearbox reacts them, and the drum's torque. The bolts are preloaded so that no "
    "joint opens or slips: they feel little of a load's range, and are not checked for fatigue. "
    "x runs along the drum from the load's middle, and y and z from the drum's axis, with z up."
)


def _at(places: Iterable[float]) -> str:
    return ", ".join(f"{round(each, 1):zg} mm" for each in places).replace("-", "−")


def list_drive_loads(sheet: Sheet, loads: DriveLoads) -> None:
    sheet.remark(SHARING)
    rows = (
        (
            each.stance.name,
            units.show(each.weight, "kN"),
            _at(each.stance.middle),
            units.show(each.torque, "N*m"),
        )
        for each in loads.machines
    )
    header = (
        "Machine",
        "Weight, with its coupling",
        "At x, y, z",
        "Torque about X, besides the drum's",
    )
    sheet.grid("What acts on the machines, without factors, in the frame's axes", header, rows)
    (driven, far), (middle, weight) = loads.supports, loads.drum
    ropes = " or ".join(map(_at, loads.leaving.values()))
    words = (
        f"The drum is a beam from the gearbox's coupling at x = {_at([driven])} to the plummer "
        f"block at {_at([far])}, which takes all force along X. It weighs "
        f"{units.show(weight, 'kN')}, at x = {_at([middle])}. Its ropes pull down with "
        f"{units.show(loads.ropes * loads.force, 'kN')}, at {ropes}."
    )
    if loads.braking:
        at, drag = loads.braking
        words += f" The caliper drags it upwards with {units.show(drag, 'kN')}, at {_at(at)}, "
        words += "if it closes on the way down, and as hard downwards on the way up."
    sheet.remark(words)


def size_bolts(
    sheet: Sheet, key: str, stance: Stance, loads: DriveLoads, sizes: list[Bolt], width: float = 0.0
) -> Bolt:
    """A machine with one row of feet tips over their edge. What presses it down is not counted."""
    feet, states = loads.on_feet(stance).values, loads.states
    shears, friction = np.hypot(feet[0], feet[1]), sheet.peek("safety.bolt_slip")

    def step(sheet: Sheet, bolt: Bolt) -> Bolt:
        wide = width or FOOT_WIDTH * bolt.diameter
        tensions = feet[2].clip(min=0) + 2 * abs(feet[4]) / wide
        foot, state = states.governing(tensions + shears / friction)
        pulled = "the foot's Fz, if that is upwards"
        if sheet.record:
            sheet.remark(_explain(stance, loads, foot, state))
            source = "by its catalogue" if width else f"{FOOT_WIDTH} bolt diameters, own choice"
            tipped = f", and 2 |My| over its width of {wide:g} mm ({source})"
            pulled += tipped * (len(stance.rows) == 1)
        tension, shear = (
            sheet.state(
                f"{key}_{name}",
                symbol,
                f"{name.capitalize()} at a foot of the {stance.name}",
                found[foot, state],
                unit="kN",
                basis=basis,
            )
            for name, symbol, found, basis in (
                ("tension", "F_t", tensions, pulled),
                ("shear", "F_v", shears, "the foot's √(Fx² + Fy²)"),
            )
        )
        title, case = f"Bolts of the {stance.name}", states.cases[state].id
        check_preloaded(sheet, f"{key}s", title, bolt, tension=tension, shear=shear, case=case)
        return bolt

    return sheet.pick(key, sizes, step)


def _explain(stance: Stance, loads: DriveLoads, foot: int, state: int) -> str:
    points = stance.feet
    centre = Vec(*np.mean(points, axis=0).tolist())
    whole = loads.on_some(stance, tuple(range(len(points)))).about(centre).values[:, 0, state]
    rows, columns = (_at(sorted(places)) for places in (stance.rows, stance.columns))
    acting = "; and ".join(
        f"{spelled((*force, torque, 0, 0))} at {_at(at)}"
        for at, (force, torque) in loads.acting(stance, state).items()
        if force.length or torque
    )
    soft = ""
    if stance.role == "caliper":
        soft = (
            f"Its feet are no equal springs: the one at {_at(points[SOFT_FOOT])} is far from its "
            "pedestal's ribs and web. That one is taken to carry no upright force, and the other "
            "three follow by statics. "
        )
    return (
        f"The {stance.name} has its feet at x = {rows} and y = {columns}. In "
        f"{loads.states.name(state)}, with that case's factors, it gets {acting or 'no force'}. "
        f"So it puts {spelled(whole)} on their centre, at {_at(centre)}. {soft}"
        f"The foot at {_at(points[foot])} takes "
        f"{spelled(loads.on_feet(stance).values[:, foot, state])}."
    )
