"""The two bearings, and the stepped pins that turn in them.

Lengths run from a bearing's middle: inwards is towards the upright.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from paramcad.catalog.bearings import Bearing, RollerBearing, SphericalBearing
from paramcad.catalog.fasteners import BoreCirclip, ShaftCirclip
from paramcad.catalog.jib import FlangeUnit
from paramcad.catalog.materials import Material
from paramcad.components.bearing.checks import (
    ball_static_load,
    check_bearing,
    circlip_for,
    rating_turns,
    seal_width,
)
from paramcad.machines.jib.checks.loads import Reactions, resultant
from paramcad.machines.jib.geometry.drive import Train
from paramcad.machines.jib.geometry.pivots import RIM, Pivot, Pivots
from paramcad.mechanics.bolts import bolt_for_hole
from paramcad.mechanics.demands import NO_LOAD
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import shoulder_torsion
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import round_up
from paramcad.mechanics.shoulder import FIT, state_shoulder
from paramcad.mechanics.strength import (
    SHAFT_CATEGORY,
    bar_for,
    check_detail,
    check_endurance,
    check_yield,
    tensile_strength,
)
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import constant, largest

SPACING = "bracket.bearing_spacing"
RIGID_TILT, ALIGNING_TILT = constant("alpha", 4 / 60, "deg"), constant("alpha", 1.5, "deg")
FAMILIES: dict[str, tuple[type[Bearing], type[Bearing]]] = {
    "flange_units": (FlangeUnit, FlangeUnit),
    "rollers": (SphericalBearing, SphericalBearing),
}
USUAL_STEP = 20.0  # mm in diameter, from a neck to the body, while that is not yet known
LEAST_STEP = "least step in diameter, for a fillet of R1; own choice. A greater one gets a larger"


@dataclass(frozen=True)
class Overhung:
    """What a drive does to the upper pin, outside its bearing."""

    train: Train | None = None
    shelf: float = 0.0  # the thickness of the plate that the chain runs over

    @property
    def pull(self) -> Load:
        return self.train.pull if self.train else NO_LOAD

    @property
    def torque(self) -> Load:
        return self.train.torque if self.train else NO_LOAD

    def arm(self, sheet: Sheet, pivot: Pivot) -> float:
        level = self.train.level(pivot, self.shelf) if self.train else 0.0
        title = "From the upper bearing to the chain"
        return level and sheet.state("bracket.chain_arm", "h_c", title, level, unit="mm")

    def bending(self, sheet: Sheet, pivot: Pivot, force: Load, lever: float) -> Load:
        """In the upper pin, `lever` inside its bearing. `force`, on that, holds the pull too."""
        if not self.train:
            return force * lever
        return force * lever + self.pull * (largest(self.arm(sheet, pivot), lever) - lever)


@dataclass(frozen=True)
class PinLoads:
    radial: Load
    resting: float  # from own weight alone
    drive: Overhung = Overhung()
    axial: Load | None = None


def size_pivots(
    sheet: Sheet, family: str, loads: Reactions, *, spacing: float, cycles: float, drive: Overhung
) -> tuple[Pivots, Load]:
    """With the radial load on the upper one. The chain pulls in line with that load."""
    sheet.chapter("Bearings and pins", "set the bearings further apart, or leave them open")
    steel, (above, below) = sheet.row("bracket.pin_material", Material), FAMILIES[family]
    spacing, plain = sheet.recall(SPACING, spacing), resultant(loads.radial, loads.sideways)

    def on_upper(sheet: Sheet, pivot: Pivot) -> PinLoads:
        pull = drive.pull * (1 + drive.arm(sheet, pivot) / spacing)
        load = resultant(loads.radial + pull, loads.sideways) if drive.train else plain
        title = "Upper bearing, with the side forces"
        peak = sheet.let("bracket.upper_load", "F_u", title, load.peak, unit="kN")
        swing = sheet.let("bracket.load_range", "Delta_F_r", "Its range", load.range, unit="kN")
        return PinLoads(replace(load, range=swing, peak=peak), loads.resting, drive)

    size = partial(_size_pivot, sheet, least=float(plain.peak), cycles=cycles, steel=steel)
    sheet.remark(
        "A pin turns with the jib, so its bending swells from that of own weight in each lift. Its "
        "shear peaks at 4/3 of the mean. The seats are chosen before the bar, so in fatigue they "
        "take 0.95 of the tensile strength, as one over 100 mm has. The lower pin passes its "
        "axial load to the bearing at the seat's shoulder. That load presses, but counts as if it "
        "pulled. Both pins take the upper one's range. Goodman's line adds the mean stress, times "
        "σ_e over the tensile strength. That mean is σ_a and the bending by own weight, M_G / h_b."
    )
    if drive.train:
        sheet.remark(
            "The chain pulls in line with the radial load, h_c above the upper bearing. So that "
            "takes 1 + h_c / h_b of the pull, and the lower one h_c / h_b. Inside the bearing, "
            "the pull's moment is taken with the longer of h_c and the section's own lever. The "
            "torque adds its shear, on twice the modulus in bending."
        )
    top, upper, upper_seat = size(
        "upper", above, on_upper, axial=0, bore=_least_end(sheet, drive, steel)
    )
    peak = plain.peak + (drive.pull.peak * drive.arm(sheet, top) / spacing if drive.train else 0)
    peak = sheet.let("bracket.lower_load", "F_l", "Lower bearing", peak, unit="kN")
    lower = PinLoads(replace(upper.radial, peak=peak), loads.resting, axial=loads.axial)
    bottom, _, lower_seat = size("lower", below, lambda *_: lower, axial=loads.axial.peak, bore=0)
    pins = Pivots(top, bottom, 0, steel)
    return _size_body(sheet, pins, (upper, lower), (upper_seat, lower_seat), cycles), upper.radial


def check_alignment(sheet: Sheet, pivots: Pivots) -> None:
    """The axis may lean as the sheet allows, and a pin tilts by less than the whole jib does."""
    tilt = sheet.given("drive.tilt", "s") + 1 / sheet.given("jib.stiffness", "k_w")
    basis = "The axis's slope and the jib's, in radians, against what such a bearing allows"
    rule = Rule("geometry", "deg", basis)
    for end, pivot in (("upper", pivots.upper), ("lower", pivots.lower)):
        sheet.check(
            f"bracket.{end}_alignment",
            f"{end.capitalize()} bearing, tilt of its pin",
            tilt,
            RIGID_TILT if isinstance(pivot.bearing, RollerBearing) else ALIGNING_TILT,
            rule=rule,
            advice="use a spherical roller bearing, or leave it open",
        )


def choose_family(sheet: Sheet, loads: Reactions) -> str:
    """That of a pinned bearing; or else rollers, which mostly make the cheaper crane."""
    names = {sheet.peek(f"bracket.{end}_bearing") for end in ("upper", "lower")} - {None}
    if names:
        bolted = names <= {row.name for row in sheet.catalog.every(FlangeUnit)}
    else:
        needed = sheet.peek("safety.bearing") * float(loads.radial.peak)
        bolted = all(row.static < needed for row in sheet.catalog[SphericalBearing])
    return sheet.named("bracket.bearings", "flange_units" if bolted else "rollers")


def _size_pivot(
    sheet: Sheet,
    end: str,
    kind: type[Bearing],
    loads_on: Callable[[Sheet, Pivot], PinLoads],
    *,
    axial: float,
    least: float,
    bore: float,
    cycles: float,
    steel: Material,
) -> tuple[Pivot, PinLoads, float]:
    """With the stress at its seat. No bearing is tried that is too small for a radial load of
    `least`, or for `bore`."""
    key = f"bracket.{end}_bearing"
    bores = {clip.diameter for clip in sheet.catalog.every(BoreCirclip)}

    def step(sheet: Sheet, row: Bearing) -> tuple[Pivot, PinLoads, float]:
        bolt = bolt_for_hole(sheet, row.hole) if isinstance(row, FlangeUnit) else None
        held = sheet if end == "upper" else sheet.scratch()  # the lower one needs no circlips
        outer = circlip_for(
            sheet.scratch() if bolt else held, f"{key}_bore", BoreCirclip, row.outer
        )
        seal = 0.0 if bolt else seal_width(sheet, row.bore + row.land)
        pivot = Pivot(row, bolt, outer, circlip_for(held, key, ShaftCirclip, row.bore), seal)
        loads = loads_on(sheet, pivot)
        load = loads.radial.peak
        if axial and isinstance(row, SphericalBearing):
            load += sheet.figure(f"{key}_y0", "Y_0", "Axial factor", row, column="y0") * axial
        elif axial:
            sheet.remark("A ball bearing's static factors are 0.6 and 0.5 (from memory).")
            load = ball_static_load(load, axial)
        check_bearing(sheet, key, row, replace(loads.radial, working=load, peak=load))
        rating = sheet.figure(f"{key}_rating", "C", "Dynamic load rating", row, column="dynamic")
        turns, basis = (
            rating_turns(rating, load, row.life_exponent),
            "One turn in each lift under the design load, against L10: a million turns under C, "
            "with a power of 3 for balls and 10/3 for rollers. The static equivalent load stands "
            "for the dynamic one",
        )
        sheet.check(
            f"{key}_life", "Bearing life, in turns", cycles, turns, rule=Rule("life", "", basis)
        )
        sizes = row.bore, pivot.neck, pivot.seat_fillet
        stress = _check_shoulder(
            sheet,
            f"bracket.{end}_seat",
            f"{end.capitalize()} pin at its seat",
            loads,
            sizes=sizes,
            arm=pivot.shoulder,
            tensile=tensile_strength(sheet, steel, math.inf),
            pivot=pivot,
        )
        if sheet.peek(key) is None:  # a neck follows from its bearing, and no body mends it
            draft, body = sheet.draft(), pivot.neck + USUAL_STEP
            _check_neck(draft, end, loads, Pivots(pivot, pivot, body, steel), body, bar_for(body))
            sheet.adopt(draft)
        return pivot, loads, stress

    least *= sheet.peek("safety.bearing")
    rows = sheet.catalog.by_price(kind)
    held = [row for row in rows if kind is FlangeUnit or row.outer in bores]
    strong = [row for row in held if row.static >= least and row.bore >= bore]
    return sheet.pick(key, strong or held[-1:], step, main=True)


def _least_end(sheet: Sheet, drive: Overhung, steel: Material) -> float:
    """A first size for the pin's end under the sprocket, which is checked with the drive."""
    limit, size = steel.yield_150 / sheet.peek("safety.static"), 20.0
    for _ in range(3):
        moment = math.hypot(drive.pull.peak * (1.3 * size + 60), 2 * drive.torque.peak)
        size = (32 / math.pi * moment / limit) ** (1 / 3)
    return size


def _check_shoulder(
    sheet: Sheet,
    key: str,
    title: str,
    loads: PinLoads,
    *,
    sizes: tuple[float, float, float],
    arm: float,
    tensile: float,
    pivot: Pivot,
) -> float:
    """In fatigue. Returns its peak stress."""
    force, resting, drive = loads.radial, loads.resting, loads.drive
    step = state_shoulder(sheet, key, title, sizes, arm)
    diameter, arm = step.diameter, step.arm
    modulus = round_modulus(diameter)
    shear = 4 * force.peak / (3 * round_area(diameter)) + (
        drive.torque.peak / (2 * modulus) if drive.train else 0
    )
    moment = drive.bending(sheet, pivot, force, arm)
    normal = moment / modulus
    if loads.axial:
        normal += loads.axial / round_area(diameter)
    words = "Half the stress range"
    half = sheet.let(f"{key}_amplitude", "sigma_a", words, normal.range / 2, unit="MPa")
    amplitude, mean = step.notch * half, half + resting * arm / modulus
    if drive.train:
        notch = shoulder_torsion(diameter, step.outer, sheet.recall(f"{key}_fillet", sizes[2]))
        words = "Notch factor in torsion"
        notch = sheet.let(f"{key}_twist_notch", "K_s", words, notch, unit="", basis=FIT)
        words, twist = "Half the range of the torque's shear", drive.torque.range / (4 * modulus)
        twist = sheet.let(f"{key}_twist", "tau_a", words, twist, unit="MPa")
        amplitude, mean = von_mises(amplitude, notch * twist), von_mises(mean, twist)
    check_endurance(
        sheet,
        f"{key}_fatigue",
        f"{title}, fatigue",
        tensile=tensile,
        size=diameter,
        amplitude=amplitude,
        mean=mean,
        case=force.cycle,
    )
    return von_mises(normal.peak, shear)


def _check_neck(
    sheet: Sheet, end: str, loads: PinLoads, pins: Pivots, body: float, bar: float
) -> float:
    pivot = pins.upper if end == "upper" else pins.lower
    return _check_shoulder(
        sheet,
        f"bracket.{end}_neck",
        f"{end.capitalize()} pin at its neck",
        loads,
        sizes=(pivot.neck, body, pins.fillet(pivot)),
        arm=pivot.arm - RIM,
        tensile=tensile_strength(sheet, pins.material, bar),
        pivot=pivot,
    )


def _size_body(
    sheet: Sheet,
    pins: Pivots,
    loads: tuple[PinLoads, PinLoads],
    seats: tuple[float, float],
    cycles: float,
) -> Pivots:
    """`seats` are the stresses there, whose limit depends on the bar."""
    force, drive, steel, axial = loads[0].radial, loads[0].drive, pins.material, loads[1].axial
    assert axial
    arm = sheet.state(
        "bracket.pin_arm", "a_p", "From a bearing to the upright's end plate", pins.arm, unit="mm"
    )
    sheet.remark("At its weld, a pin counts as a plate as thick as its radius.")
    neck = max(pins.upper.neck, pins.lower.neck)

    def step(sheet: Sheet, body: float) -> Pivots:
        title = "The pins step down to their necks"
        needed = {"thicker neck": neck, LEAST_STEP: 4}
        sheet.clearance("bracket.pin_room", title, needed, {"d_p": body})
        sized = replace(pins, body=float(body))
        bar = sheet.state("bracket.pin_bar", "d_b", "Their bar", sized.bar, unit="mm")
        modulus = round_modulus(body)
        stress_range = drive.bending(sheet, pins.upper, force, arm).range / modulus
        stress_range += axial.range / round_area(body)
        if drive.train:
            stress_range = von_mises(stress_range, drive.torque.range / (2 * modulus))
        check_detail(
            sheet,
            "bracket.pin_toe",
            "Pin at its weld, fatigue",
            stress_range,
            category=toe_category(SHAFT_CATEGORY, body / 2),
            cycles=cycles,
            case=force.cycle,
        )
        for end, on_pin, seat in zip(("upper", "lower"), loads, seats, strict=True):
            at_neck = _check_neck(sheet, end, on_pin, sized, body, bar)
            for place, stress in (("neck", at_neck), ("seat", seat)):
                id, title = (
                    f"bracket.{end}_{place}_static",
                    f"{end.capitalize()} pin at its {place}",
                )
                check_yield(
                    sheet, id, title, stress, material=steel, thickness=bar, case=force.case
                )
        return sized

    return sheet.least(
        "bracket.pin", "d_p", [round_up(neck + 6, 5) + 5 * n for n in range(16)], step, main=True
    )
