"""Inputs that are typed but cannot act on this shaft, each with the cause. None is dropped in silence."""

from collections.abc import Iterator

from ..basics.fields import Declared, specs
from ..basics.findings import Assumption, Caution, Findings
from ..basics.refs import TOUCHING, Ref
from ..geometry.features import Features
from ..geometry.seats import BearingSeat
from ..geometry.stops import next_stop
from ..kinds.bearings import kind_of
from ..model.lookup import OWN_FIGURES
from ..model.shaft import Shaft
from ..text import Text, say
from .loading import Loading
from .supports import takes_thrust


def _typed(row: Declared, *keys: str) -> list[str]:
    """Of these keys, or of all: those that differ from their default, and that sizing did not choose."""
    declared, chosen = specs(type(row)), getattr(row, "chosen", ())
    open_keys = (key for key in keys or declared if key not in chosen)
    return [key for key in open_keys if getattr(row, declared[key].attribute) != declared[key].default]


def _of_settings(loading: Loading) -> Iterator[tuple[str, tuple[str, ...], Text]]:
    """A table, its keys that are idle here, and why."""
    features = loading.features
    shaft, bearings = features.shaft, [seat.data for seat in features.bearings if seat.data]
    methods = {method.kind for seat in features.hubs for method in seat.joint.methods}
    if shaft.analysis.standard != "shigley":
        yield "analysis", ("criterion", "edition", "survival"), say("only the standard shigley has it")
    if shaft.analysis.standard != "din743":
        yield "analysis", ("overload_case",), say("only the standard din743 has it")
    if "press_fit" not in methods:
        yield "analysis", ("friction",), say("nothing is pressed on")
    if methods.isdisjoint(("key_pressure", "spline_pressure")):
        yield "limits", ("key_pressure",), say("there is no key")
    if not any(kind_of(data).opposed for data in bearings):
        yield "analysis", ("arrangement",), say("no bearings are set against each other")
    if not any(kind_of(data).opposed and kind_of(data).rollers for data in bearings):
        yield "analysis", ("induced_thrust",), say("there is no tapered bearing")
    if not bearings:
        yield "analysis", ("bearing_load_factor",), say("no bearing has ratings")
        yield "limits", ("bearing_static",), say("no bearing has ratings")
        yield "lubrication", (), say("no bearing has ratings")
    if loading.clamped_span is None:
        yield "analysis", ("warmer_by", "end_play"), say("no two bearings locate the shaft against each other")
    if shaft.lubrication.viscosity and "press_fit" not in methods:
        yield "lubrication", ("temperature",), say("the viscosity is given")
    if shaft.conveyor.length is None:
        yield "start", ("damping", "slip"), say("there is no conveyor")
    else:
        yield "start", ("resistance",), say("a conveyor has its own")
    if not (shaft.material.group or shaft.material.name):
        yield "material", ("reference_diameter",), say("the steel has no group")


def _of_parts(features: Features) -> Iterator[tuple[Ref, object, tuple[str, ...], Text]]:
    shaft = features.shaft
    with_corner = {corner.segment for corner in features.corners}
    for row, segment in enumerate(shaft.segments):
        if row not in with_corner:
            yield Ref("segment", row), segment, ("fillet", "undercut"), say("it meets no larger segment")
        elif segment.undercut:
            yield Ref("segment", row), segment, ("fillet",), say("it has an undercut")
    for seat in features.seats:
        part = seat.bearing if isinstance(seat, BearingSeat) else seat.hub
        diameter = shaft.segments[seat.segment].diameter
        if part.seat_diameter and abs(part.seat_diameter - diameter) > TOUCHING:
            yield seat.ref, part, ("seat_diameter",), say("its segment is {0:g} mm", diameter)
        stops = (next_stop(features, seat, side) for side in (-1, 1))
        if part.retainer and not any(stop and stop.what == part.retainer for stop in stops):
            yield seat.ref, part, ("retainer",), say("there is no room for it toward the nearer end")
    for bearing in features.bearings:
        if bearing.data is None:
            yield (
                bearing.ref,
                bearing.bearing,
                (*OWN_FIGURES, *["type"] * takes_thrust(bearing)),
                say("it has no designation and no dynamic rating"),
            )
        elif not kind_of(bearing.data).opposed:
            yield bearing.ref, bearing.bearing, ("contact_angle",), say("its type has none")
        if shaft.lubrication.running_viscosity is None:
            yield bearing.ref, bearing.bearing, ("fatigue_load",), say("no lubrication is given")
    for hub in features.hubs:
        if not hub.joint.is_mounted:
            yield hub.ref, hub.hub, ("hub_material", "hub_diameter"), say("it is a part of the shaft")
        if (getattr(hub.hub, "face_width", None) or 0.0) > hub.end - hub.start + TOUCHING:
            yield hub.ref, hub.hub, ("face_width",), say("its seat is shorter, and no hub length is given")


def unused_findings(loading: Loading) -> Findings:
    features, shaft = loading.features, loading.shaft
    idle = [
        (f"{table}.{key}", cause)
        for table, keys, cause in _of_settings(loading)
        for key in _typed(getattr(shaft, table), *keys)
    ]
    idle += [(ref.field(key), cause) for ref, part, keys, cause in _of_parts(features) for key in _typed(part, *keys)]
    for field, cause in idle:
        yield Caution(say("{0} is not used: {1}.", field, cause))
    for seat in features.seats:
        if retainer := (seat.bearing if isinstance(seat, BearingSeat) else seat.hub).retainer:
            yield Assumption(say("The {0} of {1} is not drawn.", say(retainer), seat.ref.label))
    if shaft.drive.starts:
        yield Assumption(say("Each of the {0:g} peak loads is one cycle of stress.", shaft.drive.starts), ("peaks",))
    for_sizing = [f"sizing.{key}" for key in _typed(shaft.sizing)] if shaft.sizing != Shaft.sizing else []
    for_sizing += [f"material.{key}" for key in _typed(shaft.material, "stock")]
    for_sizing += [ref.field("place") for ref, hub in shaft.hubs if hub.place]
    if for_sizing:
        yield Assumption(say("Used only in sizing: {0}.", ", ".join(for_sizing)))
    if shaft.paper != Shaft.paper:
        yield Assumption(
            say("Used only by the method paper: {0}.", ", ".join(f"paper.{key}" for key in _typed(shaft.paper)))
        )
