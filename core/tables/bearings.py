"""Rolling bearings: the catalogue."""

from functools import cache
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
    suffix: str = ""  # of the maker's variant that the figures are for
    fatigue_load: float | None = None  # Cu, N
    doubt: str = ""  # why the ratings may not be this bearing's; its sizes still hold

    @property
    def pitch_diameter(self) -> float:
        return (self.bore + (self.outer_diameter or 2 * self.bore)) / 2

    @property
    def section_height(self) -> float:
        return self.pitch_diameter - self.bore

    @property
    def name(self) -> str:
        """The designation in a form that cannot be mistaken for a GOST number."""
        return self.designation + "B" if self.series.endswith("B") else self.designation


def _kilo(cell: str) -> float | None:
    return 1000 * float(cell) if cell else None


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
            suffix=row["suffix"],
            fatigue_load=_kilo(row["Cu_kN"]),
        )
        for row in read_table("bearings")
    )


@cache
def bearings_by_designation() -> dict[str, BearingData]:
    return {data.designation: data for data in all_bearings()}


def same_series(data: BearingData, bore: float) -> BearingData | None:
    return next((other for other in all_bearings() if other.series == data.series and other.bore == bore), None)


@cache
def variants_of(data: BearingData) -> dict[str, BearingData]:
    """By suffix: the same size with seals, another cage or another inside."""
    return {data.suffix: data} | {
        row["suffix"]: data._replace(
            suffix=row["suffix"],
            dynamic_rating=1000 * float(row["C_kN"]),
            static_rating=1000 * float(row["C0_kN"]),
            fatigue_load=_kilo(row["Cu_kN"]),
            speed_limit=optional(row["speed_limit"]),
            source=data.source if data.catalog == "iso" else "EPK catalogue",
        )
        for row in read_table("bearing_variants")
        if row["designation"] == data.designation
    }
