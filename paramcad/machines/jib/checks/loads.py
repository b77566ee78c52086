"""What the trolley, the load and the crane's own weight do to the bearings."""

from dataclasses import dataclass

from paramcad.components.runway.checks.loads import Acting
from paramcad.machines.jib.geometry.drive import SCATTER
from paramcad.machines.jib.geometry.jib import Arm
from paramcad.machines.jib.geometry.upright import UPRIGHT_MASS
from paramcad.mechanics.combinations import Combinations
from paramcad.mechanics.load_cases import Load, combined
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import G, largest, sqrt


@dataclass(frozen=True, kw_only=True)
class Reactions:
    radial: Load  # in the plane of the jib
    sideways: Load
    axial: Load
    torque: Load  # of the side force, about the slewing axis
    steering: Load  # the same, as far as it goes through a drive
    push: float  # of a slewing buffer, at most
    resting: float  # radial, from own weight alone
    characteristic: tuple[float, float]  # radial and axial, with the rated load at the tip


def stop_factor(loading: Combinations) -> float:
    """On the slewing drive's torque, in its worst case."""
    return float(max(max(each["drive"], each["stop"]) for each in loading.ultimate))


def wind_factor(loading: Combinations) -> float:
    """With a drive: a torque limiter that holds against the wind lets more pass in a stop."""
    return SCATTER**2 * stop_factor(loading)


def inertia_of(arm: Arm, acting: Acting) -> float:
    """About the slewing axis, with the rated load at the tip."""
    points = sum(mass * x**2 for x, mass in arm.point_masses)
    return float(acting.weight / G * arm.outreach**2 + arm.section.mass * arm.tip**3 / 3 + points)


def reactions_of(
    sheet: Sheet, acting: Acting, arm: Arm, *, usual_side: float, push: float
) -> Reactions:
    """`usual_side` is the side force, but for a run into a slewing stop; `push` is the buffer's."""
    outreach, tip = sheet.recall("outreach", arm.outreach), sheet.recall("jib.tip", arm.tip)
    spacing = sheet.recall("bracket.bearing_spacing", arm.spacing)
    line = sheet.figure(
        "jib.line_mass", "m_l", "Mass of the jib, per length", arm.section, column="mass"
    )
    points = sum(mass for _, mass in arm.point_masses)
    points = sheet.state(
        "jib.point_masses",
        "m_p",
        "Mass of the tie and the outer stop" if arm.tie else "Mass of the outer stop",
        points,
        unit="kg",
    )
    first = sum(x * mass for x, mass in arm.point_masses)
    first = sheet.state(
        "jib.point_moment", "S_p", "Their moment about the axis", first, unit="kg*m"
    )
    upright = sheet.self_weight(UPRIGHT_MASS, "m_u", "Mass of the upright", 0.0)
    own = sheet.let(
        "jib.own_moment",
        "M_G",
        "Moment of own weight",
        (line * tip**2 / 2 + first) * G,
        unit="kN*m",
    )
    weight = sheet.let(
        "jib.own_weight", "F_G", "Own weight", (line * tip + points + upright) * G, unit="N"
    )
    formula = acting.trolley.peak * outreach + acting.dead * own
    moment = sheet.let(
        "jib.moment", "M_d", "Moment about the slewing axis", formula, unit="kN*m", main=True
    )
    basis = "the buffer force is taken whole, as if it acted at this bearing, which is the worst"
    radial = sheet.let(
        "bracket.upper_reaction",
        "R_d",
        "Radial load on a bearing",
        moment / spacing + acting.buffer,
        unit="kN",
        basis=basis,
    )
    hanging = sheet.given("loads.gamma_exceptional", "gamma_C") * (acting.weight * outreach + own)
    stopped = sqrt((hanging / spacing + push / 2) ** 2 + (push + acting.side.peak) ** 2)
    title = "That, or what a slewing stop gives"
    basis = "a buffer's whole force across the jib and half of it along: see the slewing stops"
    radial = sheet.let(
        "bracket.greatest_reaction",
        "R_max",
        title,
        largest(radial, stopped),
        unit="kN",
        basis=basis,
    )
    axial = sheet.let(
        "bracket.axial",
        "V_d",
        "Axial load on the lower one",
        acting.trolley.peak + acting.dead * weight,
        unit="kN",
    )
    torque = sheet.let(
        "bracket.side_moment",
        "T_d",
        "Moment of the side force",
        acting.side.peak * outreach,
        unit="kN*m",
    )
    in_a_lift = sheet.let(
        "bracket.reaction_range",
        "Delta_R",
        "Range of the radial load",
        acting.trolley.range * outreach / spacing,
        unit="kN",
    )
    return Reactions(
        radial=acting.load(in_a_lift, radial),
        sideways=acting.side,
        axial=acting.load(acting.trolley.range, axial),
        torque=acting.load(acting.side.range * outreach, torque),
        steering=acting.load(acting.side.range * outreach, usual_side * outreach),
        push=push,
        resting=own / spacing,
        characteristic=((acting.weight * outreach + own) / spacing, acting.weight + weight),
    )


def state_weight(sheet: Sheet, loads: Reactions) -> float:
    key, title, axial = "bracket.working_axial", "Axial load, unfactored", loads.characteristic[1]
    return sheet.state(key, "V_k", title, axial, unit="kN")


def resultant(first: Load, second: Load) -> Load:
    """Of two loads at right angles."""
    return combined(lambda a, b: sqrt(a**2 + b**2), first, second)
