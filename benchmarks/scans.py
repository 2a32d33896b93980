"""What batches and scans cost. Each figure is a ratio within one run, or a time on one core.

scans.py batch COMMAND    the speed-up on two cores, beside the most that the machine allows
scans.py overhead         the time and the bytes of a point, by stage and by engine
scans.py memory           the peak memory of scans of 1e4 and 1e5 points
"""

from __future__ import annotations

import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from statistics import median
from typing import Any

import susydecay

CARD = Path(__file__).resolve().parents[1] / "examples/cards/mssm.slha"
TURNS = 5
MEMORY_FOLDER = "/dev/shm" if Path("/dev/shm").is_dir() else None


def grid(points: int) -> susydecay.Grid:
    m2 = [300 + 700 * i / (points // 100) for i in range(points // 100)]
    return susydecay.Grid(CARD, M2=m2, mu=range(400, 1400, 10))


def seconds(work: Callable[[], Any], clock: Callable[[], float] = time.perf_counter) -> float:
    start = clock()
    result = work()
    elapsed = clock() - start
    del result  # Freeing it is not part of the work.
    return elapsed


def seconds_of_processes(command: str, *shares: list[str]) -> float:
    """One process for each share of the work, all at once. Deleting the output is not timed."""
    with tempfile.TemporaryDirectory(dir=MEMORY_FOLDER) as output:
        start = time.perf_counter()
        calls = [
            subprocess.Popen([command, *words, "--output-dir", f"{output}/{i}"])
            for i, words in enumerate(shares)
        ]
        if any([call.wait() for call in calls]):
            sys.exit(f"{command} failed")
        return time.perf_counter() - start


def batch(folder: Path, command: str) -> None:
    """The machine's speed drifts, so each ratio is that of neighbouring runs, in several turns."""
    spectra = [susydecay.Spectrum.from_weak_scale(CARD, M2=300 + i / 4) for i in range(2000)]
    halves = [folder / "even", folder / "odd"]
    for i, spectrum in enumerate(spectra):
        halves[i % 2].mkdir(exist_ok=True)
        (halves[i % 2] / f"{i}.slha").write_text(spectrum.to_slha())
    inputs = list(map(str, halves))

    def independent(count: int) -> float:
        shares = [inputs] if count == 1 else [[half] for half in inputs]
        return seconds_of_processes(command, *([*share, "-j1"] for share in shares))

    def in_memory(sources: list[Any], threads: int) -> float:
        return seconds(partial(susydecay.compute_batch, sources, threads=threads))

    def scanned(threads: int) -> float:
        with tempfile.TemporaryDirectory(dir=MEMORY_FOLDER) as output:
            return seconds(partial(susydecay.scan, grid(4000), output, workers=threads))

    ways: dict[str, Callable[[int], float]] = {
        "ceiling: independent processes": independent,
        "command": lambda threads: seconds_of_processes(command, [*inputs, f"-j{threads}"]),
        "sd_compute_batch": partial(in_memory, spectra),
        "compute_batch on files": partial(in_memory, list(folder.glob("*/*.slha"))),
        "scan": scanned,
    }
    susydecay.scan(grid(100), folder / "first")  # imports pyarrow
    turns = [{name: (way(1), way(2)) for name, way in ways.items()} for _ in range(TURNS)]
    for name in ways:
        ratios = sorted(one / two for one, two in (turn[name] for turn in turns))
        print(
            f"{name}: {median(ratios):.2f} times as fast on two cores ({ratios[0]:.2f} to "
            f"{ratios[-1]:.2f}); {median(turn[name][0] for turn in turns):.2f} s on one"
        )


def report(name: str, count: int, work: Callable[[], Any]) -> None:
    print(f"{name}: {1e3 * seconds(work, time.process_time) / count:.3f} ms of CPU")


def overhead(folder: Path) -> None:
    card, points = susydecay.Spectrum.from_file(CARD), 1000
    spectra: list[susydecay.Spectrum] = []
    values = [(m2, mu) for m2 in range(300, 1000, 70) for mu in range(400, 1400, 10)]
    made = (susydecay.Spectrum.from_weak_scale(card, M2=m2, mu=mu) for m2, mu in values)
    report("a spectrum", points, partial(spectra.extend, made))
    susydecay.scan(grid(100), folder / "imports", scheme="tree", particles="h")
    for name, particles in {"all parents": None, "one parent": "~chi_20"}.items():
        decays = partial(susydecay.compute_batch, spectra, threads=1, particles=particles)
        report(f"{name}, the decays of a point", points, decays)
        run = partial(susydecay.scan, grid(points), folder / name, workers=1, particles=particles)
        report(f"{name}, a point of a scan", points, run)
        size = sum(path.stat().st_size for path in (folder / name).rglob("*.parquet"))
        print(f"{name}: {size / points:.0f} bytes a point")
    overhead_on_dask(folder)


def overhead_on_dask(folder: Path) -> None:
    """The scheduler lives in this process. Chunks of one point show what each chunk costs."""
    cluster = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1"}
    local = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    dask = import_module("distributed")
    with dask.Client(dashboard_address=None, scheduler_kwargs=local, **cluster) as client:
        executor = client.get_executor(pure=False)
        run = partial(susydecay.scan, executor=executor, chunk_size=1, particles="h")
        run(grid(100), folder / "warm")
        report(
            "Dask, driver and scheduler for a chunk", 500, partial(run, grid(500), folder / "dask")
        )


def memory(folder: Path) -> None:
    for points in 10_000, 100_000:
        susydecay.scan(grid(points), folder / str(points), scheme="softsusy", particles="~chi_20")
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(f"after {points} points: a peak of {peak:.0f} MiB")


if __name__ == "__main__":
    benchmarks: dict[str, Any] = {"batch": batch, "overhead": overhead, "memory": memory}
    with tempfile.TemporaryDirectory() as scratch:
        benchmarks[sys.argv[1]](Path(scratch), *sys.argv[2:])
