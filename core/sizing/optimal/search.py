"""Branch and bound over the candidates. Pairs of bearings come lightest first, and so do the rows of each."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...analysis.beam import Array
from ...analysis.loads import weight_loads
from ...analysis.statics import Loading
from ...errors import InputError
from ...geometry.features import features_of
from ...geometry.volume import volume_of
from ...model.shaft import Shaft
from ...progress import Progress, silent
from ...tables.bearings import BearingData
from ...tables.steels import Grade
from ..layout.build import build
from ..layout.frame import Frame
from ..layout.plan import Plan
from ..layout.table import Table
from ..steels import candidate_grades, with_grade
from ..tolerance import ANYTHING, group_of
from .screens import bearing_failure, judge, stiff_enough

# Effort is counted in whole shafts judged. Past its budget a search tries only pairs of like bearings, and past twice
# its budget it stops at the first answer. It then says that a lighter shaft may exist.
BUDGET, ROWS_PER_EFFORT = 3000.0, 4000
# With own weight the loads change a little with the diameters, so a screen then rules out only clear failures.
WEIGHT_SLACK_ON_LIFE, WEIGHT_SLACK_ON_STIFFNESS = 1.5, 1.15
FLOOR_SLACK = 0.98  # for the chamfers and centre holes that a pair's floor leaves out

PairFilter = Callable[[tuple[BearingData, BearingData]], bool]


class Found(NamedTuple):
    volume: float  # rounded, so that equal shafts tie
    plainness: int  # the steel's place in the list
    bearing_size: float
    shaft: Shaft

    @property
    def rank(self) -> tuple[float, int, float]:
        return self.volume, self.plainness, self.bearing_size


def found(frame: Frame, loading: Loading, grades: list[Grade], grade: Grade) -> Found:
    size = sum((data.outer_diameter or 0.0) ** 2 * (data.width or 0.0) for data in frame.pair)
    return Found(round(volume_of(loading.features), 3), grades.index(grade), size, with_grade(loading.shaft, grade))


def loading_of(table: Table, row: int) -> Loading | None:
    """None if the row has no possible shape, as where the designer's own groove falls on a step."""
    try:
        return Loading(features_of(build(table, row))) if table.has_room else None
    except InputError:
        return None


class Search:
    def __init__(
        self, plan: Plan, grades: list[Grade] | None = None, wanted: PairFilter = lambda pair: True,
        heaviest: float = math.inf, budget: float = BUDGET,
    ) -> None:  # fmt: skip
        self.plan, self.grades = plan, grades or candidate_grades(plan.duty, plan.duty.catalog)
        self._wanted, self._bound, self._budget = wanted, heaviest, budget
        self._report: Callable[[], None] = lambda: None
        self.best: Found | None = None
        self.pairs = self._depth = 0
        self._effort = 0.0
        self.obstacle = plan.obstacle  # the group of checks that stopped the candidates that got furthest

    def _stopped(self, depth: int, group: str) -> None:
        if depth >= self._depth:
            self._depth, self.obstacle = depth, group

    @property
    def exact(self) -> bool:
        return self._effort < self._budget

    @property
    def _spent(self) -> bool:
        return self._effort >= 2 * self._budget

    def run(self, progress: Progress = silent) -> Found | None:
        for frame in self._frames(progress):
            self._search_frame(frame)
        return self.best

    def _frames(self, progress: Progress) -> Iterator[Frame]:
        floors, frames = self.plan.frames()
        for floor, choices in zip(floors.tolist(), frames, strict=True):
            if FLOOR_SLACK * floor > self._bound or (self.best and self._spent):
                return
            if self.pairs % 16 == 0:
                share = self.pairs / max(int(np.searchsorted(FLOOR_SLACK * floors, self._bound)), 1)
                self._report = partial(progress, min(share, 1.0))
                self._report()
            self.pairs += 1
            for own_floor, choice in choices:
                if not self.exact and choice.bearings[0] != choice.bearings[1] and self.plan.has_like_pairs:
                    continue
                if FLOOR_SLACK * own_floor <= self._bound and self._wanted(choice.bearings):
                    frame = Frame(self.plan, choice)
                    if frame.stations and FLOOR_SLACK * (own_floor + frame.extra_volume()) <= self._bound:
                        yield frame

    def _rows(self, table: Table) -> Array:
        mountable = table.mountable | (self.plan.tolerance == ANYTHING and not table.mountable.any())
        rows = np.flatnonzero(mountable & (table.volume_floor <= self._bound))
        return rows[np.argsort(table.volume_floor[rows], kind="stable")]

    def _screened(self, frame: Frame) -> tuple[Table, Array] | None:
        tolerance, table, weight, slack = self.plan.tolerance, None, [], (1.0, 1.0)
        if self.plan.duty.held_segments:  # held lengths move the parts
            table = Table(frame)
            if not (table.has_room and len(self._rows(table))):
                return None
            frame = table.frame
        if self.plan.duty.analysis.gravity:
            table = table or Table(frame)
            lightest = next((loading_of(table, row) for row in self._rows(table)[:1]), None)
            if lightest is None:
                return None
            weight, slack = weight_loads(lightest.features), (WEIGHT_SLACK_ON_LIFE, WEIGHT_SLACK_ON_STIFFNESS)
        supported = frame.supported(weight)
        if supported is None:
            return None
        if failure := bearing_failure(supported, tolerance, slack[0]):
            self._stopped(1 + (group_of(failure) == "reliability"), group_of(failure))
            return None
        table = table or Table(frame)
        self._effort += len(table.mountable) / ROWS_PER_EFFORT
        if not len(rows := self._rows(table)):
            return None
        self._stopped(3, "stiffness")
        return table, stiff_enough(table, supported, rows, slack[1] * tolerance.of("stiffness"))

    def _search_frame(self, frame: Frame) -> None:
        screened = self._screened(frame)
        if screened is None:
            return
        table, rows = screened
        while len(rows) and table.volume_floor[rows[0]] <= self._bound:
            # Once the budget is spent, each frame is tried only at its stoutest.
            row, rows = (rows[-1], rows[:0]) if self._spent else (rows[0], rows[1:])
            loading = loading_of(table, row)
            self._effort += 1 if loading else 0.2
            self._report()
            if loading is None:
                continue
            verdict = judge(loading, self.grades, self.plan.tolerance)
            if verdict.grade:
                candidate = found(frame, loading, self.grades, verdict.grade)
                if candidate.volume <= self._bound and (self.best is None or candidate.rank < self.best.rank):
                    self.best, self._bound = candidate, candidate.volume + 1e-3
            if verdict.failure:
                self._stopped(4, group_of(verdict.failure))
            if verdict.blamed:
                rows = rows[~_alike(table, rows, row, *verdict.blamed)]


def _alike(table: Table, rows: Array, failed: int, start: float, end: float) -> Array:
    """The rows with the failed one's sizes over this stretch, and a blank no thinner, so a steel no stronger."""
    columns = [column for column, slot in enumerate(table.slots) if slot.start <= end and start <= slot.end]
    diameters = table.diameters[rows]
    same: Array = (diameters[:, columns] == table.diameters[failed, columns]).all(axis=1)
    same &= (table.bores[rows] == table.bores[failed]) & (diameters.max(axis=1) >= table.diameters[failed].max())
    return same
