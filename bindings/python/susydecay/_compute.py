"""From a spectrum to a table."""

from __future__ import annotations

import os
import warnings
from typing import Any, Protocol, Union

from ._c import lib
from ._errors import NotFoundError, SpectrumWarning
from ._library import Path, fetch, fetch_text
from ._options import Option, handle_of, settings_of
from ._spectrum import Spectrum
from ._table import Decay, Table


class _PyslhaDocument(Protocol):
    blocks: Any
    decays: Any


Source = Union[Path, Spectrum, _PyslhaDocument]


def _is_path(source: Any) -> bool:
    return isinstance(source, (str, bytes, os.PathLike))


def _spectrum_of(source: Source) -> Spectrum:
    """A spectrum that later edits of the source leave alone."""
    if isinstance(source, Spectrum):
        return source._snapshot()
    if isinstance(source, (str, bytes, os.PathLike)):
        if isinstance(source, str) and "\n" in source:
            raise TypeError("a string is a path; for SLHA text, use Spectrum.from_text(text)")
        return Spectrum.from_file(source)
    if hasattr(source, "blocks"):
        return Spectrum.from_pyslha(source)
    raise TypeError(f"expected a path, a Spectrum or a pyslha document, not {type(source)}")


def _table(function: Any, source: Source, options: dict[str, Option], *arguments: Any) -> Table:
    settings = settings_of(options)
    spectrum = _spectrum_of(source)
    handle = fetch("sd_table **", function, spectrum._handle, handle_of(settings), *arguments)
    table = Table(handle, spectrum, settings)
    for text in table.warnings:
        warnings.warn(text, SpectrumWarning, stacklevel=3)
    return table


def compute(source: Source, **options: Option) -> Table:
    """The decays of every sparticle and Higgs boson of a file, a Spectrum or a pyslha document.

    The options are the command's flags: scheme="best", min_br=1e-6, three_body=True, qcd=True,
    radiation=False, particles=["~g", 25], keep=[...], split_off_shell=False, uncertainties=False
    and strict=False. Those of Table.to_slha() may be given here too. Whatever had to be assumed is
    a SpectrumWarning.
    """
    return _table(lib.sd_compute_all, source, options)


def compute_parent(source: Source, particle: int | str, **options: Option) -> Decay:
    """The decays of one particle, given by its PDG code or its name."""
    if not isinstance(particle, str):
        return _table(lib.sd_compute_parent, source, options, particle)[particle]
    # Only the spectrum can tell what a name stands for.
    table = _table(lib.sd_compute_all, source, {**options, "particles": particle, "keep": ""})
    if not table:
        raise NotFoundError(f"{particle} has no mode beyond the Standard Model, and so no table")
    return table[particle]


def check(source: Source, **options: Option) -> str:
    """A report on how the spectrum is understood: model, dialect, scale and every assumption."""
    spectrum = _spectrum_of(source)
    return fetch_text(lib.sd_spectrum_check, spectrum._handle, handle_of(settings_of(options)))
