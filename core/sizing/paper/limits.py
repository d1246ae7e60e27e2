"""The paper's limits: for thousands of drawn steels at once, and as checks of the one that is chosen."""

import math
from typing import NamedTuple

import numpy as np

from ...analysis.vibration import ABOVE, BELOW
from ...basics.findings import Check, Method
from ...basics.types import Array, Values
from ...text import Text, say
from . import formulas
from .formulas import Trial


def _method(title: Text, unit: str, at_least: bool, formula: str) -> Method:
    source = "Vasylieva and Kuzio (2013): one gear on a plain bar between two bearings; σy of 294 to 786 MPa."
    return Method("paper", title, unit, at_least, formula, source)


STATIC = _method(say("Static strength"), "MPa", False, "Kp·σE ≤ 0.8·σy;  σE = √((σb + σax)² + 4·τ²)")
FATIGUE = _method(
    say("Fatigue safety"),
    "",
    True,
    "s = sσ·sτ/√(sσ² + sτ²);  sσ = 0.45·σu/(M·Kσ/(0.1·d³·Kd) + ψ·σax);  sτ = 0.25·σu/(T/(0.4·d³)·(Kτ/Kd + 0.5·ψ))",
)
LIFE = _method(say("Life"), "h", True, "Tm = 10⁷/(60·n·(σE/σ₋₁)⁶)")
DEFLECTION = _method(say("Deflection"), "mm", False, "y = F·a²·b²/(3·E·I·l) under the gear")
SLOPE = _method(say("Slope"), "rad", False, "θ = F·a·b·(a + 2·b)/(0.3·E·d⁴·l)")
TWIST = _method(say("Twist"), "rad", False, "φ = T·l/(0.1·G·d⁴)")
_RESONANCE = "ωcr = √(4.8·10⁸·d⁴/(M·l³));  ω < 0.7·ωcr or ω > 1.3·ωcr"
RESONANCE = (_method(say("Resonance"), "", False, _RESONANCE), _method(say("Resonance"), "", True, _RESONANCE))
PROBABILITY = _method(say("Probability"), "", True, "p = feasible draws / all draws")


class Demands(NamedTuple):
    speed: float  # rpm of this shaft
    overload: float
    life: float
    fatigue: float


def feasible(trial: Trial, demands: Demands, yield_strength: Values, log_yield: Values) -> Values:
    """Whether a steel of this yield strength meets the static, fatigue and life limits."""
    return (
        (demands.overload * trial.equivalent_stress <= formulas.STATIC_SHARE * yield_strength)
        & (formulas.fatigue_safety(trial, formulas.tensile_strength(log_yield)) >= demands.fatigue)
        & (formulas.life_hours(trial, formulas.endurance_limit(log_yield), demands.speed) >= demands.life)
    )


def run_trials(trial: Trial, demands: Demands, draws: Array) -> tuple[float, float]:
    """The share of feasible draws, and the one with the least static surplus, which is the weakest."""
    passed = draws[feasible(trial, demands, draws, np.log(draws))]
    return len(passed) / len(draws), float(passed.min(initial=math.inf))


def least_yield(trial: Trial, demands: Demands, low: float, high: float) -> float:
    """The continuous optimum that the draws approach, by bisection. Every limit eases as the steel gets stronger."""
    if feasible(trial, demands, low, math.log(low)):
        return low
    while high - low > 1e-6:
        middle = (low + high) / 2
        low, high = (low, middle) if feasible(trial, demands, middle, math.log(middle)) else (middle, high)
    return high


def strength_checks(trial: Trial, demands: Demands, yield_strength: float, tensile: float) -> list[Check]:
    endurance = max(formulas.endurance_limit(math.log(yield_strength)), 0.0)
    stress = {"T, N·m": trial.torque / 1000, "M, N·m": trial.moment / 1000, "σE, MPa": trial.equivalent_stress}
    static = (demands.overload * trial.equivalent_stress, formulas.STATIC_SHARE * yield_strength)
    fatigue = (formulas.fatigue_safety(trial, tensile), demands.fatigue)
    life = (formulas.life_hours(trial, endurance, demands.speed), demands.life)
    return [
        Check(STATIC, "", None, *static, stress | {"Kp": demands.overload, "σy, MPa": yield_strength}),
        Check(FATIGUE, "", None, *fatigue, stress | {"σu, MPa": tensile, "r, mm": trial.r}),
        Check(
            LIFE, "", None, *life, {"σE, MPa": trial.equivalent_stress, "σ₋₁, MPa": endurance, "n, rpm": demands.speed}
        ),
    ]


def stiffness_checks(trial: Trial, speed: float, mass: float, limits: tuple[float, float, float]) -> list[Check]:
    """`limits` are those of deflection, slope and twist."""
    sizes = {"F, N": trial.force, "a, mm": trial.a, "b, mm": trial.b, "d, mm": trial.d}
    printed = {"by the printed mid-span formula, mm": formulas.printed_deflection(trial)}
    critical = formulas.critical_speed(trial, mass)
    ratio = speed * math.pi / 30 / critical
    return [
        Check(DEFLECTION, "", None, formulas.deflection(trial), limits[0], sizes | printed),
        Check(SLOPE, "", None, formulas.slope(trial), limits[1], sizes),
        Check(TWIST, "", None, formulas.twist(trial), limits[2], {"T, N·m": trial.torque / 1000, "l, mm": trial.span}),
        Check(
            RESONANCE[ratio > 1],
            "",
            None,
            ratio,
            ABOVE if ratio > 1 else BELOW,
            {"M, kg": mass, "ωcr, rad/s": critical},
        ),
    ]
