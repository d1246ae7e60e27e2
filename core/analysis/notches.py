"""Finds every notch of a shaft."""

from collections.abc import Iterator

from ..basics.notch import Notch, Site
from ..basics.refs import Ref
from ..geometry.features import Corner, Features
from ..text import say


def plain_notch(features: Features, row: int, kind: str = "plain") -> Notch:
    return Notch(kind, features.cores[row], features.shaft.segments[row].bore, features.roughness[row])


def _whole(features: Features, row: int) -> tuple[float, float]:
    return features.shaft.edges[row], features.shaft.edges[row + 1]


def corner_site(features: Features, corner: Corner) -> Site:
    segments, row = features.shaft.segments, corner.segment
    depth = corner.undercut.depth if corner.undercut else 0.0
    bore = max(segments[row].bore, segments[row + corner.side].bore)
    # Teeth that run up to the shoulder leave only their root diameter to carry the load.
    notch = Notch(
        "shoulder",
        min(corner.diameter - 2 * depth, features.cores[row]),
        bore,
        features.roughness[row],
        corner.outer_diameter,
        corner.radius,
        depth=depth,
    )
    place = say("undercut at {0:g} mm" if depth else "shoulder at {0:g} mm", round(corner.x, 2))
    return Site(notch, corner.x, corner.x, place, Ref("segment", row))


def sites_of(features: Features) -> Iterator[Site]:
    shaft = features.shaft
    for seat in features.hubs:
        yield seat.joint.notch(seat, plain_notch(features, seat.segment))
    for corner in features.corners:
        yield corner_site(features, corner)
    for bearing in features.bearings:
        if bearing.data:  # its inner ring is an interference fit
            notch = plain_notch(features, bearing.segment, "press")
            start, end = max(bearing.start, 0.0), min(bearing.end, shaft.length)
            yield Site(notch, start, end, say("seat of {0}", bearing.ref.label), bearing.ref)
    for groove in features.grooves:
        notch = plain_notch(features, groove.segment)._replace(
            kind="groove",
            diameter=groove.diameter,
            outer_diameter=shaft.segments[groove.segment].diameter,
            radius=groove.radius,
            width=groove.end - groove.start,
        )
        yield Site(notch, groove.start, groove.end, groove.ref.label, groove.ref)
    for hole in features.holes:
        notch = plain_notch(features, hole.segment)._replace(kind="hole", radius=hole.diameter / 2)
        yield Site(notch, hole.x - notch.radius, hole.x + notch.radius, hole.ref.label, hole.ref)
    for row in range(len(shaft.segments)):
        ref = Ref("segment", row)
        yield Site(plain_notch(features, row), *_whole(features, row), ref.label, ref)
