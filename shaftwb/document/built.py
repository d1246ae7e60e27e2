"""The shaft that an object's solid shows, read back from its properties."""

import tomllib
from dataclasses import replace
from typing import Any

from ..core.files.reader import read_shaft
from ..core.geometry.features import features_of
from ..core.geometry.landmarks import PartNames, first_part_names
from ..core.model.shaft import Shaft
from .built_on import in_shaft_coordinates
from .element_names import Elements, shaft_elements


def built_shaft(obj: Any) -> Shaft:
    """The shaft that the solid shows."""
    return replace(read_shaft(tomllib.loads(obj.Built)), name=obj.Label.strip() or obj.Name)


def part_names(obj: Any, built: Shaft) -> PartNames:
    """The property holds only those of parts that have moved to another row."""
    moved = getattr(obj, "PartNames", {})
    return {ref: moved.get(name, name) for ref, name in first_part_names(built).items()}


def elements_of(obj: Any) -> Elements:
    built = built_shaft(obj)
    return shaft_elements(in_shaft_coordinates(obj), features_of(built), part_names(obj, built))
