"""The tie of a braced jib, as a member."""

from typing import NamedTuple

from paramcad.catalog.materials import Material
from paramcad.components.runway.checks.loads import Acting
from paramcad.components.runway.checks.solved import Solved
from paramcad.machines.jib.analysis import OWN, SIDEWAYS, TROLLEY, Influence
from paramcad.machines.jib.geometry.jib import LEAST_SLOPE, Jib
from paramcad.machines.jib.geometry.tie import LEDGE
from paramcad.machines.jib.geometry.upright import LEAST_PLATE
from paramcad.mechanics import buckling
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.members import SPREAD
from paramcad.mechanics.strength import TUBE_CATEGORY, check_detail, check_yield, elastic_modulus
from paramcad.model.welds import Bead
from paramcad.units import digits, show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import largest, sqrt, tanh

SLENDERNESS = 300
STEEP = f"{LEAST_SLOPE} of its length, an own choice"
BACKED = SPREAD * LEAST_PLATE
BACKING = (
    f"2 · {{}} · ({{}} + {BACKED:g} mm): two of the tube's walls, by its width and more; or A if "
    f"that is less. The upright's flange spreads the force over {SPREAD} thicknesses (own "
    f"choice), and is taken at its thinnest, {LEAST_PLATE:g} mm"
)
PROPPED = Factor(
    "tie.prop_factor",
    "k_p",
    "A prop's force, over the end moment by the span",
    1.5,
    "a beam on a rigid prop, with its far end fixed; a tie gives, and takes less",
)
GRIPPED = (
    "The side force twists the jib further than the pin's play allows, so the fork can pass that "
    "twist to the tie. For that, the frame is solved again with the trolley at the tip, and with "
    "a pin that also passes M_x. Tie, fork and gusset take the worse of the two."
)


class Pulled(NamedTuple):
    """What the tie gives its foot."""

    force: Load  # along the tie
    side: Load  # along the pin
    twist: Load  # about the jib's axis
    weld: Bead  # of both its ends


def _second_order(
    sheet: Sheet, jib: Jib, steel: Material, *, force: float, length: float, inertia: float
) -> tuple[float, float]:
    """Factors on the frame's moments at the tie's head: on both, and on the one sideways."""
    assert jib.arm.tie
    sheet.remark(
        "The frame is linear. But the tie's foot follows the jib, and its pull straightens it, so "
        "that its bending gathers at the head. That pull also makes the jib sway further."
    )
    young = elastic_modulus(sheet, steel)
    pull = length * sqrt(force / (young * inertia))
    u = sheet.let("tie.tautness", "u", "Its tautness", pull, unit="")
    title = "Moment at its head, over the frame's"
    basis = "a bar in tension, whose pinned end is moved across"
    taut = u**2 * tanh(u) / (3 * (u - tanh(u)))
    taut = sheet.state("tie.taut_factor", "k_u", title, taut, unit="", basis=basis)
    title = "The jib's second moment of area, sideways"
    beam = sheet.figure("tie.jib_inertia", "I_j", title, jib.arm.section, column="inertia_z")
    critical = buckling.euler_force(young, beam, sheet.recall("tie.reach", jib.arm.tie.reach))
    sway, title = 1 / largest(1 - force / critical, 0.01), "The jib's sway, over the frame's"
    basis = "by its Euler force as a strut; 0.01 only keeps the factor finite"
    return taut, sheet.let("tie.sway_factor", "k_w", title, sway, unit="", basis=basis)


def check_tie(
    sheet: Sheet, jib: Jib, unit: Influence, *, acting: Acting, steel: Material
) -> Pulled:
    """Its head is welded, so it bends with the jib."""
    sheet.chapter("Tie", "use a heavier tie, or set the bearings further apart")
    assert jib.arm.tie
    tube, flange, sin, case = (
        jib.arm.tie.section,
        jib.arm.section,
        jib.slope[1],
        acting.trolley.case,
    )
    if sheet.record:
        sheet.remark(
            f"The tie is pinned to the jib at x = {show(jib.foot.x, 'mm')}, "
            f"z = {show(jib.foot.z, 'mm')}, on a rigid arm from the jib's axis. Within its play it "
            "passes no moment; the free body shows its force as loads."
        )
    title, least = "The tie is steep enough", {STEEP: LEAST_SLOPE * jib.tie_length}
    sheet.clearance("tie.slope", title, least, {"its head over its pin": sin * jib.tie_length})
    title, needed = "The tie is no wider than the jib", {"tie": tube.width, "two ledges": 2 * LEDGE}
    sheet.clearance("tie.width", title, needed, {"flange": flange.width})
    toe = {"l_t": jib.arm.tie.reach, "gusset beyond it": jib.arm.tie.gusset_ends[1], "ledge": LEDGE}
    sheet.clearance("tie.foot", "Its foot ends on the jib", toe, {"l_j": jib.arm.tip})

    figure, forces = sheet.figures("tie.", tube), unit.tie
    area, strong = figure("A", "Area", "area"), figure("W", "Section modulus", "modulus_y")
    weak = figure("W_z", "The same, sideways", "modulus_z")
    frame = Solved(sheet, acting, "the tie, {} from its head", unit.stations("tie"), jib.places)
    keys = "tie.force", "tie.force_range"
    force = frame.load(keys, "N", "Force in the tie", forces.axial, unit="kN")
    title, basis = "Half the jib's height, over the tie's lever about its root", ""
    lever = sin * (jib.foot.x - jib.root.x)
    if sheet.record:
        half, run = show(flange.height / 2, "mm"), show(lever / sin, "mm")
        basis = f"{half}, over {run} (l_t − D / 2) times {digits(sin)}, the sine of its slope"
    share = flange.height / 2 / lever
    share = sheet.state("tie.buffer_share", "k_h", title, share, unit="", basis=basis)
    title, bumped = "With the buffer force", force.peak + PROPPED.on(sheet) * share * acting.buffer
    force.peak = sheet.let("tie.design_force", "N_d", title, bumped, unit="kN")
    keys = "tie.moment", "tie.moment_range"
    moment = frame.load(keys, "M", "Its moment", forces.moment_y, unit="kN*m")
    title = "Its side moment, over the side force"
    lever = frame.lever("tie.side_lever", title, abs(forces.moment_z[..., SIDEWAYS]), closed=True)
    sheet.remark(GRIPPED)
    title, gripped = "The same, with the fork gripping", unit.gripped
    held = sheet.state("tie.gripped_lever", "l_x", title, gripped.head, unit="mm", basis="frame")
    lever = largest(lever, held)
    backed = min(tube.area, 2 * tube.wall * (tube.width + BACKED))
    title = "Area that the upright's plates back"
    basis = BACKING.format(show(tube.wall, "mm"), show(tube.width, "mm")) if sheet.record else ""
    backed = sheet.state("tie.backed_area", "A_b", title, backed, unit="cm**2", basis=basis)
    length = sheet.state("tie.length", "l", "Its length", jib.tie_length, unit="mm")
    inertia = figure("I_z", "Second moment of area, sideways", "inertia_z")
    taut, sway = _second_order(sheet, jib, steel, force=force.peak, length=length, inertia=inertia)
    stress = force / backed + (moment / strong + acting.side * (sway * lever / weak)) * taut
    check_yield(
        sheet,
        "tie.stress",
        "Tie, tension and bending",
        stress.peak,
        material=steel,
        thickness=tube.wall,
        case=case,
    )
    check_detail(
        sheet,
        "tie.fatigue",
        "Tie at its welds, fatigue",
        stress.range,
        category=TUBE_CATEGORY,
        cycles=acting.cycles,
        case=stress.cycle,
    )

    lost = forces.axial[:, -1, TROLLEY] * acting.least + forces.axial[:, -1, OWN]
    title = "Its compression when the load is lost"
    if sheet.record:
        own, per_load = (forces.axial[lost.argmin(), -1, action] for action in (OWN, TROLLEY))
        basis = (
            f"frame: {digits(per_load)} times {show(acting.least, 'kN')} at the tip, the least of "
            f"the load cases' trolley loads. Less {show(own, 'kN')} of tension at its foot from "
            "own weight, with no factor"
        )
    push = max(0.0, -lost.min())
    push = sheet.state("tie.compression", "N_c", title, push, unit="kN", basis=basis)
    critical = buckling.euler_force(elastic_modulus(sheet, steel), inertia, length)
    rule = Rule("stability", "kN", "Twice the force, against Euler's with pinned ends")
    sheet.check("tie.buckling", "Tie, buckling", 2 * push, critical, rule=rule)
    rule = Rule("stability", "", "At most 300, so that it neither sags nor shakes; common practice")
    sheet.check(
        "tie.slenderness", "Tie, slenderness", length / sqrt(inertia / area), SLENDERNESS, rule=rule
    )

    share = max(abs(forces.shear_y[..., SIDEWAYS]).max(), gripped.across)
    title, basis = (
        "Share of the side force in its pin",
        "frame: the greatest P_y for a unit side force, loose or gripping",
    )
    across = acting.side * sheet.state("tie.side_share", "k_y", title, share, unit="", basis=basis)
    title, basis = "Twist in its pin, over the side force", "frame: M_x, with the fork gripping"
    arm = sheet.state("tie.twist_lever", "l_T", title, gripped.twist, unit="mm", basis=basis)
    weld = Bead(tube.wall, "bevel", ("tie.stress", "tie.fatigue"))
    return Pulled(force, across, acting.side * arm, weld)
