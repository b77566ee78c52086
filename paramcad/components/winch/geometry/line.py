"""Where each machine of the drive stands.

An in-line drive lies on the drum's axis. Beside a parallel-shaft gearbox, motor and brake lie at
+Y: folded back beside the drum, or offset on the gearbox's other side.
"""

from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.fasteners import Bolt
from paramcad.mechanics.series import round_up
from paramcad.model.place import Vec

IN_LINE, FOLDED, OFFSET = "in_line", "folded", "offset"
GEARBOX_OVERHANG, INPUT_HOUSING = 0.22, 0.32  # of an in-line gearbox's diameter
SHAFT_GAP = 4.0  # mm, between the ends of two shafts in a coupling
FOOT_EDGE = 1.3  # beyond a bolt's centre, in bolt diameters
SHIM = 2.0  # mm, under each foot
BEARER_SHARE = (
    0.7  # of the distance between two bearers, that they may fill; a torch needs the rest
)
CALIPER_CLEAR = 10.0  # mm, from the disc's rim to the caliper's foot
RIM_GAP = 5.0  # mm, from that rim to the caliper's body


@dataclass(frozen=True, kw_only=True)
class Stance:
    """A machine's feet: rows across the frame."""

    name: str
    role: str  # in the frame's keys: bearing, gearbox, motor or caliper
    rows: tuple[float, ...]  # x
    columns: tuple[float, ...]  # y
    height: float  # of the axis above the feet
    extent: tuple[float, float]  # x of the machine's ends

    @cached_property
    def feet(self) -> list[Vec]:
        """On the pads, under the shims."""
        return [Vec(x, y, -self.height - SHIM) for x in self.rows for y in self.columns]

    @cached_property
    def middle(self) -> Vec:
        """Level with the axis, over the middle of its feet."""
        return Vec(sum(self.rows) / len(self.rows), sum(self.columns) / len(self.columns))

    @property
    def span(self) -> float:
        return self.columns[-1] - self.columns[0]


@dataclass(frozen=True, kw_only=True)
class Footing(Stance):
    bolt: Bolt
    width: float  # of a foot, along X
    thickness: float
    pad: float  # the least thickness of the plate that it is screwed to

    @property
    def edge(self) -> float:
        return round_up(FOOT_EDGE * self.bolt.diameter)

    @property
    def length(self) -> float:
        return self.span + 2 * self.edge


@dataclass(frozen=True, kw_only=True)
class Line:
    arrangement: str
    shell: float  # the drum shell's driven end
    output: float  # the shoulder of the gearbox's output shaft
    input: Vec  # that of its input shaft
    motor_shoulder: Vec
    bearing: Footing
    gearbox: Footing
    brakes: tuple[Footing, ...]  # a second one stands behind the motor
    motor: Footing
    caliper: Footing | None

    @property
    def way(self) -> int:
        """Along X, from the gearbox to the motor."""
        return 1 if self.arrangement == FOLDED else -1

    @property
    def footings(self) -> tuple[Footing, ...]:
        caliper = (self.caliper,) if self.caliper else ()
        return self.bearing, self.gearbox, self.brakes[0], self.motor, *self.brakes[1:], *caliper
