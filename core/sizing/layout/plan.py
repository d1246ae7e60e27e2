"""What is open for one duty, and the frames that it gives, lightest first."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ...analysis.assembly import least_shoulder
from ...analysis.beam import Array
from ...analysis.loads import senses, working_loads
from ...errors import InputError
from ...model.editing import hold, with_row
from ...model.parts import Gear, Hub
from ...model.shaft import Item, Ref, Shaft
from ...tables.bearings import BearingData
from ...text import say
from ..tolerance import ANYTHING, STRICT, Tolerance
from .hubs import CLAMPED, HubSeats, Option
from .order import COVER_LENGTH, order_of
from .pairs import choices_for, compatible

MOST_STEPS, FEWEST_STEPS = 12, 2  # standard sizes tried for each diameter, from the smallest that can be mounted
MOST_ROWS = 4096  # fewer steps are tried where there are so many diameters that a frame would have more rows
BORE_RATIOS = (0.3, 0.4, 0.5, 0.6)  # of the smallest diameter
GAP, LEAST_GAP = 10.0, 3.0  # mm between parts: as laid out, and where given positions squeeze them
LEFT, RIGHT = 0, 1


class Seats(NamedTuple):
    """A hub's options of one length, as columns."""

    options: Sequence[Option]
    diameter: Array
    passage: Array
    removed: Array

    @classmethod
    def of(cls, options: Sequence[Option]) -> "Seats":
        return cls(options, *np.array([(o.diameter, o.passage, o.removed) for o in options]).T)

    @property
    def length(self) -> float:
        return self.options[0].length


class Choice(NamedTuple):
    """What fixes a frame."""

    bearings: tuple[BearingData, BearingData]
    seats: dict[Ref, Seats]


def clearance(hub: Hub) -> float:
    """Beside a gear, m + 8 as in Vasylieva and Kuzio."""
    return float(math.ceil(hub.module + 8)) if isinstance(hub, Gear) and hub.module else GAP


def cover_gap(outermost: Hub, innermost: Hub) -> float:
    """Anything but a gear is outside the housing, beyond a cover and its seal."""
    return clearance(innermost) + 2 if isinstance(outermost, Gear) and isinstance(innermost, Gear) else COVER_LENGTH


def area(diameter: float) -> float:
    return math.pi / 4 * diameter * diameter


class Plan:
    def __init__(
        self, duty: Shaft, tolerance: Tolerance = STRICT, hollow_only: bool = False, alike: bool = False
    ) -> None:
        self.duty, self.tolerance, self._alike = duty, tolerance, alike or duty.sizing.same_bearings
        self.obstacle = "bearings"  # the group of checks to blame if there are no frames
        self.order = order = order_of(duty)
        self.overhung = (order.left, order.right[::-1])  # each from the end inward
        self.bearings = [item.part for item in order.bearings]
        self.choices = [choices_for(duty, *pair) for pair in (order.bearings, order.bearings[::-1])]
        self.has_like_pairs = not set(self.choices[LEFT]).isdisjoint(self.choices[RIGHT])
        self.bore_ratios = BORE_RATIOS if hollow_only else (0.0, *BORE_RATIOS) if duty.sizing.hollow else (0.0,)
        self.gaps = duty.sizing.gaps
        if self.gaps and len(self.gaps) != len(order.between) + 1:
            message = say("Give {0} values: one more than the hubs between the bearings.", len(order.between) + 1)
            raise InputError.at("sizing.gaps", message)
        self.entry = self._entries()
        self.held_positions = self._held_positions()
        any_length_held = any("length" in held.segment.held for held in duty.held_segments)
        self.any_position_held = bool(self.held_positions or any_length_held or duty.sizing.span)
        is_span_held = duty.sizing.span or all(item.ref in self.held_positions for item in order.bearings)
        self.may_shorten_the_span = any_length_held and not is_span_held

        ends = {side[0].ref for side in self.overhung if side}
        self.seats = {item.ref: self._by_length(item, item.ref in ends) for item in duty.hubs}
        at_origin = duty
        for ref, hub in duty.hubs:
            at_origin = with_row(at_origin, ref, hold(hub, x=0.0))
        self.loads = {sense: working_loads(at_origin, sense) for sense in senses(duty)}

    def _held_positions(self) -> dict[Ref, float]:
        """With a held span, one bearing's position fixes the other's."""
        held = {ref: bearing.x for ref, bearing in self.order.bearings if bearing.x is not None}
        held |= {ref: hub.x for ref, hub in self.duty.hubs if hub.x is not None}
        (left, _), (right, _), span = *self.order.bearings, self.duty.sizing.span
        if span and left in held:
            held.setdefault(right, held[left] + span)
        elif span and right in held:
            held[left] = held[right] - span
        return held

    def _by_length(self, item: Item[Hub], at_end: bool) -> list[Seats]:
        seats = HubSeats(self.duty, item, at_end, self.tolerance)
        options = seats.options()
        if not options or (seats.stopped_by_rim and options[-1].passage < self.choices[LEFT][0].bore):
            self.obstacle = "rim" if seats.stopped_by_rim and "joints" in self.tolerance.groups else "joints"
        lengths = dict.fromkeys(option.length for option in options)
        return [Seats.of([option for option in options if option.length == length]) for length in lengths]

    def _entries(self) -> dict[Ref, int | None]:
        """The side from which each hub between the bearings slides on; None for teeth on the shaft.

        All slide toward one collar, or toward the teeth. One hub alone has its collar on the side of the longer gap,
        or else on the side that takes the torque out, where the shaft is the thicker.
        """
        hubs = self.order.between
        teeth = [row for row, (_, hub) in enumerate(hubs) if hub.mount == "integral"]
        collar = teeth[0] if teeth else len(hubs) // 2
        if len(hubs) == 1 and not teeth:
            left, x, right = self.bearings[LEFT].x, hubs[0].part.x, self.bearings[RIGHT].x
            lean = self.gaps[RIGHT] - self.gaps[LEFT] if self.gaps else 0.0
            if left is not None and x is not None and right is not None:
                lean = (right - x) - (x - left)
            collar = int(lean > 0 if abs(lean) > 2 * GAP else not self.overhung[LEFT])
        return {ref: None if row in teeth else LEFT if row < collar else RIGHT for row, (ref, _) in enumerate(hubs)}

    def steps(self, variables: int) -> int:
        rows = MOST_ROWS / 2 ** sum(map(bool, self.overhung))  # each seal's seat has two sizes
        return max(min(int(rows ** (1 / max(variables, 1)) + 1e-9), MOST_STEPS), FEWEST_STEPS)

    @property
    def hollowness(self) -> float:
        """No candidate has less than this share of a solid shaft's volume."""
        return 0.0 if self.duty.sizing.bore else 1 - max(self.bore_ratios) ** 2

    @property
    def drilled_out(self) -> float:
        """By the bores that the designer holds in single segments. Sizing may make such a segment longer."""
        segments = [held.segment for held in self.duty.held_segments if "bore" in held.segment.held]
        return sum(area(s.bore) * s.length * (1 if "length" in s.held else 2) for s in segments)

    def _end_volume(self, side: int, seats: Seats | None) -> float:
        """A floor under the volume outside one bearing."""
        if seats is None:
            return 0.0
        hubs, smallest = self.overhung[side], seats.options[0].diameter
        gap = LEAST_GAP if self.any_position_held else cover_gap(hubs[0].part, hubs[-1].part)
        seal = smallest if hubs[0].part.mount == "integral" else least_shoulder(smallest)
        return min(area(o.diameter) * o.length - o.removed for o in seats.options) + gap * area(seal)

    def _ends(self, side: int, bore: float) -> list[Seats | None]:
        if not self.overhung[side]:
            return [None]
        by_length = self.seats[self.overhung[side][0].ref]
        fitting = [seats for seats in by_length if seats.options[0].diameter <= bore]
        return list(fitting or (by_length[:1] if self.tolerance == ANYTHING else []))

    def _half_volume(self, side: int, data: BearingData) -> float:
        """A floor under the volume that this bearing implies, apart from the end beyond it."""
        hubs = self.order.between[:: 1 if side == LEFT else -1]
        gap = LEAST_GAP
        if hubs and not self.any_position_held:
            gap = self.gaps[-side] if self.gaps else clearance(hubs[0].part)
        volume = ((data.width or 0.0) + gap) * area(data.bore)
        for ref, _ in hubs:
            options = self.seats[ref][0].options
            if self.entry[ref] == side or (self.entry[ref] is None and side == LEFT):
                mountable = [o for o in options if o.passage >= data.bore][:3]
                if not mountable and self.tolerance != ANYTHING:
                    return math.inf
                volume += min(area(o.diameter) * (o.length - CLAMPED) - o.removed for o in mountable or options)
        return volume

    def frames(self) -> tuple[Array, Iterator[list[tuple[float, Choice]]]]:
        """For each pair of bearings, lightest first: a floor under its volume, and its frames with their floors."""
        if not all(self.seats.values()):
            return np.array([]), iter(())
        ends = [
            {
                bore: [(self._end_volume(side, end), end) for end in self._ends(side, bore)]
                for bore in {d.bore for d in choices}
            }
            for side, choices in enumerate(self.choices)
        ]
        halves = [[self._half_volume(side, data) for data in choices] for side, choices in enumerate(self.choices)]
        least = [
            [half + min((volume for volume, _ in ends[side][data.bore]), default=math.inf) for data, half in pairs]
            for side, pairs in enumerate(zip(c, h, strict=True) for c, h in zip(self.choices, halves, strict=True))
        ]
        floors = np.add.outer(*least)
        left, right = np.nonzero(compatible(self.duty, self._alike, self.bearings, *self.choices) & np.isfinite(floors))
        order = np.argsort(floors[left, right], kind="stable")
        inner, drilled_out = {ref: by_length[0] for ref, by_length in self.seats.items()}, self.drilled_out

        def frames_of(row: int, column: int) -> list[tuple[float, Choice]]:
            pair = (self.choices[LEFT][row], self.choices[RIGHT][column])
            found = []
            for both in product(ends[LEFT][pair[LEFT].bore], ends[RIGHT][pair[RIGHT].bore]):
                outer = {hubs[0].ref: end for hubs, (_, end) in zip(self.overhung, both, strict=True) if end}
                floor = halves[LEFT][row] + halves[RIGHT][column] + both[LEFT][0] + both[RIGHT][0]
                found.append((floor * self.hollowness - drilled_out, Choice(pair, inner | outer)))
            return found

        least_volumes = floors[left, right][order] * self.hollowness - drilled_out
        return least_volumes, map(frames_of, left[order].tolist(), right[order].tolist())
