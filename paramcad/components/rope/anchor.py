"""A rope's dead end: a wedge socket on a link, on a pin."""

from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.catalog.ropes import WedgeSocket
from paramcad.components.axle.checks import (
    axle_diameters,
    check_axle,
    check_hole,
    check_hole_fatigue,
    check_plates,
    net_share,
    net_width,
    size_plates,
    thinnest_plate,
)
from paramcad.components.axle.geometry import Rack
from paramcad.components.axle.notches import loose_notch
from paramcad.components.rope.geometry import SOCKET_PLAY, Anchor, Rope
from paramcad.mechanics.load_cases import STATIC_CASE, Load
from paramcad.mechanics.series import at_least, plates
from paramcad.mechanics.strength import RATING, allowable
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import largest

ANCHORAGE = 2.5  # times the rope's force, that its end holds without yielding (FEM 1.001)
WEDGE_SHARE = 0.8  # of the rope's breaking force, that a wedge socket holds; from memory


def anchored(sheet: Sheet, force: Load) -> Load:
    """With a peak that proves the anchorage, once the safety factor is put on it."""
    title = "Rope forces that its end must hold without yielding"
    why = "FEM 1.001. Over S, it is set against the allowable stress, unless the peak is greater"
    held = (
        state_factor(sheet, "anchor.margin", "k_an", title, ANCHORAGE, why)
        * force.working
        / sheet.given("safety.static", "S")
    )
    case = STATIC_CASE if held > force.peak else force.case
    return replace(force, peak=largest(held, force.peak), case=case)


def socket_for(sheet: Sheet, rope: float) -> WedgeSocket:
    rows = sheet.catalog.every(WedgeSocket)
    return sheet.cite(next((row for row in rows if row.rope >= rope), rows[-1]))


def link_thickness(sheet: Sheet, rope: float) -> float:
    """The thickest plate that the socket's fork takes."""
    sizes = plates(sheet)
    return max((size for size in sizes if size < socket_for(sheet, rope).jaw), default=sizes[0])


def least_cheek(sheet: Sheet, rope: Rope) -> float:
    """Of the plates that the thinnest pin for its socket goes through."""
    pins = at_least(socket_for(sheet, rope.diameter).pin, axle_diameters(sheet))
    return thinnest_plate(sheet, pins[0])


def size_anchor(
    sheet: Sheet,
    rope: Rope,
    force: Load,
    *,
    cycles: float,
    span: float = 0.0,
    centres: tuple[float, ...] = (0.0,),
    plate: float = 0.0,
    least_plate: float = 0.0,
) -> Anchor:
    """With `plate`, the pin goes through plates that are sized elsewhere."""
    pin_steel, steel = sheet.row("anchor.pin_material", Material), sheet.row("material", Material)
    socket, link = socket_for(sheet, rope.diameter), link_thickness(sheet, rope.diameter)
    force = anchored(sheet, force)
    rack, load = Rack(centres, link, span or link + SOCKET_PLAY), force * len(centres)
    title = "The link fits between its plates"
    needed = {"a link's thickness": link, "between the outer links' middles": 2 * max(centres)}
    sheet.clearance("anchor.room", title, needed, {"between the plates": rack.span})
    title = "Share of the rope's breaking force that a wedge holds"
    share = state_factor(sheet, "anchor.wedge_share", "k_ws", title, WEDGE_SHARE, "from memory")
    figure = sheet.figures("anchor.socket_", socket)
    sheet.check(
        "anchor.socket",
        "Wedge socket",
        share * rope.breaking_force,
        figure("F_s", "Breaking force of the socket", "breaking_force"),
        rule=Rule("drive", "kN", RATING),
    )
    title, basis = "Thickness of the link", "the thickest plate that the socket's fork takes"
    thick = sheet.state("anchor.link", "t_l", title, link, unit="mm", basis=basis)

    def check_link(sheet: Sheet, key: str, name: str, pin: float) -> None:
        limit = allowable(sheet, steel, link)
        check_hole(sheet, key, name, force, diameter=pin, thickness=thick, limit=limit)
        if cycles:
            notch, net = loose_notch(sheet, net_share(sheet)), thick * net_width(sheet, pin)
            check_hole_fatigue(sheet, key, name, force, notch=notch, net=net, cycles=cycles)

    check_link(sheet, "anchor.link", "Link at the socket", figure("d_s", "The socket's pin", "pin"))

    def step(sheet: Sheet, pin: float) -> Anchor:
        if plate:
            title, basis = "Thickness of its plates", "as chosen for the sheaves' axle"
            cheek = sheet.state("anchor.plates", "t", title, plate, unit="mm", basis=basis)
            check_plates(
                sheet,
                "anchor.plate",
                load,
                material=steel,
                hole=pin,
                thickness=cheek,
                cycles=cycles,
            )
        else:
            cheek = size_plates(
                sheet,
                "anchor.plate",
                load,
                material=steel,
                hole=pin,
                cycles=cycles,
                least=least_plate,
            )
        check_link(sheet, "anchor.link_eye", "Link at the pin", pin)
        axle = check_axle(
            sheet,
            "anchor.pin",
            force,
            diameter=pin,
            rack=rack,
            plate=cheek,
            material=pin_steel,
            plate_material=steel,
        )
        return Anchor(float(rope.diameter), axle, socket)

    return sheet.least("anchor.pin", "d_p", at_least(socket.pin, axle_diameters(sheet)), step)
