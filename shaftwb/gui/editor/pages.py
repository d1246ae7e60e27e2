"""Which inputs each page of the editor shows, and the shafts that a new one starts from."""

from dataclasses import replace
from typing import Any

from ...core.basics.fields import rows_of, specs, table_specs, value_specs
from ...core.basics.refs import Ref
from ...core.files.reader import read_shaft
from ...core.model.editing import WHOLE, row_at
from ...core.model.shaft import Shaft
from ...core.text import Text, say
from .form import Entry
from .session import DUTY

_WHEEL = {"role": "driven", "pitch_diameter": 250, "module": 3, "helix_angle": 12, "hub_length": 70}
_PINION = {"role": "driving", "pitch_diameter": 90, "module": 3, "helix_angle": 12, "hub_length": 60}
_TEETH = _PINION | {"pitch_diameter": 51.117, "module": 2.5, "hub_length": 65, "mount": "integral"}
# Each kind's ratio from the motor, gears and coupling.
KINDS: dict[Text, tuple[float, list[dict[str, Any]], str | None]] = {
    say("Output shaft"): (5, [_WHEEL], "driving"),
    say("Input shaft"): (1, [_PINION], "driven"),
    say("Intermediate shaft"): (
        2,
        [_PINION, _WHEEL | {"pitch_diameter": 180, "hub_length": 50, "mesh_angle": 180}],
        None,
    ),
    say("Pinion shaft"): (1, [_TEETH], "driven"),
}
_OF_A_FIRST_SHAFT = ("pitch_diameter", "module", "helix_angle", "hand", "mesh_angle", "pull_angle", "hub_length")


def shaft_of_kind(kind: Text, name: str, like: Shaft | None = None) -> Shaft:
    """A working example. The motor, the steel and the settings of `like` are kept."""
    ratio, gears, coupling = KINDS[kind]
    drive = {"power": 15, "speed": 1460, "ratio": ratio, "life": 20_000}
    shaft = read_shaft(
        {"name": name, "drive": drive, "gear": gears, "coupling": [{"role": coupling}] if coupling else []}
    )
    if like is None:
        return shaft
    kept = {spec.attribute: getattr(like, spec.attribute) for spec in table_specs(Shaft) if spec.kind == "table"}
    kept |= {"drive": replace(like.drive, ratio=float(ratio)), "analysis": replace(like.analysis, probes=())}
    return replace(shaft, catalog=like.catalog, **kept)


def page_refs(shaft: Shaft) -> list[Ref]:
    tables = sorted(table_specs(Shaft), key=lambda table: (table.kind == "tables", table.key == "segment"))
    return [DUTY, WHOLE, *(Ref(table.key, row) for table in tables for row in range(len(rows_of(shaft, table))))]


def page_title(ref: Ref) -> Text:
    return say("Power and gears") if ref == DUTY else say("General") if ref == WHOLE else ref.label


def page_entries(shaft: Shaft, ref: Ref, last_good: Shaft) -> tuple[list[Entry], list[Entry]]:
    """The inputs that show at once, and those folded away. A field that is emptied for a moment stays."""
    return _duty_entries(shaft, last_good.drive.torque is not None) if ref == DUTY else row_entries(shaft, ref)


def row_entries(model: Any, ref: Ref) -> tuple[list[Entry], list[Entry]]:
    inputs = [spec for spec in value_specs(type(row_at(model, ref))) if not spec.hidden]
    inputs.sort(key=lambda spec: spec.key in ("power", "torque") and hasattr(row_at(model, ref), "role"))
    few = len(inputs) <= 7 or not any(spec.basic for spec in inputs)
    return [(ref, s) for s in inputs if few or s.basic], [(ref, s) for s in inputs if not (few or s.basic)]


def _duty_entries(shaft: Shaft, by_torque: bool) -> tuple[list[Entry], list[Entry]]:
    def of(ref: Ref, *keys: str) -> list[Entry]:
        return [(ref, specs(type(row_at(shaft, ref)))[key]) for key in keys]

    drive = Ref("drive")
    basic = of(drive, "torque" if by_torque else "power", "speed", "ratio", "rotation")
    for ref, hub in shaft.hubs:
        keys = [key for key in _OF_A_FIRST_SHAFT if key in specs(type(hub))]
        basic += [ref.label, *of(ref, *keys)] if "pitch_diameter" in keys else []
    return basic, [say("Drive"), *of(drive, "overload", "application_factor", "life"), *of(Ref("material"), "name")]
