"""When nothing passes: the shaft that comes nearest."""

import math

from ...analysis.analyse import analyse
from ...analysis.result import Result
from ...errors import InputError
from ...model.shaft import Shaft
from ...progress import Progress, part_of
from ...text import say
from ..allowance import ANYTHING, GROUPS, Allowance
from ..candidates.brief import Brief
from .search import BUDGET, Search

BISECTIONS, CLOSE_ENOUGH = 9, 1.03
ANY_FINITE = 1e12


def nearest_shaft(duty: Shaft, obstacle: str, progress: Progress) -> Result:
    """Relaxes the group of checks that stood in the way, and more if need be, by as little as will do."""
    steps = iter(range(100))

    def attempt(allowance: Allowance) -> tuple[Result | None, str]:
        # Two bearings alike are a small part of the pairs, and come about as near as any.
        search = Search(Brief(duty, allowance, alike=True), budget=BUDGET / 60)
        best = search.run(part_of(progress, min(next(steps), BISECTIONS), BISECTIONS + 1))
        return (analyse(best.shaft) if best else None), search.obstacle

    nearest = None
    groups: tuple[str, ...] = ()
    while nearest is None and len(groups) < len(GROUPS):
        groups += (obstacle if obstacle in set(GROUPS) - set(groups) else next(g for g in GROUPS if g not in groups),)
        nearest, obstacle = attempt(Allowance(ANY_FINITE, groups))
    if nearest is None:
        nearest = attempt(ANYTHING)[0]
        if nearest is None:
            message = say("The parts do not fit at the given positions, or the bearings do not pair. Change one.")
            raise InputError.at("bearing", message)
        return nearest

    missed = 1.0
    for _ in range(BISECTIONS):
        reached = max(check.utilisation for check in nearest.checks)
        if reached < CLOSE_ENOUGH * missed:
            break
        trial = math.sqrt(missed * reached)
        if better := attempt(Allowance(trial, groups))[0]:
            nearest = better
        else:
            missed = trial
    return nearest
