"""The welds of the plate between two tubes that cross."""

import numpy as np

from paramcad import units
from paramcad.catalog.sections import HollowSection
from paramcad.machines.lift.checks.lines import FITTED, filled, state_size
from paramcad.mechanics.load_cases import Load, explained, scaled, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.states import JointForces
from paramcad.mechanics.tube_joints import Pad, size_pad_weld
from paramcad.model.crossing import THICKNESS, Crossing
from paramcad.model.place import Place, X, Y, Z, along
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet

SPREADING = 3.25  # of a beam on a web as its elastic bed, as for a crane's rail; from memory
STOCKY = 17.5  # a tube's width over its wall, up to which its flange is not prised
ON_LOWER = 1.2  # the lower tube bends away under the plate, as solid finite elements find
WEBS = (
    "P/4 + M₁/(2 · {}) + M₂/(2 · {}) at the worst of the four places where webs cross. Those are "
    "the upper and the lower tube's width less one wall; P is the seat's Fz, and M₁ and M₂ are its "
    "moments about those tubes"
)
SPREAD_RULE = (
    f"{SPREADING} ∛(I/t) as under a crane rail, from memory, with the tube's wall t = {{}}. The "
    "seat has I = {} · ({})³/12, of half the tube's width and its own thickness"
)
ACROSS = "as long as the other tube is wide"
SEAT = (
    "It is the seat: as long as the other tube's width of {}, and its own thickness of {} at each "
    "end. Its forces are those of the joint between the two tubes, with x along this one"
)
LOWER_FACE = ", moved from the seat's top to its underside"
UNEVEN_RULE = f". Its bearers hang on the inner web, which so gets {{:g}} times F/l_s ({FITTED})"
SLENDER_RULE = f". Its thin flange is prised, so it gets b/({STOCKY:g} t) times F/l_s ({FITTED})"
LOWER_RULE = f". The lower tube bends away, and gets {ON_LOWER} times F/l_s ({FITTED})"


def crossing_of(sheet: Sheet, upper: HollowSection, lower: HollowSection) -> Crossing:
    return Crossing(upper=upper, lower=lower, plate=plates(sheet, THICKNESS * upper.wall)[0])


def _at_webs(sheet: Sheet, key: str, crossing: Crossing, held: JointForces) -> Load:
    """The greatest force where a web crosses a web. `held` is in the crossing's own axes."""
    across, along = (tube.width - tube.wall for tube in (crossing.upper, crossing.lower))
    shares = np.array([(0.25, a / (2 * across), b / (2 * along)) for a in (-1, 1) for b in (-1, 1)])
    states, count = held.states, held.values.shape[-1]
    corners = (shares @ held.values[2:5].reshape(3, -1)).reshape(-1, count)

    def made_of() -> list[str]:
        parts = np.tile(held.values[2:5], (1, len(shares), 1))
        worst = states.at_worst(abs(corners), abs(states.ranges(corners)), parts)
        shown = (map(units.show, abs(each).tolist(), ("kN", "kN*m", "kN*m")) for _, each in worst)
        return ["P = {}, M₁ = {}, M₂ = {}".format(*each) for each in shown]

    force, basis = explained(states.envelope(corners), made_of), filled(sheet, WEBS, across, along)
    title = "Force from web to web"
    return state_load(sheet, f"{key}_web", "F", title, force, unit="kN", basis=basis)


def weld_crossing(
    sheet: Sheet,
    key: str,
    title: str,
    crossing: Crossing,
    *,
    upper: bool,
    held: JointForces,
    stress: Load,
    racked: Load | None = None,
    uneven: float = 1.0,
    service: Service,
) -> Bead:
    """Of the `upper` tube or of the lower one, whose nominal `stress` is at the plate's ends."""
    tube, other = (crossing.upper, crossing.lower)[:: 1 if upper else -1]
    slender = round(tube.width / (STOCKY * tube.wall), 2)
    force, inertia = _at_webs(sheet, key, crossing, held), tube.width / 2 * crossing.plate**3 / 12
    spread = state_size(
        sheet,
        f"{key}_spread",
        "l_s",
        "Length that it spreads over",
        SPREADING * (inertia / tube.wall) ** (1 / 3),
        SPREAD_RULE
        + LOWER_RULE * (not upper)
        + (UNEVEN_RULE.format(uneven) if uneven != 1 else "")
        + SLENDER_RULE * (upper and slender > uneven),
        *(tube.wall, tube.width / 2, crossing.plate),
    )
    factor = max(uneven, slender) if upper else ON_LOWER
    face = Place(x=X, z=-Z) if upper else along(Y, Z * -crossing.plate)
    pad = Pad(
        length=crossing.size[0 if upper else 1],
        held=held.seen_from(face),
        stress=stress,
        racked=racked,
        aligned=racked is not None,
        local=scaled(force, factor / spread, lambda size: f"{factor:g} · {size} / l_s", "kN"),
        source=filled(sheet, SEAT, other.width, crossing.plate) + LOWER_FACE * (not upper),
    )
    return size_pad_weld(
        sheet, key, title, tube, pads=[pad], thickness=crossing.plate, service=service
    )
