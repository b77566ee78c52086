"""Where each size that the checks take from the geometry comes from, and which sheet shows it.

Only the report needs these words, so they are added once, to the finished record.
"""

from collections.abc import Callable

from paramcad.catalog.jib import FlangeUnit
from paramcad.machines.jib.crane import COLLAR, HOLDER, LOWER, UPPER, UPRIGHT, Crane
from paramcad.machines.jib.geometry import stops, tie
from paramcad.machines.jib.geometry.drive import Drive
from paramcad.machines.jib.geometry.pivots import RIM
from paramcad.units import show
from paramcad.worksheet import Sheet

Origins = dict[str, str]  # by a value's key
Drawn = Callable[[int], str]  # names the sheet of a part
FLANGE, WEB, END_PLATE, STIFFENER, UPPER_PIN, LOWER_PIN = range(UPRIGHT + 1, UPRIGHT + 7)


def explain(sheet: Sheet, crane: Crane) -> None:
    def drawn(number: int) -> str:
        return f"sheet {sheet.spec.number or sheet.spec.prefix}-{number:03d}"

    origins = _jib(crane) | _pins(crane, drawn) | _upright(crane, drawn)
    origins |= _stops(crane, drawn) | _wall(crane, drawn)
    if crane.foot:
        origins |= _tie(crane, crane.foot)
    if crane.drive:
        origins |= _drive(crane, crane.drive, drawn)
    sheet.explain(origins)


def _mm(length: float) -> str:
    return show(round(length, 6) + 0, "mm")


def _sum(*terms: tuple[float, str]) -> str:
    words = (f"{'−' if size < 0 else '+'} {_mm(abs(size))} ({what})" for size, what in terms)
    return " ".join(words).removeprefix("+ ")


def _jib(crane: Crane) -> Origins:
    arm = crane.jib.arm
    row, listed = arm.section, f"of {arm.section.name}"
    taper = [(-row.slope * row.width / 2, "their taper")] * bool(row.slope)
    flat = (row.height, "the jib's height"), (-2 * row.flange, "two flanges"), *taper
    masses = [f"the stop, {show(arm.stop.mass, 'kg')} with its bolts"]
    masses[0] += f", at L + {_mm(arm.carriage.half_length)} to a wheel's front + "
    masses[0] += f"{_mm(arm.stop.gauge)} to its bolts = {_mm(arm.stop_place)}"
    if arm.tie:
        half, fall = arm.point_masses[1][1], arm.spacing - row.height
        masses.append(
            f"the tube, taken at its longest: {show(arm.tie.section.mass, 'kg/m')} over l_t along "
            f"and {_mm(fall)} (h_b less the jib's height) down. Half of it, {show(half, 'kg')}, "
            "lies on the axis, and half with m_f at l_t"
        )
    points = " + ".join(f"{show(m, 'kg')} · {_mm(x)}" for x, m in arm.point_masses if x)
    squares = " + ".join(f"{show(m, 'kg')} · ({_mm(x)})²" for x, m in arm.point_masses if x)
    inertia = (
        f"{show(arm.carriage.hoist.capacity + arm.carriage.mass, 'kg')} · ({_mm(arm.outreach)})² "
        f"+ {show(row.mass, 'kg/m')} · ({_mm(arm.tip)})³ / 3 + {squares}: load and hoist, the "
        "jib, and the masses in m_p"
    )
    return {
        "jib.point_masses": "; ".join(masses),
        "jib.point_moment": points,
        "stops.mass": f"J / L², with J = {inertia}",
        "drive.inertia": inertia,
        "bracket.jib_width": listed,
        "bracket.jib_flange": listed,
        "jib.web": listed,
        "jib.seam_height": _sum(flat[0], (-row.flange, "a flange")),
        "jib.seam_web": _sum(*flat, (-2 * row.root_radius, "two root radii")),
        "jib.seam_width": _sum(
            (row.width, "a flange"),
            (-row.root_radius, "a root radius"),
            (-row.web / 2, "half the web"),
        )
        + ": the mean of a flange's two faces",
        "jib.flange_area": f"2 · {_mm(row.width)} · {_mm(row.flange)}",
    }


def _pins(crane: Crane, drawn: Drawn) -> Origins:
    pivots = crane.upright.ends.pivots
    origins: Origins = {}
    for end, pivot, number in (
        ("lower", pivots.lower, LOWER_PIN),
        ("upper", pivots.upper, UPPER_PIN),
    ):
        row, where, key = pivot.bearing, drawn(number), f"bracket.{end}"
        seat = [(pivot.shoulder, f"half the width of {row.name}")]
        if isinstance(row, FlangeUnit):
            seat = [(row.width, f"inner ring of {row.name}"), (-row.ring_end, "balls to its end")]
        neck = pivot.arm - RIM - pivot.shoulder, f"length of the Ø{pivot.neck:g} step"
        sizes = "seat_shoulder", "seat_fillet", "neck_diameter", "neck_fillet"
        origins |= {f"{key}_{size}": where for size in sizes}
        origins[f"{key}_seat_diameter"] = f"the bore of {row.name}; {where}"
        origins[f"{key}_seat_arm"] = _sum(*seat)
        origins[f"{key}_neck_arm"] = f"{_sum(*seat, neck)}; {where}"
        if pivot.arm == pivots.arm:
            body = RIM, "the thickest step, beyond t_e"
            origins["bracket.pin_arm"] = f"{_sum(*seat, neck, body)}; the greater, on {where}"
        if row.bore == max(pivots.upper.bearing.bore, pivots.lower.bearing.bore):
            origins["drive.bore"] = f"of {row.name}; {where}"
    return origins | {
        "bracket.pin_bar": f"the stock on {drawn(UPPER_PIN)}; it sets the strengths",
        "bracket.end_ratio": f"own choice: 4/π of the jib's width, "
        f"{_mm(crane.jib.arm.section.width)}, over d_p, and 2 at least. The webs lie about that "
        "width apart",
    }


def _upright(crane: Crane, drawn: Drawn) -> Origins:
    box, row = crane.upright.box, crane.jib.arm.section
    wide = f"B = {_mm(box.width)}, a flange's width on {drawn(FLANGE)}"
    return {
        "bracket.mass": f"weighed from the model's parts; {drawn(UPRIGHT)}",
        "bracket.web_width": f"D − 2 t_f; {drawn(WEB)}",
        "bracket.flange_width": f"the width of an end plate; {drawn(END_PLATE)}",
        "bracket.modulus": f"(B D³ − (B − 2 t_w) h_w³) / (6 D), with {wide}",
        "bracket.side_modulus": "(t_f B³ / 6 + h_w t_w (b_i + t_w)² / 2) / (B / 2)",
        "bracket.area": "2 (B t_f + h_w t_w)",
        "bracket.enclosed": "(D − t_f) (b_i + t_w), between their middles",
        "stops.highest": _sum((crane.jib.root.z, "h_j"), (-row.height / 2, "half the jib")),
        "stops.seam": f"a flange's width; {drawn(FLANGE)}",
    }


def _tie(crane: Crane, foot: tie.Foot) -> Origins:
    jib, tube, axle = crane.jib, foot.tie.section, foot.axle
    apart, gusset = axle.rack.span + axle.plate, "the gusset's sheet"
    run, fall = _mm(jib.foot.x - jib.root.x), _mm(jib.head.z - jib.foot.z)
    return {
        "tie.foot_mass": "weighed from the model: end plate, cheeks, gusset, pin and keepers",
        "tie.length": f"the diagonal of {run} (l_t − D / 2) and {fall}, from its head at z = "
        f"{_mm(jib.head.z)} down to its pin",
        "tie.angle": f"it falls {fall} over {run}",
        "tie.foot_seam": f"{tie.GUSSET_LENGTH} h_g, rounded up; {gusset}",
        "tie.rise": f"half the tie's end plate, {_mm(foot.tie.half_height)}, and play. On "
        f"{gusset} it is less by the root gap of the weld",
        "tie.eye": gusset,
        "tie.fork_span": _sum((foot.gusset, "t_g"), (2 * tie.PLAY, "play"), (axle.plate, "t")),
        "tie.fork_length": _sum((foot.tie.eye, "r_g"), (tie.LEDGE, "air")),
        "tie.end_arm": f"between their middles: |{_mm(tube.width)} (the tube's width) − "
        f"{_mm(tube.wall)} (its wall) − {_mm(apart)} (b_f)| / 2, and a wall at least",
    }


def _stops(crane: Crane, drawn: Drawn) -> Origins:
    holder, lower = crane.wall.buffers.holder, crane.brackets[1]
    collar, buffer = holder.collar, holder.collar.impact.buffer
    depth = (
        _sum(
            (collar.impact.radius, "r_p"),
            (collar.striker / 2, "half a striker"),
            (-collar.swept, "half the upright's diagonal"),
        )
        if collar.edge[0].y >= stops.SLIM * collar.ring
        else f"across the nose's root, on {drawn(COLLAR)}: 2 |(r_p − b / 2) sin β_n − t_c cos β_n|"
        f", with a striker's side b = {_mm(collar.striker)}"
    )
    rise = holder.level + lower.near
    return {
        "stops.bearing": f"α_s / 2 + {show(stops.NOSE, 'deg')}, and 90° at least. The "
        f"{show(stops.NOSE, 'deg')} is an own choice; the seats' angle on {drawn(LOWER)} shows it",
        "stops.collar_depth": depth,
        "stops.nose_root": f"√(R² − (h / 2)²), with R = {_mm(collar.ring)} on {drawn(COLLAR)}",
        "stops.striker_side": drawn(COLLAR + 1),
        "stops.level": _sum((rise, "e_p, below"), (-lower.near, "bearing to the shelf's top")),
        "wall.stop_rise": f"from the shelf's top to the holder's middle, by the places of the "
        f"pieces on {drawn(LOWER)}",
        "stops.holder_seam": f"half its edge of {_mm(holder.root)} at the wall plate; "
        + drawn(HOLDER),
        "stops.seat_side": f"the plate of {buffer.name}; {drawn(HOLDER + 1)}",
    }


def _wall(crane: Crane, drawn: Drawn) -> Origins:
    bolting, shelves = crane.wall.bolting, crane.wall.bolting.shelves
    origins: Origins = {}
    for number, bracket in zip((UPPER, LOWER), crane.brackets, strict=True):
        pivot, key, half = bracket.pivot, f"wall.{bracket.name}", shelves.thickness / 2
        housing = f"the outer diameter on {drawn(number + 3)}"
        offset = "the shelf lies round the bearing's middle"
        if pivot.bolt:
            housing = f"the side of {pivot.bearing.name}"
            offset = _sum((bracket.near, "the unit's base to its balls"), (half, "half of t_s"))
        elif bracket.near + half:
            offset = _sum((half, "half of t_s"), (bracket.near, "half the bearing's width"))
        origins |= {f"{key}_housing": housing, f"{key}_offset": offset}
        if pivot.size == min(each.pivot.size for each in crane.brackets):
            origins["wall.housing"] = housing
    rows = _mm(shelves.thickness + 2 * bolting.gauge)
    lever = "the same as g"
    if crane.wall.mounting == "column_clamp":
        lever = "g, or (b − b_c) / 2 if that is more"
    return origins | {
        "wall.gauge": f"({rows} − t_s) / 2, from the rows of holes on {drawn(UPPER + 1)}",
        "wall.rib_height": f"by the places of the pieces on {drawn(LOWER)}",
        "wall.shelf_width": drawn(LOWER + 2),
        "wall.shelf_spread": "g + min(g ; (w − b) / 2): inside the bolts, and outside them",
        "wall.rib_span": f"their inner faces, by the places of the pieces on {drawn(LOWER)}",
        "wall.plate_lever": lever,
        "wall.plate_size": drawn(LOWER + 1),
    }


def _drive(crane: Crane, drive: Drive, drawn: Drawn) -> Origins:
    train, upper, legs, top = drive.train, crane.brackets[0], UPPER + 10, UPPER + 11
    level = drive.level, "bearing to chain"
    reach = upper.pivot.outward(upper.shelves.thickness)
    chain = _sum(
        (reach, "to the top of the housing or its bolts, and the clip"),
        (train.chain.width / 2, "half the chain"),
        (drive.level - reach - train.chain.width / 2, "rounding"),
    )
    to_top = -upper.far, "bearing to the shelf's top"
    return {
        "bracket.chain_arm": chain,
        "drive.pin_arm": chain,
        "wall.chain_arm": _sum(level, to_top, (upper.shelves.thickness / 2, "half of t_s")),
        "drive.pin": drawn(UPPER_PIN),
        "drive.stool_length": drawn(legs),
        "drive.stool_arm": _sum(level, to_top),
        "drive.stool_drop": _sum(
            (drive.stool_top - upper.far, f"shelf to top, by the places on {drawn(UPPER)}"),
            (upper.far - drive.level, "h"),
        ),
        "drive.stool_span": f"their inner faces, by the places of the pieces on {drawn(UPPER)}",
        "drive.bolt_pitch": f"the side of their square; {drawn(top)}",
        "drive.pinion_teeth": f"the fewest, from 13, whose circle holds 1.7 times the gearbox's "
        f"shaft of {_mm(train.gearbox.shaft)}, the chain's plates of "
        f"{_mm(train.chain.plate_height)} and 4 mm",
    }
