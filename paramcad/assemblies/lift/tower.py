"""The columns with all that is bolted to them, and the head frame's beams on their tops.

A column is built about its own middle, as the one at +X stands: its rails face -X.
"""

import math

from paramcad.assemblies.lift.cage import CAM, SIDES, cam_level
from paramcad.assemblies.lift.ties import tie_bolts, tie_levels, tie_parts, tie_plate
from paramcad.model.features import Hole
from paramcad.model.marks import Callout, Weld
from paramcad.model.outline import rectangle
from paramcad.model.place import HERE, Place, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Composite, Plate, Profile
from paramcad.model.tree import Bought, Colour, Group, Made, Placed
from paramcad.model.turning import Step, ring, stepped
from paramcad.parts.fasteners import anchor_bolts, screws, tapped, through_bolts
from paramcad.parts.sections import length_of
from paramcad.parts.welded import Pieces, end_plates
from paramcad.sizing.lift import Lift
from paramcad.sizing.lift.tower import RAIL_PITCH, RUN_BY, bolt_spots, rail_width
from paramcad.sizing.series import up
from paramcad.units import show

PLATE, RAIL_BOLT, COLUMNS, FITTINGS, TIE = 901, 903, 905, 950, 970
LEDGE = 15.0  # mm, round a weld
LIFTING_HOLE = 30.0  # mm
SWITCH_TRAVEL = 50.0  # mm past a landing


def landing(lift: Lift) -> float:
    """The height of the cage's rails at the top."""
    return -lift.winch.headroom - lift.cage.axle


def column_places(lift: Lift) -> list[Place]:
    x = lift.cage.track + lift.tower.column.height / 2
    return [at(y=lift.winch.falls.lower_y) @ side @ at(x) for side in SIDES]


def _joint_bolts(lift: Lift) -> list[Vec]:
    x, y = bolt_spots(lift.tower.column, lift.tower.bolt)
    return [Vec(a * x, b * y) for a in (-1, 1) for b in (-1, 1)]


def caps(number: int, lift: Lift) -> Pieces:
    """For the head frame. Takes `number` to `number` + 2."""
    tower, frame, section = lift.tower, lift.winch.frame, lift.tower.cap.section
    middle, half, column = lift.winch.falls.lower_y, frame.section.width / 2 + LEDGE, tower.column
    start = min(frame.sides[0] - half, middle - column.width / 2)
    length = up(max(frame.sides[1] + half, middle + column.width / 2) - start, 5)
    beam = Pieces(
        [(Made(number, "Cap beam", length_of(section, length), tower.material), HERE)]
    ) + end_plates(number + 1, section, length, tower.material)
    beam.welds.append(
        Weld(
            Vec(frame.sides[1] - start, section.width / 2, section.height / 2),
            tower.cap.weld,
            2 * (section.width + frame.section.width),
            2,
            all_round=True,
        )
    )
    holes = tuple(tapped(tower.bolt, spot, through=tower.plate) for spot in _joint_bolts(lift))
    size = max(column.height, section.width + 2 * LEDGE), column.width
    plate = Made(
        number + 2, "Cap plate", Plate(rectangle(*size), tower.plate, holes), tower.material
    )
    seam = Weld(
        Vec(0, size[1] / 2, tower.plate),
        section.wall,
        2 * (section.width + size[1]),
        1,
        "bevel",
        all_round=True,
    )
    z = -frame.underside - section.height / 2
    plates = Pieces([(plate, HERE)], [seam]).repeated(
        [place @ at(z=tower.top) for place in column_places(lift)]
    )
    return beam.repeated([along(Y, Vec(x, start, z)) for x in frame.feet]) + plates


class _Column:
    def __init__(self, lift: Lift) -> None:
        self.lift, self.tower, self.section = lift, lift.tower, lift.tower.column
        tower, wheel = lift.tower, lift.cage.guides.wheel
        self.face = -self.section.height / 2
        self.rail = rail_width(tower.rail_bolt), wheel.width + 5
        self.rail_y = (wheel.diameter + 2 + self.rail[0]) / 2
        self.stop = landing(lift) + lift.cage.guide_levels[2] + wheel.diameter / 2 + RUN_BY

    def rail_levels(self, low: float, high: float) -> list[float]:
        inset = self.tower.plate + 2 * self.tower.bolt.diameter + 80
        count = math.ceil((high - low - 2 * inset) / RAIL_PITCH)
        pitch = math.floor((high - low - 2 * inset) / count)
        return [low + inset + n * pitch for n in range(count + 1)]

    def piece(self, number: int, index: int) -> Group:
        """One length with its end plates and rails. Takes `number` to `number` + 3."""
        tower, section, steel = self.tower, self.section, self.tower.material
        low, high = tower.joints[index : index + 2]
        name = "" if tower.pieces == 1 else f", piece {index + 1}"
        start, levels = low + tower.plate, self.rail_levels(low, high)
        ties = [z for z in tie_levels(tower) if low < z < high]
        lifting = [self._free(low + share * (high - low), ties) for share in (0.25, 0.75)]
        # In the profile X runs up the column, Z towards the rails and Y towards -Y of the tower.
        web, inner = Y * (-section.web / 2), section.height / 2 - section.flange
        holes = [
            Hole(Vec(z - start, y, inner), tower.rail_bolt.clearance, section.flange)
            for z in levels
            for y in (-self.rail_y, self.rail_y)
        ]
        holes += [
            Hole(
                web + Vec(z + spot.z - start, 0, spot.x), tower.ties.bolt.clearance, section.web, Y
            )
            for z in ties
            for spot in tie_bolts(tower)
        ]
        holes += [Hole(web + X * (z - start), LIFTING_HOLE, section.web, Y) for z in lifting]
        shaft = Made(
            number + 2,
            f"Column section{name}",
            length_of(section, high - low - 2 * tower.plate, tuple(holes)),
            steel,
        )
        ends: list[Placed] = [
            (self._end_plate(), at(z=high - tower.plate)),
            (self._end_plate() if index else self._foot(), at(z=low)),
        ]
        seam = Weld(
            Vec(-self.face, 0, start),
            section.flange,
            2 * section.width + section.height,
            2,
            "bevel",
            all_round=True,
        )
        marks = (Callout(Z * lifting[1], "2 lifting holes"),)
        notes = ("After welding: mill the end plates square to the column.",)
        welded = Pieces([(shaft, along(Z, Z * start, -X)), *ends], [seam]).weldment(
            number + 1, f"Column{name}", notes, marks
        )
        bottom, (width, depth) = low if index else start, self.rail
        holes = [
            tapped(tower.rail_bolt, Vec(z - bottom, 0, -depth / 2), through=depth) for z in levels
        ]
        rail = Made(
            number + 3,
            f"Guide rail{name}",
            Profile(
                f"Flat {width:g}x{depth:g}",
                rectangle(width, depth),
                high - bottom,
                holes=tuple(holes),
            ),
            steel,
            Colour.MACHINED,
        )
        rails: list[Placed] = [
            (rail, along(Z, Vec(self.face - depth / 2, y, bottom), -X))
            for y in (-self.rail_y, self.rail_y)
        ]
        heads = [
            facing(X, Vec(self.face + section.flange, y, z), Y)
            for z in levels
            for y in (-self.rail_y, self.rail_y)
        ]
        children = (
            (welded, HERE),
            *rails,
            *screws(RAIL_BOLT, tower.rail_bolt, section.flange, heads),
        )
        notes = (
            f"Set the rails {2 * self.rail_y - width:g} mm apart, and flush with those of the next "
            "piece.",
        )
        return Group(number, f"Column with rails{name}", children, notes=notes, marks=marks)

    def _free(self, z: float, ties: list[int]) -> float:
        near = min(ties, key=lambda level: abs(level - z), default=math.inf)
        height = tie_plate(self.tower)[1]
        return round(z if abs(z - near) > height else near - height)

    def _end_plate(self) -> Made:
        holes = tuple(
            Hole(spot, self.tower.bolt.clearance, self.tower.plate)
            for spot in _joint_bolts(self.lift)
        )
        return Made(
            PLATE,
            "Column end plate",
            Plate(rectangle(self.section.height, self.section.width), self.tower.plate, holes),
            self.tower.material,
        )

    @property
    def buffer_x(self) -> float:
        """Under the cage's upright, or further in if it is too wide for that."""
        cage = self.lift.cage
        under = cage.inside + cage.upright.width / 2 - cage.track
        return self.face + min(under, -self.rail[1] - self.tower.buffer.diameter / 2 - 20) // 1

    def anchors(self) -> list[Vec]:
        x, y = (
            _joint_bolts(self.lift)[-1].x,
            up(self.section.width / 2 + self.tower.bolt.washer / 2 + LEDGE),
        )
        return [Vec(a * x, b * y) for a in (-1, 1) for b in (-1, 1)]

    def _foot(self) -> Made:
        tower, edge = self.tower, 2 * self.tower.bolt.diameter
        left, right = self.buffer_x - tower.buffer.diameter / 2 - LEDGE, -self.face + 2 * LEDGE
        width = max(2 * (self.anchors()[-1].y + edge), tower.buffer.diameter + 2 * LEDGE)
        holes = (
            *(Hole(spot, tower.bolt.clearance, tower.plate) for spot in self.anchors()),
            tapped(tower.rail_bolt, X * self.buffer_x, through=tower.plate),
        )
        return Made(
            PLATE + 1,
            "Column foot",
            Plate(rectangle(right - left, width).moved((left + right) / 2, 0), tower.plate, holes),
            tower.material,
        )

    def fittings(self) -> list[Placed]:
        """Bolts, buffer and end stop."""
        tower, spots = self.tower, _joint_bolts(self.lift)
        plate, row = tower.plate, tower.buffer
        shape = Composite(
            (
                (
                    stepped(Step(tower.rail_bolt.tapping, plate), Step(row.diameter, row.height)),
                    along(Z, Z * -plate),
                ),
            )
        )
        requirement = f"Polyurethane, Ø{row.diameter:g}x{row.height:g}, "
        requirement += f"{show(row.force, 'kN')} at {row.stroke:g} mm, stud {tower.rail_bolt.name}"
        buffer = Bought(
            FITTINGS, "Buffer", shape, requirement, row.mass, row.price, Colour.ROPE, row=row
        )
        splices = [at(s.x, s.y, z + plate) for z in tower.joints[1:-1] for s in spots]
        return [
            (buffer, at(self.buffer_x, 0, tower.floor + plate)),
            *anchor_bolts(
                FITTINGS + 1,
                tower.bolt,
                plate,
                (at(s.x, s.y, tower.floor + plate) for s in self.anchors()),
            ),
            *through_bolts(FITTINGS + 4, tower.bolt, 2 * plate, splices),
            *screws(
                FITTINGS + 7,
                tower.bolt,
                plate,
                (facing(-Z, s + Z * (tower.top - plate)) for s in spots),
            ),
            (self._end_stop(), along(Z, Vec(self.face - self.rail[1] / 2, 0, self.stop), -X)),
        ]

    def _end_stop(self) -> Made:
        shape = Profile(
            "", rectangle(2 * self.rail_y - self.rail[0], self.rail[1]), 2 * self.rail[0]
        )
        notes = ("Weld it in between the guide rails on site, above the top guide wheel.",)
        return Made(FITTINGS + 9, "End stop", shape, self.tower.material, Colour.WARNING, notes)

    def switches(self) -> list[Placed]:
        lift, row = self.lift, self.tower.switch
        rail = self.rail_y + self.rail[0] / 2
        reach = max(lift.cage.upright.height / 2 + CAM[0] / 2 - rail, row.width / 2)
        gap = lift.cage.guides.reach - CAM[1] - 2  # from the column to just before the cam
        depth = min(row.width, gap / 2)
        pieces = (
            (
                Plate(rectangle(depth, row.height), reach + row.width / 2),
                facing(Y, X * (-depth / 2)),
            ),
            (
                ring(depth, 0, CAM[0]),
                along(Y, Vec(-min(gap - depth / 2, 1.4 * depth), reach - CAM[0] / 2)),
            ),
        )
        switch = Bought(
            FITTINGS + 10,
            "Limit switch",
            Composite(pieces),
            "With roller lever and bracket, positive opening",
            row.mass,
            row.price,
            row=row,
        )
        level = landing(lift) + cam_level(lift.cage)
        beyond = CAM[2] / 2 + SWITCH_TRAVEL
        return [
            (switch, at(self.face, rail, z))
            for z in (level + beyond, level - float(lift.winch.lifting.lift) - beyond)
        ]


def tower_parts(lift: Lift) -> list[Placed]:
    column = _Column(lift)
    pieces: list[Placed] = [
        (column.piece(COLUMNS + 4 * n, n), HERE) for n in range(lift.tower.pieces)
    ]
    places = column_places(lift)
    placed = [
        (part, place @ inner) for place in places for part, inner in pieces + column.fittings()
    ]
    switches = [(part, places[0] @ inner) for part, inner in column.switches()]
    return placed + switches + tie_parts(TIE, lift.tower, places)
