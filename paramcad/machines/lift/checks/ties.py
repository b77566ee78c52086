"""The ties that hold a lift's columns to the wall."""

import math
from dataclasses import replace
from functools import partial

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.sections import ISection
from paramcad.machines.lift.checks.lines import FITTED, TIES, state_drawn, state_size
from paramcad.machines.lift.checks.tie_loads import Held, TieForces, tie_forces
from paramcad.machines.lift.geometry.cage import Cage
from paramcad.machines.lift.geometry.tie import Tie
from paramcad.mechanics import buckling
from paramcad.mechanics.bolts import bolts_from, check_preloaded
from paramcad.mechanics.buckling import CURVES, reduction_for
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, greatest, in_quadrature, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import (
    YIELD,
    allowable,
    check_detail,
    check_welded_plate,
    elastic_modulus,
    yield_strength,
)
from paramcad.mechanics.welds import HOT_SPOT, HOT_SPOT_CATEGORY, WITH_BENDING, size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, sqrt

WALL_GAPS = (100.0, 300.0, 600.0, 1000.0)  # mm; a longer tie follows the column more easily
THINNEST, THICKEST = 8.0, 60.0  # mm, of the plates
RIB = 1.2  # of the web's thickness, since it is narrower
SWAY = Factor("tower.tie_sway", "beta", "Its buckling length over its longer edge", 0.7)
CONTRARY = Factor(
    "tower.tie_contrary", "C_m", "Share of the bending, which reverses along it", 0.4, CURVES
)
# The force enters at the bolts, and the plates bend, so the web's edges take most.
AT_ENDS = Factor("tower.tie_factor", "K_m", "Membrane stress at its edges, over that", 2.4, FITTED)
# The web is skew, so it twists as it bends, and most in a narrow neck.
TWIST = Factor("tower.tie_twist", "k_t", "What a slender web's twist adds", 0.08, FITTED)
ON_PLATE = Factor("tower.tie_plate_factor", "K_p", "Hot spot at the web's corner", 1.9, FITTED)
# A rib must stretch with the column over its own thickness, which loads its welds.
DRAWN_IN = Factor("tower.rib_share", "k_r", "Share of the column's stress in a rib", 0.15, FITTED)
RIB_SEAM = (
    "the seams on one flange bear the force of a pair of bolts along them. The four on both "
    "flanges bear the moment alone, with the modulus l_w²/6. The rib also stretches with the column"
)
OWN = "built in at both ends: a twelfth of its weight times l_s, on its narrow end"

Sized = tuple[Tie, TieForces]


def size_ties(
    sheet: Sheet, cage: Cage, column: ISection, held: Held, stress: Load, service: Service
) -> tuple[Tie, Bead, TieForces]:
    """With the welds of the seat's rib. `stress` is the column's."""
    sheet.chapter(TIES, "use a wider gap to the wall, or a deeper column")
    sheet.remark(
        "A tie is a flat web, which bends as the column shortens and turns. Wall, plates and seat "
        "are taken as rigid, which gives it the most. Four bolts hold it to its seat, and share "
        "the shear. Each bolt bends its plate as a cantilever from the web."
    )
    lever = column.height / 2 + cage.guides.height
    made = "half of the column's {}, and h_w", column.height
    state_size(sheet, "tower.tie_lever", "e_w", "From its middle to a wheel", lever, *made)
    bolts = list(sheet.rows("tower.tie_bolt", bolts_from(sheet, 10)))
    stock = plates(sheet, THINNEST)
    sizes = [size for size in stock if size <= THICKEST] or stock

    def with_web(sheet: Sheet, web: float, length: float) -> tuple[Tie, Bead, TieForces]:
        rib = plates(sheet, RIB * web)[0]
        tie = Tie(
            column=column,
            web=float(web),
            bolt=bolts[0],
            plate=sizes[0],
            rib=rib,
            length=length,
            lever=lever,
        )
        if sheet.strict:  # thicker plates and bolts only shorten the web and load it more
            _check_web(sheet, tie, tie_forces(sheet, tie, held, service.material), service)
        bolted = partial(_with_bolt, tie=tie, held=held, sizes=sizes, service=service)
        tie, forces = sheet.pick("tower.tie_bolt", bolts, bolted)
        _check_web(sheet, tie, forces, service)
        return tie, _check_rib(sheet, tie, forces, stress, service), forces

    def with_gap(sheet: Sheet, gap: float) -> tuple[Tie, Bead, TieForces]:
        length, title = cage.half_length + float(gap), "From a column to the wall"
        state_drawn(sheet, "tower.tie_length", "l", title, length, TIES, "half a rail, and g")
        return sheet.least("tower.tie_web", "t_w", sizes, partial(with_web, length=length))

    return sheet.least("tower.wall_gap", "g", WALL_GAPS, with_gap)


def _with_bolt(
    sheet: Sheet, bolt: Bolt, *, tie: Tie, held: Held, sizes: list[float], service: Service
) -> Sized:
    """The seat and the tie's two plates. Each bolt bends them as a cantilever from the web."""
    tie = replace(tie, bolt=bolt)
    needed, there = {"a washer": bolt.washer, "room": 4}, {"between their middles": 2 * tie.gauge}
    sheet.clearance("tower.tie_room", "The bolts stand apart", needed, there)
    title = "Their height over the web's middle"
    height = state_drawn(sheet, "tower.tie_bolt_height", "z_b", title, tie.bolts, TIES)
    arm = height - sheet.recall("tower.tie_web", tie.web) / 2
    arm = sheet.let("tower.tie_bolt_arm", "m", "From the web to its bolts", arm, unit="mm")
    rooms = tie.gauge, tie.size[0] / 2 - tie.gauge
    width, title = sum(min(arm, room) for room in rooms), "Width of plate for a bolt"
    rule = "m to each side, but at most the {} to the plate's middle and the {} to its edge"
    width = state_size(sheet, "tower.tie_plate_width", "b", title, width, rule, *rooms)

    def step(sheet: Sheet, plate: float) -> Sized:
        sized = replace(tie, plate=float(plate))
        needed = {"from the column's middle to the seat": -tie.ribs, "three plates": 3 * plate}
        needed |= {"a web as long as the plates are high": tie.size[1]}
        there = {"column's middle to wall": tie.length}
        sheet.clearance("tower.leg_room", "The web has room", needed, there)
        forces = tie_forces(sheet, sized, held, service.material)
        pull, title = greatest(forces.bolt, forces.anchor), "Bolts of a tie"
        shear = sqrt(held.along.peak**2 + forces.upright.peak**2) / 4
        check_preloaded(
            sheet, "tower.tie_bolts", title, bolt, tension=pull.peak, shear=shear, case=pull.case
        )
        _check_plates(sheet, pull * (6 * arm / (width * plate**2)), plate, service)
        return sized, forces

    least = math.sqrt(1.5 * arm * held.middle.peak / (width * service.material.yield_16))
    if sheet.strict:  # the least force that any plate gives it
        tension, shear, case = held.middle.peak / 4, held.along.peak / 4, held.middle.case
        check_preloaded(sheet, "tower.tie_bolts", "", bolt, tension=tension, shear=shear, case=case)
    return sheet.least("tower.tie_plate", "t", [t for t in sizes if t >= least] or sizes[-1:], step)


def _check_plates(sheet: Sheet, stress: Load, plate: float, service: Service) -> None:
    steel, title = service.material, "Plates of a tie"
    limit = allowable(sheet, steel, plate)
    sheet.check("tower.tie_plate_static", title, stress.peak, limit, rule=YIELD, case=stress.case)
    check_detail(
        sheet,
        "tower.tie_plate_fatigue",
        f"{title}, fatigue",
        ON_PLATE.on(sheet) * stress.range,
        category=toe_category(HOT_SPOT_CATEGORY, plate, steel),
        cycles=service.cycles,
        case=stress.cycle,
    )


def _check_web(sheet: Sheet, tie: Tie, forces: TieForces, service: Service) -> None:
    """The half of the web that lies before a pair of bolts takes their force."""
    steel, web = service.material, sheet.recall("tower.tie_web", tie.web)
    width = sheet.recall("tower.tie_width", tie.width)
    spread = sheet.recall("tower.tie_spread", tie.spread)
    force = greatest(forces.bolts, forces.anchors)
    bending = greatest(forces.near / width, forces.far / (width + spread)) * (6 / web**2)
    span = sheet.recall("tower.tie_bar", tie.span)
    density = sheet.figure("tower.tie_density", "rho", "Its density", steel, column="density")
    own = density * G * span**2 / (2 * web) * (1 + spread / (2 * width))
    title = "Bending stress from its own weight"
    bending.peak += sheet.let("tower.tie_own", "sigma_g", title, own, unit="MPa", basis=OWN)
    title = "Bending stress in the web"
    bending = state_load(sheet, "tower.tie_bending", "sigma_w", title, bending, unit="MPa")

    title, area = "Area of half the web, midway", web * (width + spread / 2) / 2
    area = sheet.let("tower.tie_area", "A", title, area, unit="cm**2")
    length = SWAY.on(sheet) * sqrt(span**2 + spread**2)
    critical = buckling.euler_force(elastic_modulus(sheet, steel), area * web**2 / 12, length)
    resistance = area * yield_strength(sheet, steel, web)
    reduction = reduction_for(
        sheet, "tower.tie", mark="z", curve="c", resistance=resistance, critical=critical
    )
    stress = force.peak / (reduction * area) + CONTRARY.on(sheet) * bending.peak
    limit, title = allowable(sheet, steel, web), "Tie, buckling with bending"
    rule = Rule("stability", "MPa", CURVES)
    sheet.check("tower.tie_stress", title, stress, limit, rule=rule, case=force.case)

    title = "Mean stress in half the web, at the column"
    mean = state_load(
        sheet, "tower.tie_mean_stress", "sigma_m", title, force / (web * width / 2), unit="MPa"
    )
    bent, title = 1 + TWIST.on(sheet) * span / width, "Bending stress at its edges, over the mean"
    bent = sheet.let("tower.tie_bent", "K_b", title, bent, unit="")
    toe, title = mean * AT_ENDS.on(sheet) + bending * bent, "Tie, at its web's welds"
    sheet.check(
        "tower.tie_toe", title, toe.peak, WITH_BENDING * limit, rule=HOT_SPOT, case=toe.case
    )
    check_detail(
        sheet,
        "tower.tie_fatigue",
        f"{title}, fatigue",
        toe.range,
        category=toe_category(HOT_SPOT_CATEGORY, tie.web, steel),
        cycles=service.cycles,
        case=toe.cycle,
    )


def _check_rib(sheet: Sheet, tie: Tie, forces: TieForces, stress: Load, service: Service) -> Bead:
    column, steel, title = tie.column, service.material, "The rib fits between parallel flanges"
    taper = {"the flanges' taper over their width": column.slope * column.width}
    there = {"gap that a fillet bridges": 0.5}
    sheet.clearance("tower.rib_room", title, taper, there, advice="use an HE section")
    rib = state_drawn(sheet, "tower.rib_plate", "t_r", "Thickness of a seat's rib", tie.rib, TIES)
    width = state_drawn(
        sheet, "tower.rib_width", "b_r", "Its width", 2 * tie.rib_corners[2].x, TIES
    )
    area = sheet.let("tower.rib_area", "A_r", "Area of its half", rib * width / 2, unit="cm**2")
    title = "From the web to its seams' middle"
    lever = state_drawn(sheet, "tower.rib_lever", "a_r", title, tie.rib_lever, TIES)
    moment = forces.near + forces.upright * lever
    moment = state_load(sheet, "tower.rib_moment", "M_r", "Moment there", moment, unit="kN*m")
    check_welded_plate(
        sheet,
        "tower.rib",
        "Rib of a seat",
        forces.bolts / area + moment * (6 / (width * rib**2)),
        material=steel,
        thickness=tie.rib,
        cycles=service.cycles,
    )
    seam, title = tie.rib_seam.length, "Its seams on a flange"
    seam = state_size(
        sheet, "tower.rib_seam", "l_w", title, seam, "two, of the sketch's {}", seam / 2
    )
    force = in_quadrature(forces.bolts / seam, moment * (6 / seam**2))
    force += stress * (DRAWN_IN.on(sheet) * rib)
    title = "Force on them"
    force = state_load(sheet, "tower.rib_force", "q_r", title, force, unit="N/mm", basis=RIB_SEAM)
    weld = size_weld(
        sheet,
        "tower.rib_weld",
        "Welds of the seat's rib",
        force,
        material=steel,
        thinner=min(tie.rib, column.flange),
        share=1.0,
        cycles=service.cycles,
    )
    corner = (tie.edge + tie.bolts - tie.rib / 2) / math.sqrt(2)
    needed = {"half a washer": tie.bolt.washer / 2, "the throat": weld.throat}
    there = {"from a bolt to the fillet's root, across its face": corner}
    sheet.clearance("tower.nut_room", "The nuts clear the rib's welds", needed, there)
    return weld
