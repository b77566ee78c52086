"""A fixed factor of a formula, with its name and its reason."""

from typing import NamedTuple

from paramcad.worksheet.sheet import Sheet


class Factor(NamedTuple):
    key: str
    symbol: str
    title: str
    value: float
    basis: str = "own choice"

    def on(self, sheet: Sheet) -> float:
        """It gets a line where it is first used."""
        if not sheet.record:
            return self.value
        return sheet.state(*self[:4], unit="", basis=self.basis)
