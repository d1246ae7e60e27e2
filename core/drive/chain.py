"""Masses joined by springs and dampers, stepped through time. In kg, m, N and s."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..basics.types import Array

STEP_ANGLE = 0.3  # rad of the fastest vibration in one step


class Link(NamedTuple):
    ahead: int  # the mass that pulls
    behind: int
    stiffness: float
    damping: float = 0.0


class Chain(NamedTuple):
    masses: Sequence[float]
    links: Sequence[Link]
    friction: Sequence[float]  # on each mass; it holds one at rest until it is overcome


def _stretching(chain: Chain) -> Array:
    """From the masses' motions to the links' stretches."""
    matrix = np.zeros((len(chain.links), len(chain.masses)))
    for row, link in enumerate(chain.links):
        matrix[row, link.ahead], matrix[row, link.behind] = 1.0, -1.0
    return matrix


def time_step(chain: Chain, drive_damping: float = 0.0) -> float:
    """By Gershgorin's bounds on the highest frequency and the fastest decay."""
    touching = np.abs(_stretching(chain)).T
    stiffness, damping = (2 * touching @ np.array(chain.links)[:, column] / chain.masses for column in (2, 3))
    damping[0] += drive_damping / chain.masses[0]
    return min(STEP_ANGLE / math.sqrt(stiffness.max()), 1 / max(damping.max(), 1e-9))


def link_forces(
    chain: Chain, drive: Callable[[float], float], step: float, steps: int, watched: Sequence[int]
) -> Array:
    """From rest, by leapfrog. `drive` gives the force on mass 0 from its speed. A row for each step, from t = 0."""
    count, stretching, links = len(chain.masses), _stretching(chain), np.array(chain.links)
    to_forces = np.hstack((links[:, 2:3] * stretching, links[:, 3:4] * stretching))
    per_force = step / np.array(chain.masses)
    pulled, braked = -per_force[:, None] * stretching.T, per_force * chain.friction
    state = np.zeros(2 * count)
    places, speeds = state[:count], state[count:]
    history, rows = np.zeros((steps + 1, len(watched))), np.array(watched)
    for now in range(steps + 1):
        forces = to_forces @ state
        history[now] = forces[rows]
        speeds += pulled @ forces
        speeds[0] += per_force[0] * drive(speeds[0]) * (1.0 if now else 0.5)
        speeds -= np.minimum(np.maximum(speeds, -braked), braked)
        places += step * speeds
    return history
