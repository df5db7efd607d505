import gc
import os
import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from tariff_engine.cli.main import main
from tariff_engine.evaluators.rete import network
from tariff_yaml import load_rules

SHARED = Path(__file__).parents[2] / "shared"

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# The tests compile many throwaway rule sets, which should not crowd the user's own cache.
_CACHE = tempfile.TemporaryDirectory(prefix="tariff-tests-")
os.environ["XDG_CACHE_HOME"] = _CACHE.name

# As the command line does. Otherwise the collector walks every compiled rule set again and again.
gc.set_threshold(100_000)


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def tariff(capfd):
    """Run the command line in this process: `tariff("run", folder)`."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as exit:
            status = exit.code
        return Outcome(status, *capfd.readouterr())

    return run


@pytest.fixture(scope="session")
def shipped():
    return load_rules()


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the shared samples and PJM's exports are not beside this checkout")
    return SHARED


@pytest.fixture(params=["rete", "columnar"])
def engine(request):
    if request.param == "rete" and not network.available():
        pytest.skip("durable-rules cannot load")
    return request.param
