"""Keyword arguments as the library's options, which checks their names and values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Union

from ._c import ffi, lib
from ._errors import require
from ._library import c_string, owned

Option = Union[str, bool, float, Iterable[Union[int, str]], None]
Settings = tuple[tuple[str, str], ...]


def _spelled(value: Option) -> str:
    if isinstance(value, (str, int, float)) or not isinstance(value, Iterable):
        return str(value)
    return ",".join(map(str, value))


def settings_of(options: Mapping[str, Option]) -> Settings:
    """None leaves an option at its default."""
    return tuple([(name, _spelled(value)) for name, value in options.items() if value is not None])


def asks_for_uncertainties(options: Mapping[str, str]) -> bool:
    """For the columns of a scan, which must be known even where every point fails."""
    asked = False
    for name, value in options.items():
        if name.endswith("uncertainties"):  # or no-uncertainties
            asked = (value.lower() in ("true", "1", "yes", "on")) == (name == "uncertainties")
    return asked


@lru_cache(maxsize=64)
def handle_of(settings: Settings) -> Any:
    """An sd_options, shared between calls and threads. Of two equal names, the later one holds."""
    if not settings:
        return ffi.NULL
    handle = owned(lib.sd_options_new(), lib.sd_options_free)
    for name, value in settings:
        require(lib.sd_options_set(handle, c_string(name), c_string(value)))
    return handle
