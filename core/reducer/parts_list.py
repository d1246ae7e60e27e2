"""What is to be made and bought for the shafts. The housing, covers, seals and spacers are not designed."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..analysis.result import Result
from ..kinds.joints.joint import HubSeat
from ..model.shaft import segment_at


class Part(NamedTuple):
    shaft: str
    name: str
    specification: str
    mass: float | None  # kg each; of a gear, as a solid disc
    quantity: int = 1


def _mounted(seat: HubSeat) -> Iterator[tuple[str, str, float | None]]:
    hub, length = seat.hub, seat.end - seat.start
    if seat.joint.is_mounted:
        mass = round(hub.disc(seat.x, seat.diameter, length).mass, 2) if hub.in_housing else None
        yield *hub.parts_list_entry(seat.ref, f"bore ⌀{seat.diameter:g} × {length:g}"), mass
    if seat.cut:
        yield from ((*part, None) for part in seat.cut.loose_parts())


def _parts(result: Result) -> Iterator[tuple[str, str, float | None]]:
    features, shaft = result.features, result.shaft
    blank = f"{result.steel.grade.name if result.steel else '—'}, ⌀{features.largest_diameter:.4g} × {shaft.length:g}"
    teeth = [gear.specification for gear in shaft.gears if not gear.joint.is_mounted]
    yield "Pinion shaft" if teeth else "Shaft", "; ".join([blank, *teeth]), round(result.mass, 2)
    for seat in features.hubs:
        yield from _mounted(seat)
    yield from (("Bearing", f"{seat.data.name}, {seat.data.type}", None) for seat in features.bearings if seat.data)
    for groove in features.grooves:
        yield "Retaining ring", f"DIN 471, {shaft.segments[groove.segment].diameter:g}", None
    for seat in (seat for seat in features.hubs if not seat.hub.in_housing):
        inward = 1 if seat.x < features.bearings[0].x else -1
        beside = segment_at(shaft, seat.x + inward * (seat.end - seat.x + 1))
        yield "Shaft seal", f"for ⌀{shaft.segments[beside].diameter:g}", None


def parts_of(results: list[Result]) -> list[Part]:
    return [
        Part(str(result.shaft.name), *part, count)
        for result in results
        for part, count in Counter(_parts(result)).items()
    ]
