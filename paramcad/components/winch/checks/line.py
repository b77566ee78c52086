"""The drive laid out, and the bolts that hold it down."""

from collections.abc import Iterator
from dataclasses import dataclass

from paramcad.catalog.drives import Brake, DrumBrake, MotorFrame, ParallelGearbox
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.table import Row
from paramcad.components.drum.geometry import Drum
from paramcad.components.rope.duty import SIDE_FORCE
from paramcad.components.winch.checks.bolting import FOOT_WIDTH, list_drive_loads, size_bolts
from paramcad.components.winch.checks.drive import Drive
from paramcad.components.winch.checks.gearing import Gearing
from paramcad.components.winch.checks.lifting import Lifting
from paramcad.components.winch.geometry.frame import CLEAR, LEDGE
from paramcad.components.winch.geometry.line import (
    BEARER_SHARE,
    CALIPER_CLEAR,
    FOLDED,
    FOOT_EDGE,
    GEARBOX_OVERHANG,
    IN_LINE,
    INPUT_HOUSING,
    OFFSET,
    RIM_GAP,
    SHAFT_GAP,
    Footing,
    Line,
    Stance,
)
from paramcad.components.winch.loads import DriveLoads, Machine
from paramcad.mechanics.bolts import bolt_for_hole, bolts_from
from paramcad.mechanics.series import plates, round_up
from paramcad.model.place import Vec, X
from paramcad.units import GRAVITY
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import largest

FOOT_THICKNESS = 1.2  # bolt diameters, where no catalogue gives it
PAD, SPARE_THREAD = 1.25, 10.0  # a pad's thickness: so many bolt diameters, and mm more
BRAKE_FOOT = 0.1  # of its drum: from a brake's bolts to the end of its pad, at most
OUTBOARD = 0.03  # of its price, by which a machine with the motor beside its drum may be dearer
CALIPER_ROWS = 0.4  # of its width, between its studs; an estimate


@dataclass(frozen=True)
class _Train:
    """Brakes and motor, from the shoulder of the gearbox's input shaft."""

    stances: list[Stance]  # the motor second
    motor_shoulder: Vec

    @property
    def end(self) -> float:
        return max(x for stance in self.stances for x in stance.extent)


def lay_out(
    sheet: Sheet, lifting: Lifting, gearing: Gearing, *, shell: float, beside: float
) -> tuple[Line, DriveLoads]:
    """A motor beside the drum may reach as far as x = `beside`."""
    sheet.chapter("The drive's layout and its bolts", "use larger bolts")
    drum, drive, box = gearing.drum, lifting.drive, lifting.drive.gearbox
    housing, coupling, far = drum.stub.housing, drum.coupling, shell + drum.supports[1]
    output = (
        shell - drum.flange - coupling.outside - max(box.shaft_length - coupling.length, SHAFT_GAP)
    )
    gearbox = _gearbox(sheet, drive, output)
    caliper = list(_caliper(lifting, shell + drum.grooves.length))
    if isinstance(box, ParallelGearbox):
        ends = [
            {"x of a cross beam's joint": beside},
            {"x of the plummer block": far, "three of its widths, own choice": -3 * housing.width},
            *({"x of the safety brake": each.extent[0], "a gap": -CLEAR} for each in caliper),
        ]
        end = min(ends, key=lambda each: sum(each.values()))
        arrangement, shoulder = _arrange(sheet, drive, box, gearbox, drum, end)
    else:
        arrangement = sheet.named("drive.arrangement", IN_LINE, main=True)
        shoulder = X * gearbox.extent[0]
    train = _train(sheet, drive, gearbox, shoulder, arrangement)
    bearing = Stance(
        name="plummer block",
        role="bearing",
        rows=(far,),
        columns=(-housing.hole_span / 2, housing.hole_span / 2),
        height=housing.height,
        extent=(far - housing.width / 2, far + housing.width / 2),
    )
    loads = _loads(
        sheet, lifting, gearing, (bearing, gearbox, *train.stances, *caliper), shell=shell
    )
    if sheet.record:
        list_drive_loads(sheet, loads)

    def footing(key: str, stance: Stance, sizes: list[Bolt], *foot: float) -> Footing:
        bolt = size_bolts(sheet, key, stance, loads, sizes, *foot[:1])
        return _footing(sheet, stance, bolt, *foot)

    sizes = bolts_from(sheet, max(8, housing.body / 12))[:3]
    on_drum = footing("drum.bolt", bearing, sizes, housing.width, housing.foot)
    if isinstance(box, ParallelGearbox):
        geared = footing("gearbox.bolt", gearbox, [bolt_for_hole(sheet, box.hole)], 0, box.foot)
    else:
        geared = footing("gearbox.bolt", gearbox, bolts_from(sheet, max(8, box.body / 20))[:3])
    brake, (first, motor, *second) = drive.braking.brake, train.stances
    named = [bolt_for_hole(sheet, brake.hole)] if isinstance(brake, DrumBrake) else []
    braked = footing("brake.bolt", first, named or bolts_from(sheet, max(6, brake.drum / 25))[:3])
    gripped = None
    if lifting.caliper:
        stud = sheet.catalog.find(Bolt, lifting.caliper.row.bolt)
        gripped = footing("brake.caliper_bolt", caliper[0], bolts_from(sheet, stud.diameter))
        _check_foot_room(sheet, gripped, lifting.caliper.disc.diameter)
    line = Line(
        arrangement=arrangement,
        shell=shell,
        output=output,
        input=shoulder,
        motor_shoulder=train.motor_shoulder,
        bearing=on_drum,
        gearbox=geared,
        brakes=(braked, *(_footing(sheet, each, braked.bolt) for each in second)),
        motor=footing("motor.bolt", motor, [bolt_for_hole(sheet, drive.frame.hole)]),
        caliper=gripped,
    )
    return line, loads


def _check_foot_room(sheet: Sheet, caliper: Footing, disc: float) -> None:
    needed = {
        "the disc's radius": disc / 2,
        "a gap, own choice": RIM_GAP,
        f"the foot's edge, {FOOT_EDGE:g} bolt diameters": caliper.edge,
    }
    there = {"y of its nearer bolts": caliper.columns[0]}
    sheet.clearance("brake.foot_room", "The caliper's foot clears the disc", needed, there)


def _footing(
    sheet: Sheet, stance: Stance, bolt: Bolt, width: float = 0.0, thickness: float = 0.0
) -> Footing:
    return Footing(
        **{field: getattr(stance, field) for field in stance.__dataclass_fields__},
        bolt=bolt,
        width=width or FOOT_WIDTH * bolt.diameter,
        thickness=thickness or round_up(FOOT_THICKNESS * bolt.diameter),
        pad=plates(sheet, PAD * bolt.diameter + SPARE_THREAD)[0],
    )


def _gearbox(sheet: Sheet, drive: Drive, output: float) -> Stance:
    box, title = drive.gearbox, "Span of the gearbox's bolts"
    span = float(sheet.figure("gearbox.hole_span", "b", title, box, column="hole_span"))
    if isinstance(box, ParallelGearbox):
        middle, last = output - box.output_shoulder, span - box.first_hole
        front, columns = middle + box.hole_pitch / 2, {-box.first_hole, last - box.last_pitch, last}
        extent = middle - box.body / 2, middle + box.body / 2
    else:
        front, columns = output - round_up(GEARBOX_OVERHANG * box.body), {-span / 2, span / 2}
        behind = round_up((GEARBOX_OVERHANG + INPUT_HOUSING) * box.body)
        extent = front - box.hole_pitch - behind, output
    return Stance(
        name="gearbox",
        role="gearbox",
        rows=(front, front - box.hole_pitch),
        columns=tuple(sorted(columns)),
        height=box.height,
        extent=extent,
    )


def _arrange(
    sheet: Sheet,
    drive: Drive,
    box: ParallelGearbox,
    gearbox: Stance,
    drum: Drum,
    end: dict[str, float],
) -> tuple[str, Vec]:
    """With the input shaft's shoulder. `end` adds up to the last free x."""

    def step(sheet: Sheet, option: str) -> tuple[str, Vec]:
        arrangement = sheet.named("drive.arrangement", option, main=True)
        way = 1 if arrangement == FOLDED else -1
        shoulder = Vec(gearbox.middle.x + way * box.input_shoulder, box.centre_distance)
        if arrangement == FOLDED:
            title, advice = "Motor and brake clear the drum", 'use drive.arrangement = "offset"'
            swept, half = _swept(sheet, drum), _half_train(sheet, drive)
            needed = {
                "the drum's swept radius r_s": swept,
                "a gap, own choice": CLEAR,
                "their reach b_t": half,
            }
            there = {"between the gearbox's shafts, by its catalogue": box.centre_distance}
            sheet.clearance("drive.width_room", title, needed, there, advice=advice)
            train = _train(sheet.scratch(), drive, gearbox, shoulder, FOLDED)
            brake, front = train.stances[0].middle.x, train.motor_shoulder.x
            rear = train.stances[1].extent[1]
            needed = {
                "from the input shaft's shoulder to the brake's middle": brake - shoulder.x,
                "on to the motor's shoulder, with room for their coupling": front - brake,
                "the motor without its shaft, by its catalogue": rear - front,
            } | ({"a second brake": train.end - rear} if train.end > rear else {})
            if sheet.record:
                sheet.remark(
                    f"The input shaft's shoulder lies at x = {shoulder.x:g} mm, and the motor's at "
                    f"{front:g} mm: its first feet stand {drive.frame.hole_offset:g} mm behind "
                    "that, by its catalogue."
                )
            there = end if sum(end.values()) > shoulder.x else {"no room": shoulder.x + 1}
            there = there | {
                "from x = 0 back to the gearbox's middle": -gearbox.middle.x,
                "from there to that shoulder, by its catalogue": -box.input_shoulder,
            }
            sheet.clearance("drive.length_room", "They fit beside it", needed, there, advice=advice)
        return arrangement, shoulder

    found = sheet.choose(sheet.options("drive.arrangement", (FOLDED, OFFSET)), step)
    sheet.shunned += OUTBOARD * (found[0] == OFFSET)
    return found


def _swept(sheet: Sheet, drum: Drum) -> float:
    if not sheet.record:
        return drum.swept_radius
    grooves, clamps = drum.grooves, drum.grooves.clamps
    basis = (
        f"the greatest of half the hub's {drum.hub_diameter:g} mm, half the far flange's "
        f"{drum.far_flange.diameter:g} mm, and √(r² + ({clamps.width:g} mm / 2)²) across a clamp, "
        f"with r = {(grooves.diameter + grooves.rope) / 2:g} mm (over the rope) + "
        f"{clamps.thickness:g} mm (clamp) + {clamps.bolt.washer_thickness:g} mm (washer) + "
        f"{clamps.bolt.head:g} mm (bolt's head)"
    )
    title, swept = "Radius that the drum sweeps", drum.swept_radius
    return sheet.state("drive.swept_radius", "r_s", title, swept, unit="mm", basis=basis)


def _half_train(sheet: Sheet, drive: Drive) -> float:
    brake, title = drive.braking.brake, "Reach of the brake, from its axis towards the drum"
    column = "free_side" if isinstance(brake, DrumBrake) else "drum"
    reach = sheet.figure("drive.brake_reach", "b_r", title, brake, column=column)
    body = sheet.figure("drive.motor_body", "D_m", "Body of the motor", drive.frame, column="body")
    title, formula = "Reach of motor and brake towards the drum", largest(body / 2, reach)
    return sheet.let("drive.reach", "b_t", title, formula, unit="mm")


def _train(sheet: Sheet, drive: Drive, gearbox: Stance, shoulder: Vec, arrangement: str) -> _Train:
    brake, motor, way = drive.braking.brake, drive.frame, 1 if arrangement == FOLDED else -1
    pitch, body = getattr(brake, "hole_pitch", 0.0), getattr(brake, "body", brake.width)
    reach = pitch / 2 + BRAKE_FOOT * brake.drum + LEDGE  # of its pad, with room to weld it
    first = body / 2 + 2 * SHAFT_GAP
    if arrangement != IN_LINE:  # its pad lies beside the joint of the gearbox's bearer
        joint = (1 + BEARER_SHARE) * drive.gearbox.hole_pitch / 2
        first = max(first, joint + reach - abs(shoulder.x - gearbox.middle.x))
    first = round_up(first)
    coupling = getattr(brake, "coupling_length", 2 * motor.shaft_length + SHAFT_GAP)
    shaft = max(SHAFT_GAP + coupling, first + max(body / 2, reach) + SHAFT_GAP)
    shaft = round_up(max(shaft, first + brake.width / 2 + motor.shaft_length + SHAFT_GAP))
    rear = shaft + motor.length - motor.shaft_length

    def stance(
        name: str, real: Brake | MotorFrame, rows: list[float], ends: tuple[float, float]
    ) -> Stance:
        title = f"Span of the {name}'s bolts"
        key = f"{name.split()[-1]}.hole_span"
        half = float(sheet.figure(key, "b", title, real, column="hole_span")) / 2
        low, high = sorted(shoulder.x + way * x for x in ends)
        return Stance(
            name=name,
            role="motor",
            rows=tuple(shoulder.x + way * x for x in dict.fromkeys(rows)),
            columns=(shoulder.y - half, shoulder.y + half),
            height=real.height,
            extent=(low, high),
        )

    def braked(name: str, x: float) -> Stance:
        half = max(body / 2, reach)
        return stance(name, brake, [x - pitch / 2, x + pitch / 2], (x - half, x + half))

    front = shaft + motor.hole_offset
    stances = [
        braked("brake", first),
        stance("motor", motor, [front, front + motor.hole_pitch], (shaft, rear)),
    ]
    if drive.braking.count == 2:
        stances.append(braked("second brake", round_up(rear + max(body / 2, reach) + CLEAR)))
    return _Train(stances, shoulder + X * (way * shaft))


def _caliper(lifting: Lifting, end: float) -> Iterator[Stance]:
    """It grips the disc at +Y, level with the axis. `end` is the shell's far end."""
    if caliper := lifting.caliper:
        row, disc = caliper.row, caliper.disc
        x, half = end + disc.thickness / 2, (row.width + disc.thickness) / 2
        near = disc.diameter / 2 + CALIPER_CLEAR + row.length / 6
        yield Stance(
            name="safety brake",
            role="caliper",
            rows=tuple(x + side * round_up(CALIPER_ROWS * half) for side in (-1, 1)),
            columns=(round_up(near), round_up(near + row.length / 2)),
            height=round_up(row.height / 2),
            extent=(x - half, x + half),
        )


def _loads(
    sheet: Sheet, lifting: Lifting, gearing: Gearing, stances: tuple[Stance, ...], *, shell: float
) -> DriveLoads:
    drum, drive, grooves = gearing.drum, lifting.drive, gearing.drum.grooves
    braking, caliper = drive.braking, lifting.caliper
    brake = sheet.figure("brake.mass", "m_b", "Mass of the brake", braking.brake, column="mass")
    motor = sheet.figure("motor.mass", "m_m", "Mass of the motor", drive.motor, column="mass")
    braked = brake + braking.brake.coupling_mass, braking.torque
    reacted = -braking.count * braking.torque - drive.motor_torque

    def weighed(name: str, symbol: str, row: Row) -> float:
        key = f"drive.{name.replace(' ', '_')}_mass"
        return sheet.figure(key, symbol, f"Mass of the {name}", row, column="mass")

    geared = weighed("gearbox", "m_g", drive.gearbox)
    machines = [
        (weighed("plummer block", "m_p", drum.stub.housing), 0.0),
        (geared + weighed("drum coupling", "m_c", drum.coupling), reacted),
        braked,
        (motor, drive.motor_torque),
        *[braked] * (braking.count - 1),
        *([(weighed("safety brake", "m_s", caliper.row), 0.0)] if caliper else []),
    ]
    places = {"The ropes at any height": grooves.centre}
    if grooves.ropes == 1:
        places = dict(zip(("The load at the top", "At the bottom"), grooves.travel, strict=True))
    disc = drum.far_flange
    grip = Vec(shell + grooves.length + disc.thickness / 2, disc.pads)
    return DriveLoads(
        loading=lifting.loading,
        machines=tuple(
            Machine(stance=stance, weight=float(mass) * GRAVITY, torque=float(torque))
            for stance, (mass, torque) in zip(stances, machines, strict=True)
        ),
        supports=(shell + drum.supports[0], shell + drum.supports[1]),
        drum=(shell + grooves.length / 2, gearing.reactions.weight),
        leaving={title: Vec(shell + x, grooves.diameter / 2) for title, x in places.items()},
        force=float(lifting.winding.force.working),
        ropes=grooves.ropes,
        braking=(grip, disc.braking) if caliper else None,
        sway=0 if lifting.guided else SIDE_FORCE,
    )
