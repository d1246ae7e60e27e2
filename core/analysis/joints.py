"""Hands each joint what it must carry."""

import math

from ..basics.findings import Findings
from ..kinds.joints.joint import JointDuty
from ..tables.steels import Steel
from .loading import Loading


def joint_findings(loading: Loading, steel: Steel | None) -> Findings:
    shaft, drive = loading.shaft, loading.shaft.drive
    alternates = drive.torque_cycle == "reversing"
    reversals = (
        math.inf if alternates else drive.peaks if drive.rotation == "both" or shaft.start.braking_torque else 0.0
    )
    peaks = {load.ref: load for load in loading.statics(loading.senses[0], loading.peak_level).loads}
    for seat in loading.features.hubs:
        duty = JointDuty(
            torque=abs(peaks[seat.ref].torque),
            thrust=abs(peaks[seat.ref].axial),
            service_torque=abs(peaks[seat.ref].torque) * loading.highest_level / loading.peak_level,
            peaks=drive.peaks,
            reversals=reversals,
            alternates=alternates,
            speed=(drive.shaft_speed or 0.0) * max(step.speed for step in loading.steps),
            temperature=shaft.lubrication.running_temperature,
            steel=steel,
            modulus=shaft.material.modulus,
            poisson=shaft.material.poisson,
            rz=loading.features.roughness[seat.segment],
            fit=shaft.segments[seat.segment].fit,
            friction=shaft.analysis.friction,
            safety=shaft.limits.static,
            pressure_limit=shaft.limits.key_pressure,
        )
        yield from seat.joint.findings(seat, duty)
