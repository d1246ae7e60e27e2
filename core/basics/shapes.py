"""Plane edges, and the bodies that a CAD kernel makes of them."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from .refs import TOUCHING

Point = tuple[float, float]
Point3 = tuple[float, float, float]
Loop = tuple[tuple[Point3, ...], ...]  # two points are a line, three an arc, more a smooth curve
OVERRUN = 1.0  # mm that a cutter stands clear of the surface


class Edge(NamedTuple):
    """A line, or an arc of less than half a turn about `centre`."""

    start: Point
    end: Point
    centre: Point | None = None

    @property
    def middle(self) -> Point:
        x, y = (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2
        if self.centre is None:
            return x, y
        scale = math.dist(self.start, self.centre) / math.dist((x, y), self.centre)
        return self.centre[0] + scale * (x - self.centre[0]), self.centre[1] + scale * (y - self.centre[1])

    def reversed(self) -> "Edge":
        return Edge(self.end, self.start, self.centre)

    def mirrored(self) -> "Edge":
        """About the x axis."""
        (x0, y0), (x1, y1), centre = self
        return Edge((x0, -y0), (x1, -y1), centre and (centre[0], -centre[1]))


def joined(pieces: list[Edge], closed: bool = False) -> list[Edge]:
    """The pieces in order, with a line across each gap between them."""
    edges = pieces[:1]
    for piece in [*pieces[1:], *(pieces[:1] if closed else [])]:
        if math.dist(edges[-1].end, piece.start) > TOUCHING:
            edges.append(Edge(edges[-1].end, piece.start))
        edges.append(piece)
    return [edge for edge in (edges[:-1] if closed else edges) if math.dist(edge.start, edge.end) > TOUCHING]


class Prism(NamedTuple):
    loop: Loop
    direction: Point3


class Loft(NamedTuple):
    """A smooth body through sections that have the same edges."""

    sections: tuple[Loop, ...]


class Solid(NamedTuple):
    revolved: Loop
    cuts: tuple[Prism | Loft, ...] = ()


def in_space(edges: list[Edge], place: Callable[[Point], Point3]) -> Loop:
    return tuple(
        tuple(map(place, (edge.start, edge.middle, edge.end) if edge.centre else (edge.start, edge.end)))
        for edge in edges
    )


def revolved(edges: list[Edge]) -> Loop:
    # The seam lies on +y, clear of the keyways and holes on the z axis.
    return in_space(edges, lambda point: (point[0], point[1], 0.0))


def slot(start: float, end: float, width: float) -> list[Edge]:
    """Round at both ends; a circle if it is as long as it is wide."""
    r = width / 2
    left, right = start + r, end - r
    arcs = [
        Edge((right, -r), (end, 0.0), (right, 0.0)),
        Edge((end, 0.0), (right, r), (right, 0.0)),
        Edge((left, r), (start, 0.0), (left, 0.0)),
        Edge((start, 0.0), (left, -r), (left, 0.0)),
    ]
    return joined(arcs, closed=True)


def along_z(edges: list[Edge], start: float, end: float) -> Prism:
    return Prism(in_space(edges, lambda point: (point[0], point[1], start)), (0.0, 0.0, end - start))


def polygon(points: list[Point]) -> list[Edge]:
    return [Edge(start, end) for start, end in pairwise([*points, points[0]])]
