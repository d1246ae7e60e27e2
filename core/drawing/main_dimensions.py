"""The dimensions of the main view: each size once, and no closed chain."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from ..geometry.features import Corner, Features
from ..geometry.outline import Point, corner_edges
from ..model.shaft import TOUCHING
from ..tables.sizes import deviations
from .blocks import Dimension
from .tolerances import fit_of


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


def lengths(features: Features) -> list[Dimension]:
    """From the end that is free while that side is turned. The thickest stretch takes up the tolerances."""
    shaft = features.shaft
    _, start, _ = max(runs(features), key=lambda run: (shaft.segments[run[0]].diameter, run[2] - run[1]))
    pairs = [(0.0 if corner.x <= start else shaft.length, corner.x) for corner in features.corners]
    return [
        Dimension("length", "x", (face_point(features, base, -1), face_point(features, x, -1)))
        for base, x in (*pairs, (0.0, shaft.length))
    ]


def _flat_start(features: Features, start: float) -> float:
    corner = next((c for c in features.corners if abs(c.x - start) < TOUCHING and c.side < 0), None)
    return start + (corner.reach if corner else features.ends[0].chamfer if start < TOUCHING else 0.0)


def working_length(features: Features, row: int, start: float, end: float) -> tuple[float, float]:
    """The part of start…end that does the segment's job: under its bearing or hub, not the stub beyond a groove."""
    job = next((seat.x for seat in features.seats if seat.segment == row), None)
    for groove in features.grooves if job is not None else ():
        if start <= groove.start and groove.end <= end:
            start, end = (groove.end, end) if groove.start < (job or 0.0) else (start, groove.start)
    return start, end


def diameters(features: Features) -> Iterator[tuple[Dimension, float, float]]:
    """Each with the stretch that it belongs to."""
    splined = {seat.segment for seat in features.hubs if seat.spline}  # shown in their sections
    for row, *whole in runs(features):
        if row in splined:
            continue
        start, end = working_length(features, row, *whole)
        x, radius = _flat_start(features, start), features.shaft.segments[row].diameter / 2
        fit, limits = fit_of(features, row)
        yield Dimension("diameter", "y", ((x, radius), (x, -radius)), f"⌀{{}} {fit}".strip(), limits), start, end
    for groove in features.grooves:
        x, radius = groove.start + groove.radius, groove.diameter / 2
        limits = deviations("h11", groove.diameter)
        yield (
            Dimension("groove diameter", "y", ((x, radius), (x, -radius)), "⌀{} h11", limits),
            groove.start,
            groove.end,
        )


def _from_nearest_face(features: Features, role: str, left: Point, right: Point) -> Dimension:
    """To whichever side of a feature is nearer to a shoulder, or else to an end."""
    _, start, end = next(run for run in runs(features) if run[1] - TOUCHING <= left[0] < run[2])
    shoulders = {corner.x for corner in features.corners if corner.x == (start if corner.side < 0 else end)}
    _, _, base, point = min(
        (x not in shoulders, abs(point[0] - x), x, point) for x, point in ((start, left), (end, right))
    )
    return Dimension(role, "x", (face_point(features, base, 1), point))


def feature_positions(features: Features) -> Iterator[Dimension]:
    shaft = features.shaft
    for seat in features.hubs:
        if keyway := seat.keyway:
            tips = ((keyway.start, 0.0), (keyway.end, 0.0))
            yield Dimension("keyway length", "x", tips)
            yield _from_nearest_face(features, "keyway position", *tips)
        if cut := seat.spline:
            steps = (0.0, *(corner.x for corner in features.corners), shaft.length)
            for x in (x for x in (cut.start, cut.end) if all(abs(x - step) > TOUCHING for step in steps)):
                point = (x, cut.spline.width / 2)
                yield _from_nearest_face(features, "spline end", point, point)
    for groove in features.grooves:
        radius = shaft.segments[groove.segment].diameter / 2
        # To the far wall, which the ring presses on.
        yield _from_nearest_face(features, "groove position", (groove.end, radius), (groove.start, radius))
    for hole in features.holes:
        radius = hole.diameter / 2
        yield Dimension("hole diameter", "x", ((hole.x - radius, 0.0), (hole.x + radius, 0.0)), "⌀{} thru")
        yield _from_nearest_face(features, "hole position", (hole.x, radius), (hole.x, radius))
    for x, way, end, segment in (
        (0.0, 1, features.ends[0], shaft.segments[0]),
        (shaft.length, -1, features.ends[1], shaft.segments[-1]),
    ):
        yield Dimension(
            "chamfer", "x", (face_point(features, x, 1), (x + way * end.chamfer, segment.diameter / 2)), "{}×45°"
        )


def usual_radius(features: Features) -> float | None:
    """The radius that a note gives for several fillets."""
    counted = Counter(corner.radius for corner in features.corners if not corner.undercut).most_common(1)
    return counted[0][0] if counted and counted[0][1] > 1 else None


def fillet(corner: Corner) -> Dimension:
    arc = next(edge for edge in corner_edges(corner) if edge.centre)
    assert arc.centre is not None
    return Dimension("fillet", "radius", (arc.centre, arc.middle), "R{}")
