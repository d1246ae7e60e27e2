"""What is to be made and bought for the shafts. The housing, covers, seals and spacers are not designed."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..analysis.loads import hub_disc
from ..analysis.result import Result
from ..geometry.seats import HubSeat, teeth_of
from ..model.parts import Gear
from ..model.shaft import segment_at


class Part(NamedTuple):
    shaft: str
    name: str
    specification: str
    mass: float | None  # kg each; of a gear, as a solid disc
    quantity: int = 1


def _teeth(gear: Gear) -> str:
    helix = f", β {gear.helix_angle:.3f}° {gear.hand}" if gear.helix_angle else ""
    width = gear.face_width or gear.hub_length or math.nan
    return f"m {gear.module:g}, z {teeth_of(gear):.0f}{helix}, b {width:g}, {gear.hardness}" if gear.module else ""


def _mounted(result: Result, seat: HubSeat) -> Iterator[tuple[str, str, float | None]]:
    hub, bore = seat.hub, result.shaft.segments[seat.segment].diameter
    size = f"bore ⌀{bore:g} × {seat.end - seat.start:g}"
    if not isinstance(hub, Gear):
        yield seat.ref.table.title(), size, None
    elif hub.mount != "integral":
        mass = round(hub_disc(seat, bore).mass, 2)
        yield "Pinion" if hub.role == "driving" else "Wheel", f"{_teeth(hub)}; {size}", mass
    if keyway := seat.keyway:
        key = f"DIN 6885 A {keyway.key.width:g} × {keyway.key.height:g} × {keyway.length:g}"
        yield from [("Key", key, None)] * keyway.number


def _parts(result: Result) -> Iterator[tuple[str, str, float | None]]:
    features, shaft = result.features, result.shaft
    blank = f"{result.steel.grade.name if result.steel else '—'}, ⌀{features.largest_diameter:.4g} × {shaft.length:g}"
    teeth = [_teeth(gear) for gear in shaft.gears if gear.mount == "integral"]
    yield "Pinion shaft" if teeth else "Shaft", "; ".join([blank, *teeth]), round(result.mass, 2)
    for seat in features.hubs:
        yield from _mounted(result, seat)
    yield from (("Bearing", f"{seat.data.name}, {seat.data.type}", None) for seat in features.bearings if seat.data)
    for groove in features.grooves:
        yield "Retaining ring", f"DIN 471, {shaft.segments[groove.segment].diameter:g}", None
    for seat in (seat for seat in features.hubs if not isinstance(seat.hub, Gear)):
        inward = 1 if seat.x < features.bearings[0].x else -1
        beside = segment_at(shaft, seat.x + inward * (seat.end - seat.x + 1))
        yield "Shaft seal", f"for ⌀{shaft.segments[beside].diameter:g}", None


def parts_of(results: list[Result]) -> list[Part]:
    return [
        Part(str(result.shaft.name), *part, count)
        for result in results
        for part, count in Counter(_parts(result)).items()
    ]
