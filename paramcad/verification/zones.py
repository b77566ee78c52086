"""Where a whole model must be solved again, finely: the worst place of each weld and each notch."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from paramcad.mechanics.states import Array
from paramcad.model.shapes import Profile
from paramcad.verification.body import Body, Piece
from paramcad.verification.judge import Judge, Reading, von_mises
from paramcad.verification.mesh import Mask
from paramcad.verification.model import Field, Model, Point
from paramcad.verification.stresses import (
    THICK,
    SeamGauge,
    SurfaceGauge,
    beside_contacts,
    beside_welds,
)
from paramcad.verification.tasks import Zone

# A joint's fine zone, and what lies round it, in thicknesses of its thinner piece
FINE, MARGIN = 6, 8
ALIKE = 2  # in a zone so much wider than its own, a weld's fine elements would be too many
SECOND_LOOK = 0.6  # the utilisation from which a weld's other bad place is solved too
NOTCH_BOX = 15.0  # mm; a zone that reaches less has a wider margin
NEARLY = 1.2  # a zone grows so much, if it then holds the entire body
SCANNED = 150  # the most stressed points of each piece


class _Peak(NamedTuple):
    utilisation: float
    point: Array
    category: str
    owner: int  # a run's thinner piece, or the piece that was read
    in_throat: bool


def _peak(reading: Reading, owner: int) -> _Peak:
    worst = np.nan_to_num(reading.utilisations, nan=np.inf).argmax()
    used = float(reading.utilisations[worst])
    return _Peak(used, reading.points[worst], reading.category, owner, reading.in_throat)


def zones_of(model: Model, field: Field, judge: Judge) -> list[Zone]:
    zones = *_joints(model, field, judge), *_places(model, field, judge)
    return [_without_offcuts(model.body, zone) for zone in zones]


def _without_offcuts(body: Body, zone: Zone) -> Zone:
    """One that nearly holds the body takes all of it, and so has no cut faces."""
    needed = max(float(abs(piece.box - zone.centre).max()) for piece in body.pieces)
    return replace(zone, reach=needed) if zone.reach < needed < NEARLY * zone.reach else zone


def _joints(model: Model, field: Field, judge: Judge) -> list[Zone]:
    """Like joints are solved once, at the worst. Welds of a size that lie close share a zone."""
    pieces, peaks = model.body.pieces, defaultdict[str, list[_Peak]](list)
    for welded in model.welds:
        run = welded.stretch.run
        thinner = min(run.pieces, key=lambda n: pieces[n].wall)
        peaks[run.weld] += [
            _peak(each, thinner) for each in SeamGauge(model, welded).read(field, judge)
        ]
    titles, zones = {run.weld: run.title for run in model.body.runs}, list[Zone]()
    for weld, found in sorted(
        peaks.items(), key=lambda pair: -max((p[0] for p in pair[1]), default=0)
    ):
        # A weld's throat and its toes are often worst in different places
        rising = sorted(found, key=lambda peak: peak.utilisation)
        worst = {(peak.category, peak.in_throat): peak for peak in rising}
        for rank, peak in enumerate(sorted(worst.values(), key=lambda peak: -peak.utilisation)):
            if rank and peak.utilisation < SECOND_LOOK * max(1, max(p[0] for p in found)):
                continue
            wall = pieces[peak.owner].wall
            throat = next(run.bead.throat for run in model.body.runs if run.weld == weld)
            radius = FINE * min(wall, max(2 * throat, 0.6 * wall))
            near = [
                n
                for n, z in enumerate(zones)
                if np.linalg.norm(z.centre - peak.point) < 0.7 * z.radius
                and z.radius < ALIKE * radius
            ]
            if near:
                zones[near[0]] = replace(zones[near[0]], welds=(*zones[near[0]].welds, weld))
                continue
            reach = radius + MARGIN * min(wall, radius / FINE)
            name = weld + ("", "b", "c", "d")[rank]
            zones.append(
                Zone(
                    name=name,
                    title=titles[weld],
                    centre=peak.point,
                    radius=radius,
                    reach=reach,
                    welds=(weld,),
                    coarse=peak.utilisation,
                )
            )
    return zones


def _places(model: Model, field: Field, judge: Judge) -> Iterator[Zone]:
    """The worst of each kind of spot that a hand check covers, and the worst of all the rest."""
    body = model.body
    alike: dict[tuple[str, ...], list[tuple[_Peak, float]]] = defaultdict(list)
    for spot in body.free.spots:
        at, size = np.array(spot.at, float), spot.reach / 4
        for index in model.block_of:
            points = (
                model.mesh(index).surface(size, at + np.outer([-1, 1], [spot.reach] * 3)).points
            )
            points = points[np.linalg.norm(points - at, axis=1) < spot.reach]
            gauge = SurfaceGauge(model, index, points[:: len(points) // 400 + 1], clear=size / 2)
            alike[spot.checks] += [
                (_peak(each, index), spot.reach) for each in gauge.read(field, judge)
            ]
    for index in model.block_of:
        wall = min(body.pieces[index].wall, THICK)
        gauge = SurfaceGauge(
            model, index, _most_stressed(model, field, judge, index), clear=wall / 4
        )
        alike[()] += [(_peak(each, index), 1.5 * wall) for each in gauge.read(field, judge)]
    count = 0
    for checks, found in alike.items():
        chosen: list[Zone] = []
        # A bad element may hide the true worst, so each part's own gets a look too.
        rising = sorted(found, key=lambda pair: pair[0].utilisation)
        worst = {(body.pieces[p.owner].number, p.category): (p, size) for p, size in rising}
        for peak, radius in sorted(worst.values(), key=lambda pair: -pair[0].utilisation):
            near = any(np.linalg.norm(zone.centre - peak.point) < radius for zone in chosen)
            if chosen and (near or peak.utilisation < SECOND_LOOK):
                continue
            count += 1
            zone = Zone(
                name=f"S{count}",
                title=body.pieces[peak.owner].name,
                centre=peak.point,
                radius=radius,
                reach=_reach(body.pieces[peak.owner], radius),
                piece=peak.owner,
                checks=checks,
                coarse=peak.utilisation,
            )
            chosen.append(zone)
        yield from chosen


def _reach(piece: Piece, radius: float) -> float:
    """A wall bends far beyond the place, so it needs a joint's margin."""
    least = max(2.5 * radius, min(4 * radius, NOTCH_BOX))
    walled = isinstance(piece.shape, Profile)
    return max(least, (FINE + MARGIN) * min(piece.wall, THICK)) if walled else least


def _most_stressed(model: Model, field: Field, judge: Judge, index: int) -> Array:
    wall = min(model.body.pieces[index].wall, THICK)
    found = model.mesh(index).surface(np.inf)
    found = found.where(
        ~beside_contacts(model, found.points, wall)
        & ~beside_welds(model, index, found.points)
        & ~_in_spots(model.body, found.points)
    )
    stress = field.stress(Point(model.block_of[index], found.probe))
    sizes = abs(judge.states.factors).max(axis=1)
    return found.points[np.argsort(-von_mises(stress) @ sizes)[:SCANNED]]


def _in_spots(body: Body, points: Array) -> Mask:
    inside = [
        np.linalg.norm(points - np.array(s.at, float), axis=1) < s.reach for s in body.free.spots
    ]
    return np.any([np.zeros(len(points), bool), *inside], axis=0)
