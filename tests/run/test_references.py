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


def test_this_system_passes_the_posix_cases(tmp_path):
    done = ttyspec("run", "--posix", "--json", tmp_path / "run.json")
    assert done.returncode == 0, done.stdout
    assert read_results(tmp_path / "run.json").counts("behaviour")["pass"] >= 100
