"""Which of many boxes meet, without holding each against every other."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Index = NDArray[np.intp]

FEW = 60_000  # pairs, which are simply all tried
BUNDLE = 8
SINGLE: Any = np.float32


def not_above(first: Array, second: Array) -> tuple[Index, Index]:
    """The pairs of a column of each, in which no figure of the first is above that of the second.

    Two boxes meet if (low, -high) of one is not above (high, -low) of the other. Neighbouring
    columns are first tried as one bundle, so it is quickest if they are near each other in space.
    The figures are rounded to single precision, which may add a pair and never loses one.
    """
    count, others = first.shape[1], second.shape[1]
    first, second = (np.ascontiguousarray(each, SINGLE) for each in (first, second))
    if count * others <= FEW:
        met = np.logical_and.reduce(first[:, :, None] <= second[:, None])
        return np.divmod(np.flatnonzero(met), max(others, 1))
    if count < others:
        return not_above(-second, -first)[::-1]
    padded = np.full((len(first), count + -count % BUNDLE), np.inf, SINGLE)
    padded[:, :count] = first
    bundles = padded.reshape(len(first), -1, BUNDLE).swapaxes(1, 2).copy()
    bundle, other = not_above(bundles.min(axis=1), second)
    met = np.ones((BUNDLE, len(bundle)), bool)
    for ours, theirs in zip(bundles, second, strict=True):
        met &= ours.take(bundle, axis=1) <= theirs.take(other)
    place, pair = np.divmod(np.flatnonzero(met), max(len(bundle), 1))
    return bundle[pair] * BUNDLE + place, other[pair]
