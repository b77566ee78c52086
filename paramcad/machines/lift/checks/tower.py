"""The two columns and their joints. Between two ties, a column is a beam on two supports."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from paramcad import units
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import LimitSwitch
from paramcad.catalog.sections import ISection
from paramcad.components.rope.duty import ALONG
from paramcad.components.winch.checks.whole import Winch
from paramcad.machines.lift.analysis import CageForces
from paramcad.machines.lift.checks.end_stops import size_end_stop
from paramcad.machines.lift.checks.rails import size_rail_weld
from paramcad.machines.lift.checks.ties import Held, TieForces, size_ties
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
from paramcad.mechanics import buckling
from paramcad.mechanics.beams import travelling_moment
from paramcad.mechanics.bolts import bolts_from, check_in_shear, check_preloaded, tapped_depth
from paramcad.mechanics.buckling import CURVES, reduction_for
from paramcad.mechanics.load_cases import Load, greatest, list_cases, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import (
    PLATE_CATEGORY,
    allowable,
    check_detail,
    check_yield,
    elastic_modulus,
    yield_strength,
)
from paramcad.model.place import X, Y, Z
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import G, largest

MASS = "tower.mass"
TIE_PITCHES = (3000.0, 2400.0, 1800.0, 1400.0, 1000.0, 800.0)  # mm
CONTINUOUS = 1.6  # the second support of a continuous beam, under a moment on its end, in M/l
BRACING = 0.02  # of a column's force, that a tie must hold
BESIDE_WEB = 5.0  # mm, to a washer
TURNED = "the head frame's analysis: a cap beam's turn about Y on its hinge, in radians"


@dataclass(frozen=True, kw_only=True)
class ColumnLoads:
    """The worst of each, on either column. They are taken to act together."""

    force: Load  # on its top
    moment: Load  # on its top, about the weak axis
    side: Load  # on its top, towards the wall
    along: Load  # on its top, along the wall
    thrust: Load  # at its foot
    wheel: Load  # of a guide wheel, along the flange
    axial: Load  # of one, on the flange
    turn: Load  # of the cap beam on its top, were that hinged there
    calm_turn: float  # the peak of that without the side force, which no end stop meets
    stopped: Load  # on its end stop


@dataclass(frozen=True, kw_only=True)
class _Bent:
    """A column between two ties."""

    share: float  # the inner flange's load, over the wheel's
    along: Load  # on a tie, from the moments on its top about the strong axis
    steady: float  # the range of the stress from all but the bending sideways
    weak: float  # the section modulus for that
    stress: Load  # at a flange's tip, under the head
    pressed: float  # the peak stress with the cage at the end stops, but for their own moment


def columns_for(sheet: Sheet, cage: Cage) -> list[ISection]:
    """Those whose flange holds both guide rails, the lightest first."""
    needed = least_flange(cage.guides)
    rows = sheet.catalog.by_mass(ISection)
    wide = [
        row for row in rows if not row.slope and needed <= row.width and row.height <= 2 * row.width
    ]
    return list(sheet.rows("tower.column", wide or rows[-1:]))


def size_tower(
    sheet: Sheet,
    winch: Winch,
    forces: CageForces,
    *,
    cage: Cage,
    run_by: float,
    stopped: Load,
    service: Service,
) -> tuple[Tower, TowerWelds, ColumnLoads, TieForces]:
    sheet.chapter("Columns", "use a heavier section or closer ties, or leave them open")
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
    sheet.state("tower.height", "H_t", "From the pit to the head frame", shaft.height, unit="mm")
    loads = _loads(sheet, winch, forces, stopped, service)
    list_cases(sheet, TOWER_CASES)

    def step(
        sheet: Sheet, option: tuple[float, ISection]
    ) -> tuple[Tower, TowerWelds, ColumnLoads, TieForces]:
        pitch = sheet.given("tower.tie_pitch", "l_t", option[0], "the widest that passes")
        column = sheet.row("tower.column", ISection, option[1], main=True)
        offset = abs(column_spacing(cage, column) / 2 - frame.feet[1])
        bent = _check_column(
            sheet, column, guides, loads, pitch=pitch, offset=offset, service=service
        )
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
        braced = replace(loads.thrust * BRACING, range=0)
        sideways = greatest(loads.axial + loads.along, tipped / pitch)
        held = Held(
            wheel=loads.wheel,
            middle=loads.moment * (CONTINUOUS / pitch) + loads.side + braced,
            along=sideways + bent.along + braced,
        )
        tie, ribs, heels, on_tie = size_ties(sheet, shaft, column, held, bent.stress, service)
        spliced = shaft.pieces > 1
        bolt, plate = _size_joints(
            sheet, tie, loads, bent, pitch=pitch if spliced else 0, service=service
        )
        cap = plates(sheet, tapped_depth(bolt) + OVER_HOLE * bolt.diameter)[0]
        needed = end_stop.height + cap + 2 * bolt.diameter + LEDGE
        title, advice = "The end stops fit under the head frame", "use more headroom"
        sheet.clearance("tower.stop_room", title, needed, shaft.head - shaft.highest, advice=advice)
        switch = sheet.cite(sheet.catalog.every(LimitSwitch)[0])
        tower = Tower(
            shaft=shaft,
            column=column,
            pitch=float(pitch),
            tie=tie,
            bolt=bolt,
            plate=plate,
            cap=cap,
            switch=switch,
            end_stop=end_stop,
        )
        needed, title = (
            shaft.head - shaft.highest + 2 * plate,
            "They lie on the columns' top pieces",
        )
        free, advice = shaft.head - tower.joints[-2], "allow longer pieces"
        sheet.clearance("tower.stop_piece", title, needed, free, advice=advice)
        welds = TowerWelds(rails=rail_weld, ribs=ribs, heels=heels, end_stop=stop_weld)
        return tower, welds, loads, on_tie

    pitches = sheet.options("tower.tie_pitch", TIE_PITCHES)
    return sheet.choose(product(pitches, columns_for(sheet, cage)), step)


def _loads(
    sheet: Sheet, winch: Winch, forces: CageForces, stopped: Load, service: Service
) -> ColumnLoads:
    tops, wheels, basis = (
        winch.forces.supports(),
        forces.guides(),
        "the head frame, on rigid columns",
    )
    force, moment = tops.force(Z), tops.moment(X)
    sheet.state(
        "tower.head_force",
        "N_h",
        "Load on the heavier column",
        force.working,
        unit="kN",
        basis=basis,
    )
    sheet.state(
        "tower.head_moment",
        "M_h",
        "Moment on a column's top",
        moment.working,
        unit="kN*m",
        basis=basis,
    )

    def state(key: str, symbol: str, title: str, load: Load, unit: str = "kN") -> Load:
        source = basis if key.startswith("head") else "the cage's frame"
        return state_load(sheet, f"tower.{key}", symbol, title, load, unit=unit, basis=source)

    force = state("head_peak", "N_p", "Peak load on its top", force)
    own = sheet.self_weight(MASS, "m_T", "Mass of both columns, with rails and ties", 0.0)
    thrust = force + service.loading.envelope(dead=own * G / 2)
    thrust.peak = sheet.let("tower.force", "N", "Peak force at the foot", thrust.peak, unit="kN")
    solved, hinges = winch.forces.solution, winch.forces.beams.supports
    slopes = np.array([solved.displacement(each.member, [each.on.at])[0, 4] for each in hinges])
    # A rough try has solved the frame with guessed sections
    slopes *= winch.forces.frame.section.inertia_y / winch.frame.section.inertia_y
    turn, title = solved.envelope(slopes), "Slope of the head frame on it"
    turn = state_load(sheet, "tower.head_slope", "theta", title, turn, unit="", basis=TURNED)
    calm = solved.envelope(slopes * [not case[ALONG.id] for case in solved.cases])
    title, words = "The same, at the end stops", "of the cases with no side force along X, in "
    return ColumnLoads(
        turn=turn,
        calm_turn=sheet.state(
            "tower.stop_slope", "theta_E", title, calm.peak, unit="", basis=words + calm.case
        ),
        stopped=state_load(
            sheet,
            "tower.end_stop_force",
            "F_E",
            "Force on an end stop",
            stopped,
            unit="kN",
            basis="half of the limiter's pull, less the empty cage",
        ),
        force=force,
        moment=state("head_moment_peak", "M_p", "Peak moment there", moment, "kN*m"),
        side=state("head_side", "H_y", "Force there, towards the wall", tops.force(Y)),
        along=state("head_along", "H_x", "Force there, along the wall", tops.force(X)),
        thrust=thrust,
        wheel=state("wheel", "F_r", "Guide wheel, along the flange", wheels.force(Y)),
        axial=state("wheel_axial", "F_a", "Guide wheel, on the flange", wheels.force(X)),
    )


def _check_column(
    sheet: Sheet,
    column: ISection,
    guides: Guides,
    loads: ColumnLoads,
    *,
    pitch: float,
    offset: float,
    service: Service,
) -> _Bent:
    """A wheel runs outside the inner flange, which so takes more than its whole force."""
    figure, steel = sheet.figures("tower.column_", column), service.material
    area, strong = figure("A", "Area", "area"), figure("W_y", "Section modulus", "modulus_y")
    weak = figure("W_z", "The same, sideways", "modulus_z")
    railed, title = 2 * railed_inertia(column, guides) / column.width, "That of a flange with rails"
    railed = sheet.state("tower.railed_modulus", "W_r", title, railed, unit="cm**3")
    share = 1 + (guides.height + column.flange / 2) / (column.height - column.flange)
    share = sheet.state(
        "tower.flange_share",
        "k_f",
        "Its load over a wheel's",
        share,
        unit="",
        basis="1 + the wheel's height over the flange, over the flanges' spacing",
    )
    offset = sheet.state("tower.offset", "e", "From the cap beam to its middle", offset, unit="mm")
    rigidity = elastic_modulus(sheet, steel) * figure("I_y", "Second moment", "inertia_y")
    # Its top turns with the head frame. The ties give, so it is hinged at the next one.
    stiffness, title = 3 * rigidity / pitch, "Moment that turns its top, hinged at the next tie"
    stiffness = sheet.let("tower.top_stiffness", "c_t", title, stiffness, unit="kN*m")
    eccentric, turned = loads.force * offset, loads.turn * stiffness
    unturned = eccentric + loads.axial * (pitch / 4)
    bending, title = (unturned + turned) / strong, "Bending about the strong axis"
    bending.peak = sheet.let("tower.bending_stress", "sigma_b", title, bending.peak, unit="MPa")

    inertia = figure("I_z", "Second moment, sideways", "inertia_z")
    critical = buckling.euler_force(elastic_modulus(sheet, steel), inertia, pitch)
    resistance = area * yield_strength(sheet, steel, column.flange)
    reduction = reduction_for(
        sheet, "tower.column", mark="z", curve="c", resistance=resistance, critical=critical
    )
    peak = travelling_moment(share * loads.wheel.peak, pitch, loads.moment.peak / 2)
    title = "Peak moment in that flange under the head, with a wheel at its worst place"
    peak = sheet.let("tower.flange_moment", "M_f", title, peak, unit="kN*m")
    stress = loads.thrust.peak / (reduction * area)
    calm = (unturned.peak + stiffness * loads.calm_turn) / strong
    pressed = stress + calm + loads.moment.peak / weak
    stress += bending.peak + largest(peak / railed, loads.moment.peak / weak)
    limit, title = allowable(sheet, steel, column.flange), "Column, buckling with bending"
    sheet.check(
        "tower.buckling",
        title,
        stress,
        limit,
        rule=Rule("stability", "MPa", CURVES),
        case=loads.thrust.case,
    )

    moment = travelling_moment(share * loads.wheel.range, pitch, loads.moment.range / 2)
    moment = sheet.let(
        "tower.flange_range", "Delta_M_f", "Its range in a trip", moment, unit="kN*m"
    )
    steady = loads.force.range / area + bending.range
    check_detail(
        sheet,
        "tower.fatigue",
        "Column, fatigue",
        steady + moment / railed,
        category=PLATE_CATEGORY,
        cycles=service.cycles,
        case=loads.wheel.cycle,
    )
    return _Bent(
        share=share,
        along=eccentric * (CONTINUOUS / pitch) + turned / pitch,
        steady=steady,
        weak=weak,
        pressed=pressed,
        stress=loads.force / area + bending + loads.moment / weak,
    )


def _check_stopped(
    sheet: Sheet, column: ISection, stop: EndStop, loads: ColumnLoads, bent: _Bent, service: Service
) -> Load:
    """Gives the moment that an end stop puts into the column."""
    title, lever = "From its middle to the load on an end stop", column.height / 2 + stop.lever
    moment = loads.stopped * sheet.state("tower.stop_lever", "e_E", title, lever, unit="mm")
    stress = bent.pressed + moment.peak / sheet.recall("tower.column_modulus_y", column.modulus_y)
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

    def step(sheet: Sheet, bolt: Bolt) -> tuple[Bolt, float]:
        x, y, _ = joint_bolts(column, bolt)[-1]
        needed = column.web / 2 + bolt.washer / 2 + BESIDE_WEB
        sheet.clearance("tower.bolt_room", "The bolts fit beside the web", needed, min(x, y))
        plate = plates(sheet, tapped_depth(bolt))[0]
        inset = splice_inset(tie, bolt, plate)
        plate = sheet.state("tower.plate", "t", "Thickness of their plates", plate, unit="mm")
        arm = inset * max(0.5, 1 - inset / float(pitch)) if pitch else 0.0
        arm = sheet.state("tower.splice_arm", "a", "Lever of a wheel on a splice", arm, unit="mm")
        moment = greatest(loads.moment / 2, loads.wheel * (bent.share * arm))
        stress, title = (
            bent.steady + 2 * moment.range / bent.weak,
            "Column at its end plates, fatigue",
        )
        check_detail(
            sheet,
            "tower.joint_fatigue",
            title,
            stress,
            category=PLATE_CATEGORY,
            cycles=service.cycles,
            case=moment.cycle,
        )

        lever, title = y + column.width / 2, "From the bolts to the far flange tips"
        lever, case = sheet.state("tower.bolt_lever", "b", title, lever, unit="mm"), moment.case
        tension = sheet.let(
            "tower.bolt_tension", "F_t", "Tension in a bolt", moment.peak / lever, unit="kN"
        )
        title = "Bolts of caps, splices and feet"
        check_preloaded(sheet, "tower.bolts", title, bolt, tension=tension, case=case)
        shear, title = bent.share * loads.wheel.peak / 2, "The same, with a wheel's shear"
        check_in_shear(
            sheet, "tower.bolt_shear", title, bolt, tension=tension, shear=shear, case=case
        )
        stress, title = 3 * tension / plate**2, "End plate, beside a bolt"
        check_yield(
            sheet, "tower.plate_bending", title, stress, material=steel, thickness=plate, case=case
        )
        return bolt, float(plate)

    return sheet.pick("tower.bolt", bolts_from(sheet, 12), step)


def building_loads(
    column: ColumnLoads, tie: TieForces, *, buffer: float, lock: Load, relief: float
) -> list[tuple[str, str]]:
    """The tower's peaks hold the `relief` of rare cases, which the building must not get."""
    loads = (
        ("Foundation, under a column", column.thrust.peak / relief),
        ("Foundation, at a column's guide rails, square to the wall", column.wheel.peak / relief),
        ("Foundation, at a column, along the wall", tie.held.along.peak / relief),
        ("Foundation, under a buffer, when the cage runs onto it", buffer),
        ("Wall, at each of a tie's two struts, in or out", tie.strut.peak / relief),
        ("Wall, at a tie's splayed leg, in or out", tie.leg.peak / relief),
        ("Wall, at a tie, along the wall", tie.held.along.peak / relief),
        ("Each landing's edge, under each of the four locks", lock.peak),
    )
    return [(what, units.show(force, "kN", 3)) for what, force in loads]


def tabulate_loads(sheet: Sheet, rows: list[tuple[str, str]]) -> None:
    sheet.chapter("Loads on the building")
    sheet.grid("Peak loads, without partial factors", ("", "At most"), rows)
    sheet.remark(
        "They include the dynamic factors, and the rare cases in full. Each tie can get its load, "
        "two or three of them at a time."
    )
