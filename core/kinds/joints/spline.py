"""A straight-sided spline of ISO 14."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...basics.areas import strip_area
from ...basics.findings import Check, Findings, Method, undecided
from ...basics.notch import Notch, Site
from ...basics.refs import TOUCHING
from ...basics.shapes import OVERRUN, Edge, Point, Prism, in_space, joined
from ...tables.sizes import Spline, spline_for, splines
from ...text import say
from .flanks import flank_pressure
from .joint import CLEAR_OF_FILLET, Cut, HubSeat, Joint, JointDuty, material_assumption

if TYPE_CHECKING:
    from ..elements.hub import Hub

USEFUL_LENGTH = 1.3  # diameters; the far end of a longer spline carries next to nothing
ALLOWED = "Default limit: 0.9 of the lowest strength; halved, by this project's rule, if the torque reverses."

SPLINE_PRESSURE = Method(
    "spline_pressure",
    say("Spline pressure"),
    "MPa",
    False,
    "p = 2·T/(0.75·z·dm·h·l) at the peak load;  h = 0.4·(D − d), which allows for chamfers;  l at most 1.3·D",
    "Straight-sided splines of ISO 14, hub fixed axially; wear is not checked. " + ALLOWED,
)


def spline_gap(spline: Spline, index: int, outer: float) -> list[Edge]:
    """The space between one tooth and the next out to the radius `outer`, in (y, z)."""
    pitch, half = 2 * math.pi / spline.teeth, spline.width / 2

    def on_flank(tooth: int, side: int, radius: float) -> Point:
        angle = tooth * pitch + side * math.asin(half / radius)
        return radius * math.sin(angle), radius * math.cos(angle)

    root, axis = spline.minor / 2, (0.0, 0.0)
    arcs = [
        Edge(on_flank(index, 1, root), on_flank(index + 1, -1, root), axis),
        Edge(on_flank(index + 1, -1, outer), on_flank(index, 1, outer), axis),
    ]
    return joined(arcs, closed=True)


def _gap_area(spline: Spline, radius: float) -> float:
    root = spline.minor / 2
    outer = max(radius, root)
    teeth = spline.teeth * (strip_area(outer, spline.width) - strip_area(root, spline.width))
    return math.pi * (outer**2 - root**2) - teeth


@dataclass(frozen=True)
class SplineCut(Cut):
    spline: Spline
    chamfers: tuple[float, ...]  # of the shaft's ends that it runs out through

    @property
    def root_diameter(self) -> float:
        return self.spline.minor

    @property
    def description(self) -> str:
        return "spline {:g} × {:g} × {:g}".format(*self.spline)

    def tools(self) -> list[Prism]:
        spline, direction = self.spline, (self.end - self.start, 0.0, 0.0)
        gaps = (spline_gap(spline, index, spline.major / 2 + OVERRUN) for index in range(int(spline.teeth)))
        return [Prism(in_space(gap, lambda point: (self.start, *point)), direction) for gap in gaps]

    def volume(self) -> float:
        radius = self.spline.major / 2
        full = _gap_area(self.spline, radius)
        volume = full * (self.end - self.start)
        for chamfer in self.chamfers:  # it has already taken part of the gaps
            areas = [_gap_area(self.spline, radius - chamfer * (step + 0.5) / 50) for step in range(50)]
            volume -= chamfer * (full - sum(areas) / len(areas))
        return volume


class StraightSpline(Joint):
    centres_on_seat = False
    retention = "spacer"
    methods = shaft_methods = (SPLINE_PRESSURE,)

    def cut(self, seat: HubSeat) -> SplineCut | None:
        """It runs out through each end of its segment that has no shoulder, so that the hub can slide on."""
        bed, spline = seat.bed, spline_for(seat.diameter)
        if spline is None:
            return None
        open_left, open_right = (diameter < spline.major for diameter in bed.beside)
        start = bed.ends[0] if open_left else max(seat.contact[0], bed.flat[0] + CLEAR_OF_FILLET)
        end = bed.ends[1] if open_right else min(seat.contact[1], bed.flat[1] - CLEAR_OF_FILLET)
        return SplineCut(start, end, spline, tuple(filter(None, bed.chamfers))) if end > start + TOUCHING else None

    def notch(self, seat: HubSeat, plain: Notch) -> Site:
        cut = seat.cut
        notch = plain._replace(kind="spline", diameter=cut.root_diameter if cut else plain.diameter)
        start, end = (cut.start, cut.end) if cut else seat.contact
        return Site(notch, start, end, say("spline of {0}", seat.ref.label), seat.ref)

    def findings(self, seat: HubSeat, duty: JointDuty) -> Findings:
        cut, label = seat.cut, seat.ref.label
        engaged = min(seat.contact[1], cut.end) - max(seat.contact[0], cut.start) if cut else 0.0
        if not isinstance(cut, SplineCut) or engaged <= 0:
            reason = say("No ISO 14 spline has an outside diameter of {0:g} mm.", seat.diameter)
            yield undecided(SPLINE_PRESSURE, label, seat.x, reason, seat.ref)
            return
        spline = cut.spline
        length, height = min(engaged, USEFUL_LENGTH * spline.major), 0.4 * (spline.major - spline.minor)
        mean = (spline.major + spline.minor) / 2
        numbers = {
            "T, N·m": duty.torque / 1000,
            "d, mm": seat.diameter,
            "z": spline.teeth,
            "dm, mm": mean,
            "h, mm": height,
            "l, mm": length,
        }
        pressure = flank_pressure(duty.torque, mean, height, length, int(spline.teeth))
        weakest = min(seat.hub.metal(seat.diameter).strength, duty.shaft_yield)
        allowed = duty.pressure_limit or 0.9 * (0.5 if duty.alternates else 1.0) * weakest
        yield from material_assumption(seat, self.methods)
        yield Check(SPLINE_PRESSURE, label, seat.x, pressure, allowed, numbers, seat.ref)

    def way_in(self, seat: HubSeat, left: float, right: float) -> tuple[float, float]:
        """The hub's teeth must pass too."""
        if (cut := seat.cut) is None:
            return super().way_in(seat, left, right)
        from_left = left if cut.start <= seat.bed.ends[0] else max(left, seat.diameter)
        from_right = right if cut.end >= seat.bed.ends[1] else max(right, seat.diameter)
        return min(from_left, from_right), cut.root_diameter

    def standard_diameters(self) -> list[float]:
        return sorted(spline.major for spline in splines())

    def passage(self, diameter: float) -> float:
        spline = spline_for(diameter)
        return spline.minor if spline else super().passage(diameter)

    def most_removed(self, hub: "Hub", diameter: float, length: float) -> float:
        spline = spline_for(diameter)
        return math.pi / 4 * (spline.major**2 - spline.minor**2) * length if spline else 0.0
