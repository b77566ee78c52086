"""The spreader's frame as beams between the locks' centres, and its forces.

The ropes share the load by the lever rule, whatever the frame's stiffness. So the fourth hanger's
force is a load, and the other three are the supports.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader.geometry.frame import CORNERS, Beams
from paramcad.machines.spreader.loads import DIAGONAL, TWIST, WIND, FrameLoads
from paramcad.machines.spreader.web_joint import web_flexibility
from paramcad.mechanics.demands import Cut, FrameDemand
from paramcad.mechanics.forces import Contact, Force, OwnWeight, Patch, Pose, Support
from paramcad.mechanics.frame import Connection, Frame, Member, Solution, stiffness_of
from paramcad.mechanics.load_cases import DEAD, Load, Loading, summed
from paramcad.mechanics.states import Array, JointForces
from paramcad.model.place import ORIGIN, Place, Vec, X, Y, Z
from paramcad.units import GRAVITY
from paramcad.worksheet.record import LoadCase

LONG, END, CROSS = "long_beam", "end_beam", "cross_beam"
Loads = list[Force | OwnWeight]


@dataclass(frozen=True)
class Contacts:
    """Where the locks and the hangers pull, and the height of the beams' axes."""

    locks: Sequence[Contact]
    hangers: Sequence[Contact]
    axis: float = 0.0
    cheeks: Sequence[Contact] | None = None  # that take a sheave's thrust, if not the whole hanger

    @classmethod
    def on(cls, beams: Beams, rise: float) -> "Contacts":
        """Before housings and hangers are sized. A sling's line meets its beam's top."""
        hangers = [Patch(place.origin + Z * rise, ORIGIN) for place in beams.hanger_places(0)]
        return cls([Patch(at, ORIGIN) for at in beams.lock_centres], hangers)


def member_name(kind: str, side: float) -> str:
    return f"{kind} at {'+' if side > 0 else '-'}"


def _carrier(beams: Beams, hanger: Contact) -> str:
    if beams.hangers == 4:
        return member_name(LONG, hanger.at.y)
    return member_name(CROSS if beams.cross else END, hanger.at.x)


def structure(beams: Beams, contacts: Contacts, mass: float) -> Frame:
    """A cross beam meets a thin web, which is taken as a spring upright and a hinge in plan."""
    x, y, z = beams.lock_centres[0].x, beams.lock_centres[0].y, contacts.axis
    lines = [
        (member_name(LONG, b), beams.long, Vec(-x, b * y, z), Vec(x, b * y, z)) for b in (1, -1)
    ]
    connections = []
    for kind, section, half, moments in (
        (END, beams.end, x, "xyz"),
        (CROSS, beams.cross, beams.spacing / 2, "xy"),
    ):
        for a in (1, -1) if section else ():
            assert section
            ends = Vec(a * half, -y, z), Vec(a * half, y, z)
            lines.append((member_name(kind, a), section, *ends))
            give = (0, 0, 0, web_flexibility(beams.long, section, beams.material), 0)
            connections += [
                Connection(
                    member_name(kind, a),
                    member_name(LONG, at.y),
                    at,
                    moments=moments,
                    flexibility=give if kind == CROSS else (),
                )
                for at in ends
            ]
    steel = sum(tube.area * (end - start).length for _, tube, start, end in lines)
    members = (
        Member(name, start, end, stiffness_of(tube, beams.material), tube.area * mass / steel)
        for name, tube, start, end in lines
    )
    ways = (
        (("xyz", ""), ("yz", ""), ("z", "")) if beams.hangers == 4 else (("xyz", "x"), ("yz", ""))
    )
    supports = (
        Support(on, *way, _carrier(beams, on))
        for on, way in zip(contacts.hangers, ways, strict=False)
    )
    return Frame(tuple(members), tuple(connections), tuple(supports))


def lean(beams: Beams, loads: FrameLoads, at: Vec) -> Vec:
    """The level pull on the hanger there, over its lift: to the hook, or along a sheave's axle."""
    axle = Y * at.y if beams.hangers == 4 else X * at.x
    return -(at._replace(z=0.0).unit * loads.slope + axle.unit * loads.skew)


def poses(beams: Beams, loads: FrameLoads, contacts: Contacts) -> list[Pose]:
    """Two, so that each doubtful thing is taken both ways.

    Under two hangers an uneven load tilts the spreader, so each side is given the heavier share.
    """
    shares, tilts = loads.shares, beams.hangers == 2
    cheeks = contacts.cheeks or contacts.hangers

    def split(along: float, across: float) -> list[float]:
        sides = {1: across, -1: across if tilts else 1 - across}
        return [(along if a > 0 else 1 - along) * sides[b] for a, b in CORNERS]

    def hung(force: float, on_locks: Sequence[float], on_hangers: Sequence[float]) -> Loads:
        if tilts:  # one sheave carries both corners of its end
            whole = sum(on_hangers) or 1
            on_hangers = [(on_hangers[n] + on_hangers[n + 2]) / whole for n in (0, 1)]
        lifts = [force * share for share in on_hangers]
        inwards = [
            lean(beams, loads, on.at) * lift
            for on, lift in zip(contacts.hangers, lifts, strict=True)
        ]
        leaning = sum(inwards, ORIGIN) * -0.25
        found: Loads = [
            Force(on, leaning - Z * (force * share), member=member_name(LONG, on.at.y))
            for on, share in zip(contacts.locks, on_locks, strict=True)
        ]
        for on, pull in zip(cheeks, inwards, strict=True):
            found.append(Force(on, pull, member=_carrier(beams, on)))
        for on, lift in zip(contacts.hangers[3:], lifts[3:], strict=True):
            found.append(Force(on, Z * lift, member=_carrier(beams, on)))
        return found

    along, across, end = float(shares.along), float(shares.across), float(shares.end)
    uneven = {
        id: hung(force, split(along, across), split(end, across))
        for id, force in loads.hanging.items()
    }
    if loads.skew and not tilts and WIND.id in uneven:  # four ropes keep it level in the wind
        side = Y * (loads.hanging[WIND.id] / 4)
        for ons, force in ((contacts.locks, side), (cheeks, -side)):
            uneven[WIND.id] += [Force(on, force, member=member_name(LONG, on.at.y)) for on in ons]
    pair, quarters = [along, along if tilts else 1 - along, 0, 0], [0.25] * 4
    own = loads.frame_mass * GRAVITY
    spread = [
        *hung(own, [0] * 4, quarters),
        *hung(loads.hanging[DEAD.id] - own, quarters, quarters),
    ]
    first = {
        TWIST.id: hung(loads.twist, (1, 1, -1, -1), [0] * 4),
        DIAGONAL.id: hung(loads.diagonal, pair, (end, 1 - end, 0, 0)),
    }
    second = {
        DEAD.id: [OwnWeight(Z * -GRAVITY), *spread],
        TWIST.id: hung(-loads.twist, (1, 1, -1, -1), [0] * 4),
        DIAGONAL.id: hung(loads.diagonal, pair, split(end, along)),
    }
    return [
        Pose("Pose 1: two hangers take a lift on two locks", uneven | first),
        Pose("Pose 2: all hangers share a lift on two locks", uneven | second),
    ]


class FrameForces:
    def __init__(self, beams: Beams, loads: FrameLoads) -> None:
        self.beams, self.contacts = beams, Contacts.on(beams, loads.rise)
        self.loads, self.loading = loads, loads.loading
        frame = structure(beams, self.contacts, loads.frame_mass)
        self.solution = frame.solve(loads.loading, poses(beams, loads, self.contacts))
        self._demands: dict[tuple[str, bool], FrameDemand] = {}
        self._greatest: dict[tuple[str, bool], dict[str, Load]] = {}

    def of(self, kind: str, ends: bool = False) -> FrameDemand:
        """A long beam's deflection counts from its hangers."""
        if (kind, ends) not in self._demands:
            face, spacing = self.beams.face, self.beams.spacing
            overhang = (float(face.length) - spacing) / 2
            seats = (overhang, overhang + spacing) if kind == LONG else (0.0, float(face.width))
            members = {member_name(kind, side): seats for side in (1, -1)}
            self._demands[kind, ends] = FrameDemand(self.solution, members, ends)
        return self._demands[kind, ends]

    def greatest(self, kind: str, ends: bool = False) -> dict[str, Load]:
        """Of each of a `Cut`'s forces."""
        if (kind, ends) not in self._greatest:
            demand = self.of(kind, ends)
            self._greatest[kind, ends] = {force: demand.greatest(force) for force in Cut._fields}
        return self._greatest[kind, ends]

    def cross_moment(self, long: HollowSection, cross: HollowSection) -> Load:
        """At a cross beam's end. The frame's twist forces a turn on it, so with other sections
        than these it goes with their stiffness."""
        beams, steel = self.beams, self.beams.material
        assert beams.cross

        def give(long: HollowSection, cross: HollowSection) -> float:
            bent = beams.face.width / (6 * steel.modulus * cross.inertia_y)
            overhang = (beams.face.length - beams.spacing) / 2
            twisted = overhang / (steel.shear_modulus * long.torsion)
            return float(web_flexibility(long, cross, steel) + bent + twisted)

        return self.of(CROSS, ends=True).moment * (
            give(beams.long, beams.cross) / give(long, cross)
        )

    def plan_turns(self, solution: Solution) -> Array:
        """Of each cross beam's end against its long beam, about Z: [corner, state]."""
        x, y = self.beams.spacing / 2, self.beams.lock_centres[0].y
        found = []
        for b in (1, -1):
            ends = [Vec(a * x, b * y) for a in (1, -1)]
            found.append(solution.displacement(member_name(LONG, b), ends))
        moved = np.array(found)  # [side, end, 6, state]
        chords = (moved[1, :, 0] - moved[0, :, 0]) / (2 * y)  # between hinges it stays straight
        return np.asarray(moved[:, :, 5] - chords).reshape(4, -1)

    def plan_turn(self, long: HollowSection) -> Load:
        """The greatest of those. The moment at a corner bends the end beam to an S, and the long
        beam's overhang to an arc, so with another long beam the turn goes with their sum."""
        beams = self.beams
        end = float(beams.face.width) / (6 * beams.end.inertia_z)
        overhang = abs(float(beams.face.length) - beams.spacing) / 2
        ours, other = (end + overhang / each.inertia_z for each in (beams.long, long))
        return self._plan_turn * (other / ours)

    @cached_property
    def _plan_turn(self) -> Load:
        solution = self.solution
        turns = self.plan_turns(solution)
        sizes = abs(turns).max(axis=0)
        peak, lift = (each[sizes[each].argmax()] for each in (solution.ultimate, solution.fatigue))
        return Load(
            working=float(sizes[solution.service].max()),
            range=float(abs(solution.ranges(turns)).max()),
            peak=float(sizes[peak]),
            case=solution.cases[peak].id,
            cycle=solution.cases[lift].id,
        )

    @property
    def carrier(self) -> str:
        """The kind of beam that the hangers stand on."""
        return LONG if self.beams.hangers == 4 else CROSS if self.beams.cross else END

    def stress(self, kind: str, section: HollowSection) -> Load:
        """The nominal one in a corner, with the greatest of each force."""
        forces = self.greatest(kind)
        return summed(
            ("the beam's greatest My", forces["moment_y"], section.modulus_y, "kN*m", "cm**3"),
            ("Mz", forces["moment_z"], section.modulus_z, "kN*m", "cm**3"),
            ("N", forces["axial"], section.area, "kN", "cm**2"),
        )

    @cached_property
    def by_action(self) -> Solution:
        """For the report: each action alone and without its factor, in each pose."""
        actions = self.loading.actions
        alone = tuple(LoadCase(each.id, each.title, {each.id: 1}) for each in actions)
        return self.solution.frame.solve(Loading(actions, alone), self.solution.poses)

    def on_hanger(self, solution: Solution) -> Array:
        """The level pull on the heaviest one, and its lift [6, state]."""
        on = self.contacts.hangers[0]
        loads = [
            sum((f.force for f in each if isinstance(f, Force) and f.on == on), ORIGIN)
            for pose in solution.poses
            for each in (pose.loads.get(action, ()) for action in solution.actions)
        ]
        found = np.zeros((6, len(solution.cases)))
        found[:3] = np.array(loads, float).T @ solution.factors
        found[2] += solution.reaction(solution.frame.supports[0])[2]
        return found

    @cached_property
    def _on_hanger(self) -> JointForces:
        return JointForces.of(self.solution, [self.on_hanger(self.solution)])

    def held(self, height: float) -> JointForces:
        """On the heaviest hanger, at this height: about its beam's top, with X along that."""
        return self._on_hanger.seen_from(Place(Z * -height, self.beams.hanger_places(0)[0].x))

    def turns(self, solution: Solution) -> Array:
        """Of each housing, against the line to a neighbour: [about Y or X, side, end, state]."""
        x, y, _ = self.beams.lock_centres[0]
        ends = [[Vec(a * x, b * y) for a in (1, -1)] for b in (1, -1)]
        moved = np.array([solution.displacement(member_name(LONG, at[0].y), at) for at in ends])
        along = (moved[:, :1, 2] - moved[:, 1:, 2]) / (2 * x)
        across = (moved[:1, :, 2] - moved[1:, :, 2]) / (2 * y)
        return np.array([moved[:, :, 4] + along, moved[:, :, 3] - across])

    def stretches(self, solution: Solution, height: float) -> Array:
        """Of a rod this high above the axis, from the frame's middle to each lock: [rod, state]."""
        x, y, _ = self.beams.lock_centres[0]
        sides = [[Vec(a * x, b * y, height) for a in (1, -1, 0)] for b in (1, -1)]
        moved = np.array([solution.displacement(member_name(LONG, at[0].y), at) for at in sides])
        apart = moved[:, :2, :2] - moved[:, 2, :2].mean(axis=0)
        ways = np.array([[at[:2] for at in side[:2]] for side in sides]) / np.hypot(x, y)
        return np.asarray((apart * ways[..., None]).sum(axis=2).reshape(4, -1))
