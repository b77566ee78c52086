"""Constructional details, and the stress range that each bears two million times."""

from typing import Self

from paramcad.catalog.materials import Material
from paramcad.worksheet.record import Notch

TOE_SHARE = {"aluminium": 0.4}  # of steel's category; IIW's, from memory
THICK, THICKNESS_POWER = 25.0, 0.3  # IIW's, from memory


class Detail(float):
    """A detail category in MPa that knows what it stands for, so that the report can say."""

    name: str
    sketch: Notch
    clause: str  # only one that was seen

    def __new__(
        cls, category: float, name: str = "", sketch: Notch = "toe", clause: str = ""
    ) -> Self:
        detail = super().__new__(cls, category)
        detail.name, detail.sketch, detail.clause = name, sketch, clause
        return detail


def lowered(detail: float, category: float, why: str) -> float:
    """The same detail with a lower category: `why` is "on a thick plate"."""
    if category == detail:
        return detail
    if isinstance(detail, Detail):
        return Detail(category, f"{detail.name}, {why}", detail.sketch)
    return category


def toe_category(category: float, thickness: float, material: Material | None = None) -> float:
    """A toe on a thick plate is weaker, and so is one on aluminium."""
    share = TOE_SHARE.get(material.family, 1) if material else 1
    if share < 1:
        category = lowered(category, share * category, f"times {share:g} in aluminium")
    if thickness <= THICK:
        return lowered(category, round(category), "rounded")
    thinned = round(category * (THICK / float(thickness)) ** THICKNESS_POWER)
    ratio = f"({THICK:g} mm / {float(thickness):g} mm)"
    why = f"on a thick plate: {category:g} MPa times {ratio}^{THICKNESS_POWER:g}, rounded"
    return lowered(category, thinned, why)
