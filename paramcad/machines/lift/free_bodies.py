"""A lift's load-bearing weldments, each cut free."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.components.winch.free_bodies import frame_body, turning_bodies
from paramcad.machines.lift.analysis import cage_poses
from paramcad.machines.lift.checks import Lift
from paramcad.machines.lift.geometry.carriage import PLAY, SLOPE
from paramcad.machines.lift.loads import ROLLING, SKEW, TOWER_CASES
from paramcad.machines.lift.parts import CAGE, CARRIAGE
from paramcad.machines.lift.parts.tower import COLUMNS, END_STOP, PLATE, TIE
from paramcad.mechanics.forces import Bore, Force, OwnWeight, Patch, Pose, Support
from paramcad.mechanics.free_body import FreeBody
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Load
from paramcad.model.place import ORIGIN, Vec, X, Y, Z
from paramcad.units import GRAVITY

_PLATE, _BEAM = ("_static", "_fatigue"), ("_stress", "_fatigue")
# What judges each piece away from its welds: its number after its frame's, and its checks' ids
_IN_CAGE = (
    (1, "cage.top_beam", _BEAM),
    (2, "cage.floor_beam", _BEAM),
    (3, "cage.upright", _BEAM),
    (5, "cage.rail_beam", _BEAM),
    (6, "cage.lock", ("_pressure", "_tension", "_hole_fatigue")),
    (7, "cage.sole", _PLATE),
    (10, "cage.striker", ("_bending",)),
    (11, "cage.lock", ("_pressure", "_tension", "_hole_fatigue")),  # as thick, with less force
    (12, "sheave.plate", ("_pressure", "_tension", "_fatigue")),
    (14, "cage.ear", ("_stress",)),
    (15, "cage.stop", ("_pressure", "_tension")),
    (17, "cage.face", _PLATE),
    (18, "cage.face", _PLATE),
)
_IN_CARRIAGE = (
    (1, "carriage.side_beam", _BEAM),
    (2, "carriage.cross_beam", _BEAM),
    (3, "carriage.rib_weld", _PLATE),  # its hot spots are the rib's worst places
    (4, "carriage.saddle", _PLATE),
    (7, "carriage.stiffener", ("_static", "_weld_fatigue")),
)
_IN_TIE = (
    (1, "tower.tie_plate", _PLATE),
    (2, "tower.tie", ("_toe", "_fatigue")),
    (4, "tower.tie_plate", _PLATE),
)


def _covered(body: FreeBody, pieces: Iterable[tuple[int, str, tuple[str, ...]]]) -> FreeBody:
    ids = ((body.item + n, tuple(key + end for end in ends)) for n, key, ends in pieces)
    return replace(body, covered=(*body.covered, *ids))


def of_lift(lift: Lift) -> list[FreeBody]:
    bodies = (
        _head_frame(lift),
        _covered(_cage(lift), _IN_CAGE),
        _covered(_carriage(lift), _IN_CARRIAGE),
        _covered(_tie(lift), _IN_TIE),
        *_columns(lift),
    )
    return [*bodies, *turning_bodies(lift.winch)]


def _body(lift: Lift, item: int, supports: list[Support], poses: list[Pose]) -> FreeBody:
    loading, cycles = lift.service.loading, float(lift.service.cycles)
    return FreeBody(
        item=item, supports=tuple(supports), poses=tuple(poses), loading=loading, cycles=cycles
    )


def _head_frame(lift: Lift) -> FreeBody:
    """It is hinged on the undersides of its cap plates. Each pose comes free, and as it is held."""
    body, tower, head = frame_body(lift.winch), lift.tower, lift.head
    plate = Vec(tower.column.height, tower.column.width, 0)
    supports = tuple(
        replace(each, on=Patch(top._replace(z=tower.joints[-1]), plate))
        for each, top in zip(body.supports, head.tops, strict=True)
    )
    held = [{action: [*loads] for action, loads in pose.loads.items()} for pose in body.poses]
    for hinge, spring in zip(supports, head.beams.supports, strict=True):
        arm = spring.on.at - hinge.on.at
        for loads, reactions in zip(held, head.solution.reaction_by_action(spring), strict=True):
            for action, (force, moment) in reactions.items():
                push = X * force.x
                turn = Y * moment.y + arm.cross(push)
                loads[action].append(Force(hinge.on, push, turn, hinge.member))
    titles = (f"{pose.title}, held by the columns" for pose in body.poses)
    assert body.frame
    return replace(
        body,
        supports=supports,
        poses=(*body.poses, *map(Pose, titles, held)),
        frame=replace(body.frame, supports=supports),
        rests_on="the columns, and so on the building",
    )


def _cage(lift: Lift) -> FreeBody:
    beams, poses = lift.cage_forces.beams, cage_poses(lift.cage, lift.weights)
    return replace(_body(lift, CAGE + 1, [*beams.supports], poses), frame=beams)


def _carriage(lift: Lift) -> FreeBody:
    """The coil lies off its middle, and presses on a line along each of the saddle's plates."""
    carriage, weight = lift.cage.carriage, lift.weights.coil
    saddle, coil = carriage.saddle, carriage.coil
    normal, strip = saddle.normal, saddle.plate / 2
    touch = Z * carriage.coil_centre - normal * (coil.diameter / 2)
    offset, force = X * max(PLAY, float(coil.offset)), weight / (2 * math.cos(SLOPE))
    pressing = []
    for side in (1, -1):
        on = Patch(touch._replace(y=side * touch.y), Vec(coil.width, 2 * strip, strip))
        push = normal._replace(y=side * normal.y) * -force
        pressing.append(Force(on, push, offset.cross(push)))
    leg = carriage.stop.leg
    stop = Patch(carriage.heel + Z * (0.9 * leg), Vec(0, carriage.stop_length, 0.2 * leg))
    own: dict[str, list[Force | OwnWeight]] = {DEAD.id: [OwnWeight(Z * -GRAVITY)]}
    pad, ways = Vec(*carriage.wheels.pad_size), ("xyz", "xz", "yz", "z")  # the bearings at -X float
    # The other two hold the push at their axles, below the pads.
    tilt = Y * (SIDE_FORCE * weight / 2 * carriage.wheels.housing.height)
    skew = [Force(stop, X * (SIDE_FORCE * weight))]
    skew += [Force(Patch(at, pad), ORIGIN, tilt) for at in carriage.pads[:2]]
    poses = [
        Pose(
            "The coil in its saddle",
            {**own, PAYLOAD.id: pressing, ROLLING.id: pressing, SKEW.id: skew},
        )
    ]
    supports = [Support(Patch(at, pad), way) for at, way in zip(carriage.pads, ways, strict=True)]
    return _body(lift, CARRIAGE + 1, supports, poses)


def _enveloped(
    lift: Lift, item: int, supports: list[Support], places: dict[str, list[tuple[Force, Load]]]
) -> FreeBody:
    """Under the worst of each unit load at once, as the hand checks take them."""
    poses = [
        Pose(
            title,
            {
                state: [
                    Force(unit.on, unit.force * size, unit.moment * size)
                    for unit, load in loads
                    for size in [float(getattr(load, state))]
                ]
                for state in ("peak", "range")
            },
        )
        for title, loads in places.items()
    ]
    return replace(_body(lift, item, supports, poses), loading=TOWER_CASES)


def _tie(lift: Lift) -> FreeBody:
    """Its bolts pull on it, as if it touched neither seat nor wall."""
    tie, forces = lift.tower.tie, lift.tie_forces
    middle, held = Y * (tie.joint - tie.plate / 2), forces.held

    def hole(spot: Vec) -> Bore:
        return Bore(spot, Y, tie.bolt.clearance, tie.plate)

    def bolted(spot: Vec, way: Vec, load: Load, turn: Vec = ORIGIN) -> list[tuple[Force, Load]]:
        turn += (spot - middle).cross(way)
        pull = Vec(turn.z / tie.gauge**2, 0, -turn.x / tie.bolts**2)
        return [
            (Force(hole(middle + at), (way + Y * pull.dot(at)) * 0.25), load)
            for at in tie.seat_bolts
        ]

    always = [
        *bolted(X * -tie.lever, Y, held.wheel),
        *bolted(ORIGIN, Y, held.middle),
        *bolted(Y * tie.ends[0], -Z, forces.upright),
        *bolted(ORIGIN, ORIGIN, forces.near, X),
    ]
    places = {
        f"The column pushed {way}": always + bolted(ORIGIN, X * side, held.along)
        for way, side in (("inwards", -1), ("outwards", 1))
    }
    holes = (hole(spot + Y * (tie.plate / 2 - tie.length)) for spot in tie.wall_bolts)
    return _enveloped(lift, TIE, [*map(Support, holes)], places)


def _wheel_heights(held: list[float], highest: float) -> dict[str, float]:
    """`held` are the heights of a piece's lower end and its ties. The top tie may lie above the
    end stop, where no wheel gets."""
    heights = {"between two ties": min(sum(held[-2:]) / 2, highest)}
    if passed := [z for z in held[1:] if z <= highest]:
        heights["at a tie"] = passed[-1]
    return heights | ({"at the top of its travel": highest} if highest < held[-1] else {})


def _columns(lift: Lift) -> Iterator[FreeBody]:
    """Each piece of the right column, which stands for its mirror image."""
    tower, loads, guides = lift.tower, lift.column_loads, lift.cage.guides
    tie, plate = tower.tie, Vec(tower.column.height, tower.column.width, 0)
    for index, (low, high) in enumerate(zip(tower.joints, tower.joints[1:], strict=False)):
        levels = [z for z in tower.levels if low < z < high]
        seats = [Patch(Vec(0, tie.joint, z), Vec(tie.size[0], 0, tie.size[1])) for z in levels]
        supports = [
            Support(Patch(Z * low, plate), "xyz", "z"),
            *(Support(on, "xy", "z") for on in seats),
        ]
        top = Patch(Z * high, plate)
        head = [(Force(top, -Z), loads.force)]
        if high == tower.joints[-1]:
            down = Z * (levels[-1] - high)  # the forces act as at the tie, which takes them
            head += [(Force(top, ORIGIN, X), loads.moment), (Force(top, ORIGIN, Y), loads.strong)]
            head += [
                (Force(top, way, down.cross(way)), load)
                for way, load in ((X, loads.along), (-Y, loads.side))
            ]
        if seats:  # the top one of each piece is bent as the top one of all
            bent = lift.tie_forces
            arm = Y * (tie.ends[0] - tie.joint)
            head += [(Force(seats[-1], -Z, arm.cross(-Z)), bent.upright)]
            head += [(Force(seats[-1], ORIGIN, X), bent.near)]
        places = {}
        for title, z in _wheel_heights([low, *levels], tower.shaft.highest_wheel).items():
            size = Vec(guides.wheel.width, 0, guides.rail_width)
            rail = Patch(Vec(tower.face - guides.height, guides.rail_gap / 2, z), size)
            places[f"A guide wheel {title}"] = [*head, (Force(rail, Y), loads.wheel)]
        if high == tower.joints[-1]:
            stop = tower.end_stop
            under = Vec(tower.face - stop.lever, 0, tower.shaft.highest)
            pushing = Force(Patch(under, Vec(stop.contact, stop.plate, 0)), Z)
            places["The cage against the end stop"] = [*head, (pushing, loads.stopped)]
        number = COLUMNS + 4 * index
        covered = [
            (number + 2, ("tower.joint_static", "tower.fatigue")),  # both take a flange's tip
            (PLATE, ("tower.plate_bending", "tower.plate_pressed")),
            (END_STOP, ("tower.end_stop_rib", "tower.end_stop_stress")),
        ]
        body = _enveloped(lift, number, supports, places)
        pieces = covered if high == tower.joints[-1] else covered[:-1]
        yield replace(body, mirrored=(number + 1,), covered=tuple(pieces))
