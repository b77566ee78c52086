"""Load cases as data, and the worst that they do to a force, a moment or a stress."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from operator import attrgetter

from paramcad import units
from paramcad.model.place import Z
from paramcad.worksheet import Sheet
from paramcad.worksheet.record import Action, LimitState, LoadCase
from paramcad.worksheet.term import largest, sqrt

DEAD = Action("dead", "own weight", -Z)
PAYLOAD = Action("payload", "load", -Z)
STATIC_CASE = "S"  # the id of the service case: for a rating or a factor that covers the dynamics
_SIZES = attrgetter("working", "range", "peak")
EACH_WORST = "each term is at its own worst; the first"  # ends the basis of a sum of loads
Words = Callable[[], str]  # only the report asks for them


@dataclass(slots=True, kw_only=True)
class Load:
    """The size of a force, a moment or a stress in each limit state."""

    working: float  # in service, without factors: for life and deflection
    range: float  # in one cycle, with the dynamic factors: for fatigue
    peak: float  # for strength and stability
    case: str = ""  # the id of the case that gives the peak
    cycle: str = ""  # and of the one that gives the range
    when: Words | None = field(default=None, compare=False, repr=False)  # the peak's very state
    between: Words | None = field(default=None, compare=False, repr=False)  # the range's two

    @property
    def states(self) -> tuple[str, str]:
        """Of the peak and of the range: "in A1x reversed", "between F1x and no load"."""
        return (
            f"in {self.when() if self.when else self.case}",
            f"between {self.between()}" if self.between else f"in {self.cycle}",
        )

    @property
    def origins(self) -> tuple[str, str]:
        """All that is known of where the two come from."""
        return self.states

    def __add__(self, other: Load) -> Load:
        return Load(  # written out, since a search makes many thousands
            working=self.working + other.working,
            range=self.range + other.range,
            peak=self.peak + other.peak,
            case=self.case,
            cycle=self.cycle,
        )

    def __mul__(self, factor: float) -> Load:
        return Load(
            working=factor * self.working,
            range=factor * self.range,
            peak=factor * self.peak,
            case=self.case,
            cycle=self.cycle,
            when=self.when,
            between=self.between,
        )

    def __truediv__(self, divisor: float) -> Load:
        return Load(
            working=self.working / divisor,
            range=self.range / divisor,
            peak=self.peak / divisor,
            case=self.case,
            cycle=self.cycle,
            when=self.when,
            between=self.between,
        )


@dataclass(slots=True, kw_only=True)
class Explained(Load):
    """One that can say what its peak and its range are made of. Arithmetic gives a plain Load."""

    made_of: Callable[[], Sequence[str]] = field(compare=False, repr=False)

    @property
    def origins(self) -> tuple[str, str]:
        (peak, swing), made = self.states, self.made_of()
        return f"{peak}: {made[0]}", f"{swing}: {made[-1]}"


def explained(load: Load, made_of: Callable[[], Sequence[str]]) -> Load:
    """`made_of` gives words for the peak, and for the range if there is one."""
    return Explained(
        working=load.working,
        range=load.range,
        peak=load.peak,
        case=load.case,
        cycle=load.cycle,
        when=load.when,
        between=load.between,
        made_of=made_of,
    )


def summed(*terms: tuple[str, Load, float, str, str]) -> Load:
    """Of some loads, each over its resistance: a name, the load, that size, and their two units."""

    def made_of() -> list[str]:
        return [
            " + ".join(
                f"{name} {units.show(getattr(load, state), unit)} / {units.show(size, size_unit)}"
                for name, load, size, unit, size_unit in terms
            )
            for state in ("peak", "range")
        ]

    first, *others = (load / size for _, load, size, _, _ in terms)
    return explained(sum(others, first), made_of)


def scaled(load: Load, factor: float, words: Callable[[str], str], unit: str) -> Load:
    """The product, which `words` explains from the load's own size."""
    sizes = load.peak, load.range
    return explained(load * factor, lambda: [words(units.show(each, unit)) for each in sizes])


def combined(formula: Callable[..., float], *loads: Load) -> Load:
    """A formula of loads that are taken to act together. The first names the cases."""
    working, swing, peak = map(formula, *map(_SIZES, loads))
    return Load(working=working, range=swing, peak=peak, case=loads[0].case, cycle=loads[0].cycle)


def in_quadrature(first: Load, second: Load) -> Load:
    """Of two that act across each other, or that peak in different places."""
    return combined(lambda a, b: sqrt(a**2 + b**2), first, second)


@dataclass(frozen=True)
class Loading:
    """A machine's actions, and the cases that combine them.

    A fatigue case holds only what comes and goes: a range runs between any two of those cases, or
    from one to the unloaded state. A reversible action takes either way, but one in a cycle.
    """

    actions: tuple[Action, ...]
    cases: tuple[LoadCase, ...]

    @cached_property
    def signed(self) -> tuple[LoadCase, ...]:
        """The cases, repeated for both ways of each reversible action, but not in service."""
        reversible = [action.id for action in self.actions if action.reversible]
        found = []
        for case in self.cases:
            acting = [id for id in reversible if case[id] and case.limit_state != "service"]
            for signs in product((1, -1), repeat=len(acting)):
                turned = {id: -case[id] for id, sign in zip(acting, signs, strict=True) if sign < 0}
                factors = {**case.factors, **turned}
                found.append(replace(case, factors=factors))
        return tuple(found)

    @cached_property
    def pairs(self) -> tuple[tuple[int, int], ...]:
        """The fatigue cases, by their order, that can come in one cycle."""
        reversible = [action.id for action in self.actions if action.reversible]
        return tuple(
            (i, j)
            for (i, first), (j, second) in product(enumerate(self.of("fatigue")), repeat=2)
            if not any(float(first[id]) * float(second[id]) < 0 for id in reversible)
        )

    @cached_property
    def table(self) -> tuple[tuple[float, ...], ...]:
        """Each action's factor in each of `signed`."""
        return tuple(tuple(float(case[each.id]) for case in self.signed) for each in self.actions)

    @property
    def relief(self) -> float:
        """No peak is really greater than its value here over this."""
        return min(float(case.relief) for case in self.cases)

    @property
    def overload(self) -> tuple[float, str]:
        """The greatest factor on the load, without any relief, and its case."""
        factors = ((case[PAYLOAD.id] / case.relief, case.id) for case in self.of("ultimate"))
        return max(factors, key=lambda pair: pair[0])

    def describe(self, case: LoadCase) -> str:
        """One of `signed`: "case A1x, with the side force reversed"."""
        turned = [each.title for each in self.actions if each.reversible and case[each.id] < 0]
        return f"case {case.id}" + f", with the {' and the '.join(turned)} reversed" * bool(turned)

    def name(self, case: LoadCase) -> str:
        """The same in short: "A1x reversed"."""
        acting = [case[each.id] < 0 for each in self.actions if each.reversible and case[each.id]]
        if acting and all(acting):
            return f"{case.id} reversed"
        return self.describe(case).removeprefix("case ")

    def of(self, limit_state: LimitState) -> list[LoadCase]:
        return [case for case in self.signed if case.limit_state == limit_state]

    def greatest(self, **effects: float) -> tuple[float, str]:
        """The greatest ultimate value, with its sign, and its case. `effects` are by action."""
        values = ((case.effect(effects), case.id) for case in self.of("ultimate"))
        return max(values, key=lambda pair: pair[0])

    def envelope(self, **effects: float) -> Load:
        """Of something that is linear in the actions. `effects` are by action, with their signs."""

        def values(limit_state: LimitState) -> list[tuple[float, str]]:
            return [(case.effect(effects), case.id) for case in self.of(limit_state)] or [(0, "")]

        def extreme(found: list[tuple[float, str]]) -> tuple[float, str]:
            value, case = max(found, key=lambda pair: abs(float(pair[0])))
            return (-value if value < 0 else value), case

        cycles = values("fatigue")
        peak, case = extreme(values("ultimate"))
        size, cycle = extreme(cycles)
        if min(cycles)[0] < 0 < max(cycles)[0]:
            size = max(size, *(cycles[i][0] - cycles[j][0] for i, j in self.pairs))
        return Load(
            working=extreme(values("service"))[0], range=size, peak=peak, case=case, cycle=cycle
        )


def list_cases(
    sheet: Sheet, loading: Loading, *results: tuple[str, str, Sequence[float]], factors: bool = True
) -> None:
    """For the report and design.json. A result is a heading, a unit and a value for each case.

    The basis of design has the `factors` too, so leave them out where they would not fit.
    """
    if not sheet.record:
        return
    used = [action for action in loading.actions if any(case[action.id] for case in loading.cases)]
    sheet.record.actions |= {action.id: action for action in used}
    sheet.record.load_cases |= {case.id: case for case in loading.cases}
    used *= factors
    header = ["", "Load case", "For", *(f"{'±' if a.reversible else '×'} {a.title}" for a in used)]
    header += [f"{title}, {units.pretty(unit)}" for title, unit, _ in results]
    rows = [
        [case.id, case.title, case.limit_state]
        + [units.digits(case[action.id]) if case[action.id] else "–" for action in used]
        + [units.digits(units.express(values[index], unit)) for _, unit, values in results]
        for index, case in enumerate(loading.cases)
    ]
    if used or results:
        sheet.grid("Load cases", header, rows)


def greatest(*loads: Load) -> Load:
    """In each limit state, of loads that do not act together."""
    working, ranges, peaks = zip(*map(_SIZES, loads), strict=True)
    highest, widest = loads[peaks.index(max(peaks))], loads[ranges.index(max(ranges))]
    return Load(
        working=largest(*working),
        range=largest(*ranges),
        peak=largest(*peaks),
        case=highest.case,
        cycle=widest.cycle,
        when=highest.when,
        between=widest.between,
    )


def state_load(
    sheet: Sheet, key: str, symbol: str, title: str, load: Load, *, unit: str, basis: str = ""
) -> Load:
    """Puts its peak on the sheet as `key`, and its range as `<key>_range`."""
    if not sheet.record:
        return load
    at_peak, in_range = load.origins
    basis = f"{basis}, {at_peak}" if basis else at_peak
    peak = sheet.state(key, symbol, title, load.peak, unit=unit, basis=basis)
    if not load.cycle:
        return replace(load, peak=peak)
    symbol, basis = f"Delta_{symbol}", f"the same, {in_range}"
    swing = sheet.state(f"{key}_range", symbol, "Its range", load.range, unit=unit, basis=basis)
    return replace(load, peak=peak, range=swing)


def list_loads(sheet: Sheet, title: str, *loads: tuple[str, Load, str]) -> None:
    """For the report, where a stress is stated without a formula. Each has a name and a unit."""
    rows = []
    for name, load, unit in loads:
        peak, swing = (each.removeprefix("in ") for each in load.states)
        swing = swing.removeprefix("between ")
        rows.append((name, units.show(load.peak, unit), peak, units.show(load.range, unit), swing))
    sheet.grid(title, ("", "Peak", "In", "Range", "In, or between"), rows)


def rare(peak: float, case: str) -> Load:
    """A load that only this one ultimate case has."""
    return Load(working=0, range=0, peak=peak, case=case)
