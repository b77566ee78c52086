"""A beam in the two cases that the frame analysis does not hold: a landing, and a guide's blow."""

from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.analysis import LONG
from paramcad.machines.spreader.checks.guides import DEPTH, guide_force
from paramcad.machines.spreader.checks.joints import end_factor
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import WELDED, Tube
from paramcad.machines.spreader.geometry.frame import Beams
from paramcad.machines.spreader.loads import GUIDING, LANDING
from paramcad.mechanics.strength import allowable
from paramcad.mechanics.stress import von_mises
from paramcad.mechanics.welds import HOT_SPOT, WITH_BENDING
from paramcad.worksheet import Sheet

BLOWS = (
    "The frame analysis holds no guide's blow, and in case L the frame hangs. Landed on two "
    "diagonal corners, a long beam counts as a simple one of span L under half the weight, evenly "
    "spread: its moment is k_r G L/16. Its shear is taken as that whole half, which lands on one "
    "corner. A quarter of the weight twists the frame at each corner, with the arm B/2: k_r G B/8 "
    "is the long beam's torque and the end beam's moment. The beam behind a guide takes the whole "
    "blow, which the opposite guide balances. A blow across one end that no guide balances is held "
    "by the frame's inertia, which falls linearly along it, as in a free bar. Each long beam takes "
    "half, and is bent in plan by 2 F_g L/27 if its ends are free to turn. If they are fixed, the "
    "end beam has F_g L/15."
)
GUIDE_ARM = (
    f"set before the housing is sized. With t_f + h_f0 = {{}}, to scale: {DEPTH:g} times that for "
    "the guide's depth, once more as an allowance for ring and bottom plate, a margin of {} to the "
    "deepest beam, and half that beam, {}"
)


def check_blows(sheet: Sheet, tube: Tube, beams: Beams, weight: float) -> None:
    """Of a long beam or an end beam. `weight` is the spreader's."""
    face, key = beams.face, tube.key
    limit, rule = allowable(sheet, beams.material, tube.row.wall, welded=True), WELDED
    landing = sheet.given("housing.landing_factor", "k_r") * weight
    twist = landing * face.width / 8
    reach = float(face.fitting.wall) + face.fitting.depth
    height = max(beams.long.height, tube.row.height) if key != LONG else tube.row.height
    if key == LONG:
        sheet.remark(BLOWS)
    arm = state_size(
        sheet,
        f"{key}.guide_arm",
        "e_t",
        "From a guide's tip to the beam's axis",
        (DEPTH + 1) * reach + face.margin + height / 2,
        GUIDE_ARM,
        reach,
        face.margin,
        height / 2,
    )
    push = guide_force(sheet, weight)
    struck = push * (1 / tube.area + arm / tube.modulus)
    if key == LONG:
        shear = formulas.tube_shear(landing / 2, twist, tube.height, tube.width, tube.wall)
        landed = von_mises(landing * face.length / (16 * tube.modulus), shear)
        racked = 2 * push * face.length / (27 * tube.side_modulus)
    else:
        factor = end_factor(sheet, tube, beams.face.fitting)
        racked = factor * (struck + push * face.length / (15 * tube.side_modulus))
        landed, struck = factor * twist / tube.modulus, factor * struck
        limit, rule = WITH_BENDING * limit, HOT_SPOT
    sheet.check(f"{key}.landing", "Landed on two corners", landed, limit, rule=rule, case=LANDING)
    sheet.check(f"{key}.guiding", "Behind a guide", struck, limit, rule=rule, case=GUIDING)
    title = "A blow on one guide alone"
    sheet.check(f"{key}.lone_blow", title, racked, limit, rule=rule, case=GUIDING)
