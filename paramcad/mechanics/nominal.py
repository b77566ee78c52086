"""The nominal stress in a frame's tubes where something is welded to them."""

from collections.abc import Iterable, Sequence

import numpy as np

from paramcad import units
from paramcad.catalog.sections import HollowSection
from paramcad.mechanics.frame import Solution
from paramcad.mechanics.load_cases import Load, explained
from paramcad.mechanics.members import resistance
from paramcad.mechanics.states import Array

_AT_A_JOINT = np.array([1, 0.5, 0.5, 0.5, 1, 1])  # how much the stress of each force counts
_FORCES = ("N", "Vy", "Vz", "T", "My", "Mz")
NOMINAL = (
    "A tube's nominal stress is the sum that its line shows: the size of each force of the frame "
    "analysis, over the area or modulus that resists it. Where shear is counted, it counts half "
    "(own choice). A term of less than 0.2 % may be left out."
)


class NominalStress:
    """At some `cuts`: each a member, and distances from its start."""

    def __init__(self, solution: Solution, cuts: Iterable[tuple[str, Sequence[float]]]) -> None:
        self._cuts = list(cuts)
        found = [solution.cuts(member, places) for member, places in self._cuts]
        forces, self._solution = np.concatenate(found, axis=1), solution
        self._forces, self._sizes = forces, abs(forces).reshape(6, -1)
        self._ranges = abs(solution.ranges(forces)).reshape(6, -1)

    def of(self, section: HollowSection) -> Load:
        """The greatest, were the members of this section."""
        weights = _AT_A_JOINT / resistance(section)
        found = weights @ self._sizes, weights @ self._ranges

        def made_of() -> list[str]:
            at = [(member, place) for member, places in self._cuts for place in places]
            return [
                f"{at[index][0]}, {at[index][1]:.0f} mm from its start; {_sum(section, forces)}"
                for index, forces in self._solution.at_worst(*found, self._forces)
            ]

        return explained(self._solution.worst(*found), made_of)


def _sum(section: HollowSection, forces: Array) -> str:
    sizes = resistance(section)
    stresses, terms = abs(forces) * _AT_A_JOINT / sizes, []
    for way in (0, 4, 5, 1, 2, 3):
        if stresses[way] > 0.002 * stresses.sum():
            force, size = ("kN", "cm**2") if way < 3 else ("kN*m", "cm**3")
            half = "½ " if _AT_A_JOINT[way] < 1 else ""
            shown = units.show(abs(forces[way]), force), units.show(sizes[way], size)
            terms.append(f"{half}{_FORCES[way]} {shown[0]} / {shown[1]}")
    return " + ".join(terms) or "no force"
