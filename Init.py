"""Run by FreeCAD at start-up, with or without its window."""

from shaftwb.host.startup import leave_search_path

leave_search_path()
