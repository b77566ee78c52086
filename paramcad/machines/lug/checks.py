"""A lifting lug, from its shackle down to the structure that it is welded to."""

import math
from dataclasses import dataclass, replace
from functools import partial

from paramcad.components.lug.foot import UNEVEN, Footing, size_foot, sketch, usual_height
from paramcad.components.lug.geometry import Lug
from paramcad.components.lug.head import FLATWISE, SECTION, Pull, factored, size_head
from paramcad.components.lug.proof import Proof, proof_of
from paramcad.machines.lug.geometry import Base, base_size
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import PAYLOAD, combined, list_cases, state_load
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.mechanics.welds import FILLET_TOE_CATEGORY, pair_line_force, size_weld
from paramcad.model.place import Z
from paramcad.units import show
from paramcad.worksheet import Sheet

SLING = replace(PAYLOAD, title="sling's force", direction=Z)
THINNEST_BASE = 0.6  # of the lug's plate


@dataclass(frozen=True)
class PadEye:
    lug: Lug
    base: Base
    pull: Pull
    proof: Proof

    @property
    def on_structure(self) -> dict[str, str]:
        """The greatest working loads, under the middle of the base plate."""
        force, lug = float(self.pull.force.working), self.lug
        along, across = (force * math.sin(each) for each in (self.pull.angle, self.pull.side_angle))
        height = lug.height + self.base.thickness
        return {
            "Pull": show(force, "kN"),
            "Along the lug": show(along, "kN"),
            "Across it": show(across, "kN"),
            "Moment in its plane": show(along * height, "kN*m"),
            "Moment across it": show(across * (height + lug.head.lever), "kN*m"),
        }

    @property
    def limits_of_use(self) -> tuple[str, ...]:
        force, angle, side = self.pull.force.working, self.pull.angle, self.pull.side_angle
        return (
            f"Rated load {show(force, 'kN')}, at most {math.degrees(angle):.3g}° from square to "
            f"the base in the lug's plane, and {math.degrees(side):.3g}° out of that plane.",
            f"Weld the base plate all round with a fillet of throat {self.base.weld.throat:g} mm, "
            f"to steel as strong as {self.proof.steel.name}. That structure is not checked.",
            f"Test it in place with {show(self.proof.test_factor * force, 'kN')}, inspect the "
            "welds, and mark the rated load beside it.",
            "Never lift people with it.",
        )


def size(sheet: Sheet) -> PadEye:
    sheet.chapter("Loads")
    force = sheet.given("force", "F", main=True)
    angle, side = sheet.given("angle", "theta", main=True), sheet.given("side_angle", "beta")
    proof = proof_of(sheet, SLING)
    list_cases(sheet, proof.loading(SLING))
    pull = Pull(factored(sheet, "lug", force, proof), angle, side)

    sheet.chapter("Shackle and hole", "leave the lug's sizes open, or lessen side_angle")
    head = size_head(sheet, "lug", pull, proof)
    sheet.chapter("Foot", "pin a longer foot or a thicker plate, or leave them open")
    height = sheet.given("lug.height", "h", usual_height(head), "for the shackle's ears")
    lug, base = size_foot(
        sheet,
        "lug",
        head,
        pull,
        proof,
        height=height,
        under=lambda sheet, lug, footing: _size_base(sheet, lug, footing, pull, proof),
    )
    sized = PadEye(lug, base, pull, proof)
    _tell_the_user(sheet, sized)
    return sized


def _size_base(sheet: Sheet, lug: Lug, footing: Footing, pull: Pull, proof: Proof) -> Base:
    """Each strip of it spans between the welds on its long edges. Those on its ends are spare."""
    sheet.sketch(lambda: sketch(lug, pull))
    sheet.chapter("Base plate", "pin a thicker base plate or a longer foot, or leave them open")
    length, width = base_size(lug)
    span = sheet.state(
        "base.width",
        "b_b",
        "Width of the base plate",
        width,
        unit="mm",
        basis="on its sheet: the lug, and a weld's leg and a ledge on each side",
    )
    foot, plate = (
        sheet.recall("lug.foot", lug.foot),
        sheet.recall("lug.thickness", lug.head.thickness),
    )
    lift = footing.lift / 2 + footing.side_moment / span
    edge = lift * (UNEVEN / foot) + footing.moment * (3 / foot**2)
    edge = state_load(sheet, "base.edge_force", "q_b", "Lift on a long edge", edge, unit="N/mm")

    def step(sheet: Sheet, thickness: float) -> Base:
        stress = edge * (3 * (span - plate) / thickness**2)
        limit, title = FLATWISE * allowable(sheet, proof.steel, thickness), "Base plate, bent"
        sheet.check("base.bending", title, stress.peak, limit, rule=SECTION, case=stress.case)
        check_detail(
            sheet,
            "base.fatigue",
            f"{title}, fatigue",
            stress.range,
            category=toe_category(FILLET_TOE_CATEGORY, thickness),
            cycles=proof.lifts,
            case=stress.cycle,
        )
        moment = footing.moment + footing.shear * thickness
        line = combined(partial(pair_line_force, length), footing.shear, lift * 2, moment)
        line = state_load(sheet, "base.weld_force", "q", "Force on its weld", line, unit="N/mm")
        weld = size_weld(
            sheet,
            "base.weld",
            "Weld to the structure",
            line,
            material=proof.steel,
            thinner=thickness,
            thicker=thickness,
            cycles=proof.lifts,
        )
        return Base(length, width, float(thickness), weld)

    return sheet.least("base.thickness", "t_b", plates(sheet, THINNEST_BASE * float(plate)), step)


def _tell_the_user(sheet: Sheet, sized: PadEye) -> None:
    if not sheet.record:
        return
    sheet.chapter("Use")
    for limit in sized.limits_of_use:
        sheet.remark(limit)
    title = "The greatest working loads on the structure, under the middle of the base plate"
    sheet.grid(title, tuple(sized.on_structure), [tuple(sized.on_structure.values())])
    sheet.not_checked(
        "The structure under the base plate",
        "Fatigue from a sling that leans to opposite sides in turn, or a pin that turns under load",
        "Local yield at the hole's edges under a side pull",
        "Brittle fracture in the cold, and lamellar tearing",
    )
