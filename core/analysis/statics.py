"""Reactions and internal forces."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ..basics.loads import Load
from ..basics.refs import TOUCHING
from ..drive.peak import overload_of
from ..geometry.features import Features
from ..geometry.seats import BearingSeat
from ..model.shaft import Shaft
from .beam import Beam, Support, sections_of
from .loads import senses, weight_loads, working_loads
from .supports import axial_reactions, mounting_of


class Internal(NamedTuple):
    """In N and N·mm; tension is positive."""

    shear: complex
    moment: complex
    torque: float
    axial: float


class Worst(NamedTuple):
    """The largest sizes over a stretch of shaft. x is where the moment is largest."""

    x: float
    moment: float
    torque: float
    axial: float


def two_reactions(loads: Sequence[Load], left: Support, right: Support) -> list[complex]:
    """By moments. A step in the distributed load counts out to the origin, where the steps cancel."""
    force = sum(load.force - load.spread * load.x for load in loads) + 0j
    moment = sum(load.force * load.x - load.couple - load.spread * load.x**2 / 2 for load in loads)
    a, b = left.x + left.offset, right.x + right.offset
    second = (force * a - moment) / (b - a)
    return [-force - second, second]


class Statics:
    """A shaft in equilibrium under one set of loads."""

    def __init__(self, loads: Sequence[Load], reactions: Sequence[Load]) -> None:
        self.loads, self.reactions = loads, reactions

    @cached_property
    def _running(self) -> tuple[list[float], list[tuple[float, complex, complex, float, float]]]:
        """After each load from the left: q, v and m of M(x) = q·x²/2 + v·x + m, the torque and the axial force."""
        ordered = sorted((*self.loads, *self.reactions), key=lambda load: load.x)
        sums = [(0.0, 0j, 0j, 0.0, 0.0)]
        for x, force, couple, axial, torque, spread, _ in ordered:
            q, v, m, t, n = sums[-1]
            m += couple - force * x + spread * x * x / 2
            sums.append((q + spread, v + force - spread * x, m, t + torque, n - axial))
        return [load.x for load in ordered], sums

    def at(self, x: float, side: int) -> Internal:
        """Just left (−1) or just right (+1) of x."""
        places, sums = self._running
        q, v, m, torque, axial = sums[bisect_right(places, x + side * TOUCHING)]
        return Internal(q * x + v, (q * x / 2 + v) * x + m, torque, axial)

    def worst(self, start: float, end: float, reach: float = TOUCHING) -> Worst:
        """Over start…end. A load at either end counts on both its sides, unless `reach` is negative."""
        places, sums = self._running
        first, last = bisect_left(places, start - reach), bisect_right(places, end + reach)
        where, moment, torque, axial = start, 0.0, 0.0, 0.0
        for row in range(first, last + 1):
            q, v, m, t, n = sums[row]
            left, right = start if row == first else places[row - 1], end if row == last else places[row]
            samples = [left + (right - left) * step / 32 for step in range(33)] if q else (left, right)
            for x in samples:
                if (size := abs((q * x / 2 + v) * x + m)) > moment:
                    where, moment = x, size
            torque, axial = max(torque, abs(t)), max(axial, abs(n))
        return Worst(where, moment, torque, axial)


class Supported:
    """Loads on bearings, solved on demand for each rotation and load level. Two bearings need no more than this."""

    def __init__(
        self, shaft: Shaft, seats: Sequence[BearingSeat], working: dict[int, list[Load]], weight: list[Load]
    ) -> None:
        """`working` holds the loads for each direction of rotation."""
        self.shaft, self.seats = shaft, seats
        self.mounting = mounting_of(seats, shaft.analysis)
        self.senses = tuple(working)
        self.highest_level = max((level.load for level in shaft.spectrum), default=1.0)
        self.peak_level = max(overload_of(shaft.drive, shaft.start, shaft.conveyor), self.highest_level)
        self._working, self._weight = working, weight
        self._solved: dict[tuple[int, float], Statics] = {}

    def statics(self, sense: int, level: float = 1.0) -> Statics:
        """The weight stays as it is at every level."""
        if (sense, level) not in self._solved:
            working = self._working[sense] if level == 1 else [load.times(level) for load in self._working[sense]]
            self._solved[sense, level] = self._solve(working + self._weight)
        return self._solved[sense, level]

    def _radial_reactions(self, loads: list[Load]) -> list[complex]:
        return two_reactions(loads, *self.mounting.supports)

    def _solve(self, loads: list[Load]) -> Statics:
        radial, thrust = self._radial_reactions(loads), sum(load.axial for load in loads)
        axial = axial_reactions(self.seats, self.mounting, radial, thrust, self.shaft.analysis)
        # A force at the pressure centre reaches the shaft as that force and a couple at the seat.
        reactions = [
            Load(support.x, force, -force * support.offset, along, ref=seat.ref)
            for seat, support, force, along in zip(self.seats, self.mounting.supports, radial, axial, strict=True)
        ]
        return Statics(loads, reactions)


class Loading(Supported):
    """A sized shaft under its loads."""

    def __init__(self, features: Features) -> None:
        shaft = features.shaft
        weight = weight_loads(features) if shaft.analysis.gravity else []
        super().__init__(
            shaft, features.bearings, {sense: working_loads(shaft, sense) for sense in senses(shaft)}, weight
        )
        self.features = features
        self._bent: dict[tuple[int, float], dict[float, tuple[complex, complex]]] = {}

    @cached_property
    def beam(self) -> Beam:
        sections = sections_of(self.shaft, self.features.cores, [segment.bore for segment in self.shaft.segments])
        return Beam(self.shaft.edges, sections, self.mounting.supports)

    def bent(self, sense: int, level: float = 1.0) -> dict[float, tuple[complex, complex]]:
        """The deflection and the slope at the x of each bearing, hub and probe."""
        if (sense, level) not in self._bent:
            seats = [seat.x for seat in self.seats] + [seat.x for seat in self.features.hubs]
            places = list({*seats, *self.shaft.analysis.probes})
            deflection, slope, _ = self.beam.bend(self.statics(sense, level).loads, places)
            self._bent[sense, level] = dict(
                zip(places, zip(deflection.tolist(), slope.tolist(), strict=True), strict=True)
            )
        return self._bent[sense, level]

    def _radial_reactions(self, loads: list[Load]) -> list[complex]:
        return (
            super()._radial_reactions(loads) if len(self.seats) == 2 else self.beam.bend(loads, []).reactions.tolist()
        )
