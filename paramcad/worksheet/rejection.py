"""Why a candidate was turned down, and which of many came nearest."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple, TypeVar

from paramcad.worksheet.record import Category

Option = TypeVar("Option")
OF_LOAD = ("strength", "fatigue", "stability", "stiffness", "life")
FAR = 0.25  # an excess that the next size of another part does not mend
_RELIEF = 0.7  # of an excess: options that leave less of it may lead to one that passes
_NO_LESS = 0.98  # of an excess
_PATIENCE = 3  # options that a pin fails by far, before some are skipped


class Failure(NamedTuple):
    """The first check that a candidate fails."""

    id: str
    title: str
    category: Category
    excess: float
    pin: str  # the key of the pinned size that it is about; empty if there is none
    progress: int  # how many checks came before it

    @property
    def loads_pin(self) -> bool:
        return bool(self.pin) and self.category in OF_LOAD

    @property
    def overloads_pin(self) -> bool:
        return self.loads_pin and self.excess > FAR


NO_CANDIDATE = Failure("", "", "geometry", math.inf, "", -1)


class RejectedError(Exception):
    """Ends a strict trial at its first failing check."""

    @property
    def failure(self) -> Failure:
        if isinstance(self.__cause__, RejectedError):
            return self.__cause__.failure
        return self.args[0] if self.args else NO_CANDIDATE


class CrampedError(RejectedError):
    """The same, where a layout with more room might pass."""


class ExhaustedError(Exception):
    """Ends a search whose effort is spent."""


@dataclass
class Effort:
    """How many more checks a search may make. Unlike a time, it gives the same result anywhere."""

    left: float = math.inf


def nearest(failures: Sequence[Failure]) -> int:
    """The index of the least failure of the check that the best candidate got to.

    A pin's failure goes first: what gets past a wrong pin is oversized, and fails for that.
    Not so in a drive, whose options are no series of sizes.
    """
    last = max(
        failures, key=lambda each: (bool(each.pin) and each.category != "drive", each.progress)
    )
    alike = (index for index, each in enumerate(failures) if each.id == last.id)
    return min(alike, key=lambda index: (not failures[index].pin, failures[index].excess))


def stuck(failures: Sequence[Failure], hasty: bool) -> bool:
    """Whether the last two candidates overload a pin in one check, the second no less.

    If it is `hasty`, they may fail by little, the second must halve the excess, and misfits
    between them do not count.
    """
    if hasty and failures and failures[-1].loads_pin:
        failures = [each for each in failures if each.category != "geometry" or not each.id]
    if len(failures) < 2:
        return False
    before, last = failures[-2:]
    counts = last.overloads_pin or (hasty and last.loads_pin)
    share = 0.5 if hasty else _NO_LESS
    return counts and last.id == before.id and last.excess > share * before.excess


def no_roomier(failures: Sequence[Failure]) -> bool:
    """Whether the last two candidates lack room in one place, the second no less."""
    if len(failures) < 2:
        return False
    before, last = failures[-2:]
    alike = last.category == "geometry" and last.id == before.id
    return alike and last.excess > _NO_LESS * before.excess


def thinned(
    options: Iterable[Option], failures: Sequence[Failure], tries: Callable[[Option], object]
) -> Iterator[Option]:
    """Leaps over ever more options while they overload a pin, and hardly relieve it.

    `tries` tests the last option of a leap. It adds to `failures`, and so does the caller.
    """
    rest, first, run = iter(options), NO_CANDIDATE, 0
    while leap := list(islice(rest, 2 ** max(0, run - _PATIENCE))):
        known = len(failures)
        if len(leap) > 1:
            tries(leap[-1])
            if len(failures) > known and _no_better(failures[-1], first):
                run += 1
                continue
        yield from leap
        last = failures[-1] if len(failures) > known else NO_CANDIDATE
        if run and last.id and len(leap) == 1 and _no_better(last, first):
            run += 1
        else:
            first, run = last, int(last.overloads_pin)


def _no_better(failure: Failure, first: Failure) -> bool:
    if failure.id != first.id:
        return failure.progress < first.progress
    return failure.overloads_pin and failure.excess > _RELIEF * first.excess
