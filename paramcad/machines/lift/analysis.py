"""The cage as a frame: it hangs at its sheaves' axle and leans on its guide wheels."""

from collections.abc import Callable, Sequence

from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.machines.lift.geometry.cage import Cage, mirrored
from paramcad.machines.lift.geometry.carriage import Carriage
from paramcad.machines.lift.loads import (
    BUFFER,
    END_STOPS,
    LOCKS,
    PUSH,
    ROLLING,
    SKEW,
    Position,
    Weights,
    positions,
)
from paramcad.mechanics.demands import FrameDemand
from paramcad.mechanics.forces import Bore, Force, OwnWeight, Patch, Pose, Support
from paramcad.mechanics.frame import Connection, Frame, Member, Stiffness, stiffness_of
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Load, Loading
from paramcad.mechanics.nominal import NominalStress
from paramcad.mechanics.states import JointForces
from paramcad.model.place import Vec, X, Y, Z
from paramcad.units import GRAVITY

HANDS = {1: "right", -1: "left"}
GUIDES = tuple(  # in the order of `guide_supports`
    f"the cage's frame: the {which} guide wheel"
    for which in ("top right", "bottom left", "bottom right", "top left")
)


def cage_frame(cage: Cage, weight: float) -> Frame:
    """Its own `weight` is spread over the members as their steel is."""
    inside, half, rail = cage.beam_end, cage.half_length, cage.carriage.gauge / 2
    across = {"top": (cage.top_beam, cage.top_level), "floor": (cage.floor_beam, cage.floor_level)}
    lines = [(n, tube, Vec(-inside, 0, z), Vec(inside, 0, z), Z) for n, (tube, z) in across.items()]
    axle, plates = Z * cage.axle, X * cage.sheave_plates
    connections = [
        Connection("top", "axle", axle + plates, moments="x"),
        Connection("top", "axle", axle - plates, forces="yz", moments=""),
    ]
    for side, hand in HANDS.items():
        upright, beam = f"{hand} upright", f"{hand} rail beam"
        x, z = side * (cage.inside + cage.outside) / 2, cage.rail_beam_level
        lines += [
            (upright, cage.upright, Vec(x, 0, cage.bottom), Vec(x, 0, cage.top), Y),
            (beam, cage.rail_beam, Vec(side * rail, -half, z), Vec(side * rail, half, z), Z),
        ]
        connections.append(Connection(beam, "floor", Vec(side * rail, 0, cage.seat)))
        connections += [
            Connection(name, upright, Vec(side * inside, 0, level))
            for name, (_, level) in across.items()
        ]
    steel = sum(tube.mass * (end - start).length for _, tube, start, end, _ in lines) * GRAVITY
    members = [
        Member(name, start, end, stiffness_of(tube, cage.material), tube.mass * weight / steel, up)
        for name, tube, start, end, up in lines
    ]
    members.append(Member("axle", axle - plates, axle + plates, Stiffness()))
    pin = cage.sheaves.axle
    bores = Bore(axle, X, pin.diameter, pin.rack.span + 2 * pin.plate)
    supports = Support(bores, forces="z", member="axle"), *guide_supports(cage)
    return Frame(tuple(members), tuple(connections), supports)


def guide_supports(cage: Cage) -> list[Support]:
    """The first is the top one at +X. A wheel's face only pushes, and the coil lies towards +X."""
    low, _, high = cage.guide_levels
    guides = cage.guides
    x = cage.outside + guides.pad + guides.overhang
    pad = Vec(
        2 * guides.overhang, guides.wheel.plate, guides.wheel.plate
    )  # it ends on the pad's face
    wheels = (1, high, "xy"), (-1, low, "xy"), (1, low, "y"), (-1, high, "y")
    return [
        Support(Patch(Vec(side * x, 0, z), pad), ways, member=f"{HANDS[side]} upright")
        for side, z, ways in wheels
    ]


def on_wheel(cage: Cage, weights: Weights, side: int) -> float:
    carriage = cage.carriage
    tipping = weights.coil * carriage.coil.offset / carriage.gauge
    return (weights.coil + weights.carriage) / 4 + side * tipping / 2


def side_moment(carriage: Carriage, weights: Weights, level: float) -> float:
    """Of the side forces on coil and carriage, about a `level` above the rails."""
    coil, own = carriage.coil_centre - level, carriage.beams - level
    return SIDE_FORCE * (weights.coil * coil + weights.carriage * own)


def tipped(cage: Cage, weights: Weights, level: float) -> float:
    """What that moment adds to one side and takes from the other, for each axle."""
    return side_moment(cage.carriage, weights, level) / (2 * cage.carriage.gauge)


def _lock_share(cage: Cage, position: Position, end: int) -> float:
    """In wheel loads, by the lever rule."""
    return sum(0.5 + end * y / cage.lock_span for y in position.axles)


def worst_for_lock(cage: Cage) -> Position:
    return max(positions(cage.carriage), key=lambda position: _lock_share(cage, position, 1))


def lock_load(cage: Cage, weights: Weights, loading: Loading) -> Load:
    """On the lock that the carriage rolls on at."""
    share = _lock_share(cage, worst_for_lock(cage), 1)
    skew = share * tipped(cage, weights, cage.lock_place.origin.z)
    rolling = share * on_wheel(cage, weights, 1)
    return loading.envelope(rolling=rolling, skew=skew, locks=weights.cage / 4)


def landing_push(weights: Weights, loading: Loading) -> Load:
    """Along an edge. The locks pass it on by friction, so one edge may get all of it."""
    return loading.envelope(skew=SIDE_FORCE * (weights.coil + weights.carriage))


def stop_push(weights: Weights, share: float = SIDE_FORCE) -> float:
    """Of one of the two leading wheels."""
    return share * (weights.coil + weights.carriage) / 2


def cage_poses(cage: Cage, weights: Weights) -> list[Pose]:
    carriage, loaded = cage.carriage, weights.coil + weights.carriage
    tread = Vec(carriage.wheels.rail, carriage.wheels.rail, 0)
    head = Vec(cage.buffer.diameter, cage.buffer.diameter, 0) * 0.5**0.5
    rim = Vec(cage.upright.wall, cage.upright.flat_height / 2, 0)

    def on_uprights(at: Vec, size: Vec, force: float) -> list[Force]:
        return [
            Force(Patch(at._replace(x=side * at.x), size), Z * force, member=f"{hand} upright")
            for side, hand in HANDS.items()
        ]

    lock = cage.lock_place
    sideways = SIDE_FORCE * loaded / 2  # of an axle: one flange passes it on, and the locks rub
    at_rails, at_locks = tipped(cage, weights, 0), tipped(cage, weights, lock.origin.z)

    def on_locks(force: Callable[[int, int], Vec]) -> list[Force]:
        return [
            each
            for side, hand in HANDS.items()
            for end in (1, -1)
            for each in cage.lock.forces(
                mirrored(lock, side, end), force(side, end), f"{hand} rail beam"
            )
        ]

    always: dict[str, Sequence[Force | OwnWeight]] = {
        DEAD.id: [OwnWeight(Z * -GRAVITY)],
        LOCKS.id: on_locks(lambda *_: Z * (weights.cage / 4)),
    }
    under, over = Vec(cage.buffer_x, 0, cage.bottom - cage.striker), cage.top + cage.striker
    hanging = {
        BUFFER.id: on_uprights(under, head, (loaded + weights.cage) / 2),
        END_STOPS.id: on_uprights(Vec(cage.outside - rim.x, 0, over), rim, -weights.on_end_stop),
        PUSH.id: [
            each
            for side, hand in HANDS.items()
            for each in cage.stop.forces(
                mirrored(cage.stop_place, side, 1), Y * stop_push(weights), f"{hand} rail beam"
            )
        ],
    }

    def pose(position: Position) -> Pose:
        def on_rails(force: Callable[[int], Vec]) -> list[Force]:
            return [
                Force(
                    Patch(Vec(side * carriage.gauge / 2, y), tread),
                    force(side),
                    member=f"{hand} rail beam",
                )
                for side, hand in HANDS.items()
                for y in position.axles
            ]

        share = {end: _lock_share(cage, position, end) for end in (1, -1)}
        wheels = on_rails(lambda side: Z * -on_wheel(cage, weights, side))
        held = on_locks(lambda side, end: Z * (share[end] * on_wheel(cage, weights, side)))
        skew = on_rails(lambda side: Vec(sideways * (side > 0), 0, -side * at_rails))
        skew += on_locks(lambda side, end: Vec(-sideways / 2, 0, side * at_locks) * share[end])
        lifted = {PAYLOAD.id: wheels, **hanging} if position.lifted else {}
        return Pose(position.title, {**always, ROLLING.id: wheels + held, SKEW.id: skew, **lifted})

    return [pose(position) for position in positions(carriage)]


class CageForces:
    def __init__(self, cage: Cage, weights: Weights, loading: Loading) -> None:
        self.cage, self.weights, self.beams = cage, weights, cage_frame(cage, weights.cage)
        self.solution = self.beams.solve(loading, cage_poses(cage, weights))

    def beam(self, name: str) -> FrameDemand:
        """Of the top beam or the floor beam."""
        return FrameDemand(self.solution, {name: (0.0, 2 * self.cage.beam_end)})

    def rail_beams(self) -> FrameDemand:
        middle = self.cage.half_length
        return FrameDemand(
            self.solution, {f"{h} rail beam": (middle, middle) for h in HANDS.values()}
        )

    def stress(self, name: str, *places: float) -> NominalStress:
        """In the members whose names end so, at these places along their axes in the cage."""
        members = [each for each in self.beams.members if each.name.endswith(name)]
        return NominalStress(
            self.solution,
            [(m.name, [place - m.start.dot(m.place.x) for place in places]) for m in members],
        )

    def uprights(self) -> FrameDemand:
        low, _, high = (z - self.cage.bottom for z in self.cage.guide_levels)
        return FrameDemand(self.solution, {f"{h} upright": (low, high) for h in HANDS.values()})

    def between(self, first: str, second: str) -> JointForces:
        """On the members whose names end with `first`."""
        joints = self.beams.connections
        return self.solution.joints(
            c for c in joints if c.first.endswith(first) and second in c.second
        )

    def guides(self) -> JointForces:
        return self.solution.joints(self.beams.supports[1:])
