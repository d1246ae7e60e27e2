"""The bought parts and the hub lengths that a shaft can have, lightest shaft first."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from ...analysis.assembly import least_shoulder
from ...basics.refs import Ref
from ...basics.types import Array
from ...tables.bearings import BearingData
from ..allowance import ANYTHING
from .brief import LEAST_GAP, LEFT, RIGHT, Brief, SeatSizes, area, cover_gap
from .pairs import compatible
from .seat_sizes import CLAMPED


class Selection(NamedTuple):
    """All that fixes the lengths."""

    bearings: tuple[BearingData, BearingData]
    seats: dict[Ref, SeatSizes]
    least_volume: float  # no shaft with these parts has less


def _end_volume(brief: Brief, side: int, seats: SeatSizes | None) -> float:
    """The least volume outside one bearing."""
    if seats is None:
        return 0.0
    hubs, smallest = brief.overhung[side], seats.sizes[0].diameter
    gap = LEAST_GAP if brief.any_position_held else cover_gap(hubs[0].part, hubs[-1].part)
    seal = smallest if not hubs[0].part.joint.is_mounted else least_shoulder(smallest)
    return min(area(o.diameter) * o.length - o.removed for o in seats.sizes) + gap * area(seal)


def _ends(brief: Brief, side: int, bore: float) -> list[SeatSizes | None]:
    if not brief.overhung[side]:
        return [None]
    by_length = brief.seats[brief.overhung[side][0].ref]
    fitting = [seats for seats in by_length if seats.sizes[0].diameter <= bore]
    return list(fitting or (by_length[:1] if brief.allowance == ANYTHING else []))


def _half_volume(brief: Brief, side: int, data: BearingData) -> float:
    """The least volume that this bearing implies, apart from the end beyond it."""
    hubs = brief.order.between[:: 1 if side == LEFT else -1]
    gap = LEAST_GAP
    if hubs and not brief.any_position_held:
        gap = brief.gaps[-side] if brief.gaps else hubs[0].part.clearance
    volume = ((data.width or 0.0) + gap) * area(data.bore)
    for ref, _ in hubs:
        sizes = brief.seats[ref][0].sizes
        if brief.entry[ref] == side or (brief.entry[ref] is None and side == LEFT):
            mountable = [o for o in sizes if o.passage >= data.bore][:3]
            if not mountable and brief.allowance != ANYTHING:
                return math.inf
            volume += min(area(o.diameter) * (o.length - CLAMPED) - o.removed for o in mountable or sizes)
    return volume


class _Side:
    """The choices for one bearing, each with the least volume that it and the end beyond it can have."""

    def __init__(self, brief: Brief, side: int) -> None:
        self.bearings = brief.choices[side]
        self.halves = [_half_volume(brief, side, data) for data in self.bearings]
        self.ends = {
            bore: [(_end_volume(brief, side, end), end) for end in _ends(brief, side, bore)]
            for bore in {data.bore for data in self.bearings}
        }
        lightest_end = {bore: min((volume for volume, _ in ends), default=math.inf) for bore, ends in self.ends.items()}
        self.least = [half + lightest_end[data.bore] for data, half in zip(self.bearings, self.halves, strict=True)]


def selections_of(brief: Brief) -> tuple[Array, Iterator[list[Selection]]]:
    """For each pair of bearings, lightest first: its least volume, and its selections, which are made on demand."""
    if not all(brief.seats.values()):
        return np.array([]), iter(())
    left, right = _Side(brief, LEFT), _Side(brief, RIGHT)
    volumes = np.add.outer(left.least, right.least)
    lefts, rights = np.nonzero(
        compatible(brief.duty, brief.alike, brief.bearings, *brief.choices) & np.isfinite(volumes)
    )
    order = np.argsort(volumes[lefts, rights], kind="stable")
    inner, drilled_out = {ref: by_length[0] for ref, by_length in brief.seats.items()}, brief.drilled_out

    def of_pair(n: int, m: int) -> list[Selection]:
        pair, found = (left.bearings[n], right.bearings[m]), []
        for both in product(left.ends[pair[LEFT].bore], right.ends[pair[RIGHT].bore]):
            outer = {hubs[0].ref: end for hubs, (_, end) in zip(brief.overhung, both, strict=True) if end}
            volume = left.halves[n] + right.halves[m] + both[LEFT][0] + both[RIGHT][0]
            found.append(Selection(pair, inner | outer, volume * brief.hollowness - drilled_out))
        return found

    least_volumes = volumes[lefts, rights][order] * brief.hollowness - drilled_out
    return least_volumes, map(of_pair, lefts[order].tolist(), rights[order].tolist())
