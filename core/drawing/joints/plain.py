"""What the sheet asks about the seat of a hub. A plain seat adds nothing to it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from ...basics.shapes import Edge
from ...geometry.features import Features
from ...kinds.joints.joint import HubSeat
from ...tables.sizes import deviations
from ..blocks import LIFT, Block, Dimension
from ..graphics import ARROW, Figure

AXIS = (0.0, 0.0)


@dataclass(frozen=True)
class SeatDrawing:
    seat: HubSeat

    has_the_diameter: ClassVar[bool] = False  # in its section, so that the main view leaves it out

    def edges(self) -> list[Edge]:
        """Of the main view."""
        return []

    def lines(self, scale: float) -> list[Figure]:
        """Thin ones, in the main view."""
        return []

    def positions(self, features: Features) -> Iterable[Dimension]:
        return ()

    @property
    def section_range(self) -> tuple[float, float] | None:
        """Where a cutting plane shows it; None if it needs no section."""
        return None

    def section(self) -> list[Edge]:
        raise NotImplementedError

    def dimension_section(self, features: Features, block: Block, reach: float) -> None:
        """`reach` is that of the centre lines."""
        raise NotImplementedError

    def tables(self) -> list[Block]:
        return []

    def notes(self) -> list[str]:
        return []


def width_on_top(role: str, width: float, fit: str, radius: float, scale: float, line: float) -> Dimension:
    """In a section, of a slot or a tooth that points upward."""
    half = width / 2
    rim = math.sqrt(radius**2 - half**2)
    dimension = Dimension(role, "x", ((-half, rim), (half, rim)), "{} " + fit, deviations(fit, width))
    return dimension.at(-scale * half - ARROW - 1 - dimension.size[0] / 2, line + LIFT)
