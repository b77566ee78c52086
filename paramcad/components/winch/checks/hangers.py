"""The plates and pads that hang under the frame, and the cross beams over the fixed sheaves."""

import math
from dataclasses import replace
from functools import partial
from itertools import product

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.axle.checks import check_axle, check_plates, thinnest_plate
from paramcad.components.axle.geometry import Rack
from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.components.sheave.checks import guard_of
from paramcad.components.sheave.geometry import Sheave
from paramcad.components.winch.analysis import FrameForces
from paramcad.components.winch.checks.bearers import LEAST_STOOL, size_between
from paramcad.components.winch.checks.lifting import Lifting
from paramcad.components.winch.geometry.falls import Falls
from paramcad.components.winch.geometry.frame import (
    CROSS,
    LEDGE,
    LONG,
    Frame,
    HangerWelds,
    member_name,
)
from paramcad.components.winch.geometry.hangers import GUARD_ANGLES, CrossBeams, Hanger
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import EACH_WORST, Load, greatest, list_loads, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.states import JointForces
from paramcad.mechanics.strength import PLATE_CATEGORY, QUENCHED, check_detail
from paramcad.mechanics.tube_joints import Pad, size_pad_weld, stoutness
from paramcad.mechanics.welds import HOT_SPOT_CATEGORY, WITH_BENDING, hot_spot_factor, size_groove
from paramcad.model.place import HERE, Place, Vec, X, Y, Z
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet

BESIDE_RIM = 2.0  # mm
BESIDE_FALL = 3.5  # rope diameters to the first fall; with less, it needs much headroom to pass
UNEVEN = 1.5  # the greatest tension along a plate's root, over the mean
TOE = 1.2  # hot spot over nominal stress
SIDE_SHARE = 0.7  # of a plate's limit, that is left for its sideways bending
SHEAVE_SLENDER, ANCHOR_SLENDER = 0.87, 0.6  # a hanging plate's drop over its width at the root
GUIDED = 1.35  # on what a pad draws in, where no side pull's terms cover it; by finite elements
LEAST_PLATE = 0.2  # of the axle's diameter


def least_plate(sheet: Sheet, lifting: Lifting, *, falls: int, slender: float) -> float:
    """About what bears a side pull. `slender` is its drop over its width at the root."""
    if lifting.guided:
        return 0.0
    side, steel = lifting.winding.force * (falls * SIDE_FORCE), sheet.row("material", Material)
    static = WITH_BENDING * steel.yield_40 / sheet.peek("safety.static") / side.peak
    category = TOE * PLATE_CATEGORY if falls == 1 else HOT_SPOT_CATEGORY  # an anchor is narrow
    fatigue = detail_strength(category, float(lifting.cycles)) / sheet.peek("safety.fatigue")
    limit = float(min(static, fatigue / side.range)) * SIDE_SHARE * sheet.usable
    return math.sqrt(6 * TOE * slender / limit)


def size_hanger(
    sheet: Sheet,
    key: str,
    hanger: Hanger,
    *,
    held: JointForces,
    offset: float,
    in_beam: Load,
    racked: Load | None = None,
    beside: Load | None = None,
    guided: bool = False,
    service: Service,
) -> tuple[Hanger, HangerWelds]:
    """Its pad and its welds. `held` acts on its axle, which lies `offset` beside its beam."""
    axle, beam, root = hanger.axle, hanger.beam, hanger.root
    at_root = held.about(Z * hanger.rise)
    pull, side = held.force(Z) / 2, at_root.moment(Y)
    stress = pull * (UNEVEN / (root * axle.plate)) + at_root.moment(X) * (
        3 / (axle.plate * root**2)
    )
    stress += side * (6 / (root * axle.plate**2))
    title = "Stress at the root of a hanging plate"
    if sheet.record:
        loads = (
            ("F, half the pull of the falls on the axle", pull, "kN"),
            (
                "M_x, in the plates' plane: the falls' side force times that drop",
                at_root.moment(X),
                "N*m",
            ),
            ("M_y, the same across the plates", side, "N*m"),
            (
                "σ_t, the tube's nominal stress, which the pad's table below explains",
                in_beam,
                "MPa",
            ),
        )
        words = f"What the rope does, {hanger.rise:g} mm below the plates' root. That drop and "
        list_loads(sheet, words + "b are as welded: the plate's sheet leaves off the gap", *loads)
    basis = ""
    if sheet.record:
        basis = (
            f"{UNEVEN:g} F/(b t) + 3 M_x/(t b²) + 6 M_y/(b t²), with the root's width b = "
            f"{root:g} mm and t = {axle.plate:g} mm. The tension peaks at {UNEVEN:g} times its "
            f"mean (own choice); both plates take M_x, and one alone M_y. Here {EACH_WORST}"
        )
    key_of = f"{key}_plate_stress"
    in_plate = state_load(sheet, key_of, "sigma", title, stress, unit="MPa", basis=basis)
    arms = (abs(offset + way * (axle.outside - axle.plate / 2)) - beam.width / 2 for way in (1, -1))
    arm = max(map(abs, arms)) + beam.wall
    moment = pull * (UNEVEN * arm) + greatest(side, at_root.moment(X) * (3 * arm / root))
    if sheet.record:
        first, second = (abs(offset + way * (axle.outside - axle.plate / 2)) for way in (1, -1))
        basis = (
            f"6 ({UNEVEN:g} F a + max(M_y, 3 M_x a/b))/(b t²) + σ_t, for the pad's t; a side force "
            f"gives one of the two moments at a time. The plates' middles lie {first:g} mm and "
            f"{second:g} mm from the tube's axis, and its side {beam.width / 2:g} mm. The greater "
            f"difference, plus the wall's {beam.wall:g} mm, is a = {arm:g} mm. Here {EACH_WORST}"
        )
    toe = hot_spot_factor(sheet, f"{key}_plate_toe", TOE)

    def step(sheet: Sheet, pad: float) -> tuple[float, Bead]:
        stress = moment * (6 / (root * float(pad) ** 2)) + in_beam
        in_pad = state_load(
            sheet,
            f"{key}_pad_stress",
            "sigma_p",
            "That in the pad",
            stress,
            unit="MPa",
            basis=basis,
        )
        return pad, size_groove(
            sheet,
            f"{key}_plate_weld",
            "Hanging plates on their pad",
            greatest(in_plate, in_pad) * toe,
            material=service.material,
            depth=axle.plate if hanger.narrow else axle.plate / 2,
            thickness=max(axle.plate, float(pad)),
            standing=axle.plate,
            cycles=service.cycles,
        )

    # A thicker pad only lengthens the lever on its own weld, so it cannot mend that.
    pad, on_pad = sheet.least(f"{key}_pad", "t", _pads(sheet, hanger, moment, service), step)
    if hanger.narrow:
        check_detail(
            sheet,
            id := f"{key}_plate_root_fatigue",
            "Hanging plates, at the root of a weld from one side",
            in_plate.range,
            category=toe_category(PLATE_CATEGORY, axle.plate, service.material),
            cycles=service.cycles,
            case=in_plate.cycle,
        )
        on_pad = replace(on_pad, checks=(*on_pad.checks, id))
    sized = replace(hanger, pad=float(pad))
    under = held.seen_from(Place(Vec(-offset, 0, sized.drop), Y, -Z))
    welded = Pad(
        length=sized.pad_size[1],
        held=under,
        stress=in_beam,
        racked=racked,
        beside=beside,
        stout=stoutness(pad, beam) * (GUIDED if guided else 1),
    )
    if sheet.record:
        source = (
            f"Its forces are the falls' on the axle, which lies {sized.drop:g} mm under the tube "
            f"and {abs(offset):g} mm beside its axis; z points down"
        ) + f". Over a guided load, g is {GUIDED:g} times the rule's, by solid elements" * guided
        welded = replace(welded, source=source)
    title = "Welds of the hanging pad"
    weld = size_pad_weld(
        sheet, f"{key}_weld", title, beam, pads=[welded], thickness=pad, service=service
    )
    return sized, HangerWelds(pad=weld, plates=on_pad)


def _pads(sheet: Sheet, hanger: Hanger, moment: Load, service: Service) -> list[float]:
    strength = detail_strength(HOT_SPOT_CATEGORY, float(service.cycles)) / sheet.peek(
        "safety.fatigue"
    )
    allowed = WITH_BENDING * service.material.yield_40 / sheet.peek("safety.static")
    modulus = TOE * max(moment.range / strength, moment.peak / allowed) / SIDE_SHARE
    least = max(LEAST_STOOL * hanger.beam.wall, math.sqrt(6 * modulus / hanger.root))
    return plates(sheet, max(least, hanger.axle.plate, hanger.pad if sheet.floors else 0))[:3]


def size_cross_beams(
    sheet: Sheet,
    lifting: Lifting,
    falls: Falls,
    frame: Frame,
    forces: FrameForces,
    service: Service,
) -> tuple[CrossBeams, Bead, HangerWelds]:
    """With their joint. The fixed sheaves are the lower ones over again, on axles of their own."""
    sheet.chapter("Fixed sheaves and their cross beams", "use a heavier section, or leave it open")
    guess = forces.frame.cross
    assert guess and falls.lower and falls.fixed
    sheave, lower, rope = falls.lower.sheave, falls.lower.axle, lifting.winding.force
    diameter = sheet.recall("sheave.axle_diameter", lower.diameter)
    centres = tuple(sorted(round(x - falls.fixed[0], 6) + 0.0 for x in falls.fixed_xs))
    rack = Rack(
        centres, sheave.seat, 2 * (centres[-1] + sheave.gap) + sheave.width, sheave.bearing.width
    )
    guard, held = guard_of(sheet, sheave, GUARD_ANGLES), forces.axle(forces.loads.fixed, HERE)

    def plated(sheet: Sheet, plate: float, material: Material) -> Hanger:
        load, steel = rope * forces.loads.fixed, lower.plate_material
        check_plates(
            sheet,
            "fixed_sheave.plate",
            load,
            material=steel,
            hole=diameter,
            thickness=plate,
            cycles=service.cycles,
        )
        axle = check_axle(
            sheet,
            "fixed_sheave.axle",
            rope * 2,
            diameter=diameter,
            rack=rack,
            plate=plate,
            material=material,
            plate_material=steel,
        )
        return Hanger(axle=axle, hung=sheave, guard=guard, beam=guess.section)

    least = least_plate(sheet, lifting, falls=forces.loads.fixed, slender=SHEAVE_SLENDER)
    least = max(least, LEAST_PLATE * diameter, thinnest_plate(sheet, diameter))

    def of_steel(sheet: Sheet, material: Material) -> Hanger:
        step = partial(plated, material=material)
        return sheet.least("frame.sheave_plate", "t", plates(sheet, least), step)

    # Thicker plates than the lower sheaves' bend the same axle more.
    steels = [lower.material]
    if not sheet.pinned("sheave.axle_material"):
        steels.append(sheet.catalog.find(Material, QUENCHED[-1]))
    hanger = sheet.pick("frame.sheave_axle_material", steels, of_steel)
    ends = guess.y - hanger.pad_size[1] / 2, guess.y + hanger.pad_size[1] / 2
    cuts = [(member_name(CROSS, x), ends) for x in guess.places]

    def hung(sheet: Sheet, section: HollowSection) -> tuple[Hanger, HangerWelds]:
        return size_hanger(
            sheet,
            "frame.sheave",
            replace(hanger, beam=section),
            held=held,
            offset=0,
            in_beam=forces.stress(section, *cuts),
            beside=forces.racked(frame.section, *((name, guess.places) for name in LONG)),
            service=service,
        )

    narrow = 2 * (falls.leaving - guess.places[-1] - BESIDE_FALL * sheave.rope)
    section, joint, (sized, welds) = size_between(
        sheet, CROSS, frame, forces, service, hung, narrow
    )
    return replace(guess, section=section, hanger=sized), joint, welds


def check_room(sheet: Sheet, frame: Frame) -> None:
    """Under the frame, between the rope's end, the fixed sheaves, the joints and the feet."""
    cross, end, advice = frame.cross, frame.hanger, "set the sheaves further apart"
    fixed = cross.hanger if cross else None
    if cross and fixed and len(cross.places) == 2:
        title, there = "The fixed sheaves clear each other", {"half their spacing": cross.places[1]}
        sheet.clearance("frame.cheek_room", title, _breadth(fixed), there, advice=advice)
    if cross and fixed and end and isinstance(fixed.hung, Sheave):
        if isinstance(end.hung, Sheave):
            rim, wide = end.hung.outer_diameter / 2, end.half_width
        else:
            rim, wide = end.hung.half_width, max(end.half_width, end.hung.half_width)
        pads = {
            "half the pad of the rope's end": end.pad_size[1] / 2,
            "room to weld": LEDGE,
            "half a cross beam": cross.section.width / 2,
        }
        rims = {
            "half of what holds the rope's end": rim,
            "to the outer fixed sheave": fixed.axle.rack.centres[-1],
            "half its rim": fixed.hung.rim_width / 2,
            "a gap": BESIDE_RIM,
        }
        cheeks = {"half the plates of the rope's end": wide} | _breadth(fixed)
        needed = max(pads, cheeks, rims, key=lambda each: sum(each.values()))
        apart = {"between their middles": min(abs(x - frame.hanger_x) for x in cross.places)}
        title = "The fixed sheave clears the rope's end"
        sheet.clearance("frame.hanger_room", title, needed, apart, advice=advice)
    bearers = [(each.x, each.section.width / 2) for each in frame.bearers if each.role != CROSS]
    feet = [(x, frame.foot_length / 2) for x in frame.feet]
    near = [*product(frame.hanging, bearers + feet), *product(feet, [] if frame.caps else bearers)]
    if near:
        (x, a), (other, b) = max(near, key=lambda p: p[0][1] + p[1][1] - abs(p[0][0] - p[1][0]))
        one = "a foot" if (x, a) in feet else "a hanging pad or cross beam"
        second = "a bearer" if (other, b) in bearers else "a foot"
        needed = {f"half {one}": a, f"half {second}": b, "room to weld, own choice": LEDGE / 2}
        apart = {f"from x = {x:g} mm to {other:g} mm" if sheet.record else "": abs(x - other)}
        title = "Hangers, bearers and feet clear each other: the closest two"
        sheet.clearance("frame.foot_room", title, needed, apart, advice="use a longer drum")


def _breadth(hanger: Hanger) -> dict[str, float]:
    """From its middle along its axle, with the nuts of its guards."""
    assert hanger.guard
    nut = hanger.guard.bolt
    beyond = max(2 * nut.diameter, hanger.axle.diameter / 2.5)
    return {
        "half the width over the fixed sheaves' plates": hanger.axle.outside,
        "nuts or keeper: two bolt diameters, or 0.4 of the axle's": beyond,
        "a gap": BESIDE_RIM,
    }
