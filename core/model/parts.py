"""What a shaft is made of and what sits on it. x runs from its left end."""

from dataclasses import dataclass

from ..basics.fields import (
    LONGEST,
    REQUIRED,
    Declared,
    choice,
    chosen_keys,
    flag,
    number,
    position,
    size,
    text,
    texts,
)
from ..kinds.bearings import BEARING_TYPES
from ..kinds.elements.hub import retainer

SHAFT_FITS = ("h6", "h9", "h11", "js6", "k6", "m6", "n6", "p6", "r6", "s6")


def roughness() -> Declared:
    return number("Roughness Rz", "µm", 0.1, 400, "Left out: 6.3 on a seat and 12.5 elsewhere.")


@dataclass(frozen=True, kw_only=True)
class Segment:
    length: float = size("Length", "Along the shaft.", REQUIRED, basic=True, usual=(0.5, 10_000))
    diameter: float = size("Diameter", "Outside diameter.", REQUIRED, basic=True, usual=(2, 1500))
    bore: float = number("Bore", "mm", 0, LONGEST, "Inside diameter; 0 is solid.", 0.0, basic=True)
    fillet: float | None = number(
        "Fillet radius",
        "mm",
        0.01,
        1000,
        "Where this segment meets a larger one. Left out: a sharp standard radius, about 0.02·d.",
        basic=True,
    )
    undercut: str | None = choice("Undercut", ("E", "F"), "A DIN 509 undercut in place of the fillet.")
    rz: float | None = roughness()
    fit: str | None = choice("Fit", SHAFT_FITS, "ISO 286 class. Left out: by the job of the seat.")
    held: tuple[str, ...] = texts(
        "Held", "Keys of this segment that sizing must keep, where it chooses the segments.", hidden=True
    )


@dataclass(frozen=True, kw_only=True)
class Bearing:
    x: float | None = position()
    designation: str | None = text("Designation", "From the catalogue: 6208, 30208, NU208, 46308.", basic=True)
    type: str | None = choice("Type", BEARING_TYPES, "Limits the choice, or describes your own.", basic=True)
    locating: bool = flag("Locating", "Carries the thrust. If two do, each takes one direction.")
    stiffness: float | None = number(
        "Radial stiffness", "N/mm", 1e-3, 1e15, "Left out: estimated from its size and load; a pin is rigid."
    )
    seat_diameter: float | None = size("Seat diameter", "Holds the bore of the bearing when sizing.")
    dynamic_rating: float | None = number(
        "Dynamic rating C", "N", 1, 1e9, "Your own figure; replaces the catalogue's.", usual=(500, 2e7)
    )
    static_rating: float | None = number(
        "Static rating C0", "N", 1, 1e9, "Your own figure; replaces the catalogue's.", usual=(200, 5e7)
    )
    width: float | None = size("Width", "Of your own bearing.")
    outer_diameter: float | None = size("Outside diameter", "Of your own bearing.")
    contact_angle: float | None = number("Contact angle", "°", 5, 45, "Of your own angular or tapered bearing.")
    abutment: float | None = size("Least shoulder diameter", "Of your own bearing.")
    max_fillet: float | None = number("Largest fillet", "mm", 0.01, 100, "Of your own bearing.")
    speed_limit: float | None = number("Speed limit", "rpm", 1, 1e6, "Of your own bearing.")
    fatigue_load: float | None = number(
        "Fatigue load limit Cu", "N", 0.1, 1e8, "Left out: the catalogue's, or from C0."
    )
    retainer: str | None = retainer()
    chosen: tuple[str, ...] = chosen_keys()


@dataclass(frozen=True, kw_only=True)
class Force:
    x: float = position(REQUIRED)
    fx: float = number("Force x", "N", -1e10, 1e10, "Along the shaft.", 0.0, basic=True)
    fy: float = number("Force y", "N", -1e10, 1e10, "Fixed in space.", 0.0, basic=True)
    fz: float = number("Force z", "N", -1e10, 1e10, "Fixed in space.", 0.0, basic=True)
    torque: float = number(
        "Torque", "N·m", -1e9, 1e9, "About +x. It counts as a part of the drive's torque.", 0.0, basic=True
    )
    constant: bool = flag(
        "Constant", "Its force follows neither the spectrum nor the overload, as a weight does.", basic=True
    )


@dataclass(frozen=True, kw_only=True)
class Mass:
    x: float = position(REQUIRED)
    mass: float = number("Mass", "kg", 0, 1e6, "Turns with the shaft.", REQUIRED, basic=True)
    inertia: float = number("Inertia", "kg·m²", 0, 1e7, "About a diameter.", 0.0, basic=True)
    polar_inertia: float = number("Polar inertia", "kg·m²", 0, 1e7, "About the axis.", 0.0, basic=True)


@dataclass(frozen=True, kw_only=True)
class Groove:
    """For a retaining ring."""

    x: float = position(REQUIRED)
    diameter: float | None = size("Diameter", "At the bottom. Left out: DIN 471.", basic=True)
    width: float | None = number("Width", "mm", 0.1, 100, "Left out: DIN 471.", basic=True)
    radius: float = number("Corner radius", "mm", 0.01, 10, "At the bottom.", 0.1)
    chosen: tuple[str, ...] = chosen_keys()


@dataclass(frozen=True, kw_only=True)
class Hole:
    """Drilled straight across the shaft."""

    x: float = position(REQUIRED)
    diameter: float = size("Diameter", "Of the drill.", REQUIRED, basic=True, usual=(0.5, 200))
