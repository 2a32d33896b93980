"""The command line: flags, exit statuses and refusals."""

import re

import pytest
from project import (
    CMSSM,
    COMMAND,
    NMSSM,
    ROOT,
    SPECTRA,
    attempt,
    output,
    parents,
    run,
    with_mass,
    without_block,
)

TEXT = CMSSM.read_text()
HEAVY_SQUARKS = (SPECTRA / "heavy-squarks.slha").read_text()
INCOMPLETE = without_block(TEXT, "GAUGE")


def tables(spectrum, *flags):
    return output(spectrum, "--tables-only", *flags)


def assert_fails(status, message, *words, **settings):
    done = attempt(COMMAND, *words, **settings)
    assert (done.returncode, done.stdout) == (status, "")
    assert message in done.stderr


def test_file_and_standard_input_give_the_same():
    assert output(CMSSM) == output(TEXT) == output(TEXT, "-") == run(COMMAND, "--", CMSSM)


def test_script_prints_the_tables_and_nothing_else(tmp_path):
    assert run(ROOT / "scripts/run", CMSSM.name, cwd=SPECTRA) == tables(CMSSM)
    assert run(ROOT / "scripts/run", CMSSM, "-o", "out", cwd=tmp_path) == ""
    assert (tmp_path / "out").read_text() == output(CMSSM)


@pytest.mark.parametrize("scheme", ["best", "softsusy", "tree"])
def test_dcinfo_names_the_version_and_the_scheme(scheme):
    version = run(COMMAND, "--version").split()[1]
    _, program, release, *_ = tables(CMSSM, "--scheme", scheme).splitlines()
    assert program.split() == ["1", "susydecay", "#", "scheme", scheme]
    assert release.split()[:2] == ["2", version]


def test_defaults_are_the_best_scheme_and_a_cut_at_1e_6():
    assert tables(CMSSM) == tables(CMSSM, "--scheme=best", "--min-br=1e-6", "--decays")
    assert tables(CMSSM) != tables(CMSSM, "--min-br", "0")


@pytest.mark.parametrize(
    ("entry", "ours", "softsusys", "opposite"),
    [
        ("24 1e-2", "--min-br=1e-2", "--minBR=1e-2", "--min-br=1e-6"),
        ("25 0", "--no-three-body", "--dontCalculateThreeBody", "--three-body"),
        ("26 1", "--partial-widths", "--outputPartialWidths", "--no-partial-widths"),
    ],
)
def test_softsusys_flags_and_entries_work_and_a_flag_wins(entry, ours, softsusys, opposite):
    with_block = f"{HEAVY_SQUARKS}Block SOFTSUSY\n {entry}\n"
    expected = tables(HEAVY_SQUARKS, ours)
    assert expected != tables(HEAVY_SQUARKS)
    assert tables(HEAVY_SQUARKS, softsusys) == tables(with_block) == expected
    assert tables(with_block, opposite) == tables(HEAVY_SQUARKS)


def test_no_qcd_changes_the_width_to_gluons_and_not_that_to_taus():
    def higgs(*flags):
        return {c["name"]: c["width"] for c in parents(CMSSM, *flags)[25]["channels"]}

    assert higgs("--no-qcd")["h -> g g"] < 0.8 * higgs()["h -> g g"]
    assert higgs("--no-qcd")["h -> tau- tau+"] == higgs()["h -> tau- tau+"]


def test_radiation_adds_modes_and_leaves_the_two_body_widths():
    def squark(*flags):
        return {c["name"]: c["width"] for c in parents(CMSSM, *flags)[2000002]["channels"]}

    plain, more = squark(), squark("--radiation")
    assert more["~u_R -> ~chi_30 Z u"] > 2 * plain.get("~u_R -> ~chi_30 Z u", 0)
    assert more["~u_R -> ~chi_10 u"] == plain["~u_R -> ~chi_10 u"]


def test_particles_are_chosen_by_name_or_code():
    everything = parents(CMSSM)
    chosen = parents(CMSSM, "--particles", "~g, 25,~chi_1-,~tau_1")
    assert chosen == {pdg: everything[pdg] for pdg in (25, 1000015, 1000021, 1000024)}


@pytest.mark.parametrize(
    ("spectrum", "flag", "message"),
    [
        (CMSSM, "--particles=1000045", "Block MASS has no entry 1000045"),
        (CMSSM, "--particles=~u_1", "named by flavour"),
        (NMSSM, "--particles=h", "H1, H2, H3, A1 and A2"),
        (CMSSM, "--keep=~g", "no DECAY 1000021"),
    ],
)
def test_particle_that_the_spectrum_lacks_is_refused(spectrum, flag, message):
    assert_fails(1, message, spectrum, flag)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--frobnicate"], "unknown option --frobnicate"),
        (["--sch=tree"], "unknown option --sch"),
        (["-x"], "unknown option -x"),
        (["--scheme"], "a value must follow --scheme"),
        (["--scheme", "loop"], "best, softsusy or tree"),
        (["--minBR=-1"], "from 0 to 1"),
        (["--particles", "gluino"], "such as ~g"),
        (["second.slha"], "one spectrum at a time"),
        (["--check", "-o", "report"], "standard output only"),
    ],
)
def test_wrong_call_is_exit_2(words, message):
    assert_fails(2, message, CMSSM, *words)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        (without_block(TEXT, "MASS"), "MASS"),
        (without_block(TEXT, "NMIX"), "NMIX"),
        (with_mass(TEXT, 1000021, "NaN"), "1000021"),
        (TEXT.replace("2   4.0", "4   tachyon"), "tachyon"),
        (TEXT.replace("BLOCK SMINPUTS", "   4   1\nBLOCK SMINPUTS"), "parity"),
    ],
    ids=["empty", "input card", "no mixing", "NaN", "generator's error", "R parity"],
)
def test_unusable_spectrum_is_exit_1_with_its_cause(text, message):
    assert_fails(1, message, input=text)
    assert_fails(1, message, "--check", input=text)


def test_missing_file_is_named():
    assert_fails(1, "absent.slha: No such file", "absent.slha")


def test_warning_goes_to_standard_error_and_strict_makes_it_an_error():
    done = attempt(COMMAND, input=INCOMPLETE)
    assert done.returncode == 0
    assert re.match(r"susydecay: warning: .*GAUGE", done.stderr)
    assert_fails(1, "GAUGE", "--strict", input=INCOMPLETE)
    assert output(CMSSM, "--strict") == output(CMSSM)


def test_check_shows_the_model_the_dialect_the_scale_and_the_assumptions():
    report = output(INCOMPLETE, "--check")
    for line in ["Model: +MSSM", "Dialect: .*SOFTSUSY", "Scale: +878.006 GeV", "Warnings: .*GAUGE"]:
        assert re.search(line, report)
    assert "DECAY" not in report


@pytest.mark.parametrize("manual", ["cli/susydecay.1", "docs/command.md"])
def test_help_and_manuals_have_every_flag(manual):
    flags = set(re.findall(r'\{"([\w-]+)", \w+_argument', (ROOT / "cli/arguments.c").read_text()))
    assert "scheme" in flags
    for text in run(COMMAND, "--help"), (ROOT / manual).read_text().replace("\\-", "-"):
        assert flags <= set(re.findall(r"--([\w-]+)", text))
