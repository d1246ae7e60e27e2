import driver
import FreeCAD
import FreeCADGui
import Part
import pytest
from builders import example
from driver import check_rows, pick, press, run, settle, type_into, verdict

import shaftwb


def test_loading_the_workbench_imports_nothing_heavy():
    assert "shaftwb.gui.workbench" in FreeCAD.loaded_at_start
    ours = {name.removeprefix("shaftwb") for name in FreeCAD.loaded_at_start if name.startswith("shaftwb")}
    assert ours <= {
        "",
        ".host",
        ".host.hooks",
        ".host.startup",
        ".gui",
        ".gui.workbench",
        ".core",
        ".core.errors",
        ".core.text",
        ".core.sizing",
    }


def test_cancel_leaves_nothing():
    run("ShaftWB_New")
    assert "kg" in verdict()
    press("Cancel")
    assert not FreeCAD.listDocuments()
    assert not driver.window.findChildren(driver.QtWidgets.QDockWidget, "ShaftWBPictures")


def test_the_papers_example_typed_into_the_panel(doc, kept):
    run("ShaftWB_New")
    pick("Kind", "Intermediate shaft")
    pick("Method", "paper")
    typed = {"Power": 27, "Speed": 1450, "Ratio": 2, "Overload": 2.2, "Life": 20500}
    for gear, diameter in (("Gear1", 78), ("Gear2", 156)):
        typed |= {f"{gear}PitchDiameter": diameter, f"{gear}Module": 3, f"{gear}HelixAngle": 14, f"{gear}HubLength": 62}
    pages = {
        "Power and gears": typed,
        "Limits": {"LimitsFatigue": 2, "LimitsDeflection": 0.03, "LimitsSlope": 0.01, "LimitsTwist": 0.009},
        "Paper method": {"PaperAllowableShear": 25},
    }
    for page, values in pages.items():
        pick("Page", page)
        for name, value in values.items():
            type_into(name, value)
    settle()
    driver.screenshot(kept / "paper.png")
    rows = "\n".join(check_rows())
    for expected in ("d = 42 mm, dn = 40 mm, r = 1 mm", "314.7 MPa", "p = 0.957", "FAIL -14 % Shoulder diameter"):
        assert expected in rows
    assert not doc.Objects
    press("Ok")

    (shaft,) = doc.Objects
    assert (shaft.SeatDiameter.Value, shaft.FilletRadius.Value, shaft.Span.Value) == pytest.approx((40, 1, 187.6))
    assert (shaft.Segment2Diameter.Value, shaft.Bearing1Designation, shaft.Passes) == (42, "46308", False)
    assert doc.UndoCount == 1
    doc.undo()
    assert not doc.Objects
    doc.redo()
    assert doc.Objects[0].Shape.isValid()


def test_a_double_click_reopens_the_shaft_and_cancel_changes_nothing(doc):
    shaft = shaftwb.add_shaft(doc, example("countershaft"))
    before = shaft.Built
    shaft.ViewObject.doubleClicked()
    settle()
    assert verdict().startswith("✓ Passes")
    type_into("Torque", 900)
    assert verdict().startswith("✗ Fails")
    press("Cancel")
    assert (shaft.Built, doc.UndoCount, shaft.ViewObject.isVisible()) == (before, 0, True)


def test_a_mistake_in_a_field_is_named_and_blocks_ok(doc):
    run("ShaftWB_New")
    type_into("Power", "15 mm")
    settle()
    assert verdict().startswith('✗ Power: "mm" measures something else')
    press("Ok")
    assert FreeCADGui.Control.activeDialog()
    assert not doc.Objects


def test_export_and_report_commands(doc, tmp_path, browser):
    shaft = shaftwb.add_shaft(doc, example("countershaft"))
    for command, name in (("ShaftWB_ExportStep", "вал.step"), ("ShaftWB_Report", "звіт.html")):
        driver.answer_with_file(tmp_path / name)
        run(command)
    assert Part.read(str(tmp_path / "вал.step")).Volume == pytest.approx(shaft.Shape.Volume)
    assert "Passes all" in (tmp_path / "звіт.html").read_text(encoding="utf-8")
    assert browser.opened == [str(tmp_path / "звіт.html")]
