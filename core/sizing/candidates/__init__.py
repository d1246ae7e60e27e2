"""The shafts that sizing chooses among. docs/sizing.md takes a duty through these words.

duty → `Brief` → `Selection` → `Layout` → `Profiles` → `build` → shaft
"""
