"""The drive as it starts and brakes. With these tables the peak load is calculated, not guessed."""

from dataclasses import dataclass

from ..basics.fields import integer, number


@dataclass(frozen=True, kw_only=True)
class Start:
    motor_inertia: float | None = number(
        "Motor inertia",
        "kg·m²",
        1e-9,
        1e7,
        "With its coupling and brake. Give it to have the peak load calculated.",
        basic=True,
    )
    machine_inertia: float | None = number(
        "Machine inertia", "kg·m²", 1e-9, 1e9, "At the machine's own shaft. Of a conveyor: the head drum's.", basic=True
    )
    starting_torque: float = number(
        "Starting torque", "", 0.1, 100, "The motor's largest, over the working torque.", 2.2, basic=True
    )
    braking_torque: float = number(
        "Braking torque", "", 0, 100, "Of a brake at the motor, over the working torque; 0 is none.", 0.0, basic=True
    )
    resistance: float = number(
        "Resistance", "", 0, 100, "In running, over the working torque. A conveyor has its own.", 1.0, basic=True
    )
    stiffness: float | None = number(
        "Coupling stiffness", "N·m/rad", 1e-3, 1e12, "Between the gears and the machine, at the machine.", basic=True
    )
    damping: float = number("Coupling damping", "", 0, 1, "Share of the critical damping, in a conveyor.", 0.02)
    slip: float = number("Motor slip", "", 0.005, 0.5, "At the working torque, in a conveyor.", 0.04)
    ratio: float = number("Ratio to the machine", "", 1e-3, 1e5, "From this shaft, or a reducer's output.", 1.0)


@dataclass(frozen=True, kw_only=True)
class Conveyor:
    length: float | None = number(
        "Length",
        "mm",
        100,
        1e7,
        "Between the drums. Give it to have the belt simulated.",
        basic=True,
        usual=(2000, 5e6),
    )
    drum_diameter: float | None = number(
        "Drum diameter", "mm", 1, 1e4, "Of the head drum.", basic=True, usual=(50, 3000)
    )
    belt_stiffness: float | None = number("Belt stiffness E·A", "N", 1, 1e12, "Force over strain.", basic=True)
    belt_mass: float | None = number(
        "Belt mass", "kg/m", 1e-3, 1e4, "With the turning parts of its rollers.", basic=True
    )
    load: float = number("Load", "kg/m", 0, 1e5, "On the loaded run.", 0.0, basic=True)
    friction: float = number("Roller friction", "", 0, 1, "Resistance over weight, on a level belt.", 0.03, basic=True)
    tail_inertia: float = number("Tail inertia", "kg·m²", 0, 1e7, "Of the tail drum, as large as the head drum.", 0.0)
    retardation: float = number("Belt damping", "s", 0, 10, "Its viscosity over its stiffness.", 0.01)
    masses: int | None = integer(
        "Masses", 2, 200, "That the loaded run is cut into. Left out: 20, or enough to carry the coupling's vibration."
    )
