"""A spectrum that can be read and edited."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, SupportsComplex, SupportsFloat, Union

from ._c import ffi, lib
from ._errors import ArgumentError, NotFoundError, require
from ._library import Path, c_path, c_string, fetch, fetch_text, optional_package, owned
from ._parameters import entry_of

Entry = Union[str, tuple[str], tuple[str, int], tuple[str, int, int]]
Number = Union[complex, SupportsComplex, SupportsFloat]


def _address(entry: Entry) -> tuple[Any, ...]:
    """The block, i and j, as the library takes them."""
    words = (entry,) if isinstance(entry, str) else entry
    if not (isinstance(words, tuple) and 1 <= len(words) <= 3 and isinstance(words[0], str)):
        raise TypeError(f'an entry is a block and up to two indices, as in ["MASS", 25]: {entry!r}')
    return (c_string(words[0]), *words[1:], 0, 0)[:3]


class Spectrum:
    """The blocks of an SLHA file: spectrum["MASS", 25], spectrum["NMIX", 1, 2], spectrum["ALPHA"].

    Spectrum() is empty. An edit recomputes nothing: mixings do not follow masses or parameters.
    """

    __slots__ = ("_handle", "_lent")

    def __init__(self) -> None:
        self._handle = owned(lib.sd_spectrum_new(), lib.sd_spectrum_free)
        self._lent = False

    @classmethod
    def _made_by(cls, function: Any, *arguments: Any) -> Spectrum:
        spectrum = cls.__new__(cls)
        handle = fetch("sd_spectrum **", function, *arguments)
        spectrum._handle = owned(handle, lib.sd_spectrum_free)
        spectrum._lent = False
        return spectrum

    @classmethod
    def from_file(cls, path: Path) -> Spectrum:
        """Read an SLHA file or the header of an LHE file, gzipped or not."""
        return cls._made_by(lib.sd_spectrum_read_file, c_path(path))

    @classmethod
    def from_text(cls, text: str | bytes) -> Spectrum:
        """Read SLHA from a string, or from the bytes of a file."""
        if isinstance(text, str):
            return cls._made_by(lib.sd_spectrum_read_text, c_string(text))
        return cls._made_by(lib.sd_spectrum_read_bytes, text, len(text))

    @classmethod
    def from_pyslha(cls, document: Any) -> Spectrum:
        """Take over a pyslha.Doc, with all digits."""
        # pyslha makes up a width of 0 for whatever is in MASS, the W and the top included.
        decays = {
            pdg: particle
            for pdg, particle in (document.decays or {}).items()
            if particle.totalwidth or abs(pdg) > 24
        }
        cleaned = optional_package("pyslha").Doc(document.blocks, decays, document.xsections)
        return cls.from_text(cleaned.write(precision=16))

    @classmethod
    def from_weak_scale(cls, card: Path | Spectrum, **parameters: float) -> Spectrum:
        """The spectrum that follows from the weak-scale parameters of an SLHA input card.

        Keywords replace entries of the card: from_weak_scale("card.slha", M2=400, mh=125.1).
        """
        edited = card.copy() if isinstance(card, Spectrum) else cls.from_file(card)
        for name, value in parameters.items():
            edited[entry_of(name)] = value
        return cls._made_by(lib.sd_spectrum_from_weak_scale, edited._handle)

    def copy(self) -> Spectrum:
        return self._made_by(lib.sd_spectrum_copy, self._handle)

    def _snapshot(self) -> Spectrum:
        """The spectrum as it is now. The copy is put off until one of the two is edited."""
        twin = Spectrum.__new__(Spectrum)
        self._lent = twin._lent = True
        twin._handle = self._handle
        return twin

    def _editable(self) -> Any:
        if self._lent:
            self._handle = self.copy()._handle
            self._lent = False
        return self._handle

    def __getitem__(self, entry: Entry) -> float:
        return float(fetch("double *", lib.sd_spectrum_get, self._handle, *_address(entry)))

    def __setitem__(self, entry: Entry, value: float) -> None:
        require(lib.sd_spectrum_set(self._editable(), *_address(entry), value))

    def __contains__(self, entry: Entry) -> bool:
        status = lib.sd_spectrum_get(self._handle, *_address(entry), ffi.new("double *"))
        return bool(status == lib.SD_OK)

    def set_entries(self, block: str, entries: Mapping[int, float]) -> None:
        """Set entries of a block with one index, such as MASS."""
        arrays = list(entries.keys()), list(entries.values())
        name = c_string(block)
        require(lib.sd_spectrum_set_entries(self._editable(), name, len(entries), *arrays))

    def set_matrix(self, block: str, matrix: Iterable[Iterable[Number]]) -> None:
        """Set a matrix from its rows. An imaginary part goes into the block "IM" + `block`."""
        rows = [[complex(value) for value in row] for row in matrix]
        if len({len(row) for row in rows}) != 1:
            raise ArgumentError(f"Block {block}: a matrix needs rows of one length")
        real = [value.real for row in rows for value in row]
        imaginary = [value.imag for row in rows for value in row]
        parts = real, imaginary if any(imaginary) else ffi.NULL
        shape = len(rows), len(rows[0])
        require(lib.sd_spectrum_set_matrix(self._editable(), c_string(block), *shape, *parts))

    def scale(self, block: str) -> float | None:
        """The scale Q of a block in GeV, if it has one."""
        try:
            gev = fetch("double *", lib.sd_spectrum_get_scale, self._handle, c_string(block))
        except NotFoundError:
            return None
        return float(gev)

    def set_scale(self, block: str, gev: float) -> None:
        require(lib.sd_spectrum_set_scale(self._editable(), c_string(block), gev))

    def to_slha(self) -> str:
        """The text that was read, with the edits applied."""
        return fetch_text(lib.sd_spectrum_to_text, self._handle)

    def __str__(self) -> str:
        return self.to_slha().encode(errors="replace").decode()

    def __reduce__(self) -> tuple[Any, ...]:
        text = self.to_slha()
        return (type(self).from_text, (text,)) if text else (type(self), ())
