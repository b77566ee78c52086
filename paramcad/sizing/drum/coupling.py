"""The coupling that drives the drum and carries its near end."""

from paramcad.catalog.drives import DrumCoupling
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.ropes import MechanismGroup
from paramcad.sizing.bolting import check_in_shear, tapped_depth
from paramcad.sizing.drum.grooves import Winding
from paramcad.sizing.strength import RATING, Load
from paramcad.worksheet import Sheet

UNDER_THREAD = 4.0  # mm of hub behind a blind hole


def service_factor(sheet: Sheet, group: MechanismGroup) -> float:
    return sheet.figure("service_factor", "f_s", "Service factor", group, "service_factor")


def hub_flange(bolt: Bolt) -> float:
    return tapped_depth(bolt) + UNDER_THREAD


def check_torque(sheet: Sheet, coupling: DrumCoupling, torque: float) -> None:
    rated = sheet.figure("coupling.rated_torque", "T_c", "Rated torque", coupling, "torque")
    sheet.check("coupling.torque", "Drum coupling, torque", torque, rated, "kN*m", RATING)


def check_flange(
    sheet: Sheet, winding: Winding, coupling: DrumCoupling, bolt: Bolt, load: Load
) -> None:
    """A spigot takes the radial load; the bolts take the torque and the load's moment."""
    rated = sheet.figure("coupling.rated_radial", "F_R", "Rated radial load", coupling, "radial")
    title, advice = "Drum coupling, radial load", "use a larger gearbox and coupling"
    sheet.check("coupling.radial", title, load.working, rated, "kN", RATING, advice)
    circle = sheet.figure("coupling.bolt_circle", "D_b", "Bolt circle", coupling, "bolt_circle")
    count = sheet.figure("coupling.bolts", "n_b", "Bolts in the flange", coupling, "bolts")
    reach = sheet.state(
        "coupling.reach", "a_c", "From its middle to the flange", coupling.length / 2, "mm"
    )
    tension, shear = (
        4 * load.peak * reach / (count * circle),
        2 * winding.torque.peak / (count * circle),
    )
    check_in_shear(
        sheet, "coupling.bolt_stress", "Bolts of the drum coupling", bolt, tension, shear
    )
