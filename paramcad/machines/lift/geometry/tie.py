"""A tie from a column to the wall, about the column's middle, with the wall at -Y.

It is a flat web between two upright plates. In its own plane it holds the column, which a guide
wheel also twists. Out of it, it is limber, and follows as the column shortens and turns. It is
bolted to a seat, which stands on a rib between the flanges.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.sections import ISection
from paramcad.mechanics.series import round_up
from paramcad.model.outline import Outline, polygon
from paramcad.model.place import Vec, Z
from paramcad.model.welds import Seam

SPLAY = 0.6  # of the web's outer edge, at +X: along the wall, over towards it
NECK = 0.3  # of its width at the column: how far that edge first runs straight
PROUD = 35.0  # mm, of the rib beyond the flanges' tips: a torch passes between those and the seat
LEDGE = 12.0  # mm, round a weld
BESIDE_WASHER = 3.0  # mm
SHEAR_SHAPE = 1.2  # of a rectangle
STEPS = 20


@dataclass(frozen=True, kw_only=True)
class Tie:
    column: ISection
    web: float  # its thickness
    bolt: Bolt
    plate: float  # the thickness of the seat, and of the plate at each end
    rib: float
    length: float  # from the column's middle to the wall
    lever: float  # from the column's middle to a guide wheel's, towards -X

    @property
    def edge(self) -> float:
        """From a bolt to the edge of its plate, at least."""
        return self.bolt.washer / 2 + BESIDE_WASHER

    @cached_property
    def gauge(self) -> float:
        """x of the outer bolts at the column; the inner ones mirror it. Their nuts lie between the
        flanges."""
        return max(1, math.floor(self.column.height / 2 - self.column.flange - self.edge))

    @property
    def bolts(self) -> float:
        """Their height above and below the web's middle."""
        return round_up(max(self.web, self.rib) / 2 + LEDGE + self.bolt.washer / 2)

    @property
    def size(self) -> tuple[float, float]:
        """The width and the height of the seat."""
        return math.floor(self.column.height), round_up(2 * (self.bolts + self.edge))

    @property
    def ribs(self) -> float:
        """y of the rib's outer edge."""
        return -self.column.width / 2 - PROUD

    @property
    def joint(self) -> float:
        """y of the seat's face."""
        return self.ribs - self.plate

    @cached_property
    def ends(self) -> tuple[float, float]:
        """y of the web's ends, at the column and at the wall."""
        return self.joint - self.plate, self.plate - self.length

    @property
    def span(self) -> float:
        return max(1, self.ends[0] - self.ends[1])

    @cached_property
    def spread(self) -> float:
        """How much wider the web is at the wall."""
        return round_up(max(SPLAY * self.span, 2 * self.edge))

    @property
    def width(self) -> float:
        """The web's, at the column."""
        return self.size[0] - 2 * LEDGE

    @property
    def corners(self) -> tuple[Vec, Vec, Vec, Vec]:
        """Of the web: two at the wall and then two at the column, anticlockwise."""
        (near, far), half = self.ends, self.width / 2
        return Vec(-half, far), Vec(half + self.spread, far), Vec(half, near), Vec(-half, near)

    @property
    def outline(self) -> Outline:
        """The web's. It leaves the column's plate squarely: a sharp corner there would crack."""
        inner, outer, *near = self.corners
        neck = round_up(NECK * min(self.width, self.span))
        bend = math.atan2(self.spread, self.span - neck)
        radius = 10 * math.floor(0.09 * neck / math.tan(bend / 2))  # the arc ends within the neck
        knee = near[0].x, near[0].y - neck, radius
        return polygon(inner[:2], outer[:2], knee, *(corner[:2] for corner in near))

    @property
    def anchors(self) -> tuple[float, float, float]:
        """x of each pair."""
        return -self.gauge, self.gauge, self.gauge + self.spread

    @property
    def seat_bolts(self) -> list[Vec]:
        return self.wall_bolts[:4]

    @property
    def wall_bolts(self) -> list[Vec]:
        """In x and z."""
        return [Vec(x, 0, side * self.bolts) for x in self.anchors for side in (-1, 1)]

    def give(self, modulus: float, shear_modulus: float) -> float:
        """The column's travel along the wall for a unit force, as the web bends and shears."""
        found = 0.0
        for share in ((n + 0.5) / STEPS for n in range(STEPS)):
            width, arm = self.width + share * self.spread, share * self.span - self.ends[0]
            found += 12 * arm**2 / (modulus * width**3) + SHEAR_SHAPE / (shear_modulus * width)
        return found * self.span / (STEPS * self.web)

    @property
    def rib_corners(self) -> tuple[Vec, Vec, Vec]:
        """At +X: on the web and on the flange, clear of the root radius, and at the seat."""
        column = self.column
        x, y, snipe = column.height / 2 - column.flange, -column.web / 2, column.root_radius + 2
        return Vec(x - snipe, y), Vec(x, y - snipe), Vec(x, self.ribs)

    @property
    def rib_lever(self) -> float:
        """From the web to the middle of the rib's seams on the flanges."""
        return self.rib_corners[1].y / 2 - self.column.width / 4 - self.ends[0]

    @property
    def rib_seam(self) -> Seam:
        """Of a rib that lies on z = 0, on the flange at +X."""
        start = self.rib_corners[1]
        return Seam.pair(start, Vec(start.x, -self.column.width / 2), Z * self.rib)
