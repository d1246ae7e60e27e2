"""The checks of each bearing: life, static safety, speed and thrust."""

import math
from itertools import product

from ..basics.findings import Assumption, Caution, Check, Findings, Method, NotEvaluated, undecided
from ..geometry.seats import BearingSeat
from ..kinds.bearings import kind_of
from ..kinds.bearings.iso281 import (
    basic_rating_life,
    combined_life,
    dynamic_equivalent_load,
    life_in_hours,
    static_equivalent_load,
)
from ..model.settings import Level
from ..tables.bearings import BearingData
from ..tables.sizes import ring_for
from ..text import say
from .statics import Loading, Supported
from .supports import is_opposed, takes_thrust

LONGEST_LIFE = 1e12  # hours, reported for an unloaded bearing
NEGLIGIBLE = 1e-6  # N
STEADY = (Level(load=1.0, share=1.0),)

LIFE = Method(
    "bearing_life",
    say("Bearing life"),
    "h",
    True,
    "L10h = 10⁶/(60·n)·(C/P)^p;  P = f·Fr if Fa/Fr ≤ e, else f·(X·Fr + Y·Fa);  a spectrum adds up 1/L10h",
    "ISO 281 (GOST 18855): basic rating life at 90 % reliability, for P ≤ 0.5·C. Below 10 rpm, n = 10.",
)
LOAD_RANGE = Method(
    "bearing_load", say("Bearing load"), "N", False, "P ≤ 0.5·C", "ISO 281: the life formula holds no further."
)
STATIC = Method(
    "bearing_static",
    say("Bearing static safety"),
    "",
    True,
    "s0 = C0/P0;  P0 = max(Fr, X0·Fr + Y0·Fa) at the peak load",
    "ISO 76 (GOST 18854). Limits for normal running from the SKF general catalogue.",
)
SPEED = Method("bearing_speed", say("Bearing speed"), "rpm", False, "n ≤ limiting speed", "The maker's catalogue.")
THRUST = Method(
    "bearing_thrust",
    say("Bearing thrust"),
    "N",
    False,
    "Fa ≤ 0.5·C0 for a deep-groove bearing;  Fa = 0 for an NU bearing",
    "ISO 281 lists X and Y for deep-groove bearings up to Fa/C0 ≈ 0.5. An NU bearing has no ribs to take thrust.",
)
RING = Method(
    "ring_thrust",
    say("Retaining-ring thrust"),
    "N",
    False,
    "Fa ≤ FN at the peak load",
    "DIN 471: capacity of the groove, for shafts of 8 to 200 mm.",
)


def bearing_findings(loading: Supported) -> Findings:
    mounting = loading.mounting
    for row, seat in enumerate(loading.seats):
        if seat.data is None:
            yield NotEvaluated(LIFE, seat.ref.label, say("Give a designation, or your own ratings."))
        elif is_opposed(seat) and row not in (mounting.pushes_left, mounting.pushes_right):
            reason = say("Only one opposed pair of bearings can be rated.")
            yield undecided(LIFE, seat.ref.label, seat.x, reason, seat.ref)
        else:
            yield from _life(loading, seat, seat.data)
            yield from _static(loading, seat, seat.data)
            yield from _speed(loading, seat, seat.data)
        yield from _thrust(loading, seat)
    if not mounting.declared and any(load.axial for load in loading.statics(loading.senses[0]).loads):
        label = loading.seats[mounting.pushes_left].ref.label
        yield Caution(say("No bearing is marked as locating: {0} is taken to carry the thrust.", label))
    if not any(map(takes_thrust, loading.seats)):
        yield Caution(say("No bearing can locate the shaft along its axis."))
    if any(is_opposed(seat) for seat in loading.seats):
        yield Assumption(say("Opposed bearings are adjusted to zero clearance and act at their pressure centres."))


def _forces(loading: Supported, seat: BearingSeat, sense: int, level: float) -> tuple[float, float]:
    reaction = loading.statics(sense, level).reactions[seat.ref.row]
    return abs(reaction.force), abs(reaction.axial)


def _life(loading: Supported, seat: BearingSeat, data: BearingData) -> Findings:
    shaft, label = loading.shaft, seat.ref.label
    speed, service = shaft.drive.shaft_speed, shaft.analysis.bearing_load_factor
    if speed is None:
        yield NotEvaluated(LIFE, label, say("Give the speed."))
        return
    kind, levels = kind_of(data), sorted(shaft.spectrum or STEADY, key=lambda level: level.load)
    total_share = sum(level.share for level in levels)
    each_way = []
    for sense in loading.senses:
        lives = []
        for level in levels:
            radial, axial = _forces(loading, seat, sense, level.load)
            factors = kind.factors(data, axial)
            load = service * dynamic_equivalent_load(factors, radial, axial)
            revolutions = basic_rating_life(data.dynamic_rating, load, kind.life_exponent)
            lives.append((level.share / total_share, life_in_hours(revolutions, speed * level.speed)))
        each_way.append((combined_life(lives), load, radial, axial, factors))  # the figures of the highest level
    life, load, radial, axial, factors = min(each_way)
    numbers = {
        "C, N": data.dynamic_rating,
        "Fr, N": radial,
        "Fa, N": axial,
        "e": factors.e,
        "X": factors.x,
        "Y": factors.y,
        "f": service,
        "P, N": load,
        "p": kind.life_exponent,
        "n, rpm": speed,
    }
    life = min(life, LONGEST_LIFE)
    yield Check(LIFE, label, seat.x, life, shaft.drive.life, numbers, seat.ref, f"{data.name}, {data.source}")
    if load > data.dynamic_rating / 2:
        yield Check(LOAD_RANGE, label, seat.x, load, data.dynamic_rating / 2, {"C, N": data.dynamic_rating}, seat.ref)
    yield from map(Caution, kind.cautions(data, label))


def _static(loading: Supported, seat: BearingSeat, data: BearingData) -> Findings:
    if data.static_rating is None:
        yield NotEvaluated(STATIC, seat.ref.label, say("Give its static rating."))
        return
    factors = kind_of(data).factors(data, 0.0)
    peaks = (_forces(loading, seat, sense, loading.peak_level) for sense in loading.senses)
    load, radial, axial = max((static_equivalent_load(factors, *forces), *forces) for forces in peaks)
    limit = loading.shaft.limits.bearing_static or kind_of(data).static_safety
    numbers = {"C0, N": data.static_rating, "Fr, N": radial, "Fa, N": axial, "X0": factors.x0, "Y0": factors.y0}
    if load > NEGLIGIBLE:
        yield Check(
            STATIC, seat.ref.label, seat.x, data.static_rating / load, limit, numbers | {"P0, N": load}, seat.ref
        )


def _speed(loading: Supported, seat: BearingSeat, data: BearingData) -> Findings:
    shaft = loading.shaft
    if data.speed_limit is None:
        yield NotEvaluated(SPEED, seat.ref.label, say("No speed limit is listed for it; give one."))
    elif shaft.drive.shaft_speed is not None:
        fastest = shaft.drive.shaft_speed * max(level.speed for level in shaft.spectrum or STEADY)
        yield Check(SPEED, seat.ref.label, seat.x, fastest, data.speed_limit, ref=seat.ref)


def _thrust(loading: Supported, seat: BearingSeat) -> Findings:
    label = seat.ref.label
    thrust = max(_forces(loading, seat, sense, loading.highest_level)[1] for sense in loading.senses)
    if thrust < NEGLIGIBLE:
        return
    if not takes_thrust(seat):
        yield Check(THRUST, label, seat.x, thrust, 0.0, ref=seat.ref, note=say("Let another type locate the shaft."))
    elif (data := seat.data) and (limit := kind_of(data).largest_thrust(data)):
        yield Check(THRUST, label, seat.x, thrust, limit, {"C0, N": data.static_rating or 0.0}, seat.ref)


def ring_findings(loading: Loading) -> Findings:
    for seat, groove in product(loading.seats, loading.features.grooves):
        if groove.segment != seat.segment or min(abs(groove.start - seat.end), abs(groove.end - seat.start)) >= 1:
            continue
        peak = max(_forces(loading, seat, sense, loading.peak_level)[1] for sense in loading.senses)
        ring = ring_for(loading.shaft.segments[seat.segment].diameter)
        if peak > NEGLIGIBLE and ring and math.isclose(ring.groove_diameter, groove.diameter):
            yield Check(RING, seat.ref.label, seat.x, peak, 1000 * ring.capacity_kn, ref=groove.ref)
        elif peak > NEGLIGIBLE:
            yield NotEvaluated(RING, seat.ref.label, say("The groove is not a DIN 471 one."))
