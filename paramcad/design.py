"""A finished design: the calculation's record and the tree of parts made from it."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from paramcad.catalog.table import Catalog
from paramcad.config.common import Spec
from paramcad.errors import InputError
from paramcad.mechanics.free_body import FreeBody
from paramcad.model import tree
from paramcad.model.ledger import Ledger
from paramcad.unit_systems import UnitSystem
from paramcad.verification.results import Verification
from paramcad.worksheet.record import Record

if TYPE_CHECKING:
    from paramcad.solids.assembly import CadObject


@dataclass(frozen=True)
class Advice:
    """A change of the design file, with which every check was seen to pass."""

    changes: Mapping[str, object]  # by dotted key, as a design file holds them
    without: tuple[str, ...]  # the keys to leave out
    text: str


@dataclass(frozen=True, eq=False)
class Design:
    """If no candidate passes, this is the nearest one, and `passed` is False."""

    spec: Spec
    catalog: Catalog
    record: Record
    top: tree.Item
    ledger: Ledger
    self_weights: dict[str, float]  # as the calculation took them, by `weighed_as` key
    free_bodies: tuple[FreeBody, ...] = ()
    verification: Verification | None = None
    layout: Mapping[str, Any] = field(default_factory=dict)  # the one that the search took
    adviser: Callable[[Design], tuple[Advice, ...]] | None = None

    @property
    def name(self) -> str:
        return self.spec.name or self.spec.headline()

    @property
    def system(self) -> UnitSystem:
        return self.spec.system

    @property
    def title(self) -> str:
        """The name for people to read, in their units."""
        return self.spec.name or self.system.words(self.spec.headline())

    @property
    def currency(self) -> str:
        return self.spec.currency or "EUR"

    @cached_property
    def passed(self) -> bool:
        return not self.record.failures

    @property
    def failing(self) -> bool:
        """Whether a check or the finite elements fail. Every file then says so."""
        return not self.passed or bool(self.verification and self.verification.failures)

    @cached_property
    def advice(self) -> tuple[Advice, ...]:
        """Changes of which each makes a failing design pass. Finding them takes a while."""
        return self.adviser(self) if self.adviser and not self.passed else ()

    @cached_property
    def notices(self) -> tuple[str, ...]:
        """What the user should know about how the design file was understood."""
        return (*self.spec.wording.notices, *self.ledger.passed_over())

    @cached_property
    def items(self) -> dict[int, tree.Item]:
        return tree.items(self.top)

    def number(self, item: tree.Item) -> str:
        return f"{self.spec.number or self.spec.prefix}-{item.number:03d}"

    def step_file(self, item: tree.Item) -> str:
        """Relative to the build folder."""
        return f"step/{self.number(item)}.step"

    def to_cadquery(self, number: str | int | None = None) -> CadObject:
        """A `cq.Assembly` for a group, a `cq.Workplane` for a part; without `number`, the whole.

        `number` is "RH-101" or 101. The object is a copy, in the item's own coordinates.
        """
        item = self.top if number is None else self._item(number)
        if not self.passed:
            warnings.warn(f"{self.name} fails its checks; do not make it", stacklevel=2)
        from paramcad.solids.assembly import cad_object  # loads the CAD kernel

        return cad_object(item, self.number)

    def _item(self, number: str | int) -> tree.Item:
        for item in self.items.values():
            if str(number).upper() in (self.number(item).upper(), str(item.number)):
                return item
        known = ", ".join(f"{self.number(item)} {item.name}" for item in self.items.values())
        raise InputError(f"the design has no item {number!r}; it has {known}")
