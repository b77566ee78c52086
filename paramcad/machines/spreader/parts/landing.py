"""The landing pins, and the slot by which they hold a lever."""

import math

from paramcad.machines.spreader.formulas import HALF_SWING
from paramcad.machines.spreader.geometry.lock import LandingPin
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.model.outline import Outline, outline
from paramcad.model.place import Z, along
from paramcad.model.tree import Colour, Made, Placed
from paramcad.model.turning import Step, stepped

COLLAR = 8.0  # mm high
CLOSE = 0.3  # mm, on each of the lengths that set a pin's head against its lever


def landing_pins(number: int, sized: Spreader, dropped: float) -> list[Placed]:
    if not (pin := sized.housing.pin):
        return []
    levels, plate = sized.levels, sized.linkage.rods.plate
    body = levels.walls + sized.housing.top + pin.stroke
    shape = stepped(
        Step(pin.diameter, body),
        Step(pin.collar, COLLAR),
        Step(pin.diameter, levels.lever - pin.gap - body - COLLAR),
        Step(pin.stem, plate + 2 * pin.gap, fillet=pin.gap / 2),
        Step(pin.diameter, plate),
    )
    notes = (
        "It goes in from above, before the lever. Leave it bright: it must drop freely.",
        "Keep the edge under its head square: break it by 0.3 mm at most.",
        f"From its foot to that edge, hold {levels.lever + plate + pin.gap:g} ±{CLOSE:g} mm, "
        "whatever the general tolerances allow.",
        f"Hanging free, it stands {pin.stroke:g} mm below the landing ring.",
    )
    part = Made(
        number,
        "Landing pin",
        shape,
        pin.material,
        Colour.MACHINED,
        notes,
        weighed_as="equipment.mass",
    )
    spots = zip(sized.beams.lock_centres, sized.landing_spots, strict=True)
    return [(part, along(Z, centre + spot - Z * dropped)) for centre, spot in spots]


def keyhole(pin: LandingPin, towards: float) -> Outline:
    """In the middle of the swing, the pin stands at the angle `towards`."""
    apart, hole = pin.radius, pin.hole / 2

    def corner(radius: float, end: int) -> tuple[float, float]:
        back = math.acos((radius**2 + apart**2 - hole**2) / (2 * radius * apart))
        return radius, towards + end * (HALF_SWING - back)

    outer, inner = apart + pin.slot / 2, apart - pin.slot / 2
    polar = corner(outer, -1), corner(outer, 1), corner(inner, 1), corner(inner, -1)
    points = [(radius * math.cos(angle), radius * math.sin(angle)) for radius, angle in polar]
    around = math.tau - 2 * math.asin(math.dist(points[1], points[2]) / pin.hole)
    sweeps = polar[1][1] - polar[0][1], around, polar[3][1] - polar[2][1], around
    return outline(*((*at, math.tan(sweep / 4)) for at, sweep in zip(points, sweeps, strict=True)))
