"""The stock that a made part is cut from, and the work that turns it into the part."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from paramcad.catalog.blanks import PLATES, ROUNDS, next_flat, next_size, next_tube
from paramcad.model.machining import ALLOWANCE, rough
from paramcad.model.outline import Outline
from paramcad.model.place import X
from paramcad.model.shapes import GroovedShell, Plate, Profile, Turned
from paramcad.model.tree import Colour, Made

KERF = 3.0  # mm that a saw takes from each piece
FACING = 2.0  # mm on the length of a piece whose ends are machined
PLATE_MARGIN = 5.0  # mm between neighbours on a plate
TURNING_ALLOWANCE = 3.0  # mm on a diameter
TUBE_ALLOWANCE = 0.01  # of a tube's diameter, if that is more: it is not round
RIM_ALLOWANCE = 0.01  # of a cut disc's diameter, on top of that: it is cut askew, and welding warps
ROLLING_ALLOWANCE = 5.0  # mm on the wall of a rolled shell
LEAST_TUBE_BORE = 40.0  # mm; a smaller bore is drilled from bar
TUBE_SAVING = 1e6  # mm³ of chips that a tube must save, as it is harder to get than bar,
BAR_WASTE = 6.0  # unless the bar is so many times as heavy as the part
LEAST_ROLLED_BORE = 8.0  # walls
TUBE_WASTE = 1.5  # a tube may be so many times as heavy as the plate that could be rolled
DISC_RATIO = 2.5  # a turned part this much wider than long is cut from plate
LEAST_DISC = 200.0  # mm; a smaller disc is sawn from bar
LARGEST_HOLLOW = 500.0  # mm; a higher hollow section is not stocked
TO_ORDER = "Made to order."
DISC = "Cut as a disc."
ROLLED = (
    "Roll from plate to Ø{outer:.0f} outside and Ø{inner:.0f} inside, round within 2 mm. "
    "Seam: double V of 60°, root face 2, gap 2. Weld it right through, and test it by ultrasound."
)
SLICE = 3.0  # a milled section's width over its length, from which no flat is sliced for it
PAINTED = (Colour.STRUCTURE, Colour.WARNING, Colour.DRIVE)


@dataclass(frozen=True)
class Stock:
    """A blank: a sawn length of a bar, or a rectangle of a plate."""

    name: str
    length: float
    width: float  # 0 for a bar
    volume: float  # with the kerf
    work: dict[str, float]  # the amount of it, by row of the rates table
    thickness: float = 0.0  # of a plate
    note: str = ""  # for the buyer and the shop

    @property
    def paid_length(self) -> float:
        return self.length if self.width else self.length + KERF

    @property
    def paid_volume(self) -> float:
        """A disc is paid for as its square."""
        return self.length * self.width * self.thickness or self.volume


@lru_cache(maxsize=512)
def stock_of(part: Made) -> Stock:
    shape, welded_in = part.shape, part.shape
    if part.finish and isinstance(shape, Plate | Profile):
        welded_in = rough(shape, part.finish)[0]
    match welded_in:
        case Plate() if part.stock.endswith("bent"):
            stock, skin = _bent(welded_in), welded_in.outline.length * welded_in.thickness
        case Plate():
            stock = _strip(welded_in) if part.stock == "Flat" else _plate(welded_in)
            skin = 2 * welded_in.outline.area
        case Profile():
            stock, skin = (
                _profile(welded_in, part.plate),
                welded_in.section.length * welded_in.length,
            )
        case Turned():
            skin = _skin(welded_in.outline)
            stock = _round(welded_in, welded_in.diameter, skin, part)
        case GroovedShell(outer_diameter=outer):
            skin = math.pi * (2 * outer + welded_in.bore) * welded_in.length
            stock = _round(welded_in, outer, skin, part)
    if (allowance := welded_in.volume - shape.volume) > 0:
        stock.work["machining"] = stock.work.get("machining", 0) + allowance
    if shape.holes:
        passes = (hole.depth * (2 if hole.thread or hole.fit else 1) for hole in shape.holes)
        stock.work["drilling"] = sum(passes)
    if part.colour in PAINTED:
        stock.work["painting"] = skin
    if part.stock and part.stock != "Flat" and "bending" not in stock.work:
        return replace(stock, name=part.stock)
    return stock


def _whole(size: float) -> float:
    return math.ceil(size - 1e-9)


def _skin(outline: Outline) -> float:
    return sum(math.pi * (s.start[1] + s.end[1]) * s.length for s in outline.segments)


def _from_plate(
    thickness: float, sides: tuple[float, float], edge: float, work: dict[str, float]
) -> Stock:
    """`edge` is the length of its cuts."""
    length, width = _whole(max(sides) + PLATE_MARGIN), _whole(min(sides) + PLATE_MARGIN)
    work = {"marking out": 1, "cutting": edge * thickness, "dressing": edge} | work
    name, note = f"Plate {thickness:g}", TO_ORDER * (thickness > PLATES[-1])
    return Stock(name, length, width, length * width * thickness, work, thickness, note)


def _from_bar(name: str, area: float, length: float, work: dict[str, float]) -> Stock:
    length = _whole(length)
    return Stock(name, length, 0, area * (length + KERF), {"sawing": area} | work)


def rim_allowance(plate: Plate) -> float:
    """On the diameter of a rim that is turned to a fit, often only after welding."""
    left, _, right, _ = plate.outline.bounds
    return _whole(TURNING_ALLOWANCE + RIM_ALLOWANCE * (right - left)) if plate.edge_fit else 0


def _plate(plate: Plate) -> Stock:
    left, bottom, right, top = plate.outline.bounds
    edge = plate.outline.length + sum(c.length for c in plate.cutouts)
    turned = rim_allowance(plate)
    work = {"machining": edge * plate.thickness * turned / 2} if turned else {}
    return _from_plate(plate.thickness, (right - left + turned, top - bottom + turned), edge, work)


def _strip(plate: Plate) -> Stock:
    """A narrow plate that is sawn from a flat."""
    left, bottom, right, top = plate.outline.bounds
    width, length = sorted((right - left, top - bottom))
    return _from_flat((width, plate.thickness), length, width * plate.thickness * length)


def _bent(plate: Plate) -> Stock:
    """A strip that is modelled on its edge, so that its outline is the bent section."""
    half, area = plate.outline.length / 2, plate.outline.area
    sheet = round((half - math.sqrt(half**2 - 4 * area)) / 2, 1)
    sides = area / sheet, plate.thickness
    return _from_plate(sheet, sides, 2 * sum(sides), {"bending": plate.volume})


def _profile(profile: Profile, plate: float) -> Stock:
    left, bottom, right, top = profile.section.bounds
    start = min(z * math.tan(profile.start_angle) for z in (bottom, top))
    end = profile.length + max(z * math.tan(profile.end_angle) for z in (bottom, top))
    sides, length = (right - left, top - bottom), end - start  # that of a mitre's longest edge
    if not profile.name and max(sides) > SLICE * length and next_flat(*sides):  # sawn the long way
        return _from_flat((length, min(sides)), max(sides) + FACING, profile.volume, plate)
    if not profile.name:
        return _from_flat(sides, length + FACING, profile.volume, plate)
    if profile.name.startswith("Flat"):
        return _from_flat(sides, length, profile.area * length, plate)
    marks = 1 + bool(profile.start_angle) + bool(profile.end_angle)
    work = {"marking out": marks, "dressing": 2 * profile.section.length}
    stock = _from_bar(profile.name, profile.area, length, work)
    unstocked = profile.hollow and max(sides) > LARGEST_HOLLOW
    return replace(stock, note=TO_ORDER) if unstocked else stock


def _from_flat(sides: Sequence[float], length: float, kept: float, plate: float = 0) -> Stock:
    """The next flat, or else a strip of plate, milled down to the volume that is `kept`."""
    flat = next_flat(*sides)
    if not flat and length < min(sides):  # a short slice lies flat in its plate
        length, *sides = sorted((length, *sides), reverse=True)
    width, thickness = flat or (max(sides), max(next_size(min(sides), PLATES), plate))
    chips = width * thickness * length - kept
    work = {"marking out": 1, "machining": chips if chips > 1e-6 * kept else 0}
    if flat:
        return _from_bar(f"Flat {width:g}x{thickness:g}", width * thickness, length, work)
    return _from_plate(thickness, (length, width + FACING), 2 * (length + width), work)


@lru_cache(maxsize=256)
def wall_stock(diameter: float, bore: float) -> float:
    """The thicker of the tube's wall and the rolled plate that such a shell may be turned from."""
    spare = max(TURNING_ALLOWANCE, TUBE_ALLOWANCE * diameter)
    tube = next_tube(diameter + spare, bore - spare)
    return max(tube[1] if tube else 0, next_size((diameter - bore) / 2 + ROLLING_ALLOWANCE, PLATES))


def _is_disc(outer: float, length: float) -> bool:
    return outer > max(DISC_RATIO * length, LEAST_DISC)


def wheel_stock(diameter: float, width: float) -> float:
    """The thickness of the plate, or else of the bar, that such a wheel is turned from."""
    outer, length = diameter + TURNING_ALLOWANCE, width + FACING
    return next_size(length, PLATES) if _is_disc(outer, length) else next_size(outer, ROUNDS)


def _round(shape: Turned | GroovedShell, diameter: float, skin: float, part: Made) -> Stock:
    ends = sum(end in part.finish.faces for end in (X, -X)) if part.finish else 0
    outer = diameter + TURNING_ALLOWANCE
    length = shape.length + part.spare + FACING + ALLOWANCE * ends
    bore = shape.bore - TURNING_ALLOWANCE if shape.bore >= LEAST_TUBE_BORE else 0

    def turning(volume: float) -> dict[str, float]:
        return {"machining": volume - shape.volume, "finishing": skin}

    if _is_disc(outer, length):
        thickness = max(next_size(length, PLATES), part.plate)
        work = turning(math.pi / 4 * (outer**2 - bore**2) * thickness)
        square = _from_plate(thickness, (outer, outer), math.pi * (outer + bore), work)
        return replace(square, volume=math.pi / 4 * outer**2 * thickness, note=square.note or DISC)
    spare = max(TURNING_ALLOWANCE, TUBE_ALLOWANCE * diameter)
    tube = next_tube(diameter + spare, shape.bore - spare) if bore else None
    face = math.pi * (tube[0] - tube[1]) * tube[1] if tube else math.inf
    wall, girth = (diameter - shape.bore) / 2, math.pi * (diameter + shape.bore) / 2
    plate = next_size(wall + ROLLING_ALLOWANCE, PLATES)
    rolls = outer > ROUNDS[-1] and bore >= LEAST_ROLLED_BORE * wall
    if rolls and face > TUBE_WASTE * girth * plate:
        plate = max(plate, part.plate)
        volume, bevels = girth * plate * length, 2 * plate * length
        seam = {"edge preparation": bevels, "welding": plate**2 * length, "inspection": length}
        work = {"bending": volume} | seam | turning(volume)
        stock = _from_plate(plate, (girth, length), 2 * (girth + length), work)
        mean = round(girth / math.pi)
        return replace(stock, note=ROLLED.format(outer=mean + plate, inner=mean - plate))
    bar = next_size(outer, ROUNDS)
    solid = math.pi / 4 * bar**2 * length
    if tube and (solid - face * length > TUBE_SAVING or solid > BAR_WASTE * shape.volume):
        return _from_bar(f"Tube Ø{tube[0]:g}x{tube[1]:g}", face, length, turning(face * length))
    stock = _from_bar(f"Round Ø{bar:g}", solid / length, length, turning(solid))
    return stock if bar in ROUNDS else replace(stock, note=TO_ORDER)
