"""The end plates and bolts of a column's cap, splices and foot."""

import math

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.sections import ISection
from paramcad.machines.lift.checks.column import Bent
from paramcad.machines.lift.checks.column_loads import ColumnLoads
from paramcad.machines.lift.checks.lines import state_size
from paramcad.machines.lift.geometry.tie import Tie
from paramcad.machines.lift.geometry.tower import joint_bolts, splice_inset
from paramcad.mechanics.bolts import bolts_from, check_in_shear, check_preloaded, tapped_depth
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import greatest
from paramcad.mechanics.members import Service, web_area
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import PLATE_CATEGORY, allowable, check_detail, check_yield
from paramcad.mechanics.welds import WITH_BENDING
from paramcad.worksheet import Rule, Sheet

BESIDE_WEB = 5.0  # mm, to a washer
SPLICED = (
    "c · max(1/2, 1 − c/l_t), of a simple span with the wheel at the splice; 0 without one. c = {} "
    "down to the next tie, as in the sketch in “Ties to the wall”"
)
AT_JOINT = (
    "The rails end at a joint. There one bare flange, with half of W_z, takes half of the head's "
    "moment, or that of a wheel on the splice. An end plate spans between web and flanges, so the "
    "web gets up to half of its force. That is added to the bending stresses, though those peak in "
    "the flanges. The sketch in “Columns” shows the bolts."
)
END_PLATE = Rule(
    "strength",
    "MPa",
    "A cantilever from the web, twice as wide as it is long: 6 F m/(2 m t²) (own choice)",
)
PRESSED = Rule(
    "strength",
    "MPa",
    "A plate held by web and flanges, under the pressure at its edge; 1.25 is set against solid "
    "finite elements. It may yield at its faces, so 1.5 times the allowable stress",
)


def size_joints(
    sheet: Sheet, tie: Tie, loads: ColumnLoads, bent: Bent, *, pitch: float, service: Service
) -> tuple[Bolt, float]:
    """One size serves caps, splices and feet. The load that presses them shut is not counted on.

    The rails end at a joint, so the bare flange takes the moment of a wheel on a splice. `pitch`
    is that of the ties beside one, or 0 if there is no splice.
    """
    sheet.chapter("Columns: caps, splices and feet", "use larger bolts, or a wider column")
    steel, column = service.material, tie.column
    check_yield(
        sheet,
        "tower.joint_static",
        "Column at its end plates",
        bent.stress.peak,
        material=steel,
        thickness=column.flange,
        case=bent.stress.case,
    )
    made = (
        "{} thick, over the {} between the flanges",
        column.web,
        column.height - 2 * column.flange,
    )
    web = state_size(
        sheet, "tower.web_area", "A_w", "Area of its web", web_area(column), *made, unit="cm**2"
    )

    def step(sheet: Sheet, bolt: Bolt) -> tuple[Bolt, float]:
        x, y, _ = joint_bolts(column, bolt)[-1]
        needed = {
            "half the web": column.web / 2,
            "half a washer": bolt.washer / 2,
            "room": BESIDE_WEB,
        }
        there = {"from the column's middle to the bolts, the nearer way": min(x, y)}
        sheet.clearance("tower.bolt_room", "The bolts fit beside the web", needed, there)
        plate = plates(sheet, tapped_depth(bolt))[0]
        inset = splice_inset(tie, bolt, plate)
        title, made = (
            "Thickness of their plates, as milled",
            "a plate of stock that holds {} of thread",
        )
        plate = state_size(sheet, "tower.plate", "t", title, plate, made, tapped_depth(bolt))
        arm = inset * max(0.5, 1 - inset / float(pitch)) if pitch else 0.0
        title = "Lever of a wheel on a splice"
        arm = state_size(sheet, "tower.splice_arm", "a", title, arm, SPLICED, inset)
        sheet.remark(AT_JOINT)
        moment = greatest(loads.moment / 2, loads.wheel * (bent.share * arm))
        stress, title = (
            loads.force.range / (2 * web) + bent.bending + 2 * moment.range / bent.weak,
            "Column at its end plates, fatigue",
        )
        check_detail(
            sheet,
            "tower.joint_fatigue",
            title,
            stress,
            category=toe_category(PLATE_CATEGORY, column.flange, steel),
            cycles=service.cycles,
            case=moment.cycle,
        )

        lever, title = y + column.width / 2, "From the bolts to the far flange tips"
        made = "{} to a bolt, and half of the flange's {}"
        lever = state_size(sheet, "tower.bolt_lever", "b", title, lever, made, y, column.width)
        title, made = "And to the far flange", "{} to a bolt, and half of the column's {}"
        deep = x + column.height / 2
        deep = state_size(sheet, "tower.bolt_depth", "h_b", title, deep, made, x, column.height)
        title = "Tension in a bolt"
        basis = "one bolt holds the moment in one flange, and two hold that about Y"
        tension, case = moment.peak / lever + loads.strong.peak / (2 * deep), moment.case
        tension = sheet.let("tower.bolt_tension", "F_t", title, tension, unit="kN", basis=basis)
        title = "Bolts of caps, splices and feet"
        check_preloaded(sheet, "tower.bolts", title, bolt, tension=tension, case=case)
        shear = bent.share * loads.wheel.peak / 2 + (loads.along.peak + loads.side.peak) / 4
        title = "The same, with a wheel's shear on two, and the head frame's on four"
        check_in_shear(
            sheet, "tower.bolt_shear", title, bolt, tension=tension, shear=shear, case=case
        )
        stress, title = 3 * tension / plate**2, "End plate, beside a bolt"
        limit = allowable(sheet, steel, plate)
        sheet.check("tower.plate_bending", title, stress, limit, rule=END_PLATE, case=case)
        _check_pressed(sheet, column, loads, plate, limit)
        return bolt, float(plate)

    return sheet.pick("tower.bolt", bolts_from(sheet, 12), step)


def _check_pressed(
    sheet: Sheet, column: ISection, loads: ColumnLoads, plate: float, limit: float
) -> None:
    """The head's force and moments are spread over the whole plate, as if it stayed shut."""
    figure = sheet.figures("tower.column_", column)
    deep, wide = figure("h_c", "Depth of the column", "height"), figure("b_c", "Its width", "width")
    bent = loads.moment.peak / wide + loads.strong.peak / deep
    formula, title = (loads.force.peak + 6 * bent) / (deep * wide), "Pressure at a plate's corner"
    pressure = sheet.let("tower.plate_pressure", "p", title, formula, unit="MPa")
    sizes = column.height - 2 * column.flange, (column.width - column.web) / 2
    title, made = "Area between web and flanges, on one side", "{} by {}"
    bay = state_size(
        sheet, "tower.plate_bay", "A_p", title, math.prod(sizes), made, *sizes, unit="cm**2"
    )
    stress, title = 1.25 * pressure * bay / plate**2, "End plate, pressed between the flanges"
    sheet.check(
        "tower.plate_pressed",
        title,
        stress,
        WITH_BENDING * limit,
        rule=PRESSED,
        case=loads.moment.case,
    )
