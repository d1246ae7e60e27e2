"""Rolling bearings: the catalogue."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from . import optional, read_table


class BearingData(NamedTuple):
    designation: str
    type: str
    bore: float
    dynamic_rating: float  # N
    static_rating: float | None
    outer_diameter: float | None = None
    width: float | None = None
    contact_angle: float = 0.0  # degrees
    f0: float | None = None
    e: float | None = None  # e, Y and Y0 are listed for tapered bearings
    y: float | None = None
    y0: float | None = None
    pressure_centre: float | None = None  # from the outer ring's thrust face
    speed_limit: float | None = None
    abutment: float | None = None  # least shoulder diameter
    max_fillet: float | None = None
    catalog: str = ""
    series: str = ""
    source: str = "own figures"

    @property
    def name(self) -> str:
        """The designation in a form that cannot be mistaken for a GOST number."""
        return self.designation + "B" if self.series.endswith("B") else self.designation


@cache
def all_bearings() -> tuple[BearingData, ...]:
    return tuple(
        BearingData(
            designation=row["designation"],
            type=row["type"],
            bore=float(row["d"]),
            dynamic_rating=1000 * float(row["C_kN"]),
            static_rating=1000 * float(row["C0_kN"]),
            outer_diameter=float(row["D"]),
            width=float(row["width"]),
            contact_angle=optional(row["contact_angle"]) or 0.0,
            f0=optional(row["f0"]),
            e=optional(row["e"]),
            y=optional(row["Y"]),
            y0=optional(row["Y0"]),
            pressure_centre=optional(row["pressure_centre"]),
            speed_limit=optional(row["speed_limit"]),
            abutment=float(row["abutment"]),
            max_fillet=float(row["max_fillet"]),
            catalog=row["catalog"],
            series=row["series"],
            source=row["source"],
        )
        for row in read_table("bearings")
    )


@cache
def bearings_by_designation() -> dict[str, BearingData]:
    return {data.designation: data for data in all_bearings()}


@lru_cache(maxsize=1024)
def split_designation(designation: str) -> tuple[str, str]:
    """The basic number and the suffix: "NU 208 ECP" is NU208, "6208-2RS" is 6208."""
    match = re.match(r"(?:SKF|FAG|NSK|NTN)?\s*(NU)?[\s-]*(\d+)[\s/.-]*(.*)", designation.strip().upper())
    return ((match[1] or "") + match[2], match[3]) if match else (designation, "")


def same_series(data: BearingData, bore: float) -> BearingData | None:
    return next((other for other in all_bearings() if other.series == data.series and other.bore == bore), None)
