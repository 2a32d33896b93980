"""What the tests in Python share: the project's paths, and running its programs."""

import json
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMMAND = ROOT / "build/cli/susydecay"
SPECTRA = ROOT / "examples/spectra"
CMSSM, NMSSM, GMSB = (SPECTRA / f"{name}.slha" for name in ("cmssm", "nmssm", "gmsb"))
EXAMPLES = sorted(SPECTRA.glob("*.slha"))

XSECTION = """XSECTION 1.3E+04 2212 2212 2 1000021 1000021
  0 2 0 1.0 1.0 0 1.5E-01 ByHand 1.0
"""

# NMSSMTools' warnings, and micrOMEGAs' channels
LOOSE_ROWS = """BLOCK SPINFO
     1   ByHand
     3   # Landau pole
BLOCK LOWEN
    10   0.1   # relic density
  99.0% ~o1 ~o1 ->l L
"""


def attempt(*words, **settings):
    """Run a program, whatever its exit status."""
    settings = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 900, **settings}
    if "input" not in settings:
        settings.setdefault("stdin", subprocess.DEVNULL)
    return subprocess.run(list(map(str, words)), errors="surrogateescape", check=False, **settings)


def run(*words, **settings):
    """The standard output of a program that must succeed."""
    done = attempt(*words, **settings)
    assert done.returncode == 0, f"{words}:\n{done.stdout[-3000:]}\n{done.stderr[-3000:]}"
    return done.stdout


def output(spectrum, *flags):
    """What the command prints for a path, or for text on its standard input."""
    if isinstance(spectrum, Path):
        return run(COMMAND, spectrum, *flags)
    return run(COMMAND, *flags, input=spectrum)


def parents(spectrum, *flags):
    """The command's JSON, by PDG code."""
    found = json.loads(output(spectrum, "--format", "json", *flags))["parents"]
    return {parent["pdg"]: parent for parent in found}


def widths(spectrum):
    return {pdg: parent["width"] for pdg, parent in parents(spectrum).items()}


def printed_widths(text):
    """The lines of an example program that start with a PDG code and a width."""
    return {int(pdg): float(gev) for pdg, gev in re.findall(r"^ *(\d+) +(\S+) GeV", text, re.M)}


def with_mass(text, pdg, mass):
    changed, count = re.subn(rf"(?s)(BLOCK MASS.*?\n *{pdg} +)\S+", rf"\g<1>{mass}", text, count=1)
    assert count == 1
    return changed


def with_imaginary_neutralinos(text):
    """An NMSSM spectrum as SARAH has it: a positive mass and an imaginary row, for a negative."""
    codes = 1000022, 1000023, 1000025, 1000035, 1000045
    block = re.search(r"^BLOCK NMNMIX.*\n((?: .*\n)*)", text, re.M)[1]
    rows = block.splitlines(keepends=True)
    negative = [i for i, pdg in enumerate(codes, 1) if re.search(rf"^ +{pdg} +-", text, re.M)]
    moved = [row for row in rows if int(row.split()[0]) in negative]
    assert moved
    kept = [row for row in rows if row not in moved]
    text = text.replace(block, "".join([*kept, "BLOCK IMNMNMIX\n", *moved]))
    return re.sub(r"^( +10000[234][2-5] +)-", r"\1", text, flags=re.M)


def without_block(text, name):
    changed, count = re.subn(rf"^BLOCK {name}\b.*\n( .*\n)*", "", text, flags=re.M)
    assert count == 1
    return changed
