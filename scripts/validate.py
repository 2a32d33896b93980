#!/usr/bin/env python3
"""Compare the command with reference widths, and rewrite the figures in the documentation.

FOLDER has one subfolder for each point; docs/validation.md says what goes into it. The tables
between the markers of docs/validation.md and docs/uncertainties.md are replaced, and so is
docs/validation.svg.
"""

from __future__ import annotations

import argparse
import json
import math
import re
import statistics
import subprocess
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]

# ---- Modes

HIGGS_BOSONS = {25, 35, 36, 37, 45, 46}
NEUTRAL_INOS = {1000021, 1000022, 1000023, 1000025, 1000035, 1000039, 1000045}
OWN_ANTIPARTICLES = {21, 22, 23, 111, 130, 221, 223, 310, *NEUTRAL_INOS, *HIGGS_BOSONS} - {37}


def charge(pdg: int) -> int:
    """In thirds."""
    code = abs(pdg) % 1000000
    if 1 <= code <= 6:
        size = -1 if code % 2 else 2
    else:
        size = -3 if code in (11, 13, 15) else 3 if code in (24, 37, 211, 213, 321) else 0
    return size if pdg > 0 else -size


class Mode(NamedTuple):
    parent: int
    daughters: tuple[int, ...]

    def common_form(self) -> Mode:
        """One name for the lines that programs split in different ways."""
        to = self.daughters
        fermions = [code for code in to if abs(code) <= 16 and abs(code) != 6]
        vectors = [abs(code) for code in to if abs(code) in (23, 24)]
        if self.parent in HIGGS_BOSONS - {37} and len(fermions) == 2 and len(vectors) == 1:
            to = (23, 23) if vectors == [23] else (-24, 24)
        paired_neutrinos = {code for code in to if abs(code) in (14, 16) and -code in to}
        to = tuple(int(math.copysign(12, c)) if c in paired_neutrinos else c for c in to)
        forms = [sorted(to)]
        if self.parent in OWN_ANTIPARTICLES:
            forms.append(sorted(code if code in OWN_ANTIPARTICLES else -code for code in to))
        return Mode(self.parent, tuple(max(forms)))

    def conserves_charge(self) -> bool:
        return charge(self.parent) == sum(map(charge, self.daughters))

    def family(self) -> str:
        codes = {abs(code) for code in self.daughters}
        if self.parent in HIGGS_BOSONS:
            return "Higgs bosons, to sparticles" if max(codes) > 1000000 else HIGGS_FAMILY
        if 1000039 in codes or any(100 < code < 1000 for code in codes):
            return "Sparticles, to a gravitino or to mesons"
        if len(self.daughters) > 2:
            return "Sparticles, three-body"
        if codes & {21, 22}:
            return "Sparticles, to a photon or gluon"
        if min(codes) <= 16:
            return "Sparticles, to a " + ("quark" if min(codes) <= 6 else "lepton")
        return "Sparticles, to a W, Z or Higgs boson"


HIGGS_FAMILY = "Higgs bosons, other modes"
Widths = dict[Mode, float]


def summed(lines: Iterable[tuple[Mode, float]]) -> Widths:
    widths: Widths = defaultdict(float)
    for mode, width in lines:
        widths[mode.common_form()] += width
    return dict(widths)


def totals(widths: Widths) -> dict[int, float]:
    sums: dict[int, float] = defaultdict(float)
    for mode, width in widths.items():
        sums[mode.parent] += width
    return sums


def sizeable(widths: Widths, least_ratio: float = 0.02) -> Widths:
    """The leading modes of sparticles and Higgs bosons, less those with wrong codes."""
    total = totals(widths)
    return {
        mode: width
        for mode, width in widths.items()
        if (mode.parent in HIGGS_BOSONS or mode.parent > 1000000)
        and width > least_ratio * total[mode.parent] > 0
        and mode.conserves_charge()
    }


# ---- Their widths and ours


def real(word: str) -> float:
    """Fortran's exponents are read, and its overflowing fields are not numbers."""
    word = word.lower().replace("d", "e")
    return float(word) if re.fullmatch(r"[-+]?[\d.]+(e[-+]?\d+)?", word) else math.nan


def decay_lines(path: Path) -> Iterator[tuple[Mode, float]]:
    parent, total = 0, 0.0
    for line in path.read_text().splitlines():
        first, *rest = line.partition("#")[0].split() or [""]
        if first.upper() == "DECAY":
            parent, total = int(rest[0]), real(rest[1])
        elif first.upper() in ("BLOCK", "XSECTION"):
            parent = 0
        elif parent and len(rest) > 2 and all(re.fullmatch(r"-?\d+", word) for word in rest):
            yield Mode(parent, tuple(map(int, rest[1:]))), real(first) * total


@cache
def theirs(point: Path, program: str) -> Widths:
    path = point / f"{program}.decays"
    return summed(decay_lines(path)) if path.exists() else {}


def listed(path: Path) -> Iterator[tuple[Mode, float, str]]:
    """Lines of the form: parent, width, daughters, and an optional comment."""
    for line in path.read_text().splitlines() if path.exists() else []:
        numbers, _, comment = line.partition("#")
        if numbers.strip():
            parent, width, *daughters = numbers.split()
            yield Mode(int(parent), tuple(sorted(map(int, daughters)))), float(width), comment


@dataclass
class Result:
    """What the command gives. The uncertainties are 0 in a scheme that has none."""

    lines: Widths
    widths: Widths
    uncertainties: Widths
    ratio_uncertainties: Widths
    total_uncertainties: dict[int, float]


@cache
def run(command: Path, spectrum: str, scheme: str) -> Result:
    flags = ["--format=json", f"--scheme={scheme}"]
    flags += ["--uncertainties", "--min-br=1e-6"] if scheme == "best" else ["--min-br=0"]
    done = subprocess.run([command, *flags], input=spectrum, capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(f"{command} refused a reference spectrum: {done.stderr}")
    parents = json.loads(done.stdout)["parents"]
    channels = {
        Mode(parent["pdg"], tuple(sorted(channel["daughters"]))): channel
        for parent in parents
        for channel in parent["channels"]
    }

    def column(key: str) -> Widths:
        return summed((mode, channel.get(key, 0.0)) for mode, channel in channels.items())

    return Result(
        {mode: channel["width"] for mode, channel in channels.items()},
        column("width"),
        column("width_uncertainty"),
        column("branching_ratio_uncertainty"),
        {parent["pdg"]: parent.get("width_uncertainty", 0.0) for parent in parents},
    )


class Pair(NamedTuple):
    """Our value, and the range of theirs."""

    mode: Mode
    ours: float
    uncertainty: float
    low: float
    high: float
    tolerance: float = 0.0

    def ratio(self) -> float:
        return self.ours / math.sqrt(self.low * self.high)

    def holds(self) -> bool:
        return self.low / (1 + self.tolerance) <= self.ours <= self.high * (1 + self.tolerance)

    def is_within(self, uncertainties: float) -> bool:
        room = uncertainties * self.uncertainty
        return self.low - room <= self.ours <= self.high + room


@dataclass(frozen=True)
class Point:
    folder: Path
    command: Path

    def spectrum(self) -> str:
        return (self.folder / "spectrum.slha").read_text()

    def ours(self, scheme: str = "best") -> Result:
        return run(self.command, self.spectrum(), scheme)

    def program(self, name: str) -> Widths:
        return theirs(self.folder, name)


def pair(ours: Result, mode: Mode, values: Sequence[float], tolerance: float) -> Pair:
    width, uncertainty = ours.widths.get(mode, 0.0), ours.uncertainties.get(mode, 0.0)
    return Pair(mode, width, uncertainty, min(values), max(values), tolerance)


# ---- The sources

Comparison = Callable[[Point], Iterator[Pair]]


def exact(point: Point) -> Iterator[Pair]:
    widths = {mode: width for mode, width, _ in listed(point.folder / "tree.decays")}
    of_top = {mode: width for mode, width in widths.items() if mode.parent == 6}
    for mode, width in {**sizeable(widths, 1e-9), **(of_top if len(of_top) > 1 else {})}.items():
        tolerance = 1e-6 if len(mode.daughters) == 2 else 1e-3
        yield Pair(mode, point.ours("tree").lines.get(mode, 0.0), 0.0, width, width, tolerance)


def paper(point: Point) -> Iterator[Pair]:
    for mode, width, comment in listed(point.folder / "paper.widths"):
        yield pair(point.ours("softsusy"), mode.common_form(), [width], float(comment.split()[0]))


def softsusy(point: Point) -> Iterator[Pair]:
    """It exchanges the left and the right stau, and gives some daughters the code 0."""
    for mode, width in sizeable(point.program("softsusy")).items():
        if not {0, 1000015, 2000015} & {mode.parent, *map(abs, mode.daughters)}:
            tolerance = 0.05 if len(mode.daughters) == 2 else 0.15
            yield pair(point.ours("softsusy"), mode, [width], tolerance)


def consensus(point: Point) -> Iterator[Pair]:
    second = sizeable(point.program("spheno") or point.program("softsusy"))
    for mode, width in sizeable(point.program("susyhit")).items():
        if 1 / 1.15 < second.get(mode, 0.0) / width < 1.15:
            yield pair(point.ours(), mode, [width, second[mode]], 0.15)


def peer(name: str) -> Comparison:
    def compare(point: Point) -> Iterator[Pair]:
        for mode, width in sizeable(point.program(name)).items():
            yield pair(point.ours(), mode, [width], 0.25)

    return compare


def hdecay(point: Point) -> Iterator[Pair]:
    widths = {m: w for m, w in point.program("susyhit").items() if m.family() == HIGGS_FAMILY}
    for mode, width in sizeable(widths).items():
        yield pair(point.ours(), mode, [width], 0.25)


def sdecay(point: Point) -> Iterator[Pair]:
    return (p for p in peer("susyhit")(point) if p.mode.parent not in HIGGS_BOSONS)


YELLOW_COLUMNS = {
    **{name: (-code, code) for name, code in [("cc", 4), ("bb", 5), ("tt", 6), ("WW", 24)]},
    **{"mumu": (-13, 13), "tautau": (-15, 15)},
    **{"gg": (21, 21), "gamgam": (22, 22), "Zgam": (22, 23), "ZZ": (23, 23)},
}


def yellow_report(point: Point) -> Iterator[Pair]:
    """The rows without electroweak corrections, each for a decoupled h of its mass."""
    path = point.folder / "yr4.tsv"
    if not path.exists():
        return
    names, *rows = (line.split("\t") for line in path.read_text().splitlines() if line[0] != "#")
    head, tail = re.split(r"(?im)^block +mass\b", point.spectrum(), maxsplit=1)
    for row in (dict(zip(names, values)) for values in rows):
        mass = float(row["mH"])
        if row["ew"] != "0" or mass > 600:
            continue
        masses = re.sub(r"(?m)^ *25 +\S+", f" 25 {mass}", tail, count=1)
        ours = run(point.command, f"{head}Block MASS{masses}", "best")
        for name, daughters in YELLOW_COLUMNS.items():
            if float(row[name]) > 1e-4 * float(row["total"]):
                tolerance = 0.04 if 110 <= mass <= 200 else 0.10
                yield pair(ours, Mode(25, daughters), [float(row[name])], tolerance)


class Source(NamedTuple):
    name: str
    scheme: str
    tolerance: str
    compare: Comparison


CONSENSUS = Source("Two programs that agree", "best", "15%", consensus)
SOURCES = [
    Source("Exact tree level", "tree", "1e-6; three-body 1e-3", exact),
    Source("arXiv:1703.09717", "softsusy", "set for each width", paper),
    Source("SOFTSUSY 4.1.22", "softsusy", "5%; three-body 15%", softsusy),
    Source("Yellow Report 4", "best", "4% from 110 to 200 GeV, else 10%", yellow_report),
    CONSENSUS,
    Source("NMSSMTools 5.6.0", "best", "25%", peer("nmssmtools")),
    Source("FeynHiggs 2.18.0", "best", "25%", peer("feynhiggs")),
    Source("HDECAY 3.4", "best", "25%", hdecay),
    Source("SDECAY 1.5a", "best", "25%", sdecay),
    Source("SPheno 4.0.5", "best", "25%", peer("spheno")),
]
Findings = dict[Source, list[Pair]]
PROGRAMS = "susyhit", "spheno", "nmssmtools", "feynhiggs"


def ratios_and_totals(point: Point, program: str) -> tuple[list[Pair], list[Pair]]:
    """Where we give a branching ratio of 1 exactly, there is no uncertainty to judge."""
    widths = point.program(program)
    if not widths:
        return [], []
    ours, their_total = point.ours(), totals(widths)
    our_total = totals(ours.widths)
    ratios, sums = [], {}
    for mode, width in sizeable(widths).items():
        total, whole = our_total[mode.parent], their_total[mode.parent]
        sums[mode.parent] = Pair(mode, total, ours.total_uncertainties[mode.parent], whole, whole)
        ratio = ours.widths.get(mode, 0.0) / total if total else 0.0
        if min(ratio, width / whole) < 0.98:
            uncertainty = ours.ratio_uncertainties.get(mode, 0.0)
            ratios.append(Pair(mode, ratio, uncertainty, width / whole, width / whole))
    return ratios, list(sums.values())


# ---- Tables


def markdown(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in [heading, *rows]]
    return "\n".join([lines[0], "|---" * len(heading) + "|", *lines[1:]])


def agreement_row(source: Source, pairs: list[Pair]) -> list[str]:
    held = sum(p.holds() for p in pairs)
    median = statistics.median(abs(p.ratio() - 1) for p in pairs)
    return [
        *(source.name, f"`{source.scheme}`", source.tolerance),
        f"{held} of {len(pairs)}",
        f"{held / len(pairs):.1%}",
        f"{median:.1%}" if median >= 5e-4 else f"{median:.0e}",
    ]


def agreement_table(findings: Findings) -> str:
    heading = "Source", "Scheme", "Tolerance", "Widths within it", "Share", "Median deviation"
    return markdown(heading, (agreement_row(*finding) for finding in findings.items()))


def coverage_row(name: str, pairs: list[Pair]) -> list[str]:
    size = statistics.median([p.uncertainty / p.ours for p in pairs if p.ours] or [0.0])
    shares = (sum(p.is_within(n) for p in pairs) / len(pairs) for n in (1, 2))
    return [name, str(len(pairs)), f"{size:.1%}", *(f"{share:.0%}" for share in shares)]


def coverage_table(findings: Findings, points: list[Point]) -> str:
    singles = {s: p for s, p in findings.items() if s.scheme == "best" and s != CONSENSUS}
    groups = {f"Partial widths of {source.name}": pairs for source, pairs in singles.items()}
    families = defaultdict(list)
    ratios, sums = [], []
    for point in points:
        for program in PROGRAMS:
            for found in peer(program)(point):
                families[found.mode.family()].append(found)
            more_ratios, more_sums = ratios_and_totals(point, program)
            ratios += more_ratios
            sums += more_sums
    groups.update(sorted(families.items()))
    groups.update({"Total widths": sums, "Branching ratios from 2% to 98%": ratios})
    heading = "Values", "Number", "Our median uncertainty", "Within it", "Within twice it"
    return markdown(heading, (coverage_row(*group) for group in groups.items() if group[1]))


def replace_table(page: Path, table: str) -> None:
    start, end = "<!-- scripts/validate.py writes this table -->", "<!-- end of the table -->"
    before, _, rest = page.read_text().partition(start)
    _, found, after = rest.partition(end)
    if not found:
        raise SystemExit(f"{page} lacks the markers of its table")
    page.write_text(f"{before}{start}\n\n{table}\n\n{end}{after}")


# ---- The plot: a histogram of the logarithm of the ratio for each source

SIDE_BINS, LEFT, BIN, ROW, TOP = 30, 180, 8, 44, 8  # The bins reach a factor 2; the rest is pixels.


def bin_of(ratio: float) -> int:
    """The outermost bins take all that is beyond them."""
    return round(SIDE_BINS * (1 + math.log2(min(max(ratio, 0.5), 2.0))))


def label(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{text}</text>'


def histogram(source: Source, pairs: list[Pair], base: int) -> Iterator[str]:
    """The heights are logarithmic, so that a single miss shows."""
    counts = Counter(bin_of(p.ratio()) for p in pairs)
    unit = (ROW - 8) / math.log(2 * max(counts.values()))
    bars = "".join(
        f"M{LEFT + place * BIN} {base}v-{unit * math.log(2 * count):.0f}h{BIN - 1}V{base}z"
        for place, count in sorted(counts.items())
    )
    yield f'<path d="{bars}" fill="#2b6ca3"/>'
    yield f'<path d="M{LEFT} {base}.5h{(2 * SIDE_BINS + 1) * BIN}" stroke="#555"/>'
    yield label(LEFT - 12, base - 6, source.name, "end")


def plot(findings: Findings) -> str:
    bottom, width = TOP + ROW * len(findings), LEFT + (2 * SIDE_BINS + 1) * BIN + 24
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{bottom + 48}" '
        'font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
    ]
    ticks = {
        0.5: "≤ 0.5",
        2 / 3: "0.67",
        0.8: "0.8",
        1.0: "1",
        1.25: "1.25",
        1.5: "1.5",
        2.0: "≥ 2",
    }
    for ratio, text in ticks.items():
        x = round(LEFT + BIN * (SIDE_BINS * (1 + math.log2(ratio)) + 0.5)) - 0.5
        parts.append(f'<path d="M{x} {TOP}V{bottom + 4}" stroke="#ccc"/>')
        parts.append(label(x, bottom + 18, text, "middle"))
    for row, (source, pairs) in enumerate(findings.items(), start=1):
        parts.extend(histogram(source, pairs, TOP + ROW * row))
    caption = "Our partial width over theirs (number of widths on a logarithmic scale)"
    parts.append(label(LEFT + (SIDE_BINS + 0.5) * BIN, bottom + 38, caption, "middle"))
    return "\n".join([*parts, "</svg>", ""])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("--command", type=Path, default=ROOT / "build/cli/susydecay")
    parser.add_argument("--docs", type=Path, default=ROOT / "docs", help="where the pages are")
    arguments = parser.parse_args()
    spectra = sorted(arguments.folder.glob("*/spectrum.slha"))
    points = [Point(path.parent, arguments.command.resolve()) for path in spectra]
    everything = {s: [found for point in points for found in s.compare(point)] for s in SOURCES}
    findings = {source: pairs for source, pairs in everything.items() if pairs}
    if not findings:
        parser.error(f"{arguments.folder} has no point with reference widths")
    replace_table(arguments.docs / "validation.md", agreement_table(findings))
    replace_table(arguments.docs / "uncertainties.md", coverage_table(findings, points))
    (arguments.docs / "validation.svg").write_text(plot(findings), encoding="utf-8")


if __name__ == "__main__":
    main()
