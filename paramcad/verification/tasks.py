"""What passes between a verification and its workers. None of it needs the solver."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

import numpy as np

from paramcad.mechanics.states import Array
from paramcad.model.place import Vec
from paramcad.verification.body import Body
from paramcad.verification.results import Model

FINER, OTHER, COARSER = 0.65, 0.9, 1.4


@dataclass(frozen=True, eq=False, kw_only=True)
class Zone:
    name: str  # "W3", or "S1" for a place away from welds
    title: str
    centre: Array
    radius: float  # of what is meshed finely, and read
    reach: float  # from its centre to its cut faces
    welds: tuple[str, ...] = ()
    piece: int | None = None  # whose surface is read
    checks: tuple[str, ...] = ()  # by hand, of that surface
    coarse: float = 0.0  # the utilisation that the whole model gave

    @property
    def box(self) -> Array:
        """Off the round figures, so that it cuts along no face."""
        return self.centre + np.outer([-1, 1], self.reach * np.array([1.013, 1.021, 1.034]))

    def moved(self, attempt: int) -> Zone:
        """Other cuts for each attempt: a sliver that they leave is what a mesher fails on most."""
        return replace(self, reach=self.reach * (1 + 0.11 * attempt))


@dataclass(frozen=True, eq=False, kw_only=True)
class Task:
    """A whole body, or one zone of a body that is solved."""

    body: Body
    folder: Path  # of the build
    solution: Path  # of the whole body
    zone: Zone | None = None
    attempt: int = 0
    size: float = 1.0  # of its elements, times the usual
    earlier: tuple[Tried, ...] = ()  # the meshes whose result did not stand

    @property
    def id(self) -> str:
        return f"{self.body.id}-{self.zone.name}" if self.zone else self.body.id

    @property
    def title(self) -> str:
        return self.zone.title if self.zone else self.body.name


@dataclass(frozen=True, eq=False, kw_only=True)
class Worst:
    """Of one weld, or of a surface, in one category."""

    weld: str | None
    category: Literal["strength", "fatigue"]
    basis: str
    at: Vec
    stress: float
    limit: float
    state: int
    case: str
    factors: Array  # on the columns, for that state or for the range

    @property
    def utilisation(self) -> float:
        return self.stress / self.limit


@dataclass(frozen=True)
class Tried:
    """What one mesh of a zone gave."""

    peak: Worst  # the greatest above the second order
    last: float  # the utilisation at its highest order
    change: float  # the greatest between its last two orders
    rise: float  # the same, of those that went up


@dataclass(frozen=True)
class Done:
    model: Model
    zones: tuple[Zone, ...] = ()  # of a whole body
    worst: tuple[Worst, ...] = ()  # of a zone


@dataclass(frozen=True)
class Failed:
    reason: str
    size: float | None = OTHER  # scales the elements for the next attempt; None if none would help
    tried: Tried | None = None  # if it did not converge
