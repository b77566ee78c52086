"""The items that a check is about, to be shown in the model.

Welds and free bodies name their checks. Any other check is matched to the items by its words,
which is a guide for the eye and no part of the calculation.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from paramcad.design import Design
from paramcad.model.tree import Group, Item
from paramcad.worksheet.record import Check

_FILLERS = {"an", "and", "at", "in", "it", "its", "of", "on", "the", "to", "under", "with"}
_SYNONYMS = {"compensating": "compensator", "twistlock": "lock", "gearmotor": "motor"}


class _Name(NamedTuple):
    number: int
    noun: str  # "plate" of "End plate with lifting eye"
    head: frozenset[str]  # "end" and "plate"
    words: frozenset[str]
    around: frozenset[str]  # the heads of the groups that hold it


class Subjects:
    def __init__(self, design: Design) -> None:
        self._declared: dict[str, set[int]] = defaultdict(set)
        for numbers, checks in _declared(design):
            for id in checks:
                self._declared[id] |= numbers & design.items.keys()
        self._top = design.top.number
        self._names = [name for name in _names(design.top, frozenset()) if name.number != self._top]

    def of(self, check: Check, chapter: str) -> list[int]:
        """Their numbers; that of the whole machine if nothing nearer is known."""
        if declared := self._declared.get(check.id):
            return sorted(declared)
        table, _, rest = check.id.rpartition(".")
        family, own, about = (set(_words(text)) for text in (table, rest, chapter))
        title = _words(check.title.partition(",")[0])
        said = family | own | set(title)
        is_known = any(name.noun in family for name in self._names)

        def is_meant(name: _Name) -> bool:
            # "Side plates" are not the "Keeper plate"
            before = {first for first, second in pairwise(title) if second == name.noun}
            is_another = before and not before & (name.words | name.around) and name.head - said
            is_near = not is_known or family & name.words or (family | about) & name.around
            is_named = not is_another and (name.noun in said or own & name.words)
            return bool(family & name.head or (is_near and is_named))

        def score(name: _Name) -> float:
            return (
                30 * (name.noun in own)
                + 20 * (name.noun in title)
                + 15 * (name.noun in family)
                + 10 * len((said - family) & name.words - {name.noun})
                + 10 * (name.words <= set(title))
                + 25 * bool(family & (name.words | name.around))
                + 3 * len((about | said) & (name.words | name.around))
                - 2 * len(name.words - said - about)
            )

        named = (name for name in self._names if not said.isdisjoint(name.words))
        scores = {name: score(name) for name in named if is_meant(name)}
        best = max(scores.values(), default=0)
        numbers = {name.number for name, points in scores.items() if points == best}
        return sorted(numbers) or [self._top]


def _declared(design: Design) -> Iterator[tuple[set[int], tuple[str, ...]]]:
    for item in design.items.values():
        for weld in item.joints.values() if isinstance(item, Group) else ():
            yield set(weld.parts), weld.bead.checks
    for body in design.free_bodies:
        yield from (({number}, checks) for number, checks in body.covered)


def _names(item: Item, around: frozenset[str]) -> Iterator[_Name]:
    head = _words(re.split(r",| (?:with|of|on|at|under|over) ", item.name)[0])
    if head:
        yield _Name(item.number, head[-1], frozenset(head), frozenset(_words(item.name)), around)
    for child, _ in item.contents if isinstance(item, Group) else ():
        yield from _names(child, around.union(head))


@cache
def _words(text: str) -> tuple[str, ...]:
    """In the singular, and without sizes."""
    found = re.findall(r"\b[a-z]{2,}\b", text.lower().replace("_", " "))
    return tuple(_SYNONYMS.get(w, w).removesuffix("s") for w in found if w not in _FILLERS)
