"""The pillar, and the whole crane's deflection.

It is a plain cantilever, checked with the jib in its worst direction, whatever the stops allow.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from paramcad.catalog.materials import Material
from paramcad.components.runway.loads import TROLLEY_ALONE, BuildingLoad
from paramcad.machines.jib.checks.base import OnBase, size_base
from paramcad.machines.jib.checks.footing import on_the_footing, size_footing
from paramcad.machines.jib.checks.head import (
    PLATES,
    REVERSED,
    Carried,
    on_a_bracket,
    size_head,
    state_torque,
)
from paramcad.machines.jib.geometry.pillar import CARRIED_MASS, GROUT, PILLAR_MASS, Head, Pillar
from paramcad.machines.jib.geometry.upright import TORCH_ROOM, Box
from paramcad.machines.jib.geometry.wall import Wall
from paramcad.mechanics import buckling
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import (
    allowable,
    check_welded_plate,
    elastic_modulus,
    yield_strength,
)
from paramcad.mechanics.welds import HOT_SPOT_CATEGORY, size_weld
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, constant, sqrt

WIDTHS = (*range(200, 500, 25), *range(500, 1501, 50))  # mm
LEAST_WALL = 6.0  # mm
SLENDEREST = 60  # walls in a width, so that it stays flat in welding
COMPACT = 42  # the same, for a wall that reaches 235 MPa before it buckles
BOXES_TRIED = 24
UNDER_HEAD = 900.0  # mm, from the lower bearing to the floor, where the height is left open
BODY_SHARE = 0.93  # of the deflection that is left: the base takes more than the rest
AT_RIB = 2.0  # the hot spot at the base, over the stress at a corner, at least
FREE = Factor(
    "pillar.free_length",
    "k_l",
    "Buckling length, in heights",
    2.5,
    "own choice: 2, and more for the give of its base",
)
SAG = (
    "F_k [(L² + e² + 2 L e cos θ) l_0 / (E I) + (L e sin θ)² / (h_b G I_t) + L² h_b / (3 E I) + "
    "2 L² / (h_b G A) + l_0 / (E A)], at the worst slewing angle θ in steps of 15°"
)
ANGLES = [math.radians(degrees) for degrees in range(0, 91, 15)]


def size_pillar(
    sheet: Sheet, carried: Carried, size_wall: Callable[[Sheet, Box], Wall]
) -> tuple[Pillar, Wall, tuple[BuildingLoad, ...]]:
    """`size_wall` gives the brackets that suit a pillar."""
    jib, steel = carried.jib, carried.job.steel
    carriage = jib.arm.carriage
    usual = max(carriage.hoist.lift + carriage.trolley.headroom, jib.underside + UNDER_HEAD)
    sheet.chapter("Pillar: its size")
    basis = "so that the hook reaches the floor"
    height = sheet.given("height", "h", round_up(usual, 100), basis, main=True)
    floor = jib.underside - float(height)

    def step(sheet: Sheet, option: Box) -> tuple[Pillar, Wall, tuple[BuildingLoad, ...]]:
        basis = "the lightest that passes"
        width = sheet.given("pillar.width", "b_p", option.width, basis, main=True)
        plate = sheet.given("pillar.wall", "t", option.web, basis, main=True)
        box = Box(float(width), float(width), float(plate), float(plate))
        wall = size_wall(sheet, box)
        sheet.chapter("Pillar: pads and diaphragms", "use a wider pillar, or thicker walls")
        head, pad_weld, diaphragm_weld = size_head(sheet, carried, box, wall)
        sheet.chapter("Pillar", "use a wider pillar or thicker walls, or leave them open")
        loads = _on_base(sheet, carried, head, floor)
        stress, flow = _check_box(sheet, carried, head, loads)
        base, from_rib = size_base(sheet, box, loads, stress=stress, steel=steel)
        sheet.chapter("Pillar and base together", "use a wider pillar, or a stiffer jib")
        seam_weld = size_weld(
            sheet,
            "pillar.seam_weld",
            "Welds of the pillar's corners",
            greatest(flow, from_rib),
            material=steel,
            thinner=box.web,
            cycles=loads.cycles,
        )
        needed = {
            "jib to the lower pad's edge": jib.underside - head.pads[1][0],
            "room for a torch": TORCH_ROOM,
            "rib": base.anchors.rib[1],
            "base plate": base.thickness,
            "grout": GROUT,
        }
        title, advice = "The lower bracket clears the ribs", "use a greater height"
        sheet.clearance("pillar.floor", title, needed, {"h": height}, advice=advice)
        _check_deflection(sheet, carried, head, length=-floor, base=base.stiffness)
        pillar = Pillar(
            head=head,
            floor=floor,
            base=base,
            footing=size_footing(sheet, base, loads, steel),
            seam_weld=seam_weld,
            pad_weld=pad_weld,
            diaphragm_weld=diaphragm_weld,
            carried=sheet.assumed[CARRIED_MASS],
            wind=loads.wind,
        )
        return pillar, replace(wall, thickness=head.pad), on_the_footing(base, loads)

    return sheet.choose(_boxes(sheet, carried, -floor), step)


def _boxes(sheet: Sheet, carried: Carried, length: float) -> Iterator[Box]:
    """The lightest that may be stiff enough, and may last."""
    left = carried.loaded.whole_limit - carried.deflection
    boxes = [
        Box(width, width, wall, wall)
        for width in map(float, sheet.options("pillar.width", WIDTHS))
        for wall in sheet.options(
            "pillar.wall", plates(sheet, max(LEAST_WALL, width / SLENDEREST))[:4]
        )
    ]
    boxes.sort(key=lambda box: box.area)
    near = carried.jib.arm.carriage.trolley.width / 2

    acting, loads, arm = carried.loaded.acting, carried.loaded.reactions, carried.jib.arm
    swing = 2 * float(acting.trolley.range * arm.outreach + loads.resting * arm.spacing)
    strength = detail_strength(HOT_SPOT_CATEGORY, float(acting.cycles)) / sheet.peek(
        "safety.fatigue"
    )

    def might_do(box: Box) -> bool:
        offset = near + box.width / 2
        stress = math.sqrt(2) * swing * (1 + offset / arm.outreach) / box.side_modulus
        return (
            AT_RIB * stress <= strength
            and _sag(carried, box, offset=offset, length=length, base=math.inf) <= BODY_SHARE * left
        )

    yield from islice(filter(might_do, boxes), BOXES_TRIED)
    yield boxes[-1]


def _inertia(box: Box) -> float:
    """The lesser one: the webs stand in from the edges of the front and rear walls."""
    return box.side_modulus * box.width / 2


def _sag(carried: Carried, box: Box, *, offset: float, length: float, base: float) -> float:
    """What it adds at the hook, by the work of a unit load there. `length` ends at the bearing."""
    arm, steel = carried.jib.arm, carried.job.steel
    reach, spacing = arm.outreach, arm.spacing
    bending, couple = steel.modulus * _inertia(box), reach / spacing
    tilt, twist = length / bending + 1 / base, spacing / (steel.shear_modulus * box.torsion)
    slewed = max(
        (reach**2 + offset**2 + 2 * reach * offset * math.cos(angle)) * tilt
        + (couple * offset * math.sin(angle)) ** 2 * twist
        for angle in ANGLES
    )
    shear = couple**2 * spacing / (steel.shear_modulus * box.area / 2)
    head = reach**2 * spacing / (3 * bending) + shear
    return float(carried.loaded.acting.weight) * (
        slewed + head + length / (steel.modulus * box.area)
    )


def _check_deflection(
    sheet: Sheet, carried: Carried, head: Head, *, length: float, base: float
) -> None:
    own = sheet.recall("jib.own_deflection", carried.deflection)
    rigid, real = (
        _sag(carried, head.box, offset=-head.centre, length=length, base=stiffness)
        for stiffness in (math.inf, base)
    )
    title, basis = "Deflection at the hook that the pillar adds", SAG
    sheet.state(
        "pillar.free_height",
        "l_0",
        "From the floor to the lower bearing",
        length,
        unit="mm",
        basis="to the bearing's middle; grout and base plate count as pillar",
    )
    torsion = head.box.torsion
    sheet.state("pillar.torsion", "I_t", "Torsion constant", torsion, unit="cm**4", basis=PLATES)
    pillar = sheet.state("pillar.deflection", "w_p", title, rigid, unit="mm", basis=basis)
    tilted = sheet.state(
        "base.deflection",
        "w_b",
        "And its base",
        real - rigid,
        unit="mm",
        basis="the same with 1 / k_b added to l_0 / (E I), less w_p",
    )
    title, whole = "Deflection at the hook", own + pillar + tilted
    sheet.check(
        "jib.deflection",
        "Deflection of the whole crane",
        sheet.let("jib.deflection", "w", title, whole, unit="mm", main=True),
        sheet.recall("jib.allowed_deflection", carried.loaded.whole_limit),
        rule=Rule("stiffness", "mm", "Jib, upright, pillar and base, on a rigid footing"),
        case=TROLLEY_ALONE,
    )


def _on_base(sheet: Sheet, carried: Carried, head: Head, floor: float) -> OnBase:
    acting, loads, arm = carried.loaded.acting, carried.loaded.reactions, carried.jib.arm
    offset = sheet.state(
        "pillar.offset",
        "e",
        "From its centre to the axis",
        -head.centre,
        unit="mm",
        basis="s_p, a pad's thickness, and half the clear depth behind it",
    )
    top = sheet.state(
        "pillar.length",
        "l",
        "Its height",
        head.levels[2] - floor,
        unit="mm",
        basis="from the floor to the underside of the cap",
    )
    own = sheet.self_weight(PILLAR_MASS, "m_p", "Its mass", 0.0) * G
    fixed = (
        sheet.self_weight(CARRIED_MASS, "m_b", "Mass of the brackets, with their parts", 0.0) * G
    )
    slewing = sheet.recall("jib.own_weight", float(loads.characteristic[1] - acting.weight))
    resting = sheet.recall("jib.own_moment", loads.resting * arm.spacing) + slewing * offset
    reach = sheet.recall("outreach", arm.outreach) + offset
    wind = Load(working=0, range=0, peak=0)
    if acting.wind:
        area = sheet.given("loads.wind_shape", "c_w") * sheet.recall("pillar.width", head.box.width)
        formula = sheet.given("loads.wind_pressure", "q_w") * sqrt(2) * area * top / 2
        title = "Wind on the pillar's diagonal, as a force at its top"
        force = sheet.let("pillar.wind", "W_p", title, formula, unit="N")
        factor = max(each["wind"] for each in carried.job.loading.ultimate)
        title, basis = "Its factor", "the greatest of the load cases"
        factor = sheet.state("pillar.wind_factor", "k_W", title, factor, unit="", basis=basis)
        wind = replace(acting.trolley * (factor * force / acting.trolley.peak), peak=factor * force)
    weights = acting.trolley.peak * reach + acting.dead * (resting + fixed * offset)
    across = acting.side + wind
    formula = sqrt((weights + acting.buffer * top) ** 2 + (across.peak * top) ** 2)
    peak = sheet.let("pillar.moment", "M_d", "Moment at its foot", formula, unit="kN*m")
    phi_1 = sheet.given("loads.phi_1", "phi_1")
    formula = 2 * sqrt(
        (acting.trolley.range * reach + phi_1 * resting) ** 2 + (across.range * top) ** 2
    )
    title = "Its range, in half a turn with the load"
    swing = sheet.let("pillar.moment_range", "Delta_M", title, formula, unit="kN*m")
    formula = acting.weight * reach + resting + fixed * offset
    still = sheet.let("pillar.still_moment", "M_k", "With the load at rest", formula, unit="kN*m")
    formula = acting.weight + slewing + fixed + own
    weight = sheet.let("pillar.weight", "N_k", "Weight on its foot, then", formula, unit="kN")
    formula = loads.axial.peak + acting.dead * (fixed + own)
    axial = sheet.let("pillar.axial", "N_d", "Its design value", formula, unit="kN")
    formula = sqrt(acting.buffer**2 + (across.peak + wind.peak) ** 2)
    basis = "half of the wind on the pillar acts at its top, and half at its foot" * bool(
        acting.wind
    )
    shear = sheet.let(
        "pillar.shear", "V_d", "Level force on its foot", formula, unit="kN", basis=basis
    )
    return OnBase(
        moment=replace(acting.load(swing, peak), working=still),
        axial=replace(acting.load(acting.trolley.range, axial), working=weight),
        shear=shear,
        torque=state_torque(sheet, carried),
        served=float(acting.service / acting.weight),
        wind=float(wind.working),
        length=top,
        cycles=acting.cycles,
    )


def _check_box(sheet: Sheet, carried: Carried, head: Head, loads: OnBase) -> tuple[Load, Load]:
    """Returns the stress at a corner of its foot, and the shear flow between the brackets."""
    box, steel, cycles = head.box, carried.job.steel, loads.cycles
    wall, width = sheet.recall("pillar.wall", box.web), sheet.recall("pillar.width", box.width)
    modulus = sheet.recall("pillar.modulus", box.side_modulus)
    area = sheet.state("pillar.area", "A", "Area", box.area, unit="cm**2", basis=PLATES)
    sheet.remark("With the jib over a diagonal, both axes bend a corner.")
    stress = loads.moment * (sqrt(2) / modulus) + loads.axial / area
    stress = state_load(sheet, "pillar.stress", "sigma", "Stress at a corner", stress, unit="MPa")
    title = "Pillar, at a weld"
    check_welded_plate(
        sheet, "pillar.box", title, stress, material=steel, thickness=wall, cycles=cycles
    )
    _check_buckling(sheet, steel, box, loads, stress)
    enclosed = sheet.state(
        "pillar.enclosed",
        "A_m",
        "Area in the walls",
        box.enclosed,
        unit="cm**2",
        basis="between their middles",
    )
    radial, offset = on_a_bracket(sheet, carried), sheet.recall("pillar.offset", -head.centre)
    flow = radial * (offset / (2 * enclosed) + 1 / (2 * (width - wall))) + loads.torque / (
        2 * enclosed
    )
    title = "Shear flow between the brackets"
    return stress, state_load(sheet, "pillar.flow", "q", title, flow, unit="N/mm", basis=REVERSED)


def _check_buckling(sheet: Sheet, steel: Material, box: Box, loads: OnBase, stress: Load) -> None:
    wall, width = sheet.recall("pillar.wall", box.web), sheet.recall("pillar.width", box.width)
    factor = sheet.given("safety.static", "S")
    sheet.check(
        "pillar.slenderness",
        "Pillar's walls, slenderness",
        width / wall,
        COMPACT * sqrt(constant("", 235, "MPa") / (factor * stress.peak)),
        rule=Rule("stability", "", "A plate of 42 thicknesses buckles at 235 MPa (from memory)"),
    )
    inertia = sheet.state(
        "pillar.inertia", "I", "Second moment of area", _inertia(box), unit="cm**4", basis=PLATES
    )
    critical = buckling.euler_force(
        elastic_modulus(sheet, steel), inertia, FREE.on(sheet) * loads.length
    )
    critical = sheet.let("pillar.critical_force", "N_cr", "Critical force", critical, unit="kN")
    area, axial = sheet.recall("pillar.area", box.area), loads.axial.peak
    resistance = yield_strength(sheet, steel, wall) * area
    reduction = buckling.reduction_for(
        sheet, "pillar.strut", mark="z", curve="c", resistance=resistance, critical=critical
    )
    sheet.check(
        "pillar.buckling",
        "Pillar, buckling",
        axial / (reduction * area) + stress.peak / max(1 - axial / critical, 0.01),
        allowable(sheet, steel, wall),
        rule=Rule("stability", "MPa", buckling.CURVES),
        case=stress.case,
    )
