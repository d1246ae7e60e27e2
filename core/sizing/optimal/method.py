"""The optimum, its account of itself, and its alternatives."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...analysis.analyse import analyse
from ...analysis.reliability import survival_of
from ...analysis.result import Result
from ...basics.findings import Check, finite
from ...basics.refs import Ref
from ...basics.types import Json
from ...geometry.volume import volume_of
from ...model.editing import duty_of
from ...model.shaft import Shaft
from ...progress import Progress, part_of, silent
from ...tables.bearings import BearingData
from ...tables.steels import Grade
from ...text import Text, say
from ..allowance import Allowance
from ..candidates.brief import Brief
from ..side_loads import with_side_loads
from ..steels import candidate_grades
from .explain import Reason, advice, reasons
from .nearest import nearest_shaft
from .search import BUDGET, PairFilter, Search, any_pair

MORE_MARGIN = Allowance(1 / 1.25, ("bearings", "stiffness", "joints", "strength"))
HEAVIEST_ALTERNATIVE = 2.0  # times the optimum


class Alternative(NamedTuple):
    title: Text
    result: Result

    def to_dict(self) -> Json:
        result, governing = self.result, self.result.governing
        return {
            "name": str(self.title),
            "mass": result.mass,
            "material": result.shaft.material.name,
            "bearings": [bearing.designation for bearing in result.bearings],
            "least_margin": finite(governing.margin) if governing else None,
            "governing": str(governing.name) if governing else None,
        }


def alternatives_of(result: Result, progress: Progress = silent) -> list[Alternative]:
    """The lightest shaft under each of a few other wishes. One that is the same shaft, or is held, is left out."""
    duty = duty_of(result.shaft)
    if duty.segments or not result.ok:
        return []
    duty = with_side_loads(duty)
    brief, heaviest = Brief(duty), HEAVIEST_ALTERNATIVE * volume_of(result.features)
    used = {seat.data.type for seat in result.features.bearings if seat.data}
    plain = [grade for grade in candidate_grades(duty, duty.catalog) if not grade.alloy]
    names = {bearing.designation for bearing in result.bearings}

    def other_type(pair: tuple[BearingData, BearingData]) -> bool:
        return used.isdisjoint(data.type for data in pair)

    def search(brief: Brief, grades: list[Grade] | None = None, wanted: PairFilter = any_pair) -> Search:
        return Search(brief, grades, wanted, heaviest, BUDGET / 20)

    searches = {say("Another bearing type"): search(brief, wanted=other_type)}
    if plain and result.steel and result.steel.grade.alloy:
        searches[say("Plain carbon steel")] = search(brief, grades=plain)
    if len(names) > 1:
        searches[say("Both bearings alike")] = search(Brief(duty, alike=True))
    if not any(segment.bore for segment in result.shaft.segments):
        searches[say("Hollow")] = search(Brief(duty, hollow_only=True))
    searches[say("25 % more margin")] = search(Brief(duty, MORE_MARGIN))
    outcomes = [
        (title, each.run(part_of(progress, n, len(searches)))) for n, (title, each) in enumerate(searches.items())
    ]
    return [Alternative(title, analyse(best.shaft)) for title, best in outcomes if best and best.shaft != result.shaft]


@dataclass(frozen=True)
class OptimalDetail:
    """Its reasons and alternatives are worked out when first asked for."""

    result: Result
    exact: bool
    checks: tuple[Check, ...] = ()

    @property
    def title(self) -> str:
        return say("Why it is no lighter") if self.result.ok else say("Nothing is feasible: this is the nearest shaft")

    @cached_property
    def reasons(self) -> list[Reason]:
        return reasons(self.result) if self.result.ok else []

    @cached_property
    def alternatives(self) -> list[Alternative]:
        return alternatives_of(self.result)

    @property
    def lines(self) -> list[str]:
        lines = [say("{0}, ⌀{1:g}: {2}.", Ref("segment", r.segment).label, r.diameter, r.text) for r in self.reasons]
        if not self.exact:
            lines.append(say("The search was cut short, so a better shaft may exist."))
        return [*lines, *([] if self.result.ok else advice(self.result))]

    def to_dict(self) -> Json:
        return {
            "exact": self.exact,
            "reasons": [
                {
                    "segment": r.segment + 1,
                    "diameter": r.diameter,
                    "check": r.check and str(r.check.name),
                    "reason": str(r.text),
                }
                for r in self.reasons
            ],
            "alternatives": [alternative.to_dict() for alternative in self.alternatives],
            "advice": [] if self.result.ok else [str(line) for line in advice(self.result)],
        }


def explained(result: Result, exact: bool) -> Result:
    details = {"optimal": OptimalDetail(result, exact), **result.details}
    return replace(result, details=details | {"reliability": survival_of(result.shaft, result.checks)})


def size_optimally(duty: Shaft, progress: Progress = silent) -> Result:
    duty = with_side_loads(duty)
    search = Search(Brief(duty))
    best = search.run(progress)
    return explained(analyse(best.shaft) if best else nearest_shaft(duty, search.obstacle, progress), search.exact)
