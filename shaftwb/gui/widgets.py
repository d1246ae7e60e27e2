"""Small widgets that every panel uses."""

from typing import Any

from ..host.qt import Qt, QtGui, QtWidgets


def is_dark(widget: Any) -> bool:
    """By the text's colour, which a style sheet also sets."""
    widget.ensurePolished()
    return bool(widget.palette().color(QtGui.QPalette.Active, QtGui.QPalette.Text).lightness() > 128)


def plain_label(text: str = "", wrap: bool = False) -> Any:
    """Never takes a name for markup."""
    label = QtWidgets.QLabel(text)
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(wrap)
    return label


def button(name: str, text: str, tip: str, action: Any) -> Any:
    widget = QtWidgets.QToolButton()
    widget.setObjectName(name)
    widget.setText(text)
    widget.setToolTip(tip)
    if action:
        widget.clicked.connect(lambda *_: action())
    return widget


def menu_button(name: str, text: str, tip: str) -> Any:
    widget = button(name, text, tip, None)
    widget.setPopupMode(QtWidgets.QToolButton.InstantPopup)
    widget.setMenu(QtWidgets.QMenu(widget))
    return widget


def box(kind: Any, *children: Any, stretched: Any = None) -> Any:
    """A widget that lines up its children without margins."""
    widget = QtWidgets.QWidget()
    layout = kind(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for child in children:
        layout.addWidget(child, int(child is stretched))
    return widget


def run_dialog(dialog: Any) -> bool:
    return bool((getattr(dialog, "exec", None) or dialog.exec_)())
