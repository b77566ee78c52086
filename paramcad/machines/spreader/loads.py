"""The actions on a spreader, its own load cases, and what they put on its frame."""

from dataclasses import dataclass

from paramcad.catalog.ropes import MechanismGroup
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Load, Loading
from paramcad.model.place import X, Z
from paramcad.worksheet.record import Action

DRIVE, STOP = Action("drive", "drives", -Z), Action("stop", "emergency stop", -Z)
WIND, DESIGN = Action("wind", "wind", -Z), Action("design", "pinned design force", -Z)
TWIST = Action("twist", "uneven corners", Z)
DIAGONAL = Action("diagonal", "lift on two locks", -Z)
JAM, PUSH = Action("jam", "stalled lock motor", Z), Action("push", "push on a guide", X)
LOBE = Action("lobe", "lift on one lobe", -Z)
ACTIONS = DEAD, PAYLOAD, DRIVE, STOP, WIND, DESIGN, TWIST, DIAGONAL, LOBE, JAM, PUSH
LIFT, DIAGONAL_CASE, JAMMED, LANDING, GUIDING = "F1", "C9", "J", "L", "G"  # ids of cases
ONE_LOBE = "C10"


@dataclass(frozen=True, kw_only=True)
class Duty:
    capacity: float
    own_mass: float
    frame_mass: float  # of that
    speed: float
    group: MechanismGroup
    cycles: float  # lifts of the full load that do the same harm as the whole service
    life: float  # the running time under the full load
    acceleration: float  # of the crane
    wind: float  # the pressure in service; 0 indoors
    off_centre: float  # of the load's centre of gravity, over the container's length and width


@dataclass(frozen=True)
class Shares:
    """Of the heavier support, under the uneven load."""

    spacing: float  # of the hangers
    along: float  # between the locks
    across: float
    end: float  # on the hangers of that end
    hanger: float  # on one lug or sheave
    hangers: int


@dataclass(frozen=True, kw_only=True)
class FrameLoads:
    """Without factors."""

    loading: Loading
    shares: Shares
    hanging: dict[str, float]  # by action: what hangs from the four locks
    twist: float  # up at two corners and down at the others
    diagonal: float  # what hangs from two of them
    frame_mass: float
    slope: float  # a sling's level pull over its lift; 0 under ropes
    skew: float  # the same of the ropes, along a sheave's axle; 0 under slings
    rise: float  # of a sheave's axle above its beam, at most
    push: float  # on one guide


@dataclass(frozen=True, kw_only=True)
class LockLoads:
    """On the worst lock."""

    pull: Load
    lobe: float  # the design force on one lobe that bears alone
    cycles: float
    free: float  # its length between the housing's bottom and its seat, at least
    # In each lift its housing turns so far against the container: about the frame's width, which
    # bends the lock towards its flats, and about its length, which bends it towards a lobe.
    turns: tuple[float, float]
    side: float = 0.0  # from the drives and the wind, while the load travels
    sways: float = 1.0  # how often that acts both ways in one lift
