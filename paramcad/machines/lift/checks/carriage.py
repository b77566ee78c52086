"""The carriage's frame. Each of its beams rests on two supports."""

from dataclasses import replace

from paramcad.catalog.lift import StopBar
from paramcad.catalog.sections import Angle, ISection
from paramcad.machines.lift.checks.lines import FITTED, SIDEWAYS, filled, state_size
from paramcad.machines.lift.checks.saddle import check_end_rib, size_saddle
from paramcad.machines.lift.checks.wheelset import size_wheels
from paramcad.machines.lift.geometry.carriage import (
    PLAY,
    Carriage,
    CarriageWelds,
    Coil,
    Wheelset,
    clear_web,
    stiffener_corners,
    stop_base,
    stop_length,
    web_room,
)
from paramcad.machines.lift.loads import Weights, carried
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.demands import simple_beam
from paramcad.mechanics.load_cases import Load, in_quadrature, state_load
from paramcad.mechanics.members import Service, check_web, lightest
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import check_yield
from paramcad.mechanics.welds import size_groove, size_weld, throats
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, sqrt

GAUGE_OVER_SPAN = 600.0  # mm, at least: the wheels overhang, and the cage's uprights stand outside
BETWEEN_BEAMS = 40.0  # mm
STOP_OVERLAP = 30.0  # mm
DRAWN_IN = Factor(
    "carriage.pad_share", "k_p", "Share of the flange's force that a pad's end draws in", 0.8
)
BY_STOP = Factor("carriage.stop_share", "k_a", "Share of q_f that its ends draw in", 0.6, FITTED)
AT_SEAM_END = Factor(
    "carriage.seam_peak", "K_e", "Force at their ends, over an elastic line's", 2.0, FITTED
)
SQUAT = 1.6  # a cross beam's height over its width, at most, to keep the carriage low


def size_carriage(
    sheet: Sheet, coil: Coil, weights: Weights, *, least_gauge: float, service: Service, life: float
) -> tuple[Carriage, CarriageWelds, Load]:
    """With the greatest load on a wheel."""
    sheet.chapter("Carriage: saddle", "use thicker plates, or leave them open")
    weight = sheet.let("coil.weight", "Q", "Weight of the coil", coil.mass * G, unit="kN")
    saddle, rib_weld, in_rib = size_saddle(sheet, coil, weight, service)
    sheet.chapter("Carriage: frame", "use a heavier section, or leave it open")
    half, loading, steel = (weights.coil + weights.carriage) / 2, service.loading, service.material
    inner = max(coil.width + 2 * PLAY, least_gauge - GAUGE_OVER_SPAN)
    span = inner + round_up(0.08 * inner + 120, 10)  # the stops stand on the side beams
    beam = Beam(-span / 2, span / 2, (), ((-coil.width / 2, coil.width / 2, half / coil.width),))
    sheet.diagram("A beam under the saddle", beam)
    rows = [row for row in sheet.catalog[ISection] if not row.slope]
    share = _wheel_load(sheet, coil, weight, weights.carriage, span)
    wheel = carried(loading, share)
    wheel = state_load(sheet, "carriage.wheel_peak", "F_wp", "Its peak", wheel, unit="kN")
    sideways = SIDEWAYS.on(sheet)
    skew = loading.envelope(skew=2 * sideways * share)
    sheet.remark(
        "Each cross beam bears half of Q + G_W, evenly over the coil's width. A rib presses on it "
        "with the share of one pitch, over its thickness and the beam's two root radii."
    )

    def under_ribs(sheet: Sheet, section: ISection) -> ISection:
        rib, length = (
            carried(loading, half / (saddle.ribs - 1)),
            saddle.rib + 2 * section.root_radius,
        )
        check_web(
            sheet,
            "carriage.cross_beam",
            "Cross beam",
            section,
            force=rib,
            length=length,
            service=service,
        )
        needed = {"a beam's width": section.width, "room": BETWEEN_BEAMS}
        title, there = "The cross beams stand apart", {"between their middles": 2 * saddle.beams}
        sheet.clearance("carriage.beam_room", title, needed, there)
        load = carried(loading, half)
        check_end_rib(
            sheet, saddle, section, load=load, span=span, hot_spot=in_rib, service=service
        )
        if sheet.strict:  # its web must take a weld for the shear alone, at least
            _size_beam_weld(sheet, section, wheel / (2 * clear_web(section)), service)
        return section

    squat, demand = (
        [row for row in rows if row.height <= SQUAT * row.width],
        simple_beam([beam], carried(loading, half)),
    )

    def crossed(sheet: Sheet, option: ISection) -> tuple[Carriage, CarriageWelds, Load]:
        """Its web limits the weld to the side beams, so it is chosen with them."""
        cross = under_ribs(sheet, option)
        axles = round_up(saddle.beams + cross.width / 2 + 0.1 * coil.diameter, 10)
        beam = Beam(-axles, axles, ((-saddle.beams, float(share)), (saddle.beams, float(share))))
        bent, widest = simple_beam([beam], wheel), span - coil.width - 2 * PLAY
        words = (
            "A side beam spans {} between its bearings, with F_w at {} to each side of its middle."
        )
        sheet.remark(filled(sheet, words, 2 * axles, saddle.beams))

        def framed(sheet: Sheet, side: ISection) -> tuple[Carriage, CarriageWelds, Load]:
            title = "The cross beam meets the side beam's web"
            sheet.clearance("carriage.web_room", title, cross.height, _web_room(side))
            needed = {"coil": coil.width, "its play": 2 * PLAY, "two half flanges": side.width}
            title, there = "The side beams clear the coil", {"between their middles": span}
            sheet.clearance("carriage.flange_room", title, needed, there)
            coil_bottom = (cross.height - side.height) / 2 + saddle.centre - coil.diameter / 2
            push = loading.envelope(skew=sideways * weight)
            title = "Push of the coil on a stop"
            push.peak = sheet.let(
                "carriage.push", "H", title, push.peak, unit="kN", basis=f"in {push.case}"
            )
            flange, title = (
                bent.moment * (side.flange / side.modulus_y),
                "Force per width in its flanges",
            )
            flange = state_load(
                sheet,
                "carriage.flange_force",
                "q_f",
                title,
                flange,
                unit="N/mm",
                basis=filled(
                    sheet, "the side beam's M_y/W_y, times their thickness of {}", side.flange
                ),
            )
            stop, stop_weld = _size_stop(
                sheet,
                push,
                side,
                under=coil_bottom,
                length=stop_length(saddle),
                flange=flange,
                service=service,
            )
            beam_weld = _weld_beams(
                sheet, cross, side, wheel=wheel, push=push, stop=stop, service=service
            )
            rolling = loading.envelope(rolling=share)  # only then do the axles turn
            turning = replace(wheel, range=rolling.range, cycle=rolling.cycle)
            wheels = size_wheels(
                sheet,
                turning,
                empty=weights.carriage / 4,
                skew=skew,
                side=side,
                axles=axles,
                life=life,
            )
            pad = wheels.housing.hole_span
            check_web(
                sheet,
                "carriage.side_beam",
                "Side beam",
                side,
                force=wheel,
                length=pad,
                service=service,
            )
            pad_weld = _weld_pads(sheet, wheels, wheel, flange, service)
            stiffener, stiffener_weld = _size_stiffeners(sheet, side, wheel, push, service)
            carriage = Carriage(
                saddle=saddle,
                cross=cross,
                stop=stop,
                span=span,
                axles=axles,
                wheels=wheels,
                stiffener=stiffener,
                material=steel,
            )
            return (
                carriage,
                CarriageWelds(
                    ribs=rib_weld,
                    cross_beams=beam_weld,
                    stops=stop_weld,
                    pads=pad_weld,
                    stiffeners=stiffener_weld,
                ),
                wheel,
            )

        deep = [
            row for row in rows if web_room(row) >= cross.height and row.width <= widest
        ] or rows
        return lightest(
            sheet,
            "carriage.side_beam",
            "Side beam",
            deep,
            demand=bent,
            service=service,
            more=framed,
        )

    key = "carriage.cross_beam"
    return lightest(sheet, key, "Cross beam", squat, demand=demand, service=service, more=crossed)


def _wheel_load(sheet: Sheet, coil: Coil, weight: float, own: float, span: float) -> float:
    own = sheet.state("carriage.weight", "G_W", "Its own weight", own, unit="kN", basis="m_W g")
    span = sheet.state("carriage.span", "l_c", "Between the side beams' middles", span, unit="mm")
    title, made = "The coil off their middle", "e_c, and at least its play of {}"
    offset = state_size(sheet, "carriage.offset", "e", title, max(PLAY, coil.offset), made, PLAY)
    formula = (weight + own) / 4 + weight * offset / (2 * span)
    return sheet.let("carriage.wheel_load", "F_w", "Load on a wheel", formula, unit="kN")


def _web_room(side: ISection) -> dict[str, float]:
    if (room := web_room(side)) == side.flat_web:
        return {"the web between its root radii": room}
    inside = side.height - 2 * side.flange
    return {"between the flanges": inside, "a torch under each": room - inside}


def _weld_beams(
    sheet: Sheet,
    cross: ISection,
    side: ISection,
    *,
    wheel: Load,
    push: Load,
    stop: Angle | StopBar,
    service: Service,
) -> Bead:
    """The coil's push on a stop would roll the side beam over, but for the two cross beams."""
    seam, title = 2 * clear_web(cross), "Seams on a cross beam's web"
    made = "one on each side, over the {} between its flanges", seam / 2
    seam = state_size(sheet, "carriage.beam_seam", "l_w", title, seam, *made)
    title, lever = "From the stop's top to the bearings' pads", side.height + stop.leg
    made = "the side beam's height, and the stop's {}", stop.leg
    lever = state_size(sheet, "carriage.push_lever", "h", title, lever, *made)
    rolling = push * lever / 2
    title, basis = "Moment on each of the two cross beams", "it puts 12 M/l_w² on two elastic lines"
    rolling.peak = sheet.let(
        "carriage.beam_roll", "M", title, rolling.peak, unit="kN*m", basis=basis
    )
    force = in_quadrature(wheel / seam, rolling * (AT_SEAM_END.on(sheet) * 12 / seam**2))
    weld = _size_beam_weld(sheet, cross, force, service)
    title = "The side beam's web is thick enough for those welds"
    there = {"the greatest usual throat within 0.7 of that web": throats(side.web)[-1]}
    sheet.clearance("carriage.weld_room", title, {"throat": weld.throat}, there)
    return weld


def _size_beam_weld(sheet: Sheet, cross: ISection, force: Load, service: Service) -> Bead:
    return size_weld(
        sheet,
        "carriage.beam_weld",
        "Welds of the cross beams",
        force,
        material=service.material,
        thinner=cross.web,
        cycles=service.cycles,
    )


def _weld_pads(sheet: Sheet, wheels: Wheelset, wheel: Load, flange: Load, service: Service) -> Bead:
    """A pad's ends draw in the flange's force, and its sides take the wheel's."""
    length = sheet.state(
        "carriage.pad_length", "l", "Length of a pad", wheels.pad_size[1], unit="mm"
    )
    return size_weld(
        sheet,
        "carriage.pad_weld",
        "Welds of a bearing's pad",
        in_quadrature(flange * DRAWN_IN.on(sheet), wheel / length),
        material=service.material,
        thinner=wheels.side.flange,
        thicker=wheels.pad,
        share=1.0,
        cycles=service.cycles,
    )


def _size_stiffeners(
    sheet: Sheet, side: ISection, wheel: Load, push: Load, service: Service
) -> tuple[float, Bead]:
    """They hold the side beam's flanges square to its web. Each is welded right through."""
    tip, root, _ = stiffener_corners(side)
    title, width = "A stiffener's edge on a flange", tip.x - root.x
    made = "from {} to {} off the web's middle", root.x, tip.x
    width = state_size(sheet, "carriage.stiffener_width", "b", title, width, *made)
    force, title = wheel / 2 + push, "Force on it"
    basis = "half of a wheel's, and the whole push of the coil (own choice)"
    force = state_load(sheet, "carriage.stiffener_force", "F", title, force, unit="kN", basis=basis)

    def step(sheet: Sheet, plate: float) -> tuple[float, Bead]:
        return float(plate), size_groove(
            sheet,
            "carriage.stiffener_weld",
            "Welds of a stiffener",
            force / (width * plate),
            material=service.material,
            depth=float(plate) / 2,
            cycles=service.cycles,
            thickness=plate,
        )

    return sheet.least("carriage.stiffener", "t", plates(sheet, side.web), step)


def _size_stop(
    sheet: Sheet,
    push: Load,
    side: ISection,
    *,
    under: float,
    length: float,
    flange: Load,
    service: Service,
) -> tuple[Angle | StopBar, Bead]:
    """A bar or an angle lies on each side beam. The coil's underside is `under` above that beam.

    Its ends pass its load to the cross beams, and draw in the force of the `flange`.
    """
    length, steel = (
        sheet.state("carriage.stop_length", "l", "Length of a stop", length, unit="mm"),
        service.material,
    )

    def step(sheet: Sheet, angle: Angle | StopBar) -> tuple[Angle | StopBar, Bead]:
        needed = {"from the side beam up to the coil": max(under, 0), "overlap": STOP_OVERLAP}
        sheet.clearance("carriage.stop_room", "The stop overlaps the coil", needed, angle.leg)
        figure = sheet.figures("carriage.stop_", angle)
        leg, thickness = figure("a", "Its leg", "leg"), figure("t", "Its thickness", "thickness")
        stress, title = 6 * push.peak * leg / (length * thickness**2), "Stop beside the coil"
        check_yield(
            sheet,
            "carriage.stop_bending",
            title,
            stress,
            material=steel,
            thickness=thickness,
            case=push.case,
        )
        base = sheet.state(
            "carriage.stop_base", "b", "Between its seams", stop_base(angle, side), unit="mm"
        )
        title, basis = "Length at each end that passes on half of H", "own choice"
        end = sheet.let("carriage.stop_end", "l_e", title, 2 * base, unit="mm", basis=basis)
        sheet.remark("There its two seams share that force, and take its moment as a couple.")
        line_force = push / (2 * end) * sqrt(0.5**2 + (leg / base) ** 2)
        line_force = flange * BY_STOP.on(sheet) + line_force
        thinner = min(angle.thickness, side.flange)
        return angle, size_weld(
            sheet,
            "carriage.stop_weld",
            "Welds of a stop",
            line_force,
            material=steel,
            thinner=thinner,
            share=1.0,
            cycles=service.cycles,
        )

    rows: list[Angle | StopBar] = [*sheet.catalog[StopBar], *sheet.catalog[Angle]]
    return sheet.pick("carriage.stop", rows, step)
