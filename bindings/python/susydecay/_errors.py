"""The library's statuses as exceptions."""

from typing import Any

from ._c import ffi, lib


class Error(Exception):
    """The base of all errors from the library; the text is the library's message."""


class ArgumentError(Error, ValueError):
    """An unknown option, or a value that it cannot take."""


class OutOfMemoryError(Error, MemoryError):
    """An allocation failed."""


class FileError(Error, OSError):
    """A file cannot be read or written."""


class SpectrumError(Error, ValueError):
    """The spectrum is malformed, incomplete or contradicts itself."""


class UnsupportedError(SpectrumError):
    """The model is not the MSSM or the NMSSM with R parity."""


class StrictError(SpectrumError):
    """A warning, with strict=True."""


class NotFoundError(Error, KeyError):
    """No such particle, block or entry."""

    __str__ = Exception.__str__  # without KeyError's quotes


class SpectrumWarning(UserWarning):
    """Something in the spectrum was assumed or is doubtful."""


_ERRORS: dict[int, type[Error]] = {
    lib.SD_ERROR_ARGUMENT: ArgumentError,
    lib.SD_ERROR_MEMORY: OutOfMemoryError,
    lib.SD_ERROR_FILE: FileError,
    lib.SD_ERROR_SYNTAX: SpectrumError,
    lib.SD_ERROR_SPECTRUM: SpectrumError,
    lib.SD_ERROR_UNSUPPORTED: UnsupportedError,
    lib.SD_ERROR_NOT_FOUND: NotFoundError,
    lib.SD_ERROR_STRICT: StrictError,
}


def error_of(status: int, message: Any) -> Error:
    """The exception for a status and its message, which is a C string."""
    return _ERRORS.get(status, Error)(ffi.string(message).decode(errors="replace"))


def require(status: int) -> None:
    """Raise the exception for a status other than SD_OK."""
    if status:
        raise error_of(status, lib.sd_last_error())
