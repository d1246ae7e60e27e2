"""A parallel key of DIN 6885 form A, or two opposite."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...basics.areas import strip_area, under_cylinder
from ...basics.fields import integer, size, text
from ...basics.findings import OWN_RULE, Assumption, Caution, Check, Findings, Method, fit_method, undecided
from ...basics.notch import Notch, Site
from ...basics.refs import TOUCHING
from ...basics.shapes import OVERRUN, Edge, Prism, along_z, polygon, slot
from ...tables.metals import KEY_STEEL, Metal, find_metal
from ...tables.sizes import Key, key_for, key_lengths
from ...text import say
from . import din6892
from .flanks import flank_pressure
from .joint import CLEAR_OF_FILLET, Cut, HubSeat, Inputs, Joint, JointDuty, Neighbour, material_assumption

if TYPE_CHECKING:
    from ..elements.hub import Hub

EDGE_BREAK = 0.2  # mm, s
_RADII = ((4, 0.25), (8, 0.4), (18, 0.6), (32, 0.8), (50, 1.2), (math.inf, 2.0))  # r of a key up to this width
KEY_END_MARGIN = 2.5  # mm of hub beyond each end of the key

KEY_PRESSURE = Method(
    "key_pressure",
    say("Key pressure"),
    "MPa",
    False,
    "p = Kν·Kλ·2·T/(d·l·t) on the worst of shaft, hub and key;  p ≤ fW·fS·fH·Re in running, with KA;  "
    "p ≤ fL·fS·fH·Re at the peak load, and ≤ 0.9·Rm in grey iron;  l = length − b, at most 1.8·d",
    "DIN 6892 method B, for DIN 6885 keys on shafts of 6 to 260 mm. Kλ and fL are estimates of its diagrams. "
    "Grey iron keeps the limit of method C.",
)
KEY_SHEAR = Method(
    "key_shear",
    say("Key shear"),
    "MPa",
    False,
    "τ = 2·T/(d·b·l·i·φ) ≤ 0.9·σy/√3 at the peak load",
    "Mean shear over the key's straight length, against the distortion-energy limit.",
)
KEY_FITS = fit_method(
    "key_fit", say("Key length"), False, "the keyway lies under the hub, clear of fillets and chamfers"
)
WALL = fit_method("wall", say("Wall under the keyway"), True, "(d − bore)/2 − t1 ≥ t1", OWN_RULE)


@dataclass(frozen=True, kw_only=True)
class KeyInputs:
    keys: int | None = integer("Keys", 1, 2, "One, or two opposite. Left out: one, unless sizing needs two.")
    key_length: float | None = size("Key length", "Left out: the longest standard key that fits the hub.")
    key_material: str | None = text(
        "Key material", "A steel. Left out: C45+C, or as the hub's own yield if that is higher."
    )


def standard_key_length(key: Key, room: float) -> float | None:
    """The longest standard key in this room, or None if that leaves too little straight flank."""
    length = next((size for size in reversed(key_lengths()) if size <= min(room, key.longest) + TOUCHING), 0)
    return float(length) if length >= 1.25 * key.width else None


@dataclass(frozen=True)
class Keyway(Cut):
    """The first faces +z, and a second −z."""

    key: Key
    number: int
    radius: float  # of the seat

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def floor(self) -> float:
        return self.radius - self.key.shaft_depth

    @property
    def _sides(self) -> tuple[int, ...]:
        return (1, -1)[: self.number]

    @property
    def _size(self) -> str:
        return f"{self.key.width:g} × {self.key.height:g} × {self.length:.4g}"

    @property
    def pocket(self) -> list[Edge]:
        return slot(self.start, self.end, self.key.width)

    @property
    def hub_depth(self) -> float:
        return self.key.hub_depth

    @property
    def description(self) -> str:
        return f"{'two keys' if self.number > 1 else 'key'} {self._size}"

    def _prisms(self, above_the_seat: float) -> list[Prism]:
        return [along_z(self.pocket, side * self.floor, side * (self.radius + above_the_seat)) for side in self._sides]

    def tools(self) -> list[Prism]:
        return self._prisms(OVERRUN)

    def volume(self) -> float:
        width = self.key.width
        straight = (self.length - width) * (strip_area(self.radius, width) - self.floor * width)
        ends = under_cylinder(width / 2, self.radius) - self.floor * math.pi * width**2 / 4
        return self.number * (straight + ends)

    def face_name(self, is_turned: bool, is_above: bool) -> str:
        return "" if is_turned else "Keyway" if is_above else "SecondKeyway"

    def hub_tools(self, start: float, end: float) -> list[Prism]:
        left, right, half = start - OVERRUN, end + OVERRUN, self.key.width / 2
        way = polygon([(left, -half), (right, -half), (right, half), (left, half)])
        return [along_z(way, 0.0, side * (self.radius + self.key.hub_depth)) for side in self._sides]

    def loose_bodies(self, label: str) -> list[tuple[str, Prism]]:
        name = say("Key {0:g} × {1:g} × {2:g} of {3}", self.key.width, self.key.height, self.length, label)
        return [(name, prism) for prism in self._prisms(self.key.height - self.key.shaft_depth)]

    def loose_parts(self) -> list[tuple[str, str]]:
        return [("Key", f"DIN 6885 A {self._size}")] * self.number


def _worst_pressure(seat: HubSeat, keyway: Keyway, length: float, key_metal: Metal, duty: JointDuty) -> Check:
    """Of shaft, hub and key, in running and at the peak. The designer's own limit is for the peak alone."""
    diameter, hub_metal = seat.diameter, seat.hub.metal(seat.diameter)
    radius = next(radius for widest, radius in _RADII if keyway.key.width <= widest)
    in_shaft, in_hub = din6892.flank_heights(diameter, keyway.key, EDGE_BREAK, radius)
    spread = din6892.load_distribution_factor(length, diameter, keyway.number)
    hardness = din6892.HARD_SURFACE if duty.steel and duty.steel.hard_surface else 1.0
    flanks = (
        (say("hub"), in_hub, hub_metal.strength, hub_metal.support, 1.0, hub_metal.brittle),
        (say("key"), min(in_shaft, in_hub), key_metal.strength, din6892.KEY_SUPPORT, 1.0, key_metal.brittle),
        (say("shaft"), in_shaft, duty.shaft_yield, din6892.SHAFT_SUPPORT, hardness, False),
    )
    cases = []
    for part, height, strength, support, harder, brittle in flanks:
        permitted = din6892.permitted_pressure(strength, support, harder)
        for at_peak in (True,) if duty.pressure_limit else (True, False):
            factor = din6892.peak_factor(duty.peaks, brittle) if at_peak else din6892.reversal_factor(duty.reversals)
            limit = duty.pressure_limit or min(factor * permitted, 0.9 * strength if brittle else math.inf)
            share = din6892.load_share_factor(keyway.number, at_peak)
            torque = duty.torque if at_peak else duty.service_torque
            pressure = din6892.surface_pressure(torque, diameter, length, height, share * spread)
            figures = (torque / 1000, diameter, length, height, share, spread, strength, support, harder, factor)
            cases.append((pressure / limit, pressure, limit, at_peak, part, figures))
    _, pressure, limit, at_peak, part, figures = max(cases, key=lambda case: case[0])
    symbols = ("T, N·m", "d, mm", "l, mm", "t, mm", "Kν", "Kλ", "Re, MPa", "fS", "fH", "fL" if at_peak else "fW")
    note = say("On the {0}, at the peak load." if at_peak else "On the {0}, in running.", part)
    numbers = dict(zip(symbols, figures, strict=True))
    return Check(KEY_PRESSURE, seat.ref.label, seat.x, pressure, limit, numbers, seat.ref, note)


class ParallelKey(Joint):
    methods = (KEY_PRESSURE, KEY_SHEAR)
    shaft_methods = (KEY_PRESSURE,)

    def cut(self, seat: HubSeat) -> Keyway | None:
        hub, contact, flat, key = seat.hub, seat.contact, seat.bed.flat, key_for(seat.diameter)
        if key is None:
            return None
        margin = 0.0 if hub.key_length else KEY_END_MARGIN
        start = max(contact[0] + margin, flat[0] + CLEAR_OF_FILLET)
        end = min(contact[1] - margin, flat[1] - CLEAR_OF_FILLET)
        # A given key that is too long is cut short here, and fails its assembly check.
        length = min(hub.key_length, end - start) if hub.key_length else standard_key_length(key, end - start)
        if length is None or length <= key.width + TOUCHING:
            return None
        centre = min(max(sum(contact) / 2, start + length / 2), end - length / 2)
        return Keyway(centre - length / 2, centre + length / 2, key, hub.keys or 1, seat.diameter / 2)

    def fit_class(self, diameter: float) -> str:
        return "k6" if diameter <= 50 else "m6"

    def notch(self, seat: HubSeat, plain: Notch) -> Site:
        """Also where no key fits: the notch will be there once one does."""
        key = key_for(plain.diameter)
        width, depth = (key.width, key.shaft_depth) if key else (0.25 * plain.diameter, 0.1 * plain.diameter)
        notch = plain._replace(kind="keyway", width=width, depth=depth, keys=seat.hub.keys or 1)
        return Site(notch, *seat.contact, say("keyway of {0}", seat.ref.label), seat.ref)

    def findings(self, seat: HubSeat, duty: JointDuty) -> Findings:
        keyway, label, hub = seat.cut, seat.ref.label, seat.hub
        if not isinstance(keyway, Keyway):
            yield undecided(KEY_PRESSURE, label, seat.x, say("No standard key fits this seat."), seat.ref)
            return
        key, count, diameter = keyway.key, keyway.number, seat.diameter
        length = min(keyway.length - key.width, din6892.LONGEST * diameter)
        metal = find_metal(hub.key_material or KEY_STEEL, key.height)
        if not hub.key_material and (hub.hub_yield or 0.0) > metal.strength:
            metal = metal._replace(strength=hub.hub_yield or 0.0)
        yield (pressure := _worst_pressure(seat, keyway, length, metal, duty))
        if (
            duty.pressure_limit
            and pressure.ok
            and not _worst_pressure(seat, keyway, length, metal, duty._replace(pressure_limit=None)).ok
        ):
            yield Caution(say("The key of {0} meets limits.key_pressure, but not what its materials bear.", label))
        numbers = {"T, N·m": duty.torque / 1000, "d, mm": diameter, "b, mm": key.width, "l, mm": length, "i": count}
        shear = flank_pressure(duty.torque, diameter, key.width, length, count)  # the same force, over the key's width
        yield Check(KEY_SHEAR, label, seat.x, shear, 0.9 * metal.strength / math.sqrt(3), numbers, seat.ref)
        yield from material_assumption(seat, (KEY_PRESSURE,))
        if not hub.key_material:
            text = say("The key of {0} has a yield strength of {1:g} MPa.", label, metal.strength)
            yield Assumption(text, (KEY_SHEAR.kind,), seat.ref)

    def unused_inputs(self, hub: "Hub", label: str) -> Iterator[str]:
        if (hub.keys and "keys" not in hub.chosen) or hub.key_length or hub.key_material:
            yield say("{0} has no key, so the number, length and material of its keys are not used.", label)

    def fit_findings(self, seat: HubSeat, neighbours: Iterable[Neighbour]) -> Findings:
        keyway, label = seat.cut, seat.ref.label
        if not isinstance(keyway, Keyway):
            return
        if seat.hub.key_length:
            yield Check(KEY_FITS, label, seat.x, seat.hub.key_length, keyway.length, ref=seat.ref)
        if keyway.length < keyway.key.shortest:
            yield Caution(say("The key of {0} is shorter than DIN 6885 lists for its size.", label))
        if seat.bed.bore:
            depth = keyway.key.shaft_depth
            yield Check(WALL, label, seat.x, (seat.diameter - seat.bed.bore) / 2 - depth, depth, ref=seat.ref)

    def most_removed(self, hub: "Hub", diameter: float, length: float) -> float:
        key = key_for(diameter)
        if key is None:
            return 0.0
        longest = hub.key_length or standard_key_length(key, length - 2 * KEY_END_MARGIN) or 0.0
        return Keyway(0.0, max(longest, key.width), key, hub.keys or 1, diameter / 2).volume()

    def stronger(self, hub: "Hub") -> list[Inputs]:
        return [{"keys": 2}] if hub.keys is None else []
