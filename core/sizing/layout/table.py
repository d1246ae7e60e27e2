"""Every set of diameters for one frame: the rules by which a designer steps a shaft.

The shaft is cut into slots whose lengths the frame fixes. A slot's diameter is an array, one value for each row.
"""

import math
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from ...analysis.assembly import least_shoulder
from ...analysis.beam import Array
from ...geometry.seats import root_diameter
from ...model.parts import Gear
from ...model.shaft import Ref
from ...tables.bearings import BearingData
from ...tables.sizes import preferred_diameters, rings, seal_diameters
from .frame import PROUD, Frame, Station
from .held import with_held_segments
from .hubs import CLAMPED
from .plan import LEFT, RIGHT, area
from .slot import Slot

LONG_GAP = 40.0  # mm; a longer gap gets a diameter of its own, and a ring in place of a spacer
STEP_LENGTH = 6.0  # of a collar, or of a shoulder that is stepped down to a bearing
RING_ROOM = 12.0  # beside a hub, for the groove and the edge beyond it
INNER_RING = 0.35  # of a bearing's radial height; a higher shoulder would rub on its cage


@cache
def _series(name: str) -> Array:
    if name == "seals":  # beyond the table, seals come in the sizes of bearing bores
        return np.array([*seal_diameters(), *range(110, 301, 5)], dtype=float)
    return np.array(preferred_diameters() if name == "preferred" else [ring.shaft for ring in rings()])


def _up_to(name: str, least: Any, steps: Any = 0) -> Any:
    sizes = _series(name)
    return sizes[np.minimum(np.searchsorted(sizes, least - 1e-9) + steps, len(sizes) - 1)]


@cache
def _grid(counts: tuple[int, ...]) -> Array:
    return np.indices(counts).reshape(len(counts), -1)


def _abutment(data: BearingData) -> tuple[float, float]:
    """The least and the largest diameter of a shoulder."""
    least = float(math.ceil(data.abutment or least_shoulder(data.bore)))
    return least, max(least, data.bore + INNER_RING * ((data.outer_diameter or 2 * data.bore) - data.bore))


class Table:
    def __init__(self, frame: Frame) -> None:
        plan = frame.plan
        self.frame = frame
        self._bearing_at = {ref: frame.pair[side] for side, (ref, _) in enumerate(plan.order.bearings)}
        left, right = (frame.stations.index(frame.by_ref[ref]) for ref in self._bearing_at)
        self._inner = frame.stations[left : right + 1]
        self._steps = self._open_steps()
        self.mountable = np.ones(len(self._steps["bore"]), dtype=bool)
        self.option: dict[Ref, Array] = {}  # each hub's, as an index into its seats
        self.ringed_hubs: dict[Ref, int] = {}  # the side that the ring is on

        slots = [
            *self._overhang(LEFT, frame.stations[: left + 1]),
            *self._overhang(RIGHT, frame.stations[right:][::-1]),
        ]
        slots += self._between()
        slots.sort(key=lambda slot: slot.start)
        slots[0], slots[-1] = slots[0]._replace(start=0.0), slots[-1]._replace(end=frame.length)
        self.has_room = True
        if plan.duty.held_segments:
            slots, self.frame, self.has_room, mountable = with_held_segments(frame, slots)
            self.mountable &= mountable
        self.slots = slots
        self.edges = [0.0, *(slot.end for slot in slots)]
        self.diameters = np.empty((len(self.mountable), len(slots)))
        for column, slot in enumerate(slots):
            self.diameters[:, column] = slot.diameter
        self.cores = self._cores()
        self.bores = self._bores()
        self.volume_floor = self._volume_floor()

    def _open_steps(self) -> dict[Any, Array]:
        """For each free size and each row, how many standard sizes it stands above its least."""
        plan, seats = self.frame.plan, self.frame.seats
        has_body = any(self._is_body(a, b) for a, b in pairwise(self._inner))
        steps = plan.steps(sum(len(each.options) > 1 for each in seats.values()) + has_body)
        counts: dict[Any, int] = {ref: min(steps, len(each.options)) for ref, each in seats.items()}
        counts |= {("seal", side): 2 for side in (LEFT, RIGHT) if plan.overhung[side]}
        counts |= {"body": steps if has_body else 1, "bore": 1 if plan.duty.sizing.bore else len(plan.bore_ratios)}
        return dict(zip(counts, _grid(tuple(counts.values())), strict=True))

    def _is_body(self, before: Station, after: Station) -> bool:
        entry = self.frame.plan.entry
        if entry.get(after.ref) == LEFT or entry.get(before.ref) == RIGHT:
            return False
        both_teeth = all(station.hub and station.hub.mount == "integral" for station in (before, after))
        return both_teeth or after.start - before.end > LONG_GAP

    def _seat(self, ref: Ref, least: Any = 0.0, over: Any = 0.0) -> Array:
        """The hub's diameter: at least `least`, and wide enough to slide over `over`."""
        seats = self.frame.seats[ref]
        smallest = np.maximum(np.searchsorted(seats.diameter, least - 1e-9), np.searchsorted(seats.passage, over))
        index = smallest + self._steps[ref]
        self.mountable &= index < len(seats.options)
        self.option[ref] = np.minimum(index, len(seats.options) - 1)
        return seats.diameter[self.option[ref]]

    def _overhang(self, side: int, stations: list[Station]) -> list[Slot]:
        """From the end inward: each hub against the next seat, then the seal's seat and the bearing's."""
        *hubs, bearing = stations
        bore = self.frame.pair[side].bore
        outer, inner = ("start", "end") if side == LEFT else ("end", "start")
        slots: list[Slot] = []
        reached, diameter, shoulder = getattr(stations[0], outer), 0.0, 0.0

        def add(until: float, role: str, ref: Ref | None, size: Any) -> None:
            nonlocal reached
            slots.append(Slot(min(reached, until), max(reached, until), role, ref, size))
            reached = until

        for station in hubs:
            diameter = self._seat(station.ref, shoulder, diameter)  # type: ignore[assignment]
            add(getattr(station, inner), "hub", station.ref, diameter)
            shoulder = diameter if station.hub and station.hub.mount == "integral" else least_shoulder(diameter)
        if hubs:
            self.mountable &= shoulder <= bore + 1e-9
            seal = np.where(self._steps["seal", side], bore, np.minimum(_up_to("seals", shoulder), bore))
            add(getattr(bearing, outer) + (PROUD if side == RIGHT else -PROUD), "seal", None, seal)
        add(getattr(bearing, inner), "bearing", bearing.ref, bore)
        return slots

    def _between(self) -> list[Slot]:
        entry, inner = self.frame.plan.entry, self._inner
        sizes: dict[Ref, Any] = {ref: data.bore for ref, data in self._bearing_at.items()}
        slots = []
        for station in inner[1:-1]:
            if entry[station.ref] is None:
                sizes[station.ref] = self._seat(station.ref)
                slots.append(Slot(station.start, station.end, "hub", station.ref, sizes[station.ref]))
        for side, stations in ((LEFT, inner), (RIGHT, inner[::-1])):
            for before, hub in pairwise(stations):
                if entry.get(hub.ref) == side:
                    slots += self._approach(side, before, hub, sizes)
        for before, after in pairwise(inner):
            if entry.get(after.ref) != LEFT and entry.get(before.ref) != RIGHT:
                slots += self._collar(before, after, sizes)
        return slots

    def _approach(self, side: int, before: Station, station: Station, sizes: dict[Ref, Any]) -> list[Slot]:
        """A hub's seat, and the way to it from the part before."""
        ref, hub, previous, way = station.ref, station.hub, sizes[before.ref], 1 if side == LEFT else -1
        begin, face, far = (
            (before.end, station.start, station.end) if side == LEFT else (before.start, station.end, station.start)
        )
        assert hub is not None

        def slot(start: float, end: float, role: str, size: Any) -> Slot:
            return Slot(min(start, end), max(start, end), role, ref if role == "hub" else None, size)

        if before.hub is not None:  # this seat is the shoulder of the hub before, and a spacer lies between the two
            sizes[ref] = self._seat(ref, least_shoulder(previous), previous)
            return [slot(begin, far, "hub", sizes[ref])]
        if abs(face - begin) <= LONG_GAP or hub.mount == "spline":  # a spacer from the bearing clamps the hub
            sizes[ref] = self._seat(ref, over=previous)
            step = face + way * min(CLAMPED, abs(far - face) / 2)
            return [slot(begin, step, "spacer", previous), slot(step, far, "hub", sizes[ref])]

        least, largest = _abutment(self._bearing_at[before.ref])
        sizes[ref] = self._seat(ref, over=least)
        preferred = _series("preferred")
        relief = np.maximum(preferred[np.searchsorted(preferred, sizes[ref] - 0.5) - 1], least)
        if hub.mount == "key":
            self.ringed_hubs[ref] = side
            self.mountable &= _up_to("rings", sizes[ref]) == sizes[ref]
        step, seat = begin + way * STEP_LENGTH, face - way * RING_ROOM
        return [
            slot(begin, step, "collar", np.where(relief <= largest, relief, least)),
            slot(step, seat, "body", relief),
            slot(seat, far, "hub", sizes[ref]),
        ]

    def _collar(self, before: Station, after: Station, sizes: dict[Ref, Any]) -> list[Slot]:
        """A gap that is the shoulder of the parts on both sides."""
        needs: list[tuple[Any, float]] = []
        for station in (before, after):
            if station.hub is None:
                needs.append(_abutment(self._bearing_at[station.ref]))
            elif station.hub.mount == "integral":
                needs.append((0.0, math.inf))
            else:
                needs.append((_up_to("preferred", least_shoulder(sizes[station.ref])), math.inf))
        common = np.maximum(needs[0][0], needs[1][0])
        start, end = before.end, after.start
        if self._is_body(before, after):
            at_bearings = [need for need, largest in needs if largest < math.inf]
            least = max(at_bearings) if at_bearings else np.maximum(common, max(d.bore for d in self.frame.pair))
            common = _up_to("preferred", least, self._steps["body"])
        elif end - start < STEP_LENGTH:
            return [Slot(start, end, "collar", None, common)]
        left, right = (np.where((need <= common) & (common <= largest), common, need) for need, largest in needs)
        if end - start <= LONG_GAP:
            middle = start + round((end - start) / 2)
            return [Slot(start, middle, "collar", None, left), Slot(middle, end, "collar", None, right)]
        return [
            Slot(start, start + STEP_LENGTH, "collar", None, left),
            Slot(start + STEP_LENGTH, end - STEP_LENGTH, "body", None, common),
            Slot(end - STEP_LENGTH, end, "collar", None, right),
        ]

    def _cores(self) -> Array:
        cores = self.diameters.copy()
        for column, slot in enumerate(self.slots):
            hub = self.frame.by_ref[slot.ref].hub if slot.ref else None
            if isinstance(hub, Gear) and hub.mount == "integral":
                cores[:, column] = root_diameter(hub)
        return cores

    def _bores(self) -> Array:
        plan, thinnest = self.frame.plan, self.cores.min(axis=1)
        bores: Array = np.floor(np.array(plan.bore_ratios)[self._steps["bore"]] * thinnest)
        if plan.duty.sizing.bore:
            bores[:] = plan.duty.sizing.bore
        self.mountable &= bores < 0.9 * thinnest
        return bores

    def _volume_floor(self) -> Array:
        """Fillets only add to this; keyways, chamfers, centre holes and grooves are taken off generously."""
        frame, duty = self.frame, self.frame.plan.duty
        volume = math.pi / 4 * (self.diameters**2 @ np.diff(self.edges) - self.bores**2 * frame.length)
        for ref, index in self.option.items():
            volume -= frame.seats[ref].removed[index]
        volume -= sum(area(s.held.bore) * s.length for s in self.slots if s.held and "bore" in s.held.held)
        ends, largest = self.diameters[:, [0, -1]], self.diameters.max(axis=1)
        volume -= (0.008 * ends**3 + 60 + math.pi * ends * (duty.chamfer or 0.0) ** 2).sum(axis=1)
        grooves = 2 * frame.ringed + len(self.ringed_hubs) + len(duty.grooves)
        floor: Array = volume - largest * (0.006 * grooves * largest**2 + sum(hole.diameter**2 for hole in duty.holes))
        return floor
