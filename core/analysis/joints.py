"""Hands each joint what it must carry."""

import math

from ..basics.findings import Findings
from ..kinds.joints.joint import JointDuty
from ..tables.steels import Steel
from .statics import Loading


def joint_findings(loading: Loading, steel: Steel | None) -> Findings:
    shaft = loading.shaft
    peaks = {load.ref: load for load in loading.statics(loading.senses[0], loading.peak_level).loads}
    for seat in loading.features.hubs:
        duty = JointDuty(
            torque=abs(peaks[seat.ref].torque),
            thrust=abs(peaks[seat.ref].axial),
            reverses=shaft.drive.torque_cycle == "reversing",
            speed=shaft.drive.shaft_speed or 0.0,
            shaft_yield=steel.yield_strength if steel else math.inf,
            modulus=shaft.material.modulus,
            poisson=shaft.material.poisson,
            rz=loading.features.roughness[seat.segment],
            fit=shaft.segments[seat.segment].fit,
            friction=shaft.analysis.friction,
            safety=shaft.limits.static,
            pressure_limit=shaft.limits.key_pressure,
        )
        yield from seat.joint.findings(seat, duty)
