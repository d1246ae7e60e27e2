"""The workbench. Nothing heavy is imported until one of its commands runs."""

import FreeCADGui

from ..host.startup import ADDON


class ShaftWorkbench(FreeCADGui.Workbench):
    MenuText = "Shaft"
    ToolTip = "Size, check and draw gearbox shafts"
    Icon = str(ADDON / "icons" / "workbench.svg")

    def Initialize(self) -> None:
        from . import commands

        FreeCADGui.addLanguagePath(str(ADDON / "shaftwb" / "translations"))
        FreeCADGui.updateLocale()
        commands.register()
        self.appendToolbar("Shaft", [command.name for command in commands.COMMANDS if command.on_toolbar])
        self.appendMenu("Shaft", [command.name for command in commands.COMMANDS])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(ShaftWorkbench())
