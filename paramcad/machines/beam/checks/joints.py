"""What is welded to the beam: lugs over the web, a pair of stiffeners at each, and the feet."""

import math
from dataclasses import dataclass, replace

from paramcad.catalog.rigging import MasterLink
from paramcad.catalog.sections import ISection
from paramcad.components.lug.foot import UNEVEN, Footing, size_foot
from paramcad.components.lug.geometry import Head, Lug
from paramcad.components.lug.head import Pull
from paramcad.components.rigging.geometry import Bridle
from paramcad.machines.beam.checks.member import Stresses
from paramcad.machines.beam.geometry import GAP, Bay, Beam, Fitting, Girder, Stand
from paramcad.machines.beam.loads import DRAG, Duty
from paramcad.mechanics.load_cases import Load, combined, greatest, rare, state_load
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import YIELD, allowable, check_welded_plate
from paramcad.mechanics.stress import von_mises, von_mises_opposed
from paramcad.mechanics.welds import size_groove, size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import LEAST, Rule, Sheet
from paramcad.worksheet.term import sqrt

Eye = tuple[Head, Pull, float]  # and the height of its hole
AT_TOES = "beam.stress", "beam.fatigue"  # of a stiffener
OUTSTAND = 14  # a stiffener's width over its thickness, at most
TALL = 25  # the same for the height of a foot, so that a knock does not bend it
AT_LEGS = 1.3  # a foot's weld takes more over the legs' edges: 1.25 by finite elements
LEAST_SEAM = 6  # throats
LEAST_PLATE = 5.0  # mm
LEAN = math.radians(15)  # of a floor on which it must still stand
STANDS = Rule("stability", "mm", "On a floor that slopes by 15°, with its weight at its top flange")


@dataclass(frozen=True)
class _Under:
    """What a lug does to the beam."""

    footing: Footing
    length: float  # of web that it spreads over
    web: Load  # the stress there


def size(
    sheet: Sheet,
    duty: Duty,
    section: ISection,
    lugs: tuple[Eye, Eye],
    stresses: Stresses,
    link: MasterLink,
    bridle: Bridle | None,
) -> Beam:
    sheet.chapter("Foot of a top lug", "pin a longer foot or a larger section, or leave them open")
    top, above = _size_lug(
        sheet, "top_lug", duty, section, lugs[0], stresses.top, stresses.shear, bool(bridle)
    )
    sheet.chapter(
        "Foot of a load's lug", "pin a longer foot or a larger section, or leave them open"
    )
    low, below = _size_lug(
        sheet, "load_lug", duty, section, lugs[1], stresses.bottom, stresses.shear, True
    )
    longest = max(low.foot, top.foot if bridle else top.foot / 2) + 2 * GAP
    sheet.clearance("beam.lug_room", "The lugs fit on the span", longest, duty.span)
    seam = None
    if isinstance(section, Girder):
        hot = greatest(above.web, below.web) * UNEVEN
        seam = size_groove(
            sheet,
            "beam.seam_weld",
            "Web to flange, under a lug",
            state_load(
                sheet, "beam.seam_stress", "sigma_h", "Hot spot in the web", hot, unit="MPa"
            ),
            material=duty.proof.steel,
            depth=section.web / 2,
            thickness=section.web,
            cycles=duty.proof.lifts,
        )
    stiffener, web_weld = _size_stiffeners(sheet, duty, Bay(section), (above, below))
    stand, foot = _size_feet(sheet, duty, section, low)
    return Beam(
        span=float(duty.span),
        section=section,
        seam=seam,
        top_lug=top,
        load_lug=low,
        stiffener=stiffener,
        web_weld=web_weld,
        stand=stand,
        foot=foot,
        link=link,
        bridle=bridle,
    )


def _also(weld: Bead, *checks: str) -> Bead:
    """With the checks of the plates at its toes."""
    return replace(weld, checks=weld.checks + checks)


def _von_mises_alike(first: float, second: float, shear: float) -> float:
    """Of two tensions, without the relief that they give each other."""
    return sqrt(first**2 + second**2 + 3 * shear**2)


def _size_lug(
    sheet: Sheet,
    key: str,
    duty: Duty,
    row: ISection,
    eye: Eye,
    along: Load,
    shear: Load,
    pressed: bool,
) -> tuple[Lug, _Under]:
    """`along` and `shear` are the beam's own stresses there. The first may be `pressed`."""
    head, pull, height = eye
    together = von_mises_opposed if pressed else _von_mises_alike
    along = state_load(
        sheet, f"{key}.carried", "sigma_x", "Stress in the flange", along, unit="MPa"
    )
    web = sheet.state(
        "beam.web_thickness",
        "t_w",
        "Thickness of the web",
        row.web,
        unit="mm",
        basis=f"of {row.name}",
    )
    inner = row.height - 2 * row.flange
    inner = sheet.state(
        "beam.web_height", "h_w", "Its height", inner, unit="mm", basis="between the flanges"
    )

    def under(sheet: Sheet, lug: Lug, footing: Footing) -> _Under:
        """The web bears the lug's force and moment without the stiffeners' help."""
        title = "The lug and its weld fit on the flange"
        sheet.clearance(f"{key}.flange_room", title, head.thickness + 2 * lug.leg + 4, row.width)
        seat = row.web + 2 * (row.flange + row.root_radius)
        title = "Its force reaches the web at 45°, without bending the flange"
        sheet.clearance(f"{key}.seat_room", title, head.thickness, seat)
        length = lug.foot + 2 * (row.flange + row.root_radius)
        length = sheet.state(
            f"{key}.spread",
            "l_w",
            "Web that it spreads over",
            length,
            unit="mm",
            basis="the foot, and a flange and a root radius at each end: it spreads at 45°",
        )
        across = footing.lift / (web * length) + footing.moment * (6 / (web * length**2))
        # The moment of a slant pull about the axis shears the web under the lug
        panel = footing.shear * (1.5 * (height + inner / 2) / (length * inner * web))
        across = state_load(sheet, f"{key}.web_pull", "sigma_z", "Across it", across, unit="MPa")
        tau = state_load(sheet, f"{key}.web_shear", "tau", "Its shear", shear + panel, unit="MPa")
        stress = combined(together, across, along * (float(inner) / row.height), tau)
        limit, title = allowable(sheet, duty.proof.steel, row.flange), "Web, under the lug"
        sheet.check(f"{key}.web", title, stress.peak, limit, rule=YIELD, case=stress.case)
        return _Under(footing, length, combined(von_mises, across, tau))

    return size_foot(
        sheet,
        key,
        head,
        pull,
        duty.proof,
        height=height,
        under=under,
        carried=along,
        parent=row.flange,
    )


def _size_stiffeners(
    sheet: Sheet, duty: Duty, bay: Bay, lugs: tuple[_Under, ...]
) -> tuple[Fitting, Bead]:
    """They take their share of a lug's force by area, and all of its side moment."""
    sheet.chapter("Stiffeners", "pin thicker stiffeners or a wider section, or leave them open")
    row, proof = bay.section, duty.proof
    seam = sheet.state(
        "stiffener.seam",
        "l_w",
        "Seam on a flange",
        bay.width - bay.snipe,
        unit="mm",
        basis="on its sheet: its width, less a cut corner",
    )
    upright = 2 * (bay.top(0) - bay.snipe)
    upright = sheet.state(
        "stiffener.web_seam",
        "l_h",
        "Seam on the web",
        upright,
        unit="mm",
        basis="its height, less two cut corners",
    )
    arm = row.web + 2 * bay.snipe + float(seam)

    def step(sheet: Sheet, thickness: float) -> tuple[Fitting, Bead]:
        area = float(seam * thickness)
        forces = (
            each.footing.lift * (area / (2 * area + row.web * float(each.length)))
            + each.footing.side_moment / arm
            for each in lugs
        )
        force = state_load(sheet, "stiffener.force", "F_st", "On one", greatest(*forces), unit="kN")
        check_welded_plate(
            sheet,
            "stiffener.plate",
            "Stiffener",
            force * (UNEVEN / (seam * thickness)),
            material=proof.steel,
            thickness=thickness,
            cycles=proof.lifts,
        )
        weld = size_weld(
            sheet,
            "stiffener.weld",
            "Stiffener to flange",
            force * (UNEVEN / (2 * seam)),
            material=proof.steel,
            thinner=min(thickness, row.flange),
            thicker=max(thickness, row.flange),
            cycles=proof.lifts,
        )
        sheet.clearance(
            "stiffener.room", "That seam is long enough", LEAST_SEAM * weld.throat, seam
        )
        on_web = size_weld(
            sheet,
            "stiffener.web_weld",
            "Stiffener to web",
            force * (UNEVEN / (2 * upright)),
            material=proof.steel,
            thinner=min(thickness, row.web),
            thicker=max(thickness, row.web),
            cycles=proof.lifts,
        )
        return Fitting(float(thickness), _also(weld, *AT_TOES)), _also(on_web, *AT_TOES)

    series = plates(sheet, max(LEAST_PLATE, bay.width / OUTSTAND))[:5]
    return sheet.least("stiffener.thickness", "t_s", series, step)


def _size_feet(sheet: Sheet, duty: Duty, row: ISection, lug: Lug) -> tuple[Stand, Fitting]:
    sheet.chapter("Feet", "pin thicker or wider feet, or leave them open")
    head, steel = lug.head, duty.proof.steel
    assert head.shackle
    drop = round_up(lug.height + head.play + head.lever + head.shackle.bar + GAP, 5)
    drop = sheet.state(
        "foot.drop",
        "h_f",
        "Height of the feet",
        drop,
        unit="mm",
        basis=f"under the beam: a load's lug, its hanging shackle and {GAP:g} mm, rounded up",
    )
    needed = 2 * (row.height + float(drop)) * math.tan(LEAN)
    usual = max(needed / sheet.usable, 2 * Stand(row, drop, 0).half_width + drop / 3)
    stance = sheet.given("foot.stance", "b_s", round_up(usual, 10), LEAST)
    needed = sheet.state(
        "foot.least_stance",
        "b_min",
        "At which it would tip",
        needed,
        unit="mm",
        basis="2 (the section's height + h_f) tan 15°",
    )
    sheet.check("foot.tipping", "It stands", needed, stance, rule=STANDS)
    stand = Stand(row, float(drop), float(stance))
    legs = sheet.state(
        "foot.legs", "b_l", "Width of two legs", 2 * stand.leg, unit="mm", basis="on a foot's sheet"
    )
    force = duty.loading.envelope(landing=duty.weight / 2)
    force = state_load(
        sheet, "foot.force", "F_f", "On one foot", rare(force.peak, force.case), unit="kN"
    )
    moment = force * (DRAG * drop)
    title, seam = "Lower flange that lies over the legs", 2 * (stand.leg - stand.border)
    seam = sheet.state(
        "foot.seam",
        "l_w",
        title,
        seam,
        unit="mm",
        basis="b_l, less the plate's border beside the flange on each side",
    )

    def step(sheet: Sheet, thickness: float) -> Fitting:
        # A splayed leg is bent in its own plane too
        splayed = 1 + 6 * max(stand.stance / 2 - stand.half_width, 0) / stand.leg
        stress = 6 * moment.peak / (legs * thickness**2) + splayed * force.peak / (legs * thickness)
        limit = allowable(sheet, steel, thickness)
        sheet.check("foot.stress", "Legs", stress, limit, rule=YIELD, case=force.case)
        line = (moment / (seam * row.flange) + force / seam) * AT_LEGS
        weld = size_weld(
            sheet,
            "foot.weld",
            "Weld of a foot",
            state_load(sheet, "foot.weld_force", "q", "Force on its weld", line, unit="N/mm"),
            material=steel,
            thinner=min(thickness, row.flange),
            thicker=max(thickness, row.flange),
        )
        return Fitting(float(thickness), _also(weld, "foot.stress"))

    return stand, sheet.least(
        "foot.thickness", "t_f", plates(sheet, max(LEAST_PLATE, drop / TALL)), step
    )
