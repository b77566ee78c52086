"""Slewing: the push by hand, or a gearmotor with a chain to the upper pin."""

import math
from dataclasses import replace

from paramcad.catalog.jib import BrakeMotor, FlangeUnit, RollerChain, SlewingGearbox
from paramcad.components.runway.checks.loads import Acting
from paramcad.components.runway.geometry import Carriage
from paramcad.machines.jib import chains
from paramcad.machines.jib.checks.loads import Reactions, inertia_of, state_weight
from paramcad.machines.jib.checks.stool import check_flange
from paramcad.machines.jib.geometry.drive import SCATTER, Gearmotor, Train
from paramcad.machines.jib.geometry.jib import Arm
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.mechanics.series import preferred
from paramcad.mechanics.strength import RATING
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor

LEAST_PINION, LEAST_RATIO = 13, 2.5  # teeth, and wheel over pinion
SPEED_TOLERANCE = 0.1
RAMPS = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0)  # s
SLIP = Factor("drive.scatter", "k_L", "Scatter of its slip torque, either way", SCATTER)
FASTER = Factor("drive.speed_tolerance", "k_v", "Tolerance of the slewing speed", SPEED_TOLERANCE)


def size_train(sheet: Sheet, carriage: Carriage, loads: Reactions, *, family: str) -> Train:
    """The side force's whole moment goes through the chain. A torque limiter lets no more pass."""
    sheet.chapter("Slewing chain and gearbox", "use a larger wheel or chain, or leave them open")
    torque = sheet.let("drive.torque", "T", "Torque on the wheel", loads.steering.peak, unit="kN*m")
    safety = sheet.given("drive.chain_safety", "S_c")
    radius = carriage.trolley.width / 2 - 20  # the hoist keeps the wall this far off anyway
    if family == "flange_units":  # the guard goes round a unit's nuts
        units = [row for row in sheet.catalog[FlangeUnit] if row.static >= 3 * loads.radial.peak]
        radius = max(radius, 0.7 * min((row.side for row in units), default=310))

    def step(sheet: Sheet, option: tuple[RollerChain, SlewingGearbox]) -> Train:
        chain, gearbox = (
            sheet.row("drive.chain", RollerChain, option[0], main=True),
            sheet.row("drive.gearbox", SlewingGearbox, option[1]),
        )
        small = max(
            LEAST_PINION,
            math.ceil(math.pi * (1.7 * gearbox.shaft + chain.plate_height + 4) / chain.pitch),
        )
        most = max(math.ceil(LEAST_RATIO * small), math.ceil(math.tau * radius / chain.pitch))
        large = sheet.given("drive.teeth", "z_2", most, "as large as the room to the wall")
        small_teeth = sheet.state(
            "drive.pinion_teeth", "z_1", "Teeth of the pinion", small, unit=""
        )
        pitch = sheet.figure("drive.pitch", "p", "Pitch of the chain", chain, column="pitch")
        wheel = sheet.let(
            "drive.wheel",
            "d_2",
            "Pitch diameter of the wheel",
            chains.pitch_diameter(pitch, large),
            unit="mm",
        )
        pull = sheet.let(
            "drive.chain_pull", "F_c", "Pull in the chain", 2 * torque / wheel, unit="kN"
        )
        breaking = sheet.figure(
            "drive.breaking_force", "F_B", "Its breaking force", chain, column="breaking_force"
        )
        sheet.check(
            "drive.chain_strength",
            "Slewing chain",
            safety * pull,
            breaking,
            rule=Rule("strength", "kN", "Breaking force over the safety factor"),
            case=loads.steering.case,
        )
        rated = sheet.figure(
            "drive.rated_torque", "T_N", "Peak torque of the gearbox", gearbox, column="torque"
        )
        sheet.check(
            "drive.gearbox_torque",
            "Slewing gearbox, torque",
            torque * small_teeth / large,
            rated,
            rule=Rule("drive", "kN*m", RATING),
        )
        radial = sheet.figure(
            "drive.rated_radial", "F_R", "Peak load across its shaft", gearbox, column="radial"
        )
        sheet.check(
            "drive.gearbox_radial",
            "Slewing gearbox, radial load",
            pull,
            radial,
            rule=Rule("strength", "kN", RATING),
            case=loads.steering.case,
        )
        swing = sheet.let(
            "drive.torque_range",
            "Delta_T",
            "Range of the torque",
            loads.steering.range,
            unit="kN*m",
        )
        on_wheel = replace(loads.steering, peak=torque, range=swing)
        swing = sheet.let(
            "drive.pull_range", "Delta_F_c", "Range of the pull", 2 * swing / wheel, unit="kN"
        )
        train = Train(
            chain,
            gearbox,
            (small, int(large)),
            on_wheel,
            replace(on_wheel * (2 / wheel), peak=pull, range=swing),
        )
        check_flange(sheet, train, large / small_teeth)
        return train

    rows = list(sheet.rows("drive.gearbox", sheet.catalog[SlewingGearbox]))
    pairs = [
        (chain, gearbox)
        for chain in sheet.rows("drive.chain", sheet.catalog[RollerChain])
        for gearbox in rows
    ]
    return sheet.choose(
        sorted(pairs, key=lambda pair: pair[1].price + 100 * pair[0].pitch * pair[0].price), step
    )


def tip_speed(sheet: Sheet, carriage: Carriage) -> float:
    return sheet.given(
        "drive.tip_speed", "v_s", carriage.hoist.travel_speed, "as fast as the trolley"
    )


def resistance(sheet: Sheet, pivots: Pivots, loads: Reactions, spacing: float) -> float:
    """The torque of friction and of a leaning axis, with the rated load at the tip."""
    radial = sheet.state(
        "bracket.working_reaction",
        "R_k",
        "Radial load on a bearing, unfactored",
        loads.characteristic[0],
        unit="kN",
    )
    axial = state_weight(sheet, loads)
    bore = max(pivots.upper.bearing.bore, pivots.lower.bearing.bore)
    bore = sheet.state("drive.bore", "d", "Bore of the larger bearing", bore, unit="mm")
    formula = (
        sheet.given("drive.friction", "mu") * (2 * radial + axial) * bore / 2
        + sheet.given("drive.tilt", "s") * radial * spacing
    )
    basis = "friction at the bores of both bearings, and the slope of the axis"
    return sheet.let(
        "drive.resistance", "T_r", "Torque that resists slewing", formula, unit="N*m", basis=basis
    )


def check_push(sheet: Sheet, torque: float, outreach: float) -> None:
    push = sheet.let(
        "drive.hook_push", "F_h", "Push at the hook", torque / outreach, unit="N", main=True
    )
    basis = "At full outreach in still air; it takes more with the trolley run in, and to start"
    sheet.check(
        "drive.push",
        "Push to slew by hand",
        push,
        sheet.given("drive.push", "F_max"),
        rule=Rule("drive", "N", basis),
        advice='write slewing = "powered"',
    )


def size_limiter(sheet: Sheet, train: Train, stopping: float) -> float:
    """Its setting, at the wheel. The brake stops the motor at once, and the jib then slips it.

    `stopping` is the factor on that torque in an emergency stop.
    """
    basis = "the greatest on the slewing drive, in the load cases"
    stopping = sheet.state(
        "drive.stop_factor", "k_s", "Factor in an emergency stop", stopping, unit="", basis=basis
    )
    title, basis = "Setting of the torque limiter", "an emergency stop then gives the design torque"
    formula = train.torque.peak / (SLIP.on(sheet) * stopping)
    return sheet.let("drive.slip_torque", "T_L", title, formula, unit="N*m", basis=basis)


def size_motor(
    sheet: Sheet,
    train: Train,
    *,
    speed: float,
    arm: Arm,
    acting: Acting,
    resisting: float,
    slip: float,
) -> Gearmotor:
    """`slip` is the torque limiter's setting."""
    inertia = sheet.state(
        "drive.inertia", "J", "Inertia about the axis", inertia_of(arm, acting), unit="kg*m**2"
    )
    outreach = sheet.recall("outreach", arm.outreach)

    def ramped(sheet: Sheet, ramp: float) -> float:
        needed = resisting + inertia * (1 + FASTER.on(sheet)) * speed / (outreach * ramp)
        sheet.check(
            "drive.limiter",
            "The torque limiter holds in a start",
            needed,
            slip / SLIP.on(sheet),
            rule=Rule("drive", "N*m", "Its least slip torque"),
            advice="use a longer ramp or a lower speed, or a greater loads.side_ratio",
        )
        return ramp

    ramp = sheet.least("drive.ramp", "t_a", RAMPS, ramped)
    efficiency = sheet.given("drive.efficiency", "eta")
    small, large = map(sheet.recall, ("drive.pinion_teeth", "drive.teeth"), train.teeth)
    chain = sheet.let("drive.chain_ratio", "i_c", "Ratio of the chain", large / small, unit="")

    def step(sheet: Sheet, motor: BrakeMotor) -> Gearmotor:
        figure = sheet.figures("drive.motor_", motor)
        turning = figure("n_m", "Speed of the motor", "speed")
        ideal = float(turning * arm.outreach / (speed * chain))
        ratio = sheet.given(
            "drive.ratio",
            "i_g",
            min(preferred(0.85 * ideal, 3), key=lambda i: abs(ideal / i - 1)),
            "the nearest preferred number (R20) for that speed",
        )
        slewing = sheet.let(
            "drive.slewing_speed", "omega", "Slewing speed", turning / (ratio * chain), unit="rpm"
        )
        hook = sheet.let(
            "drive.hook_speed",
            "v",
            "Speed of the hook",
            slewing * outreach,
            unit="m/min",
            main=True,
        )
        sheet.check(
            "drive.speed_error",
            "Slewing speed against the duty",
            abs(hook - speed) / speed,
            FASTER.on(sheet),
            rule=Rule("drive", "percent", "The duty"),
        )
        own, load = (
            figure("J_m", "Inertia of the motor", "inertia") * turning / ramp,
            inertia * slewing / ramp,
        )
        rated = figure("P_m", "Rated power", "power") / turning
        starting = (resisting + load) / (ratio * chain * efficiency) + own
        sheet.check(
            "drive.starting",
            "Slewing motor, starting",
            starting,
            rated,
            rule=Rule("drive", "N*m", "Within its rated torque, on an inverter"),
        )
        braking = (resisting + load) / (ratio * chain) + own
        sheet.check(
            "drive.braking",
            "Slewing brake",
            braking,
            figure("T_b", "Torque of the brake", "brake"),
            rule=Rule("drive", "N*m", "All of T_r is taken to drive, and no loss helps"),
        )
        return Gearmotor(
            motor=motor, ratio=float(ratio), speed=float(hook), ramp=float(ramp), slip=float(slip)
        )

    return sheet.pick("drive.motor", sheet.catalog.by_price(BrakeMotor), step, main=True)
