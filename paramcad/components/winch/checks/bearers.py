"""The tubes between the long beams, and the pedestals that the machines stand on."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from paramcad.catalog.sections import HollowSection
from paramcad.components.winch.analysis import FrameForces
from paramcad.components.winch.checks.ribs import (
    check_travel,
    explain_ribs,
    rib_stresses,
    under_ribs,
)
from paramcad.components.winch.geometry.frame import CROSS, LONG, Frame
from paramcad.components.winch.geometry.line import BEARER_SHARE, FOOT_EDGE
from paramcad.components.winch.geometry.pedestals import Pedestal
from paramcad.mechanics.load_cases import EACH_WORST, Load, greatest, list_loads, scaled, state_load
from paramcad.mechanics.members import Service, check_member, check_web, grown
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_detail, check_yield
from paramcad.mechanics.tube_joints import (
    LEAST_WIDTH_RATIO,
    PEELED,
    Pad,
    size_pad_weld,
    size_t_joint,
    stoutness,
)
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY, hot_spot_factor, size_groove, toe_category
from paramcad.model.place import X, Y, Z
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet

R = TypeVar("R")
HEAVIEST = 1.4  # of a bearer, over the long beams
LEAST_STOOL = 2.0  # a pedestal's base over its tube's wall, so that it does not prise its welds
BESIDE_JOINT = 1.3  # on a long beam's racking, between a thick pad and a bearer close by
STOOL_TOE = 1.3  # hot spot over nominal stress, where a web meets its base or its pad
PRESSING = "the greatest Fz of a foot of that machine, in the free body"
SEAT = f"that of a foot: {FOOT_EDGE:g} bolt diameters to each side of its bolt, rounded up"
TITLES = {
    "bearing": "the plummer block",
    "gearbox": "the gearbox",
    "motor": "motor and brake",
    "caliper": "the safety brake",
}


def size_between(
    sheet: Sheet,
    role: str,
    frame: Frame,
    forces: FrameForces,
    service: Service,
    more: Callable[[Sheet, HollowSection], R],
    narrow: float = math.inf,
) -> tuple[HollowSection, Bead, R]:
    """The section of one role's tubes, their joint with the long beams, and what `more` gives.

    Sections that are no wider than `narrow` are tried first.
    """
    key = "frame.cross_beam" if role == CROSS else f"frame.{role}_bearer"
    title = "Cross beam" if role == CROSS else f"Bearer of {TITLES[role]}"
    solved, long, demand = forces.frame, frame.section, forces.across(role)
    alike = [each for each in solved.bearers if each.role == role]
    others = [abs(a.x - b.x) for a in alike for b in solved.bearers if a is not b]
    room, spacing = BEARER_SHARE * min(others), ""
    if sheet.record:
        spacing = f"{BEARER_SHARE:g} of the {min(others):g} mm to the next one's axis; own choice"
    joints = tuple(each.x + side * each.section.width / 2 for each in alike for side in (-1, 1))
    cuts = [(name, joints) for name in LONG]
    in_chord, racked = forces.stress(long, *cuts), forces.racked(long, *cuts)

    def step(sheet: Sheet, option: HollowSection) -> tuple[HollowSection, Bead, R]:
        section = sheet.row(key, HollowSection, option)
        needed, there = {"its width": section.width}, {spacing: room}
        sheet.clearance(f"{key}_room", f"{title} clears its neighbour", needed, there)
        if sheet.record:
            sheet.diagram(f"{title}, in service", demand.curves)
        check_member(sheet, key, title, section, demand=demand, service=service)
        in_brace = forces.stress(section, *((each.name, solved.between) for each in alike))
        joint = size_t_joint(
            sheet,
            f"frame.{role}_weld",
            f"{title}, at the long beams",
            (long, section),
            stresses=(in_chord, in_brace),
            racked=racked,
            service=service,
        )
        return section, joint, more(sheet, section)

    rows = _sections(sheet, key, long, room, light=role == "motor")
    return sheet.choose(sheet.rows(key, sorted(rows, key=lambda row: row.width > narrow)), step)


def _sections(
    sheet: Sheet, key: str, long: HollowSection, room: float, light: bool
) -> list[HollowSection]:
    """The long beams' own first, so that there are few. Then others of that height."""
    rows = [row for row in sheet.catalog.by_mass(HollowSection) if row.width <= room]
    level = [row for row in rows if row.height == long.height and row.mass <= HEAVIEST * long.mass]
    level = [row for row in level if _bridges(row, long)]
    if not light:
        level.sort(key=lambda row: row != long)
    lower = [
        row for row in rows if LEAST_WIDTH_RATIO * long.height <= row.height <= long.flat_height
    ]
    return grown(sheet, key, level or (lower[::-3] if light else [])) or [long]


def _bridges(tube: HollowSection, long: HollowSection) -> bool:
    """Whether its flange's root lies within its own thickness of the long beam's round corner."""
    return math.hypot(long.corner, long.corner - tube.wall) - long.corner <= tube.wall


def size_bearers(
    sheet: Sheet, role: str, frame: Frame, forces: FrameForces, service: Service
) -> tuple[HollowSection, Bead, Bead]:
    """Their section, their joint, and the weld of their pads."""
    sheet.chapter(f"Frame: under {TITLES[role]}", "use a heavier section, or leave it open")
    footings = [each for each in frame.line.footings if each.role == role]
    pressing = greatest(*(forces.loads.drive.on_feet(each).force(Z) for each in footings))

    def padded(sheet: Sheet, section: HollowSection) -> Bead:
        key, title, length = (
            f"frame.{role}_bearer",
            f"Bearer of {TITLES[role]}",
            2 * footings[0].edge,
        )
        check_web(
            sheet,
            key,
            title,
            section,
            force=pressing,
            length=length,
            service=service,
            source=PRESSING,
            seat=SEAT,
        )
        return weld_pads(sheet, role, (frame.section, section), forces, service)

    return size_between(sheet, role, frame, forces, service, padded)


def weld_pads(
    sheet: Sheet,
    role: str,
    tubes: tuple[HollowSection, HollowSection],
    forces: FrameForces,
    service: Service,
) -> Bead:
    """`tubes` are the long beams, and those that the pads lie on."""
    long, beam = tubes
    pedestals = [each for each in forces.frame.pedestals if each.footing.role == role]
    pads = []
    for each in pedestals:
        cut = _cut(each)
        on_long, joints = each.member in LONG, ((name, (each.place.origin.x,)) for name in LONG)
        pad = Pad(
            length=each.length,
            held=forces.pedestal(each),
            stress=forces.stress(beam, cut),
            racked=forces.racked(beam, cut, factor=BESIDE_JOINT) if on_long else None,
            beside=None if on_long or each.solid else forces.racked(long, *joints),
            stout=min(stoutness(each.height, beam), PEELED) if on_long else 1.0,
            local=under_ribs(each, forces) if each.ribbed else _under_foot(each, forces),
            source=_source(each) if sheet.record else "",
        )
        pads.append(pad)
    return size_pad_weld(
        sheet,
        f"frame.{role}_pad_weld",
        f"Welds under {TITLES[role]}",
        beam,
        pads=pads,
        # The frame that was solved may be a guess, lower than a pinned bearer
        thickness=max(0, *(each.height if each.solid else each.stool for each in pedestals)),
        service=service,
    )


def _cut(pedestal: Pedestal) -> tuple[str, tuple[float, float]]:
    """Its beam, and its two ends on that."""
    middle, half = pedestal.place.origin.dot(pedestal.place.x), pedestal.length / 2
    return pedestal.member, (middle - half, middle + half)


def _source(pedestal: Pedestal) -> str:
    at = ", ".join(f"{each:zg} mm" for each in pedestal.place.origin).replace("-", "−")
    return (
        f"It lies under the {pedestal.footing.name}, on “{pedestal.member}”. Its forces are those "
        f"of the feet on it in the free body, moved to the middle of its underside at {at}"
    )


def _spread(pedestal: Pedestal) -> float:
    return min(2 * pedestal.footing.edge + pedestal.height, pedestal.length)


def _under_foot(pedestal: Pedestal, forces: FrameForces) -> Load:
    """A foot's force spreads through the pedestal, over a part of its two seams.

    Under a point load it falls off to both sides, so its peak is about 3/2 of its mean.
    Solid finite elements find up to 1.6 under a gearbox.
    """
    spread = _spread(pedestal)

    def words(force: str) -> str:
        return (
            f"1.6 (its peak over its mean) · {force} (the worst foot) / (2 · {spread:g} mm): the "
            f"foot's seat of {2 * pedestal.footing.edge:g} mm and the pedestal's height of "
            f"{pedestal.height:g} mm, at most the pad's length"
        )

    force = forces.loads.drive.on_feet(pedestal.footing).force(Z)
    return scaled(force, 1.6 / (2 * spread), words, "kN")


def size_stools(
    sheet: Sheet, frame: Frame, forces: FrameForces, service: Service
) -> tuple[float, Bead | None]:
    """One thickness for the pedestals' webs and bases and for the feet, with the webs' weld."""
    sheet.chapter("Frame: pedestals", "use thicker plates, or leave them open")
    steel, walls = service.material, [each.wall for each in frame.sections.values()]

    def step(sheet: Sheet, plate: float) -> tuple[float, Bead | None]:
        if not frame.caps:
            _check_foot(sheet, frame, forces, plate, service)
        pedestals = [replace(each, stool=float(plate)) for each in frame.pedestals]
        if not (raised := [each for each in pedestals if not each.solid]):
            return float(plate), None
        title = "Greatest stress in a pedestal"
        stress = greatest(*(each for one in raised for each in _stool_stresses(one, forces)))
        if sheet.record:
            _explain_stool(sheet, raised, forces)
        key, basis = "frame.pedestal_stress", f"the greatest of any pedestal, where {EACH_WORST}"
        stress = state_load(sheet, key, "sigma", title, stress, unit="MPa", basis=basis)
        check_yield(
            sheet,
            "frame.pedestal",
            "Pedestal",
            stress.peak,
            material=steel,
            thickness=max(each.top for each in raised),
            case=stress.case,
        )
        bead = size_groove(
            sheet,
            "frame.pedestal_weld",
            "Welds of a pedestal's web",
            stress * hot_spot_factor(sheet, "frame.pedestal_toe", STOOL_TOE),
            material=steel,
            depth=float(plate) / 2,
            thickness=max(each.top for each in raised),
            standing=float(plate),
            cycles=service.cycles,
        )
        if (last := raised[-1]).ribbed:
            racked = forces.racked(
                frame.section, _cut(forces.frame.pedestals[-1]), factor=BESIDE_JOINT
            )
            check_travel(sheet, last, frame, forces, racked=racked, steel=steel)
        return float(plate), bead

    least = max(LEAST_STOOL * max(walls), frame.stool if sheet.floors else 0)
    return sheet.least("frame.pedestal_plate", "t", plates(sheet, least), step)


def _check_foot(
    sheet: Sheet, frame: Frame, forces: FrameForces, plate: float, service: Service
) -> None:
    """It is bent across its beam as a pedestal's base is, and has that one's hot spot."""
    held, length, steel = forces.seats(), frame.foot_length, service.material
    reaction, tipping = held.force(Z), held.moment(X)
    title, basis = "A foot, between its bolt and the beam", ""
    arm = frame.foot_reach - frame.section.width / 4
    stress = (reaction * arm + tipping) * (3 / (length * float(plate) ** 2))
    if sheet.record:
        list_loads(
            sheet,
            "On the most loaded foot",
            ("R, its support's Fz in the free body", reaction, "kN"),
            ("M_x, the support's Fy times the foot's thickness", tipping, "N*m"),
        )
        basis = (
            f"6 (R a/2 + M_x/2)/(l t²): each side is a cantilever with half of R at its bolt. Its "
            f"length is l = {length:g} mm, t = {plate:g} mm, and "
            f"a = {frame.foot_reach:g} mm (from the beam's axis to the bolt) − "
            f"{frame.section.width:g} mm / 4 (the beam's width). A force along the beam does not "
            f"bend it, as the beam's webs hold it straight that way. Here {EACH_WORST}"
        )
    stress = state_load(sheet, "frame.foot_stress", "sigma", title, stress, unit="MPa", basis=basis)
    check_yield(
        sheet, "frame.foot", title, stress.peak, material=steel, thickness=plate, case=stress.case
    )
    check_detail(
        sheet,
        "frame.foot_fatigue",
        "A foot, at the toe of its weld, fatigue",
        hot_spot_factor(sheet, "frame.foot_toe", STOOL_TOE) * stress.range,
        category=toe_category(FILLET_TOE_CATEGORY, plate, steel),
        cycles=service.cycles,
        case=stress.cycle,
    )


def _explain_stool(sheet: Sheet, raised: Sequence[Pedestal], forces: FrameForces) -> None:
    """The most stressed one, the one with the greatest range, and one with ribs."""
    found = [greatest(*_stool_stresses(one, forces)) for one in raised]
    sizes = [each.peak for each in found], [each.range for each in found]
    ribbed = [index for index, one in enumerate(raised) if one.ribbed]
    for index in dict.fromkeys([*(each.index(max(each)) for each in sizes), *ribbed]):
        one = raised[index]
        held, (pressing, bending) = forces.pedestal(one), _on_web(one, forces)
        web, base, pad, *_ = _stool_stresses(one, forces)
        feet = forces.loads.drive.on_feet(one.footing)
        under = f"max(F/l, 1.5 F_f / {_spread(one):g} mm) + 6 M_y/l², "
        under += "as a foot's force spreads for q₁ of its pad"
        if one.ribbed:
            under = "F/l + 6 M_y/l², as its ribs take the worst foot"
        rows = [
            ("F, upright", held.force(Z), "kN"),
            ("M_y, in its web's plane", held.moment(Y), "N*m"),
            ("M_x, across that", held.moment(X), "N*m"),
            ("F_f, of the worst foot", feet.force(Z), "kN"),
            ("M_f, with which a single row of feet tips on each", feet.moment(Y), "N*m"),
            (f"p = {under}", pressing, "N/mm"),
            ("m = M_x/l", bending, "N"),
            ("In its web: p/t" + " + 6m/t²" * (not one.ribbed), web, "MPa"),
            (
                f"In its base, across the tube's width: 6 (p · {one.beam.width:g} mm / 4 + m/2)/t²",
                base,
                "MPa",
            ),
            (
                f"In its pad: 6 (F_f · {_overhang(one):g} mm + M_f)/(({one.top:g} mm)² l/2), as a "
                "cantilever from the web's middle to a bolt",
                pad,
                "MPa",
            ),
        ]
        title = (
            f"A pedestal whose web is l = {one.web_length:g} mm long, and t = {one.stool:g} mm "
            f"thick as its base is. {_source(one)}"
        )
        list_loads(sheet, title, *(rows[:-1] if one.ribbed else rows))
        if one.ribbed:
            explain_ribs(sheet, one, forces)
    sheet.remark(
        "Level forces count by their moments: their shear is nil at a plate's faces, where these "
        "stresses peak. The tube's own stress runs along the web's welds, not across their toes."
    )


def _overhang(pedestal: Pedestal) -> float:
    """Of its bolts, beside its web."""
    return max(abs(spot.y) for spot in pedestal.spots)


def _on_web(pedestal: Pedestal, forces: FrameForces) -> tuple[Load, Load]:
    """The force and the moment per length at its foot."""
    held, length = forces.pedestal(pedestal), pedestal.web_length
    pressing = held.force(Z) / length
    if not pedestal.ribbed:  # ribs take the worst foot's force straight across the tube
        pressing = greatest(pressing, _under_foot(pedestal, forces) * 2)
    return pressing + held.moment(Y) * (6 / length**2), held.moment(X) / length


def _stool_stresses(pedestal: Pedestal, forces: FrameForces) -> Iterable[Load]:
    """At its web's foot, in its base between the tube's webs, and in its pad or its ribs."""
    length, plate = pedestal.web_length, pedestal.stool
    pressing, bending = _on_web(pedestal, forces)
    yield pressing / plate + bending * (0 if pedestal.ribbed else 6 / plate**2)
    yield (pressing * (pedestal.beam.width / 4) + bending / 2) * (6 / plate**2)
    if pedestal.ribbed:
        yield from rib_stresses(pedestal, forces)
        return
    feet, arm = forces.loads.drive.on_feet(pedestal.footing), _overhang(pedestal)
    yield (feet.force(Z) * arm + feet.moment(Y)) * (2 * 6 / (length * pedestal.top**2))
