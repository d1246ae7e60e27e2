import json
from typing import NamedTuple

import freecad
import pytest
from hypothesis import HealthCheck, settings

from shaftwb.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--all-freecads", action="store_true", help="test in FreeCAD 1.1, 1.0 and 0.20.2")


def pytest_generate_tests(metafunc):
    if "version" in metafunc.fixturenames:
        metafunc.parametrize("version", freecad.DEBIAN if metafunc.config.getoption("all_freecads") else [freecad.OWN])


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capfd):
    """Runs the command line in this process. What a CAD kernel prints is caught too."""
    return lambda *arguments: Ran(main(list(map(str, arguments))), *capfd.readouterr())


def pytest_runtest_setup(item):
    if item.get_closest_marker("slow") and not item.config.getoption("--all-freecads"):
        pytest.skip("runs with --all-freecads")
