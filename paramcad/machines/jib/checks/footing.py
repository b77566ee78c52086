"""The block of concrete under a pillar, and how the anchors hold in it."""

import math

from paramcad.catalog.materials import Material
from paramcad.components.runway.checks.loads import tabulate_loads
from paramcad.components.runway.loads import ELASTIC, STILL, BuildingLoad
from paramcad.machines.jib.checks.base import CONCRETE, RECALLED, STRETCH, OnBase, anchor_tension
from paramcad.machines.jib.geometry.pillar import Anchors, Base, Footing
from paramcad.mechanics.anchors import CONE_RULE, cone_resistance, tension_in_group
from paramcad.mechanics.bolts import preload
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import check_yield
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, constant, largest

PULL_OUT = Factor(
    "footing.head_factor",
    "k_2",
    "Pressure that cracked concrete bears on a head, in strengths",
    7.5,
    "from memory",
)
DENSITY = constant("rho", 2400, "kg/m**3")
COVER = 150.0  # mm, under the anchors' plates
SIDES = 3  # of a footing, in depths, about: so it is a block, and no slab


def size_footing(sheet: Sheet, base: Base, loads: OnBase, steel: Material) -> Footing:
    sheet.chapter("Footing", "use a larger footing or deeper anchors, or leave them open")
    anchors, concrete = base.anchors, sheet.given("footing.concrete", "f_ck")
    head = _size_heads(sheet, anchors, loads, steel)
    pulling = sum(max(spot.x, 0) for spot in anchors.spots) * 2 / anchors.polar
    title, pulled = "Tension in the anchors of one half", pulling * float(loads.moment.peak)
    pulled = sheet.state(
        "footing.pull",
        "F_g",
        title,
        pulled,
        unit="kN",
        basis="2 M_d Σx / I_a, with their distances x from the centre line",
    )
    pulled *= sheet.given("wall.prying", "k_p")
    kern, heavy = sheet.given("footing.kern", "k_e"), float(DENSITY * G)
    needed = float(kern * loads.moment.working) / heavy  # its side cubed, times its depth

    def embedded(sheet: Sheet, embedment: float) -> Footing:
        usual = round_up(max(embedment + COVER, (needed / SIDES**3) ** 0.25), 50)
        depth = sheet.given("footing.depth", "h_f", usual, "a third of its side", main=True)
        sheet.clearance(
            "footing.cover",
            "The anchors end in the footing",
            {"h_ef": embedment, "cover": COVER},
            {"h_f": depth},
        )

        def step(sheet: Sheet, side: float) -> Footing:
            title = "The footing reaches beyond the base plate"
            sheet.clearance(
                "footing.room",
                title,
                {"base plate": anchors.plate, "two edges": 2 * COVER},
                {"B": side},
            )
            _check_footing(sheet, loads, side=side, depth=depth)
            cone = cone_resistance(
                float(concrete), float(embedment), row=anchors.side, block=float(side)
            )
            sheet.state(
                "footing.row",
                "b",
                "Length of a row of anchors",
                anchors.side,
                unit="mm",
                basis="between two corners' holes in the base plate",
            )
            title, basis = "Resistance of their concrete cone", CONE_RULE
            cone = sheet.state(
                "footing.cone_resistance", "N_c", title, cone, unit="kN", basis=basis
            )
            sheet.check(
                "footing.cone",
                "Anchors, concrete cone",
                pulled,
                cone / CONCRETE.on(sheet),
                rule=Rule("strength", "kN", RECALLED),
                case=loads.moment.case,
            )
            return Footing(
                side=float(side),
                depth=float(depth),
                embedment=float(embedment),
                head=head,
                concrete=float(concrete),
            )

        least = round_up(
            max(0.85 * (needed / float(depth)) ** (1 / 3), anchors.plate + 2 * COVER), 100
        )
        return sheet.least(
            "footing.side", "B", [least + 100 * n for n in range(12)], step, main=True
        )

    least = round_up(STRETCH * anchors.bolt.diameter, 50)
    depths = [least + 100 * n for n in range(16)]
    ample = sheet.peek("footing.side", math.inf)
    deep = [
        each
        for each in depths
        if cone_resistance(float(concrete), each, row=anchors.side, block=ample)
        >= CONCRETE.value * pulled
    ]
    return sheet.least("footing.embedment", "h_ef", deep or depths[-1:], embedded)


def _size_heads(sheet: Sheet, anchors: Anchors, loads: OnBase, steel: Material) -> float:
    """The square plate on each anchor's lower end, which its nut pulls on."""
    bolt, case = anchors.bolt, loads.moment.case
    pull = sheet.given("wall.prying", "k_p") * sheet.recall(
        "base.tension", anchor_tension(anchors, loads)
    )
    title, basis = "Preload of an anchor", "k_t A_s f_yb, as it is tightened"
    tightened = preload(bolt.area, bolt.yield_strength)
    pull = largest(
        pull, sheet.state("footing.preload", "F_p", title, tightened, unit="kN", basis=basis)
    )
    area = anchors.head**2 - math.pi * bolt.clearance**2 / 4
    area = sheet.state(
        "footing.head_area",
        "A_h",
        "Area of an anchor's plate",
        area,
        unit="cm**2",
        basis="less its hole",
    )
    limit = PULL_OUT.on(sheet) * sheet.given("footing.concrete", "f_ck") / CONCRETE.on(sheet)
    rule, title = Rule("strength", "MPa", RECALLED), "Anchors, pull-out"
    sheet.check("footing.pull_out", title, pull / area, limit, rule=rule, case=case)
    ledge = (math.sqrt(2) * anchors.head - bolt.washer) / 2
    ledge = sheet.state(
        "footing.head_lever",
        "c",
        "From the washer to its corner",
        ledge,
        unit="mm",
        basis="half of: that plate's diagonal, less the washer",
    )

    sheet.remark(
        "The concrete presses evenly on that plate, and bends a cantilever of the length c."
    )

    def step(sheet: Sheet, plate: float) -> float:
        stress, title = 3 * pull * ledge**2 / (area * plate**2), "An anchor's plate"
        check_yield(
            sheet, "footing.head", title, stress, material=steel, thickness=plate, case=case
        )
        return float(plate)

    return sheet.least("footing.head", "t_h", plates(sheet, 10), step)


def _check_footing(sheet: Sheet, loads: OnBase, *, side: float, depth: float) -> None:
    sheet.remark("No earth beside the footing, and no floor over it, is counted on.")
    formula = DENSITY * G * side**2 * depth + loads.axial.working
    weight = sheet.let(
        "footing.weight",
        "N_f",
        "Weight on the ground, with concrete of the density ρ",
        formula,
        unit="kN",
    )
    sheet.check(
        "footing.contact",
        "The footing stays on the ground all over",
        loads.moment.working / weight,
        side / sheet.given("footing.kern", "k_e"),
        rule=Rule("stability", "mm", "The rated load at rest, with the jib over a diagonal"),
        case=STILL,
    )
    title = "Load in service or under test, over that at rest"
    served = sheet.state("footing.served", "k_s", title, loads.served, unit="", basis="F_s / F_k")
    formula = served * loads.moment.working + loads.shear * (loads.length + depth)
    title, basis = "Overturning moment", "with the design value of the level forces"
    moment = sheet.let("footing.moment", "M_f", title, formula, unit="kN*m", basis=basis)
    sheet.check(
        "footing.overturning",
        "Footing, overturning",
        sheet.given("footing.safety", "S_o") * moment,
        weight * side / 2,
        rule=Rule("stability", "kN*m", "Tipping about an edge"),
        case=ELASTIC,
    )
    bearing = side * max(side - 2 * moment / weight, side / 100)
    sheet.check(
        "footing.pressure",
        "Footing, pressure on the ground",
        weight / bearing,
        sheet.given("footing.ground", "p_g"),
        rule=Rule("strength", "kPa", "Even over the area that is centred on the resultant"),
        case=ELASTIC,
    )


def on_the_footing(base: Base, loads: OnBase) -> tuple[BuildingLoad, ...]:
    moment, axial = loads.moment, loads.axial
    still = max(
        tension_in_group(base.anchors.spots, float(moment.working), float(axial.working)), 0
    )
    rows = (
        ("Moment, in the jib's direction", moment.working, moment.peak, "kN*m"),
        ("Downwards", axial.working, axial.peak, "kN"),
        ("Level force", 0, loads.shear, "kN"),
        ("Moment about the vertical", 0, loads.torque.peak, "kN*m"),
        ("One anchor, tension before prying", still, anchor_tension(base.anchors, loads), "kN"),
    )
    return tuple(
        BuildingLoad(what, float(low), float(high), unit) for what, low, high, unit in rows
    )


def tabulate_footing_loads(sheet: Sheet, loads: tuple[BuildingLoad, ...]) -> None:
    sheet.chapter("Loads on the footing")
    tabulate_loads(sheet, loads, ("footing.top_moment", "M_d"), ("footing.top_load", "N_d"))
    sheet.remark(
        "They act at its top, and the moment and the level force in any direction. Characteristic "
        "values hold the rated load and own weight, with no dynamic factor and no side force."
    )
    sheet.not_checked(
        "The footing's reinforcement, its sliding and settling, the ground, and frost"
    )
