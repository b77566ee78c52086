"""The cage's members and welds, chosen under the forces that they then get."""

from dataclasses import replace
from functools import partial
from operator import attrgetter

import numpy as np

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import GuideWheel
from paramcad.catalog.sections import HollowSection
from paramcad.components.sheave.checks import guard_of
from paramcad.components.sheave.geometry import SheaveSet
from paramcad.machines.lift.analysis import HANDS, CageForces
from paramcad.machines.lift.checks.buffer import Buffers
from paramcad.machines.lift.checks.crossings import ACROSS, crossing_of, weld_crossing
from paramcad.machines.lift.checks.guides import size_guides, weld_pads
from paramcad.machines.lift.checks.latches import PINS, lock_of, size_locks, size_stops, stop_of
from paramcad.machines.lift.checks.lines import FITTED, filled, placed, state_size
from paramcad.machines.lift.checks.plates import size_sole, size_striker
from paramcad.machines.lift.checks.sifting import padded_tubes
from paramcad.machines.lift.geometry.cage import (
    LEDGE,
    Cage,
    CageWelds,
    Guides,
    face_height,
    laid_flat,
)
from paramcad.machines.lift.geometry.carriage import Carriage
from paramcad.machines.lift.loads import Weights
from paramcad.mechanics.demands import cantilever
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, greatest, in_quadrature, state_load
from paramcad.mechanics.members import Service, candidates, check_member, check_web, settle
from paramcad.mechanics.nominal import NOMINAL
from paramcad.mechanics.series import plates
from paramcad.mechanics.states import JointForces
from paramcad.mechanics.strength import check_detail, check_welded_plate
from paramcad.mechanics.tube_joints import PAD_END, Pad, size_pad_weld
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY, size_groove, size_weld, state_seam
from paramcad.model.members import end_seam
from paramcad.model.place import X, Y, Z, along
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

BESIDE_WHEEL = 25.0  # mm, to the rail beam's edge
PAD_OVERHANG = 30.0  # mm, beyond each side of an upright, at most
FACE = 2.0  # the plate that a beam ends on, over the walls that it joins
AT_CORNERS = Factor(
    "cage.plate_toe_peak", "K_c", "A plate's force at the corners, over its mean", 4.0, FITTED
)
ON_WELD = Factor(
    "cage.plate_weld_peak", "K_w", "A plate's force in its weld, over its mean", 8.5, FITTED
)
ATTRACTED = Factor("cage.plate_share", "k_a", "Share of the flange's force that passes it", 0.25)
AT_TOE = Factor(
    "cage.toe_factor", "K_t", "Hot spot at a thick plate, over the mean", PAD_END, FITTED
)
FITTINGS = ("guides", "face", "sole", "striker", "lock", "stop")
ADVICE = "use a heavier section, or leave it open"
PLATES = tuple(f"the cage's frame: F_z in the joint to the axle at {side}X" for side in "+−")
ENDS = tuple(f"the cage's frame: the joint to the {hand} upright" for hand in HANDS.values())
SEATED = "the greatest Fz in the joint of a rail beam to the floor beam, in service"
FACE_PAD = (
    "It is the {0} beam's plate, of the height h_{0[0]}. Its forces are those of that beam's joint "
    "to an upright, with x upwards and z along the beam"
)
WEB_PRESSURE = (
    "each web takes half of M as an elastic line, so it presses with up to 3 M/h² + P/h. The plate "
    "carries that over a to the upright's side wall"
)
CAM_CHECK = "cage.cam_fatigue"
BESIDE_CAM = "the greater of those at a guide pad and at the top beam's plate, as it lies between"
GUARD_ANGLES = (-45, 45)  # degrees from straight down: the ropes slacken at each landing


def size_cage(
    sheet: Sheet,
    carriage: Carriage,
    sheaves: SheaveSet,
    *,
    wheel: Load,
    weights: Weights,
    buffers: Buffers,
    service: Service,
) -> tuple[Cage, CageWelds, CageForces]:
    """`wheel` is the greatest load on one of the carriage's."""

    def choose(sheet: Sheet, forces: CageForces) -> tuple[Cage, CageWelds]:
        top_beam, plate_weld, top_weld = _size_top(sheet, forces, service)
        rail_beam, sole, rail_weld = _size_rail_beams(sheet, forces, wheel, service)
        floor_beam, seat_weld, floor_weld = _size_floor(sheet, forces, rail_beam, service)
        cage = replace(
            forces.cage,
            top_beam=top_beam,
            rail_beam=rail_beam,
            floor_beam=floor_beam,
            seat_plate=crossing_of(sheet, rail_beam, floor_beam).plate,
            sole=sole,
            guides=size_guides(sheet, forces, weights),
        )
        cage, face_weld, pad_weld = _size_uprights(sheet, cage, forces, buffers, service)
        lock, lock_welds = size_locks(sheet, cage, forces.cage, weights, service)
        stop, stop_welds = size_stops(sheet, cage, weights, service)
        return replace(cage, lock=lock, stop=stop), CageWelds(
            sheave_plates=plate_weld,
            top_beam=top_weld,
            floor_beam=floor_weld,
            faces=face_weld,
            rail_beams=rail_weld,
            seats=seat_weld,
            pads=pad_weld,
            locks=lock_welds,
            stops=stop_welds,
        )

    rows, demand = sheet.catalog[HollowSection], cantilever(wheel, 2 * carriage.axles)
    usual = next(iter(candidates(sheet, "cage.rail_beam", rows, demand=demand, service=service)))
    roller = sheet.likely("cage.guide_wheel", sheet.catalog.by_price(GuideWheel)[0])
    rail_beam, draft = sheet.likely("cage.rail_beam", usual), sheet.scratch()
    floor_beam = sheet.likely("cage.floor_beam", usual)
    guess = Cage(
        carriage=carriage,
        sheaves=sheaves,
        guard=guard_of(sheet, sheaves.sheave, GUARD_ANGLES),
        buffer=buffers.row,
        material=service.material,
        rail_beam=rail_beam,
        floor_beam=floor_beam,
        top_beam=sheet.likely("cage.top_beam", usual),
        upright=sheet.likely("cage.upright", usual),
        guides=Guides(roller, sheet.catalog.find(Bolt, roller.bolt), usual.wall),
        face=FACE * usual.wall,
        seat_plate=crossing_of(sheet, rail_beam, floor_beam).plate,
        sole=usual.wall,
        striker=usual.wall,
        lock=lock_of(draft, sheet.hints.get("cage.lock", PINS[0]), usual.wall),
        stop=stop_of(draft, carriage.wheels, PINS[0], usual.wall),
    )
    if last := sheet.settled.get(Cage):  # these are chosen anew, but it often saves a round
        guess = replace(guess, **{name: getattr(last, name) for name in FITTINGS})
    return settle(sheet, guess, lambda cage: CageForces(cage, weights, service.loading), choose)


def _weld_ends(
    sheet: Sheet, name: str, beam: HollowSection, ends: JointForces, service: Service
) -> Bead:
    """Of the top beam or the floor beam, on their plates."""
    key, seam = f"cage.{name}_weld", end_seam(beam)
    made = "round the tube's {} by {}, with corners of {}", beam.height, beam.width, beam.corner
    if sheet.record:
        state_size(sheet, f"{key}_seam", "l_w", "Length of the seam", seam.length, *made)
    force = state_seam(sheet, key, seam, ends)
    wall = sheet.figure(f"cage.{name}_wall", "t", "Its wall", beam, column="wall")
    return size_groove(
        sheet,
        key,
        f"Welds of the {name} beam",
        force * (AT_TOE.on(sheet) / wall),
        material=service.material,
        depth=beam.wall,
        cycles=service.cycles,
        thickness=beam.wall,
    )


def _size_top(
    sheet: Sheet, forces: CageForces, service: Service
) -> tuple[HollowSection, Bead, Bead]:
    """With the welds of the sheaves' plates, and of its ends."""
    sheet.chapter("Cage: top beam", ADVICE)
    sheet.remark(
        "The cage is solved as beams in space, with the carriage at each place on its way through. "
        "It hangs at its axle and leans on its top and bottom guide wheels, or stands on its locks."
        " In A4 an axle's side force acts on the right rail, and the locks hold it by friction. "
        "Its moment M_s presses the wheels of one side, and lifts the others. The cage's free "
        "body lists what each action does in each joint, with +X on the right. A case's factors "
        "give its forces from those, and a range is the difference of two states."
    )
    cage, key, demand = forces.cage, "cage.top_beam", forces.beam("top")
    if sheet.record:
        title = "Weight of the cage, with its sheaves and the ropes"
        weight = forces.weights.cage
        state_size(sheet, "cage.weight", "G_C", title, weight, "m g − Q − G_W", unit="kN")
        sheet.diagram("The cage's top beam, in service", demand.curves)
    ends, title = forces.between("top", "upright"), "Force of a sheaves' plate"
    pull = placed(forces.solution, forces.between("top", "axle").values[2], PLATES)
    pull = state_load(sheet, "cage.plate_force", "F", title, pull, unit="kN")
    nominal, plate = (
        forces.stress("top", -cage.sheave_plates, 0, cage.sheave_plates),
        cage.sheaves.axle.plate,
    )

    def step(sheet: Sheet, option: HollowSection) -> tuple[HollowSection, Bead, Bead]:
        beam = sheet.row(key, HollowSection, option, main=True)
        check_member(sheet, key, "Top beam", beam, demand=demand, service=service)
        title = "Seams of a plate on the beam's webs"
        made = (
            "four, each as high as a web's flat: {} less two corners of {}",
            beam.height,
            beam.corner,
        )
        seam = state_size(sheet, "cage.plate_seam", "l_w", title, 4 * beam.flat_height, *made)
        stress, title = nominal.of(beam), "The beam's stress at a plate"
        sheet.rules({"a tube's nominal stress": NOMINAL})
        stress = state_load(sheet, "cage.plate_stress", "sigma", title, stress, unit="MPa")
        wall = sheet.figure("cage.top_wall", "t", "Its wall", beam, column="wall")
        force = pull * (AT_CORNERS.on(sheet) / seam)
        toe, title = stress * AT_TOE.on(sheet) + force / wall, "Top beam at a plate, fatigue"
        check_detail(
            sheet,
            "cage.plate_toe_fatigue",
            title,
            toe.range,
            category=toe_category(FILLET_TOE_CATEGORY, beam.wall),
            cycles=service.cycles,
            case=toe.cycle,
        )
        hung = size_weld(
            sheet,
            "cage.plate_weld",
            "Welds of the sheaves' plates",
            in_quadrature(pull * (ON_WELD.on(sheet) / seam), stress * (ATTRACTED.on(sheet) * wall)),
            material=service.material,
            thinner=min(beam.wall, plate),
            thicker=max(beam.wall, plate),
            share=1.0,
            cycles=service.cycles,
        )
        hung = replace(hung, checks=(*hung.checks, "cage.plate_toe_fatigue"))
        return beam, hung, _weld_ends(sheet, "top", beam, ends, service)

    return sheet.choose(padded_tubes(sheet, key, demand=demand, service=service), step)


def _on_seats(forces: CageForces) -> JointForces:
    return forces.between("rail beam", "floor").seen_from(along(Y))


def _size_rail_beams(
    sheet: Sheet, forces: CageForces, wheel: Load, service: Service
) -> tuple[HollowSection, float, Bead]:
    """With the rails' feet, and the beams' welds on their seats."""
    sheet.chapter("Cage: rail beams", ADVICE)
    sheet.remark(
        "They hog over the floor beam in the lift, and sag between the locks at a landing."
    )
    cage, key, demand, held = forces.cage, "cage.rail_beam", forces.rail_beams(), _on_seats(forces)
    wheels, half = cage.carriage.wheels, cage.crossing.size[0] / 2
    needed = {"a wheel's tread": wheels.tread, "room on both sides": 2 * BESIDE_WHEEL}
    least, nominal = sum(needed.values()), forces.stress("rail beam", -half, half)

    def step(sheet: Sheet, option: HollowSection) -> tuple[HollowSection, float, Bead]:
        beam, title = sheet.row(key, HollowSection, option, main=True), "Rail beam"
        sheet.clearance(
            "cage.wheel_room", "The beam has room beside the wheels", needed, beam.width
        )
        check_member(sheet, key, title, beam, demand=demand, service=service)
        length, seat = 3 * wheels.rail, "three rail widths long (own choice)"
        check_web(sheet, key, title, beam, force=wheel, length=length, service=service, seat=seat)
        weld = weld_crossing(
            sheet,
            "cage.rail_weld",
            "Welds of a rail beam on its seat",
            crossing_of(sheet, beam, cage.floor_beam),
            upper=True,
            held=held,
            stress=nominal.of(beam),
            service=service,
        )
        return beam, size_sole(sheet, replace(cage, rail_beam=beam), wheel, service), weld

    rows = padded_tubes(sheet, key, lambda row: row.width >= least, demand=demand, service=service)
    return sheet.choose(rows, step)


def _size_floor(
    sheet: Sheet, forces: CageForces, rail_beam: HollowSection, service: Service
) -> tuple[HollowSection, Bead, Bead]:
    """With the welds of the rail beams' seats, and of its ends."""
    sheet.chapter("Cage: floor beam", ADVICE)
    cage, key, demand, held = (
        forces.cage,
        "cage.floor_beam",
        forces.beam("floor"),
        _on_seats(forces),
    )
    rail, half, seat = cage.carriage.gauge / 2, cage.crossing.size[1] / 2, held.force(Z)
    nominal = forces.stress("floor", *(a * rail + b * half for a in (-1, 1) for b in (-1, 1)))
    ends = forces.between("floor", "upright")

    def step(sheet: Sheet, option: HollowSection) -> tuple[HollowSection, Bead, Bead]:
        beam, title = sheet.row(key, HollowSection, option, main=True), "Floor beam"
        check_member(sheet, key, title, beam, demand=demand, service=service)
        web = partial(check_web, sheet, force=seat, service=service, source=SEATED, seat=ACROSS)
        web(key, title, beam, length=rail_beam.width)
        web("cage.rail_seat", "Rail beam on it", rail_beam, length=beam.width)
        weld = weld_crossing(
            sheet,
            "cage.seat_weld",
            "Welds of a seat on the floor beam",
            crossing_of(sheet, rail_beam, beam),
            upper=False,
            held=held,
            stress=nominal.of(beam),
            service=service,
        )
        return beam, weld, _weld_ends(sheet, "floor", beam, ends, service)

    def squat(row: HollowSection) -> bool:
        return row.height <= 2 * row.width  # for a shallow pit

    return sheet.choose(padded_tubes(sheet, key, squat, demand=demand, service=service), step)


def _size_uprights(
    sheet: Sheet, cage: Cage, forces: CageForces, buffers: Buffers, service: Service
) -> tuple[Cage, Bead, Bead]:
    """With the welds of the plates that the beams end on, and of the guide wheels' pads."""
    sheet.chapter("Cage: uprights", ADVICE)
    solved, key, demand = forces.cage, "cage.upright", forces.uprights()
    beams = {"top": cage.top_beam, "floor": cage.floor_beam}
    inner = (
        solved.top_level - face_height(solved.top_beam) / 2,
        solved.floor_level + face_height(solved.floor_beam) / 2,
    )
    joints = [
        (beam, forces.between(name, "upright"), forces.stress("upright", z))
        for (name, beam), z in zip(beams.items(), inner, strict=True)
    ]
    reach = solved.guides.pad_size / 2
    at_pads = forces.stress(
        "upright", *(z + s * reach for z in solved.guide_levels for s in (-1, 1))
    )
    widest = max(beam.width for beam in beams.values())

    def step(sheet: Sheet, option: HollowSection) -> tuple[Cage, Bead, Bead]:
        upright = sheet.row(key, HollowSection, option, main=True)
        for name, beam in beams.items():
            title = f"The {name} beam is no wider than the upright"
            sheet.clearance(f"cage.{name}_room", title, beam.width, upright.height)
        room = {"the upright's face": upright.height, "overhangs": 2 * PAD_OVERHANG}
        title, base = "A guide wheel's pad fits on the upright", cage.guides.wheel.plate
        sheet.clearance("cage.guide_room", title, {"the wheel's own plate": base}, room)
        check_member(sheet, key, "Upright", upright, demand=demand, service=service)
        face = _size_face(sheet, upright, [joint[:2] for joint in joints], solved.face, service)
        pads = [
            Pad(
                length=face_height(beam),
                held=held.seen_from(along(Z, up=X)),
                stress=at.of(upright),
                source=FACE_PAD.format(name),
            )
            for name, (beam, held, at) in zip(beams, joints, strict=True)
        ]
        faces = size_pad_weld(
            sheet,
            "cage.face_weld",
            "Welds of the plates that the beams end on",
            laid_flat(upright),
            pads=pads,
            thickness=face,
            service=service,
        )
        striker = size_striker(sheet, upright, buffers, service)
        sized = replace(cage, upright=upright, face=face, striker=striker)
        padded = weld_pads(sheet, sized, forces, stress := at_pads.of(upright), service)
        _check_cam(sheet, upright, max(stress, pads[0].stress, key=attrgetter("range")), service)
        return sized, faces, padded

    def suits(row: HollowSection) -> bool:
        return row.height >= widest and PAD_END * at_pads.of(row).range <= 1.2 * endured

    endured = detail_strength(FILLET_TOE_CATEGORY, float(service.cycles)) / sheet.peek(
        "safety.fatigue"
    )
    return sheet.choose(padded_tubes(sheet, key, suits, demand=demand, service=service), step)


def _check_cam(sheet: Sheet, upright: HollowSection, stress: Load, service: Service) -> None:
    """The switches' cam carries nothing, but its weld is a notch in the upright."""
    title = "Range of the upright's stress beside the switches' cam"
    basis = f"{BESIDE_CAM}, {stress.origins[1]}" if sheet.record else ""
    swing = sheet.state(
        "cage.cam_stress", "Delta_sigma", title, stress.range, unit="MPa", basis=basis
    )
    check_detail(
        sheet,
        CAM_CHECK,
        "Upright at the cam's weld, fatigue",
        AT_TOE.on(sheet) * swing,
        category=toe_category(FILLET_TOE_CATEGORY, upright.wall),
        cycles=service.cycles,
        case=stress.cycle,
    )


def _size_face(
    sheet: Sheet,
    upright: HollowSection,
    joints: list[tuple[HollowSection, JointForces]],
    last: float,
    service: Service,
) -> float:
    """It carries a beam's end moment across, from the beam's webs to the upright's side walls."""
    moments = []
    for name, (beam, held) in zip(("top", "floor"), joints, strict=True):
        key, title = f"cage.{name}_face", f"Moment M_y at the {name} beam's end"
        moment = placed(held.states, held.values[4], ENDS)
        moment = state_load(sheet, f"{key}_end", f"M_{name[0]}", title, moment, unit="kN*m")
        title = "Height of its plate"
        made = "the beam's {}, and a ledge of {} at each end", beam.height, LEDGE
        height = state_size(sheet, f"{key}_height", f"h_{name[0]}", title, face_height(beam), *made)
        lever, title = (
            (upright.height - beam.flat_width) / 2,
            "From its webs to the upright's walls",
        )
        rule = "half of: the upright's {}, less the beam's flat of {} between corners of {}"
        sizes = upright.height, beam.flat_width, beam.corner
        lever = state_size(sheet, f"{key}_lever", f"a_{name[0]}", title, lever, rule, *sizes)
        apart, title = beam.flat_width, "Pull on one of its webs"
        pulls = [held.values[0] / 2 + way * held.values[5] / apart for way in (1, -1)]
        pull = placed(held.states, np.concatenate(pulls), ENDS * 2)
        basis = filled(sheet, "F_x/2 ± M_z / {}, of the forces at its end", apart)
        pull = state_load(sheet, f"{key}_pull", f"P_{name[0]}", title, pull, unit="kN", basis=basis)
        moments.append((moment * (3 / height**2) + pull / height) * lever)
    title, basis = "Moment per length in those plates", WEB_PRESSURE
    moment = greatest(*moments)
    moment = state_load(sheet, "cage.face_moment", "m", title, moment, unit="kN", basis=basis)

    def step(sheet: Sheet, face: float) -> float:
        check_welded_plate(
            sheet,
            "cage.face",
            "Plate that a beam ends on",
            moment * (6 / face**2),
            material=service.material,
            thickness=face,
            cycles=service.cycles,
        )
        return float(face)

    thickest = max(upright.wall, *(beam.wall for beam, _ in joints))
    least = max(FACE * thickest, last if sheet.floors else 0)  # or two could alternate
    return sheet.least("cage.face", "t", plates(sheet, least), step)
