"""The generated suite passes on every platform's reference."""

import pytest

from ttyspec import reference
from ttyspec.results import read_results

from .support import ttyspec


@pytest.mark.parametrize("platform", reference.PLATFORMS)
def test_the_suite_passes_on_the_reference(tmp_path, platform):
    done = ttyspec("run", "--reference", "--platform", platform, "--json", tmp_path / "run.json")
    assert done.returncode == 0, done.stdout
    assert read_results(tmp_path / "run.json").counts("behaviour")["pass"] >= 500


def failures_under_posix(tmp_path, *words):
    ttyspec("run", "--posix", "--json", tmp_path / "run.json", *words)
    results = read_results(tmp_path / "run.json")
    assert results.counts("behaviour")["pass"] >= 250
    return {case.id for case in results.cases if case.outcome not in ("pass", "skip")}


def test_posix_finds_the_same_departures_here_as_in_the_reference(tmp_path):
    assert failures_under_posix(tmp_path) == failures_under_posix(tmp_path, "--reference")


def test_posix_finds_freebsds_departures(tmp_path):
    assert failures_under_posix(tmp_path, "--reference", "--platform", "freebsd") == {
        "echonl.noncanonical",
        "eof.after-nul",
        "icanon.nul-in-line",
        "interbyte.timer-restarts",
        "tcgetpgrp.on-a-pipe",
        "tcsetpgrp.on-a-pipe",
    }
