"""Finds the cheapest design that passes, with its own weight in the calculation."""

import math
from collections.abc import Callable
from dataclasses import replace

from paramcad.config.common import Spec
from paramcad.config.plate_sizes import PLATE_SIZES
from paramcad.design import Design
from paramcad.model.ledger import Ledger
from paramcad.model.sizes import surplus
from paramcad.search.failing import least_failing
from paramcad.search.few_sizes import with_fewer_sizes
from paramcad.search.layouts import Search
from paramcad.search.sizing import Attempt
from paramcad.worksheet.record import Record
from paramcad.worksheet.rejection import Failure
from paramcad.worksheet.sheet import RESERVED, Sheet

__all__ = ["Attempt", "Search", "design", "passing", "recorded"]


def design(spec: Spec, watcher: Callable[[Ledger], object] = id) -> Design:
    """If none passes, the nearest. The `watcher` is shown the machines on the way to it."""
    search = Search(spec, spec.open_catalog())
    search.watcher = watcher
    return _recorded(search, _best(search) or least_failing(search))


def passing(spec: Spec, tries: float = math.inf) -> Design | Failure:
    """The same design. If none passes, only what stopped the nearest: that is known much sooner.

    It is for pins at their limit, so it soon gives up looking for a layout that leaves the reserve.
    After more than so many failed `tries`, it does not look again without the reserve.
    """
    search = Search(spec, spec.open_catalog(), hasty=True)
    return _recorded(search, best) if (best := _best(search, tries)) else search.failure


def recorded(spec: Spec, attempt: Attempt) -> Design:
    """With the sizes and weights of an attempt that has settled, at the same duty."""
    return _recorded(Search(spec, spec.open_catalog()), replace(attempt, steady=True))


def _best(search: Search, tries: float = math.inf) -> Attempt | None:
    if found := search.best():
        return with_fewer_sizes(search, found)
    return _without_reserve(search) if len(search.failures) <= tries else None


def _without_reserve(search: Search) -> Attempt | None:
    """The reserve makes parts heavier, and must not be why a pin or a whole layout fails."""
    loaded = (each.excess for each in search.failures if each.category in RESERVED)
    if not min([search.failure.excess, *loaded]) < search.spec.value("reserve"):
        return None
    bare = Search(search.spec.changed({"reserve": 0.0}), search.catalog, search.hasty)
    found = bare.best()
    return found and replace(bare.steady(with_fewer_sizes(bare, found)), steady=True)


def _recorded(search: Search, best: Attempt) -> Design:
    spec = search.spec
    best, record = search.steady(best), Record()
    held = {} if best.excess else best.chosen  # so that nothing is searched for again
    sheet = Sheet(spec, search.catalog, {**best.layout, **held}, best.assumed, record)
    sheet.excused, sheet.settled = search.excused, {} if best.excess else dict(best.settled)
    sized = search.kind.size(sheet)
    sheet.chapter("Reserve")
    sheet.given("reserve", "r")
    if sheet.tight and not record.failures:
        sheet.remark("Some checks pass with less than this reserve: a pin or the catalogue is why.")
    if sheet.peek(PLATE_SIZES):
        sheet.chapter("Plates")
        sheet.named(PLATE_SIZES)
    ledger = search.ledger(sheet, (search.kind.deliver or search.kind.assemble)(sized))
    if best.excess and not record.failures and not sheet.chosen.keys() <= best.layout.keys():
        # The nearest design failed, and this is another. It must pass with its own weight
        held = {**best.layout, **sheet.chosen}
        own = search.attempt(held, ledger.self_weights(), strict=False)
        return _recorded(search, search.settle(own, strict=False))
    if not record.failures and any(surplus(ledger, most := search.kind.most_sizes)):
        sheet.chapter("Sizes of stock")
        sheet.remark(
            f"It needs more than {most.plates} thicknesses of plate or {most.sections} sections: "
            "pins keep them, or no design with fewer was found that is worth its price."
        )
    weights = {key: sheet.assumed[key] for key in ledger.self_weights() if key in sheet.assumed}
    bodies = (body for body in search.kind.free_bodies(sized) if body.item in ledger.quantities)
    return Design(
        spec, search.catalog, record, ledger.top, ledger, weights, tuple(bodies), layout=best.layout
    )
