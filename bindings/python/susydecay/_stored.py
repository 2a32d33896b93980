"""Reading a stored scan."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import _library
from ._layout import (
    arrow,
    channel_schema,
    finished_parts,
    parquet,
    part_path,
    point_schema,
    read_manifest,
)


class Scan:
    """The scan in a folder, finished or not. Its tables are pyarrow's, in the order of the points;
    .to_pandas() turns one into a frame."""

    def __init__(self, folder: _library.Path) -> None:
        self.folder = Path(os.fsdecode(folder))
        manifest = read_manifest(self.folder)
        self.version: str = manifest["version"]
        """Of the susydecay that computed it."""
        self.options: dict[str, str] = manifest["options"]
        self.parameters: tuple[str, ...] = tuple(manifest["parameters"])
        """The names of those that were varied."""
        self._parts = finished_parts(self.folder)
        total = manifest["points"]
        whole = total is not None and self._parts == list(range(0, total, manifest["chunk_size"]))
        self.complete: bool = whole

    def __len__(self) -> int:
        """The number of finished points, the failed ones included."""
        return sum(parquet().read_metadata(path).num_rows for path in self._paths("points"))

    def _paths(self, kind: str) -> list[str]:
        return [str(part_path(self.folder, kind, first)) for first in self._parts]

    def _dataset(self, kind: str, schema: Any) -> Any:
        datasets = _library.optional_package("pyarrow.dataset")
        return datasets.dataset(self._paths(kind), schema=schema, format="parquet")

    def _read(self, kind: str, schema: Any, wanted: Any = None, columns: Any = None) -> Any:
        return self._dataset(kind, schema).to_table(filter=wanted, columns=columns)

    def _sample(self, column: str, most: int) -> tuple[int, list[dict[str, Any]]]:
        """How many points have an "error", or "warnings", and the first few: all may not fit."""
        length = _library.optional_package("pyarrow.compute").list_value_length
        wanted = _field(column).is_valid() if column == "error" else length(_field(column)) > 0
        points = self._dataset("points", point_schema(self.parameters))
        return points.count_rows(filter=wanted), points.head(most, filter=wanted).to_pylist()

    def points(self) -> Any:
        """One row for each point: its file or its parameters, its warnings, and any error."""
        return self._read("points", point_schema(self.parameters))

    def failures(self) -> Any:
        """The rows of points() that have an error."""
        return self._read("points", point_schema(self.parameters), _field("error").is_valid())

    def channels(self, parent: int | str | None = None, *, columns: Iterable[str] = ()) -> Any:
        """One row for each channel: of all parents, or of one, given by its PDG code or name."""
        column = "parent_name" if isinstance(parent, str) else "parent"
        wanted = None if parent is None else _field(column).isin(_spellings(parent))
        return self._read("channels", channel_schema(self.options), wanted, list(columns) or None)

    def __repr__(self) -> str:
        state = "" if self.complete else ", unfinished"
        return f"<Scan {str(self.folder)!r}: {len(self)} points{state}>"


def _spellings(parent: int | str) -> list[Any]:
    """The minus sign of a slepton may be left out, as everywhere."""
    return [parent, f"{parent}-"] if isinstance(parent, str) else [parent]


def _field(name: str) -> Any:
    arrow()
    return _library.optional_package("pyarrow.compute").field(name)
