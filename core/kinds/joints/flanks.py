"""What keys and splines share: torque carried by pressure on flanks."""

from .joint import JointDuty

SHARED_LOAD = 0.75  # of their full capacity, for two keys or the teeth of a spline
USEFUL_LENGTH = 1.3  # diameters; the far end of a longer key carries next to nothing
ALLOWED = "Default limit: 0.9 of the lowest yield strength; halved, by this project's rule, if the torque reverses."


def flank_pressure(torque: float, diameter: float, height: float, length: float, flanks: int = 1) -> float:
    """p = 2·T/(d·h·l·i·φ)"""
    return 2 * torque / (diameter * height * length * (1 if flanks == 1 else flanks * SHARED_LOAD))


def allowed_pressure(hub_yield: float, duty: JointDuty) -> float:
    reversing = 0.5 if duty.reverses else 1.0
    return duty.pressure_limit or 0.9 * reversing * min(hub_yield, duty.shaft_yield)
