"""Standard sizes: keys, splines, rings, undercuts, shaft ends, seals, fits, preferred numbers and gears."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple, TypeVar

from . import read_table

# Preferred numbers (ISO 3, rounded R10), thinned below 1 mm to the radii of turning inserts.
RADII = (0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0)

Row = TypeVar("Row")


class Key(NamedTuple):
    over: float
    to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float


class Spline(NamedTuple):
    teeth: float
    minor: float
    major: float
    width: float


class Ring(NamedTuple):
    shaft: float
    groove_diameter: float
    groove_width: float
    edge_margin: float
    capacity_kn: float  # FN, of the groove
    sharp_kn: float  # FR, of the ring against a sharp edge
    corner: float  # g
    rounded_kn: float  # FRg, of the ring against that corner


class Undercut(NamedTuple):
    form: str
    radius: float
    depth: float
    width: float
    face_depth: float


class CentreHole(NamedTuple):
    over: float
    to: float
    drill: float
    cone: float
    pilot_length: float


class Module(NamedTuple):
    module: float
    series: float


class ShaftEnd(NamedTuple):
    diameter: float
    long: float
    short: float


def _rows(name: str, row_type: Callable[..., Row]) -> tuple[Row, ...]:
    """A table of numbers whose columns are the fields of `row_type`, in order."""
    return tuple(row_type(*map(float, row.values())) for row in read_table(name))


@cache
def keys() -> tuple[Key, ...]:
    return _rows("keys", Key)


@cache
def key_lengths() -> tuple[float, ...]:
    """DIN 6885-1."""
    return _rows("key_lengths", float)


@cache
def splines() -> tuple[Spline, ...]:
    return _rows("splines", Spline)


@cache
def rings() -> tuple[Ring, ...]:
    return _rows("retaining_rings", Ring)


@cache
def shaft_ends() -> tuple[ShaftEnd, ...]:
    return _rows("shaft_ends", ShaftEnd)


@cache
def seal_diameters() -> tuple[float, ...]:
    return _rows("seals", float)


@cache
def preferred_diameters() -> tuple[float, ...]:
    """R40 as rounded for linear sizes (Ra40), 10 to 950 mm."""
    return _rows("diameters", float)


@cache
def centre_holes() -> tuple[CentreHole, ...]:
    return _rows("centre_holes", CentreHole)


def centre_hole_for(diameter: float) -> CentreHole | None:
    return next((hole for hole in centre_holes() if hole.over < diameter <= hole.to), None)


def key_for(diameter: float) -> Key | None:
    return next((key for key in keys() if key.over < diameter <= key.to), None)


def spline_for(diameter: float) -> Spline | None:
    return next((spline for spline in splines() if abs(spline.major - diameter) < 1e-6), None)


def ring_for(diameter: float) -> Ring | None:
    return next((ring for ring in rings() if abs(ring.shaft - diameter) < 1e-6), None)


def undercut_for(form: str, diameter: float) -> Undercut | None:
    for row in read_table("undercuts"):
        if row["form"] == form and float(row["over"]) < diameter <= float(row["to"]):
            return Undercut(form, *(float(row[column]) for column in Undercut._fields[1:]))
    return None


@cache
def deviations(fit: str, size: float) -> tuple[float, float] | None:
    """Upper and lower deviation in mm by ISO 286, over 3 up to 250 mm."""
    for row in read_table("fits"):
        if row["fit"] == fit and float(row["over"]) < size <= float(row["to"]):
            return float(row["upper_um"]) / 1000, float(row["lower_um"]) / 1000
    return None


def standard_radius(largest: float) -> float:
    """The largest standard radius that is no larger; the value itself if none is that small."""
    return next((radius for radius in reversed(RADII) if radius <= largest + 1e-9), largest)


def end_chamfer(diameter: float) -> float:
    """This project's rule: about 3 % of the diameter, in round figures."""
    steps = ((4, 0.1), (10, 0.3), (20, 0.5), (40, 1.0), (70, 1.5), (120, 2.0))
    return next((chamfer for limit, chamfer in steps if diameter <= limit), 3.0)


@cache
def gear_ratios() -> tuple[float, ...]:
    """GOST 2185, both series."""
    return _rows("gear_ratios", float)


@cache
def centre_distances() -> tuple[float, ...]:
    """GOST 2185, both series."""
    return _rows("centre_distances", float)


@cache
def gear_modules() -> tuple[Module, ...]:
    """ISO 54."""
    return _rows("gear_modules", Module)
