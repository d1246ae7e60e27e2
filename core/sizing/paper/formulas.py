"""The paper's equations, in mm, N and MPa. Those that take strengths work on one value or on an array of draws."""

import math
from typing import NamedTuple

from ...basics.types import Values

MODULUS, SHEAR_MODULUS = 2e5, 8e4
STATIC_SHARE = 0.8  # of the yield strength


class Trial(NamedTuple):
    """One body diameter: everything that does not depend on the steel."""

    d: float
    dn: float
    r: float
    a: float
    b: float
    torque: float
    tangential: float
    radial: float
    axial: float
    moment: float
    axial_stress: float
    equivalent_stress: float

    @property
    def span(self) -> float:
        return self.a + self.b

    @property
    def force(self) -> float:
        return math.hypot(self.tangential, self.radial)


def body_diameter(torque: float, allowable_shear: float) -> int:
    return math.ceil(math.cbrt(16 * torque / (math.pi * allowable_shear)) - 1e-9)


def seat_diameter(d: float) -> float:
    return 5.0 * round((d - 3) / 5)


def bearing_width(dn: float) -> float:
    """A fit to the GOST 831 series 463xx."""
    return 0.4 * dn + 7


def gap(module: float) -> float:
    """δ, between a gear and a bearing."""
    return module + 8


def arms(hub_length: float, module: float, dn: float, stages: int) -> tuple[float, float]:
    """a and b, from the gear to the two bearing centres."""
    beside = gap(module) + 0.5 * bearing_width(dn)
    return 0.5 * hub_length + beside, (0.5 if stages == 1 else 1.8) * hub_length + beside


def fillet_radius(dn: float) -> float:
    return 0.182 * math.pow(dn, 0.72)


def trial_of(
    d: float,
    dn: float,
    r: float,
    a: float,
    b: float,
    torque: float,
    pitch_diameter: float,
    forces: tuple[float, float, float],
) -> Trial:
    tangential, radial, axial = forces
    span = a + b
    moment = math.hypot(radial * a * b / span + 0.5 * axial * pitch_diameter * a / span, tangential * a * b / span)
    bending_stress, axial_stress = 32 * moment / (math.pi * d**3), 4 * axial / (math.pi * d**2)
    shear_stress = 16 * torque / (math.pi * d**3)
    equivalent = math.hypot(bending_stress + axial_stress, 2 * shear_stress)
    return Trial(d, dn, r, a, b, torque, tangential, radial, axial, moment, axial_stress, equivalent)


def tensile_strength(log_yield: Values) -> Values:
    """σu from ln σy; fitted between steel 30 and steel 40Х, 294 to 786 MPa."""
    return 488 * log_yield - 2265


def endurance_limit(log_yield: Values) -> Values:
    return 220 * log_yield - 1019


def fatigue_safety(trial: Trial, tensile: Values) -> Values:
    d, dn, r = trial.d, trial.dn, trial.r
    # Kσ and Kτ hold σu^0.08 and Kd holds σu^−0.11, so one power of σu serves both quotients.
    steel_over_size = tensile**0.19 / (2.97 * d**-0.16)
    bending_factor = 0.46 * (d / dn) ** 0.74 * (r / dn) ** -0.23 * steel_over_size  # Kσ/Kd
    torsion_factor = 0.49 * (d / dn) ** 0.59 * (r / dn) ** -0.12 * steel_over_size  # Kτ/Kd
    psi = 0.02 + 2e-4 * tensile
    normal = 0.45 * tensile / (trial.moment / (0.1 * d**3) * bending_factor + psi * trial.axial_stress)
    shear = 0.25 * tensile / (trial.torque / (0.4 * d**3) * (torsion_factor + 0.5 * psi))
    return normal * shear / (normal**2 + shear**2) ** 0.5


def life_hours(trial: Trial, endurance: Values, speed: float) -> Values:
    squared = (endurance / trial.equivalent_stress) ** 2
    return 1e7 / (60 * speed) * squared * squared * squared


def deflection(trial: Trial) -> float:
    """Under the gear."""
    return trial.force * trial.a**2 * trial.b**2 / (3 * MODULUS * math.pi * trial.d**4 / 64 * trial.span)


def printed_deflection(trial: Trial) -> float:
    """As printed, which holds for a load at mid-span."""
    return trial.force * trial.span**3 / (2.4 * MODULUS * trial.d**4)


def slope(trial: Trial) -> float:
    """At the bearing nearer to the gear."""
    near, far = sorted((trial.a, trial.b))
    return trial.force * near * far * (near + 2 * far) / (0.3 * MODULUS * trial.d**4 * trial.span)


def twist(trial: Trial) -> float:
    return trial.torque * trial.span / (0.1 * SHEAR_MODULUS * trial.d**4)


def critical_speed(trial: Trial, mass: float) -> float:
    """rad/s. The print has 4.8·10⁵, which mixes N/mm with kg."""
    return math.sqrt(4.8e8 * trial.d**4 / (mass * trial.span**3))
