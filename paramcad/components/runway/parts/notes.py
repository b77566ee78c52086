"""What the sheets of the whole machine say."""

from collections.abc import Iterable

from paramcad.components.runway.geometry import Hoist, Stop
from paramcad.components.runway.loads import BuildingLoad
from paramcad.model.tree import Bought
from paramcad.units import show


def rating_notes(hoist: Hoist, bought: Bought, reach: str, beam: str) -> tuple[str, ...]:
    """`reach` is "span 6 m", and `beam` what the beam is called."""
    rated = (
        f"Rated load {show(hoist.capacity, 'kg')}, {reach}, lift {show(hoist.lift, 'm')}, group "
        f"{hoist.group}. Mark the load on both sides of the {beam}."
    )
    own = f"The hoist is not supplied. It must meet this: {bought.requirement}."
    return (rated,) if hoist.supplied else (rated, own)


def stop_note(stop: Stop) -> str:
    return (
        "The trolley's buffers must meet the end stops before its wheels do, and keep the force, "
        f"with its partial factor, below {show(stop.force, 'kN', 2)}. Replace a stop that a hard "
        "run has bent."
    )


def load_table(loads: Iterable[BuildingLoad]) -> tuple[tuple[str, ...], ...]:
    return ("", "Characteristic", "Design"), *(load.shown for load in loads)
