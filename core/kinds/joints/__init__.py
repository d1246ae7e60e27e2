"""How a hub is fixed to the shaft. A new kind is a subclass of `Joint`, and a line here."""

from .cut_teeth import CutTeeth
from .joint import Joint
from .key import ParallelKey
from .press_fit import PressFit
from .spline import StraightSpline

JOINTS: dict[str, Joint] = {
    "key": ParallelKey(),
    "press": PressFit(),
    "spline": StraightSpline(),
    "integral": CutTeeth(),
}
