"""What a designer does to a shaft in PartDesign and Assembly."""

import Part
from FreeCAD import Placement, Rotation, Vector


def body_on(shaft):
    body = shaft.Document.addObject("PartDesign::Body", "Body")
    body.BaseFeature = shaft
    shaft.Document.recompute()
    return body


def add_flat(body, start, end, height, turn=0):
    """Takes away all that is more than `height` from the axis, on the side `turn` degrees from +z."""
    box = body.newObject("PartDesign::SubtractiveBox", "Flat")
    box.Length, box.Width, box.Height = end - start, 200, 100
    box.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), turn)) * Placement(
        Vector(start, -100, height), Rotation()
    )
    body.Document.recompute()
    return box


def face_at(obj, x, diameter=None):
    """The plane across the shaft at x, or the cylinder of this diameter that reaches over x."""
    for number, face in enumerate(obj.Shape.Faces, 1):
        kind, xs = type(face.Surface).__name__, [vertex.X for vertex in face.Vertexes]
        if diameter is None and kind == "Plane" and max(abs(each - x) for each in xs) < 1e-6:
            return f"Face{number}"
        if diameter and kind == "Cylinder" and abs(2 * face.Surface.Radius - diameter) < 1e-6 and min(xs) < x < max(xs):
            return f"Face{number}"
    raise AssertionError(f"{obj.Label} has no such face at {x}")


def support_of(obj):
    return "AttachmentSupport" if "AttachmentSupport" in obj.PropertiesList else "Support"


def sketch_on(obj, face, body=None):
    sketch = (body.newObject if body else obj.Document.addObject)("Sketcher::SketchObject", "Sketch")
    setattr(sketch, support_of(sketch), [(obj, face)])
    sketch.MapMode = "FlatFace"
    obj.Document.recompute()
    return sketch


def add_end_hole(body, x, diameter=10, depth=25):
    sketch = sketch_on(body.Tip, face_at(body.Tip, x), body)
    sketch.addGeometry(Part.Circle(sketch.Placement.inverse().multVec(Vector(x, 0, 0)), Vector(0, 0, 1), diameter / 2))
    body.Document.recompute()
    hole = body.newObject("PartDesign::Hole", "Hole")
    hole.Profile, hole.Diameter, hole.Depth = sketch, diameter, depth
    body.Document.recompute()
    return hole
