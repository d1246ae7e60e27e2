"""Where the add-on lives, and how it keeps out of other add-ons' way."""

import os
import sys
from pathlib import Path

ADDON = Path(__file__).resolve().parents[2]


def leave_search_path() -> None:
    """Once `shaftwb` is imported its folder is not needed on sys.path, where our core/ could hide another's."""
    sys.path[:] = [entry for entry in sys.path if not entry or os.path.realpath(entry) != str(ADDON)]
