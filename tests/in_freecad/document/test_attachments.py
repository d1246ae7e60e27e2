"""What is attached to a seat, a shoulder or an end face stays on it through a resize, or is marked broken."""

from importlib.util import find_spec

import FreeCAD
import pytest
from builders import DATA, every_feature, example
from FreeCAD import Vector
from modelling import add_end_hole, add_flat, body_on, face_at, sketch_on, support_of

import shaftwb
from shaftwb.core.basics.refs import Ref
from shaftwb.core.model.structure import with_split_segment, without_row
from shaftwb.document import companions, shaft_object
from shaftwb.document.built import built_shaft, elements_of

with_assembly = pytest.mark.skipif(not find_spec("JointObject"), reason="FreeCAD 0.20 has no Assembly")


@pytest.fixture
def shaft(doc):
    """Seat, wheel, collar, seat, seal, coupling."""
    return shaftwb.add_shaft(doc, example("output-shaft"))


def resize_with_other_steps(shaft):
    """A longer span brings more segments and a ring groove; the coupling gets a second key."""
    count = len(built_shaft(shaft).segments)
    shaft.Power, shaft.Coupling1Keys, shaft.Span = 1.6 * shaft.Power, 2, 330
    shaftwb.resize(shaft)
    assert len(built_shaft(shaft).segments) > count


def wheels_shoulder(shaft):
    return shaft.Gear1X.Value + shaft.Gear1HubLength.Value / 2


@pytest.mark.parametrize("source", [example("countershaft"), example("pinion-shaft"), every_feature()], ids="abc")
def test_every_element_has_names_of_its_own(doc, source):
    shaft = shaftwb.add_shaft(doc, source)
    elements = elements_of(shaft)
    names = [name for each in elements.values() for name in each]
    assert len(elements) == sum(len(getattr(shaft.Shape, kind)) for kind in ("Faces", "Edges", "Vertexes"))
    assert all(elements.values())
    assert len(set(names)) == len(names)
    assert elements[face_at(shaft, 0)] == ("LeftEnd",)
    if hasattr(shaft.Shape, "ElementMap"):
        stored = {name.partition(";")[0]: element for name, element in shaft.Shape.ElementMap.items()}
        assert stored == {each[0]: element for element, each in elements.items()}


def test_sketches_stay_on_end_faces_and_shoulders(doc, shaft):
    places = (lambda: 0, lambda: wheels_shoulder(shaft), lambda: built_shaft(shaft).length)
    sketches = [sketch_on(shaft, face_at(shaft, place())) for place in places]
    resize_with_other_steps(shaft)
    assert [sketch.Placement.Base.x for sketch in sketches] == pytest.approx([place() for place in places])
    assert all(sketch.isValid() for sketch in sketches)


@pytest.mark.parametrize("after_a_flat", [False, True])
def test_a_hole_stays_in_its_end_face_also_after_reopening(doc, shaft, after_a_flat, tmp_path):
    body = body_on(shaft)
    if after_a_flat:
        add_flat(body, 3, 9, 15)
    add_end_hole(body, built_shaft(shaft).length)
    doc.saveAs(str(tmp_path / "holed.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "holed.FCStd"))
    resize_with_other_steps(doc.Shaft)
    length = built_shaft(doc.Shaft).length
    assert [obj.Label for obj in doc.Objects if not obj.isValid()] == []
    assert [doc.Body.Shape.isInside(Vector(length - depth, 4.5, 0), 1e-6, True) for depth in (24, 30)] == [False, True]


def test_what_was_attached_in_a_document_of_format_1_stays_too():
    doc = FreeCAD.openDocument(str(DATA / "format-1" / "freecad-1.0.FCStd"))
    shaft = doc.Shaft
    shaft.Placement = FreeCAD.Placement()
    hole = add_end_hole(body_on(shaft), built_shaft(shaft).length)
    datums = {obj.Label: obj for obj in companions.companions_of(shaft, "datum")}
    before = datums["Shoulder 1 left of Gear 2"].Placement.Base.x
    shaft_object.store(shaft, with_split_segment(built_shaft(shaft), 3))
    shaft.Segment4Diameter = 66
    doc.Sheet.set("A1", "300")
    doc.recompute()
    assert (hole.isValid(), hole.Profile[0].Placement.Base.x) == (True, pytest.approx(339))
    assert datums["Shoulder 1 left of Gear 2"].Placement.Base.x == pytest.approx(before + 39)


def test_a_sketch_on_a_shoulder_that_goes_is_broken_and_undo_mends_it(doc):
    shaft = shaftwb.add_shaft(doc, example("countershaft"))
    sketch = sketch_on(shaft, face_at(shaft, 55))
    doc.openTransaction("No step")
    shaft.Segment2Diameter = 48
    doc.recompute()
    doc.commitTransaction()
    assert (sketch.isValid(), sketch.Placement.Base.x) == (False, pytest.approx(55))
    doc.undo()
    sketch.touch()
    doc.recompute()
    assert (sketch.isValid(), sketch.Placement.Base.x) == (True, pytest.approx(55))


def test_removing_a_part_does_not_hand_its_seat_to_the_next(doc):
    source = example("countershaft")
    source["gear"].append(source["gear"][1] | {"x": 147.5, "hub_length": 40})
    source["gear"][1]["torque"] = 100
    shaft = shaftwb.add_shaft(doc, source)
    seats = {obj.Label: obj for obj in companions.add_datums(shaft)}
    plane = shaft.getParentGeoFeatureGroup().newObject("PartDesign::Line", "Axis")
    setattr(plane, support_of(plane), [(shaft, face_at(shaft, 147.5, 58))])
    doc.recompute()
    shaft_object.store(shaft, without_row(built_shaft(shaft), Ref("gear", 1)))
    doc.recompute()
    assert not seats["Gear 2 seat"].isValid()
    assert (seats["Gear 3 seat"].isValid(), seats["Gear 3 seat"].Placement.Base.x) == (True, 147.5)
    assert getattr(plane, support_of(plane))[0][1] == (face_at(shaft, 147.5, 58),)


def joined(doc, linked, path):
    """A box, fixed to this place of a link in an assembly."""
    import JointObject

    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    link, box = assembly.newObject("App::Link", "Link"), assembly.newObject("Part::Box", "Box")
    link.LinkedObject = linked
    doc.recompute()
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), link)
    joint = joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, 0)
    ends = [(link, path), (box, "Face5")]
    if "Activated" in joint.PropertiesList:  # 1.0 refers to the assembly, and 1.1 to the part that moves
        references = [[assembly, [f"{obj.Name}.{sub}"] * 2] for obj, sub in ends]
    else:
        references = [[obj, [sub] * 2] for obj, sub in ends]
    joint.Proxy.setJointConnectors(joint, references)
    doc.recompute()
    return joint


def middle_of_the_box(doc):
    doc.Assembly.touch()
    doc.recompute()
    doc.Assembly.solve()
    return doc.Box.Shape.Face5.CenterOfMass


@with_assembly
def test_a_joint_stays_on_its_bearing_seat(doc, shaft):
    joint = joined(doc, shaft, face_at(shaft, shaft.Bearing2X.Value, shaft.Segment4Diameter.Value))
    resize_with_other_steps(shaft)
    assert joint.isValid()
    assert middle_of_the_box(doc).x == pytest.approx(shaft.Bearing2X.Value, abs=16)
    seat = shaft.Shape.getElement(joint.Reference1[1][0].rpartition(".")[2])
    assert seat.BoundBox.XMin < shaft.Bearing2X.Value < seat.BoundBox.XMax
    assert type(seat.Surface).__name__ == "Cylinder"


@with_assembly
def test_a_joint_on_a_face_that_goes_is_marked_and_its_part_stays(doc):
    shaft = shaftwb.add_shaft(doc, example("countershaft"))
    joint = joined(doc, shaft, face_at(shaft, 55))
    shaft.Segment2Diameter = 48
    doc.recompute()
    assert not joint.isValid() or (joint.Activated, joint.Label) == (False, "Joint (broken)")
    assert middle_of_the_box(doc).x == pytest.approx(55)


@with_assembly
def test_a_joint_picks_a_coordinate_system_through_a_link(doc, shaft):
    datum = next(obj for obj in companions.add_datums(shaft) if obj.Label == "Bearing 2 seat")
    (system,) = companions.coordinate_systems_of(datum)
    part = shaft.getParentGeoFeatureGroup()
    assert part.TypeId == "App::Part"
    joined(doc, part, f"{system.Name}.")
    assert doc.Link.getSubObject(f"{system.Name}.", 1) == system
    resize_with_other_steps(shaft)
    assert tuple(middle_of_the_box(doc)) == pytest.approx((shaft.Bearing2X.Value, 0, 0), abs=1e-6)


@with_assembly
def test_a_joint_in_a_document_that_was_closed_meanwhile_stays(doc, shaft, tmp_path):
    doc.saveAs(str(tmp_path / "shaft.FCStd"))
    other = FreeCAD.newDocument("Gearbox")
    other.saveAs(str(tmp_path / "gearbox.FCStd"))
    joined(other, shaft, face_at(shaft, built_shaft(shaft).length))
    other.save()
    FreeCAD.closeDocument(other.Name)
    resize_with_other_steps(shaft)
    other = FreeCAD.openDocument(str(tmp_path / "gearbox.FCStd"))
    other.Joint.touch()
    assert middle_of_the_box(other).x == pytest.approx(built_shaft(shaft).length)
