"""The wall brackets with their bearings and bolts."""

import math

from paramcad.catalog.jib import FlangeUnit
from paramcad.catalog.materials import Material
from paramcad.components.bearing.parts import bearing, flange_unit, seal, unit_bolts
from paramcad.components.fasteners import circlip, screws, tapped, threaded_rods, through_bolts
from paramcad.components.weldment import Pieces
from paramcad.machines.jib.crane import HOLDER
from paramcad.machines.jib.geometry.pivots import FLOAT, Pivot
from paramcad.machines.jib.geometry.wall import Bracket, Wall, edge_of, rib_height
from paramcad.machines.jib.parts.stops import holder_pieces
from paramcad.mechanics.bolts import preload, stocked_length
from paramcad.model.features import Hole
from paramcad.model.machining import Finish
from paramcad.model.marks import Cut
from paramcad.model.outline import Outline, polygon, rectangle
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Plate, Turned
from paramcad.model.tree import Made, Placed
from paramcad.model.turning import Step, stepped
from paramcad.model.welds import Weld
from paramcad.units import show

FLOOR = 4.0  # mm, that closes the lower housing
RIB_NOSE = 20.0  # mm, to which a rib's sharp corners are cut back


def shelf_outline(bracket: Bracket) -> Outline:
    rear, front = -bracket.shelves.standoff, bracket.front
    half, side = bracket.shelves.width / 2, bracket.side
    return polygon((rear, -half), (front, -side), (front, side), (rear, half))


def wall_bracket(
    number: int,
    bracket: Bracket,
    steel: Material,
    *,
    outline: Outline | None = None,
    holes: tuple[Hole, ...] = (),
    stool: Pieces | None = None,
) -> list[Placed]:
    """Takes `number` to `number` + 39; its shelf is `number` + 2. The keywords add a drive."""
    shelves, pivot, row = bracket.shelves, bracket.pivot, bracket.pivot.bearing
    if isinstance(row, FlangeUnit) and pivot.bolt:
        holes += (
            Hole(ORIGIN, pivot.neck + 6, shelves.thickness),
            *(Hole(spot, pivot.bolt.clearance, shelves.thickness) for spot in unit_bolts(row)),
        )
    else:
        holes += (Hole(ORIGIN, pivot.size, shelves.thickness, fit="H11"),)
    blank = Plate(outline or shelf_outline(bracket), shelves.thickness, holes)
    shelf = Made(number + 2, f"Shelf, {bracket.name}", blank, steel)
    plate = Made(
        number + 1,
        f"Wall plate, {bracket.name}",
        _drilled(bracket, own=True),
        steel,
        finish=Finish((-Z,)),
    )
    pieces = Pieces(
        [(plate, _on_wall(bracket)), (shelf, at(z=bracket.near))],
        [Weld((shelf.number, plate.number), bracket.shelf_seam, shelves.weld)],
    )
    if shelves.housing_weld:
        shape = _housing(pivot, shelves.thickness, bracket.upper)
        housing = Made(
            number + 3,
            f"Housing, {bracket.name}",
            shape,
            steel,
            finish=Finish(bored=(0, shape.length - FLOOR * (not bracket.upper))),
        )
        weld = Weld((housing.number, shelf.number), bracket.housing_seam, shelves.housing_weld)
        pieces += Pieces([(housing, along(Z, Z * -pivot.inward))], [weld])
    if not bracket.upper:
        buffers = bracket.wall.buffers
        holder = holder_pieces(HOLDER, buffers, steel, wall_plate=plate.number)
        pieces = pieces.early() + _ribs(number + 4, bracket, plate, shelf)  # they cross its welds
        pieces += holder.moved(at(z=-buffers.holder.level))
    name = f"{bracket.name.capitalize()} wall bracket"
    notes = ("Drawn upside down: on the crane, the ribs are under the shelf.",) * (
        not bracket.upper
    )
    weldment = (pieces + (stool or Pieces())).weldment(number, name, notes, (Cut(ORIGIN, Y),))
    placed = [
        (weldment, HERE),
        *_bearing(number + 20, bracket, driven=bool(stool)),
        *_fixing(number + 30, bracket, steel),
    ]
    return [(part, bracket.place @ place) for part, place in placed]


def _drilled(bracket: Bracket, threaded: bool = False, own: bool = False) -> Plate:
    """A plate behind the bolts; `threaded`, a weld plate. Its `own` reaches up to the buffers."""
    wall, bolt, (low, *_, high) = bracket.wall, bracket.wall.bolting.bolt, bracket.rows
    thickness, edge = wall.thickness if threaded else wall.plate, edge_of(bolt)
    spots = [Vec(hole.y, hole.z - (low + high) / 2) for hole in bracket.holes]
    holes = tuple(
        tapped(bolt, s, through=thickness) if threaded else Hole(s, bolt.clearance, thickness)
        for s in spots
    )
    more = wall.buffers.holder.top + bracket.extent[0] if own and not bracket.upper else 0
    blank = rectangle(wall.bolting.width, high - low + 2 * edge + more).moved(0, -more / 2)
    return Plate(blank, thickness, holes)


def _on_wall(bracket: Bracket, behind: float = 0.0) -> Place:
    return facing(
        X, Vec(bracket.wall.face - behind, 0, (bracket.rows[0] + bracket.rows[-1]) / 2), Y
    )


def _ribs(number: int, bracket: Bracket, plate: Made, shelf: Made) -> Pieces:
    shelves, toe = bracket.shelves, bracket.rib_toe
    rear, height = -shelves.standoff, rib_height(shelves.standoff)
    side = polygon((rear, 0), (toe, 0), (toe, RIB_NOSE), (rear + RIB_NOSE, height), (rear, height))
    rib = Made(number, "Rib", Plate(side, shelves.rib), shelf.material)
    welds = [
        Weld((number, other.number), seam, shelves.rib_weld)
        for other, seam in zip((plate, shelf), bracket.rib_seams, strict=True)
    ]
    one = Pieces([(rib, facing(-Y, Vec(0, shelves.rib, bracket.far)))], welds)
    return one.repeated([at(y=shelves.rib_y), at(y=-shelves.rib_y - shelves.rib)])


def _bearing(number: int, bracket: Bracket, *, driven: bool) -> list[Placed]:
    pivot, row = bracket.pivot, bracket.pivot.bearing
    if isinstance(row, FlangeUnit) and pivot.bolt:
        heads = [facing(-Z, spot + Z * (row.centre - row.flange)) for spot in unit_bolts(row)]
        return [
            (flange_unit(number, row, pivot.bolt), HERE),
            *through_bolts(number + 1, pivot.bolt, row.flange + bracket.shelves.thickness, heads),
        ]
    inner = seal(number + 5, shaft=pivot.neck, bore=row.outer, width=pivot.seal)
    placed: list[Placed] = [(bearing(number, row), along(Z)), (inner, along(Z, Z * -pivot.inward))]
    if bracket.upper:
        outer = seal(number + 6, shaft=pivot.neck * driven, bore=pivot.mouth, width=pivot.seal)
        placed += [
            (circlip(number + 4, pivot.bore_clip), facing(-Z, Z * -(pivot.shoulder + FLOAT))),
            (outer, along(-Z, Z * pivot.outward(bracket.shelves.thickness))),
        ]
    return placed


def _fixing(number: int, bracket: Bracket, steel: Material) -> list[Placed]:
    wall, bolt = bracket.wall, bracket.wall.bolting.bolt
    heads = [facing(X, hole + X * wall.plate, Y) for hole in bracket.holes]
    if wall.mounting == "steel_column":
        return through_bolts(number, bolt, wall.plate + wall.thickness, heads)
    if wall.mounting == "pillar":
        return screws(number, bolt, wall.plate, heads)
    if wall.mounting == "weld_plate":
        plate = Made(number + 5, f"Weld plate, {bracket.name}", _drilled(bracket, True), steel)
        return [
            (plate, _on_wall(bracket, wall.thickness)),
            *screws(number, bolt, wall.plate, heads),
        ]
    name = "Clamp plate" if wall.mounting == "column_clamp" else "Counter plate"
    plate = Made(number + 5, f"{name}, {bracket.name}", _drilled(bracket), steel)
    rods = threaded_rods(number, bolt, 2 * wall.plate + wall.thickness, heads)
    return [(plate, _on_wall(bracket, wall.thickness + wall.plate)), *rods]


def _housing(pivot: Pivot, shelf: float, upper: bool) -> Turned:
    """From its inward face. The lower bearing's outer ring rests on a shoulder on the far side."""
    row, clip = pivot.bearing, pivot.bore_clip
    length = pivot.inward + pivot.outward(shelf)
    rest, stop = pivot.outward(shelf) - pivot.shoulder, pivot.mouth
    if upper:
        bore = (
            Step(row.outer, pivot.lip - clip.groove_width - FLOAT, "G7", roughness=1.6),
            Step(clip.groove, clip.groove_width, circlip=True),
            Step(row.outer, row.width + 2 * FLOAT, "G7", roughness=1.6),
            Step(stop, rest - FLOAT, "H8", roughness=3.2),
        )
        return stepped(Step(pivot.size, length, "c11"), bore=bore)
    seat = Step(row.outer, pivot.lip + row.width, "H7", roughness=1.6)
    return stepped(
        Step(pivot.size, length, "c11"), bore=(seat, Step(stop, rest - FLOOR), Step(0, FLOOR))
    )


def support_note(wall: Wall) -> str:
    """What the building must offer, for the bolts to fit."""
    bolt, thick, column = wall.bolting.bolt, wall.thickness, wall.column_width
    if wall.mounting == "weld_plate":
        return (
            f"Support: flat steel, wider than the weld plates of {wall.bolting.width:g} mm by "
            "room for their welds, which its engineer sizes."
        )
    if wall.mounting == "steel_column":
        stack = wall.plate + 2 * bolt.washer_thickness + bolt.nut + 2 * bolt.pitch
        most = math.floor(stocked_length(stack + thick) - stack)
        return (
            f"Support: the flange of a steel column, at least {column:g} mm wide and {thick:g} mm "
            f"thick. The bolts suit up to {max(most, thick):g} mm; beyond that, take longer ones."
        )
    support = f"a wall {thick:g} mm thick"
    if wall.mounting == "column_clamp":
        support = f"a column {thick:g} mm deep and at most {column:g} mm wide"
    clamp = show(preload(bolt.area, bolt.yield_strength), "kN", 2)
    return (
        f"Support: {support}, with both faces flat. For any other, cut the rods to suit. It must "
        f"bear their preload of {clamp} each. Tighten them again after the load test, and yearly."
    )


def building(wall: Wall, height: float) -> tuple[Plate, Place]:
    """The wall or the column, to be drawn in outline."""
    face, margin = wall.face, wall.bolting.shelves.standoff + 150
    thickness = 100.0 if wall.mounting == "weld_plate" else wall.thickness
    face -= wall.thickness * (wall.mounting == "weld_plate")
    width = wall.column_width or wall.bolting.span + 4 * edge_of(wall.bolting.bolt)
    return Plate(rectangle(width, height + 2 * margin), thickness), facing(
        -X, Vec(face, 0, height / 2), Y
    )
