"""Pythia 8 reads our output, with the flags and settings that docs/output.md gives."""

import math
from collections import Counter

import pytest
import pythia8mc
from project import (
    CMSSM,
    GMSB,
    NMSSM,
    XSECTION,
    output,
    parents,
    with_imaginary_neutralinos,
    without_block,
)

FLAGS = "--modsel", "--mend", "--split-off-shell"
EVENTS = 1500


def started(path, *settings):
    pythia = pythia8mc.Pythia("", False)
    for setting in [
        f"SLHA:file = {path}",
        "SLHA:minMassSM = 50",
        "ResonanceWidths:minWidth = 1e-30",
        "Beams:eCM = 100000",
        "SUSY:gg2gluinogluino = on",
        "PDF:pSet = 2",  # needs no data file
        "PartonLevel:all = off",
        "HadronLevel:all = off",
        "Print:quiet = on",
        *settings,
    ]:
        assert pythia.readString(setting)
    return pythia if pythia.init() else None


@pytest.fixture(scope="module", params=[CMSSM, NMSSM, GMSB], ids=lambda path: path.stem)
def point(request, tmp_path_factory):
    """Pythia and our tables, for a file with no MODSEL and with an XSECTION after a table."""
    text = f"{without_block(request.param.read_text(), 'MODSEL')}DECAY 23 2.5\n{XSECTION}"
    path = tmp_path_factory.mktemp("pythia") / "out.slha"
    path.write_text(output(text, *FLAGS))
    ours = parents(text, *FLAGS)
    pythia = started(path, f"25:m0 = {ours[25]['mass']}")
    assert pythia
    return pythia, ours


def test_pythia_needs_modsel(tmp_path):
    path = tmp_path / "out.slha"
    path.write_text(output(without_block(CMSSM.read_text(), "MODSEL")))
    assert started(path) is None


@pytest.mark.parametrize(
    "text",
    [with_imaginary_neutralinos(NMSSM.read_text()), without_block(NMSSM.read_text(), "NMSSMRUN")],
    ids=["imaginary row", "no NMSSMRUN"],
)
def test_pythia_takes_an_nmssm_once_it_is_mended(text, tmp_path):
    path = tmp_path / "out.slha"
    path.write_text(output(text, "--modsel"))
    assert started(path) is None
    path.write_text(output(text, *FLAGS))
    assert started(path)


def test_every_channel_is_read_and_stays_on(point):
    pythia, ours = point
    for pdg, parent in ours.items():
        entry = pythia.particleData.particleDataEntryPtr(pdg)
        channels = [entry.channel(i) for i in range(entry.sizeChannels())]
        read = {
            tuple(map(channel.product, range(channel.multiplicity()))): channel.bRatio()
            for channel in channels
            if channel.onMode() == 1
        }
        written = {tuple(c["daughters"]): c["branching_ratio"] for c in parent["channels"]}
        assert read == pytest.approx(written, rel=1e-6, abs=0), parent["name"]
        assert entry.mWidth() == pytest.approx(parent["width"], rel=1e-6, abs=0), parent["name"]


def generated_decays(pythia, codes):
    """{parent: Counter of sorted daughters}; antiparticles are left out."""
    counts = {pdg: Counter() for pdg in codes}
    for _ in range(EVENTS):
        assert pythia.next()
        record = pythia.process
        for particle in map(record.__getitem__, range(record.size())):
            if particle.id() in counts and not particle.isFinal():
                daughters = (record[i].id() for i in particle.daughterList())
                counts[particle.id()][tuple(sorted(daughters))] += 1
    return counts


def test_events_follow_our_branching_ratios(point):
    pythia, ours = point
    counts = generated_decays(pythia, ours)
    assert sum(seen.total() for seen in counts.values()) > 2 * EVENTS
    if 1000039 in ours:
        assert counts[1000022][22, 1000039] > 100
    for pdg, seen in counts.items():
        ratios = {
            tuple(sorted(c["daughters"])): c["branching_ratio"] for c in ours[pdg]["channels"]
        }
        assert set(seen) <= set(ratios)
        for daughters, ratio in ratios.items():
            expected = ratio * seen.total()
            allowed = 4.5 * math.sqrt(expected * (1 - ratio)) + 3
            assert abs(seen[daughters] - expected) <= allowed, (pdg, daughters)
