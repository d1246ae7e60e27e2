"""The faces that dimensions start from."""

from itertools import pairwise

from ..basics.refs import TOUCHING
from ..basics.shapes import Point
from ..geometry.features import Features
from ..geometry.fits import fit_of
from .blocks import Dimension


def runs(features: Features) -> list[tuple[int, float, float]]:
    """Each stretch of one diameter: its segment with the tightest job, its start and its end."""
    shaft = features.shaft
    steps = [0.0, *(corner.x for corner in features.corners), shaft.length]
    found = []
    for start, end in pairwise(steps):
        rows = [row for row, x in enumerate(shaft.edges[:-1]) if start - TOUCHING <= x < end - TOUCHING]
        limits = {row: fit_of(features, row)[1] or (1.0, 0.0) for row in rows}
        found.append((min(rows, key=lambda row: (limits[row][0] - limits[row][1], -limits[row][0])), start, end))
    return found


def face_point(features: Features, x: float, side: int) -> Point:
    """The outer corner of the end face or the shoulder at x, above (+1) or below the axis."""
    segments = features.shaft.segments
    if corner := next((corner for corner in features.corners if abs(corner.x - x) < TOUCHING), None):
        return x, side * corner.outer_diameter / 2
    end = 0 if x < TOUCHING else -1
    return x, side * (segments[end].diameter / 2 - features.ends[end].chamfer)


def from_nearest_face(features: Features, role: str, left: Point, right: Point) -> Dimension:
    """To whichever side of a feature is nearer to a shoulder, or else to an end."""
    _, start, end = next(run for run in runs(features) if run[1] - TOUCHING <= left[0] < run[2])
    shoulders = {corner.x for corner in features.corners if corner.x == (start if corner.side < 0 else end)}
    _, _, base, point = min(
        (x not in shoulders, abs(point[0] - x), x, point) for x, point in ((start, left), (end, right))
    )
    return Dimension(role, "x", (face_point(features, base, 1), point))
