"""The sketches that show the sizes which the calculation names. Each heads its chapter."""

import math

from paramcad.catalog.sections import ISection
from paramcad.machines.lift.analysis import worst_for_lock
from paramcad.machines.lift.checks.lines import COLUMNS, FRAME, LOCKS, SADDLE, STOPS, TIES
from paramcad.machines.lift.geometry.cage import EAR_LEDGE, LANDING_GAP, LEDGE, Cage, lock_flats
from paramcad.machines.lift.geometry.carriage import Carriage, stop_base
from paramcad.machines.lift.geometry.latch import Latch
from paramcad.machines.lift.geometry.tower import Tower, joint_bolts, splice_inset
from paramcad.worksheet import Sheet
from paramcad.worksheet.sketch import Dimension, Dimensioned, Point, View

Shape = tuple[Point, ...]
UP, DOWN = (0, 1), (0, -1)


def add_sketches(sheet: Sheet, tower: Tower) -> None:
    """They need the whole lift, which is known only once all of it is sized."""
    if not sheet.record:
        return
    cage = tower.shaft.cage
    carriage = cage.carriage
    views = {
        SADDLE: (_rib(carriage),),
        FRAME: (_from_ahead(carriage), _from_beside(carriage), _at_a_wheel(carriage)),
        LOCKS: (_on_locks(cage), _lock(cage), _lock_tip(cage.lock)),
        STOPS: (_wheel_on_stop(cage), _stop(cage)),
        COLUMNS: (_column(tower), _section(tower), _end_stop(tower)),
        TIES: (_tie(tower), _seat(tower), _seat_from_beside(tower)),
    }
    for chapter in sheet.record.chapters:
        if chapter.title in views:
            chapter.entries.insert(0, Dimensioned("The sizes, as finished", views[chapter.title]))


def _box(left: float, low: float, right: float, high: float) -> Shape:
    return (left, low), (right, low), (right, high), (left, high)


def _about(x: float, y: float, width: float, height: float) -> Shape:
    return _box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def _upright(section: ISection, x: float = 0, y: float = 0) -> Shape:
    tip, top, web = section.width / 2, section.height / 2, section.web / 2
    upper = (tip, top), (tip, top - section.flange), (web, top - section.flange)
    right = *upper, *((a, -b) for a, b in reversed(upper))
    return tuple((x + a, y + b) for a, b in (*right, *((-a, b) for a, b in reversed(right))))


def _flat(section: ISection) -> Shape:
    return tuple((y, x) for x, y in _upright(section))


def _rib(carriage: Carriage) -> View:
    saddle, cross = carriage.saddle, carriage.cross
    (low, high), half = saddle.edges, saddle.rib_corners(cross)
    plate = [low, high, *(edge + saddle.normal * saddle.plate for edge in (high, low))]
    middle, touch = (low + high) * 0.5, (plate[2] + plate[3]) * 0.5
    return View(
        title="A rib on the two cross beams, with its plates",
        shapes=(
            (*half, *((-y, z) for y, z in reversed(half))),
            *(tuple((way * each.y, each.z) for each in plate) for way in (1, -1)),
            *(_upright(cross, way * saddle.beams, -cross.height / 2) for way in (1, -1)),
        ),
        dimensions=(
            Dimension("h", (0, 0), (0, saddle.waist), "left"),
            Dimension("h_r", (middle.y, 0), middle[1:], "right"),
            Dimension("y_c", (0, 0), (saddle.beams, -cross.height), "below"),
        ),
        forces=(("N", touch[1:], (-saddle.normal.y, -saddle.normal.z)),),
    )


def _from_ahead(carriage: Carriage) -> View:
    wheels, coil, z = carriage.wheels, carriage.coil, carriage.beams
    span, gauge, radius = carriage.span / 2, carriage.gauge / 2, carriage.wheels.diameter / 2
    return View(
        title="Along the rails",
        shapes=(
            _about(0, z, 2 * span, carriage.cross.height),
            _about(0, radius, 2 * gauge, wheels.bearing.bore),
            *(_upright(carriage.side, way * span, z) for way in (1, -1)),
            *(_about(way * gauge, radius, wheels.tread, 2 * radius) for way in (1, -1)),
        ),
        lines=(
            (*(outline := _about(0, carriage.coil_centre, coil.width, coil.diameter)), outline[0]),
        ),
        dimensions=(
            Dimension("l_c", (-span, z), (span, z), "below"),
            Dimension("s_r", (-gauge, 0), (gauge, 0), "below"),
            Dimension("z_Q", (-gauge, 0), (0, carriage.coil_centre), "left"),
            Dimension("z_W", (gauge, 0), (span, z), "right"),
        ),
        forces=(("Q", (0, carriage.coil_centre), DOWN),),
    )


def _from_beside(carriage: Carriage) -> View:
    wheels, axles, z, heel = carriage.wheels, carriage.axles, carriage.beams, carriage.heel.z
    beams, stop, pad = carriage.saddle.beams, carriage.stop_length / 2, wheels.pad_size[1] / 2
    radius, under = wheels.diameter / 2, carriage.pads[0].z
    return View(
        title="From the side",
        shapes=(
            _about(0, z, 2 * carriage.half_length, carriage.side.height),
            _box(-stop, heel, stop, heel + carriage.stop.leg),
            *(_upright(carriage.cross, way * beams, z) for way in (1, -1)),
            *(_about(way * axles, under + wheels.pad / 2, 2 * pad, wheels.pad) for way in (1, -1)),
        ),
        circles=((-axles, radius, radius), (axles, radius, radius)),
        dimensions=(
            Dimension("l_s", (-axles, radius), (axles, radius), "below"),
            Dimension("y_c", (0, z), (beams, z), "above"),
            Dimension("l_st", (-stop, heel), (stop, heel), "above"),
            Dimension("l_p", (axles - pad, under), (axles + pad, under), "below"),
        ),
    )


def _at_a_wheel(carriage: Carriage) -> View:
    wheels, side, stop = carriage.wheels, carriage.side, carriage.stop
    x, radius, under = wheels.overhang, wheels.diameter / 2, carriage.pads[0].z
    heel, z, rail = carriage.heel.x - carriage.span / 2, carriage.heel.z, wheels.rail / 2
    toe, seams = heel + stop_base(stop, side), min(wheels.pad_size[0], side.width) / 2
    top, inner, root = z + stop.leg, heel + stop.thickness, z + stop.thickness
    return View(
        title="At a wheel",
        shapes=(
            _upright(side, 0, carriage.beams),
            ((heel, z), (toe, z), (toe, root), (inner, root), (inner, top), (heel, top)),
            _about(0, under + wheels.pad / 2, wheels.pad_size[0], wheels.pad),
            _about(0, radius, wheels.housing.width, 2 * wheels.housing.height),
            _about(0, radius, 2 * x, wheels.bearing.bore),
            _about(x, radius, wheels.tread, 2 * radius),
            _box(x - rail, -rail, x + rail, 0),
        ),
        dimensions=(
            Dimension("a", (0, radius), (x, radius), "below"),
            Dimension("b_r", (x - rail, 0), (x + rail, 0), "below"),
            Dimension("b_p", (-seams, under), (seams, under), "above"),
            Dimension("b_st", (heel, z), (toe, z), "above"),
            Dimension("h", (0, radius), (heel, top), "left"),
            Dimension("h_a", (x, radius), (seams, under + wheels.pad), "right"),
        ),
        forces=(("H", (heel, top), (1, 0)),),
    )


def _on_locks(cage: Cage) -> View:
    half, seat, z = cage.half_length, cage.lock_span / 2, cage.lock_place.origin.z
    radius, axles = cage.carriage.wheels.diameter / 2, worst_for_lock(cage).axles
    lock, places = cage.lock, enumerate(axles, start=1)
    pin = lock.stroke - lock.back
    return View(
        title="The wheels, at the worst for a lock",
        shapes=(
            _box(-half, cage.seat, half, 0),
            *(
                _about(way * (half + lock.stroke - pin / 2), z, pin, lock.diameter)
                for way in (1, -1)
            ),
        ),
        circles=tuple((y, radius, radius) for y in axles),
        dimensions=(
            Dimension("l_L", (-seat, z), (seat, z), "below"),
            Dimension("z_L", (-half, 0), (-seat, z), "left"),
            *(Dimension(f"y_{n}", (seat, z), (y, radius), "above") for n, y in places),
        ),
        forces=(("F_L", (seat, z), UP),),
    )


def _latch(
    latch: Latch, low: float, high: float
) -> tuple[tuple[Shape, ...], tuple[Dimension, ...]]:
    """Its pin, in plates that reach from `low` to `high`."""
    front, rear = -latch.plate / 2, -latch.plate / 2 - latch.span
    shapes = (
        *(_box(x - latch.plate / 2, low, x + latch.plate / 2, high) for x in (front, rear)),
        _box(latch.back, -latch.diameter / 2, latch.stroke, latch.diameter / 2),
    )
    return shapes, (
        Dimension("l", (rear, high), (front, high), "above"),
        Dimension("a_p", (front, high), (latch.lever, 0), "above"),
    )


def _lock(cage: Cage) -> View:
    lock, tube = cage.lock, cage.seat - cage.lock_place.origin.z
    shapes, dimensions = _latch(lock, -lock.eye, 2 * tube)
    under = -lock.diameter / 2
    return View(
        title="A lock, under the rail beam's end",
        shapes=(
            _box(lock.back - lock.plate, tube, -lock.plate, 2 * tube),
            *shapes,
            _box(LANDING_GAP, -lock.eye, 2 * lock.stroke, under),
        ),
        dimensions=(
            *dimensions,
            Dimension("c", (LANDING_GAP, under), (lock.stroke, under), "below"),
            Dimension("r", (lock.back, 0), (lock.back, tube), "left"),
        ),
        forces=(("F_L", (lock.lever, under), UP),),
    )


def _lock_tip(lock: Latch) -> View:
    across, flat = (size / 2 for size in lock_flats(lock))
    radius, most = lock.diameter / 2, math.atan2(across, flat)
    arc = [(radius * math.cos(most * n / 6), radius * math.sin(most * n / 6)) for n in range(-6, 7)]
    return View(
        title="Its tip",
        shapes=((*arc, *((-x, -y) for x, y in arc)),),
        circles=((0, 0, radius),),
        dimensions=(
            Dimension("s", (flat, -across), (flat, across), "right"),
            Dimension("w", (-flat, -across), (flat, -across), "below"),
        ),
    )


def _wheel_on_stop(cage: Cage) -> View:
    stop, radius, z = cage.stop, cage.carriage.wheels.diameter / 2, cage.stop_place.origin.z
    x, sole = (radius + stop.diameter / 2) * math.cos(cage.stop_slope), cage.sole_top
    return View(
        title="A wheel against its stop; β is the slope of the line between them",
        shapes=(
            _box(-radius, cage.bed, x + cage.ear, sole),
            _box(x - stop.eye, sole, x + stop.eye, z + stop.eye),
            _about(x, sole + stop.plate / 2, cage.ear, stop.plate),
        ),
        lines=(((0, radius), (x, z)), ((-radius, 0), (x - stop.eye, 0))),
        circles=((0, radius, radius), (x, z, stop.diameter / 2)),
        dimensions=(
            Dimension("z_p", (0, 0), (x, z), "left"),
            Dimension("h", (x, sole), (x, z), "right"),
            Dimension("l_w", (x - stop.eye, z), (x + stop.eye, z), "above"),
            Dimension("b", (x - cage.ear / 2, sole), (x + cage.ear / 2, sole), "below"),
        ),
    )


def _stop(cage: Cage) -> View:
    stop, z, head = cage.stop, cage.stop_place.origin.z, cage.carriage.wheels.rail / 2
    sole, edge = cage.sole_top - z, EAR_LEDGE - cage.ear_overlap
    shapes, dimensions = _latch(stop, sole + stop.plate, stop.eye)
    return View(
        title="The stop, its ear and the rail",
        shapes=(
            _box(edge, cage.bed - z, 2 * stop.lever - edge, sole),
            _box(stop.lever - head, sole, stop.lever + head, -z),
            _box(stop.back - LEDGE, sole, EAR_LEDGE, sole + stop.plate),
            *shapes,
        ),
        dimensions=(*dimensions, Dimension("c", (edge, sole), (EAR_LEDGE, sole), "below")),
    )


def _column(tower: Tower) -> View:
    shaft, half, levels = tower.shaft, tower.column.width / 2, tower.levels
    wall, top, pitch = -tower.tie.length, levels[-1], shaft.tie_spacing(tower.pitch)
    return View(
        title="A column and its ties",
        shapes=(_box(-half, shaft.pit, half, shaft.head),),
        lines=(((wall, shaft.pit), (wall, shaft.head)), *(((wall, z), (0, z)) for z in levels)),
        dimensions=(
            Dimension("H_t", (half, shaft.pit), (half, shaft.head), "right"),
            Dimension("c_o", (half, top), (half, shaft.head), "right"),
            Dimension("l_t", (wall, top - pitch), (wall, top), "left"),
        ),
    )


def _section(tower: Tower) -> View:
    guides, face, bolts = tower.shaft.cage.guides, tower.face, joint_bolts(tower.column, tower.bolt)
    width, depth, y, bolt = guides.rail_width, guides.rail_depth, guides.rail_y, bolts[-1]
    wheel = face - guides.height
    return View(
        title="With its rails, a wheel and the joints' bolts",
        shapes=(
            _flat(tower.column),
            *(_about(face - depth / 2, way * y, depth, width) for way in (1, -1)),
            _about(wheel, 0, guides.wheel.width, guides.wheel.diameter),
        ),
        circles=tuple((each.x, each.y, tower.bolt.diameter / 2) for each in bolts),
        dimensions=(
            Dimension("y", (wheel, 0), (face - depth, y), "left"),
            Dimension("w", (face, -y - width / 2), (face, -y + width / 2), "left"),
            Dimension("d", (face - depth, y), (face, y), "above"),
            Dimension("h_w", (wheel, 0), (face, 0), "below"),
            Dimension("", (0, 0), bolt[:2], "above"),
            Dimension("", (0, 0), bolt[:2], "right"),
        ),
    )


def _end_stop(tower: Tower) -> View:
    stop, cage, face = tower.end_stop, tower.shaft.cage, tower.face
    tip, wall, load = face - stop.reach, face - cage.guides.reach, face - stop.lever
    neck, low = tip + stop.contact, -cage.striker - stop.contact
    return View(
        title="An end stop, over the cage's upright",
        shapes=(
            _box(face, low, 0, stop.height),
            ((face, 0), (tip, 0), (tip, stop.contact), (face, stop.height)),
            _box(wall - cage.upright.wall, low, wall, 0),
            _box(tip - stop.contact, -cage.striker, wall + LEDGE, 0),
        ),
        dimensions=(
            Dimension("h", (face, 0), (face, stop.height), "right"),
            Dimension("h_c", (neck, 0), (neck, stop.neck), "left"),
            Dimension("c", (tip, stop.contact), (neck, stop.neck), "above"),
            Dimension("", (tip, stop.contact), (face, stop.height), "above"),
            Dimension("a", (load, low), (face, low), "below"),
            Dimension("e_E", (load, low), (0, low), "below"),
        ),
    )


def _tie(tower: Tower) -> View:
    tie = tower.tie
    (inner, outer, near, other), half = (each[:2] for each in tie.corners), tie.size[0] / 2
    wall = -tie.length
    return View(
        title="A tie, from above",
        shapes=(
            _flat(tower.column),
            (inner, outer, near, other),
            _box(-half, tie.ends[0], half, tie.ribs),
            _box(-half, wall, half + tie.spread, tie.ends[1]),
        ),
        lines=tuple(((x, wall - 2 * tie.plate), (x, wall + 3 * tie.plate)) for x in tie.anchors),
        dimensions=(
            Dimension("l", (0, 0), (half + tie.spread, wall), "right"),
            Dimension("l_s", other, inner, "left"),
            Dimension("b_s", near, outer, "below"),
            Dimension("b_0", other, near, "above"),
        ),
    )


def _seat(tower: Tower) -> View:
    tie, half = tower.tie, tower.tie.size[0] / 2
    rib, near = [each[:2] for each in tie.rib_corners], tie.ends[0]
    tip = rib[1][0], -tower.column.width / 2
    return View(
        title="Its seat and rib",
        shapes=(
            _flat(tower.column),
            (*rib, *((-x, y) for x, y in reversed(rib))),
            _box(-half, tie.joint, half, tie.ribs),
            _box(-half, near, half, tie.joint),
        ),
        lines=tuple(((x, near), (x, tie.ribs)) for x in tie.anchors[:2]),
        dimensions=(
            Dimension("a", (0, 0), (-half, near), "left"),
            Dimension("a_r", (tip[0], near + tie.rib_lever), (half, near), "right"),
            Dimension("", rib[1], tip, "right"),
            Dimension("s", (0, 0), (tie.gauge, near), "below"),
            Dimension("b_r", (-rib[2][0], tie.ribs), rib[2], "below"),
            Dimension("e_w", (-tie.lever, 0), (0, 0), "above"),
        ),
        forces=(("F_r", (-tie.lever, 0), UP), ("H_m", (0, 0), UP), ("H_a", (0, 0), (1, 0))),
    )


def _seat_from_beside(tower: Tower) -> View:
    tie, (_, height), near = tower.tie, tower.tie.size, tower.tie.ends[0]
    half, joint = tower.column.width / 2, splice_inset(tie, tower.bolt, tower.plate)
    return View(
        title="From the side, under a cap or a splice",
        shapes=(
            _box(-half, -height / 2, half, joint),
            _box(-half, joint - tower.plate, half, joint),
            _box(tie.ribs, -tie.rib / 2, -tower.column.web / 2, tie.rib / 2),
            _box(tie.joint, -height / 2, tie.ribs, height / 2),
            _box(near, -height / 2, tie.joint, height / 2),
            _box(near - height / 2, -tie.web / 2, near, tie.web / 2),
        ),
        lines=tuple(((near, way * tie.bolts), (tie.ribs, way * tie.bolts)) for way in (1, -1)),
        dimensions=(
            Dimension("z_b", (near, 0), (near, tie.bolts), "left"),
            Dimension("t_r", (0, -tie.rib / 2), (0, tie.rib / 2), "right"),
            Dimension("c", (half, 0), (half, joint), "right"),
        ),
    )
