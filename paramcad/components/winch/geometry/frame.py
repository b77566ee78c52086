"""The base frame: two long beams, with bearers and cross beams framed flush between them.

All are tubes of one height, so that a flange meets a flange. Whatever stands on one, or hangs from
it, does so by a pad that is welded along both of its webs.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.winch.geometry.hangers import CrossBeams, Hanger
from paramcad.components.winch.geometry.line import IN_LINE, SHIM, Footing, Line
from paramcad.components.winch.geometry.pedestals import (
    LEAST_WEB,
    RIBBED_WEB,
    Pedestal,
    pad_seam,
    pad_width,
)
from paramcad.mechanics.series import round_up
from paramcad.model.crossing import Crossing
from paramcad.model.outline import rectangle
from paramcad.model.place import ORIGIN, Place, Vec, Y, Z, along, at, facing
from paramcad.model.welds import Bead, Seam, groove_width

CLEAR = 15.0  # mm, between parts that move and parts that do not
LEDGE = 20.0  # mm, between a pad and a joint or a beam's end
PADS_APART = 4.0  # mm, between one on a bearer and one that overhangs the long beam
FOOT_CLEAR = 6.0  # mm, between the long beam and the washer of a foot's bolt
LONG = ("long beam at -Y", "long beam at +Y")
CROSS, CAP = "cross", "cap beam"
DRIVE = ("gearbox", "motor")  # the roles of its bearers


def member_name(role: str, x: float) -> str:
    return f"{role} at {x:.0f}"


@dataclass(frozen=True)
class Bearer:
    """Any tube between the long beams."""

    role: str  # in its keys: bearing, gearbox, motor or cross
    x: float
    section: HollowSection

    @property
    def name(self) -> str:
        return member_name(self.role, self.x)

    @property
    def end_seam(self) -> Seam:
        """About its end's middle, at the root of its weld: it is welded from outside."""
        tube, wall = self.section, self.section.wall
        bore = rectangle(tube.width - 2 * wall, tube.height - 2 * wall, tube.corner - wall)
        return Seam.around(bore, facing(Y, ORIGIN))


@dataclass(frozen=True, kw_only=True)
class Caps:
    """Two beams under the long beams, each across the top of a column."""

    section: HollowSection
    feet: tuple[float, float]  # x
    y: float  # of the columns
    seat: float  # the thickness of the plates that the long beams lie on


@dataclass(frozen=True, kw_only=True)
class Frame:
    section: HollowSection  # of the long beams
    roles: tuple[tuple[str, HollowSection], ...]  # the sections of the machines' bearers
    line: Line
    swept: float  # the radius of the drum with its flanges
    hub: float  # x of the drive hub's face towards the gearbox
    rope_side: float  # y of the outside of the first fall
    last_fall: float | None  # its y, if it ends on the frame
    cross: CrossBeams | None
    hanger: Hanger | None  # under the long beam at -Y
    hanger_x: float
    stool: float  # the thickness of the pedestals' webs and bases
    caps: Caps | None  # without them, it stands on four plates
    material: Material

    @property
    def sections(self) -> dict[str, HollowSection]:
        found = {f"frame.{role}_bearer": section for role, section in self.roles}
        found |= {"frame.cross_beam": self.cross.section} if self.cross else {}
        found |= {"tower.cap_beam": self.caps.section} if self.caps else {}
        return found | {"frame.long_beam": self.section}

    @cached_property
    def rise(self) -> float:
        """Of the drum's axis above the beams."""
        stacks = [each.height + SHIM + each.pad for each in self.line.footings]
        stacks += [
            each.height + SHIM + max(each.pad, self.stool) + self.stool + web
            for each in self._on_webs
            for web in [RIBBED_WEB if each.role == "caliper" else LEAST_WEB]
        ]
        return round_up(max(*stacks, self.swept + CLEAR + self.stool), 5)

    @property
    def _on_webs(self) -> list[Footing]:
        """A safety brake, and a gearbox whose solid pad would reach to the drum."""
        box, half = self.line.gearbox, pad_width(dict(self.roles)["gearbox"]) / 2
        near = box.height < self.swept + CLEAR and box.rows[0] + half + CLEAR > self.hub
        return [box] * near + ([self.line.caliper] if self.line.caliper else [])

    @property
    def axis(self) -> float:
        """z of the beams' axes."""
        return -self.rise - self.section.height / 2

    @property
    def underside(self) -> float:
        """Its depth below the drum's axis."""
        return self.rise + self.section.height

    @cached_property
    def on_bearers(self) -> list[Footing]:
        """The others stand on the long beam at +Y."""
        roles = ("bearing", "gearbox", "motor")[: 3 if self.line.arrangement == IN_LINE else 2]
        return [each for each in self.line.footings if each.role in roles]

    @cached_property
    def sides(self) -> tuple[float, float]:
        """y of the long beams. The pads lie between them, and the rope passes inside."""
        half, line = self.section.width / 2, self.line
        low = min(each.columns[0] - each.edge for each in self.on_bearers) - LEDGE
        under = [each.middle.y for each in line.footings if each not in self.on_bearers]
        overhang = pad_width(self.section) / 2 - half + PADS_APART if under else 0
        high = max(each.columns[-1] + each.edge for each in self.on_bearers) + max(LEDGE, overhang)
        if (cross := self.cross) and cross.hanger:
            reach = cross.hanger.pad_size[1] / 2 + LEDGE
            low, high = min(low, cross.y - reach), max(high, cross.y + reach)
        far = min(-round_up(half - low), 0 if self.last_fall is None else self.last_fall)
        return far, round_up(max(max(high, self.rope_side + CLEAR) + half, *under, 0))

    @property
    def between(self) -> tuple[float, float]:
        """y of the long beams' inner faces."""
        return self.sides[0] + self.section.width / 2, self.sides[1] - self.section.width / 2

    @cached_property
    def bearers(self) -> list[Bearer]:
        sections = dict(self.roles)
        found = [
            Bearer(each.role, x, sections[each.role])
            for each in self.on_bearers
            for x in (each.rows if each.role == "gearbox" else (each.middle.x,))
        ]
        cross = self.cross
        return found + ([Bearer(CROSS, x, cross.section) for x in cross.places] if cross else [])

    @cached_property
    def pedestals(self) -> list[Pedestal]:
        found, sections = [], dict(self.roles)
        for footing in self.line.footings:
            feet, middle = range(len(footing.feet)), footing.middle
            if footing not in self.on_bearers:
                x, base = (
                    self._caliper_base(footing) if footing.role == "caliper" else (middle.x, 0)
                )
                stands = [(LONG[1], self.section, at(x, self.sides[1], -self.rise), feet, base)]
            else:
                beam, count = sections[footing.role], len(footing.columns)
                y, z = (footing.columns[0] + footing.columns[-1]) / 2, self.axis + beam.height / 2
                rows = [(x, feet[n * count :][:count]) for n, x in enumerate(footing.rows)]
                stands = [
                    (member_name(footing.role, x), beam, along(Y, Vec(x, y, z)), some, 0)
                    for x, some in (rows if footing.role == "gearbox" else [(middle.x, feet)])
                ]
            found += [
                Pedestal(
                    footing=footing,
                    feet=tuple(some),
                    member=member,
                    beam=beam,
                    place=place,
                    stool=self.stool,
                    base=base,
                )
                for member, beam, place, some, base in stands
            ]
        return found

    def _caliper_base(self, footing: Footing) -> tuple[float, float]:
        """Its middle and its length. It ends short of the plummer block's bearer."""
        bearer, length = self.bearers[0], 2 * abs(footing.rows[0] - footing.rows[-1])
        return bearer.x - bearer.section.width / 2 - LEDGE - length / 2, length

    @cached_property
    def feet(self) -> tuple[float, float]:
        """x of the supports: beside the outer bearers, inside the gearbox's if there is room."""
        if self.caps:
            return self.caps.feet
        far, near, rear = self.bearers[:3]
        beside = LEDGE + self.foot_length / 2
        inside = near.x + near.section.width / 2 + beside
        if any(x - half < inside + beside for x, half in self.hanging):
            inside = rear.x - rear.section.width / 2 - beside
        return inside, far.x + far.section.width / 2 + beside

    @property
    def hanging(self) -> list[tuple[float, float]]:
        """The middle and half the length of what takes room under the long beams."""
        cross = self.cross
        found = [(x, cross.section.width / 2) for x in cross.places] if cross else []
        return found + ([(self.hanger_x, self.hanger.pad_size[1] / 2)] if self.hanger else [])

    @cached_property
    def extents(self) -> list[tuple[float, float]]:
        """Of each long beam. Its lifting eyes stand clear of the machines."""
        spots = [b.x + side * b.section.width / 2 for b in self.bearers for side in (-1, 1)]
        spots += [x + side * self.foot_length / 2 for x in self.feet for side in (-1, 1)]
        spots += self.line.gearbox.extent
        if self.hanger:
            spots.append(self.hanger_x - self.hanger.pad_size[1] / 2)
        more = [x for f in self.line.footings if f not in self.on_bearers for x in f.extent]
        beyond = LEDGE + self.section.width / 4  # a joint needs some tube behind it
        ends = ((min(each) - beyond, max(each) + beyond) for each in (spots, spots + more))
        return [(start, start + round_up(end - start, 5)) for start, end in ends]

    def depth_of(self, hanger: Hanger) -> float:
        """Of its axle, below the drum's axis."""
        return hanger.beam.height / 2 - self.axis + hanger.drop

    @property
    def anchor_place(self) -> Place:
        """Of the axle under the long beam."""
        depth = self.depth_of(self.hanger) if self.hanger else self.underside
        y = self.sides[0] if self.last_fall is None else self.last_fall
        return along(Y, Vec(self.hanger_x, y, -depth))

    @property
    def anchor_offset(self) -> float:
        """Of that axle's middle, from the long beam's. A sheave that is too small leaves one."""
        return self.anchor_place.origin.y - self.sides[0]

    @property
    def fixed_places(self) -> list[Place]:
        """Of the fixed sheaves' axles."""
        if not (cross := self.cross):
            return []
        depth = self.depth_of(cross.hanger) if cross.hanger else self.underside
        return [at(x, cross.y, -depth) for x in cross.places]

    @property
    def crossing(self) -> Crossing | None:
        """Of a long beam on a cap beam."""
        if not (caps := self.caps):
            return None
        return Crossing(upper=self.section, lower=caps.section, plate=caps.seat)

    @property
    def cap_axis(self) -> float:
        """z of the cap beams' axes."""
        assert self.caps
        return -self.underside - self.caps.seat - self.caps.section.height / 2

    @property
    def foot_length(self) -> float:
        if self.crossing:
            return self.crossing.size[0]
        return round_up(max(4 * self.foot_bolt.diameter, self.section.width), 5)

    @property
    def foot_bolt(self) -> Bolt:
        return self.line.gearbox.bolt

    @property
    def foot_plate(self) -> float:
        return self.stool

    @property
    def foot_reach(self) -> float:
        """From a long beam's middle to the bolts of its feet."""
        return self.section.width / 2 + round_up(1.2 * self.foot_bolt.diameter + FOOT_CLEAR)

    @property
    def foot_width(self) -> float:
        return 2 * (self.foot_reach + round_up(1.5 * self.foot_bolt.diameter))

    @property
    def seats(self) -> list[Vec]:
        """Where the long beams rest on their feet or on the caps."""
        return [Vec(x, y, -self.underside) for x in self.feet for y in self.sides]

    def nearest_to_a_seat(self, shift: float = 0.0) -> tuple[float, float]:
        """Half that bearer's width, and how far the two middles lie apart, with the drive moved
        along X by `shift`."""
        pairs = (
            (each.section.width / 2, abs(each.x + shift * (each.role in DRIVE) - x))
            for each in self.bearers
            for x in self.feet
        )
        return min(pairs, key=lambda pair: pair[1] - pair[0])

    def clears_seats(self, shift: float = 0.0) -> bool:
        half, apart = self.nearest_to_a_seat(shift)
        return half + self.foot_length / 2 <= apart

    @property
    def past_seats(self) -> float:
        """How far towards -X the drive must move, for all its bearers to lie beyond the seats."""
        inner = max(b.x + b.section.width / 2 for b in self.bearers if b.role in DRIVE)
        return inner - (self.feet[0] - self.foot_length / 2)

    @property
    def seat_seam(self) -> Seam:
        return pad_seam(self.section, self.foot_length)

    @property
    def foot_holes(self) -> list[Vec]:
        """On the feet's undersides."""
        down, reach = Z * -self.foot_plate, Y * self.foot_reach
        return [seat + down + reach * side for seat in self.seats for side in (-1, 1)]

    @property
    def cap_extent(self) -> tuple[float, float]:
        """Beyond a seat lie its fillet, with a throat up to the wall, and the end's groove."""
        assert self.crossing
        wall = self.crossing.lower.wall
        ledge = max(LEDGE, round_up(math.sqrt(2) * wall + groove_width(wall)))
        half = self.crossing.size[1] / 2 + ledge
        start = self.sides[0] - half
        return start, start + round_up(self.sides[1] + half - start, 5)


@dataclass(frozen=True)
class EndPlate:
    """It closes a long beam, and stands up above it as a lifting eye."""

    hole: float
    thickness: float
    weld: Bead


@dataclass(frozen=True, kw_only=True)
class HangerWelds:
    pad: Bead
    plates: Bead


@dataclass(frozen=True, kw_only=True)
class CapWelds:
    long_beam: Bead  # on its seat
    cap_beam: Bead  # under that
    plate: Bead  # between a cap beam and its column


@dataclass(frozen=True, kw_only=True)
class FrameWelds:
    pads: dict[str, Bead]  # by a machine's role
    bearers: dict[str, Bead]  # by theirs
    webs: Bead | None  # of the pedestals
    seats: Bead | CapWelds  # of the long beams on their feet, or on their caps
    hanger: HangerWelds | None
    fixed_sheaves: HangerWelds | None
    ends: EndPlate
