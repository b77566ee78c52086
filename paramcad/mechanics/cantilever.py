"""The elastic lateral-torsional buckling of a doubly symmetric cantilever under any moments.

The root is held against twist and the tip is free. The twist is a sum of polynomials (Ritz), which
makes the energy's balance a small eigenvalue problem.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, Self

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection

Array = NDArray[np.float64]
_TERMS, _POINTS = 8, 24
_HAIR = 0.1  # mm, to each side of a corner where the moment may jump


@dataclass(frozen=True)
class Stiffness:
    lateral: float  # E Iz
    torsional: float  # G It
    warping: float  # E Iw

    @classmethod
    def of(cls, section: ISection, steel: Material) -> Self:
        young, shear = steel.modulus, steel.shear_modulus
        return cls(young * section.inertia_z, shear * section.torsion, young * section.warping)


@dataclass(frozen=True)
class _Basis:
    places: Array  # from 0 at the root to 1
    weights: Array
    powers: Array  # the coefficients of each polynomial
    torsion: Array
    warping: Array


@cache
def _basis(free_warping: bool) -> _Basis:
    nodes, weights = legendre.leggauss(_POINTS)
    places, weights = (nodes + 1) / 2, weights / 2
    shapes = [
        legendre.Legendre.basis(n, [0, 1])
        .convert(kind=np.polynomial.Polynomial)
        .integ(1 if free_warping else 2)
        for n in range(_TERMS)
    ]
    rate, curve = (np.array([s.deriv(k)(places) for s in shapes]) for k in (1, 2))
    powers = np.array([np.pad(s.coef, (0, _TERMS + 2 - len(s.coef))) for s in shapes])
    return _Basis(places, weights, powers, rate * weights @ rate.T, curve * weights @ curve.T)


def _twists(basis: _Basis, places: Array) -> Array:
    """[polynomial, place]"""
    return basis.powers @ np.vander(places, _TERMS + 2, increasing=True).T


def _driving(
    basis: _Basis, length: float, moments: Callable[[Array], Array], corners: Sequence[float]
) -> tuple[Array, float]:
    """The mean of M² θ_i θ_j, summed from corner to corner, and the greatest moment."""
    ends = np.array(sorted({0.0, *corners, length}))
    spans = np.diff(ends)[:, None] / length
    places = (ends[:-1, None] / length + spans * basis.places).ravel()
    bending, twists = moments(places * length), _twists(basis, places)
    beside = np.concatenate([ends[:1], ends[1:] - _HAIR, ends[1:-1] + _HAIR])
    peak = max(np.abs(bending).max(), np.abs(moments(beside)).max())
    return twists * ((spans * basis.weights).ravel() * bending**2) @ twists.T, float(peak)


def _elastic(basis: _Basis, stiffness: Stiffness, length: float) -> Array:
    torsion = stiffness.torsional / length * basis.torsion
    return torsion + stiffness.warping / length**3 * basis.warping


class Twist(NamedTuple):
    """Of the buckled beam, with the means along it that balance its energy."""

    angles: Array  # θ at the places asked for, with 1 at the tip
    rate: float  # of θ′², where the beam's length counts as 1
    curve: float  # of θ″²
    driven: float  # of (θ M / the greatest M)²


def buckled_twist(
    stiffness: Stiffness,
    length: float,
    moments: Callable[[Array], Array],
    corners: Sequence[float],
    places: Array,
) -> Twist:
    """With the loads at the shear centre and a root that is free to warp."""
    basis = _basis(True)
    driving, peak = _driving(basis, length, moments, corners)
    roots, shapes = np.linalg.eig(np.linalg.solve(_elastic(basis, stiffness, length), driving))
    shape = shapes[:, roots.real.argmax()].real
    shape = shape / (shape @ basis.powers.sum(axis=1))
    means = (shape @ each @ shape for each in (basis.torsion, basis.warping, driving / peak**2))
    return Twist(shape @ _twists(basis, places / length), *map(float, means))


def critical_moment(
    stiffness: Stiffness,
    length: float,
    moments: Callable[[Array], Array],
    force: float,
    place: float,
    height: float,
    free_warping: bool = True,
    corners: Sequence[float] = (),
) -> float:
    """The greatest of `moments`, a function of the distance from the root, when the beam buckles.

    The moments include those of a downward `force` at `place`, `height` above the shear centre.
    They may also bend or jump at `corners`.
    """
    basis = _basis(free_warping)
    driving, peak = _driving(basis, length, moments, (place, *corners))
    elastic, driving = _elastic(basis, stiffness, length), driving * (length / stiffness.lateral)
    twist = basis.powers @ (place / length) ** np.arange(_TERMS + 2)
    sinking = force * height * np.outer(twist, twist)
    # elastic − λ·sinking − λ²·driving is singular; the companion matrix has the roots 1 / λ.
    companion = np.eye(2 * _TERMS, k=-_TERMS)
    companion[:_TERMS] = np.linalg.solve(elastic, np.hstack((sinking, driving)))
    return float(peak / np.linalg.eigvals(companion).real.max())
