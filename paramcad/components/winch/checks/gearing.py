"""The drum coupling and its keys, with the drum that they carry."""

from dataclasses import dataclass
from itertools import takewhile

from paramcad.catalog.drives import DrumCoupling
from paramcad.components.drum.checks import size_drum
from paramcad.components.drum.coupling import (
    check_flange,
    check_torque,
    coupling_factor,
    couplings_for,
)
from paramcad.components.drum.geometry import Drum, Grooves
from paramcad.components.drum.stub import Reactions
from paramcad.components.winch.checks.gearbox import Keying, check_radial, size_keys
from paramcad.components.winch.checks.lifting import Lifting
from paramcad.worksheet import Sheet
from paramcad.worksheet.rejection import RejectedError


@dataclass(frozen=True, kw_only=True)
class Gearing:
    torque: float  # to buy the coupling against
    keying: Keying
    drum: Drum
    reactions: Reactions


def size_gearing(sheet: Sheet, lifting: Lifting, grooves: Grooves) -> Gearing:
    sheet.chapter("Drum coupling and keys", "use a larger coupling or gearbox, or more falls")
    winding, drive, gearbox = lifting.winding, lifting.drive, lifting.drive.gearbox
    formula = coupling_factor(sheet, lifting.group) * winding.torque.working
    formula = formula / sheet.given("drum.efficiency", "eta_d")
    torque = sheet.let(
        "coupling.design_torque", "T_k", "Torque to rate it for", formula, unit="kN*m"
    )
    braked = lifting.caliper.peak if lifting.caliper else 0.0
    drum_failed = False

    def step(sheet: Sheet, coupling: DrumCoupling) -> Gearing:
        nonlocal drum_failed
        coupling = sheet.row("coupling.size", type(coupling), coupling, main=True)
        (least, greatest), shaft = coupling.bores, {"the gearbox's output shaft": gearbox.shaft}
        title = "The coupling can be bored for the gearbox's shaft"
        sheet.clearance(
            "coupling.bore", title, shaft, {"its greatest bore, by its catalogue": greatest}
        )
        rough = {"its least bore, by its catalogue": least}
        sheet.clearance("coupling.least_bore", "Its rough bore is no wider", rough, shaft)
        check_torque(sheet, coupling, torque, braked)
        keying = size_keys(sheet, gearbox, drive.gearbox_torque, coupling.length, braked)
        try:
            drum, reactions = size_drum(sheet, winding, grooves, coupling)
        except RejectedError:
            drum_failed = True
            raise
        check_flange(sheet, winding, drum, reactions.driven)
        return Gearing(torque=float(torque), keying=keying, drum=drum, reactions=reactions)

    # Another coupling hardly changes the drum's span, so it cannot mend a drum that fails.
    likely = couplings_for(sheet, winding, max(torque, braked), gearbox.shaft)
    rows = sheet.rows("coupling.size", likely)
    gearing = sheet.choose(takewhile(lambda _: not drum_failed, rows), step)
    check_radial(sheet, gearbox, gearing.reactions.driven.working)
    return gearing


def drive_price(sheet: Sheet, lifting: Lifting) -> float:
    """At least, of motor, brake, gearbox and their coupling."""
    drive, brake = lifting.drive, lifting.drive.braking.brake
    euros = drive.motor.price + brake.price + brake.coupling_price + drive.gearbox.price
    return euros * float(sheet.peek("exchange_rate", 1.0)) * (1 + sheet.shunned)
