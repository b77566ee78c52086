"""What a member must carry, whatever its section: from a solved frame, or as a plain beam."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from paramcad import units
from paramcad.mechanics.beams import Beam
from paramcad.mechanics.frame import Solution
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.states import Array
from paramcad.worksheet.record import BeamCurves
from paramcad.worksheet.sketch import MemberForces

NO_LOAD = Load(working=0.0, range=0.0, peak=0.0)
_GRID = np.linspace(0, 1, 25)[1:-1]  # more stations, at which to look for the deflection


class Cut(NamedTuple):
    """The sizes of the forces in a cross-section, or what resists each: an area or a modulus."""

    axial: float
    shear_y: float
    shear_z: float
    torque: float
    moment_y: float
    moment_z: float


class Demand(Protocol):
    @property
    def moment(self) -> Load:
        """The greatest about the strong axis."""

    @property
    def shear(self) -> Load: ...

    @property
    def sag(self) -> float:
        """The deflection in service, from bending, times E·I."""

    @property
    def span(self) -> float: ...

    @property
    def curves(self) -> BeamCurves | None:
        """For `sheet.diagram`."""

    def peak(self, resistance: Cut) -> tuple[Cut, str]:
        """The forces that stress such a section most, and their case."""

    def cycle(self, resistance: Cut) -> tuple[Cut, str]:
        """The same for the range of the stress in a corner."""


class PlainDemand(NamedTuple):
    """By closed formulas. The worst of each force is taken to act at one place and time."""

    moment: Load
    shear: Load
    sag: float
    span: float
    side_moment: Load = NO_LOAD
    side_shear: Load = NO_LOAD
    axial: Load = NO_LOAD
    torque: Load = NO_LOAD
    curves: BeamCurves | None = None

    @property
    def _loads(self) -> tuple[Load, ...]:
        return self.axial, self.side_shear, self.shear, self.torque, self.moment, self.side_moment

    def peak(self, resistance: Cut) -> tuple[Cut, str]:
        sideways = self.side_moment.case  # its case holds the upright load too
        return Cut(*[abs(load.peak) for load in self._loads]), sideways or self.moment.case

    def cycle(self, resistance: Cut) -> tuple[Cut, str]:
        sideways = self.side_moment.cycle if self.side_moment.range else ""
        return Cut(*[abs(load.range) for load in self._loads]), sideways or self.moment.cycle


def simple_beam(beams: Sequence[Beam], load: Load) -> PlainDemand:
    """The worst of some beams of one span, whose forces are `load.working` or shares of it."""
    worst, unit = max(beams, key=lambda beam: beam.greatest_moment), load / float(load.working)
    return PlainDemand(
        moment=unit * worst.greatest_moment,
        shear=unit * max(beam.greatest_shear for beam in beams),
        sag=max(beam.greatest_deflection(1) for beam in beams),
        span=worst.right - worst.left,
        curves=worst,
    )


def cantilever(force: Load, length: float) -> PlainDemand:
    """Under a force at its tip. It counts as half of a span."""
    sag = force.working * length**3 / 3
    return PlainDemand(moment=force * length, shear=force, sag=sag, span=2 * length)


Seats = tuple[float, float]


class FrameDemand:
    """The worst over like members of a solved frame, at every station and in every state.

    Each member is named with its two seats, as distances from its start: the deflection counts
    from the line through them. Two seats in one place clamp it there, and make it a cantilever,
    which counts as half of a span.
    """

    def __init__(
        self, solution: Solution, members: Mapping[str, Seats], ends: bool = False
    ) -> None:
        """With `ends`, only the forces at the members' ends count."""
        self._solution = solution
        self._cases = [case.id for case in solution.cases]
        self._ultimate, self._fatigue = solution.ultimate, solution.fatigue
        self._service = solution.service
        found, self._bent = [], {}
        sags = []
        self._stations: list[tuple[str, float]] = []
        for name, seats in members.items():
            x = solution.stations(name)
            x = np.sort(np.concatenate([x, x[-1] * _GRID]))
            found.append(solution.cuts(name, x))
            self._stations += [(name, at) for at in (x[[0, -1]] if ends else x).tolist()]
            moments = found[-1][4][:, self._service]
            self._bent[name] = abs(moments).max(axis=0)
            span = seats[1] - seats[0] or 2 * max(seats[0], x[-1] - seats[0])
            sags.append((_sags(x, moments, seats), span, name, seats, x))
        self._sagging = max(sags, key=lambda each: each[0].max() / each[1])
        self.sag, self.span = float(self._sagging[0].max()), self._sagging[1]
        found = [each[:, [0, -1]] for each in found] if ends else found
        forces = np.concatenate(found, axis=1)  # [force, station, state]
        self._peaks = abs(forces.take(self._ultimate, axis=2))  # contiguous, for `_worst`
        self._lifts = forces[:, :, self._fatigue]
        self._ranges = abs(solution.ranges(forces))
        self._working = abs(forces[:, :, self._service]).max(axis=(1, 2))
        self.moment, self.shear = self.greatest("moment_y"), self.greatest("shear_z")

    def greatest(self, force: str) -> Load:
        """Of one of a `Cut`'s forces, anywhere."""
        index = Cut._fields.index(force)
        peaks = self._peaks[index].max(axis=0)
        return Load(
            working=float(self._working[index]),
            range=float(self._ranges[index].max()),
            peak=float(peaks.max()),
            case=self._cases[self._ultimate[peaks.argmax()]],
            cycle=self._cases[self._fatigue[abs(self._lifts[index]).max(axis=0).argmax()]],
        )

    @property
    def curves(self) -> BeamCurves:
        """Of the member that is bent most, in service."""
        name = max(self._bent, key=lambda name: self._bent[name].max())
        return self._solution.curves(name, int(self._service[self._bent[name].argmax()]))

    def at_sag(self) -> tuple[str, str]:
        """Words for `sag`, with the moments that give it, and for `span`."""
        sags, _, name, seats, x = self._sagging
        station, state = np.unravel_index(sags.argmax(), sags.shape)
        place, service = float(x[station]), int(self._service[state])
        low, high = min(*seats, place), max(*seats, place)
        stations = self._solution.stations(name).reshape(-1, 5)  # of each stretch between loads
        ends = stations[:, [0, -1]].clip(low, high)
        places = ends[np.ptp(ends, axis=1) > 1e-3] @ np.array([[1, 0.5, 0], [0, 0.5, 1]])
        moments = -self._solution.cuts(name, places.ravel())[4, :, service].reshape(-1, 3)
        if seats[0] == seats[1]:
            held, span = "its tangent where it is clamped", "twice the length of the cantilever"
            span += f", from {seats[0]:g} mm along the member"
        else:
            held = "the line through its seats"
            span = f"between its seats, at {seats[0]:g} mm and {seats[1]:g} mm along the member"
        sag = (
            f"{name}, {place:.0f} mm from its start, in {self._solution.name(service)}: its moment "
            f"integrated twice, from {held}; without shear. That moment, sagging, is "
            f"{_curve(places, moments)}. It is straight between those, or a parabola through a "
            "value midway"
        )
        return sag, span

    def _worst(self, resistance: Cut) -> tuple[int, int]:
        """The station, and which of the ultimate states."""
        normal, shear = (_STRESSES / resistance) @ self._peaks.reshape(6, -1)
        return divmod(int((normal**2 + 3 * shear**2).argmax()), len(self._ultimate))

    def peak(self, resistance: Cut) -> tuple[Cut, str]:
        station, state = self._worst(resistance)
        return Cut(*self._peaks[:, station, state].tolist()), self._cases[self._ultimate[state]]

    def at_peak(self, resistance: Cut) -> MemberForces:
        """For `sheet.sketch`: the member and the state that `peak` takes its forces from."""
        station, ultimate = self._worst(resistance)
        (name, x), state = self._stations[station], int(self._ultimate[ultimate])
        stations = sorted({*self._solution.stations(name).tolist(), x})
        forces = self._solution.cuts(name, stations)[:, :, state].tolist()
        title = f"The frame's member “{name}”, in {self._solution.describe(state)}"
        return MemberForces(title, tuple(stations), tuple(map(tuple, forces)), x)

    def _widest(self, weights: Array) -> tuple[int, int]:
        """The station, and the pair of states."""
        return divmod(int((weights @ self._ranges.reshape(6, -1)).argmax()), self._ranges.shape[2])

    def at_cycle(self, resistance: Cut) -> str:
        """Where and when `cycle` takes its forces."""
        station, pair = self._widest(_STRESSES[0] / resistance)
        name, x = self._stations[station]
        return f"{name}, {x:.0f} mm from its start, between {self._solution.bounds(pair)}"

    def cycle(self, resistance: Cut) -> tuple[Cut, str]:
        """In one of the four corners the three ranges add, whatever their signs."""
        weights = _STRESSES[0] / resistance
        station, pair = self._widest(weights)
        state = (weights @ abs(self._lifts[:, station])).argmax()
        return Cut(*self._ranges[:, station, pair].tolist()), self._cases[self._fatigue[state]]


_STRESSES = np.array([[1.0, 0, 0, 0, 1, 1], [0, 1, 1, 1, 0, 0]])  # normal and shear, of a Cut


def _curve(places: Array, moments: Array) -> str:
    """Both are [stretch, 3]: at its start, middle and end. What adds nothing is left out."""
    nil, words, last = 0.002 * abs(moments).max(initial=0), [], np.inf

    def show(moment: float, at: float | None = None) -> str:
        size = units.show(moment if abs(moment) > 1e-3 * nil else 0, "kN*m").replace("-", "−")
        return f"{size} midway" if at is None else f"{size} at {round(at, 1):g} mm"

    for (start, _, end), (first, middle, second) in zip(places, moments, strict=True):
        words += [show(first, start)] * int(abs(first - last) > nil)
        words += [show(middle)] * int(abs(middle - (first + second) / 2) > nil)
        words.append(show(last := second, end))
    return ", ".join(words) or "nil"


def _sags(x: Array, moments: Array, seats: Seats) -> Array:
    """Integrates `moments` [station, state] twice; they are linear between the stations."""
    step, before, after = np.diff(x)[:, None], moments[:-1], moments[1:]
    slope, sag = np.zeros_like(moments), np.zeros_like(moments)
    slope[1:] = (step * (before + after) / 2).cumsum(axis=0)
    sag[1:] = (step * (slope[:-1] + step * (2 * before + after) / 6)).cumsum(axis=0)

    def at(place: float) -> tuple[Array, Array]:
        near = abs(x - place).argmin()
        way = place - x[near]
        return sag[near] + way * slope[near], slope[near]

    (first, tilt), (second, _) = map(at, seats)
    if seats[1] != seats[0]:
        tilt = (second - first) / (seats[1] - seats[0])
    return np.asarray(abs(sag - first - (x - seats[0])[:, None] * tilt))
