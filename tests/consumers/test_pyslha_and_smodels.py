"""pyslha reads our output whole, and SModelS decomposes it."""

import importlib

import pyslha
import pytest
from project import CMSSM, EXAMPLES, LOOSE_ROWS, NMSSM, XSECTION, output, parents, without_block
from smodels.base.model import Model
from smodels.base.physicsUnits import GeV, fb, pb
from smodels.decomposition import decomposer
from smodels.share.models.SMparticles import SMList


@pytest.mark.parametrize("spectrum", EXAMPLES, ids=lambda path: path.stem)
def test_pyslha_reads_every_block_line_and_warning(spectrum):
    text = without_block(without_block(spectrum.read_text(), "GAUGE"), "YU") + XSECTION
    document = pyslha.readSLHA(output(text, "--partial-widths", "--uncertainties"))
    assert set(document.blocks.keys()) == {*pyslha.readSLHA(text).blocks.keys(), "DCINFO"}
    assert list(document.blocks["DCINFO"].keys()) == [1, 2, 3]
    assert len(document.xsections) == 1
    for pdg, parent in parents(text).items():
        particle = document.decays[pdg]
        written = {tuple(c["daughters"]): c["branching_ratio"] for c in parent["channels"]}
        read = {tuple(decay.ids): decay.br for decay in particle.decays}
        assert read == pytest.approx(written, rel=1e-8, abs=0)
        assert particle.totalwidth == pytest.approx(parent["width"], rel=1e-8, abs=0)


def test_pyslha_takes_loose_rows_once_they_are_mended():
    text = LOOSE_ROWS + without_block(CMSSM.read_text(), "SPINFO")
    with pytest.raises(pyslha.AccessError):
        pyslha.readSLHA(output(text))
    blocks = pyslha.readSLHA(output(text, "--mend")).blocks
    assert (blocks["SPINFO"][3], blocks["LOWEN"][10]) == ("Landau pole", 0.1)


@pytest.mark.parametrize(("spectrum", "model_name"), [(CMSSM, "mssm"), (NMSSM, "nmssm")])
def test_smodels_shares_out_the_whole_cross_section(spectrum, model_name, tmp_path):
    pair = XSECTION.replace("1000021 1000021", "1000035 1000037")
    path = tmp_path / "out.slha"
    path.write_text(output(spectrum.read_text() + pair, "--min-br=0.05"))  # Few cascades are quick.
    model = Model(importlib.import_module(f"smodels.share.models.{model_name}").BSMList, SMList)
    model.updateParticles(str(path))
    topologies = decomposer.decompose(
        model, sigmacut=1e-6 * fb, massCompress=False, invisibleCompress=False, minmassgap=5 * GeV
    )
    weights = [sms.weightList.getMaxXsec().asNumber(pb) for sms in topologies.getSMSList()]
    assert len(weights) > 1
    assert sum(weights) == pytest.approx(0.15, rel=1e-3)
