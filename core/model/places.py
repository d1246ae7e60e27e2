"""Finds a segment by its job, because its number changes whenever a step is added or taken away."""

from ..basics.refs import Ref
from .shaft import Place, Shaft, segment_at


def seated_parts(shaft: Shaft) -> list[tuple[int, Ref]]:
    """Every bearing and hub that has a position, left to right, with the segment under it."""
    parts = [(bearing.x, Ref("bearing", row)) for row, bearing in enumerate(shaft.bearings)]
    parts += [(hub.x, ref) for ref, hub in shaft.hubs]
    return [(segment_at(shaft, x), ref) for x, ref in sorted((x, ref) for x, ref in parts if x is not None)]


def places_of(shaft: Shaft) -> list[Place]:
    """One for each segment."""
    seated, lengths = seated_parts(shaft) if shaft.segments else [], [segment.length for segment in shaft.segments]
    places = []
    for row in range(len(lengths)):
        left, before = next(((on, ref) for on, ref in reversed(seated) if on < row), (-1, None))
        right, after = next(((on, ref) for on, ref in seated if on > row), (len(lengths), None))
        parts = tuple(ref for on, ref in seated if on == row)
        places.append(Place(parts, before, after, tuple(lengths[left + 1 : row]), tuple(lengths[row + 1 : right])))
    return places


def row_of(place: Place, places: list[Place]) -> int | None:
    """The segment of another shaft that has this job: the same part's seat, or as many steps after the same part."""
    for row, other in enumerate(places):
        if place.parts and place.parts[0] in other.parts:
            return row
        is_bare = not place.parts and not other.parts
        if is_bare and other.before == place.before and len(other.bare_left) == len(place.bare_left):
            return row
    return None
