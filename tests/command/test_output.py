"""What the command writes, and what becomes of the user's file."""

import gzip
import json
import os
import re
import resource
import shutil

import pytest
from project import (
    CMSSM,
    COMMAND,
    EXAMPLES,
    GMSB,
    LOOSE_ROWS,
    NMSSM,
    XSECTION,
    attempt,
    output,
    parents,
    run,
    widths,
    with_imaginary_neutralinos,
    with_mass,
    without_block,
)

TEXT = CMSSM.read_text()
W_TABLE = "# the W, by hand\nDECAY 24 2.085\n   1.0   2   -11   12  # leptons only\n"
OLD_GLUINO = "DECAY 1000021 1.0E-16  # set by hand\n   1.0   2   1000022   21\n"
OLD_DCINFO = "Block DCINFO\n   1   OtherProgram\n"
UNKNOWN = "# Müller's \udce9 notes\nBlock  Private Q= 1\n\t7 8 9  1.0D+00 # mine\n"
QNUMBERS = "BLOCK QNUMBERS 9000001 # X\n   1 0\n   2 1\n   3 1\n   4 0\n"
CLUTTERED = f"{TEXT}{OLD_DCINFO}{OLD_GLUINO}{W_TABLE}{XSECTION}{UNKNOWN}{QNUMBERS}# the end\n"


def slha_tables(text):
    """{parent: (width, [(ratio, daughters, words of the comment)])}"""
    tables = {}
    for section in re.split(r"^DECAY", text, flags=re.M)[1:]:
        header, *lines = section.splitlines()
        rows = [[part.split() for part in line.split("#")] for line in lines if line[0] == " "]
        assert all(int(data[1]) == len(data) - 2 for data, _ in rows)
        channels = [(float(data[0]), list(map(int, data[2:])), words) for data, words in rows]
        tables[int(header.split()[0])] = float(header.split()[1]), channels
    return tables


@pytest.fixture
def copy(tmp_path):
    return shutil.copyfile(CMSSM, tmp_path / "in.slha")


@pytest.mark.parametrize("spectrum", EXAMPLES, ids=lambda path: path.stem)
def test_slha_and_json_agree_to_1e_8(spectrum):
    expected = parents(spectrum, "--min-br=0")
    tables = slha_tables(output(spectrum, "--min-br=0", "--partial-widths"))
    assert list(tables) == list(expected) == sorted(expected)
    for pdg, (total, channels) in tables.items():
        assert len(channels) == len(expected[pdg]["channels"])
        for (ratio, daughters, words), channel in zip(channels, expected[pdg]["channels"]):
            assert (daughters, " ".join(words[:-1])) == (channel["daughters"], channel["name"])
            for width in ratio * total, float(words[-1]):
                assert width == pytest.approx(channel["width"], rel=1e-8, abs=0)


def test_ratios_fall_and_sum_to_1_after_a_cut():
    for total, channels in slha_tables(output(NMSSM, "--min-br=0.03")).values():
        ratios = [ratio for ratio, _, _ in channels]
        assert ratios == sorted(ratios, reverse=True)
        assert sum(ratios) == pytest.approx(1 if total else 0, abs=1e-8)


def test_stable_particle_has_no_lifetime_in_json_and_says_so_in_text():
    neutralino = parents(CMSSM)[1000022]
    assert [neutralino[key] for key in ("width", "ctau", "channels")] == [0, None, []]
    assert re.search(r"~chi_10 .* stable", output(CMSSM, "--format=text"))


def test_text_has_the_lifetime():
    lifetime = parents(GMSB)[1000022]["lifetime"]
    assert re.search(rf"~chi_10 .* lifetime {lifetime:.3g} s", output(GMSB, "--format=text"))


def test_all_but_our_old_tables_comes_through_unchanged():
    result = output(CLUTTERED)
    assert result.startswith(TEXT)
    for piece in W_TABLE, XSECTION, UNKNOWN, QNUMBERS, "# the end\n":
        assert result.count(piece) == 1
    assert result.endswith(output(CMSSM, "--tables-only"))
    assert "set by hand" not in result
    assert "OtherProgram" not in result


def test_no_cross_section_follows_a_table():
    result = output(CLUTTERED)
    assert result.index("XSECTION") < result.index("\nDECAY")


def test_old_table_of_an_antiparticle_is_replaced_too():
    assert output(f"{TEXT}DECAY -1000024 1.0\n") == output(TEXT)


@pytest.mark.parametrize("flag", ["--keep=~g", "--particles=25"])
def test_table_that_is_not_computed_stays(flag):
    result = output(CLUTTERED, flag)
    assert OLD_GLUINO in result
    assert len(re.findall(r"^DECAY +1000021", result, re.M)) == 1


def test_old_top_table_goes_only_if_it_has_a_mode_that_is_now_closed():
    ordinary = "DECAY 6 1.4\n   1.0   2   5   24  # not 37\n"
    assert ordinary in output(TEXT + ordinary)
    with_light_higgs = output(with_mass(TEXT, 37, 120))
    assert 6 in slha_tables(with_light_higgs)
    assert 6 not in slha_tables(output(with_mass(with_light_higgs, 37, 700)))


@pytest.mark.parametrize(
    "flags",
    [
        [],
        ["--keep=~g"],
        ["--particles=~g", "--keep=~g"],
        ["--modsel", "--mend", "--split-off-shell"],
    ],
    ids=str,
)
def test_running_on_our_own_output_changes_nothing(flags):
    once = output(without_block(without_block(CLUTTERED, "GAUGE"), "MSOFT"), *flags)
    assert output(once, *flags) == once


def test_dcinfo_has_no_line_number_that_the_output_would_shift():
    text = OLD_DCINFO + with_mass(TEXT, 25, "113.0 stray")
    assert "line " in attempt(COMMAND, input=text).stderr
    assert output(output(text)) == output(text)


def test_dcinfo_has_one_entry_3_and_further_warnings_as_comments():
    text = without_block(without_block(without_block(TEXT, "GAUGE"), "YU"), "ALPHA")
    first, *others = json.loads(output(text, "--format=json"))["warnings"]
    lines = output(text, "--tables-only").split("DECAY")[0].splitlines()[3:]
    assert others
    assert [line.split(None, 1) for line in lines] == [["3", first], *(["#", w] for w in others)]


def test_control_characters_in_the_file_do_not_reach_the_terminal():
    text = TEXT.replace("1   SOFTSUSY", "1   SOFT\x1b[2JSUSY")
    assert "\x1b" not in output(text, "--check")
    assert "\x1b" not in attempt(COMMAND, input=text.replace("2   4.0", "4   \x1b[2J")).stderr


def test_modsel_is_added_or_mended_and_otherwise_left_alone():
    def modsel(text):
        block = re.search(r"^BLOCK MODSEL.*\n((?: .*\n)*)", output(text, "--modsel"), re.M)
        return {int(row.split()[0]): float(row.split()[1]) for row in block[1].splitlines()}

    assert modsel(without_block(NMSSM.read_text(), "MODSEL")) == {1: 0, 3: 1}
    promising = TEXT.replace("BLOCK SMINPUTS", "  5 1\n  6 1\nBLOCK SMINPUTS")
    assert modsel(promising) == {1: 1, 5: 0, 6: 0}
    assert output(CMSSM, "--modsel") == output(CMSSM)


def test_mending_keeps_the_widths_and_leaves_a_sound_file_alone():
    text = without_block(with_imaginary_neutralinos(NMSSM.read_text()), "NMSSMRUN") + LOOSE_ROWS
    mended = output(text, "--mend")
    assert "BLOCK NMSSMRUN" in mended and "# 99.0% ~o1" in mended and "3     Landau pole" in mended
    assert widths(mended) == pytest.approx(widths(text), rel=1e-6, abs=0)
    assert output(NMSSM, "--mend") == output(NMSSM)


def test_split_leaves_no_closed_line_and_keeps_the_widths():
    whole, split = (parents(CMSSM, *flags) for flags in ([], ["--split-off-shell"]))
    names = [channel["name"] for channel in split[25]["channels"]]
    assert "h -> W+ W-" not in names
    assert "h -> W+ nu_ebar e-" in names
    assert split[25]["width"] == whole[25]["width"]
    assert split[35] == whole[35]


def test_output_may_replace_the_input_and_keeps_its_permissions_and_links(copy):
    copy.chmod(0o640)
    link = copy.with_name("link")
    link.symlink_to(copy)
    assert run(COMMAND, link, "-o", link) == ""
    assert copy.read_text() == output(CMSSM)
    assert copy.stat().st_mode & 0o777 == 0o640
    assert link.is_symlink()
    assert len(list(copy.parent.iterdir())) == 2


def test_new_file_follows_the_umask(tmp_path):
    run(COMMAND, CMSSM, "--output", tmp_path / "new", umask=0o027)
    assert (tmp_path / "new").stat().st_mode & 0o777 == 0o640


def test_gzipped_file_stays_gzipped(tmp_path):
    path = tmp_path / "in.slha.gz"
    path.write_bytes(gzip.compress(TEXT.encode()))
    run(COMMAND, path, "-o", path)
    assert gzip.decompress(path.read_bytes()).decode() == output(CMSSM)


def limit_file_size():
    resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))


EVENTS = f"<LesHouchesEvents>\n<slha>\n{TEXT}</slha>\n<event>\n</event>\n</LesHouchesEvents>\n"


@pytest.mark.parametrize(
    ("text", "flags", "settings", "message"),
    [
        (TEXT, [], {"preexec_fn": limit_file_size}, "File too large"),
        (without_block(TEXT, "NMIX"), [], {}, "NMIX"),
        (TEXT, ["--format=json"], {}, "spectrum would be lost"),
        (TEXT, ["--tables-only"], {}, "spectrum would be lost"),
        (EVENTS, [], {}, "its events"),
    ],
    ids=["no room", "refusal", "json", "tables only", "LHE"],
)
def test_failure_leaves_the_input_as_it_was(copy, text, flags, settings, message):
    copy.write_text(text)
    done = attempt(COMMAND, copy, "-o", copy, *flags, **settings)
    assert done.returncode == 1
    assert message in done.stderr
    assert copy.read_text() == text
    assert os.listdir(copy.parent) == [copy.name]


def test_full_disk_is_reported():
    with open("/dev/full", "w") as full:
        done = attempt(COMMAND, CMSSM, stdout=full)
    assert done.returncode == 1
    assert "No space left" in done.stderr


def test_missing_folder_is_reported(tmp_path):
    done = attempt(COMMAND, CMSSM, "-o", tmp_path / "absent/out")
    assert done.returncode == 1
    assert "absent/out: No such file" in done.stderr


def test_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        run(COMMAND, CMSSM, "--particles=25", "--tables-only", "-o", pipe)
        assert reader.read() == output(CMSSM, "--particles=25", "--tables-only")
    assert pipe.is_fifo()
