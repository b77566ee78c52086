"""Whether a design passes with some of its keys changed. Rating and advice ask this many times."""

from collections.abc import Mapping
from typing import Any

from paramcad.config.common import Spec
from paramcad.errors import BuildError
from paramcad.kinds import Layout
from paramcad.search import Attempt, Search
from paramcad.shortage import OUT_OF_ROWS
from paramcad.worksheet import ROOM
from paramcad.worksheet.memory import Memory
from paramcad.worksheet.rejection import NO_CANDIDATE, Effort, ExhaustedError, Failure

Outcome = Attempt | Failure


def _from(layout: Layout, offered: list[Layout]) -> list[Layout]:
    """That layout, if it is still offered, and the same with more room."""
    alike = (
        each for each in offered if all(layout.get(k) == each[k] for k in each.keys() - {ROOM})
    )
    return [each for each in alike if each.get(ROOM, 0) >= layout.get(ROOM, 0)]


class Variations:
    any_price = False  # as in the search

    def __init__(self, spec: Spec) -> None:
        self.spec, self.catalog = spec, spec.open_catalog()
        self.effort = Effort()
        self.memory: Memory = {}

    def outcome(
        self, values: Mapping[str, Any], layout: Layout | None = None, like: Attempt | None = None
    ) -> Outcome:
        """Of the one `layout`, or else of any. The `values` are as in `Spec.changed`."""
        spec = self.spec.changed(values)
        if self.effort.left < 0 or any(spec.conflicts()):
            return NO_CANDIDATE
        try:
            search = Search(spec, self.catalog, hasty=True)
            search.effort, search.memory = self.effort, self.memory
            search.any_price = self.any_price
            if layout is None:
                return search.best(any_will_do=True) or search.failure
            for each in _from(layout, search.layouts):
                if found := search.passing(each, like):
                    return found
                if search.failures[-1].category != "geometry":  # which more room might mend
                    break
            return search.failure
        except (BuildError, ExhaustedError):  # the first, if its weights do not settle
            return NO_CANDIDATE
        except OUT_OF_ROWS:
            if self.catalog.shop.stock:
                return NO_CANDIDATE
            raise

    def with_load(self, load: float) -> dict[str, float]:
        """The values for another rated load. A mass that includes it keeps its own share."""
        name = self.spec.load_key()
        assert name
        more = load - self.spec.value(name)
        return {name: load} | {key: self.spec.value(key) + more for key in self.holders()}

    def holders(self) -> list[str]:
        """The keys of the file that stand in for the rated load."""
        keys = dict(self.spec.declared())
        return [name for name, _ in self.spec.written() if keys[name].holds_load]
