"""Reads a gear that another workbench made: freecad.gears, or PartDesign's involute gear."""

import math
from typing import Any

from .properties import value_of


def _first(obj: Any, *names: str) -> Any:
    return next((value_of(obj, name) for name in names if name in obj.PropertiesList), None)


def gear_values(obj: Any) -> dict[str, Any] | None:
    """The keys of a [[gear]] table, or None if the object has no module and teeth."""
    module, teeth = _first(obj, "module", "Modules", "Module"), _first(obj, "num_teeth", "teeth", "NumberOfTeeth")
    if not isinstance(module, float) or not isinstance(teeth, int):
        return None
    helix = _first(obj, "helix_angle", "beta") or 0.0
    pressure = _first(obj, "pressure_angle", "PressureAngle") or 20.0
    cosine = math.cos(math.radians(helix))
    # freecad.gears gives module and pressure angle in the transverse section unless told that they are the tool's.
    if helix and not _first(obj, "properties_from_tool"):
        module, pressure = module * cosine, math.degrees(math.atan(math.tan(math.radians(pressure)) * cosine))
    values = {
        "pitch_diameter": module * teeth / cosine,
        "module": module,
        "pressure_angle": pressure,
        "helix_angle": abs(helix),
        "hand": "left" if helix < 0 else "right",
    }
    return values | ({"hub_length": width} if (width := _first(obj, "height")) else {})
