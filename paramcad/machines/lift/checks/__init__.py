"""A coil lift: a carriage in a cage, between two columns that carry a winch."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection
from paramcad.components.drum.grooves import size_grooves
from paramcad.components.eye.checks import size_eye
from paramcad.components.eye.geometry import Eye
from paramcad.components.rope.checks import group_of
from paramcad.components.rope.lever import size_lever
from paramcad.components.sheave.geometry import Mount
from paramcad.components.winch.checks.frame import Columns, Ending
from paramcad.components.winch.checks.gearing import drive_price
from paramcad.components.winch.checks.lifting import (
    ROPE_MASS,
    Lifting,
    allowed,
    layouts_of,
    size_lifting,
)
from paramcad.components.winch.checks.reeving import OVERTRAVEL, size_lower
from paramcad.components.winch.checks.whole import Winch, size_winch
from paramcad.components.winch.geometry.falls import Falls
from paramcad.components.winch.geometry.hangers import Hanger
from paramcad.machines.lift.analysis import CageForces, landing_push, lock_load
from paramcad.machines.lift.checks.buffer import Buffers, size_buffers
from paramcad.machines.lift.checks.cage import size_cage
from paramcad.machines.lift.checks.caps import size_caps
from paramcad.machines.lift.checks.carriage import size_carriage
from paramcad.machines.lift.checks.column_loads import ColumnLoads, building_loads, tabulate_loads
from paramcad.machines.lift.checks.end_stops import creep_speed, size_run_by
from paramcad.machines.lift.checks.restraint import no_restraint, state_restraint
from paramcad.machines.lift.checks.sketches import add_sketches
from paramcad.machines.lift.checks.tie_loads import TieForces
from paramcad.machines.lift.checks.tower import columns_for, size_tower
from paramcad.machines.lift.geometry.cage import Cage, CageWelds
from paramcad.machines.lift.geometry.carriage import CarriageWelds, Coil
from paramcad.machines.lift.geometry.tower import (
    Tower,
    TowerWelds,
    cap_plate_length,
    column_spacing,
)
from paramcad.machines.lift.loads import Weights, lift_cases, stall_factor
from paramcad.machines.lift.restraint import HeldFrame, Restraint, held_frame
from paramcad.mechanics.load_cases import list_cases
from paramcad.mechanics.members import Service
from paramcad.units import GRAVITY
from paramcad.worksheet import RUNG as RUNG
from paramcad.worksheet import Rule, Sheet

CARRIAGE_MASS, CAGE_MASS = "carriage.own_mass", "cage.mass"
CAP_SPACING = "tower.cap_spacing"
LEVER_SPACING = 19.0  # rope diameters between the inner sheaves: the equaliser lever hangs between
LEVER_ARM = 6.5  # rope diameters at most: a longer lever would reach the fixed sheaves
LEVER_INSET = 3  # rope diameters, by which its ends lie inside their sheaves
OUTSIDE_GAUGE = 100.0  # mm, that the ropes may leave the drum outside the rails
BESIDE_ROPE = 20.0  # mm, to a cap beam
LIGHT_COIL = 8.0  # t; its thin ropes leave the fixed sheaves of eight falls no room
MOST_TOWERS = 3  # only a design that fails needs more than one
SOLID_STEEL = 7.85e-9  # t/mm³
NOT_DESIGNED = (
    "safety gear, which holds the cage if a rope breaks",
    "doors and fences at the landings and round the tower",
    "the controls, and the air supply of locks and stops",
    "the carriage's drive and brake",
)


@dataclass(frozen=True, kw_only=True)
class Lift:
    winch: Winch
    head: HeldFrame
    service: Service
    weights: Weights
    buffers: Buffers
    carriage_welds: CarriageWelds
    cage: Cage
    cage_welds: CageWelds
    cage_forces: CageForces
    tower: Tower
    tower_welds: TowerWelds
    column_loads: ColumnLoads
    tie_forces: TieForces
    eye: Eye
    creep: float  # the greatest speed near the upper landing
    on_building: list[tuple[str, str]]


def layouts(sheet: Sheet) -> Iterator[dict[str, int]]:
    reevings = allowed(sheet, [(2, 8), (2, 4)])
    light = sheet.peek("coil.mass") < LIGHT_COIL
    return layouts_of(sheet, reevings[-1:] if light else reevings)


def estimate(sheet: Sheet) -> float:
    return drive_price(sheet, _lifting(sheet)[0])


def _lifting(sheet: Sheet) -> tuple[Lifting, Coil, tuple[float, float, float]]:
    """With the coil and `_masses`."""
    sheet.chapter("Duty")
    sheet.remark(
        "This lift is for goods only. Nobody may ride in it, or stand in or under the cage."
    )
    coil = _coil(sheet)
    lift, time, ramp = (
        sheet.given("lift", "H"),
        sheet.given("lift_time", "t"),
        sheet.given("drive.start_time", "t_a"),
    )
    speed = sheet.let(
        "speed", "v_0", "Least speed, with both ramps", lift / (time - ramp), unit="m/min"
    )
    group = group_of(sheet)
    own, cage_mass, mass = _masses(sheet, coil)

    def pace(sheet: Sheet, given: float) -> None:
        taken = sheet.let(
            "drive.lift_time", "t_l", "Time for the lift", lift / given + ramp, unit="s", main=True
        )
        sheet.check(
            "lift.time",
            "Lift time",
            taken,
            time,
            rule=Rule("drive", "s", "The duty"),
            advice="use a lower ratio, or a larger drum",
        )

    lifting = size_lifting(sheet, group, mass=mass, lift=lift, speed=speed, pace=pace, guided=True)
    return lifting, coil, (own, cage_mass, mass)


def size(sheet: Sheet) -> Lift:
    """The head frame is sized before the tower, as that of the last try holds it.

    What goes on record must stand on its own tower, so that is tried until it is the same.
    """
    for _ in range(MOST_TOWERS if sheet.record else 0):
        trial, last = sheet.scratch(), sheet.settled.get(Restraint)
        trial.settled = dict(sheet.settled)
        _size(trial)
        sheet.settled[Restraint] = trial.settled[Restraint]
        if sheet.settled[Restraint] == last:
            break
    return _size(sheet)


def _size(sheet: Sheet) -> Lift:
    lifting, coil, (own, cage_mass, mass) = _lifting(sheet)
    sheet.chapter("Sheaves of the cage", "use a larger sheave or bearing, or leave them open")
    spacing = LEVER_SPACING * float(lifting.rope.diameter)
    mount = Mount(lifting.ratio, spacing=spacing)
    lower = size_lower(sheet, lifting, lifting.running(sheet, "sheave", "sheave_ratio"), mount)
    falls = Falls(2, lifting.ratio, lower, float(lifting.winding.diameter) / 2)

    buffers = size_buffers(sheet, mass=mass, speed=lifting.drive.speed, hoisting=lifting.factor)
    rolling = sheet.given("carriage.dynamic_factor", "phi_4")
    loading = lift_cases(lifting.loading, rolling=rolling, buffer=buffers.factor)
    list_cases(sheet, loading, factors=False)
    sheet.remark("The cases of carriage and cage are in “Load cases”, in the basis of design.")
    steel = sheet.row("material", Material)
    service = Service(steel, loading, lifting.cycles, sheet.given("cage.stiffness", "k_c"))
    loaded, empty = float(coil.mass) * GRAVITY, float(own) * GRAVITY
    weights = Weights(
        coil=loaded,
        carriage=empty,
        cage=max(float(mass) * GRAVITY - loaded - empty, 0),
        stall=stall_factor(lifting.loading),
    )
    # The ropes must pass between the columns, from wherever they leave the drum.
    grooves = size_grooves(sheet.scratch(), lifting.winding, 2 * falls.leaving)
    outermost = grooves.travel[1] - grooves.centre
    carriage, carriage_welds, wheel = size_carriage(
        sheet,
        coil,
        weights,
        least_gauge=2 * (outermost - OUTSIDE_GAUGE),
        service=service,
        life=lifting.winding.life,
    )
    cage, cage_welds, cage_forces = size_cage(
        sheet, carriage, lower, wheel=wheel, weights=weights, buffers=buffers, service=service
    )
    last: Restraint | None = sheet.settled.get(Restraint)
    column = sheet.likely("tower.column", last.column if last else columns_for(sheet, cage)[0])
    over_columns = column_spacing(cage, column)
    held = partial(held_frame, restraint=last or no_restraint(column), x=over_columns / 2)
    foot = float(sheet.given(CAP_SPACING, "b_t", over_columns, "over the columns")) / 2
    caps = partial(
        size_caps,
        ropes=outermost + grooves.rope + BESIDE_ROPE,
        plate=cap_plate_length(cage.guides),
        held=held,
    )
    sheet.chapter("The upper end of the travel")
    run_by = size_run_by(sheet, lifting)
    winch = size_winch(
        sheet,
        lifting,
        falls,
        ending=_ending(lifting, falls),
        top=lower.sheave.outer_diameter / 2 + max(float(run_by) - OVERTRAVEL, 0),
        columns=Columns(feet=(-foot, foot), y=falls.lower_y, size=caps),
    )
    creep, head = creep_speed(sheet, winch, run_by), held(winch.forces)
    tower, tower_welds, on_column, on_tie = size_tower(
        sheet,
        winch,
        cage_forces,
        head=head,
        cage=cage,
        run_by=run_by,
        stopped=loading.envelope(end_stops=weights.on_end_stop),
        service=service,
    )
    sheet.settled[Restraint] = state_restraint(sheet, tower, steel)
    add_sketches(sheet, tower)
    sheet.stale = sheet.settled[Restraint] != last
    lock, edge = lock_load(cage, weights, loading), landing_push(weights, loading)
    on_building = building_loads(
        on_column, on_tie, buffer=buffers.force, lock=lock, edge=edge, relief=loading.relief
    )
    tabulate_loads(sheet, on_building)
    eye = size_eye(sheet, "cage.eye", max(cage_mass, own, key=float), steel)
    sheet.not_checked(
        *(f"Not designed: {what}" for what in NOT_DESIGNED),
        "A cage that meets its end stops or its locks at more than creep speed",
        "A carriage that runs against its stops: they hold it, and are no buffers",
        "Seats for the locks that are out of level, even within the 0.5 mm of the sheet",
        "The foundation, the wall and the landings, and the anchors in them",
        "A head frame that is warmer or colder than the wall",
        "A narrower coil of the same mass",
    )
    return Lift(
        winch=winch,
        head=head,
        service=service,
        weights=weights,
        buffers=buffers,
        carriage_welds=carriage_welds,
        cage=cage,
        cage_welds=cage_welds,
        cage_forces=cage_forces,
        tower=tower,
        tower_welds=tower_welds,
        column_loads=on_column,
        tie_forces=on_tie,
        eye=eye,
        creep=creep,
        on_building=on_building,
    )


def refinements(sheet: Sheet, lift: Lift) -> list[dict[str, str]]:
    """A deeper column can save more in its welds and ties than it costs."""
    now = lift.tower.column
    rows = [] if sheet.pinned("tower.column") else columns_for(sheet, lift.cage)
    deeper = (row for row in rows if row.height > now.height and row.mass > now.mass)
    return [{"tower.column": row.name} for row in islice(deeper, 1)]


def _coil(sheet: Sheet) -> Coil:
    keys = (
        ("mass", "m_Q"),
        ("outer_diameter", "D_c"),
        ("inner_diameter", "d_c"),
        ("width", "b_c"),
        ("offset", "e_c"),
    )
    mass, outer, inner, width, offset = (sheet.given(f"coil.{key}", symbol) for key, symbol in keys)
    if mass > 1.02 * (solid := SOLID_STEEL * math.pi / 4 * (outer**2 - inner**2) * width):
        sheet.remark(
            f"A steel coil of these sizes weighs only {units.show(solid, 't', 3)}: check them."
        )
    return Coil(mass, float(outer), float(inner), float(width), offset)


def _masses(sheet: Sheet, coil: Coil) -> tuple[float, float, float]:
    """Of the carriage, the cage, and all that is hoisted."""
    own = sheet.self_weight(
        CARRIAGE_MASS, "m_W", "Mass of the carriage, as modelled", 0.04 * coil.mass
    )
    if sheet.pinned("carriage.mass"):
        if sheet.peek("carriage.mass") < own:
            sheet.remark(
                "The carriage's mass is given, and is less than that of the one modelled here: do "
                "not build this one."
            )
        own = sheet.given("carriage.mass", "m_W")
    cage = sheet.self_weight(
        CAGE_MASS, "m_C", "Mass of the cage, with its sheaves", 0.12 * coil.mass
    )
    ropes = sheet.self_weight(ROPE_MASS, "m_R", "Mass of the ropes", 0.0)
    if sheet.pinned("hoisted_mass"):
        return own, cage, sheet.given("hoisted_mass", "m")
    return (
        own,
        cage,
        sheet.let(
            "hoisted_mass",
            "m",
            "Hoisted mass",
            coil.mass + own + cage + ropes,
            unit="kg",
            main=True,
        ),
    )


def _ending(lifting: Lifting, falls: Falls) -> Ending:
    rope, force = lifting.rope, lifting.winding.force

    def lever(sheet: Sheet, section: HollowSection) -> Hanger:
        sheet.chapter("Equaliser lever", "use thicker pins or plates, or leave them open")
        arm = min(falls.last - LEVER_INSET * float(rope.diameter), LEVER_ARM * float(rope.diameter))
        sized = size_lever(sheet, rope, force, arm=arm, cycles=lifting.cycles)
        return Hanger(axle=sized.axle, hung=sized, guard=None, beam=section)

    return Ending(falls=2, size=lever)
