"""The carriage's frame. Each of its beams rests on two supports."""

from dataclasses import replace
from functools import partial

from paramcad.catalog.lift import StopBar
from paramcad.catalog.sections import Angle, ISection
from paramcad.machines.lift.checks.carriage_joints import (
    check_rolled,
    size_beam_weld,
    size_stiffeners,
    weld_bearing_pads,
    weld_cross_beams,
)
from paramcad.machines.lift.checks.lines import FITTED, FRAME, SADDLE, SIDEWAYS, filled, state_drawn
from paramcad.machines.lift.checks.saddle import check_end_rib, least_coil, size_saddle
from paramcad.machines.lift.checks.wheelset import size_wheels
from paramcad.machines.lift.geometry.carriage import (
    PLAY,
    Carriage,
    CarriageWelds,
    Coil,
    clear_web,
    stop_base,
    stop_length,
    web_room,
)
from paramcad.machines.lift.loads import Weights, carried
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.demands import PlainDemand
from paramcad.mechanics.load_cases import Load, state_load
from paramcad.mechanics.members import Service, check_web, lightest
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import check_yield
from paramcad.mechanics.welds import size_weld
from paramcad.model.welds import NOZZLE, TORCH_SLOPE, Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, sqrt

GAUGE_OVER_SPAN = 600.0  # mm, at least: the wheels overhang, and the cage's uprights stand outside
BETWEEN_BEAMS = 40.0  # mm
STOP_OVERLAP = 30.0  # mm
BY_STOP = Factor("carriage.stop_share", "k_a", "Share of q_f that its ends draw in", 0.6, FITTED)
ADVICE = "use a heavier section, or leave it open"
LEAST_MARGIN = 260.0  # mm of span beyond the coil and its play, for the side beams and their stops
BESIDE_RIB = 45.0  # mm, from an end rib to a side beam's flange: a torch passes between them
SQUAT = 1.6  # a cross beam's height over its width, at most, to keep the carriage low


def size_carriage(
    sheet: Sheet, coil: Coil, weights: Weights, *, least_gauge: float, service: Service, life: float
) -> tuple[Carriage, CarriageWelds, Load]:
    """With the greatest load on a wheel."""
    sheet.chapter(SADDLE, "use thicker plates, or leave them open")
    weight = sheet.let("coil.weight", "Q", "Weight of the coil", coil.mass * G, unit="kN")
    saddle, rib_weld, in_rib, uneven = size_saddle(sheet, coil, weight, service)
    saddle = replace(saddle, least=least_coil(sheet, saddle))
    sheet.chapter(FRAME, ADVICE)
    half, loading, steel = (weights.coil + weights.carriage) / 2, service.loading, service.material
    inner = max(coil.width + 2 * PLAY, least_gauge - GAUGE_OVER_SPAN)
    span = inner + round_up(max(0.08 * inner + 120, LEAST_MARGIN), 10)
    beam = Beam(-span / 2, span / 2, (), ((-coil.width / 2, coil.width / 2, half / coil.width),))
    sheet.diagram("A beam under the saddle", beam)
    rows = [row for row in sheet.catalog[ISection] if not row.slope]
    share, half = _shares(sheet, coil, weight, weights.carriage, span)
    wheel = carried(loading, share)
    wheel = state_load(sheet, "carriage.wheel_peak", "F_wp", "Its peak", wheel, unit="kN")
    sideways = SIDEWAYS.on(sheet)
    skew = loading.envelope(skew=2 * sideways * share)
    sheet.remark(
        "Each cross beam is a simple span under W, spread over the coil's width. The offset e "
        "raises its shear to F_w, and leaves the moment in its middle as it is. The carriage's "
        "own weight takes the factors of the load. The side force is taken to be occasional, so no "
        "range holds it (own choice). It comes in A4, but is added to the peaks of any case, which "
        "is on the safe side."
    )
    width, between = sheet.recall("coil.width", coil.width), sheet.recall("carriage.span", span)
    load, pitch = (
        carried(loading, half),
        sheet.recall("carriage.rib_pitch", width / (saddle.ribs - 1)),
    )
    demand = PlainDemand(
        moment=load * (2 * between - width) / 8,
        shear=wheel,
        sag=half * (8 * between**3 - 4 * between * width**2 + width**3) / 384,
        span=between,
    )
    rib = load * (uneven * pitch / width)

    def under_ribs(sheet: Sheet, section: ISection) -> ISection:
        length = saddle.rib + 2 * section.root_radius
        check_web(
            sheet,
            "carriage.cross_beam",
            "Cross beam",
            section,
            force=rib,
            length=length,
            service=service,
            source="a rib's share of W, at the more loaded end",
            seat=filled(sheet, "a rib's t_r and two root radii of {}", section.root_radius),
        )
        needed = {"a beam's width": section.width, "room": BETWEEN_BEAMS}
        title, there = "The cross beams stand apart", {"between their middles": 2 * saddle.beams}
        sheet.clearance("carriage.beam_room", title, needed, there)
        check_end_rib(sheet, saddle, section, load=load, span=span, in_rib=in_rib, service=service)
        if sheet.strict:  # its web must take a weld for the shear alone, at least
            size_beam_weld(sheet, section, wheel / (2 * clear_web(section)), service)
        return section

    squat = [row for row in rows if row.height <= SQUAT * row.width]

    def crossed(sheet: Sheet, option: ISection) -> tuple[Carriage, CarriageWelds, Load]:
        """Its web limits the weld to the side beams, so it is chosen with them."""
        cross = under_ribs(sheet, option)
        axles = round_up(saddle.beams + cross.width / 2 + 0.1 * coil.diameter, 10)
        bent = _on_side_beam(sheet, wheel, axles=axles, beams=saddle.beams)
        widest = span - coil.width - 2 * BESIDE_RIB

        def framed(sheet: Sheet, side: ISection) -> tuple[Carriage, CarriageWelds, Load]:
            title = "The cross beam meets the side beam's web"
            sheet.clearance("carriage.web_room", title, cross.height, _web_room(side))
            needed = {
                "coil": coil.width,
                "a torch at each end": 2 * BESIDE_RIB,
                "two half flanges": side.width,
            }
            title, there = "The side beams clear the coil", {"between their middles": span}
            sheet.clearance("carriage.flange_room", title, needed, there)
            coil_bottom = (cross.height - side.height) / 2 + saddle.centre - coil.diameter / 2
            push = loading.envelope(skew=sideways * weight)
            title = "Push of the coil on a stop"
            push.peak = sheet.let(
                "carriage.push", "H", title, push.peak, unit="kN", basis=f"in {push.case}"
            )
            key, title = "carriage.side_beam", "The side beam's flange"
            thickness = sheet.figure(f"{key}_flange", "t_f", title, side, column="flange")
            flange = bent.moment * thickness / sheet.recall(f"{key}_modulus", side.modulus_y)
            title = "Force per width in it"
            flange = state_load(sheet, "carriage.flange_force", "q_f", title, flange, unit="N/mm")
            stop, stop_weld = _size_stop(
                sheet,
                push,
                side,
                under=coil_bottom,
                length=stop_length(saddle),
                flange=flange,
                service=service,
            )
            weld_beams = partial(
                weld_cross_beams, sheet, cross, side, stop, wheel=wheel, push=push, service=service
            )
            if sheet.strict:  # at its least, before the wheels are sized in vain
                weld_beams(drop=0)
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
            sheet.chapter("Carriage: joints of the frame", ADVICE)
            beam_weld, roll = weld_beams(drop=wheels.drop)
            check_rolled(sheet, cross, demand.moment, roll, steel)
            pad = wheels.housing.hole_span
            check_web(
                sheet,
                "carriage.side_beam",
                "Side beam",
                side,
                force=wheel,
                length=pad,
                service=service,
                seat="the pitch of the housing's bolts, on the sheet of the bearing's pad",
            )
            pad_weld = weld_bearing_pads(sheet, wheels, wheel, skew, flange, service)
            stiffener, stiffener_weld = size_stiffeners(sheet, side, wheel, push, service)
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
            if sheet.record:
                _state_tipping(sheet, carriage, weights, share, wheel)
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


def _shares(
    sheet: Sheet, coil: Coil, weight: float, own: float, span: float
) -> tuple[float, float]:
    """The greatest load on a wheel, and that on a cross beam."""
    own = sheet.state("carriage.weight", "G_W", "Its own weight", own, unit="kN", basis="m_W g")
    span = state_drawn(sheet, "carriage.span", "l_c", "Between the side beams", span, FRAME)
    title = "Load on each of the two cross beams"
    half = sheet.let("carriage.cross_load", "W", title, (weight + own) / 2, unit="kN")
    offset = sheet.recall("carriage.offset", max(PLAY, coil.offset))
    formula = (weight + own) / 4 + weight * offset / (2 * span)
    return sheet.let("carriage.wheel_load", "F_w", "Load on a wheel", formula, unit="kN"), half


def _on_side_beam(sheet: Sheet, wheel: Load, *, axles: float, beams: float) -> PlainDemand:
    sheet.remark("A side beam is a simple span between its bearings, with F_w at each cross beam.")
    span = state_drawn(sheet, "carriage.wheelbase", "l_s", "Between the axles", 2 * axles, FRAME)
    title = "From the middle to a cross beam"
    arm = span / 2 - state_drawn(sheet, "carriage.cross_place", "y_c", title, beams, FRAME)
    arm = sheet.let("carriage.side_arm", "a_s", "And from that to an axle", arm, unit="mm")
    sag = wheel.working * arm * (3 * span**2 - 4 * arm**2) / 24
    return PlainDemand(moment=wheel * arm, shear=wheel, sag=sag, span=span)


def _state_tipping(
    sheet: Sheet, carriage: Carriage, weights: Weights, share: float, wheel: Load
) -> None:
    """The side force's lever is known only now. Another case all but always outweighs it."""
    title = "Height of the coil's middle above the rails"
    high = state_drawn(sheet, "carriage.coil_level", "z_Q", title, carriage.coil_centre, FRAME)
    title = "That of the beams, where the carriage's weight is taken to be"
    low = state_drawn(sheet, "carriage.beam_level", "z_W", title, carriage.beams, FRAME)
    coil = sheet.recall("coil.weight", weights.coil)
    moment = SIDEWAYS.on(sheet) * (
        coil * high + sheet.recall("carriage.weight", weights.carriage) * low
    )
    title = "Moment of the side forces about the rails"
    moment = sheet.let("carriage.tipping", "M_s", title, moment, unit="kN*m")
    span = sheet.recall("carriage.span", carriage.span)
    tipped = sheet.given("carriage.dynamic_factor", "phi_4") * (share + moment / (2 * span))
    title, covered = "Load on a wheel with it, in A4", tipped <= wheel.peak
    basis = "F_wp covers it" if covered else "more than F_wp"
    sheet.let("carriage.wheel_tipped", "F_ws", title, tipped, unit="kN", basis=basis)
    if not covered:
        sheet.not_checked("The carriage under F_ws, by as much as that exceeds F_wp")


def _web_room(side: ISection) -> dict[str, float]:
    if (room := web_room(side)) == side.flat_web:
        return {"the web between its root radii": room}
    inside = side.height - 2 * side.flange
    torch = {
        "a torch's nozzle under each (own choice)": -2 * NOZZLE,
        f"its slope of {TORCH_SLOPE:g} over half a flange, under each": -TORCH_SLOPE * side.width,
    }
    return {"between the flanges": inside, **torch}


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
    length = state_drawn(sheet, "carriage.stop_length", "l_st", "Length of a stop", length, FRAME)
    steel = service.material
    sheet.remark("A stop is a cantilever, pushed at its top. Its modulus is l_st t²/6.")

    def step(sheet: Sheet, angle: Angle | StopBar) -> tuple[Angle | StopBar, Bead]:
        needed = {"from the side beam up to the coil": max(under, 0), "overlap": STOP_OVERLAP}
        sheet.clearance("carriage.stop_room", "The stop overlaps the coil", needed, angle.leg)
        figure = sheet.figures("carriage.stop_", angle)
        leg, thickness = figure("h_s", "Its leg", "leg"), figure("t", "Its thickness", "thickness")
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
        title, base = "Between its seams", stop_base(angle, side)
        base = state_drawn(sheet, "carriage.stop_base", "b_st", title, base, FRAME)
        title, basis = "Length at each end that passes on half of H", "own choice"
        end = sheet.let("carriage.stop_end", "l_e", title, 2 * base, unit="mm", basis=basis)
        sheet.remark(
            "There its two seams share that force, and take its moment as a couple. The stop also "
            "stretches with the flange, and so draws in some of q_f."
        )
        pushed, drawn = push.peak / (2 * end), flange * BY_STOP.on(sheet)
        pushed = sqrt((pushed / 2) ** 2 + (pushed * leg / base) ** 2)
        line_force = replace(drawn, peak=drawn.peak + pushed)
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
