"""A caliper's pedestal: the ribs that take its drag, and how far it moves towards its disc."""

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.components.winch.analysis import FrameForces
from paramcad.components.winch.geometry.frame import Frame
from paramcad.components.winch.geometry.line import RIM_GAP
from paramcad.components.winch.geometry.pedestals import Pedestal
from paramcad.mechanics.load_cases import Load, explained, list_loads
from paramcad.model.place import X, Y, Z
from paramcad.worksheet import Rule, Sheet

SLOPE = 2.5  # at which a rib's force spreads through the base
KEPT = 1.0  # mm of the gap, for the disc's run-out, the caliper's setting and the pad's own give
TRAVEL = Rule(
    "geometry",
    "mm",
    f"The bill of materials orders {RIM_GAP:g} mm between the disc's rim and the caliper's body. "
    f"{KEPT:g} mm (own choice) is kept for run-out, setting and the pad's own give",
)


def _depths(one: Pedestal) -> tuple[float, float]:
    """Across both ribs, where that is least; and the mean height of what overhangs the base."""
    return min(2 * one.rib_reach, one.rib_overhang + one.rib_back), one.top + one.web_height / 2


def _bracket(one: Pedestal, forces: FrameForces) -> tuple[Load, float]:
    """The moment where a rib leaves the base towards the drum, and how far it reaches beyond."""
    beyond = max(0, one.rib_overhang - one.rib_reach)
    return forces.pedestal(one).about(Y * -one.rib_reach).moment(X) * bool(beyond), beyond


def under_ribs(one: Pedestal, forces: FrameForces) -> Load:
    """The force per length in the base's seams: the ribs bring their moment in at one place."""
    held, plate, length, apart = forces.pedestal(one), one.stool, one.length, one.beam.flat_width
    ends = length / 2 - plate / 2 - one.rib_x, length / 2 - plate / 2 + one.rib_x
    spread = plate + sum(min(SLOPE * plate, end) for end in ends)
    line = held.moment(X) / (apart * spread) + held.force(Z) / (2 * length)
    words = (
        f"under the ribs, Mx/({apart:g} mm · {spread:g} mm) + Fz/(2 l) + 3 My/l². Their "
        f"{plate:g} mm spread at 1 : {SLOPE:g} (own choice) through the {plate:g} mm base, which "
        f"ends {ends[0]:g} mm from them"
    )
    return explained(line + held.moment(Y) * (3 / length**2), lambda: [words, "the same"])


def rib_stresses(one: Pedestal, forces: FrameForces) -> tuple[Load, Load, Load]:
    """Of the ribs on the base, of what overhangs that, and beside a foot."""
    held, plate, (across, high) = forces.pedestal(one), one.stool, _depths(one)
    force, foot = held.force(Z), forces.loads.drive.on_feet(one.footing).force(Z)
    offset, pitch = one.spots[0].x - one.rib_x, one.spots[-1].x - one.spots[0].x
    arm, edge = min(abs(one.spots[-1].y), pitch + offset), one.footing.edge
    return (
        (held.moment(X) * (6 / across) + force) / (plate * across),
        (_bracket(one, forces)[0] + force * ((pitch + offset) / 2)) * (6 / (plate * high**2)),
        foot * (3 * offset / ((edge + offset) * one.top**2) + 1 / (2 * edge * plate))
        + force * (3 * arm / ((edge + arm) * plate**2)),
    )


def explain_ribs(sheet: Sheet, one: Pedestal, forces: FrameForces) -> None:
    (across, high), (moment, beyond), edge = _depths(one), _bracket(one, forces), one.footing.edge
    offset, pitch = one.spots[0].x - one.rib_x, one.spots[-1].x - one.spots[0].x
    ribs, overhung, beside = rib_stresses(one, forces)
    list_loads(
        sheet,
        f"Its two ribs, of the same t. Across them and the web it is at least w = {across:g} mm. "
        f"They are h = {one.web_height:g} mm high under a pad of t_p = {one.top:g} mm, so what "
        f"overhangs the base has a mean depth of d = t_p + h/2 = {high:g} mm. The rows of feet lie "
        f"e = {offset:g} mm and s = {pitch + offset:g} mm from the ribs' middle, and a foot "
        f"reaches b = {edge:g} mm beyond its bolt. The second row's one loaded foot takes F/2, at "
        f"a = {min(abs(one.spots[-1].y), pitch + offset):g} mm from web or ribs, whichever is less",
        (
            f"M_c, about X where a rib leaves the base, {one.rib_reach:g} mm from the web's "
            f"middle; it overhangs by c = {beyond:g} mm",
            moment,
            "N*m",
        ),
        ("In the ribs, on the base: 6 M_x/(t w²) + F/(t w)", ribs, "MPa"),
        ("In what overhangs, of rib and web added: 6 (M_c + s F/2)/(t d²)", overhung, "MPa"),
        (
            "Beside the feet, spread at 45° and added: 3 F_f e/((b + e) t_p²) + F_f/(2 b t) + "
            "3 F a/((b + a) t²)",
            beside,
            "MPa",
        ),
    )


def check_travel(
    sheet: Sheet, one: Pedestal, frame: Frame, forces: FrameForces, *, racked: Load, steel: Material
) -> None:
    """Of the caliper at the drum's axis. `racked` is the stress in the long beam's corners."""
    tube, bearer, plate, (across, high) = one.beam, frame.bearers[0], one.stool, _depths(one)
    relief, (bracket, beyond) = forces.loads.drive.loading.relief, _bracket(one, forces)
    moment, block = forces.pedestal(one).moment(X), forces.pedestal(forces.frame.pedestals[0])
    rise, span, pressing = frame.rise, frame.sides[1] - frame.sides[0], block.force(Z).peak
    twisted, web = bearer.x - one.place.origin.x, one.web_height
    arm, modulus = rise + tube.height / 2, steel.modulus
    turned = 12 * moment.peak * web / (modulus * plate * across**3)
    bent = (moment.peak / 3 + pressing * span / 16) * span / (modulus * bearer.section.inertia_y)
    walls = tube.width + tube.height
    parts = {
        "The ribs bend: 12 M_x h (H − t − h/2)/(E t w³)": turned * (rise - plate - web / 2),
        "Their overhang bends: 12 M_c c (H − t − h)/(E t d³)": (
            12 * bracket.peak * beyond * (rise - plate - web) / (modulus * plate * high**3)
        ),
        "The long beam twists: M_x l_t H_a/(G I_t)": (
            moment.peak * twisted * arm / (steel.shear_modulus * tube.torsion)
        ),
        "Its section racks: ρ u H/(6 E t_w)": racked.peak
        * walls
        * rise
        / (6 * modulus * tube.wall),
        "The plummer block's bearer bends: (M_x/3 + F_p l_b/16) l_b H_a/(E I_y)": bent * arm,
    }
    if sheet.record:
        show = units.show
        sheet.grid(
            f"How far the caliper moves, each part at its own worst and over k_C = {relief:.4g}, "
            f"so in full. The drum's axis lies H = {rise:g} mm above the long beam and "
            f"H_a = {arm:g} mm above its axis. That beam has I_t = {show(tube.torsion, 'cm**4')}, "
            f"width and height of u = {walls:g} mm together, a wall of t_w = {tube.wall:g} mm, and "
            f"ρ = {show(racked.peak, 'MPa')} as in “Frame: under the safety brake”. The bearer "
            f"lies l_t = {twisted:g} mm from the base's middle, spans l_b = {span:g} mm with "
            f"I_y = {show(bearer.section.inertia_y, 'cm**4')}, and the plummer block's feet put "
            f"F_p = {show(pressing, 'kN')} on it. E = {show(modulus, 'MPa')} and "
            f"G = {show(steel.shear_modulus, 'MPa')}",
            ("", "Travel"),
            [(words, show(each / relief, "mm")) for words, each in parts.items()],
        )
    title, travel = "Travel of the caliper, across the disc's rim", sum(parts.values()) / relief
    travel = sheet.state("frame.caliper_move", "u_c", title, travel, unit="mm", basis="their sum")
    title, basis = "Gap that it may use", f"{RIM_GAP:g} mm as ordered, less {KEPT:g} mm"
    free = sheet.state("frame.caliper_gap", "u_f", title, RIM_GAP - KEPT, unit="mm", basis=basis)
    title = "The braking caliper stays clear of the disc's rim"
    sheet.check("frame.caliper_travel", title, travel, free, rule=TRAVEL, case=moment.case)
