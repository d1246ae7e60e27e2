"""The volume of the finished shaft, worked out without a CAD kernel."""

import math

from ..basics.areas import under_cylinder
from ..basics.shapes import Edge
from .features import Features
from .outline import inner_contour, outer_contour


def mass_of(features: Features) -> float:
    """In kg. Teeth cut on the shaft count as their turned blank."""
    return volume_of(features) * features.shaft.material.density * 1e-9


def volume_of(features: Features) -> float:
    """In mm³. Cuts that cross each other are taken off twice."""
    segments = features.shaft.segments
    volume = sum(map(_swept, outer_contour(features))) - sum(map(_swept, inner_contour(features)))
    for cut in features.cuts:
        volume -= cut.volume()
    for hole in features.holes:
        segment = segments[hole.segment]
        volume -= 2 * under_cylinder(hole.diameter / 2, segment.diameter / 2)
        volume += 2 * under_cylinder(hole.diameter / 2, segment.bore / 2)
    return volume


def _swept(edge: Edge) -> float:
    """∫π·r² dx along one edge."""
    (x0, r0), (x1, r1) = edge.start, edge.end
    if edge.centre is None:
        return math.pi * (x1 - x0) * (r0 * r0 + r0 * r1 + r1 * r1) / 3
    cx, cr = edge.centre
    radius = math.hypot(x0 - cx, r0 - cr)
    first = math.atan2(r0 - cr, x0 - cx)
    last = first + math.remainder(math.atan2(r1 - cr, x1 - cx) - first, math.tau)

    def integral(angle: float) -> float:
        cos = math.cos(angle)
        return cr**2 * cos - cr * radius * (angle - math.sin(angle) * cos) + radius**2 * (cos - cos**3 / 3)

    return math.pi * radius * (integral(last) - integral(first))
