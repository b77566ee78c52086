"""A zone cut out of a body and solved finely. Its cut faces move as the whole model's did."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from paramcad.mechanics.forces import Contact
from paramcad.mechanics.states import Array
from paramcad.model.shapes import Profile, Turned
from paramcad.verification import contact
from paramcad.verification.body import Body, Piece, Run
from paramcad.verification.driven import Driven
from paramcad.verification.elements import MeshError, Refinement, mesh_solid
from paramcad.verification.judge import Judge, Reading
from paramcad.verification.loads import Surface, box_of
from paramcad.verification.mesh import Mask
from paramcad.verification.model import LAYER, Field, Model, Passed, Point, Ties
from paramcad.verification.seams import far_toes, smooth_lines
from paramcad.verification.stresses import (
    EDGE_LENGTH,
    THICK,
    Around,
    SeamGauge,
    SurfaceGauge,
    beside_contacts,
)
from paramcad.verification.tasks import Zone
from paramcad.verification.whole import Solved, anchors
from paramcad.verification.zones import FINE

AT_NOTCH = 5  # elements across a zone's radius
AT_TOES = 0.8  # the elements' size there, in walls
REFINED = 1.2  # of a zone's radius, as far as its seams have those elements
SMALL_RADIUS = 0.2  # of a section's wall
_ON_CUT = 1e-4  # mm


class Raised(NamedTuple):
    """A solution, scaled up until its welds carry what they did in the whole model."""

    field: Field
    scale: float


def _has_round_corners(piece: Piece) -> bool:
    """That a seam may lie on. A pin's chamfer or a milled fillet would only use up the elements."""
    if isinstance(piece.shape, Profile) and not piece.shape.hollow:
        arcs = (each for each in piece.shape.section.segments if each.bulge)
        return any(each.radius > SMALL_RADIUS * piece.wall for each in arcs)
    return not isinstance(piece.shape, Turned)


class Detail:
    def __init__(self, body: Body, zone: Zone, whole: Solved, size: float = 1.0) -> None:
        """`size` scales the elements."""
        self.zone, self.whole, self.model = zone, whole, Model(body)
        box, self.cuts = zone.box, list[tuple[Ties, Array]]()
        for index, piece in enumerate(body.pieces):
            if (piece.box[0] < box[1]).all() and (piece.box[1] > box[0]).all():
                self._add(index, size)
        fine = size * zone.radius / FINE
        for run in body.runs:
            wall = min(body.pieces[n].wall for n in run.pieces)
            self.model.weld(run, 1.5 * fine if run.weld in zone.welds else 3 * wall, box)
        contact.press(
            self.model, list(contact.touches(self.model, walls=0.4 * size)), whole.pressed
        )
        self.complete = not self.cuts and self._seams_are_fine()
        self._drop_loose()
        near = (
            t
            for t in whole.tractions
            if (box_of(t.on)[0] < box[1]).all() and (box_of(t.on)[1] > box[0]).all()
        )
        self.driven = Driven(
            model=self.model,
            led=self.cuts,
            tractions=[(self._surface(each.on), each) for each in near],
            accelerations=whole.accelerations,
        )
        self.gauges = list(self._gauges())

    def _add(self, index: int, scale: float) -> None:
        zone, piece = self.zone, self.model.body.pieces[index]
        welded = any(index in run.pieces for run in self._runs())
        exact = index == zone.piece or (welded and _has_round_corners(piece))
        file = piece.true_solid if exact else piece.plain_solid
        size = min(piece.size, max(0.6 * zone.reach, 2 * piece.wall))
        try:
            block = mesh_solid(file, scale * size, self._refinements(index, scale), box=zone.box)
        except MeshError as error:
            raise MeshError(f"{piece.name} cannot be meshed: {error}") from None
        if not block:
            return
        number = self.model.add(block, piece.material, index)
        found = block.mesh.surface(np.inf, least=3)
        found = found.where(self._on_cut(found.points))
        if len(found.areas):
            stiffness = found.areas * piece.material.modulus / (LAYER * piece.wall)
            theirs = self.whole.block_of[index]
            there = Point(theirs, self.whole.field.spaces[theirs].mesh.locate(found.points))
            ties = Ties(Point(number, found.probe), None, found.points, stiffness)
            self.cuts.append((ties, self.whole.field.displacement(there)))

    def _on_cut(self, points: Array) -> Mask:
        return np.asarray((abs(points[:, None] - self.zone.box) < _ON_CUT).any(axis=(1, 2)))

    def _surface(self, on: Contact) -> Surface:
        return Surface(self.model, on, self.zone.radius / 4, lambda points: ~self._on_cut(points))

    def _runs(self) -> list[Run]:
        return [run for run in self.model.body.runs if run.weld in self.zone.welds]

    def _is_fine(self, points: Array, more: float = 1.0) -> Mask:
        return np.linalg.norm(points - self.zone.centre, axis=-1) < more * self.zone.radius

    def _seams_are_fine(self) -> bool:
        """From end to end. Else a seam's coarse stretch is too stiff, and relieves the fine one."""
        read = [run.points for run in self._runs() if self._is_fine(run.points).any()]
        return bool(read) and all(self._is_fine(points, REFINED).all() for points in read)

    def _refinements(self, index: int, scale: float) -> list[Refinement]:
        zone, piece = self.zone, self.model.body.pieces[index]
        if index == zone.piece:
            size = zone.radius / AT_NOTCH
            grid = np.mgrid[-4:5, -4:5, -4:5].reshape(3, -1).T * size + zone.centre
            return [
                (grid[self._is_fine(grid, 0.7) & (abs(piece.distance(grid)) < size)], scale * size)
            ]
        solid = isinstance(piece.shape, Turned) and not piece.shape.bore
        size = scale * min(
            AT_TOES * piece.wall,
            max(2 * zone.radius / FINE, 0.5 * piece.wall),
            EDGE_LENGTH if solid else np.inf,
        )
        runs = (run for run in self._runs() if index in run.pieces)
        lines = (
            line
            for run in runs
            for roots in smooth_lines(run.points, size / 2, zone.box)
            for line in (roots, *far_toes(self.model.body, run, roots, index, beyond=size))
        )
        return [(line[self._is_fine(line, REFINED)], size) for line in lines]

    def _drop_loose(self) -> None:
        """What no cut face holds is given the whole model's motion, away from the fine zone."""
        model = self.model
        if not self.cuts:  # the box holds the whole body, whose loads and reactions balance
            held = anchors(model)
            self.cuts.append((held, np.zeros((len(held.points), *self.whole.accelerations.shape))))
        for index, block in self._loose():
            piece, found = model.body.pieces[index], model.blocks[block].mesh.surface(np.inf)
            far = found.where(~self._is_fine(found.points, 1.5))
            if len(far.areas):
                theirs = self.whole.block_of[index]
                there = Point(theirs, self.whole.field.spaces[theirs].mesh.locate(far.points))
                stiffness = far.areas * piece.material.modulus / piece.wall
                ties = Ties(Point(block, far.probe), None, far.points, stiffness)
                self.cuts.append((ties, self.whole.field.displacement(there)))
        for index, _ in self._loose():
            raise MeshError(f"nothing holds {model.body.pieces[index].name}")

    def _loose(self) -> list[tuple[int, int]]:
        """The pieces, with their blocks, that no weld joins to one that is led."""
        model, held = self.model, {ties.first.block for ties, _ in self.cuts}
        pairs = [
            {t.first.block, t.second.block} for t in model.ties if t.second and t.normals is None
        ]
        while more := {n for pair in pairs if pair & held for n in pair} - held:
            held |= more
        return [(index, block) for index, block in model.block_of.items() if block not in held]

    def _gauges(self) -> Iterator[tuple[str | None, SeamGauge | SurfaceGauge]]:
        """Each with the id of its weld."""
        zone, model = self.zone, self.model
        for welded in model.welds:
            kept = self._is_fine(welded.stretch.middles)
            if welded.stretch.run.weld in zone.welds and kept.any():
                yield welded.stretch.run.weld, SeamGauge(model, welded, kept)
        if zone.piece is not None:
            size, near = zone.radius / AT_NOTCH, zone.centre + np.outer([-1, 1], [zone.radius] * 3)
            points = model.mesh(zone.piece).surface(size, near).points
            points = np.vstack([zone.centre, points[self._is_fine(points, 0.7)]])
            if not zone.checks:
                wall = min(model.body.pieces[zone.piece].wall, THICK)
                points = points[~beside_contacts(model, points, wall)]
            around = Around(zone.box, self.whole.field, self.whole.block_of[zone.piece])
            yield None, SurfaceGauge(model, zone.piece, points, clear=size, around=around)

    def solve(self, order: int, judge: Judge) -> Raised:
        """A coarse mesh is too stiff, so its motion drives too little force through a fine one.

        Only one that is `complete` needs no scale: it has the true loads, and no cut faces.
        """
        field = self.driven.solve(order)
        scale = 1.0 if self.complete else max(1.0, self._shortfall(field, judge))
        return Raised(field._replace(values=scale * field.values), scale)

    def _shortfall(self, field: Field, judge: Judge) -> float:
        """The force in its welds by the whole model, over that in `field`."""
        zone = self.zone

        def fading(run: Run) -> float:
            """Over the whole of a ring round a shaft, squeeze and bending would cancel."""
            far = float(np.linalg.norm(run.points - zone.centre, axis=1).max())
            ring = any(isinstance(self.model.body.pieces[n].shape, Turned) for n in run.pieces)
            return min(zone.reach, far) if ring else zone.reach

        def near(run: Run, passed: Passed) -> Array:
            """The resultant in each state, weighted so as to fade out towards the cut faces."""
            shares = np.linalg.norm(passed.points - zone.centre, axis=1) / fading(run)
            weights = np.cos(np.pi / 2 * shares.clip(max=1)) ** 2
            return np.tensordot(weights, passed.forces, 1) @ judge.states.factors

        def counts(run: Run, passed: Passed) -> bool:
            gap = np.linalg.norm(passed.points - zone.centre, axis=1).min()
            return run.weld in zone.welds or (zone.piece in run.pieces and gap < zone.reach / 2)

        runs, own = self.model.body.runs, self.model.passed(field)
        kept = [n for n in own if counts(runs[n], own[n]) and n in self.whole.passed]
        fine, coarse = (
            float(np.linalg.norm([near(runs[n], each[n]) for n in kept]))
            for each in (own, self.whole.passed)
        )
        return coarse / fine if fine else 1.0

    def _surplus(self, raised: Raised, judge: Judge) -> dict[int, Array]:
        """The scale also raises what only runs past the weld, such as a flange's bending stress.

        The whole model has that right. This is, by piece, how far the mean was raised beyond it.
        """
        zone, found = self.zone, {}
        near = zone.centre + np.outer([-1, 1], [zone.radius] * 3)
        read = {zone.piece, *(n for run in self._runs() for n in run.pieces)}
        for index in (n for n in self.model.block_of if n in read):
            spots = self.model.mesh(index).surface(zone.radius / 4, near)
            spots = spots.where(self._is_fine(spots.points))
            if raised.scale > 1 and len(spots.areas):
                ours = raised.field.stress(Point(self.model.block_of[index], spots.probe))
                whole = Around(zone.box, self.whole.field, self.whole.block_of[index])
                fine, coarse = (
                    np.average(each, axis=0, weights=spots.areas)
                    for each in (ours, whole.stress(spots.points))
                )
                size, right = (np.linalg.norm(e @ judge.states.factors) for e in (fine, coarse))
                found[index] = fine * np.clip(1 - right / (size or 1), 0, 1 - 1 / raised.scale)
        return found

    def read(self, raised: Raised, judge: Judge) -> list[tuple[str | None, Reading]]:
        field, surplus = raised.field, self._surplus(raised, judge)
        return [
            (weld, each)
            for weld, gauge in self.gauges
            for each in gauge.read(field, judge, surplus)
        ]
