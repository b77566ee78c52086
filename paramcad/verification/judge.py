"""Stresses against their limits, with the partial factors and the cycles of the hand checks.

The categories are from memory: IIW's for hot spots, and EN 1993-1-9's for the rest.
"""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from paramcad.mechanics import fatigue
from paramcad.mechanics.details import THICK, THICKNESS_POWER
from paramcad.mechanics.states import Array, States
from paramcad.mechanics.welds import ROOT_CATEGORY, STEEL_ROOT_CATEGORY, WITH_BENDING
from paramcad.model.shapes import Turned
from paramcad.verification.body import Body, Piece

Category = Literal["strength", "fatigue"]
# MPa at two million cycles, for steel and for aluminium
LOADED_FILLET, OTHER_TOE, PARENT_METAL = (90.0, 36.0), (100.0, 40.0), (140.0, 56.0)


class Reading(NamedTuple):
    """One criterion at several points."""

    category: Category
    basis: str
    points: Array
    stresses: Array
    limits: Array
    states: Array  # the index of the one that governs
    factors: Array  # [point, column]: of that state, or of the range that governs
    in_throat: bool = False

    @property
    def utilisations(self) -> Array:
        return self.stresses / self.limits


def von_mises(stress: Array) -> Array:
    """Of [point, 3, 3, ...]"""
    trace = np.einsum("pii...->p...", stress)
    return np.sqrt(
        (1.5 * np.einsum("pij...,pij...->p...", stress, stress) - trace**2 / 2).clip(min=0)
    )


def principal(stress: Array) -> Array:
    """The greatest in size, of [point, 3, 3, ...]"""
    mean, radius = np.einsum("pii...->p...", stress) / 3, von_mises(stress) / 3
    d = stress - np.einsum("p...,ij->pij...", mean, np.eye(3))
    cube = np.einsum("pij...,pjk...,pki...->p...", d, d, d, optimize=True) / 6
    angle = np.arccos((cube / np.maximum(radius, 1e-30) ** 3).clip(-1, 1)) / 3
    return np.maximum(
        abs(mean + 2 * radius * np.cos(angle)),
        abs(mean + 2 * radius * np.cos(angle + 2 * np.pi / 3)),
    )


class Judge:
    """Its arguments have a last axis of columns, which it combines into the states."""

    def __init__(self, body: Body) -> None:
        self.body, self.states = body, States(body.free.loading, len(body.free.poses))
        states = self.states
        self._peaks = states.factors[:, states.ultimate]
        self._ranges = states.ranges(states.factors)
        pairs = states.ranges(np.eye(len(states.cases)))
        loaded = abs(pairs) * abs(states.factors).sum(axis=0)[:, None]  # the heavier end of each
        self._cycles = loaded.argmax(axis=0) if pairs.size else np.zeros(0, int)
        self._means = states.factors @ abs(pairs) / 2

    def _allowable(self, piece: Piece, welded: bool) -> float:
        material = piece.material
        strength = getattr(material, material.yield_column(piece.wall))
        return (
            float(min(strength, material.yield_welded if welded else strength))
            / self.body.factors.static
        )

    def _detail(self, category: float) -> float:
        return (
            float(fatigue.detail_strength(category, self.body.free.cycles))
            / self.body.factors.fatigue
        )

    def _read(
        self, category: Category, basis: str, points: Array, sizes: Array, limit: Array | float
    ) -> list[Reading]:
        if not sizes.size:
            return []
        states, factors = (
            (self.states.ultimate, self._peaks)
            if category == "strength"
            else (self._cycles, self._ranges)
        )
        limits, worst = np.broadcast_to(limit, len(points)), sizes.argmax(axis=1)
        stresses = sizes.max(axis=1)
        return [Reading(category, basis, points, stresses, limits, states[worst], factors.T[worst])]

    def section(
        self,
        piece: Piece,
        points: Array,
        membrane: Array,
        structural: Array,
        where: str,
        welded: bool,
    ) -> list[Reading]:
        limit = self._allowable(piece, welded)
        return [
            *self._read(
                "strength",
                f"Membrane stress {where}",
                points,
                von_mises(membrane @ self._peaks),
                limit,
            ),
            *self._read(
                "strength",
                f"Membrane and bending stress {where}, against 1.5 times the allowable stress",
                points,
                von_mises(structural @ self._peaks),
                WITH_BENDING * limit,
            ),
        ]

    def toe(
        self, piece: Piece, points: Array, hot_spot: Array, walls: Array, loaded: bool
    ) -> list[Reading]:
        category = (LOADED_FILLET if loaded else OTHER_TOE)[piece.material.family == "aluminium"]
        limits = self._detail(category) * np.minimum(1, THICK / walls) ** THICKNESS_POWER
        basis = f"Hot-spot stress range at the toe on {piece.name}, category {category:g}"
        return self._read("fatigue", basis, points, principal(hot_spot @ self._ranges), limits)

    def throat(self, piece: Piece, points: Array, stresses: Array) -> list[Reading]:
        """`stresses` [point, 3, column] are the force per length over the throat."""
        category = ROOT_CATEGORY.get(piece.material.family, STEEL_ROOT_CATEGORY)
        peaks, ranges = (
            np.linalg.norm(stresses @ each, axis=1) for each in (self._peaks, self._ranges)
        )
        limit = self._allowable(piece, welded=True) / np.sqrt(3)
        found = [
            *self._read("strength", "Force along the seam over the throat", points, peaks, limit),
            *self._read(
                "fatigue",
                f"Range of the force along the seam over the throat, category {category:g}",
                points,
                ranges,
                self._detail(category),
            ),
        ]
        return [each._replace(in_throat=True) for each in found]

    def parent(
        self, piece: Piece, points: Array, surface: Array, structural: Array
    ) -> list[Reading]:
        """Away from welds. A turned steel part is proved for endurance, its notch included."""
        material, ranges = piece.material, principal(surface @ self._ranges)
        if not isinstance(piece.shape, Turned) or material.family == "aluminium":
            category = PARENT_METAL[material.family == "aluminium"]
            basis = f"Stress range in {piece.name}, its notch included, category {category:g}"
            return self._read("fatigue", basis, points, ranges, self._detail(category))
        tensile = material.tensile
        limit = float(
            fatigue.endurance_limit(
                tensile, fatigue.machined_factor(tensile), fatigue.size_factor(piece.wall)
            )
        )
        sizes = ranges / 2 + von_mises(structural @ self._means) * limit / tensile
        basis = f"Notch stress in {piece.name}, by Goodman's line, against its endurance limit"
        return self._read("fatigue", basis, points, sizes, limit / self.body.factors.endurance)
