"""A hook block, about its axle, which lies along X."""

import dataclasses
import math

from paramcad import units
from paramcad.catalog.ropes import DinHook
from paramcad.components.axle.parts import axle_holes
from paramcad.components.fasteners import circlip_end, circlip_pair
from paramcad.components.hook_block.forgings import hang, hook_shape
from paramcad.components.hook_block.geometry import HookBlock, shank_hole
from paramcad.components.rope.parts import sockets_on_pin
from paramcad.components.sheave.parts import guard_holes, guard_rods, sheaves_on_axle
from paramcad.model.features import Flats, Hole
from paramcad.model.marks import Cut
from paramcad.model.outline import belt
from paramcad.model.place import ORIGIN, Vec, X, Y, Z, along, at, facing, turn
from paramcad.model.shapes import Plate, Turned
from paramcad.model.tree import Bought, Colour, Group, Made, Placed
from paramcad.model.turning import Step, ring, stepped

SIDE_PLATE, CROSSHEAD = 1, 40  # their numbers, counted from the block's
NUT_SHARE = 0.08  # of the hook's catalogue mass and price
UNDER_CROSSHEAD = 5.0  # mm, to the hook's collar


def hook_block(
    number: int, block: HookBlock, unit: Group | None, capacity: float, breaking_force: float
) -> Group:
    """`unit` is a sheave with its bearings. Takes `number` to `number` + 59."""
    axle = block.axle
    plate = _side_plate(number + SIDE_PLATE, block)
    children: list[Placed] = [
        (plate, facing(X, X * x, Y)) for x in (axle.rack.span / 2, -axle.outside)
    ]
    if block.sheave and block.guard and unit:
        children += sheaves_on_axle(number + 10, unit, block.sheave, axle, tied=True)
        children += guard_rods(number + 20, block.guard, axle)
    if block.anchor:
        upturned = at(z=block.rise) @ turn(X, math.pi)
        parts = sockets_on_pin(number + 30, block.anchor, breaking_force)
        children += [(part, upturned @ place) for part, place in parts]
    hanging = _crosshead(number + CROSSHEAD, block) + _hook(number + 50, block, capacity)
    children += [(part, at(z=-block.drop) @ place) for part, place in hanging]
    notes = (
        f"Rated load {units.show(capacity, 't')}: mark it on both side plates.",
        "Lock the hook's nut. The hook must swivel, and the crosshead rock, by hand.",
    )
    return Group(number, "Hook block", tuple(children), notes=notes, marks=(Cut(ORIGIN, Y),))


def seat_depth(block: HookBlock) -> float:
    """From the axle down to where a sling lies in the hook."""
    return block.drop + block.crosshead.height / 2 + UNDER_CROSSHEAD + hang(block.hook)


def _side_plate(number: int, block: HookBlock) -> Made:
    axle, crosshead = block.axle, block.crosshead
    middle = (0.0, 0.0, block.plate_radius)
    circles = [middle, (0.0, -block.drop, crosshead.eye)]
    holes = [*axle_holes(axle), Hole(Y * -block.drop, crosshead.trunnion, axle.plate, fit="H8")]
    holes += guard_holes(block.guard, axle.plate) if block.guard else ()
    if block.anchor and block.rise:
        circles += [middle, (0.0, block.rise, block.anchor.axle.eye)]
        holes += axle_holes(block.anchor.axle, 0, block.rise)
    shape = Plate(belt(*circles), axle.plate, tuple(holes))
    return Made(number, "Side plate", shape, axle.plate_material, notes=("Bore in pairs.",))


def crosshead_shape(block: HookBlock) -> Turned:
    head, clip, axle = block.crosshead, block.crosshead.circlip, block.axle
    end = (
        *reversed(circlip_end(clip, head.trunnion)),
        Step(head.trunnion, axle.plate + head.fillet, "f7", roughness=1.6, fillet=head.fillet),
    )
    body = Step(head.diameter, axle.rack.span - 2 * head.fillet)
    shape = stepped(*end, body, *reversed(end), chamfer=1.0)
    middle = shape.length / 2
    hole = Hole(Vec(middle, 0, -head.height / 2), shank_hole(block.hook), head.height)
    flats = Flats(middle - body.length / 2, middle + body.length / 2, head.height)
    return dataclasses.replace(shape, holes=(hole,), flats=(flats,))


def _crosshead(number: int, block: HookBlock) -> list[Placed]:
    head, shape = block.crosshead, crosshead_shape(block)
    part = Made(number, "Crosshead", shape, head.material, Colour.MACHINED)
    clips = circlip_pair(number + 1, head.circlip, 2 * block.axle.outside)
    return [(part, at(-shape.length / 2)), *clips]


def _hook(number: int, block: HookBlock, capacity: float) -> list[Placed]:
    hook, top = block.hook, block.crosshead.height / 2
    plain = 2 * top + UNDER_CROSSHEAD + hook.bearing_height
    shank = (
        f"Ø{hook.shank:g}, plain for {plain:g} above the collar, then {block.nut_height:g} of "
        f"thread Ø{hook.thread:g} ({plain + block.nut_height:g} in all), in the maker's form and "
        "with its nut fitted"
    )
    requirement = (
        f"Single hook with safety latch, for {units.show(capacity, 't')}: seat Ø{hook.seat:g}, "
        f"section {hook.depth:g}x{hook.width:g}, yield strength {hook.yield_strength:g} MPa; "
        f"shank {shank}"
    )
    if isinstance(hook, DinHook):
        requirement = (
            f"{hook.name}, forged, with safety latch, for {units.show(capacity, 't')}; "
            f"shank machined to {shank}"
        )
    requirement += "; certificate EN 10204 3.1"
    shape, rest = hook_shape(hook, plain, block.nut_height), 1 - NUT_SHARE
    forged = Bought(
        number,
        "Hook",
        shape,
        requirement,
        rest * hook.mass,
        rest * hook.price,
        Colour.WARNING,
        row=hook,
    )
    lock = Bought(
        number + 1,
        "Hook nut",
        ring(hook.bearing_outer, hook.thread, block.nut_height),
        "Supplied with the hook, with its lock",
        NUT_SHARE * hook.mass,
        NUT_SHARE * hook.price,
        Colour.FASTENER,
        row=hook,
    )
    thrust = Bought(
        number + 2,
        "Thrust ball bearing",
        ring(hook.bearing_outer, hook.shank, hook.bearing_height),
        f"Single direction, with flat washers, "
        f"{hook.shank:g}x{hook.bearing_outer:g}x{hook.bearing_height:g}, "
        f"C0 at least {units.show(hook.bearing_static, 'kN')}",
        hook.bearing_mass,
        hook.bearing_price,
        Colour.BEARING,
        row=hook,
    )
    return [
        (forged, at(z=-top - UNDER_CROSSHEAD) @ turn(Z, math.pi / 2)),
        (lock, along(Z, Z * (top + hook.bearing_height))),
        (thrust, along(Z, Z * top)),
    ]
