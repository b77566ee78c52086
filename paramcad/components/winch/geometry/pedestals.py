"""What a machine stands on: a pad on a tube, raised on a web and a base if it is high."""

from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.sections import HollowSection
from paramcad.components.winch.geometry.line import Footing
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y
from paramcad.model.welds import Seam

LEAST_WEB = 25.0  # mm; a lower pedestal is solid
RIBBED_WEB = 100.0  # mm, at least, of one with ribs: a torch must get between them and its pad
PAD_LEDGE = 3.0  # mm, beside a machine's foot
WEB_INSET = 8.0  # mm, from the ends of base and pad


def pad_width(beam: HollowSection) -> float:
    """It reaches over both flares, so that its welds bear on the tube's webs."""
    return beam.width + 2 * max(4.0, beam.wall // 1)


def pad_seam(beam: HollowSection, length: float) -> Seam:
    """Round the tube's flat, about the middle of a pad that lies along X."""
    return Seam.around(rectangle(length, beam.flat_width), HERE)


@dataclass(frozen=True, kw_only=True)
class Pedestal:
    """In its `place`: X runs along its beam, from the middle of where it lies on that."""

    footing: Footing
    feet: tuple[int, ...]  # which of the machine's it carries
    member: str  # its beam's name
    beam: HollowSection
    place: Place
    stool: float  # the thickness of its web and base
    base: float = 0.0  # the length that it is welded on over, if its pad lies beside that

    @cached_property
    def spots(self) -> list[Vec]:
        place, feet = self.place, self.footing.feet
        offsets = (feet[index] - place.origin for index in self.feet)
        return [
            Vec(*(round(way.dot(axis), 6) for axis in (place.x, place.y, place.z)))
            for way in offsets
        ]

    @property
    def height(self) -> float:
        return self.spots[0].z

    @property
    def solid(self) -> bool:
        return not self.base and self.web_height < LEAST_WEB

    @property
    def ribbed(self) -> bool:
        """A caliper's: its drag acts far beside the web. That leans out to the pad's end."""
        return bool(self.base)

    @property
    def rib_x(self) -> float:
        """Under the first row of feet, or as near as leaves the web's end a ledge for welding."""
        return min(self.spots[0].x, self.web_length / 2 - 1.25 * self.stool)

    @property
    def rib_reach(self) -> float:
        """Of each rib on the base, from the web's middle."""
        return pad_width(self.beam) / 2 - WEB_INSET

    @property
    def rib_overhang(self) -> float:
        """The same of the one towards the drum, under the pad."""
        return -self.bounds[1] - WEB_INSET

    @property
    def rib_back(self) -> float:
        """And of the other one."""
        return self.bounds[3] - WEB_INSET

    @property
    def top(self) -> float:
        """The thickness of its pad."""
        return max(self.footing.pad, self.stool)

    @property
    def web_height(self) -> float:
        return self.height - self.top - self.stool

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Of its pad: least x and y, then greatest x and y."""
        margins = self.footing.width / 2 + PAD_LEDGE, self.footing.edge
        along, across = margins if self.place.x == X else margins[::-1]
        xs, ys = [spot.x for spot in self.spots], [spot.y for spot in self.spots]
        if self.ribbed:
            return (
                min(min(xs) - along, self.rib_x - 1.5 * self.stool),
                min(min(ys) - across, -2 * self.stool),
                max(xs) + along,
                max(max(ys) + across, 1.5 * self.stool),
            )
        y = pad_width(self.beam) / 2 if self.solid else self.stool
        return (
            min(min(xs) - along, 0),
            min(min(ys) - across, -y),
            max(max(xs) + along, 0),
            max(max(ys) + across, y),
        )

    @property
    def length(self) -> float:
        """Along which it is welded to its beam."""
        return self.base or self.bounds[2] - self.bounds[0]

    @property
    def web_length(self) -> float:
        return self.length - 2 * WEB_INSET

    @property
    def web_seam(self) -> Seam:
        """On both faces of the web, at z = 0."""
        start = Vec(-self.web_length / 2, -self.stool / 2)
        return Seam.pair(start, start + X * self.web_length, Y * self.stool)
