"""The weld of the drum's shell to its hub, and the shell beside it."""

import math
from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.components.drum.geometry import Grooves, Stub
from paramcad.components.drum.grooves import Winding
from paramcad.components.drum.stub import Reactions
from paramcad.components.rope.formulas import bed_decay, clamped_end
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.strength import check_detail
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY, ring_line_force, size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import largest

HUB_TOE = "drum.shell_weld_toe"
UNDER_ROPE = Factor(
    "drum.hub_factor",
    "k_h",
    "On that bending, on the side where the rope leaves",
    1.2,
    "solid finite elements read 1.1 to 1.25 there, on three meshes of a thin shell",
)
BESIDE_BRAKE = Factor(
    "drum.rim_factor",
    "k_o",
    "Force on the outer disc's seam beside a brake disc, over its mean",
    1.4,
    "solid finite elements read 1.36 and 1.4, in two lifts",
)
AT_HUB = (
    "the hub holds out the shell's end under the wound rope: a clamped beam on an elastic bed, "
    "with 1.816 = √(3/(1 − ν²)). The second term is for a thin shell that the rope makes oval: "
    "the first without its wave, up to the most that solid finite elements found"
)


def rim_peak(sheet: Sheet, winding: Winding) -> float:
    return BESIDE_BRAKE.on(sheet) if winding.brake_disc else 1.0


def size_shell_weld(
    sheet: Sheet,
    winding: Winding,
    stub: Stub,
    loads: Reactions,
    *,
    bore: float,
    thinner: float,
    steel: Material,
) -> tuple[Bead, Load]:
    """One throat serves the hub and the outer disc. It comes with the force on their seams."""
    bore = sheet.recall("drum.bore", max(bore, stub.body))
    lever = sheet.recall("drum.disc_lever", stub.disc_force)
    title, basis = "From the coupling to the shell", "as in “Drum: stub shaft and bearing”"
    arm = sheet.state("drum.driven_arm", "a_A", title, stub.driven_arm, unit="mm", basis=basis)
    at_rim = rim_peak(sheet, winding) * lever

    def worst(driven: float, far: float, torque: float) -> float:
        """At the hub's sides the shear is twice its mean, and at its top the moment is greatest."""
        hub = (
            ring_line_force(bore, 2 * driven, torque),
            ring_line_force(bore, 0, torque, driven * arm),
        )
        return largest(*hub, ring_line_force(bore, at_rim * far))

    sheet.remark(
        "Three places on the ring seams: the hub's sides, with twice the mean shear and the "
        "torque; its top, with the torque and the coupling's moment; and the outer disc's rim."
    )
    reversing = worst(2 * loads.driven.range, 2 * loads.far.range, winding.torque.range)
    peak = worst(loads.driven.peak, loads.far.peak, winding.torque.peak)
    seams = replace(
        loads.driven,
        case=winding.torque.case,
        range=sheet.let(
            "drum.seam_range", "Delta_q", "Range of the force on a seam", reversing, unit="N/mm"
        ),
        peak=sheet.let("drum.seam_force", "q", "Peak force on a seam", peak, unit="N/mm"),
    )
    title = "Weld of the hub to the shell, and of the disc if it has room"
    weld = size_weld(
        sheet,
        "drum.shell_weld",
        title,
        seams,
        material=steel,
        thinner=thinner,
        thicker=stub.flange,
        cycles=sheet.recall("drum.cycles", winding.cycles),
        stock=math.inf,  # the hub's, which is known only once its coupling is
    )
    return weld, seams


def check_hub_toe(
    sheet: Sheet, winding: Winding, grooves: Grooves, seams: Load, *, bore: float, wall: float
) -> None:
    """The squeeze comes once in a lift, but is counted in every turn."""
    title, basis = "The shell's plain end, thick", "s, and the groove's depth"
    plain = sheet.state(
        "drum.end_wall", "t_e", title, float(wall) + grooves.depth, unit="mm", basis=basis
    )
    title, basis = "From the hub to the first groove", "on the shell's sheet"
    free = sheet.state("drum.hub_distance", "l_h", title, grooves.first, unit="mm", basis=basis)
    hoop = winding.force.range / (plain * sheet.recall("drum.groove_pitch", grooves.pitch))
    formula = free * bed_decay((bore + plain) / 2, plain)
    title, basis = "That length, times the bed's decay", "1.285 = (3 (1 − ν²))^¼, with ν = 0.3"
    decay = sheet.let("drum.hub_decay", "beta_l", title, formula, unit="", basis=basis)
    title, formula = "Range of the shell's bending at the hub", clamped_end(decay) * hoop
    bent = sheet.let("drum.hub_bending", "Delta_sigma_h", title, formula, unit="MPa", basis=AT_HUB)
    check_detail(
        sheet,
        HUB_TOE,
        "The shell at the hub's weld, fatigue",
        UNDER_ROPE.on(sheet) * bent + seams.range / plain,
        category=toe_category(FILLET_TOE_CATEGORY, plain),
        cycles=sheet.recall("drum.cycles", winding.cycles),
        case=winding.force.cycle,
    )
