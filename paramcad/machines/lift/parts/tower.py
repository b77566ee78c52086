"""The columns with all that is fixed to them, and the head frame's beams on their tops.

A column is built about its own middle, as the one at +X stands: its rails face -X.
"""

import math

from paramcad.components.fasteners import anchor_bolts, screws, tapped, through_bolts
from paramcad.components.weldment import Pieces
from paramcad.components.winch.geometry.frame import CapWelds
from paramcad.components.winch.geometry.pedestals import pad_seam, pad_width
from paramcad.machines.lift.checks import Lift
from paramcad.machines.lift.checks.column_loads import MASS
from paramcad.machines.lift.geometry.cage import CAM, LEDGE, SIDES
from paramcad.machines.lift.geometry.tower import SWITCH_TRAVEL, cap_plate_length, joint_bolts
from paramcad.machines.lift.parts.buffer import buffer_holes, buffer_parts
from paramcad.machines.lift.parts.ties import seat, tie_parts
from paramcad.machines.lift.parts.tubes import sealed_end, seat_between
from paramcad.mechanics.series import round_up
from paramcad.model.features import Hole
from paramcad.model.machining import ALLOWANCE, Finish
from paramcad.model.marks import Callout
from paramcad.model.members import length_of
from paramcad.model.outline import polygon, rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Composite, Plate, Profile
from paramcad.model.tree import Bought, Colour, Group, Made, Placed
from paramcad.model.turning import ring
from paramcad.model.welds import Bead, Seam, Weld

PLATE, COLUMNS, FITTINGS, TIE = 901, 905, 950, 970
END_STOP = FITTINGS + 9
LIFTING_HOLE = 30.0  # mm
STRAIGHT = ALLOWANCE / 2  # so that the rails clean up, though they are also off their places
BESIDE_STOP = (
    "Beside the end stop, where no wheel runs, the rails have no bevel and no weld. Seal that "
    "joint before painting."
)


def caps(number: int, lift: Lift, *, on: tuple[int, int]) -> Pieces:
    """For the head frame, under the long beams that `on` numbers. Takes four numbers."""
    tower, frame, column = lift.tower, lift.winch.frame, lift.tower.column
    beads, crossing, steel = lift.winch.welds.seats, frame.crossing, frame.material
    assert frame.caps and crossing and isinstance(beads, CapWelds)
    section, (start, end) = frame.caps.section, frame.cap_extent
    beam = Made(number, "Cap beam", length_of(section, end - start), steel, normalised=True)
    lid = Plate(rectangle(section.width + 2 * LEDGE, section.height + 2 * LEDGE), frame.stool)
    closing = Made(number + 1, "End plate", lid, steel)
    ends = facing(X, X * -frame.stool, Y), facing(X, X * (end - start), Y)
    pieces = Pieces(
        [(beam, HERE), *((closing, place) for place in ends)],
        [sealed_end(section, (number, closing.number), [HERE, at(end - start)])],
    ).repeated([along(Y, Vec(x, start, frame.cap_axis)) for x in frame.feet])
    for long, seats in zip(on, (frame.seats[::2], frame.seats[1::2]), strict=True):
        tubes = (long, beads.long_beam), (number, beads.cap_beam)
        pieces += seat_between(number + 3, crossing, steel, *tubes).repeated([*map(Place, seats)])
    holes = tuple(tapped(tower.bolt, spot) for spot in joint_bolts(column, tower.bolt))
    length = max(column.width, cap_plate_length(lift.cage.guides))
    size = max(column.height, pad_width(section) + 2 * abs(tower.x - frame.feet[1])), length
    shape = Plate(rectangle(*size), tower.cap, holes)
    plate = Made(number + 2, "Cap plate", shape, steel, finish=Finish((-Z,)))
    under = [along(Y, Vec(x, frame.caps.y, tower.shaft.head)) for x in frame.feet]
    weld = Weld((plate.number, number), pad_seam(section, length), beads.plate, under)
    return pieces + Pieces([(plate, p @ at(z=tower.joints[-1])) for p in tower.places], [weld])


class _Column:
    def __init__(self, lift: Lift) -> None:
        self.lift, self.tower, self.section = lift, lift.tower, lift.tower.column
        self.guides, self.steel, self.face = lift.cage.guides, lift.cage.material, lift.tower.face
        self.bolts = joint_bolts(self.section, self.tower.bolt)

    def pair(self, number: int, index: int) -> list[Group]:
        """One length of each column; they differ in the side of their seats. Takes four numbers."""
        tower, section, steel = self.tower, self.section, self.steel
        low, high = tower.joints[index : index + 2]
        name = "" if tower.shaft.pieces == 1 else f", piece {index + 1}"
        start, ties = low + tower.plate, [z for z in tower.levels if low < z < high]
        lifting = [self._free(low + share * (high - low), ties) for share in (0.25, 0.75)]
        # In the profile X runs up the column, Z towards the rails and Y towards -Y of the tower.
        web = Y * (-section.web / 2)
        holes = tuple(Hole(web + X * (z - start), LIFTING_HOLE, section.web, Y) for z in lifting)
        shape = length_of(section, high - low - 2 * tower.plate, holes)
        children: list[Placed] = [
            (Made(number + 2, f"Column section{name}", shape, steel), along(Z, Z * start, -X)),
            (self._end_plate(), at(z=high - tower.plate)),
            (self._end_plate(), facing(-Z, Z * start)) if index else (self._foot(), at(z=low)),
        ]
        pieces = Pieces(children, self._end_welds(number + 2, index)).early()
        rails = self._rails(number + 3, f"Guide rail{name}", index)
        if top := high == tower.joints[-1]:  # the rails would stand before its stop's grooves
            pieces = pieces.early() + rails + self._end_stop(on=number + 2).early()
        else:
            pieces += rails
        marks = (Callout(Z * lifting[1], "2 lifting holes"),)
        notes = (
            "Grind the rails' inner seams flush.",
            *[BESIDE_STOP] * top,
            f"Straighten it after welding, until the rails lie within {STRAIGHT:g} mm of a "
            "straight line over their whole length. Only then mill them.",
        )
        welded = []
        for n, (hand, side) in enumerate(zip(("Right", "Left"), SIDES, strict=True)):
            one = seat(TIE, tower, self.lift.tower_welds.ribs, on=number + 2)
            seats = one.repeated([side @ at(z=z) for z in ties]) if ties else Pieces()
            seats = seats.early() if top else seats
            welded.append(
                (pieces + seats.early()).weldment(
                    number + n, f"{hand} column{name}", notes, marks, MASS
                )
            )
        return welded

    def _end_welds(self, number: int, index: int) -> list[Weld]:
        """Flanges and web are welded right through, the web from both sides."""
        section, (low, high) = self.section, self.tower.joints[index : index + 2]
        x, y, inner = -self.face, section.width / 2, -self.face - section.flange
        flanges = Seam.through(Vec(x, -y), Vec(x, y)) + Seam.through(Vec(-x, -y), Vec(-x, y))
        face = section.web / 2
        web = Seam.pair(Vec(-inner, -face), Vec(inner, -face), Y * section.web)
        ends: dict[int, list[Place]] = {PLATE: [at(z=high - self.tower.plate)]}
        ends.setdefault(PLATE if index else PLATE + 1, []).append(at(z=low + self.tower.plate))
        checks = "tower.buckling", "tower.joint_static", "tower.joint_fatigue"
        return [
            Weld((number, plate), seam, Bead(throat, "bevel", checks), places)
            for plate, places in ends.items()
            for seam, throat in ((flanges, section.flange), (web, face))
        ]

    def _rails(self, number: int, name: str, index: int) -> Pieces:
        """They run on past the end plates, and stand on the foot."""
        width, depth, plate = self.guides.rail_width, self.guides.rail_depth, self.tower.plate
        low, high = self.tower.joints[index : index + 2]
        start = low if index else low + plate
        shape = Profile(f"Flat {width:g}x{depth:g}", rectangle(width, depth), high - start)
        gap = (
            f"Mill the gap between the rails to {self.guides.rail_gap:g} +0.5/-0, and straight "
            "within 1 mm over its whole length."
        )
        milled = Finish((-Y, X, -X) if index else (-Y, X), note=gap)  # the wheels run in the gap
        # On the foot and at the end stop, a rail's bevels are such that it cannot be turned round.
        top = high == self.tower.joints[-1]
        handed = (top or not index) and self.lift.tower_welds.rails.kind == "bevel"
        each = len(self.tower.places)
        notes = (
            f"HANDED: make {each} as drawn, and {each} of the opposite hand, with the same bevels "
            "on the two edges of the opposite face. Each column takes one of each hand.",
        ) * handed
        rail = Made(number, name, shape, self.steel, Colour.MACHINED, notes=notes, finish=milled)
        stop, edge = self.tower.shaft.highest, Vec(self.face, -width / 2)
        pause = (stop - LEDGE, stop + self.tower.end_stop.height + LEDGE) * top
        levels = low + plate, *pause, high - plate
        first, *rest = (
            Seam.pair(edge + Z * begin, edge + Z * end, Y * width)
            for begin, end in zip(levels[::2], levels[1::2], strict=True)
            if end > begin
        )
        weld = Weld((number, number - 1), sum(rest, first), self.lift.tower_welds.rails)
        one = Pieces([], [weld]).repeated([at(y=-self.guides.rail_y), at(y=self.guides.rail_y)])
        spots = (Vec(self.face - depth / 2, way * self.guides.rail_y, start) for way in (1, -1))
        return one + Pieces(
            [(rail, along(Z, spot, -X * way)) for spot, way in zip(spots, (1, -1), strict=True)]
        )

    def _free(self, z: float, ties: list[int]) -> float:
        near = min(ties, key=lambda level: abs(level - z), default=math.inf)
        height = self.tower.tie.size[1]
        return round(z if abs(z - near) > height else near - height)

    def _end_plate(self) -> Made:
        holes = tuple(
            Hole(spot, self.tower.bolt.clearance, self.tower.plate) for spot in self.bolts
        )
        return Made(
            PLATE,
            "Column end plate",
            Plate(rectangle(self.section.height, self.section.width), self.tower.plate, holes),
            self.steel,
            finish=Finish((Z,)),
        )

    @property
    def buffer_x(self) -> float:
        return self.face + self.lift.cage.buffer_x - self.lift.cage.track

    def anchors(self) -> list[Vec]:
        x, y = (
            self.bolts[-1].x,
            round_up(self.section.width / 2 + self.tower.bolt.washer / 2 + LEDGE),
        )
        return [Vec(a * x, b * y) for a in (-1, 1) for b in (-1, 1)]

    def _foot(self) -> Made:
        tower, edge = self.tower, 2 * self.tower.bolt.diameter
        left, right = (
            self.buffer_x - self.lift.cage.buffer.footprint / 2 - LEDGE,
            -self.face + 2 * LEDGE,
        )
        width = max(2 * (self.anchors()[-1].y + edge), self.lift.cage.buffer.footprint + 2 * LEDGE)
        holes = (
            *(Hole(spot, tower.bolt.clearance, tower.plate) for spot in self.anchors()),
            *buffer_holes(self.lift.buffers, tower, X * self.buffer_x),
        )
        return Made(
            PLATE + 1,
            "Column foot",
            Plate(rectangle(right - left, width).moved((left + right) / 2, 0), tower.plate, holes),
            self.steel,
        )

    def fittings(self) -> list[Placed]:
        """Bolts and buffer."""
        tower, spots = self.tower, self.bolts
        plate = tower.plate
        buffer = buffer_parts(FITTINGS, FITTINGS + 11, self.lift.buffers, tower)
        splices = [at(s.x, s.y, z + plate) for z in tower.joints[1:-1] for s in spots]
        return [
            *((part, at(self.buffer_x, 0, tower.joints[0] + plate) @ on) for part, on in buffer),
            *anchor_bolts(
                FITTINGS + 1,
                tower.bolt,
                plate,
                (at(s.x, s.y, tower.joints[0] + plate) for s in self.anchors()),
            ),
            *through_bolts(FITTINGS + 4, tower.bolt, 2 * plate, splices),
            *screws(
                FITTINGS + 7,
                tower.bolt,
                plate,
                (facing(-Z, s + Z * (tower.joints[-1] - plate)) for s in spots),
            ),
        ]

    def _end_stop(self, *, on: int) -> Pieces:
        stop = self.tower.end_stop
        side = polygon((0, 0), (-stop.reach, 0), (-stop.reach, stop.contact), (0, stop.height))
        rib = Made(END_STOP, "End stop", Plate(side, stop.plate), self.steel, Colour.WARNING)
        near = Y * (-stop.plate / 2)
        seam = Seam.pair(near, near + Z * stop.height, Y * stop.plate)
        weld = Weld((rib.number, on), seam, self.lift.tower_welds.end_stop)
        return Pieces([(rib, facing(-Y, -near))], [weld]).moved(
            at(self.face, 0, self.tower.shaft.highest)
        )

    def switches(self) -> list[Placed]:
        lift, row = self.lift, self.tower.switch
        rail = self.guides.rail_y + self.guides.rail_width / 2
        reach = max(lift.cage.upright.height / 2 + CAM.y / 2 - rail, row.width / 2)
        gap = lift.cage.guides.reach - CAM.x - 2  # from the column to just before the cam
        depth = min(row.width, gap / 2)
        pieces = (
            (
                Plate(rectangle(depth, row.height), reach + row.width / 2),
                facing(Y, X * (-depth / 2)),
            ),
            (
                ring(depth, 0, CAM.y),
                along(Y, Vec(-min(gap - depth / 2, 1.4 * depth), reach - CAM.y / 2)),
            ),
        )
        switch = Bought(
            FITTINGS + 10,
            "Limit switch",
            Composite(pieces),
            "With roller lever and bracket, positive opening, IP65",
            row.mass,
            row.price,
            row=row,
        )
        return [(switch, at(self.face, rail, z)) for z in switch_levels(lift)]


def switch_levels(lift: Lift) -> tuple[float, float]:
    """Of the limit switches' rollers: the upper one, and the lower."""
    level, beyond = lift.tower.shaft.landing + lift.cage.cam_level, CAM.z / 2 + SWITCH_TRAVEL
    return level + beyond, level - float(lift.winch.lifting.lift) - beyond


def anchor_holes(lift: Lift) -> tuple[Vec, ...]:
    """On the undersides of the feet."""
    spots, low = _Column(lift).anchors(), Z * lift.tower.joints[0]
    return tuple(place.point(spot + low) for place in lift.tower.places for spot in spots)


def tower_parts(lift: Lift) -> list[Placed]:
    column = _Column(lift)
    places = lift.tower.places
    pairs = [column.pair(COLUMNS + 4 * n, n) for n in range(lift.tower.shaft.pieces)]
    placed: list[Placed] = [each for pair in pairs for each in zip(pair, places, strict=True)]
    placed += [(part, place @ inner) for place in places for part, inner in column.fittings()]
    switches = [(part, places[0] @ inner) for part, inner in column.switches()]
    return placed + switches + tie_parts(TIE, lift.tower)
