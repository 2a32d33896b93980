"""The commands susydecay-scan and susydecay-plot."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from . import plot
from ._compute import compute
from ._errors import ArgumentError, Error
from ._points import Grid, Sources
from ._scan import scan
from ._spectrum import Spectrum
from ._store import replace_file
from ._stored import Scan

_SUCCESS, _REFUSAL, _WRONG_CALL, _INTERRUPTED = 0, 1, 2, 130
_FAILURES_SHOWN = 10
_SWITCHES = "three_body", "radiation", "qcd", "split_off_shell", "uncertainties", "strict"
_OPTIONS = "scheme", "min_br", "particles", *_SWITCHES


def _run(parser: argparse.ArgumentParser, command: Callable[[argparse.Namespace], int]) -> int:
    call = parser.parse_args()
    try:
        return command(call)
    except (Error, ImportError, OSError) as error:
        print(f"{parser.prog}: error: {error}", file=sys.stderr)
        return _WRONG_CALL if isinstance(error, ArgumentError) else _REFUSAL
    except KeyboardInterrupt:
        return _INTERRUPTED


def _axis(word: str) -> tuple[str, list[float]]:
    """NAME=FIRST:LAST:COUNT, with :log for equal ratios, or NAME=A,B,C."""
    name, _, text = word.partition("=")
    name += "_" if name == "lambda" else ""  # a keyword only in Python
    try:
        if ":" not in text:
            return name, [float(value) for value in text.split(",")]
        start, end, count = text.removesuffix(":log").split(":")
        first, last = float(start), float(end)
        steps = [i / (int(count) - 1) for i in range(int(count))]
        if not steps or (text.endswith(":log") and first * last <= 0):
            raise ValueError(text)
    except (ValueError, ZeroDivisionError):
        forms = "NAME=FIRST:LAST:COUNT, NAME=FIRST:LAST:COUNT:log or NAME=A,B,C"
        raise argparse.ArgumentTypeError(f"{word!r} is not {forms}") from None
    if text.endswith(":log"):
        return name, [first * (last / first) ** step for step in steps]
    return name, [first + (last - first) * step for step in steps]


def _listed(call: argparse.Namespace) -> Iterator[str]:
    yield from call.inputs
    with open(0 if call.files_from == "-" else call.files_from, "rb") as lines:
        yield from filter(None, (os.fsdecode(line.rstrip(b"\r\n")) for line in lines))


def _sources(call: argparse.Namespace) -> Sources:
    if call.vary:
        if len(call.inputs) != 1 or call.files_from or len(dict(call.vary)) < len(call.vary):
            raise ArgumentError("--vary needs one input card, and each parameter once")
        return Grid(call.inputs[0], **{n: v if len(v) > 1 else v[0] for n, v in call.vary})
    if not call.inputs and not call.files_from:
        raise ArgumentError("give files, folders or --files-from")
    return _listed(call) if call.files_from else list(call.inputs)


def _tell(result: Scan, column: str, most: int, summary: str) -> int:
    """Names the first points that have an error, or warnings, and returns the number of all."""
    count, rows = result._sample(column, most)
    for row in rows:
        values = (f"{name}={row[name]:g}" for name in result.parameters)
        name = row["file"] or " ".join(values) or f"point {row['point']}"
        message = f"error: {row[column]}" if column == "error" else f"warning: {row[column][0]}"
        print(f"susydecay-scan: {name}: {message}", file=sys.stderr)
    if count:
        print(f"susydecay-scan: {count} of {len(result)} points {summary}", file=sys.stderr)
    return count


def _scan(call: argparse.Namespace) -> int:
    names = "weak_scale", "workers", "chunk_size", *_OPTIONS
    given = {name: value for name in names if (value := getattr(call, name)) is not None}
    result = scan(_sources(call), call.output_dir, **given)
    _tell(result, "warnings", 1, "have warnings; all of them are in the scan")
    failed = _tell(result, "error", _FAILURES_SHOWN, "failed; all reasons are in the scan")
    return _REFUSAL if failed else _SUCCESS


def scan_command() -> int:
    parser = argparse.ArgumentParser(
        "susydecay-scan",
        description="Compute many spectra, and store their decays as Parquet files. The same call "
        "resumes a scan that was interrupted. The exit status is 1 if a point failed.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("inputs", nargs="*", metavar="FILE_OR_FOLDER")
    add("--output-dir", required=True, metavar="DIR", help="the folder of the scan")
    add("--files-from", metavar="LIST", help="also the inputs in LIST; - is standard input")
    add("--weak-scale", action="store_true", help="the files are input cards")
    add(
        "--vary",
        action="append",
        type=_axis,
        metavar="NAME=VALUES",
        help="an axis of a grid over one input card: M2=100:900:41, mu=1e2:1e4:21:log, mA=500,800",
    )
    add("-j", "--jobs", dest="workers", type=int, metavar="N", help="threads (one per core)")
    add("--chunk-size", type=int, metavar="N", help="points in each file (200)")
    add = parser.add_argument_group("as for susydecay").add_argument
    add("--scheme", metavar="NAME")
    add("--min-br", type=float, metavar="X")
    add("--particles", metavar="LIST")
    add("--three-body", action=argparse.BooleanOptionalAction)
    add("--radiation", action=argparse.BooleanOptionalAction)
    add("--no-qcd", dest="qcd", action="store_const", const=False)
    add("--split-off-shell", action="store_const", const=True)
    add("--uncertainties", action="store_const", const=True)
    add("--strict", action="store_const", const=True)
    return _run(parser, _scan)


def _particle(word: str) -> int | str:
    return int(word) if word.isdecimal() else word


def _figure(call: argparse.Namespace) -> Any:
    cut = {} if getattr(call, "min_br", None) is None else {"min_br": call.min_br}
    if call.picture == "spectrum":
        source = Spectrum.from_weak_scale(call.file) if call.weak_scale else call.file
        return plot.spectrum(compute(source, scheme=call.scheme), max_mass=call.max_mass, **cut)
    if call.picture == "ctau":
        return plot.ctau(call.scan, map(_particle, call.particles.split(",")), x=call.x)
    summed = call.sum_light_quarks
    return plot.branching_ratios(call.scan, call.particle, x=call.x, sum_light_quarks=summed, **cut)


def _plot(call: argparse.Namespace) -> int:
    figure, path, drawn = _figure(call), Path(call.output), io.BytesIO()
    kind, known = path.suffix[1:].lower(), figure.canvas.get_supported_filetypes()
    if kind not in known:
        raise ArgumentError(f"the name of the output must end in one of {', '.join(known)}")
    figure.savefig(drawn, format=kind)
    replace_file(path, drawn.getvalue())
    return _SUCCESS


def plot_command() -> int:
    parser = argparse.ArgumentParser("susydecay-plot", description="Draw a spectrum or a scan.")
    pictures = parser.add_subparsers(dest="picture", required=True)

    def picture(name: str, summary: str) -> Any:
        add = pictures.add_parser(name, help=summary, allow_abbrev=False).add_argument
        add("-o", "--output", required=True, metavar="FILE", help="such as name.pdf or name.png")
        if name != "spectrum":
            add("scan", metavar="SCAN", help="the folder of a scan")
            add("-x", type=_particle, help="a parameter, 'point', or a particle for its mass")
        return add

    add = picture("spectrum", "masses, with an arrow for each decay")
    add("file", metavar="FILE")
    add("--weak-scale", action="store_true", help="FILE is an input card")
    add("--scheme", metavar="NAME", help="as for susydecay")
    add("--min-br", type=float, metavar="X", help="the least that gets an arrow (0.1)")
    add("--max-mass", type=float, metavar="GEV", help="leave out heavier particles")
    add = picture("branching-ratios", "those of one parent, along a scan")
    add("particle", type=_particle, metavar="PARTICLE")
    add("--min-br", type=float, metavar="X", help="the foot of the axis (0.001)")
    add("--sum-light-quarks", action="store_true", help="join u, d, s, c and their squarks")
    picture("ctau", "decay lengths along a scan")("particles", metavar="LIST")
    return _run(parser, _plot)
