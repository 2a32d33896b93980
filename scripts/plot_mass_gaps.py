#!/usr/bin/env python3
"""Draw branching ratios and c tau against the mass gap for a wino, a higgsino, a stop and a stau.

    pip install . matplotlib
    scripts/plot_mass_gaps.py docs/pictures/mass-gaps.png

Each spectrum follows from the example card, with the parent and the lightest neutralino near
300 GeV and the rest far above; the stop and the stau decay to a bino. Only the parent's mass is
then moved: the mixings stay.
"""

from __future__ import annotations

import argparse
import math
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import susydecay
from matplotlib.figure import Figure
from PIL import Image

CARD = Path(__file__).resolve().parent.parent / "examples" / "cards" / "mssm.slha"
HEAVY = {f"m{name}{generation}": 3000.0 for name in "LEQUD" for generation in (1, 2, 3)} | {
    "M1": 3000.0,
    "M2": 3000.0,
    "mu": 3000.0,
}
NEUTRALINO, SECOND_NEUTRALINO, CHARGINO, STOP, STAU = 1000022, 1000023, 1000024, 1000006, 1000015
POINTS = 240
LEAST_RATIO = 1e-3


class Scan(NamedTuple):
    title: str
    parent: int
    parameters: Mapping[str, float]
    gaps: tuple[float, float]  # GeV
    twice_as_far: int | None = None  # a sparticle that is kept at twice the gap


SCANS = [
    Scan(r"Wino $\tilde\chi_1^+$", CHARGINO, {"M2": 300}, (0.05, 20)),
    Scan(r"Higgsino $\tilde\chi_1^+$", CHARGINO, {"mu": 300}, (0.05, 20), SECOND_NEUTRALINO),
    Scan(r"Stop $\tilde t_1$", STOP, {"M1": 300, "mU3": 380, "At": 2000}, (2, 300)),
    Scan(r"Stau $\tilde\tau_1$", STAU, {"M1": 300, "mE3": 300}, (0.05, 5)),
]

# What accompanies the neutralino, by the sorted sizes of the PDG codes.
LABELS = {
    (11, 12): r"$e\,\nu$",
    (13, 14): r"$\mu\,\nu$",
    (15, 16): r"$\tau\,\nu$",
    (211,): r"$\pi$",
    (111, 211): r"$2\pi$",
    (111, 111, 211): r"$3\pi$",
    (211, 211, 211): r"$3\pi$",
    (321,): r"$K$",
    (2,): r"$u$",
    (4,): r"$c$",
    (6,): r"$t$",
    (15,): r"$\tau$",
    (5, 24): r"$b\,W$",
}


def label_of(daughters: tuple[int, ...]) -> str:
    """A name for the Standard Model daughters; channels of one name are summed."""
    sizes = sorted(abs(code) for code in daughters if abs(code) < 1000000)
    prefix = ""
    if len(sizes) == 3 and 5 in sizes:
        prefix = r"$b$ "
        sizes.remove(5)
    elif 16 in sizes and 15 not in sizes:
        prefix = r"$\nu_\tau$ "
        sizes.remove(16)
    if len(sizes) == 2 and sizes[1] < 6:
        return prefix + r"$q\,\bar q'$"
    return prefix + LABELS[tuple(sizes)] if tuple(sizes) in LABELS else "other"


def decays_along(scan: Scan, gaps: list[float]) -> list[susydecay.Decay]:
    spectrum = susydecay.Spectrum.from_weak_scale(CARD, **{**HEAVY, **scan.parameters})
    lightest = abs(spectrum["MASS", NEUTRALINO])
    decays = []
    for gap in gaps:
        spectrum["MASS", scan.parent] = lightest + gap
        if scan.twice_as_far:
            entry = ("MASS", scan.twice_as_far)
            spectrum[entry] = math.copysign(lightest + 2 * gap, spectrum[entry])
        decays.append(susydecay.compute_parent(spectrum, scan.parent))
    return decays


def ratios_by_label(decays: list[susydecay.Decay]) -> dict[str, list[float]]:
    ratios: dict[str, list[float]] = defaultdict(lambda: [0.0] * len(decays))
    for i, decay in enumerate(decays):
        for channel in decay.channels:
            ratios[label_of(channel.daughters)][i] += channel.branching_ratio
    return {label: curve for label, curve in ratios.items() if max(curve) > 3 * LEAST_RATIO}


def draw(scan: Scan, ratio_axes: Any, length_axes: Any) -> None:
    low, high = scan.gaps
    gaps = [low * (high / low) ** (i / (POINTS - 1)) for i in range(POINTS)]
    decays = decays_along(scan, gaps)
    for label, curve in ratios_by_label(decays).items():
        ratio_axes.loglog(gaps, curve, label=label, linestyle="--" if r"\mu" in label else "-")
    ratio_axes.set(ylim=(LEAST_RATIO, 1.5), ylabel="branching ratio")
    ratio_axes.set_title(scan.title + r" $\to\tilde\chi_1^0$ + …", loc="left")
    ratio_axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, labelspacing=0.25)
    length_axes.loglog(gaps, [decay.ctau for decay in decays], color="black")
    length_axes.set(ylabel=r"$c\tau$ in m")
    for axes in ratio_axes, length_axes:
        axes.set(xlim=scan.gaps, xlabel="mass gap in GeV")
        axes.grid(alpha=0.3)


def main() -> None:
    parser = argparse.ArgumentParser(description="Draw decays against the mass gap.")
    parser.add_argument("picture", type=Path, help="a .png, .svg or .pdf file to write")
    picture = parser.parse_args().picture
    figure = Figure(figsize=(10, 11.5), layout="constrained")
    for scan, row in zip(SCANS, figure.subplots(len(SCANS), 2, width_ratios=(3, 2))):
        draw(scan, *row)
    figure.savefig(picture, dpi=90)
    if picture.suffix == ".png":
        Image.open(picture).convert("RGB").quantize(128, Image.Quantize.FASTOCTREE).save(picture)


if __name__ == "__main__":
    main()
