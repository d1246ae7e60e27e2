"""A keyway: its length and position in the main view, its width and depth in a section."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ...basics.shapes import Edge, joined
from ...geometry.features import Features
from ...kinds.joints.key import Keyway
from ...tables.sizes import Key
from .. import symbols
from ..blocks import Block, Dimension
from ..faces import from_nearest_face
from ..graphics import Figure
from ..tolerances import DATUMS, tolerance_grade
from .plain import AXIS, SeatDrawing, width_on_top


def keyway_symmetry(key: Key) -> float:
    return math.floor(200 * tolerance_grade("N9", key.width) + 1e-9) / 100


def keyway_depth_tolerance(key: Key) -> float:
    return 0.1 if key.height <= 6 else 0.2 if key.height <= 18 else 0.3


@dataclass(frozen=True)
class KeywayDrawing(SeatDrawing):
    keyway: Keyway

    def edges(self) -> list[Edge]:
        return self.keyway.pocket

    def positions(self, features: Features) -> Iterator[Dimension]:
        tips = ((self.keyway.start, 0.0), (self.keyway.end, 0.0))
        yield Dimension("keyway length", "x", tips)
        yield from_nearest_face(features, "keyway position", *tips)

    @property
    def section_range(self) -> tuple[float, float]:
        half = self.keyway.key.width / 2
        return self.keyway.start + half, self.keyway.end - half

    def section(self) -> list[Edge]:
        radius, half, floor = self.keyway.radius, self.keyway.key.width / 2, self.keyway.floor
        rim = math.sqrt(radius**2 - half**2)
        upper = joined(
            [
                Edge((-radius, 0.0), (-half, rim), AXIS),
                Edge((-half, floor), (half, floor)),
                Edge((half, rim), (radius, 0.0), AXIS),
            ]
        )
        plain = [Edge((-radius, 0.0), (0.0, radius), AXIS), Edge((0.0, radius), (radius, 0.0), AXIS)]
        return [*upper, *(edge.mirrored().reversed() for edge in reversed(upper if self.keyway.number > 1 else plain))]

    def dimension_section(self, features: Features, block: Block, reach: float) -> None:
        keyway, key, line = self.keyway, self.keyway.key, reach + 5
        block.dimensions.append(width_on_top("keyway width", key.width, "N9", keyway.radius, block.scale, line))
        frame, half = Figure("Symmetry"), key.width / 2
        # In line with the width, which makes it the keyway's median plane.
        frame.leader((block.scale * half + 8, line), (block.scale * half, line))
        frame.add(symbols.tolerance_frame("Symmetry", keyway_symmetry(key), DATUMS), block.scale * half + 8, line - 3)
        block.figures.append(frame)
        opposite = (half, -keyway.floor) if keyway.number > 1 else (0.0, -keyway.radius)
        limits = (0.0, -keyway.number * keyway_depth_tolerance(key))
        depth = Dimension("keyway depth", "y", ((half, keyway.floor), opposite), deviations=limits)
        block.dimensions.append(depth.at(reach + 6, -2.0))
