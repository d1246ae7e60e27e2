"""Puts the designer's own segments into a layout. The layout's rules size everything around them."""

from functools import reduce
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from ...analysis.assembly import HUB_OVERHANG, least_shoulder
from ...model.shaft import TOUCHING, HeldSegment, Ref
from .frame import Frame
from .plan import LEAST_GAP, LEFT, RIGHT
from .slot import Slot


class HeldLayout(NamedTuple):
    slots: list[Slot]
    frame: Frame  # with its parts moved to suit the held lengths
    has_room: bool  # False if the held lengths and the held positions contradict each other
    mountable: Any  # for each row: its parts can still slide on and rest on their shoulders


def with_held_segments(frame: Frame, slots: list[Slot]) -> HeldLayout:
    holds = frame.plan.duty.held_segments
    for held in (held for held in holds if held.place.parts):
        slots = _with_seat(slots, held)
    for before in dict.fromkeys(held.place.before for held in holds if not held.place.parts):
        slots = _with_bare(slots, [held for held in holds if not held.place.parts and held.place.before == before])
    ruled, slots = slots, [_with_diameter(slot) for slot in slots]
    lengths = _Lengths(frame, slots)
    has_room = lengths.meet_holds()
    moved = frame.with_positions({slot.ref: lengths.x_of(slot.ref) for slot in slots if slot.ref})
    ends = list(accumulate(lengths.values, initial=0.0))
    slots = [slot._replace(start=ends[n], end=ends[n + 1]) for n, slot in enumerate(slots)]
    mountable = _can_be_mounted(moved, slots, ruled) & has_room
    return HeldLayout([slot for slot in slots if slot.length > TOUCHING], moved, has_room, mountable)


def _index(slots: list[Slot], ref: Ref) -> int:
    return next(n for n, slot in enumerate(slots) if slot.ref == ref)


def _with_seat(slots: list[Slot], held: HeldSegment) -> list[Slot]:
    """A bearing's seat goes on under its spacer, and under its seal if it did so before."""
    place = held.place
    seats = sorted(_index(slots, ref) for ref in place.parts)
    first, last = seats[0], seats[-1]

    def goes_on(end: int, step: int, bare: tuple[float, ...]) -> bool:
        beside = slots[end + step].role if 0 <= end + step < len(slots) else ""
        return slots[end].role == "bearing" and (beside == "spacer" or (beside == "seal" and not bare))

    first -= goes_on(first, -1, place.bare_left)
    last += goes_on(last, 1, place.bare_right)
    bores = [slots[n].diameter for n in seats if slots[n].role == "bearing"]
    diameter = reduce(np.maximum, bores or [slots[n].diameter for n in seats])
    return [s._replace(diameter=diameter, held=held.segment) if first <= n <= last else s for n, s in enumerate(slots)]


def _with_bare(slots: list[Slot], holds: list[HeldSegment]) -> list[Slot]:
    """The held segments of one gap between two parts, or beyond the last."""
    place = holds[0].place
    start = _index(slots, place.before) + 1 if place.before else 0
    while start < len(slots) and slots[start].ref is None and (slots[start].role == "spacer" or slots[start].held):
        start += 1
    end = start
    while end < len(slots) and slots[end].role in ("seal", "collar", "body") and not slots[end].held:
        end += 1
    if start == end:
        return [*slots[:start], *(_added(slots, start, held) for held in holds), *slots[start:]]
    shares = _shared(slots[start:end], [*place.bare_left, holds[0].segment.length, *place.bare_right])
    for held in holds:
        own = shares[len(held.place.bare_left)]
        diameter = reduce(np.maximum, [slot.diameter for slot in own])
        own[:] = [own[0]._replace(end=own[-1].end, diameter=diameter, held=held.segment)]
    return [*slots[:start], *(slot for own in shares for slot in own), *slots[end:]]


def _added(slots: list[Slot], at: int, held: HeldSegment) -> Slot:
    """A segment where the rules have none. It is as thick as its thinner neighbour, so that it is in nobody's way."""
    x = slots[at - 1].end if at else 0.0
    return Slot(
        x, x, "collar", None, reduce(np.minimum, [s.diameter for s in slots[max(at - 1, 0) : at + 1]]), held.segment
    )


def _shared(slots: list[Slot], lengths: list[float]) -> list[list[Slot]]:
    """The slots of each of a gap's earlier segments. The longest takes those that are over, or is divided."""
    over = len(slots) - len(lengths)
    if over >= 0:
        n = lengths.index(max(lengths))
        return [*([s] for s in slots[:n]), slots[n : n + over + 1], *([s] for s in slots[n + over + 1 :])]
    n = max(range(len(slots)), key=lambda n: slots[n].length)
    slot, parts = slots[n], lengths[n : n - over + 1]
    steps = [slot.start + round(slot.length * upto / sum(parts), 1) for upto in accumulate(parts[:-1], initial=0.0)]
    pieces = [slot._replace(start=a, end=b) for a, b in zip(steps, [*steps[1:], slot.end], strict=True)]
    return [[s] for s in (*slots[:n], *pieces, *slots[n + 1 :])]


def _with_diameter(slot: Slot) -> Slot:
    return slot._replace(diameter=slot.held.diameter) if slot.held and "diameter" in slot.held.held else slot


class _Lengths:
    """The slots' lengths while they are changed. Each part stays against the shoulder of its own slot."""

    def __init__(self, frame: Frame, slots: list[Slot]) -> None:
        self._frame, self._slots = frame, slots
        self.values = [slot.length or (slot.held.length if slot.held else 0.0) for slot in slots]
        self._fixed: set[int] = set()

    def _anchor(self, ref: Ref) -> float:
        """Where along its slot a part is held: 0 at the left end, 1 at the right."""
        plan = self._frame.plan
        if ref in plan.entry:
            return {LEFT: 1.0, RIGHT: 0.0, None: 0.5}[plan.entry[ref]]
        return float(ref == plan.order.bearings[LEFT].ref or any(item.ref == ref for item in plan.order.left))

    def x_of(self, ref: Ref) -> float:
        n, anchor = _index(self._slots, ref), self._anchor(ref)
        slot = self._slots[n]
        from_anchor = self._frame.by_ref[ref].x - (slot.start + anchor * slot.length)
        return round(sum(self.values[:n]) + anchor * self.values[n] + from_anchor, 6)

    def _least(self, n: int) -> float:
        slot = self._slots[n]
        if slot.ref is None:
            return min(LEAST_GAP + 1, self.values[n])
        station = self._frame.by_ref[slot.ref]
        return min(station.end - station.start, self.values[n])

    def _change(self, rows: list[int], change: float) -> float:
        """The longest bare slot gives first, and seats last. Returns what none could give."""
        for n in sorted(rows, key=lambda n: (self._slots[n].ref is not None, -self.values[n])):
            given = max(change, self._least(n) - self.values[n])
            self.values[n] += given
            change -= given
        return change

    def _meet_lengths(self) -> None:
        for segment in {id(s.held): s.held for s in self._slots if s.held and "length" in s.held.held}.values():
            rows = [n for n, slot in enumerate(self._slots) if slot.held is segment]
            if self._change(rows, segment.length - sum(self.values[n] for n in rows)) < -TOUCHING:
                share = segment.length / sum(self.values[n] for n in rows)  # too short for its part, but as typed
                for n in rows:
                    self.values[n] *= share
            self._fixed.update(rows)

    def meet_holds(self) -> bool:
        """The held lengths, and then the held positions again, which the other slots make up for."""
        self._meet_lengths()
        frame, first = self._frame, 0
        left, right = (item.ref for item in frame.plan.order.bearings)
        held_x, span = frame.plan.held_positions, frame.plan.duty.sizing.span
        for ref in (station.ref for station in frame.stations):
            wanted, start = held_x.get(ref), first
            if wanted is None and span and ref == right:
                wanted, start = self.x_of(left) + span, max(first, _index(self._slots, left) + 1)
            if wanted is None:
                continue
            first = _index(self._slots, ref) + (self._anchor(ref) == 1)
            rows = [n for n in range(start, first) if n not in self._fixed]
            if abs(self._change(rows, wanted - self.x_of(ref))) > TOUCHING:
                return False
            first += self._anchor(ref) == 0.5
        return True


def _can_be_mounted(frame: Frame, slots: list[Slot], ruled: list[Slot]) -> Any:
    """Rules out at once what the assembly checks would fail row by row. `ruled` has the rules' own diameters."""
    bearings = {item.ref: data for item, data in zip(frame.plan.order.bearings, frame.pair, strict=True)}
    mountable: Any = True
    for n, slot in enumerate(slots):
        beside = [m for m in (n - 1, n + 1) if 0 <= m < len(slots) and slots[m].held is not (slot.held or False)]
        fillet = (slot.held.fillet or 0.0) if slot.held and "fillet" in slot.held.held else 0.0
        for m in beside:
            step = (slots[m].diameter - slot.diameter) / 2
            mountable = mountable & ((step <= 0) | (step >= fillet - TOUCHING))
        if slot.ref is None:
            continue
        station, data = frame.by_ref[slot.ref], bearings.get(slot.ref)
        if station.hub and station.hub.mount == "integral":
            continue
        ways_in = (reduce(np.maximum, [s.diameter for s in way]) for way in (slots[: n + 1], slots[n:]))
        mountable = mountable & (np.minimum(*ways_in) <= slot.diameter + TOUCHING)
        needed = (data.width or 0.0) if data else station.end - station.start - HUB_OVERHANG
        mountable = mountable & (slot.length >= needed - TOUCHING)
        shoulder = data.abutment if data and data.abutment else least_shoulder(slot.diameter)
        for m in (m for m in beside if slots[m].held and slots[m].ref is None and slots[m].role != "spacer"):
            was_shoulder = ruled[m].diameter > ruled[n].diameter
            mountable = mountable & (np.logical_not(was_shoulder) | (slots[m].diameter >= shoulder - TOUCHING))
        if data and data.max_fillet and any(slots[m].role == "collar" for m in beside):
            mountable = mountable & (fillet <= data.max_fillet + TOUCHING)
    return mountable
