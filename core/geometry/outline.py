"""The half section of the turned shaft: lines and arcs in (x, radius)."""

import math
from itertools import pairwise

from ..basics.shapes import Edge, Point, joined
from .features import FACE_ANGLE, Corner, End, Features, RingGroove

RUNOUT_ANGLE = math.radians(15)  # DIN 509


def outline(features: Features) -> list[Edge]:
    """A closed loop: left to right along the outside, and back along the bore or the axis."""
    return joined([*outer_contour(features), *(edge.reversed() for edge in reversed(inner_contour(features)))], True)


def outer_contour(features: Features) -> list[Edge]:
    shaft = features.shaft
    left, right = (end.chamfer for end in features.ends)
    first, last = shaft.segments[0].diameter / 2, shaft.segments[-1].diameter / 2
    details = [(corner.x, corner_edges(corner)) for corner in features.corners]
    details += [(g.start, groove_edges(g, shaft.segments[g.segment].diameter / 2)) for g in features.grooves]
    return joined(
        [
            Edge((0.0, first - left), (left, first)),
            *(edge for _, edges in sorted(details, key=lambda detail: detail[0]) for edge in edges),
            Edge((shaft.length - right, last), (shaft.length, last - right)),
        ]
    )


def inner_contour(features: Features) -> list[Edge]:
    """Left to right along the centre holes and the bore."""
    shaft = features.shaft
    points = _centre_hole(features.ends[0]) or [(0.0, shaft.segments[0].bore / 2)]
    for x, (before, after) in zip(shaft.edges[1:], pairwise(shaft.segments), strict=False):
        if before.bore != after.bore:
            points += [(x, before.bore / 2), (x, after.bore / 2)]
    far_end = _centre_hole(features.ends[1]) or [(0.0, shaft.segments[-1].bore / 2)]
    points += [(shaft.length - depth, radius) for depth, radius in reversed(far_end)]
    return [Edge(start, end) for start, end in pairwise(points)]


def _centre_hole(end: End) -> list[Point]:
    """Form A: a 60° cone, the pilot hole, and the drill's 120° point."""
    if end.centre_hole is None:
        return []
    cone, drill = end.centre_hole.cone / 2, end.centre_hole.drill / 2
    cone_depth = (cone - drill) / math.tan(math.radians(30))
    bottom = cone_depth + end.centre_hole.pilot_length
    return [(0.0, cone), (cone_depth, drill), (bottom, drill), (bottom + drill / math.tan(math.radians(60)), 0.0)]


def corner_edges(corner: Corner) -> list[Edge]:
    """The fillet or undercut and the shoulder's face, left to right, for `joined`."""

    def at(toward_shoulder: float, above_seat: float) -> Point:
        return corner.x + corner.side * toward_shoulder, corner.diameter / 2 + above_seat

    r, cut = corner.radius, corner.undercut
    if cut is None:
        edges = [Edge(at(-r, 0), at(0, r), at(-r, r))]
    else:
        along, up = cut.face_depth - r, r - cut.depth  # the arc's centre
        lean = FACE_ANGLE if cut.face_depth else 0.0
        arc_end = (along + r * math.cos(lean), up + r * math.sin(lean))
        edges = [
            Edge(at(-cut.width, 0), at(cut.depth / math.tan(RUNOUT_ANGLE) - cut.width, -cut.depth)),
            Edge(at(along, -cut.depth), at(*arc_end), at(along, up)),
        ]
        if lean:
            edges.append(Edge(at(*arc_end), at(0, arc_end[1] + arc_end[0] / math.tan(lean))))
    edges.append(Edge(edges[-1].end, at(0, corner.height)))
    return edges if corner.side > 0 else [edge.reversed() for edge in reversed(edges)]


def groove_edges(groove: RingGroove, top: float) -> list[Edge]:
    left, right, bottom, r = groove.start, groove.end, groove.diameter / 2, groove.radius
    return joined(
        [
            Edge((left, top), (left, bottom + r)),
            Edge((left, bottom + r), (left + r, bottom), (left + r, bottom + r)),
            Edge((right - r, bottom), (right, bottom + r), (right - r, bottom + r)),
            Edge((right, bottom + r), (right, top)),
        ]
    )
