"""Scans in Python: what they store, and that they resume."""

import json
import math
import shutil
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
import pyarrow.parquet
import pytest
from project import CMSSM, EXAMPLES, NMSSM, ROOT, SPECTRA, attempt, output

CARD = ROOT / "examples/cards/mssm.slha"
STORED = Path(__file__).parent / "layout-1"
QUICK = {"scheme": "tree", "particles": "~chi_20"}


class Recording(ThreadPoolExecutor):
    """Notes the first point of each chunk that it is given."""

    def __init__(self):
        super().__init__(2)
        self.firsts = []

    def submit(self, function, chunk, *arguments):
        self.firsts.append(chunk.first)
        return super().submit(function, chunk, *arguments)


def rows_of(point, table):
    for decay in table.values():
        parent = point, decay.pdg, decay.name, decay.mass, decay.width, decay.ctau
        for channel in decay.channels or [(0.0, 0.0, (), decay.name)]:
            yield (*parent, *channel[:2], list(channel[2]), channel[3])


def test_rows_are_the_channels_of_compute(sd, tmp_path):
    scan = sd.scan(SPECTRA, tmp_path, chunk_size=3, min_br=1e-4)
    tables = sd.compute_batch(EXAMPLES, min_br=1e-4)
    expected = [row for point, table in enumerate(tables) for row in rows_of(point, table)]
    assert [tuple(row.values()) for row in scan.channels().to_pylist()] == expected
    assert scan.points()["file"].to_pylist() == list(map(str, EXAMPLES))
    assert pyarrow.parquet.read_table(tmp_path / "channels") == scan.channels()
    assert scan.channels("~tau_1") == scan.channels(1000015)


def test_uncertainties_are_columns_of_every_chunk(sd, command, tmp_path):
    flags = "--uncertainties", "--particles=~g,~chi_10", "--chunk-size=1", "--output-dir", tmp_path
    assert command("scan", "absent.slha", CMSSM, *flags).returncode == 1
    gluino = sd.compute_parent(CMSSM, "~g", uncertainties=True)
    *rows, stable = pyarrow.parquet.read_table(tmp_path / "channels").to_pylist()
    assert sd.Scan(tmp_path).channels("~g").to_pylist() == rows
    assert len(rows) == len(gluino.channels) and stable["total_width_uncertainty"] == 0
    for row in rows:
        daughters = row["daughters"]
        assert row["total_width_uncertainty"] == gluino.width_uncertainty > 0
        assert row["width_uncertainty"] == gluino.partial_width_uncertainty(*daughters)
        assert row["branching_ratio_uncertainty"] == gluino.branching_ratio_uncertainty(*daughters)


def test_batch_gives_tables_and_errors_in_place(sd):
    sources = [CMSSM, "absent.slha", sd.Spectrum(), NMSSM]
    first, unread, empty, last = sd.compute_batch(sources, threads=2, scheme="softsusy")
    assert first == sd.compute(CMSSM, scheme="softsusy") and 45 in last
    assert isinstance(unread, sd.FileError) and isinstance(empty, sd.SpectrumError)
    with pytest.raises(sd.ArgumentError, match="threads"):
        sd.compute_batch([CMSSM], threads=-1)


def test_batch_keeps_the_order_of_files_and_of_a_spectrum_that_is_edited_meanwhile(sd):
    def sources():
        spectrum = sd.Spectrum.from_file(CMSSM)
        for mass in range(1500, 1520):
            spectrum["MASS", 1000021] = mass
            yield from (spectrum, EXAMPLES[mass % len(EXAMPLES)])

    serial, parallel = (sd.compute_batch(sources(), threads=n, particles="~g") for n in (1, 3))
    assert parallel == serial
    assert [table["~g"].mass for table in parallel[::2]] == list(range(1500, 1520))


def test_parameters_by_name_are_the_entries_of_the_card(sd):
    text = sd.Spectrum.from_weak_scale(CARD).to_slha()
    assert output(CARD, "--weak-scale").startswith(text)
    for card in CARD, CARD.with_name("nmssm.slha"):
        extpar = card.read_text().split("EXTPAR")[1].splitlines()[2:]
        for index, value, _, name in map(str.split, extpar):
            changed = {name.replace("lambda", "lambda_") if index == "61" else name: float(value)}
            changed = {name: 1.01 * value + 0.001 for name, value in changed.items()}
            spectrum = sd.Spectrum.from_weak_scale(card, **changed)
            assert [spectrum["EXTPAR", int(index)]] == list(changed.values())
    spectrum = sd.Spectrum.from_weak_scale(CARD, mh=126, SMINPUTS_6=170, m_gravitino=1)
    assert [spectrum["MASS", 25], spectrum["SMINPUTS", 6], spectrum["MASS", 1000039]] == [
        126,
        170,
        1,
    ]
    with pytest.raises(sd.ArgumentError, match="tan_beta"):
        sd.Spectrum.from_weak_scale(CARD, tanb=3)


def test_grid_has_every_combination_and_the_reasons_of_failures(sd, tmp_path):
    grid = sd.Grid(CARD, M2=numpy.array([300, 400]), At=(0, 25000, math.nan), mh=125)
    scan = sd.scan(grid, tmp_path, chunk_size=4, **QUICK)
    points = scan.points().to_pydict()
    assert points["M2"] == [300] * 3 + [400] * 3 and points["At"][3:5] == [0, 25000]
    assert scan.failures()["point"].to_pylist() == [1, 2, 4, 5]
    assert "~t_1 (1000006) is a tachyon" in points["error"][1] and "finite" in points["error"][2]
    table = sd.compute(sd.Spectrum.from_weak_scale(CARD, M2=400, At=0, mh=125), **QUICK)
    rows = [tuple(row.values()) for row in scan.channels().to_pylist() if row["point"] == 3]
    assert rows == list(rows_of(3, table))


def test_sample_pairs_its_values(sd, tmp_path):
    scan = sd.scan(sd.Sample(CARD, M2=[300, 400], mu=iter([700, 800])), tmp_path, **QUICK)
    assert scan.points().select(["M2", "mu"]).to_pydict() == {"M2": [300, 400], "mu": [700, 800]}
    with pytest.raises(sd.ArgumentError, match="one length"):
        sd.Sample(CARD, M2=[300, 400], mu=[700])


def test_one_spectrum_may_be_edited_between_points(sd, tmp_path):
    def cards():
        card = sd.Spectrum.from_file(CARD)
        card["EXTPAR", 21] = 0
        for card["EXTPAR", 3] in 1500, 1600:
            yield card

    scan = sd.scan(cards(), tmp_path, weak_scale=True, scheme="tree", particles="~g")
    assert set(scan.channels(columns=["mass"])["mass"].to_pylist()) == {1500, 1600}
    assert scan.points()["warnings"].to_pylist() == [["EXTPAR 21 is not used for the spectrum"]] * 2


def test_scan_without_points_or_without_channels_opens(sd, tmp_path):
    for name, sources in {"none": [], "failed": ["absent.slha"]}.items():
        scan = sd.scan(sources, tmp_path / name)
        assert scan.complete and len(scan) == len(sources) and scan.channels().num_rows == 0


def test_sources_are_read_only_a_few_chunks_ahead_of_the_store(sd, tmp_path):
    def files():
        for taken in range(40):
            assert taken - 2 * len(list(tmp_path.glob("points/*.parquet"))) <= 2 * 4
            yield CMSSM

    assert len(sd.scan(files(), tmp_path, workers=2, chunk_size=2, **QUICK)) == 40


KILLED = f"""
import os, signal, sys, susydecay
def files():
    yield from sys.argv[2:]
    os.kill(os.getpid(), signal.SIGKILL)
susydecay.scan(files(), sys.argv[1], workers=1, chunk_size=3, **{QUICK})
"""


def test_killed_scan_resumes_without_losing_or_repeating_a_point(sd, environment, tmp_path):
    files, folder = EXAMPLES * 8, tmp_path / "scan"
    done = attempt(sys.executable, "-c", KILLED, folder, *files[:17], env=environment)
    assert done.returncode == -signal.SIGKILL
    # As if the kill had come between the two files of a part, and in the midst of a file.
    (folder / "points/000000000003.parquet").rename(
        folder / "points/.000000000003.parquet.unfinished"
    )
    killed = sd.Scan(folder)
    finished = set(killed.points()["point"].to_pylist())
    assert not killed.complete and set(killed.channels()["point"].to_pylist()) == finished
    assert {0, 6} <= finished

    with Recording() as executor:
        resumed = sd.scan(files, folder, executor=executor, **QUICK)
        sd.scan(files, folder, executor=executor, **QUICK)
    assert executor.firsts == [first for first in range(0, len(files), 3) if first not in finished]
    whole = sd.scan(files, tmp_path / "whole", **QUICK)
    assert resumed.complete and not list(folder.glob("*/.*"))
    assert resumed.points() == whole.points() and resumed.channels() == whole.channels()


def test_scan_is_not_resumed_with_other_input(sd, tmp_path):
    def scan(values=(300, 400, 500, 600), mu=900, **options):
        return sd.scan(sd.Grid(CARD, M2=values, mu=mu), tmp_path, chunk_size=2, **QUICK, **options)

    before = scan().channels()
    for change, message in [
        ({"values": (300, 400, 500, 601)}, "other input for points 2 to 3"),
        ({"mu": 901}, "other input for points 0 to 1"),
        ({"values": (300, 400)}, "more than 2 points"),
        ({"values": (300, 400, 500, 600, 700)}, "only 4 points"),
        ({"qcd": False}, "options"),
    ]:
        with pytest.raises(sd.ArgumentError, match=message):
            scan(**change)
    assert sd.Scan(tmp_path).complete and sd.Scan(tmp_path).channels() == before


def test_scan_is_not_resumed_after_a_file_has_changed(sd, tmp_path):
    shutil.copy(CMSSM, tmp_path / "point.slha")
    for _ in range(2):
        assert len(sd.scan(tmp_path, tmp_path / "scan", **QUICK)) == 1
    shutil.copy(NMSSM, tmp_path / "point.slha")
    with pytest.raises(sd.ArgumentError, match="other input"):
        sd.scan(tmp_path, tmp_path / "scan", **QUICK)


def test_second_scan_and_other_files_keep_a_scan_out(sd, environment, tmp_path):
    def files():
        second = attempt(sys.executable, "-c", KILLED, tmp_path / "scan", env=environment)
        assert "another scan is writing" in second.stderr
        yield CMSSM

    sd.scan(files(), tmp_path / "scan", **QUICK)
    with pytest.raises(sd.FileError, match="holds other files"):
        sd.scan([CMSSM], tmp_path)


@pytest.mark.parametrize("wrong", [{"sceme": "tree"}, {"chunk_size": 0}, {"workers": 0}])
def test_wrong_call_writes_nothing(sd, tmp_path, wrong):
    with pytest.raises(sd.ArgumentError):
        sd.scan([CMSSM], tmp_path / "scan", **wrong)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("package", ["pyarrow", "tqdm"])
def test_missing_package_gives_the_install_command(sd, tmp_path, monkeypatch, package):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(ImportError, match=f"pip install {package}"):
        sd.scan([CMSSM], tmp_path)


def test_progress_counts_points_and_failures(sd, tmp_path, capsys):
    sd.scan([SPECTRA, "absent.slha"], tmp_path, progress=True, **QUICK)
    shown, count = capsys.readouterr().err, len(EXAMPLES) + 1
    assert f"{count}/{count}" in shown and "failed=1" in shown


def test_scan_of_layout_1_opens(sd, tmp_path):
    """The stored files never change."""
    scan = sd.Scan(STORED)
    assert (len(scan), scan.complete, scan.version) == (3, True, "1.0.0")
    assert scan.parameters == ("At",) and scan.options["scheme"] == "tree"
    assert scan.points()["At"].to_pylist() == [0, 25000, 3300]
    assert "tachyon" in scan.failures()["error"][0].as_py()
    first = scan.channels("~chi_20").to_pylist()[0]
    assert (first["name"], first["daughters"]) == ("~chi_20 -> ~chi_10 h", [1000022, 25])
    assert first["width"] == pytest.approx(first["branching_ratio"] * first["total_width"], 0.1)
    assert scan.channels(1000022)["ctau"].to_pylist() == [math.inf] * 2

    new = sd.scan(sd.Grid(CARD, At=[0]), tmp_path, **QUICK).folder
    for part in "points/000000000000.parquet", "channels/000000000000.parquet":
        old_fields, fields = (pyarrow.parquet.read_schema(f / part) for f in (STORED, new))
        assert all(field in fields for field in old_fields)
    old_keys, keys = (json.loads((f / "scan.json").read_text()).keys() for f in (STORED, new))
    assert old_keys <= keys


def test_chunks_without_the_uncertainties_that_were_asked_for_open_with_nulls(sd, tmp_path):
    manifest = shutil.copytree(STORED, tmp_path / "scan") / "scan.json"
    manifest.write_text(manifest.read_text().replace('"scheme": "tree"', '"uncertainties": "true"'))
    channels, plain = sd.Scan(manifest.parent).channels(), sd.Scan(STORED).channels()
    assert channels.select(plain.column_names) == plain
    assert channels["width_uncertainty"].null_count == plain.num_rows


def test_later_layout_is_refused(sd, tmp_path):
    (tmp_path / "scan.json").write_text('{"layout": 99}')
    with pytest.raises(sd.FileError, match="later release"):
        sd.Scan(tmp_path)


def test_command_scans_a_grid_and_tells_of_failures(sd, command, tmp_path):
    axes = "--vary", "M2=200:800:3:log", "--vary", "At=0:25000:2", "--vary", "mh=125"
    done = command("scan", CARD, *axes, "--particles", "h", "--no-qcd", "--output-dir", tmp_path)
    assert done.returncode == 1 and "3 of 6 points failed" in done.stderr
    assert "M2=400 At=25000: error: ~t_1" in done.stderr
    grid = sd.Grid(CARD, M2=[200, 400, 800], At=[0, 25000], mh=125)
    same = sd.scan(grid, tmp_path, particles="h", qcd=False)  # resumes, with nothing left to do
    assert set(same.channels()["mass"].to_pylist()) == {125}


def test_command_tells_of_warnings(command, tmp_path):
    axes = "--vary", "lambda=0.1,0.15", "--vary", "Q=2000,300"
    done = command("scan", CARD.with_name("nmssm.slha"), *axes, "--output-dir", tmp_path)
    assert done.returncode == 0 and "2 of 4 points have warnings" in done.stderr
    assert "lambda_=0.1 Q=300: warning: " in done.stderr


def test_command_scans_listed_files(sd, command, tmp_path):
    done = command("scan", CMSSM, "--files-from", "-", "--output-dir", tmp_path, input=f"{NMSSM}\n")
    assert done.returncode == 0
    assert sd.Scan(tmp_path).points()["file"].to_pylist() == [str(CMSSM), str(NMSSM)]
    assert command("scan", CARD, "--vary", "M2=1:2", "--output-dir", tmp_path).returncode == 2
