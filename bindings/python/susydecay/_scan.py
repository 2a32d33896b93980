"""Running a scan: chunks go to an executor, and finished ones to the store."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from pathlib import Path

from . import _library
from ._chunk import Part, Task, compute_chunk
from ._errors import ArgumentError
from ._layout import arrow
from ._options import Option, handle_of, settings_of
from ._points import Chunk, Points, Sources
from ._store import Store, locked
from ._stored import Scan

# An executor does not tell how many workers it has.
_ASSUMED_WORKERS = 64


def _parts(
    executor: Executor, chunks: Iterable[Chunk], task: Task, most: int
) -> Generator[Part, None, None]:
    """As they finish. No more than `most` are under way, which keeps memory flat."""
    pending: set[Future[Part]] = set()

    def until_fewer_than(count: int) -> Iterator[Part]:
        while len(pending) >= count:
            for future in wait(pending, return_when=FIRST_COMPLETED).done:
                pending.remove(future)
                yield future.result()

    try:
        for chunk in chunks:
            pending.add(executor.submit(compute_chunk, chunk, task))
            yield from until_fewer_than(most)
        yield from until_fewer_than(1)
    finally:
        for future in pending:
            future.cancel()


class _Progress:
    def __init__(self, points: Points, shown: bool | None) -> None:
        hidden = None if shown is None else not shown
        self._bar = _library.optional_package("tqdm").tqdm(unit=" points", disable=hidden)
        if not self._bar.disable:
            self._bar.reset(points.count())
        self.done = self._failed = 0

    def add(self, count: int, failed: int) -> None:
        self.done += count
        self._failed += failed
        if self._failed:
            self._bar.set_postfix(failed=self._failed, refresh=False)
        self._bar.update(count)

    def close(self) -> None:
        self._bar.close()


def _unfinished(points: Points, store: Store, progress: _Progress) -> Iterator[Chunk]:
    for chunk in points.chunks(store.chunk_size):
        failed = store.failures_in(chunk)
        if failed is None:
            yield chunk
        else:
            progress.add(len(chunk.points), failed)


def scan(
    sources: Sources,
    folder: _library.Path,
    *,
    weak_scale: bool = False,
    executor: Executor | None = None,
    workers: int | None = None,
    chunk_size: int = 200,
    progress: bool | None = None,
    **options: Option,
) -> Scan:
    """Compute many points, and stream their decays to Parquet files in `folder`.

    `sources` is a Grid or a Sample, or any iterable of files, folders and spectra; with
    `weak_scale`, those are input cards. A point that fails is stored with its reason. The same
    call resumes a scan that was interrupted. The options are those of compute().

    The work goes in chunks of `chunk_size` points to `workers` threads, by default one per core,
    or to any concurrent.futures `executor`; `workers` then says how many to keep busy (64).
    `progress` shows or hides the bar, which by default is shown on a terminal.
    """
    if executor is not None and not isinstance(executor, Executor):
        raise TypeError("executor must be a concurrent.futures.Executor; for Dask, get_executor()")
    if chunk_size < 1 or (workers is not None and workers < 1):
        raise ArgumentError("chunk_size and workers must be 1 or more")
    workers = workers or (_ASSUMED_WORKERS if executor else _library.core_count())
    path = Path(os.fsdecode(folder))
    points = Points(sources, str(path))
    task = Task(settings_of(options), weak_scale or points.is_varied, _library.version())
    # What is wrong with the call, or missing, shows before anything is written.
    handle_of(task.settings)
    arrow()
    description = {
        "version": task.version,
        "options": {name.replace("_", "-"): value for name, value in task.settings},
        "weak_scale": task.weak_scale,
        "parameters": list(points.parameters),
    }
    with contextlib.ExitStack() as stack:
        bar = stack.enter_context(contextlib.closing(_Progress(points, progress)))
        stack.enter_context(locked(path))
        store = Store(path, description, chunk_size)
        executor = executor or stack.enter_context(ThreadPoolExecutor(workers))
        parts = _parts(executor, _unfinished(points, store, bar), task, 2 * workers)
        stack.callback(parts.close)
        for part in parts:
            store.add(part)
            bar.add(part.size, part.failed)
        store.finish(bar.done)
    return Scan(path)
