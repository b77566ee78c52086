"""A welded rope drum. It lies along X, from the shell's driven end."""

import math
from dataclasses import dataclass

from paramcad.catalog.bearings import PlummerBlock, SphericalBearing
from paramcad.catalog.drives import BarrelCoupling, DrumCoupling
from paramcad.catalog.fasteners import Bolt, ShaftCirclip
from paramcad.catalog.materials import Material
from paramcad.mechanics.series import round_up
from paramcad.model.outline import circle
from paramcad.model.place import X, Y, facing
from paramcad.model.welds import Bead, Seam

FLANGE_HEIGHT = 1.5  # above the rope, in its diameters; common practice, from memory


@dataclass(frozen=True)
class Flange:
    """A ring against the shell's far end. A safety brake's disc takes its place."""

    diameter: float
    thickness: float
    braking: float = 0.0  # the caliper's greatest force
    pads: float = 0.0  # the radius at which that acts


@dataclass(frozen=True)
class Clamps:
    """Each is a bar with its bolt midway between the rope and a heel on the shell."""

    bolt: Bolt
    count: int
    arm: float
    thickness: float  # over the rope

    @property
    def width(self) -> float:
        return 3 * self.bolt.diameter

    @property
    def spacing(self) -> float:
        return self.width + 4

    @property
    def heel(self) -> float:
        return round_up(self.bolt.diameter / 2)

    @property
    def reach(self) -> float:
        return 2 * self.arm + self.heel / 2


@dataclass(frozen=True, kw_only=True)
class Grooves:
    """With two ropes, each is clamped at an end of the shell and winds towards the middle. One
    rope is clamped at the far end and winds towards the drive."""

    rope: float
    ropes: int
    diameter: float
    radius: float
    pitch: float
    depth: float
    turns: float
    wound_turns: float  # between the ends of the lift
    middle: float
    end: float
    extension: float  # more plain length at the driven end
    length: float
    clamps: Clamps

    @property
    def centre(self) -> float:
        """Two helices mirror each other about this."""
        return (self.length + self.extension) / 2

    @property
    def root_diameter(self) -> float:
        return self.diameter - self.rope

    @property
    def outer_diameter(self) -> float:
        return self.root_diameter + 2 * self.depth

    @property
    def swept_radius(self) -> float:
        """Over the clamps' bolts."""
        bolt = self.clamps.bolt
        over = self.clamps.thickness + bolt.washer_thickness + bolt.head
        return math.hypot((self.diameter + self.rope) / 2 + over, self.clamps.width / 2)

    @property
    def flange_diameter(self) -> float:
        return round_up(self.diameter + (1 + 2 * FLANGE_HEIGHT) * self.rope, 5)

    @property
    def first(self) -> float:
        """Where the grooves begin, from the driven end."""
        return self.extension + self.end if self.ropes == 2 else self.travel[0]

    @property
    def travel(self) -> tuple[float, float]:
        """Where the far rope leaves the drum, with the load at the top and at the bottom."""
        top = self.length - self.end - self.turns * self.pitch
        return top, top + self.wound_turns * self.pitch


@dataclass(frozen=True, kw_only=True)
class Stub:
    """The shaft steps down from its body, to the seal and then to the bearing's seat."""

    bearing: SphericalBearing
    housing: PlummerBlock
    circlip: ShaftCirclip
    seal: float
    body: float
    fillets: tuple[float, float]  # at the seat and at the seal
    gap: float  # between the shell and the housing, with the flange in it
    depth: float  # from the shell's end to the outer disc's middle
    spacing: float  # of the two discs
    flange: float  # the drive hub's thickness
    driven_arm: float  # from the shell's driven end to the coupling's middle
    material: Material

    @property
    def overhang(self) -> float:
        """From the shell's end to the bearing's middle."""
        return self.gap + self.housing.width / 2

    @property
    def disc_force(self) -> float:
        """On the outer disc, over the bearing's reaction."""
        return 1 + (self.overhang + self.depth) / self.spacing


@dataclass(frozen=True, kw_only=True)
class Drum:
    grooves: Grooves
    wall: float
    stub: Stub
    disc: float
    shaft_weld: Bead
    shell_weld: Bead
    rim_weld: Bead  # of the outer disc: the same, if there is room for it
    far_flange: Flange
    flange_weld: Bead
    coupling: DrumCoupling
    coupling_bolt: Bolt
    material: Material

    @property
    def bore(self) -> float:
        return self.grooves.root_diameter - 2 * self.wall

    @property
    def hub_diameter(self) -> float:
        """It is the rope's flange at the driven end."""
        ledged = self.grooves.outer_diameter + 4 * self.shell_weld.throat
        return round_up(max(self.coupling.flange, ledged, self.grooves.flange_diameter), 5)

    @property
    def swept_radius(self) -> float:
        return max(self.grooves.swept_radius, self.hub_diameter / 2, self.far_flange.diameter / 2)

    @property
    def flange(self) -> float:
        """The thickness of the drive hub, from the shell to the coupling's flange."""
        return self.stub.flange

    @property
    def slot(self) -> tuple[float, float]:
        """The width and depth of that in the hub's face, for a coupling that has flats."""
        row = self.coupling
        return (
            (row.across_flats, row.flange_thickness) if isinstance(row, BarrelCoupling) else (0, 0)
        )

    @property
    def supports(self) -> tuple[float, float]:
        """x of the coupling's middle and of the bearing's."""
        return -self.stub.driven_arm, self.grooves.length + self.stub.overhang

    @property
    def discs(self) -> tuple[float, float]:
        """x of their faces towards the drive; the outer one first."""
        outer = self.grooves.length - self.stub.depth - self.disc / 2
        return outer, outer - self.stub.spacing

    @property
    def hub_seam(self) -> Seam:
        return _ring(self.grooves.outer_diameter, 0)

    @property
    def flange_seam(self) -> Seam:
        return _ring(self.grooves.outer_diameter, self.grooves.length)

    @property
    def rim_seam(self) -> Seam:
        return _ring(self.bore, self.discs[0] + self.disc)

    @property
    def shaft_seam(self) -> Seam:
        """On both faces of a disc that starts at x = 0."""
        faces = _ring(self.stub.body, self.disc) + _ring(self.stub.body, 0)
        return Seam(faces.paths, both_sides=True)


def _ring(diameter: float, x: float) -> Seam:
    return Seam.around(circle(diameter), facing(X, X * x, Y))
