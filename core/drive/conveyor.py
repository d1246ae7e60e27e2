"""A belt conveyor starting: V. S. Loveikin, Yu. O. Romasevych and K. M. Shalatovska, Pidiomno-transportna tekhnika
2(54), 2017, p. 16. The motor, the head drum and both runs are one closed chain, reduced to the belt's motion.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..basics.loads import GRAVITY
from ..basics.types import Array
from ..model.start import Conveyor, Start
from . import two_mass
from .chain import Chain, Link, link_forces, time_step

MOTOR, HEAD = 0, 1
COUPLING, TIGHT_SIDE = 0, 1  # the first two links
MOST_STEPS = 100_000
ROUND_TRIPS = 3  # of a wave along the loaded run, followed after the belt is up to speed


class Belt(NamedTuple):
    """In metres, with every input given."""

    length: float
    radius: float
    stiffness: float
    loaded: float  # kg/m
    empty: float

    @classmethod
    def of(cls, conveyor: Conveyor) -> "Belt":
        assert conveyor.length and conveyor.drum_diameter and conveyor.belt_stiffness and conveyor.belt_mass
        sizes = conveyor.length / 1000, conveyor.drum_diameter / 2000
        return cls(*sizes, conveyor.belt_stiffness, conveyor.belt_mass + conveyor.load, conveyor.belt_mass)

    @property
    def wave_speed(self) -> float:
        return math.sqrt(self.stiffness / self.loaded)


class BeltStart(NamedTuple):
    time: Array
    torque: Array  # in the coupling, N·m
    belt_force: Array  # at the head drum's tight side, N above the pretension
    inertia: float  # of all that the coupling drives, kg·m²
    resistance: float  # N·m in steady running
    complete: bool  # followed until the belt was up to speed


def chain_of(start: Start, conveyor: Conveyor, motor_inertia: float) -> Chain:
    """`motor_inertia` is reduced to the drum."""
    assert start.machine_inertia and start.stiffness
    belt = Belt.of(conveyor)
    masses = [motor_inertia / belt.radius**2, start.machine_inertia / belt.radius**2]
    spring = start.stiffness / belt.radius**2
    links = [Link(MOTOR, HEAD, spring, 2 * start.damping * math.sqrt(spring * math.prod(masses) / sum(masses)))]
    # A chain passes no vibration above 2·c/(length of a piece). Too coarse a one lets the coupling ring on.
    ringing = two_mass.frequency(spring, *masses)
    count = conveyor.masses or min(max(math.ceil(ringing * belt.length / belt.wave_speed), 20), 150)
    returning = max(count // 5, 2)
    lengths = [belt.length / count] * count + [belt.length / returning] * returning
    pieces = [length * (belt.loaded if row < count else belt.empty) for row, length in enumerate(lengths)]
    # Each piece's mass is at its middle, and the return run ends at the head drum.
    nodes = [HEAD, *range(HEAD + 1, HEAD + 1 + len(pieces)), HEAD]
    for (ahead, behind), halves in zip(pairwise(nodes), pairwise([0.0, *lengths, 0.0]), strict=True):
        spring = 2 * belt.stiffness / sum(halves)
        links.append(Link(ahead, behind, spring, conveyor.retardation * spring))
    friction = [0.0, 0.0, *(conveyor.friction * GRAVITY * piece for piece in pieces)]
    masses += pieces
    masses[HEAD + count] += conveyor.tail_inertia / belt.radius**2
    return Chain(masses, links, friction)


def simulate(start: Start, conveyor: Conveyor, motor_inertia: float, torque: float, speed: float) -> BeltStart:
    """All at the drum, in kg·m², N·m and rpm. The motor gives its starting torque until its slip line gives less."""
    belt, chain = Belt.of(conveyor), chain_of(start, conveyor, motor_inertia)
    force, idle_speed = torque / belt.radius, speed * math.pi / 30 * belt.radius / (1 - start.slip)
    strongest, slope = start.starting_torque * force, force / (start.slip * idle_speed)
    surplus = strongest - sum(chain.friction)
    run_up = sum(chain.masses) * idle_speed / surplus if surplus > 0 else math.inf
    step = time_step(chain, slope)
    needed = (run_up + ROUND_TRIPS * 2 * belt.length / belt.wave_speed) / step
    steps = math.ceil(min(needed, MOST_STEPS))
    forces = link_forces(
        chain,
        lambda now: max(min(strongest, slope * (idle_speed - now)), -strongest),
        step,
        steps,
        (COUPLING, TIGHT_SIDE),
    )
    return BeltStart(
        time=step * np.arange(steps + 1),
        torque=belt.radius * forces[:, 0],
        belt_force=forces[:, 1],
        inertia=sum(chain.masses[HEAD:]) * belt.radius**2,
        resistance=sum(chain.friction) * belt.radius,
        complete=needed <= MOST_STEPS,
    )
