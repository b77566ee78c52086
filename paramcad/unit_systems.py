"""The units that people read: metric as the calculation names them, or their US counterparts."""

import math
import re
from dataclasses import dataclass
from functools import cache

from paramcad import units

_PARTS = {
    **dict.fromkeys(("mm", "cm", "um"), "inch"),
    **dict.fromkeys(("kg", "t"), "lb"),
    **dict.fromkeys(("MPa", "GPa"), "ksi"),
    **dict.fromkeys(("kW", "W"), "hp"),
    "m": "ft",
    "N": "lbf",
    "kN": "kip",
}
_WHOLES = {
    "kN*m**3": "kip*inch**3",
    "MPa*m": "ksi*inch",
    "kN*m**2": "kip*inch**2",
    "kN*m**4": "kip*inch**4",
}
_IN_TEXT = (
    *("mm", "m", "kg", "t", "N", "kN", "MPa", "kW", "N*m", "kN*m", "N/mm", "kg/m"),
    *("m/min", "m/s", "m/s**2", "mm**2", "m**2", "cm**2", "cm**3", "cm**4"),
    *("kN*m**2", "kN*m**3", "kN*m**4", "kg/m**3"),
)
_TYPESET = {units.pretty(unit): unit for unit in _IN_TEXT}
_NUMBER = r"\d+(?:[ \u202f]\d{3})*(?:\.\d+)?"
# After a letter, Ø or ×, a number belongs to a designation: "M20 t", "Ø30 mm", "80 × 10 mm".
_QUANTITY = re.compile(
    rf"(?<![\w.,×/])(?<![×x] )(?:({_NUMBER})( to | and | or ))?({_NUMBER}) "
    rf"({'|'.join(map(re.escape, sorted(_TYPESET, key=len, reverse=True)))})(?![\w/·])"
)
_DIGITS = 4  # to which the program's own texts are rounded, unless they show more


@cache
def _us(unit: str) -> str:
    return _WHOLES.get(unit) or re.sub(r"[A-Za-z]+", lambda m: _PARTS.get(m[0], m[0]), unit)


@dataclass(frozen=True)
class UnitSystem:
    """Each method takes an internal number and the metric unit that it would be shown in."""

    imperial: bool = False

    def unit(self, metric: str) -> str:
        """As pint and design files spell it: "kip*ft" for "kN*m"."""
        return _us(metric) if self.imperial else metric

    def label(self, metric: str) -> str:
        """As it is printed: "kip·ft"."""
        return units.pretty(self.unit(metric))

    def express(self, value: float, metric: str) -> float:
        return units.express(value, self.unit(metric))

    def show(self, value: float, metric: str, significant: int = 4) -> str:
        return units.show(value, self.unit(metric), significant)

    def words(self, text: str) -> str:
        """The program's own text, with its quantities converted. Not for the user's text."""
        return _QUANTITY.sub(self._converted, text) if self.imperial else text

    def both(self, text: str) -> str:
        """The same in brackets after each quantity, where the metric one must stay: in an order."""
        if not self.imperial:
            return text
        return _QUANTITY.sub(lambda found: f"{found[0]} ({self._converted(found)})", text)

    def _converted(self, found: re.Match[str]) -> str:
        first, between, last, typeset = found.groups()
        metric = _TYPESET[typeset]
        lead = self._number(first, metric) + between if first else ""
        return f"{lead}{self._number(last, metric)} {self.label(metric)}"

    def _number(self, written: str, metric: str) -> str:
        """The roundest number that the written one may stand for: 1.814 t was 4000 lb."""
        written = re.sub(r"\s", "", written)
        number, scale = float(written), self.express(units.take(1, metric), metric)
        if not number:
            return "0"
        significant = max(_DIGITS, len(written.replace(".", "").lstrip("0")))
        doubt = 0.5 * 10 ** (math.floor(math.log10(number)) + 1 - significant)
        for count in range(1, _DIGITS):
            rounded = float(f"{number * scale:.{count}g}")
            if abs(rounded / scale - number) <= doubt:
                return units.digits(rounded, count)
        return units.digits(number * scale, significant)


METRIC, IMPERIAL = UnitSystem(), UnitSystem(imperial=True)
