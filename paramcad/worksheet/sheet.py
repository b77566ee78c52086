"""The sheet that a sizing module writes on.

While candidates are tried, a sheet keeps nothing and hands back plain floats. For the chosen
design it keeps a Record, hands back Terms, and proves the dimension of every formula.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from functools import cache
from typing import Any, TypeVar

from paramcad import units
from paramcad.catalog.table import Catalog, R, Row, read_table
from paramcad.config.common import Spec
from paramcad.config.keys import Key
from paramcad.worksheet.memory import Memory, Round
from paramcad.worksheet.page import Page
from paramcad.worksheet.record import (
    GEOMETRY,
    Chapter,
    Check,
    Fatigue,
    Length,
    Origin,
    Record,
    Rule,
    Value,
    excess,
)
from paramcad.worksheet.rejection import (
    NO_CANDIDATE,
    Effort,
    ExhaustedError,
    Failure,
    nearest,
    thinned,
)
from paramcad.worksheet.rejection import CrampedError as CrampedError
from paramcad.worksheet.rejection import RejectedError as RejectedError
from paramcad.worksheet.term import Term, named, prove

Option = TypeVar("Option")
Result = TypeVar("Result")
LEAST = "the least that passes"
RESERVED = ("strength", "fatigue", "stability")  # the categories that `reserve` applies to
_HOPELESS = 1e6  # stands for an infinite excess, so that such candidates can still be ranked
_TIGHT_TRIED = 6  # options that pass without the reserve: a pin will be the cause


class _TightError(Exception):
    """Ends a wary trial, which is of use only if it leaves the reserve."""


@cache
def _keys(spec: type[Spec]) -> dict[str, Key]:
    return dict(spec.declared())


class Sheet(Page):
    def __init__(
        self,
        spec: Spec,
        catalog: Catalog,
        layout: Mapping[str, Any] | None = None,
        weights: Mapping[str, float] | None = None,
        record: Record | None = None,
        strict: bool = False,
    ) -> None:
        """`layout` holds the choices that the search is trying; `weights` the last model's."""
        self.catalog = catalog
        self.record = record
        self.spec = spec
        self.excess = 0.0  # by how much the checks fail, summed
        self.tight = ""  # the id of a check that passes, but without the reserve
        self.stopped_by = ""  # that of the check that ended the last option tried
        self.shunned = 0.0  # the share of its price by which another design may be dearer
        self.assumed: dict[str, float] = {}  # the self-weights that were used
        self.chosen: dict[str, Any] = {}  # by key, what the program picked
        self.floors: dict[
            str, Any
        ] = {}  # by key: the lightest section left, once choices alternate
        self.rough = False  # a first try, which is not kept as it is
        self.stale = False  # it was sized on another structure than it chose, so size it again
        self.hints: Mapping[str, Any] = {}  # what the last try chose
        self.settled: dict[type, Any] = {}  # by its class, each structure as it last stood still
        # The checks that a pin may fail without ending a strict trial
        self.excused: Container[str] = ()
        self._pin, self._progress = "", 0  # the pinned size that was read last; checks so far
        self.effort = Effort()
        self.memory: Memory = {}
        self._failing = False  # that pin has failed, so later chapters are about it too
        self._alone = False  # it tries the only option
        self._wary = False  # it ends as soon as it is tight
        self._keys = _keys(type(spec))
        self._pins = dict(spec.written())
        self._sized = spec.size_keys() & self._pins.keys()
        self._layout = layout or {}
        self._weights = weights or {}
        self.strict, self._slack = strict, 0.0  # a strict sheet ends at its first failing check
        self._doubted = spec.wording.unconfirmed
        self._defaults = record.defaults if record else {}  # shared with this sheet's trials
        self.usable: float = 1 - self.peek("reserve")

    # What the design file gives, or leaves open

    def pinned(self, key: str) -> bool:
        return key in self._pins

    def peek(self, key: str, chosen: Any = None) -> Any:
        """A key's value, unrecorded: the pin, the search's choice, `chosen` or the default."""
        if key in self._pins:
            return self._pins[key]
        if key in self._layout and key in self._keys:
            self._defaults[key] = self._layout[key]  # only if read: its part may have gone
        if (chosen := self._layout.get(key, chosen)) is not None:
            return chosen
        if key not in self._defaults:
            declared = self._keys[key]
            default = declared.default
            measured = declared.limits and default is not None
            self._defaults[key] = units.take(default, declared.unit) if measured else default
        return self._defaults[key]

    def _read(self, key: str, chosen: Any) -> Any:
        if key in self._pins and (chosen is not None or key in self._sized):
            self._pin = key
        return self.peek(key, chosen)

    def given(
        self,
        key: str,
        symbol: str,
        chosen: float | None = None,
        basis: str = "",
        main: bool = False,
    ) -> float:
        """A number that the user may pin. `basis` says how `chosen` was arrived at."""
        value = float(self._read(key, chosen) if key in self._pins else self.peek(key, chosen))
        if chosen is not None:
            self.chosen[key] = value
        if not self.record:
            return value
        self._input(key, symbol, value, chosen, basis, main)
        return named(symbol, value, self._keys[key].unit, key)

    def named(self, key: str, chosen: str | None = None, main: bool = False) -> str:
        """A word or a name that the user may pin."""
        value = str(self._read(key, chosen))
        if chosen is not None:
            self.chosen[key] = value
        if self.record:
            self._input(key, "", value, chosen, "", main)
        return value

    def row(self, key: str, kind: type[R], chosen: R | None = None, main: bool = False) -> R:
        """A catalogue row that the user may pin by its name."""
        name = self.named(key, chosen.name if chosen else None, main)
        return self.cite(
            chosen if chosen and chosen.name == name else self.catalog.find(kind, name)
        )

    def self_weight(self, key: str, symbol: str, title: str, guess: float) -> float:
        """The mass of the parts that are `weighed_as` this key. Guess low: it is iterated."""
        self.assumed[key] = mass = float(self._weights.get(key, guess))
        return self.state(
            key, symbol, title, mass, unit="kg", basis="weighed from the model's parts"
        )

    # Choosing

    def options(self, key: str, series: Iterable[Option]) -> Iterable[Option]:
        """The pin alone, if there is one; otherwise the series."""
        fixed = self._pins.get(key, self._layout.get(key))
        return series if fixed is None else [fixed]

    def rows(self, key: str, candidates: Iterable[R]) -> Iterable[R]:
        """The pinned row alone, if there is one; otherwise the candidates."""
        name = self._pins.get(key, self._layout.get(key))
        if name is None:
            return candidates
        rows: list[Any] = [row for kind in self._keys[key].rows for row in self.catalog.every(kind)]
        return [row for row in rows if row.name == name]

    def likely(self, key: str, usual: R) -> R:
        """A first guess at a row: the pin, the last try's choice, or `usual`."""
        name = self._pins.get(key) or self._layout.get(key) or self.hints.get(key)
        return self.catalog.find(type(usual), name) if name else usual

    def least(
        self,
        key: str,
        symbol: str,
        series: Iterable[float],
        step: Callable[[Sheet, float], Result],
        basis: str = LEAST,
        main: bool = False,
    ) -> Result:
        """Runs `step` with the pinned size, or with the first of `series` that passes."""
        return self.choose(
            self.options(key, series),
            lambda sheet, size: step(sheet, sheet.given(key, symbol, size, basis, main)),
        )

    def pick(
        self, key: str, rows: Iterable[R], step: Callable[[Sheet, R], Result], main: bool = False
    ) -> Result:
        """Runs `step` with the pinned row, or with the first of `rows` that passes."""
        return self.choose(
            self.rows(key, rows),
            lambda sheet, row: step(sheet, sheet.row(key, type(row), row, main)),
        )

    def choose(self, options: Iterable[Option], step: Callable[[Sheet, Option], Result]) -> Result:
        """Runs `step` with the first option that passes its checks, so list the cheapest first.

        One that leaves the reserve goes before one that does not. If none passes, the nearest is
        taken, and its checks fail on this sheet.
        """
        alone = isinstance(options, list) and len(options) == 1
        if self.record and isinstance(options, list) and alone:
            return step(self, options[0])
        tried: list[Option] = []
        tight: list[Option] = []  # those that leave no reserve are put off, mostly unfinished
        failures: list[Failure] = []
        now = Round(self.memory, step, self._progress)

        def tries(option: Option, wary: bool = False) -> tuple[Sheet, Option, Result] | None:
            try:
                found = self._try(now, step, option, slack=self._slack, alone=alone, wary=wary)
            except _TightError as error:
                self.stopped_by = error.args[0]
                tight.append(option)
                return None
            if not isinstance(found, Failure):
                return found
            self.stopped_by = found.id
            tried.append(option)
            failures.append(found)
            return None

        def trials() -> Iterator[tuple[Sheet, Option, Result] | None]:
            finished: list[tuple[Sheet, Option, Result]] = []  # tight ones that pass
            for option in thinned(options, failures, tries) if self._sized else options:
                yield tries(option, wary=not alone)
                if len(finished) + len(tight) == _TIGHT_TRIED:
                    finished += filter(None, map(tries, tight))
                    tight.clear()
                if len(finished) == _TIGHT_TRIED:
                    break
            yield from finished
            yield from map(tries, tight)

        if passed := next(filter(None, trials()), None):
            trial, option, result = passed
            self.adopt(trial)
            return step(self, option) if self.record else result
        if self.strict:
            raise RejectedError(failures[nearest(failures)] if failures else NO_CANDIDATE)
        return step(self, tried[nearest(failures)])

    def _try(
        self,
        now: Round,
        step: Callable[[Sheet, Option], Result],
        option: Option,
        *,
        slack: float,
        alone: bool = False,
        wary: bool = False,
    ) -> tuple[Sheet, Option, Result] | Failure:
        known = now.of(option)
        if self.strict and (failure := now.foreseen(known, slack)):
            return failure
        trial = self._trial(strict=True)
        trial._alone, trial._slack, trial.memory = alone, slack, known.inner
        trial._wary = wary and not known.failure  # what failed last time is best run to its end
        try:
            result = step(trial, option)
        except RejectedError as error:
            now.learn(known, failure := error.failure)
            return failure
        now.learn(known, None)
        if wary and trial.tight:
            raise _TightError(trial.tight)
        return trial, option, result

    def adopt(self, trial: Sheet) -> None:
        """Takes over the choices of a draft."""
        self.chosen |= trial.chosen
        if trial.tight:
            self._use_reserve(trial.tight)
        self._pin, self._progress = trial._pin or self._pin, trial._progress

    def _use_reserve(self, id: str) -> None:
        self.tight = self.tight or id
        if self._wary:
            raise _TightError(id)

    def scratch(self) -> Sheet:
        """A sheet for rough work: nothing written on it is kept or counts.

        Pins change its results, so a size taken from it needs a key: else pinned.toml would differ.
        """
        return self._trial(strict=False)

    def draft(self) -> Sheet:
        """A scratch sheet that ends a strict trial as this one would."""
        return self._trial(self.strict)

    def nearly(self, step: Callable[[Sheet], object], slack: float) -> bool:
        """Whether `step` fails no check by more than `slack`. For sifting with a rough model."""
        trial = self._trial(strict=True)
        trial._slack = slack
        try:
            step(trial)
        except RejectedError:
            return False
        return True

    def sifted(
        self, options: Iterable[Option], step: Callable[[Sheet, Option], object], slack: float
    ) -> Iterator[Option]:
        """Those with which `step` passes `nearly`."""
        now = Round(self.memory, step, self._progress)
        for option in options:
            if not isinstance(self._try(now, step, option, slack=slack), Failure):
                yield option

    def _trial(self, strict: bool) -> Sheet:
        trial = object.__new__(Sheet)  # several times quicker than copy.copy
        trial.__dict__ = self.__dict__.copy()
        trial.record, trial.excess, trial.strict, trial.chosen = None, 0.0, strict, {}
        trial._alone = trial._wary = trial._failing = False
        trial.tight = trial._pin = ""
        return trial

    # Calculating

    def chapter(self, title: str, advice: str = "") -> None:
        """`advice` tells the user what to change when one of the chapter's checks fails."""
        self._pin = self._pin if self._failing else ""
        if self.record:
            self.record.chapters.append(Chapter(title, advice))

    def let(
        self,
        key: str,
        symbol: str,
        title: str,
        formula: float,
        *,
        unit: str,
        basis: str = "",
        main: bool = False,
    ) -> float:
        """A result, recorded with the formula that it came from."""
        if not self.record:
            return float(formula)
        prove(formula, unit)
        self._add(Value(key, symbol, title, formula, unit, "formula", basis, main=main))
        return named(symbol, formula, unit, key)

    def state(
        self,
        key: str,
        symbol: str,
        title: str,
        value: float,
        *,
        unit: str,
        basis: str = "",
        main: bool = False,
    ) -> float:
        """A size that follows from the layout, or a solver's result: a number with no formula.

        If it does come with a whole one, the report prints that.
        """
        if not self.record:
            return float(value)
        kept = value if isinstance(value, Term) else float(value)
        self._add(Value(key, symbol, title, kept, unit, "derived", basis, main=main))
        return named(symbol, value, unit, key)

    def recall(self, key: str, value: float) -> float:
        """A number that is on the sheet already, under its symbol again."""
        if not self.record:
            return value
        earlier = self.record.values[key]
        return named(earlier.symbol, value, earlier.unit, key)

    def figure(
        self, key: str, symbol: str, title: str, row: Row, *, column: str, unit: str | None = None
    ) -> float:
        """A catalogue figure. If `key` is also a key of the design file, a pin replaces it."""
        if key in self._pins:
            return self.given(key, symbol)
        value = float(getattr(row, column))
        if not self.record:
            return value
        table = read_table(self.cite(row).table)
        unit = table.units[column] if unit is None else unit
        place = f'catalog.{table.name}."{row.name}".{column}'
        if source := self.catalog.overridden(row, column):
            self._add(Value(key, symbol, title, value, unit, "pinned", source))
        else:
            basis, doubted = f"{table.title}: {row.name}", table.doubts(row.name, column)
            override = key if key in self._keys else place
            self._add(Value(key, symbol, title, value, unit, "catalogue", basis, doubted, override))
        return named(symbol, value, unit, key)

    def figures(self, prefix: str, row: Row) -> Callable[[str, str, str], float]:
        """For several figures of one row: each by its symbol, title and column."""
        return lambda symbol, title, column: self.figure(
            prefix + column, symbol, title, row, column=column
        )

    def check(
        self,
        id: str,
        title: str,
        demand: float,
        capacity: float,
        *,
        rule: Rule,
        case: str | None = None,
        advice: str = "",
        fatigue: Fatigue | None = None,
    ) -> None:
        if not 0 <= demand <= capacity < math.inf or not capacity:  # quick, for most pass
            self._fail(id, title, rule, excess(demand, capacity))
        elif demand > self.usable * capacity and rule.category in RESERVED:
            self._use_reserve(id)
        self._progress += 1
        self.effort.left -= 1
        if self.record:
            prove(demand, rule.unit)
            prove(capacity, rule.unit)
            if id in self.record.checks:
                raise ValueError(f"the check {id} is recorded twice")
            chapter = self.record.chapters[-1]
            check = Check(
                id,
                title,
                demand,
                capacity,
                **rule._asdict(),
                advice=advice or chapter.advice,
                case=case or None,
                fatigue=fatigue,
            )
            self.record.checks[id] = check
            chapter.entries.append(check)

    def _fail(self, id: str, title: str, rule: Rule, over: float) -> None:
        if not over:  # it passes by rounding
            if rule.category in RESERVED and self.usable < 1:
                self._use_reserve(id)
        elif self._pin and id in self.excused:
            self._failing = True
            self.strict &= not self._alone  # what follows from a wrong pin may fail too
        elif self.strict and over > self._slack:
            if self.effort.left < 0:
                raise ExhaustedError
            raise RejectedError(Failure(id, title, rule.category, over, self._pin, self._progress))
        else:
            self.excess += min(over, _HOPELESS)

    def clearance(
        self, id: str, title: str, needed: Length, there: Length, *, advice: str = ""
    ) -> None:
        """Checks that one length of the layout fits within another."""
        sides = [sum(side.values()) if isinstance(side, dict) else side for side in (needed, there)]
        if self.record:
            sides = [named("l_needed", sides[0], "mm"), named("l_free", sides[1], "mm")]
            self.record.lengths[id] = needed, there
        self.check(id, title, sides[0], sides[1], rule=GEOMETRY, advice=advice)

    def _input(
        self, key: str, symbol: str, value: float | str, chosen: object, basis: str, main: bool
    ) -> None:
        declared = self._keys[key]
        origin: Origin = "default" if chosen is None and key not in self._layout else "chosen"
        if key in self._pins:
            origin, basis = "pinned", ""
        elif origin == "default":
            basis = declared.basis
        doubted = key in self._doubted if origin == "pinned" else declared.unconfirmed
        title, unit = declared.label, declared.unit
        self._add(Value(key, symbol, title, value, unit, origin, basis, doubted, key, main))
