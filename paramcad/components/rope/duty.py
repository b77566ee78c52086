"""The load cases of what a rope pulls on, and the duty of a drum or a sheave alone."""

from dataclasses import dataclass, replace

from paramcad.catalog.ropes import MechanismGroup
from paramcad.components.rope.checks import full_load_life, group_of, size_rope
from paramcad.components.rope.formulas import hoisting_factor
from paramcad.components.rope.geometry import Rope
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Action, Load, LoadCase, Loading, list_cases
from paramcad.model.place import X, Y, Z
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

SIDE_FORCE = 0.1  # of a weight, from travelling or a knock
ALONG = Action("along", "side force along X", X, reversible=True)
ACROSS = Action("across", "side force along Y", Y, reversible=True)
CALIPER = Action("caliper", "brake on the drum", -Z)  # as it stops a lowered load
BRAKED_RISING = "C6u"  # the id of the case in which it closes on a rising one
SWING = Factor(
    "brake.swing",
    "phi_u",
    "Factor on the caliper, as the drum swings on the gearbox",
    1.1,
    "own choice; it covers three masses on springs, for a swing of 15 Hz or more with 3 % damping",
)


@dataclass(frozen=True)
class RopeDuty:
    group: MechanismGroup
    rope: Rope
    loading: Loading
    force: Load
    speed: float  # of the rope
    life: float


def dynamic_factor(sheet: Sheet, speed: float, why: str = "") -> float:
    """`speed` is that at which the load leaves the ground, and `why` a sentence on that."""
    if sheet.pinned("hoisting_factor"):
        return sheet.given("hoisting_factor", "psi")
    basis = "the first is a textbook rule for crab hoists, "
    basis += f"the second EN 13001-2's φ2 in class HC3, with its slope β₂{why}"
    formula = hoisting_factor(speed)
    return sheet.let("hoisting_factor", "psi", "Hoisting factor", formula, unit="", basis=basis)


def hoisting_cases(factor: float, guided: bool = False) -> Loading:
    """For allowable stresses: the loads take the hoisting factor, and no partial factor.

    A load that is not `guided` sways in every lift. Any machine can get a knock.
    """
    lifted, lift = {"dead": factor, "payload": factor}, {"payload": factor}
    swaying = (
        LoadCase("F1x", "One lift, pushed along the drum", lift | {"along": factor}, "fatigue"),
        LoadCase("F1y", "One lift, pushed across it", lift | {"across": factor}, "fatigue"),
    )
    cases = (
        LoadCase("A1", "Lifting the load off the ground", lifted),
        LoadCase("A1x", "The same, with a side pull along the drum", lifted | {"along": factor}),
        LoadCase("A1y", "The same, with a side pull across it", lifted | {"across": factor}),
        *(() if guided else (LoadCase("A0", "The hook is empty", {"dead": 1}),)),
        LoadCase("F1", "One lift", lift, "fatigue"),
        *(() if guided else swaying),
        LoadCase("S", "The load hangs still", {"dead": 1, "payload": 1}, "service"),
    )
    return Loading((DEAD, PAYLOAD, ALONG, ACROSS), cases)


def rope_load(sheet: Sheet, loading: Loading, force: float, unit: str = "kN") -> Load:
    list_cases(sheet, loading)
    load = loading.envelope(payload=force)
    peak = sheet.let("rope.peak_force", "F_p", "Peak force in the rope", load.peak, unit=unit)
    return replace(load, peak=peak)


def rope_duty(sheet: Sheet) -> RopeDuty:
    sheet.chapter("Duty and rope")
    group = group_of(sheet)
    force = sheet.given("rope.force", "F", main=True)
    speed = sheet.given("rope.speed", "v_r")
    loading = hoisting_cases(dynamic_factor(sheet, speed))
    load, life = rope_load(sheet, loading, force), full_load_life(sheet, group)
    return RopeDuty(group, size_rope(sheet, group, force), loading, load, speed, life)
