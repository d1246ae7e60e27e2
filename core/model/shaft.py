"""The shaft. A duty is the same value with its segments, and perhaps more, left out."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from ..basics.fields import chosen_keys, flag, number, specs, table, table_specs, tables
from ..basics.refs import TABLES, TOUCHING, Item, Ref
from ..kinds.elements.coupling import Coupling
from ..kinds.elements.gear import Gear
from ..kinds.elements.hub import Hub
from ..kinds.elements.pulley import Pulley, Sprocket
from .parts import Bearing, Force, Groove, Hole, Mass, Segment
from .settings import (
    Analysis,
    Drive,
    Level,
    Limits,
    Lubrication,
    Material,
    Paper,
    Reliability,
    Sizing,
    catalogue,
    own_name,
    true_teeth,
)
from .start import Conveyor, Start

FORMAT = 2


class Place(NamedTuple):
    """Where a segment is, in words that still hold when sizing has laid the shaft out anew."""

    parts: tuple[Ref, ...]  # that sit on it, left to right; none on a bare segment
    before: Ref | None  # the nearest part on a segment to its left
    after: Ref | None
    bare_left: tuple[float, ...]  # the lengths of the bare segments between it and that part
    bare_right: tuple[float, ...]


class HeldSegment(NamedTuple):
    place: Place
    segment: Segment  # its `held` says which values count


@dataclass(frozen=True, kw_only=True)
class Shaft:
    name: str = own_name("Shaft")
    catalog: str = catalogue()
    chamfer: float | None = number("End chamfer", "mm", 0.01, 100, "At 45°. Left out: by the end's diameter.")
    centre_holes: bool = flag("Centre holes", "Form A, in each solid end, for turning and grinding.", True)
    involute_teeth: bool = true_teeth()
    chosen: tuple[str, ...] = chosen_keys()
    drive: Drive = table("Drive", Drive)
    material: Material = table("Material", Material)
    limits: Limits = table("Limits", Limits)
    segments: tuple[Segment, ...] = tables("Segment", "segment", Segment, most=2000)
    bearings: tuple[Bearing, ...] = tables("Bearing", "bearing", Bearing, most=30)
    gears: tuple[Gear, ...] = tables("Gear", "gear", Gear, most=30)
    couplings: tuple[Coupling, ...] = tables("Coupling", "coupling", Coupling, most=30)
    pulleys: tuple[Pulley, ...] = tables("Pulley", "pulley", Pulley, most=30)
    sprockets: tuple[Sprocket, ...] = tables("Sprocket", "sprocket", Sprocket, most=30)
    forces: tuple[Force, ...] = tables("Force", "force", Force, most=500)
    masses: tuple[Mass, ...] = tables("Mass", "mass", Mass)
    grooves: tuple[Groove, ...] = tables("Groove", "groove", Groove)
    holes: tuple[Hole, ...] = tables("Hole", "hole", Hole)
    spectrum: tuple[Level, ...] = tables("Load level", "spectrum", Level)
    lubrication: Lubrication = table("Lubrication", Lubrication)
    start: Start = table("Start and braking", Start)
    conveyor: Conveyor = table("Conveyor", Conveyor)
    analysis: Analysis = table("Analysis", Analysis)
    sizing: Sizing = table("Sizing", Sizing)
    reliability: Reliability = table("Reliability", Reliability)
    paper: Paper = table("Paper method", Paper)
    held_segments: tuple[HeldSegment, ...] = ()  # of a duty: what stays of the segments that it had. Never stored

    @cached_property
    def edges(self) -> tuple[float, ...]:
        """x of both ends and of every step."""
        return tuple(accumulate((segment.length for segment in self.segments), initial=0.0))

    @property
    def length(self) -> float:
        return self.edges[-1]

    @property
    def gear_items(self) -> list[Item[Gear]]:
        """For the methods that are made for cylindrical gears alone."""
        return [Item(Ref("gear", row), gear) for row, gear in enumerate(self.gears)]

    @cached_property
    def hubs(self) -> tuple[Item[Hub], ...]:
        """Everything that brings torque in or takes it out."""
        return tuple(
            Item(Ref(key, row), hub)
            for key in HUB_TABLES
            for row, hub in enumerate(getattr(self, specs(Shaft)[key].attribute))
        )


TABLES.update(specs(Shaft))
HUB_TABLES = tuple(table.key for table in table_specs(Shaft) if issubclass(table.row, Hub))
PLACED_TABLES = tuple(table.key for table in table_specs(Shaft) if "x" in specs(table.row))


def x_of(part: Bearing | Hub) -> float:
    """The position of a part on a sized shaft."""
    assert part.x is not None
    return part.x


def segment_at(shaft: Shaft, x: float) -> int:
    """The segment under x; on a step, the thinner of the two."""
    last = len(shaft.segments) - 1
    row = min(max(bisect_left(shaft.edges, x - TOUCHING) - 1, 0), last)
    on_step = row < last and shaft.edges[row + 1] <= x + TOUCHING
    return row + 1 if on_step and shaft.segments[row + 1].diameter < shaft.segments[row].diameter else row
