"""Chooses the columns and their ties' spacing, with all that is fixed to them."""

from dataclasses import replace
from itertools import product

from paramcad.catalog.lift import LimitSwitch
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.components.winch.checks.whole import Winch
from paramcad.machines.lift.analysis import CageForces
from paramcad.machines.lift.checks.column import check_column, check_stopped, check_tied
from paramcad.machines.lift.checks.column_loads import ColumnLoads, in_second_order, state_loads
from paramcad.machines.lift.checks.end_stops import size_end_stop
from paramcad.machines.lift.checks.lines import COLUMNS, state_drawn, state_size
from paramcad.machines.lift.checks.rails import size_rail_weld
from paramcad.machines.lift.checks.splices import size_joints
from paramcad.machines.lift.checks.tie_loads import Held, TieForces
from paramcad.machines.lift.checks.ties import size_ties
from paramcad.machines.lift.geometry.cage import LEDGE, Cage
from paramcad.machines.lift.geometry.tower import (
    OVER_HOLE,
    Shaft,
    Tower,
    TowerWelds,
    column_spacing,
    least_flange,
)
from paramcad.machines.lift.loads import TOWER_CASES
from paramcad.machines.lift.restraint import HeldFrame
from paramcad.mechanics.bolts import tapped_depth
from paramcad.mechanics.load_cases import Load, greatest, list_cases, state_load
from paramcad.mechanics.members import Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import elastic_modulus
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

TIE_PITCHES = (3600.0, 3000.0, 2400.0, 1800.0, 1400.0, 1000.0, 800.0)  # mm
CONTINUOUS = Factor(
    "tower.continuity",
    "k_2",
    "Force on the second tie under a moment on the top, in M/l",
    1.6,
    "about 6 (2 − √3), of a beam over many equal spans",
)
BRACING = Factor("tower.bracing", "k_b", "Share of a column's force that a tie must hold", 0.02)
WARMER = Factor(
    "tower.warming",
    "epsilon_T",
    "A column's growth beside the wall",
    1.2e-4,
    "10 K at 12 µm/(m K), own choice",
)
TURNED = "a simple span's end turns by M l/(3 E I) under a moment, and F l²/(16 E I) under a wheel"


def columns_for(sheet: Sheet, cage: Cage) -> list[ISection]:
    """Those whose flange holds both guide rails, the lightest first."""
    needed = least_flange(cage.guides)
    rows = sheet.catalog.by_mass(ISection)
    wide = [
        row for row in rows if not row.slope and needed <= row.width and row.height <= 2 * row.width
    ]
    return wide or rows[-1:]


def size_tower(
    sheet: Sheet,
    winch: Winch,
    forces: CageForces,
    *,
    head: HeldFrame,
    cage: Cage,
    run_by: float,
    stopped: Load,
    service: Service,
) -> tuple[Tower, TowerWelds, ColumnLoads, TieForces]:
    sheet.chapter(COLUMNS, "use a heavier section or closer ties, or leave them open")
    frame, guides = winch.frame, cage.guides
    assert frame.caps
    shaft = Shaft(
        cage=cage,
        y=frame.caps.y,
        landing=-winch.headroom - cage.axle,
        lift=float(winch.lifting.lift),
        run_by=float(run_by),
        head=frame.cap_axis - frame.caps.section.height / 2,
        longest=float(sheet.given("tower.longest", "l_max")),
    )
    title = "From the foot to the cap beam"
    state_drawn(sheet, "tower.height", "H_t", title, shaft.height, COLUMNS)
    first = state_loads(sheet, head, forces, stopped, service)
    list_cases(sheet, TOWER_CASES)

    def step(
        sheet: Sheet, option: tuple[float, ISection]
    ) -> tuple[Tower, TowerWelds, ColumnLoads, TieForces]:
        most = float(sheet.given("tower.tie_pitch", "l_tm", option[0], "the widest that passes"))
        pitch = state_size(
            sheet,
            "tower.tie_spacing",
            "l_t",
            "Spacing of the ties",
            shaft.tie_spacing(most),
            "H_t in the fewest equal pieces within l_max, of {} each; and those in the fewest "
            "equal parts within l_tm",
            shaft.height / shaft.pieces,
        )
        column = sheet.row("tower.column", ISection, option[1], main=True)
        offset = abs(column_spacing(cage, column) / 2 - frame.feet[1])
        title, basis = "From the cap beam to its middle", "its moment is in M_y"
        sheet.state("tower.offset", "e", title, offset, unit="mm", basis=basis)
        inertia = sheet.figures("tower.column_", column)(
            "I_z", "Second moment, sideways", "inertia_z"
        )
        loads = in_second_order(
            sheet, first, elastic_modulus(sheet, service.material) * inertia, pitch
        )
        bent = check_column(sheet, column, guides, loads, pitch=pitch, service=service)
        rail_weld = size_rail_weld(
            sheet,
            column,
            guides,
            loads.wheel,
            share=bent.share,
            stress=bent.stress,
            service=service,
        )
        end_stop, stop_weld = size_end_stop(sheet, cage, column, loads.stopped, service)
        tipped = check_stopped(sheet, column, end_stop, loads, bent, service)
        held = _held(
            sheet, column, loads, tipped, pitch=pitch, height=shaft.height, steel=service.material
        )
        tie, ribs, on_tie = size_ties(sheet, cage, column, held, bent.stress, service)
        check_tied(sheet, column, bent, on_tie, service)
        spliced = shaft.pieces > 1
        bolt, plate = size_joints(
            sheet, tie, loads, bent, pitch=pitch if spliced else 0, service=service
        )
        cap = plates(sheet, tapped_depth(bolt) + OVER_HOLE * bolt.diameter)[0]
        needed = {
            "end stop": end_stop.height,
            "cap plate": cap,
            "two diameters of its bolts": 2 * bolt.diameter,
            "room for a weld": LEDGE,
        }
        above = {"from the end stops' undersides to the cap beams": shaft.head - shaft.highest}
        title, advice = "The end stops fit under the head frame", "use more headroom"
        sheet.clearance("tower.stop_room", title, needed, above, advice=advice)
        switch = sheet.cite(sheet.catalog.every(LimitSwitch)[0])
        tower = Tower(
            shaft=shaft,
            column=column,
            pitch=most,
            tie=tie,
            bolt=bolt,
            plate=plate,
            cap=cap,
            switch=switch,
            end_stop=end_stop,
        )
        needed, title = above | {"two end plates": 2 * plate}, "They lie on the columns' top pieces"
        free = {"top piece, with the cap plate": shaft.head - tower.joints[-2]}
        sheet.clearance("tower.stop_piece", title, needed, free, advice="allow longer pieces")
        welds = TowerWelds(rails=rail_weld, ribs=ribs, end_stop=stop_weld)
        return tower, welds, loads, on_tie

    pitches = sheet.options("tower.tie_pitch", TIE_PITCHES)
    columns = sheet.rows("tower.column", columns_for(sheet, cage))
    return sheet.choose(product(pitches, columns), step)


def _held(
    sheet: Sheet,
    column: ISection,
    loads: ColumnLoads,
    tipped: Load,
    *,
    pitch: float,
    height: float,
    steel: Material,
) -> Held:
    """`tipped` is the moment of an end stop."""
    braced, second = replace(loads.thrust * BRACING.on(sheet), range=0), CONTINUOUS.on(sheet)
    middle = loads.moment * (second / pitch) + loads.side + braced
    along = loads.along + loads.strong * (second / pitch) + braced
    along += greatest(loads.axial, tipped / pitch)
    title = "On a tie: towards the wall, at the column's middle"
    sheet.remark(
        "The top tie takes the head's forces, and its moments as a couple with the next ties. "
        "Along the wall it also takes a wheel, or the end stop's moment as a couple."
    )
    middle = state_load(sheet, "tower.tie_middle", "H_m", title, middle, unit="kN")
    along = state_load(sheet, "tower.tie_along", "H_a", "And along the wall", along, unit="kN")
    modulus, height = elastic_modulus(sheet, steel), sheet.recall("tower.height", height)
    drop = loads.thrust * (height / (modulus * sheet.recall("tower.column_area", column.area)))
    drop.peak += WARMER.on(sheet) * height
    title = "How far the column moves the top tie up or down"
    drop = state_load(sheet, "tower.tie_drop", "delta", title, drop, unit="mm")
    rigidity = modulus * sheet.recall("tower.column_inertia_z", column.inertia_z)
    turn = (loads.moment / 3 + loads.wheel * (pitch / 16)) * (pitch / rigidity)
    title, basis = "And turns it, in radians", TURNED
    turn = state_load(sheet, "tower.tie_turn", "theta", title, turn, unit="", basis=basis)
    return Held(wheel=loads.wheel, middle=middle, along=along, drop=drop, turn=turn)
