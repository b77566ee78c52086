"""The lock drive: a motor under a crank in the frame's middle, and a rod to each lock's lever.

Crank arm, rod and lever form a parallelogram, so every lock turns as the crank does. One
diagonal's rods lie above the crank and the other's below. Each part is proved for a jam, in which
one lock takes all that the motor can give, and the pins for the stretch of every lift.
"""

import math
from collections.abc import Callable

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.linkage import LockGearmotor, LockMotor, Rod, RodEnd, Stepper
from paramcad.catalog.materials import Material
from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.checks.crank import check_spring_pin, size_welds
from paramcad.machines.spreader.checks.loads import Forces
from paramcad.machines.spreader.checks.lock import size_lock
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.stretch import (
    Stretch,
    check_link,
    check_pin_fatigue,
    plain_pull,
    size_link,
    turning_force,
)
from paramcad.machines.spreader.geometry.drive import EYE, Linkage, Rods, girth_of, hub_of
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.geometry.lock import CORE, Lock, core_of
from paramcad.machines.spreader.loads import JAMMED, LockLoads
from paramcad.mechanics.buckling import euler_force
from paramcad.mechanics.series import plates, preferred, round_up
from paramcad.mechanics.strength import YIELD, allowable, bar_for, elastic_modulus
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.units import show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import PI, G, cos, largest, smallest

LEAST_OFFSET = math.cos(formulas.HALF_SWING)  # of a rod from the axes, over the lever's radius
HOLE_SPACING = 1.7  # between two of the crank's tapped holes, in diameters
LEVER_HUB = 1.0  # radius round the tail, in its diameters
RADII_TRIED, LEVER_GROWTH = 12, 1.6
# ISO 13920 class B, from memory: up to each length, its tolerance in mm
WELDED_WITHIN = {400: 2.0, 1000: 3.0, 2000: 4.0, 4000: 6.0, 8000: 8.0, math.inf: 10.0}
# N/mm: a stall torque over a rod's length squared, with which the drive bears heavy rods' links
LONG_RODS = 2e-3
LINK_TURN = math.radians(4)
SLACK = Rule("stiffness", "deg", "Own choice, to keep the lost motion at a landing pin small")
LONGER, SLIM = "longer levers", "slim motor"  # keys of a layout
ON_FLATS = Rule("strength", "MPa", "Pressure that rises linearly over half of each of two flats")
AT_TAIL = Rule("strength", "MPa", "A bar two tail diameters wide, less its hole: W = 7 t d²/12")
PULLED = "The lesser of the motor's rating and a rod's buckling force over its safety factor"
ARM = Rule(
    "strength",
    "MPa",
    "A flat bar from one tail diameter out, bent both ways and twisted. Its modulus in torsion is "
    "b t²/(3 + 1.8 t/b), from memory",
)


def size_lock_and_motor(
    sheet: Sheet, face: Interface, forces: Forces, loads: LockLoads, bare: Lock
) -> tuple[Lock, LockMotor]:
    """Together, since the lock must stand the motor's torque and the motor the lock's friction.

    `bare` is the least lock that the load needs.
    """
    rows: list[LockMotor] = [*sheet.catalog[LockGearmotor]]
    if face.reduction > 1:
        rows += sheet.catalog[Stepper]
    least = _friction(sheet.scratch(), forces, bare)
    strong = sorted((row for row in rows if row.torque >= least), key=lambda row: row.price)
    if face.full_size:
        strong = [row for row in strong if row.stall >= LONG_RODS * face.reach**2] or strong
    if sheet.peek(SLIM, False):
        strong.sort(key=lambda row: row.body)
    candidates = strong[:4] or [max(rows, key=lambda row: row.torque)]

    def step(sheet: Sheet, option: LockMotor) -> tuple[Lock, LockMotor]:
        sheet.chapter("Lock motor")
        motor = sheet.row("drive.motor", type(option), option, main=True)
        stall = _stall(sheet, motor)
        sheet.remark("In a jam, one lock takes all this torque, together with its load.")
        lock = size_lock(sheet, "lock.material", face.fitting, loads, torque=stall, housed=True)
        sheet.chapter("Lock drive", "leave the drive's sizes open, or pin a weaker motor")
        torque = sheet.figure("drive.torque", "T_m", "Torque of the motor", motor, column="torque")
        needed, basis = _friction(sheet, forces, lock), "Friction of four locks, with a margin"
        sheet.check(
            "drive.turning",
            "Torque",
            needed,
            torque,
            rule=Rule("drive", "N*m", basis),
            advice="take a larger motor",
        )
        return lock, motor

    return sheet.choose(sheet.rows("drive.motor", candidates), step)


def _stall(sheet: Sheet, motor: LockMotor) -> float:
    return sheet.figure("drive.stall", "T", "Greatest torque of the motor", motor, column="stall")


def _friction(sheet: Sheet, forces: Forces, lock: Lock) -> float:
    torque = _rubbing(sheet, forces, lock)
    return sheet.given("drive.margin", "S_m") * torque


def _rubbing(sheet: Sheet, forces: Forces, lock: Lock) -> float:
    head, seat = lock.head.bearing_radius, (lock.washer + lock.passage) / 4
    title, basis = "Radii of friction, under the head and the washer", ""
    if sheet.record:
        basis = f"e_l + (d_w + d_i)/4: {show(head, 'mm')} and the seat's mean, {show(seat, 'mm')}"
    radii = sheet.state("drive.friction_radii", "r_f", title, head + seat, unit="mm", basis=basis)
    rubbing = sheet.given("drive.friction", "mu_l") * sheet.given("drive.drag", "k_d")
    torque = rubbing * forces.payload * radii
    return sheet.let("drive.friction_torque", "T_f", "Torque of friction", torque, unit="N*m")


def swing(sheet: Sheet) -> float:
    title, basis = "Swing of a lever, to each side of square with its rod", "half a quarter turn"
    return sheet.state(
        "drive.swing", "theta_r", title, formulas.HALF_SWING, unit="deg", basis=basis
    )


def size_linkage(
    sheet: Sheet, face: Interface, lock: Lock, motor: LockMotor, stretch: Stretch
) -> Linkage:
    friction = sheet.recall(
        "drive.friction_torque", _rubbing(sheet.scratch(), stretch.forces, lock)
    )
    steel, stall = sheet.row("drive.material", Material), _stall(sheet, motor)
    nut = max(lock.flange / 2, lock.thread.across_flats / math.sqrt(3))
    widest = max(nut, hub_of(motor) / 2)
    around = "the greatest radius"
    if sheet.record:
        radii = lock.flange / 2, lock.thread.across_flats / math.sqrt(3), hub_of(motor) / 2
        around += " of bush, {}, nut, {}, and hub, {}".format(*(show(r, "mm") for r in radii))

    def step(sheet: Sheet, radius: float) -> tuple[Rods, float]:
        arm = radius * cos(swing(sheet))
        title, basis = "Force in a jammed rod", "at either end of the swing"
        force = sheet.let("drive.rod_force", "F_r", title, stall / arm, unit="N", basis=basis)
        radial = sheet.figure(
            "drive.radial", "F_m", "Load that its shaft bears", motor, column="radial"
        )
        sheet.check(
            "drive.shaft",
            "Motor shaft",
            force,
            radial,
            rule=Rule(
                "strength", "N", "Rating of the motor, at its shaft's end. See “Not checked”"
            ),
            case=JAMMED,
        )
        rod, sag, critical = _size_rod(sheet, face, steel, force)
        turning = turning_force(sheet, stretch, friction, arm)

        def with_link(sheet: Sheet, end: RodEnd, kind: str) -> tuple[Rods, float]:
            pin = sheet.catalog.find(Bolt, end.name)
            if sheet.named("drive.link", kind) == "none":
                pull = plain_pull(sheet, stretch, lock, arm)
            else:
                pull = size_link(
                    sheet,
                    stretch,
                    turning,
                    end=end,
                    pin=pin,
                    rod=rod,
                    steel=steel,
                    length=face.reach,
                )
            title, rule = "Motor shaft and rods, under that pull", Rule("strength", "N", PULLED)
            bears = smallest(radial, critical / sheet.given("drive.buckling_safety", "S_b"))
            sheet.check("drive.pulled", title, pull.peak, bears, rule=rule, case=stretch.case)
            most, torque = force, stall
            if pull.peak > force:
                sheet.remark("That is more than a jam gives, so it takes its place in case J.")
                most = pull.peak
                torque = sheet.let("drive.pull_torque", "T_z", "Its torque", most * arm, unit="N*m")

            def with_plate(plate: float) -> Rods:
                spacer = _spacer(girth_of(rod, end, pin, pull.link), end, pin, plate, face)
                return Rods(float(radius), rod, end, pin, plate, spacer, sag, most, pull.link)

            rods = _size_lever(sheet, lock, steel, pin, torque, with_plate)
            check_pin_fatigue(sheet, stretch, pull, turning, _check_joint(sheet, rods, steel))
            if pull.link:
                check_link(sheet, pull.link, most)
            if pull.link and face.full_size:
                turn = sheet.recall("drive.link_travel", pull.link.travel) / arm
                title, basis = "Turn that a link may allow its lock", "own choice"
                limit = sheet.state(
                    "drive.slack", "alpha_k", title, LINK_TURN, unit="deg", basis=basis
                )
                sheet.check("drive.link_turn", "Link, turn", turn, limit, rule=SLACK, case=JAMMED)
            _check_room(sheet, face, rods, {around: widest})
            return rods, torque

        def with_end(sheet: Sheet, end: RodEnd) -> tuple[Rods, float]:
            kinds = sheet.options(
                "drive.link", ["spring"] if face.full_size else ["none", "spring"]
            )
            return sheet.choose(kinds, lambda sheet, kind: with_link(sheet, end, kind))

        ends = sheet.catalog.by_price(RodEnd)
        stout = [end for end in ends if end.bore >= rod.diameter / 6] or ends[-1:]
        return sheet.pick("drive.rod_end", stout, with_end)

    least = (widest + face.fitting.gap) / LEAST_OFFSET * LEVER_GROWTH ** sheet.peek(LONGER, 0)
    levers = sorted({round_up(radius) for radius in preferred(least, RADII_TRIED)})
    rods, stall = sheet.least("drive.lever", "r", levers, step)
    check_spring_pin(sheet, motor, steel, stall)
    welds = size_welds(sheet, face, motor, rods, steel, stall, stretch.forces.cycles)
    return Linkage(motor, rods, steel, face.reach, stall, *welds)


def _size_rod(
    sheet: Sheet, face: Interface, steel: Material, force: float
) -> tuple[Rod, float, float]:
    title, basis = "Rod, between its pins", "√(L² + B²)/2, from the frame's middle to a lock"
    length = state_size(sheet, "drive.rod_length", "l_r", title, face.reach, basis)
    modulus = elastic_modulus(sheet, steel)
    density = sheet.figure("drive.density", "rho", "Its density", steel, column="density")

    def step(sheet: Sheet, rod: Rod) -> tuple[Rod, float, float]:
        outer = sheet.figure(
            "drive.rod_diameter", "d_r", "Diameter of the rod", rod, column="diameter"
        )
        bore = rod.bore and sheet.figure("drive.rod_bore", "d_ri", "Its bore", rod, column="bore")
        inertia = PI * (outer**4 - bore**4) / 64
        inertia = sheet.let("drive.rod_inertia", "I_r", "Its second moment", inertia, unit="mm**4")
        demand = sheet.given("drive.buckling_safety", "S_b") * force
        critical = euler_force(modulus, inertia, length)
        sheet.check(
            "drive.rod_buckling",
            "Rod, buckling",
            demand,
            critical,
            rule=Rule("stability", "N", "Euler, pinned"),
            case=JAMMED,
        )
        sag = formulas.own_sag(density * G * round_area(outer, bore), length, modulus * inertia)
        limit = length / sheet.given("drive.rod_stiffness", "n_r")
        sheet.check(
            "drive.rod_sag",
            "Rod, sag",
            sag,
            limit,
            rule=Rule("stiffness", "mm", "Under its own weight"),
        )
        return rod, float(sag), critical

    rods = sorted(sheet.catalog[Rod], key=lambda rod: rod.area)
    return sheet.pick("drive.rod", rods, step)


def _size_lever(
    sheet: Sheet,
    lock: Lock,
    steel: Material,
    pin: Bolt,
    stall: float,
    with_plate: Callable[[float], Rods],
) -> Rods:
    tail = lock.tail.diameter
    chord = math.sqrt(tail**2 - lock.across_flats**2)
    title, basis = "Width of a flat on the tail", "√(d_t² − s_t²)"
    chord = sheet.state("drive.flat", "c", title, chord, unit="mm", basis=basis)
    tail = sheet.figure("drive.tail", "d_t", "Diameter of the tail", lock.tail, column="diameter")

    def step(sheet: Sheet, plate: float) -> Rods:
        limit = allowable(sheet, steel, plate)
        pressure = formulas.flats_pressure(stall, chord, plate)
        sheet.check(
            "drive.lever_seat", "Lever, on the flats", pressure, limit, rule=ON_FLATS, case=JAMMED
        )
        modulus = plate * tail**2 * ((2 * LEVER_HUB) ** 3 - 1) / (12 * LEVER_HUB)
        sheet.check(
            "drive.lever_bending",
            "Lever, bending at the tail",
            stall / modulus,
            limit,
            rule=AT_TAIL,
            case=JAMMED,
        )
        needed = {"one diameter of the pin, by our own choice": pin.diameter}
        there = {"the lever's thickness": plate}
        sheet.clearance("drive.pin_thread", "Thread of a pin in the lever", needed, there)
        rods = with_plate(float(plate))
        _check_arm(sheet, rods, tail, plate, limit)
        return rods

    return sheet.least("drive.lever_plate", "t_l", plates(sheet, pin.diameter), step)


def _check_arm(sheet: Sheet, rods: Rods, hub: float, plate: float, limit: float) -> None:
    """A rod pulls at 45° to the lever, and off its plane. `hub` is the radius where it begins."""
    title, basis = (
        "From the lever to the rod",
        "{} on the sheet “Spacer”, and half a rod end's ball of {}",
    )
    offset = state_size(
        sheet, "drive.pin_arm", "e_p", title, rods.offset, basis, rods.spacer, rods.end.ball
    )
    title, tip = "Least width of a lever's arm", round_up(EYE * rods.pin.diameter)
    basis = "twice the radius of {} round its pin, on a lever's sheet; taken all along the arm"
    width = state_size(sheet, "drive.arm_width", "b_r", title, 2 * tip, basis, tip)
    force = rods.force * cos(swing(sheet))
    title = "The rod's force, along that arm and across it"
    force = sheet.let("drive.arm_force", "F_e", title, force, unit="N")
    length = largest(sheet.given("drive.lever", "r", rods.radius) - hub, width / 2)
    off, flat = force * (offset + plate / 2), width * plate**2
    normal = 6 * force * length / (plate * width**2) + 6 * off / flat + force / (width * plate)
    stress = von_mises(normal, off * (3 + 1.8 * plate / width) / flat)
    sheet.check("drive.lever_arm", "Lever, its arm", stress, limit, rule=ARM, case=JAMMED)


def _spacer(girth: float, end: RodEnd, pin: Bolt, plate: float, face: Interface) -> float:
    """It lifts the rod clear of the plate, and makes a stocked screw end flush with the plate."""
    rest, gap = pin.washer_thickness + end.ball + plate, face.fitting.gap
    least = rest + max(girth + gap / 2 - end.ball / 2, gap / 2)
    return round(round_up(least, 2 if least <= 16 else 5 if least <= 70 else 10) - rest, 2)


def _check_joint(sheet: Sheet, rods: Rods, steel: Material) -> float:
    """Returns the bending stress in a pin, over its force."""
    force, pin = rods.force, rods.pin
    rating = sheet.figure(
        "drive.rod_end_rating", "C_0", "Its static rating", rods.end, column="static"
    )
    demand = sheet.given("safety.bearing", "s_0") * force
    sheet.check(
        "drive.rod_end_static",
        "Rod end",
        demand,
        rating,
        rule=Rule("strength", "kN", "Static load rating"),
        case=JAMMED,
    )
    title, basis = "Core of the pin's thread, and of the rod's", CORE + " of {}"
    core = state_size(sheet, "drive.pin_core", "d_p", title, core_of(pin), basis, pin.pitch)
    arm = sheet.recall("drive.pin_arm", rods.offset)
    strength = sheet.figure(
        "drive.pin_yield", "f_yb", "Yield of the pin", pin, column="yield_strength"
    )
    stress = von_mises(force * arm / round_modulus(core), force / round_area(core))
    limit = strength / sheet.given("safety.static", "S")
    sheet.check("drive.pin", "Pin, bending and shear", stress, limit, rule=YIELD, case=JAMMED)
    limit = allowable(sheet, steel, bar_for(rods.rod.diameter))
    sheet.check(
        "drive.rod_thread", "Rod, thread", force / round_area(core), limit, rule=YIELD, case=JAMMED
    )
    return arm / round_modulus(core)


def _check_room(sheet: Sheet, face: Interface, rods: Rods, around: dict[str, float]) -> None:
    radius, pin, rod = rods.radius, rods.pin, rods.rod
    title = "The rods pass the locks' nuts and the crank's hub"
    needed = {
        **around,
        "a gap": face.fitting.gap,
        "the radius of a rod, with its end, nut and link": rods.girth,
    }
    there = {"the lever, times cos 45°": LEAST_OFFSET * radius}
    sheet.clearance("drive.rod_room", title, needed, there)
    needed = {"1.7 diameters, own choice": HOLE_SPACING * pin.diameter}
    there = {"twice the lever, times sin arctan(B/L)": 2 * radius * math.sin(face.diagonal)}
    sheet.clearance("drive.crank_room", "The crank's pins stand apart", needed, there)
    needed = {
        "two rod ends, from the ball to the shank's end, by their table": 2 * rods.end.reach,
        "two nuts": 2 * pin.nut,
        "two pitches beside each": 4 * pin.pitch,
        "one diameter of the thread": pin.diameter,
    }
    if rods.link:
        needed["its spring link, from the rod end to the barrel's far face"] = rods.link.length
    there = {"between its pins": face.reach}
    sheet.clearance("drive.length_room", "A rod's two ends fit its length", needed, there)
    within = next(size for length, size in WELDED_WITHIN.items() if face.reach <= length)
    needed = {"the frame's tolerance on that length, ISO 13920-B, from memory": within}
    there = {"its threads, by the note on the sheet “Lock drive”": rods.adjustment}
    if face.full_size:
        sheet.clearance("drive.adjustment", "A rod can be set to the frame", needed, there)
    needed = {"the thread": pin.diameter} | ({"a plug's shoulder": 2.0} if rod.bore else {})
    title = "The rod is thick enough for its thread"
    sheet.clearance("drive.stud_room", title, needed, {"its diameter": rod.diameter})
