"""Static and fatigue safety at every notch of a shaft."""

from itertools import pairwise

from ..basics.findings import Assumption, Caution, Check, Findings, Method, undecided
from ..basics.notch import ByLoad, Cycle, Site
from ..model.shaft import Shaft
from ..strength import life, sochava
from ..strength.standards import assess, strength_methods
from ..tables.steels import Steel, size_cautions
from ..text import listed, say
from .notches import sites_of
from .statics import Loading, Worst

# The mean and the amplitude of the torque, as fractions of its working value.
_TORQUE_CYCLES = {"steady": (1.0, 0.0), "pulsating": (0.5, 0.5), "reversing": (0.0, 1.0)}
UNSTRESSED = 1e7  # a safety factor above this is rounding noise at a section with no load
THIN_WALL = 0.7  # bore over diameter

MINER = Method(
    "miner",
    say("Miner's sum"),
    "",
    False,
    "D = Σ n/N;  N = 10⁶·(S/level)^m, with S the safety against the endurance limit;  D = 0 while S ≥ 1",
    "Elementary Miner rule, with the knee and the allowed sum of DIN 743-4. From 10³ cycles.",
)


def torque_cycle(shaft: Shaft) -> str:
    return shaft.drive.torque_cycle or ("steady" if shaft.analysis.standard == "shigley" else "pulsating")


def section_loads(shaft: Shaft, working: Worst, peak: Worst) -> Cycle:
    """The shaft turns under loads fixed in space, so bending is fully reversed. Thrust counts as tension."""
    mean, amplitude = _TORQUE_CYCLES[torque_cycle(shaft)]
    return Cycle(
        ByLoad(working.axial, 0.0, mean * working.torque),
        ByLoad(0.0, working.moment, amplitude * working.torque),
        ByLoad(peak.axial, max(peak.moment, working.moment), peak.torque),
    )


def _levels(loading: Loading, site: Site, sense: int, highest: Worst) -> life.Levels:
    """Each level's stress as a fraction of the highest, and its cycles. Empty if the speed is not known."""
    shaft = loading.shaft
    if shaft.drive.shaft_speed is None:
        return []
    cycles = 60 * shaft.drive.shaft_speed * shaft.drive.life
    if not shaft.spectrum:
        return [(1.0, cycles)]
    total_share = sum(level.share for level in shaft.spectrum)
    levels = []
    for level in shaft.spectrum:
        stress = level.load / loading.highest_level
        if shaft.analysis.gravity and highest.moment:  # the weight does not fall with the load
            stress = max(stress, loading.statics(sense, level.load).worst(site.start, site.end).moment / highest.moment)
        levels.append((min(stress, 1.0), cycles * level.speed * level.share / total_share))
    return levels


def _working(loading: Loading, site: Site, sense: int) -> Worst:
    shaft = loading.shaft
    worst = loading.statics(sense, loading.highest_level).worst(site.start, site.end)
    if shaft.analysis.gravity and shaft.spectrum:  # a load that lifts the shaft bends it most when it is least
        lightest = loading.statics(sense, min(level.load for level in shaft.spectrum)).worst(site.start, site.end)
        return worst._replace(moment=max(worst.moment, lightest.moment))
    return worst


def _peak(loading: Loading, site: Site, sense: int, working: Worst) -> Worst:
    if loading.shaft.analysis.gravity:
        return loading.statics(sense, loading.peak_level).worst(site.start, site.end)
    k = loading.peak_level / loading.highest_level
    return Worst(working.x, k * working.moment, k * working.torque, k * working.axial)


def site_checks(loading: Loading, site: Site, steel: Steel) -> tuple[list[Check], tuple[str, ...]]:
    """Fatigue, static and, under a spectrum, Miner's sum, each in the worse rotation; and the cautions."""
    shaft = loading.shaft
    fatigue, static = strength_methods(shaft.analysis)
    each_way = []
    for sense in loading.senses:
        working = _working(loading, site, sense)
        peak = _peak(loading, site, sense, working)
        safety = assess(site.notch, section_loads(shaft, working, peak), steel, shaft.analysis)
        levels = _levels(loading, site, sense, working)
        credit = life.life_factor(levels, safety.slope)
        numbers = {"M, N·m": working.moment / 1000, "T, N·m": working.torque / 1000, **safety.fatigue_numbers}
        if credit > 1:
            numbers["finite-life factor on S"] = credit
        peaks = {"M, N·m": peak.moment / 1000, "T, N·m": peak.torque / 1000, **safety.static_numbers}
        checks = [
            Check(fatigue, site.place, working.x, credit * safety.fatigue, shaft.limits.fatigue, numbers, site.ref),
            Check(static, site.place, peak.x, safety.static, shaft.limits.static, peaks, site.ref),
        ]
        if shaft.spectrum and levels and safety.fatigue < UNSTRESSED:
            damage = life.miner_sum(levels, safety.slope, safety.fatigue)
            numbers = {"S": safety.fatigue, "m": safety.slope, "cycles": sum(cycles for _, cycles in levels)}
            checks.append(Check(MINER, site.place, working.x, damage, life.allowed_damage(levels), numbers, site.ref))
        each_way.append(checks)
    if len(each_way) > 1:
        ways = ([check for way in each_way for check in way if check.method is m] for m in (fatigue, static, MINER))
        checks = [max(both, key=lambda check: check.utilisation) for both in ways if both]
    return [c for c in checks if c.method is MINER or (c.value or 0) < UNSTRESSED], safety.cautions


def strength_findings(loading: Loading, steel: Steel | None) -> Findings:
    shaft = loading.shaft
    if steel is None:
        for method in strength_methods(shaft.analysis):
            yield undecided(method, "", None, say("Give the name of a steel, or its yield and tensile."))
        return
    places: dict[str, list[str]] = {}
    damages = []
    for site in sites_of(loading.features):
        checks, cautions = site_checks(loading, site, steel)
        if checks and checks[-1].method is MINER:
            damages.append(checks.pop())
        yield from checks
        if site.notch.bore > THIN_WALL * site.notch.diameter and site.notch.kind != "plain":
            cautions += (say("Notch factors are those of a solid shaft, and this wall is thin."),)
        for caution in cautions if checks else ():
            places.setdefault(caution, []).append(site.place)
    if damages:
        yield max(damages, key=lambda check: (check.utilisation, -check.numbers["S"]))
    for caution, where in places.items():
        yield Caution(say("{0} ({1})", caution, listed([*where[:4], *(["…"] if where[4:] else [])])))
    yield from map(Caution, size_cautions(steel))
    yield from _assumptions(shaft)


def _assumptions(shaft: Shaft) -> Findings:
    if shaft.drive.torque_cycle is None:
        yield Assumption(say("For fatigue, bending is fully reversed and the torque is {0}.", say(torque_cycle(shaft))))
        if shaft.drive.rotation == "both":
            yield Caution(
                say('Each rotation is checked alone. If the drive often reverses, use torque_cycle = "reversing".')
            )
    if shaft.analysis.notch_rule == "sochava":
        yield Caution(sochava.LIMIT)
    if any(before.bore != after.bore for before, after in pairwise(shaft.segments)):
        yield Caution(say("Steps in the bore are not evaluated as notches."))
