"""Sizes one layout, again and again, until its own weight stands still."""

import math
from collections.abc import Callable, Container
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from paramcad.catalog.materials import PlateSize
from paramcad.catalog.table import Catalog
from paramcad.config.common import Spec
from paramcad.config.plate_sizes import PLATE_SIZES
from paramcad.errors import BuildError
from paramcad.kinds import Layout, kind_of
from paramcad.mechanics.series import plates
from paramcad.model.ledger import Ledger
from paramcad.model.sizes import cut_from
from paramcad.model.tree import Item
from paramcad.worksheet.memory import Memory
from paramcad.worksheet.rejection import NO_CANDIDATE, Effort, Failure, RejectedError, nearest
from paramcad.worksheet.sheet import Sheet
from paramcad.worksheet.term import untraced

SETTLED = 1e-4  # relative change in a self-weight at which the choice stands still
SMALL = 0.03  # such a change seldom alters a choice
FREE_ROUNDS = 5  # after these, weights only rise, so that two choices cannot alternate
MOST_ROUNDS = 20
TIGHT = 0.25  # of its price, by which a design that leaves the reserve may be dearer


@dataclass(frozen=True)
class Attempt:
    layout: Layout
    assumed: dict[str, float]
    weighed: dict[str, float]
    price: float  # raised by what is shunned in it
    excess: float
    refinements: list[Layout]
    chosen: Layout  # every choice that was made
    rough: bool
    tight: bool
    ledger: Ledger
    settled: dict[type, Any]  # as on its sheet
    stale: bool  # the same
    growth: float = 1.0  # of its price, since the rough attempt
    steady: bool = False  # its weights have come down as far as they will


def _settled(weights: dict[str, float], assumed: dict[str, float], within: float = SETTLED) -> bool:
    return all(math.isclose(weights[key], assumed[key], rel_tol=within) for key in assumed)


class Sizer:
    def __init__(self, spec: Spec, catalog: Catalog, hasty: bool = False) -> None:
        """A `hasty` one gives up sooner on a pin, and so may miss a design that passes."""
        self.hasty, self.effort = hasty, Effort()
        self.any_price = False  # it keeps choices that still pass, though cheaper ones might
        self.memory: Memory = {}
        self.spec, self.catalog, self.kind = spec, catalog, kind_of(spec.kind)
        self.layouts = list(self.kind.layouts(Sheet(spec, catalog)))
        self.watcher: Callable[[Ledger], object] = id  # it is shown each machine that settles
        self.excused: Container[str] = ()  # the checks that a pin may fail
        self.failures: list[Failure] = []
        self.rejected: list[Layout] = []  # the layout of each failure
        self.outgrown: list[Layout] = []  # those that passed, until their weights were known

    @property
    def failure(self) -> Failure:
        """What stopped the layout that came nearest."""
        return self.failures[nearest(self.failures)] if self.failures else NO_CANDIDATE

    def passing(self, layout: Layout, like: Attempt | None = None) -> Attempt | None:
        """One layout, if it passes. It is found sooner from the weights of one that is `like`."""
        weights = like.weighed if like else {}
        try:
            first = self.attempt(layout, weights, strict=True, rough=not like, like=like)
            return self.settle(first, strict=True)
        except RejectedError:
            return None

    def settle(
        self, attempt: Attempt, strict: bool, rival: float = math.inf, fall: float = SMALL
    ) -> Attempt:
        """It gives up once it is too dear to beat the `rival` price, even after a `fall`."""
        earlier: list[Layout] = []
        rising = False
        for rounds in range(MOST_ROUNDS):
            if attempt.price >= rival * (1 if attempt.rough else 1 + fall):
                return attempt
            assumed = attempt.assumed
            weights = {key: attempt.weighed[key] for key in assumed}
            alternates = attempt.chosen in earlier[:-1] and attempt.chosen != earlier[-1]
            earlier += [] if attempt.rough else [attempt.chosen]
            if rising := rising or alternates or rounds >= FREE_ROUNDS:
                weights = {key: max(mass, assumed[key]) for key, mass in weights.items()}
            stale = attempt.stale and rounds < 2 * FREE_ROUNDS
            if _settled(weights, assumed) and not (attempt.rough or stale):
                self.watcher(attempt.ledger)
                return attempt
            attempt = self.weigh_again(attempt, weights, strict)
        if attempt.excess:
            return attempt
        raise BuildError("the machine's own weight does not settle")

    def weigh_again(self, attempt: Attempt, weights: dict[str, float], strict: bool) -> Attempt:
        """After a small change of weights, choices that still pass are kept: that is quicker."""
        small = self.any_price or _settled(weights, attempt.assumed, SMALL)
        if small and not (attempt.excess or attempt.rough):
            with suppress(RejectedError):
                if (held := self.holding(attempt, weights)).tight <= attempt.tight:
                    return held
        return self.attempt(attempt.layout, weights, strict, like=attempt)

    def holding(self, attempt: Attempt, weights: dict[str, float]) -> Attempt:
        held = self.attempt({**attempt.layout, **attempt.chosen}, weights, True, like=attempt)
        return replace(held, layout=attempt.layout, refinements=attempt.refinements)

    def steady(self, attempt: Attempt) -> Attempt:
        """Choices that alternated leave the weights too high. Held still, they come down."""
        if attempt.excess or attempt.steady or _settled(attempt.weighed, attempt.assumed):
            return attempt
        # Not strictly: at the lighter weights a held size may be turned down though it passes
        held = {**attempt.layout, **attempt.chosen}
        lighter = self.attempt(held, attempt.weighed, strict=False)
        if lighter.excess:  # a hole may have shrunk with its load, and then needs a thicker plate
            try:
                self.attempt(held, attempt.weighed, strict=True)
            except RejectedError as error:
                held.pop(error.failure.id.rpartition("_")[0], None)
                lighter = self.attempt(held, attempt.weighed, strict=False)
        settled = lighter if lighter.excess else self.settle(lighter, strict=False)
        return attempt if settled.excess else settled

    def attempt(
        self,
        layout: Layout,
        weights: dict[str, float],
        strict: bool,
        *,
        rough: bool = False,
        like: Attempt | None = None,
    ) -> Attempt:
        """Its guesses come from the one that it is `like`."""
        sheet = Sheet(self.spec, self.catalog, layout, weights, strict=strict)
        sheet.rough, sheet.excused, sheet.effort = rough, self.excused, self.effort
        sheet.memory = self.memory
        if like:
            sheet.hints, sheet.settled = like.chosen, {} if rough else dict(like.settled)
        try:
            with untraced():
                sized = self.kind.size(sheet)
        except RejectedError as error:
            self.failures.append(error.failure)
            self.rejected.append(layout)
            if not rough and layout in self.layouts and layout not in self.outgrown:
                self.outgrown.append(layout)
            raise
        ledger = self.ledger(sheet, self.kind.assemble(sized))
        price, changes = ledger.price(ledger.top), list(self.kind.refinements(sheet, sized))
        return Attempt(
            layout=layout,
            assumed=sheet.assumed,
            weighed=ledger.self_weights(),
            price=price * (1 + sheet.shunned + TIGHT * bool(sheet.tight and not rough)),
            excess=sheet.excess,
            refinements=changes,
            chosen=sheet.chosen,
            rough=rough,
            tight=bool(sheet.tight),
            ledger=ledger,
            settled=sheet.settled,
            stale=sheet.stale,
        )

    def ledger(self, sheet: Sheet, top: Item) -> Ledger:
        if sheet.peek(PLATE_SIZES) or PlateSize.table in self.catalog.shop.stock:
            top = cut_from(top, plates(sheet))
        return Ledger(top, self.catalog, self.spec.exchange_rate or 1.0)
