"""What every test of the project shares."""

import os

import pytest


@pytest.fixture(autouse=True)
def private_cache(tmp_path_factory, monkeypatch):
    """`ttyspec run` caches its last result; tests must not replace the user's."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.getbasetemp() / "cache"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return refuse_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return refuse_skip((yield))


def refuse_skip(report):
    """.ci/run installs every optional tool, so there a skipped test means a broken set-up."""
    if report.skipped and os.environ.get("TTYSPEC_NO_SKIPS") and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"not allowed to skip: {report.longrepr[-1]}"
    return report
