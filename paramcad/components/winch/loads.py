"""What the ropes and the machines put on the frame, for each action and without factors."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from paramcad.components.rope.duty import ACROSS, ALONG, CALIPER, SIDE_FORCE
from paramcad.components.winch.geometry.line import Stance
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Loading
from paramcad.mechanics.states import Array, JointForces, States, crossing
from paramcad.model.place import ORIGIN, Vec, X, Y, Z

WEIGHT = {DEAD.id: -Z, ALONG.id: X * SIDE_FORCE, ACROSS.id: Y * SIDE_FORCE}  # for each newton
SOFT_FOOT = 2  # of a caliper: the one that has neither a rib nor the web of its pedestal near it
WARPING = (-1, 1, 1, -1)  # upright forces on four feet that are in balance by themselves


@dataclass(frozen=True, kw_only=True)
class Machine:
    stance: Stance
    weight: float
    torque: float = 0.0  # about X, on its feet, beyond its share of the drum's


@dataclass(frozen=True, kw_only=True)
class DriveLoads:
    """The drum is a beam from the gearbox's coupling to the plummer block, which locates it."""

    loading: Loading
    machines: tuple[Machine, ...]  # the plummer block and the gearbox first
    supports: tuple[float, float]  # x of the coupling and of the plummer block
    drum: tuple[float, float]  # x of its middle, and its weight
    leaving: dict[str, Vec]  # the middle of where the ropes leave it, in each pose
    force: float  # in one fall
    ropes: int
    braking: tuple[Vec, float] | None  # where a caliper grips the drum, and its greatest force
    sway: float  # the side force of a fall, over its force

    @cached_property
    def states(self) -> States:
        return States(self.loading, len(self.leaving), list(self.leaving))

    def pull(self, falls: int) -> dict[str, Vec]:
        """Of some falls, by action."""
        force = falls * self.force
        side = self.sway * force
        return {PAYLOAD.id: Z * -force, ALONG.id: X * side, ACROSS.id: Y * side}

    @cached_property
    def feet(self) -> dict[str, Array]:
        """[foot, 6, action in each pose], by the machine's name."""
        resultants = np.zeros((len(self.machines), 6, len(self.states.factors)))
        for pose, leaving in enumerate(self.leaving.values()):
            for index, action, at, force, torque in self._loads(leaving):
                column = pose * len(self.states.actions) + self.states.actions.index(action)
                stance = self.machines[index].stance
                arm = at - stance.middle - Z * stance.feet[0].z
                resultants[index, :, column] += (*force, *(arm.cross(force) + X * torque))
        pairs = zip(self.machines, resultants, strict=True)
        return {each.stance.name: _shares(each.stance) @ found for each, found in pairs}

    @cached_property
    def _found(self) -> dict[object, JointForces]:
        """Every section that is tried asks for the same."""
        return {}

    def on_feet(self, stance: Stance) -> JointForces:
        if stance.name not in self._found:
            forces = self.feet[stance.name] @ self.states.factors
            self._found[stance.name] = JointForces.of(self.states, forces)
        return self._found[stance.name]

    def on_some(self, stance: Stance, feet: tuple[int, ...]) -> JointForces:
        """Of several feet together, about the origin."""
        if (key := (stance.name, feet)) not in self._found:
            loads, points = self.feet[stance.name], stance.feet
            force = sum(loads[n, :3] for n in feet)
            moment = sum(loads[n, 3:] + crossing(points[n]) @ loads[n, :3] for n in feet)
            forces = np.vstack([force, moment]) @ self.states.factors
            self._found[key] = JointForces.of(self.states, [forces])
        return self._found[key]

    def acting(self, stance: Stance, state: int) -> dict[Vec, tuple[Vec, float]]:
        """For the report, by its point: each factored force on a machine, and its torque."""
        case, found = self.states.cases[state], dict[Vec, tuple[Vec, float]]()
        leaving = [*self.leaving.values()][state // len(self.loading.signed)]
        for index, action, at, force, torque in self._loads(leaving):
            if self.machines[index].stance.name == stance.name:
                at, factor = at if force.length else stance.middle, float(case[action])
                before = found.get(at, (ORIGIN, 0.0))
                found[at] = before[0] + force * factor, before[1] + torque * factor
        return found

    def _loads(self, leaving: Vec) -> Iterator[tuple[int, str, Vec, Vec, float]]:
        """The machine's index, the action, a point, the force there, and a torque."""
        for index, each in enumerate(self.machines):
            yield index, PAYLOAD.id, ORIGIN, ORIGIN, each.torque
            for action, way in WEIGHT.items():
                yield index, action, each.stance.middle, way * each.weight, 0.0
        pull = self.pull(self.ropes)
        skew = X * (SIDE_FORCE * self.force)  # a rope leaves its groove at an angle
        pull[ALONG.id] = max(pull[ALONG.id], skew)
        on_drum = [(action, leaving, force) for action, force in pull.items()]
        on_drum += [
            (action, X * self.drum[0], way * self.drum[1]) for action, way in WEIGHT.items()
        ]
        if self.braking:
            at, drag = self.braking
            on_drum.append((CALIPER.id, at, Z * drag))
            yield len(self.machines) - 1, CALIPER.id, at, Z * -drag, 0.0
        driven, far = (X * x for x in self.supports)
        for action, at, force in on_drum:
            moment, span = (at - driven).cross(force), far.x - driven.x
            bearing = Vec(force.x, moment.z / span, -moment.y / span)
            yield 0, action, far, bearing, 0.0
            yield 1, action, driven, force - bearing, moment.x


@lru_cache(maxsize=64)
def _shares(stance: Stance) -> Array:
    """[foot, 6, 6]: how equal springs share a force and a moment. One row tips on both feet.

    A caliper stands on three: statics then give its feet the most that its pedestal can.
    """
    arms = np.array(stance.feet, float) - np.mean(stance.feet, axis=0)
    inertia = (arms**2).sum() * np.eye(3) - arms.T @ arms
    shares = np.zeros((len(arms), 6, 6))
    shares[:, :3, :3] = np.eye(3) / len(arms)
    if len(stance.rows) == 1:
        inertia[1, 1], shares[:, 4, 4] = np.inf, 1 / len(arms)
    shares[:, :3, 3:] = [-crossing(arm) / inertia.diagonal() for arm in arms]
    if stance.role == "caliper":
        shares[:, 2] -= np.outer(WARPING, shares[SOFT_FOOT, 2])
    return shares
