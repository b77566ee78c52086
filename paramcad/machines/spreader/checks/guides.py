"""The guide plates. Each stands edge on to the container, and is welded up the height of a
housing's wall, so that the housing's bottom and top take the blow."""

import math

from paramcad.catalog.materials import Material
from paramcad.machines.spreader.checks.joints import toe_factor
from paramcad.machines.spreader.checks.loads import Forces
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import LEAST_PLATE, WELDED
from paramcad.machines.spreader.geometry.housing import Blade, Guide
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.geometry.lock import Lock
from paramcad.machines.spreader.loads import GUIDING
from paramcad.mechanics.load_cases import rare
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import allowable
from paramcad.mechanics.welds import WITH_BENDING, size_groove
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import largest, sqrt

DEPTH = 2.4  # in lock lengths below the landing face, so that the guides meet first
WIDTH, FLARE = 0.5, 0.3  # of their depth
PLAY = 5.0  # mm at full size, between a guide and the container
SPREAD = 4  # thicknesses of the housing's bottom, along which a seam passes force to it
AT_SEAM_END = Factor(
    "guide.wall_factor",
    "k_w",
    "Hot spot over that stress in the wall, at the seam's end",
    1.55,
    "our own: solid finite elements find 1.3 to 1.5 on walls of 8 to 20 mm",
)
PULLED = 0.55  # of a wall's limit, that its pull may take; the flatwise moment needs the rest


def guide_force(sheet: Sheet, weight: float) -> float:
    push = sheet.given("loads.gamma_payload", "gamma_Q") * sheet.given("guide.force_ratio", "k_g")
    return sheet.let("guide.force", "F_g", "Side force at a guide's tip", push * weight, unit="N")


def least_wall(sheet: Sheet, weight: float, steel: Material) -> float:
    """Of a housing, for a guide. A seam half as long again as the guide's arm is assumed."""
    rough = sheet.scratch()
    pull = AT_SEAM_END.value * guide_force(rough, weight) * (1 + 2 / 3) * 4 / (2 * SPREAD)
    return math.sqrt(pull / (PULLED * WITH_BENDING * allowable(rough, steel, 0, welded=True)))


def size_guide(
    sheet: Sheet,
    face: Interface,
    forces: Forces,
    lock: Lock,
    steel: Material,
    *,
    box: tuple[float, float, float],
    wall: float,
    floor: float,
    clear: float,
) -> Guide:
    """`box` is the housing's length, width and height. Its walls begin at the height `floor`.

    The guide's seam begins `clear` above that, so that it does not end on theirs.
    """
    sheet.chapter("Guide plates", "pin a thicker plate, or leave it open")
    fitting, head = face.fitting, lock.head
    play = sheet.given("guide.play", "s_g", fitting.fine(PLAY), "less than the locks can give way")
    beside = (float(fitting.aperture_width) - max(head.width, head.neck)) / 2
    free = {"beside a head in its aperture, (b_a − b_h)/2": beside, "the lock's float": lock.sway}
    title, advice = "The guides meet the container before a lock does", "pin a smaller guide.play"
    sheet.clearance("guide.first", title, {"their play": play}, free, advice=advice)
    reach = head.drop + head.height
    depth = round_up(DEPTH * reach)
    push = guide_force(sheet, forces.weight)
    friction = sheet.given("guide.friction", "mu_g")
    title = "From the bottom plate up to a guide's seam"
    basis = "t_o, to clear the groove of a wall's seam" if clear else "a solid housing has no seam"
    gap = state_size(sheet, "guide.gap", "e_o", title, clear, basis)
    basis = "on a guide's sheet: {} below the landing face, {} of ring and bottom plate, and e_o"
    title = "From the tip to its seam"
    arm = state_size(sheet, "guide.arm", "e_g", title, depth + floor + clear, basis, depth, floor)
    basis = "on a guide's sheet: its least, at the seam's lower end"
    width = state_size(
        sheet, "guide.width", "b_g", "Width of a guide", round_up(WIDTH * depth), basis
    )
    length = state_size(
        sheet, "guide.seam", "l_g", "Length of its seam", box[2] - clear, "at least h_o − e_o"
    )
    title, basis = "Of that, at the bottom plate", "4 t_w; own choice"
    spread = sheet.state("guide.spread", "l_e", title, SPREAD * wall, unit="mm", basis=basis)
    sheet.remark(
        "The force bends a guide edgewise, and its friction flatwise. The flatwise stress is "
        "divided by 1.5, a flat bar's plastic reserve, so a corner may yield. At the weld the "
        "greater of two counts: the guide's hot spot, and the wall's stress. That wall is pulled "
        "at the bottom plate by the lever rule, over l_e to each side, and bent across e_o as a "
        "strip that is clamped at both ends. The flatwise moment shears it as a couple t_g "
        "apart, which dies away as a triangle over the length b_g."
    )

    thinnest = sheet.recall("housing.thinnest", wall)

    def blade(half: float, edge: float) -> Blade:
        inner = round(edge + float(play), 2)
        return Blade(half, inner, inner + round_up(FLARE * depth), max(half, inner) + float(width))

    def step(sheet: Sheet, plate: float) -> Guide:
        stress = 6 * push * arm / (plate * width) * (1 / width + friction / (WITH_BENDING * plate))
        limit, title = allowable(sheet, steel, plate, True), "Guide, bent edgewise and flatwise"
        sheet.check("guide.bending", title, stress, limit, rule=WELDED, case=GUIDING)
        pulled = push * (1 + arm / length) / (2 * spread) * (1 + 3 * gap / thinnest)
        wrung = 2 * friction * push * arm / (plate * width)
        in_wall = sqrt(pulled**2 + 3 * wrung**2) / thinnest
        in_wall = in_wall * AT_SEAM_END.on(sheet) if clear else in_wall
        in_guide = (
            toe_factor(sheet) * 6 * push * arm / (plate * width) * (1 / width + friction / plate)
        )
        weld = size_groove(
            sheet,
            "guide.weld",
            "Weld, guide",
            rare(largest(in_guide, in_wall), GUIDING),
            material=steel,
            depth=float(plate) / 2,
            thickness=max(float(plate), wall),
            cycles=0,
        )
        return Guide(
            depth=depth,
            straight=round_up(reach),
            width=float(width),
            start=floor + clear,
            blades=(blade(box[0] / 2, face.edges[0]), blade(box[1] / 2, face.edges[1])),
            friction=float(friction),
            plate=float(plate),
            weld=weld,
        )

    return sheet.least("guide.plate", "t_g", plates(sheet, max(LEAST_PLATE, depth / 20)), step)
