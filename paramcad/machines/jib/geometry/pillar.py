"""The pillar: a welded square box behind the slewing axis, on a base plate and a footing.

Each bracket is screwed to a thick pad that takes the place of the front wall there. A pad lands on
both webs, and on a diaphragm in line with the bracket's shelf; the upper diaphragm is the cap.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt
from paramcad.machines.jib.geometry.upright import TORCH_ROOM, Box
from paramcad.machines.jib.geometry.wall import LEDGE, Bracket, edge_of
from paramcad.mechanics.series import round_up
from paramcad.model.outline import Outline, polygon
from paramcad.model.place import Place, Vec, X, Y, facing
from paramcad.model.welds import Bead
from paramcad.worksheet.record import longest

PILLAR_MASS, CARRIED_MASS = "pillar.mass", "pillar.carried_mass"
GROUT = 30.0  # mm, under the base plate
BESIDE_WASHER = 12.0  # mm, to a wall or a rib, for its weld and a spanner
RIB_HEIGHT = 2.5  # in its widths
RIB_NOSE = 15.0  # mm, to which a rib's sharp corners are cut back
HEAD_SIDE = 3.0  # of an anchor's plate in the concrete, in its diameters


@dataclass(frozen=True, kw_only=True)
class Head:
    """Where the brackets are fixed. Levels run from the lower bearing."""

    box: Box
    brackets: tuple[Bracket, Bracket]  # the upper one and the lower one
    pad: float  # its thickness
    diaphragm: float

    @property
    def back(self) -> float:
        """x of the pads' backs, and of the front wall's inside."""
        return self.brackets[0].wall.face - self.pad

    @property
    def centre(self) -> float:
        return self.back - self.box.inside[0] / 2

    @cached_property
    def levels(self) -> tuple[float, float, float]:
        """Of the lower faces: the diaphragm under the lowest screws, the next one, and the cap."""
        upper, lower = self.brackets
        foot = -lower.rows[-1] - lower.wall.bolting.gauge - self.diaphragm
        shelves = -(lower.near + lower.far) / 2, upper.spacing + (upper.near + upper.far) / 2
        return (
            round(foot),
            round(shelves[0] - self.diaphragm / 2),
            round(shelves[1] - self.diaphragm / 2),
        )

    @cached_property
    def pads(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """Bottom and top of the upper one, and of the lower one."""
        upper, lower = self.brackets
        below = round_up(self.levels[2] - upper.spacing - upper.extent[0] + TORCH_ROOM)
        return (
            (self.levels[2] - below, round_up(upper.spacing + upper.extent[1])),
            (
                min(self.levels[0] - 2 * TORCH_ROOM, -round_up(lower.extent[1])),
                round_up(TORCH_ROOM - lower.extent[0]),
            ),
        )


@dataclass(frozen=True)
class Anchors:
    """On a square round the pillar: one at each corner, between two ribs, and others between."""

    bolt: Bolt
    count: int
    box: Box

    @property
    def gauge(self) -> float:
        """From the pillar's outline."""
        return round_up(self.bolt.washer / 2 + BESIDE_WASHER, 5)

    @property
    def side(self) -> float:
        return self.box.width + 2 * self.gauge

    @property
    def pitch(self) -> float:
        return 4 * self.side / self.count

    @property
    def room(self) -> dict[str, float]:
        """The anchor next to a corner clears the rib, and the plates in the concrete each other."""
        rib = {
            "a corner's anchor to the rib's far face": self.gauge + self.box.ledge + self.box.web,
            "half a washer": self.bolt.washer / 2,
            "beside it": BESIDE_WASHER,
        }
        return longest(rib, {"an anchor's plate": self.head, "air": 5})

    @property
    def head(self) -> float:
        return HEAD_SIDE * self.bolt.diameter

    @cached_property
    def spots(self) -> tuple[Vec, ...]:
        """About the pillar's centre."""
        half = self.side / 2
        steps = [round(n * self.pitch - half, 1) for n in range(self.count // 4)]
        return tuple(
            Vec(x, y) for s in steps for x, y in ((half, s), (-s, half), (-half, -s), (s, -half))
        )

    @cached_property
    def polar(self) -> float:
        """The sum of the squares of their distances from the centre."""
        return sum(spot.dot(spot) for spot in self.spots)

    @property
    def corner(self) -> float:
        return self.side / math.sqrt(2)

    @property
    def plate(self) -> float:
        """The side of the base plate."""
        return self.side + 2 * edge_of(self.bolt)

    @property
    def rib(self) -> tuple[float, float]:
        """Its width and height."""
        width = (self.plate - self.box.width) / 2 - LEDGE
        return width, round_up(RIB_HEIGHT * width, 10)

    @property
    def rib_outline(self) -> Outline:
        width, height = self.rib
        return polygon((0, 0), (width, 0), (width, RIB_NOSE), (RIB_NOSE, height), (0, height))

    def rib_places(self, rear: bool) -> tuple[list[Place], list[Place]]:
        """At the front or the rear wall: two in line with the webs, and two in line with itself.

        A rib's X points away from the pillar, and its Y up.
        """
        box, way = self.box, -1 if rear else 1
        half, web = box.width / 2, box.inside[1] / 2 + box.web / 2

        def standing(heel: Vec, out: Vec) -> Place:
            normal = out.cross(Vec(0, 0, 1))
            return facing(normal, heel - normal * (box.web / 2), out)

        wall = way * (half - box.flange / 2)
        return (
            [standing(Vec(way * half, side * web), X * way) for side in (1, -1)],
            [standing(Vec(wall, side * half), Y * side) for side in (1, -1)],
        )


@dataclass(frozen=True, kw_only=True)
class Base:
    anchors: Anchors
    thickness: float
    weld: Bead  # of the walls and the ribs
    stiffness: float  # moment over its tilt


@dataclass(frozen=True, kw_only=True)
class Footing:
    side: float
    depth: float
    embedment: float  # of the anchors' plates
    head: float  # their thickness
    concrete: float  # its strength


@dataclass(frozen=True, kw_only=True)
class Pillar:
    head: Head
    floor: float  # its level
    base: Base
    footing: Footing
    seam_weld: Bead
    pad_weld: Bead  # to the webs and the front wall; that of the diaphragms to the walls too
    diaphragm_weld: Bead  # to the pads
    carried: float  # the mass of the brackets, with what is fixed to them
    wind: float  # on the pillar, as a side force at its top

    @property
    def foot(self) -> float:
        """The level of the base plate's top."""
        return self.floor + GROUT + self.base.thickness
