"""The two columns and their joints. Between two ties, a column is a beam on two supports."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import LimitSwitch
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.components.winch.checks.whole import Winch
from paramcad.machines.lift.analysis import CageForces
from paramcad.machines.lift.checks.column_loads import ColumnLoads, Top, state_loads, state_top
from paramcad.machines.lift.checks.end_stops import size_end_stop
from paramcad.machines.lift.checks.lines import COLUMNS, state_drawn, state_size
from paramcad.machines.lift.checks.rails import size_rail_weld
from paramcad.machines.lift.checks.tie_loads import Held, TieForces
from paramcad.machines.lift.checks.ties import size_ties
from paramcad.machines.lift.geometry.cage import LEDGE, Cage, Guides
from paramcad.machines.lift.geometry.tie import Tie
from paramcad.machines.lift.geometry.tower import (
    OVER_HOLE,
    EndStop,
    Shaft,
    Tower,
    TowerWelds,
    column_spacing,
    joint_bolts,
    least_flange,
    railed_inertia,
    splice_inset,
)
from paramcad.machines.lift.loads import TOWER_CASES
from paramcad.machines.lift.restraint import HeldFrame
from paramcad.mechanics import buckling
from paramcad.mechanics.beams import travelling_moment
from paramcad.mechanics.bolts import bolts_from, check_in_shear, check_preloaded, tapped_depth
from paramcad.mechanics.buckling import CURVES, reduction_for
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, greatest, list_cases, state_load
from paramcad.mechanics.members import Service, web_area
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import (
    PLATE_CATEGORY,
    allowable,
    check_detail,
    check_yield,
    elastic_modulus,
    yield_strength,
)
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import largest

TIE_PITCHES = (3600.0, 3000.0, 2400.0, 1800.0, 1400.0, 1000.0, 800.0)  # mm
CONTINUOUS = Factor(
    "tower.continuity",
    "k_2",
    "Force on the second tie under a moment on the top, in M/l",
    1.6,
    "about 6 (2 − √3), of a beam over many equal spans",
)
BRACING = Factor("tower.bracing", "k_b", "Share of a column's force that a tie must hold", 0.02)
WARMER = Factor(
    "tower.warming",
    "epsilon_T",
    "A column's growth beside the wall",
    1.2e-4,
    "10 K at 12 µm/(m K), own choice",
)
BESIDE_WEB = 5.0  # mm, to a washer
SPAN = (
    "a simple span under P = k_f F_r and an end moment M = M₁/2: (P l + M)²/(4 P l), or M if that "
    "is more than P l"
)
TURNED = "a simple span's end turns by M l/(3 E I) under a moment, and F l²/(16 E I) under a wheel"
BUCKLES = (
    "The column buckles sideways between two ties. Its railed flange takes half of the head's "
    "moment and a wheel; the bare section at its top takes the whole moment. The worse counts."
)
SPLICED = (
    "c · max(1/2, 1 − c/l_t), of a simple span with the wheel at the splice; 0 without one. c = {} "
    "down to the next tie, as in the sketch in “Ties to the wall”"
)
AT_JOINT = (
    "The rails end at a joint. There one bare flange, with half of W_z, takes half of the head's "
    "moment, or that of a wheel on the splice. An end plate spans between web and flanges, so the "
    "web gets up to half of its force. That is added to the bending stresses, though those peak in "
    "the flanges. The sketch in “Columns” shows the bolts."
)
END_PLATE = Rule(
    "strength",
    "MPa",
    "A cantilever from the web, twice as wide as it is long: 6 F m/(2 m t²) (own choice)",
)


@dataclass(frozen=True, kw_only=True)
class _Bent:
    """A column between two ties."""

    share: float  # the inner flange's load, over the wheel's
    bending: float  # the range of the stress about the strong axis
    weak: float  # the section modulus for that
    stress: Load  # at a flange's tip, under the head
    buckling: float  # the stress of that check
    case: str  # and its case
    pressed: Callable[[Top], float]  # the peak stress, but for the bending sideways


def columns_for(sheet: Sheet, cage: Cage) -> list[ISection]:
    """Those whose flange holds both guide rails, the lightest first."""
    needed = least_flange(cage.guides)
    rows = sheet.catalog.by_mass(ISection)
    wide = [
        row for row in rows if not row.slope and needed <= row.width and row.height <= 2 * row.width
    ]
    return wide or rows[-1:]


def size_tower(
    sheet: Sheet,
    winch: Winch,
    forces: CageForces,
    *,
    head: HeldFrame,
    cage: Cage,
    run_by: float,
    stopped: Load,
    service: Service,
) -> tuple[Tower, TowerWelds, ColumnLoads, TieForces]:
    sheet.chapter(COLUMNS, "use a heavier section or closer ties, or leave them open")
    frame, guides = winch.frame, cage.guides
    assert frame.caps
    shaft = Shaft(
        cage=cage,
        y=frame.caps.y,
        landing=-winch.headroom - cage.axle,
        lift=float(winch.lifting.lift),
        run_by=float(run_by),
        head=frame.cap_axis - frame.caps.section.height / 2,
        longest=float(sheet.given("tower.longest", "l_max")),
    )
    title = "From the foot to the cap beam"
    state_drawn(sheet, "tower.height", "H_t", title, shaft.height, COLUMNS)
    loads = state_loads(sheet, head, forces, stopped, service)
    list_cases(sheet, TOWER_CASES)

    def step(
        sheet: Sheet, option: tuple[float, ISection]
    ) -> tuple[Tower, TowerWelds, ColumnLoads, TieForces]:
        most = float(sheet.given("tower.tie_pitch", "l_tm", option[0], "the widest that passes"))
        pitch = state_size(
            sheet,
            "tower.tie_spacing",
            "l_t",
            "Spacing of the ties",
            shaft.tie_spacing(most),
            "H_t in the fewest equal pieces within l_max, of {} each; and those in the fewest "
            "equal parts within l_tm",
            shaft.height / shaft.pieces,
        )
        column = sheet.row("tower.column", ISection, option[1], main=True)
        offset = abs(column_spacing(cage, column) / 2 - frame.feet[1])
        title, basis = "From the cap beam to its middle", "its moment is in M_y"
        sheet.state("tower.offset", "e", title, offset, unit="mm", basis=basis)
        bent = _check_column(sheet, column, guides, loads, pitch=pitch, service=service)
        rail_weld = size_rail_weld(
            sheet,
            column,
            guides,
            loads.wheel,
            share=bent.share,
            stress=bent.stress,
            service=service,
        )
        end_stop, stop_weld = size_end_stop(sheet, cage, column, loads.stopped, service)
        tipped = _check_stopped(sheet, column, end_stop, loads, bent, service)
        held = _held(
            sheet, column, loads, tipped, pitch=pitch, height=shaft.height, steel=service.material
        )
        tie, ribs, on_tie = size_ties(sheet, cage, column, held, bent.stress, service)
        _check_tied(sheet, column, bent, on_tie, service)
        spliced = shaft.pieces > 1
        bolt, plate = _size_joints(
            sheet, tie, loads, bent, pitch=pitch if spliced else 0, service=service
        )
        cap = plates(sheet, tapped_depth(bolt) + OVER_HOLE * bolt.diameter)[0]
        needed = {
            "end stop": end_stop.height,
            "cap plate": cap,
            "two diameters of its bolts": 2 * bolt.diameter,
            "room for a weld": LEDGE,
        }
        above = {"from the end stops' undersides to the cap beams": shaft.head - shaft.highest}
        title, advice = "The end stops fit under the head frame", "use more headroom"
        sheet.clearance("tower.stop_room", title, needed, above, advice=advice)
        switch = sheet.cite(sheet.catalog.every(LimitSwitch)[0])
        tower = Tower(
            shaft=shaft,
            column=column,
            pitch=most,
            tie=tie,
            bolt=bolt,
            plate=plate,
            cap=cap,
            switch=switch,
            end_stop=end_stop,
        )
        needed, title = above | {"two end plates": 2 * plate}, "They lie on the columns' top pieces"
        free = {"top piece, with the cap plate": shaft.head - tower.joints[-2]}
        sheet.clearance("tower.stop_piece", title, needed, free, advice="allow longer pieces")
        welds = TowerWelds(rails=rail_weld, ribs=ribs, end_stop=stop_weld)
        return tower, welds, loads, on_tie

    pitches = sheet.options("tower.tie_pitch", TIE_PITCHES)
    columns = sheet.rows("tower.column", columns_for(sheet, cage))
    return sheet.choose(product(pitches, columns), step)


def _held(
    sheet: Sheet,
    column: ISection,
    loads: ColumnLoads,
    tipped: Load,
    *,
    pitch: float,
    height: float,
    steel: Material,
) -> Held:
    """`tipped` is the moment of an end stop."""
    braced, second = replace(loads.thrust * BRACING.on(sheet), range=0), CONTINUOUS.on(sheet)
    middle = loads.moment * (second / pitch) + loads.side + braced
    along = loads.along + loads.strong * (second / pitch) + braced
    along += greatest(loads.axial, tipped / pitch)
    title = "On a tie: towards the wall, at the column's middle"
    sheet.remark(
        "The top tie takes the head's forces, and its moments as a couple with the next ties. "
        "Along the wall it also takes a wheel, or the end stop's moment as a couple."
    )
    middle = state_load(sheet, "tower.tie_middle", "H_m", title, middle, unit="kN")
    along = state_load(sheet, "tower.tie_along", "H_a", "And along the wall", along, unit="kN")
    modulus, height = elastic_modulus(sheet, steel), sheet.recall("tower.height", height)
    drop = loads.thrust * (height / (modulus * sheet.recall("tower.column_area", column.area)))
    drop.peak += WARMER.on(sheet) * height
    title = "How far the column moves the top tie up or down"
    drop = state_load(sheet, "tower.tie_drop", "delta", title, drop, unit="mm")
    rigidity = modulus * sheet.recall("tower.column_inertia_z", column.inertia_z)
    turn = (loads.moment / 3 + loads.wheel * (pitch / 16)) * (pitch / rigidity)
    title, basis = "And turns it, in radians", TURNED
    turn = state_load(sheet, "tower.tie_turn", "theta", title, turn, unit="", basis=basis)
    return Held(wheel=loads.wheel, middle=middle, along=along, drop=drop, turn=turn)


def _check_tied(
    sheet: Sheet, column: ISection, bent: _Bent, tie: TieForces, service: Service
) -> None:
    """A tie that resists the column's drop bends it. Its relief of the turn is not counted."""
    title = "Moment that this puts into the column"
    moment = sheet.let("tower.tie_moment", "M_t", title, tie.on_column, unit="kN*m")
    stress, title = bent.buckling + moment / bent.weak, "Column, buckling with that moment too"
    limit, rule = (
        allowable(sheet, service.material, column.flange),
        Rule("stability", "MPa", CURVES),
    )
    sheet.check("tower.tied_buckling", title, stress, limit, rule=rule, case=bent.case)


def _check_column(
    sheet: Sheet,
    column: ISection,
    guides: Guides,
    loads: ColumnLoads,
    *,
    pitch: float,
    service: Service,
) -> _Bent:
    """A wheel runs outside the inner flange, which so takes more than its whole force."""
    figure, steel = sheet.figures("tower.column_", column), service.material
    area, strong = figure("A", "Area", "area"), figure("W_y", "Section modulus", "modulus_y")
    weak = figure("W_z", "The same, sideways", "modulus_z")
    railed = state_size(
        sheet,
        "tower.railed_modulus",
        "W_r",
        "That of a flange with rails",
        2 * railed_inertia(column, guides) / column.width,
        "I_r over half of the flange's {}, with I_r = I_z/2 + 2 w d (y² + w²/12); "
        "a rail is w = {} wide and d = {} deep, at y = {}, as in the sketch",
        *(column.width, guides.rail_width, guides.rail_depth, guides.rail_y),
        unit="cm**3",
    )
    height, apart = guides.height + column.flange / 2, column.height - column.flange
    share = state_size(
        sheet,
        "tower.flange_share",
        "k_f",
        "Its load over a wheel's",
        1 + height / apart,
        "1 + the wheel's {} from the flange's middle (the sketch's h_w, and half of the flange's "
        "{}), over the {} between the flanges' middles",
        *(height, column.flange, apart),
        unit="",
    )
    figure("I_y", "Second moment", "inertia_y")
    wheeled = loads.axial * (pitch / 4)
    bending, title = (loads.strong + wheeled) / strong, "Bending about the strong axis"
    basis = "with a wheel midway on the simple span between two ties"
    bending = state_load(
        sheet, "tower.bending_stress", "sigma_b", title, bending, unit="MPa", basis=basis
    )

    inertia = figure("I_z", "Second moment, sideways", "inertia_z")
    critical = buckling.euler_force(elastic_modulus(sheet, steel), inertia, pitch)
    resistance = area * yield_strength(sheet, steel, column.flange)
    reduction = reduction_for(
        sheet, "tower.column", mark="z", curve="c", resistance=resistance, critical=critical
    )

    def pressed(top: Top) -> float:
        moment = top.strong + wheeled.peak
        return (top.force + top.dead * loads.own) / (reduction * area) + moment / strong

    def in_flange(top: Top) -> float:
        return travelling_moment(share * loads.wheel.peak, pitch, top.moment / 2)

    def with_wheel(top: Top, flange: float) -> float:
        return pressed(top) + largest(flange / railed, top.moment / weak)

    top = max(loads.tops, key=lambda top: with_wheel(top, in_flange(top)))
    sheet.remark(BUCKLES)
    top = state_top(sheet, "tower.buckling", "1", top)
    title = "Peak moment in that flange under the head, with a wheel at its worst place"
    peak = sheet.let("tower.flange_moment", "M_f", title, in_flange(top), unit="kN*m", basis=SPAN)
    stress = with_wheel(top, peak)
    limit, title = allowable(sheet, steel, column.flange), "Column, buckling with bending"
    sheet.check(
        "tower.buckling", title, stress, limit, rule=Rule("stability", "MPa", CURVES), case=top.case
    )

    moment = travelling_moment(share * loads.wheel.range, pitch, loads.moment.range / 2)
    title, basis = "Range of the moment in that flange", "as for M_f, with the ranges"
    moment = sheet.let("tower.flange_range", "Delta_M_f", title, moment, unit="kN*m", basis=basis)
    check_detail(
        sheet,
        "tower.fatigue",
        "Column, fatigue",
        loads.force.range / area
        + bending.range
        + largest(moment / railed, loads.moment.range / weak),
        category=toe_category(PLATE_CATEGORY, column.flange, steel),
        cycles=service.cycles,
        case=loads.wheel.cycle,
    )
    tip, title = loads.force / area + bending + loads.moment / weak, "Stress at a flange's tip"
    return _Bent(
        share=share,
        bending=bending.range,
        weak=weak,
        buckling=sheet.state(
            "tower.buckling_stress",
            "sigma_1",
            "The stress of the buckling check",
            float(stress),
            unit="MPa",
            basis="as above",
        ),
        case=top.case,
        pressed=pressed,
        stress=state_load(sheet, "tower.tip_stress", "sigma_c", title, tip, unit="MPa"),
    )


def _check_stopped(
    sheet: Sheet, column: ISection, stop: EndStop, loads: ColumnLoads, bent: _Bent, service: Service
) -> Load:
    """Gives the moment that an end stop puts into the column."""
    title, lever = "From its middle to the load on an end stop", column.height / 2 + stop.lever
    made = "half of the column's {}, and a", column.height
    moment = loads.stopped * state_size(sheet, "tower.stop_lever", "e_E", title, lever, *made)
    sheet.remark(
        "The head frame then gets no side force. So the end stop's force, from C8, is added to the "
        "worst of the head frame's cases that have none."
    )
    top = max(loads.calm, key=lambda top: bent.pressed(top) + top.moment / bent.weak)
    top = state_top(sheet, "tower.stop", "E", top)
    stress = bent.pressed(top) + top.moment / bent.weak
    stress += moment.peak / sheet.recall("tower.column_modulus_y", column.modulus_y)
    sheet.check(
        "tower.stop_bending",
        "Column, with the cage against its end stop",
        stress,
        allowable(sheet, service.material, column.flange),
        rule=Rule("stability", "MPa", CURVES),
        case=moment.case,
    )
    return moment


def _size_joints(
    sheet: Sheet, tie: Tie, loads: ColumnLoads, bent: _Bent, *, pitch: float, service: Service
) -> tuple[Bolt, float]:
    """One size serves caps, splices and feet. The load that presses them shut is not counted on.

    The rails end at a joint, so the bare flange takes the moment of a wheel on a splice. `pitch`
    is that of the ties beside one, or 0 if there is no splice.
    """
    sheet.chapter("Columns: caps, splices and feet", "use larger bolts, or a wider column")
    steel, column = service.material, tie.column
    check_yield(
        sheet,
        "tower.joint_static",
        "Column at its end plates",
        bent.stress.peak,
        material=steel,
        thickness=column.flange,
        case=bent.stress.case,
    )
    made = (
        "{} thick, over the {} between the flanges",
        column.web,
        column.height - 2 * column.flange,
    )
    web = state_size(
        sheet, "tower.web_area", "A_w", "Area of its web", web_area(column), *made, unit="cm**2"
    )

    def step(sheet: Sheet, bolt: Bolt) -> tuple[Bolt, float]:
        x, y, _ = joint_bolts(column, bolt)[-1]
        needed = {
            "half the web": column.web / 2,
            "half a washer": bolt.washer / 2,
            "room": BESIDE_WEB,
        }
        there = {"from the column's middle to the bolts, the nearer way": min(x, y)}
        sheet.clearance("tower.bolt_room", "The bolts fit beside the web", needed, there)
        plate = plates(sheet, tapped_depth(bolt))[0]
        inset = splice_inset(tie, bolt, plate)
        title, made = (
            "Thickness of their plates, as milled",
            "a plate of stock that holds {} of thread",
        )
        plate = state_size(sheet, "tower.plate", "t", title, plate, made, tapped_depth(bolt))
        arm = inset * max(0.5, 1 - inset / float(pitch)) if pitch else 0.0
        title = "Lever of a wheel on a splice"
        arm = state_size(sheet, "tower.splice_arm", "a", title, arm, SPLICED, inset)
        sheet.remark(AT_JOINT)
        moment = greatest(loads.moment / 2, loads.wheel * (bent.share * arm))
        stress, title = (
            loads.force.range / (2 * web) + bent.bending + 2 * moment.range / bent.weak,
            "Column at its end plates, fatigue",
        )
        check_detail(
            sheet,
            "tower.joint_fatigue",
            title,
            stress,
            category=toe_category(PLATE_CATEGORY, column.flange, steel),
            cycles=service.cycles,
            case=moment.cycle,
        )

        lever, title = y + column.width / 2, "From the bolts to the far flange tips"
        made = "{} to a bolt, and half of the flange's {}"
        lever = state_size(sheet, "tower.bolt_lever", "b", title, lever, made, y, column.width)
        title, made = "And to the far flange", "{} to a bolt, and half of the column's {}"
        deep = x + column.height / 2
        deep = state_size(sheet, "tower.bolt_depth", "h_b", title, deep, made, x, column.height)
        title = "Tension in a bolt"
        basis = "one bolt holds the moment in one flange, and two hold that about Y"
        tension, case = moment.peak / lever + loads.strong.peak / (2 * deep), moment.case
        tension = sheet.let("tower.bolt_tension", "F_t", title, tension, unit="kN", basis=basis)
        title = "Bolts of caps, splices and feet"
        check_preloaded(sheet, "tower.bolts", title, bolt, tension=tension, case=case)
        shear = bent.share * loads.wheel.peak / 2 + (loads.along.peak + loads.side.peak) / 4
        title = "The same, with a wheel's shear on two, and the head frame's on four"
        check_in_shear(
            sheet, "tower.bolt_shear", title, bolt, tension=tension, shear=shear, case=case
        )
        stress, title = 3 * tension / plate**2, "End plate, beside a bolt"
        limit = allowable(sheet, steel, plate)
        sheet.check("tower.plate_bending", title, stress, limit, rule=END_PLATE, case=case)
        return bolt, float(plate)

    return sheet.pick("tower.bolt", bolts_from(sheet, 12), step)
