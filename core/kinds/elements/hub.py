"""What every element has. It acts as a plain sleeve that brings torque only, unless its kind says otherwise."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import ClassVar

from ...basics.fields import REQUIRED, choice, chosen_keys, number, position, size
from ...basics.findings import Finding
from ...basics.loads import Disc, Load, disc_mass
from ...basics.refs import Ref
from ...errors import Problem
from ..joints import JOINTS
from ..joints.joint import HUB_RATIO, HubSeat, Joint
from ..joints.key import KeyInputs
from ..joints.press_fit import PressFitInputs

GAP = 10.0  # mm beside a hub, as sizing lays it out


@dataclass(frozen=True, kw_only=True)
class _Driving:
    role: str = choice(
        "Role", ("driven", "driving"), "Driven brings power in; driving takes it out.", REQUIRED, basic=True
    )
    x: float | None = position()
    hub_length: float | None = size(
        "Hub length", "Or the width of teeth cut on the shaft. Left out: as long as its seat.", basic=True
    )
    mount: str = choice(
        "Mount",
        tuple(name for name, joint in JOINTS.items() if joint.is_mounted),
        "How it is fixed to the shaft.",
        "key",
        basic=True,
    )
    power: float | None = number("Power", "kW", 1e-6, 1e6, "Its part of the power, if several share it.", basic=True)
    torque: float | None = number("Torque", "N·m", 1e-6, 1e9, "Its part of the torque, in place of power.", basic=True)


@dataclass(frozen=True, kw_only=True)
class Hub(PressFitInputs, KeyInputs, _Driving):
    """Its inputs are listed from the last base to the first, and then its own."""

    hub_yield: float = number("Hub yield", "MPa", 10, 3000, "Of the weaker of hub and key.", 295.0)
    mass: float | None = number("Mass", "kg", 1e-6, 1e6, "Left out: estimated as a solid steel disc.")
    seat_diameter: float | None = size("Seat diameter", "Holds the diameter under it when sizing.")
    place: str | None = choice(
        "Place",
        ("left", "between", "right"),
        "Beside or between the bearings, if no position is given. Left out: gears between, the rest outside.",
    )
    chosen: tuple[str, ...] = chosen_keys()

    example: ClassVar[Mapping[str, float]] = {}  # the inputs of one that is added in the editor
    in_housing: ClassVar[bool] = False  # it runs in the oil: between the bearings, and with no seal beside it
    needs_the_end: ClassVar[bool] = False  # nothing can sit beyond it
    assumption: ClassVar[str] = ""  # for the report

    @property
    def joint(self) -> Joint:
        return JOINTS[self.mount]

    def problems(self, ref: Ref) -> Iterable[Problem]:
        """Mistakes that show only when its inputs are read together."""
        return ()

    def load(self, ref: Ref, x: float, torque: float) -> Load:
        """On the shaft, while it applies `torque` N·mm about +x."""
        return Load(x, torque=torque, ref=ref)

    @property
    def mate_angle(self) -> float | None:
        """Where another part touches it, for the sketch."""
        return None

    def outside_diameter(self, bore: float, in_mesh: bool = False) -> float:
        """As it is shown. In mesh, it must not overlap its mate."""
        return HUB_RATIO * bore

    @property
    def solid_diameter(self) -> float:
        """No hub can be larger than this."""
        return math.inf

    def rim_width(self, length: float) -> float:
        return length

    def disc_diameter(self, bore: float) -> float:
        """Of the solid steel disc that stands for its mass."""
        return 2.5 * bore

    def disc(self, x: float, bore: float, length: float) -> Disc:
        outer, rim = self.disc_diameter(bore), self.rim_width(length)
        estimate = disc_mass(outer, bore, rim) + disc_mass(min(HUB_RATIO * bore, outer), bore, length - rim)
        mass = self.mass or (estimate if self.joint.is_mounted else 0.0)
        polar = mass * (outer**2 + bore**2) / 8
        return Disc(x, mass, polar / 2 + mass * length**2 / 12, polar)

    @property
    def bending_limits(self) -> tuple[float, float] | None:
        """The deflection and the slope that it bears, unless the designer gives others."""
        return None

    def rim_findings(self, seat: HubSeat) -> Iterable[Finding]:
        """Whether enough of it is left around its bore."""
        return ()

    @property
    def clearance(self) -> float:
        return GAP

    def parts_list_entry(self, ref: Ref, size: str) -> tuple[str, str]:
        """Its name and its specification."""
        return ref.table.title(), size
