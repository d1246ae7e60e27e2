"""The page's own objects. Whatever lacks their mark is the designer's, and is never removed."""

from typing import Any

from ..document.proxy import add_properties

VIEW, DIMENSION, SYMBOL = "TechDraw::DrawViewPart", "TechDraw::DrawViewDimension", "TechDraw::DrawViewSymbol"
OUTLINE = "Part::Feature"
_SPARE = "Spare"


def _marked(page: Any, type_name: str) -> list[Any]:
    found = page.Document.findObjects(type_name)
    return [obj for obj in found if "ShaftWBPage" in obj.PropertiesList and obj.ShaftWBPage == page.Name]


def ours(page: Any, type_name: str = "App::DocumentObject") -> list[Any]:
    return [obj for obj in _marked(page, type_name) if obj.ShaftWBRole != _SPARE]


class Pool:
    """Hands the objects of the last drawing to the next.

    Deleting an object outside an undo step makes FreeCAD open a step of its own. Undoing that would make the
    page stale, it would be drawn again, and the designer could never undo past it.
    """

    def __init__(self, page: Any, *type_names: str) -> None:
        self._page = page
        self._left = [obj for type_name in type_names for obj in _marked(page, type_name)]

    def take(self, type_name: str, role: str, **kept: Any) -> Any:
        """Only an object that has the `kept` values serves: undo restores them one by one, and TechDraw complains."""
        alike = [obj for obj in self._left if obj.TypeId == type_name]
        alike = [obj for obj in alike if all(getattr(obj, name) == value for name, value in kept.items())]
        obj = next((obj for obj in alike if obj.ShaftWBRole == role), None)
        obj = obj or next((obj for obj in alike if obj.ShaftWBRole == _SPARE), None)
        if obj is None:
            name = "ShaftWB" + type_name.rpartition("::")[2].removeprefix("DrawView")
            obj = self._page.Document.addObject(type_name, name)
            add_properties(obj, [("String", "ShaftWBPage", "Internal", ""), ("String", "ShaftWBRole", "Internal", "")])
        else:
            self._left.remove(obj)
        if obj.ShaftWBRole != role:
            obj.ShaftWBPage, obj.ShaftWBRole, obj.Label = self._page.Name, role, role
            _show(obj, type_name != OUTLINE)
        return obj

    def show(self, obj: Any) -> None:
        if obj not in self._page.Views:
            self._page.addView(obj)

    def put_away(self) -> None:
        """Whatever was not taken."""
        doc = self._page.Document
        for obj in self._left:
            if doc.HasPendingTransaction or not (doc.UndoCount or doc.RedoCount):
                doc.removeObject(obj.Name)
            elif obj.ShaftWBRole != _SPARE:
                obj.ShaftWBRole = obj.Label = _SPARE
                _show(obj, False)
                if obj in self._page.Views:
                    self._page.removeView(obj)
                if obj.TypeId == DIMENSION:
                    obj.FormatSpec = ""
                obj.purgeTouched()


def _show(obj: Any, shown: bool) -> None:
    obj.Visibility = shown
    if obj.ViewObject is not None:
        obj.ViewObject.ShowInTree = shown
