"""Every feature of a sized shaft, with its defaults settled. The solid and the notches both come from here."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..basics.loads import Disc
from ..basics.refs import TOUCHING, Ref
from ..errors import InputError
from ..kinds.joints.joint import Bed, Cut, HubSeat
from ..model.shaft import Shaft, segment_at, x_of
from ..model.validation import require_sized
from ..tables.sizes import CentreHole, Undercut, centre_hole_for, end_chamfer, ring_for, standard_radius, undercut_for
from ..text import say
from .seats import BearingSeat, Seat, bearing_seat, hub_seat

SHARP_FILLET = 0.02  # r/d of a sharp shoulder, Shigley table 7-1
SEAT_RZ, PLAIN_RZ = 6.3, 12.5  # µm: fine and ordinary turning
FACE_ANGLE = math.radians(8)  # DIN 509 form F


class Corner(NamedTuple):
    """The inside corner of a shoulder."""

    x: float
    segment: int  # the thinner one
    side: int  # +1: the shoulder is at the right end of that segment; −1: at the left
    diameter: float
    outer_diameter: float
    radius: float
    undercut: Undercut | None

    @property
    def height(self) -> float:
        return (self.outer_diameter - self.diameter) / 2

    @property
    def reach(self) -> float:
        """How much of its segment it takes."""
        return self.undercut.width if self.undercut else self.radius


class RingGroove(NamedTuple):
    ref: Ref
    start: float
    end: float
    segment: int
    diameter: float
    radius: float


class CrossHole(NamedTuple):
    ref: Ref
    x: float
    segment: int
    diameter: float


class End(NamedTuple):
    chamfer: float
    centre_hole: CentreHole | None


@dataclass(frozen=True)
class Features:
    shaft: Shaft
    bearings: tuple[BearingSeat, ...]
    hubs: tuple[HubSeat, ...]
    corners: tuple[Corner, ...]
    grooves: tuple[RingGroove, ...]
    holes: tuple[CrossHole, ...]
    ends: tuple[End, End]
    roughness: tuple[float, ...]  # Rz of each segment
    cores: tuple[float, ...]  # each segment's load-bearing diameter: the root, where teeth are cut on it
    seals: frozenset[int]  # the segments that a seal runs on

    @property
    def seats(self) -> list[Seat]:
        return [*self.bearings, *self.hubs]

    @property
    def cuts(self) -> list[Cut]:
        return [seat.cut for seat in self.hubs if seat.cut]

    @cached_property
    def discs(self) -> list[Disc]:
        """The masses that turn with the shaft."""
        hubs = [seat.hub.disc(seat.x, seat.diameter, seat.end - seat.start) for seat in self.hubs]
        return hubs + [Disc(m.x, m.mass, 1e6 * m.inertia, 1e6 * m.polar_inertia) for m in self.shaft.masses]

    @property
    def span(self) -> float:
        return max(seat.x for seat in self.bearings) - min(seat.x for seat in self.bearings)

    @cached_property
    def largest_diameter(self) -> float:
        return max(segment.diameter for segment in self.shaft.segments)


def features_of(shaft: Shaft) -> Features:
    """Raises InputError if the shape cannot exist."""
    require_sized(shaft)
    bearings = tuple(bearing_seat(shaft, row) for row in range(len(shaft.bearings)))
    corners = _corners(shaft, bearings)
    ends = (_end(shaft, 0), _end(shaft, len(shaft.segments) - 1))
    flats = _flats(shaft, corners, ends)
    hubs = tuple(hub_seat(ref, hub, _bed(shaft, segment_at(shaft, x_of(hub)), flats, ends)) for ref, hub in shaft.hubs)

    seats = {seat.segment for seat in bearings if seat.data}
    seats |= {seat.segment for seat in hubs if seat.joint.is_mounted}
    seals = _seal_seats(bearings, hubs) - seats
    seats |= seals
    roughness = tuple(s.rz or (SEAT_RZ if row in seats else PLAIN_RZ) for row, s in enumerate(shaft.segments))
    cores = [segment.diameter for segment in shaft.segments]
    for seat in hubs:
        cores[seat.segment] = min(cores[seat.segment], seat.joint.core_diameter(seat.hub))
        if seat.bed.bore >= ((seat.cut and seat.cut.root_diameter) or cores[seat.segment]):
            raise _refusal(seat.segment, "bore", say("The bore reaches the roots of the teeth. Make it smaller."))
    grooves, holes = _grooves(shaft, flats), _holes(shaft)
    return Features(shaft, bearings, hubs, corners, grooves, holes, ends, roughness, tuple(cores), frozenset(seals))


def _bed(shaft: Shaft, row: int, flats: list[tuple[float, float]], ends: tuple[End, End]) -> Bed:
    segments, is_first, is_last = shaft.segments, row == 0, row == len(shaft.segments) - 1
    return Bed(
        row=row,
        diameter=segments[row].diameter,
        bore=segments[row].bore,
        ends=(shaft.edges[row], shaft.edges[row + 1]),
        flat=flats[row],
        beside=(0.0 if is_first else segments[row - 1].diameter, 0.0 if is_last else segments[row + 1].diameter),
        chamfers=(ends[0].chamfer if is_first else 0.0, ends[1].chamfer if is_last else 0.0),
    )


def _seal_seats(bearings: tuple[BearingSeat, ...], hubs: tuple[HubSeat, ...]) -> set[int]:
    """Where the shaft leaves the housing: between a bearing and a part that is outside."""
    first, last = min(seat.segment for seat in bearings), max(seat.segment for seat in bearings)
    outside = [seat.segment for seat in hubs if not seat.hub.in_housing]
    return {*range(min(outside, default=first) + 1, first), *range(last + 1, max(outside, default=last))}


def _refusal(segment: int, key: str, message: str) -> InputError:
    return InputError.at(Ref("segment", segment).field(key), message)


def _corners(shaft: Shaft, bearings: tuple[BearingSeat, ...]) -> tuple[Corner, ...]:
    corners = []
    for left, (before, after) in enumerate(pairwise(shaft.segments)):
        if max(before.bore, after.bore) >= min(before.diameter, after.diameter):
            row = left if before.bore > after.bore else left + 1
            raise _refusal(row, "bore", say("The bore is as wide as the next segment. Make it smaller."))
        if abs(before.diameter - after.diameter) > TOUCHING:
            side = 1 if after.diameter > before.diameter else -1
            corners.append(_corner(shaft, left if side > 0 else left + 1, side, bearings))
    return tuple(corners)


def _corner(shaft: Shaft, row: int, side: int, bearings: tuple[BearingSeat, ...]) -> Corner:
    segment, outer = shaft.segments[row], shaft.segments[row + side]
    x, height = shaft.edges[row + (side > 0)], (outer.diameter - segment.diameter) / 2
    if segment.undercut:
        undercut = undercut_for(segment.undercut, segment.diameter)
        if undercut is None or segment.diameter - 2 * undercut.depth <= max(segment.bore, outer.bore):
            raise _refusal(row, "undercut", say("The segment is too thin for an undercut. Use a fillet."))
        needed = undercut.radius - undercut.depth + 1.15 * undercut.face_depth / math.tan(FACE_ANGLE)
        if height < needed or outer.length <= 2 * undercut.face_depth:
            message = say("The undercut needs a shoulder {0:.2g} mm high. Raise it, or use a fillet.", needed)
            raise _refusal(row, "undercut", message)
        return Corner(x, row, side, segment.diameter, outer.diameter, undercut.radius, undercut)
    radius = segment.fillet
    if radius is None:
        allowed = [s.data.max_fillet for s in bearings if s.segment == row and s.data and s.data.max_fillet]
        radius = standard_radius(min(SHARP_FILLET * segment.diameter, height, segment.length / 3, *allowed))
    elif radius > height + TOUCHING:
        message = say("A {0:g} mm fillet does not fit a shoulder {1:g} mm high. Use {1:g} mm or less.", radius, height)
        raise _refusal(row, "fillet", message)
    return Corner(x, row, side, segment.diameter, outer.diameter, min(radius, height), None)


def _end(shaft: Shaft, row: int) -> End:
    segment = shaft.segments[row]
    hole = centre_hole_for(segment.diameter) if shaft.centre_holes and not segment.bore else None
    if hole and segment.length < 2 * hole.cone + (2 * hole.cone if len(shaft.segments) == 1 else 0):
        solid_behind = all(not other.bore and other.diameter > 2 * hole.cone for other in shaft.segments)
        hole = hole if solid_behind and shaft.length > 4 * hole.cone else None
    wall = (segment.diameter - (hole.cone if hole else segment.bore)) / 2
    if shaft.chamfer is None:
        return End(min(end_chamfer(segment.diameter), wall / 3, segment.length / 3), hole)
    if shaft.chamfer >= wall:
        raise InputError.at("chamfer", say("The chamfer leaves no end face. Keep it under {0:g} mm.", wall))
    return End(shaft.chamfer, hole)


def _flats(shaft: Shaft, corners: tuple[Corner, ...], ends: tuple[End, End]) -> list[tuple[float, float]]:
    starts, stops = list(shaft.edges[:-1]), list(shaft.edges[1:])
    starts[0] += ends[0].chamfer
    stops[-1] -= ends[1].chamfer
    for corner in corners:
        (stops if corner.side > 0 else starts)[corner.segment] -= corner.side * corner.reach
    for row, (start, stop) in enumerate(zip(starts, stops, strict=True)):
        if start > stop + TOUCHING:
            needed = shaft.segments[row].length + start - stop
            message = say("Its fillets and chamfers need {0:g} mm. Lengthen it or make them smaller.", needed)
            raise _refusal(row, "length", message)
    return list(zip(starts, stops, strict=True))


def _grooves(shaft: Shaft, flats: list[tuple[float, float]]) -> tuple[RingGroove, ...]:
    grooves: list[RingGroove] = []
    for row, groove in enumerate(shaft.grooves):
        ref, on = Ref("groove", row), segment_at(shaft, groove.x)
        segment = shaft.segments[on]
        ring = ring_for(segment.diameter)
        diameter = groove.diameter or (ring.groove_diameter if ring else None)
        width = groove.width or (ring.groove_width if ring else None)
        if diameter is None or width is None:
            message = say("DIN 471 has no ring for {0:g} mm. Give the groove's diameter and width.", segment.diameter)
            raise InputError.at(ref.field("diameter"), message)
        least = max([segment.bore, *(hole.cone for hole in [centre_hole_for(segment.diameter)] if hole)])
        if not least < diameter < segment.diameter:
            message = say("Use a diameter between {0:g} and {1:g} mm.", least, segment.diameter)
            raise InputError.at(ref.field("diameter"), message)
        start, end = groove.x - width / 2, groove.x + width / 2
        touches_another = any(start <= other.end + TOUCHING and other.start <= end + TOUCHING for other in grooves)
        if touches_another or start <= flats[on][0] + TOUCHING or end >= flats[on][1] - TOUCHING:
            message = say("The groove runs into a step, a fillet or another groove. Move it.")
            raise InputError.at(ref.field("x"), message)
        radius = min(groove.radius, width / 2, (segment.diameter - diameter) / 2)
        grooves.append(RingGroove(ref, start, end, on, diameter, radius))
    return tuple(grooves)


def _holes(shaft: Shaft) -> tuple[CrossHole, ...]:
    holes = []
    for row, hole in enumerate(shaft.holes):
        ref, on = Ref("hole", row), segment_at(shaft, hole.x)
        largest = shaft.segments[on].diameter / 2
        if hole.diameter > largest:
            raise InputError.at(ref.field("diameter"), say("Use at most half the shaft's diameter, {0:g} mm.", largest))
        if not shaft.edges[on] < hole.x - hole.diameter / 2 < hole.x + hole.diameter / 2 < shaft.edges[on + 1]:
            raise InputError.at(ref.field("x"), say("The hole runs into a step or an end. Move it."))
        holes.append(CrossHole(ref, hole.x, on, hole.diameter))
    return tuple(holes)
