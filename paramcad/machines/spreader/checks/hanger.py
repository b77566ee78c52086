"""What the spreader hangs by: a lug, or a sheave between two side plates, on a pad that carries
the load to the webs of its beam."""

import math
from dataclasses import replace

from paramcad.components.axle.checks import check_hole, kept_notch, net_share, net_width
from paramcad.components.axle.geometry import EYE
from paramcad.components.axle.notches import loose_notch
from paramcad.components.rope.checks import full_load_life
from paramcad.components.rope.geometry import Rope
from paramcad.components.sheave.checks import Running, size_sheaves
from paramcad.components.sheave.geometry import Mount, SheaveSet
from paramcad.machines.spreader.checks.joints import beam_stress, toe_factor
from paramcad.machines.spreader.checks.loads import Forces
from paramcad.machines.spreader.checks.pad import Seat, on_hanger, size_pad
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import (
    LEAST_PLATE,
    PLAIN,
    WELDED,
    category,
    foot_category,
)
from paramcad.machines.spreader.geometry.hangers import LUG_FOOT, LUG_HEIGHT, Block, Lug, covered
from paramcad.machines.spreader.loads import Duty
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.mechanics.welds import size_groove
from paramcad.model.place import X
from paramcad.model.welds import Bead
from paramcad.units import show
from paramcad.worksheet import LEAST, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import PI, sin, tan

SHACKLE_PIN = 0.1  # mm over the root of a sling's force in N; usual for bow shackles
SHACKLE = "for a bow shackle: at least 0.1 mm times the root of F_ss in newtons, from memory"
LEAST_HOLE = 5.0
FOOT_SHARES = (0.35, 0.5, 0.65, 0.82, 1.0, 1.3)  # of a sheave's diameter
SLING_PLAY = math.radians(2)  # by which the slings' angle may differ
FANNED = 1.5  # of its height: a force at a plate's top bends no more of its foot
UNEVEN = 1.5  # the greatest tension along a plate's foot, over the mean
PEAKED = (
    "π l_f/4, and at most l_s. The moment in a clamped plate falls to nothing at the foot's ends, "
    "about as half an ellipse does"
)
EYE_BENT = (
    "The level pull of a skew rope presses one side plate round its hole. The half above the axle "
    "has the arm d_a/π, and bends the metal beside the hole flatwise."
)


def _least_hole(rated: float) -> float:
    return round_up(max(LEAST_HOLE, SHACKLE_PIN * math.sqrt(rated)))


def least_lug_foot(sheet: Sheet, static: float) -> float:
    return LUG_FOOT * EYE * _least_hole(static / math.sin(sheet.peek("hanger.sling_angle")))


def size_running_gear(
    sheet: Sheet, duty: Duty, forces: Forces, *, rope: Rope, pull: float, seat: Seat, clear: float
) -> SheaveSet:
    sheet.chapter("Sheaves", "pin a larger sheave or bearing, or leave them open")
    group = duty.group
    ratio = sheet.figure(
        "sheave.diameter_ratio", "h_2", "Diameter ratio", group, column="sheave_ratio"
    )
    life = full_load_life(sheet, group)
    dynamic = forces.lifted / (forces.weight + forces.payload)
    fall = replace(forces.hanger / 2, working=pull, range=dynamic * pull)
    running = Running(rope.diameter, fall, ratio, duty.speed, life, 2)
    sheet.not_checked("Wear of the sheaves' grooves; guards that keep a slack rope in them")
    rough = size_sheaves(sheet.scratch(), "sheave", running, Mount()).sheave.outer_diameter
    # A skew rope bends the side plates at their feet, which are checked with the block.
    height = max(clear, seat.thickest_pad(0) + seat.face.margin) + rough / 2
    moment = seat.solved.held(height).moment(X)
    limit = allowable(sheet.scratch(), seat.material, LEAST_PLATE, welded=True)
    plate = 0.0
    for _ in range(2):  # again, since a thick plate's toe is weaker
        endured = detail_strength(foot_category(seat.material, plate), float(seat.cycles))
        modulus = max(moment.peak / limit, moment.range * sheet.peek("safety.fatigue") / endured)
        plate = math.sqrt(7 * modulus / rough)
    return size_sheaves(sheet, "sheave", running, Mount(least_plate=plate))


def size_block(
    sheet: Sheet, seat: Seat, load: Load, sheaves: SheaveSet, rope: Rope, clear: float
) -> Block:
    """`clear` is the height above the beam that must stay free under the sheave."""
    sheet.chapter("Sheave blocks", "pin a longer foot or a thicker plate, or leave them open")
    axle, wheel, steel = sheaves.axle, sheaves.sheave, seat.material
    plate = sheet.given("sheave.plate", "t", axle.plate)
    title, basis = "Between the plates' middles", "t, and {} between them, on the frame's sheet"
    apart = state_size(
        sheet, "hanger.plates", "c_p", title, axle.rack.span + axle.plate, basis, axle.rack.span
    )
    sheet.given("rope.fleet_angle", "phi")
    breadth = axle.rack.span + 2 * axle.plate
    clear = max(clear, seat.thickest_pad(breadth) + seat.face.margin)
    height = round_up(clear + wheel.outer_diameter / 2)
    basis = (
        "the sheave's rim of {}, and {} free under it, rounded up. The sheet “Side plate” shows it "
        "less t_p and any root gap"
    )
    title, rim = "Axle, above the beam", wheel.outer_diameter / 2
    above = state_size(sheet, "hanger.height", "h_a", title, height, basis, rim, clear)
    hole = sheet.recall("sheave.axle_diameter", axle.diameter)
    sheet.remark(EYE_BENT)
    level = on_hanger(sheet, seat)[1]
    bent = 3 * level.range * hole / (PI * net_width(sheet, hole) * plate**2)
    notch = kept_notch(sheet, "hanger.eye", hole)
    _check_eye_fatigue(
        sheet, "hanger.eye", "Side plates", seat, load, hole, 2 * plate, notch=notch, bent=bent
    )

    def step(sheet: Sheet, foot: float) -> Block:
        pad, in_pad = size_pad(sheet, seat, (float(foot), breadth), height=above, apart=apart)
        needed = {"the pad": pad.thickness, "least play, own choice": 1}
        there = {"the axle above the beam": height, "the sheave's rim": -wheel.outer_diameter / 2}
        sheet.clearance("hanger.sheave_room", "The sheave clears its pad", needed, there)
        # The sheave leans on one plate, which takes all the thrust of a skew rope.
        moment = level * (above - sheet.recall("hanger.pad", pad.thickness))
        title, basis = "Moment of a skew rope, at a plate's foot", "one plate takes it all"
        moment = state_load(
            sheet, "hanger.skew_moment", "M_h", title, moment, unit="N*m", basis=basis
        )
        strip = min(float(foot), FANNED * (height - pad.thickness))
        title, basis = "Length that it bends", "l_f, but at most 1.5 (h_a − t_p); own choice"
        strip = sheet.state("hanger.foot_strip", "l_s", title, strip, unit="mm", basis=basis)
        bent, pulled = moment * (6 / (strip * plate**2)), load * (1 / (2 * foot * plate))
        stress = pulled + bent
        limit, title = allowable(sheet, steel, axle.plate, welded=True), "Side plates, at the foot"
        sheet.check("hanger.plate_foot", title, stress.peak, limit, rule=WELDED, case=load.case)
        check_detail(
            sheet,
            "hanger.foot_fatigue",
            f"{title}, fatigue",
            stress.range,
            category=foot_category(steel, axle.plate),
            cycles=seat.cycles,
            case=load.cycle,
        )
        title, peaked = "The same, for the moment at its middle", min(strip, math.pi / 4 * foot)
        peaked = state_size(sheet, "hanger.foot_peak_strip", "l_b", title, peaked, PEAKED)
        at_middle = pulled * _uneven(sheet) + moment * (6 / (peaked * plate**2))
        weld = _size_foot_weld(sheet, seat, at_middle, in_pad, (axle.plate, pad.thickness))
        return Block(sheaves, rope, height, float(foot), weld, pad)

    feet = sorted(
        {round_up(max(share * wheel.outer_diameter, 2 * axle.eye + 2)) for share in FOOT_SHARES}
    )
    return sheet.least("hanger.foot", "l_f", feet, step)


def _uneven(sheet: Sheet) -> float:
    title = "Greatest pull along a plate's foot, over the mean"
    return state_factor(sheet, "hanger.foot_uneven", "k_u", title, UNEVEN, "own choice")


def _size_foot_weld(
    sheet: Sheet, seat: Seat, in_plate: Load, in_pad: Load, thicknesses: tuple[float, float]
) -> Bead:
    """A K weld. The pad takes on its beam's strain, which ends at the standing plate's ends."""
    title = "Nominal stress at the foot"
    in_plate = state_load(sheet, "hanger.foot_nominal", "sigma_f", title, in_plate, unit="MPa")
    in_beam = beam_stress(sheet, seat.solved, seat.solved.carrier, seat.section)
    stress = greatest(in_plate, in_pad, in_beam) * toe_factor(sheet)
    title, basis = "Hot spot at its foot", "of the stresses in the foot, the pad and the beam"
    return size_groove(
        sheet,
        "hanger.foot_weld",
        "Weld on the pad",
        state_load(sheet, "hanger.foot_stress", "sigma_h", title, stress, unit="MPa", basis=basis),
        material=seat.material,
        depth=thicknesses[0] / 2,
        thickness=max(thicknesses),
        cycles=seat.cycles,
    )


def size_lug(sheet: Sheet, seat: Seat, load: Load, static: float, heading: float) -> Lug:
    """`load` and `static` are the upward parts of the sling's force."""
    sheet.chapter("Lugs", "pin a larger hole or a thicker plate, or leave them open")
    angle = sheet.given("hanger.sling_angle", "alpha")
    peak = sheet.let(
        "hanger.sling_force", "F_sl", "Design force in a sling", load.peak / sin(angle), unit="N"
    )
    rated = sheet.let(
        "hanger.sling_load",
        "F_ss",
        "Static force in a sling",
        static / sin(angle),
        unit="N",
        main=True,
    )
    sheet.not_checked("Slings and shackles: choose them for the static force in the worst sling")
    least = _least_hole(rated)

    def step(sheet: Sheet, option: tuple[float, float]) -> Lug:
        hole = sheet.given("hanger.lug_hole", "d_l", option[0], SHACKLE)
        plate = sheet.given("hanger.lug_plate", "t_u", option[1], LEAST)
        _check_eye(sheet, seat, replace(load / sin(angle), peak=peak), hole, plate)
        eye = round_up(EYE * hole)
        foot = round_up(eye * max(LUG_FOOT, 2 * LUG_HEIGHT / math.tan(angle) + 1), 2)
        along, across = covered(foot, float(plate), heading)
        height = seat.thickest_pad(across) + LUG_HEIGHT * eye
        miss = height * (1 / math.tan(angle - SLING_PLAY) - 1 / math.tan(angle))
        title = "By which the line of a sling that is 2° off misses the pad's middle"
        basis = f"h (cot(α − 2°) − cot α), with its hole at most h = {height:g} mm above the beam"
        miss = sheet.state("hanger.sling_miss", "e_s", title, float(miss), unit="mm", basis=basis)
        title = "Height at which such a sling meets the lug's middle"
        high = sheet.let("hanger.sling_height", "h_a", title, miss * tan(angle), unit="mm")
        title, basis = (
            "Length of the lug's foot",
            "on the sheet “Lug”, before any root gap comes off",
        )
        length = state_size(sheet, "hanger.lug_foot", "l_f", title, foot, basis)
        if sheet.record:
            sheet.remark(
                f"The lug stands at {show(heading, 'deg')} to its beam, so its foot covers "
                f"{show(along, 'mm')} along that and {show(across, 'mm')} across."
            )
        pad, in_pad = size_pad(sheet, seat, (along, across), height=high)
        arm = sheet.given("hanger.pad", "t_p", pad.thickness) / tan(angle) + miss
        stress = load * ((_uneven(sheet) / sin(angle) + 6 * arm / length) / (length * plate))
        sheet.remark(
            "At its foot a lug has the sling's force on l_f t_u, and the moment of that force's "
            "upward part, with the arm t_p cot α + e_s, on t_u l_f²/6."
        )
        weld = _size_foot_weld(sheet, seat, stress, in_pad, (float(plate), pad.thickness))
        return Lug(float(hole), float(plate), foot, weld, heading, float(angle), pad)

    holes = sheet.options(
        "hanger.lug_hole", [round_up(least * share) for share in (1, 1.25, 1.6, 2, 2.5, 3.2)]
    )
    options = [
        (hole, plate)
        for hole in holes
        for plate in sheet.options("hanger.lug_plate", _lug_plates(sheet, hole))
    ]
    return sheet.choose(options, step)


def _lug_plates(sheet: Sheet, hole: float) -> list[float]:
    """A shackle's jaw is about one and a half pins wide."""
    stocked = plates(sheet, max(LEAST_PLATE, hole / 2))
    return [plate for plate in stocked if plate <= 1.2 * hole] or stocked[:1]


def _check_eye(sheet: Sheet, seat: Seat, load: Load, hole: float, plate: float) -> None:
    limit = allowable(sheet, seat.material, plate, welded=True)
    check_hole(sheet, "hanger.lug", "Lug", load, diameter=hole, thickness=plate, limit=limit)
    notch = loose_notch(sheet, net_share(sheet))
    _check_eye_fatigue(sheet, "hanger.lug", "Lug", seat, load, hole, plate, notch=notch)


def _check_eye_fatigue(
    sheet: Sheet,
    key: str,
    name: str,
    seat: Seat,
    load: Load,
    hole: float,
    thickness: float,
    *,
    notch: float,
    bent: float = 0,
) -> None:
    net = load.range / (net_width(sheet, hole) * thickness) + bent
    check_detail(
        sheet,
        f"{key}_fatigue",
        f"{name}, fatigue beside the hole",
        notch * net,
        category=category(seat.material, PLAIN),
        cycles=seat.cycles,
        case=load.cycle,
    )
