"""Calling the C library. cffi releases the GIL during every call."""

from __future__ import annotations

import importlib
import os
from functools import cache
from types import ModuleType
from typing import Any, Union

from ._c import ffi, lib
from ._errors import ArgumentError, require

Path = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]

_c_type = cache(ffi.typeof)


def fetch(c_type: str, function: Any, *arguments: Any) -> Any:
    """The result of a function that hands it over through its last argument, of type `c_type`."""
    result = ffi.new(_c_type(c_type))
    if status := function(*arguments, result):
        require(status)
    return result[0]


def owned(handle: Any, free: Any) -> Any:
    """A handle that frees itself. One that is NULL could not be allocated."""
    if not handle:
        require(lib.SD_ERROR_MEMORY)
    return ffi.gc(handle, free)


def fetch_string(function: Any, *arguments: Any) -> str:
    """A string that the library keeps."""
    return str(ffi.string(fetch("const char **", function, *arguments)), errors="replace")


def fetch_text(function: Any, *arguments: Any) -> str:
    """Text that the caller must free. Comments in Latin-1 are kept as surrogates."""
    text = owned(fetch("char **", function, *arguments), lib.sd_text_free)
    return str(ffi.string(text), errors="surrogateescape")


def c_string(text: str) -> bytes:
    if "\0" in text:
        raise ArgumentError(f"{text[:40]!r} has a NUL character, where C would cut it short")
    return text.encode(errors="surrogateescape")


def c_path(path: Path) -> bytes:
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise ArgumentError(f"the path {path!r} has a NUL character")
    return encoded


def optional_package(name: str) -> ModuleType:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise ImportError(f"this needs {name}; install it with: pip install {name}") from error


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):  # A batch system grants only some.
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def version() -> str:
    return str(ffi.string(lib.sd_version()), "ascii")


def particle_name(pdg: int) -> str:
    """The name of a PDG code in the MSSM and SLHA1; Table.name() knows those of its spectrum."""
    return fetch_string(lib.sd_particle_name, ffi.NULL, pdg)


def particle_code(name: str) -> int:
    """The PDG code of a name in the MSSM and SLHA1; Table.code() knows those of its spectrum."""
    return int(fetch("int *", lib.sd_particle_code, ffi.NULL, c_string(name)))
