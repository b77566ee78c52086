"""What a tie holds in its own plane, and how the column bends it out of that."""

from dataclasses import dataclass
from functools import partial

from paramcad.catalog.materials import Material
from paramcad.machines.lift.checks.lines import TIES, state_drawn
from paramcad.machines.lift.geometry.tie import Tie
from paramcad.mechanics.load_cases import Load, combined, greatest, state_load
from paramcad.mechanics.strength import elastic_modulus
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import log

POISSON = Factor("tower.tie_poisson", "nu", "Poisson's ratio", 0.3, "a wide web bends as a plate")
AT_COLUMN = "by the moments about the other pair"
AT_WALL = "shared as by a rigid plate: a third of each force, and its moment by the distances"
ON_BOLT = "half of a pair's force, and the web's moment on two couples, each 2 z_b high"
ON_ANCHOR = "the same, with three couples"
ANCHORS = "their pairs lie at −s, s and s + b_s"
TAPERED = "a tapered beam, built in at both ends, by its elastic centre; its neck would ease it"


@dataclass(frozen=True, kw_only=True)
class Held:
    """What the column does to its top tie, which stands for all."""

    wheel: Load  # square to the wall, at the guide rails
    middle: Load  # square to the wall, at the column's middle
    along: Load
    drop: Load  # how far it moves up or down
    turn: Load  # and its angle about X


@dataclass(frozen=True, kw_only=True)
class TieForces:
    held: Held
    bolts: Load  # on a pair at the column, square to the wall
    anchors: Load  # on a pair at the wall
    upright: Load  # across the web
    near: Load  # the moment that bends it at the column
    far: Load  # and at the wall
    bolt: Load  # the pull on one at the column, with the web's moment
    anchor: Load  # and on one at the wall
    on_column: float  # the peak moment about its middle that the drop alone gives


def _state(
    sheet: Sheet, key: str, symbol: str, title: str, load: Load, unit: str, why: str = ""
) -> Load:
    return state_load(sheet, f"tower.{key}", symbol, title, load, unit=unit, basis=why)


def tie_forces(sheet: Sheet, tie: Tie, held: Held, steel: Material) -> TieForces:
    title = "From the column's middle to the web"
    arm = state_drawn(sheet, "tower.tie_arm", "a", title, -tie.ends[0], TIES)
    span = state_drawn(sheet, "tower.tie_bar", "l_s", "The web's length", tie.span, TIES)
    width = state_drawn(sheet, "tower.tie_width", "b_0", "Its width at the column", tie.width, TIES)
    spread = state_drawn(
        sheet, "tower.tie_spread", "b_s", "What it gains to the wall", tie.spread, TIES
    )
    bolts, anchors = _in_plane(sheet, tie, held, arm)

    mean = spread / log(1 + spread / width)
    mean = sheet.let("tower.tie_mean", "b_m", "Its mean width for bending", mean, unit="mm")
    title, centre = "From the column's end to its elastic centre", span * (mean - width) / spread
    centre = sheet.let("tower.tie_centre", "y_0", title, centre, unit="mm")
    web = sheet.recall("tower.tie_web", tie.web)
    rigidity = elastic_modulus(sheet, steel) * web**3 / (12 * (1 - POISSON.on(sheet) ** 2))
    rigidity = sheet.let("tower.tie_rigidity", "D", "Its plate rigidity", rigidity, unit="kN*m")
    spring, title = rigidity * spread / (span**2 * (span / 2 - centre)), "Its upright stiffness"
    spring = sheet.let("tower.tie_spring", "k_v", title, spring, unit="kN/mm", basis=TAPERED)
    upright = held.drop * spring + held.turn * (spring * (arm + centre))
    upright = _state(sheet, "tie_upright", "V", "Upright force on it", upright, "kN")
    near = upright * centre + held.turn * (rigidity * mean / span)
    near = _state(sheet, "tie_near", "M_c", "Its moment at the column", near, "kN*m")
    far = combined(lambda force, moment: force * span - moment, upright, near)
    far = _state(sheet, "tie_far", "M_w", "And at the wall", far, "kN*m")
    height = sheet.recall("tower.tie_bolt_height", tie.bolts)
    bolt, anchor = bolts / 2 + near / (4 * height), anchors / 2 + far / (6 * height)
    return TieForces(
        held=held,
        bolts=bolts,
        anchors=anchors,
        upright=upright,
        near=near,
        far=far,
        bolt=_state(sheet, "tie_pull", "F_b", "Pull on a bolt", bolt, "kN", ON_BOLT),
        anchor=_state(sheet, "anchor_pull", "F_an", "And on an anchor", anchor, "kN", ON_ANCHOR),
        on_column=held.drop.peak * spring * (arm + centre),
    )


def _in_plane(sheet: Sheet, tie: Tie, held: Held, arm: float) -> tuple[Load, Load]:
    """On the worst pair of bolts at each end."""
    lever, length = sheet.recall("tower.tie_lever", tie.lever), tie.length
    length = sheet.recall("tower.tie_length", length)
    title = "From the column's middle to the bolts"
    gauge = state_drawn(sheet, "tower.tie_strut", "s", title, tie.gauge, TIES)
    bolts = (held.wheel * (lever + gauge) + held.along * arm) / (2 * gauge) + held.middle / 2
    title = "Range of the force on a pair of bolts"
    bolts.range = sheet.let(
        "tower.tie_range", "Delta_N", title, bolts.range, unit="kN", basis=AT_COLUMN
    )
    bolts.peak = sheet.let("tower.tie_force", "N_t", "Its peak", bolts.peak, unit="kN")

    spread = sheet.recall("tower.tie_spread", tie.spread)
    middle, title = (gauge + spread) / 3, "From the column's middle to that of the anchors"
    middle = sheet.let("tower.anchor_middle", "x_0", title, middle, unit="mm", basis=ANCHORS)
    squares = 2 * gauge**2 + (gauge + spread) ** 2 - 3 * middle**2
    title = "Sum of the squares of their three pairs' distances from it"
    squares = sheet.let("tower.anchor_squares", "S_x", title, squares, unit="cm**2")

    def on_pair(at: float, wheel: float, pull: float, along: float) -> float:
        """`at` is its distance inwards from their middle. Each load may act either way."""
        wheeled = wheel * abs((lever + middle) * at / squares + 1 / 3)
        return (
            wheeled + pull * abs(middle * at / squares + 1 / 3) + along * length * abs(at) / squares
        )

    inner, outer = (
        combined(partial(on_pair, at), held.wheel, held.middle, held.along)
        for at in (middle + gauge, middle - gauge - spread)
    )
    title = "Force on the inner pair of anchors"
    inner = _state(sheet, "anchor_inner", "N_i", title, inner, "kN", AT_WALL)
    outer = _state(sheet, "anchor_outer", "N_o", "And on the outer", outer, "kN")
    return bolts, greatest(inner, outer)
