"""An equaliser lever: two plates that rock on a middle pin, with a rope's socket at each end."""

from dataclasses import replace

from paramcad.components.axle.checks import axle_diameters, check_axle, check_plates, size_plates
from paramcad.components.axle.geometry import Axle, Rack
from paramcad.components.rope.anchor import anchored, size_anchor
from paramcad.components.rope.geometry import SOCKET_PLAY, Lever, Rope
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.series import at_least, round_up
from paramcad.mechanics.strength import check_pulsating, check_yield, tensile_strength
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import state_factor

HOLE_NOTCH = 2.0  # in fatigue, beside the middle pin
CLEAR = 10.0  # mm, from the hanging plates to the keepers at the lever's ends


def size_lever(sheet: Sheet, rope: Rope, force: Load, *, arm: float, cycles: float) -> Lever:
    anchor, force = size_anchor(sheet, rope, force, cycles=cycles), anchored(sheet, force)
    ends, load, steel = anchor.axle, force * 2, anchor.axle.plate_material
    plate, rack = (
        sheet.recall("anchor.plate", ends.plate),
        Rack((0.0,), 2 * ends.outside, 2 * ends.outside + SOCKET_PLAY),
    )

    def pin_step(sheet: Sheet, pin: float) -> Axle:
        check_plates(
            sheet,
            "lever.hole",
            load,
            material=steel,
            hole=pin,
            thickness=plate,
            cycles=cycles,
            tapped=False,
        )
        cheek = size_plates(sheet, "lever.plate", load, material=steel, hole=pin, cycles=cycles)
        return check_axle(
            sheet,
            "lever.pin",
            load,
            diameter=pin,
            rack=rack,
            plate=cheek,
            material=ends.material,
            plate_material=steel,
        )

    axle = sheet.least("lever.pin", "d_l", at_least(ends.diameter, axle_diameters(sheet)), pin_step)
    pin = sheet.recall("lever.pin", axle.diameter)
    arm = max(arm, axle.eye + ends.eye + CLEAR)
    basis = "from its middle hole to an end one, on its plates' sheet"
    arm = sheet.state("lever.arm", "a_l", "Arm of the lever", arm, unit="mm", basis=basis)
    tensile = tensile_strength(sheet, steel, plate)
    title, why = "Notch factor of its middle hole", "in bending, for fatigue; own choice"
    notch = state_factor(sheet, "lever.notch", "K_f", title, HOLE_NOTCH, why)

    def depth_step(sheet: Sheet, depth: float) -> float:
        title = "The lever is deep enough round its pins"
        needed = {"twice the eye's radius: 1.25 pins, or room for the keepers": 2 * axle.eye}
        sheet.clearance("lever.depth_room", title, needed, {"its depth": depth})
        title, formula = "Section modulus of both plates", plate * (depth**3 - pin**3) / (3 * depth)
        stress = force * arm / sheet.let("lever.modulus", "W", title, formula, unit="cm**3")
        id, title = "lever.bending", "Equaliser lever"
        check_yield(sheet, id, title, stress.peak, material=steel, thickness=plate, case=force.case)
        id, title = "lever.fatigue", f"{title}, fatigue"
        check_pulsating(
            sheet, id, title, stress, notch=notch, tensile=tensile, size=depth, machined=False
        )
        return float(depth)

    depths = [round_up(2 * axle.eye, 10) + 10 * n for n in range(30)]
    depth = sheet.least("lever.depth", "h_l", depths, depth_step)
    anchor = replace(anchor, below=round_up((depth / 2 + ends.diameter - ends.eye) / 2))
    return Lever(float(arm), depth, anchor, axle)
