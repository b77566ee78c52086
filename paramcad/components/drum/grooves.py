"""The drum's diameter, its grooves and length, and the clamps that hold the rope's ends."""

import math
from dataclasses import dataclass, replace

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.catalog.ropes import DrumGroove, MechanismGroup
from paramcad.components.drum.geometry import Clamps, Flange, Grooves
from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.components.rope.formulas import bed_decay, clamped_end, held_by_turns
from paramcad.mechanics import bolts
from paramcad.mechanics.bolts import bolts_from, kept_preload
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import STATIC_CASE, Load
from paramcad.mechanics.series import preferred, round_up
from paramcad.mechanics.strength import YIELD, allowable
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY
from paramcad.units import show
from paramcad.worksheet import LEAST, RUNG, Rule, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import PI, largest

EXTENSION = "drum.extension"
SIZES_TRIED = 12  # a high lift needs a drum far above the least, to keep it short
LEAST_DIAMETER = 100.0  # mm; a smaller drum has no room for its hub and stub shaft
CLAMP_MARGIN = 2.5  # clamps and dead turns hold so many times the rope's force
CLAMPED_SHARE = 0.65  # of the first turn; the groove runs out beside the rest
SLENDERNESS, PINNED_SLENDERNESS = 8.0, 12.0
CLAMP_COUNTS = range(2, 9)
FROM_SEAM = 0.12  # of the hoop stress: about what the seam's own force adds at the hub's toe
END_PITCHES, MIDDLE_PITCHES = 4, 3  # the least plain lengths


@dataclass(frozen=True, kw_only=True)
class Winding:
    """What a drum must do."""

    rope: float  # diameter
    ropes: int
    force: Load  # in each rope
    length: float  # that each rope end winds on
    diameter: float  # at the rope's centre
    torque: Load  # at its driven end
    speed: float  # angular
    life: float
    lifts: float  # in that life
    brake_disc: Flange | None = None
    relief: float = 1.0  # on the loads of a rare case

    @property
    def drag(self) -> float:
        """The greatest of a caliper."""
        return self.brake_disc.braking if self.brake_disc else 0.0

    @property
    def revolutions(self) -> float:
        return self.speed * self.life / (2 * PI)

    @property
    def cycles(self) -> float:
        """A slow drum may turn less than once in a lift."""
        return largest(self.revolutions, self.lifts)


def side_pull(sheet: Sheet) -> float:
    title = "Pull along the drum, over the rope's force"
    return state_factor(sheet, "drum.side_pull", "k_x", title, SIDE_FORCE, "own choice")


def size_steps(sheet: Sheet) -> range:
    return range(1 if sheet.pinned("drum.pitch_diameter") else SIZES_TRIED)


def slenderness(sheet: Sheet) -> float:
    """The greatest length over diameter."""
    usual = PINNED_SLENDERNESS if sheet.pinned("drum.pitch_diameter") else SLENDERNESS
    return float(sheet.peek("drum.slenderness", usual))


def drum_diameter(sheet: Sheet, group: MechanismGroup, rope: float) -> float:
    if sheet.peek("drum.diameter_ratio"):
        ratio = sheet.given("drum.diameter_ratio", "h_1")
    else:
        ratio = sheet.figure(
            "drum.diameter_ratio", "h_1", "Diameter ratio", group, column="drum_ratio"
        )
    size = preferred(max(ratio * rope, LEAST_DIAMETER), sheet.peek(RUNG, 0) + 1)[-1]
    diameter = sheet.given("drum.pitch_diameter", "D", size, "R20, the cheapest", main=True)
    basis, advice = "Diameter ratio of the mechanism group", "use a larger drum"
    sheet.check(
        "drum.diameter",
        "Drum diameter",
        ratio * rope,
        diameter,
        rule=Rule("geometry", "mm", basis, "FEM 1.001, 4.2.3.1"),
        advice=advice,
    )
    return diameter


def drum_torque(sheet: Sheet, ropes: float, force: Load, diameter: float) -> Load:
    return state_torque(sheet, force * ropes * diameter / 2)


def state_torque(sheet: Sheet, torque: Load) -> Load:
    return replace(
        torque,
        working=sheet.let("drum.torque", "T_d", "Torque on the drum", torque.working, unit="N*m"),
        peak=sheet.let("drum.peak_torque", "T_dp", "Its peak", torque.peak, unit="N*m"),
    )


def size_grooves(
    sheet: Sheet, winding: Winding, least_middle: float = 0.0, extension: float | None = None
) -> Grooves:
    sheet.chapter("Drum: grooves and rope clamps", "leave the groove's sizes and the lengths open")
    radius, pitch, depth = _profile(sheet, winding.rope)
    formula = winding.length / (PI * winding.diameter)
    wound = sheet.let("drum.wound_turns", "z_w", "Turns that the lift winds on", formula, unit="")
    needed = wound + sheet.given("drum.spare_turns", "z_s")
    turns = sheet.given("drum.turns", "z", round_up(needed), "rounded up", main=True)
    basis = "One turn under the clamps, and two dead turns"
    sheet.check(
        "drum.spare_turns",
        "Spare turns",
        needed,
        turns,
        rule=Rule("geometry", "", basis, "FEM 1.001, 4.2.3.3"),
        advice="use more turns",
    )
    clamps = _size_clamps(sheet, winding, turns - wound - 1, float(winding.rope - depth))

    inside = clamps.arm + clamps.bolt.diameter / 2 + 2.9 * winding.rope + 12  # clears the disc
    least = round_up(max(END_PITCHES * pitch, clamps.reach + 5, inside), 5)
    spared = _sparing_the_hub(sheet, winding, float(pitch), float(depth), least + (extension or 0))
    why = "for the shell's toe at the hub" if spared else "room for clamp and disc"
    end = sheet.given("drum.end_length", "l_e", least + spared, why)
    bar = {
        "from the rope to the middle of a clamp's heel, with the bolt midway": 2 * clamps.arm,
        "half the heel": clamps.heel / 2,
    }
    title = "The clamps fit on the shell's end"
    sheet.clearance("drum.clamp_room", title, bar, {"its plain length": end})
    middle: float = 0
    if winding.ropes == 2:
        least = round_up(max(least_middle, MIDDLE_PITCHES * pitch), 5)
        middle = sheet.given(
            "drum.middle_length", "l_m", least, "the ropes leave over their sheaves"
        )
        title, there = "The grooves run out between them", {"the plain middle": middle}
        sheet.clearance("drum.middle_room", title, {"two pitches": 2 * pitch}, there)
    elif least_middle or sheet.pinned("drum.middle_length"):  # it lies at the driven end
        middle = sheet.given("drum.middle_length", "l_m", round_up(least_middle, 5), "for room")
    more: float = 0
    if extension is not None or sheet.pinned(EXTENSION):
        more = sheet.given(EXTENSION, "l_x", extension, "the drive stands clear of the seats")
    formula = winding.ropes * turns * pitch + middle + 2 * end + more
    length = sheet.let("drum.length", "l", "Length of the shell", formula, unit="mm", main=True)
    sheet.check(
        "drum.slenderness",
        "Length of the drum over its diameter",
        length / winding.diameter,
        sheet.given("drum.slenderness", "k_l", slenderness(sheet), "a sound proportion"),
        rule=Rule("geometry", "", "A longer drum bends, and its ropes run at a steep angle"),
        advice="use a larger drum, or fewer falls",
    )
    return Grooves(
        rope=float(winding.rope),
        ropes=winding.ropes,
        diameter=float(winding.diameter),
        radius=float(radius),
        pitch=float(pitch),
        depth=float(depth),
        turns=float(turns),
        wound_turns=float(wound),
        middle=float(middle),
        end=float(end),
        extension=float(more),
        length=float(length),
        clamps=clamps,
    )


def _sparing_the_hub(
    sheet: Sheet, winding: Winding, pitch: float, depth: float, plain: float
) -> float:
    """What the `plain` length lacks for the fatigue of the hub's weld. The wall is a guess."""
    steel, force = sheet.catalog.find(Material, sheet.peek("material")), winding.force
    wall = depth + float(force.working) / (pitch * sheet.peek("drum.stress_share") * steel.yield_16)
    endured = detail_strength(toe_category(FILLET_TOE_CATEGORY, wall), float(winding.cycles))
    share = sheet.usable * endured / sheet.peek("safety.fatigue") * wall * pitch / force.range
    share, bed = (
        max(float(share) - FROM_SEAM, 0.05),
        1 / float(bed_decay(winding.diameter / 2, wall)),
    )
    if clamped_end(plain / bed) <= share:
        return 0.0
    return round_up(max(bed * math.log(2.57 / share) - plain, 0), 5)


def _profile(sheet: Sheet, rope: float) -> tuple[float, float, float]:
    rows = sheet.catalog.every(DrumGroove)
    row = next((row for row in rows if row.rope >= rope), rows[-1])
    radius = sheet.figure("drum.groove_radius", "r", "Groove radius", row, column="radius")
    pitch = sheet.figure("drum.groove_pitch", "p", "Groove pitch", row, column="pitch")
    depth = sheet.figure("drum.groove_depth", "h", "Groove depth", row, column="depth")
    needed = {"the rope": rope, "2 % of it, own choice": 0.02 * rope}
    there = {"twice the groove's radius": 2 * radius}
    sheet.clearance("drum.groove_seat", "The rope fits its groove", needed, there)
    title = "The groove is no deeper than half the rope"
    sheet.clearance("drum.groove_open", title, depth, {"half the rope": rope / 2})
    width = 2 * math.sqrt(max(depth * (2 * radius - depth), 0))
    needed = {"the rope": rope, "5 % of it, own choice": 0.05 * rope}
    if 1.03 * width > 1.05 * rope:
        needed = {"the groove's width": width, "3 % of it, own choice": 0.03 * width}
    title = "Neighbouring grooves and turns keep apart"
    sheet.clearance("drum.groove_land", title, needed, {"the pitch": pitch})
    # A groove that fails those checks must still have a shape
    return radius, pitch, depth if depth <= radius else radius


def _size_clamps(sheet: Sheet, winding: Winding, dead_turns: float, heel: float) -> Clamps:
    """A clamp's `heel` is as high as the rope stands out of its groove."""
    friction = sheet.given("drum.rope_friction", "mu_r")
    title = "Rope forces that clamps and dead turns must hold"
    margin = state_factor(
        sheet, "drum.clamp_margin", "k_an", title, CLAMP_MARGIN, "FEM 1.001, from memory"
    )
    formula = held_by_turns(margin * winding.force.working, friction, dead_turns)
    title, basis = "Pull that reaches the clamps", "Eytelwein; the clamped turn is not counted"
    pull = sheet.let("drum.clamp_pull", "F_c", title, formula, unit="kN", basis=basis)
    steel = sheet.row("material", Material)

    def step(sheet: Sheet, option: tuple[Bolt, int]) -> Clamps:
        bolt = sheet.row("drum.clamp_bolt", Bolt, option[0])
        count = sheet.given("drum.clamps", "n_c", option[1], "the fewest that pass")
        basis = "Half of each bolt's preload presses the rope, which rubs on clamp and groove"
        held = count * friction * kept_preload(sheet, bolt)
        sheet.check(
            "drum.clamp_grip",
            "Rope clamps",
            pull,
            held,
            rule=Rule("strength", "kN", basis),
            case=STATIC_CASE,
            advice="use more clamps",
        )
        arm = round_up(0.55 * winding.rope + bolt.washer / 2 - 0.25 * bolt.diameter)
        force, basis = bolts.preload(bolt.area, bolt.yield_strength), ""
        if sheet.record:
            basis = (
                f"half the full preload of {show(force, 'kN')} ({bolts.PRELOAD_SHARE:g} of the "
                f"bolt's yield force), times {show(arm, 'mm')} from the bolt to the rope"
            )
        moment = sheet.state(
            "drum.clamp_moment",
            "M_c",
            "Moment in a clamp",
            force * arm / 2,
            unit="N*m",
            basis=basis,
        )
        net = 3 * bolt.diameter - bolt.clearance
        if sheet.record:
            basis = f"it is three bolts wide, and the hole is {bolt.clearance:g} mm"
        title = "Its width beside the hole"
        net = sheet.state("drum.clamp_net_width", "b_c", title, net, unit="mm", basis=basis)
        least, draft = 2 * bolt.diameter - heel, sheet.scratch() if sheet.record else sheet
        for _ in range(2):  # the bar's height sets its strength
            limit = allowable(draft, steel, max(least + heel, 2 * bolt.diameter))
            least = round_up(math.sqrt(6 * moment / (net * limit * sheet.usable)))
        thickness = sheet.given("drum.clamp_thickness", "t_c", least, LEAST)
        limit = allowable(sheet, steel, max(float(thickness) + heel, 2 * bolt.diameter))
        stress = 6 * moment / (net * thickness**2)
        sheet.check(
            "drum.clamp_bending", "Rope clamp, bending", stress, limit, rule=YIELD, case=STATIC_CASE
        )
        clamps = Clamps(bolt, int(count), arm, float(thickness))
        free = CLAMPED_SHARE * math.pi * (winding.diameter - winding.rope)
        needed = {"the clamps' widths, three bolts each": count * clamps.width}
        needed["a gap of 4 mm beside each"] = count * (clamps.spacing - clamps.width)
        there = {
            "0.65 π (D − d), own choice: the groove runs out beside the rest of the turn": free
        }
        sheet.clearance("drum.clamp_arc", "The clamps fit on the first turn", needed, there)
        return clamps

    sizes = list(sheet.rows("drum.clamp_bolt", bolts_from(sheet, max(5, 0.8 * winding.rope))[:3]))
    counts = list(sheet.options("drum.clamps", CLAMP_COUNTS))
    return sheet.choose([(bolt, count) for bolt in sizes for count in counts], step)
