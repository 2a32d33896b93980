"""Many spectra in one call, with the tables in memory."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor

from ._c import ffi, lib
from ._compute import Source, _is_path, _spectrum_of
from ._errors import Error, error_of, require
from ._library import core_count, owned
from ._options import Option, Settings, handle_of, settings_of
from ._spectrum import Spectrum
from ._table import Table

_LARGEST_SHARE = 8


def _read(source: Source | Error) -> Spectrum | Error:
    try:
        return source if isinstance(source, Error) else _spectrum_of(source)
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


def _outcomes(
    sources: Sequence[Source | Error], settings: Settings, threads: int
) -> list[Table | Error]:
    read = [_read(source) for source in sources]
    spectra = [spectrum for spectrum in read if isinstance(spectrum, Spectrum)]
    tables = iter(_tables(spectra, settings, threads))
    return [item if isinstance(item, Error) else next(tables) for item in read]


def compute_batch(
    sources: Iterable[Source], *, threads: int = 0, **options: Option
) -> list[Table | Error]:
    """compute() for each source, on `threads` threads or on one per core.

    A source that fails has its exception in the place of its table. Warnings are not issued; they
    are in Table.warnings. For more spectra than memory holds, there is scan().
    """
    # An iterator may edit one object again and again, so only files can wait to be read.
    taken = [source if _is_path(source) else _read(source) for source in sources]
    settings, threads = settings_of(options), threads or core_count()
    if threads <= 1 or not any(map(_is_path, taken)):
        return _outcomes(taken, settings, threads)
    # Reading takes a tenth of the time, so each thread reads the files that it computes.
    size = min(len(taken) // (4 * threads) + 1, _LARGEST_SHARE)
    shares = [taken[first : first + size] for first in range(0, len(taken), size)]
    with ThreadPoolExecutor(threads) as pool:
        done = pool.map(lambda share: _outcomes(share, settings, 1), shares)
        return [outcome for share in done for outcome in share]
