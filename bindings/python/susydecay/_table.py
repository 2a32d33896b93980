"""The result: a table of decays, each with its channels."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple, Union

from . import _display
from ._c import ffi, lib
from ._errors import NotFoundError, require
from ._library import (
    Path,
    c_path,
    c_string,
    fetch,
    fetch_string,
    fetch_text,
    optional_package,
    owned,
)
from ._options import Option, Settings, handle_of, settings_of
from ._spectrum import Spectrum

Particle = Union[int, str]


class Channel(NamedTuple):
    """A final state, with its partial width in GeV and a name such as "~g -> t ~t_1*"."""

    branching_ratio: float
    width: float
    daughters: tuple[int, ...]
    name: str


class Decay:
    """The decays of one parent, as table[particle] gives them."""

    def __init__(self, table: Table, pdg: int) -> None:
        self._table = table
        self.pdg = pdg
        self.width: float = fetch("double *", lib.sd_table_width, table._handle, pdg)
        """The total width in GeV; 0 for a stable particle."""

    def _number(self, function: Any, *arguments: Any) -> float:
        return float(fetch("double *", function, self._table._handle, self.pdg, *arguments))

    @property
    def name(self) -> str:
        return self._table.name(self.pdg)

    @property
    def mass(self) -> float:
        """In GeV, and never negative."""
        return self._number(lib.sd_table_mass)

    @property
    def lifetime(self) -> float:
        """In seconds; infinite for a stable particle."""
        return self._number(lib.sd_table_lifetime)

    @property
    def ctau(self) -> float:
        """In metres; infinite for a stable particle."""
        return self._number(lib.sd_table_ctau)

    @cached_property
    def channels(self) -> tuple[Channel, ...]:
        """By falling branching ratio. The ratios sum to 1, after the cut at min_br."""
        handle = self._table._handle
        count = fetch("int *", lib.sd_table_channel_count, handle, self.pdg)
        codes = ffi.new(f"int[][{lib.SD_MAX_DAUGHTERS}]", count)
        widths, ratios = ffi.new("double[]", count), ffi.new("double[]", count)
        flat = ffi.cast("int *", codes)
        require(lib.sd_table_channels(handle, self.pdg, 0, count, flat, widths, ratios))
        final_states = [tuple(filter(None, row)) for row in codes]
        return tuple(map(Channel, ratios, widths, final_states, map(self._label, final_states)))

    def _label(self, daughters: tuple[int, ...]) -> str:
        return " ".join([self.name, "->", *map(self._table.name, daughters)])

    def _look_up(self, function: Any, daughters: tuple[Particle, ...]) -> float:
        return self._number(function, len(daughters), list(map(self._table.code, daughters)))

    def partial_width(self, *daughters: Particle) -> float:
        """In GeV, for daughters in any order; 0 if the channel is not listed."""
        return self._look_up(lib.sd_table_partial_width, daughters)

    def branching_ratio(self, *daughters: Particle) -> float:
        """For daughters in any order. The charge-conjugate final state is another channel."""
        return self._look_up(lib.sd_table_branching_ratio, daughters)

    @property
    def width_uncertainty(self) -> float:
        """In GeV. This and the next two need compute(..., uncertainties=True)."""
        return self._number(lib.sd_table_width_uncertainty)

    def partial_width_uncertainty(self, *daughters: Particle) -> float:
        """In GeV; 0 if the channel is not listed."""
        return self._look_up(lib.sd_table_partial_width_uncertainty, daughters)

    def branching_ratio_uncertainty(self, *daughters: Particle) -> float:
        """Absolute. What the channels have in common cancels: a sole one has 0."""
        return self._look_up(lib.sd_table_branching_ratio_uncertainty, daughters)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Decay):
            return NotImplemented
        fields = "pdg", "mass", "width", "channels"
        return all(getattr(self, name) == getattr(other, name) for name in fields)

    def __repr__(self) -> str:
        return _display.decay_as_text(self)

    def _repr_html_(self) -> str:
        return _display.decay_as_html(self)


class Table(Mapping[int, Decay]):
    """What compute() returns: the decays by PDG code. table["~g"] finds a parent by its name, and
    the code or name of an antiparticle gives the conjugate channels."""

    __slots__ = ("_handle", "_names", "_settings", "_spectrum")

    def __init__(self, handle: Any, spectrum: Spectrum, settings: Settings) -> None:
        self._handle = owned(handle, lib.sd_table_free)
        self._spectrum = spectrum
        self._settings = settings
        self._names: dict[int, str] = {}

    def __getitem__(self, particle: Particle) -> Decay:
        try:
            return Decay(self, self.code(particle))
        except (TypeError, OverflowError):
            raise NotFoundError(f"{particle!r} is neither a PDG code nor a name") from None

    def __len__(self) -> int:
        return int(fetch("int *", lib.sd_table_parent_count, self._handle))

    def __iter__(self) -> Iterator[int]:
        return (fetch("int *", lib.sd_table_parent, self._handle, i) for i in range(len(self)))

    @property
    def scheme(self) -> str:
        return fetch_string(lib.sd_table_scheme, self._handle)

    @property
    def has_uncertainties(self) -> bool:
        return bool(fetch("int *", lib.sd_table_has_uncertainties, self._handle))

    @property
    def warnings(self) -> list[str]:
        """What was assumed or is doubtful."""
        count = fetch("int *", lib.sd_table_warning_count, self._handle)
        if not count:
            return []
        return [fetch_string(lib.sd_table_warning, self._handle, i) for i in range(count)]

    def name(self, pdg: int) -> str:
        """The name of a particle in this spectrum: 1000002 is "~u_L", or "~u_1" in mass order."""
        if pdg not in self._names:
            self._names[pdg] = fetch_string(lib.sd_particle_name, self._handle, pdg)
        return self._names[pdg]

    def code(self, particle: Particle) -> int:
        """The PDG code for a name in this spectrum; a code stays as it is."""
        if not isinstance(particle, str):
            return particle
        return int(fetch("int *", lib.sd_particle_code, self._handle, c_string(particle)))

    def _writer_arguments(self, options: Mapping[str, Option]) -> tuple[Any, ...]:
        return (
            self._handle,
            self._spectrum._handle,
            handle_of(self._settings + settings_of(options)),
        )

    def _text(self, **options: Option) -> str:
        return fetch_text(lib.sd_table_to_text, *self._writer_arguments(options))

    def to_slha(self, **options: Option) -> str:
        """The spectrum and the tables. Options: partial_widths, tables_only, modsel and mend."""
        return self._text(format="slha", **options)

    def to_json(self) -> str:
        return self._text(format="json")

    def write(self, path: Path, **options: Option) -> None:
        """Write a file in one step. Options: format ("slha", "json", "text"), and to_slha()'s."""
        require(lib.sd_table_write_file(*self._writer_arguments(options), c_path(path)))

    def to_pyslha(self) -> Any:
        """A pyslha.Doc of the spectrum and the tables."""
        pyslha = optional_package("pyslha")
        try:
            return pyslha.readSLHA(self.to_slha(tables_only=False))
        except pyslha.AccessError:  # as for most files of NMSSMTools
            return pyslha.readSLHA(self.to_slha(tables_only=False, mend=True))

    def to_pandas(self) -> Any:
        """A pandas.DataFrame with one row for each channel; a stable particle has none."""
        columns = "parent", "parent_name", "mass", "total_width", *Channel._fields
        rows = [
            (*parent, *channel)
            for decay in self.values()
            for parent in [(decay.pdg, decay.name, decay.mass, decay.width)]
            for channel in decay.channels
        ]
        frame = optional_package("pandas").DataFrame(rows, columns=columns)
        return frame.assign(**self._uncertainty_columns()) if self.has_uncertainties else frame

    def _uncertainty_columns(self) -> dict[str, list[float]]:
        rows = [(decay, c.daughters) for decay in self.values() for c in decay.channels]
        return {
            "total_width_uncertainty": [decay.width_uncertainty for decay, _ in rows],
            "branching_ratio_uncertainty": [d.branching_ratio_uncertainty(*to) for d, to in rows],
            "width_uncertainty": [d.partial_width_uncertainty(*to) for d, to in rows],
        }

    def __str__(self) -> str:
        return self._text(format="text")

    def __repr__(self) -> str:
        return _display.table_as_text(self)

    def _repr_html_(self) -> str:
        return _display.table_as_html(self)

    # Stored pickles name this method, its class and its module: all three must stay.
    @classmethod
    def _unpack(cls, packed: bytes, spectrum: Spectrum, settings: Settings) -> Table:
        handle = fetch("sd_table **", lib.sd_table_unpack, packed, len(packed))
        return cls(handle, spectrum, settings)

    def __reduce__(self) -> tuple[Any, ...]:
        start, size = ffi.new("char **"), ffi.new("size_t *")
        require(lib.sd_table_pack(self._handle, start, size))
        packed = ffi.unpack(owned(start[0], lib.sd_text_free), size[0])
        return self._unpack, (packed, self._spectrum, self._settings)
