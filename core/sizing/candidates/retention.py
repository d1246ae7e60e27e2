"""How the bearings of a sized shaft hold it along its axis."""

from collections.abc import Sequence
from typing import NamedTuple

from ...kinds.bearings import kind_of
from ...model.parts import Bearing
from ...model.shaft import Shaft
from ...tables.bearings import BearingData
from .pairs import is_long


class Retention(NamedTuple):
    locating: tuple[bool, bool]  # the left bearing, and the right
    ringed: bool  # their inner rings need retaining rings


def retention_of(duty: Shaft, bearings: Sequence[Bearing], pair: Sequence[BearingData]) -> Retention:
    """Two that are set against each other between their covers need no rings."""
    left, right = (bearing.locating for bearing in bearings)
    if any(kind_of(data).opposed for data in pair):
        return Retention((left, right), duty.analysis.arrangement == "O")
    if not (left or right):
        left, right = (kind_of(data).takes_thrust for data in pair)
        right = right and not (left and is_long(duty))
    return Retention((left, right), not (left and right))
