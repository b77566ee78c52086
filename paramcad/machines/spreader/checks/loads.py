"""A spreader's duty, and how its load is shared among locks and hangers."""

import math
from dataclasses import dataclass

from paramcad import units
from paramcad.components.rope.checks import full_load_life, group_of, size_rope
from paramcad.components.rope.geometry import Rope
from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.checks.interface import container_size
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.loads import (
    ACTIONS,
    DIAGONAL_CASE,
    GUIDING,
    JAMMED,
    LANDING,
    LIFT,
    ONE_LOBE,
    Duty,
    FrameLoads,
    LockLoads,
    Shares,
)
from paramcad.mechanics.combinations import Combinations, combine, design_force
from paramcad.mechanics.dynamics import hoisting_class_for, rope_dynamic_factor
from paramcad.mechanics.load_cases import STATIC_CASE, Load, Loading, list_cases
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.record import LoadCase
from paramcad.worksheet.term import G, largest

SPEED, MODEL_SPEED = units.take(20, "m/min"), units.take(5, "m/min")
GREATEST_SHARE = 0.9  # on one end's hangers, so that the other's ropes stay taut
SERVICE = "points for lifts, load ratio and speed, as a published design counts them"


@dataclass(frozen=True, kw_only=True)
class Forces:
    weight: float  # of the spreader
    payload: float
    lifted: float  # both, with their dynamic factors
    regular_lock: float  # the design force on the worst of four locks
    cycles: float
    lock: Load
    lobe: float  # the design force on one lobe of it
    side: float  # on it, while the load travels
    sways: float
    hanger: Load
    frame: FrameLoads
    roped: tuple[Rope, float] | None  # the crane's rope, and the static force in it

    def on_lock(self, *, free: float, turns: tuple[float, float]) -> LockLoads:
        return LockLoads(
            pull=self.lock,
            lobe=self.lobe,
            cycles=self.cycles,
            free=free,
            turns=turns,
            side=self.side,
            sways=self.sways,
        )


def duty_of(sheet: Sheet, face: Interface) -> Duty:
    sheet.chapter("Duty")
    capacity = sheet.given("capacity", "m_Q", main=True)
    frame = sheet.self_weight("frame.mass", "m_f", "Mass of the frame", 0.02 * capacity)
    rest = sheet.self_weight("equipment.mass", "m_e", "Mass of all else", 0.005 * capacity)
    own = sheet.let("mass", "m_G", "Mass of the spreader", frame + rest, unit="kg", main=True)
    speed = sheet.given("speed", "v", MODEL_SPEED if face.reduction > 1 else SPEED, "assumed")
    title = "Equivalent lifts of the full load"
    if sheet.pinned("service.cycles"):
        yearly, ratio = sheet.given("service.cycles", "n_a"), sheet.given("service.load_ratio", "k")
        points = formulas.service_points(yearly, ratio, speed)
        sheet.state("service.points", "p", "Points of the service", points, unit="", basis=SERVICE)
        name, sheave_ratio, lowest = formulas.service_class(points)
        sheet.remark(
            f"The service is {name}. It asks for sheaves of {sheave_ratio} rope diameters, "
            f"which {lowest} is the lowest mechanism group to give."
        )
        group = group_of(sheet, lowest)
        lifts = yearly * sheet.given("service.years", "n_y") * ratio**3
    else:
        group = group_of(sheet)
        lifts = full_load_life(sheet, group) / sheet.given("service.lift_time", "t_l")
    cycles = sheet.let("service.full_cycles", "N", title, lifts, unit="")
    return Duty(
        capacity=capacity,
        own_mass=own,
        frame_mass=frame,
        speed=speed,
        group=group,
        cycles=cycles,
        life=full_load_life(sheet.scratch(), group),
        acceleration=sheet.peek("loads.acceleration"),
        wind=sheet.peek("loads.wind_pressure") if sheet.peek("outdoors") else 0.0,
        off_centre=(sheet.peek("loads.uneven") - 0.5) / 2,
    )


def shares_of(sheet: Sheet, face: Interface, option: float, hangers: int) -> Shares:
    sheet.chapter("Uneven load", "set the hangers further apart")
    basis = "the widest up to 0.7 of the length for which all fits"
    spacing = sheet.given("frame.hanger_spacing", "s", option, basis, main=True)
    heavy = sheet.given("loads.uneven", "u")
    length, width = (container_size(sheet, face, way) for way in ("length", "width"))

    def share(key: str, symbol: str, title: str, size: float, apart: float) -> float:
        formula = formulas.heavier_share(heavy, size, apart)
        return sheet.let(key, symbol, title, formula, unit="", basis="the lever rule")

    along = share("lock.share_along", "k_L", "Share of the heavier end", length, face.length)
    across = share("lock.share_across", "k_B", "Share of the heavier side", width, face.width)
    end = share("hanger.share_along", "k_s", "Share of that end's hangers", length, spacing)
    basis = "The lighter end must keep a tenth of the load"
    sheet.check(
        "hanger.balance",
        "Load on the heavier end",
        end,
        GREATEST_SHARE,
        rule=Rule("stability", "", basis),
    )
    title = "Share of the worst hanger"
    one = sheet.let("hanger.share", "k_h", title, end * across, unit="") if hangers == 4 else end
    return Shares(spacing, along, across, end, one, hangers)


def rope_of(sheet: Sheet, duty: Duty, shares: Shares) -> tuple[Rope, float]:
    """The crane's rope, and the static force in it."""
    sheet.chapter("Rope")
    sheet.remark("Each sheave hangs in two falls. The rope is the crane's, and is not supplied.")
    hanging = shares.hanger * (duty.capacity + duty.own_mass) * G
    pull = formulas.fall_force(hanging, sheet.given("hanger.sheave_efficiency", "eta"))
    force = sheet.let("rope.force", "F_r", "Force in the worst rope", pull, unit="kN")
    return size_rope(sheet, duty.group, force), force


def hoisting_class_of(sheet: Sheet, duty: Duty, rope: Rope, force: float) -> str | None:
    if not sheet.pinned("rope.length"):
        return None
    grade = sheet.figure("rope.grade", "R_r", "Rope grade", rope.type, column="grade")
    factor = sheet.let(
        "rope.factor", "Z_a", "Actual rope factor", rope.breaking_force / force, unit=""
    )
    formula = rope_dynamic_factor(duty.speed, grade, sheet.given("rope.length", "l_r"), factor)
    title, basis = (
        "Dynamic factor from the rope's stretch",
        "EN 15011, as a published design has it",
    )
    estimate = sheet.let("rope.dynamic_factor", "phi_r", title, formula, unit="", basis=basis)
    return hoisting_class_for(estimate, duty.speed)


def _wind(sheet: Sheet, face: Interface) -> float:
    side = container_size(sheet, face, "length") * container_size(sheet, face, "height")
    force = sheet.given("loads.wind_shape", "c_w") * sheet.given("loads.wind_pressure", "q") * side
    return sheet.let("loads.wind", "F_w", "Wind on the container's side", force, unit="N")


def forces_of(
    sheet: Sheet, face: Interface, duty: Duty, *, spacing: float, hangers: int, slings: bool
) -> Forces:
    shares = shares_of(sheet, face, spacing, hangers)
    roped = None if slings else rope_of(sheet, duty, shares)
    hoisting_class = hoisting_class_of(sheet, duty, *roped) if roped else None
    # The frame is sized before its sheaves, whose axles stand less high than their least diameter.
    rise = float(duty.group.sheave_ratio * roped[0].diameter) if roped else 0.0
    sheet.chapter("Loads")
    pushing = "drives and wind" if duty.wind else "the drives"
    sheet.remark(
        f"The forces of {pushing} tip the load or swing it into line, so they are added to its "
        "weight; they also push the locks sideways. For a lock's strength, the spreader's own "
        "weight is taken to hang from the locks too."
    )
    mass = duty.capacity + duty.own_mass
    weight = sheet.let("loads.weight", "G", "Weight of the spreader", duty.own_mass * G, unit="N")
    load = sheet.let("loads.payload", "Q", "Weight of the load", duty.capacity * G, unit="N")
    drive = mass * sheet.given("loads.acceleration", "a_d")
    drive = sheet.let("loads.drive", "F_a", "Force of the drives", drive, unit="N")
    stop = mass * sheet.given("loads.deceleration", "a_s")
    stop = sheet.let("loads.stop", "F_s", "Force of an emergency stop", stop, unit="N")
    wind = _wind(sheet, face) if duty.wind else 0.0
    combined = combine(sheet, duty.speed, hoisting_class=hoisting_class, outdoors=bool(duty.wind))
    hanging = {"dead": weight, "payload": load, "drive": drive, "stop": stop, "wind": wind}
    design = design_force(sheet, combined.ultimate, **hanging)
    regular = combined.ultimate
    if sheet.pinned("loads.design_force"):
        hanging["design"], regular = design, [LoadCase("P", "Pinned design force", {"design": 1})]
    rare = sheet.given("loads.gamma_exceptional", "gamma_C")
    loading = _loading(sheet, combined, regular, rare)
    list_cases(sheet, loading, factors=False)
    worst = max(regular, key=lambda case: case.effect(hanging)).id

    def let(key: str, symbol: str, title: str, formula: float, main: bool = False) -> float:
        return sheet.let(key, symbol, title, formula, unit="N", main=main)

    formula = combined.phi_1 * weight + combined.phi_2 * load
    lifted = let("loads.working", "F_f", "Force in every lift, for fatigue", formula)
    share = shares.along * shares.across
    lock = let("lock.force", "F_l", "Force on the worst lock", share * design, main=True)
    title = "Force on the heavier of two diagonal locks alone"
    pair = let("lock.diagonal_force", "F_x", title, shares.along * rare * lifted)
    twist = sheet.given("loads.twist", "k_t") * lifted / 4
    twist = let("frame.working_twist", "P_f", "Twisting corner force, every lift", twist)
    on_lock = Load(
        working=float(share * load),
        range=let(
            "lock.working_force",
            "F_lf",
            "Force on a lock in every lift",
            share * combined.phi_2 * load + twist,
        ),
        peak=let("lock.peak_force", "F_lp", "Greatest force on a lock", largest(lock, pair)),
        case=worst if lock >= pair else DIAGONAL_CASE,
        cycle=LIFT,
    )
    lobe = let(
        "lock.lobe_force", "F_1", "Force on one lobe that bears alone", share * rare * lifted
    )
    side = sheet.given("loads.phi_5", "phi_5") * drive
    side = share * (side + wind if wind else side)
    side = let("lock.side_force", "H_l", "Side force on a lock, while the load travels", side)
    four, two = shares.hanger * design, shares.end * rare * lifted
    on_hanger = Load(
        working=float(shares.hanger * (weight + load)),
        range=let(
            "hanger.working_force", "F_hf", "On a hanger in every lift", shares.hanger * lifted
        ),
        peak=let("hanger.force", "F_h", "Upward force on a hanger, at most", largest(four, two)),
        case=worst if four >= two else DIAGONAL_CASE,
        cycle=LIFT,
    )
    frame = FrameLoads(
        loading=loading,
        shares=shares,
        hanging={action: float(force) for action, force in hanging.items() if force},
        twist=float(twist),
        diagonal=float(lifted),
        frame_mass=float(duty.frame_mass),
        slope=0.0 if rise else 1 / math.tan(sheet.peek("hanger.sling_angle")),
        skew=math.sin(sheet.peek("rope.fleet_angle")) if rise else 0.0,
        rise=rise,
        push=float(sheet.peek("guide.force_ratio") * weight),
    )
    return Forces(
        weight=weight,
        payload=load,
        lifted=lifted,
        regular_lock=lock,
        cycles=duty.cycles,
        lock=on_lock,
        lobe=lobe,
        side=side,
        sways=sheet.given("lock.sways", "n_s"),
        hanger=on_hanger,
        frame=frame,
        roped=roped,
    )


def _loading(sheet: Sheet, combined: Combinations, regular: list[LoadCase], rare: float) -> Loading:
    """The spreader is set down after each lift, so its own weight comes and goes too."""
    lift = {"dead": combined.phi_1, "payload": combined.phi_2, "twist": 1}
    landing = sheet.given("housing.landing_factor", "k_r")
    own = (
        LoadCase(DIAGONAL_CASE, "Lifting on two diagonal locks", {"diagonal": rare}),
        LoadCase(ONE_LOBE, "A lock's head bears on one lobe", {"lobe": rare}),
        LoadCase(JAMMED, "One lock jams", {"jam": 1}),
        LoadCase(LANDING, "Landing on two corners", {"dead": landing}),
        LoadCase(
            GUIDING,
            "A guide meets the container",
            {"push": sheet.given("loads.gamma_payload", "gamma_Q")},
        ),
        LoadCase(LIFT, "One lift", lift, "fatigue"),
        LoadCase(STATIC_CASE, "The load hangs still", {"dead": 1, "payload": 1}, "service"),
    )
    return Loading(ACTIONS, (*regular, *own))
