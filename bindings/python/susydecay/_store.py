"""Writing a scan so that a kill at any moment loses only unfinished chunks."""

from __future__ import annotations

import contextlib
import fcntl
import json
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ._chunk import Part
from ._errors import ArgumentError, FileError
from ._layout import LAYOUT, MANIFEST, finished_parts, parquet, part_path, read_manifest
from ._points import Chunk

_LOCK = ".lock"


def replace_file(path: Path, content: bytes) -> None:
    """In one step. Readers of Parquet pass over a name that starts with a dot."""
    temporary = path.with_name(f".{path.name}.unfinished")
    with temporary.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    temporary.replace(path)


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Makes the folder, and keeps a second scan out of it."""
    folder.mkdir(parents=True, exist_ok=True)
    visible = [path.name for path in folder.iterdir() if not path.name.startswith(".")]
    if visible and MANIFEST not in visible:
        raise FileError(f"{folder} holds other files; give a new or an empty folder")
    with (folder / _LOCK).open("a") as lock:
        try:
            # Unlike that of flock(), this lock does not live on in forked workers.
            fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            raise FileError(f"another scan is writing to {folder}") from None
        except OSError:  # Some network file systems have no locks.
            pass
        yield


class Store:
    """A new scan, or the one that is in `folder` if it has the same description."""

    def __init__(self, folder: Path, description: dict[str, Any], chunk_size: int) -> None:
        self._folder = folder
        if (folder / MANIFEST).exists():
            self._manifest = read_manifest(folder)
            for key, value in description.items():
                if self._manifest[key] != value:
                    raise self._mismatch(f"{key} {self._manifest[key]}, not {value}")
        else:
            self._manifest = {"layout": LAYOUT, **description, "chunk_size": chunk_size}
            self._write_manifest(points=None)
        for kind in ("channels", "points"):
            (folder / kind).mkdir(exist_ok=True)
        self.chunk_size: int = self._manifest["chunk_size"]

    def _mismatch(self, difference: str) -> ArgumentError:
        return ArgumentError(
            f"cannot resume the scan in {self._folder}: it has {difference}; repeat the call that "
            "began it, or give a new folder"
        )

    def _write_manifest(self, points: int | None) -> None:
        self._manifest["points"] = points
        replace_file(self._folder / MANIFEST, json.dumps(self._manifest, indent=2).encode() + b"\n")

    def failures_in(self, chunk: Chunk) -> int | None:
        """Of a chunk that is finished; None for one that is not."""
        total, last = self._manifest["points"], chunk.first + len(chunk.points) - 1
        if total is not None and last >= total:
            raise self._mismatch(f"only {total} points")
        paths = [part_path(self._folder, kind, chunk.first) for kind in ("points", "channels")]
        if not all(path.exists() for path in paths):
            return None
        with parquet().ParquetFile(paths[0]) as part:
            if part.schema_arrow.metadata[b"input"].decode() != chunk.fingerprint():
                raise self._mismatch(f"other input for points {chunk.first} to {last}")
            return len(chunk.points) - int(part.read(["error"])["error"].null_count)

    def add(self, part: Part) -> None:
        replace_file(part_path(self._folder, "channels", part.first), part.channels)
        replace_file(part_path(self._folder, "points", part.first), part.points)

    def finish(self, points: int) -> None:
        if any(first >= points for first in finished_parts(self._folder)):
            raise self._mismatch(f"more than {points} points")
        if self._manifest["points"] != points:
            self._write_manifest(points)
