"""The files of a stored scan, as docs/scans.md promises them. Layout 1 may gain columns and keys;
any other change needs a new number, and a reader for each older one."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ._errors import FileError
from ._library import optional_package
from ._options import asks_for_uncertainties

LAYOUT = 1
MANIFEST = "scan.json"


def arrow() -> Any:
    return optional_package("pyarrow")


def parquet() -> Any:
    arrow()
    return optional_package("pyarrow.parquet")


def channel_schema(options: Mapping[str, str]) -> Any:
    pa = arrow()
    uncertain = (
        ("total_width", "branching_ratio", "width") if asks_for_uncertainties(options) else ()
    )
    return pa.schema(
        {
            "point": pa.int64(),
            "parent": pa.int32(),
            "parent_name": pa.string(),
            "mass": pa.float64(),
            "total_width": pa.float64(),
            "ctau": pa.float64(),
            "branching_ratio": pa.float64(),
            "width": pa.float64(),
            "daughters": pa.list_(pa.int32()),
            "name": pa.string(),
            **{f"{name}_uncertainty": pa.float64() for name in uncertain},
        }
    )


def point_schema(parameters: Iterable[str]) -> Any:
    pa = arrow()
    return pa.schema(
        {
            "point": pa.int64(),
            "file": pa.string(),
            "error": pa.string(),
            "warnings": pa.list_(pa.string()),
            **dict.fromkeys(parameters, pa.float64()),
        }
    )


def to_parquet(table: Any) -> bytes:
    stream = arrow().BufferOutputStream()
    # A dictionary pays for all but the columns whose values never repeat.
    repeating = [
        name for name in table.column_names if not name.startswith(("width", "branching_ratio"))
    ]
    repeating.append("daughters.list.element")
    parquet().write_table(table, stream, compression="zstd", use_dictionary=repeating)
    return bytes(stream.getvalue())


def part_path(folder: Path, kind: str, first: int) -> Path:
    """`kind` is "channels" or "points"; a part is named after its first point."""
    return folder / kind / f"{first:012d}.parquet"


def finished_parts(folder: Path) -> list[int]:
    """The file of points is written last, and so marks a part as finished."""
    names = (path.name for path in (folder / "points").glob("*.parquet"))
    return sorted(int(name[:12]) for name in names if re.fullmatch(r"\d{12}\.parquet", name))


def read_manifest(folder: Path) -> dict[str, Any]:
    try:
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_text())
        layout = int(manifest["layout"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise FileError(f"{folder} holds no scan: cannot read {MANIFEST}: {error}") from error
    if layout > LAYOUT:
        raise FileError(f"{folder} has layout {layout}; it needs a later release of susydecay")
    return manifest
