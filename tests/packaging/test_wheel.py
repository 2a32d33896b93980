"""The repaired wheel, in a virtual environment of its own."""

import sys
import zipfile

import pytest
from project import CMSSM, EXAMPLES, ROOT, attempt, output, printed_widths, run, widths


@pytest.fixture(scope="module")
def programs(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "venv", "--without-pip", folder)
    run(sys.executable, "-m", "pip", "--python", folder / "bin/python", "install", wheel)
    return folder / "bin"


@pytest.mark.parametrize("spectrum", EXAMPLES, ids=lambda path: path.stem)
def test_example_gives_the_commands_widths(programs, spectrum):
    text = run(programs / "python", ROOT / "examples/widths.py", spectrum, cwd=programs)
    assert printed_widths(text) == pytest.approx(widths(spectrum), rel=1e-9, abs=0)


def test_wheel_has_the_command(programs):
    assert run(programs / "susydecay", input=CMSSM.read_text()) == output(CMSSM)
    assert run(programs / "python", "-m", "susydecay", CMSSM) == output(CMSSM)
    assert attempt(programs / "susydecay", "--frobnicate").returncode == 2


@pytest.mark.parametrize("name", ["susydecay-scan", "susydecay-plot"])
def test_wheel_has_the_commands_of_scans(programs, name):
    assert run(programs / name, "--help").startswith(f"usage: {name}")


def test_gsl_comes_from_the_wheel_and_not_from_the_machine(programs):
    script = "import susydecay; print(open('/proc/self/maps').read())"
    lines = run(programs / "python", "-c", script).splitlines()
    loaded = [line for line in lines if "libgsl" in line]
    assert loaded
    assert all("/susydecay.libs/" in line for line in loaded)


def test_wheel_has_every_source_file_and_the_types(wheel):
    package = ROOT / "bindings/python/susydecay"
    expected = {f"susydecay/{path.name}" for path in package.iterdir() if path.is_file()}
    assert "susydecay/py.typed" in expected
    assert expected <= set(zipfile.ZipFile(wheel).namelist())
