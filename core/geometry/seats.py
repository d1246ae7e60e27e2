"""Where each bearing and hub sits, and the keyway or spline under it."""

import math
from typing import NamedTuple

from ..model.parts import Bearing, Gear, Hub
from ..model.shaft import TOUCHING, Ref, Shaft, segment_at, x_of
from ..tables.bearings import BearingData, bearing_data
from ..tables.sizes import KEY_LENGTHS, Key, Spline, key_for, spline_for

KEY_END_MARGIN = 2.5  # mm of hub beyond each end of the key
HUB_RATIO = 1.6  # a hub's outside diameter over its bore, unless given
CLEAR_OF_FILLET = 0.5  # mm
AGAINST = 1.0  # mm: a part this close to a shoulder rests on it


class BearingSeat(NamedTuple):
    ref: Ref
    bearing: Bearing
    x: float
    start: float
    end: float
    segment: int
    data: BearingData | None  # None: a pin


class Keyway(NamedTuple):
    start: float
    end: float
    key: Key
    number: int

    @property
    def length(self) -> float:
        return self.end - self.start


class SplineCut(NamedTuple):
    start: float
    end: float
    spline: Spline


class HubSeat(NamedTuple):
    ref: Ref
    hub: Hub
    x: float
    start: float
    end: float
    segment: int
    contact: tuple[float, float]  # the part of the hub that lies on its segment
    keyway: Keyway | None = None  # None under a keyed hub: no standard key fits
    spline: SplineCut | None = None


Seat = BearingSeat | HubSeat


def root_diameter(gear: Gear) -> float:
    """ISO 53 basic rack, no profile shift."""
    return gear.pitch_diameter - 2.5 * (gear.module or 0.0)


def tip_diameter(gear: Gear) -> float:
    return gear.pitch_diameter + 2 * (gear.module or 0.0)


def teeth_of(gear: Gear) -> float:
    """Whole, if the sizes belong to a real gear."""
    return gear.pitch_diameter * math.cos(math.radians(gear.helix_angle)) / (gear.module or 1.0)


def bearing_seat(shaft: Shaft, row: int) -> BearingSeat:
    bearing, ref = shaft.bearings[row], Ref("bearing", row)
    x = x_of(bearing)
    segment = segment_at(shaft, x)
    data = bearing_data(bearing, shaft.catalog, ref, shaft.segments[segment].diameter)
    half = (data.width or 0.0) / 2 if data else 0.0
    return BearingSeat(ref, bearing, x, x - half, x + half, segment, data)


def hub_seat(shaft: Shaft, ref: Ref, hub: Hub, flats: list[tuple[float, float]]) -> HubSeat:
    """`flats` is the plain cylindrical part of each segment."""
    x = x_of(hub)
    segment = segment_at(shaft, x)
    left, right = shaft.edges[segment], shaft.edges[segment + 1]
    half = hub.hub_length / 2 if hub.hub_length else max(min(x - left, right - x), 0.0)
    contact = (max(x - half, left), min(x + half, right))
    keyway = _keyway(hub, shaft.segments[segment].diameter, contact, flats[segment]) if hub.mount == "key" else None
    spline = _spline(shaft, segment, contact, flats[segment]) if hub.mount == "spline" else None
    return HubSeat(ref, hub, x, x - half, x + half, segment, contact, keyway, spline)


def standard_key_length(key: Key, room: float) -> float | None:
    """The longest standard key in this room, or None if that leaves too little straight flank."""
    length = next((size for size in reversed(KEY_LENGTHS) if size <= min(room, key.longest) + TOUCHING), 0)
    return float(length) if length >= 1.25 * key.width else None


def _keyway(hub: Hub, diameter: float, contact: tuple[float, float], flat: tuple[float, float]) -> Keyway | None:
    key = key_for(diameter)
    if key is None:
        return None
    margin = 0.0 if hub.key_length else KEY_END_MARGIN
    start = max(contact[0] + margin, flat[0] + CLEAR_OF_FILLET)
    end = min(contact[1] - margin, flat[1] - CLEAR_OF_FILLET)
    # A given key that is too long is cut short here, and fails its assembly check.
    length = min(hub.key_length, end - start) if hub.key_length else standard_key_length(key, end - start)
    if length is None or length <= key.width + TOUCHING:
        return None
    centre = min(max(sum(contact) / 2, start + length / 2), end - length / 2)
    return Keyway(centre - length / 2, centre + length / 2, key, hub.keys or 1)


def _spline(shaft: Shaft, row: int, contact: tuple[float, float], flat: tuple[float, float]) -> SplineCut | None:
    """Splines run out through each end of their segment that has no shoulder, so that the hub can slide on."""
    segments = shaft.segments
    spline = spline_for(segments[row].diameter)
    if spline is None:
        return None
    open_left = row == 0 or segments[row - 1].diameter < spline.major
    open_right = row == len(segments) - 1 or segments[row + 1].diameter < spline.major
    start = shaft.edges[row] if open_left else max(contact[0], flat[0] + CLEAR_OF_FILLET)
    end = shaft.edges[row + 1] if open_right else min(contact[1], flat[1] - CLEAR_OF_FILLET)
    return SplineCut(start, end, spline) if end > start + TOUCHING else None
