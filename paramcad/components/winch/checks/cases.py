"""A winch's load cases: regular service, wind, the tests, and the rare events."""

from paramcad import units
from paramcad.components.rope.duty import (
    BRAKED_RISING,
    CALIPER,
    SIDE_FORCE,
    SWING,
    dynamic_factor,
    hoisting_cases,
)
from paramcad.components.rope.formulas import hoisting_factor
from paramcad.components.winch.checks.brake import SETTING_RANGE, Caliper
from paramcad.components.winch.checks.drive import Drive
from paramcad.components.winch.checks.limiter import TRIPS
from paramcad.components.winch.keys import DIRECT, INVERTER
from paramcad.mechanics.combinations import DYNAMIC_TEST, STATIC_TEST
from paramcad.mechanics.dynamics import proof_load_factor
from paramcad.mechanics.load_cases import LoadCase, Loading
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import G, largest, smallest

SUDDEN = 2  # on a force that sets in at once
JERK = f"the deceleration over g, times {SUDDEN} for a force that sets in at once"
HELD = f"the limiter trips at {TRIPS:g} rated loads; the ropes then take the energy that moves"
LIFT_OFF = ". An inverter lifts off at half the speed; case C1 is its failure to do so"
_SIDE = f"A side force is {100 * SIDE_FORCE:g} % (own choice) of each weight on the frame"
OVERLOAD = (
    "Least breaking force, over the safety factor of rare cases. The load is the real one, so any "
    "relief in the case's factor is divided out"
)
SWAYING = (
    f"{_SIDE} and of each pull in a rope. It acts either way, along X or along Y. For fatigue it "
    "comes and goes once in each lift, which also covers a swing of half as much to both sides."
)
GUIDED = (
    f"{_SIDE}, at its centre. It acts either way, along X or along Y. The load runs in guides, so "
    "its ropes do not swing: they add only that share of one rope's force, along X on the drum, "
    "for the fleet angle. It is a knock, and does not count for fatigue."
)


def winch_cases(
    sheet: Sheet, drive: Drive, caliper: Caliper | None, *, torque: float, guided: bool, wind: float
) -> tuple[float, Loading]:
    """With the hoisting factor. `torque` is the drum's, and `wind` a share of the weights."""
    control, braking = drive.control, drive.braking
    factor = dynamic_factor(sheet, control.lift_off, LIFT_OFF * (control.kind == INVERTER))

    def jerked(torque: float) -> float:
        """By a sudden torque at the motor, beyond that of the load."""
        slowing = abs(torque - braking.holding)
        return 1 + SUDDEN * slowing * drive.speed / (braking.inertia * drive.motor_speed * G)

    if control.kind != INVERTER:
        title, hardest = "Greatest setting of a brake", braking.greatest_setting
        key, basis = "brake.greatest_setting", ""
        if sheet.record:
            basis = (
                f"{SETTING_RANGE:g} (a fitter's range; own choice) times the "
                f"{units.show(braking.setting, 'N*m')} that holding, stopping and its maker's "
                "least setting ask, or its rating if less"
            )
        hardest = sheet.state(key, "T_s", title, hardest, unit="N*m", basis=basis)
        formula = largest(factor, jerked(braking.count * hardest), jerked(drive.motor_torque))
        title = "The same, or that of every start and stop if it is more"
        factor = sheet.let("loads.switching", "psi_s", title, formula, unit="", basis=JERK)
    sheet.remark(GUIDED if guided else SWAYING)
    regular = hoisting_cases(factor, guided)
    lifted, sideways = {"dead": factor, "payload": factor}, factor + wind / SIDE_FORCE
    windy = [
        LoadCase("B1x", "A1x in wind", lifted | {"along": sideways}),
        LoadCase("B1y", "A1y in wind", lifted | {"across": sideways}),
    ]
    formula = smallest(
        sheet.given("safety.exceptional", "S_C") / sheet.given("safety.static", "S"), 1
    )
    title, basis = "On the loads of a rare case", "it stands for that case's lower safety factor"
    relief = sheet.let("loads.relief", "k_C", title, formula, unit="", basis=basis)

    def rare(id: str, title: str, dead: float, payload: float, **more: float) -> LoadCase:
        factors = {"dead": dead, "payload": payload} | more
        relieved = {action: relief * each for action, each in factors.items()}
        return LoadCase(id, title, relieved, relief=relief)

    title = "Factor when all brakes stop the lowered load"
    stop = sheet.let(
        "loads.stop", "phi_s", title, jerked(braking.count * braking.torque), unit="", basis=JERK
    )
    limiter = control.limiter
    formula = largest(smallest(drive.stall, limiter.limit), limiter.force(control.take_up))
    title = "Factor when the motor stalls, or the limiter has stopped it"
    stall = sheet.let("loads.stall", "phi_M", title, formula, unit="", basis=HELD)
    sheet.let("drive.stall_factor", "k_M", "The same without a limiter", drive.stall, unit="")
    cases = [
        rare("C3d", "Dynamic test, 110 %", factor, proof_load_factor(factor) * DYNAMIC_TEST),
        rare("C3s", "Static test, 125 %", 1, STATIC_TEST),
        rare("C6", "Emergency stop", 1, stop),
        rare("C7", "The load is held fast", 1, stall),
    ]
    if control.kind != DIRECT:
        fast = largest(factor, hoisting_factor(drive.speed))
        cases.insert(0, rare("C1", "Lifting off the ground at full speed", fast, fast))
    actions = regular.actions
    if caliper:
        cases += [
            rare("C6d", "The safety brake stops the load", 1, caliper.torque / torque, caliper=1),
            rare("C6e", "The safety brake closes, lowering no load", 1, 0, caliper=1),
            rare(
                BRAKED_RISING,
                "The safety brake closes, hoisting the load",
                1,
                1,
                caliper=-SWING.on(sheet),
            ),
        ]
        actions += (CALIPER,)
    return factor, Loading(actions, (*regular.cases, *(windy if wind else ()), *cases))


def check_overload(sheet: Sheet, loading: Loading, force: float, breaking: float) -> None:
    """The rope's own factor covers service, but a rare case can ask for more."""
    factor, case = loading.overload
    sheet.check(
        "rope.overload",
        "Rope in the worst rare case",
        sheet.given("safety.exceptional", "S_C") * factor * force,
        breaking,
        rule=Rule("strength", "kN", OVERLOAD),
        case=case,
        advice="use an inverter or a slower creep speed, or a thicker rope",
    )
