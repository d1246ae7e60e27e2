"""How the bearings hold the shaft: where their loads act, and which of them takes the thrust."""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError
from ..geometry.seats import BearingSeat
from ..kinds.bearings import BEARING_KINDS, kind_of
from ..model.settings import Analysis
from ..text import say
from .beam import Support


class Mounting(NamedTuple):
    supports: tuple[Support, ...]
    pushes_right: int  # the bearing that can push the shaft toward +x
    pushes_left: int  # the same one, where a single bearing locates the shaft
    declared: bool  # the input says which; otherwise it is assumed


def is_opposed(seat: BearingSeat) -> bool:
    return seat.data is not None and kind_of(seat.data).opposed


def takes_thrust(seat: BearingSeat) -> bool:
    name = seat.data.type if seat.data else seat.bearing.type
    return name is None or BEARING_KINDS[name].takes_thrust


def mounting_of(seats: Sequence[BearingSeat], analysis: Analysis, between_covers: bool = False) -> Mounting:
    order = sorted(range(len(seats)), key=lambda row: seats[row].x)
    opposed = [row for row in order if is_opposed(seats[row])]
    locating = [row for row in order if seats[row].bearing.locating]
    capable = [row for row in order if takes_thrust(seats[row])]
    if len(opposed) == 1:  # it must be adjusted against some other bearing
        partner = next(row for row in (*locating, *capable, *order) if row != opposed[0])
        holding = sorted((opposed[0], partner), key=order.index)
    else:
        holding = opposed or locating or capable[: None if between_covers else 1] or order[:1]
    left, right = holding[0], holding[-1]
    pushes_right, pushes_left = (right, left) if opposed and analysis.arrangement == "O" else (left, right)

    supports = []
    for row, seat in enumerate(seats):
        toward = (row == pushes_right) - (row == pushes_left)
        offset = toward * kind_of(seat.data).centre_offset(seat.data) if seat.data else 0.0
        supports.append(Support(seat.x, offset, 1 / seat.bearing.stiffness if seat.bearing.stiffness else 0.0))
    centres = [supports[row].x + supports[row].offset for row in order]
    for before, after, row in zip(centres, centres[1:], order[1:], strict=False):
        if after - before < 1e-3:
            message = say('The pressure centres of the bearings cross. Move them apart, or use arrangement = "O".')
            raise InputError.at(seats[row].ref.field("x"), message)
    return Mounting(tuple(supports), pushes_right, pushes_left, bool(opposed or locating))


def axial_reactions(
    seats: Sequence[BearingSeat], mounting: Mounting, radial: Sequence[float], thrust: float, analysis: Analysis
) -> list[float]:
    """Each bearing's force on the shaft along +x. In an opposed pair neither carries less than it induces."""
    right, left = mounting.pushes_right, mounting.pushes_left
    induced = [
        kind_of(data).induced_thrust(data, radial[row], analysis.induced_thrust) if (data := seats[row].data) else 0.0
        for row in (right, left)
    ]
    push = max(induced[0], induced[1] - thrust)
    forces = [0.0] * len(seats)
    forces[right] += push
    forces[left] -= push + thrust
    return forces
