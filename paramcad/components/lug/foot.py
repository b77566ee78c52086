"""A lug's foot and its weld."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from paramcad.components.lug.geometry import Blank, Head, Lug
from paramcad.components.lug.head import ELASTIC, FLATWISE, SECTION, Pull
from paramcad.components.lug.proof import Proof
from paramcad.mechanics.load_cases import Load, combined, greatest, state_load
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import allowable
from paramcad.mechanics.stress import von_mises
from paramcad.mechanics.welds import size_groove, size_weld
from paramcad.model.place import HERE
from paramcad.model.welds import Bead, Loop
from paramcad.worksheet import LEAST, Sheet
from paramcad.worksheet.sketch import Sketch
from paramcad.worksheet.term import cos, sin, sqrt

R = TypeVar("R")
FEET = (1.5, 1.8, 2.2, 2.7, 3.3, 4.0, 5.0)  # in widths of the head
THICKEST_FILLETED = 20.0  # mm
UNEVEN = 1.5  # the greatest stress along a foot, over the mean
AT_TOE = 1.1  # on that, through the plate at its end: 1.03 by finite elements
CROSSED = 1.6  # times UNEVEN, where a stiffener draws the force in; from finite elements
AT_ENDS = 1.5  # the hot spot where a plate ends on a stressed member, over that member's stress
DRAWN_IN = 0.25  # of that stress times the plate's thickness, on each fillet there
GAP = 3.0  # mm between a shackle's ear and the weld


@dataclass(frozen=True)
class Footing:
    """What a lug passes on. No two of them need be at their greatest together."""

    lift: Load
    shear: Load
    moment: Load  # in the lug's plane
    side_moment: Load


def least_height(head: Head) -> float:
    """The shackle's ears and the cheeks' welds clear the foot's weld."""
    ear = head.shackle.ear / 2 if head.shackle else head.pin
    return max(ear + head.play + GAP, head.cheek_radius + 1.5 * head.cheek)


def usual_height(head: Head) -> float:
    return round_up(least_height(head) + min(head.thickness, THICKEST_FILLETED))


def size_foot(
    sheet: Sheet,
    key: str,
    head: Head,
    pull: Pull,
    proof: Proof,
    *,
    height: float,
    under: Callable[[Sheet, Lug, Footing], R],
    carried: Load | None = None,
    parent: float = 0.0,
) -> tuple[Lug, R]:
    """The shortest foot at which the lug passes, and what `under` checks of what it stands on.

    A beam has the stress `carried`, a flange `parent` thick, and stiffeners under the lug.
    """

    def step(sheet: Sheet, option: tuple[float, str]) -> tuple[Lug, R]:
        foot = sheet.given(f"{key}.foot", "l_f", option[0], LEAST)
        blank = Blank(head, float(height), max(float(foot), 2 * head.half_width))
        sheet.clearance(
            f"{key}.foot_room", "The foot is as wide as the head", 2 * head.half_width, foot
        )
        footing = _footing(sheet, key, head, pull, height, foot)
        plate = sheet.recall(f"{key}.thickness", head.thickness)
        pulled, sheared = footing.lift / (foot * plate), footing.shear / (foot * plate)
        bent = footing.moment * (6 / (plate * foot**2))
        flat = footing.side_moment * (6 / (foot * plate**2))
        stress = von_mises(pulled.peak + bent.peak + flat.peak / FLATWISE, sheared.peak)
        limit, title = allowable(sheet, proof.steel, plate), "Plate, at its foot"
        sheet.check(f"{key}.foot_stress", title, stress, limit, rule=SECTION, case=pulled.case)
        uneven = UNEVEN * (CROSSED if carried else 1)
        stresses = _Stresses(pulled * uneven + bent, flat * uneven, sheared, carried or pulled * 0)
        kind = sheet.named(f"{key}.weld_type", option[1])
        lug = Lug(
            head, blank.height, blank.foot, _weld(sheet, key, kind, stresses, head, proof, parent)
        )
        _check_room(sheet, key, lug, pull)
        return lug, under(sheet, lug, footing)

    width = 2 * head.half_width
    feet = [round_up(share * max(width, height), 2) for share in FEET]
    kinds = ["fillet"] * (head.thickness <= THICKEST_FILLETED) + ["bevel"]
    options = [
        (foot, kind)
        for foot in sheet.options(f"{key}.foot", feet)
        for kind in sheet.options(f"{key}.weld_type", kinds)
    ]
    # A somewhat longer foot is cheaper than a bevel
    options.sort(key=lambda each: each[0] * (1.6 if each[1] == "bevel" else 1))
    return sheet.choose(options, step)


def _footing(sheet: Sheet, key: str, head: Head, pull: Pull, height: float, foot: float) -> Footing:
    worst = min(float(pull.angle), math.atan(6 * height / foot))
    title = "Angle that stresses the foot's end most"
    worst = sheet.state(
        f"{key}.worst_angle",
        "theta_w",
        title,
        worst,
        unit="deg",
        basis="arctan(6 · the hole's height / the foot), at most the pull's angle",
    )
    title = "From the foot to where the sling bears in the shackle"
    lever = sheet.state(f"{key}.lever", "e_s", title, height + head.lever, unit="mm")
    force = pull.force
    return Footing(
        force * cos(worst),
        force * sin(pull.angle),
        force * (height * sin(worst)),
        pull.side * lever,
    )


@dataclass(frozen=True)
class _Stresses:
    """At the foot's worst place."""

    pulled: Load
    flat: Load
    sheared: Load
    carried: Load


def _weld(
    sheet: Sheet, key: str, kind: str, at: _Stresses, head: Head, proof: Proof, parent: float
) -> Bead:
    name, title, plate = f"{key}.weld", "Weld at the foot", head.thickness
    if kind == "fillet":
        across = (at.pulled / 2 + at.flat / 6) * plate
        along = (at.sheared / 2 + at.carried * DRAWN_IN) * plate
        line = combined(lambda a, b: sqrt(a**2 + b**2), across, along)
        basis = "at the worst place of either fillet"
        line = state_load(
            sheet, f"{name}_force", "q", "Force on it", line, unit="N/mm", basis=basis
        )
        return size_weld(
            sheet,
            name,
            title,
            line,
            material=proof.steel,
            thinner=min(plate, 1.5 * parent or plate),
            thicker=max(plate, parent),
            cycles=proof.lifts,
        )
    mean, limit = combined(von_mises, at.pulled, at.sheared), allowable(sheet, proof.steel, plate)
    id, what = f"{key}.toe_stress", "Plate, right through at the weld's end"
    sheet.check(id, what, AT_TOE * mean.peak, limit, rule=ELASTIC, case=mean.case)
    own = combined(von_mises, at.pulled + at.flat, at.sheared)
    hot = greatest(own, at.carried * AT_ENDS)
    hot = state_load(sheet, f"{name}_stress", "sigma_h", "Hot spot at its toe", hot, unit="MPa")
    weld = size_groove(
        sheet,
        name,
        title,
        hot,
        material=proof.steel,
        depth=plate / 2,
        thickness=max(plate, parent),
        cycles=proof.lifts,
    )
    return replace(weld, checks=(*weld.checks, id))


def _check_room(sheet: Sheet, key: str, lug: Lug, pull: Pull) -> None:
    head, needed = lug.head, least_height(lug.head) + min(lug.leg, THICKEST_FILLETED)
    sheet.clearance(f"{key}.ear_room", "Shackle and cheeks clear the weld", needed, lug.height)
    if head.shackle and pull.angle:
        room = head.shackle.inside_length + head.hole / 2 - lug.extent(float(pull.angle))
        title = "A slant sling passes the lug's flank"
        sheet.clearance(f"{key}.flank_room", title, pull.sling or head.shackle.bar, room)


def sketch(lug: Lug, pull: Pull) -> Sketch:
    head, height, angle = lug.head, lug.height, float(pull.angle)
    edge = [(point.x, point.y) for point in Loop(lug.outline, HERE).points]
    reach = 1.8 * head.tip
    end = reach * math.sin(angle), height + reach * math.cos(angle)
    return Sketch(
        "The lug, and its sling at the greatest angle",
        lines=(tuple(edge), ((-0.6 * lug.foot, 0), (0.6 * lug.foot, 0))),
        ropes=(((0, height), end),),
        circles=((0, height, head.hole / 2),),
        labels=(
            ((end[0] + 0.2 * head.tip, end[1]), "F"),
            ((-(head.hole + head.side) / 2, height), "b"),
            ((-0.2 * head.tip, height + (head.hole + head.end) / 2), "a"),
        ),
    )
