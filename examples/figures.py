"""Draw a spectrum, the Higgs and gluino scans of arXiv:1703.09717, and a wino's decay length.

figures.py FOLDER
"""

import sys
import tempfile
from pathlib import Path

import susydecay
from susydecay import Grid, Spectrum, plot

CARD = Path(__file__).parent / "cards/mssm.slha"
SQUARKS = [f"m{field}{generation}" for field in "QUD" for generation in "123"]
SLEPTONS = [f"m{field}{generation}" for field in "LE" for generation in "123"]

pictures = Path(sys.argv[1])
pictures.mkdir(parents=True, exist_ok=True)

table = susydecay.compute(Spectrum.from_weak_scale(CARD))
plot.spectrum(table).savefig(pictures / "spectrum.png")

with tempfile.TemporaryDirectory() as scans:
    # With all else heavy, h is the Higgs boson of the Standard Model.
    heavy = dict.fromkeys(["M1", "M2", "M3", "mu", "mA", *SQUARKS, *SLEPTONS], 5000)
    grid = Grid(CARD, mh=range(80, 201), **heavy)
    higgs = susydecay.scan(grid, f"{scans}/higgs", particles="h")
    plot.branching_ratios(higgs, "h", min_br=1e-4).savefig(pictures / "higgs.png")

    # The three-body modes give way as the gluino passes the stop, and then the other squarks.
    squarks = dict(zip(SQUARKS, [1800, 1800, 1620, 1780, 1780, 1300, 1780, 1780, 1750]))
    grid = Grid(CARD, M3=range(1000, 2001, 5), At=1000, mu=2000, **squarks)
    gluino = susydecay.scan(grid, f"{scans}/gluino", particles="~g")
    figure = plot.branching_ratios(gluino, "~g", x="~g", sum_light_quarks=True)
    figure.savefig(pictures / "gluino.png")

    # As the higgsinos decouple, only loops split the charged wino from the neutral one.
    grid = Grid(CARD, M1=3000, M2=400, mu=range(500, 2001, 10), **dict.fromkeys(SLEPTONS, 3000))
    wino = susydecay.scan(grid, f"{scans}/wino", particles="~chi_1+")
    plot.ctau(wino, "~chi_1+").savefig(pictures / "ctau.png")
