"""The frame: two long beams on the lines of the locks, two end beams and two cross beams.

Four hangers stand on the long beams, at the cross beams. Two sheaves stand on the middles of the
cross beams; on a frame too short for cross beams, on the middles of the end beams.
"""

import math
from dataclasses import dataclass

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader.geometry.interface import Fitting, Interface
from paramcad.model.place import Place, Vec, Z, at, turn

CORNERS = ((1, 1), (-1, -1), (1, -1), (-1, 1))  # one diagonal, then the other
LEAST_POCKET = 60.0  # mm; a torch does not reach all round a diaphragm in a narrower box


def ends_on_a_block(tube: HollowSection, fitting: Fitting) -> bool:
    """Whether its housing is too small for a plate to give: it is solid, or nearly so."""
    return max(tube.width, fitting.row.width / fitting.reduction) < LEAST_POCKET


@dataclass(frozen=True, kw_only=True)
class Beams:
    face: Interface
    spacing: float  # of the hangers
    hangers: int  # 2 on the centre line, or 4 on the long beams
    long: HollowSection
    end: HollowSection
    cross: HollowSection | None
    material: Material

    @property
    def sections(self) -> dict[str, HollowSection]:
        found = {"frame.section": self.long, "frame.end_beam": self.end}
        return found | ({"frame.cross_beam": self.cross} if self.cross else {})

    @property
    def depth(self) -> float:
        return max(self.long.height, self.end.height)

    @property
    def carrier(self) -> HollowSection:
        """What the hangers stand on."""
        return self.long if self.hangers == 4 else self.cross or self.end

    @property
    def lock_centres(self) -> list[Vec]:
        """On the landing face."""
        x, y = float(self.face.length) / 2, float(self.face.width) / 2
        return [Vec(a * x, b * y) for a, b in CORNERS]

    def hanger_places(self, axis: float) -> list[Place]:
        """On the top of their beams, whose axes lie at this height, with X along the beam."""
        x, z = self.spacing / 2, axis + self.carrier.height / 2
        if self.hangers == 2:
            return [at(side * x, 0, z) @ turn(Z, math.pi / 2) for side in (1, -1)]
        return [at(a * x, b * float(self.face.width) / 2, z) for a, b in CORNERS]
