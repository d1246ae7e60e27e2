"""The listed bearing or steel that an input means, with the designer's own figures laid over it."""

import re

from ..basics.refs import Ref
from ..errors import InputError
from ..kinds.bearings import BEARING_KINDS
from ..tables.bearings import BearingData, bearings_by_designation
from ..tables.designations import as_named, read_designation
from ..tables.steels import Grade, find_steel, grades_by_spelling, spelling
from ..text import say
from .parts import Bearing
from .settings import Material

OWN_FIGURES = (
    "dynamic_rating",
    "static_rating",
    "width",
    "outer_diameter",
    "contact_angle",
    "abutment",
    "max_fillet",
    "speed_limit",
    "fatigue_load",
)


def _listed(bearing: Bearing, catalog: str, ref: Ref) -> BearingData | None:
    assert bearing.designation is not None
    name = read_designation(bearing.designation)
    number, data = name.number, bearings_by_designation().get(name.number)
    if data is None:
        return None
    is_meant_as_iso = bearing.type == data.type or name.maker == "SKF" or "designation" in bearing.chosen
    if (
        re.fullmatch(r"32[23]\d\d", number)
        and not is_meant_as_iso
        and (catalog == "gost" or name.is_gost or bearing.type)
    ):
        if bearing.type:
            return None if bearing.dynamic_rating else data
        doubt = say(
            "{0} is a tapered bearing in ISO numbering and a cylindrical one in GOST numbering. "
            'Add type = "tapered" for the first, or write NU{1} for the second.',
            number,
            number[2:],
        )
        return data._replace(doubt=doubt, speed_limit=None)
    data = as_named(data, name)
    if not re.fullmatch(r"7\d\d\d", number):
        return data
    # 7208 is an angular contact bearing by ISO and a tapered one by GOST. Only the 40° B design is listed.
    suffix = "".join(name.suffixes)
    is_iso = suffix.startswith("B") or (
        not suffix and (bearing.type == data.type or (catalog == "iso" and not name.is_gost))
    )
    if is_iso and bearing.type in (None, data.type):
        return data
    if bearing.dynamic_rating is not None:
        return None
    raise InputError.at(
        ref.field("designation"),
        say(
            "{0} is an angular contact bearing in ISO numbering (only the 40° B design is listed) and a tapered "
            "one in GOST numbering. Write {1}B for the first, or 30{2} or your own ratings for the second.",
            bearing.designation,
            number,
            number[1:],
        ),
    )


def catalogue_entry(bearing: Bearing, catalog: str, ref: Ref) -> BearingData | None:
    """The listed bearing that is meant. None for a pin, or for a bearing of the designer's own."""
    field = ref.field("designation")
    data = _listed(bearing, catalog, ref) if bearing.designation else None
    if data and bearing.type not in (None, data.type):
        message = say("{0} is of type {1}. Correct the type or leave it out.", data.designation, say(data.type))
        raise InputError.at(field, message)
    if data is None and bearing.dynamic_rating is not None:
        if bearing.type is None:
            raise InputError.at(ref.field("type"), say("Give the type of your own bearing."))
        if BEARING_KINDS[bearing.type].opposed and bearing.contact_angle is None:
            raise InputError.at(ref.field("contact_angle"), say("Give the contact angle of your own bearing."))
    elif data is None and bearing.designation:
        message = say(
            'No bearing "{0}" is listed. Check its number, or give its type and ratings.', bearing.designation
        )
        raise InputError.at(field, message)
    return data


def bearing_data(bearing: Bearing, catalog: str, ref: Ref, seat_diameter: float) -> BearingData | None:
    """The catalogue's figures with the designer's own laid over them. None for a pin."""
    data = catalogue_entry(bearing, catalog, ref)
    if data is None:
        if bearing.dynamic_rating is None or bearing.type is None:
            return None
        data = BearingData(bearing.designation or "own", bearing.type, seat_diameter, bearing.dynamic_rating, None)
    own = {name: value for name in OWN_FIGURES if (value := getattr(bearing, name)) is not None}
    if not own:
        return data
    if "contact_angle" in own:
        own |= {"e": None, "y": None, "y0": None, "pressure_centre": None}
    is_of_known_type = (
        bearing.type
        or not re.fullmatch(r"32[23]\d\d", data.designation)
        or not (catalog == "gost" or read_designation(bearing.designation or "").is_gost)
    )
    if data.doubt and is_of_known_type and {"dynamic_rating", "static_rating"} <= own.keys():
        own = {"fatigue_load": None, **own, "doubt": ""}
    return data._replace(**own, source="own figures" if "dynamic_rating" in own else data.source)


def grade_of(material: Material) -> Grade | None:
    """The designer's steel: their own figures, a listed grade, or a listed grade with figures replaced."""
    name, own_yield, own_tensile = material.name, material.yield_strength, material.tensile
    if own_yield is not None and own_tensile is not None:
        listed = grades_by_spelling().get(spelling(name or ""))
        group = material.group or (listed.group if listed else None)
        # Unknown steel takes the size factors of alloy steel, which are the lower.
        alloy = listed.alloy if listed else group != "structural"
        reference = material.reference_diameter or 16.0
        return Grade(name or "own steel", own_yield, own_tensile, group, reference, alloy, source="own figures")
    if name is None:
        if own_yield is None and own_tensile is None:
            return None
        missing = "tensile" if own_tensile is None else "yield"
        raise InputError.at(f"material.{missing}", say("Give both yield and tensile, or the name of a steel."))
    grade = find_steel(name)
    return grade._replace(
        yield_strength=own_yield or grade.yield_strength,
        tensile=own_tensile or grade.tensile,
        group=material.group or grade.group,
        reference_diameter=material.reference_diameter or grade.reference_diameter,
    )
