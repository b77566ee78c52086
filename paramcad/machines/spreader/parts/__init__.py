"""A container spreader, about the middle of its landing face, with its locks closed."""

import dataclasses
import math

from paramcad.catalog.fasteners import Bolt
from paramcad.components.fasteners import nut, washer
from paramcad.components.sheave.parts import sheave_unit, sheaves_on_axle
from paramcad.machines.spreader.formulas import HALF_SWING
from paramcad.machines.spreader.geometry.hangers import Block
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.machines.spreader.parts.bridge import bridge
from paramcad.machines.spreader.parts.frame import frame, lock_marks
from paramcad.machines.spreader.parts.landing import CLOSE, landing_pins
from paramcad.machines.spreader.parts.limits import limits_of_use, on_the_crane
from paramcad.machines.spreader.parts.linkage import drive, lock_turn
from paramcad.machines.spreader.parts.twistlock import ball_washer, bush, twistlock
from paramcad.mechanics.bolts import ENGAGEMENT, torque_of
from paramcad.model.marks import Cut
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Y, Z, along, at, turn
from paramcad.model.shapes import Plate
from paramcad.model.tree import Bought, Group, Placed

FRAME, BRIDGE, LOCK, LANDING, DRIVE, SHEAVE = 100, 150, 200, 250, 300, 400
OPEN, LOCKED = -HALF_SWING, HALF_SWING
EQUIPMENT = "equipment.mass"
JAMMED, ON_LEVER = 0.1, 0.05  # of a bolt's torque: these nuts clamp nothing that carries the load


def assemble(sized: Spreader, swing: float = LOCKED, dropped: float = 0.0) -> Group:
    """The landing pins are `dropped` below the landing face; a fitting holds them at 0."""
    lock = _lock(LOCK, sized)
    children: list[Placed] = [(frame(FRAME, sized), HERE), (drive(DRIVE, sized, swing), HERE)]
    children += [(lock, Place(centre) @ lock_turn(swing)) for centre in sized.beams.lock_centres]
    children += bridge(BRIDGE, FRAME + 40, sized) + landing_pins(LANDING, sized, dropped)
    if isinstance(block := sized.hanger, Block):
        axle = _sheave(block)
        children += [
            (axle, place @ at(z=block.height) @ turn(Z, math.pi / 2))
            for place in sized.hanger_places
        ]
    face = sized.face
    notes = (
        *limits_of_use(sized),
        "Drawn landed and locked. The locks open by a quarter turn.",
        "Not safe to use without the interlocks that the report names.",
    )
    length, width = (
        each + 2 * edge for each, edge in zip((face.length, face.width), face.edges, strict=True)
    )
    depth = face.fitting.row.height / face.fitting.reduction
    roof = Plate(rectangle(float(length), float(width)), depth), at(z=-depth)
    return Group(
        0,
        "Spreader",
        tuple(children),
        notes=notes,
        marks=(*lock_marks(sized), on_the_crane(sized)),
        ghosts=(roof,),
        load_tested=True,
    )


def frame_alone(sized: Spreader) -> Group:
    alone = frame(FRAME, sized)
    notes = dict.fromkeys((*limits_of_use(sized), *alone.notes))
    return dataclasses.replace(alone, number=0, notes=tuple(notes))


def _nut(number: int, size: Bolt, share: float, how: str) -> Bought:
    torque = torque_of(size, share * ENGAGEMENT * size.diameter)
    return dataclasses.replace(nut(number, size, on_made=True), tightening=f"{torque}, {how}")


def _lock(number: int, sized: Spreader) -> Group:
    """About Z, from the landing face, and open."""
    lock, levels, plate = sized.lock, sized.levels, sized.linkage.rods.plate
    pin = sized.housing.pin
    seat = along(Z, Z * (levels.walls + sized.housing.top))
    main, over = (
        _nut(number + 4, lock.thread, JAMMED, "the upper against the lower, which is held"),
        levels.bush + lock.thread.washer_thickness,
    )
    children: tuple[Placed, ...] = (
        (
            twistlock(number + 1, lock, sized.lengths, CLOSE * bool(pin)),
            along(Z, Z * -lock.head.drop, Y),
        ),
        (bush(number + 2, lock, sized.housing.top, sized.bronze), seat),
        (ball_washer(number + 7, lock), seat),
        (washer(number + 3, lock.thread), at(z=levels.bush)),
        *((main, at(z=over + n * lock.thread.nut)) for n in (0, 1)),
        (washer(number + 5, lock.tail), at(z=levels.lever + plate)),
        (
            _nut(number + 6, lock.tail, ON_LEVER, "holding the lever"),
            at(z=levels.lever + plate + lock.tail.washer_thickness),
        ),
    )
    notes: tuple[str, ...] = (
        f"It goes into its housing from below. Hang it with the head's bearing face "
        f"{lock.head.drop:g} mm below the face that the housing lands on, and lock the two nuts "
        f"against each other. Its journal must float {lock.sway:g} mm each way.",
        "The lever goes under the upper washer. Grease the spherical seat.",
    )
    if pin:
        notes += (
            "With its landing pin's foot level with that face, the pin's head must stand "
            f"{pin.gap:g} ±{2 * CLOSE:g} mm above the lever. If it does not, set the nuts again.",
        )
    return Group(
        number,
        "Lock with bush and nuts",
        children,
        notes=notes,
        marks=(Cut(ORIGIN, Y),),
        weighed_as=EQUIPMENT,
    )


def _sheave(block: Block) -> Group:
    wheel, axle = block.sheaves.sheave, block.sheaves.axle
    parts = sheaves_on_axle(SHEAVE + 1, sheave_unit(SHEAVE + 10, wheel), wheel, axle)
    notes = ("The axle runs through the frame's two side plates.",)
    return Group(
        SHEAVE,
        "Sheave on its axle",
        tuple(parts),
        notes=notes,
        marks=(Cut(ORIGIN, Y),),
        weighed_as=EQUIPMENT,
    )
