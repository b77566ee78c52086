"""The two guide rails that are welded to a column's inner flange."""

import math
from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.machines.lift.checks.lines import FITTED, state_size
from paramcad.machines.lift.geometry.cage import GUIDE_PLAY, Guides
from paramcad.machines.lift.geometry.tower import RAIL_LEDGE, railed_inertia
from paramcad.mechanics.load_cases import Load, combined, greatest
from paramcad.mechanics.members import Service
from paramcad.mechanics.strength import check_welded_plate
from paramcad.mechanics.welds import size_weld, throats
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import largest, sqrt

DRAWN_IN = Factor(
    "tower.rail_share",
    "k_g",
    "Share of the column's stress that a rail takes up over l_r",
    0.65,
    FITTED,
)
UNDER_WHEEL = Factor(
    "tower.rail_peak", "k_w", "Force on a seam right under a wheel, over its mean", 1.7, FITTED
)


def size_rail_weld(
    sheet: Sheet,
    column: ISection,
    guides: Guides,
    wheel: Load,
    *,
    share: float,
    stress: Load,
    service: Service,
) -> Bead:
    """`share` is the flange's shear force over the wheel's force, and `stress` the column's."""
    title = "The guide rails fit on the flange"
    steel, width, depth = service.material, guides.rail_width, guides.rail_depth
    needed = {
        "the wheel, with its play": guides.rail_gap,
        "two rails": 2 * width,
        "a ledge outside each": 2 * RAIL_LEDGE,
    }
    sheet.clearance("tower.rail_room", title, needed, {"flange": column.width})

    def state(name: str, symbol: str, title: str, size: float, *made: str | float) -> float:
        unit = {"A": "cm**2", "W": "cm**3"}.get(symbol[0], "mm")
        return state_size(sheet, f"tower.{name}", symbol, title, size, *made, unit=unit)

    thinner = min(column.flange, width / 2)
    deepest, rule = throats(thinner)[-1], "its width of {}, less the deepest bevel it may get, {}"
    title = "Between a rail's seams"
    apart = state("rail_seams", "b_r", title, width - deepest, rule, width, deepest)
    title, rule = "From the flange to a wheel's middle", "half of the wheel's {}, and {} of play"
    height = state(
        "wheel_height", "h_w", title, guides.height, rule, guides.wheel.width, GUIDE_PLAY
    )
    title, rule = (
        "Length of rail that a wheel's force spreads over",
        "twice its {} + {}, own choice",
    )
    spread = state("rail_spread", "l_r", title, 2 * (width + depth), rule, width, depth)
    area = state("rail_area", "A_g", "Section of a rail", width * depth, "{} · {}", width, depth)
    flow = railed_inertia(column, guides) / (width * depth * guides.rail_y)
    title = "Shear force over the shear flow under a rail"
    rule = "I_r/(A_g y), with I_r = W_r · {}/2 and y = {}"
    flow = state("rail_flow", "l_s", title, flow, rule, column.width, guides.rail_y)
    sheet.remark(
        "Each of a rail's two seams takes half of a wheel's force, its moment as a couple, and "
        "half of the shear flow; or, at the rail's end, half of what it draws from the flange."
    )

    peaked = UNDER_WHEEL.on(sheet)

    def on_seam(pressed: float) -> float:
        local = (pressed / (2 * spread)) ** 2 + (pressed * height / (spread * apart)) ** 2
        return sqrt(peaked**2 * local + (share * pressed / (2 * flow)) ** 2)

    line = greatest(combined(on_seam, wheel), stress * (DRAWN_IN.on(sheet) * area / (2 * spread)))
    title = "Welds of the guide rails"
    weld = size_weld(
        sheet,
        "tower.rail_weld",
        title,
        line,
        material=steel,
        thinner=thinner,
        stock=width,
        cycles=service.cycles,
    )

    flange = (float(spread) + 2 * guides.rail_y) * column.flange**2 / 6
    title = "Modulus of the strip of flange that a rail tilts"
    rule = "(l_r + 2 y) t_f²/6, with the rail's y = {} and the flange's t_f = {}"
    flange = state("flange_strip", "W_f", title, flange, rule, guides.rail_y, column.flange)
    length = _tilted_web(column, steel)
    web = state(
        "web_strip",
        "W_w",
        "The same of the web",
        length * column.web**2 / 6,
        "l t_w²/6. The flange spreads it in torsion, over l = 2 √(G b t_f³ h_i/(E t_w³)) = {}; "
        f"G = {steel.shear_modulus:.0f} MPa, "
        "b = {}, t_w = {}, and h_i = {} between the flanges",
        *(length, column.width, column.web, column.height - 2 * column.flange),
    )
    lever = guides.height + column.flange / 2
    lever = state("web_lever", "h_f", "From the flange's middle", lever, "h_w + t_f/2")
    stress, title = wheel * largest(height / flange, lever / web), "Flange and web under a rail"
    check_welded_plate(
        sheet,
        "tower.tilting",
        title,
        stress,
        material=steel,
        thickness=column.flange,
        cycles=service.cycles,
    )
    return replace(weld, kind="bevel")


def _tilted_web(column: ISection, steel: Material) -> float:
    """The length of web that takes a torque on the flange: a twisted bar on an elastic bed."""
    twisting = steel.shear_modulus * column.width * column.flange**3 / 3
    bed = steel.modulus * column.web**3 / (3 * (column.height - 2 * column.flange))
    return 2 * math.sqrt(twisting / bed)
