"""Plain stand-ins for what is mounted on a shaft: bearings, hubs and keys. None overlaps the shaft."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..basics.shapes import Point, Prism, Solid, polygon, revolved
from ..kinds.joints.joint import HUB_RATIO
from ..text import say
from .features import Features
from .seats import BearingSeat, Seat


class Body(NamedTuple):
    name: str
    shape: Solid | Prism


class Ring(NamedTuple):
    start: float
    end: float
    diameter: float


def rings_of(features: Features, seat: Seat, in_mesh: bool = False) -> list[Ring]:
    """The outside of a mounted part: one ring, or a long hub and then its rim. None if nothing is to be seen."""
    bore, face = features.shaft.segments[seat.segment].diameter, seat.end - seat.start
    if isinstance(seat, BearingSeat):
        outer = (seat.data.outer_diameter or 0.0) if seat.data else 0.0
    elif seat.joint.is_mounted:
        outer, face = seat.hub.outside_diameter(bore, in_mesh), seat.hub.rim_width(face)
    else:
        return []
    if outer <= bore or face <= 0:
        return []
    if face < seat.end - seat.start and HUB_RATIO * bore < outer:
        return [Ring(seat.start, seat.end, HUB_RATIO * bore), Ring(seat.x - face / 2, seat.x + face / 2, outer)]
    return [Ring(seat.start, seat.end, outer)]


def skyline(rings: list[Ring]) -> list[Point]:
    """From right to left."""
    rising = [(rings[0].end, rings[0].diameter / 2)]
    falling = [(rings[0].start, rings[0].diameter / 2)]
    for hub, rim in pairwise(rings):
        rising += [(rim.end, hub.diameter / 2), (rim.end, rim.diameter / 2)]
        falling += [(rim.start, hub.diameter / 2), (rim.start, rim.diameter / 2)]
    return rising + falling[::-1]


def _turned(features: Features, seat: Seat, rings: list[Ring]) -> Solid:
    """Its bore is chamfered to clear the fillet."""
    inner, left, right = features.shaft.segments[seat.segment].diameter / 2, seat.start, seat.end
    radii = [corner.radius for corner in features.corners if corner.segment == seat.segment]
    c = min(max([0.3, *radii]), (right - left) / 3, 0.9 * (rings[0].diameter / 2 - inner))
    bore = [(left, inner + c), (left + c, inner), (right - c, inner), (right, inner + c)]
    return Solid(revolved(polygon([*bore, *skyline(rings)])))


def bodies_of(features: Features, in_mesh: bool = False) -> Iterator[Body]:
    for bearing in features.bearings:
        if bearing.data and (rings := rings_of(features, bearing)):
            yield Body(say("{0} {1}", bearing.ref.label, bearing.data.name), _turned(features, bearing, rings))
    for seat in features.hubs:
        if not (rings := rings_of(features, seat, in_mesh)):
            continue
        ring, cut = _turned(features, seat, rings), seat.cut
        yield Body(seat.ref.label, ring._replace(cuts=tuple(cut.hub_tools(seat.start, seat.end))) if cut else ring)
        yield from (Body(*body) for body in (cut.loose_bodies(seat.ref.label) if cut else ()))
