"""A weldment while it is being put together."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass, field

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.model.marks import Mark, Weld
from paramcad.model.outline import rectangle
from paramcad.model.place import Place, Vec, X, Y, facing
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made, Placed
from paramcad.sizing.welding import throats

END_PLATES = (2, 3, 4, 5, 6, 8, 10, 12)  # mm


@dataclass(frozen=True)
class Pieces:
    children: list[Placed] = field(default_factory=list)
    welds: list[Weld] = field(default_factory=list)

    def __add__(self, other: Pieces) -> Pieces:
        return Pieces(self.children + other.children, self.welds + other.welds)

    def moved(self, place: Place) -> Pieces:
        welds = [dataclasses.replace(weld, at=place.point(weld.at)) for weld in self.welds]
        return Pieces([(child, place @ inner) for child, inner in self.children], welds)

    def repeated(self, places: Sequence[Place]) -> Pieces:
        """One weld symbol, at the first place, stands for all."""
        welds = self.moved(places[0]).welds
        children = [(child, place @ inner) for place in places for child, inner in self.children]
        return Pieces(
            children, [dataclasses.replace(w, count=w.count * len(places)) for w in welds]
        )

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


def end_plates(
    number: int, section: HollowSection, length: float, material: Material, both: bool = True
) -> Pieces:
    """They close a tube along X and keep its ends square. Each leaves a ledge to weld on."""
    thickness = max((size for size in END_PLATES if size <= section.wall), default=END_PLATES[0])
    width, height = section.width - section.wall, section.height - section.wall
    shape = Plate(rectangle(width, height, section.corner - section.wall / 2), thickness)
    plate = Made(number, "End plate", shape, material)
    ends = (-thickness, length) if both else (length,)
    throat, around = throats(thickness)[0], shape.outline.length
    seam = Weld(Vec(length, 0, height / 2), throat, around, len(ends), all_round=True)
    return Pieces([(plate, facing(X, X * x, Y)) for x in ends], [seam])
