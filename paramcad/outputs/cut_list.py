"""The blanks to cut, summed by stock, and bars packed into stock lengths."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from paramcad.design import Design
from paramcad.drawing.backings import Strip, strips_of
from paramcad.drawing.bevels import blank_of
from paramcad.model.stock import FACING, PLATE_MARGIN, TO_ORDER, Stock, stock_of
from paramcad.model.tree import Group, Item, Made
from paramcad.model.welds import BACKING
from paramcad.outputs.price_sources import stock_source
from paramcad.outputs.tables import Column, Line, Listing
from paramcad.unit_systems import UnitSystem

Piece = tuple[float, str]  # a length and a part number
LONG_BAR = 2  # a piece too long for a bar is cut from one this many times as long, if it fits
_STANDARDS = (  # of a steel product's sizes, from memory
    (r"Plate [12](\.\d+)?$", "EN 10051"),
    ("Plate", "EN 10029"),
    ("Flat", "EN 10058"),
    ("Round.*bright", "EN 10278"),
    ("Round", "EN 10060"),
    ("Tube", "seamless, EN 10220"),
    ("RHS", "cold-formed, EN 10219"),
    ("IP|HE|UP", "EN 10365"),
    ("L ", "EN 10056"),
    (r"[WS] ?\d", "ASTM A6"),
)


@dataclass
class Bar:
    length: float
    pieces: list[Piece]
    left: float  # after each piece and its kerf


class Cuts(NamedTuple):
    """What an item adds to the cut list. Its joints decide that, so its sheet knows it first."""

    blanks: dict[int, Stock]  # by part number
    strips: dict[int, Counter[Strip]]  # by the weldment's


def cuts_of(design: Design, items: Collection[Item]) -> Cuts:
    return Cuts(
        {each.number: stock_of(blank_of(design, each)) for each in items if isinstance(each, Made)},
        {each.number: strips_of(each) for each in items if isinstance(each, Group)},
    )


def cut_listing(design: Design, cuts: Cuts | None = None) -> Listing:
    system, (blanks, strips) = design.system, cuts or cuts_of(design, design.items.values())
    columns = (
        Column("Stock", 24),
        Column("Material", 15),
        Column("Number", 12),
        Column("Name", 28),
        Column("Quantity", 9, 0),
        _sizes(system, "Length", 8),
        _sizes(system, "Width", 8),
        Column(f"Total length [{system.label('m')}]", 9, 3),
        Column(f"Total area [{system.label('m**2')}]", 9, 3),
        Column(f"Blank mass [{system.label('kg')}]", 10, 2),
        Column(f"Price [{design.currency}]", 13, 2),
        Column("Price from", 30),
        Column("Order as", 48),
    )
    lines, everything = [], []
    for names, parts in _by_stock(design).items():
        everything += (rows := [_amounts(design, part, blanks[part.number]) for part in parts])
        for part, amounts in zip(parts, rows, strict=True):
            stock, count = blanks[part.number], design.ledger.quantities[part.number]
            sides = (_size(system, side) for side in (stock.length, stock.width))
            sizes = (size or None for size in (*sides, *amounts[:-1]))
            piece = design.number(part), part.name, count, *sizes, amounts[-1]
            lines.append(Line((*names, *piece, stock_source(design, part), stock.note)))
        sums = (sum(column) or None for column in zip(*rows, strict=True))
        lines.append(Line((*names, "Sum", *[None] * 4, *sums, None, _order(parts)), bold=True))
    mass, price = (sum(row[index] for row in everything) for index in (2, 3))
    lines.append(Line(("Total", *[None] * 8, mass, price, None, None), bold=True))
    lines += _backings(design, strips)
    note = (
        f"A plate's blank holds {PLATE_MARGIN:g} mm more each way; "
        f"a machined length {FACING:g} mm for facing. A sawn length is without its root gaps."
    )
    return Listing("Cut list", columns, lines, system.words(note))


def _backings(design: Design, strips: dict[int, Counter[Strip]]) -> Iterator[Line]:
    """They are no parts, so they stand under the total."""
    system = design.system
    for group in (item for item in design.items.values() if isinstance(item, Group)):
        for strip, each in strips[group.number].items():
            count, material = each * design.ledger.quantities[group.number], strip.piece.material
            names, mass, order = ("Backing strip", "Ceramic"), None, "Ceramic weld backing"
            if strip.kind == "steel":
                names = f"Flat {strip.width:g}x{BACKING[1]:g}", material.name
                volume = count * strip.length * strip.width * BACKING[1]
                mass = system.express(volume * material.density, "kg")
                order = f"{names[0]}, {material.grade}, certificate EN 10204 3.1"
            piece = f"{design.number(group)} {strip.weld}", "Weld backing", count
            sizes = _size(system, strip.length), None, system.express(count * strip.length, "m")
            yield Line((*names, *piece, *sizes, None, mass, None, "Not priced", order))


def _order(parts: list[Made]) -> str:
    """A stock's line for the stockholder."""
    stock, material = stock_of(parts[0]), parts[0].material
    grade = material.grade + ", normalised after forming" * any(p.normalised for p in parts)
    steel = material.family in ("structural", "machinery")
    standard = next((each for form, each in _STANDARDS if re.match(form, stock.name)), "")
    made_to_order = "made to order" * (stock.note == TO_ORDER)
    words = stock.name, standard * steel, grade, made_to_order, "certificate EN 10204 3.1"
    return ", ".join(filter(None, words))


def _sizes(system: UnitSystem, title: str, width: int) -> Column:
    return Column(f"{title} [{system.label('mm')}]", width, 2 if system.imperial else 0)


def _size(system: UnitSystem, size: float) -> float:
    """Rounded up, so that a blank is never cut short."""
    return math.ceil(100 * system.express(size, "mm") - 1e-6) / 100


def _amounts(design: Design, part: Made, stock: Stock) -> tuple[float, ...]:
    """Length, area, mass and price of all the blanks for a part."""
    system = design.system
    each = (
        0.0 if stock.width else system.express(stock.length, "m"),
        system.express(stock.length * stock.width, "m**2"),
        system.express(stock.volume * part.material.density, "kg"),
        design.ledger.costs(part)["stock"],
    )
    return tuple(amount * design.ledger.quantities[part.number] for amount in each)


def bars_listing(design: Design, cuts: Cuts | None = None) -> Listing:
    system, (blanks, _) = design.system, cuts or cuts_of(design, design.items.values())
    columns = (
        Column("Stock", 24),
        Column("Material", 15),
        Column("Bar", 6, 0),
        _sizes(system, "Bar length", 10),
        Column(f"Cuts [{system.label('mm')}]", 70),
        _sizes(system, "Offcut", 10),
    )
    length, kerf = design.spec.value("bom.bar_length"), design.spec.value("bom.kerf")
    lines = []
    for names, parts in _by_stock(design).items():
        pieces = [
            (stock.length, design.number(part))
            for part in parts
            if not (stock := blanks[part.number]).width
            for _ in range(design.ledger.quantities[part.number])
        ]
        for index, bar in enumerate(pack(pieces, length, kerf), 1):
            like = Counter(bar.pieces).items()
            sawn = ", ".join(f"{n} × {_size(system, size):g} ({part})" for (size, part), n in like)
            whole, left = (system.express(size, "mm") for size in (bar.length, max(bar.left, 0)))
            lines.append(Line((*names, index, whole, sawn, left)))
    note = system.words(f"Each cut takes {kerf:g} mm for the saw's kerf.")
    return Listing("Bars", columns, lines, note)


def pack(pieces: Iterable[Piece], length: float, kerf: float) -> list[Bar]:
    """The longest piece first, into the first bar with room. A bar's last piece needs no kerf."""
    bars: list[Bar] = []
    for piece in sorted(pieces, key=lambda piece: (-piece[0], piece[1])):
        size = piece[0]
        if not (bar := next((bar for bar in bars if bar.left >= size), None)):
            bought = length if size <= length else max(size, LONG_BAR * length)
            bars.append(bar := Bar(bought, [], bought))
        bar.pieces.append(piece)
        bar.left -= size + kerf
    return bars


def _by_stock(design: Design) -> dict[tuple[str, str], list[Made]]:
    stocks = defaultdict(list)
    for item in design.items.values():
        if isinstance(item, Made):
            stocks[stock_of(item).name, item.material.name].append(item)
    return dict(sorted(stocks.items(), key=lambda entry: _in_natural_order(entry[0][0])))


def _in_natural_order(name: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(6), name)
