"""A spur or helical gear on the ISO 53 basic rack, with no profile shift."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar

from ...basics.fields import REQUIRED, choice, number, size, text
from ...basics.findings import Assumption, Check, Findings, NotEvaluated, fit_method
from ...basics.loads import Load
from ...basics.refs import Ref
from ...errors import Problem
from ...text import say
from ..joints import JOINTS
from ..joints.joint import HubSeat
from .hub import Hub

RIM_MODULES = 2.5
GEAR_SLOPE = 0.0005  # rad, an uncrowned gear; Shigley table 7-2

RIM = fit_method(
    "rim",
    say("Rim of the gear"),
    True,
    "df/2 − (d/2 + t2) ≥ 2.5·m;  df = d1 − 2.5·m",
    "Textbook rule for a steel gear. With less, the teeth are cut on the shaft.",
)


def deflection_limit(module: float) -> float:
    """0.010 in below 10 teeth per inch, 0.005 in below 20, and 0.003 in for finer teeth."""
    return 0.254 if module > 2.54 else 0.127 if module > 1.27 else 0.076


@dataclass(frozen=True, kw_only=True)
class Gear(Hub):
    mount: str = choice(
        "Mount",
        tuple(JOINTS),
        "How it is fixed to the shaft; integral teeth are cut on it.",
        "key",
        basic=True,
    )
    pitch_diameter: float = size("Pitch diameter", "Of the reference circle.", REQUIRED, basic=True)
    module: float | None = number("Module", "mm", 0.05, 100, "Normal module.", basic=True)
    helix_angle: float = number("Helix angle", "°", 0, 45, "0 for a spur gear.", 0.0, basic=True)
    pressure_angle: float = number("Pressure angle", "°", 5, 45, "In the normal section.", 20.0, basic=True)
    hand: str = choice(
        "Hand",
        ("right", "left"),
        "A right-hand driving gear turning positively is pushed toward +x.",
        "right",
        basic=True,
    )
    face_width: float | None = size("Face width", "Of a wheel whose hub is longer than its teeth.")
    hardness: str | None = text("Hardness", "Of teeth cut on the shaft, for the drawing: 58 HRC.")
    mesh_angle: float = number(
        "Mesh angle", "°", -360, 360, "Where the mate touches, from +y toward +z.", 0.0, basic=True
    )

    example: ClassVar[Mapping[str, float]] = {"pitch_diameter": 150.0, "module": 3.0, "hub_length": 40.0}
    in_housing: ClassVar[bool] = True

    @property
    def root_diameter(self) -> float:
        return self.pitch_diameter - 2.5 * (self.module or 0.0)

    @property
    def tip_diameter(self) -> float:
        return self.pitch_diameter + 2 * (self.module or 0.0)

    @property
    def teeth(self) -> float:
        """Whole, if the sizes belong to a real gear."""
        return self.pitch_diameter * math.cos(math.radians(self.helix_angle)) / (self.module or 1.0)

    def problems(self, ref: Ref) -> Iterator[Problem]:
        yield from super().problems(ref)
        is_cut_on_the_shaft = not self.joint.is_mounted
        if self.module is None and is_cut_on_the_shaft:
            yield Problem(ref.field("module"), say("Give the module: teeth cut on the shaft weaken it."))
        if self.face_width and (is_cut_on_the_shaft or self.face_width > (self.hub_length or self.face_width)):
            yield Problem(ref.field("face_width"), say("It is for a hub that is longer than its teeth. Leave it out."))
        if self.module is not None and self.pitch_diameter < 4 * self.module:
            yield Problem(ref.field("module"), say("That leaves under four teeth. Check it and the pitch diameter."))

    def assumptions(self, ref: Ref) -> Iterator[Assumption]:
        if self.hand != Gear.hand and not self.helix_angle:
            yield Assumption(say("{0} has straight teeth, so its hand is not used.", ref.label))
        if self.hardness and self.joint.is_mounted:
            yield Assumption(say("{0} is a part of its own, so its hardness is not checked here.", ref.label))
        if self.hub_yield and not self.joint.is_mounted:
            yield Assumption(say("{0} has no hub, so its hub yield is not used.", ref.label))

    @property
    def least_length(self) -> float:
        return max(super().least_length, self.face_width or 0.0)

    def mesh_forces(self, torque: float) -> tuple[float, float, float]:
        """Ft = 2·T/d;  Fr = Ft·tan α/cos β;  Fa = Ft·tan β"""
        helix = math.radians(self.helix_angle)
        tangential = 2 * abs(torque) / self.pitch_diameter
        radial = tangential * math.tan(math.radians(self.pressure_angle)) / math.cos(helix)
        return tangential, radial, tangential * math.tan(helix)

    def load(self, ref: Ref, x: float, torque: float) -> Load:
        outward = cmath.rect(1, math.radians(self.mesh_angle))
        tangential, radial, thrust = self.mesh_forces(torque)
        axial = math.copysign(thrust, -torque if self.hand == "right" else torque)
        force = (1j * math.copysign(tangential, torque) - radial) * outward
        return Load(x, force, axial * self.pitch_diameter / 2 * outward, axial, torque, ref=ref)

    @property
    def mate_angle(self) -> float:
        return self.mesh_angle

    def outside_diameter(self, bore: float, in_mesh: bool = False) -> float:
        return self.root_diameter if in_mesh and self.role == "driven" else self.tip_diameter

    @property
    def solid_diameter(self) -> float:
        return self.root_diameter

    def rim_width(self, length: float) -> float:
        return min(self.face_width or length, length)

    def disc_diameter(self, bore: float) -> float:
        return self.pitch_diameter

    @property
    def bending_limits(self) -> tuple[float, float]:
        return deflection_limit(self.module or 0.0), GEAR_SLOPE

    def rim_findings(self, seat: HubSeat) -> Findings:
        yield from super().rim_findings(seat)
        rim = (self.root_diameter - seat.diameter) / 2 - seat.hub_depth
        if self.module is None and rim > 0:
            yield NotEvaluated(RIM, seat.ref.label, say("Give its module."))
            return
        numbers = {"df, mm": self.root_diameter, "d, mm": seat.diameter, "t2, mm": seat.hub_depth}
        note = say('With less, cut the teeth on the shaft: mount = "integral".')
        limit = RIM_MODULES * (self.module or 0.0)
        yield Check(RIM, seat.ref.label, seat.x, rim, limit, numbers, seat.ref, note if rim < limit else "")

    @property
    def clearance(self) -> float:
        """m + 8, as in Vasylieva and Kuzio."""
        return float(math.ceil(self.module + 8)) if self.module else super().clearance

    @property
    def specification(self) -> str:
        if not self.module:
            return ""
        helix = f", β {self.helix_angle:.3f}° {self.hand}" if self.helix_angle else ""
        width = self.face_width or self.hub_length or math.nan
        return f"m {self.module:g}, z {self.teeth:.0f}{helix}, b {width:g}, {self.hardness}"

    def parts_list_entry(self, ref: Ref, size: str) -> tuple[str, str]:
        return "Pinion" if self.role == "driving" else "Wheel", f"{self.specification}; {size}"
