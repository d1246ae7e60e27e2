"""The sheet's font. The layout is made for DejaVu Sans, and holds for any narrower one."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import FreeCAD

from ..host.qt import QtGui

WANTED, NARROWER = "DejaVu Sans", "Arial"


def _is_installed(family: str) -> bool:
    return bool(QtGui.QFontInfo(QtGui.QFont(family)).family().startswith(family))


def _load_from_matplotlib() -> None:
    """Windows and macOS lack the font, but FreeCAD's bundles carry it inside matplotlib."""
    spec = find_spec("matplotlib")
    if spec and spec.origin:
        QtGui.QFontDatabase.addApplicationFont(str(Path(spec.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf"))


@cache
def font() -> str:
    if not FreeCAD.GuiUp or _is_installed(WANTED):
        return WANTED
    _load_from_matplotlib()
    return WANTED if _is_installed(WANTED) else NARROWER
