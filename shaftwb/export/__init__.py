"""The files of a shaft or a reducer, made without FreeCAD. CadQuery builds the solids."""
