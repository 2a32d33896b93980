"""What --uncertainties adds to each format."""

import re

import pytest
from project import CMSSM, COMMAND, attempt, output, parents


def data_of(text):
    return [line.split("#")[0].split() for line in text.splitlines()]


def test_slha_changes_in_its_comments_alone():
    assert data_of(output(CMSSM, "--uncertainties")) == data_of(output(CMSSM))


def test_slha_comments_have_the_numbers_of_json_and_end_with_the_partial_width():
    flags = "--uncertainties", "--particles", "h"
    h = parents(CMSSM, *flags)[25]
    text = output(CMSSM, *flags, "--partial-widths")
    [total] = re.findall(r"^DECAY.*dWidth= (\S+)$", text, re.M)
    assert float(total) == pytest.approx(h["width_uncertainty"], rel=5e-3)
    keys = "branching_ratio_uncertainty", "width_uncertainty", "width"
    rows = re.findall(r"dBR= (\S+) +dWidth= (\S+) +(\S+)$", text, re.M)
    expected = [channel[key] for channel in h["channels"] for key in keys]
    assert [float(word) for row in rows for word in row] == pytest.approx(expected, rel=5e-3, abs=0)


def test_formats_show_uncertainties_only_on_request():
    assert " +- " in output(CMSSM, "--format", "text", "--uncertainties")
    assert " +- " not in output(CMSSM, "--format", "text")
    assert "uncertainty" not in output(CMSSM, "--format", "json")


def test_another_scheme_is_refused():
    done = attempt(COMMAND, CMSSM, "--uncertainties", "--scheme", "tree")
    assert (done.returncode, done.stdout) == (1, "")
    assert "scheme best" in done.stderr
