"""The tower. Heights are in the winch's coordinates.

A column is given about its own middle, as the one at +X stands: its guide rails face -X.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import LimitSwitch
from paramcad.catalog.sections import ISection
from paramcad.machines.lift.geometry.cage import LEDGE, SIDES, Cage, Guides
from paramcad.machines.lift.geometry.tie import BESIDE_WASHER, Tie
from paramcad.mechanics.series import round_up
from paramcad.model.place import Place, Vec, at
from paramcad.model.welds import Bead

RUN_BY = 100.0  # mm, from the lower landing to the buffers; no less to the end stops
SWITCH_TRAVEL = 50.0  # mm, from a landing to its final switch
CAP_PLATE = 4.0  # of the narrowest column
STOP_HEIGHT = 2.5  # of an end stop's reach
RAIL_LEDGE = 5.0  # mm, from a guide rail to the flange's tip
OVER_HOLE = 0.5  # bolt diameters of a cap plate: its holes are blind, for welds run over them
SOCKET = 0.77  # the radius of a socket, over the width across its flats
UNDER_BOLTS = 40.0  # mm, from a joint's bolts down to the next seat


@dataclass(frozen=True, kw_only=True)
class Shaft:
    """The room that the cage travels in."""

    cage: Cage
    y: float  # of the columns' middles
    landing: float  # the height of the cage's rails at the top
    lift: float
    run_by: float  # above the upper landing
    head: float  # the height of the cap beams' undersides
    longest: float  # piece of a column

    @property
    def pit(self) -> float:
        """The height that the buffers stand at."""
        lowest = self.landing - self.lift + self.cage.bottom - self.cage.striker
        return math.floor(lowest - RUN_BY - self.cage.buffer.height)

    @property
    def height(self) -> float:
        return self.head - self.pit

    @property
    def pieces(self) -> int:
        return math.ceil(self.height / self.longest)

    def ties(self, pitch: float) -> int:
        """On each piece of a column, to stand at most `pitch` apart."""
        return math.ceil(self.height / self.pieces / pitch)

    def tie_spacing(self, pitch: float) -> float:
        return self.height / self.pieces / self.ties(pitch)

    @property
    def highest(self) -> float:
        """Of the uprights' tops, at the end stops."""
        return self.landing + self.run_by + self.cage.top + self.cage.striker

    @property
    def highest_wheel(self) -> float:
        """Of the top guide wheels then."""
        return self.landing + self.run_by + self.cage.guide_levels[-1]


@dataclass(frozen=True, kw_only=True)
class EndStop:
    """A rib between the guide rails. It reaches from the flange to over the upright's wall."""

    cage: Cage
    plate: float

    @property
    def lever(self) -> float:
        return self.cage.guides.reach + self.cage.upright.wall / 2

    @property
    def contact(self) -> float:
        return self.cage.upright.wall + 2 * LEDGE

    @property
    def reach(self) -> float:
        return round_up(self.lever + self.contact / 2)

    @property
    def height(self) -> float:
        return round_up(STOP_HEIGHT * self.reach, 10)

    @property
    def neck(self) -> float:
        """Its height where the contact ends, towards the column."""
        return self.contact + (self.height - self.contact) * self.contact / self.reach


@dataclass(frozen=True, kw_only=True)
class Tower:
    shaft: Shaft
    column: ISection
    pitch: float  # of the ties, at most
    tie: Tie
    bolt: Bolt  # of caps, splices and feet
    plate: float  # the thickness of those
    cap: float  # that of the cap plate, which the top one is screwed to
    switch: LimitSwitch
    end_stop: EndStop

    @property
    def x(self) -> float:
        """Of the column's middle."""
        return column_spacing(self.shaft.cage, self.column) / 2

    @property
    def face(self) -> float:
        """x of the flange that the guide rails stand on."""
        return -self.column.height / 2

    @property
    def places(self) -> list[Place]:
        """Of the two columns, the one at +X first."""
        return [at(y=self.shaft.y) @ side @ at(self.x) for side in SIDES]

    @cached_property
    def joints(self) -> list[float]:
        """The heights of the foot's underside, the splices and the top."""
        shaft, pieces = self.shaft, self.shaft.pieces
        lower = [shaft.pit + round(shaft.height * n / pieces) for n in range(pieces)]
        return [*(z - self.plate for z in lower), shaft.head - self.cap]

    @cached_property
    def levels(self) -> list[int]:
        """Of the ties, upwards: one just under each joint, and the others evenly between."""
        inset, count = splice_inset(self.tie, self.bolt, self.plate), self.shaft.ties(self.pitch)
        step = self.shaft.tie_spacing(self.pitch)
        levels = (high - inset - n * step for high in self.joints[1:] for n in range(count))
        return sorted(map(round, levels))

    @property
    def overhang(self) -> float:
        """From the cap beams' undersides to the top ties."""
        return self.shaft.head - self.levels[-1]


@dataclass(frozen=True, kw_only=True)
class TowerWelds:
    rails: Bead
    ribs: Bead
    end_stop: Bead


def splice_inset(tie: Tie, bolt: Bolt, plate: float) -> float:
    """From a cap or a splice down to the next tie."""
    return plate + 2 * bolt.diameter + tie.size[1] / 2 + UNDER_BOLTS


def column_spacing(cage: Cage, column: ISection) -> float:
    return 2 * cage.track + column.height


def least_flange(guides: Guides) -> float:
    return guides.rail_gap + 2 * (guides.rail_width + RAIL_LEDGE)


def cap_plate_length(guides: Guides) -> float:
    """Along the cap beam: long enough to take the head frame's moment into its webs."""
    return round_up(CAP_PLATE * least_flange(guides), 10)


def railed_inertia(column: ISection, guides: Guides) -> float:
    """Of one flange with its rails, sideways."""
    width, depth = guides.rail_width, guides.rail_depth
    return column.inertia_z / 2 + 2 * width * depth * (guides.rail_y**2 + width**2 / 12)


def joint_bolts(column: ISection, bolt: Bolt) -> list[Vec]:
    """Of an end plate, between the flanges. The last is at +X and +Y."""
    edge = bolt.washer / 2 + BESIDE_WASHER
    room = max(edge + 4, SOCKET * bolt.across_flats)
    x = math.floor(column.height / 2 - column.flange - column.slope * column.width - room)
    y = math.floor(column.width / 2 - edge)
    return [Vec(a * x, b * y) for a in (-1, 1) for b in (-1, 1)]
