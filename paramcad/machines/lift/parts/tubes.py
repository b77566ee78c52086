"""Joints that the cage's tubes and the cap beams share."""

from collections.abc import Sequence

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.weldment import Pieces
from paramcad.model.crossing import Crossing
from paramcad.model.members import end_seam
from paramcad.model.place import Place, at
from paramcad.model.tree import Made
from paramcad.model.welds import Bead, Weld


def cut_to_suit(opening: str, tube: str) -> str:
    """A tube may be nearly 1 % off its size, which is more than a fillet bridges."""
    return (
        f"BEFORE CUTTING: measure the {tube} as delivered, with its corners. Cut the {opening} to "
        "that, with 0.5 to 1 mm of play at each wall. Sheet and cutting file show the nominal tube."
    )


def sealed_end(
    tube: HollowSection, parts: tuple[int, int], places: Sequence[Place], *checks: str
) -> Weld:
    """A plate holds the tube's end square, so a fillet there would crack from its root."""
    why = "" if checks else "It is as strong as the tube's wall"
    bead = Bead(tube.wall, "bevel", checks, unchecked=why)
    return Weld(parts, end_seam(tube), bead, places)


def seat_between(
    number: int, crossing: Crossing, steel: Material, *tubes: tuple[int, Bead]
) -> Pieces:
    """`tubes` are the number and the weld of the upper one, and of the lower."""
    welds = [
        Weld((number, tube), seam, bead)
        for (tube, bead), seam in zip(tubes, crossing.seams, strict=True)
    ]
    return Pieces([(Made(number, "Seat", crossing.shape, steel), at(z=-crossing.plate))], welds)
