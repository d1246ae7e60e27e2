"""The kinds of rolling bearing. A new one is a subclass of `BearingKind`, a line here, and rows of the catalogue."""

from ...tables.bearings import BearingData
from .angular_contact import AngularContact
from .cylindrical import Cylindrical
from .deep_groove import DeepGroove
from .kind import BearingKind
from .tapered import Tapered

BEARING_KINDS: dict[str, BearingKind] = {
    "deep groove": DeepGroove(),
    "angular contact": AngularContact(),
    "tapered": Tapered(),
    "cylindrical": Cylindrical(),
}
BEARING_TYPES = tuple(BEARING_KINDS)


def kind_of(data: BearingData) -> BearingKind:
    return BEARING_KINDS[data.type]
