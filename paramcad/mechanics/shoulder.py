"""A shaft's shoulder beside a bearing, as a notch in bending."""

from dataclasses import dataclass

from paramcad.mechanics.fatigue import shoulder_bending
from paramcad.worksheet import Sheet

DRAWN = "on the shaft's sheet"
FIT = "a fit to the charts for a stepped shaft, from memory"


@dataclass(frozen=True)
class Shoulder:
    diameter: float
    outer: float
    arm: float  # from the bearing's middle
    notch: float


def state_shoulder(
    sheet: Sheet,
    key: str,
    title: str,
    sizes: tuple[float, float, float],
    arm: float,
    basis: str = "",
) -> Shoulder:
    """`sizes` are the two diameters and the fillet between them. `basis` explains `arm`."""

    def drawn(name: str, symbol: str, title: str, size: float) -> float:
        return sheet.state(f"{key}_{name}", symbol, title, size, unit="mm", basis=DRAWN)

    diameter = drawn("diameter", "d_1", f"{title}: diameter", sizes[0])
    outer = drawn("shoulder", "d_2", "Its shoulder", max(sizes[1], sizes[0] + 1))
    radius = drawn("fillet", "r_f", "Its fillet", max(sizes[2], 0.2))
    arm = sheet.state(f"{key}_arm", "a", "From the bearing's middle", arm, unit="mm", basis=basis)
    formula = shoulder_bending(diameter, outer, radius)
    notch = sheet.let(f"{key}_notch", "K_t", "Notch factor", formula, unit="", basis=FIT)
    return Shoulder(diameter, outer, arm, notch)
