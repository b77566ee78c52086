"""A sheave on its bearings, about X and centred."""

import math
from dataclasses import replace
from functools import lru_cache

from paramcad.components.axle.geometry import Axle
from paramcad.components.axle.parts import GREASE_HOLE, SPARE, axle_parts, spacer
from paramcad.components.bearing.parts import bearing, seal
from paramcad.components.fasteners import circlip_pair, nut, washer
from paramcad.components.sheave.geometry import OPENING, Guard, Sheave, collar_of
from paramcad.mechanics.series import round_up
from paramcad.model.features import CirclipGroove, Hole, RopeGroove, Seat
from paramcad.model.marks import Callout, Cut
from paramcad.model.outline import polygon
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, along, at, facing
from paramcad.model.shapes import Turned
from paramcad.model.tree import Colour, Group, Made, Placed
from paramcad.model.turning import Step, ring, stepped

GROOVE_FINISH, BORE_FINISH = 3.2, 1.6  # Ra, µm
HEAVY = 315.0  # mm; from this size a sheave may weigh more than a person should lift
HARDNESS = "as the stock is delivered; do not harden it"
FITTED = (
    f"Leave {SPARE:g} mm over, and face it at assembly to fit between the side plates, as their "
    "axle holds them.",
    "A tube of about these diameters serves as well.",
)
GREASE_GROOVE = (6.0, 1.0)  # mm wide and deep, at most


def _lifting_holes(sheave: Sheave) -> tuple[Hole, ...]:
    """Two in the web of a large sheave, near the rim where it is hardly stressed."""
    size = round_up(sheave.pitch_diameter / 20, 5)
    radius = math.floor(sheave.rim_bore / 2 - sheave.fillet - size / 2 - 2)
    if sheave.pitch_diameter < HEAVY or radius - size < sheave.hub_diameter / 2 + sheave.fillet:
        return ()
    return tuple(Hole(Vec(-sheave.web / 2, 0, z), size, sheave.web, X) for z in (radius, -radius))


@lru_cache(maxsize=64)
def sheave_shape(sheave: Sheave) -> Turned:
    groove, clip, row = sheave.groove, sheave.circlip, sheave.bearing
    top, root, flank = sheave.outer_diameter / 2, sheave.tread / 2, OPENING / 2
    hub, web, seat = sheave.width / 2, sheave.web / 2, sheave.seat / 2
    shoulder, bore = seat - row.width, row.outer / 2
    stop, slot = bore - math.floor(row.land), seat + clip.groove_width
    under = max(groove.radius + 1, web + sheave.fillet + 1)
    side = (
        (shoulder, stop),
        (shoulder, bore),
        (seat, bore),
        (seat, clip.groove / 2),
        (slot, clip.groove / 2),
        (slot, bore),
        (hub, bore),
        (hub, sheave.hub_diameter / 2),
        (web, sheave.hub_diameter / 2, sheave.fillet),
        (web, sheave.rim_bore / 2, sheave.fillet),
        (under, sheave.rim_bore / 2),
        (sheave.rim_width / 2, top - groove.rim),
        (sheave.rim_width / 2, top),
        (sheave.opening / 2, top),
    )
    apex = (0, root + groove.radius * (1 - 1 / math.sin(flank)), groove.radius)
    contour = polygon(*side, apex, *((-x, *rest) for x, *rest in reversed(side)))
    runout = round_up(sheave.pitch_diameter / 1000, 0.1)
    return Turned(
        contour,
        holes=_lifting_holes(sheave),
        seats=(
            Seat(-seat, -shoulder, row.outer, "N7", roughness=BORE_FINISH, datum="A"),
            Seat(shoulder, seat, row.outer, "N7", roughness=BORE_FINISH),
        ),
        circlip_grooves=tuple(
            CirclipGroove(x, clip.groove_width, clip.groove, True) for x in (-slot, seat)
        ),
        rope_groove=RopeGroove(
            0.0,
            sheave.pitch_diameter,
            sheave.tread,
            groove.radius,
            groove.depth,
            sheave.opening,
            OPENING,
            GROOVE_FINISH,
            HARDNESS,
            round(runout, 1),
        ),
    )


@lru_cache(maxsize=4)  # a search asks for the same again
def sheave_unit(number: int, sheave: Sheave, name: str = "Sheave") -> Group:
    """With its bearings, inner spacer, circlips and seals. Takes `number` to `number` + 5."""
    row, steel = sheave.bearing, sheave.material
    notes = (f"For a rope of Ø{sheave.rope:g}. Round the groove's edges.",)
    shape = sheave_shape(sheave)
    wheel = Made(number + 1, name, shape, steel, Colour.MACHINED, notes)
    between = sheave.seat - 2 * row.width
    tube = (_greased_spacer if sheave.seal else spacer)(collar_of(row), row.bore, between)
    roller, offset = bearing(number + 2, row, sealed=not sheave.seal), sheave.bearing_x
    children: tuple[Placed, ...] = (
        (wheel, HERE),
        (roller, at(-offset)),
        (roller, at(offset)),
        (Made(number + 3, "Inner spacer", tube, steel, Colour.MACHINED), at(-between / 2)),
        *circlip_pair(number + 4, sheave.circlip, sheave.seat),
        *_seals(number + 5, sheave),
    )
    greasing = "" if sheave.seal else " Use sealed ones."
    notes = (f"Press the bearings in by their outer rings, packed with grease.{greasing}",)
    lifted = (Callout(hole.at, "Lifting hole") for hole in shape.holes[:1])
    return Group(
        number, f"{name} with bearings", children, notes=notes, marks=(Cut(ORIGIN, Y), *lifted)
    )


def _greased_spacer(outer: float, bore: float, length: float) -> Turned:
    """A groove in its bore leads from the axle's hole to its own, however it is turned."""
    wall = (outer - bore) / 2
    width, depth = min(GREASE_GROOVE[0], length / 2), min(GREASE_GROOVE[1], wall / 4)
    land = Step(bore, (length - width) / 2, fit="E9")
    tube = stepped(Step(outer, length), bore=(land, Step(bore + 2 * depth, width), land))
    return replace(tube, holes=(Hole(Vec(length / 2, -outer / 2), GREASE_HOLE, wall - depth, Y),))


def _seals(number: int, sheave: Sheave) -> list[Placed]:
    if not sheave.seal:
        return []
    shaft, bore = collar_of(sheave.bearing), sheave.bearing.outer
    lip = seal(number, shaft=shaft, bore=bore, width=sheave.seal)
    return [(lip, at(x)) for x in (-sheave.width / 2, sheave.width / 2 - sheave.seal)]


def sheaves_on_axle(
    number: int, unit: Group, sheave: Sheave, axle: Axle, tied: bool = False
) -> list[Placed]:
    """All that goes between and through two side plates. Takes `number` to `number` + 9."""
    wheels: list[Placed] = [(unit, at(x)) for x in axle.rack.centres]
    collar, sealed = collar_of(sheave.bearing), bool(sheave.seal)
    return wheels + axle_parts(
        number, axle, collar, "Sheave axle", greased=True, tied=tied, sealed=sealed
    )


def guard_holes(guard: Guard, thickness: float) -> tuple[Hole, ...]:
    """In a side plate."""
    return tuple(Hole(Vec(spot.y, spot.z), guard.bolt.clearance, thickness) for spot in guard.spots)


def guard_rods(number: int, guard: Guard, axle: Axle) -> list[Placed]:
    """Tubes on tie rods, which go in between plates that are already welded.

    Takes `number` to `number` + 4.
    """
    rack, size, steel, outside = axle.rack, guard.bolt, axle.plate_material, axle.outside
    sleeve = max(0.0, rack.centres[-1] + guard.sheave.width / 2 - outside)
    threaded = round_up(size.washer_thickness + size.nut + 3 * size.pitch + 1)
    end = Step(size.diameter, threaded, thread=size.name)
    shank = Step(size.diameter, 2 * (outside + sleeve - 1))
    shape = stepped(end, shank, end, chamfer=size.pitch / 2)
    rod = Made(number + 4, "Guard rod", shape, steel, Colour.MACHINED)
    between = ring(guard.rod, size.clearance, rack.span)
    spacer = Made(number, "Rope guard", between, steel, Colour.MACHINED, FITTED, spare=SPARE)
    disc, lock = washer(number + 2, size), nut(number + 3, size, on_made=True)
    lock = replace(lock, tightening="Snug only: the rod is of soft steel")
    one: list[Placed] = [(rod, at(-shape.length / 2)), (spacer, at(-rack.span / 2))]
    for side in (X, -X):
        face = facing(side, side * (outside + sleeve))
        one += [(disc, face), (lock, face @ at(z=size.washer_thickness))]
        if sleeve:
            tube = ring(guard.rod, size.clearance, sleeve)
            part = Made(number + 1, "Guard sleeve", tube, steel, Colour.MACHINED)
            one.append((part, along(side, side * outside)))
    return [(part, Place(spot) @ place) for spot in guard.spots for part, place in one]
