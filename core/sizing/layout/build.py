"""Turns one row of a table into a shaft."""

from dataclasses import replace
from itertools import groupby

from ...model.editing import choose, with_held_values, with_row
from ...model.parts import Groove, Segment
from ...model.shaft import Shaft
from ...tables.sizes import ring_for, standard_radius
from .plan import LEFT
from .slot import Slot
from .table import Table

FREE_FILLET, HUB_FILLET = 0.1, 0.04  # r/d at most: at a bare shoulder, and where a hub's chamfer must clear it


def _fillet(table: Table, slots: list[Slot], diameter: float, neighbours: list[float]) -> float | None:
    """The largest standard radius that fits."""
    heights = [(other - diameter) / 2 for other in neighbours if other > diameter]
    if not heights:
        return None
    limits = [*heights, FREE_FILLET * diameter, (slots[-1].end - slots[0].start) / 3]
    for slot in slots:
        if slot.role == "hub":
            limits += [HUB_FILLET * diameter, 0.6 * min(heights), 2.0]  # 2 mm stays clear of the key
        elif slot.role == "bearing":
            side = [ref for ref, _ in table.frame.plan.order.bearings].index(slot.ref)  # type: ignore[arg-type]
            limits.append(table.frame.pair[side].max_fillet or 0.02 * diameter)
    return standard_radius(round(min(limits), 6))


def _segments(table: Table, row: int) -> tuple[Segment, ...]:
    """Slots of one diameter make one segment. A segment of the designer's stays one of its own."""
    sized = zip(table.diameters[row].tolist(), table.slots, strict=True)
    groups = groupby(sized, lambda pair: (pair[0], id(pair[1].held)))
    runs = [(diameter, [slot for _, slot in run]) for (diameter, _), run in groups]
    segments = []
    for number, (diameter, slots) in enumerate(runs):
        fillet = _fillet(table, slots, diameter, [other for other, _ in runs[max(number - 1, 0) : number + 2]])
        length, held = round(slots[-1].end - slots[0].start, 6), slots[0].held
        segment = Segment(length=length, diameter=diameter, bore=float(table.bores[row]), fillet=fillet)
        segments.append(with_held_values(segment, held) if held else segment)
    return tuple(segments)


def _groove(face: float, side: int, diameter: float) -> list[Groove]:
    ring = ring_for(diameter)
    away = -1 if side == LEFT else 1
    return [Groove(x=round(face + away * ring.groove_width / 2, 6), chosen=("x",))] if ring else []


def build(table: Table, row: int) -> Shaft:
    """With no steel chosen yet."""
    frame = table.frame
    shaft, grooves = frame.plan.duty, list(frame.plan.duty.grooves)
    for ref, hub in shaft.hubs:
        option, station = frame.seats[ref].options[table.option[ref][row]], frame.by_ref[ref]
        shaft = with_row(shaft, ref, choose(hub, x=station.x, hub_length=option.length, keys=option.keys))
        if (side := table.ringed_hubs.get(ref)) is not None:
            grooves += _groove(station.start if side == LEFT else station.end, side, option.diameter)
    bearings = {}
    for side, ((ref, bearing), data) in enumerate(zip(frame.plan.order.bearings, frame.pair, strict=True)):
        x, half = frame.by_ref[ref].x, (data.width or 0.0) / 2
        placed = choose(bearing, x=x, designation=None if bearing.dynamic_rating else data.name)
        if frame.locating[side] and not bearing.locating:
            placed = replace(placed, locating=True, chosen=(*placed.chosen, "locating"))
        bearings[ref] = placed
        if frame.ringed:
            grooves += _groove(x - half if side == LEFT else x + half, side, data.bore)
    in_order = tuple(bearings[ref] for ref in sorted(bearings))
    shaft = replace(shaft, segments=_segments(table, row), bearings=in_order, grooves=tuple(grooves))
    return replace(shaft, chosen=("segment",), held_segments=())
