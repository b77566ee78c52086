"""The service brakes with the motor's coupling, and a safety brake on the drum."""

from dataclasses import dataclass

from paramcad import units
from paramcad.catalog.drives import BRAKES, Brake, DrumBrake, SafetyBrake
from paramcad.components.drum.geometry import Flange
from paramcad.components.rope.duty import BRAKED_RISING, SWING
from paramcad.components.winch.keys import LARGEST_DISC
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import RATING
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor

SLOW_PARTS = 1.1  # gears, drum and sheaves add this much to the inertia on the motor's shaft
WITH_GEARS = f"{SLOW_PARTS:g} adds the gears, the drum and the sheaves; own choice"
SETTING_RANGE = 1.2  # a fitter may set a brake to this much of the least
TORQUE = Rule("drive", "N*m", RATING)
COUPLED = TORQUE._replace(basis=f"{RATING}; its service factor stands for the motor's short peaks")
DISC = 30.0  # mm thick; the caliper's maker asks for at least 20
UNDER_CALIPER = 8.0  # rope diameters on the drum's, for its clamps
_FOR_CLAMPS = f"{UNDER_CALIPER:g} rope diameters for its clamps"
DISC_STEP = 20.0  # mm. A disc that is larger than it need be brakes harder
LARGER_DISC = 1.15  # over the least, for a caliper that brakes more gently
CLAMPING_TIME = 0.1  # s, at least, in which a caliper's force builds up
TRIP = 1.15  # of the drum's rated speed, at which its overspeed switch closes the caliper
RISING = (
    "it also closes on the way up, when the power fails. The motor's inertia then drives against "
    "caliper and load. All inertia is taken to be the motor's, and the service brake to be still "
    f"open. The caliper's force must build up over {CLAMPING_TIME:g} s or more"
)
ELASTIC_PEAK = Factor(
    "brake.coupling_overload",
    "k_p",
    "Rare peak that an elastic coupling bears, over its rated torque",
    2.0,
    "usual in makers' catalogues, from memory; the bill of materials orders the peak",
)


@dataclass(frozen=True, kw_only=True)
class Shaft:
    """What turns with the motor, and the torques on it."""

    diameters: tuple[float, float]  # the motor's, and the gearbox's if its maker gives it
    speed: float
    rated: float
    starting: float
    lifting: float
    holding: float  # friction helps the brake
    own_inertia: float
    load_inertia: float
    braked: float  # that stops it all when a caliper closes on the way up, or 0


@dataclass(frozen=True, kw_only=True)
class Braking:
    brake: Brake
    count: int
    torque: float  # the greatest of one
    setting: float  # the least that it must be set to
    holding: float
    inertia: float  # of all that moves, at the motor
    closing: float  # the time that it takes
    overspeed: float  # of the lowered load when the brake has closed, over the rated speed
    coupling_peak: float  # when a caliper closes on the way up, or 0

    @property
    def greatest_setting(self) -> float:
        return min(SETTING_RANGE * self.setting, float(self.torque))


def _shafts(motor: float, gearbox: float) -> str:
    if not gearbox:
        return "the motor's shaft, by its catalogue; the gearbox's is taken to be no thicker"
    return f"the thicker of the motor's {motor:g} mm and the gearbox's {gearbox:g} mm, by catalogue"


def size_brake(sheet: Sheet, shaft: Shaft, service_factor: float) -> Braking:
    """Each of two brakes holds and stops the load alone."""
    sheet.chapter("Brake and motor coupling", "use a larger brake")
    title = "Torque that the load exerts"
    basis = "the losses add to the torque to lift, and help the brake as much"
    holding = sheet.let(
        "brake.holding_torque", "T_h", title, shaft.holding, unit="N*m", basis=basis
    )
    held = sheet.given("brake.safety_factor", "S_b") * holding
    time, count = sheet.given("brake.stopping_time", "t_b"), sheet.given("brake.count", "n_b")
    closing = sheet.given("brake.closing_time", "t_c")
    shafts = _shafts(*shaft.diameters) if sheet.record else ""

    def step(sheet: Sheet, brake: Brake) -> Braking:
        figure = sheet.figures("brake.", brake)
        torque = figure("T_b", "Torque of the brake", "torque")
        sheet.check("brake.holding", "Brake, holding", held, torque, rule=TORQUE)
        own = figure("J_b", "Inertia of the coupling", "inertia")
        formula = SLOW_PARTS * (shaft.own_inertia + count * own) + shaft.load_inertia
        title = "Inertia at the motor"
        inertia = sheet.let("drive.inertia", "J", title, formula, unit="kg*m**2", basis=WITH_GEARS)
        title, formula = "Speed when it has closed", shaft.speed + holding * closing / inertia
        speed = sheet.let("brake.overspeed", "n_c", title, formula, unit="rpm")
        stopping, title = holding + inertia * speed / time, "Brake, stopping the lowered load"
        sheet.check("brake.stopping", title, stopping, torque, rule=TORQUE)
        rated = figure("T_k", "Rated torque of the coupling", "coupling_torque")
        passed_on = service_factor * shaft.starting
        sheet.check("brake.coupling", "Motor coupling", passed_on, rated, rule=COUPLED)
        peak = 0.0
        if shaft.braked:
            peak = _check_coupling_peak(sheet, shaft, inertia, behind=count * own, rated=rated)
        title = "The coupling takes both shafts"
        there = {"its greatest bore, by its catalogue": brake.greatest_bore}
        sheet.clearance("brake.bore", title, {shafts: max(shaft.diameters)}, there)
        setting = float(max(held, stopping))
        if isinstance(brake, DrumBrake):
            top, rule = (
                figure("n_k", "Its greatest speed", "top_speed"),
                Rule("drive", "rpm", RATING),
            )
            sheet.check("brake.speed", "Speed of the brake's drum", speed, top, rule=rule)
            setting = max(setting, brake.least_torque)
        return Braking(
            brake=brake,
            count=int(count),
            torque=torque,
            setting=setting,
            holding=holding,
            inertia=inertia,
            closing=closing,
            overspeed=speed / shaft.speed,
            coupling_peak=peak,
        )

    rows = sheet.catalog.preferred(BRAKES)
    enough = sheet.peek("brake.torque", float(held))
    strong = [row for row in rows if row.torque >= enough] or rows[-1:]
    strong.sort(
        key=lambda row: (sheet.catalog.stands_in(row, BRAKES), row.price + row.coupling_price)
    )
    return sheet.pick("brake.size", strong, step, main=True)


def _check_coupling_peak(
    sheet: Sheet, shaft: Shaft, inertia: float, *, behind: float, rated: float
) -> float:
    """`behind` is the inertia that turns with the rotor's, at most."""
    title, formula = (
        "Peak in the motor coupling",
        shaft.braked * (shaft.own_inertia + behind) / inertia,
    )
    basis = "the share that stops the rotor; couplings and brake drums are counted with it"
    peak = sheet.let("brake.coupling_peak_torque", "T_kp", title, formula, unit="N*m", basis=basis)
    title, limit = "Motor coupling, when the safety brake closes", ELASTIC_PEAK.on(sheet) * rated
    sheet.check("brake.coupling_peak", title, peak, limit, rule=TORQUE, case=BRAKED_RISING)
    return peak


@dataclass(frozen=True)
class Caliper:
    row: SafetyBrake
    disc: Flange
    torque: float  # with new pads
    peak: float  # in gearbox, keys and drum coupling, when it closes on the way up


def _gentlest_first(options: list[tuple[SafetyBrake, float]]) -> list[tuple[SafetyBrake, float]]:
    """Of the calipers with their discs. Those that need a much larger disc come last."""
    usual = LARGER_DISC * min(disc for _, disc in options)

    def order(option: tuple[SafetyBrake, float]) -> tuple[float, float]:
        row, disc = option
        return max(disc, usual), row.friction * row.greatest_clamp * (disc / 2 - row.pad_offset)

    return sorted(options, key=order)


def size_caliper(sheet: Sheet, *, torque: float, drum: float, rope: float) -> Caliper | None:
    """It holds the load if a shaft or a gear breaks. `torque` is that on the `drum`."""
    if not sheet.peek("brake.on_drum"):
        return None
    sheet.chapter("Safety brake on the drum", "use a larger caliper or disc")
    needed = sheet.given("brake.drum_factor", "S_d") * torque

    def least(row: SafetyBrake) -> dict[str, float]:
        clear = {
            "the drum": float(drum),
            _FOR_CLAMPS: UNDER_CALIPER * float(rope),
            "the pads' track on both sides, twice as wide as from rim to pads": 4 * row.pad_offset,
        }
        if (total := sum(clear.values())) > row.least_disc:
            return clear
        words = f"its least disc; the drum, its clamps and the pads' track need {total:g} mm"
        return {words: row.least_disc}

    def least_disc(row: SafetyBrake) -> float:
        radius = float(needed) / (sheet.usable * 2 * row.friction * row.clamp)
        disc = max(sum(least(row).values()), 2 * (radius + row.pad_offset))
        return min(round_up(disc, DISC_STEP), LARGEST_DISC)

    def step(sheet: Sheet, option: tuple[SafetyBrake, float]) -> tuple[SafetyBrake, Flange]:
        row = sheet.row("brake.caliper", SafetyBrake, option[0], main=True)
        disc, figure = (
            sheet.given(
                "brake.disc",
                "D_b",
                option[1],
                f"the least that holds, in steps of {DISC_STEP:g} mm",
            ),
            sheet.figures("caliper.", row),
        )
        sheet.clearance("brake.disc_room", "The caliper clears the rope's clamps", least(row), disc)
        radius = disc / 2 - figure("e_p", "From the rim to its pads", "pad_offset")
        friction = 2 * figure("mu_b", "Their friction", "friction")
        holding = friction * figure("F_N", "Clamping force, with worn pads", "clamp") * radius
        rule = Rule("drive", "kN*m", "Friction on both faces of the disc, at the pads' radius")
        sheet.check("brake.drum_holding", "Safety brake, holding", needed, holding, rule=rule)
        drag = friction * figure("F_max", "The same with new ones", "greatest_clamp")
        return row, Flange(float(disc), DISC, float(drag), float(radius))

    options = [
        (row, disc)
        for row in sheet.rows("brake.caliper", sheet.catalog.by_price(SafetyBrake))
        for disc in sheet.options("brake.disc", [least_disc(row)])
    ]
    row, disc = sheet.choose(_gentlest_first(options), step)
    title, basis = "Torque of a new caliper", "its greatest drag 2 μ F_max, at the pads' radius"
    if sheet.record:
        basis += f": {units.show(disc.braking, 'kN')} · {disc.pads:g} mm"
    braked = disc.braking * disc.pads
    braked = sheet.state("brake.drum_torque", "T_D", title, braked, unit="kN*m", basis=basis)
    title = "Peak torque between motor and drum"
    formula = SWING.on(sheet) * braked + torque
    peak = sheet.let("brake.rising_torque", "T_u", title, formula, unit="kN*m", basis=RISING)
    return Caliper(row, disc, braked, peak)
