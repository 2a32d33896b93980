"""Programs in each language, built against an installation outside the checkout."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from project import CMSSM, EXAMPLES, NMSSM, ROOT, attempt, output, printed_widths, run, widths

STRICT = "-Wall", "-Wextra", "-Werror"
TRAPS = "-ffpe-trap=invalid,zero,overflow"
COMPILERS = {
    ".c": ("cc", "-std=c99", "-pedantic", *STRICT),
    ".cpp": ("c++", "-std=c++11", "-pedantic", "-Wconversion", "-Wshadow", *STRICT),
    ".f90": ("gfortran", "-std=f2008", TRAPS, *STRICT),
    ".f": ("gfortran", "-std=legacy", TRAPS, *STRICT),
}
# Debian's own, which is the oldest that we support.
MESON = shutil.which("meson", path=f"/usr/bin:{os.environ['PATH']}")


class Installation:
    """Installs a build folder under `folder`, away from the prefix that it was configured for."""

    def __init__(self, build, folder, meson="meson"):
        run(meson, "install", "-C", build, "--destdir", folder)
        [self.libraries] = (path.parents[1] for path in folder.rglob("susydecay.pc"))
        [self.prefix] = (path.parents[1] for path in folder.rglob("susydecay.h"))
        self.environment = {
            **os.environ,
            "PKG_CONFIG_PATH": str(self.libraries / "pkgconfig"),
            "LD_LIBRARY_PATH": str(self.libraries),
        }

    def flags(self, package, *options):
        words = "pkg-config", f"--define-variable=prefix={self.prefix}", *options, package
        return self.run(*words, "--cflags", "--libs").split()

    def compile(self, source, folder, *extra):
        package = "susydecay-fortran" if source.suffix.startswith(".f") else "susydecay"
        program = folder / "program"
        words = *COMPILERS[source.suffix], source, "-o", program
        run(*words, *self.flags(package), *extra, cwd=folder)
        return program

    def run(self, *words):
        return run(*words, env=self.environment)


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return Installation(ROOT / "build", tmp_path_factory.mktemp("installed"))


def assert_agrees(run_example, spectra=EXAMPLES):
    for spectrum in spectra:
        expected = pytest.approx(widths(spectrum), rel=1e-9, abs=0)
        assert printed_widths(run_example(spectrum)) == expected


def test_command_and_manual_page_are_installed(installed):
    assert run(installed.prefix / "bin/susydecay", NMSSM) == output(NMSSM)
    page = attempt("man", "--warnings", "-l", installed.prefix / "share/man/man1/susydecay.1")
    assert "--scheme NAME" in page.stdout
    assert page.stderr == ""


@pytest.mark.parametrize("name", ["widths.c", "widths.cpp", "widths.f90", "widths77.f"])
def test_example_gives_the_commands_widths_and_reports_a_failure(installed, name, tmp_path):
    program = installed.compile(ROOT / "examples" / name, tmp_path)
    assert_agrees(lambda spectrum: installed.run(program, spectrum))
    done = attempt(program, "absent.slha", env=installed.environment)
    assert done.returncode == 1
    assert "absent.slha: No such file" in done.stderr


def test_ctypes_example_gives_the_commands_widths(installed):
    script = ROOT / "examples/widths_ctypes.py"
    assert_agrees(lambda spectrum: installed.run(sys.executable, script, spectrum))


def test_generator_hands_over_consistent_spectra(installed, tmp_path):
    gsl = run("pkg-config", "--cflags", "--libs", "gsl").split()
    program = installed.compile(ROOT / "examples/generator.c", tmp_path, *gsl)
    done = attempt(program, env=installed.environment)
    ratios = [float(line.split()[-1]) for line in done.stdout.splitlines()]
    assert ratios[0] == 0  # The gap is below the Higgs mass.
    assert len(ratios) == 8
    assert all(0.8 < ratio < 1 for ratio in ratios[1:])
    assert all("decoupled" in line for line in done.stderr.splitlines())


@pytest.mark.parametrize("name", ["binding.cpp", "binding.f90", "binding77.f"])
def test_binding_passes_its_own_test_without_a_leak(installed, name, tmp_path):
    source = ROOT / "tests/bindings" / name
    # With the sanitizer, gfortran takes the bounds of an unallocated array for uninitialised.
    program = installed.compile(source, tmp_path, "-fsanitize=address", "-Wno-maybe-uninitialized")
    assert installed.run(program, CMSSM, tmp_path / "out.slha").strip() == "all hold"
    assert (tmp_path / "out.slha").read_text() == output(CMSSM, "--scheme=tree", "--min-br=0.01")


def build_with_cmake(installation, folder):
    project = Path(__file__).parent / "cmake"
    run("cmake", "-S", project, "-B", folder, f"-DCMAKE_PREFIX_PATH={installation.prefix}")
    run("cmake", "--build", folder)
    for program in "widths_c", "widths_fortran":
        assert_agrees(lambda spectrum, name=program: installation.run(folder / name, spectrum))


def test_cmake_finds_the_package(installed, tmp_path):
    build_with_cmake(installed, tmp_path)


@pytest.fixture(scope="module")
def parent_build(sources, tmp_path_factory):
    """A project that has us as a static subproject, with the examples switched on."""
    folder = tmp_path_factory.mktemp("parent")
    shutil.copy(Path(__file__).parent / "subproject/meson.build", folder)
    shutil.copy(ROOT / "examples/widths.c", folder)
    shutil.copytree(sources, folder / "subprojects/susydecay")
    options = "-Ddefault_library=static", "-Dbuildtype=plain", "-Dsusydecay:examples=true"
    run(
        MESON,
        "setup",
        *options,
        "--wrap-mode=forcefallback",
        "-Dsusydecay:werror=true",
        "build",
        cwd=folder,
    )
    run(MESON, "compile", "-C", folder / "build")
    return folder / "build"


def test_meson_takes_us_as_a_subproject(parent_build):
    assert_agrees(lambda spectrum: run(parent_build / "widths", spectrum), [CMSSM])
    assert (parent_build / "subprojects/susydecay/examples/widths_f77").exists()


def test_static_library_serves_pkg_config_and_cmake(parent_build, tmp_path):
    static = Installation(parent_build, tmp_path / "installed", MESON)
    assert not list(static.libraries.glob("*.so*"))
    program = static.compile(ROOT / "examples/widths.f90", tmp_path)
    assert_agrees(lambda spectrum: run(program, spectrum), [CMSSM])
    build_with_cmake(static, tmp_path / "cmake")
