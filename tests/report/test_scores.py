"""The scoreboard and the badge never show more than was run."""

from xml.etree import ElementTree

import pytest

from ttyspec.report.badge import badge_svg
from ttyspec.report.scores import Tally, scoreboard

ALL_PASS = dict.fromkeys(["t.werase", "t.werase-alike", "t.echo", "t.iuclc", "t.parity"], "pass")


def board(facts, *runs):
    return scoreboard(facts, [("mine", run) for run in runs])


def test_own_runs_lead_then_real_systems_then_stand_ins(small, make_run):
    runs = board(small, make_run(ALL_PASS), make_run(ALL_PASS)).runs
    assert [(run.key, run.own, run.is_platform) for run in runs] == [
        ("mine", True, True),
        ("mine-2", True, True),
        ("linux--glibc", False, True),
        ("macos--xnu", False, False),
        ("freebsd--emulator", False, False),
    ]


def test_a_platform_with_only_a_stand_in_is_not_run(small):
    assert set(board(small).not_run) == small.platforms.keys() - {"linux"}


@pytest.mark.parametrize(
    ("outcome", "options", "counts"),
    [
        ("pass", {}, True),
        ("fail", {}, True),
        ("skip", {}, False),
        ("pass", {"like": "linux"}, False),  # `--platform macos` on Linux
        ("pass", {"kind": "reference"}, False),
        ("pass", {"kind": "source"}, False),
    ],
)
def test_only_a_real_mac_counts_as_macos(small, make_run, outcome, options, counts):
    run = make_run({"t.echo": outcome}, "macos", **options)
    assert ("macos" not in board(small, run).not_run) == counts


def test_skipped_and_missing_cases_are_not_passes(small, make_run):
    run = make_run({"t.echo": "pass", "t.werase": "skip", "t.iuclc": "xfail", "t.parity": "error"})
    score = board(small, run).runs[0]
    assert score.cases == score.areas["editing"] == Tally(passed=1, failed=2, not_run=2)
    assert score.passed == ("t.echo",)
    assert score.not_run == {"t.werase": "", "t.werase-alike": "not in the result file"}


def test_a_case_that_does_not_apply_is_not_counted(small):
    assert board(small).runs[1].cases == Tally(passed=4)


def test_a_posix_run_is_due_only_the_posix_cases(small, make_run):
    score = board(small, make_run({"t.werase": "skip"}, "posix", like="linux")).runs[0]
    assert score.not_run.keys() == {"t.echo"}
    assert score.nature == "real system"


def test_header_checks_and_own_cases_are_counted_apart(small, make_run):
    run = make_run({**ALL_PASS, "constant.ECHO": "fail", "constant.CS8": "skip", "my.own": "pass"})
    score = board(small, run).runs[0]
    assert score.headers == Tally(failed=1, not_run=1)
    assert score.areas == {"editing": Tally(passed=5), "mine": Tally(passed=1)}


def test_a_case_that_has_changed_since_the_run_is_marked(small, make_run):
    run = make_run(ALL_PASS)
    run.cases[0].fingerprint = "0123456789ab"
    assert board(small, run).runs[0].outdated == ("t.werase",)


def test_a_users_run_is_no_evidence(small, make_run):
    board(small, make_run({"t.werase": "pass"}, "macos"))
    assert small.cases["t.werase"].outcome_on("macos").platforms["macos"] == "source"


def test_a_failure_has_todays_evidence_unless_its_case_has_changed(small, make_run):
    run = make_run({"t.werase": "fail", "t.iuclc": "fail"})
    for case in run.cases:
        case.evidence = "predicted"
    run.cases[1].fingerprint = "0123456789ab"
    assert [f.evidence for f in board(small, run).runs[0].faults] == ["measured", "predicted"]


def test_a_run_with_a_blank_label_goes_by_its_file(small, make_run):
    assert board(small, make_run({}, label=" ")).runs[0].system.label == "mine"


def test_long_texts_are_cut(small, make_run):
    score = board(small, make_run({}, label="x" * 100_000)).runs[0]
    assert score.system.label == "x" * 200 + "..."


@pytest.mark.parametrize(
    ("outcomes", "message", "colour"),
    [
        (None, "5/5 passed", "#1a7f37"),  # the shipped real system, without its stand-ins
        ({**ALL_PASS, "t.echo": "xpass"}, "5/5 passed", "#1a7f37"),
        ({**ALL_PASS, "t.echo": "xfail"}, "4/5 passed, 1 failed", "#cf222e"),
        ({**ALL_PASS, "constant.ECHO": "fail"}, "5/5 passed, 1 failed", "#cf222e"),
        ({"t.echo": "pass"}, "1/5 passed, 4 not run", "#9a6700"),
        ({"t.echo": "skip"}, "not run", "#6e7781"),
    ],
)
def test_the_badge(small, make_run, outcomes, message, colour):
    svg = ElementTree.fromstring(badge_svg(board(small, *[make_run(outcomes)] if outcomes else [])))
    assert svg.get("aria-label") == f"termios: {message}"
    assert svg.findall(".//{*}rect")[-1].get("fill") == colour
