"""A long beam's section racks where a load enters by one of its walls, which beams do not show.

A bearer hangs on the inner web, and a side force acts on one flange. The walls resist as a beam on
an elastic bed, and the end plates hold the section square.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from paramcad import units
from paramcad.catalog.sections import HollowSection
from paramcad.mechanics.load_cases import Load, explained
from paramcad.mechanics.states import Array, JointForces, States
from paramcad.mechanics.tube_joints import decay, distortion, distortion_words
from paramcad.model.place import Vec

RULE = (
    "A long beam is racked by all that enters it: D Σ f T. With the forces on it taken about its "
    "axis, T = Mx ∓ b Fz for a bearer on its web at ±Y, and T = −Mx ∓ h Fy for a pad on its top or "
    "underside; b and h are its outer sizes. The end plates hold it square, so f = g(d) − g(d₁) − "
    "g(d₂), where d₁ and d₂ are the distances to the torque's mirror images in the two ends. "
    "The forces are those of the frame's joints, supports and loads in its free body. "
    "A term of less than 0.2 % is not shown."
)


@dataclass(frozen=True)
class Entry:
    """A load on a tube along X, as a torque by the flanges less that by the webs.

    Its three rows [3, state] count once, times the tube's height, and times its width.
    """

    x: float
    torques: Array


def by_web(x: float, forces: Array, side: float) -> Entry:
    """`forces` [6, state] are about the tube's axis, and come through the web towards `side`."""
    return Entry(x, np.array([forces[3], 0 * forces[3], -side * forces[2]]))


def by_flange(axis: Vec, forces: JointForces, side: float) -> Entry:
    """`forces` are about the origin, and come through a pad on the flange towards `side`."""
    found = forces.about(axis).values[:, 0]
    return Entry(axis.x, np.array([-found[3], -side * found[1], 0 * found[3]]))


def rocking(tube: HollowSection, modulus: float) -> float:
    """The angle by which a unit torque turns the one wall that it enters by, against the rest."""
    frame = 2 * modulus * tube.wall**3 / (tube.height + tube.width - 2 * tube.wall)
    return decay(tube) / (8 * frame)


def _reaching(
    tube: HollowSection, entries: list[Entry], ends: tuple[float, float], places: Array
) -> Array:
    """[place, entry]: the share of each torque that is felt there."""
    xs = np.array([each.x for each in entries])
    sources = np.array([xs, 2 * ends[0] - xs, 2 * ends[1] - xs])  # each end mirrors them
    far = decay(tube) * abs(places[:, None] - sources[:, None])
    direct, before, behind = np.exp(-far) * (np.cos(far) + np.sin(far))
    return np.asarray(direct - before - behind)


def racking(
    tube: HollowSection, entries: list[Entry], ends: tuple[float, float], places: Array
) -> Array:
    """[place, state]: the bending stress across its corners."""
    torques = np.array([1, tube.height, tube.width]) @ np.array([e.torques for e in entries])
    return np.asarray(distortion(tube) * _reaching(tube, entries, ends, places) @ torques)


@dataclass(frozen=True)
class Racked:
    """A long beam, and the places along it that are asked about."""

    name: str
    entries: list[Entry]
    ends: tuple[float, float]
    places: Array


def worst_racking(
    states: States, tube: HollowSection, beams: Sequence[Racked], factor: float
) -> Load:
    """The greatest, times a `factor` for a pad beside a bearer."""
    found: Array = factor * np.concatenate(
        [racking(tube, b.entries, b.ends, b.places) for b in beams]
    )

    def made_of() -> list[str]:
        at, words = [(beam, x) for beam in beams for x in beam.places], []
        sizes = abs(found), abs(states.ranges(found))
        for which, (index, _) in enumerate(states.at_worst(*sizes, found)):
            beam, x = at[index]
            parts = np.array([each.torques for each in beam.entries])[:, :, None]
            torques = states.at_worst(*sizes, parts.repeat(len(at), axis=2))[which][1]
            more = f"{factor:g} (fitted, beside a bearer) times " * (factor != 1)
            words.append(
                f"{beam.name}, at x = {x:.0f} mm between its ends at {beam.ends[0]:g} mm and "
                f"{beam.ends[1]:g} mm; {more}{distortion_words(tube)}, times "
                + _sum(tube, beam, x, torques)
            )
        return words

    return explained(states.envelope(found), made_of)


def _sum(tube: HollowSection, beam: Racked, x: float, torques: Array) -> str:
    """`torques` are [entry, 3], in one state or range."""
    shares = _reaching(tube, beam.entries, beam.ends, np.array([x]))[0]
    felt, terms = shares * (torques @ [1, tube.height, tube.width]), []
    for entry, share, part, (moment, by_flange, by_web) in zip(
        beam.entries, shares, felt, torques, strict=True
    ):
        if abs(part) > 0.002 * abs(felt.sum()):
            lever, force = (tube.width, by_web) if by_web else (tube.height, by_flange)
            torque = units.show(moment, "kN*m")
            if abs(lever * force) > 1e-6 * abs(moment):
                sign = "+" if force > 0 else "−"
                torque += f" {sign} {lever:g} mm · {units.show(abs(force), 'kN')}"
            terms.append(f"{share:.3f} · ({torque}) from x = {entry.x:.0f} mm")
    return f"[{' + '.join(terms) or 0}]".replace("+ -", "− ").replace("-", "−")
