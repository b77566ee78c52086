"""The landing pins. Each hangs through its housing, with its head in a hole of the lock's lever.

Only a corner fitting lifts it, until its groove lets the lever's slot pass. The rods tie the four
levers together, so one pin that is down holds them all. Under load the heads' play lets every pin
down.
"""

import math
from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.machines.spreader.checks.linkage import swing
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.geometry.drive import Linkage
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.geometry.lock import LandingPin, Lock
from paramcad.machines.spreader.geometry.whole import Spreader, lever_height
from paramcad.machines.spreader.loads import JAMMED
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import QUENCHED, YIELD, allowable, bar_for, elastic_modulus
from paramcad.mechanics.stress import round_modulus
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import PI, cos, sqrt

DIAMETERS = (20.0, 22.0, 25.0, 28.0, 32.0, 36.0, 40.0)
STEM = 0.5  # of its diameter
GAP = 1.5  # mm, round the lever, in the groove
STROKE = 15.0  # mm; more than a fitting stands above its container's roof
PIN_SHEET = "on the sheet “Landing pin”"
LOST = Rule("stiffness", "deg", "Every play and deflection, added in the worst direction")


def size_landing_pin(sheet: Sheet, face: Interface, lock: Lock, linkage: Linkage) -> LandingPin:
    sheet.chapter("Landing pins", "leave housing.landing_pin open, or pin a weaker motor")
    sheet.remark(
        "One pin that is down holds all the torque that the motor can give. Its head is wider "
        "than the lever's closed slot, so neither the lock's float nor the pin's bending frees "
        "it. One flank is taken to bear alone, without friction."
    )
    steel, rods = sheet.catalog.find(Material, QUENCHED[0]), linkage.rods
    arm = lever_height(face, lock, linkage) + rods.plate
    thread = lock.thread
    basis = "t_l, over the bush and ball washer ({}), a washer ({}), two nuts ({}) and a pitch ({})"
    parts: tuple[float, ...] = lock.seat, thread.washer_thickness, 2 * thread.nut, thread.pitch
    if sum(parts) < rods.depth + face.fitting.gap:
        basis = "t_l, over a rod's axis ({}), its half or its pin's head ({}) and a gap ({})"
        parts = rods.offset, rods.depth - rods.offset, face.fitting.gap
    title = "From the housing to the lever's top"
    arm = state_size(sheet, "landing.arm", "e_v", title, arm, basis + ", rounded up", *parts)
    title = "Height by which a pin overlaps its lever, under load"
    basis = f"the {lock.head.play:g} mm of play over a lock's head, less a gap of {GAP:g} mm"
    catch = sheet.state(
        "landing.overlap", "h_c", title, lock.head.play - GAP, unit="mm", basis=basis
    )

    def step(sheet: Sheet, diameter: float) -> LandingPin:
        size = float(diameter)
        clear = (lock.flange + size) / 2 + 3 * GAP
        pin = LandingPin(
            diameter=size,
            stem=round(STEM * size),
            offset=round_up(clear / math.sqrt(2)),
            stroke=STROKE,
            gap=GAP,
            material=steel,
        )
        row = face.fitting.row
        ways = ("length", row.length, face.edges[0]), ("width", row.width, face.edges[1])
        way, whole, outer = min(ways, key=lambda each: each[1] - each[2])
        needed = {"from the lock to the pin, along and across": pin.offset}
        there = {
            f"the corner fitting's {way}, by its table": whole,
            f"half of (the container's {way} less the locks' spacing)": -outer,
        }
        sheet.clearance("landing.foot", "The pin stands on the corner fitting", needed, there)
        title, needed = (
            "The lever's arm reaches beyond its disc",
            {"the disc's radius, on its sheet": pin.rim},
        )
        sheet.clearance("landing.lever_room", title, needed, {"the lever's radius r": rods.radius})
        title = "From the lock to the pin"
        basis = "√2 times {}, along and across, on the sheet “Housing, top”"
        radius = state_size(sheet, "landing.radius", "r_d", title, pin.radius, basis, pin.offset)
        basis = "on a lever's sheet: the pin's groove of {}, and {} to each side"
        slot = state_size(
            sheet, "landing.slot", "b_s", "Width of the slot", pin.slot, basis, pin.stem, GAP
        )
        title, formula = "The head reaches over each flank by", (diameter - slot) / 2
        bite = sheet.let("landing.bite", "b_c", title, formula, unit="mm")
        title = "Radial share of the force at a flank's corner"
        formula = (radius * slot + (diameter**2 - slot**2) / 4) / (radius * diameter)
        basis = "the law of cosines, at the inner flank, which has the greater"
        wedge = sheet.let("landing.wedge", "k_w", title, formula, unit="", basis=basis)
        title, formula = "Its share along the slot", sqrt(1 - wedge**2)
        slant = sheet.let("landing.slant", "k_p", title, formula, unit="")
        formula = linkage.stall / (radius * slant)
        force = sheet.let("landing.force", "F_p", "That force", formula, unit="N")
        limit = allowable(sheet, steel, bar_for(pin.collar))
        stress, title = force * arm / round_modulus(diameter), "Pin, bending at the housing"
        sheet.check("landing.bending", title, stress, limit, rule=YIELD, case=JAMMED)
        stem = state_size(
            sheet, "landing.stem", "d_g", "Diameter in its groove", pin.stem, PIN_SHEET
        )
        basis = PIN_SHEET + ". The force acts at the middle of h_c beyond it"
        groove = state_size(
            sheet, "landing.groove", "l_g", "Its length", rods.plate + 2 * GAP, basis
        )
        stress = force * (groove + catch / 2) / round_modulus(stem)
        sheet.check(
            "landing.stem_bending", "The same in its groove", stress, limit, rule=YIELD, case=JAMMED
        )
        limit, title = allowable(sheet, linkage.material, rods.plate), "Pressure on a flank"
        sheet.check(
            "landing.notch", title, force * slant / (bite * catch), limit, rule=YIELD, case=JAMMED
        )
        title = "Breadth of the lever outside a hole"
        basis = "at least d_p/2: on a lever's sheet, the disc's {} less r_d and half a hole of {}"
        band = state_size(sheet, "landing.band", "b_o", title, pin.band, basis, pin.rim, pin.hole)
        plate = sheet.given("drive.lever_plate", "t_l", rods.plate)
        stress = force / (band * plate) * (1 + 6 * diameter / band)
        title = "That band, as a cantilever one head long"
        sheet.check("landing.band_bending", title, stress, limit, rule=YIELD, case=JAMMED)
        needed = {"the slot": pin.slot, "wear and errors, two gaps; own choice": 2 * GAP}
        title = "The head cannot enter the slot"
        sheet.clearance("landing.engagement", title, needed, {"its diameter": pin.diameter})
        return replace(pin, force=float(force))

    return sheet.least("housing.landing_pin", "d_p", DIAMETERS, step)


def check_lost_motion(sheet: Sheet, sized: Spreader) -> None:
    """A pin that is down gives way, and so does its lock, before they stop the other three."""
    box, lock, rods, levels = sized.housing, sized.lock, sized.linkage.rods, sized.levels
    if not (pin := box.pin):
        return
    sheet.chapter("Lost motion at a landing pin", "pin a stouter housing.landing_pin")
    sheet.remark(
        "The pin and its lock give way before they stop the motor. A locked head must still bear "
        "with its whole width. An open one can catch under the fitting's wall, so the sensors "
        "must bar the hoist."
    )

    def length(key: str, symbol: str, title: str, size: float, basis: str, *parts: float) -> float:
        return state_size(sheet, f"landing.{key}", symbol, title, size, basis, *parts)

    top = levels.walls + box.top
    arm = sheet.recall("landing.arm", levels.lever + rods.plate - top)
    radius = sheet.recall("landing.radius", pin.radius)
    diameter = sheet.given("housing.landing_pin", "d_p", pin.diameter)
    force = sheet.recall("landing.force", pin.force)
    title, basis = (
        "Play of the pin in each hole",
        "holes of {} on the sheet “Housing, top”, less d_p",
    )
    play = length("play", "s_p", title, pin.hole - pin.diameter, basis, pin.hole)
    stiffness = elastic_modulus(sheet, pin.material) * PI * diameter**4 / 64

    def give(span: float) -> float:
        return play * (1 + arm / span) + force * arm**2 * (arm + span) / (3 * stiffness)

    spans = (top - levels.axis + way * sized.beams.end.height / 2 for way in (-1, 1))
    span, title = min(spans, key=give), "From the housing's top to a diaphragm"
    basis = "t_t, and {} to the beams' axis, ± h_e/2: whichever of the two holds the pin better"
    span = length("span", "l_p", title, span, basis, box.height / 2)
    title, basis = (
        "The pin gives way in the lever",
        "it tilts in its play, and bends as an overhang",
    )
    given = sheet.let("landing.give", "u_p", title, give(span), unit="mm", basis=basis)
    basis = (
        "its play in the ball washer, ({} − {})/2; and with that up the cup's rim until its end "
        "play of e = {} is taken up: d_w/2 − √(R_s² − (√(R_s² − d_w²/4) + e)²)"
    )
    parts = lock.washer_bore, lock.thread.diameter, lock.end_play
    ride = length("ride", "s_r", "An unloaded lock shifts at its seat", lock.ride, basis, *parts)
    title, basis = "Centre of that seat, above the housing", "{} + √(R_s² − d_i²/4), as for A_c"
    centre = length("seat_centre", "h_s", title, lock.rise(0) + lock.ball, basis, lock.bush_wall)
    title = "From there to the lever's top"
    over = sheet.let("landing.over_seat", "e_s", title, abs(arm - centre), unit="mm")
    title, basis = "From that centre to the journal", "h_s + t_t, and the walls' height of {}"
    under = length(
        "under_seat", "l_u", title, top + centre - box.floor, basis, levels.walls - box.floor
    )
    shank = sheet.recall("lock.shank", lock.shank)
    stiffness = elastic_modulus(sheet, lock.material) * PI * shank**4 / 64
    side = force + rods.force
    tilted = (ride + sheet.recall("lock.sway", lock.sway)) * over / under
    shift = ride + tilted + side * arm**2 * under / (3 * stiffness)
    title = "The lock gives way at its lever: it shifts, tilts and bends"
    shift = sheet.let("landing.shift", "u_l", title, shift, unit="mm")
    lever = sheet.given("drive.lever", "r", rods.radius) * cos(swing(sheet))
    head, aperture = lock.head, float(sized.face.fitting.aperture_width)
    spare = math.acos(min(1, aperture / head.length)) - math.asin(min(1, head.width / head.length))
    title = "Turn at which a head's corner reaches the aperture"
    basis = "arccos(b_a/l_h) − arcsin(b_h/l_h)"
    spare = sheet.state("landing.spare_turn", "alpha_h", title, spare, unit="deg", basis=basis)
    sheet.remark(
        "The held lever turns by what pin and lock give, over r_d. The shift of its lock also "
        "moves its rod, which turns the others. So do its link's travel and, twice for the "
        "opposite lock, the bridge's give."
    )
    slack = 2 * sheet.recall("drive.give", sized.mount.give)
    if rods.link:
        slack += sheet.recall("drive.link_travel", rods.link.travel)
    turn, title = (given + shift) / radius + (shift + slack) / lever, "Turn of the other locks"
    sheet.check("landing.turn", title, turn, spare, rule=LOST, case=JAMMED)
