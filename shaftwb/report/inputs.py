"""The inputs as given, the defaults that stood in for the rest, and the shape that follows."""

from collections.abc import Collection

from ..core.analysis.result import Result
from ..core.basics.fields import Declared, Spec, rows_of, table_specs, value_specs
from ..core.basics.refs import Ref
from ..output.formatting import figure
from .html import Html, joined, table, tag

_OPTIONAL = ("lubrication", "start", "conveyor", "fast", "slow")  # tables that do nothing until they are filled in
_ONLY_FOR = {"overload_case": "din743", "criterion": "shigley", "edition": "shigley", "survival": "shigley"}


def _shown(value: Declared, spec: Spec) -> str:
    if isinstance(value, tuple):
        return ", ".join(_shown(entry, spec) for entry in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else f"{figure(value, 7)} {spec.unit}".strip()


def _values(row: Declared) -> Html:
    terms = []
    for spec in value_specs(type(row)):
        value = getattr(row, spec.attribute)
        unused = spec.key in _ONLY_FOR and _ONLY_FOR[spec.key] != row.standard
        if value in (None, ()) or spec.hidden or unused:
            continue
        text = f"{spec.label} {_shown(value, spec)}"
        if value == spec.default:
            terms += [tag("span", f"{text} (default)", style="default"), "; "]
        else:
            terms += [text + (" (chosen)" if spec.key in getattr(row, "chosen", ()) else ""), "; "]
    return joined(terms[:-1])


def input_table(model: Declared, left_out: Collection[str] = ()) -> Html:
    rows = [("General", _values(model))]
    for spec in table_specs(type(model)):
        unused = spec.key in left_out or (spec.key in _OPTIONAL and getattr(model, spec.attribute) == spec.default)
        for row, values in enumerate(() if unused else rows_of(model, spec)):
            rows.append((f"{spec.label} {row + 1}" if spec.kind == "tables" else spec.label, _values(values)))
    return table((), rows, "pairs")


def segment_table(result: Result) -> Html:
    features, shaft = result.features, result.shaft
    notes: list[list[str]] = [[] for _ in shaft.segments]
    for row, end in zip((0, -1), features.ends, strict=True):
        notes[row].append(f"chamfer {figure(end.chamfer)} × 45°")
        notes[row] += [f"centre hole A{end.centre_hole.drill:g}"] if end.centre_hole else []
    for corner in features.corners:
        given = "" if shaft.segments[corner.segment].fillet else " (default)"
        cut = corner.undercut
        shape = f"undercut {cut.form} {cut.radius:g} × {cut.depth:g}" if cut else f"R{figure(corner.radius)}{given}"
        notes[corner.segment].append(f"{shape} at {figure(corner.x, 6)}")
    for seat in features.hubs:
        if seat.cut and seat.cut.description:
            notes[seat.segment].append(seat.cut.description)
    for groove in features.grooves:
        notes[groove.segment].append(f"groove ⌀{groove.diameter:g} × {figure(groove.end - groove.start)}")
    rows = [
        (
            Ref("segment", row).label,
            figure(shaft.edges[row], 6),
            figure(s.length, 6),
            figure(s.diameter, 6),
            figure(s.bore or None),
            figure(features.roughness[row]),
            "; ".join(notes[row]),
        )
        for row, s in enumerate(shaft.segments)
    ]
    return table(("", "From, mm", "Length", "Diameter", "Bore", "Rz, µm", "Features"), rows)
