"""A shaft is sized for the side load that its couplings will meet, unless the designer gives one."""

from ..model.editing import choose, with_row
from ..model.shaft import Shaft
from ..model.torques import hub_torques


def with_side_loads(duty: Shaft) -> Shaft:
    torques = hub_torques(duty)
    for ref, hub in duty.hubs:
        if usual := hub.usual_side_load(torques[ref]):
            duty = with_row(duty, ref, choose(hub, side_load=float(f"{usual:.3g}")))
    return duty
