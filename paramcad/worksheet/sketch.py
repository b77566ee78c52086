"""Pictures for the report, as data."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from paramcad.model.place import Vec

Point = tuple[float, float]


@dataclass(frozen=True)
class Sketch:
    """In any units. y points up."""

    title: str
    lines: tuple[tuple[Point, ...], ...] = ()  # thin, for what stands still
    ropes: tuple[tuple[Point, ...], ...] = ()
    circles: tuple[tuple[float, float, float], ...] = ()
    labels: tuple[tuple[Point, str], ...] = ()


@dataclass(frozen=True)
class MemberForces:
    """Along one member of a frame, in one state."""

    title: str
    stations: tuple[float, ...]
    forces: tuple[tuple[float, ...], ...]  # N, V_y, V_z, T, M_y and M_z, each at the stations
    checked: float  # the station that the check takes


@dataclass(frozen=True)
class JointLoad:
    """A seam and what it carries, both about the seam's centre."""

    title: str
    paths: tuple[tuple[Vec, ...], ...]
    force: Vec
    moment: Vec


class Dimension(NamedTuple):
    """Between two points: upright if it stands left or right of its view, and otherwise level."""

    symbol: str  # as on the sheet, or none
    start: Point
    end: Point
    side: Literal["left", "right", "above", "below"]

    @property
    def upright(self) -> bool:
        return self.side in ("left", "right")

    @property
    def size(self) -> float:
        return abs(self.end[self.upright] - self.start[self.upright])


@dataclass(frozen=True, kw_only=True)
class View:
    """In millimetres, to scale. y points up."""

    title: str
    shapes: tuple[tuple[Point, ...], ...]  # filled, the later over the earlier
    lines: tuple[tuple[Point, ...], ...] = ()
    circles: tuple[tuple[float, float, float], ...] = ()
    dimensions: tuple[Dimension, ...] = ()
    forces: tuple[tuple[str, Point, Point], ...] = ()  # a symbol, where it acts, and which way


@dataclass(frozen=True)
class Dimensioned:
    """Views side by side, which show the sizes that a chapter's lines name."""

    title: str
    views: tuple[View, ...]


Picture = Sketch | MemberForces | JointLoad | Dimensioned
