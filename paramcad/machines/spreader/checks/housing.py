"""The corner housing: a butt-welded box of plates. The lock hangs from its top plate, two
diaphragms back the end beam's flanges, and a ring under its bottom lands on the corner fitting."""

import math
from dataclasses import replace
from typing import NamedTuple

from paramcad.catalog.materials import Material
from paramcad.machines.spreader.analysis import END, FrameForces
from paramcad.machines.spreader.checks.guides import least_wall, size_guide
from paramcad.machines.spreader.checks.joints import check_toe, toe_factor
from paramcad.machines.spreader.checks.loads import Forces
from paramcad.machines.spreader.checks.seat import BUSH_SHEET
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import HOLE, LEAST_PLATE, WELDED, category
from paramcad.machines.spreader.geometry.frame import LEAST_POCKET, Beams, ends_on_a_block
from paramcad.machines.spreader.geometry.housing import Housing
from paramcad.machines.spreader.geometry.interface import Fitting
from paramcad.machines.spreader.geometry.lock import LandingPin, Lock
from paramcad.machines.spreader.loads import LANDING
from paramcad.mechanics.load_cases import Load, state_load
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import YIELD, allowable, check_detail, welded_strength
from paramcad.mechanics.welds import HOT_SPOT, THROATS, WITH_BENDING, least_throat, throats
from paramcad.model.welds import Bead, groove_width
from paramcad.units import show
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import PI, sqrt

THICK_PLATE = 100.0  # mm; no top plate is thicker
LEAST_RING = 4.0  # mm wide
BESIDE_PIN = 6.0  # mm, from a landing pin's hole to the ring
BESIDE_WELD = 1.0  # mm, from that hole to the groove round a diaphragm
OVER_DIAPHRAGM = 3  # margins, to the top or the bottom plate
STOUTER = 1.25  # a plate that a tube ends on, over that tube's wall


class _Box(NamedTuple):
    """The clear sizes between its plates."""

    length: float
    width: float
    height: float
    pin: float  # the diameter of a landing pin's hole
    offset: float  # of two such holes from the lock's, along and across


class _Ring(NamedTuple):
    diameter: float
    bore: float
    thickness: float


class _Needs(NamedTuple):
    """What its walls must bear and hold."""

    moment: Load  # from the end beam
    shear: float  # from it, on the two seams that hold it
    pull: Load  # of the lock
    height: float
    inside: float  # the least clear size between them
    ring: _Ring
    landing: float  # the force on that
    guided: float  # the least thickness under a guide


def seated(sheet: Sheet, lock: Lock, load: Load, material: Material) -> Lock:
    """With a flange on its bush that the top plate can bear."""
    limit = sheet.usable * allowable(sheet.scratch(), material, THICK_PLATE, welded=True)
    return replace(
        lock, least_flange=round_up(math.sqrt(4 * load.peak / (math.pi * limit) + lock.bush**2))
    )


def size_housing(
    sheet: Sheet,
    forces: Forces,
    lock: Lock,
    beams: Beams,
    solved: FrameForces,
    pin: LandingPin | None,
) -> Housing:
    sheet.chapter("Corner housings", "pin thicker plates, or leave them open")
    face, steel, ends = beams.face, beams.material, solved.of(END, ends=True)
    margin, title = face.margin, "Moment from the end beam"
    moment = state_load(
        sheet,
        "housing.moment",
        "M_e",
        title,
        ends.moment,
        unit="N*m",
        basis="its greatest My at an end",
    )
    height = max(beams.depth + 2 * margin, beams.end.height + 2 * OVER_DIAPHRAGM * margin)
    basis = "the greater of the deepest beam with {} of margin at each edge, and h_e with {}"
    title, margins = "Height of its walls, at least", (margin, OVER_DIAPHRAGM * margin)
    height = state_size(sheet, "housing.height", "h_o", title, height, basis, *margins)
    bore = round_up(lock.collar + 2 * lock.sway + face.fitting.gap / 2)
    diameter = round_up(max(face.fitting.row.width / face.fitting.reduction, bore + 2 * LEAST_RING))
    if pin:
        diameter = 2 * math.floor(pin.radius - pin.hole / 2 - BESIDE_PIN)
    ring = lock.ring
    landing = _check_landing(sheet, face.fitting, forces, steel, _Ring(diameter, bore, ring))
    found = solved.greatest(END, ends=True)
    shear, basis = found["shear_z"].peak + 2 * found["torque"].peak / beams.end.width, ""
    if sheet.record:
        force, torque = show(found["shear_z"].peak, "kN"), show(found["torque"].peak, "kN*m")
        basis = (
            f"Vz + 2 T/b_e, of its greatest at an end: {force} and {torque}. The torque is a "
            "couple on the two seams, and both are given the shear of the worse"
        )
    title = "Shear from the end beam"
    shear = sheet.state("housing.beam_shear", "V_e", title, shear, unit="N", basis=basis)
    block = ends_on_a_block(beams.end, face.fitting)
    guided = 0.0 if block else least_wall(sheet, forces.weight, steel)
    needs = _Needs(
        moment,
        shear,
        forces.lock,
        height,
        lock.flange,
        _Ring(diameter, bore, ring),
        landing,
        guided,
    )
    sheet.remark(
        "The end beam's moment passes as a couple, b_o apart. The two side plates share that "
        "force, its shear and the lock's force; each seam of the back plate takes the first "
        "whole, with half of the others."
    )
    holes = (pin.hole, pin.offset) if pin else (0.0, 0.0)

    def step(sheet: Sheet, plate: float) -> tuple[float, ...]:
        """The walls stand back, so that the diaphragm's weld stays out of the pins' holes."""
        own = needs
        if pin:
            half = pin.offset + pin.hole / 2 + BESIDE_WELD + groove_width(float(plate))
            own = needs._replace(inside=2 * round_up(half))
        side, width = _size_side(sheet, beams, own)
        wall, length = _size_wall(sheet, beams, own, lock, side=side, width=width)
        box = _Box(length - 2 * wall, width - 2 * side, float(height), *holes)
        _check_diaphragm(sheet, beams, (moment, found["axial"]), lock, box, plate, forces.cycles)
        return float(plate), side, width, wall, length

    thicknesses = plates(sheet, max(LEAST_PLATE, STOUTER * beams.end.wall))
    diaphragm, side, width, wall, length = sheet.least(
        "housing.diaphragm", "t_d", thicknesses, step
    )
    box = _Box(length - 2 * wall, width - 2 * side, float(height), *holes)
    top = _size_top(sheet, forces, lock, steel, box, thinnest=min(side, wall))
    if solid := not pin and min(box.length, box.width) < LEAST_POCKET:
        sheet.remark(
            "A box so small cannot be welded inside, so each housing is one drilled block. It is "
            "checked as the box and the ring that it contains; the metal between is not counted."
        )
    guide = size_guide(
        sheet,
        face,
        forces,
        lock,
        steel,
        box=(length, width, float(height)),
        wall=min(side, wall),
        floor=ring + wall,
        clear=0 if solid else wall,
    )
    least = least_throat(ring) if face.full_size else throats(min(ring, wall))[0]
    return Housing(
        length=length,
        width=width,
        height=float(height),
        side=side,
        wall=wall,
        top=top,
        diaphragm=diaphragm,
        ring=ring,
        ring_diameter=diameter,
        ring_bore=bore,
        ring_weld=Bead(next(a for a in THROATS if a >= least), unchecked="Landing presses it shut"),
        guide=guide,
        pin=pin,
        solid=solid,
    )


def _size_side(sheet: Sheet, beams: Beams, needs: _Needs) -> tuple[float, float]:
    """With the housing's width. It twists as a box, and takes the end beam's shear."""
    outside = max(beams.long.width, needs.ring.diameter) + 2 * beams.face.margin

    def step(sheet: Sheet, side: float) -> tuple[float, float]:
        width = max(outside, needs.inside + 2 * float(side))
        title = "Between the side plates' middles"
        basis = "the housing's width of {} on its sheet, less t_s"
        apart = state_size(sheet, "housing.seams", "b_o", title, width - side, basis, width)
        shear = (needs.moment.peak / apart + needs.shear + needs.pull.peak) / (
            2 * needs.height * side
        )
        limit, case = (
            allowable(sheet, beams.material, side, welded=True) / sqrt(3),
            needs.moment.case,
        )
        sheet.check("housing.joint", "Side plate, shear", shear, limit, rule=WELDED, case=case)
        return float(side), width

    least = max(LEAST_PLATE, STOUTER * beams.end.wall, beams.long.wall, needs.guided)
    thicknesses = plates(sheet, least)
    return sheet.least("housing.side", "t_s", thicknesses, step)


def _size_wall(
    sheet: Sheet, beams: Beams, needs: _Needs, lock: Lock, *, side: float, width: float
) -> tuple[float, float]:
    """With the housing's length. The end beam's moment passes to the long beam as shear in the
    back plate's two seams. The bottom is as thick, and spans between the walls in landing."""
    moment, ring = needs.moment, needs.ring
    outside = max(beams.end.width, ring.diameter) + 2 * beams.face.margin
    apart = sheet.recall("housing.seams", width - side)

    def step(sheet: Sheet, wall: float) -> tuple[float, float]:
        shear = ((needs.shear + needs.pull.peak) / 2 + moment.peak / apart) / (needs.height * wall)
        limit = allowable(sheet, beams.material, wall, welded=True)
        title = "Back plate and its butt welds"
        sheet.check("housing.shear", title, shear, limit / sqrt(3), rule=WELDED, case=moment.case)
        thick = float(wall)
        length = max(outside, needs.inside + 2 * thick)
        span, breadth = sorted((length - thick, width - side))
        arm = abs(span - (ring.diameter + ring.bore) / math.pi) / 4
        basis = section = ""
        if sheet.record:
            basis = (
                f"(l − (D + d)/π)/4: a span l of {span:g} mm between the walls' middles, loaded "
                f"round a ring with D = {ring.diameter:g} mm and d = {ring.bore:g} mm. It is a "
                "simple beam, and each half of the ring's force acts (D + d)/(2 π) off its middle"
            )
            section = (
                f"b t²/6 of the plate, t_o thick and {breadth:g} mm broad between the other walls' "
                f"middles, less its hole of {lock.passage:g} mm, "
                f"and of the ring, D − d broad and {ring.thickness:g} mm thick"
            )
        title = "Lever on the bottom"
        arm = sheet.state("housing.bottom_arm", "e_b", title, arm, unit="mm", basis=basis)
        modulus = (breadth - lock.passage) * thick**2 + (
            ring.diameter - ring.bore
        ) * ring.thickness**2
        title = "Its modulus, with the ring's"
        modulus = sheet.state(
            "housing.bottom_modulus", "W_b", title, modulus / 6, unit="cm**3", basis=section
        )
        limit = allowable(sheet, beams.material, max(thick, ring.thickness), welded=True)
        stress, title = needs.landing * arm / modulus, "Bottom plate and ring, in landing"
        sheet.check(
            "housing.bottom", title, stress, WITH_BENDING * limit, rule=HOT_SPOT, case=LANDING
        )
        return thick, length

    return sheet.least("housing.wall", "t_o", plates(sheet, side), step)


def _check_diaphragm(
    sheet: Sheet,
    beams: Beams,
    loads: tuple[Load, Load],
    lock: Lock,
    box: _Box,
    plate: float,
    cycles: float,
) -> None:
    """It takes a flange's force at one edge, and passes it round the lock's hole to two walls.

    `loads` are the end beam's moment and axial force.
    """
    end, steel = beams.end, beams.material
    title = "Between the end beam's flanges' middles"
    lever = state_size(sheet, "end_beam.lever", "h_f", title, end.height - end.wall, "h_e − t_e")
    side = min(box.length, box.width)
    net = side - lock.passage - max(0, 2 * box.pin - box.offset / 2)
    title, basis = "A diaphragm's breadth, less its holes", ""
    if sheet.record:
        basis = f"its shorter side between the walls, {side:g} mm, less the lock's hole of "
        basis += f"{lock.passage:g} mm" + bool(box.pin) * (
            f" and two of {box.pin:g} mm. Those are staggered by s = p = {box.offset:g} mm, so "
            "each gives s²/(4 p) back"
        )
    net = sheet.state("housing.diaphragm_net", "b_d", title, net, unit="mm", basis=basis)
    title, basis = "Axial force from the end beam", "its greatest N"
    axial = state_load(sheet, "housing.thrust", "N_e", title, loads[1], unit="N", basis=basis)
    sheet.remark(
        "The diaphragms take all of that force and of M_e, though the beam's webs take a part. "
        "The webs stand beside the housing's walls, and pass the side moment to those."
    )
    flange = loads[0] / lever + axial / 2
    stress = flange / (net * plate)
    limit, title = allowable(sheet, steel, plate, welded=True), "Diaphragm, beside its hole"
    sheet.check(
        "housing.diaphragm_static", title, stress.peak, limit, rule=WELDED, case=stress.case
    )
    check_detail(
        sheet,
        "housing.diaphragm_fatigue",
        f"{title}, fatigue",
        stress.range,
        category=category(steel, HOLE),
        cycles=cycles,
        case=stress.cycle,
    )


def _size_top(
    sheet: Sheet, forces: Forces, lock: Lock, steel: Material, box: _Box, *, thinnest: float
) -> float:
    load, spans = forces.lock, sorted((box.length + thinnest, box.width + thinnest))
    sheet.remark(
        "The top plate is a simple beam across its shorter span, loaded round its hole: "
        "M = F (l_t − 2 d_b/π)/4. A wall takes half of F, and is bent as the plate's edge turns, "
        "to 2 t_w/t_t times the plate's stress (our own model)."
        + " The landing pins' holes lie towards the walls, where M is less."
        * bool(box.pin)
    )
    title, basis = "Span of the top plate", ""
    if sheet.record:
        clear = f"{box.length:g} mm by {box.width:g} mm"
        basis = f"the lesser clear size between the walls, of {clear}, plus t_w"
    span = sheet.state("housing.span", "l_t", title, spans[0], unit="mm", basis=basis)
    breadth = sheet.state(
        "housing.breadth", "b_t", "Its breadth", spans[1], unit="mm", basis="the other, plus t_w"
    )
    hole = sheet.recall("lock.bush", lock.bush)
    wall = state_size(
        sheet, "housing.thinnest", "t_w", "The thinnest wall under it", thinnest, "min(t_s; t_o)"
    )

    def step(sheet: Sheet, top: float) -> float:
        stress = load * ((span - 2 * hole / PI) / 4 / ((breadth - hole) * top**2 / 6))
        limit, title = allowable(sheet, steel, top, welded=True), "Top plate, bending"
        sheet.check("housing.top_static", title, stress.peak, limit, rule=WELDED, case=load.case)
        check_detail(
            sheet,
            "housing.top_fatigue",
            "Top plate, fatigue",
            stress.range,
            category=category(steel, HOLE),
            cycles=forces.cycles,
            case=load.cycle,
        )
        pressed = load * (1 / (2 * span * wall))
        check_toe(
            sheet,
            "housing.top_weld",
            "Its seam with the walls",
            (pressed + stress * (2 * wall / top)) * toe_factor(sheet),
            material=steel,
            thickness=max(thinnest, float(top)),
            cycles=forces.cycles,
        )
        return float(top)

    thicknesses = plates(sheet, max(LEAST_PLATE, lock.journal / 3))
    top = sheet.least("housing.top", "t_t", thicknesses, step)
    title = "Diameter of the bush's flange"
    flange = state_size(sheet, "lock.flange", "d_f", title, lock.flange, BUSH_SHEET)
    pressure = 4 * load.peak / (PI * (flange**2 - hole**2))
    limit = allowable(sheet, steel, top, welded=True)
    title, advice = "Top plate, pressure under the bush", "pin a larger lock.thread"
    sheet.check(
        "housing.bush_seat", title, pressure, limit, rule=WELDED, advice=advice, case=load.case
    )
    return top


def _check_landing(
    sheet: Sheet, fitting: Fitting, forces: Forces, steel: Material, ring: _Ring
) -> float:
    """Returns the force on each of the two corners that land first."""
    diameter, bore, thickness = ring
    top = fitting.row.length * fitting.row.width / fitting.reduction**2
    slot = float(fitting.aperture_width) * max(0.0, min(fitting.aperture_length, diameter) - bore)
    area = max(min(top, math.pi / 4 * diameter**2) - math.pi / 4 * bore**2 - slot, 1e-6)
    title = "Area with which the ring lands on the fitting"
    basis = (
        f"π (D² − d²)/4 − b_a (min(l_a; D) − d): the ring's face, with D = {diameter:g} mm and "
        f"d = {bore:g} mm, less the aperture under it"
    )
    if top < math.pi / 4 * diameter**2:
        basis += f". The fitting's top of {show(top, 'mm**2')} is less, and stands for π D²/4"
    area = sheet.state("housing.landing_area", "A_r", title, area, unit="mm**2", basis=basis)
    force = sheet.given("housing.landing_factor", "k_r") * forces.weight / 2
    limit = welded_strength(sheet, steel, thickness) / sheet.given("safety.static", "S")
    title = "Landing on two corners"
    advice = "pin a smaller lock.thread; on a model, set a larger fitting.scale"
    sheet.check(
        "housing.landing", title, force / area, limit, rule=YIELD, advice=advice, case=LANDING
    )
    return force
