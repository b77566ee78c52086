"""The slewing stops: the jib's run into a rubber buffer, and what then carries the force."""

import math
from dataclasses import replace

from paramcad import units
from paramcad.catalog.lift import RubberBuffer
from paramcad.catalog.materials import Material
from paramcad.components.runway.checks.loads import Acting
from paramcad.machines.jib.checks.collar import GAMMA, size_collar
from paramcad.machines.jib.checks.loads import Reactions, inertia_of
from paramcad.machines.jib.geometry.jib import Arm
from paramcad.machines.jib.geometry.stops import Collar, Impact, Striker, least_radius, room_needed
from paramcad.machines.jib.geometry.upright import Upright
from paramcad.machines.jib.loads import INTO_STOP
from paramcad.mechanics.buffers import stroke_used
from paramcad.mechanics.series import round_up
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import cos, largest, sin, sqrt

SPEED_SHARE = 0.7  # of the slewing speed (FEM 1.001 and EN 13001-2, from memory)
BY_HAND = units.take(30, "m/min")  # of the hook, pushed at a slow walk
LINEAR = 2.0  # the power of the stroke with which a plain spring's energy grows
AMPLE = 1.15  # on a force that is foreseen
PROVED = "Within the design value that it is checked for"
BALANCE = "where the buffer holds E_k"
FORESEEN = "an allowance, set before the upright is sized; “{}” proves it"
SIDE_FORCE, PUSH = map(FORESEEN.format, ("stops.jib", "stops.bearings"))
DRIVEN = (
    "from E_B ((s / s_B)^n − (s_0 / s_B)^n) = E_k + T_m (s − s_0) / r_p, where s_0 is the stroke "
    "at which the buffer's force is T_m / r_p: s_B (T_m s_B / (r_p n E_B))^(1 / (n − 1))"
)


def _speed(sheet: Sheet, arm: Arm, powered: bool) -> float:
    full = sheet.peek("drive.tip_speed", arm.carriage.hoist.travel_speed) if powered else BY_HAND
    return SPEED_SHARE * float(full)


def _impact(
    buffer: RubberBuffer, *, mass: float, speed: float, radius: float, driving: float
) -> Impact:
    """`mass` is all that turns, as if it were at the hook."""
    power = max(buffer.force * buffer.stroke / buffer.energy, LINEAR)
    used = stroke_used(
        kinetic=mass * speed**2 / (2 * buffer.energy),
        falling=driving / radius * buffer.stroke / buffer.energy,
        power=power,
    )
    stroke, energy = used * buffer.stroke, buffer.energy * used**power
    return Impact(
        buffer=buffer,
        radius=radius,
        speed=speed,
        stroke=stroke,
        energy=energy,
        force=power * energy / stroke,
        driving=driving,
    )


def _buffers(sheet: Sheet) -> list[RubberBuffer]:
    return list(sheet.rows("stops.buffer", sheet.catalog.by_price(RubberBuffer)))


def with_impact(sheet: Sheet, arm: Arm, acting: Acting, driving: float) -> tuple[Acting, float]:
    """Its side force is at least that of a run into a stop, on an upright of a usual size.

    With the buffer's design force. `driving` is the torque at which a drive's limiter slips.
    """
    width = max(arm.section.width + 30, 120)
    depth = sheet.peek("bracket.depth") or max(0.9 * arm.section.height, 0.8 * width)
    swept = math.hypot(depth, width) / 2
    mass, gamma = inertia_of(arm, acting) / arm.outreach**2, sheet.peek(GAMMA)
    speed = sheet.peek("stops.speed", _speed(sheet, arm, bool(driving)))
    for buffer in _buffers(sheet):
        least = least_radius(buffer, swept, sheet.peek("slewing_angle"))
        radius = sheet.peek("stops.radius", least)
        impact = _impact(buffer, mass=mass, speed=speed, radius=radius, driving=driving)
        if gamma * impact.force <= sheet.usable * buffer.force:
            break
    force = round_up(gamma * (impact.torque - driving) / (sheet.usable * arm.outreach), 10)
    push = round_up(AMPLE * gamma * impact.force, 100)
    force = sheet.given("stops.side_force", "H_p", force, SIDE_FORCE)
    push = sheet.given("stops.push", "F_f", push, PUSH)
    title, peak = "The side force that is checked for", largest(acting.side.peak, force)
    peak = sheet.let("loads.greatest_side", "H_d", title, peak, unit="N")
    return replace(acting, side=replace(acting.side, peak=peak)), push


def size_striker(
    sheet: Sheet,
    arm: Arm,
    upright: Upright,
    *,
    acting: Acting,
    loads: Reactions,
    driving: float,
    steel: Material,
) -> Striker:
    sheet.chapter("Slewing stops", "slew more slowly, or leave the stops' sizes open")
    sheet.remark(
        "The rated load at the tip is taken as fixed to the jib, though it swings, and the buffer "
        "as the only spring. A drive pushes on until its limiter slips. No wind drives the jib."
    )
    box, angle = upright.box, sheet.given("slewing_angle", "alpha_s")
    speed = _speed(sheet, arm, bool(driving))
    basis = f"0.7 of {'the slewing speed' if driving else 'a walk at 30 m/min'}, from memory"
    speed = sheet.given("stops.speed", "v_p", speed, basis)
    title, mass = "All that turns, as a mass at the hook", inertia_of(arm, acting) / arm.outreach**2
    mass = sheet.state("stops.mass", "m_r", title, mass, unit="kg")
    motion = sheet.let("stops.motion", "E_k", "Its energy", mass * speed**2 / 2, unit="N*m")
    basis = "it has none"
    if driving and sheet.record:
        factor = float(loads.steering.peak) / driving
        basis = (
            f"the most at which its limiter slips: H_s L / {units.digits(factor)}, "
            "the load cases' greatest factor on the slewing drive"
        )
    pushing = sheet.state(
        "stops.driving", "T_m", "Torque of a drive", driving, unit="N*m", basis=basis
    )
    gamma = sheet.given(GAMMA, "gamma_C")

    def step(sheet: Sheet, buffer: RubberBuffer) -> tuple[Impact, float]:
        least = least_radius(buffer, box.swept, float(angle))
        radius = sheet.given("stops.radius", "r_p", least, "the least that clears")
        needed = room_needed(buffer, box.swept, float(angle))
        sheet.clearance("stops.radius_room", "The buffers have room", needed, {"r_p": radius})
        figure = sheet.figures("stops.rated_", buffer)
        rated = figure("F_B", "Force at its full stroke", "force")
        full = figure("s_B", "That stroke", "stroke")
        energy = figure("E_B", "Energy that it then holds", "energy")
        power = sheet.let(
            "stops.power",
            "n",
            "Power of the stroke with which its energy grows",
            largest(rated * full / energy, LINEAR),
            unit="",
            basis="a plain spring has 2",
        )
        impact = _impact(
            buffer, mass=float(mass), speed=float(speed), radius=float(radius), driving=driving
        )
        basis = DRIVEN if driving else BALANCE
        used = impact.stroke if driving else full * (motion / energy) ** (1 / power)
        used = sheet.state("stops.stroke", "s", "Stroke used", used, unit="mm", basis=basis)
        formula = power * energy / used * (used / full) ** power
        basis = "the slope of its energy, E_B (s / s_B)^n"
        force = sheet.let("stops.force", "F_i", "Force on it", formula, unit="kN", basis=basis)
        force = sheet.let("stops.design_force", "F_p", "Its design value", gamma * force, unit="kN")
        rule = Rule("strength", "kN", "Energy balance, against the force at the full stroke")
        sheet.check("stops.buffer_strength", "Buffer", force, rated, rule=rule, case=INTO_STOP)
        return impact, force

    impact, force = sheet.pick("stops.buffer", _buffers(sheet), step, main=True)
    radius = sheet.recall("stops.radius", impact.radius)
    torque = sheet.let("stops.torque", "T_p", "Its torque", force * radius, unit="kN*m")
    side = (torque - gamma * pushing) / sheet.recall("outreach", arm.outreach)
    sheet.check(
        "stops.jib",
        "Side force on the jib, at a stop",
        side,
        acting.side.peak,
        rule=Rule("strength", "N", PROVED),
        case=INTO_STOP,
        advice="raise stops.side_force, or leave it open",
    )
    striker = size_collar(sheet, impact, upright, angle=float(angle), force=force, steel=steel)
    _check_pivots(sheet, striker.collar, upright, loads=loads, side=side, force=force)
    return striker


def _check_pivots(
    sheet: Sheet, collar: Collar, upright: Upright, *, loads: Reactions, side: float, force: float
) -> None:
    """The load only hangs, so bearings, pins and shelves have strength to spare for the buffer."""
    title, hanging = "Radial load on a bearing, from the weights", loads.characteristic[0]
    hanging = sheet.state("stops.hanging", "R_k", title, hanging, unit="kN")
    hanging *= sheet.given(GAMMA, "gamma_C")
    nose = sheet.recall("stops.nose", collar.bearing - collar.touch)
    along, across = force * sin(nose), force * abs(cos(nose))
    side = sheet.let("stops.side", "H_i", "Side force at the hook, then", side, unit="N")
    worst = sheet.let(
        "stops.bearing_load",
        "F_r",
        "With the buffer's force, on the lower bearing or the upper one",
        largest(
            sqrt(hanging**2 + (across + side) ** 2),
            sqrt((hanging + along / 2) ** 2 + (across / 2 + side) ** 2),
        ),
        unit="kN",
        basis="the upper one takes half of it at most; along the jib it relieves the lower one",
    )
    sheet.check(
        "stops.bearings",
        "Bearings, pins and shelves, at a stop",
        worst,
        sqrt(loads.radial.peak**2 + loads.sideways.peak**2),
        rule=Rule("strength", "kN", PROVED),
        case=INTO_STOP,
        advice="raise stops.push, or leave it open",
    )
    box = upright.box
    webs = 2 * (
        sheet.recall("bracket.depth", box.depth) - sheet.recall("bracket.flange", box.flange)
    )
    enclosed = 2 * sheet.recall("bracket.enclosed", box.enclosed)
    sheet.check(
        "stops.upright",
        "Shear flow in the upright, at a stop",
        worst / webs + sheet.recall("stops.torque", force * collar.impact.radius) / enclosed,
        sheet.recall("bracket.shear_flow", upright.flow),
        rule=Rule("strength", "N/mm", PROVED),
        case=INTO_STOP,
    )
