"""A length of shaft with one job."""

from typing import Any, NamedTuple

from ...model.parts import Segment
from ...model.shaft import Ref


class Slot(NamedTuple):
    start: float
    end: float
    role: str  # hub, seal, bearing, spacer, collar, body
    ref: Ref | None
    diameter: Any  # an array, or one value for all rows
    held: Segment | None = None  # the designer's segment that it is a part of

    @property
    def length(self) -> float:
        return self.end - self.start
