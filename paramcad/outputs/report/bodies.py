"""The chapters on the free bodies, and on what they pass to the building."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from paramcad import units
from paramcad.design import Design
from paramcad.errors import BuildError
from paramcad.mechanics.forces import Support
from paramcad.mechanics.frame import Connection, MechanismError, Solution
from paramcad.mechanics.states import Array
from paramcad.model.place import Vec
from paramcad.outputs.findings import amount, figure
from paramcad.outputs.report import body_views
from paramcad.outputs.report.blocks import (
    Cell,
    Data,
    heading,
    paragraph,
    picture,
    point,
    styled,
    table,
)
from paramcad.outputs.report.body_views import letter
from paramcad.outputs.report.statics import PointLoad, Statics
from paramcad.outputs.report.trace import Trace
from paramcad.unit_systems import UnitSystem

Spot = tuple[float, ...]
_WAYS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
_SPRINGS = {"F": "kN/mm", "M": "kN*m/rad"}
_MOST_HELD = 170  # rows of joint forces, about three pages
_BY_STATICS = (
    "Times a case's factors, these and the loads above give each member's forces at any station by "
    "statics. A member's x runs from its start and its z is its section's up. Its forces are those "
    "on the piece before the cut: tension and a hogging My are positive."
)
_UNDRAWABLE = (BuildError, MechanismError, ArithmeticError, ValueError)


class _Forces:
    """Shows forces and moments like these [6, ...] in one unit each, and what is nil as a dash."""

    def __init__(self, system: UnitSystem, sizes: Array) -> None:
        force, moment = (float(abs(each).max(initial=0)) for each in (sizes[:3], sizes[3:]))
        kilo = "k" * (force >= 2000)
        self._units = [system.unit(kilo + "N")] * 3 + [system.unit(kilo + "N*m")] * 3
        self._nil = [2e-5 * force] * 3 + [max(2e-5 * moment, 1e-3 * force)] * 3
        self.ways = [way for way in range(6) if abs(sizes[way]).max(initial=0) > self._nil[way]]

    def unit(self, way: int) -> str:
        return units.pretty(self._units[way])

    def header(self, names: Sequence[str] = _WAYS) -> list[str]:
        return [f"{names[way]}, {self.unit(way)}" for way in self.ways]

    def one(self, way: int, value: float) -> str:
        if abs(value) <= self._nil[way]:
            return "–"
        return figure(float(f"{units.express(value, self._units[way]):.4g}")).replace("-", "−")

    def row(self, values: Array) -> list[str]:
        return [self.one(way, values[way]) for way in self.ways]

    def between(self, way: int, values: Array) -> str:
        low, high = (self.one(way, each) for each in (values.min(), values.max()))
        if low == high:
            return low
        return f"±{high}" if low == f"−{high}" else f"{low} to {high}".replace("–", "0")


def solved(design: Design) -> list[Statics | None]:
    """None for a body whose sizes, in a design that fails, make no structure."""
    found: list[Statics | None] = []
    for body in design.free_bodies:
        try:
            found.append(Statics(design, body))
        except _UNDRAWABLE:
            if design.passed:
                raise
            found.append(None)
    return found


def free_bodies(trace: Trace, bodies: Sequence[Statics | None]) -> Iterator[Data]:
    design = trace.design
    for index, (body, statics) in enumerate(zip(design.free_bodies, bodies, strict=True)):
        item = design.items[body.item]
        yield heading(f"Free body {index + 1}: {design.number(item)} {item.name}")
        try:
            yield from [*_free_body(trace, statics)] if statics else [paragraph("Not solved.")]
        except _UNDRAWABLE:
            if design.passed:
                raise
            yield paragraph("No sketch: these sizes do not make a solid model.")


def _listed(statics: Statics, state: int) -> list[tuple[PointLoad, dict[str, Vec]]]:
    """Its loads in the order of their numbers."""
    found = statics.loads(state)
    greatest = max((load.force.length for load, _ in found), default=0)
    found = [(e, by) for e, by in found if e.force.length + e.moment.length > 1e-6 * greatest]
    return sorted(found, key=lambda pair: (pair[0].weight, pair[0].at))


def _free_body(trace: Trace, statics: Statics) -> Iterator[Data]:
    system, body = trace.design.system, statics.body
    checks = [each for each in trace.checks_of(body) if each.category == "strength"]
    state = statics.heaviest({check.case for check in checks})
    case, pose = statics.states.cases[state], body.poses[statics.pose_of(state)]
    found = _listed(statics, state)
    title = system.words(f"In {body.loading.describe(case)} ({case.title}). {pose.title}.")
    yield picture(title, body_views.body_svg(system, statics, [load for load, _ in found]))

    reactions = statics.reactions
    held = -statics.resultant[None, :, state] if reactions is None else reactions[:, :, state]
    sizes = np.array([(*load.force, *load.moment) for load, _ in found] + held.tolist(), float)
    forces, titles = (
        _Forces(system, sizes.T),
        {each.id: each.title for each in body.loading.actions},
    )

    def origin(causes: dict[str, Vec], weight: bool) -> Cell:
        terms = []
        for id, force in causes.items():
            sizes = [(axis, forces.one(0, each)) for axis, each in zip("xyz", force, strict=True)]
            along = " ".join(f"F{axis} {size}" for axis, size in sizes if size != "–")
            terms += [f"{titles[id]} {along}"] * bool(along)
        terms = terms or [titles[id] for id in causes]  # a moment alone
        return styled("Its own mass: " * weight + "; ".join(terms), "small")

    rows: list[Sequence[Cell]] = [
        (str(n + 1), point(system, load.at), *forces.row(sizes[n]), origin(causes, load.weight))
        for n, (load, causes) in enumerate(found)
    ]
    for n, support in enumerate(body.supports):
        holds = [f"F{axis}" for axis in support.forces] + [f"M{axis}" for axis in support.moments]
        values = [""] * len(forces.ways) if reactions is None else forces.row(held[n])
        words = styled(f"Support for {', '.join(holds)}", "small")
        rows.append((styled(letter(n), "strong"), point(system, support.on.at), *values, words))
    if reactions is None:
        words = styled("All supports together, about their centre", "small")
        rows.append(("Σ", point(system, statics.centre), *forces.row(held[0]), words))
    header = ["", "At x, y, z", *forces.header(), "Of each action, without its factor"]
    acting = dict.fromkeys(id for _, causes in found for id in causes)
    factors = ", ".join(f"{units.digits(case[id])} on {titles[id]}" for id in acting)
    title = f"With the factors {factors}".replace("-", "−") * bool(factors)
    yield table(title, "ll" + "r" * len(forces.ways) + "L", header, rows)
    if pressures := statics.pressures(state):
        pressure = amount(max(pressures), system.unit("MPa"))
        yield paragraph(
            f"A pressure of {pressure} acts too, evenly all round: it has no resultant."
        )
    if statics.solution:
        yield from _other_loads(system, statics, state)
        yield from _frame(system, statics.solution, state)


def _other_loads(system: UnitSystem, statics: Statics, state: int) -> Iterator[Data]:
    """Enough to solve every other state: each action once, and again where a pose differs."""
    body, shown = statics.body, statics.pose_of(state)
    numbers = {_spot(load): str(n + 1) for n, (load, _) in enumerate(_listed(statics, state))}
    acting = [a for a in body.loading.actions if any(case[a.id] for case in body.loading.cases)]
    rows = []
    for action in acting:
        poses = defaultdict(list)
        for pose in range(len(body.poses)):
            poses[_spelled(system, statics.unfactored(pose, action.id), numbers)].append(pose)
        for loads, some in poses.items():
            which = "all" if len(some) == len(body.poses) else ", ".join(f"{n + 1}" for n in some)
            listed = shown in some and statics.states.cases[state][action.id]
            if loads and not (listed and len(poses) == 1):
                rows.append((action.title, which, styled("As above" if listed else loads, "small")))
    if rows:
        force, moment = (system.label(each) for each in ("kN", "kN*m"))
        title = f"The loads of the other cases, without factors, in {force} and {moment}"
        yield table(title, "llL", ("Action", "Poses", "At a point above, or at x, y, z"), rows)
    if len(body.poses) > 1:
        titles = (f"{n + 1}: {system.words(pose.title)}" for n, pose in enumerate(body.poses))
        yield {"is": "note", "text": f"Poses. {'; '.join(titles)}."}


def _spot(load: PointLoad) -> Spot:
    return load.weight, *(round(each, 3) for each in load.at)


def _spelled(system: UnitSystem, loads: list[PointLoad], numbers: dict[Spot, str]) -> str:
    summed: dict[Spot, tuple[PointLoad, Array]] = {}
    for load in loads:
        summed.setdefault(_spot(load), (load, np.zeros(6)))[1][:] += (*load.force, *load.moment)
    nil = 1e-4 * max((abs(each[:3]).max() for _, each in summed.values()), default=0)
    found = []
    for spot, (load, sizes) in sorted(summed.items(), key=lambda pair: pair[0]):
        parts = [
            f"{way} {figure(float(f'{system.express(size, unit):.4g}'))}".replace("-", "−")
            for way, size, unit in zip(_WAYS, sizes, ["kN"] * 3 + ["kN*m"] * 3, strict=True)
            if abs(size) > nil * (1 if unit == "kN" else 100)
        ]
        where = numbers.get(spot) or f"({point(system, load.at)})"
        found += [f"{where}{', its mass' * load.weight}: {' '.join(parts)}"] * bool(parts)
    return "; ".join(found)


def _frame(system: UnitSystem, solution: Solution, state: int) -> Iterator[Data]:
    frame = solution.frame
    title = "The same as a frame, with the moments My of that case on the side that they stretch"
    yield picture(title, body_views.frame_svg(system, solution, state))
    names = {each.name: f"M{number}" for number, each in enumerate(frame.members, start=1)}
    bending = system.unit("kN*m**2")

    def stiff(value: float, unit: str) -> str:
        return figure(float(f"{units.express(value, unit):.4g}")) if value < np.inf else "rigid"

    rows = (
        (
            f"{names[each.name]} {each.name}",
            point(system, each.start),
            point(system, each.end),
            stiff(each.mass, system.unit("kg/m")),
            *(stiff(value, system.unit("kN")) for value in each.stiffness[:3]),
            *(stiff(value, bending) for value in each.stiffness[3:]),
        )
        for each in frame.members
    )
    title = f"Members; EA and GA in {system.label('kN')}, GIt and EI in {units.pretty(bending)}"
    header = ("", "Start", "End", system.label("kg/m"), "EA", "GAy", "GAz")
    title += f"; {system.label('kg/m')} holds any share of the parts that the members carry"
    yield table(title, "Lllrrrrrrr", (*header, "GIt", "EIy", "EIz"), rows)
    if frame.connections:
        joints = []
        for each in frame.connections:
            passes = [f"F{axis}" for axis in each.forces] + [f"M{axis}" for axis in each.moments]
            kind = "fixed" if len(passes) == 6 else f"passes {', '.join(passes)}"
            springs = [
                f"{way} {amount(1 / give, system.unit(_SPRINGS[way[0]]), 3)}"
                for way, give in zip(passes, each.flexibility, strict=False)
                if give
            ]
            joints.append(
                f"{names[each.first]} to {names[each.second]} at {point(system, each.at)}: {kind}"
                + f", with springs for {', '.join(springs)}" * bool(springs)
            )
        yield {"is": "note", "text": f"Joints. {'; '.join(joints)}."}

    yield from _held(system, solution, names)
    yield from _envelope(system, solution, names)


def _held(system: UnitSystem, solution: Solution, names: dict[str, str]) -> Iterator[Data]:
    """What the solver found: with it, the rest is statics. Left out where it would fill pages."""
    frame, loading = solution.frame, solution.loading
    held: list[tuple[str, Connection | Support]] = [
        (f"{names[each.second]} on {names[each.first]}", each) for each in frame.connections
    ]
    held += [(f"{letter(n)} on {names[e.member]}", e) for n, e in enumerate(frame.supports)]
    acting = [a for a in loading.actions if any(case[a.id] for case in loading.cases)]
    found = [solution.reaction_by_action(each) for _, each in held]
    sizes = np.array([[[np.ravel(pose[a.id]) for pose in one] for a in acting] for one in found])
    forces, rows = _Forces(system, sizes.T), []
    for (name, _), by_action in zip(held, sizes, strict=True):
        for action, by_pose in zip(acting, by_action, strict=True):
            alike = defaultdict(list)
            for pose, each in enumerate(by_pose, start=1):
                alike[tuple(forces.row(each))].append(str(pose))
            for cells, poses in alike.items():
                if set(cells) != {"–"}:
                    which = f", pose {', '.join(poses)}" * (len(alike) > 1)
                    rows.append([styled(e, "small") for e in (name, action.title + which, *cells)])
                    name = ""
    if 0 < len(rows) <= _MOST_HELD:
        title = (
            "What each joint and support does, without factors: in the body's axes, at its point"
        )
        yield table(title, "lL" + "r" * len(forces.ways), ("", "Action", *forces.header()), rows)
        yield {"is": "note", "text": _BY_STATICS}


def _envelope(system: UnitSystem, solution: Solution, names: dict[str, str]) -> Iterator[Data]:
    found, ultimate = [np.array(solution.forces(name)) for name in names], solution.ultimate
    if not len(ultimate):
        return
    peaks = np.array([abs(each).max(axis=1)[:, ultimate] for each in found])
    forces = _Forces(system, peaks.max(axis=2).T)
    rows: list[list[Cell]] = []
    for name, sizes, every in zip(names.values(), peaks, found, strict=True):
        cases = [solution.cases[ultimate[sizes[way].argmax()]].id for way in forces.ways]
        shown = zip(forces.row(sizes.max(axis=1)), cases, strict=True)
        rows.append([name, *(size + f" {case}" * (size != "–") for size, case in shown)])
        if len(solution.fatigue):
            ranges = abs(solution.ranges(every)).max(axis=(1, 2))
            rows.append([styled(each, "small") for each in ("range", *forces.row(ranges))])
    yield table(
        "The greatest of each force in each member, with its case, and its greatest range",
        "L" + "r" * len(forces.ways),
        ("", *forces.header(("N", "Vy", "Vz", "T", "My", "Mz"))),
        rows,
    )


def on_the_building(design: Design, bodies: Sequence[Statics | None]) -> Iterator[Data]:
    """In the machine's axes. A case's poses and both ways of its side forces give a range."""
    system = design.system
    for statics in (each for each in bodies if each and each.body.rests_on):
        place, states, body = statics.place, statics.states, statics.body
        pressing = statics.resultant[None] if statics.reactions is None else -statics.reactions
        turn = np.kron(np.eye(2), np.array([place.x, place.y, place.z], float).T)
        pressing = turn @ pressing / np.array([case.relief for case in states.cases], float)
        forces = _Forces(system, pressing.swapaxes(0, 1))
        cases = [
            (case, [n for n, each in enumerate(states.cases) if each.id == case.id])
            for case in body.loading.cases
            if case.limit_state != "fatigue" or case.id == body.loading.of("fatigue")[0].id
        ]
        title = f"What {design.number(statics.item)} {statics.item.name} puts on {body.rests_on}"
        if len(pressing) == 1:
            at = f"{point(system, place.point(statics.centre))} {system.label('mm')}"
            title += f", about the centre of its fixings at {at}"
            yield table(
                title,
                "l" + "R" * len(forces.ways),
                ("Case", *forces.header()),
                (
                    (case.id, *(forces.between(way, pressing[0, way, some]) for way in forces.ways))
                    for case, some in cases
                ),
            )
            continue
        supports = [
            f"{letter(n)} at {point(system, place.point(each.on.at))}"
            for n, each in enumerate(body.supports)
        ]
        rows = []
        for case, some in cases:
            name = case.id
            for way, label in zip(forces.ways, forces.header(), strict=True):
                cells = [forces.between(way, each[way, some]) for each in pressing]
                if set(cells) != {"–"}:
                    rows.append((name, label, *cells))
                    name = ""
        title += f", at x, y, z ({system.label('mm')})"
        yield table(title, "ll" + "R" * len(supports), ("Case", "", *supports), rows)
