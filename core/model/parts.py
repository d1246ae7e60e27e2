"""What a shaft is made of and what sits on it. x runs from its left end."""

from dataclasses import dataclass
from typing import Any

from .fields import REQUIRED, choice, flag, integer, number, text, texts

LONGEST = 100_000.0  # mm
BEARING_TYPES = ("deep groove", "angular contact", "tapered", "cylindrical")
SHAFT_FITS = ("h6", "h9", "h11", "js6", "k6", "m6", "n6", "p6", "r6", "s6")


def size(label: str, help: str, default: Any = None, **more: Any) -> Any:
    return number(label, "mm", 0.001, LONGEST, help, default, **{"usual": (2, 5000), **more})


def position(default: Any = None) -> Any:
    return number("Position", "mm", 0, LONGEST, "Of its centre, from the left end.", default, basic=True)


def chosen_keys() -> Any:
    help = "Keys that sizing filled in and may change again. All others are held."
    return texts("Chosen by sizing", help, hidden=True)


def roughness() -> Any:
    return number("Roughness Rz", "µm", 0.1, 400, "Left out: 6.3 on a seat and 12.5 elsewhere.")


@dataclass(frozen=True, kw_only=True)
class Segment:
    length: float = size("Length", "Along the shaft.", REQUIRED, basic=True, usual=(0.5, 10_000))
    diameter: float = size("Diameter", "Outside diameter.", REQUIRED, basic=True, usual=(2, 1500))
    bore: float = number("Bore", "mm", 0, LONGEST, "Inside diameter; 0 is solid.", 0.0, basic=True)
    fillet: float | None = number(
        "Fillet radius", "mm", 0.01, 1000,
        "Where this segment meets a larger one. Left out: a sharp standard radius, about 0.02·d.", basic=True,
    )  # fmt: skip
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
    stiffness: float | None = number("Radial stiffness", "N/mm", 1e-3, 1e15, "Left out: rigid.")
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
    chosen: tuple[str, ...] = chosen_keys()


@dataclass(frozen=True, kw_only=True)
class Hub:
    """Anything that brings torque in or takes it out."""

    role: str = choice(
        "Role", ("driven", "driving"), "Driven brings power in; driving takes it out.", REQUIRED, basic=True
    )
    x: float | None = position()
    hub_length: float | None = size(
        "Hub length", "Or the width of teeth cut on the shaft. Left out: as long as its seat.", basic=True
    )
    mount: str = choice("Mount", ("key", "press", "spline"), "How it is fixed to the shaft.", "key", basic=True)
    power: float | None = number("Power", "kW", 1e-6, 1e6, "Its part of the power, if several share it.", basic=True)
    torque: float | None = number("Torque", "N·m", 1e-6, 1e9, "Its part of the torque, in place of power.", basic=True)
    keys: int | None = integer("Keys", 1, 2, "One, or two opposite. Left out: one, unless sizing needs two.")
    key_length: float | None = size("Key length", "Left out: the longest standard key that fits the hub.")
    hub_diameter: float | None = size(
        "Hub diameter", "Outside diameter, for a press fit. Left out: 1.6 times the seat."
    )
    interference: float | None = number(
        "Least interference", "mm", 1e-4, 5, "Of a press fit, on the diameter. Left out: from H7 and the seat's fit."
    )
    hub_yield: float = number("Hub yield", "MPa", 10, 3000, "Of the weaker of hub and key.", 295.0)
    mass: float | None = number("Mass", "kg", 1e-6, 1e6, "Left out: estimated as a solid steel disc.")
    seat_diameter: float | None = size("Seat diameter", "Holds the diameter under it when sizing.")
    place: str | None = choice(
        "Place", ("left", "between", "right"),
        "Beside or between the bearings, if no position is given. Left out: gears between, the rest outside.",
    )  # fmt: skip
    chosen: tuple[str, ...] = chosen_keys()


@dataclass(frozen=True, kw_only=True)
class Gear(Hub):
    mount: str = choice(
        "Mount", ("key", "press", "spline", "integral"),
        "How it is fixed to the shaft; integral teeth are cut on it.", "key", basic=True,
    )  # fmt: skip
    pitch_diameter: float = size("Pitch diameter", "Of the reference circle.", REQUIRED, basic=True)
    module: float | None = number("Module", "mm", 0.05, 100, "Normal module.", basic=True)
    helix_angle: float = number("Helix angle", "°", 0, 45, "0 for a spur gear.", 0.0, basic=True)
    pressure_angle: float = number("Pressure angle", "°", 5, 45, "In the normal section.", 20.0, basic=True)
    hand: str = choice(
        "Hand",
        ("right", "left"),
        "A right-hand driving gear turning positively is pushed toward +x.",
        "right",
        basic=True,
    )
    face_width: float | None = size("Face width", "Of a wheel whose hub is longer than its teeth.")
    hardness: str | None = text("Hardness", "Of teeth cut on the shaft, for the drawing: 58 HRC.")
    mesh_angle: float = number(
        "Mesh angle", "°", -360, 360, "Where the mate touches, from +y toward +z.", 0.0, basic=True
    )


@dataclass(frozen=True, kw_only=True)
class Coupling(Hub):
    pass


def _pull_factor(default: float) -> Any:
    return number("Pull factor", "", 1, 20, "Load on the shaft over the tangential force.", default, basic=True)


@dataclass(frozen=True, kw_only=True)
class Pulley(Hub):
    pitch_diameter: float = size("Pitch diameter", "Where the belt or chain runs.", REQUIRED, basic=True)
    pull_angle: float = number(
        "Pull angle", "°", -360, 360, "Toward the other wheel, from +y toward +z.", 0.0, basic=True
    )
    pull_factor: float = _pull_factor(2.0)


@dataclass(frozen=True, kw_only=True)
class Sprocket(Pulley):
    pull_factor: float = _pull_factor(1.15)


@dataclass(frozen=True, kw_only=True)
class Force:
    x: float = position(REQUIRED)
    fx: float = number("Force x", "N", -1e10, 1e10, "Along the shaft.", 0.0, basic=True)
    fy: float = number("Force y", "N", -1e10, 1e10, "Fixed in space.", 0.0, basic=True)
    fz: float = number("Force z", "N", -1e10, 1e10, "Fixed in space.", 0.0, basic=True)
    torque: float = number(
        "Torque", "N·m", -1e9, 1e9, "About +x. It counts as a part of the drive's torque.", 0.0, basic=True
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
