"""The pillar's anchors, and its base plate with the ribs."""

from dataclasses import dataclass, replace

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.machines.jib.geometry.pillar import GROUT, Anchors, Base
from paramcad.machines.jib.geometry.upright import Box
from paramcad.mechanics.anchors import tension_in_group
from paramcad.mechanics.bolts import bolts_from, check_in_fatigue, check_in_shear, check_preloaded
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import allowable, check_detail, check_yield
from paramcad.mechanics.welds import HOT_SPOT_CATEGORY, size_groove
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import sqrt

COUNTS = (8, 12, 16, 20, 24)
HANDLING = 100.0  # mm² of thread that cost as much as one more anchor
STRETCH = 8  # diameters of an anchor, that stretch in the concrete (from memory)
TOE = Factor("base.toe_factor", "k_h", "Hot spot over mean stress", 1.5)
FOLLOWING = Factor(
    "base.following",
    "k_f",
    "A wall's bending stress, over the plate's times the ratio of their thicknesses",
    2.0,
)
CONCRETE = Factor("footing.gamma", "gamma_c", "Partial factor of concrete", 1.5, "from memory")
GIVE = (
    f"for each radian: E I_a / 2, over ({STRETCH} d + grout + t_b) / A_s + 8 m³ / (b_e t_b³). The "
    f"anchors of the diameter d stretch, with {GROUT:g} mm of grout, and the plate bends"
)
RECALLED = "EN 1992-4 and EN 1993-1-8, from memory"


@dataclass(frozen=True, kw_only=True)
class OnBase:
    """At the pillar's foot. The moment acts in any direction, and its range reverses it."""

    moment: Load
    axial: Load
    shear: float
    torque: Load
    served: float  # the greatest load in service or under test, over the one at rest
    wind: float  # unfactored, as a side force at the top
    length: float
    cycles: float


def anchor_tension(anchors: Anchors, loads: OnBase) -> float:
    moment, weight = float(loads.moment.peak), float(loads.axial.working)
    return max(tension_in_group(anchors.spots, moment, weight), 0.0)


def size_base(
    sheet: Sheet, box: Box, loads: OnBase, *, stress: Load, steel: Material
) -> tuple[Base, Load]:
    """With the force per length on a rib's heel. `stress` is that at a corner of the pillar."""
    sheet.chapter("Anchors and base plate", "use more or larger anchors, or leave them open")
    sheet.remark(
        "The base plate is taken as stiff, and as turning about its centre. That asks more of an "
        "anchor than a plate that tips about its edge. Fatigue counts on no preload, and the grout "
        "takes the half of the range that presses."
    )

    def step(sheet: Sheet, option: Anchors) -> tuple[Anchors, Load]:
        bolt = sheet.row("base.anchor", Bolt, option.bolt, main=True)
        count = sheet.given("base.anchors", "n", option.count, "the fewest that suit", main=True)
        anchors = Anchors(bolt, int(count), box)
        title = "The anchors clear the ribs and each other"
        sheet.clearance("base.anchor_room", title, anchors.room, {"their pitch": anchors.pitch})
        return anchors, _check_anchors(sheet, anchors, loads)

    options = [
        Anchors(bolt, int(count), box)
        for bolt in sheet.rows("base.anchor", bolts_from(sheet, 16))
        for count in sheet.options("base.anchors", COUNTS)
    ]
    roomy = [each for each in options if sum(each.room.values()) <= each.pitch] or options
    roomy.sort(key=lambda each: each.count * (each.bolt.area + HANDLING))
    anchors, pull = sheet.choose(roomy, step)
    base = _size_plate(sheet, anchors, loads, pull=pull, stress=stress, steel=steel)
    heel = pull / (2 * sheet.recall("base.rib_height", anchors.rib[1]))
    title = "Force that a rib passes to the pillar's corner"
    return base, state_load(sheet, "base.rib_flow", "q_r", title, heel, unit="N/mm")


def _check_anchors(sheet: Sheet, anchors: Anchors, loads: OnBase) -> Load:
    """Returns the force on a corner's, either way."""
    bolt, case = anchors.bolt, loads.moment.case
    corner = sheet.state(
        "base.corner",
        "r",
        "From the centre to a corner's",
        anchors.corner,
        unit="mm",
        basis="the side of the anchors' square, over √2",
    )
    title = "Sum of the squares of all such distances"
    polar = sheet.state(
        "base.polar", "I_a", title, anchors.polar, unit="m**2", basis="from the base plate's holes"
    )
    count = sheet.recall("base.anchors", anchors.count)
    pull = loads.moment * (2 * corner / polar) + loads.axial / count
    basis = "2 M_d r / I_a − N_k / n"
    tension = anchor_tension(anchors, loads)
    tension = sheet.state("base.tension", "F_t", "Tension in it", tension, unit="kN", basis=basis)
    formula = loads.shear / count + loads.torque.peak * corner / polar
    shear = sheet.let("base.shear", "F_v", "Shear in it", formula, unit="kN")
    pried, title = sheet.given("wall.prying", "k_p") * tension, "Anchors, tension and shear"
    check_in_shear(sheet, "base.anchor_stress", title, bolt, tension=pried, shear=shear, case=case)
    title = "Anchors keep the joint closed, and do not slip"
    check_preloaded(
        sheet, "base.anchor_preload", title, bolt, tension=pried, shear=shear, case=case
    )
    check_in_fatigue(
        sheet,
        "base.anchor_fatigue",
        "Anchors, fatigue",
        bolt,
        swing=loads.moment.range * corner / polar,
        cycles=loads.cycles,
        case=loads.moment.cycle,
    )
    return state_load(sheet, "base.pull", "F_a", "Force at a corner, either way", pull, unit="kN")


def _size_plate(
    sheet: Sheet, anchors: Anchors, loads: OnBase, *, pull: Load, stress: Load, steel: Material
) -> Base:
    sheet.remark(
        "No rest on the grout is counted on, so the plate's bending reverses as the jib slews. Two "
        "ribs share a corner's anchor."
    )

    def size(key: str, symbol: str, title: str, value: float, basis: str = "") -> float:
        return sheet.state(f"base.{key}", symbol, title, value, unit="mm", basis=basis)

    box, bolt, cycles = anchors.box, anchors.bolt, loads.cycles
    wall = sheet.recall("pillar.wall", box.web)
    lever = size(
        "lever",
        "m",
        "From an anchor to a web",
        anchors.gauge + box.ledge,
        "to the pillar's outline, and the ledge by which a web stands back",
    )
    width = min(2 * lever + bolt.washer, anchors.pitch)
    width = size(
        "width",
        "b_e",
        "Width of plate that takes one anchor",
        width,
        "2 m and a washer, or the anchors' pitch if that is less",
    )
    beside = size(
        "beside",
        "r_s",
        "From the centre to the one next to a corner",
        anchors.spots[4].length,
        "from the base plate's holes",
    )
    on_wall = pull * (beside / sheet.recall("base.corner", anchors.corner))
    long = size(
        "rib_width",
        "l_r",
        "Width of a rib",
        anchors.rib[0],
        "on its sheet: the base plate's overhang, less a ledge",
    )
    high = size(
        "rib_height", "h_r", "Its height", anchors.rib[1], "on its sheet: 2.5 l_r, rounded up"
    )
    in_rib = greatest(pull / (2 * long * wall), stress + pull * (3 * lever / (wall * high**2)))

    def step(sheet: Sheet, plate: float) -> Base:
        bending = on_wall * (6 * lever / (width * plate**2))
        title, case = "Base plate", bending.case
        check_yield(
            sheet,
            "base.plate_static",
            title,
            bending.peak,
            material=steel,
            thickness=plate,
            case=case,
        )
        check_detail(
            sheet,
            "base.plate_fatigue",
            f"{title}, fatigue",
            bending.range,
            category=toe_category(HOT_SPOT_CATEGORY, plate),
            cycles=cycles,
            case=bending.cycle,
        )
        in_wall = greatest(on_wall / (width * wall), in_rib) * TOE.on(sheet)
        weld = size_groove(
            sheet,
            "base.weld",
            "Welds of walls and ribs at the base",
            in_wall + bending * (FOLLOWING.on(sheet) * wall / plate),
            material=steel,
            depth=box.web,
            thickness=box.web,
            cycles=cycles,
        )
        weld = replace(weld, checks=(*weld.checks, "base.plate_static", "base.plate_fatigue"))
        _check_grout(sheet, pull.peak / width, wall=wall, plate=plate, steel=steel, case=case)
        give = (STRETCH * bolt.diameter + GROUT + plate) / bolt.area + 8 * lever**3 / (
            width * plate**3
        )
        stiffness = float(steel.modulus / give) * anchors.polar / 2
        title, basis = "Stiffness of the base", GIVE
        sheet.state("base.stiffness", "k_b", title, stiffness, unit="kN*m", basis=basis)
        return Base(anchors=anchors, thickness=float(plate), weld=weld, stiffness=stiffness)

    return sheet.least("base.plate", "t_b", plates(sheet, bolt.diameter)[:4], step, main=True)


def _check_grout(
    sheet: Sheet, line: float, *, wall: float, plate: float, steel: Material, case: str
) -> None:
    """`line` is the force per length under a wall."""
    bearing = sheet.given("footing.concrete", "f_ck") / CONCRETE.on(sheet)
    formula = wall + 2 * plate * sqrt(allowable(sheet, steel, plate) / (3 * bearing))
    strip = sheet.let(
        "base.strip",
        "b_g",
        "Width of grout under a wall",
        formula,
        unit="mm",
        basis="as far as the plate spreads it without yielding",
    )
    rule = Rule("strength", "MPa", RECALLED)
    sheet.check("base.grout", "Grout, pressure", line / strip, bearing, rule=rule, case=case)
