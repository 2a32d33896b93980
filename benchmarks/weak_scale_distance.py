"""How far the spectra from weak-scale parameters are from those of spectrum generators.

    weak_scale_distance.py SPECTRUM...

Each file is a generator's output with its input, at the weak scale, in EXTPAR. For each generator
and kind of mass, this prints the median and the largest difference.
"""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from susydecay import Error, Spectrum

SQUARKS = [side + flavour for side in (1000000, 2000000) for flavour in range(1, 7)]
SLEPTONS = [*range(1000011, 1000017), 2000011, 2000013, 2000015]
FAMILIES = {
    "inos, %": [[1000022, 1000023, 1000025, 1000035, 1000045], [1000024, 1000037]],
    "sleptons, %": [SLEPTONS],
    "squarks, %": [SQUARKS],
    "gluino, %": [[1000021]],
    "other Higgs bosons, %": [[25, 35, 45], [36, 46], [37]],
}


def card_of(spectrum: Spectrum) -> Spectrum:
    """SOFTSUSY leaves some of the NMSSM's input out of EXTPAR, and has it in NMSSMRUN."""
    card = spectrum.copy()
    for entry in (1, 2, 5):
        if ("NMSSMRUN", entry) in card and ("EXTPAR", 60 + entry) not in card:
            card["EXTPAR", 60 + entry] = card["NMSSMRUN", entry]
    return card


def standard_like(spectrum: Spectrum) -> int:
    if ("NMHMIX", 1, 2) not in spectrum:
        return 25
    return 15 + 10 * max((1, 2, 3), key=lambda row: abs(spectrum["NMHMIX", row, 2]))


def masses(spectrum: Spectrum, codes: list[int]) -> list[float]:
    present = (code for code in codes if ("MASS", code) in spectrum)
    return sorted(abs(spectrum["MASS", c]) for c in present if c != standard_like(spectrum))


def differences(ours: Spectrum, theirs: Spectrum) -> Iterator[tuple[str, float]]:
    yield "h, GeV", ours["MASS", standard_like(ours)] - theirs["MASS", standard_like(theirs)]
    for name, families in FAMILIES.items():
        for codes in families:
            for mine, other in zip(masses(ours, codes), masses(theirs, codes)):
                yield name, 100 * (mine / other - 1)


def main() -> None:
    found: dict[tuple[str, str], list[tuple[float, str]]] = defaultdict(list)
    for path in sys.argv[1:]:
        theirs = Spectrum.from_file(path)
        try:
            ours = Spectrum.from_weak_scale(card_of(theirs))
        except Error as error:
            print(f"{path}: {error}", file=sys.stderr)
            continue
        generator = re.findall("SOFTSUSY|SPheno|NMSSMTools|FeynHiggs|$", Path(path).read_text())[0]
        model = "NMSSM" if ("MASS", 45) in ours else "MSSM"
        for name, difference in differences(ours, theirs):
            found[f"{generator} {model}", name].append((difference, path))
    for (generator, name), rows in sorted(found.items()):
        largest, where = max(rows, key=lambda row: abs(row[0]))
        typical, files = median(abs(row[0]) for row in rows), len({row[1] for row in rows})
        print(f"{generator:17}{files:3} {name:22}{typical:6.2f}{largest:+8.2f}  {where}")


if __name__ == "__main__":
    main()
