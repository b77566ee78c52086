"""What acts at the trolley, in its worst cases."""

from dataclasses import dataclass, replace

from paramcad.components.runway.geometry import Carriage
from paramcad.components.runway.keys import STRESS_CLASSES
from paramcad.components.runway.loads import OWN, TROLLEY, Actions, BuildingLoad, actions_of
from paramcad.config.common import GROUPS
from paramcad.mechanics.combinations import STATIC_TEST, Combinations
from paramcad.mechanics.fatigue import REFERENCE_CYCLES
from paramcad.mechanics.load_cases import Load, list_cases
from paramcad.mechanics.states import Array
from paramcad.units import GRAVITY, show
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, largest

CLASS_S7 = STRESS_CLASSES.index("S7")  # bears the reference cycles; each class below, half as many
FITTING = 5  # actions, whose factors fit across a page
TESTED = Factor(
    "loads.test_share", "k_T", "Static test load, in rated loads", STATIC_TEST, "case C3s"
)


@dataclass(frozen=True, kw_only=True)
class Acting:
    """At the trolley, each in its worst case."""

    trolley: Load
    side: Load
    buffer: float
    dead: float  # the factor on own weight
    least: float  # the trolley's load when the load is lost; it may pull upwards
    weight: float  # of hoist and rated load, unfactored
    service: float  # the same, with the dynamic factors or the test load
    cycles: float
    wind: float  # unfactored; `side` holds it

    def load(self, range: float, peak: float) -> Load:
        """Something that the trolley's load causes."""
        return replace(self.trolley, range=range, peak=peak)

    def peak(self, unit: Array) -> Array:
        """Of a force under the unit actions, [station, place]."""
        return unit[..., TROLLEY] * float(self.trolley.peak) + unit[..., OWN] * float(self.dead)

    def range(self, unit: Array) -> Array:
        """The same for each station, over the trolley's places and with no load."""
        moving = unit[..., TROLLEY] * float(self.trolley.range)
        return moving.max(axis=-1).clip(min=0) - moving.min(axis=-1).clip(max=0)


def _wind(sheet: Sheet, carriage: Carriage, exposed: float) -> float:
    """Its force at the hook, that has its whole moment."""
    title = "Side of the hoist, and half that of the steelwork"
    basis = "the hoist's length by its height, and half of the sections' height by their length"
    exposed = sheet.state("loads.exposed", "A_w", title, exposed, unit="m**2", basis=basis)
    area = sheet.given("loads.wind_area", "a_w") * carriage.hoist.capacity
    area += sheet.given("loads.wind_shape", "c_w") * exposed
    formula = sheet.given("loads.wind_pressure", "q_w") * area
    return sheet.let("loads.wind", "W", "Wind force", formula, unit="N")


def acting_of(
    sheet: Sheet,
    loading: Combinations,
    carriage: Carriage,
    *,
    exposed: float,
    wind_factor: float | None = None,
) -> Acting:
    """`exposed` is the area of the crane that the wind meets, as if it were at the hook.

    `wind_factor` replaces that of the combinations.
    """
    sheet.remark(
        "The greatest load, side force and buffer force are taken as acting together, and with the "
        "greatest factor on own weight. So a force marked “frame” is F_d times that of a unit load "
        "at the trolley, plus k_d times that of own weight, and differs a little from any one "
        "case's. Its range is ΔF times the change between the two states that it names. In a lift, "
        "the side force rises with the load and acts one way, the worse one."
    )
    load, hoist = carriage.hoist.capacity * G, carriage.mass * G
    every = loading.ultimate
    worst = max(every, key=lambda each: each["payload"] * load + each["hoist"] * hoist)
    basis = f"combination {worst.id}"
    payload = sheet.let(
        "loads.payload",
        "Q_d",
        "Design value of the load",
        worst["payload"] * load,
        unit="N",
        basis=basis,
        main=True,
    )
    peak = sheet.let(
        "loads.trolley",
        "F_d",
        "With the hoist",
        payload + worst["hoist"] * hoist,
        unit="N",
        basis=basis,
    )
    dead = sheet.let(
        "loads.dead", "k_d", "Factor on own weight", max(each["dead"] for each in every), unit=""
    )
    formula = loading.phi_2 * load + loading.phi_1 * hoist
    in_a_lift = sheet.let(
        "loads.trolley_range", "Delta_F", "Its range in a lift", formula, unit="N"
    )
    ratio, wind = sheet.given("loads.side_ratio", "k_s"), 0.0
    if sheet.peek("outdoors"):
        wind = _wind(sheet, carriage, exposed)
        factor = wind_factor or max(each["wind"] for each in every)
        basis = "the greatest of the load cases"
        if wind_factor:
            basis = "the drive's, in an emergency stop, times the limiter's scatter squared"
        factor = sheet.state("loads.wind_factor", "k_w", "Its factor", factor, unit="", basis=basis)
        ratio += factor * wind / peak
    trolley = Load(
        working=float(load + hoist), range=in_a_lift, peak=peak, case=worst.id, cycle="F1"
    )
    side = trolley * ratio
    side.peak = sheet.let("loads.side", "H_s", "Side force", side.peak, unit="N")
    buffer = sheet.let(
        "loads.buffer",
        "H_b",
        "Buffer force",
        sheet.given("loads.buffer_ratio", "k_b") * peak,
        unit="N",
    )
    usual = STRESS_CLASSES[GROUPS.index(carriage.hoist.group)]  # each group doubles the lifts
    steps = STRESS_CLASSES.index(sheet.named("loads.stress_class", usual)) - CLASS_S7
    basis = "two million in class S7, and half as many for each class below; group M5 takes S4"
    cycles = sheet.state(
        "loads.cycles",
        "N",
        "Equivalent lifts of the full load",
        REFERENCE_CYCLES * 2.0**steps,
        unit="",
        basis=basis,
    )
    least = min(float(each["payload"] * load + each["hoist"] * hoist) for each in every)
    weight = sheet.let(
        "loads.weight", "F_k", "Rated load and hoist, unfactored", load + hoist, unit="N"
    )
    formula = largest(loading.phi_2, TESTED.on(sheet)) * load + loading.phi_1 * hoist
    service = sheet.let(
        "loads.service",
        "F_s",
        "In service or under test, without partial factors",
        formula,
        unit="N",
    )
    return Acting(
        trolley=trolley,
        side=side,
        buffer=buffer,
        dead=dead,
        least=least,
        weight=weight,
        service=service,
        cycles=cycles,
        wind=wind,
    )


def actions_for(
    sheet: Sheet,
    loading: Combinations,
    carriage: Carriage,
    acting: Acting,
    *,
    powered: bool = False,
) -> Actions:
    return actions_of(
        loading,
        payload=float(carriage.hoist.capacity) * GRAVITY,
        hoist=float(carriage.mass) * GRAVITY,
        side_ratio=float(acting.side.range / acting.trolley.range),
        buffer_ratio=sheet.peek("loads.buffer_ratio"),
        cycles=acting.cycles,
        powered=powered,
    )


def list_actions(sheet: Sheet, actions: Actions) -> None:
    if not sheet.record:
        return
    weights = {"payload": actions.payload, "hoist": actions.hoist}
    trolley = [case.effect(weights) for case in actions.loading.cases]
    sheet.remark(
        f"The load cases' factors act on {show(actions.payload, 'N')} of load and "
        f"{show(actions.hoist, 'N')} of hoist and trolley. The side force of "
        f"{show(actions.side, 'N')} and the buffer force of {show(actions.buffer, 'N')} are "
        "shares of F_k, so their factor is the trolley's load, below, over F_k."
    )
    few = len(actions.loading.actions) <= FITTING
    list_cases(sheet, actions.loading, ("Trolley", "kN", trolley), factors=few)


def tabulate_loads(sheet: Sheet, loads: tuple[BuildingLoad, ...], *main: tuple[str, str]) -> None:
    """The first of them are `main` values, each with a key and a symbol."""
    for (key, symbol), load in zip(main, loads, strict=False):
        title = f"On the building, design value. {load.title}"
        sheet.state(key, symbol, title, load.design, unit=load.unit, basis="as below", main=True)
    rows = (load.shown for load in loads)
    sheet.grid("For the building's engineer", ("", "Characteristic", "Design"), rows)
