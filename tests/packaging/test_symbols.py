"""What the library exports and imports, and that each binding has all of it."""

import re

import pytest
from project import ROOT, run

LIBRARY = ROOT / "build/packaging/libsusydecay.so.1"
HEADER = (ROOT / "include/susydecay.h").read_text()
FUNCTIONS = set(re.findall(r"^SD_API .*?\b(sd_\w+)\(", HEADER, re.M))
STATUSES = set(re.findall(r"\b(SD_ERROR_\w+) =", HEADER))


def symbols(kind):
    return {line.split()[-1] for line in run("nm", "--dynamic", kind, LIBRARY).splitlines()}


def code_of(pattern):
    return "\n".join(path.read_text() for path in ROOT.glob(pattern))


def test_exports_are_the_headers_functions_each_with_a_version():
    exported = [name.split("@@") for name in symbols("--defined-only") if name[:10] != "SUSYDECAY_"]
    assert {name for name, *_ in exported} == FUNCTIONS, "run scripts/update-abi"
    assert all(len(parts) == 2 for parts in exported)
    assert "[libsusydecay.so.1]" in run("readelf", "--dynamic", LIBRARY)


def test_library_imports_nothing_that_prints_exits_or_changes_the_process():
    forbidden = re.compile(
        r"(__)?v?f?printf(_chk)?|f?puts|perror|stdout|stderr|_?exit|abort|__assert_fail|setlocale"
        r"|signal|s?rand|strtok|gsl_set_\w+|gsl_\w+_c?alloc"  # GSL's allocators abort on failure.
    )
    imported = {name.split("@")[0] for name in symbols("--undefined-only")}
    assert "malloc" in imported
    assert not set(filter(forbidden.fullmatch, imported))


@pytest.mark.parametrize(
    ("files", "use", "names"),
    [
        ("include/susydecay.hpp", r"\b(sd_\w+)", FUNCTIONS),
        ("bindings/python/susydecay/*.py", r"\blib\.(\w+)", FUNCTIONS | STATUSES),
        ("bindings/fortran/susydecay.f90", r"\bc_(sd_\w+)", FUNCTIONS),
        ("bindings/fortran/susydecay.f90", r"\b(SD_\w+)", STATUSES),
    ],
    ids=["C++", "Python", "Fortran", "Fortran's statuses"],
)
def test_binding_uses_the_whole_c_interface(files, use, names):
    missing = names - set(re.findall(use, code_of(files)))
    assert not missing, f"{files} lacks {', '.join(sorted(missing))}"
