"""How the bearings of a sized shaft hold it along its axis."""

from collections.abc import Sequence
from typing import NamedTuple

from ...kinds.bearings import kind_of
from ...tables.bearings import BearingData
from .brief import Brief
from .pairs import is_long

WASHER = 2.0  # mm between a ring and the part that presses on it


class Retention(NamedTuple):
    locating: tuple[bool, bool]  # the left bearing, and the right
    ringed: bool  # their inner rings need retaining rings
    washer: float = 0.0  # before each ring


def retention_of(brief: Brief, pair: Sequence[BearingData], span: float = 0.0) -> Retention:
    """Two that are set against each other between their covers need no rings. Back to back, fitted washers set them."""
    left, right = (bearing.locating for bearing in brief.bearings)
    if any(kind_of(data).opposed for data in pair):
        is_back_to_back = brief.duty.analysis.arrangement == "O"
        return Retention((left, right), is_back_to_back, WASHER * is_back_to_back)
    if not (left or right):
        left, right = (kind_of(data).takes_thrust for data in pair)
        right = right and not (left and is_long(brief.duty, span))
    ringed = not (left and right)
    return Retention((left, right), ringed, WASHER * (ringed and brief.has_thrust))
