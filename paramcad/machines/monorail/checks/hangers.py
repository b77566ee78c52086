"""The hangers: their bolts, and the beam's top flange and web under them."""

from paramcad.catalog.fasteners import Bolt
from paramcad.components.runway.checks.beam import BESIDE_HOLE, HOLE_CATEGORY, SOLVED, Runway
from paramcad.components.runway.loads import BuildingLoad
from paramcad.machines.monorail.analysis import Influence
from paramcad.machines.monorail.geometry import Hanger, Rail
from paramcad.mechanics.bolts import bolts_from, check_in_fatigue, check_in_shear, check_preloaded
from paramcad.mechanics.details import Detail
from paramcad.mechanics.flange import biaxial, thickness_at, wheel_lever
from paramcad.mechanics.load_cases import Load, state_load
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import YIELD, check_detail
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import sqrt

HOLE_EDGE = 1.2  # holes, from a bolt to the flange's tip or the beam's end (from memory)
BESIDE_WEB = 70.0  # mm between two washers, for the web of the building's beam
HEAD_ROOM = 5.0  # mm, between a bolt's head and what passes under it
WEB_LENGTH = (
    "p + c (tanh(L/(2 c)) + tanh(e/c)): the top flange spreads the twist along the span L, and "
    "along the end e beyond the bolts. c = √(G b t_f³/(3 k)), with the web's spring "
    "k = E t_w³/(4 (1 − 0.3²) h) and the section's own width b and flange t_f"
)
AT_ROOT = Detail(110, "A rolled root radius: plain metal's 140, over its notch factor", "shoulder")


def size_hangers(
    sheet: Sheet, rail: Rail, beam: Runway, unit: Influence
) -> tuple[Hanger, tuple[BuildingLoad, ...]]:
    """Both are sized for the one that carries more."""
    sheet.chapter("Hangers", "use larger bolts, or a section with a thicker and wider flange")
    acting, section = beam.acting, rail.section
    span, height = sheet.recall("span", rail.span), section.height
    height = sheet.state(
        "hanger.height", "h", "Height of the beam", height, unit="mm", basis=f"of {section.name}"
    )
    formula = 1 + sheet.recall("overhang", rail.overhang) / span
    share = sheet.let("hanger.share", "k_a", "Share of the trolley's load", formula, unit="")
    title, own = "Own weight on a hanger", max(unit.resting)
    own = sheet.state("hanger.own_weight", "F_G", title, own, unit="N", basis=SOLVED)
    load, side = acting.trolley * share, acting.side * share
    formula = load.peak + acting.dead * own + acting.buffer * height / span
    load.peak = sheet.let("hanger.pull", "F_h", "Pull on a hanger", formula, unit="kN")
    title = "Moment of the side force about the top flange"
    roll = state_load(sheet, "hanger.roll", "M_x", title, side * height, unit="kN*m")
    formula = sqrt(side.peak**2 + acting.buffer**2) / 4
    shear = sheet.let("hanger.bolt_shear", "F_v", "Shear in a bolt", formula, unit="kN")

    def step(sheet: Sheet, bolt: Bolt) -> tuple[Hanger, Load]:
        hanger = _place_bolts(sheet, rail, bolt)
        tension = load / 4 + roll / (2 * sheet.recall("hanger.gauge", hanger.gauge))
        tension = state_load(
            sheet, "hanger.bolt_tension", "F_t", "Tension in a bolt", tension, unit="kN"
        )
        pried, case = sheet.given("hanger.prying", "k_p") * tension.peak, tension.case
        title = "Hanger's bolts, tension and shear"
        check_in_shear(
            sheet, "hanger.bolt_stress", title, bolt, tension=pried, shear=shear, case=case
        )
        title = "Hanger's bolts keep the joint closed, and do not slip"
        check_preloaded(
            sheet, "hanger.bolt_preload", title, bolt, tension=pried, shear=shear, case=case
        )
        check_in_fatigue(
            sheet,
            "hanger.bolt_fatigue",
            "Hanger's bolts, fatigue",
            bolt,
            swing=tension.range,
            cycles=acting.cycles,
            case=tension.cycle,
        )
        return hanger, tension

    hanger, tension = sheet.pick("hanger.bolt", bolts_from(sheet, 10), step, main=True)
    _check_beam(sheet, rail, hanger, beam, load=load, roll=roll, tension=tension)
    still, lifted = float(acting.weight * share + own), float(share - 1)
    upwards = (
        max(float(acting.weight) * lifted - unit.resting[0], 0),
        max(
            float(acting.trolley.peak * lifted + acting.buffer * height / span) - unit.resting[0], 0
        ),
    )
    rows = (
        ("Each hanger, downwards", still, load.peak, "kN"),
        *[("The hanger away from the overhang, upwards", *upwards, "kN")] * bool(rail.overhang),
        ("Each hanger, across the beam", 0, side.peak, "kN"),
        ("Each hanger, moment about the beam's length", 0, roll.peak, "kN*m"),
        ("Either hanger, along the beam", 0, acting.buffer, "kN"),
        ("One bolt, tension before prying", still / 4, tension.peak, "kN"),
    )
    return hanger, tuple(BuildingLoad(what, float(a), float(b), name) for what, a, b, name in rows)


def _place_bolts(sheet: Sheet, rail: Rail, bolt: Bolt) -> Hanger:
    section, trolley = rail.section, rail.carriage.trolley
    narrowest, basis = section.web + 2 * section.root_radius + bolt.washer, "close to the web"
    gauge = sheet.given("hanger.gauge", "g", round_up(narrowest + 1, 2), basis)
    basis = "room for the web of the building's beam"
    pitch = sheet.given("hanger.pitch", "p", round_up(bolt.washer + BESIDE_WEB, 10), basis)
    thickness = sheet.given("hanger.thickness", "t_b", 15.0, "assumed: give the real one")
    hanger = Hanger(
        section=section,
        bolt=bolt,
        pitch=float(pitch),
        gauge=float(gauge),
        thickness=float(thickness),
    )
    edges = 2 * HOLE_EDGE * bolt.clearance
    wheels = thickness_at(section, 2 * rail.carriage.wheel_offset) + trolley.wheel_diameter
    stops = section.height / 2 - section.flat_web // 2 + rail.stop.length
    below = max(wheels + HEAD_ROOM, stops)
    for id, title, needed, there in (
        ("root_room", "The washers clear the web's root", narrowest, gauge),
        ("edge_room", "The bolts fit on the flange", hanger.gauge + edges, section.width),
        ("washer_room", "The washers clear each other", bolt.washer + HEAD_ROOM, pitch),
        ("end_room", "The bolts fit on the beam's end", (hanger.pitch + edges) / 2, rail.end),
        ("head_room", "The wheels pass under the bolts", below + hanger.under, section.height),
    ):
        sheet.clearance(f"hanger.{id}", title, needed, there)
    return hanger


def _check_beam(
    sheet: Sheet, rail: Rail, hanger: Hanger, beam: Runway, *, load: Load, roll: Load, tension: Load
) -> None:
    """The building's flange is not counted on to hold the beam's flange flat."""

    def size(key: str, symbol: str, title: str, value: float, basis: str) -> float:
        return sheet.state(f"hanger.{key}", symbol, title, value, unit="mm", basis=basis)

    section, acting, washer = rail.section, beam.acting, hanger.bolt.washer
    offset = (section.width - hanger.gauge) / 2
    lever = max(wheel_lever(section.width, section.web, section.root_radius, offset), 1.0)
    width = min(2 * lever + washer, lever + (washer + hanger.pitch) / 2)
    lever = size(
        "lever",
        "m",
        "From a bolt to the web's root",
        lever,
        "(g − t_w)/2, less 0.8 of the root radius",
    )
    width = size(
        "width",
        "b_e",
        "Length of flange that takes one bolt",
        width,
        "the lesser of 2 m + d_w and m + (d_w + p)/2, where d_w is the washer",
    )
    flange = size(
        "flange",
        "t_f",
        "Thickness of the flange there",
        hanger.flange,
        f"of {section.name}, at g/2 from its middle",
    )
    web = size("web", "t_w", "Thickness of the web", section.web, f"of {section.name}")
    pulled = size("pulled", "l_t", "Length of web that takes the pull", 2 * float(width), "2 b_e")
    bent = size(
        "bent", "l_b", "Length of web that takes the moment", rail.web_length(hanger), WEB_LENGTH
    )
    near = abs(beam.forces.x - rail.span) < 1
    unit = beam.forces.section.moment_y
    swing = acting.range(unit)[near].max() / float(beam.strong)
    swing += beam.forces.side_levers[near].max() * float(acting.side.range / beam.weak)
    along, title = acting.load(swing, beam.normal[near].max()), "Stress along the flange there"
    along = state_load(sheet, "hanger.along", "sigma_g", title, along, unit="MPa", basis=SOLVED)
    across = tension * (6 * lever / (width * flange**2))
    in_web = load / (pulled * web) + roll * (6 / (bent * web**2))
    for name, title, stress, peak, category in (
        ("flange", "Top flange at a hanger", across, biaxial(across.peak, -along.peak), AT_ROOT),
        ("web", "Web at a hanger", in_web, in_web.peak, AT_ROOT),
        (
            "hole",
            "Top flange beside a bolt's hole",
            along,
            BESIDE_HOLE.on(sheet) * along.peak,
            HOLE_CATEGORY,
        ),
    ):
        key = f"hanger.{name}"
        sheet.check(f"{key}_static", title, peak, beam.limit, rule=YIELD, case=stress.case)
        check_detail(
            sheet,
            f"{key}_fatigue",
            f"{title}, fatigue",
            stress.range,
            category=category,
            cycles=acting.cycles,
            case=stress.cycle,
        )
