"""A cylindrical roller bearing of the NU design, whose inner ring has no ribs."""

import math

from ...tables.bearings import BearingData
from .iso281 import Factors
from .kind import BearingKind


class Cylindrical(BearingKind):
    rollers = True
    takes_thrust = False
    pairs_with = ("deep groove",)
    fits = ((30, "k6"), (50, "m6"), (100, "n6"), (math.inf, "p6"))
    other_names = ("cylindrical roller",)

    def factors(self, data: BearingData, axial: float) -> Factors:
        return Factors(e=math.inf, x=1.0, y=0.0, x0=1.0, y0=0.0)

    def total_misalignment(self, data: BearingData) -> float:
        return 4.0
