"""The solid cut across into slices, so that a picture of it need rebuild only those that an edit has changed."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..basics.refs import TOUCHING
from ..basics.shapes import Edge, Loop, Point, Prism, Solid, joined, revolved
from .features import Features
from .outline import inner_contour, outer_contour
from .solid import solid_of


class Slice(NamedTuple):
    start: float
    end: float
    solid: Solid  # with x from `start`, so that it is the same value wherever it lies


def _between(contour: list[Edge], start: float, end: float) -> Iterator[Edge]:
    """No cutting plane meets an arc, so only lines are shortened."""
    for edge in contour:
        (x0, r0), (x1, r1) = edge.start, edge.end
        if abs(x1 - x0) < TOUCHING or edge.centre or x1 < x0:
            if start - TOUCHING <= (x0 + x1) / 2 <= end + TOUCHING:
                yield edge
        elif min(x1, end) - max(x0, start) > TOUCHING:
            ends: list[Point] = [(x, r0 + (r1 - r0) * (x - x0) / (x1 - x0)) for x in (max(x0, start), min(x1, end))]
            yield Edge(*ends)


def _moved(loop: Loop, start: float) -> Loop:
    return tuple(tuple((round(x - start, 9), y, z) for x, y, z in points) for points in loop)


def _reaches(cut: Prism, start: float, end: float) -> bool:
    xs = [x + along for points in cut.loop for x, _, _ in points for along in (0.0, cut.direction[0])]
    return min(xs) < end - TOUCHING and max(xs) > start + TOUCHING


def slices_of(features: Features) -> Iterator[Slice]:
    """The cutting planes are where the fillets begin, so they add no line to the picture."""
    outer, inner = outer_contour(features), inner_contour(features)
    cuts = [cut for cut in solid_of(features).cuts if isinstance(cut, Prism)]
    bore_steps = [edge.start[0] for edge in inner if abs(edge.start[0] - edge.end[0]) < TOUCHING]
    planes = {round(corner.x - corner.side * corner.reach, 9) for corner in features.corners}
    clean = (x for x in planes if all(abs(x - other) > 1e-3 for other in (*bore_steps, *features.shaft.edges)))
    for start, end in pairwise([0.0, *sorted(clean), features.shaft.length]):
        back = [edge.reversed() for edge in reversed(list(_between(inner, start, end)))]
        loop = revolved(joined([*_between(outer, start, end), *back], closed=True))
        own = tuple(cut._replace(loop=_moved(cut.loop, start)) for cut in cuts if _reaches(cut, start, end))
        yield Slice(start, end, Solid(_moved(loop, start), own))
