"""Declares an input once. The file reader, the document properties and the forms all read these."""

import dataclasses
from collections.abc import Callable
from dataclasses import MISSING, dataclass
from functools import cache
from typing import Any, Literal, TypeVar

Kind = Literal["number", "integer", "text", "choice", "flag", "numbers", "texts", "table", "tables"]
REQUIRED: Any = MISSING
Found = TypeVar("Found")


@dataclass(frozen=True)
class Spec:
    kind: Kind
    label: str
    help: str = ""
    default: Any = None  # None: left out, so sizing chooses it or the analysis assumes it
    unit: str = ""
    low: float = 0.0
    high: float = 0.0
    usual: tuple[float, float] | None = None  # outside this, a value looks like a unit slip
    choices: tuple[str, ...] = ()
    row: Any = None  # the dataclass of a table's rows
    most: int = 200  # rows of a table, or entries of a list
    basic: bool = False  # shown in a form before it is unfolded
    hidden: bool = False  # kept up by the editor's locks, and not typed into a form
    key: str = ""  # in files
    attribute: str = ""  # in Python


def _declare(spec: Spec) -> Any:
    return dataclasses.field(default=spec.default, metadata={"spec": spec})


def number(label: str, unit: str, low: float, high: float, help: str, default: Any = None, **more: Any) -> Any:
    return _declare(Spec("number", label, help, default, unit, low, high, **more))


def integer(label: str, low: int, high: int, help: str, default: Any = None, **more: Any) -> Any:
    return _declare(Spec("integer", label, help, default, "", low, high, **more))


def numbers(label: str, unit: str, low: float, high: float, help: str, default: Any = (), **more: Any) -> Any:
    return _declare(Spec("numbers", label, help, default, unit, low, high, **more))


def text(label: str, help: str, default: Any = None, **more: Any) -> Any:
    return _declare(Spec("text", label, help, default, **more))


def texts(label: str, help: str, **more: Any) -> Any:
    return _declare(Spec("texts", label, help, (), **more))


def choice(label: str, choices: tuple[str, ...], help: str, default: Any = None, **more: Any) -> Any:
    return _declare(Spec("choice", label, help, default, choices=choices, **more))


def flag(label: str, help: str, default: bool | None = False, **more: Any) -> Any:
    return _declare(Spec("flag", label, help, default, **more))


def table(label: str, row: type) -> Any:
    return _declare(Spec("table", label, default=row(), row=row))


def tables(label: str, key: str, row: type, most: int = 200) -> Any:
    return _declare(Spec("tables", label, default=(), row=row, key=key, most=most))


def _per_class(function: Callable[[Any], Found]) -> Callable[[Any], Found]:
    """`cache`, typed so that it takes a class."""
    return cache(function)


@_per_class
def specs(row: Any) -> dict[str, Spec]:
    """The inputs of a model class, by their key in files."""
    declared = (
        dataclasses.replace(spec, key=spec.key or field.name, attribute=field.name)
        for field in dataclasses.fields(row)
        if (spec := field.metadata.get("spec"))
    )
    return {spec.key: spec for spec in declared}


@_per_class
def value_specs(row: Any) -> list[Spec]:
    """The inputs that hold a value rather than a table."""
    return [spec for spec in specs(row).values() if spec.row is None]


@_per_class
def table_specs(row: Any) -> list[Spec]:
    return [spec for spec in specs(row).values() if spec.row is not None]


@_per_class
def required_specs(row: Any) -> list[Spec]:
    return [spec for spec in specs(row).values() if spec.default is REQUIRED]


def rows_of(owner: object, spec: Spec) -> tuple[Any, ...]:
    """The rows of a table, whether it has one or many."""
    value = getattr(owner, spec.attribute)
    return tuple(value) if spec.kind == "tables" else (value,)
