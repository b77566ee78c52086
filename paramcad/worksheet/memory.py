"""What failed the last time that a choice was made, so that one search need not try it all again.

A search sizes nearly the same machine many times. Of the options that failed one check, the first
is always tried again, and shows how far that check has moved. The others are passed over if they
failed by much more than that. Nothing ever passes from memory.
"""

from dataclasses import dataclass, field

from paramcad.worksheet.rejection import Failure

MARGIN = 0.03  # the least excess for which an option is passed over
DOUBT = 2.0  # times the change in one option's check, by which another's may differ from it


@dataclass(slots=True)
class Tried:
    """One option of one choice."""

    failure: Failure | None = None
    doubt: float = 0.0  # of its excess, which is estimated since the option was last tried
    round: object = None  # in which that was written
    inner: "Memory" = field(default_factory=dict)  # of the choices that are made under it


Memory = dict[object, dict[object, Tried]]  # by the choice, and by the option


class Round:
    """One making of the choice that runs this `step`, after so many checks."""

    def __init__(self, memory: Memory, step: object, progress: int) -> None:
        self._options = memory.setdefault((getattr(step, "__qualname__", ""), progress), {})
        self._mark = object()
        # Of each check, since each earlier round; None where the options disagree
        self._growth: dict[tuple[str, object], float | None] = {}

    def of(self, option: object) -> Tried:
        try:
            return self._options.get(option) or self._options.setdefault(option, Tried())
        except TypeError:  # it cannot be hashed
            return Tried()

    def foreseen(self, tried: Tried, slack: float) -> Failure | None:
        """How it would fail by more than `slack`, if that is beyond doubt."""
        if not (last := tried.failure) or not (growth := self._growth.get((last.id, tried.round))):
            return None
        if last.category == "geometry":  # it jumps with another choice, and follows no load
            return None
        excess, doubt = (1 + last.excess) * growth - 1, tried.doubt + DOUBT * abs(growth - 1)
        if not excess > slack + MARGIN + doubt:
            return None
        tried.failure, tried.doubt, tried.round = last._replace(excess=excess), doubt, self._mark
        return tried.failure

    def learn(self, tried: Tried, failure: Failure | None) -> None:
        """It has been tried again."""
        if last := tried.failure:
            since = last.id, tried.round
            if not failure or (failure.id, failure.pin) != (last.id, last.pin):
                self._growth[since] = None
            elif not tried.doubt:
                self._growth.setdefault(since, (1 + failure.excess) / (1 + last.excess))
        tried.failure, tried.doubt, tried.round = failure, 0.0, self._mark
