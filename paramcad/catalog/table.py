"""Reads the catalogue's CSV tables into typed rows.

A table opens with `# title:`, `# source:` and, if any figure could not be confirmed,
`# unconfirmed:` with those columns' names or `all`. `# confirmed:` excepts some of them in
some rows: `row, row: column column; ...`. `# unconfirmed rows:` names whole rows.
A column's unit stands in its header.
"""

from __future__ import annotations

import csv
import dataclasses
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module, resources
from operator import attrgetter
from pkgutil import iter_modules
from typing import Any, ClassVar, TypeVar, cast

from paramcad import units
from paramcad.errors import InputError


@dataclass(frozen=True)
class Row:
    table: ClassVar[str]
    name: str

    def __hash__(self) -> int:
        """A search hashes rows all the time, and their names are enough for that."""
        return hash(self.name)

    def __init_subclass__(cls) -> None:
        """Or `dataclass` would give it a hash of all its columns."""
        cls.__hash__ = Row.__hash__  # type: ignore[method-assign]


R = TypeVar("R", bound=Row)
Overrides = Mapping[str, Mapping[str, Mapping[str, float]]]  # table, row, column


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: str
    source: str
    unconfirmed: frozenset[str]
    units: Mapping[str, str]  # by column
    cells: tuple[Mapping[str, str], ...]
    confirmed: frozenset[tuple[str, str]] = frozenset()  # rows and columns, though `unconfirmed`
    unconfirmed_rows: frozenset[str] = frozenset()

    def doubts(self, row: str, column: str) -> bool:
        doubted = column in self.unconfirmed and (row, column) not in self.confirmed
        return doubted or row in self.unconfirmed_rows


@cache
def read_table(name: str) -> Table:
    file = resources.files("paramcad.catalog") / "tables" / f"{name}.csv"
    lines = file.read_text(encoding="utf-8").splitlines()
    notes: dict[str, str] = {}
    for line in lines:
        if line.startswith("#"):
            label, _, text = line[1:].strip().partition(":")
            notes[label] = f"{notes.get(label, '')} {text.strip()}".strip()
    header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    columns = {cell.split(" [")[0]: cell.partition(" [")[2].rstrip("]") for cell in header}
    doubted = set(re.findall(r"\w+", notes.get("unconfirmed", "")))
    groups = (group.partition(":") for group in notes.get("confirmed", "").split(";"))
    return Table(
        name,
        notes["title"],
        notes["source"],
        frozenset(columns.keys() - {"name"} if "all" in doubted else doubted),
        columns,
        tuple(dict(zip(columns, row, strict=True)) for row in rows),
        frozenset(
            (row.strip(), column)
            for names, _, seen in groups
            for row in names.split(",")
            for column in seen.split()
        ),
        frozenset(notes.get("unconfirmed rows", "").split(", ")),
    )


@cache
def _shipped(kind: Any) -> tuple[Row, ...]:
    table = read_table(kind.table)

    def cell(field: dataclasses.Field[Any], text: str) -> object:
        if field.type in (float, "float"):
            return units.take(float(text), table.units[field.name])
        return int(text) if field.type in (int, "int") else text

    fields = dataclasses.fields(kind)
    rows: list[dict[str, Any]] = [{f.name: cell(f, r[f.name]) for f in fields} for r in table.cells]
    return tuple(kind(**row) for row in rows)


@cache
def row_kinds() -> dict[str, type[Row]]:
    """Every table's row class, by the table's name."""
    package = import_module("paramcad.catalog")
    for module in iter_modules(package.__path__):
        import_module(f"paramcad.catalog.{module.name}")
    kinds, unseen = {}, Row.__subclasses__()
    while unseen:
        kind = unseen.pop()
        unseen += kind.__subclasses__()
        if "table" in vars(kind):
            kinds[kind.table] = kind
    return kinds


def squeeze(name: str) -> str:
    """A name without the spaces and letter case that people vary: "ipe330" is "IPE 330"."""
    return re.sub(r"[\s_-]", "", name).casefold().replace("×", "x").replace(",", ".")


def stock_key(name: str) -> str:
    """One form for "Round Ø25" and "round 25 mm"."""
    return re.sub("[ø⌀∅]|mm$", "", squeeze(name))


@cache
def column_types(table: str) -> dict[str, type]:
    """float, int or str, for each column but the name."""
    known: dict[object, type] = {"float": float, "int": int, float: float, int: int}
    fields = dataclasses.fields(row_kinds()[table])
    return {each.name: known.get(each.type, str) for each in fields if each.name != "name"}


@cache
def price_columns(table: str) -> tuple[str, ...]:
    return tuple(column for column, unit in read_table(table).units.items() if "EUR" in unit)


@dataclass(frozen=True)
class Entry:
    """A figure of the user's, and the file and line that it stands in."""

    value: Any
    source: str = field(compare=False)


@dataclass(frozen=True)
class StockPrice:
    """What a section, bar or plate costs, in place of its material's price by mass."""

    stock: str
    material: str  # empty for any structural steel
    price: float
    per: str  # "kg", "m" or "m**2"
    source: str = field(compare=False)


@dataclass(frozen=True)
class Shop:
    """What the user's price lists and tables change. A row with a new name is added."""

    entries: dict[str, dict[str, dict[str, Entry]]] = field(default_factory=dict)  # as Overrides
    stock: dict[str, frozenset[str]] = field(default_factory=dict)  # the rows to choose from
    stock_prices: dict[tuple[str, str], StockPrice] = field(default_factory=dict)  # by stock_key


class Catalog:
    """The shipped tables, changed by the shop's files and then by the design file's own figures."""

    def __init__(self, overrides: Overrides | None = None, shop: Shop | None = None) -> None:
        self.shop = shop or Shop()
        self._overrides = overrides or {}
        self._known: dict[type[Row], dict[str, Any]] = {}
        self._offered: dict[type[Row], tuple[Any, ...]] = {}
        self._nearest: dict[object, Row] = {}

    def __getitem__(self, kind: type[R]) -> tuple[R, ...]:
        """The rows to choose from: those that are in stock and have a price."""
        if kind not in self._offered:
            stock = self.shop.stock.get(kind.table)
            rows = (row for row in self.every(kind) if stock is None or row.name in stock)
            self._offered[kind] = tuple(row for row in rows if priced(row))
        return self._offered[kind]

    def by_price(self, kind: type[R]) -> list[R]:
        return sorted(self[kind], key=attrgetter("price"))

    def preferred(self, kinds: Sequence[type[R]]) -> list[R]:
        """The makers' rows by price, and then those of the last table, which is generic.

        A generic row that the shop has added or priced counts as a maker's. If the shop names its
        stock in any of the tables, only that stock is offered.
        """
        stocked = [kind for kind in kinds if kind.table in self.shop.stock] or kinds
        rows = sorted((row for kind in stocked for row in self[kind]), key=attrgetter("price"))
        return sorted(rows, key=lambda row: self.stands_in(row, kinds))

    def stands_in(self, row: Row, kinds: Sequence[type[Row]]) -> bool:
        """Whether it is one of the shipped generic rows, which only fill gaps."""
        own = row.table in self.shop.stock or row.name in self.shop.entries.get(row.table, {})
        return type(row) is kinds[-1] and not own

    def by_mass(self, kind: type[R]) -> list[R]:
        return sorted(self[kind], key=attrgetter("mass"))

    def nearest(self, kind: type[R], column: str, size: float) -> R:
        """For a row that follows from another's size, such as a circlip from its shaft."""
        if (key := (kind, column, float(size))) not in self._nearest:
            rows = self.every(kind)
            self._nearest[key] = min(rows, key=lambda row: abs(getattr(row, column) - key[2]))
        return cast(R, self._nearest[key])

    def every(self, kind: type[R]) -> tuple[R, ...]:
        """The rows that a pin may name, whether they are in stock or not."""
        return tuple(self._rows(kind).values())

    def find(self, kind: type[R], name: str) -> R:
        rows = self._rows(kind)
        if name in rows:
            return rows[name]
        for row in rows.values():
            if squeeze(row.name) == squeeze(name):
                return row
        raise InputError(f"the table {kind.table} has no row '{name}'")

    def overridden(self, row: Row, column: str) -> str:
        """Where the user gave this figure; empty for a shipped one."""
        if column in self._overrides.get(row.table, {}).get(row.name, {}):
            return f'catalog.{row.table}."{row.name}".{column}'
        entry = self.shop.entries.get(row.table, {}).get(row.name, {}).get(column)
        return entry.source if entry else ""

    def _rows(self, kind: type[R]) -> dict[str, R]:
        if kind not in self._known:
            rows: dict[str, Any] = {row.name: row for row in _shipped(cast(Any, kind))}
            count = len(rows)
            for name, entries in self.shop.entries.get(kind.table, {}).items():
                known = (
                    dataclasses.asdict(rows[name]) if name in rows else _unpriced(kind.table, name)
                )
                rows[name] = kind(**known | {key: each.value for key, each in entries.items()})
            changes: Mapping[str, Any] = self._overrides.get(kind.table, {})
            rows |= {name: dataclasses.replace(rows[name], **changes[name]) for name in changes}
            if len(rows) > count and (column := _ordered_by(kind)):
                rows = dict(sorted(rows.items(), key=lambda pair: getattr(pair[1], column)))
            self._known[kind] = rows
        return self._known[kind]


def as_shipped(row: Row) -> bool:
    """Whether it has all the figures of a shipped row, but for its prices."""
    prices = price_columns(row.table)
    shipped = next((each for each in _shipped(cast(Any, type(row))) if each.name == row.name), None)
    return bool(shipped) and all(
        value == getattr(shipped, column)
        for column, value in vars(row).items()
        if column not in prices
    )


def priced(row: Row) -> bool:
    return not any(math.isnan(getattr(row, column, 0)) for column in price_columns(row.table))


def _unpriced(table: str, name: str) -> dict[str, Any]:
    return {"name": name} | dict.fromkeys(price_columns(table), math.nan)


def _ordered_by(kind: type[Row]) -> str | None:
    """The size in which a table rises, so that an added row takes its place in the series."""
    for column, type_ in column_types(kind.table).items():
        sizes = [getattr(row, column) for row in _shipped(cast(Any, kind))]
        if type_ is float and sizes == sorted(sizes) and sizes[0] != sizes[-1]:
            return column
    return None
