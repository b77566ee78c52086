"""What carries a slewing buffer's force: the collar with its strikers, and the holder."""

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.stops import AIR, SLIM, Buffers, Collar, Holder, Impact, Striker
from paramcad.machines.jib.geometry.upright import TORCH_ROOM, Upright
from paramcad.machines.jib.geometry.wall import LEDGE, Bolting
from paramcad.machines.jib.loads import INTO_STOP
from paramcad.mechanics.load_cases import Load, rare
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import check_yield
from paramcad.mechanics.welds import pair_line_force, size_weld
from paramcad.model.place import Vec
from paramcad.units import show
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import PI, largest

LEAST_PLATE = 10.0  # mm, for the thread of a buffer's screws
GAMMA = "loads.gamma_exceptional"
UNEVEN = Factor("stops.uneven", "k_u", "Greatest force along a seam, over an elastic line's", 1.5)
UNDER_RUBBER = Factor(
    "stops.rubber_factor",
    "k_r",
    "Force on a seam under the rubber's middle, over its mean",
    2.1,
    "solid finite elements gave 2.05",
)
AT_NOSE = Factor("stops.nose_factor", "k_n", "For the rounded corner between ring and nose", 1.8)
FRONT_SHARE = Factor("stops.front_share", "k_f", "Share of the upright's nearer flange", 0.65)


def _tee_stress(sheet: Sheet, force: float, plate: float) -> float:
    return UNEVEN.on(sheet) * 2 * force / (PI * plate**2)


def _greatest_on_seams(sheet: Sheet, line: float, force: float, side: float) -> Load:
    """Of the long seams, with this force per length, and those of a striker or a seat."""
    short = UNDER_RUBBER.on(sheet) * force / (2 * side)
    return rare(largest(UNEVEN.on(sheet) * line, short), INTO_STOP)


def _weakest_section(sheet: Sheet, collar: Collar, radius: float) -> tuple[float, float, bool]:
    """Its depth, the force's lever, and whether it is the root of a slim nose."""
    root = collar.edge[0]
    if slim := root.y < SLIM * collar.ring:
        depth = max(2 * root.y, 1.0)
        title = "From the axis to where the nose's sides would meet the ring"
        lever = radius - sheet.state("stops.nose_root", "x_n", title, root.x, unit="mm")
    else:
        depth, lever = collar.impact.radius + collar.striker / 2 - collar.swept, radius
    title = "Collar's weakest section"
    depth = sheet.state("stops.collar_depth", "h", title, depth, unit="mm")
    title, basis = "From it to the force", "the whole force is taken along it, and across it too"
    return depth, sheet.let("stops.collar_lever", "e", title, lever, unit="mm", basis=basis), slim


def size_collar(
    sheet: Sheet, impact: Impact, upright: Upright, *, angle: float, force: float, steel: Material
) -> Striker:
    """It is welded to both flanges of the upright, and the front one takes more."""
    box, radius = upright.box, sheet.recall("stops.radius", impact.radius)
    width = sheet.state("stops.seam", "l_w", "Width of the upright", box.width, unit="mm")

    def step(sheet: Sheet, plate: float) -> Striker:
        collar = Collar(
            impact=impact, angle=angle, around=(box.depth, box.width), thickness=float(plate)
        )
        title, basis = "The jib meets a buffer at", "α_s / 2 − s / r_p, the latter in radians"
        touch = sheet.state("stops.touch", "beta", title, collar.touch, unit="deg", basis=basis)
        title = "From the jib's middle place to a buffer's face"
        bearing = sheet.state("stops.bearing", "beta_b", title, collar.bearing, unit="deg")
        sheet.let("stops.nose", "beta_n", "From the jib to a striker", bearing - touch, unit="deg")
        depth, lever, slim = _weakest_section(sheet, collar, radius)
        stress = force * (6 * abs(lever) / depth + 1) / (plate * depth)
        stress *= AT_NOSE.on(sheet) if slim else 1
        sheet.remark(
            "Each half of the rubber's round face bends a striker or a seat about its middle: "
            "F_p / 2 at 2 d / (3 π), on a modulus of d t² / 6, so its diameter d drops out. A weld "
            "is two seams, with the whole force both along and across them, and a modulus of "
            "l_w² / 3. The seams of a striker or a seat take F_p / (2 b)."
        )
        for id, title, found in (
            ("stops.collar", "Collar", stress),
            ("stops.striker", "Striker", _tee_stress(sheet, force, plate)),
        ):
            check_yield(sheet, id, title, found, material=steel, thickness=plate, case=INTO_STOP)
        line = FRONT_SHARE.on(sheet) * pair_line_force(width, force, force, force * radius)
        short = sheet.state(
            "stops.striker_side", "b", "A striker's side", collar.striker, unit="mm"
        )
        weld = size_weld(
            sheet,
            "stops.collar_weld",
            "Welds of the collar",
            _greatest_on_seams(sheet, line, force, short),
            material=steel,
            thinner=min(plate, box.flange),
        )
        return Striker(collar, weld)

    return sheet.least("stops.collar_plate", "t_c", plates(sheet, LEAST_PLATE)[:8], step)


def stop_level(sheet: Sheet, collar: Collar, jib: Jib, floor: float) -> float:
    """Under a cantilever, and between a braced jib and its tie. `floor` is clear of the bolts."""
    half, tie = collar.impact.buffer.plate / 2, jib.arm.tie
    level, top = floor + AIR + half, {"the jib's underside": jib.underside}
    if tie:
        on_jib = jib.underside + jib.arm.section.height
        level = max(level, on_jib + max(AIR + half, collar.torch_room))
        reach = collar.impact.radius + 2 * half + collar.impact.buffer.height - jib.root.x
        top = {
            "the tie's axis at the upright": jib.tie_height,
            "half the tie, measured upright": -tie.section.height / 2 / jib.slope[0],
            "its fall, out to r_p with a seat's side and a buffer's height": (
                -reach * jib.slope[1] / jib.slope[0]
            ),
        }
    level = round_up(level, 5)
    sheet.state("stops.level", "h_p", "Level of the buffers, over the bearing", level, unit="mm")
    advice = "set the bearings further apart"
    title = f"The buffers lie under the {'tie' if tie else 'jib'}"
    needed = {"h_p": level, "half a seat": half, "room for a torch": TORCH_ROOM}
    sheet.clearance("stops.room", title, needed, top if sum(top.values()) > 0 else 0, advice=advice)
    return level


def _neck(holder: Holder, corner: Vec, end: Vec) -> str:
    x, y, end_x, end_y, hollow = (show(e, "mm") for e in (*corner[:2], *end[:2], holder.clear))
    inner, towards = "the inner end of a seat's back", f"its hollow, {hollow} from the axis"
    found, other = (inner, towards) if end == holder.edge[0] else (towards, inner)
    return (
        f"on the holder's sheet, from its corner at x = {x} and y = {y} to {found}, at x = "
        f"{end_x} and y = {end_y}. The section to {other}, is stressed less"
    )


def size_holder(
    sheet: Sheet, collar: Collar, bolting: Bolting, *, level: float, steel: Material
) -> Buffers:
    sheet.remark(
        "The half of the buffers' holder on one side takes the whole force. Its points are given "
        "from the slewing axis, with x away from the wall and y along it. On its sheet, that "
        "axis is the centre of its hollow."
    )
    impact, standoff = collar.impact, bolting.shelves.standoff
    force = sheet.recall("stops.design_force", sheet.peek(GAMMA) * impact.force)
    root = min(bolting.width - 2 * LEDGE, 2 * impact.radius + impact.buffer.plate)
    half = sheet.state("stops.holder_seam", "l_w", "Half the holder's root", root / 2, unit="mm")

    def step(sheet: Sheet, plate: float) -> Buffers:
        holder = Holder(
            collar=collar, level=level, standoff=standoff, root=root, thickness=float(plate)
        )

        def lever(key: str, title: str, point: Vec) -> float:
            arm, basis = abs(impact.radius - point.dot(holder.seat(1).x)), ""
            if sheet.record:
                x, y = (show(each, "mm") for each in point[:2])
                basis = f"|r_p − x cos β_b − y sin β_b|, with that middle at x = {x} and y = {y}"
            return sheet.state(f"stops.{key}_lever", "e", title, arm, unit="mm", basis=basis)

        corner = Vec(-standoff, root / 2)

        def strain(end: Vec) -> float:
            wide, middle = max((corner - end).length, 1.0), (corner + end) * 0.5
            return (6 * abs(impact.radius - middle.dot(holder.seat(1).x)) / wide + 1) / wide

        end = max(corner.unit * holder.clear, holder.edge[0], key=strain)
        depth = max((corner - end).length, 1.0)
        arm = lever("holder", "From the force to the middle of its neck", (corner + end) * 0.5)
        title = "Width of that neck"
        basis = _neck(holder, corner, end) if sheet.record else ""
        depth = sheet.state("stops.holder_depth", "h", title, depth, unit="mm", basis=basis)
        for id, title, stress in (
            ("stops.holder", "Holder", force * (6 * arm / depth + 1) / (plate * depth)),
            ("stops.seat", "Seat of a buffer", _tee_stress(sheet, force, plate)),
        ):
            check_yield(sheet, id, title, stress, material=steel, thickness=plate, case=INTO_STOP)
        arm = lever("root", "From the force to that half's middle", Vec(-standoff, root / 4))
        seat = sheet.state("stops.seat_side", "b", "A seat's side", impact.buffer.plate, unit="mm")
        line = pair_line_force(half, force, force, force * arm)
        weld = size_weld(
            sheet,
            "stops.holder_weld",
            "Welds of the holder",
            _greatest_on_seams(sheet, line, force, seat),
            material=steel,
            thinner=plate,
        )
        return Buffers(holder, weld, sheet.catalog.find(Bolt, impact.buffer.bolt))

    return sheet.least("stops.holder_plate", "t_h", plates(sheet, collar.thickness)[:8], step)
