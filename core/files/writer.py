"""Writes model values as the tables, and the TOML, that the reader takes back."""

import json

from ..basics.fields import specs
from ..basics.types import Json
from ..model.shaft import FORMAT


def to_mapping(model: object) -> Json:
    """Every value that differs from its default."""
    tables: Json = {}
    for spec in specs(type(model)).values():
        value = getattr(model, spec.attribute)
        if value == spec.default:
            continue
        if spec.kind == "table":
            value = to_mapping(value)
        elif spec.kind == "tables":
            value = [to_mapping(row) for row in value]
        tables[spec.key] = list(value) if isinstance(value, tuple) else value
    return tables


def to_toml(model: object) -> str:
    declared = specs(type(model))
    tables = to_mapping(model)
    lines = [f"format = {FORMAT}", *_assignments({k: v for k, v in tables.items() if declared[k].row is None})]
    for key, value in tables.items():
        if declared[key].kind == "table":
            lines += ["", f"[{key}]", *_assignments(value)]
        elif declared[key].kind == "tables":
            for row in value:
                lines += ["", f"[[{key}]]", *_assignments(row)]
    return "\n".join(lines) + "\n"


def _assignments(row: Json) -> list[str]:
    return [f"{key} = {_literal(value)}" for key, value in row.items()]


def _literal(value: object) -> str:
    if isinstance(value, list):
        return "[" + ", ".join(map(_literal, value)) + "]"
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return json.dumps(value, ensure_ascii=False)  # JSON's strings, numbers and booleans are valid TOML
