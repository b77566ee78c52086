"""For the report: the loads on the frame, and where each of its forces was found."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product

import numpy as np

from paramcad.machines.spreader.analysis import LONG, FrameForces, member_name
from paramcad.mechanics.forces import Force
from paramcad.mechanics.states import Array
from paramcad.model.place import ORIGIN, Z
from paramcad.units import digits, express, show
from paramcad.worksheet import Sheet

FORCES = ("N", "Vy", "Vz", "T", "My", "Mz")  # those of a Cut
_UNITS = ("kN",) * 3 + ("kN*m",) * 3
POSES = (
    "Each case is solved in two poses. In pose 1 the own weight acts at the locks, and two "
    "diagonal hangers are given a lift on two locks. In pose 2 the frame's weight is spread along "
    "its beams, the rest of the own weight acts at the corners alike, all hangers share a lift on "
    "two locks, and the twist is reversed. A range runs between two of: no load, F1 in pose 1, "
    "and F1 in pose 2. “F1/2” is case F1 in pose 2. A beam is named by the side that it lies on, "
    "and a station counts from a beam's end at −x or −y. Beside each force stands its sum: what "
    "each action alone does there, times that action's factor among the load cases of Section 2. "
    "From F1/1 to F1/2, each term is the change between the poses."
)
SHARES = (
    "G, Q and the forces of drives, stop and wind hang from the locks by the lever rule: k_L or "
    "1 − k_L, times {across}. Uneven corners are ±P_f. A lift on two locks is F_f, shared by "
    "k_L{pair}. The hangers' shares are {hangers}. {level} The locks share the resultant of those "
    "pulls. {held} The table's Fz includes their reactions, which also balance the moment of the "
    "level pulls; its Fx and Fy do not."
)
_CORNERS = "++", "−+", "+−", "−−"  # by their signs of x and y
_GRID = np.linspace(0, 1, 25)[1:-1]  # as a FrameDemand has it
_AT_A_JUMP = 1e-3  # mm between the two stations on either side of a load


def list_frame_loads(sheet: Sheet, solved: FrameForces) -> None:
    """Each action without its factor."""
    solution, contacts = solved.solution, [*solved.contacts.locks, *solved.contacts.hangers]
    height, above = solved.beams.carrier.height / 2, solved.loads.rise
    axle = f", and a sheave's least diameter h_2 d = {show(above, 'mm')}" * bool(above)
    sheet.remark(
        f"{POSES} The frame's members and joints are listed with its free body. The beams' axes "
        "lie in one plane, with the locks at its corners. The hangers act "
        f"{show(contacts[-1].at.z, 'mm')} above it: half their beam's height, "
        f"{show(height, 'mm')}{axle}. The checks take this analysis, which comes before hangers "
        "and housings are sized. The free body has its loads at their final heights, so the "
        "forces that are listed with it differ a little, and no check uses them."
    )
    sheet.remark(_shares_in_words(solved))
    reactions = {each.on: solution.reaction_by_action(each) for each in solution.frame.supports}
    rows: dict[tuple[str, ...], list[str]] = {}
    for action, (index, pose) in product(solved.loading.actions, enumerate(solution.poses)):
        if action.id not in pose.loads:
            continue
        forces = [each for each in pose.loads[action.id] if isinstance(each, Force)]
        sums = [
            sum((each.force for each in forces if each.on == on), ORIGIN)
            + Z * (reactions[on][index][action.id][0].z if on in reactions else 0)
            for on in contacts
        ]
        for axis, sizes in zip("xyz", zip(*sums, strict=True), strict=True):
            if any(rounded := [round(size, 3) + 0.0 for size in sizes]):
                cells = (digits(express(size, "kN")) for size in rounded)
                rows.setdefault((f"{action.title}: F{axis}", *cells), []).append(str(index + 1))
    names = "LLLL" + "H" * solved.beams.hangers
    places = ("".join("+" if c > 0 else "−" if c else "0" for c in on.at[:2]) for on in contacts)
    sheet.grid(
        "Forces on the frame without factors, at each lock L and hanger H by its signs of x and y",
        ("Action", "Pose", *(f"{n}{at}, kN" for n, at in zip(names, places, strict=True))),
        ((row[0], ", ".join(poses), *row[1:]) for row, poses in rows.items()),
    )


def _shares_in_words(solved: FrameForces) -> str:
    loads, four = solved.loads, solved.beams.hangers == 4
    level = f"A sling pulls towards the hook with cot α = {digits(loads.slope)} of its share."
    if loads.skew:
        level = "Skew ropes pull a hanger inwards along its axle, with the sine of the fleet "
        level += f"angle, {digits(loads.skew)}, of its share."
        level += " Wind also pushes each lock along y with F_w/4, and each hanger back." * (
            four and "wind" in loads.hanging
        )
    return SHARES.format(
        across="k_B or 1 − k_B" if four else "k_B on both sides, since two sheaves let it tilt",
        pair=" and 1 − k_L" if four else ", which both are given",
        hangers="the same with k_s for k_L. Of a lift on two locks, two have k_s and 1 − k_s in "
        "pose 1, and in pose 2 those are split by k_L across"
        if four
        else "k_s and 1 − k_s",
        level=level,
        held="H−+ is loaded with its share, and the other three are the supports."
        if four
        else "Both hangers are supports.",
    )


def list_greatest(sheet: Sheet, solved: FrameForces, kind: str) -> None:
    """Of each force in a kind of beam, without its sign."""
    solution, cuts = solved.solution, [_cuts(solved, kind, ends) for ends in (False, True)]

    def rows() -> Iterator[tuple[str, ...]]:
        for index, (name, unit) in enumerate(zip(FORCES, _UNITS, strict=True)):
            listed = set()
            for ends, (places, alone) in enumerate(cuts):
                forces = alone[index] @ solution.factors
                station, state = solution.governing(forces)
                ranges = abs(solution.ranges(forces))
                at, pair = divmod(int(ranges.argmax()), ranges.shape[1])
                peak = f"{places[station]}; {_in(solved, alone[index, station], state, unit)}"
                swing = f"{places[at]}; {_between(solved, alone[index, at], pair, unit)}"
                for mark, size, words in (
                    ("", abs(forces[station, state]), peak),
                    ("Δ", ranges.max(), swing),
                ):
                    if (row := (mark + name, show(round(size, 3), unit))) not in listed:
                        yield row[0] + ", end" * ends, row[1], words if round(size, 3) else ""
                    listed.add(row)

    title = "The greatest of each force, without its sign, and its greatest range Δ. Each holds "
    title += "for the ends too, unless they have a row of their own"
    sheet.grid(title, ("", "", "Beam, station; case: sum"), rows())


def where_ranging(solved: FrameForces, kind: str, resistance: Sequence[float]) -> list[str]:
    """For each of a Cut's forces, its sum where a corner's stress ranges most."""
    places, alone = _cuts(solved, kind, ends=False)
    ranges = abs(solved.solution.ranges(alone @ solved.solution.factors))
    stress = np.array([ranges[n] / resistance[n] for n in (0, 4, 5)]).sum(axis=0)
    at, pair = divmod(int(stress.argmax()), stress.shape[1])
    return [
        f"the beam {places[at]}, from {_between(solved, each[at], pair, unit)}"
        for each, unit in zip(alone, _UNITS, strict=True)
    ]


def where_turning(solved: FrameForces, way: int) -> str:
    """The corner and the sum of the greatest turn about Y, or about X."""
    alone, solution = solved.turns(solved.by_action)[way].reshape(4, -1), solved.solution
    turns = abs(alone @ solution.factors[:, solution.fatigue])
    corner, lift = divmod(int(turns.argmax()), turns.shape[1])
    name = _CORNERS[corner]
    return f"at L{name}, in {_in(solved, alone[corner], int(solution.fatigue[lift]), 'deg')}"


def where_stretching(solved: FrameForces, height: float, rod: int, state: int) -> str:
    alone, name = solved.stretches(solved.by_action, height)[rod], _CORNERS[rod]
    return f"the frame analysis: to L{name}, in {_in(solved, alone, state, 'mm')}"


def plan_turn_sums(solved: FrameForces) -> tuple[str, str]:
    """Of the peak and of the range of a cross beam's turn in plan, each with its joint."""
    alone, solution = solved.plan_turns(solved.by_action), solved.solution
    turns = alone @ solution.factors
    (corner, state), ranges = solution.governing(turns), abs(solution.ranges(turns))
    at, pair = divmod(int(ranges.argmax()), ranges.shape[1])
    return (
        f"the joint {_CORNERS[corner]}, {_in(solved, alone[corner], state, 'deg')}",
        f"the joint {_CORNERS[at]}, {_between(solved, alone[at], pair, 'deg')}",
    )


def hanger_sums(solved: FrameForces, axis: int) -> tuple[str, str]:
    """Of the peak and of the range of one force on the heaviest hanger."""
    alone, solution = solved.on_hanger(solved.by_action)[axis], solved.solution
    forces = alone @ solution.factors
    (state,), pair = solution.governing(forces), int(abs(solution.ranges(forces)).argmax())
    return f"in {_in(solved, alone, state, 'kN')}", f"from {_between(solved, alone, pair, 'kN')}"


def list_sag(sheet: Sheet, solved: FrameForces, kind: str) -> None:
    """The greatest deflection in service, again by virtual work, which can be followed by hand."""
    solution, face = solved.solution, solved.beams.face
    length = float(face.length if kind == LONG else face.width)
    left = (length - solved.beams.spacing) / 2 if kind == LONG else 0.0
    right = length - left

    def unit_moment(x: Array, at: Array | float) -> Array:
        share = (at - left) / (right - left)
        held = (1 - share) * np.maximum(x - left, 0) + share * np.maximum(x - right, 0)
        return np.asarray(np.maximum(x - at, 0) - held)

    found = []
    for side in (1, -1):
        x = _stations(solved, member_name(kind, side))
        moments = solution.cuts(member_name(kind, side), x)[4][:, solution.service]
        weights = np.diff(x, prepend=0) + np.diff(x, append=length)
        sags = abs((unit_moment(x, x[:, None]) * weights) @ moments)
        at, state = divmod(int(sags.argmax()), sags.shape[1])
        found.append((sags.max(), side, round(float(x[at]), 2), int(solution.service[state])))
    _, side, place, state = max(found)
    name, rows = member_name(kind, side), []
    jumps = solution.stations(name)
    corners = {0, length, place, *jumps[1:][np.diff(jumps) < _AT_A_JUMP].tolist()}
    for start, end in pairwise(sorted({round(each, 2) for each in corners})):
        x = start + (end - start) * np.array([1e-5, 0.5, 1 - 1e-5])
        moments = solution.cuts(name, x)[4][:, state]
        arms = unit_moment(np.linspace(start, end, 3), place)
        work = (end - start) * float((moments * arms) @ (1, 4, 1)) / 6
        rows.append(
            (
                f"{show(start, 'mm', 6)} to {show(end, 'mm', 6)}",
                "; ".join(show(each, "kN*m") for each in moments.tolist()),
                "; ".join(show(round(each, 3) + 0.0, "mm") for each in arms.tolist()),
                show(round(work), "kN*m**3"),
            )
        )
    sheet.grid(
        f"The beam{name.removeprefix(kind)} in {_state(solved, state)} deflects most at "
        f"{show(place, 'mm', 6)}, from the line through its {'hangers' if left else 'ends'}. m is "
        "the moment of a unit force there. Each stretch is integrated by Simpson's rule",
        ("Stretch", "My at its start, middle and end", "m there", "∫ My m dx"),
        rows,
    )


def _stations(solved: FrameForces, name: str) -> Array:
    x = solved.solution.stations(name)
    return np.sort(np.concatenate([x, x[-1] * _GRID]))


def _cuts(solved: FrameForces, kind: str, ends: bool) -> tuple[list[str], Array]:
    """Both beams' stations by name, and the forces [force, station, action in each pose]."""
    places, found = [], []
    for side in (1, -1):
        name = member_name(kind, side)
        stations = _stations(solved, name)
        stations = stations[[0, -1]] if ends else stations
        jumps = solved.solution.stations(name)
        jumps = jumps[1:][np.diff(jumps) < _AT_A_JUMP]
        for x in stations:
            near = jumps[abs(jumps - x) < _AT_A_JUMP]
            beside = ("just before " if x < near[0] else "just after ") if len(near) else ""
            places.append(f"{name.removeprefix(kind).strip()}, {beside}{show(round(x), 'mm', 5)}")
        found.append(solved.by_action.cuts(name, stations))
    return places, np.concatenate(found, axis=1)


def _state(solved: FrameForces, state: int) -> str:
    pose, case = solved.solution.states[state]
    return f"{case.id}/{solved.solution.poses.index(pose) + 1}"


def _in(solved: FrameForces, alone: Array, state: int, unit: str) -> str:
    """A state, and the sum in it. `alone` is [action in each pose]."""
    return _state(solved, state) + _sum(solved, alone, solved.solution.factors[:, state], unit)


def _between(solved: FrameForces, alone: Array, pair: int, unit: str) -> str:
    """The same of a range. `pair` counts as in `States.ranges`."""
    signs = solved.solution.ranges(np.eye(len(solved.solution.states)))[:, pair]
    states = ["no load", *(_state(solved, int(state)) for state in np.flatnonzero(signs))]
    return " to ".join(states[-2:]) + _sum(solved, alone, solved.solution.factors @ signs, unit)


def _sum(solved: FrameForces, alone: Array, factors: Array, unit: str) -> str:
    """With the signs that make it positive; nothing if it is nil."""
    count = len(solved.loading.actions)
    terms = (alone * factors).reshape(-1, count).sum(axis=0)
    sizes, whole = abs(factors).reshape(-1, count).max(axis=0), terms.sum()
    if abs(express(whole, unit)) < 1e-9:
        return ""
    words = [
        f"{'+' if term * whole > 0 else '−'} {digits(size)} · {show(abs(term) / size, unit)} "
        f"({action.title})"
        for action, term, size in zip(solved.loading.actions, terms, sizes, strict=True)
        if abs(term) > 1e-4 * abs(whole)
    ]
    return ": " + " ".join(words).removeprefix("+ ")
