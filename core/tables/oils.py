"""The viscosity of a mineral oil, with a viscosity index of about 95."""

import math
from functools import lru_cache

from . import interpolate

# The ISO VG grade, which is the viscosity at 40 °C in mm²/s, and that at 100 °C.
_GRADES = (10.0, 22.0, 32.0, 46.0, 68.0, 100.0, 150.0, 220.0, 320.0, 460.0, 680.0, 1000.0, 1500.0)
_AT_100 = (2.6, 4.3, 5.3, 6.7, 8.6, 11.1, 14.5, 18.8, 24.0, 30.4, 39.0, 50.0, 64.0)


def _walther(viscosity: float) -> float:
    return math.log(math.log10(viscosity + 0.7))


@lru_cache(maxsize=16)
def viscosity_at(grade: float, temperature: float) -> float:
    """Walther's law (ASTM D341): lg lg(ν + 0.7) is linear in lg T."""
    cold, hot = _walther(grade), _walther(interpolate(grade, _GRADES, _AT_100))
    share = math.log((temperature + 273.15) / 313.15) / math.log(373.15 / 313.15)
    return math.pow(10, math.exp(cold + share * (hot - cold))) - 0.7
