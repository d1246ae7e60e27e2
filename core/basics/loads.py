"""A load and a mass on the shaft, in N and N·mm. A transverse vector is a complex number, y + i·z."""

import math
from typing import NamedTuple

from .refs import Ref

GRAVITY = 9.80665  # m/s²
STEEL_DENSITY = 7.85e-6  # kg/mm³


class Load(NamedTuple):
    x: float
    force: complex = 0j
    couple: complex = 0j  # the step it makes in the bending moment, left to right
    axial: float = 0.0
    torque: float = 0.0
    spread: float = 0.0  # the step it makes in the distributed load along y, N/mm
    ref: Ref | None = None

    def times(self, k: float) -> "Load":
        return Load(self.x, k * self.force, k * self.couple, k * self.axial, k * self.torque, k * self.spread, self.ref)


class Disc(NamedTuple):
    x: float
    mass: float  # kg
    inertia: float  # kg·mm², about a diameter
    polar_inertia: float


def disc_mass(outer: float, bore: float, width: float) -> float:
    return STEEL_DENSITY * math.pi / 4 * max(outer**2 - bore**2, 0) * width
