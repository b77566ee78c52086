"""A corner housing with its guide plates."""

from dataclasses import dataclass

from paramcad.machines.spreader.geometry.lock import LandingPin
from paramcad.model.welds import Bead


@dataclass(frozen=True)
class Blade:
    """A guide's edges, as distances from the lock."""

    wall: float  # the housing's, which it stands on
    inner: float  # beside the container
    tip: float  # at the end of its flare
    outer: float


@dataclass(frozen=True, kw_only=True)
class Guide:
    depth: float
    straight: float  # of that depth, beside the fitting
    width: float
    start: float  # the height at which its seam begins
    blades: tuple[Blade, Blade]  # at the container's end, and at its side
    friction: float
    plate: float
    weld: Bead


@dataclass(frozen=True, kw_only=True)
class Housing:
    length: float
    width: float
    height: float  # of its walls, at least; the beams' axes lie half of it under their top
    side: float  # thicknesses
    wall: float  # also that of the bottom
    top: float
    diaphragm: float
    ring: float
    ring_diameter: float
    ring_bore: float
    ring_weld: Bead
    guide: Guide
    pin: LandingPin | None
    solid: bool  # one drilled block, which holds the plates, the ring and all between them

    @property
    def floor(self) -> float:
        """The height at which its walls begin."""
        return self.ring + self.wall
