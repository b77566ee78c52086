"""The two joints of a frame of rectangular tubes: a tube against a tube, and a pad on a tube.

Both give the stress at a weld's toe, with the bending of the thin wall in it. The pad's factors
cover what solid finite elements find on frames of tubes from 50 to 700 mm.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from paramcad import units
from paramcad.catalog.sections import HollowSection
from paramcad.mechanics.details import toe_category
from paramcad.mechanics.load_cases import (
    EACH_WORST,
    Load,
    greatest,
    in_quadrature,
    scaled,
    state_load,
)
from paramcad.mechanics.members import Service
from paramcad.mechanics.nominal import NOMINAL
from paramcad.mechanics.states import JointForces
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.mechanics.welds import (
    FILLET_TOE_CATEGORY,
    HOT_SPOT,
    LINE_RULE,
    WITH_BENDING,
    joint_load,
    seam_force,
    size_groove,
    size_weld,
    state_line_force,
)
from paramcad.model.place import Vec, X, Y, Z
from paramcad.model.welds import Bead, Seam
from paramcad.worksheet import Sheet

LEAST_WIDTH_RATIO = 0.35  # of a brace to the face that it meets, for which the factors hold
_RANGE_OF_FACTORS = f"{LEAST_WIDTH_RATIO:g} of the chord's height, where the joint's factors begin"
LEAST_FACTOR = 2.0
WINGERDE = "van Wingerde's formulas for square tubes; one was seen, the others are from memory"
ATTRACTED = 0.6  # of the flange's force, that a long pad takes over at its end
PAD_END = 2.35  # hot spot over nominal stress, before the end of a thick pad
FLARE = 3.0  # the same in a web, which a flare's weld pulls a third of a wall off its middle
STIFFENED = 2.4  # on a tube's distortion, where a pad or a brace keeps one of its walls straight
# A flare's force for each unit of that distortion and of the tube's width: the softer the flange,
# the more the pad must hold. It is more if that very pad twists the tube, up to so many walls.
PRISED, PRISED_BY_PAD, MOST_PRISED = 1 / 40, 1 / 9, 1.6
COUPLED = 1.8  # times t² over the seams' spacing: that lever, where a stout tube's seams lie close
LEAST_PAD_WELD = 0.3  # walls: a thick wall that bends under a pad's end tears a smaller one
STOUT, STOUTER = 5.0, 0.3
PEELED = 1.4  # √2: a pedestal that cannot bend with its beam is peeled off as hard as it is sheared
PASSED_ON = 0.65  # of the distortion of a tube close by, that a stiff pad takes on
FITTED = "fitted to solid finite elements of tubes from 50 mm to 700 mm"
DISTORTION = (
    "A torque T that enters a tube by one wall racks its section, which the walls resist as a beam "
    "on an elastic bed (own derivation). The stress across its corners is D T, with D = 3 λ/(8 t²) "
    "and λ = 2.69 √(t/(h b (h + b))), where h and b lie between the walls' middles. At a distance "
    "d it has fallen by g(d) = exp(−λ d) (cos λ d + sin λ d)."
)
TUBE_RULES = {"a tube's nominal stress": NOMINAL, "its distortion": DISTORTION}
PAD_RULE = (
    "A pad of length l is welded along both flares of a tube's face, b wide and t thick, so its "
    "seams lie b less two corner radii apart; x runs along the tube. Its seams "
    "carry p = max(u q₀, q₁): q₀ is their force as an elastic line, u the share of the more loaded "
    "web over a half (1, or our own choice where one web takes more), "
    "and q₁ the force under a foot or a crossing web. σ is the tube's nominal "
    "stress, ρ that of its distortion, and ρ′ that of a tube close by. "
    f"The hot spot is √(max({FLARE:g} p/t, k σ + p/t)² + ({STIFFENED:g} ρ)²), and at least "
    f"{FLARE:g} p/t + {PASSED_ON:g} ρ′. The force on the seam is √((p + s t σ)² + (e ρ)² + "
    f"({PASSED_ON:g} e′ ρ′)²). The pad draws in a share c of the flange's force, "
    f"{ATTRACTED:g} if it is thick: "
    "s = g c l/(l + b/2) "
    f"and k = {PAD_END:g} c/{ATTRACTED:g}. g is 1, and for a hanging pad {STOUTER:g} more for each "
    f"wall that it is thicker than {STOUT:g}. So it is for a pedestal's height on a long beam, "
    f"up to {PEELED:g}, where its ends are peeled as hard as they are sheared. "
    "It holds the racked face flat: "
    f"e = b/{1 / PRISED:g}, or "
    f"b/{1 / PRISED_BY_PAD:g} where ρ is from its own torque alone, and e′ = b/{1 / PRISED:g}, or "
    f"{COUPLED:g} t² over the seams' spacing if more, as they hold the wall's moment as a couple; "
    f"each is at most {MOST_PRISED:g} t. The {FLARE:g} is for a weld that pulls a third of a wall "
    f"off the web's middle, and the {STIFFENED:g} for a wall that is held straight. All factors "
    f"are our own, {FITTED}. For fatigue, each term is its range."
)
_COUNTED = "both flares of the first pad; the seams across its ends are not counted"
THICK_WALL = f"{LEAST_PAD_WELD:g} times the tube's wall, which tears a smaller weld; own choice"


def _ratios(chord: HollowSection, brace: HollowSection) -> tuple[float, float, float]:
    """β, 2γ and τ. The brace meets the chord's web."""
    beta = min(max(brace.height / chord.height, LEAST_WIDTH_RATIO), 1)
    return beta, chord.height / chord.wall, brace.wall / chord.wall


def _lines(slender: float) -> list[tuple[tuple[float, ...], tuple[float, ...], float]]:
    """Each hot spot's factor is a parabola in β, times 2γ to another, times τ to a power."""
    return [
        ((0.143, -0.204, 0.064), (1.377, 1.715, -1.103), 0.75),
        ((0.077 - 0.0003 * slender, -0.129, 0.061), (1.565, 1.874, -1.028), 0.75),
        ((0.208, -0.387, 0.209), (0.925, 2.389, -1.881), 0.75),
        ((0.013, 0.693, -0.278), (0.790, 1.898, -2.109), 0),
    ]


def _on_lines(beta: float, slender: float, tau: float) -> list[float]:
    def parabola(a: float, b: float, c: float) -> float:
        return a + b * beta + c * beta**2

    return [parabola(*size) * slender ** parabola(*up) * tau**k for size, up, k in _lines(slender)]


@lru_cache(maxsize=1024)
def concentrations(chord: HollowSection, brace: HollowSection) -> tuple[float, float]:
    """On the brace's nominal stress and on the chord's."""
    beta, slender, tau = _ratios(chord, brace)
    along = 1.373 * slender ** (0.205 * beta) * tau**0.24
    return max(*_on_lines(beta, slender, tau), LEAST_FACTOR), max(along, LEAST_FACTOR)


def _explain_factors(chord: HollowSection, brace: HollowSection) -> str:
    beta, slender, tau = ratios = _ratios(chord, brace)
    found = _on_lines(*ratios)
    size, power, on_tau = _lines(slender)[found.index(max(found))]
    first, second = ("({:.6g} {:+.4g} β {:+.4g} β²)".format(*each) for each in (size, power))
    return (
        f"The brace's height is β = {beta:.5g} of the chord's, and its wall τ = {tau:.4g} of the "
        f"chord's; the chord is 2γ = {slender:.4g} walls high. The worst of four hot spots gives "
        f"K₁ = {first} (2γ)^{second} τ^{on_tau:g}, and K₀ = 1.373 (2γ)^(0.205 β) τ^0.24. "
        f"Each is at least {LEAST_FACTOR:g}. The chord's distortion counts {STIFFENED:g} times, "
        "as the brace holds one wall straight (fitted to solid finite elements)."
    )


def size_t_joint(
    sheet: Sheet,
    key: str,
    title: str,
    tubes: tuple[HollowSection, HollowSection],
    *,
    stresses: tuple[Load, Load],
    racked: Load,
    service: Service,
) -> Bead:
    """`tubes` are the chord and the brace, and `stresses` their nominal ones at the joint.

    `racked` is the stress across the chord's corners.
    """
    chord, brace = tubes
    height, there = {"the brace's height": brace.height}, {"the chord's": chord.height}
    sheet.clearance(f"{key}_height", f"{title}: no higher than it", height, there)
    least = {_RANGE_OF_FACTORS: LEAST_WIDTH_RATIO * chord.height}
    sheet.clearance(f"{key}_face", f"{title}: wide enough for its face", least, height)
    if sheet.record:
        sheet.remark(_explain_factors(chord, brace))
        sheet.rules(TUBE_RULES)
    terms = []
    for name, mark, factor, stress in zip(
        ("brace", "chord"), "10", concentrations(chord, brace), stresses[::-1], strict=True
    ):
        words = f"Nominal stress in the {name}"
        stress = state_load(sheet, f"{key}_{name}", f"sigma_{mark}", words, stress, unit="MPa")
        factor = sheet.state(
            f"{key}_{name}_factor", f"K_{mark}", "Its factor", factor, unit="", basis=WINGERDE
        )
        terms.append(stress * factor)
    words = "Stress across the chord's corners"
    racked = state_load(sheet, f"{key}_racking", "sigma_r", words, racked, unit="MPa")
    return size_groove(
        sheet,
        key,
        title,
        in_quadrature(terms[0] + terms[1], racked * STIFFENED),
        material=service.material,
        depth=brace.wall,
        thickness=max(brace.wall, chord.wall),
        cycles=service.cycles,
    )


def decay(tube: HollowSection) -> float:
    """Of a tube's distortion, for each unit of length."""
    height, width = tube.height - tube.wall, tube.width - tube.wall
    return 2.69 * math.sqrt(tube.wall / (height * width * (height + width)))


def distortion(tube: HollowSection) -> float:
    """The stress across a tube's corners, for each unit of a torque that enters by one wall.

    The tube's section racks as a frame, held by its walls as a beam on an elastic bed.
    """
    return 3 * decay(tube) / (8 * tube.wall**2)


def distortion_words(tube: HollowSection) -> str:
    stress = units.show(distortion(tube) * units.take(1, "kN*m"), "MPa")
    return f"D = {stress} for 1 kN·m (1/λ = {1 / decay(tube):.0f} mm)"


def racked_by(tube: HollowSection, torque: Load, source: str) -> Load:
    """The stress across its corners, where this one torque enters."""

    def words(size: str) -> str:
        return f"T = {size} ({source}), times {distortion_words(tube)}"

    return scaled(torque, distortion(tube), words, "kN*m")


@lru_cache(maxsize=1024)
def flares(tube: HollowSection, length: float) -> Seam:
    """Of a pad on z = 0. The seams across its ends lie on the soft flange, and are not counted."""
    start = Vec(-length / 2, -tube.flat_width / 2)
    return Seam.pair(start, start + X * length, Y * tube.flat_width)


@dataclass(frozen=True, kw_only=True)
class Pad:
    length: float
    held: JointForces  # about the middle of its underside, with X along the tube
    stress: Load  # the tube's nominal one, at its ends
    racked: Load | None = None  # across the tube's corners there, if not from this pad alone
    beside: Load | None = None  # the same of the tubes that its own ends on
    uneven: float = 1.0  # on its seams' force, where one web carries more than the other
    attracted: float = ATTRACTED
    stout: float = 1.0  # on what it draws in, if it is too thick to bend with the flange
    local: Load | None = None  # the force per length under a foot that stands on it
    aligned: bool = False  # what racks the tube also loads one web, so both peak on one seam
    source: str = ""  # for the report: which pad it is, and where its forces come from


def pad_end(attracted: float) -> float:
    """The hot spot before a pad's end goes with the force that the pad draws in."""
    return PAD_END * attracted / ATTRACTED


def stoutness(pad: float, tube: HollowSection) -> float:
    return 1 + STOUTER * max(0, float(pad) / tube.wall - STOUT)


def _lever(tube: HollowSection, prised: float) -> float:
    return min(prised * tube.width, MOST_PRISED * tube.wall)


def _passed_lever(tube: HollowSection) -> float:
    """A thick wall's moment goes with t², and the two seams hold it as a couple."""
    return _lever(tube, max(PRISED, COUPLED * tube.wall**2 / (tube.flat_width * tube.width)))


class _Worked(NamedTuple):
    """What goes into a pad's hot spot and into the force on its seams."""

    pad: Pad
    line: Load  # the seams' own force, as an elastic line
    racked: Load
    share: float
    prised: float
    direct: Load
    toe: Load
    force: Load


def _worked_rows(tube: HollowSection, worked: _Worked, state: int) -> list[tuple[str, str, str]]:
    """The rule with its numbers put in, for the peak or for the range."""
    pad, wall = worked.pad, f"{tube.wall:g} mm"

    def show(load: Load | None, unit: str = "MPa") -> str:
        return units.show(round((load.peak, load.range)[state], 6) if load else 0, unit)

    direct, stress, racked = show(worked.direct, "N/mm"), show(pad.stress), show(worked.racked)
    pressed = f"{pad.uneven:g} · {show(worked.line, 'N/mm')}"
    pressed = f"max({pressed}, {show(pad.local, 'N/mm')})" if pad.local else pressed
    across = f"{FLARE:g} · {direct} / {wall}"
    before = f"{pad_end(pad.attracted):.4g} · {stress} + {direct} / {wall}"
    toe = f"√(max({across}, {before})² + ({STIFFENED:g} · {racked})²)"
    force = f"({direct} + {worked.share:.4g} · {wall} · {stress})²"
    force += f" + ({_lever(tube, worked.prised):.4g} mm · {racked})²"
    if pad.beside:
        toe += f", and at least {across} + {PASSED_ON:g} · {show(pad.beside)}"
        force += f" + ({PASSED_ON:g} · {_passed_lever(tube):.4g} mm · {show(pad.beside)})²"
    force = f"√({force})"
    if pad.aligned:
        force += f", and at least √(({direct} + {_lever(tube, worked.prised):.4g} mm · {racked})²"
        force += (
            f" + ({worked.share:.4g} · {wall} · {stress})²), as p and e ρ act the same way here"
        )
    return [
        ("p", direct, pressed),
        ("σₕ", show(worked.toe), toe),
        ("q", show(worked.force, "N/mm"), force),
    ]


def _explain_pads(
    sheet: Sheet, tube: HollowSection, pads: Sequence[_Worked], results: Iterable[Sequence[Load]]
) -> None:
    """Each of `results` has a load for each pad. Only the pads that govern one are shown."""
    governing: dict[int, set[int]] = {}
    for loads in results:
        for state, sizes in enumerate(zip(*((e.peak, e.range) for e in loads), strict=True)):
            governing.setdefault(sizes.index(max(sizes)), set()).add(state)
    worst = max((pads[index] for index in governing), key=lambda each: each.line.peak).pad
    seam = flares(tube, worst.length)
    sheet.sketch(lambda: joint_load("The seams of the most loaded pad", seam, worst.held, None))
    sheet.rules({"a seam as an elastic line": LINE_RULE, "a pad on a tube": PAD_RULE} | TUBE_RULES)
    for index in sorted(governing):
        pad, line, racked, share, prised, *_ = pads[index]
        terms = [("q₀", line, "N/mm"), ("q₁", pad.local, "N/mm"), ("σ", pad.stress, "MPa")]
        terms += [("ρ", racked, "MPa"), ("ρ′", pad.beside, "MPa")]
        rows = []
        for state in sorted(governing[index]):
            found = [
                (symbol, units.show(size, unit), load.origins[state])
                for symbol, load, unit in terms
                if load and (size := round((load.peak, load.range)[state], 6))
            ]
            found += _worked_rows(tube, pads[index], state)
            rows += [("Δ" * state + symbol, *cells) for symbol, *cells in found]
        title = f"Pad {index + 1} of {len(pads)}" if len(pads) > 1 else "The pad"
        title += (
            f": l = {pad.length:g} mm, with its seams {tube.flat_width:g} mm apart, on a face with "
            f"b = {tube.width:g} mm and t = {tube.wall:g} mm. c = {pad.attracted:g}, so k = "
            f"{pad_end(pad.attracted):.4g}; g = {pad.stout:.3g}, so s = {share:.4g}; "
            f"u = {pad.uneven:g}; "
            f"e = min(b/{1 / prised:g}, {MOST_PRISED:g} t) = {_lever(tube, prised):.4g} mm"
        )
        title += f"; e′ = {_passed_lever(tube):.4g} mm" * bool(pad.beside)
        title += f". {pad.source}" * bool(pad.source)
        sheet.grid(title, ("", "", "From"), rows)


def _own_racking(tube: HollowSection, pad: Pad) -> Load:
    torque = pad.held.about(Z * (-tube.height / 2)).moment(X)
    return racked_by(tube, torque, "the pad's Mx, and its Fy times half the tube's height")


def size_pad_weld(
    sheet: Sheet,
    key: str,
    title: str,
    tube: HollowSection,
    *,
    pads: Sequence[Pad],
    thickness: float,
    service: Service,
) -> Bead:
    """One throat for several pads. What presses one down is taken to pass through its welds too."""
    forces, toes, shown = [], [], []
    for pad in pads:
        line = seam_force(flares(tube, pad.length), pad.held)
        direct = greatest(line * pad.uneven, pad.local) if pad.local else line * pad.uneven
        racked = pad.racked or _own_racking(tube, pad)
        prised = PRISED if pad.racked else PRISED_BY_PAD
        share = pad.stout * pad.attracted * pad.length / (pad.length + tube.width / 2)
        plain = direct + pad.stress * (share * tube.wall)
        forces.append(in_quadrature(plain, prising := racked * _lever(tube, prised)))
        if pad.aligned:
            drawn = pad.stress * (share * tube.wall)
            forces[-1] = greatest(forces[-1], in_quadrature(direct + prising, drawn))
        across, before = (
            direct * (FLARE / tube.wall),
            pad.stress * pad_end(pad.attracted) + direct * (1 / tube.wall),
        )
        toes.append(in_quadrature(greatest(across, before), racked * STIFFENED))
        if pad.beside:
            passed = pad.beside * PASSED_ON
            toes[-1] = greatest(toes[-1], across + passed)
            forces[-1] = in_quadrature(forces[-1], passed * _passed_lever(tube))
        shown.append(_Worked(pad, line, racked, share, prised, direct, toes[-1], forces[-1]))
    if sheet.record:
        _explain_pads(sheet, tube, shown, (toes, forces))
    basis = f"the greatest in the tables above, where {EACH_WORST}"
    toe = state_load(
        sheet, f"{key}_toe", "sigma_h", "Hot spot", greatest(*toes), unit="MPa", basis=basis
    )
    steel, ids = service.material, (f"{key}_wall", f"{key}_wall_fatigue")
    limit, words = (
        WITH_BENDING * allowable(sheet, steel, tube.wall, welded=True),
        f"{title}: the tube's wall",
    )
    sheet.check(ids[0], words, toe.peak, limit, rule=HOT_SPOT, case=toe.case)
    check_detail(
        sheet,
        ids[1],
        f"{words}, fatigue",
        toe.range,
        category=toe_category(FILLET_TOE_CATEGORY, tube.wall, steel),
        cycles=service.cycles,
        case=toe.cycle,
    )
    bead = size_weld(
        sheet,
        key,
        title,
        state_line_force(
            sheet, key, flares(tube, pads[0].length), greatest(*forces), basis, _COUNTED
        ),
        material=steel,
        thinner=tube.wall,
        thicker=thickness,
        share=1.0,  # a tube is welded from one side, so that seam alone must match its wall
        least=LEAST_PAD_WELD * tube.wall,
        why=THICK_WALL,
        cycles=service.cycles,
    )
    return Bead(bead.throat, checks=bead.checks + ids)
