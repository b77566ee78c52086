"""The load cases of carriage and cage, and where the carriage stands in them."""

from dataclasses import dataclass, replace

from paramcad.components.rope.duty import ACROSS, ALONG
from paramcad.machines.lift.geometry.cage import rail_length
from paramcad.machines.lift.geometry.carriage import Carriage
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Action, Load, LoadCase, Loading
from paramcad.model.place import X, Y, Z

ROLLING = Action("rolling", "rolling carriage", -Z)
SKEW = Action("skew", "side force on its wheels", X, reversible=True)
BUFFER = Action("buffer", "buffers", Z)
LOCKS = Action("locks", "locks, under the cage's own weight", Z)
PUSH = Action("push", "carriage against its stops", Y)
END_STOPS = Action("end_stops", "end stops", -Z)
ON_BUFFERS, ON_END_STOPS = "C4", "C8"
# The tower's worst loads come in different cases. It is proved for all of them at once.
TOWER_CASES = Loading(
    (Action("peak", "each load's peak", -Z), Action("range", "each load's range", -Z)),
    (
        LoadCase("T", "The peaks of all loads on the tower, together", {"peak": 1}),
        LoadCase("FT", "Their ranges, together", {"range": 1}, "fatigue"),
    ),
)


def as_tower(load: Load) -> Load:
    """As one of those that TOWER_CASES add."""
    return replace(load, case="T", cycle="FT", when=None, between=None)


def lift_cases(hoisting: Loading, *, rolling: float, buffer: float) -> Loading:
    """The winch's cases, and the lift's own with their factors. A guided cage does not sway.

    The action `buffer` is the pair of forces that balances all weights: the ropes are slack.
    So they are on the locks, which bear the rolling carriage too.
    """
    upright = (case for case in hoisting.cases if not (case[ALONG.id] or case[ACROSS.id]))
    locked, relief = {"rolling": rolling, "locks": rolling}, hoisting.relief
    own = (
        LoadCase("A4", "The carriage rolls on", {"dead": rolling, "skew": rolling} | locked),
        LoadCase(
            "A5", "The carriage pushes against its stops", {"dead": 1, "payload": 1, "push": 1}
        ),
        LoadCase(
            ON_END_STOPS,
            "The empty cage is pulled against the end stops",
            {"dead": relief, "end_stops": relief},
            relief=relief,
        ),
        LoadCase(
            ON_BUFFERS,
            "The cage runs onto the buffers",
            {"dead": buffer, "payload": buffer, "buffer": buffer},
        ),
        LoadCase("F4", "The carriage rolls on and off", locked, "fatigue"),
        LoadCase(
            "S4", "The carriage stands half on", {"dead": 1, "rolling": 1, "locks": 1}, "service"
        ),
    )
    return Loading((DEAD, PAYLOAD, ROLLING, SKEW, PUSH, LOCKS, BUFFER, END_STOPS), (*upright, *own))


def stall_factor(hoisting: Loading) -> float:
    """The ropes' pull when the limiter has stopped the drive, over the loaded cage's weight."""
    held = next(case for case in hoisting.cases if case.id == "C7")
    return float(held[PAYLOAD.id] / held.relief)


def carried(loading: Loading, effect: float, skew: float = 0) -> Load:
    """Of what the weights of coil and carriage do, both when they are lifted and when they roll."""
    return loading.envelope(payload=effect, rolling=effect, skew=skew)


@dataclass(frozen=True, kw_only=True)
class Weights:
    coil: float
    carriage: float
    cage: float  # all else that is hoisted
    stall: float  # the ropes' greatest pull, over all those

    @property
    def on_end_stop(self) -> float:
        """On each of the two, with the cage empty."""
        return (self.stall * (self.coil + self.carriage + self.cage) - self.cage) / 2


@dataclass(frozen=True)
class Position:
    """Of the carriage, with the coil off its middle towards +X."""

    title: str
    lifted: bool
    axles: tuple[float, ...]  # y of those that are on the cage's rails


def positions(carriage: Carriage) -> list[Position]:
    """On its way in. The way out mirrors it."""
    tip, half, offset = rail_length(carriage) / 2, carriage.axles, carriage.coil.offset
    return [
        Position("First axle on the rails' tips", False, (tip,)),
        Position("First axle in the middle", False, (0, 2 * half)[: 1 + (2 * half <= tip)]),
        Position("Second axle on the tips", False, (tip - 2 * half, tip)),
        Position("Short of the middle", True, (offset - half, offset + half)),
    ]
