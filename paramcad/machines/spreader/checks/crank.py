"""The crank's hub on the motor's shaft, and the welds of the linkage."""

from dataclasses import replace

from paramcad.catalog.linkage import LockMotor
from paramcad.catalog.materials import Material
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.geometry.drive import SPRING_PINS, Rods, hub_of, spring_pin_of
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.machines.spreader.loads import JAMMED, LIFT
from paramcad.mechanics.load_cases import rare
from paramcad.mechanics.strength import YIELD, allowable, bar_for
from paramcad.mechanics.welds import ring_line_force, size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor

BREAKING = 1.5  # on top of the resistance factor, which is meant for yielding
HUB_SHEET = "on the sheet “Crank hub”"
SHEARED = Rule("strength", "kN", "Double shear at the shaft's surface, against the breaking force")


def check_spring_pin(sheet: Sheet, motor: LockMotor, steel: Material, stall: float) -> None:
    """It passes all the torque from the shaft to the hub."""
    size, advice = spring_pin_of(motor), "pin a weaker motor, or one with a thicker shaft"
    shaft = sheet.figure("drive.motor_shaft", "d_m", "The motor's shaft", motor, column="shaft")
    pin = state_size(sheet, "drive.spring_pin", "d_sp", "Spring pin through it", size, HUB_SHEET)
    title, basis = "Least force that shears it twice", "ISO 8752, spring steel, from memory"
    breaking = sheet.state(
        "drive.spring_pin_strength", "F_sp", title, SPRING_PINS[size], unit="kN", basis=basis
    )
    title = "Further factor, since that is no yielding but a break"
    margin = state_factor(sheet, "drive.spring_pin_margin", "S_u", title, BREAKING, "own choice")
    id, title = "drive.spring_pin_shear", "Spring pin of the crank"
    limit = breaking / (margin * sheet.given("safety.static", "S"))
    sheet.check(id, title, 2 * stall / shaft, limit, rule=SHEARED, case=JAMMED, advice=advice)
    hub = state_size(
        sheet, "drive.hub", "d_h", "Diameter of the crank's hub", hub_of(motor), HUB_SHEET
    )
    sheet.remark(
        "The pin bears on d_sp (d_h − d_m)/2 in each wall, and the two forces lie (d_h + d_m)/2 "
        "apart."
    )
    id, title = "drive.hub_pressure", "Hub, even pressure of that pin in both walls"
    pressure, limit = 4 * stall / (pin * (hub**2 - shaft**2)), allowable(sheet, steel, bar_for(hub))
    sheet.check(id, title, pressure, limit, rule=YIELD, case=JAMMED, advice=advice)
    sheet.not_checked(
        "The lock motor's shaft, at the hole for the crank's spring pin, and under the moment of a "
        "rod that pulls beyond its end: order the motor for that moment, which its line in the "
        "bill of materials gives",
        "Fatigue of the crank's spring pin. If it breaks, the locks stay as they are, and their "
        "sensors must bar the hoist",
    )


def size_welds(
    sheet: Sheet,
    face: Interface,
    motor: LockMotor,
    rods: Rods,
    steel: Material,
    stall: float,
    cycles: float,
) -> tuple[Bead, Bead | None]:
    hub = sheet.recall("drive.hub", hub_of(motor))
    arm = sheet.recall("drive.pin_arm", rods.offset)
    plate = sheet.given("drive.lever_plate", "t_l", rods.plate)  # an upper rod lies beyond it
    sheet.remark(
        "The hub's weld is a ring of the diameter d_h. A rod's force and the torque act along it, "
        "and across it the moment of an upper rod, which pulls beyond the disc. "
        "For fatigue, this weld and the rod's are given all that both ways in every lift."
    )
    line = ring_line_force(hub, rods.force, stall, rods.force * (arm + plate))
    thinner = min(rods.plate, (hub_of(motor) - motor.shaft) / 2)
    hub_weld = size_weld(
        sheet,
        "drive.hub_weld",
        "Weld, crank",
        material=steel,
        thinner=thinner,
        thicker=face.quenching(rods.plate),
        stock=bar_for(hub_of(motor)),
        line_force=replace(rare(line, JAMMED), range=2 * line, cycle=LIFT),
        cycles=cycles,
    )
    if not rods.rod.bore:
        return hub_weld, None
    outer = sheet.figure(
        "drive.rod_diameter", "d_r", "Diameter of the rod", rods.rod, column="diameter"
    )
    wall, pull = (rods.rod.diameter - rods.rod.bore) / 2, ring_line_force(outer, rods.force)
    return hub_weld, size_weld(
        sheet,
        "drive.rod_weld",
        "Weld, rod",
        material=steel,
        thinner=wall,
        line_force=replace(rare(pull, JAMMED), range=2 * pull, cycle=LIFT),
        cycles=cycles,
    )
