"""The editor's widgets need no FreeCAD, so they are also run under Qt 6, which FreeCAD 1.1 uses."""

import re
import sys

import pytest
from builders import PROJECT, example
from PySide6.QtTest import QTest

from shaftwb.core.basics.refs import Ref
from shaftwb.core.files.reader import read_shaft
from shaftwb.gui.editor.alternatives import Alternatives
from shaftwb.gui.editor.editor import Editor
from shaftwb.gui.editor.pickers import Pickers
from shaftwb.gui.editor.session import Draft, Session
from shaftwb.gui.editor.sketch_view import SketchView
from shaftwb.host.qt import Qt, QtCore, QtGui, QtWidgets


@pytest.fixture(autouse=True)
def application(monkeypatch):
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    # Not by the environment, which would take the real window from every FreeCAD that is started after this.
    yield QtWidgets.QApplication.instance() or QtWidgets.QApplication(["test", "-platform", "offscreen"])
    assert not raised


def opened(name):
    session = Session(Draft(read_shaft(example(name)), "optimal", name != "countershaft", {}))
    session.search.wait()
    return session


def test_qt_is_imported_in_one_place():
    importing = [
        p.name
        for p in (PROJECT / "shaftwb").rglob("*.py")
        if re.search(r"(import|from) PySide|\"PySide", p.read_text())
    ]
    assert importing == ["qt.py"]
    assert QtCore.qVersion().startswith("6.")


def test_typing_sizes_the_shaft_again():
    session = opened("output-shaft")
    editor, mass = Editor(session, True), session.result.mass
    editor.show()
    power = editor.findChild(QtWidgets.QLineEdit, "Power")
    power.selectAll()
    QTest.keyClicks(power, "30")
    session.search.wait()
    assert session.result.ok
    assert session.result.mass > 1.3 * mass
    QTest.keyClick(editor.undo, Qt.Key_Z, Qt.ControlModifier)
    assert session.result.mass == mass
    for page in range(editor.pages.count()):
        editor.pages.setCurrentIndex(page)
        editor.form.unfold()
    assert editor.checks.topLevelItemCount() >= len(session.result.checks)


def test_the_sketch_paints_and_takes_clicks():
    session = opened("countershaft")
    view = SketchView(session)
    view.sketch.resize(700, 220)
    view.sketch.show()
    picture = view.sketch.grab().toImage()
    assert QtGui.QColor("#dfe4ea").rgb() in {picture.pixel(round(view.axis(147)), y) for y in range(200)}
    QTest.mouseClick(view.sketch, Qt.LeftButton, pos=QtCore.QPoint(round(view.axis(147)), view.sketch.height() // 2))
    assert session.selection == Ref("segment", 3)


def test_alternatives_and_pickers(tmp_path):
    session = opened("output-shaft")
    alternatives = Alternatives(session)
    alternatives.show()
    alternatives.search.wait()
    alternatives.findChild(QtWidgets.QToolButton, "Take1").click()
    assert session.result.bearings[0].designation == alternatives.table.item(1, 4).text().split(",")[0]
    alternatives.search.cancel()

    def answer():
        picker = QtWidgets.QApplication.activeModalWidget()
        picker.search.setText("42crmo")
        picker.accept()

    broken = tmp_path / "library.toml"
    broken.write_text("[[steel")
    QtCore.QTimer.singleShot(0, answer)
    Pickers(session, broken).pick_steel(Ref("material"))
    assert (session.shaft.material.name, broken.read_text()) == ("42CrMo4", "[[steel")
