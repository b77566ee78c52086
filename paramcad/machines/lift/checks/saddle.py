"""The saddle that the coil lies in."""

import math
from dataclasses import replace
from typing import NamedTuple

from paramcad.catalog.sections import ISection
from paramcad.machines.lift.checks.lines import FITTED, SADDLE, state_drawn, state_size
from paramcad.machines.lift.geometry.carriage import PLAY, SLOPE, Coil, Saddle
from paramcad.machines.lift.loads import carried
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import check_detail, check_welded_plate, elastic_modulus
from paramcad.mechanics.welds import HOT_SPOT_CATEGORY, size_groove
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import cos, largest, sin, smallest, tan

UNDER_COIL = Factor(
    "carriage.rib_peak", "K_c", "Hot spot under the coil's line, over the seams' mean", 4.5, FITTED
)
AT_NECK = Factor(
    "carriage.neck_peak", "K_n", "Hot spot at a plate's end, over the waist's mean", 7.0, FITTED
)
HELD = Factor("carriage.rib_fixity", "k_e", "Share of full fixity at a rib's edges", 0.75, FITTED)
AT_EDGE = Factor(
    "carriage.rib_edge", "K_e", "That bending at its worst, over its mean", 1.25, FITTED
)
RIB_PITCH = 350.0  # mm, at most
END_RIB = "carriage.end_rib_fatigue"
UNEVEN = "the pressure rises evenly along the coil, by 6 e/b_c at its end; this is half a pitch in"
PRESSED = "each of the two plates is pressed square to its face, without friction"
SHIFTED = (
    "N_p s then bends the waist, and takes up the rest of its strength. The coil is taken to be no "
    "lighter, and the cross beams not to help"
)
HOW = (
    "A plate takes N_p spread over one pitch: its moment is N_p p/8, and its modulus b t_s²/6. The "
    "level part of N_p pulls a rib apart at its waist. Each of a rib's two seams is t_r/2 deep."
)


class InRib(NamedTuple):
    """Ranges, for a rib between two others."""

    pressed: float  # the hot spot under the coil's line
    necked: float  # and at a plate's end
    spanning: float  # its load, times the pitch


def size_saddle(
    sheet: Sheet, coil: Coil, weight: float, service: Service
) -> tuple[Saddle, Bead, InRib, float]:
    """With the weld of its ribs, what stresses it, and a rib's load over the mean."""
    steel, ribs = service.material, max(3, math.ceil(coil.width / RIB_PITCH) + 1)
    pitch = coil.width / (ribs - 1)
    title, made = "Pitch of the ribs, at most", f"b_c over the spaces between {ribs} ribs"
    pitch = state_size(sheet, "carriage.rib_pitch", "p", title, pitch, made)
    title = "Slope of the plates"
    slope = state_size(
        sheet, "carriage.saddle_slope", "alpha", title, SLOPE, "own choice", unit="deg"
    )
    title, made = "The coil off their middle", "e_c, and at least its play of {}"
    offset = state_size(sheet, "carriage.offset", "e", title, max(PLAY, coil.offset), made, PLAY)
    width, title = sheet.recall("coil.width", coil.width), "Load on the end pitch, over the mean"
    formula, basis = 1 + 6 * offset * (width - pitch) / width**2, UNEVEN
    uneven = sheet.let("carriage.rib_uneven", "k_o", title, formula, unit="", basis=basis)
    formula = uneven * weight * pitch / (2 * cos(slope) * width)
    pressing = sheet.let(
        "carriage.rib_force", "N", "Force of one plate on a rib", formula, unit="kN", basis=PRESSED
    )
    force, breadth = carried(service.loading, pressing), round_up(max(80, coil.diameter / 8), 10)
    force = state_load(sheet, "carriage.rib_load", "N_p", "Its peak", force, unit="kN")
    title, made = (
        "Breadth of a plate, along its slope",
        "D_c/8, at least 80 mm, rounded up to 10 mm",
    )
    breadth = state_size(sheet, "carriage.saddle_breadth", "b", title, breadth, made)
    sheet.remark(HOW)

    def check(sheet: Sheet, key: str, title: str, stress: Load, thickness: float) -> float:
        check_welded_plate(
            sheet, key, title, stress, material=steel, thickness=thickness, cycles=service.cycles
        )
        return float(thickness)

    def plate_step(sheet: Sheet, plate: float) -> float:
        stress = force * (pitch / 8) * (6 / (breadth * plate**2))
        return check(
            sheet, "carriage.saddle", "Saddle plate, a simple span between ribs", stress, plate
        )

    plate = sheet.least("carriage.saddle", "t_s", plates(sheet, 6), plate_step)
    waist, title = round_up(max(30, coil.diameter / 30), 5), "Height of a rib under the coil"
    waist = state_drawn(sheet, "carriage.waist", "h", title, waist, SADDLE)

    def rib_step(sheet: Sheet, rib: float) -> tuple[Saddle, Bead, InRib]:
        pulled = force * sin(slope) / (rib * waist)
        check(sheet, "carriage.rib", "Rib, pulled apart", pulled, rib)
        saddle = Saddle(
            coil=coil,
            plate=plate,
            breadth=float(breadth),
            ribs=ribs,
            rib=float(rib),
            waist=float(waist),
        )
        seam = saddle.plate_seam.length
        title = "Its two seams under a plate"
        seam = state_size(sheet, "carriage.rib_seam", "l_w", title, seam, "2 b")
        pressed = force * (UNDER_COIL.on(sheet) / (seam * (rib / 2)))
        necked = pulled * AT_NECK.on(sheet)
        bead = size_groove(
            sheet,
            "carriage.rib_weld",
            "Welds of the ribs",
            greatest(pressed, necked),
            material=steel,
            depth=float(rib) / 2,
            cycles=service.cycles,
            thickness=rib,
        )
        return (
            saddle,
            replace(bead, checks=(*bead.checks, END_RIB)),
            InRib(pressed.range, necked.range, force.range * pitch),
        )

    return *sheet.least("carriage.rib", "t_r", plates(sheet, 6), rib_step), uneven


def least_coil(sheet: Sheet, saddle: Saddle) -> float:
    """The diameter down to which the ribs pass. A smaller coil touches the plates lower down."""
    if not sheet.record:
        return saddle.coil.diameter
    used = max(
        sheet.record.checks[f"carriage.rib_{id}"].utilisation for id in ("static", "fatigue")
    )
    title, basis = "Utilisation of a rib, pulled apart", "the greater of its two checks"
    used = sheet.state("carriage.rib_used", "u", title, float(used), unit="", basis=basis)
    slope, waist = sheet.recall("carriage.saddle_slope", SLOPE), saddle.waist
    shift = (1 / smallest(used, 1) - 1) * sheet.recall("carriage.waist", waist) * sin(slope) / 6
    shift = smallest(shift, sheet.recall("carriage.saddle_breadth", saddle.breadth) / 4)
    title = "How far down the plates a coil may touch"
    shift = sheet.let("carriage.coil_shift", "s", title, shift, unit="mm", basis=SHIFTED)
    least = sheet.recall("coil.outer_diameter", saddle.coil.diameter) - 2 * shift / tan(slope)
    return float(sheet.let("carriage.least_coil", "D_min", "Least coil", least, unit="mm"))


def check_end_rib(
    sheet: Sheet,
    saddle: Saddle,
    cross: ISection,
    *,
    load: Load,
    span: float,
    in_rib: InRib,
    service: Service,
) -> None:
    """A cross beam sags under its `load`, while the plates keep their length. So the ribs bend."""
    steel, width = service.material, sheet.recall("coil.width", saddle.coil.width)
    span, rib = sheet.recall("carriage.span", span), sheet.recall("carriage.rib", saddle.rib)
    figure = sheet.figures("carriage.cross_beam_", cross)
    inertia, depth = (
        figure("I", "Its second moment", "inertia_y"),
        figure("H", "Its height", "height"),
    )
    title, modulus = "Height of a rib, up to a plate's middle", elastic_modulus(sheet, steel)
    height = sum(edge.z for edge in saddle.edges) / 2
    height = state_drawn(sheet, "carriage.rib_height", "h_r", title, height, SADDLE)
    title, basis = "Range of a cross beam's load", f"in {load.cycle}"
    force = sheet.state(
        "carriage.cross_range", "Delta_W", title, load.range, unit="kN", basis=basis
    )
    formula = force * width * (3 * span - 2 * width) / (24 * modulus * inertia)
    title, basis = "Its slope under an end rib", "of a simple span, at the end of its spread load"
    slope = sheet.let("carriage.rib_slope", "Delta_theta", title, formula, unit="", basis=basis)
    formula = HELD.on(sheet) * 3 * modulus * slope * (depth / 2 + height) * rib / height**2
    title, basis = (
        "Bending of that rib",
        "3 E δ t_r/h_r² in a strip fixed at both edges, with one moved by δ = Δθ (H/2 + h_r)",
    )
    bending = sheet.let(
        "carriage.rib_bending", "Delta_sigma_b", title, formula, unit="MPa", basis=basis
    )
    plate = sheet.recall("carriage.saddle", saddle.plate)
    pitch = sheet.recall("carriage.rib_pitch", saddle.coil.width / (saddle.ribs - 1))
    formula, title = (
        1 / (1 + plate**3 * height / (rib**3 * pitch)),
        "Its share of the plate's end moment",
    )
    basis = "by the stiffnesses of rib and plate, each t³ over its length"
    share = sheet.let("carriage.rib_share", "k_m", title, formula, unit="", basis=basis)
    breadth = sheet.recall("carriage.saddle_breadth", saddle.breadth)
    formula, title = share * in_rib.spanning / (2 * breadth * rib**2), "Bending from that"
    basis = "the plate spans to one side only: ΔN_p p/12, over the rib's b t_r²/6"
    turned = sheet.let(
        "carriage.rib_turned", "Delta_sigma_p", title, formula, unit="MPa", basis=basis
    )
    check_detail(
        sheet,
        END_RIB,
        "Welds of an end rib, with half a rib's load, fatigue",
        largest(in_rib.pressed / 2 + AT_EDGE.on(sheet) * turned, in_rib.necked / 2) + bending,
        category=toe_category(HOT_SPOT_CATEGORY, saddle.rib, steel),
        cycles=service.cycles,
        case=load.cycle,
    )
