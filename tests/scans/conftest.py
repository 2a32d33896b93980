"""Running the package in other processes."""

import os
import sys
from pathlib import Path

import pytest
from project import attempt


@pytest.fixture(scope="session")
def environment(sd):
    return {**os.environ, "PYTHONPATH": str(Path(sd.__file__).parents[1])}


@pytest.fixture(scope="session")
def command(environment):
    """command("scan", ...) runs susydecay-scan."""

    def run(name, *words, **settings):
        script = f"from susydecay._commands import {name}_command as main; exit(main())"
        return attempt(sys.executable, "-c", script, *words, env=environment, **settings)

    return run
