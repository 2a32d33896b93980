"""The Python package, as it comes out of the wheel."""

import copy
import gc
import gzip
import json
import math
import pickle
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import numpy
import pyslha
import pytest
from project import CMSSM, EXAMPLES, LOOSE_ROWS, NMSSM, ROOT, output, parents, run, without_block

INCOMPLETE = without_block(CMSSM.read_text(), "GAUGE")


@pytest.fixture
def spectrum(sd):
    return sd.Spectrum.from_file(CMSSM)


@pytest.fixture
def table(sd):
    return sd.compute(CMSSM)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_objects_hold_what_the_command_prints(sd, path):
    table = sd.compute(path)
    expected = parents(path)
    assert list(table) == list(expected)
    for pdg, parent in expected.items():
        decay = table[pdg]
        for name in "pdg", "name", "mass", "width", "lifetime", "ctau":
            assert getattr(decay, name) == (math.inf if parent[name] is None else parent[name])
        channels = [{**c._asdict(), "daughters": list(c.daughters)} for c in decay.channels]
        assert channels == parent["channels"]


def test_every_kind_of_source_gives_the_same_table(sd, spectrum, table):
    text = CMSSM.read_text()
    from_text, from_bytes = map(sd.Spectrum.from_text, (text, gzip.compress(text.encode())))
    for source in str(CMSSM), spectrum, from_text, from_bytes, pyslha.read(str(CMSSM)):
        assert sd.compute(source) == table


def test_pyslhas_made_up_width_of_the_w_is_not_passed_on(sd):
    text = sd.Spectrum.from_pyslha(pyslha.read(str(CMSSM))).to_slha()
    assert ["DECAY", "24"] not in [line.split()[:2] for line in text.splitlines()]


def test_parents_and_daughters_go_by_code_or_name(sd, table):
    assert table["~g"] == table[1000021] == table[numpy.int64(1000021)] != table[25]
    leading = table["H+"].channels[0]
    assert table["H+"].partial_width("bbar", 6) == leading.width
    assert table["H-"].branching_ratio("tbar", "b") == leading.branching_ratio
    assert [key in table for key in ("~g", 45, "~x", None, 2**40)] == [True] + 4 * [False]
    assert sd.particle_code(sd.particle_name(-1000024)) == -1000024
    assert sd.compute(NMSSM).name(25) == "H1"


def test_one_parent_alone(sd, table):
    assert sd.compute_parent(CMSSM, "~t_1") == sd.compute_parent(CMSSM, 1000006) == table["~t_1"]
    for top in 6, "t":
        with pytest.raises(KeyError, match="no table"):
            sd.compute_parent(CMSSM, top)


def test_options_are_the_commands_flags(sd):
    options = {"scheme": "tree", "min_br": 1e-3, "qcd": False, "particles": ["~g", 25]}
    table = sd.compute(CMSSM, **options, three_body=None, partial_widths=True)
    flags = "--scheme=tree", "--min-br=1e-3", "--no-qcd", "--particles=~g,25"
    assert table.scheme == "tree"
    assert table.to_slha() == output(CMSSM, *flags, "--partial-widths")
    assert table.to_slha(partial_widths=False) == output(CMSSM, *flags)


def test_errors_are_exceptions_with_the_librarys_message(sd, spectrum, table):
    rpv = spectrum.copy()
    rpv["MODSEL", 4] = 1
    for call, ours, builtin, message in [
        (lambda: sd.compute("absent.slha"), sd.FileError, OSError, "absent.slha"),
        (lambda: sd.compute(CMSSM, sheme="tree"), sd.ArgumentError, ValueError, "sheme"),
        (lambda: sd.compute(f"{CMSSM}\0"), sd.ArgumentError, ValueError, "NUL"),
        (lambda: sd.compute(sd.Spectrum()), sd.SpectrumError, ValueError, "MASS"),
        (lambda: sd.compute(rpv), sd.UnsupportedError, ValueError, "parity"),
        (lambda: sd.compute(INCOMPLETE), TypeError, TypeError, "from_text"),
        (lambda: sd.compute(5), TypeError, TypeError, "a path"),
        (lambda: table[45], sd.NotFoundError, KeyError, "^particle 45"),
        (lambda: spectrum["MASS", 45], sd.NotFoundError, KeyError, "MASS"),
        (lambda: spectrum["A", 1, 2, 3], TypeError, TypeError, "two indices"),
        (lambda: spectrum.set_matrix("A", [[1, 2], [3]]), sd.ArgumentError, ValueError, "length"),
    ]:
        with pytest.raises(ours, match=message) as caught:
            call()
        assert isinstance(pickle.loads(pickle.dumps(caught.value)), builtin)


def test_warnings_are_pythons_and_point_at_the_caller(sd):
    spectrum = sd.Spectrum.from_text(INCOMPLETE)
    with pytest.warns(sd.SpectrumWarning, match="GAUGE") as caught:
        table = sd.compute(spectrum)
    assert [str(warning.message) for warning in caught] == table.warnings
    assert caught[0].filename == __file__
    assert "GAUGE" in sd.check(spectrum)
    with pytest.raises(sd.StrictError):
        sd.compute(spectrum, strict=True)


def test_spectrum_is_edited_by_block_and_index(sd):
    spectrum = sd.Spectrum()
    spectrum["ALPHA"] = -0.1
    spectrum.set_entries("MASS", {25: 125, 35: 500.5})
    spectrum.set_matrix("A", numpy.array([[11, 12 + 5j, 13], [21, 22, 23]]))
    spectrum.set_scale("A", 1000)
    entries = "alpha", ("MASS", 35), ("A", 2, 1), ("IMA", 1, 2)
    assert [spectrum[entry] for entry in entries] == [-0.1, 500.5, 21, 5]
    assert (spectrum.scale("A"), spectrum.scale("MASS")) == (1000, None)
    assert ("MASS", 25) in spectrum
    assert ("MASS", 36) not in spectrum


def test_table_keeps_the_spectrum_that_it_was_computed_from(sd, spectrum):
    before, twin = sd.compute(spectrum), copy.copy(spectrum)
    spectrum["MASS", 1000021] = 1500
    after = sd.compute(spectrum)
    assert before.to_slha() == output(CMSSM) == sd.compute(twin).to_slha()
    assert after.to_slha() == output(spectrum.to_slha())
    assert after["~g"].mass == 1500


def test_latin_1_comment_comes_through(sd, tmp_path):
    text = b"# M\xfcller\n" + CMSSM.read_bytes()
    spectrum = pickle.loads(pickle.dumps(sd.Spectrum.from_text(text)))
    sd.compute(spectrum).write(tmp_path / "out")
    assert (tmp_path / "out").read_bytes().startswith(text)
    assert str(spectrum).startswith("# M?ller")


def test_table_converts_to_json_pandas_and_pyslha(table):
    assert json.loads(table.to_json()) == json.loads(output(CMSSM, "--format=json"))
    frame = table.to_pandas()
    assert list(frame.groupby("parent").branching_ratio.sum()) == pytest.approx(31 * [1])
    assert frame[frame.parent_name == "h"].iloc[0].daughters == (5, -5)
    document = table.to_pyslha()
    assert document.decays[25].totalwidth == pytest.approx(table[25].width, rel=1e-8)
    assert document.blocks["MASS"][25] == table[25].mass


def test_rows_that_pyslha_refuses_are_mended_for_it(sd):
    spectrum = sd.Spectrum.from_text(LOOSE_ROWS + without_block(CMSSM.read_text(), "SPINFO"))
    assert sd.compute(spectrum).to_pyslha().blocks["SPINFO"][3] == "Landau pole"


def test_missing_package_names_its_remedy(table, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        table.to_pandas()


def test_table_and_decay_print_in_a_terminal_and_in_jupyter(table):
    assert str(table) == output(CMSSM, "--format=text")
    assert len(repr(table).splitlines()) == 2 + len(table)
    assert repr(table["~chi_10"]) == "~chi_10 (1000022): mass 204.042 GeV, stable"
    assert table._repr_html_().count("<tr>") == 1 + len(table)
    assert "h -&gt; b bbar" in table[25]._repr_html_()


def test_objects_pickle_to_and_from_another_process(sd, spectrum):
    spectrum["MASS", 1000021] = 4000 / 3
    table = sd.compute(spectrum)
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        remote = pool.submit(sd.compute, spectrum).result()
    assert remote == table
    assert remote.to_slha() == table.to_slha()
    assert pickle.loads(pickle.dumps(table["~g"])) == table["~g"]
    assert pickle.loads(pickle.dumps(sd.Spectrum())).to_slha() == ""


def test_threads_share_a_spectrum(sd, spectrum, table):
    with ThreadPoolExecutor(4) as pool:
        assert all(result == table for result in pool.map(sd.compute, 16 * [spectrum]))


def test_gil_is_released_during_a_call(sd, tmp_path):
    """The library blocks on a pipe that only another Python thread can fill."""
    run("mkfifo", tmp_path / "pipe")
    writer = threading.Timer(0.05, (tmp_path / "pipe").write_text, [CMSSM.read_text()])
    writer.start()
    assert 25 in sd.compute(tmp_path / "pipe")
    writer.join()


def test_objects_free_themselves_without_the_cycle_collector(sd):
    def resident_megabytes():
        with open("/proc/self/statm") as statm:
            return int(statm.read().split()[1]) * 4096 / 1e6

    def work(rounds):
        for _ in range(rounds):
            table = sd.compute(CMSSM, particles="~g", scheme="tree")
            assert table["~g"].channels
            assert table.to_slha()

    work(50)
    gc.disable()
    before = resident_megabytes()
    work(2000)  # A leak of any one object would come to 15 MB or more.
    gc.enable()
    assert resident_megabytes() - before < 5


def test_uncertainties_are_those_of_the_command_and_survive_pickling(sd, table):
    asked = pickle.loads(pickle.dumps(sd.compute(CMSSM, uncertainties=True)))
    gluino, written = asked["~g"], parents(CMSSM, "--uncertainties")[1000021]
    leading = written["channels"][0]
    to = leading["daughters"]
    assert asked.has_uncertainties and not table.has_uncertainties
    assert gluino.width_uncertainty == pytest.approx(written["width_uncertainty"])
    assert gluino.partial_width_uncertainty(*to) == pytest.approx(leading["width_uncertainty"])
    spread = leading["branching_ratio_uncertainty"]
    assert gluino.branching_ratio_uncertainty(*to) == pytest.approx(spread)
    rows = asked.to_pandas().query("parent == 1000021")
    assert rows["branching_ratio_uncertainty"].iloc[0] == pytest.approx(spread)
    assert "+-" in repr(gluino) and "+-" not in repr(table["~g"])
    with pytest.raises(sd.ArgumentError, match="uncertainties"):
        table["~g"].partial_width_uncertainty(*to)


def test_pickle_of_the_first_release_still_opens(sd):
    table = pickle.loads((ROOT / "tests/uncertainty/stored/layout-1.pickle").read_bytes())
    assert table["h"].width == 0.0033359799063055126
    assert table["h"].width_uncertainty == 0.0001369740764471223
    assert "BLOCK MASS" in table.to_slha()
