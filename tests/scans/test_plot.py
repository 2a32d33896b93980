"""Pictures: what they draw, and that their labels stay apart."""

import itertools
import math
import re
import sys

import pytest
from project import CMSSM, EXAMPLES, ROOT, run

CARD = ROOT / "examples/cards/mssm.slha"


@pytest.fixture(scope="module")
def scan(sd, tmp_path_factory):
    grid = sd.Grid(CARD, M3=[1200, 0, 1500, 1900, 2300])
    return sd.scan(grid, tmp_path_factory.mktemp("scan"), particles="~g,~t_1,~chi_10")


def labels_that_stay_apart(figure):
    figure.draw_without_rendering()
    labels = [text for text in figure.axes[0].texts if text.get_text()]
    boxes = [text.get_window_extent() for text in labels]
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))
    assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())
    return [text.get_text() for text in labels]


def curves_of(figure):
    return {line.get_label(): line for line in figure.axes[0].lines}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_labels_of_a_spectrum_stay_apart(sd, path):
    labels = labels_that_stay_apart(sd.plot.spectrum(sd.compute(path)))
    assert {r"$\tilde{g}$", r"$\tilde{\chi}_{1}^{\pm}$", r"${H}^{\pm}$"} <= set(labels)


def test_arrows_join_the_masses_and_grow_with_the_branching_ratio(sd):
    table = sd.compute(CMSSM, particles="~g,~t_1,~b_1")
    arrows = [text for text in sd.plot.spectrum(table).axes[0].texts if not text.get_text()]
    width = {
        a.xy[1]: a.arrow_patch.get_linewidth() for a in arrows if a.xyann[1] == table["~g"].mass
    }
    stop, sbottom = table["~t_1"], table["~b_1"]
    more_stops = table["~g"].branching_ratio(stop.pdg, -6) > table["~g"].branching_ratio(
        sbottom.pdg, -5
    )
    assert (width[stop.mass] > width[sbottom.mass]) == more_stops


def test_curves_add_conjugates_and_break_at_a_failed_point(sd, scan):
    figure = sd.plot.branching_ratios(scan, "~g")
    assert "others" in "".join(labels_that_stay_apart(figure))
    stop = curves_of(figure)[r"$\tilde{t}_{1}\,\bar{t}$"]
    decay = sd.compute_parent(sd.Spectrum.from_weak_scale(CARD, M3=1900), "~g")
    assert list(stop.get_xdata()) == [0, 1200, 1500, 1900, 2300] and math.isnan(stop.get_ydata()[0])
    assert stop.get_ydata()[3] == pytest.approx(2 * decay.branching_ratio("~t_1", "tbar"))


def test_summed_light_quarks_lose_no_channel(sd, scan):
    figure = sd.plot.branching_ratios(
        scan.folder, 1000021, x="~g", min_br=1e-9, sum_light_quarks=True
    )
    curves = curves_of(figure)
    assert r"$\tilde{q}\,\bar{q}$" in curves
    totals = sum(line.get_ydata() for label, line in curves.items() if label != "_sample")
    assert list(totals) == pytest.approx([1] * 4)


def test_ctau_is_that_of_the_table(sd, scan):
    figure = sd.plot.ctau(scan, ["~g", "~t_1", "~chi_10"])
    assert len(labels_that_stay_apart(figure)) == 3
    decay = sd.compute_parent(sd.Spectrum.from_weak_scale(CARD, M3=1200), "~g")
    assert curves_of(figure)[r"$\tilde{g}$"].get_ydata()[1] == pytest.approx(
        decay.ctau, abs=0, rel=1e-3
    )


def test_what_cannot_be_drawn_is_an_error(sd, scan, monkeypatch):
    with pytest.raises(sd.NotFoundError, match="one of M3, point"):
        sd.plot.ctau(scan, "~g", x="M2")
    with pytest.raises(sd.NotFoundError, match="no branching ratio"):
        sd.plot.branching_ratios(scan, "~chi_10")
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ImportError, match="pip install matplotlib"):
        sd.plot.ctau(scan, "~g")


def test_command_draws_each_picture(command, scan, tmp_path):
    for name, start, words in [
        ("a.png", b"\x89PNG", ["spectrum", CARD, "--weak-scale", "--max-mass", "1000"]),
        ("b.pdf", b"%PDF", ["branching-ratios", scan.folder, "~t_1", "-x", "1000021"]),
        ("c.svg", b"<?xml", ["ctau", scan.folder, "~g,1000006"]),
    ]:
        done = command("plot", *words, "-o", tmp_path / name)
        assert done.returncode == 0, done.stderr
        assert (tmp_path / name).read_bytes().startswith(start)


def test_example_draws_the_pictures_of_the_manual(environment, tmp_path):
    run(sys.executable, ROOT / "examples/figures.py", tmp_path, env=environment)
    page = (ROOT / "docs/pictures.md").read_text()
    assert {p.name for p in tmp_path.iterdir()} == set(re.findall(r"\(pictures/(.*)\)", page))
