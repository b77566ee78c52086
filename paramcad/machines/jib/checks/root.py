"""The weld of the jib to the upright."""

import numpy as np

from paramcad.components.runway.loads import TROLLEY
from paramcad.machines.jib.checks.beam import Beam
from paramcad.machines.jib.checks.tips import EDGE_CHECKS, tip_factor
from paramcad.machines.jib.geometry.jib import RootWelds
from paramcad.machines.jib.geometry.upright import Upright
from paramcad.mechanics.details import Detail, toe_category
from paramcad.mechanics.load_cases import Load, combined, in_quadrature
from paramcad.mechanics.strength import YIELD, check_detail
from paramcad.mechanics.welds import size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import largest, sqrt

# The flanges' tips lie close to the upright's webs, which are hard.
BUTT_CATEGORY = Detail(63, "A flange butt welded to a plate, near a hard spot", "groove")


def size_root_weld(sheet: Sheet, jib: Beam, upright: Upright) -> RootWelds:
    sheet.chapter("Jib: weld to the upright", "use a heavier section, or leave jib.joint open")
    row, acting, forces = jib.section, jib.acting, jib.unit.jib

    def size(key: str, symbol: str, title: str, value: float) -> float:
        return sheet.state(f"jib.seam_{key}", symbol, title, value, unit="mm")

    height = size("height", "h", "Between the flanges' middles", row.height - row.flange)
    width = size(
        "width", "b_w", "Width that the seams cover", row.width - row.root_radius - row.web / 2
    )
    web = size("web", "h_w", "Seam on each face of the web", jib.jib.web_seam.length / 2)
    root = jib.solved._replace(stations=jib.unit.x[:1])
    lever = root.lever("jib.root_lever", "Lever of the side force", jib.unit.side_levers[:1])
    keys = "jib.root_moment", "jib.root_range"
    moment = root.load(keys, "M_y", "Moment at the root", forces.moment_y[:1], unit="kN*m")
    keys = "jib.root_thrust", "jib.thrust_range"
    thrust = root.load(keys, "N", "Thrust from the tie", forces.axial[:1], unit="kN")
    moment.peak += jib.bump
    thrust.peak += acting.buffer
    shears = forces.shear_z[0, :, TROLLEY]
    lifted = max(-(shears * np.sign(shears[0])).min(), 0)
    title = "Range of its shear force, over ΔF"
    basis = "1, with the trolley at the root; more by any negative V there in the frame's table"
    share = sheet.state("jib.root_shear_share", "k_v", title, 1 + lifted, unit="", basis=basis)
    peak = sheet.recall("jib.shear", float(jib.shear.max()))
    shear = acting.load(share * acting.trolley.range, peak)

    plate, full = upright.box.flange, sheet.recall("bracket.jib_width", row.width)
    at_tips = tip_factor(sheet, row, plate, upright.stiffeners.lag)
    sheet.remark("The upright's flange gives under the jib's web, so the flanges take it all.")

    def all_round(moment: float, side: float, shear: float, push: float) -> float:
        middle = (moment / height + push / 2) / full
        across = largest(middle, at_tips * middle / 2 + 6 * side * lever / (4 * width**2))
        return sqrt(across**2 + (shear / (2 * web)) ** 2 + (side / (2 * width)) ** 2)

    def step(sheet: Sheet, option: str) -> RootWelds:
        def weld(title: str, force: Load, thinner: float) -> Bead:
            return size_weld(
                sheet,
                "jib.weld",
                title,
                force,
                material=jib.steel,
                thinner=thinner,
                cycles=acting.cycles,
            )

        if sheet.named("jib.joint", option) == "fillet":
            sheet.remark(
                "The seams are lines: four of the length b_w, which take the side moment, and two "
                "on the web, which take the shear force. The lower two take the side force itself. "
                "At a flange's tips, two seams share its force; at the web, the outer one is alone."
            )
            force = combined(all_round, moment, acting.side, shear, thrust)
            return RootWelds(weld("Fillet weld round the jib", force, min(row.flange, plate)), None)
        sheet.remark(
            "The flanges are welded through. Their edges are checked with the stiffeners. At the "
            "peak they take the moment as a couple, each on half of A_f. In fatigue the stress is "
            "the beam's nominal one, since the category holds the hard spot."
        )
        title, both = "Area of both flanges, which the stiffeners back", 2 * row.width * row.flange
        area = sheet.state("jib.flange_area", "A_f", title, both, unit="cm**2")
        stress = moment / jib.strong + acting.side * (lever / jib.weak) + thrust / area
        id, title = "jib.butt_fatigue", "Butt welds of the flanges, fatigue"
        check_detail(
            sheet,
            id,
            title,
            stress.range,
            category=toe_category(BUTT_CATEGORY, row.flange),
            cycles=acting.cycles,
            case=stress.cycle,
        )
        peak = at_tips * (2 * moment.peak / height + thrust.peak) / area
        title, peak = "Butt welds of the flanges", peak + acting.side.peak * lever / jib.weak
        sheet.check("jib.butt_static", title, peak, jib.limit, rule=YIELD, case=stress.case)
        flanges = Bead(row.flange, "bevel", ("jib.butt_static", id, *EDGE_CHECKS))
        thickness = sheet.state("jib.web", "t_w", "Thickness of the jib's web", row.web, unit="mm")
        sheet.remark(
            "Each of the web's two seams takes half its shear and half its stress. At a seam's "
            "end, the bending stress is h_w / h of the flange's. The thrust gathers at the "
            "flanges, and so at that end where an end plate backs it."
        )
        pulled = (moment * (web / (height * jib.strong)) + thrust / area) * (thickness / 2)
        force = in_quadrature(shear / (2 * web), pulled)
        return RootWelds(weld("Fillet welds of the web", force, row.web), flanges)

    return sheet.choose(sheet.options("jib.joint", ("fillet", "butt")), step)
