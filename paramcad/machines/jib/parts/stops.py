"""The slewing stops: the upright's collar, and the buffers on their holder."""

from dataclasses import replace

from paramcad.catalog.makes import make_of
from paramcad.catalog.materials import Material
from paramcad.components.buffer import buffer_bolts, buffer_shape
from paramcad.components.fasteners import short_screws, tapped
from paramcad.components.weldment import Pieces
from paramcad.machines.jib.geometry.stops import COLLAR_TOE, Buffers, Striker, tee_seam
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, Place, Z, at
from paramcad.model.shapes import Plate
from paramcad.model.tree import Bought, Colour, Made, Placed
from paramcad.model.welds import Weld
from paramcad.units import show

PLAY = 1.0  # mm, between the collar and the edges of the upright's flanges
SLIDE = 0.5  # mm, to their faces: about the most that a small fillet may bridge


def collar_pieces(number: int, striker: Striker, steel: Material, *, flange: int) -> Pieces:
    """About its middle. Takes `number` and the next; `flange` is the upright's."""
    collar, bead = striker.collar, striker.weld
    (depth, width), plate, side = collar.around, collar.thickness, collar.striker
    opening = rectangle(depth + 2 * SLIDE, width + 2 * PLAY)
    blank = Plate(collar.outline, plate, cutouts=(opening,), free_form=True)
    ring = Made(number, "Collar", blank, steel)
    pad = Made(number + 1, "Striker", Plate(rectangle(side, side), plate), steel)
    seam = collar.seam(depth / 2) + collar.seam(-depth / 2)
    on_flange = replace(bead, checks=(*bead.checks, COLLAR_TOE))
    whole = Pieces([(ring, at(z=-plate / 2))], [Weld((number, flange), seam, on_flange)])
    one = Pieces([(pad, at(z=-plate))], [Weld((number, pad.number), tee_seam(side, plate), bead)])
    return whole + one.repeated([collar.face(1), collar.face(-1)])


def holder_pieces(number: int, buffers: Buffers, steel: Material, *, wall_plate: int) -> Pieces:
    """About its middle. Takes `number` and the next."""
    holder, bead, row = buffers.holder, buffers.weld, buffers.holder.collar.impact.buffer
    plate = holder.thickness
    shape = Plate(holder.outline(bead.throat), plate, free_form=True)
    arms = Made(number, "Holder of the buffers", shape, steel)
    holes = tuple(tapped(buffers.bolt, spot, through=plate) for spot in buffer_bolts(row))
    blank = Plate(rectangle(row.plate, row.plate), plate, holes)
    seat = Made(number + 1, "Seat of a buffer", blank, steel)
    whole = Pieces([(arms, at(z=-plate / 2))], [Weld((number, wall_plate), holder.seam, bead)])
    weld = Weld((number, seat.number), tee_seam(row.plate, plate), bead)
    return whole + Pieces([(seat, at(z=-plate))], [weld]).repeated(
        [holder.seat(1), holder.seat(-1)]
    )


def buffer_parts(number: int, buffers: Buffers) -> list[Placed]:
    """Both, with their screws, about the holder's middle. Takes `number` to `number` + 2."""
    holder, bolt = buffers.holder, buffers.bolt
    impact = holder.collar.impact
    row, base = impact.buffer, impact.buffer.plate_thickness
    requirement = (
        f"Rubber, on a plate for 4 {bolt.name} at {row.hole_pitch:g}, Ø{row.diameter:g}x"
        f"{row.height:g}; it takes {show(impact.energy, 'N*m', 2)} within {impact.stroke:.0f} mm, "
        f"at no more than {show(impact.force, 'kN', 2)}"
    )
    buffer = Bought(
        number,
        "Slewing buffer",
        buffer_shape(row, bolt),
        requirement,
        row.mass,
        row.price,
        Colour.ROPE,
        row=row,
        make=make_of(row),
    )
    heads = [Place(spot + Z * base) for spot in buffer_bolts(row)]
    one = [(buffer, HERE), *short_screws(number + 1, bolt, base, holder.thickness, heads)]
    return [(part, holder.seat(side) @ place) for side in (1, -1) for part, place in one]
