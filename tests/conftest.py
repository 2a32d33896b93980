"""The wheel, which the tests of packaging and of the Python package share."""

import importlib
import os
import shutil
import sys
import zipfile
from pathlib import Path

import pytest
from project import ROOT, run


@pytest.fixture(scope="session")
def sources(tmp_path_factory):
    """The working tree as a repository of its own, since an sdist has only what is committed."""
    folder = tmp_path_factory.mktemp("sources")
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in names.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    git = "git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@localhost"
    run(*git, "init")
    run(*git, "add", ".")
    run(*git, "commit", "--no-gpg-sign", "--message", "The working tree")
    return folder


@pytest.fixture(scope="session")
def wheel(sources, tmp_path_factory):
    """Built from an sdist, and repaired by auditwheel."""
    folder = tmp_path_factory.mktemp("dist")
    tools = {**os.environ, "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    run(sys.executable, "-m", "build", "--outdir", folder, sources, env=tools)
    [plain] = folder.glob("*.whl")
    run("auditwheel", "repair", "--wheel-dir", folder / "repaired", plain, env=tools)
    [repaired] = folder.glob("repaired/*.whl")
    return repaired


@pytest.fixture(scope="session")
def sd(wheel, tmp_path_factory):
    """The package, as it comes out of the wheel."""
    folder = tmp_path_factory.mktemp("package")
    zipfile.ZipFile(wheel).extractall(folder)
    sys.path.insert(0, str(folder))
    return importlib.import_module("susydecay")
