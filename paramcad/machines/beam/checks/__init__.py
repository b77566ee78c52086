"""A lifting beam or a spreader bar, from the crane's hook down to the load's shackles."""

import math
from dataclasses import dataclass
from functools import cached_property

from paramcad.catalog.rigging import MasterLink, Sling
from paramcad.catalog.sections import ISection
from paramcad.components.lug.foot import usual_height
from paramcad.components.lug.geometry import Head
from paramcad.components.lug.head import Pull, factored, size_head
from paramcad.components.lug.proof import proof_of
from paramcad.components.rigging.checks import check_rating, rated_for
from paramcad.components.rigging.geometry import THIMBLE, Bridle
from paramcad.machines.beam.checks import hanging, joints, member
from paramcad.machines.beam.geometry import Beam
from paramcad.machines.beam.keys import BAR, BENT
from paramcad.machines.beam.loads import IN_A_LIFT, WIND, Duty, Hang
from paramcad.mechanics.load_cases import list_cases
from paramcad.mechanics.series import at_least
from paramcad.units import show
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import G, cos, largest, sin

SLING_ANGLES = [math.radians(degrees) for degrees in range(60, 90, 5)]
TWO_LEGS = 1.4  # a pair of slings is rated at so many legs, and its link must match that
USUAL_SHARE, GREATEST_SHARE = {BENT: 0.55, BAR: 0.6}, 0.9


@dataclass(frozen=True)
class Sized:
    beam: Beam
    duty: Duty
    hang: Hang

    @cached_property
    def limits_of_use(self) -> tuple[str, ...]:
        duty, bridle = self.duty, self.beam.bridle
        tilt, splay, side = map(math.degrees, (duty.tilt, duty.splay, duty.side_angle))
        slung = f" Use only its own slings, at {math.degrees(bridle.angle):.3g}°." if bridle else ""
        wind = f"wind of {show(duty.wind, 'Pa')}" if duty.wind else "no wind, so indoors only"
        return (
            f"Rated load {show(duty.capacity, 't')}, on both lower shackles together. The crane "
            f"also lifts its own {show(duty.mass, 'kg', 3)}.{slung}",
            f"Limits of use: the load's centre of gravity {self.hang.off_centre:.0f} mm off the "
            f"middle, and {duty.load_height:.0f} mm above where it is slung; a tilt of "
            f"{tilt:.3g}°; the load's slings plumb within {splay:.3g}° along the beam and "
            f"{side:.3g}° across; {wind}.",
            f"Test it with {show(duty.proof.test_factor * duty.capacity, 't')}, hung centrally. "
            "Then inspect the welds, and mark its rated load and its own mass on it.",
            "Never lift people with it, or hang a load from one end alone.",
        )


@dataclass(frozen=True)
class _Above:
    """What it hangs by."""

    head: Head
    pull: Pull
    link: MasterLink
    bridle: Bridle | None = None


def size(sheet: Sheet) -> Sized:
    sheet.chapter("Loads")
    slung = sheet.pinned("sling_angle") or sheet.pinned("rigging.sling")
    style = sheet.named("style", BAR if slung else BENT, main=True)
    duty = _duty(sheet, style)
    above = _size_rigging(sheet, duty, style)

    sheet.chapter("The load's lugs and shackles", "leave the sizes of load_lug open")
    force = duty.share * duty.payload / cos(duty.splay)
    force = sheet.let("load_lug.force", "F_l", "Force in the heavier sling", force, unit="kN")
    load = factored(sheet, "load_lug", force, duty.proof)
    pull = Pull(load, duty.tilt + duty.splay, duty.side_angle)
    head = size_head(sheet, "load_lug", pull, duty.proof)
    low = sheet.given("load_lug.height", "h_l", usual_height(head), "for the shackle's ears")

    def step(sheet: Sheet, section: ISection) -> Sized:
        sheet.chapter("Beam", "pin a larger section, or leave it open")
        section = member.state_section(sheet, section)
        high = hanging.top_height(sheet, duty, above.head, section.height + low, above.bridle)
        up, down = (section.height / 2 + float(each) for each in (high, low))
        arms = (
            sheet.state(
                "beam.top_arm",
                "e_t",
                "Upper holes, above the axis",
                up,
                unit="mm",
                basis="half the section, and that hole's height",
            ),
            sheet.state(
                "beam.low_arm", "e_l", "Lower holes, below it", down, unit="mm", basis="the same"
            ),
        )
        stresses = member.check(sheet, duty, section, arms, above.bridle)
        hang = hanging.check(sheet, duty, section, arms, above.bridle)
        lugs = (above.head, above.pull, high), (head, pull, low)
        beam = joints.size(sheet, duty, section, lugs, stresses, above.link, above.bridle)
        return Sized(beam, duty, hang)

    sized = sheet.choose(member.candidates(sheet, duty, bent=not above.bridle), step)
    sheet.chapter("Use")
    for limit in sized.limits_of_use if sheet.record else ():
        sheet.remark(limit)
    sheet.not_checked(
        "The slings and the lifting points of the load, and whether it can roll over sideways",
        "Whether the master link fits the crane's hook",
        "Twist from a side pull: the beam is taken to roll with its slings",
        "A snagged load, and wind on the load",
        "Brittle fracture in the cold, and lamellar tearing",
    )
    return sized


def _duty(sheet: Sheet, style: str) -> Duty:
    capacity, span = sheet.given("capacity", "m_Q", main=True), sheet.given("span", "l", main=True)
    mass = sheet.self_weight("own_mass", "m_G", "Own mass, with the rigging", 0.005 * capacity)
    outdoors = sheet.peek("outdoors")
    proof = proof_of(sheet, *IN_A_LIFT, rare=(WIND,) * outdoors)
    tilt, height = sheet.given("tilt", "theta_max"), sheet.given("load_height", "c")
    off = hanging.given_offset(sheet)
    needed = math.ceil(100 * (off + height * math.tan(tilt)) / span + 50) / 100
    share = min(max(USUAL_SHARE[style], needed), GREATEST_SHARE)
    duty = Duty(
        proof=proof,
        capacity=capacity,
        span=span,
        mass=mass,
        payload=sheet.let("loads.payload", "Q", "Weight of the load", capacity * G, unit="kN"),
        weight=sheet.let("loads.weight", "G", "Own weight", mass * G, unit="kN"),
        share=sheet.given("loads.uneven", "k", share, "for a load that lies off centre"),
        load_height=height,
        tilt=tilt,
        splay=sheet.given("loads.splay", "gamma"),
        side_angle=sheet.given("side_angle", "beta"),
        wind=sheet.given("loads.wind_pressure", "p_w") if outdoors else 0,
    )
    list_cases(sheet, duty.loading)
    return duty


def _size_rigging(sheet: Sheet, duty: Duty, style: str) -> _Above:
    sheet.chapter("Rigging and top lugs", "leave rigging, sling_angle and top_lug open")
    hook = duty.payload + duty.weight
    hook = sheet.let("loads.hook", "F_H", "On the crane's hook", hook, unit="kN", main=True)

    def linked(sheet: Sheet, force: float, rope: float = 0) -> MasterLink:
        def step(sheet: Sheet, link: MasterLink) -> MasterLink:
            check_rating(sheet, "rigging.link", "Master link", force, link)
            if rope:
                title, needed = "Both slings' eyes fit in it", (1 + THIMBLE) * rope
                sheet.clearance("rigging.link_room", title, needed, link.width)
            return link

        return sheet.pick("rigging.link", rated_for(sheet, MasterLink, force), step)

    if style == BENT:
        link = linked(sheet, hook)
        pull = Pull(
            factored(sheet, "top_lug", hook, duty.proof), duty.tilt, duty.side_angle, link.bar
        )
        return _Above(size_head(sheet, "top_lug", pull, duty.proof), pull, link)

    def at_angle(sheet: Sheet, angle: float) -> _Above:
        force = duty.share * hook / sin(angle)
        force = sheet.let("rigging.force", "F_s", "In the heavier sling", force, unit="kN")

        def rated(sheet: Sheet, sling: Sling) -> Sling:
            check_rating(sheet, "rigging.sling", "Sling", force, sling)
            return sling

        sling = sheet.pick("rigging.sling", rated_for(sheet, Sling, force), rated, main=True)
        link = linked(sheet, largest(hook, TWO_LEGS * force), sling.diameter)
        load = factored(sheet, "top_lug", force, duty.proof)
        pull = Pull(load, math.pi / 2 - float(angle), duty.side_angle, THIMBLE * sling.diameter)
        head = size_head(sheet, "top_lug", pull, duty.proof)
        spread = duty.span / 2 - (head.play + head.lever) * math.cos(angle)
        bridle = Bridle(sling, link, angle, float(spread))
        sheet.state(
            "rigging.length",
            "l_s",
            "Length of each sling",
            bridle.length,
            unit="mm",
            basis="from its seat in the link to its seat in the shackle, at the sling angle",
        )
        title, advice = "A sling is long enough to be made", "steepen sling_angle, or leave it open"
        needed, there = bridle.least_length, max(bridle.length, 1)
        sheet.clearance("rigging.sling_room", title, needed, there, advice=advice)
        return _Above(head, pull, link, bridle)

    angles = at_least(math.atan(2 * hanging.least_pivot(sheet, duty) / duty.span), SLING_ANGLES)
    basis = "60°, or steeper for the slings' length or the tilt"
    return sheet.least("sling_angle", "alpha", angles, at_angle, basis, main=True)
