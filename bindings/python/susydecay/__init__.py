"""Decay tables of sparticles and Higgs bosons in the MSSM and the NMSSM.

    table = susydecay.compute("spectrum.slha")
    print(table["~g"].width, table["~g"].channels[0])

Masses and widths are in GeV, lifetimes in seconds and lengths in metres.
"""

from . import plot
from ._batch import compute_batch
from ._compute import check, compute, compute_parent
from ._errors import (
    ArgumentError,
    Error,
    FileError,
    NotFoundError,
    OutOfMemoryError,
    SpectrumError,
    SpectrumWarning,
    StrictError,
    UnsupportedError,
)
from ._library import particle_code, particle_name, version
from ._points import Grid, Sample
from ._scan import scan
from ._spectrum import Spectrum
from ._stored import Scan
from ._table import Channel, Decay, Table

__version__ = version()

__all__ = [
    "ArgumentError",
    "Channel",
    "Decay",
    "Error",
    "FileError",
    "Grid",
    "NotFoundError",
    "OutOfMemoryError",
    "Sample",
    "Scan",
    "Spectrum",
    "SpectrumError",
    "SpectrumWarning",
    "StrictError",
    "Table",
    "UnsupportedError",
    "check",
    "compute",
    "compute_batch",
    "compute_parent",
    "particle_code",
    "particle_name",
    "plot",
    "scan",
]

# Tracebacks and pickles then use the public names, which stay when the private modules change.
for _name in __all__:
    if _name != "plot":
        globals()[_name].__module__ = __name__
