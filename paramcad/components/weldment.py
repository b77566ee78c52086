"""A weldment while it is being put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from paramcad.catalog.sections import HollowSection
from paramcad.mechanics.welds import throats
from paramcad.model.marks import Mark
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, ORIGIN, Place, X, Y, facing
from paramcad.model.shapes import Plate, Profile
from paramcad.model.tree import Group, Made, Placed
from paramcad.model.welds import Bead, Seam, Weld

END_PLATES = (2, 3, 4, 5, 6, 8, 10, 12)  # mm


@dataclass(frozen=True)
class Pieces:
    children: list[Placed] = field(default_factory=list)
    welds: list[Weld] = field(default_factory=list)

    def __add__(self, other: Pieces) -> Pieces:
        return Pieces(self.children + other.children, [*self.welds, *other.welds])

    def moved(self, place: Place) -> Pieces:
        return self.repeated([place])

    def repeated(self, places: Sequence[Place]) -> Pieces:
        children = [(child, place @ inner) for place in places for child, inner in self.children]
        return Pieces(children, [weld.repeated(places) for weld in self.welds])

    def early(self) -> Pieces:
        """Welded before any piece that is added to them is fitted."""
        return Pieces(self.children, [replace(weld, early=weld.early + 1) for weld in self.welds])

    def weldment(
        self,
        number: int,
        name: str,
        notes: tuple[str, ...] = (),
        marks: tuple[Mark, ...] = (),
        weighed_as: str = "",
    ) -> Group:
        children, welds = tuple(self.children), tuple(self.welds)
        return Group(number, name, children, welds, notes, marks, weighed_as=weighed_as)


def closed_tube(tube: Made, section: HollowSection, number: int, both: bool = True) -> Pieces:
    """A tube along X, with end plates that keep its ends square and leave a ledge to weld on."""
    assert isinstance(tube.shape, Profile)
    thickness = max((size for size in END_PLATES if size <= section.wall), default=END_PLATES[0])
    width, height = section.width - section.wall, section.height - section.wall
    shape = Plate(rectangle(width, height, section.corner - section.wall / 2), thickness)
    plate = Made(number, "End plate", shape, tube.material)
    ends = [facing(X, X * tube.shape.length, Y), facing(-X, ORIGIN, Y)][: 1 + both]
    bead = Bead(throats(thickness)[0], unchecked="It only closes the tube")
    weld = Weld((number, tube.number), Seam.around(shape.outline, HERE), bead, ends)
    return Pieces([(tube, HERE), *((plate, end) for end in ends)], [weld])
