"""The actions on a runway beam, and the cases that combine them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from paramcad.mechanics.combinations import STATIC_TEST, Combinations
from paramcad.mechanics.forces import Force, OwnWeight, Patch
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Action, LoadCase, Loading
from paramcad.model.place import X, Y, Z
from paramcad.units import show

HOIST = Action("hoist", "hoist and trolley", -Z)
SIDE = Action("side", "side force", Y, reversible=True)
BUFFER = Action("buffer", "buffer force", X, reversible=True)
# They load a jib's slewing drive. On the beam, the side force stands for them.
SLEWING = Action("drive", "starting to slew", Y), Action("stop", "braking the slewing", -Y)
STILL, TROLLEY_ALONE, ELASTIC = "S", "S1", "S2"  # the service cases


@dataclass(frozen=True, kw_only=True)
class Actions:
    """The forces at the trolley, unfactored."""

    payload: float
    hoist: float
    side: float
    buffer: float
    cycles: float
    loading: Loading


TROLLEY, OWN, SIDEWAYS = range(3)  # the cases of UNIT, whose results the checks scale
UNIT = Actions(
    payload=1,
    hoist=0,
    side=1,
    buffer=0,
    cycles=0,
    loading=Loading(
        (DEAD, HOIST, PAYLOAD, SIDE, BUFFER),
        tuple(LoadCase(id, "", {id: 1}, "service") for id in ("payload", "dead", "side")),
    ),
)


def actions_of(
    combinations: Combinations,
    *,
    payload: float,
    hoist: float,
    side_ratio: float,
    buffer_ratio: float,
    cycles: float,
    powered: bool,
) -> Actions:
    """Side force and buffer force are shares of the trolley's load, so they take its factor."""
    actions = DEAD, HOIST, PAYLOAD, SIDE, BUFFER, *(SLEWING if powered else ())
    weight, phi_1 = payload + hoist, combinations.phi_1

    def completed(case: LoadCase) -> LoadCase:
        factor = abs(float(case.effect({"payload": payload, "hoist": hoist}) / weight))
        side = factor if case.id not in (STILL, TROLLEY_ALONE) else 0.0
        buffer = side if case.limit_state != "fatigue" else 0.0
        factors = {**case.factors, "side": side, "buffer": buffer}
        return replace(case, factors={a.id: factors[a.id] for a in actions if factors.get(a.id)})

    lifted = {"dead": phi_1, "hoist": phi_1, "payload": max(combinations.phi_2, STATIC_TEST)}
    own = (
        LoadCase(TROLLEY_ALONE, "The loaded trolley alone", {"hoist": 1, "payload": 1}, "service"),
        LoadCase(ELASTIC, "The heaviest lift, without partial factors", lifted, "service"),
    )
    cases = tuple(map(completed, (*combinations.cases, *own)))
    return Actions(
        payload=payload,
        hoist=hoist,
        side=side_ratio * weight,
        buffer=buffer_ratio * weight,
        cycles=cycles,
        loading=Loading(actions, cases),
    )


def trolley_loads(on: Patch, actions: Actions, member: str) -> dict[str, list[Force | OwnWeight]]:
    forces = {
        HOIST: actions.hoist,
        PAYLOAD: actions.payload,
        SIDE: actions.side,
        BUFFER: actions.buffer,
    }
    return {
        action.id: [Force(on, action.direction * float(force), member=member)]
        for action, force in forces.items()
    }


class BuildingLoad(NamedTuple):
    """On the building."""

    title: str
    characteristic: float
    design: float
    unit: str

    @property
    def shown(self) -> tuple[str, ...]:
        return self.title, *(
            show(each, self.unit, 3) for each in (self.characteristic, self.design)
        )
