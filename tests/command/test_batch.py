"""Many spectra in one call of the command, and input cards."""

import os
import pty
import shutil

import pytest
from project import CMSSM, COMMAND, EXAMPLES, NMSSM, ROOT, SPECTRA, attempt, output, run

CARD = ROOT / "examples/cards/mssm.slha"


def contents(folder):
    return {str(p.relative_to(folder)): p.read_text() for p in folder.rglob("*") if p.is_file()}


def lay_out(folder, names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(CMSSM, folder / name)
    return folder


@pytest.mark.parametrize("jobs", [[], ["-j1"], ["--jobs", "5"]])
def test_batch_writes_what_single_calls_print(tmp_path, jobs):
    assert run(COMMAND, SPECTRA, "--output-dir", tmp_path / "new/folder", *jobs) == ""
    assert contents(tmp_path / "new/folder") == {path.name: output(path) for path in EXAMPLES}


def test_listed_files_of_one_name_stay_apart(tmp_path):
    lay_out(tmp_path, ["in/a/x.slha", "in/b/x.slha", "in/b/unlisted.slha"])
    listed = "in/a/x.slha\r\n\nin/a/../b/x.slha\n./in/a/x.slha"
    flags = "--files-from", "-", "--output-dir", "out", "--format", "json"
    run(COMMAND, *flags, input=listed, cwd=tmp_path)
    expected = output(CMSSM, "--format", "json")
    assert contents(tmp_path / "out") == {"a/x.slha.json": expected, "b/x.slha.json": expected}


def test_folder_is_walked_without_hidden_files_and_the_output(tmp_path):
    lay_out(tmp_path, ["deep/er/x.slha", ".hidden/y.slha"])
    (tmp_path / "deep/loop").symlink_to(tmp_path)
    for _ in range(2):
        run(COMMAND, tmp_path, "--output-dir", tmp_path / "out")
    assert list(contents(tmp_path / "out")) == ["deep/er/x.slha"]


def test_bad_points_are_named_and_the_rest_go_on(tmp_path):
    (lay_out(tmp_path, ["a.slha", "z.slha"]) / "bad.slha").write_text("Block MASS\n 25 125\n")
    names = "a.slha", "bad.slha", "absent/x.slha", "z.slha"
    done = attempt(COMMAND, *names, "--output-dir", "out", cwd=tmp_path)
    assert done.returncode == 1
    assert "bad.slha: error: block MASS has no sparticle" in done.stderr
    assert "absent/x.slha: error: cannot read" in done.stderr
    assert done.stderr.endswith("2 of 4 spectra written, 2 failed\n")
    assert sorted(contents(tmp_path / "out")) == ["a.slha", "z.slha"]


def test_tables_are_added_in_place_but_no_spectrum_is_lost(tmp_path):
    lay_out(tmp_path, ["x.slha"])
    assert attempt(COMMAND, tmp_path, "--output-dir", tmp_path, "--tables-only").returncode == 1
    assert contents(tmp_path) == {"x.slha": CMSSM.read_text()}
    run(COMMAND, tmp_path, "--output-dir", tmp_path)
    assert contents(tmp_path) == {"x.slha": output(CMSSM)}


def test_output_does_not_replace_another_input(tmp_path):
    lay_out(tmp_path, ["x.slha", "out/x.slha"])
    shutil.copy(NMSSM, tmp_path / "out/x.slha")
    done = attempt(COMMAND, "x.slha", "out/x.slha", "--output-dir", "out", cwd=tmp_path)
    assert done.returncode == 1 and "would replace another input" in done.stderr
    assert (tmp_path / "out/x.slha").read_text() == NMSSM.read_text()


def test_progress_is_shown_on_a_terminal_only(tmp_path):
    words = COMMAND, CMSSM, "--output-dir", tmp_path, "-j1"
    assert "1/1" not in attempt(*words).stderr
    screen, terminal = pty.openpty()
    attempt(*words, stderr=terminal)
    with os.fdopen(terminal, "w"), os.fdopen(screen, "rb") as shown:
        assert any(b"1/1\rsusydecay: 1 of 1 spectra written" in line for line in shown)


@pytest.mark.parametrize(
    "words",
    [
        ["--output-dir", "out"],
        ["--files-from", "-"],
        [CMSSM, "--output-dir", "out", "-o", "x"],
        [CMSSM, "--output-dir", "out", "--check"],
        [CMSSM, "--output-dir", "out", "-j", "0"],
    ],
)
def test_wrong_batch_call_is_exit_2_and_writes_nothing(tmp_path, words):
    assert attempt(COMMAND, *words, cwd=tmp_path).returncode == 2
    assert not list(tmp_path.iterdir())


def test_card_needs_the_flag_and_its_output_is_a_spectrum():
    assert "--weak-scale" in attempt(COMMAND, CARD).stderr
    spectrum = output(CARD, "--weak-scale")
    assert output(spectrum, "--strict") == spectrum


def test_card_is_not_replaced_by_a_spectrum_that_drops_its_blocks(tmp_path):
    card = tmp_path / "card.slha"
    card.write_text(CARD.read_text() + "BLOCK MINE\n 1 2\n")
    assert attempt(COMMAND, "--weak-scale", card, "-o", card).returncode == 1
    assert "MINE" in card.read_text()


def test_folder_without_an_output_folder_names_the_flag(tmp_path):
    done = attempt(COMMAND, tmp_path)
    assert done.returncode == 1 and "--output-dir" in done.stderr
