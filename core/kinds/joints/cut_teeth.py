"""A pinion's teeth cut on the shaft: involute flanks on the ISO 53 rack, without backlash or root fillet."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from ...basics.findings import OWN_RULE, Assumption, Caution, Check, Findings, Method, NotEvaluated, fit_method
from ...basics.notch import Notch, Site
from ...basics.shapes import OVERRUN, Loft, Loop, Point3
from ...errors import InputError
from ...tables.hardness import HARDENING_RULE, steels_to_harden, takes_hardness, ways_to_harden
from ...tables.steels import Grade
from ...text import say
from .joint import Cut, HubSeat, Joint, JointDuty, Neighbour

if TYPE_CHECKING:
    from ..elements.gear import Gear
    from ..elements.hub import Hub

FLANK_POINTS = 8
TWIST_STEP = math.radians(6)  # between the sections of a helical gap

TEETH_STEEL = Method(
    "teeth_steel",
    say("Steel for the teeth's hardness"),
    "",
    True,
    HARDENING_RULE,
    OWN_RULE,
    fit=True,
)
RUN_OUT = fit_method(
    "run_out",
    say("Room for the cutter to run out"),
    True,
    "distance from the teeth to a seat ≥ √(h·(D − h));  h = (seat − df)/2;  D = 45 + 11·m",
    "Geometry. The hob's diameter D is an estimate.",
)


def _gear(hub: "Hub") -> "Gear":
    """Only a gear offers this joint."""
    return cast("Gear", hub)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def _gap(gear: "Gear", x: float, turn: float, outer: float) -> Loop:
    """The space between two teeth, centred `turn` from +y toward +z, out to the radius `outer`."""
    pressure = math.atan(math.tan(math.radians(gear.pressure_angle)) / math.cos(math.radians(gear.helix_angle)))
    base, root = gear.pitch_diameter / 2 * math.cos(pressure), gear.root_diameter / 2

    def at(radius: float, side: int) -> Point3:
        half = math.pi / 2 / gear.teeth - _involute(pressure) + _involute(math.acos(min(base / radius, 1.0)))
        return x, radius * math.cos(turn + side * half), radius * math.sin(turn + side * half)

    lowest = max(base, root)
    radii = [lowest + (outer - lowest) * (step / FLANK_POINTS) ** 2 for step in range(FLANK_POINTS + 1)]
    rising, falling = tuple(at(r, 1) for r in radii), tuple(at(r, -1) for r in reversed(radii))
    bottom: Loop = ((at(root, -1), at(root, 0), at(root, 1)),)
    if base > root + 0.01:  # below the base circle the flanks are radial
        bottom = ((falling[-1], at(root, -1)), *bottom, (at(root, 1), rising[0]))
    else:
        bottom = ((falling[-1], at(root, 0), rising[0]),)
    return *bottom, rising, (rising[-1], at(outer, 0), falling[0]), falling


@dataclass(frozen=True)
class Teeth(Cut):
    """They count as their turned blank, unless the designer asks for them in the solid."""

    seat: HubSeat

    @property
    def gear(self) -> "Gear":
        return _gear(self.seat.hub)

    @property
    def root_diameter(self) -> float:
        return self.gear.root_diameter

    def finishing_tools(self) -> list[Loft]:
        seat, gear, teeth = self.seat, self.gear, self.gear.teeth
        if abs(teeth - round(teeth)) > 0.02:
            message = say("That makes {0:.2f} teeth. To cut them, give a diameter that makes a whole number.", teeth)
            raise InputError.at(seat.ref.field("pitch_diameter"), message)
        # The gaps run out where the next segment is below the roots, and end blind where it is not.
        start = seat.bed.ends[0] - OVERRUN * (seat.bed.beside[0] < gear.root_diameter)
        end = seat.bed.ends[1] + OVERRUN * (seat.bed.beside[1] < gear.root_diameter)
        lead = math.tan(math.radians(gear.helix_angle)) * 2 / gear.pitch_diameter * (1 if gear.hand == "right" else -1)
        steps = max(math.ceil(abs(lead) * (end - start) / TWIST_STEP), 3) if lead else 1
        places = [start + (end - start) * step / steps for step in range(steps + 1)]
        outer = seat.diameter / 2 + 0.1 * (gear.module or 0.0)
        return [
            Loft(tuple(_gap(gear, x, math.tau * tooth / round(teeth) + lead * (x - seat.x), outer) for x in places))
            for tooth in range(round(teeth))
        ]


class CutTeeth(Joint):
    is_mounted = False
    retention = "grip"
    methods = (TEETH_STEEL,)
    stiffness_assumption = say("Where teeth are cut on the shaft, its stiffness is that of the root diameter.")

    def cut(self, seat: HubSeat) -> Teeth:
        return Teeth(*seat.contact, seat)

    def core_diameter(self, hub: "Hub") -> float:
        return _gear(hub).root_diameter

    def notch(self, seat: HubSeat, plain: Notch) -> Site:
        return Site(plain._replace(kind="teeth"), *seat.bed.ends, say("teeth of {0}", seat.ref.label), seat.ref)

    def findings(self, seat: HubSeat, duty: JointDuty) -> Findings:
        typed, steel, label = _gear(seat.hub).hardness, duty.steel, seat.ref.label
        if typed is None or steel is None:
            return
        if not (ways := ways_to_harden(typed)):
            yield NotEvaluated(TEETH_STEEL, label, say('Write its hardness like "280 HB" or "58 HRC".'))
        elif steel.grade.group is None and ways[0].hard:
            yield NotEvaluated(TEETH_STEEL, label, say("Give the steel's group."))
        else:
            suits = any(takes_hardness(steel.grade, way, steel.blank_diameter) for way in ways)
            note = "" if suits else say("{0} cannot have {1} at this size.", steel.grade.name, typed)
            yield Check(TEETH_STEEL, label, seat.x, float(suits), 1.0, ref=seat.ref, note=note)

    def steels(self, hub: "Hub", catalog: str) -> list[Grade] | None:
        ways = ways_to_harden(_gear(hub).hardness or "")
        return steels_to_harden(catalog, ways[0]) if ways else None

    def fit_findings(self, seat: HubSeat, neighbours: Iterable[Neighbour]) -> Findings:
        """A hob leaves its traces in whatever stands above the roots beside the teeth."""
        gear, label = _gear(seat.hub), seat.ref.label
        if seat.diameter < gear.tip_diameter - 0.1 * (gear.module or 0):
            yield Caution(
                say("{0} needs a blank of {1:.2f} mm for its teeth; its segment is thinner.", label, gear.tip_diameter)
            )
        if max(seat.bed.beside) > gear.pitch_diameter:
            yield Caution(
                say("{0} is sunk in the shaft. The cutter's run-out lowers the stiffness beside it a little.", label)
            )
        elif max(seat.bed.beside) > gear.root_diameter:
            yield Assumption(
                say("The cutter of {0} runs out into the next segment, which is thicker than the roots.", label)
            )
        hob = 45 + 11 * (gear.module or 0.0)
        for other in neighbours:
            depth = min((other.diameter - gear.root_diameter) / 2, hob / 2)
            if depth > 0 and (room := max(other.start - seat.end, seat.start - other.end)) < hob / 2:
                place = say("{0} and {1}", label, other.ref.label)
                yield Check(RUN_OUT, place, other.x, room, math.sqrt(depth * (hob - depth)), ref=other.ref)

    def fixed_diameter(self, hub: "Hub") -> float:
        return round(_gear(hub).tip_diameter, 3)

    def passage(self, diameter: float) -> float:
        return math.inf
