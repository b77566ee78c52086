"""The drum as a beam, and the stub shaft and bearing at its far end."""

import math
from dataclasses import dataclass, replace

from paramcad.catalog.bearings import SphericalBearing
from paramcad.catalog.fasteners import ShaftCirclip
from paramcad.catalog.materials import Material
from paramcad.components.bearing.checks import (
    check_bearing,
    circlip_for,
    housing_for,
    seal_diameter,
)
from paramcad.components.drum.geometry import Grooves, Stub
from paramcad.components.drum.grooves import Winding, side_pull
from paramcad.components.rope.duty import BRAKED_RISING, SWING
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.details import Detail, toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, greatest, rare
from paramcad.mechanics.series import round_up
from paramcad.mechanics.shoulder import state_shoulder
from paramcad.mechanics.strength import (
    SHAFT_CATEGORY,
    bar_for,
    check_detail,
    check_endurance,
    check_yield,
    tensile_strength,
)
from paramcad.mechanics.stress import round_area, round_modulus, von_mises
from paramcad.units import GRAVITY, show
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import largest, sin

MASS = "drum.mass"
DISC_DEPTH = 1.5  # from the shell's end to the outer disc's middle, at most, in rope diameters
INSET_ROOM = 8.0  # mm, on top of that
GAP = 10.0  # mm, between the shell and the housing, beyond the flange
SHEAR_ARM = 1 / 8  # of the seat's diameter: so near the bearing, shear adds to the notch's stress
SOLID_SHAFT = Detail(SHAFT_CATEGORY, f"{SHAFT_CATEGORY.name}, as thick as its radius", "shaft")
SUPPORTS = (
    "The coupling carries the drum {:g} mm before its shell: {:g} mm of hub, and half of the "
    "{:g} mm that it stands out by its catalogue. The bearing's middle lies {:g} mm (half the "
    "plummer block) + {:g} mm (a gap, with the flange in it) beyond the shell's far end."
)
BODIES_TRIED = 6  # beyond those, a thicker body only sharpens the notch at the seal


@dataclass(frozen=True)
class Reactions:
    """Each with the ropes at its own worst place."""

    driven: Load  # on the coupling
    far: Load  # on the bearing
    moment: float  # the greatest in the shell, working
    weight: float
    drag: tuple[float, float]  # a caliper's on the coupling and on the bearing, up or down


def size_stub(
    sheet: Sheet, winding: Winding, grooves: Grooves, *, flange: float, reach: float, ring: float
) -> tuple[Stub, Reactions]:
    """`reach` is from the drive hub's face to where the coupling carries the drum.

    `ring` is the thickness of the flange at the far end.
    """
    steel = sheet.row("drum.shaft_material", Material)
    shell = math.pi * grooves.root_diameter * grooves.rope * grooves.length * steel.density
    weight = float(sheet.self_weight(MASS, "m_d", "Mass of the drum", shell)) * GRAVITY
    skew = sin(sheet.given("rope.fleet_angle", "phi")) if winding.ropes == 1 else 0
    gap, depth = round_up(GAP + ring), round_up(DISC_DEPTH * grooves.rope + INSET_ROOM)
    factors = _dynamic_factors(sheet, winding.force)
    title = "Revolutions at full load, or lifts if those are more"
    cycles = sheet.let("drum.cycles", "N_d", title, winding.cycles, unit="")

    def step(sheet: Sheet, bearing: SphericalBearing) -> tuple[Stub, Reactions]:
        housing = housing_for(sheet, "drum.bearing", bearing)
        span = (-flange - reach, grooves.length + gap + housing.width / 2)
        words = "", "", ""
        if sheet.record:
            sheet.remark(SUPPORTS.format(flange + reach, flange, 2 * reach, housing.width / 2, gap))
            words = _arms(bearing, housing.width / 2, gap, depth)
        driven, far, moment = _reactions(sheet, winding, grooves, span=span, weight=weight)
        load = _equivalent(sheet, bearing, far, skew * winding.force.working)
        carried = replace(
            factors * load, peak=factors.peak * _pulled(sheet, winding, bearing, far, load)
        )
        carried.case = "A1x" if carried.case == "A1" else carried.case
        loads = Reactions(factors * driven, factors * far, moment, weight, (0.0, 0.0))
        if winding.brake_disc:
            loads = _braked(sheet, winding, loads, span=span, at=grooves.length + ring / 2)
            carried = greatest(carried, rare(loads.far.peak, loads.far.case))
        check_bearing(sheet, "drum.bearing", bearing, carried, winding.speed, winding.life)
        seal = seal_diameter(bearing)
        seat = bearing.bore, seal, 1.0 if bearing.bore < 70 else 2.0
        arms = housing.width / 2 + gap + depth, (housing.width + gap) / 2
        body, fillet = _size_body(
            sheet, loads.far, seal=seal, arms=arms, words=words[:2], steel=steel, cycles=cycles
        )
        arm = bearing.width / 2 + SHEAR_ARM * bearing.bore
        _check_shoulder(
            sheet, "seat", loads.far, arm=arm, basis=words[2], sizes=seat, steel=steel, body=body
        )
        clip = circlip_for(sheet, "drum.bearing", ShaftCirclip, bearing.bore)
        spacing = round_up(max(grooves.end + 2 * grooves.pitch, 1.5 * body), 5)
        title = "Both discs fit in the shell"
        needed = {"from its end to the outer disc's middle": depth, "on to the inner one": spacing}
        needed["half of those two, own choice"] = (depth + spacing) / 2
        sheet.clearance("drum.disc_room", title, needed, {"its length": grooves.length})
        stub = Stub(
            bearing=bearing,
            housing=housing,
            circlip=clip,
            seal=seal,
            body=body,
            fillets=(seat[2], fillet),
            gap=gap,
            depth=depth,
            spacing=spacing,
            flange=flange,
            driven_arm=flange + reach,
            material=steel,
        )
        return stub, loads

    rows = sheet.catalog.by_price(SphericalBearing)
    strong = [row for row in rows if row.static >= winding.force.peak] or rows[-1:]
    return sheet.pick("drum.bearing", strong, step, main=True)


def _arms(bearing: SphericalBearing, half: float, gap: float, depth: float) -> tuple[str, str, str]:
    """What they are made of: from the bearing's middle to the disc, the seal and the seat."""
    block = f"{half:g} mm (half the plummer block)"
    return (
        f"{block} + {gap:g} mm (the gap) + {depth:g} mm (on to that disc's middle)",
        f"{block} + {gap / 2:g} mm (half the gap), to the shoulder",
        f"half its width of {bearing.width:g} mm, and an eighth of its bore to stand for the shear "
        "(own choice)",
    )


def _dynamic_factors(sheet: Sheet, force: Load) -> Load:
    """Those of the rope. They hold for the drum's weight too, which reverses as the drum turns."""
    peak, cycle = force.peak / force.working, force.range / force.working

    def state(key: str, symbol: str, title: str, factor: float, case: str) -> float:
        return sheet.state(key, symbol, title, factor, unit="", basis=f"that on the load in {case}")

    return replace(
        force,
        working=1,
        peak=state("drum.dynamic_factor", "psi_p", "Peak over working load", peak, force.case),
        range=state("drum.fatigue_factor", "psi_f", "The same in fatigue", cycle, force.cycle),
    )


def _reactions(
    sheet: Sheet, winding: Winding, grooves: Grooves, *, span: tuple[float, float], weight: float
) -> tuple[float, float, float]:
    """Each at its own worst place of the ropes."""
    force, length = float(winding.force.working), grooves.length
    top, bottom = grooves.travel
    spread = ((0.0, length, float(weight) / length),)
    if winding.ropes == 2:
        beams = [Beam(*span, ((top, force), (2 * grooves.centre - top, force)), spread)]
    else:
        places = top, bottom, min(max(sum(span) / 2, top), bottom)
        beams = [Beam(*span, ((x, force),), spread) for x in places]
    driven, far = (max(beam.reactions[end] for beam in beams) for end in (0, 1))
    sheet.diagram("The drum, with the ropes where they bend it most", beams[-1])
    basis = "the beam above"
    if sheet.record:
        sheet.remark(
            "Its weight m_d g is spread over the shell. At the top, a rope leaves it l_e + z p "
            "from its clamped end; at the bottom, z_w p nearer. The free body lays each rope's "
            "force on its last two turns, and weighs the weldment alone, so it differs a little."
        )
    if sheet.record and winding.ropes == 1:
        near, away = (show(x - span[0], "mm") for x in (top, bottom))
        sheet.remark(f"For R_A the rope is {near} from the coupling, and for R_B {away}.")
    sheet.state("drum.span", "l_d", "Span of the drum", span[1] - span[0], unit="mm", basis=basis)
    return (
        sheet.state(
            "drum.driven_reaction", "R_A", "Load on the coupling", driven, unit="N", basis=basis
        ),
        sheet.state("drum.far_reaction", "R_B", "Load on the bearing", far, unit="N", basis=basis),
        sheet.state(
            "drum.moment",
            "M",
            "Greatest moment",
            beams[-1].greatest_moment,
            unit="N*m",
            basis=basis,
        ),
    )


def _braked(
    sheet: Sheet, winding: Winding, loads: Reactions, *, span: tuple[float, float], at: float
) -> Reactions:
    """A caliper at x = `at` that closes on the way up drags the drum down, as the ropes do."""
    title, basis = "Drag of the caliper", "2 μ_b F_max, as in “Safety brake on the drum”"
    drag = sheet.state("drum.disc_drag", "F_c", title, winding.drag, unit="kN", basis=basis)
    title = "From the caliper to the bearing"
    basis = "half the plummer block and the gap, as above, less half the brake's disc"
    arm = sheet.state("drum.caliper_arm", "a_c", title, span[1] - at, unit="mm", basis=basis)
    near = drag * arm / sheet.recall("drum.span", span[1] - span[0])

    def added(name: str, symbol: str, what: str, load: Load, more: float) -> Load:
        title = f"Load on the {what}, in {BRAKED_RISING}"
        formula = winding.relief * (load.working + SWING.on(sheet) * more)
        peak = sheet.let(f"drum.{name}_braked", symbol, title, formula, unit="kN")
        return greatest(load, rare(peak, BRAKED_RISING))

    return replace(
        loads,
        driven=added("driven", "R_Au", "coupling", loads.driven, near),
        far=added("far", "R_Bu", "bearing", loads.far, drag - near),
        drag=(near, drag - near),
    )


def _equivalent(sheet: Sheet, bearing: SphericalBearing, radial: float, axial: float) -> float:
    if not axial:
        return radial
    low = sheet.figure("drum.bearing_y1", "Y_1", "Axial factor", bearing, column="y1")
    high = sheet.figure(
        "drum.bearing_y2", "Y_2", "Axial factor, for a high share", bearing, column="y2"
    )
    formula = largest(radial + low * axial, 0.67 * radial + high * axial)
    title, basis = (
        "Equivalent load, with a skew rope",
        "0.67 is a spherical bearing's radial factor",
    )
    return sheet.let("drum.bearing_load", "P", title, formula, unit="N", basis=basis)


def _pulled(
    sheet: Sheet, winding: Winding, bearing: SphericalBearing, radial: float, running: float
) -> float:
    """The equivalent static load under a side pull, which this bearing alone holds."""
    title = "Side pull of all ropes, along the drum"
    formula = (
        sheet.recall("reeving.ropes", winding.ropes) * side_pull(sheet) * winding.force.working
    )
    pull = sheet.let("drum.axial_force", "F_x", title, formula, unit="N")
    factor = sheet.figure("drum.bearing_y0", "Y_0", "Static axial factor", bearing, column="y0")
    if sheet.record:
        direct = show(float(pull) / float(round_area(bearing.bore)), "MPa")
        sheet.remark(
            f"The bearing and the outer disc take that pull. Its direct stress, {direct} in the "
            "bearing's seat, is left out of shaft, shell and ring seams. So is a side pull across "
            "the drum, which adds 0.5 % to the ropes' force."
        )
    formula = radial + factor * pull
    formula = largest(formula, running) if winding.ropes == 1 else formula
    return sheet.let("drum.bearing_static_load", "P_0", "Equivalent static load", formula, unit="N")


def _size_body(
    sheet: Sheet,
    load: Load,
    *,
    seal: float,
    arms: tuple[float, float],
    words: tuple[str, str],
    steel: Material,
    cycles: float,
) -> tuple[float, float]:
    """Its diameter and its fillet. `arms` reach from the bearing to the disc and to the seal.

    `words` say what those two are made of.
    """
    arm = sheet.state(
        "drum.shaft_arm",
        "a",
        "From the bearing to the outer disc",
        arms[0],
        unit="mm",
        basis=words[0],
    )

    def step(sheet: Sheet, body: float) -> tuple[float, float]:
        title, needed = "The shaft steps down to its seal", {"at the seal": seal, "a step": 4}
        sheet.clearance("drum.shaft_room", title, needed, {"in the discs": body})
        reversing = 2 * load.range * arm / round_modulus(body)
        title = "Stub shaft at the disc's weld, fatigue as it turns"
        check_detail(
            sheet,
            "drum.shaft_weld_toe",
            title,
            reversing,
            category=_category(body),
            cycles=cycles,
            case=load.cycle,
        )
        stress = von_mises(load.peak * arm / round_modulus(body), load.peak / round_area(body))
        check_yield(
            sheet,
            "drum.shaft_static",
            "Stub shaft at the disc",
            stress,
            material=steel,
            thickness=bar_for(body),
            case=load.case,
        )
        fillet = float(min(round_up(seal / 12), (body - seal) / 2 - 0.5))
        sizes = seal, body, fillet
        _check_shoulder(
            sheet, "seal", load, arm=arms[1], basis=words[1], sizes=sizes, steel=steel, body=body
        )
        return float(body), fillet

    least = round_up(seal + 6, 5)
    sizes = [least + 5 * n for n in range(int(seal / 4) + 1)]
    toe = detail_strength(sheet.usable, float(cycles)) / sheet.peek("safety.fatigue")
    needed = float(64 * load.range * arm) / (math.pi * toe)
    likely = [size for size in sizes if size**3 * _category(size) >= needed - 1e-3] or sizes[-1:]
    return sheet.least("drum.shaft", "d_s", likely[:BODIES_TRIED], step, main=True)


def _category(body: float) -> float:
    """A solid shaft counts as thick as its radius."""
    return toe_category(SOLID_SHAFT, body / 2)


def _check_shoulder(
    sheet: Sheet,
    name: str,
    load: Load,
    *,
    arm: float,
    basis: str,
    sizes: tuple[float, float, float],
    steel: Material,
    body: float,
) -> None:
    key, where = f"drum.{name}", f"Stub shaft at the {name}"
    step, bar = state_shoulder(sheet, key, where, sizes, arm, basis), bar_for(body)
    diameter = step.diameter
    bending = load * step.notch * step.arm / round_modulus(diameter)
    stress = sheet.let(
        f"{key}_stress", "sigma_a", "Rotating bending stress", bending.range, unit="MPa"
    )
    peak = von_mises(bending.peak, load.peak / round_area(diameter))
    check_yield(sheet, f"{key}_static", where, peak, material=steel, thickness=bar, case=load.case)
    tensile = tensile_strength(sheet, steel, bar)
    check_endurance(
        sheet,
        f"{key}_fatigue",
        f"{where}, fatigue",
        tensile=tensile,
        size=diameter,
        amplitude=stress,
        case=load.cycle,
    )
