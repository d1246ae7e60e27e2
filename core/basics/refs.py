"""How one row of a shaft's tables is named."""

from functools import cache
from typing import Generic, NamedTuple, TypeVar

from ..text import Text, say
from .fields import Spec

TOUCHING = 1e-6  # mm: positions this close are the same
TABLES: dict[str, Spec] = {}  # the shaft enters its own, so that a row can be labelled

Part = TypeVar("Part", covariant=True)


class Ref(NamedTuple):
    table: str
    row: int = 0

    @property
    def label(self) -> Text:
        return _label(*self)

    def field(self, key: str) -> str:
        return f"{self.table}[{self.row + 1}].{key}"


class Item(NamedTuple, Generic[Part]):
    ref: Ref
    part: Part


@cache
def _label(table: str, row: int) -> Text:
    spec = TABLES[table]
    return say("{0} {1}", say(spec.label), row + 1) if spec.kind == "tables" else say(spec.label)
