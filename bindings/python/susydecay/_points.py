"""The points of a scan, in chunks that can be sent to another process."""

from __future__ import annotations

import hashlib
import math
import os
from collections.abc import Iterable, Iterator, Sized
from dataclasses import dataclass
from itertools import islice
from typing import Any, Union

from ._compute import Source, _is_path, _spectrum_of
from ._errors import ArgumentError
from ._library import Path
from ._parameters import entry_of
from ._spectrum import Spectrum


class _Varied:
    """An input card, and values for some of its parameters."""

    def __init__(self, card: Source, **parameters: float | Iterable[float]) -> None:
        self.card = _spectrum_of(card).copy()
        self._values: dict[str, Any] = {}
        if len(set(map(entry_of, parameters))) < len(parameters):
            raise ArgumentError(f"two of {', '.join(parameters)} name the same entry")
        for name, values in parameters.items():
            if isinstance(values, Iterable):
                self._values[name] = values if _is_array(values) else list(values)
            else:
                self.card[entry_of(name)] = values
        self._length = self._count([len(values) for values in self._values.values()])

    def _count(self, lengths: list[int]) -> int:
        raise NotImplementedError

    def _values_at(self, point: int) -> tuple[float, ...]:
        raise NotImplementedError

    def __len__(self) -> int:
        return self._length


def _is_array(values: Any) -> bool:
    """A range or a NumPy array, which is used as it is: a list would take more memory."""
    return isinstance(values, range) or type(values).__module__ == "numpy"


class Grid(_Varied):
    """Every combination of the values: Grid("card.slha", M2=[200, 300], mu=range(100, 900, 50)).

    The last parameter varies fastest, and a single number replaces the card's. The spectra are
    those of Spectrum.from_weak_scale().
    """

    def _count(self, lengths: list[int]) -> int:
        return math.prod(lengths)

    def _values_at(self, point: int) -> tuple[float, ...]:
        backwards = []
        for values in reversed(self._values.values()):
            point, position = divmod(point, len(values))
            backwards.append(float(values[position]))
        return tuple(reversed(backwards))


class Sample(_Varied):
    """Like Grid, but point i takes value i of every parameter: for random points, or a line."""

    def _count(self, lengths: list[int]) -> int:
        if len(set(lengths)) != 1:
            raise ArgumentError(f"a Sample needs lists of one length, not of {lengths}")
        return lengths[0]

    def _values_at(self, point: int) -> tuple[float, ...]:
        return tuple(float(values[point]) for values in self._values.values())


@dataclass(frozen=True)
class File:
    """A worker reads it by `path`, which holds in any working directory."""

    name: str
    path: str
    stamp: tuple[int, int] | None  # size and time, to tell that it has changed

    @classmethod
    def at(cls, path: Path) -> File:
        name = os.fsdecode(path)
        try:
            status = os.stat(name)
        except OSError:  # The worker reports it.
            return cls(name, os.path.abspath(name), None)
        return cls(name, os.path.abspath(name), (status.st_size, status.st_mtime_ns))


Point = Union[File, str, tuple[float, ...]]  # a file, SLHA text, or values for the card
Sources = Union[Grid, Sample, Source, Iterable[Source]]


@dataclass(frozen=True)
class Chunk:
    first: int
    points: list[Point]
    card: str = ""
    parameters: tuple[str, ...] = ()

    def fingerprint(self) -> str:
        """Changes with the input. A folder may have been moved as a whole."""
        inputs = [(p.name, p.stamp) if isinstance(p, File) else p for p in self.points]
        return hashlib.sha256(ascii((self.card, self.parameters, inputs)).encode()).hexdigest()


def _files_in(folder: str, output: str) -> Iterator[File]:
    """In the order of their names, without hidden ones and without the scan's own folder."""
    for name in sorted(os.listdir(folder)):
        path = os.path.join(folder, name)
        if name.startswith("."):
            continue
        if not os.path.isdir(path):
            if os.path.isfile(path) or not os.path.exists(path):
                yield File.at(path)
        elif not os.path.islink(path) and os.path.realpath(path) != os.path.realpath(output):
            yield from _files_in(path, output)


def _is_folder(source: Any) -> bool:
    return _is_path(source) and os.path.isdir(source)


class Points:
    """Whatever scan() takes as its sources. An iterator is read once, a chunk at a time."""

    def __init__(self, sources: Any, output: str) -> None:
        alone = _is_path(sources) or isinstance(sources, Spectrum) or hasattr(sources, "blocks")
        self._sources: Any = [sources] if alone else sources
        self._output = output
        self.is_varied = isinstance(sources, _Varied)
        self.parameters = tuple(sources._values) if self.is_varied else ()
        self._card = sources.card.to_slha() if self.is_varied else ""

    def count(self) -> int | None:
        """None if only reading them would tell."""
        if not isinstance(self._sources, (list, tuple)):
            return len(self._sources) if isinstance(self._sources, Sized) else None
        return sum(
            sum(1 for _ in self._expanded(source)) if _is_folder(source) else 1
            for source in self._sources
        )

    def _expanded(self, source: Any) -> Iterator[Point]:
        if _is_folder(source):
            yield from _files_in(os.fsdecode(source), self._output)
        elif _is_path(source):
            yield File.at(source)
        else:
            yield _spectrum_of(source).to_slha()

    def chunks(self, size: int) -> Iterator[Chunk]:
        points: Iterator[Point]
        if self.is_varied:
            points = map(self._sources._values_at, range(len(self._sources)))
        else:
            points = (point for source in self._sources for point in self._expanded(source))
        first = 0
        while some := list(islice(points, size)):
            yield Chunk(first, some, self._card, self.parameters)
            first += size
