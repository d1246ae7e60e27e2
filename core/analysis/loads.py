"""The loads and the masses on a shaft."""

import math

from ..basics.loads import GRAVITY, Load
from ..basics.refs import Ref
from ..geometry.features import Features
from ..model.shaft import Shaft, x_of
from ..model.torques import hub_torques


def senses(shaft: Shaft) -> tuple[int, ...]:
    """The directions of the torque to check. One that reverses turns the mesh forces round too."""
    first = -1 if shaft.drive.rotation == "negative" else 1
    return (first, -first) if shaft.drive.rotation == "both" or shaft.drive.torque_cycle == "reversing" else (first,)


def working_loads(shaft: Shaft, sense: int) -> list[Load]:
    torques = hub_torques(shaft)
    loads = [
        hub.load(ref, x_of(hub), 1000 * torques[ref] * (sense if hub.role == "driven" else -sense))
        for ref, hub in shaft.hubs
    ]
    free = sense * senses(shaft)[0]  # free torques are typed for the first direction
    return loads + [
        Load(
            f.x,
            complex(f.fy, f.fz),
            0j,
            f.fx,
            1000 * free * f.torque,
            ref=Ref("force", row),
            follows="never" if f.constant else "always",
        )
        for row, f in enumerate(shaft.forces)
    ]


def weight_loads(features: Features) -> list[Load]:
    shaft = features.shaft
    loads = [Load(disc.x, complex(-GRAVITY * disc.mass)) for disc in features.discs]
    per_area = -GRAVITY * shaft.material.density * 1e-9
    spreads = [0.0, *(per_area * math.pi / 4 * (s.diameter**2 - s.bore**2) for s in shaft.segments), 0.0]
    return loads + [Load(x, spread=spreads[row + 1] - spreads[row]) for row, x in enumerate(shaft.edges)]
