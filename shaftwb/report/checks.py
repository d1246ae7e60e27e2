"""Checks in the report: the formula, its source, the numbers put in, and the margin."""

from collections.abc import Iterable, Mapping

from ..core.basics.findings import Check, Method
from ..output.formatting import against_limit, figure, margin, worst
from .html import Html, joined, table, tag


def outcome(check: Check) -> Html:
    return tag("span", "pass", style="pass") if check.ok else tag("span", "FAIL", style="fail")


def _position(check: Check) -> str:
    return "" if check.x is None else figure(check.x, 5)


def _numbers(numbers: Mapping[str, float]) -> Html:
    terms = []
    for name, value in numbers.items():
        symbol, _, unit = name.partition(", ")
        terms += [tag("span", f"{symbol} = {figure(value)} {unit}".strip() + ";"), " "]
    return joined(terms)


def overview(ranked: list[Check]) -> Html:
    checks = worst(ranked)
    rows = [(check.name, _position(check), against_limit(check), margin(check), outcome(check)) for check in checks]
    return table(("Check", "x, mm", "Value and limit", "Margin", ""), rows, "checks")


def working(checks: Iterable[Check]) -> Html:
    by_method: dict[Method, list[Check]] = {}
    for check in checks:
        by_method.setdefault(check.method, []).append(check)
    parts = []
    for method, group in by_method.items():
        rows = [
            (
                joined([check.place, tag("div", check.note, " ", _numbers(check.numbers), style="numbers")]),
                _position(check),
                against_limit(check),
                margin(check),
                outcome(check),
            )
            for check in sorted(group, key=lambda check: check.x or 0.0)
        ]
        parts += [
            tag("h3", method.title),
            tag("p", method.formula.replace(";  ", "\n"), style="formula"),
            tag("p", method.source, style="source"),
            table(("Place, and the numbers put in", "x, mm", "Value and limit", "Margin", ""), rows, "checks"),
        ]
    return joined(parts)
