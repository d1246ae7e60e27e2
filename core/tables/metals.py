"""What hubs and keys are made of."""

from functools import cache, lru_cache
from typing import NamedTuple

from ..errors import InputError
from ..text import say
from . import read_table
from .steels import grades_by_spelling, spelling, steel_at

PLAIN_STEEL, KEY_STEEL, GREY_IRON = "steel", "C45+C", "EN-GJL-200"


class Metal(NamedTuple):
    name: str
    strength: float  # MPa: yield, or tensile if it is brittle
    brittle: bool
    support: float  # fS of DIN 6892, as a hub
    modulus: float
    poisson: float
    density: float  # kg/m³
    expansion: float  # 1/K


@cache
def _metals() -> dict[str, Metal]:
    by_spelling: dict[str, Metal] = {}
    for row in read_table("hub_materials"):
        figures = (float(row[column]) for column in ("support", "modulus", "poisson", "density"))
        support, modulus, poisson, density = figures
        expansion = 1e-6 * float(row["expansion"])
        metal = Metal(
            row["name"], float(row["strength"]), row["brittle"] == "yes", support, modulus, poisson, density, expansion
        )
        by_spelling |= {spelling(name): metal for name in (row["name"], *row["other_names"].split("|"))}
    return by_spelling


@lru_cache(maxsize=1024)
def find_metal(name: str, thickness: float = 0.0, field: str = "") -> Metal:
    """Any listed shaft steel will do too, with its strength at this thickness."""
    if metal := _metals().get(spelling(name)):
        return metal
    if grade := grades_by_spelling().get(spelling(name)):
        return find_metal(PLAIN_STEEL)._replace(name=grade.name, strength=steel_at(grade, thickness).yield_strength)
    names = ", ".join(dict.fromkeys(metal.name for metal in _metals().values()))
    raise InputError.at(field, say('No material "{0}" is listed. Use a listed steel, or one of: {1}.', name, names))
