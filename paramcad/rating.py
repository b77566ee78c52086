"""The greatest load at which a machine's pinned sizes pass.

Passing need not be monotonic in the load: what is not pinned is chosen anew for each, and a light
load can fail too, under a strong brake. So the search looks for a load that passes, follows that
layout to its limit, and then looks above the limit for another.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from paramcad import search, units
from paramcad.config.common import Spec
from paramcad.config.values import read_value
from paramcad.config.writing import as_written
from paramcad.design import Design
from paramcad.errors import InputError, NoDesignError
from paramcad.search import Attempt
from paramcad.variations import Outcome, Variations
from paramcad.worksheet.record import Value
from paramcad.worksheet.rejection import NO_CANDIDATE, OF_LOAD, Failure

DIGITS = 3  # of a rating, which is rounded down
LEAPS = (1.2, 1.6, 2.2, 3, 5)  # times a limit: where a stronger layout is looked for
STRIDE = 4  # between the loads that are tried first, where none is known to pass
NARROWEST = 1.15  # no range of passing loads is looked for that is narrower
MOST_SOUGHT = 20  # loads that are tried until one passes
AIMED = 8  # steps towards a limit, after which the range is only halved
CONFIRMING = 5  # layouts that may fail from nothing, before the sizes that are known are taken
MISSED = "at this load, `check` may find no design unless the assumed sizes are pinned too"


@dataclass(frozen=True)
class Rating:
    key: str  # of the design file: "capacity", "coil.mass", "force"
    capacity: float  # in `unit`
    unit: str
    governing: str  # the id of the check that a greater load fails
    title: str  # of that check
    assumed: tuple[Value, ...]  # what was not pinned, as the program chose it for this load
    notices: tuple[str, ...]
    design: Design  # at this load


def rate(spec: Spec, reread: Callable[[Mapping[str, object]], Spec]) -> Rating:
    """`reread` gives the design file with some keys replaced."""
    loads = _Loads(spec)
    load, attempt, limit = loads.greatest()
    keys, known = dict(spec.declared()), True
    for _ in range(MOST_SOUGHT):
        loaded = reread({k: as_written(keys[k], v) for k, v in loads.values(load).items()})
        found = search.passing(loaded, CONFIRMING if known else math.inf)
        # A search from nothing can miss the sizes that were reached from a lower load
        missed = known and isinstance(found, Failure)
        if missed and (design := search.recorded(loaded, attempt)).passed:
            return _rating(design, loads, load, limit, MISSED)
        if isinstance(found, Design):
            if found.passed:
                return _rating(found, loads, load, limit)
            worst = found.record.failures[0]
            found = Failure(worst.id, worst.title, worst.category, 0, "", 0)
        load, limit, known = loads.below(load), found, False
    assert limit
    raise NoDesignError(f"no load was found to pass: {limit.title} ({limit.id}) fails")


def _rating(
    design: Design, loads: "_Loads", load: float, limit: Failure | None, *more: str
) -> Rating:
    record, keys, notices = design.record, dict(design.spec.declared()), [*design.notices, *more]
    if limit and limit.id:
        id, title = limit.id, limit.title
    else:
        loaded = [check for check in record.checks.values() if check.category != "geometry"]
        most = max(loaded or record.checks.values(), key=lambda check: check.utilisation)
        id, title = most.id, most.title
        notices.append(f"{loads.name}: no greater one can be checked; the pins may bear more")
    if limit and not limit.pin and not loads.exceeded_without_pins(load):
        notices.append("the pins may bear more: no greater load passes without them either")
    notices += [f"{key}: it was changed by as much as {loads.name}" for key in loads.holders()]
    assumed = tuple(
        value
        for key, value in record.values.items()
        if key in keys and not key.startswith("loads.")
        if value.origin == "chosen" or (value.origin == "default" and not keys[key].limits)
    )
    return Rating(loads.name, load, loads.key.unit, id, title, assumed, tuple(notices), design)


class _Loads(Variations):
    """A load is a number in its key's unit. No reserve is kept, since that adds weight."""

    any_price = True

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec.changed({"reserve": 0.0}))
        if not (name := spec.load_key()):
            raise InputError(f"kind: a {spec.label.lower()} has no one capacity to rate")
        keys = dict(spec.declared())
        self.name, self.key, self.given = name, keys[name], name in spec.wording.typed
        assert self.key.limits
        self.least, self.most = self.key.limits
        if not spec.size_keys() & dict(spec.written()).keys():
            some = sorted(spec.size_keys(), key=[*keys].index)
            some = [key for key in some if keys[key].rows] or some
            example = f", such as {' or '.join(some[:2])}" * bool(some)
            raise InputError(
                f"nothing is pinned, so there is nothing to rate; give the sizes of the parts that "
                f"exist{example}. `paramcad new {spec.kind}` writes a file with every key"
            )
        for key in self.holders():
            if not (self.given and units.alike(keys[key].unit, self.key.unit)):
                raise InputError(f"{key}: it stands in for the load that is sought; leave it out")

    def values(self, load: float) -> dict[str, float]:
        return self.with_load(units.take(load, self.key.unit))

    def at(self, load: float, like: Attempt | None = None) -> Outcome:
        """In the layout of the attempt that it is `like`, or else in any."""
        return self.outcome(self.values(load), like.layout if like else None, like)

    def exceeded_without_pins(self, load: float) -> bool:
        released = dict.fromkeys(self.spec.size_keys())
        return isinstance(self.outcome(released | self.values(self.above(load))), Attempt)

    def rounded(self, load: float) -> float:
        return min(max(units.rounded(load, DIGITS, math.floor), self.least), self.most)

    def above(self, load: float) -> float:
        return min(units.rounded(load * (1 + 1e-6), DIGITS, math.ceil), self.most)

    def below(self, load: float) -> float:
        return self.rounded(load * (1 - 1e-6))

    def greatest(self) -> tuple[float, Attempt, Failure | None]:
        """With what the next load fails, if the key takes one."""
        found: tuple[float, Attempt] | None = self.any_passing()
        while found:
            load, attempt, limit = self.limit_of(*found)
            found = None
            for higher, outcome in self.beyond(load):
                if isinstance(outcome, Attempt):
                    found = higher, outcome
                elif higher == self.above(load) and not (limit and limit.pin):
                    limit = outcome
        return load, attempt, limit

    def beyond(self, load: float) -> Iterator[tuple[float, Outcome]]:
        """Greater loads in any layout, until one passes or is hopeless."""
        loads = {self.above(load), *(self.rounded(leap * load) for leap in LEAPS)}
        last = NO_CANDIDATE
        for higher in sorted(each for each in loads if each > load):
            yield higher, (outcome := self.at(higher))
            if isinstance(outcome, Attempt):
                return
            # Above loads that fail for a misfit, the first to fail for its size shows a gap
            lower = self.rounded(higher / (1 + outcome.excess))
            if (
                last.id
                and last.category not in OF_LOAD
                and outcome.category in OF_LOAD
                and lower > load
            ):
                yield lower, (between := self.at(lower))
                if isinstance(between, Attempt):
                    return
            if _hopeless(last := outcome):
                return

    def limit_of(self, low: float, attempt: Attempt) -> tuple[float, Attempt, Failure | None]:
        """Of one layout, which passes at `low`."""
        failed: list[tuple[float, Failure]] = []  # ever lower loads
        steps = 0
        while low < self.most and not (failed and failed[-1][0] <= self.above(low)):
            aim = 1.5 * low
            if failed:
                high, steps = failed[-1][0], steps + 1
                aim = min(_crossing(failed[-2:]), self.below(high))
                if steps > AIMED or not aim >= low:
                    aim = math.sqrt(low * high)
            load = max(self.rounded(aim), self.above(low))
            if isinstance(outcome := self.at(load, attempt), Attempt):
                low, attempt = load, outcome
            else:
                failed.append((load, outcome))
        return low, attempt, failed[-1][1] if failed else None

    def any_passing(self) -> tuple[float, Attempt]:
        failed: dict[float, Failure] = {}
        for load in self.sought(failed):
            if load in failed:
                continue
            if isinstance(outcome := self.at(load), Attempt):
                return load, outcome
            failed[load] = outcome
        least, most = self.shown(self.least), self.shown(self.most)
        message = f"nothing passes at any load from {least} to {most}"
        why = max(failed.values(), key=lambda each: each.progress)
        if why.id:
            load = min((each.excess, load) for load, each in failed.items() if each.id == why.id)[1]
            message += f': at best, with {self.shown(load)}, "{why.title}" ({why.id}) fails'
        raise NoDesignError(message + f"; see {why.pin}" * bool(why.pin))

    def sought(self, failed: dict[float, Failure]) -> Iterator[float]:
        """The likeliest first. The caller adds each to `failed`."""
        load = start = self.start()
        yield start
        for _ in range(3):
            if failed[load].category == "geometry":
                break
            yield (load := self.rounded(0.9 * load / (1 + min(failed[load].excess, STRIDE**2))))
        for power in range(1, 12):
            for load in (self.rounded(start / STRIDE**power), self.rounded(start * STRIDE**power)):
                if not any(lower < load and _hopeless(why) for lower, why in failed.items()):
                    yield load
        while len(failed) < MOST_SOUGHT:  # between a load that is too light and one too heavy
            gaps = [
                (high / low, low)
                for low, high in pairwise(sorted(failed))
                if failed[low].id != failed[high].id and high > NARROWEST * low
                if not failed[low].overloads_pin
            ]
            if not gaps:
                return
            ratio, low = max(gaps)
            yield self.rounded(low * math.sqrt(ratio))

    def start(self) -> float:
        """The file's own load, as it stands, or else the key's example."""
        if self.given:
            return units.express(self.spec.value(self.name), self.key.unit)
        if not self.key.example:
            return self.rounded(math.sqrt(self.least * self.most) or self.most)
        example = read_value(self.key, self.key.example.strip('"'), lambda _: None)
        assert isinstance(example, int | float)
        return self.rounded(units.express(example, self.key.unit))

    def shown(self, load: float) -> str:
        return self.spec.system.show(units.take(load, self.key.unit), self.key.unit)


def _hopeless(failure: Failure) -> bool:
    return failure.category in (*OF_LOAD, "drive") and 1 < failure.excess < math.inf


def _crossing(failed: list[tuple[float, Failure]]) -> float:
    """The load at which the last check to fail would just pass."""
    (first, before), (load, failure) = failed[0], failed[-1]
    if before is failure or before.id != failure.id:
        return load / (1 + failure.excess)
    slope = (before.excess - failure.excess) / (first - load)
    return load - failure.excess / slope if slope > 0 else 0.0
