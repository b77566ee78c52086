"""The drum's wall, and the weld of its far flange."""

from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.components.drum.geometry import Flange, Grooves, Stub
from paramcad.components.drum.grooves import Winding, side_pull
from paramcad.components.rope.duty import BRAKED_RISING, SWING
from paramcad.components.rope.formulas import shell_buckling
from paramcad.mechanics.load_cases import STATIC_CASE, greatest, rare
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import (
    check_endurance,
    check_yield,
    elastic_modulus,
    tensile_strength,
    yield_strength,
)
from paramcad.mechanics.stress import round_modulus, von_mises_opposed
from paramcad.mechanics.welds import ring_line_force, size_weld
from paramcad.model.stock import wall_stock
from paramcad.model.welds import Bead
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor, state_factor
from paramcad.worksheet.term import PI, largest

THREAD_DEPTH = 0.8  # the least wall under a clamp's bolt, in its diameters
OVERSHOOT = 1.07  # of the hoop stress, just inside the end of the wound turns
AT_BORE = Factor(
    "drum.bore_factor",
    "k_i",
    "On the stress at its bore, which bends as the rope winds on",
    1.08,
    "solid finite elements read up to 7 % more than without it",
)
HELD_OUT = 0.065  # a flange's seam force, over hoop stress times thickness; by finite elements
CLIMBING = 8  # it does so over an eighth of the circumference
LIMIT = "A share of the yield strength, under the working load"
AMPLITUDE = (
    "The greater amplitude counts: that half, raised at the bore of a thick tube, or the bending, "
    "which reverses in each turn."
)
DRAGGED = "That drag gives twice its mean shear and its torque, and is taken without any relief."
STOCK = "Its strength is that of the thicker of the tube and the plate that it may be turned from."
ON_FLANGE = (
    "A rope that climbs the flange presses it with its side pull, which is the peak on that seam "
    "unless a caliper drags it harder. Its range comes from the hoop stress, as the rope winds on."
)
BUCKLING = Rule(
    "stability",
    "MPa",
    "Elastic buckling under the rope's pressure: the greater of a ring's, with 2.2 = 2/(1 − ν²), "
    "and a short tube's by Windenburg and Trilling, with 2.6 (from memory)",
)


def working_limit(sheet: Sheet, steel: Material, thickness: float) -> float:
    return sheet.given("drum.stress_share", "k_d") * yield_strength(sheet, steel, thickness)


def size_shell(
    sheet: Sheet,
    winding: Winding,
    grooves: Grooves,
    stub: Stub,
    *,
    moment: float,
    steel: Material,
    stout: float,
) -> float:
    """The wall is at least `stout` times what crushing alone needs."""
    force = winding.force.working
    root = sheet.state(
        "drum.root_diameter",
        "D_r",
        "Diameter under the rope",
        grooves.root_diameter,
        unit="mm",
        basis="D − d",
    )
    pitch = sheet.recall("drum.groove_pitch", grooves.pitch)
    length = sheet.recall("drum.length", grooves.length)
    sheet.remark(STOCK)

    def step(sheet: Sheet, wall: float) -> float:
        needed = {"the shaft": stub.body, "disc round it, on the diameter; own choice": 16}
        there = {"under the rope": root, "two walls": -2 * wall}
        sheet.clearance("drum.bore_room", "The stub shaft fits in the shell", needed, there)
        needed = {"0.8 of a clamp's bolt, own choice": THREAD_DEPTH * grooves.clamps.bolt.diameter}
        there = {"under the groove": wall, "the groove's depth": grooves.depth}
        sheet.clearance("drum.thread_room", "The wall holds the clamps' thread", needed, there)
        whole = wall_stock(grooves.outer_diameter, float(root - 2 * wall))  # for its strength
        formula = round_modulus(root, root - 2 * wall)
        modulus = sheet.let("drum.modulus", "W", "Section modulus", formula, unit="cm**3")
        bending = sheet.let(
            "drum.bending_stress", "sigma_b", "Bending", moment / modulus, unit="MPa"
        )
        formula = winding.torque.working / (2 * modulus)
        torsion = sheet.let("drum.torsion_stress", "tau", "Torsion", formula, unit="MPa")
        crushing = sheet.let(
            "drum.crushing_stress", "sigma_c", "Crushing", force / (wall * pitch), unit="MPa"
        )
        stress = von_mises_opposed(bending, crushing, torsion)
        limit = working_limit(sheet, steel, whole)
        sheet.check(
            "drum.shell_stress",
            "Shell, combined stress",
            stress,
            limit,
            rule=Rule("strength", "MPa", LIMIT),
            case=STATIC_CASE,
        )
        title = "Peak of the hoop stress, over its mean"
        why = "just inside the end of the wound turns, for a tube as a beam on an elastic bed"
        overshoot = state_factor(sheet, "drum.overshoot", "k_o", title, OVERSHOOT, why)
        check_yield(  # that share does not cover every dynamic factor
            sheet,
            "drum.shell_static",
            "Shell, under the peak force",
            overshoot * stress * winding.force.peak / force,
            material=steel,
            thickness=whole,
            case=winding.force.case,
        )
        if winding.drag:  # its moment is less than drag times arm, anywhere on the drum
            arm = sheet.recall("drum.caliper_arm", stub.overhang)
            drag = SWING.on(sheet) * sheet.recall("drum.disc_drag", winding.drag)
            dragged = bending + drag * arm / modulus
            twisted = winding.torque.peak / (2 * modulus)
            relief = winding.relief
            check_yield(
                sheet,
                "drum.shell_braked",
                "Shell, when the safety brake closes on the way up",
                overshoot * von_mises_opposed(relief * dragged, relief * crushing, twisted),
                material=steel,
                thickness=whole,
                case=BRAKED_RISING,
            )
        swing = sheet.recall("drum.fatigue_factor", winding.force.range / force)
        title, basis = "Half the combined stress's range", "it rises from nothing in each lift"
        half = sheet.let(
            "drum.half_range", "sigma_m", title, swing * stress / 2, unit="MPa", basis=basis
        )
        sheet.remark(AMPLITUDE)
        at_bore = AT_BORE.on(sheet)
        check_endurance(
            sheet,
            "drum.shell_fatigue",
            "Shell, fatigue at its bore",
            tensile=tensile_strength(sheet, steel, whole),
            size=wall,
            amplitude=largest(at_bore * overshoot * root / (root - wall) * half, swing * bending),
            mean=half,
            case=winding.force.cycle,
        )
        pressure = sheet.given("drum.buckling_safety", "S_b") * 2 * force / ((root - wall) * pitch)
        critical = shell_buckling(elastic_modulus(sheet, steel), wall, (root - wall) / 2, length)
        sheet.check(
            "drum.shell_buckling",
            "Shell, buckling",
            pressure,
            critical,
            rule=BUCKLING,
            case=STATIC_CASE,
        )
        return float(wall)

    least = max(3.0, round_up(stout * force / (pitch * working_limit(sheet.scratch(), steel, 0))))
    walls = [least + n * round_up(least / 25) for n in range(25)]
    thin = [wall for wall in walls if wall < root / 4] or [root / 4]
    return sheet.least("drum.wall", "s", thin, step, main=True)


def size_flange_weld(
    sheet: Sheet, winding: Winding, grooves: Grooves, ring: Flange, *, wall: float, steel: Material
) -> Bead:
    """A rope that climbs the flange presses it with a tenth of its force. A caliper drags it.

    The flange also holds out the shell's end, as the rope winds on and off.
    """
    shell = sheet.state(
        "drum.outer_diameter",
        "D_o",
        "Outside of the shell",
        grooves.outer_diameter,
        unit="mm",
        basis="D_r, and twice the groove's depth",
    )
    title, why = "Circumference over the arc that a climbing rope presses", "own choice"
    climbing = state_factor(sheet, "drum.climbing", "n_s", title, CLIMBING, why)
    pressing = winding.force * (side_pull(sheet) / (PI * shell) * climbing)
    thinner, thicker = sorted((ring.thickness, wall + grooves.depth))
    crushing = winding.force.range / (
        sheet.recall("drum.wall", wall) * sheet.recall("drum.groove_pitch", grooves.pitch)
    )
    title, basis = "The thinner of flange and shell", ""
    if sheet.record:
        basis = f"the flange has {ring.thickness:g} mm, and the shell's plain end "
        basis += f"{wall + grooves.depth:g} mm"
    held = sheet.state("drum.flange_hold", "t_f", title, thinner, unit="mm", basis=basis)
    title = "Force on that seam, over hoop stress times thickness"
    why = "the flange holds out the shell's end; our own fit to solid finite elements"
    share = state_factor(sheet, "drum.flange_share", "k_h", title, HELD_OUT, why)
    seam = replace(pressing, range=share * held * crushing)
    if ring.braking:
        drag = sheet.recall("drum.disc_drag", ring.braking)
        radius = sheet.state(
            "drum.disc_radius",
            "r_c",
            "Radius of the caliper's pads",
            ring.pads,
            unit="mm",
            basis="D_b/2 − e_p",
        )
        sheet.remark(DRAGGED)
        dragged = ring_line_force(shell, 2 * drag, drag * radius)
        seam = greatest(seam, rare(dragged, "C6d"))
    title = "Weld of the far flange"
    sheet.remark(ON_FLANGE)
    return size_weld(
        sheet,
        "drum.flange_weld",
        title,
        seam,
        material=steel,
        thinner=thinner,
        thicker=thicker,
        stock=max(thicker, wall_stock(grooves.outer_diameter, grooves.root_diameter - 2 * wall)),
        cycles=sheet.recall("drum.cycles", winding.cycles),
    )
