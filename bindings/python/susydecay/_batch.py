"""Many spectra in one call, with the tables in memory."""

from __future__ import annotations

from collections.abc import Iterable

from ._c import ffi, lib
from ._compute import Source, _spectrum_of
from ._errors import Error, error_of, require
from ._library import owned
from ._options import Option, Settings, handle_of, settings_of
from ._spectrum import Spectrum
from ._table import Table


def _read(source: Source) -> Spectrum | Error:
    try:
        return _spectrum_of(source)
    except Error as error:
        return error


def _tables(spectra: list[Spectrum], settings: Settings, threads: int) -> list[Table | Error]:
    count, handles = len(spectra), [spectrum._handle for spectrum in spectra]
    results = [ffi.new(f"{kind}[]", count) for kind in ("sd_table *", "sd_status", "char *")]
    status = lib.sd_compute_batch(count, handles, handle_of(settings), threads, *results)
    if not any(results[0]) and not any(results[2]):  # The call itself failed, if anything did.
        require(status)
    return [
        Table(table, spectrum, settings)
        if table
        else error_of(status, owned(message, lib.sd_text_free))
        for spectrum, table, status, message in zip(spectra, *results)
    ]


def compute_batch(
    sources: Iterable[Source], *, threads: int = 0, **options: Option
) -> list[Table | Error]:
    """compute() for each source, on `threads` threads or on one per core.

    A source that fails has its exception in the place of its table. Warnings are not issued; they
    are in Table.warnings. For more spectra than memory holds, there is scan().
    """
    read = [_read(source) for source in sources]
    spectra = [spectrum for spectrum in read if isinstance(spectrum, Spectrum)]
    tables = iter(_tables(spectra, settings_of(options), threads))
    return [item if isinstance(item, Error) else next(tables) for item in read]
