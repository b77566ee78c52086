"""The fixed sheaves, and the compensator, anchor or lever, that hang under the frame."""

import math
from dataclasses import replace

from paramcad.components.axle.parts import axle_holes, axle_parts
from paramcad.components.rope.geometry import Anchor, Lever
from paramcad.components.rope.parts import sockets_on_pin
from paramcad.components.sheave.geometry import Sheave
from paramcad.components.sheave.parts import guard_holes, guard_rods, sheave_unit, sheaves_on_axle
from paramcad.components.weldment import Pieces
from paramcad.components.winch.checks.frame import MASS
from paramcad.components.winch.checks.whole import Winch
from paramcad.components.winch.geometry.frame import HangerWelds
from paramcad.components.winch.geometry.hangers import Hanger
from paramcad.components.winch.geometry.pedestals import pad_seam, pad_width
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Callout, Cut
from paramcad.model.outline import belt, rectangle
from paramcad.model.place import HERE, ORIGIN, Vec, X, Y, Z, along, at, facing, turn
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made, Placed, leaves
from paramcad.model.welds import Weld

LAMINATIONS = "Test it for laminations by ultrasound, to classes S1 and E1 of EN 10160."


def cheeks(number: int, hanger: Hanger, welds: HangerWelds, offset: float, *, on: int) -> Pieces:
    """Two plates and their pad, about the axle's middle, which lies `offset` beside the beam."""
    axle, guard, half, rise = hanger.axle, hanger.guard, hanger.root / 2, hanger.rise
    circles, holes = [(0.0, 0.0, axle.eye), (half, rise, 0.0), (-half, rise, 0.0)], axle_holes(axle)
    if guard:
        left, right = sorted((spot.y, spot.z, guard.rod) for spot in guard.spots)
        circles, holes = (
            [circles[0], right, *circles[1:], left],
            holes + guard_holes(guard, axle.plate),
        )
    steel, (across, length) = axle.plate_material, hanger.pad_size
    notes = ("Weld it right through from outside, on a ceramic backing.",) * hanger.narrow
    blank = Plate(belt(*circles), axle.plate, holes)
    cheek = Made(number, "Hanging plate", blank, steel, notes=notes, finish=Finish(within=0.1))
    beside = pad_width(hanger.beam) / 2
    low, high = min(-across / 2, -offset - beside), max(across / 2, beside - offset)
    shape = Plate(rectangle(high - low, length).moved((low + high) / 2, 0), hanger.pad)
    pad = Made(number + 1, "Hanging pad", shape, steel, notes=(LAMINATIONS,))
    faces = axle.rack.span / 2, -axle.outside
    under, both = along(Y, Vec(-offset, 0, hanger.drop)), [HERE, turn(Z, math.pi)]
    return Pieces(
        [(pad, at(z=rise)), *((cheek, facing(X, X * x, Y)) for x in faces)],
        [
            Weld((pad.number, on), pad_seam(hanger.beam, length), welds.pad, [under]),
            Weld((number, pad.number), hanger.root_seam, welds.plates, both, "ceramic"),
        ],
    )


def hung_parts(number: int, winch: Winch, unit: Group | None) -> list[Placed]:
    frame, placed = winch.frame, []
    hanger = frame.cross.hanger if frame.cross else None
    if hanger and hanger.guard and unit:
        parts = sheaves_on_axle(number + 1, unit, hanger.guard.sheave, hanger.axle)
        parts += guard_rods(number + 15, hanger.guard, hanger.axle)
        fixed = _group(number, "Fixed sheave", parts)
        fixed = fixed if frame.hanger else _measuring(fixed, len(frame.fixed_places))
        placed += [(fixed, place) for place in frame.fixed_places]
    if frame.hanger:
        ending = _ending(number + 20, frame.hanger, winch.lifting.rope.breaking_force)
        placed.append((_measuring(ending, 1), frame.anchor_place))
    return list(placed)


def _measuring(group: Group, count: int) -> Group:
    """The load limiter's pin goes into one of `count` like groups, in place of its first part."""
    where = "" if count == 1 else f" in one of the {count} sets"
    swap = f"Before the load test, the load limiter's measuring pin takes its place{where}."
    own = f"Make it: it serves for the trial assembly, and as the measuring pin's pattern. {swap}"
    children = tuple(
        (replace(p, notes=(own, *p.notes)) if isinstance(p, Made) and first else p, place)
        for p, place in group.children
        for first in [p.number == group.number + 1]
    )
    return replace(group, children=children, notes=(*group.notes, f"Assemble with item 1. {swap}"))


def _group(number: int, name: str, parts: list[Placed]) -> Group:
    notes = ("The axle runs through the frame's two plates.",)
    holes = (
        (hole, place)
        for placed in parts
        for part, place in leaves(*placed)
        if isinstance(part, Made)
        for hole in part.shape.holes
        if part.name in ("Sheave", "Compensating sheave", "Lever plate")
        if not (hole.fit or hole.thread)
    )
    lifted = [Callout(place.point(hole.at), "Lifting hole") for hole, place in holes][:1]
    return Group(
        number, name, tuple(parts), notes=notes, marks=(Cut(ORIGIN, Y), *lifted), weighed_as=MASS
    )


def _ending(number: int, hanger: Hanger, breaking_force: float) -> Group:
    match hanger.hung:
        case Sheave() as sheave:
            assert hanger.guard
            unit = sheave_unit(number + 10, sheave, "Compensating sheave")
            parts = sheaves_on_axle(number + 1, unit, sheave, hanger.axle)
            parts += guard_rods(number + 20, hanger.guard, hanger.axle)
            return _group(number, "Compensator", parts)
        case Anchor() as anchor:
            return _group(number, "Rope anchor", sockets_on_pin(number + 1, anchor, breaking_force))
        case Lever() as lever:
            return _group(number, "Equaliser", _lever(number + 1, lever, breaking_force))


def _lever(number: int, lever: Lever, breaking_force: float) -> list[Placed]:
    ends, pin = lever.anchor.axle, lever.axle
    middle, ear = (0.0, 0.0, lever.depth / 2), round_up(ends.diameter / 3)
    # The lifting hole lies in an ear below, outside the section that was checked.
    below = (0.0, -lever.depth / 2 - ear, 1.5 * ear)
    side = belt(middle, (-lever.arm, 0, ends.eye), below, (lever.arm, 0, ends.eye))
    holes = (
        Hole(ORIGIN, pin.diameter, ends.plate, fit="H8"),
        Hole(Y * below[1], ear, ends.plate),
        *(hole for y in (-lever.arm, lever.arm) for hole in axle_holes(ends, y)),
    )
    plate = Made(number + 20, "Lever plate", Plate(side, ends.plate, holes), ends.plate_material)
    half, collar = ends.rack.span / 2, round_up(1.3 * pin.diameter)
    sockets = sockets_on_pin(number + 10, lever.anchor, breaking_force)
    return [
        *axle_parts(number, pin, collar, "Lever pin"),
        *((plate, facing(X, X * x, Y)) for x in (half, -half - ends.plate)),
        *((part, at(y=y) @ place) for y in (-lever.arm, lever.arm) for part, place in sockets),
    ]
