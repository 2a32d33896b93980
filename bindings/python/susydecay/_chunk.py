"""A worker's share of a scan: from a chunk of points to the bytes of its two Parquet files."""

from __future__ import annotations

from typing import Any, NamedTuple

from ._c import ffi, lib
from ._errors import Error, OutOfMemoryError
from ._layout import arrow, channel_schema, point_schema, to_parquet
from ._library import fetch, version
from ._options import Settings, handle_of
from ._parameters import entry_of
from ._points import Chunk, File, Point
from ._spectrum import Spectrum
from ._table import Table


class Task(NamedTuple):
    """What all chunks of a scan share."""

    settings: Settings
    weak_scale: bool
    version: str


class Part(NamedTuple):
    first: int
    size: int
    failed: int
    channels: bytes
    points: bytes


def _spectrum(point: Point, card: Spectrum, entries: list[tuple[str, int]]) -> Spectrum:
    if isinstance(point, File):
        return Spectrum.from_file(point.path)
    if isinstance(point, str):
        return Spectrum.from_text(point)
    for entry, value in zip(entries, point):
        card[entry] = value
    return card


def _table(spectrum: Spectrum, task: Task) -> Table:
    if task.weak_scale:
        spectrum = Spectrum._made_by(lib.sd_spectrum_from_weak_scale, spectrum._handle)
    handle = fetch("sd_table **", lib.sd_compute_all, spectrum._handle, handle_of(task.settings))
    return Table(handle, spectrum, task.settings)


def _channels(columns: Any, schema: Any) -> Any:
    """An Arrow table that borrows the buffers of `columns`."""
    pa = arrow()

    def borrowed(buffer: Any) -> Any:
        return pa.py_buffer(ffi.buffer(buffer.bytes, buffer.size) if buffer.size else b"")

    def array(field: Any) -> Any:
        column, kind = getattr(columns, field.name), field.type
        if pa.types.is_primitive(kind):
            return pa.Array.from_buffers(kind, columns.rows, [None, borrowed(column)])
        starts, items = borrowed(column.starts), borrowed(column.items)
        if pa.types.is_string(kind):
            return pa.Array.from_buffers(kind, columns.rows, [None, starts, items])
        codes = pa.Array.from_buffers(pa.int32(), items.size // 4, [None, items])
        return pa.Array.from_buffers(kind, columns.rows, [None, starts], children=[codes])

    lib.susydecay_columns_finish(columns)
    if columns.exhausted:
        raise OutOfMemoryError("the channels of a chunk do not fit; lower chunk_size")
    return pa.table(list(map(array, schema)), schema=schema)


def _outcomes(chunk: Chunk, task: Task, columns: Any) -> list[dict[str, Any]]:
    card = Spectrum.from_text(chunk.card) if chunk.card else Spectrum()
    entries = list(map(entry_of, chunk.parameters))
    rows = []
    for number, point in enumerate(chunk.points, chunk.first):
        row: dict[str, Any] = {"point": number, "warnings": []}
        if isinstance(point, File):
            row["file"] = point.name.encode(errors="backslashreplace").decode()
        elif isinstance(point, tuple):
            row.update(zip(chunk.parameters, point))
        try:
            table = _table(_spectrum(point, card, entries), task)
        except OutOfMemoryError:  # no fault of the point
            raise
        except Error as error:
            row["error"] = str(error)
        else:
            row["warnings"] = table.warnings
            lib.susydecay_columns_add(columns, number, table._handle)
        rows.append(row)
    return rows


def compute_chunk(chunk: Chunk, task: Task) -> Part:
    if version() != task.version:
        raise Error(f"a worker has susydecay {version()}, and the scan needs {task.version}")
    columns = ffi.new("susydecay_columns *")
    try:
        rows = _outcomes(chunk, task, columns)
        channels = to_parquet(_channels(columns, channel_schema(dict(task.settings))))
    finally:
        lib.susydecay_columns_release(columns)
    schema = point_schema(chunk.parameters).with_metadata({"input": chunk.fingerprint()})
    points = to_parquet(arrow().Table.from_pylist(rows, schema))
    return Part(chunk.first, len(rows), sum("error" in row for row in rows), channels, points)
