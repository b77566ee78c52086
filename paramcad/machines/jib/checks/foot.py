"""The tie's foot: a fork on the tube, its pin, and a gusset that stands over the jib's web."""

import math

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.axle.checks import (
    PRESSURE_SHARE,
    THICKEST_CLIPPED,
    axle_diameters,
    check_axle,
    check_hole,
    check_hole_fatigue,
    plate_radius,
    size_plates,
)
from paramcad.components.axle.geometry import Axle, Rack
from paramcad.components.axle.notches import loose_notch
from paramcad.machines.jib.checks.beam import Beam
from paramcad.machines.jib.checks.tie import Pulled
from paramcad.machines.jib.geometry.tie import FOOT_MASS, PLAY, Foot, Tie
from paramcad.mechanics.load_cases import state_load
from paramcad.mechanics.series import at_least, plates
from paramcad.mechanics.strength import allowable, check_welded_plate
from paramcad.mechanics.welds import size_groove
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import cos, sin, smallest

GUSSET_SHARE = 0.6  # of the pin's diameter, that the gusset should be thick
MILD = 225.0  # MPa: a stronger gusset would bear a thinner pin, but that would fail in fatigue
GUSSET_TOE = Factor("tie.toe_factor", "k_h", "Hot spot over nominal stress, at its ends", 1.5)
TILTED = Factor(
    "tie.tilt_factor",
    "k_e",
    "For the pin's force off the gusset's middle, as the jib sways",
    1.3,
    "own estimate: a tenth of its thickness adds 60 % in bending, which takes half the notch",
)
UNEVEN = Factor(
    "tie.cheek_factor", "k_u", "Greatest stress along a cheek's root, over the mean", 1.5
)
END_PLATE = 0.3  # of the tube's width, at least, so that all four walls take the force


def tie_of(sheet: Sheet, tube: HollowSection, *, reach: float, pull: float, steel: Material) -> Tie:
    """Its pin sets the height of its foot, so it is chosen first, for about this `pull`."""
    pressure = PRESSURE_SHARE * min(steel.yield_40, MILD) / sheet.peek("safety.static")
    needed = max(math.sqrt(pull / (GUSSET_SHARE * pressure)), THICKEST_CLIPPED + 1)
    usual = at_least(needed, axle_diameters(sheet))[0]
    pin = float(sheet.given("tie.pin", "d_t", usual, "so that a thin gusset of S235 bears it"))
    mass = sheet.self_weight(FOOT_MASS, "m_f", "Mass of its fork, pin and gusset", 0.0)
    return Tie(tube, reach, pin, plate_radius(sheet, pin), float(mass))


def size_foot(sheet: Sheet, beam: Beam, pulled: Pulled) -> Foot:
    sheet.chapter("Tie: fork, pin and gusset", "use a thicker pin or plates, or leave them open")
    tie, steel, cycles = beam.jib.arm.tie, beam.steel, beam.acting.cycles
    assert tie
    force = pulled.force
    gusset, gusset_weld = _size_gusset(sheet, beam, tie, pulled)
    pin = sheet.recall("tie.pin", tie.pin)
    cheek = size_plates(sheet, "tie.cheek", force, material=steel, hole=pin, cycles=cycles)
    axle = check_axle(
        sheet,
        "tie.pin",
        force,
        diameter=pin,
        rack=Rack((0.0,), gusset + 2 * PLAY, gusset + 2 * PLAY),
        plate=cheek,
        material=sheet.row("bracket.pin_material", Material),
        plate_material=steel,
    )
    end_plate, cheek_weld = _size_end_plate(sheet, tie, axle, pulled, cycles=cycles)
    return Foot(
        tie=tie,
        axle=axle,
        gusset=gusset,
        end_plate=end_plate,
        gusset_weld=gusset_weld,
        cheek_weld=cheek_weld,
        tube_weld=pulled.weld,
    )


def _size_gusset(sheet: Sheet, beam: Beam, tie: Tie, pulled: Pulled) -> tuple[float, Bead]:
    force, side, twist, _ = pulled
    steel, cycles, slope = beam.steel, beam.acting.cycles, math.asin(beam.jib.slope[1])
    slope = sheet.state("tie.angle", "beta", "Slope of the tie", slope, unit="deg")
    length = sheet.state("tie.foot_seam", "l_g", "Gusset's length", tie.gusset_length, unit="mm")
    rise = sheet.state("tie.rise", "h_g", "Height of the pin over the jib", tie.rise, unit="mm")
    eye = sheet.state("tie.eye", "r_g", "Its radius round the pin", tie.eye, unit="mm")
    arm = sheet.let(
        "tie.foot_arm",
        "e_g",
        "Lever of the tie's force about the seam's middle, at most",
        cos(slope) * rise + sin(slope) * (length / 2 - eye),
        unit="mm",
        basis="the two parts oppose each other, but are added by own choice: the gusset tapers, "
        "so its seam is no stiff line",
    )
    sheet.remark("The seam is a line, with a modulus of l_g² / 6. The jib's web lies under it.")
    pressing = force * (sin(slope) / length + 6 * arm / length**2)
    title = "Force per length at its ends"
    pressing = state_load(sheet, "tie.foot_force", "q", title, pressing, unit="N/mm")
    flange = beam.stress_at(sheet, "tie.foot", 1, abs(beam.unit.x - tie.reach) < 1)
    title = "Stress along the middle of the jib's flange there"
    flange = state_load(sheet, "tie.foot_flange", "sigma", title, flange, unit="MPa")
    web = sheet.state("jib.web", "t_w", "Thickness of the jib's web", beam.section.web, unit="mm")
    key, title = "tie.foot_web", "Web of the jib, under the gusset"
    check_welded_plate(
        sheet, key, title, pressing / web, material=steel, thickness=web, cycles=cycles
    )

    def step(sheet: Sheet, plate: float) -> tuple[float, Bead]:
        pin, limit = sheet.recall("tie.pin", tie.pin), allowable(sheet, steel, plate)
        check_hole(sheet, "tie.gusset", "Gusset", force, diameter=pin, thickness=plate, limit=limit)
        notch = TILTED.on(sheet) * loose_notch(sheet, (2 * eye - pin) / pin)
        net = plate * (2 * eye - pin)
        check_hole_fatigue(
            sheet, "tie.gusset", "Gusset", force, notch=notch, net=net, cycles=cycles
        )
        sheet.remark("Side force and twist bend a width of 2 r_g of the gusset at its weld.")
        leaning = (side * rise + twist) * (3 / (eye * plate**2))
        return float(plate), size_groove(
            sheet,
            "tie.foot_weld",
            "Weld of the gusset to the jib",
            (flange + pressing / plate + leaning) * GUSSET_TOE.on(sheet),
            material=steel,
            depth=float(plate) / 2,
            thickness=max(plate, beam.section.flange),
            cycles=cycles,
        )

    return sheet.least("tie.gusset", "t_g", plates(sheet, beam.section.web), step)


def _size_end_plate(
    sheet: Sheet, tie: Tie, axle: Axle, pulled: Pulled, *, cycles: float
) -> tuple[float, Bead]:
    """With the cheeks' weld, which is made from outside."""
    force, side, twist, _ = pulled
    tube, steel, cheek = tie.section, axle.plate_material, sheet.recall("tie.cheek", axle.plate)
    apart = axle.rack.span + axle.plate
    arm = max(abs(tube.width - tube.wall - apart) / 2, tube.wall)
    sheet.remark(
        "Each cheek takes half the tie's force, and the side force's moment as a couple. It bends "
        "the end plate as a strip of the width b, from the tube's wall. The twist is a couple too, "
        "and bends each cheek in its plane."
    )
    arm = sheet.state("tie.end_arm", "e", "From a cheek to the tube's wall", arm, unit="mm")
    apart = sheet.state("tie.fork_span", "b_f", "Between the cheeks' middles", apart, unit="mm")
    long = sheet.state("tie.fork_length", "l_f", "From the pin to the plate", tie.throat, unit="mm")
    pull = force / 2 + side * (long / apart)
    pull = state_load(sheet, "tie.cheek_force", "F_c", "Force in one cheek", pull, unit="kN")
    high = sheet.figure("tie.tube_height", "h_t", "Height of the tube", tube, column="height")

    def step(sheet: Sheet, plate: float) -> tuple[float, Bead]:
        width = smallest(2 * sheet.recall("tie.eye", tie.eye), high + plate)
        width = sheet.state("tie.end_width", "b", "Width that carries it", width, unit="mm")
        uneven = UNEVEN.on(sheet)
        in_cheek = (pull * uneven + twist * (6 * long / (apart * width))) / (width * cheek)
        for key, title, stress, thickness in (
            ("tie.end_plate", "End plate of the tie", pull * (6 * arm / (width * plate**2)), plate),
            ("tie.cheek_weld", "Cheeks at their weld", in_cheek, cheek),
        ):
            check_welded_plate(
                sheet, key, title, stress, material=steel, thickness=thickness, cycles=cycles
            )
        checks = "tie.cheek_weld_static", "tie.cheek_weld_fatigue"
        return float(plate), Bead(axle.plate, "bevel", checks)

    least = max(END_PLATE * tube.width, axle.plate)
    return sheet.least("tie.end_plate", "t_e", plates(sheet, least), step)
