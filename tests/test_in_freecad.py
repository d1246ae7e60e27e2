"""Runs each file of tests/in_freecad in a FreeCAD of its own. A missing FreeCAD fails."""

import json
from pathlib import Path

import cadquery
import freecad
import pytest
from builders import PROJECT, example

import shaftwb
from shaftwb.core.reducer.assembly import components_of

pytestmark = pytest.mark.freecad
FILES = sorted((PROJECT / "tests/in_freecad").glob("*/test_*.py"))


def read_step(folder, name):
    (path,) = Path(folder).glob(f"*/{name}")
    return cadquery.importers.importStep(str(path)).solids().vals()


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_in_freecad_and_cadquery_reads_its_step(version, path):
    with freecad.scratch() as folder:
        done = freecad.run_tests(version, path, SHAFTWB_KEPT=folder)
        assert done.returncode == 0, done.stdout[-8000:]
        assert " passed" in done.stdout
        if path.stem == "test_reducer_object":
            assert len(read_step(folder, "reducer.step")) == len(
                list(components_of(shaftwb.design_reducer(example("reducer"))))
            )
        for schema in ("AP214", "AP242") if path.stem == "test_shaft_object" else ():
            (solid,), (volume,) = read_step(folder, f"{schema}.step"), Path(folder).glob("*/volume.json")
            assert solid.isValid()
            assert solid.Volume() == pytest.approx(json.loads(volume.read_text()), rel=1e-6)


def test_the_start_script_without_a_display(version):
    with freecad.scratch() as folder:
        done = freecad.beside(
            version,
            "env",
            "-u",
            "DISPLAY",
            "-u",
            "WAYLAND_DISPLAY",
            PROJECT / "scripts/start",
            SHAFTWB_OUT=folder,
            HOME=folder,
        )
        assert done.returncode == 0, done.stdout
        assert Path(folder, "shaft.FCStd").stat().st_size > 5000
        assert len(cadquery.importers.importStep(f"{folder}/shaft.step").solids().vals()) == 1
