"""A coupling to a motor or a machine."""

from dataclasses import dataclass
from typing import ClassVar

from ...text import say
from .hub import Hub


@dataclass(frozen=True, kw_only=True)
class Coupling(Hub):
    needs_the_end: ClassVar[bool] = True
    assumption: ClassVar[str] = say("A coupling brings torque only. Add a force for the side load of misalignment.")
