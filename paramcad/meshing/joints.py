"""A weldment's joints, cut across: the two pieces, their preparation and the bead.

A point of a cross-section is a complex number, with the weld's root line at 0.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
import shapely
from manifold3d import Manifold

from paramcad.meshing import meshes
from paramcad.meshing.slices import slice_of
from paramcad.model.place import Place, Vec, facing
from paramcad.model.shapes import Plate, Profile, Shape
from paramcad.model.tree import Group, Part, leaves
from paramcad.model.welds import BEVEL, DEEP, DEEP_BEVEL, GAP, ROOT_FACE, THIN, VEE, Weld

FACETS = 48  # as a round seam has, so that its points lie on the meshes
NARROW, WIDEST = math.radians(50), math.radians(120)  # between the faces beside a fillet
FLARE_FACE, FLARE_DEPTH = 1.6, 1.5  # throats: how wide and how deep a flare is filled
LEAST_FLARE = 10.0  # mm of width; a torch does not get into less
ON = 0.6  # mm; a root this near to a face lies on it
LONG_BEVEL = 4  # depths; one that would run further along its piece is cut steeper
STRETCHES = 4  # of one run, that are cut across
ASIDE = 0.27  # how far along a stretch it is cut: in the middle often stands a web or a hole
_WAYS = np.exp(1j * (np.arange(360) + 0.5) * math.tau / 360)
_ALL = slice(None)
_BEVEL_RUNS = np.array([2.5, 4, 6, 10, 20, 50])  # in depths of a groove

Some = slice | np.ndarray
Form = Literal["fillet", "flare", "groove", "bridged"]


class Body(NamedTuple):
    part: Part
    place: Place
    child: int  # of the weldment: an inner weldment is fitted as one


class Groove(NamedTuple):
    """The bevelled piece's face runs from `mouth` along `inward`, and the piece lies `beside`."""

    mouth: complex
    inward: complex
    beside: complex
    depth: float
    angle: float
    through: bool
    gap: float

    @property
    def land(self) -> float:
        """Its root face."""
        return min(ROOT_FACE, self.depth / 4) * self.through

    @property
    def root(self) -> complex:
        """Where the bevel begins."""
        return self.mouth + self.inward * (self.depth - self.land) + self.beside * self.gap

    @property
    def flank(self) -> complex:
        """From the root, along the bevel."""
        return self.beside * math.sin(self.angle) - self.inward * math.cos(self.angle)

    @property
    def toe(self) -> complex:
        """Where the bevel comes out of a square edge."""
        return self.root + self.flank * (self.depth - self.land) / math.cos(self.angle)

    def opposite(self, wall: float) -> Groove:
        return self._replace(mouth=self.mouth + self.inward * wall, inward=-self.inward)


@dataclass(frozen=True, eq=False)
class Section:
    form: Form
    pieces: tuple[shapely.Geometry, shapely.Geometry]  # as they are prepared
    beads: tuple[shapely.Geometry, ...]
    toes: tuple[complex, complex]  # of the first bead
    outward: complex  # from its face
    groove: Groove | None = None
    wall: float = 0.0  # of the bevelled piece
    bevelled: int = 0  # which of the weld's parts that is: the one that ends at the root

    @property
    def face(self) -> complex:
        return sum(self.toes) / 2

    @property
    def spot(self) -> complex:
        """Just before its face, and before the edge that a bevel takes off a round corner."""
        proud = 0.0
        if self.groove and self.form == "bridged":
            chord = self.toes[1] - self.toes[0]
            proud = ((self.groove.mouth - self.face) / chord).imag / (self.outward / chord).imag
        elif groove := self.groove:  # a hole beside the seam may cut the bevel short
            sunk, rising = (
                way / groove.inward for way in (self.face - groove.mouth, -self.outward)
            )
            proud = sunk.real / rising.real
        return self.face + self.outward * (0.5 + max(proud, 0))


class Station(NamedTuple):
    """A spot on a seam. The plane's Z runs along it, on a straight stretch of `length`."""

    plane: Place
    length: float
    section: Section

    def point(self, at: complex) -> Vec:
        return self.plane.point(Vec(at.real, at.imag))


class Run(NamedTuple):
    """One root line of a weld, in the weldment's coordinates."""

    id: str
    weld: Weld
    bodies: tuple[int, int]
    stations: tuple[Station, ...]
    length: float


class Joints:
    def __init__(self, group: Group) -> None:
        self.group = group
        self.bodies = [
            Body(part, place, index)
            for index, (child, where) in enumerate(group.children)
            for part, place in leaves(child, where)
        ]
        self.boxes = np.array([mesh.bounding_box() for mesh in self.meshes()]).reshape(-1, 2, 3)
        self._origins = np.array([body.place.origin for body in self.bodies], float)
        self._axes = np.array([[b.place.x, b.place.y, b.place.z] for b in self.bodies], float)
        self._runs: dict[str, list[Run]] = {}

    def meshes(self) -> list[Manifold]:
        """They are not kept here: the mesh library complains of any that outlive the program."""
        return [meshes.mesh_of(body.part.shape, FACETS) for body in self.bodies]

    def local(self, points: Sequence[Vec] | np.ndarray, some: Some = _ALL) -> np.ndarray:
        """[point, body, 3]: in each body's own coordinates."""
        # In memory the points come last, since NumPy is slow along an axis of three
        offsets = np.array(points, order="F").T - self._origins[some, :, None]
        return (self._axes[some] @ offsets).transpose(2, 0, 1)

    @cached_property
    def runs(self) -> list[Run]:
        return [run for id in self.group.joints for run in self.runs_of(id)]

    def runs_of(self, id: str) -> list[Run]:
        if id not in self._runs:
            weld = self.group.joints[id]
            self._runs[id] = [
                run for path in weld.seam.paths for run in self._along(id, weld, path.points)
            ]
        return self._runs[id]

    def _along(self, id: str, weld: Weld, points: Sequence[Vec]) -> Iterator[Run]:
        """Like joints are cut once."""
        planes, known = list(_planes(points)), dict[object, list[Section]]()
        length = sum(math.dist(*step) for step in pairwise(points))
        for place in weld.places:
            pair = self._joined(weld, [place.point(plane.origin) for plane, _ in planes])
            key = tuple(_relation(place, self.bodies[index].place) for index in pair)
            known[key] = known.get(key) or [self._cut(weld, pair, place @ p) for p, _ in planes]
            cuts = zip(planes, known[key], strict=True)
            yield Run(id, weld, pair, tuple(Station(place @ p, h, s) for (p, h), s in cuts), length)

    def _joined(self, weld: Weld, points: list[Vec]) -> tuple[int, int]:
        local = self.local(points)
        away = np.maximum(self.boxes[:, 0] - local, local - self.boxes[:, 1]).max(axis=(0, 2))
        order = np.argsort(away, kind="stable").tolist()
        first = next(n for n in order if self.bodies[n].part.number == weld.parts[0])
        others = (n for n in order if self.bodies[n].part.number == weld.parts[1] and n != first)
        return first, next(others, first)

    def _cut(self, weld: Weld, pair: tuple[int, int], plane: Place) -> Section:
        bodies = [self.bodies[index] for index in pair]
        first, second = (slice_of(_untapped(b.part.shape), FACETS, b.place, plane) for b in bodies)
        if first.is_empty or second.is_empty:
            raise ValueError(f"a weld of {weld.parts} does not lie on both of those parts")
        face = _end_face(first, second) if weld.kind != "fillet" else None
        shape, across = bodies[0].part.shape, abs(bodies[0].place.x.dot(plane.z)) < 0.9
        tube = isinstance(shape, Profile) and shape.hollow and across
        if tube and weld.kind != "fillet" and not face:  # the root lies in a flare before its end
            face = _end_face(first, second, _nearest(first, 0))
        if face and tube and face.wall < 4 * weld.throat:  # its end is welded from outside
            place = bodies[0].place
            middle = place.point(Vec(*self.boxes[pair[0]].mean(axis=0))) - plane.origin
            middle -= place.x * middle.dot(place.x)
            if (complex(middle.dot(plane.x), middle.dot(plane.y)) / face.way).real < 0:
                face = face._replace(way=-face.way, low=-face.high, high=-face.low)
            return _grooved(weld, first, second, face, _sharpness(first, face))
        toes = _toes(first, second, max(2.0, 0.4 * weld.throat))
        if not toes or _opening(toes) < NARROW:
            return _flared(weld, first, second)
        if face and not face.ends and (other := _end_face(second, first)) and other.ends:
            return replace(_grooved(weld, second, first, other), bevelled=1)
        if face:
            return _grooved(weld, first, second, face if face.ends else face._replace(low=0))
        leg = weld.throat / math.cos(min(_opening(toes), WIDEST) / 2)
        return _filled("fillet", first, second, toes, leg)


@lru_cache(maxsize=64)
def joints_of(group: Group) -> Joints:
    return Joints(group)


def _untapped(shape: Shape) -> Shape:
    """A tapped hole over a seam would pass for its piece's end, and turn the groove about."""
    if isinstance(shape, Plate | Profile) and any(hole.thread for hole in shape.holes):
        return replace(shape, holes=tuple(hole for hole in shape.holes if not hole.thread))
    return shape


def _planes(points: Sequence[Vec]) -> Iterator[tuple[Place, float]]:
    """Across its longest stretches, or across the quarters of an arc."""
    steps = sorted(pairwise(points), key=lambda step: -round(math.dist(*step), 3))
    longest = math.dist(*steps[0])
    if len(steps) >= 12 and math.dist(*steps[len(steps) // 2]) > 0.9 * longest:
        closed = math.dist(points[0], points[-1]) < 1e-6
        for quarter in range(not closed, STRETCHES):
            index = len(steps) * quarter // STRETCHES
            yield facing(points[index + 1] - points[index - 1 if index else -2], points[index]), 0
        return
    for start, end in steps[:STRETCHES]:
        if (length := math.dist(start, end)) > longest / 20:
            yield facing(end - start, start + (end - start) * ASIDE), length


def _relation(place: Place, other: Place) -> tuple[float, ...]:
    ways = other.origin - place.origin, other.x, other.z
    return tuple(round(way.dot(axis), 4) for way in ways for axis in (place.x, place.y, place.z))


def _polygon(*corners: complex) -> shapely.Geometry:
    return shapely.convex_hull(shapely.linestrings([(p.real, p.imag) for p in corners]))


def _nearest(area: shapely.Geometry, point: complex) -> complex:
    line = shapely.shortest_line(area, shapely.Point(point.real, point.imag))
    return complex(*line.coords[0])


def _toes(
    first: shapely.Geometry, second: shapely.Geometry, radius: float, toward: complex = 0
) -> tuple[complex, complex] | None:
    """The ends of the widest open arc from one piece to the other, counter-clockwise.

    It must face `toward`: a wide circle passes through a tube's wall, and finds more room inside.
    """
    ring = radius * _WAYS
    one, other = (shapely.contains_xy(area, ring.real, ring.imag) for area in (first, second))
    solid = np.flatnonzero(one | other)
    ends = np.roll(solid, -1)
    widths = ((ends - solid) % len(ring)) * (one[solid] != one[ends])
    middles = _WAYS[(solid + widths // 2) % len(ring)]
    widths *= (middles * toward.conjugate()).real >= 0
    if not len(solid) or widths.max() < 3:
        return None
    half = cmath.rect(1, math.pi / len(ring))
    return complex(_WAYS[solid[widths.argmax()]] * half), complex(
        _WAYS[ends[widths.argmax()]] / half
    )


def _opening(toes: tuple[complex, complex]) -> float:
    return cmath.phase(toes[1] / toes[0]) % math.tau


def _filled(
    form: Form,
    first: shapely.Geometry,
    second: shapely.Geometry,
    ways: tuple[complex, complex],
    leg: float,
) -> Section:
    toes = ways[0] * leg, ways[1] * leg
    outward = ways[0] * cmath.rect(1, _opening(ways) / 2)
    bead = _polygon(0, *toes, outward * (leg / 4)) - first - second
    return Section(form, (first, second), (bead,), toes, outward)


def _flared(weld: Weld, first: shapely.Geometry, second: shapely.Geometry) -> Section:
    """It is filled until its face is as wide as a fillet's."""
    leg, found, width = weld.throat, None, max(LEAST_FLARE, FLARE_FACE * weld.throat)
    for _ in range(30):
        if toes := _toes(first, second, leg, sum(found[0]) if found else 0):
            found, opening = (toes, leg), _opening(toes)
            if opening > NARROW or 2 * leg * math.sin(opening / 2) > width:
                break
        leg *= 1.12
    if not found:  # it is shut in, and no torch will reach it
        return Section("flare", (first, second), (), (0, 0), 1)
    section = _filled("flare", first, second, *found)
    unfused = shapely.Point(0, 0).buffer(max(0, found[1] - FLARE_DEPTH * weld.throat))
    return replace(section, beads=(section.beads[0] - unfused,))


class _Face(NamedTuple):
    """A straight edge through `origin`, mostly the root, from `low` to `high` along `way`."""

    way: complex
    beside: complex  # into its piece
    low: float
    high: float
    origin: complex = 0

    @property
    def mouth(self) -> complex:
        return self.origin + self.way * self.low

    @property
    def wall(self) -> float:
        return self.high - self.low

    @property
    def ends(self) -> bool:
        """Whether it ends at the root."""
        return self.low > -ON


def _end_face(piece: shapely.Geometry, other: shapely.Geometry, at: complex = 0) -> _Face | None:
    """The piece's edge there that lies nearest to the other."""
    found = []
    for ring in shapely.get_rings(shapely.get_parts(shapely.simplify(piece, 1e-3))):
        corners = shapely.get_coordinates(ring) @ (1, 1j) - at
        for start, end in pairwise((corners if ring.is_ccw else corners[::-1]).tolist()):
            start, end = sorted((start, end), key=abs)
            way = (end - start) / abs(end - start)
            low, high = start / way, end / way
            if abs(low.imag) < ON and low.real < ON < high.real:
                inner = at + way * complex(min(2, high.real / 2), low.imag)
                probe = inner + 0.05j * way
                left = shapely.contains_xy(piece, probe.real, probe.imag)
                face = _Face(way, way * (1j if left else -1j), low.real, high.real, at)
                found.append((abs(_nearest(other, inner) - inner), face))
    return min(found, key=lambda pair: pair[0])[1] if found else None


def _sharpness(piece: shapely.Geometry, face: _Face) -> float:
    """The wall under a mitre's tip, over the length of its sawn face; 1 at any other edge."""
    step = face.wall / 20  # into the piece, where it begins so much later as its outside leans
    start = face.mouth + face.beside * step
    line = shapely.LineString([(p.real, p.imag) for p in (start, start + face.way * face.wall)])
    met = line & piece
    return 1.0 if met.is_empty else step / math.hypot(step, abs(_nearest(met, start) - start))


def _grooved(
    weld: Weld, first: shapely.Geometry, second: shapely.Geometry, face: _Face, sharp: float = 1.0
) -> Section:
    """Under a `sharp` tip, a throat takes more of the face than it measures."""
    sides, mouth, needed = 1 + weld.seam.both_sides, face.mouth, weld.throat / sharp
    through = sides * needed > face.wall * 0.9 - 1e-6
    depth = face.wall / sides if through else needed
    angle = VEE if weld.kind == "butt" else DEEP_BEVEL if through and depth > DEEP else BEVEL
    fitted = weld.seam.both_sides and weld.symbol.all_round  # in a bore, which centres it
    gap = GAP * (through and not fitted and face.wall > THIN + 1e-6)
    groove = Groove(mouth, face.way, face.beside, depth, angle, through, gap)
    if angle == BEVEL and _run_of(groove, first) > LONG_BEVEL:
        groove = groove._replace(angle=DEEP_BEVEL)
    whole, beads, toes = (first, second), [], []
    for each in (groove, groove.opposite(face.wall))[:sides]:
        cut, floor = _taken(each, whole[0]), each.mouth + each.inward * each.depth
        if weld.kind == "butt":
            mirrored = each._replace(beside=-each.beside, mouth=each.mouth + each.beside * each.gap)
            cut |= _taken(mirrored, whole[1])
        first, second = first - cut, second - cut
        corners = (shapely.get_coordinates(cut) @ (1, 1j)).tolist() or [each.mouth]
        across = [_nearest(whole[1], point) for point in (each.mouth, floor)]
        foot = each.mouth + each.beside * min(0, ((across[0] - each.mouth) / each.beside).real)
        if abs(foot - each.mouth) > GAP:  # the nearest points lie too close together to join a wall
            ahead = (
                p - each.beside * abs(p - q)
                for p, q in zip((each.mouth, floor), across, strict=True)
            )
            across = [_nearest(whole[1], point) for point in ahead]
            foot = across[0]
        beads.append(_polygon(*corners, *across, foot) - first - second)
        toes.append((foot, max(corners, key=lambda p: (p / groove.beside).real)))
    form: Form = "bridged" if abs(toes[0][0] - mouth) > GAP else "groove"
    outward = (groove.flank - groove.inward) / abs(groove.flank - groove.inward)
    return Section(form, (first, second), tuple(beads), toes[0], outward, groove, face.wall)


def _run_of(groove: Groove, piece: shapely.Geometry) -> float:
    """In depths, until the bevel is out of its piece: further in the sharp corner of a slant."""
    ends = groove.root + groove.flank * groove.depth * _BEVEL_RUNS
    return float(_BEVEL_RUNS[shapely.contains_xy(piece, ends.real, ends.imag).argmin()])


def _taken(groove: Groove, piece: shapely.Geometry) -> shapely.Geometry:
    """What the preparation takes off a piece: the bevel and the gap."""
    reach, under = _run_of(groove, piece) * groove.depth, -0.01 * groove.beside
    floor = groove.mouth + groove.inward * (groove.depth + 0.01)
    before = groove.mouth - groove.inward * groove.depth
    bevel = _polygon(groove.root, groove.root + groove.flank * reach, before + under, floor + under)
    gap = _polygon(before + under, floor + under, floor + groove.beside * groove.gap, groove.root)
    parts = shapely.get_parts((bevel | gap.buffer(0)) & piece)
    mouth = shapely.Point(groove.mouth.real, groove.mouth.imag)
    return min(parts, key=mouth.distance, default=shapely.Polygon())
