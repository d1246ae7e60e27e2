"""The report of one shaft: the verdict first, then everything a checker needs to follow it."""

from ..core.analysis.result import Result
from ..core.strength import sochava
from ..output.formatting import against_limit, figure
from ..pictures.diagrams import TITLES, shaft_picture
from ..pictures.plot import Series, plot
from .checks import overview, working
from .html import Html, bullet_list, joined, page, picture, table, tag
from .inputs import input_table, segment_table
from .sizing import detail_section

WIDTH = 720


def shaft_report(result: Result) -> str:
    return page(result.shaft.name, shaft_sections(result))


def verdict_box(verdict: str, style: str, *lines: str) -> Html:
    return tag("div", tag("b", verdict), *(tag("p", line) for line in lines), style=f"verdict {style}")


def shaft_sections(result: Result) -> Html:
    unused = {"segment", *({"paper", "reliability"} - set(result.details))}
    unused |= set() if {"optimal", "surplus"} & set(result.details) else {"sizing"}
    scene, _ = shaft_picture(result, WIDTH, 230, tuple(TITLES), 100)
    caption = "The shaft to scale, with the directions of its loads, and its diagrams at the working load."
    caption += " The dashed red frames are where the solid differs from it." if result.unchecked else ""
    return joined(
        [
            _verdict(result),
            *(detail_section(result, detail) for detail in result.details.values()),
            tag("h2", "Inputs and defaults"),
            input_table(result.shaft, unused),
            segment_table(result),
            bullet_list("Assumed", result.assumptions),
            tag("h2", "Diagrams"),
            picture(scene, caption),
            tag("h2", "Results"),
            _results(result),
            tag("h2", "Every check"),
            working(result.checks),
            _limit_amplitudes() if result.shaft.analysis.notch_rule == "sochava" else "",
        ]
    )


def _verdict(result: Result) -> Html:
    steel, governing = result.steel, result.governing
    facts = [f"{result.mass:.3f} kg", f"{figure(result.shaft.length, 6)} mm long"]
    facts += [f"steel {steel.grade.name}"] if steel else []
    facts += ["bearings " + " and ".join(bearing.designation or "pin" for bearing in result.bearings)]
    lines = [f"Governing check: {governing.name}, {against_limit(governing)}."] if governing else []
    lines += [f"{detail.title}." for detail in result.details.values() if detail.checks]
    lines[:0] = result.differences
    style = "fail" if not result.ok else "open" if result.not_evaluated else "pass"
    return joined(
        [
            verdict_box(result.verdict, style, *lines, ", ".join(facts) + "."),
            bullet_list("It depends most on these assumptions", result.main_assumptions),
            overview(result.ranked),
            bullet_list("Not evaluated", [skipped.text for skipped in result.not_evaluated]),
            bullet_list("Warnings", result.warnings),
        ]
    )


def _results(result: Result) -> Html:
    vibration, steel = result.vibration, result.steel
    facts = [
        ("Bending at rest", ", ".join(figure(hz) for hz in vibration.natural_frequencies) + " Hz"),
        ("Critical speeds", ", ".join(figure(rpm) for rpm in vibration.critical_speeds) + " rpm, forward whirl"),
        ("First torsional", figure(next(iter(vibration.torsional_frequencies), None)) + " Hz"),
    ]
    facts += [
        (f"Side load at {end.x:g} mm", f"up to {end.permitted_side_load:.0f} N, in any direction")
        for end in result.ends
    ]
    if steel:
        grade = steel.grade
        listed = f"{grade.yield_strength:g} and {grade.tensile:g} MPa ({grade.source})"
        at_size = f"{steel.yield_strength:.0f} and {steel.tensile:.0f} MPa in a {steel.blank_diameter:g} mm blank"
        facts.insert(0, ("Steel", f"{grade.name} {grade.condition}: yield and tensile {listed}; {at_size}"))
    bearings = [
        (
            f"Bearing {n}",
            b.designation or "pin",
            *map(figure, (b.x, b.fx, b.fy, b.fz, b.slope, b.life, b.modified_life, b.stiffness)),
        )
        for n, b in enumerate(result.bearings, 1)
    ]
    probes = (
        "x, mm",
        "Moment, N·m",
        "Torque, N·m",
        "Deflection, mm",
        "Slope, rad",
        "Shear, N",
        "Axial, N",
        "Twist, rad",
    )
    return joined(
        [
            table((), facts, "pairs"),
            table(
                (
                    "On the shaft",
                    "",
                    "x, mm",
                    "Fx, N",
                    "Fy, N",
                    "Fz, N",
                    "Slope, rad",
                    "Life, h",
                    "Modified, h",
                    "k, N/mm",
                ),
                bearings,
            ),
            table(probes, [list(map(figure, point)) for point in result.points]) if result.points else "",
        ]
    )


def _limit_amplitudes() -> Html:
    symmetric = next(smooth for mean, smooth, _ in sochava.TESTS if mean == 0)
    curve = [(mean, sochava.limit_amplitude(mean, symmetric)) for mean in range(-300, 501, 20)]
    series = [
        Series("formula", curve),
        Series("smooth", [(mean, smooth) for mean, smooth, _ in sochava.TESTS], "first", "marks"),
        Series("notched", [(mean, notched) for mean, _, notched in sochava.TESTS], "second", "open marks"),
    ]
    scene = plot(series, "Mean stress, MPa", "Limit amplitude at 10⁷ cycles, MPa")
    return joined([tag("h2", "The notch rule under mean stress"), picture(scene, sochava.LIMIT)])
