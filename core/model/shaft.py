"""The shaft. A duty is the same value with its segments, and perhaps more, left out."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import accumulate
from typing import Generic, NamedTuple, TypeVar

from ..text import Text, say
from .fields import choice, flag, number, specs, table, tables, text
from .parts import Bearing, Coupling, Force, Gear, Groove, Hole, Hub, Mass, Pulley, Segment, Sprocket, chosen_keys
from .settings import Analysis, Drive, Level, Limits, Material, Paper, Reliability, Sizing
from .start import Conveyor, Start

FORMAT = 2
HUB_TABLES = ("gear", "coupling", "pulley", "sprocket")
PLACED_TABLES = ("bearing", *HUB_TABLES, "force", "mass", "groove", "hole")
TOUCHING = 1e-6  # mm: positions this close are the same

Part = TypeVar("Part", covariant=True)


class Ref(NamedTuple):
    """Names one row of a shaft's tables."""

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
    name: str = text("Name", "For the report, the drawing and the STEP file.", "Shaft", basic=True)
    catalog: str = choice("Catalogue", ("iso", "gost"), "Which steels and bearings sizing may choose.", "iso")
    chamfer: float | None = number("End chamfer", "mm", 0.01, 100, "At 45°. Left out: by the end's diameter.")
    centre_holes: bool = flag("Centre holes", "Form A, in each solid end, for turning and grinding.", True)
    involute_teeth: bool = flag("Involute teeth", "Cuts the teeth of a pinion in the solid, which takes seconds.")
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

    @cached_property
    def hubs(self) -> tuple[Item[Hub], ...]:
        """Gears, couplings, pulleys and sprockets."""
        return tuple(
            Item(Ref(key, row), hub)
            for key in HUB_TABLES
            for row, hub in enumerate(getattr(self, specs(Shaft)[key].attribute))
        )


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


@cache
def _label(table: str, row: int) -> Text:
    spec = specs(Shaft)[table]
    return say("{0} {1}", say(spec.label), row + 1) if spec.kind == "tables" else say(spec.label)
