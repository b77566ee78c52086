"""The load combinations of EN 13001-2: regular (A), with wind (B), test and exceptional (C)."""

from collections.abc import Sequence
from dataclasses import dataclass

from paramcad.mechanics.dynamics import hoisting_factor, proof_load_factor
from paramcad.mechanics.keys import FEM, STANDARD
from paramcad.mechanics.load_cases import LoadCase
from paramcad.worksheet import Sheet

DYNAMIC_TEST = 1.1  # of the rated load
STATIC_TEST = 1.25
REBOUND = -0.3  # of the load, when it is lost
LOST = f"A load that is lost acts upwards with {-REBOUND:g} of its weight (from memory)."
_WHOLE_FACTORS = ("loads.payload_factor", "loads.dead_factor", "loads.hoist_factor")


@dataclass(frozen=True)
class Combinations:
    """The actions are dead, hoist (with its trolley), payload, drive, stop, wind and buffer."""

    cases: tuple[LoadCase, ...]  # the first is A1, or the pinned one
    phi_1: float
    phi_2: float

    @property
    def ultimate(self) -> list[LoadCase]:
        return [case for case in self.cases if case.limit_state == "ultimate"]


def combine(
    sheet: Sheet,
    speed: float,
    *,
    hoisting_class: str | None = None,
    overload: float | None = None,
    outdoors: bool = False,
    buffers: bool = False,
) -> Combinations:
    """`speed` is that of hoisting. `hoisting_class` and `overload` replace the keys' defaults."""
    phi_1 = sheet.given("loads.phi_1", "phi_1")
    if sheet.pinned("loads.phi_2"):
        phi_2 = sheet.given("loads.phi_2", "phi_2")
    else:
        formula = hoisting_factor(sheet.named("loads.hoisting_class", hoisting_class), speed)
        title = "Dynamic factor on the hoisted load"
        basis = FEM.format("Table T.9.3.a")
        phi_2 = sheet.let("loads.phi_2", "phi_2", title, formula, unit="", basis=basis)
    if any(map(sheet.pinned, _WHOLE_FACTORS)):
        cases = [_pinned(sheet, phi_1, phi_2, outdoors=outdoors, buffers=buffers)]
    else:
        cases = _in_service(sheet, phi_1, phi_2, wind=False)
        cases += _in_service(sheet, phi_1, phi_2, wind=True) if outdoors else []
        cases += _exceptional(sheet, phi_1, phi_2, overload=overload, buffers=buffers)
    # A1 without its partial factors. A machine says which of its weights come and go in a lift.
    lift = LoadCase("F1", "One lift", {"hoist": phi_1, "payload": phi_2}, "fatigue")
    still = LoadCase("S", "The load hangs still", {"dead": 1, "hoist": 1, "payload": 1}, "service")
    return Combinations((*cases, lift, still), phi_1, phi_2)


def _case(id: str, title: str, own: float, payload: float, **more: float) -> LoadCase:
    return LoadCase(id, title, {"dead": own, "hoist": own, "payload": payload} | more)


def _in_service(sheet: Sheet, phi_1: float, phi_2: float, wind: bool) -> list[LoadCase]:
    letter, key, mark, words = ("B", "_wind", "B", ", in wind") if wind else ("A", "", "", "")
    dead = sheet.given(f"loads.gamma_dead{key}", f"gamma_G{mark}")
    live = sheet.given(f"loads.gamma_payload{key}", f"gamma_Q{mark}")
    phi_4 = sheet.given("loads.phi_4", "phi_4")
    travel = live * sheet.given("loads.phi_5", "phi_5")
    hoisting = live * sheet.given("loads.phi_5_hoisting", "phi_5h")
    rows = (
        (1, "Lifting the load off the ground", dead * phi_1, live * phi_2, travel),
        (3, "Accelerating the hanging load", dead, live, hoisting),
        (4, "Travelling with the load", dead * phi_4, dead * phi_4, travel),
    )
    return [
        _case(f"{letter}{n}", title + words, own, load, drive=drive, wind=live if wind else 0)
        for n, title, own, load, drive in rows
    ]


def _exceptional(
    sheet: Sheet, phi_1: float, phi_2: float, *, overload: float | None, buffers: bool
) -> list[LoadCase]:
    gamma = sheet.given("loads.gamma_exceptional", "gamma_C")
    if sheet.pinned("loads.phi_6"):
        phi_6 = sheet.given("loads.phi_6", "phi_6")
    else:
        title, formula = "Dynamic factor on the test load", proof_load_factor(phi_2)
        phi_6 = sheet.let("loads.phi_6", "phi_6", title, formula, unit="", basis=STANDARD)
    limit = sheet.given("loads.overload", "phi_L", overload, "the limiter of this kind of hoist")
    own, drive = gamma * phi_1, gamma * sheet.given("loads.phi_5", "phi_5")
    stop = gamma * sheet.given("loads.phi_5_stop", "phi_5s")
    sheet.remark(LOST)
    return [
        _case("C3d", "Dynamic test, 110 %", own, gamma * phi_6 * DYNAMIC_TEST, drive=drive),
        _case("C3s", "Static test, 125 %", own, gamma * STATIC_TEST, drive=drive),
        *([_case("C4", "Running into the end stop", gamma, gamma, buffer=1)] if buffers else []),
        _case("C6", "Emergency stop", gamma, gamma, stop=stop),
        _case("C7", "Overload limiter acts", gamma, gamma * limit),
        _case("C8", "Load lost", gamma, gamma * REBOUND),
    ]


def _pinned(sheet: Sheet, phi_1: float, phi_2: float, *, outdoors: bool, buffers: bool) -> LoadCase:
    """One combination in which all acts at once. A factor that is left out is that of A1."""
    regular = _in_service(sheet.scratch(), phi_1, phi_2, wind=False)[0]
    basis = "as in combination A1"
    dead = sheet.given("loads.dead_factor", "k_G", regular["dead"], basis)
    hoist = sheet.given("loads.hoist_factor", "k_H", dead, "as on own weight")
    payload = sheet.given("loads.payload_factor", "k_Q", regular["payload"], basis)
    sheet.remark("Whole factors are pinned: one combination replaces those of EN 13001-2.")
    sheet.not_checked("Test loads and exceptional loads: the load factors are pinned.")
    wind = sheet.given("loads.gamma_payload_wind", "gamma_QB") if outdoors else 0.0
    more = {"hoist": hoist, "drive": regular["drive"], "wind": wind, "buffer": float(buffers)}
    return _case("P", "Pinned factors", dead, payload, **more)


def design_force(sheet: Sheet, cases: Sequence[LoadCase], **effects: float) -> float:
    """The greatest sum of actions in one line. The key `loads.design_force` pins it."""
    if sheet.pinned("loads.design_force"):
        sheet.remark("The design force is pinned: it replaces the combinations of EN 13001-2.")
        return sheet.given("loads.design_force", "F_d", main=True)
    worst = max(cases, key=lambda case: case.effect(effects))
    force, basis = worst.effect(effects), f"combination {worst.id}"
    return sheet.let(
        "loads.design_force", "F_d", "Design force", force, unit="N", basis=basis, main=True
    )
