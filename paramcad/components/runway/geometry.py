"""The chain hoist on its trolley, and the end stops that its wheels meet."""

from dataclasses import dataclass, field
from functools import lru_cache

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.jib import ChainHoist, Trolley
from paramcad.catalog.sections import Angle, ISection
from paramcad.components.fasteners import through_bolts
from paramcad.mechanics.forces import Patch
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.members import angle_section
from paramcad.model.place import HERE, Vec
from paramcad.model.shapes import Profile
from paramcad.model.tree import Bought

LISTED_LIFT = 5000.0  # mm; a catalogue's mass and price include the chain for it
SOCKET_ROOM = 3.0  # mm, from a washer to an angle's root


@dataclass(frozen=True, kw_only=True)
class Hoist:
    row: ChainHoist
    capacity: float  # of the crane
    lift: float
    group: str
    speed: float
    travel_speed: float
    supplied: bool
    overload: float  # the most that its clutch lets it pull, in rated loads


@dataclass(frozen=True)
class Carriage:
    """The hoist on its trolley."""

    hoist: Hoist
    trolley: Trolley
    wheel_offset: float
    mass: float

    @property
    def price(self) -> float:
        chain = extra_chain(self.hoist, self.trolley) * self.trolley.chain_price
        return self.hoist.row.price + self.trolley.price + chain

    @property
    def half_length(self) -> float:
        """From the hook to the front of a wheel."""
        return (self.trolley.wheel_base + self.trolley.wheel_diameter) / 2

    def track(self, section: ISection, place: float, underside: float) -> Patch:
        """The beam's underside, between the wheels."""
        return Patch(Vec(place, 0, underside), Vec(self.trolley.wheel_base, section.width, 0))


def extra_chain(hoist: Hoist, trolley: Trolley) -> float:
    return trolley.chain_mass * max(0.0, hoist.lift - LISTED_LIFT)


@dataclass(frozen=True)
class Stop:
    angle: Angle
    bolt: Bolt
    length: float  # upright, along the web
    web: float  # that the bolts pass through
    density: float
    force: float = field(compare=False)  # the design value that it is checked for

    @property
    def gauge(self) -> float:
        """From the face that the wheels meet to the bolts. Near it, they have the longer lever."""
        angle, half = self.angle, self.bolt.washer / 2
        nearest = round_up(angle.thickness + angle.root_radius + half + SOCKET_ROOM)
        return min(nearest, round_up(angle.leg - half - 3) - 1)

    @property
    def pitch(self) -> float:
        return self.length - 2 * round_up(self.bolt.washer / 2 + 1)

    @property
    def shape(self) -> Profile:
        """Of one angle."""
        holes = tuple(
            Hole(Vec(spot.z, spot.x, 0), self.bolt.clearance, self.angle.thickness)
            for spot in self.bolts
        )
        return Profile(self.angle.name, angle_section(self.angle), self.length, holes=holes)

    @property
    def bolts(self) -> list[Vec]:
        """From the lower end of the face that the wheels meet."""
        return [Vec(self.gauge, 0, (self.length + side * self.pitch) / 2) for side in (-1, 1)]

    @property
    def grip(self) -> float:
        return self.web + 2 * self.angle.thickness

    @property
    def mass(self) -> float:
        return _mass(self)


@lru_cache(maxsize=256)
def _mass(stop: Stop) -> float:
    fittings = through_bolts(0, stop.bolt, stop.grip, [HERE])
    bolt = sum(part.mass for part, _ in fittings if isinstance(part, Bought))
    return 2 * (stop.shape.volume * stop.density + bolt)
