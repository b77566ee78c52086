"""The drum's two discs at the far end, and their welds."""

import math
from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.components.drum.geometry import Grooves, Stub
from paramcad.components.drum.grooves import Winding, side_pull
from paramcad.components.drum.hub_weld import HUB_TOE, check_hub_toe, rim_peak, size_shell_weld
from paramcad.components.drum.shell import LIMIT, working_limit
from paramcad.components.drum.stub import Reactions
from paramcad.components.rope.formulas import bed_decay, disc_at_edge, disc_squeeze, disc_tilting
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import KNEE_CYCLES
from paramcad.mechanics.load_cases import STATIC_CASE, Load, in_quadrature
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_detail, elastic_modulus
from paramcad.mechanics.welds import (
    FILLET_TOE_CATEGORY,
    HOT_SPOT_CATEGORY,
    THROATS,
    check_fillet,
    size_groove,
)
from paramcad.model.stock import wall_stock
from paramcad.model.welds import Bead
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import PI, largest, smallest

DISC_BENDING = 1.44
AT_SHAFT = 1.6  # on the stress in a disc, at a far stiffer shaft: 2 / (1 + ν), rounded up
RIM_TOE = "drum.rim_weld_toe"
SQUEEZE = (
    "it holds out the shell, a beam on an elastic bed, under the wound rope. With ν = 0.3: "
    "0.643 = (3 (1 − ν²))^¼ / 2, and 0.7 = 1 − ν"
)
TILTING = (
    "a clamped ring plate, whose stiffness has 1.151 = π / (3 (1 − ν²)), shares the moment with "
    "the shaft that runs on to the inner disc. A ring narrower than d_s/D_i = 0.9 is no plate, "
    "and counts as that (own choice)"
)
AT_EDGE = (
    "as the edge of the wound turns passes over it, the shell slopes and turns its rim. Both "
    "resist in series. With ν = 0.3: 0.549 = 1/(2 (1 − ν²)), 1.3 = 1 + ν and 0.7 = 1 − ν"
)
PASSING = (
    "that edge is worst at x = 0.5 decay lengths past the disc, where it gives 1 − ½ e⁻ˣ cos x of "
    "the squeeze, rounded up to 0.75, and e⁻ˣ (cos x + sin x) = 0.82 of that bending. Of what the "
    "bearing causes in the outer disc it has (k_l − 1)/k_l in its plane, and half of the tilting"
)
DWELLS = 1.6  # decay lengths from the top of the travel, within which a disc is bent for many turns
DWELLING = "The travel ends near the inner disc, so its range counts in every turn"
INTERFERENCE = (
    "H7/r6 by ISO 286's formulas, from memory: √(T (T + 0.4 D)) − T micrometres, with the grade "
    "T = 16 (0.45 ∛D + 0.001 D) and the bore D in millimetres"
)
LEAST_RANGE = (
    "the thick disc's category, in the check below, over a thin one's. Own choice: counting the "
    "squeeze once in a lift may gain no more than the thickness costs"
)
IN_DISC = (
    "The outer disc is bent by the side pull, and pressed by the shaft over d_s t_d. The side pull "
    "is added in every case that follows, even where the case has none."
)
AT_RIM = (
    "At its rim a disc has the squeeze, and the shaft's stress in its plane, which falls from the "
    "shaft as d_s/D_i."
)
AT_WELD = (
    "At the shaft, the squeeze and the bearing's force act in the disc's plane, and are added in "
    "quadrature to its bending by tilting and side pull. What the bearing's force causes reverses "
    "in each turn, so its range is doubled, here and in the welds that follow."
)


def size_discs(
    sheet: Sheet,
    winding: Winding,
    grooves: Grooves,
    stub: Stub,
    *,
    loads: Reactions,
    wall: float,
    steel: Material,
) -> tuple[float, Bead, tuple[Bead, Bead]]:
    """Their thickness and their weld to the shaft, with the shell's to the hub and to a disc."""
    far, bore = loads.far, grooves.root_diameter - 2 * wall
    title, basis = "Between the discs", "from middle to middle, by their places on the drum's sheet"
    spacing = sheet.state("drum.disc_spacing", "l_s", title, stub.spacing, unit="mm", basis=basis)
    arm = sheet.recall("drum.shaft_arm", stub.overhang + stub.depth)
    title, basis = "Force on the outer disc, over R_B", "the shaft is a lever on the two discs"
    lever = sheet.let("drum.disc_lever", "k_l", title, 1 + arm / spacing, unit="", basis=basis)
    shaft = sheet.recall("drum.shaft", stub.body)
    title, basis = "Bore of the shell", "D_r − 2 s"
    bore = sheet.state("drum.bore", "D_i", title, max(bore, stub.body), unit="mm", basis=basis)
    title, why = (
        "Factor of a disc's bending under the side pull",
        "a textbook rule for drums, from memory",
    )
    pull = sheet.recall(
        "drum.axial_force", winding.ropes * side_pull(sheet) * winding.force.working
    )
    plate = state_factor(sheet, "drum.disc_bending", "k_m", title, DISC_BENDING, why)
    bending = plate * (1 - 2 * shaft / (3 * bore)) * pull

    force, pitch = winding.force, sheet.recall("drum.groove_pitch", grooves.pitch)
    wall = sheet.recall("drum.wall", wall)
    cycles = sheet.recall("drum.cycles", winding.cycles)
    radius = (bore + wall) / 2
    sheet.remark(IN_DISC)

    stock = wall_stock(grooves.outer_diameter, float(bore))
    # At the bottom only the spare turns are on, which are too few to do as much
    apart = abs(grooves.length - stub.depth - stub.spacing - grooves.travel[0])
    dwells = apart * float(bed_decay(radius, wall)) < DWELLS

    def step(sheet: Sheet, disc: float) -> tuple[float, Bead, tuple[Bead, Bead]]:
        stress = bending / disc**2 + lever * far.working / (shaft * disc)
        sheet.check(
            "drum.disc_stress",
            "End disc",
            stress,
            working_limit(sheet, steel, disc),
            rule=Rule("strength", "MPa", LIMIT),
            case=STATIC_CASE,
        )
        _check_disc_room(sheet, grooves, stub, float(disc))
        formula = disc_squeeze(force.working / (wall * pitch), wall, radius, disc)
        title, basis = "Squeeze of the inner disc", SQUEEZE
        squeeze = sheet.let("drum.disc_squeeze", "sigma_r", title, formula, unit="MPa", basis=basis)
        _check_fit(sheet, far * (lever - 1), wall=wall, radius=radius, disc=disc, steel=steel)
        title, why = "Rise of the squeeze at the stiff shaft", "2 / (1 + ν), rounded up"
        rise = state_factor(sheet, "drum.squeeze_rise", "k_r", title, AT_SHAFT, why)
        steady = force * (rise * squeeze / force.working)
        formula = disc_tilting(disc, bore, shaft, spacing)
        title, basis = ("Bending of the outer disc, for each unit of moment", TILTING)
        tilting = sheet.let("drum.disc_tilting", "k_t", title, formula, unit="1/mm**3", basis=basis)
        turning, bent = far * (2 * lever / (PI * shaft * disc)), far * (tilting * arm)
        turning, bent = (
            replace(each, range=2 * each.range) for each in (turning, bent)
        )  # reversed
        pulled = force * (bending / disc**2 / force.working)
        sheet.remark(AT_WELD)
        crushing, ratio = force.range / (wall * pitch), smallest(shaft / bore, 0.9)
        title, formula = (
            "Bending of the inner disc",
            disc_at_edge(crushing, wall, radius, disc, ratio),
        )
        edge = sheet.let(
            "drum.disc_edge", "Delta_sigma_e", title, formula, unit="MPa", basis=AT_EDGE
        )
        formula = (
            0.75 * steady.range + 0.82 * edge + turning.range * (1 - 1 / lever) + bent.range / 2
        )
        title = "Range at its shaft then"
        inner = sheet.let(
            "drum.inner_range", "Delta_sigma_i", title, formula, unit="MPa", basis=PASSING
        )
        shaft_weld = size_groove(
            sheet,
            "drum.shaft_weld",
            "Weld of shaft to disc, on both sides",
            _at_shaft(
                sheet,
                winding,
                steady,
                turning,
                bent,
                pulled=pulled,
                disc=float(disc),
                inner=inner,
                dwells=dwells,
            ),
            material=steel,
            depth=float(disc) / 2,
            thickness=float(disc),
            cycles=cycles,
        )
        thinner = min(float(disc), float(wall) + grooves.depth)
        shell_weld, seams = size_shell_weld(
            sheet, winding, stub, loads, bore=float(bore), thinner=thinner, steel=steel
        )
        rim = _fit_rim_weld(
            sheet,
            shell_weld,
            far * (rim_peak(sheet, winding) * lever / (PI * bore)),
            room=stub.depth - float(disc) / 2,
            stock=max(float(disc), stock),
            steel=steel,
            cycles=cycles,
        )
        sheet.remark(AT_RIM)
        check_detail(
            sheet,
            RIM_TOE,
            "A disc at its rim's weld, fatigue",
            force.range * squeeze / force.working + turning.range * shaft / bore,
            category=toe_category(FILLET_TOE_CATEGORY, disc),
            cycles=cycles,
            case=force.cycle,
        )
        check_hub_toe(sheet, winding, grooves, seams, bore=bore, wall=wall)
        hub = replace(shell_weld, checks=(*shell_weld.checks, HUB_TOE))
        return float(disc), shaft_weld, (hub, replace(rim, checks=(*rim.checks, RIM_TOE)))

    return sheet.least("drum.disc", "t_d", plates(sheet, 5)[:16], step)


def _at_shaft(
    sheet: Sheet,
    winding: Winding,
    steady: Load,
    turning: Load,
    bent: Load,
    *,
    pulled: Load,
    disc: float,
    inner: float,
    dwells: bool,
) -> Load:
    """The hot spot, with the range that does as much harm in every turn as the real ones do.

    `inner` is the inner disc's range, and the rope `dwells` over that at the top of its travel.
    """
    whole = in_quadrature(steady + turning, bent + pulled)
    kept = toe_category(HOT_SPOT_CATEGORY, disc) / HOT_SPOT_CATEGORY
    title = "Range at the shaft, once in each lift"
    full = sheet.let(
        "drum.lift_range", "Delta_sigma_l", title, largest(whole.range, inner), unit="MPa"
    )
    title, formula = "That in each other turn", in_quadrature(turning, bent).range
    turn = sheet.let("drum.turn_range", "Delta_sigma_t", title, formula, unit="MPa")
    formula = smallest(
        winding.lifts / smallest(sheet.recall("drum.cycles", winding.cycles), KNEE_CYCLES), 1
    )
    title, basis = "Lifts over turns", "turns beyond the knee at 10⁷ are not counted"
    share = sheet.let("drum.lift_share", "k_n", title, formula, unit="", basis=basis)
    title, formula = "The first without the side pull", in_quadrature(steady + turning, bent).range
    plain = sheet.let("drum.plain_range", "Delta_sigma_0", title, formula, unit="MPa")
    title, why = "Least share of that", LEAST_RANGE
    kept = state_factor(sheet, "drum.least_range", "k_w", title, kept, why)
    formula = largest((share * full**3 + (1 - share) * turn**3) ** (1 / 3), kept * plain)
    title, basis = "Range that does the same harm", "Miner's sum with a slope of 3, or that share"
    if dwells:
        formula, basis = largest(formula, inner), f"{basis}. {DWELLING}"
    same = sheet.let("drum.shaft_range", "Delta_sigma", title, formula, unit="MPa", basis=basis)
    return replace(whole, range=same)


def _check_disc_room(sheet: Sheet, grooves: Grooves, stub: Stub, disc: float) -> None:
    depth = {"from the shell's end to the disc's middle": stub.depth}
    free = {
        "the plain end": sheet.recall("drum.end_length", grooves.end),
        "from the rope to a bolt": -grooves.clamps.arm,
        "half that bolt": -grooves.clamps.bolt.diameter / 2,
    }
    half, title = {"half the disc": disc / 2}, "The disc clears the clamps' bolts"
    sheet.clearance("drum.screw_room", title, depth | half, free)
    title = "The disc lies inside the shell's end"
    sheet.clearance("drum.weld_room", title, half | {"for its weld": 5}, depth)


def _fit_rim_weld(
    sheet: Sheet,
    weld: Bead,
    force: Load,
    *,
    room: float,
    stock: float,
    steel: Material,
    cycles: float,
) -> Bead:
    """`weld`, or a smaller one if its leg would stand out of the shell."""
    if math.sqrt(2) * weld.throat <= room:
        return weld
    title, basis = "Throat at the outer disc's rim", ""
    if sheet.record:
        basis = f"its leg fits the {room:g} mm from the disc's face to the shell's end"
    throat = max(math.floor(math.sqrt(2) * room) / 2, THROATS[0])
    throat = sheet.state("drum.rim_throat", "a", title, throat, unit="mm", basis=basis)
    force, title = replace(force, range=2 * force.range), "Weld of the outer disc to the shell"
    return check_fillet(
        sheet,
        "drum.rim_weld",
        title,
        force,
        throat=throat,
        material=steel,
        thinner=stock,
        cycles=cycles,
    )


def least_interference(diameter: float) -> float:
    """Of the fit H7/r6, by the formulas behind ISO 286's tables, from memory."""
    grade = 16 * (0.45 * math.cbrt(diameter) + 0.001 * diameter)
    return (math.sqrt(grade * (grade + 0.4 * diameter)) - grade) / 1000


def _check_fit(
    sheet: Sheet, load: Load, *, wall: float, radius: float, disc: float, steel: Material
) -> None:
    """The inner disc cannot be welded to the shell. If its rim lifted, it would fret."""
    title, basis = "Least interference of the inner disc", INTERFERENCE
    excess = least_interference(float(2 * radius - wall))
    excess = sheet.state("drum.disc_interference", "delta", title, excess, unit="mm", basis=basis)
    hoop = elastic_modulus(sheet, steel) * excess / (2 * radius)
    sheet.check(
        "drum.disc_fit",
        "The inner disc's rim stays pressed on",
        load.working / (PI * radius * disc),
        disc_squeeze(hoop, wall, radius, disc),
        rule=Rule("life", "MPa", "Pressure that the load takes away, against that of the fit"),
        case=STATIC_CASE,
    )
