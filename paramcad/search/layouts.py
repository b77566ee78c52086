"""Compares the layouts by price."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from itertools import chain, groupby
from typing import Any

from paramcad.kinds import Layout
from paramcad.search.sizing import SMALL, Attempt, Sizer
from paramcad.worksheet import ROOM, RUNG
from paramcad.worksheet.rejection import (
    NO_CANDIDATE,
    CrampedError,
    Failure,
    RejectedError,
    no_roomier,
    stuck,
)
from paramcad.worksheet.sheet import Sheet
from paramcad.worksheet.term import untraced

HOPELESS = 1.15  # times the best price: a larger size of such a layout will not win
NEAR = 1.1  # times the best price: with less room or a rung higher, such a layout may win
FAILED_RUNGS = 2  # in a row above one that passes, that end a ladder


def without_room(layout: Layout) -> Layout:
    return {key: value for key, value in layout.items() if key != ROOM}


def _ladder(layout: Layout) -> object:
    return tuple(pair for pair in layout.items() if pair[0] != RUNG)


class Search(Sizer):
    @cached_property
    def cramped(self) -> dict[object, list[Failure]]:
        """By ladder and room."""
        return defaultdict(list)

    def best(self, any_will_do: bool = False) -> Attempt | None:
        """The cheapest that passes. Whether there is one is known sooner if `any_will_do`."""
        if estimate := self.kind.estimate:
            found = self.by_estimate(self.layouts, estimate.saving, any_will_do)
            return self.improve(found) if found and not any_will_do else found
        tiers = sorted({layout.get(ROOM, 0) for layout in self.layouts})
        grouped = ([each for each in self.layouts if each.get(ROOM, 0) == tier] for tier in tiers)
        if any_will_do:
            return next(filter(None, map(self.passing, chain.from_iterable(grouped))), None)
        return next(filter(None, map(self.cheapest, grouped)), None)

    def cheapest(self, layouts: list[Layout]) -> Attempt | None:
        best = None
        for first in sorted(self.climb(layouts), key=lambda attempt: attempt.price):
            if best and first.price >= best.price:  # weights are guessed low, so it will only rise
                break
            try:
                settled = self.settle(first, strict=True)
            except RejectedError:
                continue
            if not best or settled.price < best.price:
                best = self.improve(settled)
        return best

    def climb(self, layouts: list[Layout]) -> list[Attempt]:
        """Those that pass with guessed weights. The lowest rung of every layout goes first."""
        passed: list[Attempt] = []
        reached: dict[object, float] = {}  # the last price on each ladder
        for layout in sorted(layouts, key=lambda layout: layout.get(RUNG, 0)):
            ladder = _ladder(layout)
            if ladder in reached and reached[ladder] > HOPELESS * min(a.price for a in passed):
                continue
            try:
                passed.append(self.attempt(layout, {}, strict=True, rough=True))
            except RejectedError:
                continue
            reached[ladder] = passed[-1].price
        return passed

    def by_estimate(
        self, layouts: list[Layout], saving: float, any_will_do: bool
    ) -> Attempt | None:
        """The most promising first. More room is tried only where a layout is short of it."""
        best, bound = None, math.inf
        self.cramped.clear()
        last: dict[object, Attempt] = {}  # on each ladder
        failed: dict[object, list[Failure]] = defaultdict(list)
        overloaded: dict[object, int] = {}  # the room with which a ladder got as far as a pin
        grouped = groupby(self.promising(layouts), lambda pair: (pair[0], without_room(pair[1])))
        for (estimate, plain), pairs in grouped:
            if estimate > bound or (best and any_will_do):
                break
            tiers, ladder = [layout for _, layout in pairs], _ladder(plain)
            below, rival = last.get(ladder), best.price if best else math.inf
            if (below and below.price > NEAR * rival) or stuck(failed[ladder], self.hasty):
                continue
            if below and NO_CANDIDATE not in failed[ladder][-FAILED_RUNGS:]:
                continue
            start = below.layout.get(ROOM, 0) if below else overloaded.get(ladder, 0)
            found = [self.with_room(tiers[start:], best, below)]
            if self.hasty and not (found[0] or below) and self.failures[-1].loads_pin:
                overloaded[ladder] = self.rejected[-1].get(ROOM, 0)
            elif (below or not self.hasty) and (not found[0] or found[0].price < NEAR * rival):
                found.append(self.with_room(tiers[:start][-1:], best, below))
            if first := min(filter(None, found), key=lambda each: each.price, default=None):
                last[ladder], room = first, first.layout.get(ROOM, 0)
                if first.price < rival:
                    rest = (first.price - estimate) * (1 + room)  # room is dear
                    best, bound = first, estimate + saving * rest
            failed[ladder] += [NO_CANDIDATE] if first else self.failures[-1:]
        return best

    def with_room(
        self, tiers: list[Layout], best: Attempt | None, below: Attempt | None
    ) -> Attempt | None:
        """The first of them that is not cramped, if it passes.

        It starts from the weights of the rung `below`, if those are known. Else its price is taken
        to rise with its weights as the `best` one's did.
        """
        known = below if below and not below.rough else None
        weights = known.weighed if known else {}
        earlier = len(self.failures)
        for layout in tiers:
            cramped = self.cramped[_ladder(layout)]
            if stuck(self.failures[earlier:], self.hasty):
                break
            if no_roomier(cramped) and (best or layout is not tiers[-1]):
                continue
            try:
                first = self.attempt(layout, weights, strict=True, rough=True, like=known)
                likely = first.price * (best.growth if best and not known else 1)
                if best and likely > (1 + SMALL) * best.price:
                    return replace(first, price=likely)
                rival, fall = best.price if best else math.inf, SMALL / 3 if known else SMALL
                settled = self.settle(first, strict=True, rival=rival, fall=fall)
                growth = known.growth if known else min(settled.price / first.price, NEAR)
                return replace(settled, growth=growth)
            except CrampedError as error:
                cramped.append(error.failure)
            except RejectedError:
                break
        return None

    def promising(self, layouts: list[Layout]) -> Iterator[tuple[float, Layout]]:
        """By rising estimate, which is taken to rise along each ladder. A rung's tiers adjoin."""
        ladders: dict[object, list[Layout]] = {}
        for layout in sorted(layouts, key=lambda each: (each.get(RUNG, 0), each.get(ROOM, 0))):
            ladders.setdefault(_ladder(without_room(layout)), []).append(layout)

        @cache
        def estimate(choices: tuple[tuple[str, Any], ...]) -> float:
            assert self.kind.estimate
            sheet = Sheet(self.spec, self.catalog, dict(choices), strict=True)
            sheet.excused, sheet.effort = self.excused, self.effort
            with untraced():
                return self.kind.estimate.price(sheet)

        def climbing(ladder: list[Layout]) -> Iterator[tuple[float, Layout]]:
            for layout in ladder:
                try:
                    yield estimate(tuple(without_room(layout).items())), layout
                except RejectedError as error:
                    self.failures.append(error.failure)
                    self.rejected.append(layout)

        def rank(pair: tuple[float, Layout]) -> tuple[float, int]:
            return pair[0], pair[1].get(RUNG, 0)

        return iter(heapq.merge(*map(climbing, ladders.values()), key=rank))

    def improve(self, attempt: Attempt) -> Attempt:
        """Follows its refinements for as long as one makes it cheaper."""
        for change in attempt.refinements:
            with suppress(RejectedError):
                other = self.attempt(
                    {**attempt.layout, **change}, attempt.assumed, strict=True, like=attempt
                )
                if other.price < attempt.price and (
                    (other := self.settle(other, strict=True)).price < attempt.price
                ):
                    return self.improve(other)
        return attempt
