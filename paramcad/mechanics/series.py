"""The steps that sizes are chosen in."""

import math
from bisect import bisect_left
from collections.abc import Iterable

from paramcad.catalog.materials import PlateSize
from paramcad.config.plate_sizes import PLATE_SIZES, thicknesses
from paramcad.worksheet import Sheet

_R20 = (100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710)
_DECADE = (*_R20, 800, 900)
_PREFERRED = [round(number * 10.0**power, 2) for power in range(-2, 6) for number in _DECADE]


def round_up(size: float, step: float = 1) -> float:
    return float(math.ceil(float(size) / step - 1e-9) * step)


def preferred(least: float, count: int) -> list[float]:
    """So many numbers of the series R20, from `least` upwards."""
    first = bisect_left(_PREFERRED, least * (1 - 1e-9))
    return _PREFERRED[first : first + count]


def at_least(least: float, sizes: Iterable[float]) -> list[float]:
    """The sizes from `least` upwards, or else the greatest, so that a check names the shortfall."""
    ordered = sorted(sizes)
    return [size for size in ordered if size >= least - 1e-9] or ordered[-1:]


def plates(sheet: Sheet, least: float = 0.0) -> list[float]:
    """The stocked thicknesses from `least` upwards, of those that `plate_sizes` leaves."""
    sizes = [plate.thickness for plate in sheet.catalog[PlateSize]]
    if few := thicknesses(sheet.peek(PLATE_SIZES)):
        sizes = [size for size in sizes if size in few or size > few[-1]]
    return at_least(least, sizes)
