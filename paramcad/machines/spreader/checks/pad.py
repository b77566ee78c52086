"""The pad under a hanger. It spans its beam's flange, and its welds lie on the beam's webs."""

import math
from dataclasses import dataclass, replace

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader.analysis import CROSS, LONG, FrameForces
from paramcad.machines.spreader.checks.joints import web_racking
from paramcad.machines.spreader.checks.origins import hanger_sums
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import LEAST_PLATE, WELDED, foot_category
from paramcad.machines.spreader.geometry.hangers import Pad, pad_width
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.mechanics import tube_joints
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY
from paramcad.model.place import Y, Z
from paramcad.model.welds import Bead
from paramcad.worksheet import LEAST, Sheet

STRETCHES = (1.0, 1.15, 1.3, 1.7, 2.2, 3.0)  # of the shortest pad
# Of the flange's force. The hanger's plates keep this pad straight where its beam is bent most, so
# it takes more than a plain pad does. It covers what solid finite elements find.
ATTRACTED = 0.8
THICKEST = 1 / 4  # of its span
PAD = (
    "The pad is a simple beam across its tube. It takes what the frame analysis finds at the "
    "heaviest hanger, with the moment of its level pull. That may be less than F_h, which gives "
    "one hanger the whole share of its end in a lift on two locks. The hanger keeps this pad "
    f"straight, so in the rule for its weld it draws in c = {ATTRACTED:g} of the flange's force "
    "(our own, from solid finite elements). It stands midway between the webs, so u = 1."
)


@dataclass(frozen=True)
class Seat:
    """The beam that a hanger stands on."""

    section: HollowSection
    material: Material
    face: Interface
    cycles: float
    solved: FrameForces

    @property
    def stress(self) -> Load:
        return self.solved.stress(self.solved.carrier, self.section)

    @property
    def longest_pad(self) -> float:
        """Only a cross beam may be too short for one."""
        if self.solved.carrier != CROSS:
            return math.inf
        return max(1.0, math.floor(self.face.width - self.solved.beams.long.width))

    def thickest_pad(self, width: float) -> float:
        return THICKEST * max(self.section.width, width)


def bears_pad(sheet: Sheet, seat: Seat, foot: float, height: float) -> bool:
    """For choosing the beam, before its hanger is sized: `foot` is about that hanger's length."""
    toe = toe_category(FILLET_TOE_CATEGORY, seat.section.wall, seat.material)
    endured = detail_strength(toe, float(seat.cycles)) / sheet.peek("safety.fatigue")
    if (
        tube_joints.pad_end(ATTRACTED) * seat.stress.range > endured
    ):  # quick, for most are far too light
        return False
    draft = sheet.scratch()
    _size_weld(
        draft, seat, min(STRETCHES[3] * foot, seat.longest_pad), height, seat.thickest_pad(0)
    )
    return not (draft.excess or draft.tight)


def _size_weld(sheet: Sheet, seat: Seat, length: float, height: float, thickness: float) -> Bead:
    tube, solved, cross = seat.section, seat.solved, seat.solved.beams.cross
    welded = tube_joints.Pad(
        length=length,
        held=solved.held(height),
        stress=seat.stress,
        beside=web_racking(tube, cross, solved) if cross and solved.carrier == LONG else None,
        attracted=ATTRACTED,
    )
    return tube_joints.size_pad_weld(
        sheet,
        "hanger.pad_weld",
        "Weld, pad",
        tube,
        pads=[welded],
        thickness=seat.face.quenching(thickness),
        service=Service(seat.material, solved.loading, seat.cycles, sheet.peek("frame.stiffness")),
    )


def on_hanger(sheet: Sheet, seat: Seat) -> tuple[Load, Load]:
    """The heaviest one's lift, and its level pull across its beam."""
    held, solved = seat.solved.held(0), seat.solved
    loads = held.force(Z), held.force(Y)
    if not sheet.record:
        return loads

    def stated(key: str, symbol: str, title: str, load: Load, axis: int) -> Load:
        source = f"F{'xyz'[axis]} at H{'++' if solved.carrier == LONG else '+0'}"
        sums = [
            f"{source}, in the table of the forces on the frame, {words}"
            for words in hanger_sums(solved, axis)
        ]
        peak = sheet.state(key, symbol, title, load.peak, unit="N", basis=sums[0])
        swing = sheet.state(
            f"{key}_range", f"Delta_{symbol}", "Its range", load.range, unit="N", basis=sums[1]
        )
        return replace(load, peak=peak, range=swing)

    across = int(solved.carrier == LONG)
    return (
        stated("hanger.lift", "F_u", "What the hanger lifts its pad with", loads[0], 2),
        stated("hanger.level_pull", "F_q", "Its level pull, across its beam", loads[1], across),
    )


def size_pad(
    sheet: Sheet, seat: Seat, cover: tuple[float, float], *, height: float, apart: float = 0
) -> tuple[Pad, Load]:
    """With its bending stress. What stands on it covers so much, along and across its beam.

    The load acts `height` above the beam, and enters the pad along two lines `apart`.
    """
    steel, section, margin = seat.material, seat.section, seat.face.margin
    basis = "the width of its beam"
    span = state_size(sheet, "hanger.pad_span", "b_p", "Span of the pad", section.width, basis)
    basis, radius = (
        "b_p, less that beam's two corner radii of {}",
        (section.width - section.flat_width) / 2,
    )
    state_size(
        sheet, "hanger.pad_seams", "b_w", "Between its seams", section.flat_width, basis, radius
    )
    width = max(pad_width(section), round_up(cover[1] + 2 * margin))
    sheet.remark(PAD)
    lift, pull = on_hanger(sheet, seat)
    moment = lift * (abs(span - apart) / 4 if apart else span / 4) + pull * height
    height = float(height)

    def with_length(sheet: Sheet, length: float) -> tuple[Pad, Load]:
        foot = {"the hanger's foot, along the beam": cover[0]}
        sheet.clearance(
            "hanger.pad_room", "The pad holds what stands on it", foot, {"its length": length}
        )
        strip = min(float(length), cover[0] + section.width / 2)
        title, rule = (
            "Length of it that bends",
            "the hanger's foot and b_p/2, up to l_p; own choice",
        )
        strip = sheet.state("hanger.pad_strip", "l_e", title, strip, unit="mm", basis=rule)

        def step(sheet: Sheet, pad: float) -> tuple[float, Load]:
            stress = state_load(sheet, "hanger.pad_moment", "M_p", "Its moment", moment, unit="N*m")
            stress *= 6 / (strip * pad**2)
            limit, title = allowable(sheet, steel, pad, welded=True), "Pad, bending"
            sheet.check(
                "hanger.pad_static", title, stress.peak, limit, rule=WELDED, case=stress.case
            )
            check_detail(
                sheet,
                "hanger.pad_fatigue",
                "Pad, fatigue",
                stress.range,
                category=foot_category(steel, pad),
                cycles=seat.cycles,
                case=stress.cycle,
            )
            return float(pad), stress

        stocked = plates(sheet, max(LEAST_PLATE, 1.5 * section.wall))
        thin = [size for size in stocked if size <= seat.thickest_pad(cover[1])] or stocked[:1]
        pad, stress = sheet.least("hanger.pad", "t_p", thin, step)
        weld = _size_weld(sheet, seat, float(length), height, pad)
        return Pad(float(length), width, pad, weld), stress

    lengths = [round_up((cover[0] + 2 * margin) * more) for more in STRETCHES]
    if lengths[0] < seat.longest_pad < lengths[-1]:
        lengths = sorted({*lengths, seat.longest_pad})
    return sheet.least("hanger.pad_length", "l_p", lengths, with_length, LEAST)
