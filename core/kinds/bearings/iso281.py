"""Load and life of a single-row rolling bearing: ISO 281 (GOST 18855) and ISO 76 (GOST 18854)."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...tables.bearings import BearingData

SLOWEST = 10.0  # rpm; a slower bearing is rated as if it ran at this speed
UNLISTED_F0 = 12.3  # what the two forms of the deep-groove table imply


class Factors(NamedTuple):
    e: float
    x: float
    y: float
    x0: float
    y0: float


def relative_axial_load(data: BearingData, axial: float) -> float:
    """f0·Fa/C0. Without C0 the lightest row of a table applies, whose Y is the highest."""
    return (data.f0 or UNLISTED_F0) * axial / data.static_rating if data.static_rating else 0.0


def dynamic_equivalent_load(factors: Factors, radial: float, axial: float) -> float:
    """P = Fr up to Fa/Fr = e, and X·Fr + Y·Fa beyond. Never under Fr, to which the rounded factors would dip."""
    if axial <= factors.e * radial * (1 + 1e-9):
        return radial
    return max(radial, factors.x * radial + factors.y * axial)


def static_equivalent_load(factors: Factors, radial: float, axial: float) -> float:
    """P0 = X0·Fr + Y0·Fa, and at least Fr"""
    return max(radial, factors.x0 * radial + factors.y0 * axial)


def basic_rating_life(rating: float, load: float, exponent: float) -> float:
    """L10 = (C/P)^p, in millions of revolutions"""
    return math.pow(rating / load, exponent) if load > 1e-30 else math.inf


def life_in_hours(revolutions: float, speed: float) -> float:
    """L10h = 10⁶·L10/(60·n)"""
    return 1e6 * revolutions / (60 * max(speed, SLOWEST))


def combined_life(shares_and_lives: Iterable[tuple[float, float]]) -> float:
    """1/L = Σ U/Li, where U is the share of the time at each load"""
    damage = sum(share / life for share, life in shares_and_lives)
    return 1 / damage if damage else math.inf
