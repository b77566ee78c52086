"""What a calculation leaves behind, for the report and design.json."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Protocol

from paramcad.model.place import Vec
from paramcad.worksheet.sketch import Picture

Origin = Literal["pinned", "default", "chosen", "catalogue", "formula", "derived"]
Category = Literal["strength", "fatigue", "stability", "stiffness", "life", "drive", "geometry"]
LimitState = Literal["ultimate", "fatigue", "service"]
Notch = Literal[  # the report has a sketch of each
    "hole", "attachment", "toe", "root", "groove", "shaft", "tube", "thread", "shoulder"
]
_ROUNDING = 1e-9  # so that a size chosen to equal its limit passes


@dataclass(frozen=True)
class Value:
    """One step. With the origin "formula", `value` is a Term that holds the expression."""

    key: str
    symbol: str
    title: str
    value: float | str
    unit: str
    origin: Origin
    basis: str = ""
    unconfirmed: bool = False
    override: str = ""  # where a design file can replace an unconfirmed figure
    main: bool = False  # one of the few that sum the design up


@dataclass(frozen=True)
class Action:
    """One cause of load. A `reversible` one acts either way, for strength and for fatigue."""

    id: str
    title: str
    direction: Vec  # in the machine's axes
    reversible: bool = False


@dataclass(frozen=True)
class LoadCase:
    id: str
    title: str
    factors: Mapping[str, float]  # by action: its dynamic factor times its partial factor
    limit_state: LimitState = "ultimate"
    relief: float = 1.0  # in the factors of a rare case, since it may use a lower safety factor

    def __getitem__(self, action: str) -> float:
        return self.factors.get(action, 0)

    def effect(self, effects: Mapping[str, float]) -> float:
        """The factored sum of what each action does."""
        return sum(self[action] * each for action, each in effects.items() if each and self[action])


class Rule(NamedTuple):
    """What a check proves, the unit that it is shown in, and where its limit comes from."""

    category: Category
    unit: str
    basis: str
    clause: str = ""  # only one that was seen


GEOMETRY = Rule("geometry", "mm", "Geometry of the model")
Length = float | dict[str, float]  # or what it is the sum of, each by its words


def longest(*sums: dict[str, float]) -> dict[str, float]:
    return max(sums, key=lambda lengths: sum(lengths.values()))


def utilisation(demand: float, capacity: float) -> float:
    """Infinite where it has no meaning, so that NaN, or a capacity of nothing, never passes."""
    demand, capacity = float(demand), float(capacity)
    return demand / capacity if 0 < capacity < math.inf and demand >= 0 else math.inf


def excess(demand: float, capacity: float) -> float:
    """0 for a check that passes."""
    return max(0.0, utilisation(demand, capacity) - 1 - _ROUNDING)


@dataclass(frozen=True)
class Fatigue:
    """What a fatigue check is about."""

    detail: str
    sketch: Notch
    range: float  # of the stress
    category: float | None = None  # None for a part that is proved against its endurance limit
    cycles: float = math.inf
    counted: str = ""  # the key of the value that counts them


@dataclass(frozen=True)
class Check:
    """Demand against capacity. Each is a Term that holds its expression."""

    id: str
    title: str
    demand: float
    capacity: float
    unit: str
    basis: str
    advice: str  # what to change if it fails
    category: Category
    case: str | None  # the id of the load case that governs
    clause: str = ""
    fatigue: Fatigue | None = None

    @property
    def utilisation(self) -> float:
        return utilisation(self.demand, self.capacity)

    @property
    def passed(self) -> bool:
        return not excess(self.demand, self.capacity)


@dataclass(frozen=True)
class Grid:
    """A table of the report: load combinations, a comparison, the loads on the building."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class BeamCurves(Protocol):
    """Anything whose shear force and moment can be drawn along it."""

    @property
    def stations(self) -> list[float]: ...

    def shear(self, x: float) -> float: ...

    def moment(self, x: float) -> float: ...


@dataclass(frozen=True)
class Diagram:
    """A beam's shear force and moment."""

    title: str
    beam: BeamCurves


Entry = Value | Check | Grid | Diagram | Picture | str  # a str is a remark


@dataclass
class Chapter:
    title: str
    advice: str
    entries: list[Entry] = field(default_factory=list)


@dataclass
class Record:
    chapters: list[Chapter] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    lengths: dict[str, tuple[Length, Length]] = field(default_factory=dict)  # of each clearance
    actions: dict[str, Action] = field(default_factory=dict)
    load_cases: dict[str, LoadCase] = field(default_factory=dict)
    not_checked: list[str] = field(default_factory=list)
    tables: dict[str, str] = field(default_factory=dict)  # the source of each one used, by title
    defaults: dict[str, object] = field(default_factory=dict)  # and layout choices, by key

    @property
    def failures(self) -> list[Check]:
        """The worst first."""
        failing = (check for check in self.checks.values() if not check.passed)
        return sorted(failing, key=lambda check: -check.utilisation)
