"""Results as text for a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from ..core.analysis.result import Result
from ..core.analysis.section import SectionResult
from ..core.basics.fields import Declared
from ..core.basics.findings import Check
from ..core.reducer.result import ReducerResult
from ..core.sizing.optimal.explain import advice
from ..core.sizing.optimal.method import OptimalDetail
from ..output.formatting import (
    ALTERNATIVE_HEADINGS,
    against_limit,
    alternative_row,
    figure,
    margin,
    reducer_facts,
    segment_sizes,
    stage_rows,
    worst,
)


def columns(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield ("  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))).rstrip()


def check_lines(checks: Iterable[Check]) -> Iterator[str]:
    return columns(
        [("pass" if c.ok else "FAIL", c.name, against_limit(c), margin(c), "" if c.ok else c.note) for c in checks]
    )


def bullets(title: str, lines: Sequence[str]) -> list[str]:
    return ["", title, *(f"  {line}" for line in lines)] if lines else []


def shaft_summary(result: Result) -> str:
    shaft, steel = result.shaft, result.steel
    lines = [f"{shaft.name}: {result.verdict}"]
    if result.governing:
        lines.append(f"Governing: {result.governing.name}, {against_limit(result.governing)}")
    lines += ["", f"Mass {result.mass:.3f} kg, length {shaft.length:g} mm, span {result.features.span:g} mm"]
    if steel:
        strengths = f"yield {steel.yield_strength:.0f} MPa, tensile {steel.tensile:.0f} MPa"
        lines.append(f"Steel {steel.grade.name}: {strengths} in a {steel.blank_diameter:g} mm blank")
    lines.append(f"Segments: {segment_sizes(shaft)}")
    for number, bearing in enumerate(result.bearings, 1):
        life = "" if bearing.life is None else f", life {figure(bearing.life)} h"
        life += "" if bearing.modified_life is None else f", modified {figure(bearing.modified_life)} h"
        forces = f"{abs(complex(bearing.fy, bearing.fz)):.0f} N radial, {abs(bearing.fx):.0f} N axial"
        lines.append(f"Bearing {number}: {bearing.designation or 'pin'} at {bearing.x:g} mm, {forces}{life}")
    lines += [f"End at {end.x:g} mm: takes a side load of {end.permitted_side_load:.0f} N" for end in result.ends]
    lines += bullets("It depends most on these assumptions", result.main_assumptions)

    lines += ["", "Checks, worst first (--json and the report have them all)", *check_lines(worst(result.ranked))]
    for detail in result.details.values():
        lines += [*bullets(detail.title, detail.lines), *check_lines(detail.checks)]
        if isinstance(detail, OptimalDetail) and detail.alternatives:
            rows = [alternative_row(*alternative) for alternative in detail.alternatives]
            lines += ["", "Alternatives", *columns([ALTERNATIVE_HEADINGS, *rows])]
    lines += bullets("Not evaluated", [skipped.text for skipped in result.not_evaluated])
    return "\n".join([*lines, *bullets("Warnings", result.warnings)])


def section_summary(result: SectionResult) -> str:
    heading = f"{result.source.name}: {'Passes' if result.ok else 'Fails'}"
    checks = (result.fatigue, result.static)
    numbers = [", ".join(f"{symbol} = {figure(value)}" for symbol, value in c.numbers.items()) for c in checks]
    working = [line for c, used in zip(checks, numbers, strict=True) for line in (c.method.formula, used)]
    lines = [heading, *check_lines(checks), *bullets(result.fatigue.method.source, working)]
    return "\n".join([*lines, *bullets("Warnings", result.warnings)])


def reducer_summary(result: ReducerResult) -> str:
    lines = [f"{result.reducer.name}: {result.verdict}", reducer_facts(result), *bullets("Split", result.split_lines)]
    lines += ["", "Gears (preliminary sizing)", *columns(stage_rows(result))]
    for shaft, _, _ in result.shafts:
        steel, bearing = shaft.shaft.material.name, shaft.bearings[0].designation
        facts = [f"{shaft.mass:.3f} kg, steel {steel}, bearings {bearing}", segment_sizes(shaft.shaft)]
        lines += bullets(f"{shaft.shaft.name}: {shaft.verdict}", [*facts, *([] if shaft.ok else advice(shaft))])
    if result.peak:
        lines += bullets(result.peak.title, result.peak.lines)
    lines += ["", "Checks, worst first (--json and the report have them all)", *check_lines(worst(result.ranked))]
    return "\n".join([*lines, *bullets("Warnings", result.all_warnings)])


def batch_summary(rows: Sequence[Sequence[Declared]]) -> str:
    """`rows` are those of summary.csv."""
    shown = [
        (str(number), name[:40], verdict, f"{mass:.3f}" if mass else "", steel or "", bearings or "", governing or "")
        for number, name, verdict, mass, _, steel, bearings, _, governing, *_ in rows
    ]
    notes = [f"Row {row[0]}: {row[-1]}" for row in rows if row[-1] and row[2] != "bad input"]
    passed = sum(row[2] == "pass" for row in rows)
    headings = ("Row", "Name", "Verdict", "Mass, kg", "Steel", "Bearings", "Governing check")
    return "\n".join([f"{passed} of {len(rows)} rows pass", *columns([headings, *shown]), *bullets("Warnings", notes)])
