"""The welded base frame."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from paramcad.components.axle.geometry import eye_radius
from paramcad.components.fasteners import tapped
from paramcad.components.weldment import Pieces
from paramcad.components.winch.checks.frame import MASS
from paramcad.components.winch.checks.whole import Winch
from paramcad.components.winch.geometry.frame import CROSS, LONG, Bearer, Frame, FrameWelds
from paramcad.components.winch.geometry.line import SHIM
from paramcad.components.winch.geometry.pedestals import WEB_INSET, Pedestal, pad_seam, pad_width
from paramcad.components.winch.parts.hangers import cheeks
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Callout, Distance, Mark
from paramcad.model.members import end_seam, length_of
from paramcad.model.outline import belt, polygon, rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Plate, Profile
from paramcad.model.tree import Colour, Group, Made
from paramcad.model.welds import Backing, Bead, Seam, Weld

# After the frame's number. A machine's bearer is followed by its pad, base and web.
# The safety brake has no bearer: its ribs take that number, and the one after its web.
LONG_BEAM, END_PLATE, LONGER_BEAM, CROSS_BEAM, CHEEK, FOOT = 1, 2, 3, 30, 35, 40
MACHINES = {
    "plummer block": 10,
    "gearbox": 15,
    "brake": 20,
    "motor": 25,
    "second brake": 20,
    "safety brake": 45,
}
PAD = Finish((Z,), note="Check the holes against the machine as delivered, before drilling.")
LOW_WEB = 100.0  # mm; under it, a grinder does not get between a stool's base and its pad
OPEN_VIEW = 0.6  # the slope of a view under a stool's pad, about 30°, that needs no order
NARROW = 0.5  # of its depth: in such a slot, the middle of a seam is seen only from over 45° aside
# How early the welds are: stools on the bench, then the gearbox's bearers, then the bare frame
BEARERS, FIRST_BEARER, GEARBOX_PADS, STOOL_RIBS, STOOL_PAD, STOOL_BASE = range(1, 7)


def base_frame(
    number: int, winch: Winch, extra: Pieces | None = None, name: str = "Base frame"
) -> Group:
    """`extra` holds the caps, if it has no feet. Takes `number` to `number` + 49."""
    frame, welds, longs = winch.frame, winch.welds, long_numbers(number, winch.frame)
    pieces, eye = _long_beams(number, frame, welds)
    bearers = _bearer_numbers(number, frame)
    firsts, slots = _by_turns(frame)
    for bearer in frame.bearers:
        early = FIRST_BEARER if bearer.name in firsts else BEARERS
        backing: Backing = "steel" if bearer.name in slots else ""
        bead = welds.bearers[bearer.role]
        pieces += _bearer(bearers[bearer.name], bearer, frame, bead, longs, early, backing)
    for each in frame.pedestals:
        on = longs[1] if each.member in LONG else bearers[each.member][0]
        first = number + MACHINES[each.footing.name] + 1
        pieces += _pedestal(first, each, frame, welds, on=on).moved(each.place)
    if frame.hanger and welds.hanger:
        hung = cheeks(number + CHEEK, frame.hanger, welds.hanger, frame.anchor_offset, on=longs[0])
        pieces += hung.moved(frame.anchor_place)
    if frame.cross and frame.cross.hanger and welds.fixed_sheaves:
        beam = number + CROSS_BEAM
        hung = cheeks(beam + 1, frame.cross.hanger, welds.fixed_sheaves, 0, on=beam)
        pieces += hung.repeated(frame.fixed_places)
    if isinstance(welds.seats, Bead):
        pieces += _feet(number + FOOT, frame, welds.seats, on=longs)
    pieces += extra or Pieces()
    hangs = bool(frame.hanger or frame.cross)
    low = (
        "On a low stool, weld the web to the pad first on the side where the pad overhangs more. "
        "Grind the root back from the other side, and finish there."
    )
    narrow = (
        f"RESTRICTED ACCESS: a bearer's side wall is welded in a slot "
        f"{round(min(slots.values(), default=0))} mm wide and {frame.section.height:g} mm deep, so "
        "that bearer has a backing all round. Stand the frame on its side, and weld from the "
        "slot's middle outwards with a long-necked torch. Prove it first on a test piece with the "
        "same slot."
    )
    notes = (
        "Order the tubes normalised: the welds lie in their cold-formed corners.",
        "Weld the tubes' ends right through, and fill the flares at their flanges on a backing.",
        "Grind those welds flush wherever a pad will lie over them.",
        *[narrow] * bool(slots),
        *[low] * any(map(_low, frame.pedestals)),
        "Weld each pad in both flares of its tube, and across its ends.",
        *["Test each hanging pad for laminations, and all its welds for cracks."] * hangs,
        f"The pads lie {SHIM:g} mm under the machines, for shims.",
    )
    marks = (
        Callout(
            eye, "4 lifting eyes. Use a spreader: slings at 60° or steeper, clear of the machines"
        ),
    )
    return _merged(pieces).weldment(number, name, notes, marks, MASS)


def _by_turns(frame: Frame) -> tuple[set[str], dict[str, float]]:
    """Of two close bearers, one is welded in first. No order keeps the other's seam out of the slot
    between them. With the first ones comes the width of each other one's slot, if it is narrow."""
    firsts, seconds, slots = set[str](), set[str](), dict[str, float]()
    for one, other in pairwise(sorted(frame.bearers, key=lambda each: -each.x)):
        width = one.x - other.x - (one.section.width + other.section.width) / 2
        narrow = width < NARROW * frame.section.height
        if narrow or one.role == other.role == "gearbox":
            first, second = (other, one) if one.name in seconds else (one, other)
            firsts.add(first.name)
            seconds.add(second.name)
            if narrow:
                slots[second.name] = min(width, slots.get(second.name, width))
    return firsts, slots


def long_numbers(number: int, frame: Frame) -> tuple[int, int]:
    """The beam at +Y is longer if the motor stands on its end."""
    alike = frame.extents[0] == frame.extents[1]
    return number + LONG_BEAM, number + (LONG_BEAM if alike else LONGER_BEAM)


def _bearer_numbers(number: int, frame: Frame) -> dict[str, tuple[int, str]]:
    """By each one's name in the analysis: its number, and its name on the drawing."""
    found = {each.name: (number + CROSS_BEAM, "Cross beam") for each in frame.bearers}
    for each in frame.pedestals:
        name = each.footing.name
        found[each.member] = number + MACHINES[name], f"Bearer, {name.removeprefix('second ')}"
    return found


def pieces_checks(
    number: int, frame: Frame, welds: FrameWelds
) -> Iterator[tuple[int, tuple[str, ...]]]:
    """For each piece's number, the checks that speak for it away from its welds."""
    tubes = [(each, "frame.long_beam") for each in long_numbers(number, frame)]
    numbers = _bearer_numbers(number, frame)
    for each in frame.bearers:
        key = "frame.cross_beam" if each.role == CROSS else f"frame.{each.role}_bearer"
        tubes.append((numbers[each.name][0], key))
    walls = [id for id in welds.hanger.pad.checks if "_wall" in id] if welds.hanger else []
    for piece, key in tubes:
        beside = walls if piece == number + LONG_BEAM else []  # a pad's end raises their stress
        yield piece, (f"{key}_stress", f"{key}_web", f"{key}_fatigue", *beside)
    for first, hung in ((CHEEK, welds.hanger), (CROSS_BEAM + 1, welds.fixed_sheaves)):
        yield from ((number + first + n, hung.plates.checks) for n in range(2) if hung)
    raised = {MACHINES[each.footing.name] for each in frame.pedestals if not each.solid}
    for first in raised:
        yield from ((number + first + n, welds.webs.checks) for n in (1, 2, 3) if welds.webs)
    if frame.line.caliper and welds.webs:
        yield from ((number + MACHINES["safety brake"] + n, welds.webs.checks) for n in (0, 4))


def _merged(pieces: Pieces) -> Pieces:
    """Like joints become one weld."""
    welds: dict[object, Weld] = {}
    for weld in pieces.welds:
        key = weld.parts, weld.seam, weld.bead, weld.early, weld.backing
        places = [*welds[key].places, *weld.places] if key in welds else weld.places
        welds[key] = replace(weld, places=places)
    return Pieces(pieces.children, list(welds.values()))


def _long_beams(number: int, frame: Frame, welds: FrameWelds) -> tuple[Pieces, Vec]:
    """Closed by their lifting eyes; with the top of one of those."""
    tube, ends, steel, pieces = frame.section, welds.ends, frame.material, Pieces()
    radius, ledge = eye_radius(ends.hole), round_up(2 * ends.weld.throat)
    x, y = max(tube.width / 2 + ledge, radius + 1), tube.height / 2 + ledge
    hole = tube.height / 2 + radius
    side = belt((-x, -y, 0), (x, -y, 0), (x, y, 0), (0, hole, radius), (-x, y, 0))
    shape = Plate(side, ends.thickness, (Hole(Y * hole, ends.hole, ends.thickness),))
    plate = Made(number + END_PLATE, "End plate with lifting eye", shape, steel, Colour.WARNING)
    for long, level, (start, end) in zip(
        long_numbers(number, frame), frame.sides, frame.extents, strict=True
    ):
        name = "Long beam" if long == number + LONG_BEAM else "Long beam under the motor"
        beam = Made(long, name, length_of(tube, end - start), steel, normalised=True)
        faces = facing(X, X * -ends.thickness, Y), facing(X, X * (end - start), Y)
        weld = Weld((long, plate.number), end_seam(tube), ends.weld, [HERE, at(end - start)])
        one = Pieces([(beam, HERE), *((plate, face) for face in faces)], [weld])
        pieces += one.moved(at(start, level, frame.axis))
    return pieces, Vec(frame.extents[0][1], frame.sides[0], frame.axis + hole + radius)


def _bearer(
    label: tuple[int, str],
    bearer: Bearer,
    frame: Frame,
    bead: Bead,
    longs: tuple[int, int],
    early: int,
    backing: Backing,
) -> Pieces:
    start, end = frame.between
    beam = Made(*label, length_of(bearer.section, end - start), frame.material, normalised=True)
    welds = [
        Weld((beam.number, long), bearer.end_seam, bead, [at(y=y)], backing, early)
        for long, y in zip(longs, frame.between, strict=True)
    ]
    return Pieces([(beam, along(Y, Y * start))], welds).moved(at(bearer.x, 0, frame.axis))


def _low(pedestal: Pedestal) -> bool:
    _, near, _, far = pedestal.bounds
    return not pedestal.solid and pedestal.web_height < max(LOW_WEB, OPEN_VIEW * max(-near, far))


def _pedestal(
    number: int, pedestal: Pedestal, frame: Frame, welds: FrameWelds, *, on: int
) -> Pieces:
    footing, steel, height = pedestal.footing, frame.material, pedestal.height
    name, bead = footing.name.removeprefix("second "), welds.pads[footing.role]
    left, near, right, far = pedestal.bounds
    seam, spots = pad_seam(pedestal.beam, pedestal.length), pedestal.spots
    early = GEARBOX_PADS if name == "gearbox" else 0
    if pedestal.solid:
        entries = (Vec(spot.x - left, spot.y, height / 2) for spot in spots)
        holes = tuple(tapped(footing.bolt, at, -Z, through=height) for at in entries)
        section = rectangle(far - near, height).moved((near + far) / 2, 0)
        bar = Profile("", section, right - left, holes=holes)
        pad = Made(number, f"Pad, {name}", bar, steel, finish=PAD)
        return Pieces(
            [(pad, at(left, 0, height / 2))], [Weld((number, on), seam, bead, early=early)]
        )
    stool, rise = pedestal.stool, pedestal.web_height
    holes = tuple(tapped(footing.bolt, spot._replace(z=0), through=pedestal.top) for spot in spots)
    top = rectangle(right - left, far - near).moved((left + right) / 2, (near + far) / 2)
    pad = Made(number, f"Pad, {name}", Plate(top, pedestal.top, holes), steel, finish=PAD)
    foot = Plate(rectangle(pedestal.length, pad_width(pedestal.beam)), stool)
    base = Made(number + 1, f"Base, {name}", foot, steel)
    side, upper, ribs = rectangle(pedestal.web_length, rise), pedestal.web_seam, Pieces()
    assert welds.webs
    if pedestal.ribbed:
        half, start, end, z = pedestal.web_length / 2, left + WEB_INSET, right - WEB_INSET, rise / 2
        side = polygon((-half, -z), (half, -z), (end, z), (start, z))
        upper = Seam.pair(Vec(start, -stool / 2), Vec(end, -stool / 2), Y * stool)
        ribs = _ribs(number, pedestal, frame, welds.webs)
    web = Made(number + 2, f"Web, {name}", Plate(side, stool), steel)
    first, then = (STOOL_BASE, STOOL_PAD) if _low(pedestal) or pedestal.ribbed else (0, 0)
    plain = Pieces(
        [
            (pad, at(z=stool + rise)),
            (base, HERE),
            (web, facing(-Y, Vec(0, stool / 2, stool + rise / 2))),
        ],
        [
            Weld((base.number, on), seam, bead, early=early),
            Weld(
                (web.number, base.number), pedestal.web_seam, welds.webs, [at(z=stool)], early=first
            ),
            Weld((web.number, pad.number), upper, welds.webs, [at(z=stool + rise)], early=then),
        ],
    )
    return plain + ribs


def _ribs(pad: int, pedestal: Pedestal, frame: Frame, bead: Bead) -> Pieces:
    """One on each face of the web, welded in on the bench. `pad` is that one's number."""
    plate, rise, pieces = pedestal.stool, pedestal.web_height, Pieces()
    low, x = pedestal.rib_reach - plate / 2, pedestal.rib_x
    for number, name, way, high in (
        (pad + 3, "Inner rib", -1, pedestal.rib_overhang - plate / 2),
        (pad - 1, "Outer rib", 1, pedestal.rib_back - plate / 2),
    ):
        side = polygon((0, 0), (low, 0), (high, rise), (0, rise))
        rib = Made(number, f"{name}, {pedestal.footing.name}", Plate(side, plate), frame.material)
        foot = Vec(x - way * plate / 2, way * plate / 2, plate)
        top, through = foot + Z * rise, X * (way * plate)
        seams = {
            pad + 1: Seam.pair(foot, foot + Y * (way * low), through),
            pad + 2: Seam.pair(foot, top, through),
            pad: Seam.pair(top, top + Y * (way * high), through),
        }
        welds = [Weld((number, on), seam, bead, early=STOOL_RIBS) for on, seam in seams.items()]
        pieces += Pieces([(rib, facing(X * way, foot, Y * way))], welds)
    return pieces


def fixing_marks(frame: Frame) -> tuple[Mark, ...]:
    holes, bolt = frame.foot_holes, frame.foot_bolt
    return (
        Callout(holes[-1], f"8× Ø{bolt.clearance:g} for {bolt.name}"),
        Distance(holes[0], holes[4], X, "feet"),
        Distance(holes[0], holes[1], Y),
        Distance(holes[0], holes[2], Y, "feet"),
    )


def _feet(number: int, frame: Frame, bead: Bead, *, on: tuple[int, int]) -> Pieces:
    thickness, reach, pieces = frame.foot_plate, frame.foot_reach, Pieces()
    holes = tuple(Hole(Y * y, frame.foot_bolt.clearance, thickness) for y in (-reach, reach))
    plate = Plate(rectangle(frame.foot_length, frame.foot_width), thickness, holes)
    foot = Made(number, "Foot", plate, frame.material, finish=Finish((-Z,)))
    for seat, long in zip(frame.seats, on * 2, strict=True):
        one = Pieces([(foot, at(z=-thickness))], [Weld((long, number), frame.seat_seam, bead)])
        pieces += one.moved(Place(seat))
    return pieces
