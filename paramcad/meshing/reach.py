"""Whether a torch can reach each weld, and so which welds must be made before a piece closes in.

A torch reaches a spot if a straight way leads from the bead's face into the open: as thin as the
wire at first, then as wide as the nozzle. Where no order of welding allows that, the way may bend
once, at an arm's length.
"""

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import compress, product
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold

from paramcad.meshing.joints import ASIDE, Joints, Run, Station
from paramcad.model.place import ORIGIN, Vec, Y, Z
from paramcad.model.welds import NOZZLE

SHUT_IN = "no torch reaches"  # how a sheet's warning of it begins
STICK_OUT = 20.0  # mm, from the nozzle to the bead
FAR = 1e5  # mm
ARM, FOREARM = 400.0, 100.0  # mm, to the elbow, and the width that must lead out from there
ALONG = (0.1, 0.4, 0.9)  # where a straight stretch is tried
# Degrees across, from the bead's normal. At 28 the nozzle just clears a least fillet's face
TILTS = (0, 12, -12, 24, -24, 28, -28, 32, -32, 42, -42, 55, -55)
LEANS = (0, 30, -30, 60, -60)  # and along the seam
LIKELY = 10  # of the aims


class Step(NamedTuple):
    """Runs that are welded while only these children of the weldment are together."""

    children: frozenset[int]
    runs: list[Run]


class Sequence(NamedTuple):
    steps: list[Step]  # in their order
    unreached: list[Run]  # in any order of welding


@lru_cache(maxsize=1)
def sequence_of(joints: Joints) -> Sequence:
    """What can be reached with all pieces in place is welded last. The other welds join smaller
    sets of pieces, and the same holds for each of those. An early weld counts as shut in."""
    steps, unreached, solids = list[Step](), list[Run](), joints.meshes()

    def is_open(run: Run, children: frozenset[int], bent: bool = False) -> bool:
        present = {n: solids[n] for n, body in enumerate(joints.bodies) if body.child in children}
        return all(_reached(joints, present, station, bent) for station in run.stations)

    waiting = [Step(frozenset(body.child for body in joints.bodies), joints.runs)]
    while waiting:
        (children, runs), last, shut = waiting.pop(), list[Run](), list[Run]()
        latest = min((run.weld.early for run in runs), default=0)
        for run in runs:
            if run.weld.early == latest and is_open(run, children):
                last.append(run)
            else:
                (shut if is_open(run, _children(joints, run), True) else unreached).append(run)
        if any(step.children == children for step in _joined_sets(joints, shut)):
            awkward = [is_open(run, children, True) for run in shut]
            last += compress(shut, awkward)
            shut = [run for run, done in zip(shut, awkward, strict=True) if not done]
        for step in _joined_sets(joints, shut):
            if step.children == children:
                unreached += step.runs
                continue
            ids = {run.id for run in step.runs}  # a weld that is begun is finished, where it can be
            along = [run.id in ids and _children(joints, run) <= step.children for run in last]
            waiting.append(Step(step.children, [*step.runs, *compress(last, along)]))
            last = [run for run, taken in zip(last, along, strict=True) if not taken]
        steps[:0] = [Step(children, last)] * bool(last)
    return Sequence(steps, unreached)


def _children(joints: Joints, run: Run) -> frozenset[int]:
    return frozenset(joints.bodies[index].child for index in run.bodies)


def _joined_sets(joints: Joints, runs: list[Run]) -> list[Step]:
    sets: list[Step] = []
    for run in runs:
        children = _children(joints, run)
        met = [each for each in sets if each.children & children]
        sets = [each for each in sets if not each.children & children]
        theirs = [other for each in met for other in each.runs]
        sets.append(Step(children.union(*(each.children for each in met)), [*theirs, run]))
    return sets


def _reached(joints: Joints, present: dict[int, Manifold], station: Station, bent: bool) -> bool:
    """Most spots are open to the first aim, so the others are tried only where that fails."""
    section, plane = station.section, station.plane
    tip, out = station.point(section.spot), section.outward
    frame = np.array([plane.direction(Vec(w.real, w.imag)) for w in (out, out * 1j)] + [plane.z])
    shifts = (np.array(ALONG[: 3 if station.length else 1]) - ASIDE) * station.length
    tips = np.outer(shifts, plane.z) + tip
    easy = list(_clear(joints, present, _torches()[0] @ frame + tips[:, None, None]))
    return all(
        open_
        or any(_clear(joints, present, _torches()[1:LIKELY] @ frame + spot))
        or any(_clear(joints, present, _torches()[LIKELY:] @ frame + spot))
        or (bent and _with_a_bend(joints, present, _torches() @ frame + spot))
        for spot, open_ in zip(tips, easy, strict=True)
    )


def _with_a_bend(joints: Joints, present: dict[int, Manifold], torches: np.ndarray) -> bool:
    starts, ends = torches[:, :, 0], torches[:, :, 1]
    held = np.stack([starts, starts + (ends - starts) * (ARM / FAR)], axis=2)
    elbows = compress(held[:, 0, 1], _clear(joints, present, held))
    return any(any(_clear(joints, present, _arms() + elbow)) for elbow in elbows)


@cache
def _arms() -> np.ndarray:
    """[way, ray, end, 3]: four lines on a forearm, each way along the weldment's axes."""
    ways = np.vstack([np.eye(3), -np.eye(3)])
    rims = FOREARM / 2 * np.array([[side for side in ways if not side @ way] for way in ways])
    return np.stack([rims, rims + ways[:, None] * FAR], axis=2)


@cache
def _torches() -> np.ndarray:
    """[aim, ray, end, 3]: the wire and four lines on the nozzle, for a bead that faces X."""
    found = []
    for tilt, lean in sorted(product(TILTS, LEANS), key=lambda aim: abs(aim[0]) + abs(aim[1])):
        side = Y.turned(Z, math.radians(tilt))
        way = side.cross(Z).turned(side, math.radians(lean))
        rim = NOZZLE / 2 * np.array([side, -side, way.cross(side), side.cross(way)])
        starts = np.vstack([ORIGIN, rim + way * STICK_OUT])
        found.append(np.stack([starts, starts + way * FAR], axis=1))
    return np.array(found)


def _clear(joints: Joints, present: dict[int, Manifold], torches: np.ndarray) -> Iterator[bool]:
    bodies, solids = np.array(list(present)), list(present.values())
    local = joints.local(torches.reshape(-1, 3), bodies).transpose(2, 1, 0)  # axis, body, point
    starts, ends = local[..., ::2], local[..., 1::2]
    run = ends - starts + 1e-9
    low, high = ((joints.boxes[bodies, end].T[..., None] - starts) / run for end in (0, 1))
    enters, leaves = np.minimum(low, high).max(axis=0), np.maximum(low, high).min(axis=0)
    met = (np.maximum(enters, 0) < leaves).T.reshape(*torches.shape[:2], -1)
    for aim, boxes in enumerate(met):
        rays, some = boxes.nonzero()
        rays += aim * len(boxes)
        lines = zip(
            some, starts[:, some, rays].T.tolist(), ends[:, some, rays].T.tolist(), strict=True
        )
        yield not any(solids[n].ray_cast(start, end) for n, start, end in lines)
