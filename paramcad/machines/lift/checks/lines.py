"""Lines of the calculation that say where their figures come from."""

from collections.abc import Container, Sequence

import numpy as np

from paramcad import units
from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.machines.lift.loads import Weights
from paramcad.mechanics.load_cases import Load, explained
from paramcad.mechanics.states import Array, States
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

FITTED = "fitted to solid finite elements"
SIDEWAYS = Factor("carriage.side_share", "k_s", "Side force over the weight", SIDE_FORCE)
# The chapters that begin with a sketch
SADDLE, FRAME = "Carriage: saddle", "Carriage: frame"
LOCKS, STOPS = "Cage: locks", "Cage: the carriage's stops"
COLUMNS, TIES = "Columns", "Ties to the wall"
SIX = ("Fx, kN", "Fy, kN", "Fz, kN", "Mx, kN*m", "My, kN*m", "Mz, kN*m")


def filled(sheet: Sheet, words: str, *lengths: float, **forces: float) -> str:
    """The words with their lengths and forces, if there is a record to read them in."""
    if not sheet.record:
        return ""
    named = {name: units.show(force, "kN") for name, force in forces.items()}
    return words.format(*(units.show(length, "mm") for length in lengths), **named)


def state_size(
    sheet: Sheet,
    key: str,
    symbol: str,
    title: str,
    size: float,
    *made: str | float,
    unit: str = "mm",
) -> float:
    """`made` holds its rule, and then the lengths in that."""
    if not sheet.record:
        return float(size)
    basis = filled(sheet, str(made[0]), *map(float, made[1:])) if made else ""
    return sheet.state(key, symbol, title, float(size), unit=unit, basis=basis)


def state_drawn(
    sheet: Sheet, key: str, symbol: str, title: str, size: float, chapter: str, rule: str = ""
) -> float:
    """A length that the sketch of that chapter shows under this symbol."""
    if not sheet.record:
        return float(size)
    basis = f"{rule}; " * bool(rule) + f"see the sketch in “{chapter}”"
    return sheet.state(key, symbol, title, float(size), unit="mm", basis=basis)


def recalled(sheet: Sheet, weights: Weights) -> Weights:
    """Under their symbols, once the cage's is on the sheet."""
    if not sheet.record:
        return weights
    return Weights(
        coil=sheet.recall("coil.weight", weights.coil),
        carriage=sheet.recall("carriage.weight", weights.carriage),
        cage=sheet.recall("cage.weight", weights.cage),
        stall=sheet.recall("loads.stall", weights.stall),
    )


def list_states(
    sheet: Sheet,
    title: str,
    states: States,
    values: Array,
    places: Sequence[str],
    *,
    heads: Sequence[str] = SIX,
    also: Container[str] = (),
) -> None:
    """A frame's `values` [head, place, state], in every state of fatigue, and in those of service
    and strength that give the greatest of one. `also` holds the ids of more cases to show."""
    names, sizes = zip(*(head.split(", ") for head in heads), strict=True)
    values = values / np.array([units.factor(unit) for unit in sizes])[:, None, None]
    values = values * (abs(values) > 1e-5 * abs(values).max())
    used = np.flatnonzero(values.any(axis=(1, 2))).tolist()
    shown = {int(state) for state in states.fatigue}
    shown |= {int(state) for state in states.ultimate if states.cases[state].id in also}
    shown |= {states.governing(values[index])[-1] for index in used}
    shown.add(int(states.service[abs(values[..., states.service]).max(axis=(0, 1)).argmax()]))
    rows = (
        (states.name(state), place, *(units.digits(e).replace("-", "−") if e else "–" for e in row))
        for state in sorted(shown)
        for place, row in zip(places, values[used, :, state].T.tolist(), strict=True)
    )
    header = "Case", "", *(f"{names[index]}, {units.pretty(sizes[index])}" for index in used)
    sheet.grid(f"{title}, in the cases that govern, with their factors", header, rows)


def placed(states: States, values: Array, places: Sequence[str]) -> Load:
    """The worst of a frame's `values` [place, state], which can name its places."""

    def named() -> list[str]:
        worst = states.at_worst(abs(values), abs(states.ranges(values)), values)
        return [places[place] for place, _ in worst]

    return explained(states.envelope(values), named)
