"""The stress at the edge of a pin's hole in a round eye, over that on the net section.

The fits are to plane finite elements with a rigid pin and no friction: see docs/validation.md.
"""

import math

from paramcad.components.axle.geometry import EYE, Keeper
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import state_factor

HEYWOOD = 0.85 + 0.95 * 2 * EYE  # under a snug pin; from memory
IN_DEPTH = 1.07  # on that, by solid finite elements
LOOSE = (
    "on the net section, which is n diameters wide. A pin with play bears on a narrow arc: an own "
    "fit to plane finite elements with contact, for n from 0.6 to 4"
)
TAPPED = (
    "an own fit to plane finite elements with contact, for pins of 17 to 200 mm: the greater of "
    "the stresses at the pin's hole and at a tapped one. The screws lie {:g} mm to each side of "
    "the load's line and {:g} mm along it"
)


def snug_notch(sheet: Sheet) -> float:
    title = "Notch factor of a pin's hole in a round eye, in fatigue"
    why = "on the net section: Heywood's 0.85 + 0.95 (k_e + 1), from memory, times "
    why += "1.07, which solid finite elements found on a lever's hanging plates"
    return state_factor(sheet, "pin_hole.eye_notch", "K_p", title, IN_DEPTH * HEYWOOD, why)


def loose_notch(sheet: Sheet, width: float, key: str = "pin_hole.fatigue_notch") -> float:
    """`width` is that of the net section, in diameters of the hole."""
    if sheet.record and key in sheet.record.values:
        return sheet.recall(key, _loose(float(width)))
    title = "Notch factor of a loose pin's hole, in fatigue"
    return sheet.let(key, "K_l", title, _loose(width), unit="", basis=LOOSE)


def _loose(width: float) -> float:
    return 2.2 + 0.83 * width + 1.2 / width


def tapped_factor(sheet: Sheet, key: str, keeper: Keeper, hole: float) -> float:
    """On `snug_notch`, in a plate with the four tapped holes of an axle's keepers."""
    across, along = keeper.screws[0]
    roomy = min(EYE * float(hole) / keeper.reach, 1)
    factor = max((0.2 + across / along) * math.sqrt(roomy), 1)
    basis = TAPPED.format(across, along) if sheet.record else ""
    title = "Factor for the keepers' tapped holes"
    return sheet.state(f"{key}_tapped", "k_t", title, factor, unit="", basis=basis)
