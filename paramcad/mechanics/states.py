"""Every pose in every load case, and the worst that they do. Arrays have the state last."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial
from itertools import combinations
from math import sqrt

import numpy as np
from numpy.typing import NDArray

from paramcad import units
from paramcad.mechanics.load_cases import Load, LoadCase, Loading
from paramcad.model.place import Place, Vec, X, Y, Z

Array = NDArray[np.float64]
_AXES = {X: 0, Y: 1, Z: 2}


class States:
    def __init__(self, loading: Loading, poses: int, titles: Sequence[str] = ()) -> None:
        """`titles` are those of the poses."""
        self.loading, self._titles = loading, titles if poses > 1 else ()
        self.actions = [action.id for action in loading.actions]
        self.cases: list[LoadCase] = [*loading.signed] * poses
        self.factors = _factors(loading.table, poses)  # [action in each pose, state]
        kinds = tuple(case.limit_state for case in loading.signed) * poses
        self.ultimate, self.fatigue, self.service, self._by_kind = _indices(kinds)
        self._differences = _differences(len(self.fatigue), poses, loading.pairs)

    def describe(self, state: int) -> str:
        return self.loading.describe(self.cases[state]) + self._pose(state)

    def name(self, state: int) -> str:
        return self.loading.name(self.cases[state]) + self._pose(state)

    def _pose(self, state: int) -> str:
        return f" ({self._titles[state // len(self.loading.signed)]})" if self._titles else ""

    def bounds(self, pair: int) -> str:
        """The two states of one of `ranges`, or of the same pair in a flattened array of them."""
        column = self._differences[:, pair % self._differences.shape[1]]
        return " and ".join([*map(self.name, self.fatigue[column != 0]), "no load"][:2])

    def ranges(self, values: Array) -> Array:
        """[..., pair]: between two fatigue states of one cycle, and between each and no load."""
        return values.take(self.fatigue, axis=-1) @ self._differences

    def envelope(self, values: Array) -> Load:
        """The worst of `values` [..., state]. A range needs them with their signs."""
        return self.worst(abs(values), abs(self.ranges(values)))

    def resultant(self, vectors: Array) -> Load:
        """The same for the length of `vectors` [axis, ..., state]."""
        ranges = self.ranges(vectors)
        found = self.worst(np.add.reduce(vectors * vectors), np.add.reduce(ranges * ranges))
        found.working, found.range, found.peak = map(sqrt, (found.working, found.range, found.peak))
        return found

    def worst(self, sizes: Array, ranges: Array) -> Load:
        """NaN wins."""
        cases, states = self.cases, self._by_kind
        greatest = np.maximum.reduce(sizes.reshape(-1, len(cases)))[states]
        peak, cycle, working = greatest.argmax(axis=1).tolist()
        ultimate, fatigue = len(self.ultimate), len(self.fatigue)
        pair = int(ranges.argmax()) if ranges.size else 0  # quicker than max()
        return Load(
            working=greatest.item(2, working) if len(self.service) else 0.0,
            range=ranges.item(pair) if ranges.size else 0.0,
            peak=greatest.item(0, peak) if ultimate else 0.0,
            case=cases[states.item(0, peak)].id if ultimate else "",
            cycle=cases[states.item(1, cycle)].id if fatigue else "",
            when=partial(self.name, states.item(0, peak)) if ultimate else None,
            between=partial(self.bounds, pair) if ranges.size else None,
        )

    def at_worst(self, sizes: Array, ranges: Array, parts: Array) -> list[tuple[int, Array]]:
        """For the report: the place of `worst`'s peak and of its range, each with its `parts`.

        `sizes` are [place, state], `ranges` [place, pair] and `parts` [..., place, state].
        """
        sizes, found = sizes.reshape(-1, len(self.cases)), []
        if len(self.ultimate):
            place, state = self.governing(sizes)
            found.append((place, parts[..., place, state]))
        if ranges.size:
            place, pair = divmod(int(ranges.argmax()), self._differences.shape[1])
            found.append((place, self.ranges(parts)[..., place, pair]))
        return found

    def governing(self, values: Array) -> tuple[int, ...]:
        """The index of the greatest ultimate size in `values` [..., state]."""
        sizes = np.moveaxis(abs(values[..., self.ultimate]), -1, 0)  # of equals, as `worst` does
        state, *where = map(int, np.unravel_index(sizes.argmax(), sizes.shape))
        return *where, int(self.ultimate[state])


@lru_cache(maxsize=32)
def _factors(table: tuple[tuple[float, ...], ...], poses: int) -> Array:
    one = np.array(table, float)
    blocks = np.eye(poses)[:, None, :, None] * one[:, None]  # as np.kron, which is slow
    blocks.flags.writeable = False
    return blocks.reshape(len(one) * poses, -1)


@cache
def _indices(kinds: tuple[str, ...]) -> list[NDArray[np.intp]]:
    """Of the states of each kind; then of all three, each repeated to fill its row."""
    names = ("ultimate", "fatigue", "service")
    found = [np.flatnonzero(np.array(kinds) == name) for name in names]
    return [*found, np.array([np.resize(each, max(map(len, found))) for each in found])]


@cache
def _differences(count: int, poses: int, pairs: tuple[tuple[int, int], ...]) -> Array:
    """[fatigue state, pair], first against no load. `pairs` are of cases, in any two poses."""
    each, cases = np.eye(count), count // poses
    found = [
        each[i] - each[j]
        for i, j in combinations(range(count), 2)
        if (i % cases, j % cases) in pairs
    ]
    return np.column_stack([each, *found])


def spelled(forces: Iterable[float]) -> str:
    """A force and a moment by their six parts, without those that are nil."""
    sizes = list(forces)
    nil = 1e-5 * max(*map(abs, sizes[:3]), *(abs(each) / 1000 for each in sizes[3:]))
    ways = zip(("Fx", "Fy", "Fz", "Mx", "My", "Mz"), sizes, strict=True)
    shown = [
        f"{way} = {units.show(size, 'kN' if way[0] == 'F' else 'N*m')}"
        for way, size in ways
        if abs(size) > nil * (1 if way[0] == "F" else 1000)
    ]
    return ", ".join(shown).replace("-", "−") or "no force"


def crossing(arm: Vec | Array) -> Array:
    """The matrix that takes a force to its moment on this arm."""
    x, y, z = arm
    return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]], float)


@lru_cache(maxsize=512)
def _moving(place: Place) -> Array:
    """The matrix that takes a force and a moment to those about the place, in its axes."""
    found = np.zeros((6, 6))
    found[:3, :3] = found[3:, 3:] = axes = np.array([place.x, place.y, place.z], float)
    found[3:, :3] = -axes @ crossing(place.origin)
    return found


@dataclass(frozen=True, eq=False)
class JointForces:
    """What like joints pass on: each a force, and a moment about the joint's own origin."""

    states: States
    values: Array  # [6, joint, state]
    # What has been asked for, since each section that is tried asks again
    _views: dict[Place, JointForces] = field(default_factory=dict, init=False, repr=False)
    _loads: dict[tuple[int, Vec], Load] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of(cls, states: States, joints: Iterable[Array]) -> JointForces:
        return cls(states, np.array(list(joints)).swapaxes(0, 1))

    def about(self, point: Vec) -> JointForces:
        """With the origin moved to `point`."""
        return self.seen_from(Place(point))

    def seen_from(self, place: Place) -> JointForces:
        """About its origin, and in its axes."""
        if place not in self._views:
            moved = _moving(place) @ self.values.reshape(6, -1)
            self._views[place] = JointForces(self.states, moved.reshape(self.values.shape))
        return self._views[place]

    def __neg__(self) -> JointForces:
        return JointForces(self.states, -self.values)

    def force(self, axis: Vec) -> Load:
        return self._along(0, axis)

    def moment(self, axis: Vec) -> Load:
        return self._along(3, axis)

    def _along(self, first: int, axis: Vec) -> Load:
        if (first, axis) not in self._loads:
            vectors = self.values[first : first + 3]
            along = vectors[_AXES[axis]] if axis in _AXES else (vectors.T @ axis).T
            self._loads[first, axis] = self.states.envelope(along)
        return self._loads[first, axis] * 1  # a copy: callers put their symbols into it
