"""The frame's bending stretches the lock rods, and loaded locks do not turn to relieve them.

A spring link in each rod limits the force. A stiff model may do without.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.linkage import Rod, RodEnd
from paramcad.catalog.materials import Material
from paramcad.machines.spreader.analysis import FrameForces
from paramcad.machines.spreader.checks.loads import Forces
from paramcad.machines.spreader.checks.origins import where_stretching
from paramcad.machines.spreader.checks.seat import BRONZE
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.geometry.link import COILS, SCATTER, Barrel, Link, spring_length
from paramcad.machines.spreader.geometry.lock import Lock, core_of
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.machines.spreader.loads import JAMMED, LIFT
from paramcad.mechanics.bolts import THREAD_CATEGORY
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import YIELD, allowable, bar_for, check_detail, elastic_modulus
from paramcad.mechanics.stress import round_area, round_modulus
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.record import Fatigue
from paramcad.worksheet.term import PI, G, largest, sqrt

WIRES = (0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.25, 1.6, 2.0, 2.5, 3.2, 4.0, 4.5, 5.0, 5.6, 6.3)
WIRE_MODULUS, WIRE_STRESS, WIRE_RANGE = 81500.0, 650.0, 200.0  # MPa
SLIDING, RETURNING = 0.1, 1.5  # a sleeve's friction; the least preload over that friction
NEGLIGIBLE = 0.02  # of the yield strength
OVER_NUTS = 3, 20.0  # the lock's threads, and mm: for the housing's top, a lever and a spacer
WIRE = "spring wire EN 10270-1 DH; own choice, well under its limits as remembered"
TWISTED = "Torsion of the wire"
SHEET = "on the sheet “Spring link”"


@dataclass(frozen=True, kw_only=True)
class Stretch:
    """Of a rod, and what holds the lock at its end."""

    height: float  # of the rods above the beams' axis, at most
    lift: float
    peak: float
    shortens: bool  # a rod does, in an ordinary lift
    case: str  # of the peak
    depth: float  # of the frame
    forces: Forces


class Pull(NamedTuple):
    """What that does to a rod."""

    lift: float
    peak: float  # on the crank, from all rods
    link: Link | None


def stretch_of(sheet: Sheet, forces: Forces, lock: Lock, solved: FrameForces) -> Stretch:
    beams, solution = solved.beams, solved.solution
    sheet.remark(
        "The rods lie above the beams' axis, so the frame's bending moves each lock's lever away "
        "from the crank. The four pulls balance on the crank, and friction holds a loaded lock. "
        "A stretch is the lever's travel along its rod, less the crank's, which moves with the "
        "middles of both long beams. Nearly all of it is the beam's turn times h_z."
    )
    parts = (
        beams.depth / 2 + beams.face.margin,
        lock.seat + lock.nuts,
        OVER_NUTS[0] * lock.thread.diameter + OVER_NUTS[1],
    )
    title = "Height of the rods above that axis, at most"
    basis = "half a housing, {}; bush and nuts, {}; and an allowance of {}, see drive.rod_height"
    height = state_size(sheet, "drive.rod_level", "h_z", title, sum(parts), basis, *parts)
    steel, span = beams.material, float(beams.face.length)
    title, basis = "Second moment of a long beam", beams.long.name
    inertia = sheet.state(
        "drive.beam_inertia", "I_b", title, beams.long.inertia_y, unit="cm**4", basis=basis
    )
    title, basis = "Its span when landed", "the locks' spacing along the frame"
    span = state_size(sheet, "drive.beam_span", "L", title, span, basis)
    sag = forces.weight * span**2 * height / (48 * elastic_modulus(sheet, steel) * inertia)
    title = "The landed frame's sag, in which the rods are set, shortens them by"
    basis = "the end slope of a simple beam under half the own weight"
    landed = sheet.let("drive.landed", "Delta_0", title, sag, unit="mm", basis=basis)
    moved = solved.stretches(solution, float(height))

    def greatest(key: str, symbol: str, title: str, states: np.ndarray) -> tuple[float, int]:
        sizes = abs(moved[:, states])
        rod, index = divmod(int(sizes.argmax()), sizes.shape[1])
        state = int(states[index])
        basis = where_stretching(solved, float(height), rod, state) if sheet.record else ""
        size = sheet.state(key, symbol, title, float(sizes.max()), unit="mm", basis=basis)
        return size + landed, state

    lifts, every = np.asarray(solution.fatigue), np.arange(moved.shape[1])
    lift, _ = greatest("drive.stretch", "Delta_f", "Stretch of a rod, in every lift", lifts)
    peak, state = greatest("drive.peak_stretch", "Delta_p", "The greatest in any case", every)
    return Stretch(
        height=float(height),
        lift=lift,
        peak=peak,
        shortens=bool(moved[:, lifts].min() + float(landed) < 0),
        case=solution.states[state][1].id,
        depth=beams.depth,
        forces=forces,
    )


def turning_force(sheet: Sheet, stretch: Stretch, friction: float, arm: float) -> float:
    shares = stretch.forces.frame.shares
    title, force = "Force that turns the worst lock", shares.along * shares.across * friction / arm
    return sheet.let("drive.turning_force", "F_t", title, force, unit="N")


def plain_pull(sheet: Sheet, stretch: Stretch, lock: Lock, arm: float) -> Pull:
    """The lock slips on its seat, and its shank twists while its head stays."""
    sheet.remark(
        "The rods have no spring links. A rod turns its lock against the friction of the seat, "
        "and twists the shank, whose head is taken to stick. All else is taken to be rigid."
    )
    title, basis = "Mean radius of the seat", "(d_w + d_i)/4"
    seat = (lock.washer + lock.passage) / 4
    seat = state_size(sheet, "drive.seat_radius", "r_w", title, seat, basis)
    title, basis = "Length of shank that twists, at least", "the depth of the frame's beams"
    length = state_size(sheet, "drive.shank_length", "l_s", title, stretch.depth, basis)
    title, basis = "Shear modulus of the lock", "E/2.6"
    modulus = lock.material.shear_modulus
    modulus = sheet.state("drive.shear_modulus", "G_s", title, modulus, unit="MPa", basis=basis)
    shank, load = sheet.recall("lock.shank", lock.shank), stretch.forces.lock
    rubbing = sheet.given("drive.friction", "mu_l") * seat / arm
    rate = modulus * PI * shank**4 / (32 * length * arm**2)
    lift = rubbing * sheet.recall("lock.working_force", load.range) + rate * stretch.lift
    lift = sheet.let("drive.pull", "F_z", "Pull of a rod, in every lift", lift, unit="N")
    peak = rubbing * sheet.recall("lock.peak_force", load.peak) + rate * stretch.peak
    peak = sheet.let("drive.peak_pull", "F_zp", "The greatest", peak, unit="N")
    limit = allowable(sheet, lock.material, bar_for(lock.head.length))
    basis = "A fiftieth of the allowable stress, so that the lock's own checks may leave it out"
    sheet.check(
        "drive.shank_twist",
        "Shear in that shank, in every lift",
        modulus * shank * stretch.lift / (2 * length * arm),
        NEGLIGIBLE * limit,
        rule=Rule("strength", "MPa", basis),
        case=LIFT,
    )
    title, basis = "The lock's tail, across its flats", "on the sheet “Twistlock”"
    tail = min(lock.across_flats, core_of(lock.tail))
    tail = state_size(sheet, "drive.tail_core", "s_t", title, tail, basis + ", or its core")
    stress, title = sqrt(3) * peak * arm / (2 * round_modulus(tail)), "That tail, twisted"
    sheet.check("drive.tail_twist", title, stress, limit, rule=YIELD, case=stretch.case)
    return Pull(lift, peak, None)


def size_link(
    sheet: Sheet,
    stretch: Stretch,
    turning: float,
    *,
    end: RodEnd,
    pin: Bolt,
    rod: Rod,
    steel: Material,
    length: float,
) -> Pull:
    sheet.remark(
        "Each rod has a spring link, which is rigid while it turns its lock, and gives way in "
        "either direction under more. In a jam its two sleeves meet. The spring is ordered within "
        f"{100 * SCATTER:g} % of its force."
    )
    barrel = Barrel(pin)
    title, basis = "Travel of a link, each way", "Δ_p + Δ_0, rounded up to half a millimetre"
    travel = round_up(float(stretch.peak), 0.5)
    travel = state_size(sheet, "drive.link_travel", "s_k", title, travel, basis)
    title, basis = "Mean diameter of its spring", SHEET
    coil = state_size(sheet, "drive.spring_coil", "D_k", title, barrel.coil, basis)
    coils = state_factor(sheet, "drive.spring_coils", "n_k", "Active coils", COILS, "own choice")
    title, basis = "Shear modulus of the wire", "EN 13906-1, from memory"
    modulus = sheet.state("drive.wire_modulus", "G_k", title, WIRE_MODULUS, unit="MPa", basis=basis)
    title, basis = "Half a rod's mass", "ρ l_r/2 times its section"
    mass = float(rod.area * steel.density * length / 2)
    weight = sheet.state("drive.rod_mass", "m_r", title, mass, unit="kg", basis=basis) * G
    title = "From the rod end's ball to the first sleeve"
    basis = "the rod end's {}, two nuts of {}, two pitches, and the collar's {}"
    parts = end.reach, pin.nut, barrel.collar(float(travel))
    overhang = barrel.overhang(end, float(travel))
    overhang = state_size(sheet, "drive.link_overhang", "a_k", title, overhang, basis, *parts)
    title, basis = "Friction of a sleeve", "greased bronze on steel, from memory"
    sliding = state_factor(sheet, "drive.link_friction", "mu_k", title, SLIDING, basis)

    def step(sheet: Sheet, wire: float) -> Pull:
        title, needed = "The spring clears sleeve and barrel", {"its wire and a fifth": 1.2 * wire}
        there = {"between them, on the radius": (barrel.chamber - barrel.nose) / 2}
        sheet.clearance("drive.spring_room", title, needed, there)
        fitted = spring_length(float(wire), float(travel))
        fitted = state_size(sheet, "drive.spring_length", "l_k", "Fitted length", fitted, SHEET)
        title, formula = "Friction under the rod's weight", weight * (1 + 2 * overhang / fitted)
        drag = sheet.let("drive.link_drag", "F_d", title, sliding * formula, unit="N")
        least = largest(sheet.given("drive.margin", "S_m") * turning, RETURNING * drag)
        basis = "the weakest spring turns the worst lock with the motor's margin, and returns"
        preload = sheet.let(
            "drive.preload", "F_0", "Preload", least / (1 - SCATTER), unit="N", basis=basis
        )
        rate = modulus * wire**4 / (8 * coil**3 * coils)
        rate = sheet.let("drive.spring_rate", "c_k", "Rate of the spring", rate, unit="N/mm")
        title, needed = "The free spring is short enough to fit", {"F_0/c_k": preload / rate}
        sheet.clearance("drive.spring_fitting", title, needed, {"l_k; own choice": fitted})
        title, formula = "Force at the end of the travel", (1 + SCATTER) * (preload + rate * travel)
        most = sheet.let("drive.spring_force", "F_k", title, formula, unit="N")
        formula = (coil / wire + 0.5) / (coil / wire - 0.75)
        title, basis = "Factor for the wire's curvature", "Bergsträsser's"
        curved = sheet.let("drive.spring_factor", "k_k", title, formula, unit="", basis=basis)
        per_force = 8 * curved * coil / (PI * wire**3)
        key, title = "drive.spring_stress", "Spring, shear"
        limit = sheet.state(
            f"{key}_limit", "tau_s", "Allowed shear", WIRE_STRESS, unit="MPa", basis=WIRE
        )
        rule = Rule("strength", "MPa", TWISTED)
        sheet.check(key, title, per_force * most, limit, rule=rule, case=JAMMED)
        key, title = "drive.spring_range", "Spring, fatigue"
        limit = sheet.state(
            f"{key}_limit", "tau_r", "Allowed range", WIRE_RANGE, unit="MPa", basis=WIRE
        )
        swing, rule = (
            per_force * (1 + SCATTER) * rate * stretch.lift,
            Rule("fatigue", "MPa", TWISTED),
        )
        about = Fatigue("A coil spring's wire", "shoulder", float(swing)) if sheet.record else None
        sheet.check(key, title, swing, limit, rule=rule, case=LIFT, fatigue=about)
        lift = (1 + SCATTER) * (preload + rate * stretch.lift) + drag
        lift = sheet.let("drive.pull", "F_z", "Pull of a rod, in every lift", lift, unit="N")
        title = "The greatest on the crank, if two rods pull alone"
        peak = sheet.let("drive.peak_pull", "F_zp", title, 2 * (most + drag), unit="N")
        link = Link(
            barrel=barrel,
            end=end,
            travel=float(travel),
            wire=float(wire),
            rate=float(rate),
            preload=float(preload),
        )
        return Pull(lift, peak, link)

    wires = [each for each in WIRES if barrel.coil / 16 <= each <= barrel.coil / 4]
    return sheet.least("drive.spring_wire", "d_k", wires or WIRES[-1:], step)


def check_link(sheet: Sheet, link: Link, force: float) -> None:
    """The sleeves' noses are the least of its faces that bear."""
    barrel, pin = link.barrel, link.barrel.pin
    title, basis = "Face on which the sleeves meet", "on the sheet “Link sleeve”"
    area = round_area(barrel.nose, pin.diameter)
    area = sheet.state("drive.link_face", "A_k", title, float(area), unit="mm**2", basis=basis)
    limit = allowable(sheet, sheet.catalog.find(Material, BRONZE), barrel.chamber)
    sheet.check(
        "drive.link_sleeve",
        "Link, where its sleeves meet",
        force / area,
        limit,
        rule=YIELD,
        case=JAMMED,
    )


def check_pin_fatigue(
    sheet: Sheet, stretch: Stretch, pull: Pull, turning: float, per_force: float
) -> None:
    sheet.remark(
        "In each lift a pin is pulled one way by the stretch, and pushed the other way as it turns "
        "its lock. Its preload is not counted on. The rod's threads have the same force without "
        "that arm."
    )
    back = largest(pull.lift, turning) if stretch.shortens else turning
    check_detail(
        sheet,
        "drive.pin_fatigue",
        "Pin, fatigue",
        (pull.lift + back) * per_force,
        category=THREAD_CATEGORY,
        cycles=stretch.forces.cycles,
        case=LIFT,
    )


def check_height(sheet: Sheet, sized: Spreader, stretch: Stretch) -> None:
    rods, levels = sized.linkage.rods, sized.levels
    needed = {
        "from the beams' axis to a lever's underside": levels.lever - levels.axis,
        "t_l and e_p": rods.plate + rods.offset,
    }
    title, advice = "The rods lie no higher than was assumed", "pin a thinner housing.top"
    sheet.clearance("drive.rod_height", title, needed, {"h_z": stretch.height}, advice=advice)
