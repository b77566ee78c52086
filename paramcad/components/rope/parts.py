"""A rope's dead end: link and wedge socket on their pin. The rope leaves them downwards."""

import math

from paramcad import units
from paramcad.catalog.makes import make_of
from paramcad.components.axle.parts import axle_parts
from paramcad.components.rope.anchor import WEDGE_SHARE
from paramcad.components.rope.geometry import SOCKET_PLAY, Anchor
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.outline import belt, outline
from paramcad.model.place import ORIGIN, Place, X, Y, at, facing
from paramcad.model.shapes import Composite, Plate, Shape
from paramcad.model.tree import Bought, Colour, Made, Placed
from paramcad.model.turning import ring

SOCKET, LINK = 8, 9  # after the pin's number; such a pin has no nipple, and few spacers
CHEEK = 0.5  # of a socket's fork, in rope diameters
PIN_PLAY, JAW_PLAY = 0.3, 1.0  # mm, the least that a socket has on its link


def sockets_on_pin(number: int, anchor: Anchor, breaking_force: float) -> list[Placed]:
    """Takes `number` to `number` + 9."""
    axle, thickness = anchor.axle, anchor.axle.rack.seat
    holes = (
        Hole(ORIGIN, axle.diameter, thickness, fit="H11"),
        Hole(Y * -anchor.link, _socket_hole(anchor), thickness),
    )
    side = belt((0, 0, anchor.eye), (0, -anchor.link, anchor.fork))
    notes = (
        f"Make it as drawn: do not thin it or open its holes. The socket is ordered with "
        f"{_socket_limits(anchor)}; measure it on delivery.",
    )
    link = Made(
        number + LINK,
        "Socket link",
        Plate(side, thickness, holes),
        axle.plate_material,
        notes=notes,
    )
    socket = _socket(number + SOCKET, anchor, breaking_force)
    placed: list[Placed] = []
    for x in axle.rack.centres:
        placed += [(link, facing(X, X * (x - thickness / 2), Y)), (socket, at(x, 0, -anchor.link))]
    return placed + axle_parts(number, axle, round_up(1.3 * axle.diameter), "Anchor pin")


def _socket_hole(anchor: Anchor) -> float:
    return round_up(anchor.socket.pin + 0.5)


def _socket_limits(anchor: Anchor) -> str:
    """Within which a socket suits the link."""
    row = anchor.socket
    return (
        f"a pin of Ø{math.floor(row.pin)} to Ø{_socket_hole(anchor) - PIN_PLAY:g} and a jaw "
        f"{anchor.axle.rack.seat + JAW_PLAY:g} to {row.jaw + SOCKET_PLAY:g} wide"
    )


def _socket(number: int, anchor: Anchor, breaking_force: float) -> Bought:
    """About its own pin, which lies along X."""
    row, fork, mouth = anchor.socket, anchor.fork, 0.9 * anchor.rope
    width, length = row.jaw + 2 * CHEEK * row.rope, anchor.reach - anchor.link
    side = outline((fork, 0, 1), (-fork, 0), (-mouth, -length), (mouth, -length))
    cheek, low = (width - row.jaw) / 2, fork + SOCKET_PLAY
    below = outline(
        *((side * (fork - (fork - mouth) * low / length), -low) for side in (1, -1)),
        (-mouth, -length),
        (mouth, -length),
    )
    pieces: tuple[tuple[Shape, Place], ...] = (
        *((Plate(side, cheek), facing(X, X * x, Y)) for x in (-width / 2, row.jaw / 2)),
        (Plate(below, row.jaw), facing(X, X * (-row.jaw / 2), Y)),
        (ring(row.pin, 0, width), at(-width / 2)),
    )
    requirement = (
        f"Open, to EN 13411-6, with wedge, pin and rope grip, for rope Ø{anchor.rope:g}; "
        f"with {_socket_limits(anchor)}; "
        f"holds at least {units.show(WEDGE_SHARE * breaking_force, 'kN', 3)}"
    )
    return Bought(
        number,
        "Wedge socket",
        Composite(pieces),
        requirement,
        row.mass,
        row.price,
        Colour.WARNING,
        row=row,
        make=make_of(row),
    )
