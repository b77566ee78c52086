"""Where cross beams, bearings and stiffeners meet the carriage's side beams."""

from dataclasses import replace

from paramcad.catalog.lift import StopBar
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import Angle, ISection
from paramcad.machines.lift.checks.lines import FITTED, FRAME, state_drawn, state_size
from paramcad.machines.lift.geometry.carriage import Wheelset, clear_web, stiffener_corners
from paramcad.mechanics.load_cases import Load, in_quadrature, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_yield
from paramcad.mechanics.welds import size_groove, size_weld, throats
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import sqrt

DRAWN_IN = Factor(
    "carriage.pad_share", "k_p", "Share of the flange's force that a pad's end draws in", 0.8
)
AT_SEAM_END = Factor(
    "carriage.seam_peak", "K_e", "Force at their ends, over an elastic line's", 2.0, FITTED
)
ROLLED = "two elastic lines, each l_w/2 long, have the modulus l_w²/12"


def weld_cross_beams(
    sheet: Sheet,
    cross: ISection,
    side: ISection,
    stop: Angle | StopBar,
    *,
    drop: float,
    wheel: Load,
    push: Load,
    service: Service,
) -> tuple[Bead, float]:
    """The coil's push on a stop would roll the side beam over, but for the two cross beams.

    The bearings hold it at the axles, `drop` below that beam. With the moment on a cross beam.
    """
    seam, title = 2 * clear_web(cross), "Seams on a cross beam's web"
    made = "one on each side, over the {} between its flanges", seam / 2
    seam = state_size(sheet, "carriage.beam_seam", "l_w", title, seam, *made)
    title, lever = "From the stop's top to the axles", stop.leg + side.height + drop
    rule = "the stop's {}, the side beam's {}, and {} of pad and housing"
    lever = state_size(
        sheet, "carriage.push_lever", "h", title, lever, rule, stop.leg, side.height, drop
    )
    title, basis = "Moment on each of the two cross beams", ROLLED
    roll = push.peak * lever / 2
    roll = sheet.let("carriage.beam_roll", "M", title, roll, unit="kN*m", basis=basis)
    shear = wheel / seam
    peak = sqrt(shear.peak**2 + (AT_SEAM_END.on(sheet) * 12 * roll / seam**2) ** 2)
    weld = size_beam_weld(sheet, cross, replace(shear, peak=peak), service)
    title = "The side beam's web is thick enough for those welds"
    there = {"the greatest usual throat within 0.7 of that web": throats(side.web)[-1]}
    sheet.clearance("carriage.weld_room", title, {"throat": weld.throat}, there)
    return weld, roll


def check_rolled(sheet: Sheet, cross: ISection, moment: Load, roll: float, steel: Material) -> None:
    bent = sheet.recall("carriage.cross_beam_peak_moment_y", moment.peak)
    check_yield(
        sheet,
        "carriage.cross_beam_rolled",
        "Cross beam, with that moment added to its peak",
        (bent + roll) / sheet.recall("carriage.cross_beam_modulus", cross.modulus_y),
        material=steel,
        thickness=cross.flange,
        case=moment.case,
    )


def size_beam_weld(sheet: Sheet, cross: ISection, force: Load, service: Service) -> Bead:
    return size_weld(
        sheet,
        "carriage.beam_weld",
        "Welds of the cross beams",
        force,
        material=service.material,
        thinner=cross.web,
        cycles=service.cycles,
    )


def weld_bearing_pads(
    sheet: Sheet, wheels: Wheelset, wheel: Load, skew: Load, flange: Load, service: Service
) -> Bead:
    """A pad's ends draw in the flange's force, and its sides take the wheel's."""
    length = wheels.pad_size[1]
    length = state_drawn(sheet, "carriage.pad_length", "l_p", "Length of a pad", length, FRAME)
    width = min(wheels.pad_size[0], wheels.side.width)
    width = state_drawn(sheet, "carriage.pad_width", "b_p", "Between its long seams", width, FRAME)
    title, made = (
        "From those to the axle",
        ("the pad's {} and the housing's {}", wheels.pad, wheels.housing.height),
    )
    drop = state_size(sheet, "carriage.pad_drop", "h_a", title, wheels.drop, *made)
    sheet.remark(
        "One long seam is given a wheel's whole load (own choice), and its part of the couple that "
        "holds an axle's side force."
    )
    pressed = replace(wheel, peak=wheel.peak + skew.peak * drop / width)
    return size_weld(
        sheet,
        "carriage.pad_weld",
        "Welds of a bearing's pad",
        in_quadrature(flange * DRAWN_IN.on(sheet), pressed / length),
        material=service.material,
        thinner=wheels.side.flange,
        thicker=wheels.pad,
        share=1.0,
        cycles=service.cycles,
    )


def size_stiffeners(
    sheet: Sheet, side: ISection, wheel: Load, push: Load, service: Service
) -> tuple[float, Bead]:
    """They hold the side beam's flanges square to its web. Each is welded right through."""
    tip, root, _ = stiffener_corners(side)
    title, width = "A stiffener's edge on a flange", tip.x - root.x
    made = (
        "from {} off the web's middle, which is 2 mm clear of the root radius, to {}, which is "
        "2 mm within the flange's tip",
        *(root.x, tip.x),
    )
    width = state_size(sheet, "carriage.stiffener_width", "b", title, width, *made)
    force, title = wheel / 2 + push, "Force on it"
    basis = "half of a wheel's, and the whole push of the coil (own choice)"
    force = state_load(sheet, "carriage.stiffener_force", "F", title, force, unit="kN", basis=basis)

    def step(sheet: Sheet, plate: float) -> tuple[float, Bead]:
        stress, steel = force / (width * plate), service.material
        check_yield(
            sheet,
            "carriage.stiffener_static",
            "Stiffener, pressed",
            stress.peak,
            material=steel,
            thickness=plate,
            case=force.case,
        )
        return float(plate), size_groove(
            sheet,
            "carriage.stiffener_weld",
            "Welds of a stiffener",
            stress,
            material=steel,
            depth=float(plate) / 2,
            cycles=service.cycles,
            thickness=plate,
        )

    return sheet.least("carriage.stiffener", "t", plates(sheet, side.web), step)
