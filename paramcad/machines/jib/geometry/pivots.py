"""The two bearings, and the stepped pins that turn in them.

Lengths run from a bearing's middle: inwards is towards the upright.
"""

import math
from dataclasses import dataclass

from paramcad.catalog.bearings import Bearing
from paramcad.catalog.fasteners import Bolt, BoreCirclip, ShaftCirclip
from paramcad.catalog.jib import FlangeUnit
from paramcad.catalog.materials import Material
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import bar_for

RIM = 15.0  # mm, that the upright's walls stand above its end plates, for the weld
FLOAT = 3.0  # mm each way, for the upper bearing: the lower one alone carries the weight
AIR = 8.0  # mm, between the upright and what is fixed


@dataclass(frozen=True)
class Pivot:
    bearing: Bearing
    bolt: Bolt | None  # of a flange unit
    bore_clip: BoreCirclip
    shaft_clip: ShaftCirclip
    seal: float  # its width; a flange unit has its own

    @property
    def lip(self) -> float:
        """Of a housing, beyond the bearing: its float, the circlip's groove, and the seal."""
        return round_up(self.bore_clip.groove_width + max(self.bore_clip.edge, self.seal) + FLOAT)

    @property
    def shoulder(self) -> float:
        row = self.bearing
        return row.width - row.ring_end if isinstance(row, FlangeUnit) else row.width / 2

    @property
    def inward(self) -> float:
        """How far the fixed parts reach."""
        row = self.bearing
        if not (isinstance(row, FlangeUnit) and self.bolt):
            return self.shoulder + self.lip
        heads = row.flange + self.bolt.washer_thickness + self.bolt.head
        return max(self.shoulder, max(row.height, heads) - row.centre)

    @property
    def arm(self) -> float:
        """To the face of the upright's end plate."""
        return self.shoulder + round_up(self.inward - self.shoulder + AIR) + RIM

    @property
    def neck(self) -> float:
        return self.bearing.bore + 2 * round_up(self.bearing.land / 2 + 2)

    @property
    def mouth(self) -> float:
        """A housing's bore, beyond the shoulder that the outer ring rests on."""
        return self.bearing.outer - 2 * math.floor(self.bearing.land)

    @property
    def seat_fillet(self) -> float:
        """What the bearing's own corner clears, from memory."""
        bore = self.bearing.bore
        return 1.5 if self.bolt or 50 < bore < 80 else 1.0 if bore <= 50 else 2.0

    @property
    def size(self) -> float:
        """The side of a flange unit, or the diameter of a housing."""
        row = self.bearing
        return row.side if isinstance(row, FlangeUnit) else round_up(1.2 * row.outer + 8, 5)

    def shelf_from(self, thickness: float) -> float:
        """Where the plate that holds it begins, outwards."""
        if isinstance(self.bearing, FlangeUnit):
            return self.bearing.centre
        return -min(thickness, self.bearing.width) / 2

    def outward(self, shelf: float) -> float:
        """How far its housing or its bolts reach."""
        top = self.shelf_from(shelf) + shelf
        if self.bolt:
            return top + self.bolt.washer_thickness + self.bolt.nut + 2 * self.bolt.pitch + 10
        clipped = round_up(self.shaft_clip.groove_width + self.shaft_clip.edge + 2)
        return max(self.shoulder + clipped + self.seal, round_up(top + 4))


@dataclass(frozen=True)
class Pivots:
    upper: Pivot
    lower: Pivot
    body: float  # the diameter of both pins in their plates
    material: Material

    @property
    def arm(self) -> float:
        return max(self.upper.arm, self.lower.arm)

    @property
    def bar(self) -> float:
        """That they are turned from."""
        return bar_for(self.body)

    def fillet(self, pivot: Pivot) -> float:
        """Between a pin's neck and its body."""
        return min(5.0, math.floor((self.body - pivot.neck) / 2 - 0.5))
