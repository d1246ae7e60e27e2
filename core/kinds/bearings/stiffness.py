"""The radial stiffness of a rolling bearing along its load, with no clearance and a rigid housing.

After Gargiulo, Machine Design 52 (1980), in N and mm. The rolling elements are estimated from the outside sizes.
"""

import math

from ...tables.bearings import BearingData

ACROSS_THE_LOAD = 0.46  # of that along it


def ball_stiffness(balls: float, diameter: float, load: float, angle: float) -> float:
    """k = 1300·Z^(2/3)·Dw^(1/3)·F^(1/3)·cos^(5/3) α"""
    return 1300 * math.cbrt(balls**2 * diameter * load) * math.pow(math.cos(math.radians(angle)), 5 / 3)


def roller_stiffness(rollers: float, length: float, load: float, angle: float) -> float:
    """k = 3981·Z^0.9·L^0.8·F^0.1·cos^1.9 α"""
    cosine = math.cos(math.radians(angle))
    return 10**3.6 * math.pow(rollers, 0.9) * math.pow(length, 0.8) * math.pow(load, 0.1) * math.pow(cosine, 1.9)


def estimated_stiffness(data: BearingData, load: float, rollers: bool) -> float:
    """Balls take 0.6 of the section's height and 0.6 of the pitch circle; rollers 0.5 and 0.8, and 0.6 of the width."""
    diameter = (0.5 if rollers else 0.6) * data.section_height
    count = (0.8 if rollers else 0.6) * math.pi * data.pitch_diameter / diameter
    if rollers:
        return roller_stiffness(count, 0.6 * (data.width or data.section_height), load, data.contact_angle)
    return ball_stiffness(count, diameter, load, data.contact_angle)
