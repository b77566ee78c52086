"""A lug's shackle, hole, ligaments and cheeks, by the pin plate formulas of ASME BTH-1."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from paramcad.catalog.rigging import Shackle
from paramcad.components.axle.notches import loose_notch
from paramcad.components.lug.geometry import LEAST_FILL, LEDGE, MOST_FILL, Head
from paramcad.components.lug.proof import Proof
from paramcad.components.rigging.checks import check_rating, rated_for
from paramcad.mechanics.load_cases import PAYLOAD, Load, greatest, state_load
from paramcad.mechanics.series import plates, round_up
from paramcad.mechanics.strength import (
    UNWELDED_CATEGORY,
    allowable,
    check_detail,
    tensile_strength,
    yield_strength,
)
from paramcad.mechanics.welds import WITH_BENDING, size_weld
from paramcad.model.welds import Bead
from paramcad.worksheet import LEAST, Rule, Sheet
from paramcad.worksheet.term import PI, constant, cos, sin, smallest, sqrt

PIN_PLATE = Rule("strength", "kN", "Pin plate formula of ASME BTH-1, as published examples use it")
FLATWISE = 1.25  # times the allowable stress, for a plate that is bent flatwise
SECTION = Rule("strength", "MPa", "Yield strength; flatwise bending may reach 1.25 times it")
CROWN = 1.0  # the stress there, over the force on its section: to 0.98 by finite elements
NECK = 1.1  # on the nominal stress there: to 1.08 by finite elements
UNDER_PIN = 2.1  # its peak pressure with the hoop stress, over its mean: to 2.04 by finite elements
DENT = 10.0  # mm from the hole, or half a thinner plate, at which that stress is taken
LOCAL = Rule(
    "strength", "MPa", "1.5 times the allowable stress; the factor is from finite elements"
)
ELASTIC = Rule("strength", "MPa", "Yield strength; the factor is from finite elements")
CHEEK_PEAK, CHEEK_RANGE = 1.15, 1.5  # on the weld of a cheek, by finite elements, with no side pull
SHEAR_PLANES = constant("", 55, "deg")  # from the pull, under a pin that fills its hole
IN_LINE, SIDE_LOADED = math.radians(5), 0.7  # beyond that angle a shackle keeps this share
SAME_PIN = 0.02  # a pinned diameter this near to a shackle's is that shackle's, in other units
HOLE, LEAST_PLAY = 1.04, 0.5  # over the pin; mm
RADII = (1.3, 1.5, 1.75, 2.0, 2.4, 2.8)  # of the head, in holes
THICKEST_PLAIN, THINNEST_CHEEK = 40.0, 8.0  # mm; cheeks pay only in place of a thicker plate
SHACKLES_TRIED = 5


@dataclass(frozen=True)
class Pull:
    """A sling's force, at any angle up to these from the lug's axis."""

    force: Load
    angle: float  # in the lug's plane
    side_angle: float
    sling: float = 0.0  # the thickness of what passes through the shackle, if it is known

    @property
    def side(self) -> Load:
        return self.force * sin(self.side_angle)


def factored(sheet: Sheet, key: str, force: float, proof: Proof) -> Load:
    """A working force in each of the proof's cases, which factor all weights alike."""
    load = proof.loading(PAYLOAD).envelope(payload=force)
    return state_load(sheet, f"{key}.design_force", "F_d", "Design force on a lug", load, unit="kN")


def size_head(sheet: Sheet, key: str, pull: Pull, proof: Proof) -> Head:
    """`key` names a table of `LugKeys`."""
    share = SIDE_LOADED if pull.side_angle > IN_LINE + 1e-9 else 1
    rows = rated_for(sheet, Shackle, pull.force.working / share)[:SHACKLES_TRIED]
    if sheet.pinned(f"{key}.pin") and not sheet.pinned(f"{key}.shackle"):
        pin = sheet.peek(f"{key}.pin")
        rows = [row for row in sheet.catalog[Shackle] if abs(row.pin / pin - 1) <= SAME_PIN]
        if not rows:
            sheet.not_checked(f"The pin and its fitting: no shackle has the size of {key}.pin")
            return _size_plates(sheet, key, pull, proof, None)
    elif sheet.pinned(f"{key}.hole"):  # the largest pin that passes through it bears best
        hole = sheet.peek(f"{key}.hole") - LEAST_PLAY
        fitting = [row for row in sheet.catalog[Shackle] if row.pin <= hole]
        rows = fitting[::-1][:SHACKLES_TRIED] or rows

    def step(sheet: Sheet, shackle: Shackle) -> Head:
        if share < 1:
            sheet.remark(f"Pulled over 5° aside, a shackle keeps {share:.0%} of its rating.")
        check_rating(sheet, f"{key}.shackle", "Shackle", pull.force.working, shackle, share)
        return _size_plates(sheet, key, pull, proof, shackle)

    return sheet.pick(f"{key}.shackle", rows, step)


def _size_plates(sheet: Sheet, key: str, pull: Pull, proof: Proof, shackle: Shackle | None) -> Head:
    if shackle:
        pin = sheet.figure(f"{key}.pin", "D_p", "Diameter of the pin", shackle, column="pin")
    else:
        pin = sheet.given(f"{key}.pin", "D_p")
    passing = max(float(pin), shackle.pin if shackle else 0)
    usual = round_up(max(HOLE * passing, passing + 2 * LEAST_PLAY))
    hole = sheet.given(f"{key}.hole", "D_h", usual, "4 % over the pin")
    sheet.clearance(f"{key}.pin_room", "The pin passes the hole", passing + LEAST_PLAY, hole)
    if shackle and sheet.pinned(f"{key}.pin"):
        title = "The shackle's pin is as thick as the one given"
        sheet.clearance(f"{key}.pin_size", title, pin, (1 + SAME_PIN) * shackle.pin)

    def step(sheet: Sheet, option: tuple[float, float, float]) -> Head:
        head = Head(
            shackle=shackle,
            material=proof.steel,
            pin=smallest(pin, hole) if pin > hole else pin,
            hole=hole,
            thickness=sheet.given(f"{key}.thickness", "t", option[0], LEAST, main=True),
            cheek=sheet.given(f"{key}.cheek", "t_c", option[1], "only in place of a thick plate"),
            side=sheet.given(f"{key}.side", "b", option[2], LEAST),
            end=sheet.given(f"{key}.end", "a", option[2], LEAST),
        )
        if shackle:
            title = "The lug fits the shackle's jaw"
            sheet.clearance(f"{key}.jaw_room", title, head.grip, MOST_FILL * shackle.jaw)
            title, room = "A sling passes over the lug", shackle.inside_length - float(head.end)
            sheet.clearance(f"{key}.bow_room", title, pull.sling or shackle.bar, room)
        _check_pin_plate(sheet, key, head, pull, proof)
        _check_neck(sheet, key, head, pull, proof)
        _check_dent(sheet, key, head, pull, proof)
        sizes = {name: float(size) for name, size in vars(head).items() if isinstance(size, float)}
        weld = _size_cheek_weld(sheet, key, head, pull, proof) if head.cheek else None
        return replace(head, **sizes, cheek_weld=weld)  # type: ignore[arg-type]

    ligaments = [round_up(share * float(hole)) - hole / 2 for share in RADII]
    jaw = shackle.jaw if shackle else 1.5 * pin
    options = [(*pair, float(each)) for pair in _plates(sheet, key, jaw) for each in ligaments]
    options.sort(key=lambda each: (each[0] + each[1]) * (each[2] + float(hole) / 2) ** 2)
    return sheet.choose(options, step)


def _plates(sheet: Sheet, key: str, jaw: float) -> Iterator[tuple[float, float]]:
    """The plate and one cheek. Together they fill the jaw, so that the shackle stays centred."""
    low, high = LEAST_FILL * jaw, MOST_FILL * jaw
    given, cheek = sheet.peek(f"{key}.thickness"), sheet.peek(f"{key}.cheek")
    if given is not None:
        yield given, cheek or 0.0
        return
    both = 2 * (cheek or 0.0)
    stocked = plates(sheet, low - both)
    for plate in [each for each in stocked if each + both <= high] or stocked[:1]:
        yield plate, both / 2
    if cheek is None and low > THICKEST_PLAIN:
        for plate in plates(sheet, low / 2):
            cheeks = plates(sheet, max(THINNEST_CHEEK, (low - plate) / 2))[:3]
            yield from ((plate, c) for c in cheeks if plate + 2 * c <= high and 2 * c <= plate)


def _check_pin_plate(sheet: Sheet, key: str, head: Head, pull: Pull, proof: Proof) -> None:
    """Each capacity is the allowed force. The cheeks add theirs."""
    pin, hole, steel = head.pin, head.hole, proof.steel
    yields = yield_strength(sheet, steel, head.thickness)
    breaks = tensile_strength(sheet, steel, head.thickness)
    side, end = head.side, head.end
    if (turned := head.ligaments(float(pull.angle))) != (side, end):
        side = sheet.state(f"{key}.least_side", "b", "Beside a slant pull", turned[0], unit="mm")
        end = sheet.state(f"{key}.least_end", "a", "Ahead of it", turned[1], unit="mm")
    loose = 1 - 0.275 * sqrt(1 - pin**2 / hole**2)
    loose = sheet.let(f"{key}.play_factor", "C_r", "For the pin's play", loose, unit="")
    planes = SHEAR_PLANES * pin / hole
    planes = sheet.let(f"{key}.shear_angle", "phi_v", "Of the shear planes", planes, unit="deg")

    def areas(name: str, mark: str, plate: float, side: float, end: float) -> list[float]:
        """That resist tension, fracture and shear."""
        width = smallest(side, 4 * plate, 0.6 * side * breaks / yields * sqrt(hole / side))
        width = sheet.let(f"{name}_width", f"b_e{mark}", "Effective ligament", width, unit="mm")
        radius = end + hole / 2
        lost = radius - sqrt(radius**2 - (pin / 2 * sin(planes)) ** 2)
        lost = sheet.let(
            f"{name}_loss", f"Z_{mark or 'p'}", "Lost to the round end", lost, unit="mm"
        )
        return [
            2 * plate * width,
            plate * (1.13 * end + 0.92 * side / (1 + side / hole)),
            2 * plate * (end + pin / 2 * (1 - cos(planes)) - lost),
        ]

    found, grip = areas(f"{key}.plate", "", head.thickness, side, end), head.thickness
    if head.cheek:
        ring = head.cheek_radius - hole / 2
        ring = sheet.state(f"{key}.cheek_ring", "b_c", "Ligament of a cheek", ring, unit="mm")
        cheeks = areas(f"{key}.cheek", "c", head.cheek, ring, ring)
        found, grip = [own + 2 * more for own, more in zip(found, cheeks, strict=True)], head.grip
    force, further = pull.force.working, sheet.given("safety.static", "S")
    for id, title, strength in (
        ("tension", "Tension beside the hole", loose * breaks * found[0]),
        ("fracture", "Fracture beyond the hole", loose * breaks * found[1]),
        ("shear", "Shear beyond the hole", 0.7 * breaks * found[2]),
    ):
        allowed = strength / (proof.fracture * further)
        sheet.check(f"{key}.{id}", title, force, allowed, rule=PIN_PLATE, case=proof.last_case)
    allowed, case = 1.25 * yields * pin * grip / (proof.yielding * further), proof.yield_case
    sheet.check(f"{key}.bearing", "Bearing of the pin", force, allowed, rule=PIN_PLATE, case=case)


def _check_neck(sheet: Sheet, key: str, head: Head, pull: Pull, proof: Proof) -> None:
    """The weakest section under a side pull: through the hole, or under the cheeks."""
    plate, side = head.thickness, head.ligaments(float(pull.angle))[0]
    below = head.cheek_radius if head.cheek else 0.0
    width = 2 * side + (head.hole if head.cheek else 0)
    width = sheet.state(f"{key}.neck_width", "b_n", "Width of the neck", width, unit="mm")
    title = "From there to where the sling bears in the shackle"
    lever = sheet.state(
        f"{key}.neck_lever",
        "e_n",
        title,
        head.lever + below,
        unit="mm",
        basis="the shackle's reach from the hole, and a cheek's radius if there are cheeks",
    )
    pulled, bent = pull.force / (width * plate), pull.side * (6 * lever / (width * plate**2))
    limit = allowable(sheet, proof.steel, plate)
    stress = NECK * (pulled.peak + bent.peak / FLATWISE)
    title = "Neck, pulled and bent sideways"
    sheet.check(f"{key}.neck", title, stress, limit, rule=SECTION, case=pulled.case)
    ring = head.cheek_radius - head.hole / 2
    if head.cheek:
        ring = sheet.recall(f"{key}.cheek_ring", ring)
    end = head.ligaments(float(pull.angle))[1]
    crown = CROWN * pull.force.peak / (end * plate + (2 * ring * head.cheek if head.cheek else 0))
    title = "Crown, bent over the pin"
    sheet.check(f"{key}.crown", title, crown, limit, rule=ELASTIC, case=pulled.case)
    area = 2 * side * plate + 4 * ring * head.cheek
    area = sheet.state(f"{key}.net_area", "A_n", "Section through the hole", area, unit="mm**2")
    notch = loose_notch(sheet, 2 * side / head.hole, f"{key}.hole_notch")
    check_detail(
        sheet,
        f"{key}.hole_fatigue",
        "Edge of the hole, fatigue",
        notch * pull.force.range / area + bent.range,
        category=UNWELDED_CATEGORY,
        cycles=proof.lifts,
        case=pulled.cycle,
    )


def _check_dent(sheet: Sheet, key: str, head: Head, pull: Pull, proof: Proof) -> None:
    """The bearing formula lets the hole's edge yield. Under a large pin, that reaches deep."""
    depth = min(DENT, float(head.cheek or head.thickness) / 2, float(head.thickness) / 2)
    depth = sheet.state(
        f"{key}.dent_depth",
        "x",
        "Depth under the pin",
        depth,
        unit="mm",
        basis=f"{DENT:g} mm, or half the plate or a cheek if that is less; own choice",
    )
    stress = UNDER_PIN * pull.force.peak / (head.grip * (head.hole + 2 * depth))
    limit = WITH_BENDING * allowable(sheet, proof.steel, head.thickness)
    title = "Local stress at that depth"
    sheet.check(f"{key}.dent", title, stress, limit, rule=LOCAL, case=pull.force.case)


def _size_cheek_weld(sheet: Sheet, key: str, head: Head, pull: Pull, proof: Proof) -> Bead:
    """A cheek takes its share of the pin's pressure, and the couple of a side pull."""
    share = pull.force * (head.cheek / head.grip)
    alone = replace(share * CHEEK_PEAK, range=share.range * CHEEK_RANGE)
    force = greatest(share + pull.side * (head.lever / (head.thickness + head.cheek)), alone)
    title, basis = "Force on a cheek's weld", "on half its length"
    line = force / (PI * head.cheek_radius)
    line = state_load(sheet, f"{key}.cheek_force", "q_c", title, line, unit="N/mm", basis=basis)
    weld = size_weld(
        sheet,
        f"{key}.cheek_weld",
        "Weld round a cheek",
        line,
        material=proof.steel,
        thinner=min(head.cheek, head.thickness),
        thicker=head.thickness,
        cycles=proof.lifts,
    )
    ledge = min(head.half_width, head.tip) - head.cheek_radius
    needed = math.sqrt(2) * weld.throat + LEDGE / 2
    sheet.clearance(f"{key}.cheek_room", "That weld has room on the plate", needed, ledge)
    return weld
