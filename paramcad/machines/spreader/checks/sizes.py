"""Sizes of the layout, each with the sheet that shows it or the sum that gives it."""

from paramcad.units import show
from paramcad.worksheet import Sheet


def state_size(
    sheet: Sheet, key: str, symbol: str, title: str, size: float, basis: str, *parts: float
) -> float:
    """`basis` has a {} for each of `parts`, which are lengths too."""
    if not sheet.record:
        return float(size)
    basis = basis.format(*(show(part, "mm", 5 if part > 1000 else 4) for part in parts))
    return sheet.state(key, symbol, title, float(size), unit="mm", basis=basis)
