"""Turns one profile into a shaft."""

from dataclasses import replace
from itertools import groupby

from ...model.editing import choose, row_at, with_held_values, with_row
from ...model.parts import Groove, Segment
from ...model.shaft import Shaft
from ...tables.sizes import ring_for, standard_radius
from .brief import LEFT, RIGHT
from .profiles import Profiles
from .retention import WASHER
from .zone import Zone

FREE_FILLET, HUB_FILLET = 0.1, 0.04  # r/d at most: at a bare shoulder, and where a hub's chamfer must clear it


def _fillet(profiles: Profiles, zones: list[Zone], diameter: float, neighbours: list[float]) -> float | None:
    """The largest standard radius that fits."""
    heights = [(other - diameter) / 2 for other in neighbours if other > diameter]
    if not heights:
        return None
    limits = [*heights, FREE_FILLET * diameter, (zones[-1].end - zones[0].start) / 3]
    for zone in zones:
        if zone.role == "hub":
            limits += [HUB_FILLET * diameter, 0.6 * min(heights), 2.0]  # 2 mm stays clear of the key
        elif zone.role == "bearing":
            side = LEFT if zone.ref == profiles.layout.brief.order.bearings[LEFT].ref else RIGHT
            limits.append(profiles.layout.pair[side].max_fillet or 0.02 * diameter)
    return standard_radius(round(min(limits), 6))


def _segments(profiles: Profiles, profile: int) -> tuple[Segment, ...]:
    """Slots of one diameter make one segment. A segment of the designer's stays one of its own."""
    sized = zip(profiles.diameters[profile].tolist(), profiles.zones, strict=True)
    groups = groupby(sized, lambda pair: (pair[0], id(pair[1].held)))
    runs = [(diameter, [zone for _, zone in run]) for (diameter, _), run in groups]
    segments = []
    for number, (diameter, zones) in enumerate(runs):
        fillet = _fillet(profiles, zones, diameter, [other for other, _ in runs[max(number - 1, 0) : number + 2]])
        length, held = round(zones[-1].end - zones[0].start, 6), zones[0].held
        segment = Segment(length=length, diameter=diameter, bore=float(profiles.bores[profile]), fillet=fillet)
        segments.append(with_held_values(segment, held) if held else segment)
    return tuple(segments)


def _groove(face: float, side: int, diameter: float, washer: float) -> list[Groove]:
    ring = ring_for(diameter)
    away = -1 if side == LEFT else 1
    return [Groove(x=round(face + away * (washer + ring.groove_width / 2), 6), chosen=("x",))] if ring else []


def build(profiles: Profiles, profile: int) -> Shaft:
    """With no steel chosen yet."""
    layout = profiles.layout
    shaft, grooves = layout.brief.duty, list(layout.brief.duty.grooves)
    for ref, hub in shaft.hubs:
        size, placed = layout.seats[ref].sizes[profiles.seat_index[ref][profile]], layout.by_ref[ref]
        shaft = with_row(shaft, ref, choose(hub, x=placed.x, hub_length=size.length, **size.inputs))
        if (side := profiles.ringed_hubs.get(ref)) is not None:
            grooves += _groove(
                placed.start if side == LEFT else placed.end, side, size.diameter, WASHER * layout.brief.has_thrust
            )
    for side, hubs in enumerate(layout.brief.overhung):
        if layout.brief.is_pushed_off(side):
            shaft = with_row(shaft, hubs[0].ref, choose(row_at(shaft, hubs[0].ref), retainer="end plate"))
    bearings = {}
    for side, ((ref, bearing), data) in enumerate(zip(layout.brief.order.bearings, layout.pair, strict=True)):
        x, half = layout.by_ref[ref].x, (data.width or 0.0) / 2
        mounted = choose(bearing, x=x, designation=None if bearing.dynamic_rating else data.name)
        if layout.retention.locating[side] and not bearing.locating:
            mounted = replace(mounted, locating=True, chosen=(*mounted.chosen, "locating"))
        bearings[ref] = mounted
        if layout.retention.ringed:
            grooves += _groove(x - half if side == LEFT else x + half, side, data.bore, layout.retention.washer)
    in_order = tuple(bearings[ref] for ref in sorted(bearings))
    shaft = replace(shaft, segments=_segments(profiles, profile), bearings=in_order, grooves=tuple(grooves))
    return replace(shaft, chosen=("segment",), held_segments=())
