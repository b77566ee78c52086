"""Materials, the sizes that they are stocked in, and the workshop's rates."""

from dataclasses import dataclass
from functools import cache

from paramcad import units
from paramcad.catalog.table import Row

_THICKNESS_STEPS = (16, 40, 63, 100, 150)
YIELD_COLUMNS = tuple(f"yield_{step}" for step in (*_THICKNESS_STEPS, "over"))


@dataclass(frozen=True)
class Material(Row):
    table = "materials"
    family: str  # "structural" (weldable steel), "machinery" (not for welding), "aluminium", ...
    density: float
    modulus: float
    shear_modulus: float
    tensile: float
    yield_16: float
    yield_40: float
    yield_63: float
    yield_100: float
    yield_150: float
    yield_over: float
    yield_welded: float  # beside a weld
    price: float

    @property
    def tempered(self) -> bool:
        """No machinery steel is this strong as rolled or normalised."""
        return self.family == "machinery" and self.yield_16 >= 500

    @property
    def grade(self) -> str:
        """With the condition that its strengths hold for."""
        normalised = self.name[0] == "C" and self.family == "machinery"
        condition = "+QT" if self.tempered else "+N" if normalised else ""
        return self.name if "+" in self.name else self.name + condition

    @staticmethod
    @cache
    def yield_column(thickness: float) -> str:
        return f"yield_{next((s for s in _THICKNESS_STEPS if thickness <= s), 'over')}"


@dataclass(frozen=True)
class PlateSize(Row):
    table = "plates"
    thickness: float


@dataclass(frozen=True)
class Rate(Row):
    """One kind of work: it costs `hourly` · (`setup` + amount / `pace`)."""

    table = "rates"
    hourly: float
    setup: float
    pace: float
    pace_unit: str

    @property
    def per_hour(self) -> float:
        return self.pace * units.factor(self.pace_unit)


# A shop that gives no hourly rate for one of these is charged its rate for the like work.
LIKE_WORK = {
    "welding": ("edge preparation", "tacking", "weld passes", "dressing", "inspection"),
    "fitting": ("ordering", "marking out", "handling", "load test"),
    "machining": ("bending", "machining after welding", "heat treatment"),
}
