"""The base frame's members, chosen under the forces that they then get."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.drum.geometry import Drum
from paramcad.components.winch import racking
from paramcad.components.winch.analysis import FrameForces, FrameLoads
from paramcad.components.winch.checks.bearers import TITLES, size_bearers, size_stools, weld_pads
from paramcad.components.winch.checks.eyes import size_eyes
from paramcad.components.winch.checks.hangers import check_room, size_cross_beams, size_hanger
from paramcad.components.winch.checks.lifting import ROPE_MASS, Lifting
from paramcad.components.winch.geometry.falls import Falls
from paramcad.components.winch.geometry.frame import CROSS, LONG, Caps, CapWelds, Frame, FrameWelds
from paramcad.components.winch.geometry.hangers import CrossBeams, Hanger
from paramcad.components.winch.geometry.line import IN_LINE, Line
from paramcad.components.winch.loads import DriveLoads
from paramcad.mechanics.members import Service, candidates, check_member, check_web, settle
from paramcad.mechanics.states import Array
from paramcad.mechanics.tube_joints import TUBE_RULES, Pad, size_pad_weld
from paramcad.mechanics.welds import STEEL_ROOT_CATEGORY
from paramcad.model.crossing import THICKNESS
from paramcad.model.place import Place, X, Z
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.sheet import CrampedError, RejectedError

MASS = "frame.mass"
PRESSING = "the greatest Fz of the four seats that the long beams stand on, in the free body"
ON_FEET = (
    "Its forces are the most loaded support's in the free body, moved to the foot's top; z points "
    "down. The bearers hang on the inner web, hence u"
)
GUESSED_WIDTH, GUESSED_HEIGHT = 0.3, 0.5  # of a first guess at a section, in drum diameters
INNER_WEB = 1.1  # the bearers hang on that web, so it brings a foot more than its half
LEAST_WALL = 4.0  # mm; a thinner one cannot take the least weld of a pad
TALLEST = 2.5  # a tube's height over its width; a narrower one racks under a pad


@dataclass(frozen=True, kw_only=True)
class Ending:
    """What holds the last falls, under the long beam at -Y."""

    falls: int
    size: Callable[[Sheet, HollowSection], Hanger]
    x: Callable[[Sheet, CrossBeams | None, Hanger], float] = lambda *_: 0.0


@dataclass(frozen=True, kw_only=True)
class Columns:
    """Two that carry the frame, each under a cap beam."""

    feet: tuple[float, float]  # x of the caps
    y: float
    size: Callable[[Sheet, Frame, FrameForces, Service], tuple[Caps, CapWelds]]


def size_frame(
    sheet: Sheet,
    lifting: Lifting,
    *,
    drum: Drum,
    line: Line,
    drive: DriveLoads,
    falls: Falls,
    ending: Ending | None,
    columns: Columns | None,
    block: float,
) -> tuple[Frame, FrameWelds, FrameForces]:
    """Without `columns`, it stands on four feet."""
    guess = _guess(sheet, drum, line, falls, columns)
    if ending:
        guess = replace(guess, hanger=ending.size(sheet, guess.section))
    if last := sheet.settled.get(Frame):
        guess = _fitted_as(last, guess)
    sheet.chapter("Frame: long beams", "use a heavier section, or leave it open")
    sheet.remark(
        "The frame is solved as beams in space, with rigid joints. Its feet are hinges, on a "
        "structure that lets them spread."
    )
    sheet.rules(TUBE_RULES)
    sheet.remark(racking.RULE)
    stiffness = sheet.given("frame.stiffness", "k_w")
    service = Service(guess.material, lifting.loading, lifting.cycles, stiffness)
    loads = FrameLoads(
        drive=drive,
        ending=ending.falls if ending else 0,
        fixed=2 * len(falls.fixed_xs),
        mass=float(sheet.self_weight(MASS, "m_f", "Mass of the frame, with what hangs from it", 0)),
        reeved=block + sheet.assumed[ROPE_MASS],
    )

    def choose(sheet: Sheet, forces: FrameForces) -> tuple[Frame, FrameWelds]:
        demand, key, solved = forces.long_beams(), "frame.long_beam", forces.frame
        if sheet.record:
            sheet.diagram("The long beam that is bent most, in service", demand.curves)
        pressing = forces.seats().force(Z)

        def step(sheet: Sheet, option: HollowSection) -> tuple[Frame, FrameWelds]:
            long = sheet.row(key, HollowSection, option, main=True)
            frame, title = replace(solved, section=long), "Long beam"
            check_member(sheet, key, title, long, demand=demand, service=service)
            check_web(
                sheet,
                key,
                title,
                long,
                force=pressing,
                length=frame.foot_length,
                service=service,
                source=PRESSING,
                seat="the plate under the beam, along it",
            )
            hanger_welds = fixed_welds = None
            if frame.hanger:
                half = frame.hanger.pad_size[1] / 2
                cut = LONG[0], (frame.hanger_x - half, frame.hanger_x + half)
                hanger, hanger_welds = size_hanger(
                    sheet,
                    "frame.hanger",
                    replace(frame.hanger, beam=long),
                    held=forces.axle(loads.ending, frame.anchor_place),
                    offset=frame.anchor_offset,
                    in_beam=forces.stress(long, cut),
                    racked=forces.racked(long, cut),
                    guided=lifting.guided,
                    service=service,
                )
                frame = replace(frame, hanger=hanger)
            joints, pads, roles = {}, {}, dict(frame.roles)
            if frame.cross:
                cross, joints[CROSS], fixed_welds = size_cross_beams(
                    sheet, lifting, falls, frame, forces, service
                )
                frame = replace(frame, cross=cross)
            for role in dict.fromkeys(each.role for each in line.footings):
                if role in roles:
                    roles[role], joints[role], pads[role] = size_bearers(
                        sheet, role, frame, forces, service
                    )
                else:
                    sheet.chapter(f"Frame: under {TITLES[role]}", "use a heavier long beam")
                    pads[role] = weld_pads(sheet, role, (long, long), forces, service)
            x = ending.x(sheet, frame.cross, frame.hanger) if ending and frame.hanger else 0.0
            frame = replace(frame, roles=tuple(roles.items()), hanger_x=x)
            stool, webs = size_stools(sheet, frame, forces, service)
            frame = replace(frame, stool=stool)
            seats: Bead | CapWelds
            if columns:
                caps, seats = columns.size(sheet, frame, forces, service)
                frame = replace(frame, caps=caps)
            else:
                seats = _weld_feet(sheet, frame, forces, service)
            return frame, FrameWelds(
                pads=pads,
                bearers=joints,
                webs=webs,
                seats=seats,
                hanger=hanger_welds,
                fixed_sheaves=fixed_welds,
                ends=size_eyes(sheet, frame, loads),
            )

        rows = sheet.catalog[HollowSection]
        sound = [
            row for row in rows if row.wall >= LEAST_WALL and row.height <= TALLEST * row.width
        ]
        options = candidates(
            sheet, key, sound or rows, demand=demand, service=service, category=STEEL_ROOT_CATEGORY
        )
        return sheet.choose(options, step)

    try:
        frame, welds, forces = settle(sheet, guess, lambda frame: FrameForces(frame, loads), choose)
        check_room(sheet, frame)
    except RejectedError as error:
        raise CrampedError from error
    return frame, welds, forces


def _guess(sheet: Sheet, drum: Drum, line: Line, falls: Falls, columns: Columns | None) -> Frame:
    """The layout, with one section for all that is not pinned."""
    width, height = (share * drum.grooves.diameter for share in (GUESSED_WIDTH, GUESSED_HEIGHT))
    rows = sheet.catalog[HollowSection]
    usual = min(rows, key=lambda row: abs(row.width - width) + abs(row.height - height))
    usual = sheet.likely("frame.long_beam", usual)
    cross = caps = None
    if falls.fixed:
        (x, y), section = falls.fixed, sheet.likely("frame.cross_beam", usual)
        cross = CrossBeams(section=section, places=(-x, x)[2 - falls.ropes :], y=y, hanger=None)
    if columns:
        section, seat = sheet.likely("tower.cap_beam", usual), THICKNESS * usual.wall
        caps = Caps(section=section, feet=columns.feet, y=columns.y, seat=seat)
    roles = ("bearing", "gearbox", "motor")[: 3 if line.arrangement == IN_LINE else 2]
    key = "frame.pedestal_plate"
    return Frame(
        section=usual,
        roles=tuple((role, sheet.likely(f"frame.{role}_bearer", usual)) for role in roles),
        line=line,
        swept=drum.swept_radius,
        hub=line.shell - drum.flange - drum.slot[1],
        rope_side=falls.drum_side + drum.grooves.rope / 2,
        last_fall=None if falls.ratio % 2 else falls.drum_side - falls.diameter,
        cross=cross,
        hanger=None,
        hanger_x=0.0,
        stool=sheet.peek(key, sheet.hints.get(key, line.bearing.pad)),
        caps=caps,
        material=sheet.row("material", Material),
    )


def _fitted_as(last: Frame, guess: Frame) -> Frame:
    """With the plates of the last try. They are chosen anew, but this often saves a round."""
    cross, hanger, caps = guess.cross, guess.hanger, guess.caps
    return replace(
        guess,
        cross=replace(cross, hanger=last.cross.hanger) if cross and last.cross else cross,
        hanger=replace(hanger, pad=last.hanger.pad) if hanger and last.hanger else hanger,
        hanger_x=last.hanger_x,
        caps=replace(caps, seat=last.caps.seat) if caps and last.caps else caps,
    )


def _weld_feet(sheet: Sheet, frame: Frame, forces: FrameForces, service: Service) -> Bead:
    sheet.chapter("Frame: feet", "use a heavier long beam, or leave it open")
    half = forces.frame.foot_length / 2
    ends = tuple(x + side * half for x in forces.frame.feet for side in (-1, 1))
    cuts, tube = [(name, ends) for name in LONG], frame.section
    feet = Pad(
        length=frame.foot_length,
        held=forces.seats().seen_from(Place(x=X, z=-Z)),
        stress=forces.stress(tube, *cuts),
        racked=forces.racked(tube, *cuts),
        uneven=INNER_WEB,
        source=ON_FEET,
    )
    return size_pad_weld(
        sheet,
        "frame.foot_weld",
        "Welds of the feet",
        tube,
        pads=[feet],
        thickness=frame.foot_plate,
        service=service,
    )


def _unrelieved(forces: FrameForces) -> Array:
    """The feet's forces as they really are, in rare cases too."""
    feet = forces.supports()
    return feet.values / np.array([case.relief for case in feet.states.cases], float)


def foot_loads(forces: FrameForces) -> tuple[float, float]:
    """The least and the greatest peak with which a foot presses down."""
    pressing = _unrelieved(forces)[2][:, forces.solution.ultimate]
    return float(pressing.min()), float(pressing.max())


def feet_table(forces: FrameForces) -> tuple[tuple[str, ...], ...]:
    """Each foot's place and loads, under their heads."""
    feet, rows = forces.supports(), []
    for seat, found in zip(forces.frame.seats, _unrelieved(forces).swapaxes(0, 1), strict=True):
        along, across, down = map(feet.states.envelope, found[:3])
        least = found[2, feet.states.ultimate].min()
        shown = (
            units.show(each, "kN", 3)
            for each in (down.working, least, found[2].max(), along.peak, across.peak)
        )
        rows.append((f"{seat.x:.0f}", f"{seat.y:.0f}", *shown))
    return ("x, mm", "y, mm", "Working", "Least", "Peak", "± along x", "± along y"), *rows


def tabulate_feet(sheet: Sheet, forces: FrameForces) -> None:
    if not sheet.record:
        return
    header, *rows = feet_table(forces)
    sheet.chapter("Loads on the supporting structure")
    sheet.grid("Each foot presses down with", header, rows)
    sheet.remark(
        "x is along the drum from the load's middle, y across from the drum's axis. All but the "
        "working load are peaks, each in its own worst case, without any relief. Each foot is "
        "held across the drum on the -Y side only; bolted to a rigid base, all four take a share."
    )
