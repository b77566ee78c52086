"""A group of anchors under a stiff plate, and the concrete that holds them."""

import math
from collections.abc import Sequence

from paramcad.model.place import Vec

CAST_IN = 8.9  # √N/√mm, in cracked concrete (EN 1992-4, from memory)
CONE = 1.5  # embedments, that a cone reaches to each side
CONE_RULE = (
    "8.9 √f_ck h_ef^1.5 (in N and millimetres) times (b + 2 c) (c + c_2) / (3 h_ef)² times (0.7 + "
    "0.3 c / 1.5 h_ef), for one row of the length b in cracked concrete with no reinforcement. c "
    "and c_2 run from it to the footing's near and far edge, but are 1.5 h_ef at most"
)


def tension_in_group(spots: Sequence[Vec], moment: float, weight: float) -> float:
    """In the worst anchor, over all directions of the moment. The plate turns about its centre.

    The `spots` lie about that centre, and alike in each quarter turn.
    """
    squares = [spot.dot(spot) for spot in spots]
    return 2 * moment * math.sqrt(max(squares)) / sum(squares) - weight / len(spots)


def cone_resistance(strength: float, embedment: float, *, row: float, block: float) -> float:
    """Of one `row` of headed anchors, so long, along a side of a square in a square `block`."""
    reach, edge = CONE * embedment, max(block - row, 0) / 2
    near = min(reach, edge)
    area = (row + 2 * near) * (near + min(reach, edge + row))
    single = CAST_IN * math.sqrt(strength) * math.pow(embedment, 1.5)
    return single * area / (2 * reach) ** 2 * (0.7 + 0.3 * near / reach)
