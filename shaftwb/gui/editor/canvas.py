"""Paints a scene, and tells what was clicked."""

from typing import Any

from ...core.basics.refs import Ref
from ...host.qt import Qt, QtCore, QtGui, QtWidgets, shown
from ...pictures.scene import COLOURS, FONT_SIZE, Label, Scene, Shape
from ..widgets import is_dark


def colour(name: str, dark: bool) -> Any:
    return QtGui.QColor(COLOURS[name][dark])


def _polygon(shape: Shape) -> Any:
    return QtGui.QPolygonF([QtCore.QPointF(*point) for point in shape.points])


def _position(event: Any) -> Any:
    return event.position() if hasattr(event, "position") else event.localPos()


class Canvas(QtWidgets.QWidget):
    clicked = QtCore.Signal(object)
    dragged = QtCore.Signal(object, float)  # what, and how many pixels from where it was grabbed
    released = QtCore.Signal()
    resized = QtCore.Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.scene = Scene(0)
        self.selection: Ref | None = None
        self.marked: float | None = None  # x of a vertical line, in pixels
        self._grabbed: tuple[Ref, float] | None = None
        self._dragging = False

    def ref_at(self, point: Any) -> Ref | None:
        shapes = (item for item in reversed(self.scene.items) if isinstance(item, Shape) and item.ref)
        return next((shape.ref for shape in shapes if _polygon(shape).containsPoint(point, Qt.OddEvenFill)), None)

    def mousePressEvent(self, event: Any) -> None:
        if ref := self.ref_at(_position(event)):
            self._grabbed, self._dragging = (ref, _position(event).x()), False
            self.clicked.emit([ref])  # in a list: PySide2 would flatten a named tuple

    def mouseMoveEvent(self, event: Any) -> None:
        if self._grabbed:
            distance = _position(event).x() - self._grabbed[1]
            self._dragging |= abs(distance) > QtWidgets.QApplication.startDragDistance()
            if self._dragging:
                self.dragged.emit([self._grabbed[0]], distance)

    def mouseReleaseEvent(self, event: Any) -> None:
        self._grabbed = None
        self.released.emit()

    def resizeEvent(self, event: Any) -> None:
        self.resized.emit()

    def showEvent(self, event: Any) -> None:
        self.resized.emit()

    def paintEvent(self, event: Any) -> None:
        dark, painter = is_dark(self), QtGui.QPainter(self)
        painter.fillRect(self.rect(), colour("hollow", dark))
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        font = painter.font()
        font.setPixelSize(FONT_SIZE)
        painter.setFont(font)
        for item in self.scene.items:
            _write(painter, item, dark) if isinstance(item, Label) else _draw(painter, item, dark)
        for item in self.scene.items:
            if isinstance(item, Shape) and item.ref and item.ref == self.selection:
                _draw(
                    painter,
                    item._replace(points=(*item.points, item.points[0]), stroke="first", fill=None, width=2.5),
                    dark,
                )
        if self.marked is not None:
            _draw(painter, Shape(((self.marked, 0), (self.marked, self.height())), "bad", None, 1.5, (6.0, 3.0)), dark)
        painter.end()


def _write(painter: Any, label: Label, dark: bool) -> None:
    text = shown(label.text)
    shift = {"start": 0.0, "middle": 0.5, "end": 1.0}[label.anchor] * painter.fontMetrics().horizontalAdvance(text)
    painter.setPen(colour(label.colour, dark))
    painter.drawText(QtCore.QPointF(label.x - shift, label.y), text)


def _draw(painter: Any, shape: Shape, dark: bool) -> None:
    pen = QtGui.QPen(colour(shape.stroke, dark), shape.width) if shape.stroke else QtGui.QPen(Qt.NoPen)
    if shape.dashes:
        pen.setCapStyle(Qt.FlatCap)
        pen.setDashPattern([dash / shape.width for dash in shape.dashes])
    painter.setPen(pen)
    painter.setBrush(colour(shape.fill, dark) if shape.fill else QtGui.QBrush())
    (painter.drawPolygon if shape.fill else painter.drawPolyline)(_polygon(shape))
