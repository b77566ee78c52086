"""The slewing stops: a collar round the upright, whose two strikers meet two rubber buffers.

The buffers stand square to the strikers' path, on a holder that is welded to the lower wall plate.
Everything lies about the slewing axis, at the level of the collar's middle.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import RubberBuffer
from paramcad.mechanics.series import round_up
from paramcad.model.outline import Outline, outline
from paramcad.model.place import Place, Vec, X, Y, Z, turn
from paramcad.model.welds import NOZZLE, Bead, Seam
from paramcad.worksheet.record import longest

RING = 15.0  # mm of collar, round the upright's corners
ROUNDED = 18.0  # mm along each edge, of the corner between ring and nose
AIR = 8.0  # mm, between the collar and what is fixed
MARGIN = 5.0  # mm of striker, round the rubber
NOSE = math.radians(12)  # from the jib's axis to a striker, with the buffer pressed in
SLIM = 0.7  # of the ring's radius: half the width of a nose that needs a wider neck
BETWEEN_SEATS = 90.0  # mm, where the two buffers stand back to back
UNDER_NOSE = 0.5  # the slope at which a torch reaches a weld under the collar
WALL_ROOM = 15.0  # mm, from a seat to the wall plate
COLLAR_TOE = "stops.collar_toe_fatigue"  # the check of the upright, beside the collar's weld


def bearing_of(angle: float) -> float:
    """Of a buffer's face, from the jib's middle place. `angle` is the whole slewing range."""
    return max(math.pi / 2, angle / 2 + NOSE)


def room_needed(buffer: RubberBuffer, swept: float, angle: float) -> dict[str, float]:
    """As a radius: it clears the collar and the other buffer, and its stroke leaves some way."""
    half, bearing = buffer.plate / 2, bearing_of(angle)
    apart = (BETWEEN_SEATS / 2 - buffer.height * math.cos(bearing)) / math.sin(bearing)
    return longest(
        {"to the upright's corner": swept, "collar": RING, "air": AIR, "half a seat": half},
        {"where a seat clears the other one": apart, "half a seat": half},
        {"the stroke, over half the slewing angle": 2 * buffer.stroke / angle},
    )


def least_radius(buffer: RubberBuffer, swept: float, angle: float) -> float:
    return round_up(sum(room_needed(buffer, swept, angle).values()), 5)


@dataclass(frozen=True, kw_only=True)
class Impact:
    """The jib with its load, run into a buffer. Forces are unfactored."""

    buffer: RubberBuffer
    radius: float
    speed: float  # of the hook
    stroke: float
    energy: float
    force: float
    driving: float  # the torque with which a drive pushes on

    @property
    def torque(self) -> float:
        return self.force * self.radius


@dataclass(frozen=True, kw_only=True)
class Collar:
    impact: Impact
    angle: float  # the slewing range, with the buffers pressed in
    around: tuple[float, float]  # the upright's depth and width
    thickness: float  # of the strikers too

    @property
    def bearing(self) -> float:
        return bearing_of(self.angle)

    @property
    def touch(self) -> float:
        """The jib's angle as it meets a buffer."""
        return self.angle / 2 - self.impact.stroke / self.impact.radius

    @property
    def swept(self) -> float:
        return math.hypot(*self.around) / 2

    @property
    def ring(self) -> float:
        """Its radius, but for the nose between the strikers."""
        return round_up(self.swept + RING)

    @property
    def striker(self) -> float:
        """Its side."""
        return self.impact.buffer.diameter + 2 * MARGIN

    @property
    def torch_room(self) -> float:
        """From its middle down to a weld on the upright's front flange."""
        overhang = self.impact.radius + self.striker / 2 - self.around[0] / 2
        return (self.thickness + NOZZLE) / 2 + UNDER_NOSE * overhang

    def face(self, side: int) -> Place:
        """A striker's, with Z towards its buffer and X away from the axis."""
        return _across(side * (self.bearing - self.touch), self.impact.radius, side)

    @cached_property
    def edge(self) -> tuple[Vec, Vec, Vec]:
        """Of the nose towards +Y: at the ring, and at both ends of the striker's back."""
        face, half = self.face(1), self.striker / 2
        ring = math.sqrt(max(self.ring**2 - self.thickness**2, 1)) - self.impact.radius
        root, inner, tip = (face.point(Vec(x, 0, -self.thickness)) for x in (ring, -half, half))
        if abs(inner.y) < SLIM * self.ring:  # its sides then run straight back
            root = Vec(math.sqrt(self.ring**2 - inner.y**2), inner.y)
        return root, inner, tip

    @property
    def outline(self) -> Outline:
        (x, y, _), (inner_x, inner_y, _), (tip_x, tip_y, _) = self.edge
        nose, start = math.atan2(tip_y, tip_x) / 2, math.atan2(y, x)
        side, bulge = [(x, y)], 0.0
        if y == inner_y:  # the nose's root is bent, so it must not be a sharp corner
            cut = max(min(ROUNDED, 0.8 * (inner_x - x)), 0)
            start += cut / self.ring
            on_ring = self.ring * math.cos(start), self.ring * math.sin(start)
            side = [(inner_x, y), (x + cut, y), on_ring]
            bulge = math.tan((start - math.pi / 2) / 4)
        *straight, (x, y) = side
        return outline(
            (tip_x, -tip_y, math.tan(nose)),
            (tip_x, tip_y),
            *straight[:1],
            *((x, y, bulge) for x, y in straight[1:]),
            (x, y, math.tan((math.pi - start) / 2)),
            (x, -y, bulge),
            *((x, -y) for x, y in reversed(straight)),
        )

    def seam(self, x: float) -> Seam:
        """To the flange whose outer face lies at `x`."""
        middle, half = Vec(x, 0, self.thickness / 2), Y * (self.around[1] / 2)
        return Seam.pair(middle - half, middle + half, Z * -self.thickness)


@dataclass(frozen=True)
class Striker:
    collar: Collar
    weld: Bead


@dataclass(frozen=True, kw_only=True)
class Holder:
    """A level plate with two upright seats, each for one buffer."""

    collar: Collar
    level: float  # over the lower bearing
    standoff: float
    root: float  # its width at the wall plate
    thickness: float  # of the seats too

    def seat(self, side: int) -> Place:
        """Its face under a buffer, with Z towards the striker and X away from the axis."""
        return _seat(self.collar, side)

    @cached_property
    def edge(self) -> tuple[Vec, Vec]:
        """Behind the seat at +Y: its inner and its outer end."""
        half = self.collar.impact.buffer.plate / 2
        inner, outer = (self.seat(1).point(Vec(x, 0, -self.thickness)) for x in (-half, half))
        return inner, outer

    @property
    def clear(self) -> float:
        """The radius that it leaves to the collar."""
        return self.collar.ring + AIR

    def outline(self, throat: float) -> Outline:
        """It is blunt behind each seat's outer end, for the leg of a fillet with that throat."""
        (inner, outer), rear, half = self.edge, -self.standoff, self.root / 2
        x, y, _ = inner * min(1, self.clear / inner.length)
        bulge = math.tan((math.pi - math.atan2(y, x)) / 2)
        seat, leg = self.seat(1), min(round_up(math.sqrt(2) * throat), WALL_ROOM)
        pointed = (Vec(rear, half) - outer).dot(seat.x) < 0
        side = (rear, half), *[(outer - seat.z * leg)[:2]] * pointed, outer[:2], inner[:2]
        return outline(*side, (x, y, bulge), (x, -y), *((x, -y) for x, y in reversed(side)))

    @property
    def seam(self) -> Seam:
        middle, half = Vec(-self.standoff, 0, self.thickness / 2), Y * (self.root / 2)
        return Seam.pair(middle - half, middle + half, Z * -self.thickness)

    @property
    def top(self) -> float:
        """Of the wall plate that bears it."""
        return round_up(self.level + self.thickness / 2 + 15)


@dataclass(frozen=True)
class Buffers:
    holder: Holder
    weld: Bead
    bolt: Bolt


def tee_seam(length: float, thickness: float) -> Seam:
    """Of a striker or a seat to the level plate behind it, seen from its face."""
    middle, half = Vec(0, thickness / 2, -thickness), X * (length / 2)
    return Seam.pair(middle - half, middle + half, Y * -thickness)


def least_standoff(collar: Collar) -> dict[str, float]:
    buffer = collar.impact.buffer
    corner = _seat(collar, 1).point(Vec(buffer.plate / 2, 0, -collar.thickness))
    behind = max(-corner.x, collar.ring + AIR)
    return {"to the back of a seat or of the holder's hollow": behind, "holder": WALL_ROOM}


def _seat(collar: Collar, side: int) -> Place:
    face = _across(side * collar.bearing, collar.impact.radius, -side)
    return face._replace(origin=face.point(Z * -collar.impact.buffer.height))


def _across(bearing: float, radius: float, way: int) -> Place:
    """On a circle about the axis, with Z along it: counter-clockwise if `way` is 1."""
    return turn(Z, bearing) @ Place(X * radius, X, Y * way)
