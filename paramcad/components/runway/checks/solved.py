"""A member's forces from the frame analysis, each on the sheet with where and how it arises."""

from typing import Any, NamedTuple

import numpy as np

from paramcad.components.runway.checks.loads import Acting
from paramcad.components.runway.loads import OWN, TROLLEY
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.states import Array
from paramcad.units import digits, show
from paramcad.worksheet import Sheet

HAIR = 0.01  # mm
Spot = tuple[Any, ...]  # the indices of a station and of the trolley's place


def worst_of(values: Array) -> Spot:
    return divmod(int(values.argmax()), values.shape[1])


class Solved(NamedTuple):
    """Arrays of `forces` are those under the unit actions, [station, place, action]."""

    sheet: Sheet
    acting: Acting
    member: str  # in words, with a gap for a station: "the tie, {} from its head"
    stations: Array
    places: tuple[float, ...]

    def at(self, station: int) -> str:
        """Where a force jumps, there is a station on each side."""
        x, side = self.stations[station], ""
        if self.stations[0] + HAIR < x < self.stations[-1] - HAIR:
            before, after = abs(self.stations[[station - 1, station + 1]] - x) < HAIR
            side = "" if before == after else " (just after)" if before else " (just before)"
        return self.member.format(show(round(x, 1), "mm") + side)

    def where(self, spot: Spot) -> str:
        return f"{self.at(spot[0])}, trolley at {show(self.places[spot[1]], 'mm')}"

    def peak(
        self, key: str, symbol: str, title: str, forces: Array, *, unit: str, spot: Spot = ()
    ) -> float:
        """At `spot`, or else the greatest."""
        peaks = self.acting.peak(forces[spot])
        size = float(abs(peaks).max())
        if not self.sheet.record:
            return size
        spot = spot or worst_of(abs(peaks))
        found = forces[spot] * np.sign(self.acting.peak(forces[spot]).round(6))
        own = f"{'−' if found[OWN] < 0 else '+'} {show(abs(found[OWN]), unit)} · k_d"
        parts = f": {_per_load(found[TROLLEY], unit)} · F_d {own}" * bool(found.any())
        basis = f"frame: {self.where(spot)}{parts}"
        return self.sheet.state(key, symbol, title, size, unit=unit, basis=basis)

    def range(
        self, key: str, symbol: str, title: str, forces: Array, *, unit: str, station: int | None
    ) -> float:
        """At `station`, or else the greatest."""
        ranges = self.acting.range(forces)
        station = int(ranges.argmax()) if station is None else station
        if not self.sheet.record:
            return float(ranges[station])
        moving = np.append(0, forces[station, :, TROLLEY]).round(9)
        names = "no load", *(f"the trolley at {show(x, 'mm')}" for x in self.places)
        first, second = (names[n] for n in sorted((moving.argmin(), moving.argmax())))
        parts = f", from {first} to {second}: {_per_load(np.ptp(moving), unit)} · ΔF"
        basis = f"frame: {self.at(station)}{parts * bool(moving.any())}"
        return self.sheet.state(key, symbol, title, ranges[station], unit=unit, basis=basis)

    def load(
        self, keys: tuple[str, str], symbol: str, title: str, forces: Array, *, unit: str
    ) -> Load:
        """The greatest peak and the greatest range, under these two keys."""
        peak = self.peak(keys[0], symbol, title, forces, unit=unit)
        swing = self.range(keys[1], f"Delta_{symbol}", "Its range", forces, unit=unit, station=None)
        return self.acting.load(swing, peak)

    def lever(
        self, key: str, title: str, levers: Array, spot: Spot = (), closed: bool = False
    ) -> float:
        """Of the side force; `levers` are [station, place]. A `closed` section does not warp."""
        size = float(levers[spot].max())
        if not self.sheet.record:
            return size
        basis = f"frame: {self.where(spot or worst_of(levers))}"
        if not closed:
            basis += "; its M_z for a unit side force, and the flanges' bending as the beam twists"
        return self.sheet.state(key, "l_z", title, size, unit="mm", basis=basis)


def _per_load(force: float, unit: str) -> str:
    """A moment over the load is a length."""
    return show(round(force, 6), "mm") if "*" in unit else digits(round(force, 6))
