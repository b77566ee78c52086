"""The locks that the cage stands on at a landing, and the stops that hold the carriage in it."""

import math
from dataclasses import replace

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import AirCylinder
from paramcad.catalog.materials import Material
from paramcad.components.axle.checks import check_hole
from paramcad.machines.lift.analysis import lock_load, side_moment, stop_push, worst_for_lock
from paramcad.machines.lift.checks.lines import (
    FRAME,
    LOCKS,
    SIDEWAYS,
    STOPS,
    recalled,
    state_drawn,
    state_size,
)
from paramcad.machines.lift.geometry.cage import (
    BESIDE_TREAD,
    LANDING_GAP,
    LEDGE,
    Cage,
    flats_modulus,
    lock_flats,
    lock_rise,
)
from paramcad.machines.lift.geometry.carriage import Wheelset
from paramcad.machines.lift.geometry.latch import Latch
from paramcad.machines.lift.loads import Weights
from paramcad.mechanics.load_cases import Load, Loading, greatest, rare, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import (
    UNWELDED_CATEGORY,
    allowable,
    bar_for,
    check_detail,
    check_pulsating,
    check_yield,
    tensile_strength,
)
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.mechanics.welds import pair_line_force, size_groove, size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import PI, cos, largest, sin, sqrt

PINS = (20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 110, 120, 140, 160)  # mm
ON_SEAT = 0.35  # of a lock pin's diameter: the length that lies on the landing
PIN_NOTCH = Factor("cage.pin_notch", "K_f", "Notch factor at the plate's edge and the flats", 1.8)
AT_HOLE = Factor("cage.hole_factor", "K_h", "Stress round the hole, over the pin's pressure", 1.5)
UNEVEN = Factor("cage.lock_uneven", "K_u", "Force at the ends of a web's seam, over its mean", 2.0)
AT_TOE = Factor("cage.lock_toe", "K_t", "Hot spot there, over the shear stress in the web", 2.0)
ONE_FACE = Factor(
    "cage.lock_bent",
    "K_b",
    "Hot spot over the pin, as the beam holds the plate on one face and so bends it",
    1.5,
    "own choice, set against solid finite elements",
)
OVER_PIN = (
    "That weld has two hot spots: at the end of a web, and in the plate straight over the pin. "
    "There the pin's force has spread as in a half plane, to 2 F/(π r t)."
)
LANDINGS = 2  # in a trip


def _latch(sheet: Sheet, diameter: float, stroke: float, lever: float, plate: float) -> Latch:
    cylinder = sheet.cite(sheet.catalog.every(AirCylinder)[0])
    return Latch(
        diameter=float(diameter),
        stroke=round_up(stroke, 10),
        lever=lever,
        plate=float(plate),
        cylinder=cylinder,
        screw=sheet.catalog.find(Bolt, cylinder.bolt),
        material=sheet.row("cage.pin_material", Material),
        steel=sheet.row("material", Material),
    )


def lock_of(sheet: Sheet, diameter: float, plate: float) -> Latch:
    seat = ON_SEAT * float(diameter)
    stroke = round_up(LANDING_GAP + seat, 10)
    return _latch(sheet, diameter, stroke, (LANDING_GAP + stroke) / 2, plate)


def stop_of(sheet: Sheet, wheels: Wheelset, diameter: float, plate: float) -> Latch:
    lever = wheels.tread / 2 + BESIDE_TREAD
    return _latch(sheet, diameter, lever + wheels.rail / 4, lever, plate)


def _check_pin(
    sheet: Sheet, key: str, name: str, latch: Latch, load: Load, flats: bool = False
) -> Load:
    """With its plates' holes. Gives the force on the front plate. `flats` reach up to that."""
    diameter, plate = sheet.recall(key, latch.diameter), sheet.recall(f"{key}_plate", latch.plate)
    title = "From the front plate's middle to the load"
    chapter = LOCKS if flats else STOPS
    arm = state_drawn(sheet, f"{key}_arm", "a_p", title, latch.overhang, chapter)
    title = "Between the plates' middles"
    span = state_drawn(sheet, f"{key}_span", "l", title, latch.span, chapter)
    share = arm / round_modulus(diameter)
    if flats:
        state_drawn(sheet, f"{key}_flats", "s", "Across its flats", lock_flats(latch)[0], chapter)
        title, made = "Modulus there", "d⁴ (4 θ − sin 4θ)/(64 s), with θ = arcsin(s/d) in radians"
        sizes = flats_modulus(latch), made
        modulus = state_size(sheet, f"{key}_modulus", "W_f", title, *sizes, unit="cm**3")
        share = largest(share, (arm - plate / 2) / modulus)
    bending, steel = load * share, latch.material
    bar = bar_for(latch.diameter)
    stress, title = von_mises(bending.peak, load.peak / round_area(diameter)), f"{name}, its pin"
    check_yield(
        sheet, f"{key}_static", title, stress, material=steel, thickness=bar, case=load.case
    )
    front, limit = load * (1 + arm / span), allowable(sheet, latch.steel, plate)
    front.peak = sheet.let(f"{key}_front", "F", "Force on the front plate", front.peak, unit="kN")
    check_hole(sheet, key, name, front, diameter=diameter, thickness=plate, limit=limit)
    if load.range:
        tensile = tensile_strength(sheet, steel, bar)
        check_pulsating(
            sheet,
            f"{key}_fatigue",
            f"{title}, fatigue",
            bending,
            notch=PIN_NOTCH.on(sheet),
            tensile=tensile,
            size=diameter,
        )
    return front


def _lock_load(sheet: Sheet, cage: Cage, weights: Weights, loading: Loading) -> Load:
    """`lock_load`, step by step."""
    if not sheet.record:
        return lock_load(cage, weights, loading)
    carriage, named, level = cage.carriage, recalled(sheet, weights), cage.lock_place.origin.z
    loaded = named.coil + named.carriage
    gauge = state_drawn(sheet, "cage.gauge", "s_r", "Between the rails", carriage.gauge, FRAME)
    wheel = loaded / 4 + named.coil * carriage.coil.offset / (2 * gauge)
    title = "Load of a wheel on the more loaded rail"
    wheel = sheet.let("cage.on_rail", "F_R", title, wheel, unit="kN")
    drop = state_drawn(sheet, "cage.lock_drop", "z_L", "From the rails to the locks", -level, LOCKS)
    moment = sheet.recall("carriage.tipping", side_moment(carriage, weights, 0))
    tipped = (moment + SIDEWAYS.on(sheet) * loaded * drop) / (2 * gauge)
    title, basis = "What the side forces add to it", "their moment about the locks, on two axles"
    tipped = sheet.let("cage.lock_tipped", "F_T", title, tipped, unit="kN", basis=basis)
    title = "Between the locks' seats"
    span = state_drawn(sheet, "cage.lock_spacing", "l_L", title, cage.lock_span, LOCKS)
    share: float = 0
    for n, y in enumerate(worst_for_lock(cage).axles, start=1):
        title, away = f"From the lock to wheel {n}", cage.lock_span / 2 - y
        share += 1 - state_drawn(sheet, f"cage.lock_wheel_{n}", f"y_{n}", title, away, LOCKS) / span
    title, basis = "Wheel loads on that lock", "by the lever rule"
    share = sheet.let("cage.lock_share", "n", title, share, unit="", basis=basis)
    load = loading.envelope(rolling=share * wheel, skew=share * tipped, locks=named.cage / 4)
    return state_load(sheet, "cage.lock_force", "F_L", "Force on a lock", load, unit="kN")


def size_locks(
    sheet: Sheet, cage: Cage, solved: Cage, weights: Weights, service: Service
) -> tuple[Latch, tuple[Bead, Bead]]:
    """With the welds of the front plate and of the rear one. The `solved` cage gives the load."""
    sheet.chapter(LOCKS, "use a thicker pin or plate, or leave them open")
    sheet.remark(
        "At a landing, a pin comes out of each end of each rail beam, and the cage is set down on "
        "the four. It neither sinks nor tips while the carriage rolls. The side force acts across "
        "a lock's load and adds less than 1 % to it. The landing's seat is taken to be of the "
        "steel and thickness of a lock's plate. The rear plate bears F a_p/(a_p + l), which is at "
        "most a third of the front plate's F, on half as much seam. So the front plate's force per "
        "length covers it. A pin is bent most in its front plate, or at the flats before that."
    )
    load = _lock_load(sheet, solved, weights, service.loading)
    beam, key, title = cage.rail_beam, "cage.lock", "Landings, two in a trip"
    cycles = sheet.let("cage.lock_cycles", "N_L", title, LANDINGS * service.cycles, unit="")
    title, made = "Flat of each of the rail beam's two webs", "its height, less two corners of {}"
    web = state_size(sheet, "cage.lock_seam", "l_w", title, beam.flat_height, made, beam.corner)

    wall = sheet.figure("cage.rail_wall", "t_w", "Its wall", beam, column="wall")

    def step(sheet: Sheet, sizes: tuple[float, float]) -> tuple[Latch, tuple[Bead, Bead]]:
        diameter = sheet.given(key, "d", sizes[0], "the least that passes")
        plate = sheet.given(f"{key}_plate", "t", sizes[1], "the least that passes")
        lock = lock_of(sheet, diameter, plate)
        front = _check_pin(sheet, key, "Lock", lock, load, flats=True)
        flat, seated = lock_flats(lock)[1], lock.stroke - LANDING_GAP
        flat = state_drawn(sheet, "cage.lock_flat", "w", "Width of a flat", flat, LOCKS)
        seated = state_drawn(sheet, "cage.lock_seated", "c", "Length on the landing", seated, LOCKS)
        area = sheet.let("cage.lock_seat", "A", "Area there", flat * seated, unit="cm**2")
        check_yield(
            sheet,
            "cage.lock_seat_pressure",
            "Lock on the landing's steel seat",
            load.peak / area,
            material=service.material,
            thickness=plate,
            case=load.case,
        )
        check_detail(
            sheet,
            "cage.lock_hole_fatigue",
            "Lock, its front plate at the hole, fatigue",
            AT_HOLE.on(sheet) * front.range / (diameter * plate),
            category=UNWELDED_CATEGORY,
            cycles=cycles,
            case=load.cycle,
        )
        needed = {
            "the lock, drawn, with its tail and screw": lock.depth,
            "half a seat": cage.crossing.size[0] / 2,
            "room": LEDGE,
        }
        title, there = "A drawn lock clears the floor beam", {"half a rail": cage.half_length}
        sheet.clearance("cage.lock_room", title, needed, there)
        seam = front * (UNEVEN.on(sheet) / (2 * web))
        radius, title = lock_rise(lock), "From the pin's axis to the rail beam"
        radius = state_drawn(sheet, "cage.lock_rise", "r", title, radius, LOCKS)
        sheet.remark(OVER_PIN)
        over_pin = front * (ONE_FACE.on(sheet) * 2 / (PI * radius * plate))
        end = size_groove(
            sheet,
            "cage.lock_weld",
            "Rail beam on a lock's front plate",
            greatest(seam * (AT_TOE.on(sheet) / wall), over_pin),
            material=service.material,
            depth=beam.wall,
            cycles=cycles,
            thickness=max(beam.wall, plate),
        )
        return lock, (
            end,
            size_weld(
                sheet,
                "cage.collar_weld",
                "Welds of its rear plate, taken to bear as much",
                seam,
                material=service.material,
                thinner=beam.wall,
                thicker=max(beam.wall, plate),
                share=1.0,
                cycles=cycles,
            ),
        )

    return sheet.choose(_sizes(sheet, key, load, beam.wall, cage.lock), step)


def _sizes(
    sheet: Sheet, key: str, load: Load, least: float, last: Latch
) -> list[tuple[float, float]]:
    """Pins with the plates that suit each, from the first that is not plainly too thin."""
    thinnest = math.sqrt(float(load.peak)) / 10
    if sheet.floors:  # choices alternate: a pin's reach sets its load
        thinnest = max(thinnest, last.diameter)
    pins = sheet.options(key, [pin for pin in PINS if pin >= thinnest] or PINS[-1:])
    sizes = plates(sheet, max(least, 8))
    return [
        (pin, plate)
        for pin in pins
        for plate in sheet.options(
            f"{key}_plate", [t for t in sizes if t <= 0.7 * pin] or sizes[:1]
        )
    ]


def size_stops(
    sheet: Sheet, cage: Cage, weights: Weights, service: Service
) -> tuple[Latch, tuple[Bead, Bead]]:
    """With the welds of its plates and of its ear."""
    sheet.chapter(STOPS, "use a thicker pin or plate, or leave them open")
    sheet.remark(
        "Before the cage moves, a pin is thrown across the rail outside each wheel. A wheel meets "
        "it below its axle, and so presses it down as well. That takes as much off the wheel's "
        "rail, and the cage's frame is solved without both."
    )
    push = service.loading.envelope(push=stop_push(recalled(sheet, weights), SIDEWAYS.on(sheet)))
    title, basis = "Push of a wheel on one", "two wheels lead"
    push = state_load(sheet, "cage.stop_force", "F_S", title, push, unit="kN", basis=basis)
    wheels, key = cage.carriage.wheels, "cage.stop"

    def step(sheet: Sheet, sizes: tuple[float, float]) -> tuple[Latch, tuple[Bead, Bead]]:
        diameter = sheet.given(key, "d", sizes[0], "the least that passes")
        plate = sheet.given(f"{key}_plate", "t", sizes[1], "the least that passes")
        stop = stop_of(sheet, wheels, diameter, plate)
        fitted = replace(cage, stop=stop)
        level = fitted.stop_place.origin.z
        state_drawn(sheet, "cage.stop_level", "z_p", "Its pin above the rail", level, STOPS)
        title, made = "Slope from a wheel's middle to the pin", "sin β = (D_w − 2 z_p)/(D_w + d)"
        slope = state_size(
            sheet, "cage.stop_slope", "beta", title, fitted.stop_slope, made, unit="deg"
        )
        title = "Force on the pin"
        pressing = sheet.let("cage.stop_pressing", "F_n", title, push.peak / cos(slope), unit="kN")
        front = _check_pin(sheet, key, "Stop", stop, replace(push, peak=pressing))
        down = pressing * sin(slope)
        down = sheet.let("cage.stop_down", "F_v", "Downward part of F_n", down, unit="kN")
        height, length = level - cage.sole_top, 2 * stop.eye
        height = state_drawn(sheet, "cage.stop_height", "h", "And above its foot", height, STOPS)
        length = state_drawn(sheet, "cage.stop_seam", "l_w", "Length of a plate", length, STOPS)
        x, y, _ = fitted.stop_place.origin
        needed = {"from the middle to its pin": y, "half its plate": stop.eye, "room": LEDGE}
        title, there = "A stop lies within the rails' length", {"half a rail": cage.half_length}
        sheet.clearance("cage.stop_length", title, needed, there)
        needed = {"from the middle to its face": x, "the stop, drawn": stop.depth, "room": LEDGE}
        title, there = "A drawn stop clears the ties", {"to a column's flange": cage.track}
        sheet.clearance("cage.stop_clear", title, needed, there)
        ear = state_drawn(sheet, "cage.ear_width", "b", "Width of its ear", fitted.ear, STOPS)
        title = "The ear's overlap on the rail's foot"
        overlap = state_drawn(sheet, "cage.ear_overlap", "c", title, fitted.ear_overlap, STOPS)
        sheet.remark(
            "The ear is as thick as the plates. F_S bends it in its plane, with the modulus "
            "t b²/6, and twists it, with b t²/3. F_v bends it across that, with b t²/6."
        )
        arm = sheet.recall("cage.stop_arm", stop.overhang)
        bending, twisting = 6 * arm / (plate * ear**2), 3 * height / (ear * plate**2)
        check_yield(
            sheet,
            "cage.ear_stress",
            "The ear that a stop stands on, bent both ways and twisted",
            von_mises(
                push.peak * bending + down * 6 * arm / (ear * plate**2), push.peak * twisting
            ),
            material=service.material,
            thickness=plate,
            case=push.case,
        )
        couple = push.peak * sqrt(height**2 + (arm + overlap) ** 2) + down * arm
        on_ear = rare(couple / (ear * overlap) + push.peak / ear, push.case)
        sheet.remark(
            "A plate's two seams are elastic lines, with the modulus l_w²/3 together. The ear's "
            "two seams of length c lie b apart, and take the moments about its inner edge as a "
            "couple. The one of length b takes the force."
        )
        along, across = front.peak * cos(slope), front.peak * sin(slope)
        standing = rare(pair_line_force(length, along, across, along * height), push.case)
        first, second = (
            size_weld(
                sheet,
                f"cage.{name}_weld",
                title,
                force,
                material=service.material,
                thinner=min(stop.plate, cage.sole),
                thicker=thicker,
            )
            for name, title, force, thicker in (
                ("stop", "Welds of a stop's plates", standing, stop.plate),
                ("ear", "Welds of its ear", on_ear, max(stop.plate, cage.sole)),
            )
        )
        return stop, (first, second)

    return sheet.choose(_sizes(sheet, key, push, 8, cage.stop), step)
