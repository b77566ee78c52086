"""The stiffeners in the upright, behind each flange that pulls or pushes on it."""

import numpy as np

from paramcad.components.runway.checks.loads import Acting
from paramcad.components.runway.checks.solved import Solved
from paramcad.components.runway.loads import TROLLEY
from paramcad.machines.jib.analysis import Influence
from paramcad.machines.jib.checks.sections import LoadedArm
from paramcad.machines.jib.checks.tips import Flange, check_edges, check_hot_spot
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.upright import Box, Ends, Stiffeners, stiffener_levels
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.members import SPREAD
from paramcad.mechanics.series import plates
from paramcad.mechanics.states import Array
from paramcad.mechanics.strength import check_welded_plate
from paramcad.mechanics.welds import size_weld
from paramcad.model.welds import Bead
from paramcad.units import show
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import sqrt, tanh

SHEAR_LAG = 0.7  # of its width: over this length a stiffener passes its force to the webs
LAG = f"an own rule for shear lag: a long web takes it over {SHEAR_LAG} of the stiffener's width"


def at_root(sheet: Sheet, jib: Jib, unit: Influence, acting: Acting) -> Solved:
    return Solved(sheet, acting, "the jib at x = {}", unit.x[:1], jib.places)


def _flange_force(sheet: Sheet, jib: Jib, unit: Influence, acting: Acting) -> Load:
    high = jib.arm.section.height
    couple = unit.jib.moment_y[0] / high
    pull = unit.tie.axial[0] / 2 if jib.arm.tie else 0 * couple
    peaks = abs(acting.peak(couple)), abs(acting.peak(pull))
    moving = (abs(each[:, TROLLEY]) * float(acting.trolley.range) for each in (couple, pull))

    def state(key: str, symbol: str, title: str, first: Array, second: Array) -> float:
        worst, basis = (first + second).argmax(), ""
        if sheet.record:
            basis = (
                f"frame, trolley at {show(jib.places[worst], 'mm')}: the jib's moment of "
                f"{show(first[worst] * high, 'kN*m')} at its root, over its height of "
                f"{show(high, 'mm')}"
            ) + f", and half the tie's {show(2 * second[worst], 'kN')}" * bool(jib.arm.tie)
        force = first[worst] + second[worst]
        return sheet.state(f"bracket.{key}", symbol, title, force, unit="kN", basis=basis)

    peak = state("flange_force", "F_st", "Force from a flange of the jib or the tie", *peaks)
    return acting.load(
        state("flange_range", "Delta_F_st", "Its range, from no load", *moving),
        peak + acting.buffer,
    )


def _root_force(root: Solved, jib: Jib, unit: Influence) -> Load:
    section = jib.arm.section
    couple, half = unit.jib.moment_y[0] / (section.height - section.flange), unit.jib.axial[0] / 2
    both = root._replace(stations=unit.x[[0, 0]])
    keys = "jib.flange_force", "jib.flange_range"
    title = ""
    if root.sheet.record:
        apart = show(section.height - section.flange, "mm")
        title = f"Force in a flange: the moment over their distance of {apart}, and half the thrust"
    force = both.load(keys, "F_f", title, np.array([half + couple, half - couple]), unit="kN")
    force.peak += root.acting.buffer
    return force


def size_stiffeners(
    sheet: Sheet, box: Box, jib: Jib, unit: Influence, *, ends: Ends, loaded: LoadedArm
) -> Stiffeners:
    steel, acting, section, tie = loaded.steel, loaded.acting, jib.arm.section, jib.arm.tie
    force = _flange_force(sheet, jib, unit, acting)
    width = min(box.inside[1], tie.section.width + SPREAD * box.flange if tie else section.width)
    basis = "the jib's width, or b_i if that is less"
    if tie and sheet.record:
        basis = (
            f"the tie's width of {show(tie.section.width, 'mm')} and {SPREAD} t_f, over which the "
            "flange spreads it (own choice); or b_i if that is less"
        )
    width = sheet.state(
        "bracket.stiffener_width", "b_s", "Width that carries it", width, unit="mm", basis=basis
    )
    root = at_root(sheet, jib, unit, acting)
    lever = root.lever("bracket.side_lever", "Lever of the side force", unit.side_levers[:1])
    flange = sheet.state(
        "bracket.jib_width", "b", "Width of the jib's flange", section.width, unit="mm"
    )
    sheet.remark(
        "Each flange brings half the side force's moment, on a modulus of b² / 6, and the lower "
        "one the buffer force. The two webs take a stiffener's force in shear, which counts √3 "
        "times, through welds from one side that leave a root. They take that half moment as a "
        "couple, b_i apart. "
        "An end plate that is level with a flange serves as its stiffener."
    )
    side = acting.side * (3 * lever / flange**2)
    across = sheet.recall("bracket.flange_width", box.inside[1])
    reach, long = SHEAR_LAG * across, sheet.recall("bracket.web_width", box.inside[0])
    spread = reach * tanh(max(long, 1) / reach)  # pinned walls may fill the box
    spread = sheet.state(
        "bracket.stiffener_spread",
        "l_s",
        "Length of web that takes it",
        spread,
        unit="mm",
        basis=LAG,
    )
    flow = (force + acting.side * (lever / across)) / (2 * spread)
    title = "Thickness of the jib's flange"
    thickness = sheet.state("bracket.jib_flange", "t_j", title, section.flange, unit="mm")
    backed = Flange(_root_force(root, jib, unit), side, flange, thickness)

    def step(sheet: Sheet, plate: float) -> Stiffeners:
        thin = (
            plate if plate <= ends.thickness else sheet.recall("bracket.end_plate", ends.thickness)
        )
        key, title = "bracket.stiffener", "Stiffener and its butt weld"
        check_welded_plate(
            sheet,
            key,
            title,
            (force / width + side) / thin,
            material=steel,
            thickness=plate,
            cycles=acting.cycles,
        )
        lag = check_edges(
            sheet, backed, stiffener=thin, spread=spread, steel=steel, cycles=acting.cycles
        )
        title, shear = "Webs and stiffeners beside their welds", flow * sqrt(3)
        thinner = thin if thin <= box.web else sheet.recall("bracket.web", box.web)
        check_hot_spot(
            sheet,
            f"{key}_shear",
            title,
            shear / thinner,
            steel=steel,
            thickness=thinner,
            cycles=acting.cycles,
        )
        weld = size_weld(
            sheet,
            f"{key}_weld",
            "Welds of the stiffeners to the webs",
            flow,
            material=steel,
            thinner=float(thin),
            share=1.0,
            least=min(box.web, float(thin)),
            cycles=acting.cycles,
        )
        checks = (*weld.checks, f"{key}_shear_static", f"{key}_shear_fatigue")
        through = Bead(float(plate), "bevel", (f"{key}_static", f"{key}_fatigue"))
        levels = stiffener_levels(jib, ends, float(plate))
        return Stiffeners(float(plate), levels, Bead(weld.throat, "bevel", checks), through, lag)

    sizes = plates(sheet, max(box.web, section.flange))[:7]
    return sheet.least("bracket.stiffener", "t_s", sizes, step)
