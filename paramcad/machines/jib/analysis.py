"""Jib, tie, upright and pins as one space frame, with the trolley's places as its poses."""

import math
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from paramcad.catalog.materials import Material
from paramcad.components.runway.loads import OWN, SIDEWAYS, TROLLEY, UNIT, Actions, trolley_loads
from paramcad.machines.jib.geometry.drive import Train
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.pivots import Pivot
from paramcad.machines.jib.geometry.upright import Box, Ends
from paramcad.mechanics.forces import Bore, Force, OwnWeight, Patch, Pose, Support
from paramcad.mechanics.frame import (
    Connection,
    Frame,
    Member,
    SectionForces,
    Stiffness,
    stiffness_of,
)
from paramcad.mechanics.states import Array
from paramcad.model.place import ORIGIN, Vec, X, Z
from paramcad.units import GRAVITY

SIMPSON = np.array([1, 4, 2, 4, 1]) / 12  # of the five stations in a stretch between two loads


class Wheel(NamedTuple):
    """The chain wheel on the upper pin."""

    seat: Bore
    radius: float


def wheel_of(train: Train, ends: Ends, level: float) -> Wheel:
    """`level` is its height over the upper bearing."""
    bore = ends.pivots.upper.bearing.bore
    seat = Bore(Z * float(ends.spacing + level), Z, bore, train.chain.width)
    return Wheel(seat, train.radius(train.teeth[1]))


def upright_frame(box: Box, ends: Ends, steel: Material, wheel: Wheel | None) -> Frame:
    """Its supports: the lower bearing, the upper one, and what keeps it from slewing.

    That is the chain wheel; without one, a stop that holds the upright's upper end.
    """
    young, shear, pivots = steel.modulus, steel.shear_modulus, ends.pivots
    bottom, top, bearing = Z * ends.faces[0], Z * ends.faces[1], Z * ends.spacing
    walls = Stiffness(
        axial=young * box.area,
        shear_y=shear * 2 * box.flange * box.width,
        shear_z=shear * 2 * box.web * box.depth,
        torsion=shear * box.torsion,
        bending_y=young * box.inertia,
        bending_z=young * box.side_modulus * box.width / 2,
    )
    area, inertia = math.pi * pivots.body**2 / 4, math.pi * pivots.body**4 / 64
    bar = Stiffness(
        young * area, shear * area, shear * area, 2 * shear * inertia, *[young * inertia] * 2
    )
    members = (
        Member("upright", bottom, top, walls, steel.density * box.area, X),
        Member("lower pin", ORIGIN, bottom, bar, steel.density * area, X),
        Member("upper pin", top, bearing, bar, steel.density * area, X),
    )
    # An end plate tilts with its pin, as a beam as wide as the pin between two walls.
    about_y, about_x = (span / (young * pivots.body * ends.thickness**3) for span in box.inside)
    tilt = 0, 0, 0, about_x, about_y, 0
    connections = (
        Connection("upright", "lower pin", bottom, flexibility=tilt),
        Connection("upright", "upper pin", top, flexibility=tilt),
    )
    rim = Patch(Z * ends.extent[1], Vec(box.depth, box.width, 0))
    supports = (
        Support(_seat(pivots.lower, ORIGIN), "xyz", member="lower pin"),
        Support(_seat(pivots.upper, bearing), "xy", member="upper pin"),
        Support(wheel.seat, "", "z", "upper pin") if wheel else Support(rim, "", "z", "upright"),
    )
    return Frame(members, connections, supports)


def _seat(pivot: Pivot, middle: Vec) -> Bore:
    half = min(pivot.shoulder, pivot.bearing.width - pivot.shoulder) - pivot.seat_fillet
    return Bore(middle, Z, pivot.bearing.bore, 2 * half)


def rigid_upright(spacing: float) -> Frame:
    lower, upper = Patch(ORIGIN, ORIGIN), Patch(Z * spacing, ORIGIN)
    supports = Support(lower, member="upright"), Support(upper, "xy", "z", "upright")
    return Frame((Member("upright", ORIGIN, upper.at, Stiffness(), up=X),), (), supports)


def crane_frame(upright: Frame, jib: Jib, steel: Material) -> Frame:
    """Its first connection is the jib's root; then comes the tie's head, if there is one."""
    section, tie = jib.arm.section, jib.arm.tie
    tip = jib.root._replace(x=jib.arm.tip)
    members = [Member("jib", jib.root, tip, stiffness_of(section, steel), section.mass)]
    # The upright's webs shear between the jib's flanges.
    panel = 1 / (section.height * upright.members[0].stiffness.shear_z)
    connections = [Connection("upright", "jib", jib.root, flexibility=(0, 0, 0, 0, panel, 0))]
    if tie:
        tube = stiffness_of(tie.section, steel)
        members.append(Member("tie", jib.head, jib.foot, tube, tie.section.mass))
        connections += [Connection("upright", "tie", jib.head), pinned_foot(jib)]
    return Frame(
        (*members, *upright.members), (*connections, *upright.connections), upright.supports
    )


def pinned_foot(jib: Jib) -> Connection:
    """Within its play, the pin passes no moment."""
    return Connection("jib", "tie", jib.foot, moments="")


def pose_at(place: float, jib: Jib, actions: Actions, wheel: Wheel | None, pull: Vec = -X) -> Pose:
    """The chain balances the side force's moment. It pulls along `pull`, which turns as the jib
    slews: by default, the way that bends the pin most."""
    arm, side = jib.arm, float(actions.side)
    flange = arm.carriage.track(arm.section, place, jib.underside)
    bolted = Vec(arm.stop.angle.leg, arm.section.web, arm.stop.length)
    stop = Patch(jib.root._replace(x=arm.stop_place), bolted)
    loads = trolley_loads(flange, actions, "jib")
    loads["dead"] = [
        OwnWeight(Z * -GRAVITY),
        Force(stop, Z * (-GRAVITY * arm.stop.mass), member="jib"),
    ]
    if wheel:
        chain = pull * (side * place / wheel.radius)
        loads["side"].append(Force(wheel.seat, chain, member="upper pin"))
    return Pose(f"Trolley at {place:.0f} mm", loads)


def warping_lever(frame: Frame, jib: Jib, place: float, x: Array | float) -> Array:
    """What a frame leaves out: the side force twists the jib, and where the upright holds it, its
    flanges bend sideways as if the force's lever were longer by this much."""
    section, stiffness = jib.arm.section, frame.members[0].stiffness
    warping = stiffness.bending_y / section.inertia_y * section.warping
    decay, beyond = math.sqrt(warping / stiffness.torsion), x - jib.root.x
    return decay * np.tanh(np.maximum(place - x, 0) / decay) * np.exp(-beyond / decay)


class Gripped(NamedTuple):
    """For a unit side force at the tip, once the fork has no play and holds the jib's twist."""

    head: float  # the tie's side moment there
    across: float  # the force along the pin
    twist: float  # the moment in the pin, about the jib's axis


class Influence:
    """The frame under unit loads, which the checks scale. Arrays are [station, place, action]."""

    def __init__(self, frame: Frame, jib: Jib) -> None:
        self._frame, self._jib = frame, jib
        poses = [pose_at(place, jib, UNIT, None) for place in jib.places]
        self._solution = frame.solve(UNIT.loading, poses)

    def _forces(self, member: str) -> SectionForces:
        found = self._solution.cuts(member)
        return SectionForces(*found.reshape(6, -1, len(self._jib.places), 3))

    @cached_property
    def x(self) -> Array:
        """Of the jib's stations, from the slewing axis."""
        return self.stations("jib") + self._jib.root.x

    def stations(self, member: str) -> Array:
        return self._solution.stations(member)

    @cached_property
    def jib(self) -> SectionForces:
        return self._forces("jib")

    @cached_property
    def tie(self) -> SectionForces:
        return self._forces("tie")

    @cached_property
    def upright(self) -> SectionForces:
        return self._forces("upright")

    @cached_property
    def side_levers(self) -> Array:
        """[station, place]: of the side force on the jib, with its flanges' bending."""
        more = [warping_lever(self._frame, self._jib, x, self.x) for x in self._jib.places]
        return abs(self.jib.moment_z[..., SIDEWAYS]) + np.transpose(more)

    @cached_property
    def _sags(self) -> Array:
        points = [self._jib.root._replace(x=x) for x in (*self._jib.places, self._jib.arm.tip)]
        return -self._solution.displacement("jib", points)[:, 2].reshape(len(points), -1, 3)

    @property
    def deflection(self) -> float:
        """The greatest at the trolley."""
        return float(self._sags[:-1, :, TROLLEY].diagonal().max())

    @property
    def deflected(self) -> int:
        """The index of the trolley's place for that."""
        return int(self._sags[:-1, :, TROLLEY].diagonal().argmax())

    @property
    def deflected_at(self) -> float:
        return self._jib.places[self.deflected]

    @cached_property
    def sag_shares(self) -> dict[str, list[float]]:
        """Of that deflection, by each member's stretch, shear and bending. Springs add the rest."""
        shares = {}
        for member in self._frame.members:
            x, forces = self.stations(member.name).reshape(-1, 5), self._forces(member.name)
            weights = np.outer(x[:, -1] - x[:, 0], SIMPSON).ravel()
            shares[member.name] = [
                float(weights @ forces[n][:, self.deflected, TROLLEY] ** 2) / member.stiffness[n]
                for n in (0, 2, 4)
            ]
        return shares

    @cached_property
    def pin(self) -> Array:
        """[axis, place, action]: the force of the tie's pin on the jib."""
        found = self._solution.reaction(pinned_foot(self._jib))
        return found[:3].reshape(3, len(self._jib.places), 3)

    @cached_property
    def gripped(self) -> Gripped:
        loose = pinned_foot(self._jib)
        tight = replace(loose, moments="x")
        joints = tuple(tight if each == loose else each for each in self._frame.connections)
        pose = pose_at(self._jib.places[-1], self._jib, UNIT, None)
        solution = replace(self._frame, connections=joints).solve(UNIT.loading, [pose])
        head = SectionForces(*solution.cuts("tie")).moment_z[0, SIDEWAYS]
        _, across, _, twist, *_ = solution.reaction(tight)[:, SIDEWAYS]
        return Gripped(*(abs(float(each)) for each in (head, across, twist)))

    @cached_property
    def z(self) -> Array:
        """Of the upright's stations, from the lower bearing."""
        start = next(each.start for each in self._frame.members if each.name == "upright")
        return self.stations("upright") + start.z

    @property
    def camber(self) -> float:
        """By which its own weight lowers the jib's tip."""
        return float(self._sags[-1, 0, OWN])


@lru_cache(maxsize=512)
def _influence(frame: Frame, jib: Jib) -> Influence:
    return Influence(frame, jib)


def influence_of(upright: Frame, jib: Jib, steel: Material) -> Influence:
    """Cached, since a search meets the same frame in each steel and each round of weighing."""
    return _influence(crane_frame(upright, jib, steel), jib)
