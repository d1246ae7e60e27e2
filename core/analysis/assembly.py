"""Whether the parts can be put on the shaft and held there."""

import math
from itertools import combinations
from typing import Any

import numpy as np

from ..geometry.features import PLAIN_RZ, Corner, Features
from ..geometry.seats import AGAINST, BearingSeat, HubSeat, Seat, root_diameter, tip_diameter
from ..model.parts import Gear, Pulley
from ..model.shaft import TOUCHING
from ..text import Text, say
from .findings import OWN_RULE, Assumption, Caution, Check, Findings, Method, NotEvaluated

HUB_OVERHANG = 3.0  # mm: a hub is often a little longer than its seat, so that a spacer clamps it
RIM_MODULES = 2.5


def _fit(kind: str, title: Text, at_least: bool, formula: str, source: str = "Geometry.") -> Method:
    return Method(kind, title, "mm", at_least, formula, source, fit=True)


BORE = _fit("bearing_bore", say("Bearing bore against its seat"), False, "|seat − bore| = 0")
ON_SEAT = _fit("on_seat", say("Overhang beyond its seat"), False, "on one diameter; a hub may stand 3 mm over")
SLIDES = _fit(
    "slides", say("Diameter on the way to its seat"), False, "from one end, nothing is wider than the part's bore"
)
GAP = _fit("overlap", say("Gap between parts"), True, "no two parts overlap")
ABUTMENT = _fit(
    "shoulder", say("Shoulder diameter"), True, "≥ da min at a bearing;  height ≥ max(1.5, 0.03·d) at a hub",
    "SKF catalogue; a GOST bearing takes the figure of the ISO one of its size. For hubs: " + OWN_RULE,
)  # fmt: skip
FILLET = _fit("fillet", say("Fillet radius"), False, "r ≤ ra max of the bearing", "SKF catalogue.")
KEY_FITS = _fit("key_fit", say("Key length"), False, "the keyway lies under the hub, clear of fillets and chamfers")
RIM = _fit(
    "rim", say("Rim of the gear"), True, "df/2 − (d/2 + t2) ≥ 2.5·m;  df = d1 − 2.5·m",
    "Textbook rule for a steel gear. With less, the teeth are cut on the shaft.",
)  # fmt: skip
WHEEL_RIM = _fit("rim", say("Rim of the pulley or sprocket"), True, "(d1 − d)/2 − t2 ≥ 0.15·d", OWN_RULE)
RUN_OUT = _fit(
    "run_out", say("Room for the cutter to run out"), True,
    "distance from the teeth to a seat ≥ √(h·(D − h));  h = (seat − df)/2;  D = 45 + 11·m",
    "Geometry. The hob's diameter D is an estimate.",
)  # fmt: skip
WALL = _fit("wall", say("Wall under the keyway"), True, "(d − bore)/2 − t1 ≥ t1", OWN_RULE)
CLEAR = _fit(
    "clear",
    say("Gap between notches"),
    True,
    "no groove or hole runs into a keyway, a spline or a bearing's seat",
    OWN_RULE,
)


def least_shoulder(diameter: Any) -> Any:
    """The diameter that locates a hub or a spacer; of one seat, or of an array of them."""
    height = np.maximum(1.5, 0.03 * diameter) if isinstance(diameter, np.ndarray) else max(1.5, 0.03 * diameter)
    return diameter + 2 * height


def _mounted(features: Features) -> list[Seat]:
    """Every part but a pin, which has no size."""
    return [*(seat for seat in features.bearings if seat.data), *features.hubs]


def assembly_findings(features: Features) -> Findings:
    mounted = _mounted(features)
    for seat in mounted:
        yield from _on_seat(features, seat)
        yield from _bearing(features, seat) if isinstance(seat, BearingSeat) else hub_findings(features, seat)
    for left, right in combinations(sorted(mounted, key=lambda seat: seat.x), 2):
        if (gap := right.start - left.end) < -TOUCHING:
            place = say("{0} and {1}", left.ref.label, right.ref.label)
            yield Check(GAP, place, (left.x + right.x) / 2, gap, 0.0, ref=right.ref)
    yield from _crossing_notches(features)
    bores = [segment.bore for segment in features.shaft.segments]
    if any(bore > max(min(bores[: row + 1]), min(bores[row:])) for row, bore in enumerate(bores)):
        yield Caution(say("The bore is wider inside than at both ends, so it cannot simply be drilled."))


def _run(features: Features, row: int) -> tuple[int, int]:
    """The first and last of the neighbouring segments that have this one's diameter."""
    segments, first, last = features.shaft.segments, row, row
    while first > 0 and abs(segments[first - 1].diameter - segments[row].diameter) <= TOUCHING:
        first -= 1
    while last < len(segments) - 1 and abs(segments[last + 1].diameter - segments[row].diameter) <= TOUCHING:
        last += 1
    return first, last


def _shoulders(features: Features, seat: Seat) -> list[tuple[Corner, float]]:
    """The shoulders at the ends of the seat, each with its distance from the part."""
    first, last = _run(features, seat.segment)
    return [
        (corner, corner.x - seat.end if corner.side > 0 else seat.start - corner.x)
        for corner in features.corners
        if corner.segment == (last if corner.side > 0 else first)
    ]


def _on_seat(features: Features, seat: Seat) -> Findings:
    shaft, label = features.shaft, seat.ref.label
    first, last = _run(features, seat.segment)
    diameters = [segment.diameter for segment in shaft.segments]
    bore = diameters[seat.segment]
    is_hub = isinstance(seat, HubSeat)
    into_shoulder = max((-gap for _, gap in _shoulders(features, seat)), default=0.0)
    overhang = max(shaft.edges[first] - seat.start, seat.end - shaft.edges[last + 1], 0.0)
    overhang, allowed = (into_shoulder, 0.0) if into_shoulder > TOUCHING else (overhang, HUB_OVERHANG * is_hub)
    if isinstance(seat, HubSeat) and seat.hub.mount == "integral":
        yield Check(ON_SEAT, label, seat.x, round(overhang, 6), 0.0, ref=seat.ref)
        return
    yield Check(ON_SEAT, label, seat.x, round(overhang, 6), allowed, ref=seat.ref)

    way_in = [max(diameters[: seat.segment + 1]), max(diameters[seat.segment :])]
    if isinstance(seat, HubSeat) and seat.spline:  # the hub's teeth must pass too
        cut, bore = seat.spline, seat.spline.spline.minor
        way_in = [
            max(diameters[: seat.segment], default=0.0) if cut.start <= shaft.edges[seat.segment] else way_in[0],
            max(diameters[seat.segment + 1 :], default=0.0) if cut.end >= shaft.edges[seat.segment + 1] else way_in[1],
        ]
    yield Check(SLIDES, label, seat.x, min(way_in), bore, ref=seat.ref)


def _bearing(features: Features, seat: BearingSeat) -> Findings:
    data, label = seat.data, seat.ref.label
    assert data is not None
    diameter = features.shaft.segments[seat.segment].diameter
    numbers = {"seat, mm": diameter, "bore, mm": data.bore}
    yield Check(BORE, label, seat.x, round(abs(diameter - data.bore), 6), 0.0, numbers, seat.ref)
    fit = features.shaft.segments[seat.segment].fit
    if fit in ("h9", "h11", "s6") or features.roughness[seat.segment] > PLAIN_RZ:
        yield Caution(say("The fit or the roughness under {0} does not suit a rolling bearing.", label))
    shoulders = _shoulders(features, seat)
    if data.width is None:
        yield NotEvaluated(ABUTMENT, label, say("Give the width of your own bearing."))
        return
    if not shoulders and not any(groove.segment == seat.segment for groove in features.grooves):
        yield Caution(say("{0} has no shoulder. Locate it with spacers or rings.", label))
    for corner, gap in shoulders:
        if gap > AGAINST:
            if not _carries_spacer(features, seat, corner):
                yield Check(ABUTMENT, label, corner.x, corner.outer_diameter, least_shoulder(diameter), ref=seat.ref)
        elif data.abutment is None:
            yield NotEvaluated(ABUTMENT, label, say("Give the least shoulder diameter of your own bearing."))
        else:
            yield Check(ABUTMENT, label, corner.x, corner.outer_diameter, data.abutment, ref=seat.ref)
        standing = corner.radius - (corner.undercut.depth if corner.undercut else 0.0)
        if gap < standing and data.max_fillet is None:
            yield NotEvaluated(FILLET, label, say("Give the largest fillet of your own bearing."))
        elif gap < standing and data.max_fillet is not None:
            yield Check(FILLET, label, corner.x, standing, data.max_fillet + max(gap, 0.0), ref=seat.ref)
        if gap <= AGAINST and data.outer_diameter and corner.outer_diameter > (data.bore + data.outer_diameter) / 2:
            yield Caution(say("The shoulder at {0} reaches past the inner ring and may rub. Step it down.", label))


def _carries_spacer(features: Features, seat: BearingSeat, corner: Corner) -> bool:
    """Whether a spacer from the bearing rests on a hub, rather than on this shoulder."""
    beyond = corner.segment + corner.side
    return any(
        hub.hub.mount != "integral" and (hub.segment == beyond or min(seat.x, corner.x) < hub.x < max(seat.x, corner.x))
        for hub in features.hubs
    )


def hub_findings(features: Features, seat: HubSeat) -> Findings:
    hub, label = seat.hub, seat.ref.label
    segment = features.shaft.segments[seat.segment]
    if isinstance(hub, Gear) and hub.mount == "integral":
        if segment.diameter < tip_diameter(hub) - 0.1 * (hub.module or 0):
            yield Caution(
                say("{0} needs a blank of {1:.2f} mm for its teeth; its segment is thinner.", label, tip_diameter(hub))
            )
        yield from _run_out(features, seat, hub)
        return
    against = [corner for corner, gap in _shoulders(features, seat) if gap <= AGAINST]
    if against:
        corner = max(against, key=lambda corner: corner.outer_diameter)
        yield Check(ABUTMENT, label, corner.x, corner.outer_diameter, least_shoulder(segment.diameter), ref=seat.ref)
    elif hub.mount != "press" and not any(groove.segment == seat.segment for groove in features.grooves):
        yield Caution(say("{0} rests on no shoulder. Locate it with spacers or rings.", label))

    keyway = seat.keyway
    if keyway and hub.key_length:
        yield Check(KEY_FITS, label, seat.x, hub.key_length, keyway.length, ref=seat.ref)
    if keyway and keyway.length < keyway.key.shortest:
        yield Caution(say("The key of {0} is shorter than DIN 6885 lists for its size.", label))
    if keyway and segment.bore:
        depth = keyway.key.shaft_depth
        yield Check(WALL, label, seat.x, (segment.diameter - segment.bore) / 2 - depth, depth, ref=seat.ref)
    if isinstance(hub, Gear):
        yield from _rim(seat, hub, segment.diameter)
    elif isinstance(hub, Pulley):
        rim = (hub.pitch_diameter - segment.diameter) / 2 - (keyway.key.hub_depth if keyway else 0.0)
        yield Check(WHEEL_RIM, label, seat.x, rim, 0.15 * segment.diameter, ref=seat.ref)


def _run_out(features: Features, seat: HubSeat, gear: Gear) -> Findings:
    """A hob leaves its traces in whatever stands above the roots beside the teeth."""
    segments, root, hob = features.shaft.segments, root_diameter(gear), 45 + 11 * (gear.module or 0.0)
    beside = max(
        (segments[row].diameter for row in (seat.segment - 1, seat.segment + 1) if 0 <= row < len(segments)), default=0
    )
    if beside > gear.pitch_diameter:
        yield Caution(
            say(
                "{0} is sunk in the shaft. The cutter's run-out lowers the stiffness beside it a little.",
                seat.ref.label,
            )
        )
    elif beside > root:
        yield Assumption(
            say("The cutter of {0} runs out into the next segment, which is thicker than the roots.", seat.ref.label)
        )
    for other in (other for other in _mounted(features) if other.segment != seat.segment):
        depth = min((segments[other.segment].diameter - root) / 2, hob / 2)
        if depth > 0 and (room := max(other.start - seat.end, seat.start - other.end)) < hob / 2:
            place = say("{0} and {1}", seat.ref.label, other.ref.label)
            yield Check(RUN_OUT, place, other.x, room, math.sqrt(depth * (hob - depth)), ref=other.ref)


def _rim(seat: HubSeat, gear: Gear, diameter: float) -> Findings:
    keyway_depth = seat.keyway.key.hub_depth if seat.keyway else 0.0
    rim = (root_diameter(gear) - diameter) / 2 - keyway_depth
    if gear.module is None and rim > 0:
        yield NotEvaluated(RIM, seat.ref.label, say("Give its module."))
        return
    numbers = {"df, mm": root_diameter(gear), "d, mm": diameter, "t2, mm": keyway_depth}
    note = say('With less, cut the teeth on the shaft: mount = "integral".')
    limit = RIM_MODULES * (gear.module or 0.0)
    yield Check(RIM, seat.ref.label, seat.x, rim, limit, numbers, seat.ref, note if rim < limit else "")


def _crossing_notches(features: Features) -> Findings:
    """Two notches in one place are worse than either, and no standard here covers them."""
    small = [(groove.ref, groove.start, groove.end) for groove in features.grooves]
    small += [(hole.ref, hole.x - hole.diameter / 2, hole.x + hole.diameter / 2) for hole in features.holes]
    long = [(seat.ref, cut.start, cut.end) for seat in features.hubs if (cut := seat.keyway or seat.spline)]
    long += [(seat.ref, seat.start, seat.end) for seat in features.bearings if seat.data]
    for row, (ref, start, end) in enumerate(small):
        for other, other_start, other_end in (*small[:row], *long):
            if (gap := max(other_start - end, start - other_end)) < -TOUCHING:
                yield Check(CLEAR, say("{0} and {1}", ref.label, other.label), start, gap, 0.0, ref=ref)
