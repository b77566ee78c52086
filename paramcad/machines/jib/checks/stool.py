"""What holds a slewing drive: the pin's end with its key, and the gearmotor's stool."""

import math
from functools import partial

from paramcad.catalog.fasteners import Bolt, ParallelKey
from paramcad.catalog.materials import Material
from paramcad.machines.jib.geometry.drive import Drive, Gearmotor, Train, stool_top
from paramcad.machines.jib.geometry.pivots import Pivot, Pivots
from paramcad.mechanics.bolts import ENGAGEMENT, bolts_from, check_preloaded
from paramcad.mechanics.load_cases import greatest
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import YIELD, allowable
from paramcad.mechanics.stress import round_modulus, von_mises
from paramcad.mechanics.welds import size_groove
from paramcad.model.welds import Bead
from paramcad.units import show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import sqrt

STOOL_TOE = Factor("drive.toe_factor", "k_h", "Hot spot over nominal stress, at a leg's end", 1.5)
KEYWAY_NOTCH = Factor("drive.keyway_notch", "k_n", "On the shear stress, for the keyway", 1.5)


def size_drive(
    sheet: Sheet,
    train: Train,
    geared: Gearmotor,
    *,
    pivots: Pivots,
    shelf: float,
    steel: Material,
    cycles: float,
) -> Drive:
    sheet.chapter(
        "Slewing drive: pin, key and stool", "use a larger upper bearing, or a larger wheel"
    )
    pivot, pull, torque = pivots.upper, train.pull.peak, train.torque.peak
    case = train.torque.case
    level = train.level(pivot, shelf)
    bore = sheet.state("drive.pin", "d", "Diameter of the pin's end", pivot.bearing.bore, unit="mm")
    arm = sheet.state("drive.pin_arm", "a", "From the bearing to the chain", level, unit="mm")
    limit = allowable(sheet, pivots.material, pivots.bar)
    stress = von_mises(pull * arm, KEYWAY_NOTCH.on(sheet) * torque / 2) / round_modulus(bore)
    sheet.check(
        "drive.pin_stress", "Upper pin under the wheel", stress, limit, rule=YIELD, case=case
    )
    sheet.remark(
        "In fatigue, the pin's seat is checked with this moment and torque, on this diameter. Its "
        "shoulder stands for the keyway's notch."
    )
    rows = sheet.catalog.every(ParallelKey)
    key = sheet.cite(next((row for row in rows if row.shaft >= bore), rows[-1]))
    flank = key.height - key.depth
    hub = round_up(
        max(0.8 * bore, 2 * torque / (bore * flank * limit * sheet.usable) + key.width + 6), 5
    )
    hub = float(sheet.given("drive.hub", "l_h", hub, "long enough for its key"))
    area = sheet.state(
        "drive.key_flank",
        "A_k",
        "Flank of the key in the hub",
        flank * max(hub - 6 - key.width, 0.1),
        unit="mm**2",
        basis=f"the key's {flank:g} mm over its keyway, times l_h less 6 mm of play and "
        f"{key.width:g} mm of round ends",
    )
    sheet.check(
        "drive.key",
        "Key of the wheel",
        2 * torque / (bore * area),
        limit,
        rule=Rule("strength", "MPa", "Mean pressure on its flank"),
        case=case,
    )
    bolt, plate, weld = _size_stool(sheet, train, pivot, shelf=shelf, steel=steel, cycles=cycles)
    return Drive(
        train=train,
        geared=geared,
        level=level,
        hub=hub,
        key=key,
        stool=plate,
        stool_weld=weld,
        bolt=bolt,
        small_bolt=sheet.catalog.find(Bolt, "M8"),
    )


def _size_stool(
    sheet: Sheet, train: Train, pivot: Pivot, *, shelf: float, steel: Material, cycles: float
) -> tuple[Bolt, float, Bead]:
    sheet.remark(
        "Each of the stool's two legs takes half the chain's pull and its moment, and the pinion's "
        "torque over their span. The pull also bends the shelf under them, on the width b, and "
        "the top between them, where its moment acts as two forces l apart (own rule)."
    )

    def size(key: str, symbol: str, title: str, value: float) -> float:
        return sheet.state(f"drive.stool_{key}", symbol, title, value, unit="mm")

    level, under = train.level(pivot, shelf), sheet.recall("wall.shelf", shelf)
    length = size("length", "l", "Length of the stool's legs", train.stool[1] - train.stool[0])
    rise = size("arm", "h", "From the shelf to the chain", level - pivot.shelf_from(shelf) - shelf)
    drop = size("drop", "h_t", "From its top to the chain", stool_top(train, level) - level)
    legs = size("span", "b", "Between its legs", 2 * train.legs)
    ratio = sheet.recall("drive.chain_ratio", train.teeth[1] / train.teeth[0])
    share = train.pull / 2 + train.torque / (ratio * legs)
    in_shelf = train.pull * (6 * (rise + under / 2) / (legs * under**2))

    def step(sheet: Sheet, plate: float, bolt: Bolt) -> tuple[Bolt, float, Bead]:
        _check_screws(sheet, train, bolt, plate=plate, drop=drop, ratio=ratio)
        in_leg = share / (length * plate) + train.pull * (3 * rise / (plate * length**2))
        in_top = train.pull * (3 * (drop + plate) * legs / (length * plate) ** 2)
        return (
            bolt,
            float(plate),
            size_groove(
                sheet,
                "drive.stool_weld",
                "Welds of the stool",
                (in_leg + greatest(in_shelf, in_top)) * STOOL_TOE.on(sheet),
                material=steel,
                depth=float(plate) / 2,
                cycles=cycles,
                thickness=max(shelf, plate),
            ),
        )

    def screwed(sheet: Sheet, bolt: Bolt) -> tuple[Bolt, float, Bead]:
        sizes = plates(sheet, ENGAGEMENT * bolt.diameter)[:4]
        return sheet.least("drive.stool_plate", "t", sizes, partial(step, bolt=bolt))

    return sheet.pick("drive.bolt", _screws_for(sheet, train), screwed)


def _screws_for(sheet: Sheet, train: Train) -> list[Bolt]:
    """The gearbox's own, and the larger ones that its flange has room for."""
    own, *larger = bolts_from(sheet, sheet.catalog.find(Bolt, train.gearbox.bolt).diameter)
    body = train.gearbox.body
    return [own, *(b for b in larger if body + b.washer <= math.sqrt(2) * train.bolt_pitch(b))]


def _on_a_screw(train: Train, *, pitch: float, lever: float, ratio: float) -> tuple[float, float]:
    """Tension and shear. `lever` runs from the chain to the gearbox's flange."""
    pull, torque = train.pull.peak, train.torque.peak / ratio
    return pull * lever / (2 * pitch), pull / 4 + torque / (2 * sqrt(2) * pitch)


def check_flange(sheet: Sheet, train: Train, ratio: float) -> None:
    """Before the stool is known, so that a gearbox is chosen that can be held."""
    bolt = _screws_for(sheet, train)[-1]
    title, pitch = "Between the largest screws that its flange takes", train.bolt_pitch(bolt)
    bases = "", ""
    if sheet.record:
        side, edges = show(train.gearbox.flange, "mm"), show(train.gearbox.flange - pitch, "mm")
        bases = (
            f"{side} (that flange's side) − {edges} (two edges of 1.3 diameters of {bolt.name})",
            f"{show(stool_top(train, 0), 'mm')} (over the pinion's hub) + "
            f"{show(2 * bolt.diameter, 'mm')} (a stool's top of two screw diameters)",
        )
        sheet.remark(
            "Two of the four screws take the pull's moment. Each takes a quarter of the pull, and "
            "of the pinion's torque at half their diagonal: 4 / √2 is 2.828."
        )
    pitch = sheet.state("drive.flange_pitch", "s_0", title, pitch, unit="mm", basis=bases[0])
    title, lever = "From the chain to that flange", stool_top(train, 0) + 2 * bolt.diameter
    lever = sheet.state("drive.flange_lever", "h_0", title, lever, unit="mm", basis=bases[1])
    tension, shear = _on_a_screw(train, pitch=pitch, lever=lever, ratio=ratio)
    title, case = "Slewing gearbox, on its largest screws", train.torque.case
    check_preloaded(
        sheet, "drive.gearbox_flange", title, bolt, tension=tension, shear=shear, case=case
    )


def _check_screws(
    sheet: Sheet, train: Train, bolt: Bolt, *, plate: float, drop: float, ratio: float
) -> None:
    """They hold the gearmotor by friction."""
    pitch = train.bolt_pitch(bolt)
    title, thread = "The stool's top holds the screws' thread", ENGAGEMENT * bolt.diameter
    sheet.clearance("drive.thread", title, {f"{ENGAGEMENT} diameters": thread}, {"t": plate})
    needed = {"gearbox": train.gearbox.body, "a washer": bolt.washer}
    title = "The screws clear the gearbox"
    sheet.clearance("drive.bolt_room", title, needed, {"their diagonal": math.sqrt(2) * pitch})
    pitch = sheet.state("drive.bolt_pitch", "s", "Between the four screws", pitch, unit="mm")
    tension, shear = _on_a_screw(train, pitch=pitch, lever=drop + plate, ratio=ratio)
    tension = sheet.let("drive.bolt_tension", "F_t", "Tension in one", tension, unit="kN")
    shear = sheet.let("drive.bolt_shear", "F_v", "Shear at one", shear, unit="kN")
    title, case = "Screws of the gearmotor", train.torque.case
    check_preloaded(sheet, "drive.bolts", title, bolt, tension=tension, shear=shear, case=case)
