"""Figures as a reader wants them."""

import math

from ..core.analysis.result import Result
from ..core.basics.findings import Check
from ..core.model.shaft import Shaft
from ..core.reducer.result import ReducerResult
from ..core.text import Text, say

PASSING_SHOWN = 6


def figure(value: float | None, digits: int = 4) -> str:
    if value is None:
        return "—"
    if not math.isfinite(value):
        return "∞"
    if abs(value) < 1e-11:
        return "0"
    if 10**digits <= abs(value) < 1e8:
        return f"{value:.0f}"
    return f"{value:.{digits}g}" if abs(value) >= 1e-4 or abs(value) < 1e-7 else f"{value:.{digits + 4}f}".rstrip("0")


def against_limit(check: Check) -> str:
    """ "2.11 ≥ 2", with enough digits that a failing value never looks like its limit."""
    if check.value is None:
        return say("not evaluated")
    digits = next((n for n in range(4, 12) if check.ok or figure(check.value, n) != figure(check.limit, n)), 12)
    sign = ("≥" if check.ok else "<") if check.method.at_least else ("≤" if check.ok else ">")
    return f"{figure(check.value, digits)} {sign} {figure(check.limit, digits)} {check.method.unit}".strip()


def margin(check: Check) -> str:
    """Blank where a part simply fits or does not."""
    if check.value is None or (check.method.fit and (check.ok or not check.limit)):
        return ""
    percent = 100 * check.margin
    return "> +999 %" if percent > 999 else f"{percent:+.{1 if abs(percent) < 10 else 0}f} %"


ALTERNATIVE_HEADINGS = (
    say("Choice"),
    say("Mass, kg"),
    say("Steel"),
    say("Bearings"),
    say("Least margin"),
    say("Governing"),
)


def alternative_row(title: str, result: Result) -> tuple[str, ...]:
    governing = result.governing
    return (
        title,
        f"{result.mass:.3f}",
        result.steel.grade.name if result.steel else "",
        ", ".join(bearing.designation or "—" for bearing in result.bearings),
        margin(governing) if governing else "",
        governing.name if governing else "",
    )


def worst(ranked: list[Check]) -> list[Check]:
    """Every failure, and the first few that pass."""
    return ranked[: sum(not check.ok for check in ranked) + PASSING_SHOWN]


def segment_sizes(shaft: Shaft) -> str:
    return ", ".join(f"⌀{s.diameter:g}{f'/{s.bore:g}' if s.bore else ''} × {s.length:g}" for s in shaft.segments)


def reducer_facts(result: ReducerResult) -> Text:
    return say(
        "Ratio {0:.4g} (nominally {1}), output {2:.5g} N·m at {3:.4g} rpm, efficiency about {4:.2f}.",
        result.ratio,
        " × ".join(f"{ratio:.4g}" for ratio in result.split),
        result.output_torque,
        result.reducer.speed / result.ratio,
        result.efficiency,
    )


def stage_rows(result: ReducerResult) -> list[tuple[str, ...]]:
    """Headings first, and a column for each stage."""
    titles = (
        "",
        say("Ratio"),
        say("Centre distance, mm"),
        say("Module, mm"),
        say("Teeth"),
        say("Helix angle, °"),
        say("Pitch diameters, mm"),
        say("Face widths, mm"),
        say("Pinion torque, N·m"),
        say("Pitch speed, m/s"),
        say("Accuracy grade"),
    )
    stages = [
        (
            s.duty.name,
            figure(s.ratio),
            figure(s.centre_distance),
            figure(s.module),
            f"{s.pinion_teeth} / {s.wheel_teeth}",
            f"{s.helix_angle:.3f}",
            f"{s.pinion_diameter:.3f} / {s.wheel_diameter:.3f}",
            f"{s.pinion_width:g} / {s.face_width:g}",
            figure(s.duty.torque),
            figure(s.pitch_speed, 3),
            figure(s.factors.grade if s.factors else None),
        )
        for s in result.stages
    ]
    return list(zip(titles, *stages, strict=True))
