"""Fits and geometric tolerances by the job of each surface. docs/drawing.md lists them with their sources."""

import math

from ..geometry.features import Features
from ..kinds.bearings import kind_of
from ..kinds.bearings.kind import BearingKind
from ..kinds.joints.joint import Fit
from ..tables.sizes import deviations

DATUMS = "A-B"  # the axis through both bearing seats


def _by_job(features: Features, row: int) -> str:
    diameter = features.shaft.segments[row].diameter
    for bearing in features.bearings:
        if bearing.segment == row:
            return (kind_of(bearing.data) if bearing.data else BearingKind()).fit_class(diameter)
    for seat in features.hubs:
        if seat.segment == row:
            return seat.joint.fit_class(diameter)
    return "h11" if row in features.seals else ""


def fit_of(features: Features, row: int) -> Fit:
    """A press fit is drawn as it was checked. A surface with no job has the general tolerance."""
    segment = features.shaft.segments[row]
    for seat in features.hubs:
        if seat.segment == row and (checked := seat.joint.checked_fit(seat, segment.fit)):
            return checked
    fit = segment.fit or _by_job(features, row)
    return fit, deviations(fit, segment.diameter)


def tolerance_grade(fit: str, size: float) -> float:
    """The width of a tolerance band. Beyond the table its end value is used, which is the tighter."""
    upper, lower = deviations(fit, min(max(size, 3.1), 250)) or (0.0, 0.0)
    return round(upper - lower, 3)


def bearing_runout(diameter: float) -> float:
    """IT5, for the seat and the shoulder of a bearing of normal class."""
    return tolerance_grade("h5", diameter)


def hub_runout(diameter: float) -> float:
    return math.floor(200 * tolerance_grade("H7", diameter) + 1e-9) / 200
