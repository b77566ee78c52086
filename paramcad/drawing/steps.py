"""The diameters and lengths of a turned outline."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from paramcad.drawing import contours, grooves, lettering, seats
from paramcad.drawing.annotations import ABOVE, BELOW, LEFT, LEVEL, RIGHT, UPRIGHT, Linear
from paramcad.drawing.contours import Edge
from paramcad.drawing.draft import Draft
from paramcad.drawing.views import SAME, View
from paramcad.model.features import CirclipGroove, Seat
from paramcad.model.shapes import Turned

CHAMFER = 0.15  # of the diameter; a longer 45° cone is given by its ends
DISC = 0.5  # length to diameter, below which all diameters stand beside the part
SHOULDER = 0.1  # mm, either way
CIRCLIP_FITS = {False: "h12", True: "H12"}  # by `internal`


class Contour:
    """The upper half of a turned part, running with the material on its left."""

    def __init__(self, shape: Turned) -> None:
        self.shape = shape
        edges = contours.edges_of(shape.outline, lambda point: complex(*point))
        if sum((edge.start.conjugate() * edge.end).imag for edge in edges) < 0:
            edges = [Edge(e.end, e.start, -e.sweep, e.centre) for e in reversed(edges)]
        self.edges = edges
        self.left, _, self.right, _ = shape.outline.bounds
        self.disc = shape.length < DISC * shape.diameter
        self.hollow = any(_inner(edge) and edge.start.imag > SAME for edge in edges)
        self.arcs = [e for e in edges if e.sweep and not grooves.in_rope_groove(shape, e)]
        longest = CHAMFER * shape.diameter
        trios = list(contours.neighbours(edges))
        self.chamfers = [e for b, e, a in trios if contours.is_chamfer(b, e, a, longest)]
        rounds = [e for b, e, a in trios if e in self.arcs and contours.is_round(b, e, a)]
        self.sharp = contours.sharpened(edges, self.chamfers + rounds)
        self.plain = [e for e in self.sharp if not grooves.in_rope_groove(shape, e)]

    def mirrored(self, point: complex) -> complex:
        return complex(self.left + self.right - point.real, point.imag)

    @property
    def symmetric(self) -> bool:
        return all(self.has_corner(self.mirrored(edge.start)) for edge in self.edges)

    def has_corner(self, point: complex) -> bool:
        return any(abs(edge.start - point) < SAME for edge in self.edges)

    def is_bore(self, seat: Seat) -> bool:
        return any(_inner(edge) and _holds(edge, seat) for edge in self.edges)

    def blocks(self, point: complex, side: complex) -> bool:
        """Whether an extension line from `point` would run through the part, or along a face."""
        for edge in self.sharp:
            low, high = sorted((edge.start.imag, edge.end.imag))
            beyond = ((edge.point(0.5) - point) / side).real > SAME
            own = min(abs(edge.start - point), abs(edge.end - point)) < SAME
            if low - SAME < point.imag < high + SAME and beyond and not own:
                return True
        return False


def _inner(edge: Edge) -> bool:
    """Whether a face looks towards the axis."""
    return edge.end.real > edge.start.real + SAME


def _holds(edge: Edge, seat: Seat) -> bool:
    low, high = sorted((edge.start.real, edge.end.real))
    same = edge.runs(LEVEL) and abs(2 * edge.start.imag - seat.diameter) < SAME
    return same and low < seat.end - SAME and seat.start + SAME < high


def _cylinders(contour: Contour) -> Iterator[Seat]:
    """Each seat, and the longest plain stretch of each cylindrical face."""
    shape = contour.shape
    for edge in (edge for edge in contour.sharp if edge.runs(LEVEL) and edge.start.imag > SAME):
        low, high = sorted((edge.start.real, edge.end.real))
        plain = Seat(low, high, 2 * edge.start.imag)
        for groove in shape.circlip_grooves:
            if _holds(edge, Seat(groove.start, groove.start + groove.width, groove.diameter)):
                plain = replace(plain, fit=CIRCLIP_FITS[groove.internal])
        own = [
            replace(seat, start=max(low, seat.start), end=min(high, seat.end))
            for seat in shape.seats
            if _holds(edge, seat)
        ]
        yield from own
        stops = [low, *sorted(x for seat in own for x in (seat.start, seat.end)), high]
        start, end = max(zip(stops[::2], stops[1::2], strict=True), key=lambda s: s[1] - s[0])
        if end - start > SAME:
            yield replace(plain, start=start, end=end)


def _rims(contour: Contour) -> Iterator[Seat]:
    """The ends of cones and arcs that no cylinder gives, and the largest diameter."""
    for before, edge, _ in contours.neighbours(contour.sharp):
        shown = before in contour.plain and edge in contour.plain and edge.start.imag > SAME
        if shown and not before.runs(LEVEL) and not edge.runs(LEVEL):
            yield Seat(edge.start.real, edge.start.real, 2 * edge.start.imag)
    crest = max((e.point(t) for e in contour.edges for t in (0, 0.5)), key=lambda p: p.imag)
    if not any(e.runs(LEVEL) and abs(e.start.imag - crest.imag) < SAME for e in contour.edges):
        yield Seat(crest.real, crest.real, contour.shape.diameter)


def _gap(face: Seat, other: Seat) -> float:
    return max(face.start - other.end, other.start - face.end)


def _repeats(face: Seat, other: Seat, contour: Contour) -> bool:
    """Whether `face` is the mirror image of `other`, or goes on from it past a groove."""
    if abs(face.diameter - other.diameter) > SAME:
        return False
    alike = seats.wording(face) == seats.wording(other) and face.datum in ("", other.datum)
    plain = not (face.fit or face.thread or face.datum)
    if any(abs(_gap(face, other) - g.width) < SAME for g in contour.shape.circlip_grooves):
        return alike or plain
    if contour.shape.rope_groove and abs(face.diameter - contour.shape.diameter) < SAME:
        return True
    mirrored = abs(contour.mirrored(face.start).real - other.end) < SAME and contour.symmetric
    return alike and (mirrored or _gap(face, other) < SAME)


def _distinct(contour: Contour) -> Counter[Seat]:
    """The faces that need a diameter each, and how many fits or threads each stands for."""
    faces = [*_cylinders(contour), *_rims(contour)]
    stands_for: dict[Seat, Seat] = {}
    counts: Counter[Seat] = Counter()
    for face in sorted(faces, key=lambda f: (not f.datum, not f.fit, f.start - f.end)):
        like = (first for other, first in stands_for.items() if _repeats(face, other, contour))
        first = stands_for[face] = next(like, face)
        counts[first] += bool(face.fit or face.thread)
    return counts


def state_diameters(view: View, contour: Contour) -> None:
    """Beside the nearer end where a face can be seen from there, else through the part."""
    size = contour.shape.diameter
    load = {LEFT: 2 * bool(contour.shape.rope_groove), RIGHT: 0}
    for face, count in _distinct(contour).items():
        rim = complex((face.start + face.end) / 2, face.diameter / 2)
        wording = lettering.times(count) + seats.wording(face)
        virtual = face.start == face.end and face.diameter != size and not contour.has_corner(rim)
        note = Linear(rim.conjugate(), rim, UPRIGHT, wording, datum=face.datum, theoretical=virtual)
        ends = {LEFT: complex(face.start, rim.imag), RIGHT: complex(face.end, rim.imag)}
        gaps = {LEFT: face.start - contour.left, RIGHT: contour.right - face.end}
        free = [side for side in ends if gaps[side] < size and not contour.blocks(ends[side], side)]
        groove = face.fit in CIRCLIP_FITS.values()  # too narrow to hold a text
        if free or contour.disc or (groove and min(gaps.values()) < size):
            side = min(free or ends, key=lambda side: gaps[side] / size + load[side] / 8)
            load[side] += 1
            end = contour.mirrored(ends[-side]) if contour.symmetric else ends[side]
            end = max(end, ends[side], key=lambda point: (point / side).real)
            view.add(replace(note, start=end.conjugate(), end=end, side=side))
        else:
            view.add(replace(note, across=max(SAME, face.end - face.start) / 2))


def state_lengths(draft: Draft, view: View, contour: Contour) -> None:
    """From the nearer end, or in pairs if the part is symmetric. Bores go above, the rest below."""
    shape, even = contour.shape, contour.symmetric
    for groove in shape.circlip_grooves:  # the other flank follows from the groove's width
        draft.located.add(draft.station(view, LEVEL, _unloaded_flank(groove, contour)))
    if even and len(contour.edges) > 8:
        middle = (contour.left + contour.right) / 2
        view.axes.append((complex(middle, view.box.bottom), complex(middle, view.box.top)))
    corners = [(e, end) for e in contour.plain if not e.runs(LEVEL) for end in (e.start, e.end)]
    for edge, corner in sorted(corners, key=lambda c: (not c[0].runs(UPRIGHT), -c[1].imag)):
        if draft.station(view, LEVEL, corner) in draft.located:
            continue
        twin = contour.mirrored(corner)
        paired = even and abs(twin - corner) > SAME
        draft.located |= {draft.station(view, LEVEL, p) for p in (corner, twin)[: 1 + paired]}
        if not paired:
            twin = complex(contour.left if corner.real <= twin.real else contour.right, corner.imag)
            twin = _shoulder(edge, contour) or twin
        buried = max(edge.start.imag, edge.end.imag) < shape.radius_at(corner.real) - SAME
        virtual = not edge.runs(UPRIGHT) and not contour.has_corner(corner)
        wording = lettering.within(SHOULDER) if _locates(edge, shape) else "<>"
        note = Linear(twin, corner, LEVEL, wording, theoretical=virtual)
        if buried and contour.disc and shape.bore and edge.runs(UPRIGHT):
            view.add(_within(note, edge, contour, paired))
        else:
            side = ABOVE if buried and contour.hollow else BELOW
            start, end = (point.real + side * point.imag for point in (twin, corner))
            start = start if paired else view.foot(start.real, LEVEL, side) or start
            view.add(replace(note, start=start, end=end, side=side))


def _shoulder(flank: Edge, contour: Contour) -> complex | None:
    """If `flank` is that of a circlip's groove: the shoulder against which the circlip holds."""
    x, radii = flank.start.real, (flank.start.imag, flank.end.imag)
    for groove in contour.shape.circlip_grooves:
        if groove.start - SAME < x < groove.start + groove.width + SAME:
            inward, rise = _unloaded_flank(groove, contour) - x, -1 if groove.internal else 1
            seat = min(radii) if groove.internal else max(radii)
            feet = [
                foot
                for edge in contour.sharp
                for foot, top in ((edge.start, edge.end), (edge.end, edge.start))
                if edge.runs(UPRIGHT) and abs(foot.imag - seat) < SAME
                if (top - foot).imag * rise > 0 and (foot.real - x) * inward > 0
            ]
            return min(feet, key=lambda foot: abs(foot.real - x), default=None)
    return None


def _locates(edge: Edge, shape: Turned) -> bool:
    """Whether a face is the shoulder of a fitted seat, or the flank of a circlip's groove."""
    ends = [x for seat in shape.seats if seat.fit for x in (seat.start, seat.end)]
    ends += [g.start + g.width * side for g in shape.circlip_grooves for side in (0, 1)]
    return edge.runs(UPRIGHT) and any(abs(edge.start.real - x) < SAME for x in ends)


def _within(note: Linear, edge: Edge, contour: Contour, paired: bool) -> Linear:
    """In a disc, whose rim is far away: through its web, or inside its bore."""
    low, high = sorted((edge.start.imag, edge.end.imag))
    if _in_bore(edge, contour):
        low, high = -contour.shape.bore / 2, contour.shape.bore / 2
    elif not paired:
        return replace(note, side=ABOVE)
    y = (low + high) / 2
    ends = complex(note.start.real, y), complex(note.end.real, y)
    return replace(note, start=ends[0], end=ends[1], across=(high - low) / 2)


def _in_bore(edge: Edge, contour: Contour) -> bool:
    """Whether no material lies between a face and the axis."""
    x, low = edge.start.real, min(edge.start.imag, edge.end.imag)
    return not any(
        min(e.start.real, e.end.real) < x - SAME
        and x + SAME < max(e.start.real, e.end.real)
        and e.point(0.5).imag < low
        for e in contour.edges
    )


def _unloaded_flank(groove: CirclipGroove, contour: Contour) -> float:
    """A circlip holds what lies towards the middle of the part, so it bears on the outer flank."""
    return groove.start + groove.width * (2 * groove.start < contour.left + contour.right)
