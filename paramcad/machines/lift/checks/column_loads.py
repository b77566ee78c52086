"""What the head frame and the cage do to the columns, and those to the building."""

from dataclasses import dataclass, replace
from operator import gt
from typing import NamedTuple

import numpy as np

from paramcad import units
from paramcad.components.rope.duty import ACROSS, ALONG
from paramcad.machines.lift.analysis import GUIDES, CageForces
from paramcad.machines.lift.checks.lines import SIX, list_states, placed
from paramcad.machines.lift.checks.tie_loads import TieForces
from paramcad.machines.lift.loads import as_tower
from paramcad.machines.lift.restraint import HeldFrame
from paramcad.mechanics.frame import Solution
from paramcad.mechanics.load_cases import DEAD, Action, Load, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.states import Array
from paramcad.model.place import X, Z
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, largest

MASS = "tower.mass"
SUPPORTS = ("support A of the head frame", "support B of the head frame")
BENT = (*SUPPORTS, *(f"the tie under {each}" for each in SUPPORTS))
ON_SPRINGS = (
    "A column's top means the cap beam's underside. "
    "The top tie lies c_o under that, so the forces there add to the moments at it. "
    "Here the head frame stands on the springs of “Columns: their hold on the head frame”. So "
    "these forces differ from those under “Loads on the building”, where it stands on hinges and a "
    "rare case acts in full. The guide wheels' are those of “Cage: guide wheels”. Case T "
    "adds the peaks that follow, each from its own case, and FT adds their ranges."
)

TIPPING = (
    "a moment on its top turns and sways a column that overhangs one tie and is hinged at the "
    "next. That moves the loads on the head frame further out, which raises the moment"
)
FIRST_ORDER = Factor(
    "tower.first_order",
    "n_I",
    "Share of the critical load up to which the head frame is solved in first order",
    0.1,
    "After EN 1993-1-1, 5.2.1(3); its limit is from memory",
)


class Top(NamedTuple):
    """The sizes of what one case does to one column's top."""

    force: float
    strong: float  # the moment about that axis
    moment: float  # about the weak one
    dead: float  # the factor on its own weight
    case: str
    where: str


@dataclass(frozen=True, kw_only=True)
class ColumnLoads:
    """The worst of each, on either column. But for stability, they are taken to act together."""

    force: Load  # on its top
    moment: Load  # about the weak axis, on its top or at the top tie
    strong: Load  # the same about the strong one
    side: Load  # on its top, towards the wall
    along: Load  # on its top, along the wall
    thrust: Load  # at its foot
    wheel: Load  # of a guide wheel, along the flange
    axial: Load  # of one, on the flange
    own: float  # its weight
    tops: list[Top]
    calm: list[Top]  # without a side force, which the cage at its end stops does not get
    stopped: Load  # on its end stop
    height: float  # above its top, at which the loads on the head frame act
    overhang: float  # of its top, over the top tie


def state_loads(
    sheet: Sheet, head: HeldFrame, forces: CageForces, stopped: Load, service: Service
) -> ColumnLoads:
    tops, wheels, solved = head.supports(), forces.guides(), head.solution
    at_ties = tops.about(Z * -head.restraint.overhang).values
    tilting, turning = (np.array([tops.values[axis], at_ties[axis]]) for axis in (3, 4))
    together = np.array([tops.values[2], abs(turning).max(axis=0), abs(tilting).max(axis=0)])
    worst, calm = _tops(solved, together), _tops(solved, together, without=(ALONG, ACROSS))
    if sheet.record:
        sheet.remark(ON_SPRINGS)
        list_states(
            sheet,
            "What the columns put on the head frame",
            solved,
            np.concatenate([tops.values[:5], at_ties[3:5]]),
            ("support A", "support B"),
            heads=(*SIX[:5], "Mx at the tie, kN*m", "My at the tie, kN*m"),
            also={top.case for top in worst + calm},
        )
    basis = "the head frame, on its columns, in service"
    for key, symbol, title, load, unit in (
        ("head_force", "N_h", "Load on the heavier column", tops.force(Z), "kN"),
        ("head_moment", "M_h", "Moment on a column's top", tops.moment(X), "kN*m"),
    ):
        sheet.state(f"tower.{key}", symbol, title, load.working, unit=unit, basis=basis)

    def on_top(key: str, symbol: str, title: str, values: Array, unit: str = "kN") -> Load:
        load = placed(solved, values.reshape(-1, values.shape[-1]), BENT)
        load.range *= load.range > 1e-9 * load.peak  # the solver's rounding
        return as_tower(state_load(sheet, f"tower.{key}", symbol, title, load, unit=unit))

    def of_wheel(key: str, symbol: str, title: str, values: Array) -> Load:
        load = placed(wheels.states, values, GUIDES)
        return as_tower(state_load(sheet, f"tower.{key}", symbol, title, load, unit="kN"))

    along, side, down = tops.values[:3]
    force = on_top("head_peak", "N_p", "Peak load on its top", down)
    own = sheet.self_weight(MASS, "m_T", "Mass of both columns, with rails and ties", 0.0)
    own = sheet.let("tower.weight", "G_T", "Weight of one", own * G / 2, unit="kN")
    thrust = force + service.loading.envelope(dead=own)
    title, basis = "Peak force at the foot", "with the greatest factor on own weight of any case"
    thrust.peak = sheet.let("tower.force", "N", title, thrust.peak, unit="kN", basis=basis)

    stopped = replace(stopped, peak=sheet.recall("cage.end_stop_force", stopped.peak))
    title = "Peak moment about X, there or at the top tie"
    return ColumnLoads(
        own=own,
        height=_height_of_loads(sheet, head),
        overhang=head.restraint.overhang,
        tops=worst,
        calm=calm,
        stopped=state_load(
            sheet, "tower.end_stop_force", "F_E", "Force on an end stop", stopped, unit="kN"
        ),
        force=force,
        moment=on_top("head_moment_peak", "M_p", title, tilting, "kN*m"),
        strong=on_top("head_strong", "M_y", "The same about Y", turning, "kN*m"),
        side=on_top("head_side", "H_y", "Force on its top, towards the wall", side),
        along=on_top("head_along", "H_x", "Force there, along the wall", along),
        thrust=thrust,
        wheel=of_wheel("wheel", "F_r", "Guide wheel, along the flange (Y)", wheels.values[1]),
        axial=of_wheel("wheel_axial", "F_a", "Guide wheel, on the flange (X)", wheels.values[0]),
    )


def _height_of_loads(sheet: Sheet, head: HeldFrame) -> float:
    frame, loads, top = head.frame, head.loads, head.tops[0].z
    falls = loads.ending + loads.fixed * len(frame.fixed_places if frame.cross else ())
    whole = float(abs(head.supports().values[2].sum(axis=0))[head.solution.service].max())
    low = min((falls * loads.drive.force + loads.mass * units.GRAVITY) / whole, 1)
    title, basis = "Height of the loads over the columns' tops", ""
    if sheet.record:
        basis = (
            f"{low:.3g} of them, the frame's weight and the falls that hang under it, at its axis, "
            f"{frame.axis - top:g} mm up; the rest at the drum's axis, {-top:g} mm up"
        )
    height = low * frame.axis - top
    return sheet.state("tower.load_height", "h_N", title, height, unit="mm", basis=basis)


def in_second_order(sheet: Sheet, loads: ColumnLoads, rigidity: float, pitch: float) -> ColumnLoads:
    """With the moments about X raised, as the head frame tips. `rigidity` is E I_z."""
    title, basis = (
        "From the cap beam to the top tie",
        "c_o of “Columns: their hold on the head frame”",
    )
    over = sheet.state("tower.free_top", "c_o", title, loads.overhang, unit="mm", basis=basis)
    moved = (loads.height * (over + pitch / 3) + over * (over / 2 + pitch / 3)) / rigidity
    title = "Load on a column's top, over that at which the head frame would tip"
    share = sheet.let("tower.sway", "n_cr", title, loads.force.peak * moved, unit="")
    title, factored = (
        "The head frame is far from tipping",
        sheet.given("safety.static", "S") * share,
    )
    sheet.check(
        "tower.tipping",
        title,
        factored,
        FIRST_ORDER.on(sheet),
        rule=Rule("stability", "", FIRST_ORDER.basis),
        case=loads.force.case,
    )
    formula, title = 1 / largest(1 - share, 0.01), "Factor of the second order"
    factor = sheet.let("tower.tipping", "k_II", title, formula, unit="", basis=TIPPING)

    def raised(tops: list[Top]) -> list[Top]:
        return [top._replace(moment=float(factor) * top.moment) for top in tops]

    title, moment = "The moment about X with that", loads.moment * factor
    moment = state_load(sheet, "tower.tipped_moment", "M_II", title, moment, unit="kN*m")
    return replace(loads, moment=moment, tops=raised(loads.tops), calm=raised(loads.calm))


def _tops(solved: Solution, values: Array, without: tuple[Action, ...] = ()) -> list[Top]:
    """Of `values` [3, column, state], in the ultimate cases. Only those that may govern."""
    found = [
        Top(
            force, strong, moment, float(case[DEAD.id]), case.id, f"{name}, in {solved.name(state)}"
        )
        for state in solved.ultimate.tolist()
        for case in [solved.cases[state]]
        if not any(case[action.id] for action in without)
        for name, (force, strong, moment) in zip(
            SUPPORTS, abs(values[..., state]).T.tolist(), strict=True
        )
    ]
    return [top for top in found if not any(all(map(gt, other[:4], top[:4])) for other in found)]


def state_top(sheet: Sheet, key: str, mark: str, top: Top) -> Top:
    def state(name: str, symbol: str, title: str, size: float, unit: str) -> float:
        basis = {"force": top.where, "moment": "the same, times k_II"}.get(name, "the same")
        return sheet.state(f"{key}_{name}", f"{symbol}_{mark}", title, size, unit=unit, basis=basis)

    return top._replace(
        force=state("force", "N", "Load on its top, in the worst case for this", top.force, "kN"),
        strong=state("strong", "M_y", "Its greater moment about Y then", top.strong, "kN*m"),
        moment=state("moment", "M", "And about X", top.moment, "kN*m"),
        dead=state("dead", "k", "The factor on own weight then", top.dead, ""),
    )


def building_loads(
    column: ColumnLoads, tie: TieForces, *, buffer: float, lock: Load, edge: Load, relief: float
) -> list[tuple[str, str]]:
    """The tower's peaks hold the `relief` of rare cases, which the building must not get."""
    loads = (
        ("Foundation, under a column", column.thrust.peak / relief),
        ("Foundation, at a column's guide rails, square to the wall", column.wheel.peak / relief),
        ("Foundation, at a column, along the wall", tie.held.along.peak / relief),
        ("Foundation, under a buffer, when the cage runs onto it", buffer),
        ("Wall, at each of a tie's six anchors, in or out", tie.anchor.peak / relief),
        ("Wall, at a tie, up or down", tie.upright.peak / relief),
        ("Wall, at a tie, along the wall", tie.held.along.peak / relief),
        ("Each landing's edge, under each of the four locks", lock.peak),
        ("Each landing's edge, along it, at its two locks together", edge.peak),
    )
    return [(what, units.show(force, "kN", 3)) for what, force in loads]


def tabulate_loads(sheet: Sheet, rows: list[tuple[str, str]]) -> None:
    sheet.chapter("Loads on the building")
    sheet.grid("Peak loads, without partial factors", ("", "At most"), rows)
    sheet.remark(
        "They include the dynamic factors, and the rare cases in full. Each tie can get its load, "
        "two or three of them at a time."
    )
