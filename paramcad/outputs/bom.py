"""The bill of materials: the indented tree, what to buy, what to cut, and where the money goes."""

from collections import defaultdict
from pathlib import Path

from paramcad.catalog.materials import Rate
from paramcad.design import Design
from paramcad.model.stock import stock_of
from paramcad.model.tree import Bought, Group, Item, Made, walk
from paramcad.outputs.cut_list import Cuts, bars_listing, cut_listing
from paramcad.outputs.hours import hours_listing, total_hours
from paramcad.outputs.price_sources import source_of, work_source
from paramcad.outputs.tables import Column, Line, Listing, as_xlsx, write_csv

FAILING = "FAILS ITS CHECKS, DO NOT BUILD"
_GOODS = {
    "stock": "Stock of the made parts",
    "bought": "Bought parts",
    "fastener": "Fasteners",
    "flexible": "Ropes and chains",
}


def write_bom(design: Design, folder: Path, cuts: Cuts | None = None) -> None:
    parts = tree_listing(design)
    write_csv(parts, folder / "bom.csv", design.spec.value("bom.csv") == "semicolon")
    listings = [
        parts,
        _purchases(design),
        cut_listing(design, cuts),
        bars_listing(design, cuts),
        _costs(design),
        hours_listing(design),
    ]
    heading = f"{design.number(design.top)} {design.name}"
    workbook = as_xlsx(listings, f"{FAILING}: {heading}" if design.failing else heading)
    (folder / "bom.xlsx").write_bytes(workbook)


def supply_of(item: Item) -> str:
    """The stock that a part is made from, or the requirement that it is bought against."""
    match item:
        case Made():
            return stock_of(item).name
        case Bought():
            named = f"{' '.join(item.make)} or equal: " if item.make else ""
            return named + item.requirement
    return ""


def tree_listing(design: Design) -> Listing:
    system = design.system
    columns = (
        Column("Level", 6, 0),
        Column("Number", 12),
        Column("Name", 30, indented=True),
        Column("Type", 10),
        Column("Quantity", 9, 0),
        Column("In the machine", 9, 0),
        Column("Material", 15),
        Column("Stock or requirement", 40),
        Column(f"Mass each [{system.label('kg')}]", 11, 3),
        Column(f"Mass [{system.label('kg')}]", 11, 3),
        Column(f"Price each [{design.currency}]", 13, 2),
        Column(f"Price [{design.currency}]", 13, 2),
        Column("Price from", 34),
    )
    lines = []
    for item, level, each in walk(design.top):
        mass, price = system.express(design.ledger.mass(item), "kg"), design.ledger.price(item)
        cells = (
            *(level, design.number(item), item.name, item.type),
            *(each, design.ledger.quantities[item.number]),
            item.material.name if isinstance(item, Made) else "",
            FAILING if design.failing and not level else system.both(supply_of(item)),
            *(mass, mass * each, price, price * each),
            source_of(design, item),
        )
        lines.append(Line(cells, isinstance(item, Group), level))
    return Listing("Parts", columns, lines, _note(design))


def _purchases(design: Design) -> Listing:
    columns = (
        Column("Number", 12),
        Column("Name", 32),
        Column("Type", 10),
        Column("Requirement", 56),
        Column("Quantity", 9, 0),
        Column(f"Price each [{design.currency}]", 13, 2),
        Column(f"Price [{design.currency}]", 13, 2),
        Column("Price from", 34),
    )
    bought = [item for item in design.items.values() if isinstance(item, Bought)]
    ledger, equals = design.ledger, defaultdict(list)
    for item in sorted(bought, key=lambda item: (item.type, item.number)):
        supply = design.system.both(supply_of(item))
        equals[item.type, supply or item.name, ledger.price(item)].append(item)
    lines, total = [], 0.0
    for (type_, supply, price), items in equals.items():
        count = sum(ledger.quantities[item.number] for item in items)
        numbers, names = map(design.number, items), dict.fromkeys(item.name for item in items)
        cells = ", ".join(numbers), "; ".join(names), type_, supply, count, price, price * count
        lines.append(Line((*cells, source_of(design, items[0]))))
        total += price * count
    lines.append(Line(("Total", None, None, None, None, None, total, None), bold=True))
    return Listing("Purchase list", columns, lines, _note(design))


def _costs(design: Design) -> Listing:
    """Both splits add up to the top item's price, as each cost of a piece is in whole cents."""
    ledger = design.ledger
    by_kind: dict[str, float] = defaultdict(float)
    for item in design.items.values():
        for kind, cost in ledger.costs(item).items():
            by_kind[kind] += cost * ledger.quantities[item.number]
    hours = total_hours(design)
    kinds = [(title, by_kind.pop(kind), "") for kind, title in _GOODS.items() if kind in by_kind]
    kinds += [
        (f"Work: {name}", by_kind[name], work_source(design, [name]))
        for name in (rate.name for rate in design.catalog.every(Rate))
        if name in by_kind
    ]
    groups = [(title, price, "") for title, price in _by_sub_assembly(design)]
    spent = {f"Work: {name}": each for name, each in hours.items()} | {"Total": sum(hours.values())}
    total, lines = ledger.price(design.top), []
    for split, shares in (("By kind", kinds), ("By sub-assembly", groups)):
        for title, price, source in (*shares, ("Total", total, "")):
            cells = split, title, price, 100 * price / total, source, spent.get(title)
            lines.append(Line(cells, title == "Total"))
    columns = (
        Column("Split", 18),
        Column("Cost", 48),
        Column(f"Price [{design.currency}]", 15, 2),
        Column("Share [%]", 10, 1),
        Column("Hourly rate from", 36),
        Column("Hours", 9, 1),
    )
    return Listing("Costs", columns, lines, _note(design))


def _by_sub_assembly(design: Design) -> list[tuple[str, float]]:
    ledger, top = design.ledger, design.top
    groups = [
        (f"{each} × {design.number(child)} {child.name}", ledger.price(child) * each)
        for child, each in (top.contents if isinstance(top, Group) else ())
        if isinstance(child, Group)
    ]
    rest = ledger.price(top) - sum(price for _, price in groups)
    return [*groups, ("Loose parts and final work", rest)]


def _note(design: Design) -> str:
    rate = design.spec.exchange_rate
    exchange = f" 1 EUR = {rate:.10g} {design.currency}." if design.currency != "EUR" else ""
    return f"Costs without margin or tax; not a quotation.{exchange}"
