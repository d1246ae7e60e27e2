"""Geometric tolerances by the job of each surface. docs/drawing.md lists them with their sources."""

import math

from ..tables.sizes import deviations

DATUMS = "A-B"  # the axis through both bearing seats


def tolerance_grade(fit: str, size: float) -> float:
    """The width of a tolerance band. Beyond the table its end value is used, which is the tighter."""
    upper, lower = deviations(fit, min(max(size, 3.1), 250)) or (0.0, 0.0)
    return round(upper - lower, 3)


def bearing_runout(diameter: float) -> float:
    """IT5, for the seat and the shoulder of a bearing of normal class."""
    return tolerance_grade("h5", diameter)


def hub_runout(diameter: float) -> float:
    return math.floor(200 * tolerance_grade("H7", diameter) + 1e-9) / 200
