"""Lines of the calculation that say where their figures come from."""

from collections.abc import Sequence

from paramcad import units
from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.mechanics.load_cases import Load, explained
from paramcad.mechanics.states import Array, States
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

FITTED = "fitted to solid finite elements"
SIDEWAYS = Factor("carriage.side_share", "k_s", "Side force over the weight", SIDE_FORCE)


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
    """If no sheet shows it, `made` holds its rule and then the lengths in that."""
    if not sheet.record:
        return float(size)
    basis = filled(sheet, str(made[0]), *map(float, made[1:])) if made else ""
    return sheet.state(key, symbol, title, float(size), unit=unit, basis=basis)


def placed(states: States, values: Array, places: Sequence[str]) -> Load:
    """The worst of a frame's `values` [place, state], which can name its places."""

    def named() -> list[str]:
        worst = states.at_worst(abs(values), abs(states.ranges(values)), values)
        return [places[place] for place, _ in worst]

    return explained(states.envelope(values), named)
