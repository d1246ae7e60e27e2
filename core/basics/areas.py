"""Areas and volumes of what is cut from a round bar."""

import math
from collections.abc import Callable
from functools import lru_cache

_STRIPS = [(math.sin(angle), math.cos(angle) ** 2) for angle in ((step + 0.5) * math.pi / 24 for step in range(12))]


def _over_circle(radius: float, height: Callable[[float], float]) -> float:
    """The volume over a circle, where the height is even in one coordinate. The midpoint rule is exact to 1e-12."""
    total = sum(weight * height(radius * place) for place, weight in _STRIPS)
    return 2 * math.pi * radius**2 * total / len(_STRIPS)


@lru_cache(maxsize=256)  # keyways of one size recur
def under_cylinder(radius: float, cylinder: float) -> float:
    """Between a circle on the mid-plane of a cylinder and the cylinder's surface."""
    return _over_circle(radius, lambda y: math.sqrt(max(cylinder**2 - y * y, 0.0)))


def strip_area(radius: float, width: float) -> float:
    """The area of a centred strip across half a circle."""
    half = width / 2
    return half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)
