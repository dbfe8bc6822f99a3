"""`ttyspec show`, `diff` and `compare`, and the functions behind them."""

import itertools
import re
from argparse import Namespace

import pytest

from ttyspec.cli import main
from ttyspec.commands import show
from ttyspec.errors import UserError
from ttyspec.report import compare, diff, lookup
from ttyspec.results import OUTCOMES, write_results


@pytest.fixture
def ttyspec(capsys, monkeypatch, small):
    for user in ("ttyspec.commands.show", "ttyspec.report.differences"):
        monkeypatch.setattr(f"{user}.Facts", lambda: small)

    def run(*words):
        status = main([str(word) for word in words])
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("ECHO", ["ECHO"]),
        ("eChOe", ["ECHOE"]),
        ("-crterase", ["ECHOE"]),
        ("intr", ["VINTR"]),
        ("rprnt", ["VREPRINT"]),
        ("115200", ["B115200"]),
        ("_posix_vdisable", ["_POSIX_VDISABLE"]),
        ("TCSETATTR()", ["tcsetattr"]),
        ("Word-Erase", ["word_erase"]),
        ("T.WERASE", ["t.werase"]),
        ("constant.ECHO", ["ECHO"]),
        ("ixany", ["IXANY", "ixany"]),
    ],
)
def test_lookup(small, typed, meant):
    assert [getattr(found, "name", None) or found.id for found in lookup(typed, small)] == meant


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("ICANNON", "did you mean ICANON"),
        ("tcsetatr", "did you mean tcsetattr"),
        ("crterse", "did you mean crterase"),
        ("macos", "that is a platform"),
        ("", "is called ''"),
    ],
)
def test_a_typo_gets_suggestions(small, typed, hint):
    with pytest.raises(UserError, match=hint):
        lookup(typed, small)


def test_show_a_flag(ttyspec):
    status, shown = ttyspec("show", "-echo")
    assert status == 0
    assert re.search(r"^  linux +works +measured +0x8 +source +on$", shown, re.MULTILINE)
    assert "The manual is wrong: ECHO echoes" in shown
    assert re.search(r"^  macos +absent +source$", ttyspec("show", "iuclc")[1], re.MULTILINE)


def test_show_a_behaviour_with_its_outcomes(ttyspec):
    shown = ttyspec("show", "word_erase")[1]
    assert re.search(r'Program reads +\[1\] "a/\\n"\n +\[2\] "\\n"\n', shown)
    assert "[1] linux (measured);" in shown


def test_show_has_help_and_refuses_the_unknown(ttyspec):
    assert ttyspec("show", "--help")[1].startswith("usage: ttyspec show")
    status, shown = ttyspec("show", "\x1b[2Jx")
    assert status == 2
    assert "'\\x1b[2Jx'" in shown


def test_show_works_for_everything(capsys, real, monkeypatch):
    monkeypatch.setattr("ttyspec.commands.show.Facts", lambda: real)
    for name in (*real.entries, *real.behaviours, *list(real.cases)[::20]):
        assert show.run(Namespace(name=name)) == 0
        assert f"\n{name} " in "\n" + capsys.readouterr().out.replace(":", " ")


def test_diff(small):
    found = diff("Linux", "macOS", small)
    assert found.behaviours[0].name == "word_erase"  # the one hazard
    assert {"IUCLC", "IMAXBEL", "TCSASOFT"} <= {entry.name for entry in found.statuses}
    assert "ICANON" in {entry.name for entry in found.values}
    assert "ECHO" not in {e.name for e in (*found.statuses, *found.values, *found.defaults)}
    assert "IXANY" in {entry.name for entry in found.defaults}
    assert found.layout
    assert not diff("freebsd", "freebsd", small)
    assert all(diff(a, b, small) for a, b in itertools.combinations(small.platforms, 2))


def test_the_diff_command(ttyspec):
    status, shown = ttyspec("diff", "linux", "linux-mips64el")
    assert status == 1
    assert re.search(r"^  TCSANOW +0 +0x540e$", shown, re.MULTILINE)
    assert "word_erase" not in shown
    assert ttyspec("diff", "macos", "macos") == (0, "macos and macos do not differ\n")
    status, shown = ttyspec("diff", "linux", "macoss")
    assert status == 2
    assert "did you mean macos" in shown


def test_compare_sorts_every_pair_of_outcomes(make_run):
    pairs = {f"{a}.{b}": (a, b) for a, b in itertools.product([*OUTCOMES, "none"], repeat=2)}
    old, new = (
        make_run({key: pair[side] for key, pair in pairs.items() if pair[side] != "none"})
        for side in (0, 1)
    )
    passed, failed, unrun = ("pass", "xpass"), ("fail", "error", "xfail"), ("skip", "none")
    expected = {
        "regressions": (passed, failed),
        "new_failures": (unrun, failed),
        "lost": (passed, unrun),
        "hidden": (failed, unrun),
        "still_failing": (failed, failed),
        "fixes": (failed, passed),
        "new_passes": (unrun, passed),
    }
    found = {kind: {c.id for c in changes} for kind, changes in vars(compare(old, new)).items()}
    assert found == {
        kind: {f"{a}.{b}" for a in before for b in after}
        for kind, (before, after) in expected.items()
    }


def test_the_compare_command(ttyspec, make_run, tmp_path):
    good, bad, short = (tmp_path / name for name in ("good", "bad", "short"))
    write_results(good, make_run({"t.echo": "pass", "t.werase": "pass"}))
    write_results(bad, make_run({"t.echo": "pass", "t.werase": "fail"}))
    write_results(short, make_run({"t.echo": "pass"}, complete=False))
    status, shown = ttyspec("compare", good, bad)
    assert status == 1
    assert re.search(r'expected  "a\\n"\n +observed  "b\\x04"\n', shown)
    assert shown.endswith("1 regression, 0 fixes\n")
    assert ttyspec("compare", bad, good)[0] == 0
    status, shown = ttyspec("compare", bad, short)
    assert "stopped early" in shown
    assert "Failed before, and not run now (1)\n  t.werase\n" in shown
    assert shown.endswith("0 regressions, 0 fixes\n")


def test_compare_says_when_the_runs_expect_different_results(ttyspec, make_run, tmp_path):
    write_results(tmp_path / "a", make_run({"t.werase": "pass"}))
    write_results(tmp_path / "b", make_run({"t.werase": "fail"}, "macos"))
    shown = ttyspec("compare", tmp_path / "a", tmp_path / "b")[1]
    assert "held to different platforms" in shown
    assert "t.werase (the two runs expect different results)" in shown


def test_hostile_text_stays_text_on_the_terminal(ttyspec, make_run, hostile_run, tmp_path):
    write_results(tmp_path / "plain", make_run({"t.echo": "pass"}))
    write_results(tmp_path / "hostile", hostile_run)
    for old, new in itertools.permutations(["plain", "hostile"]):
        shown = ttyspec("compare", tmp_path / old, tmp_path / new)[1]
        assert "\\x1b]0;title\\x07" in shown
        assert shown.replace("\n", "").isprintable()
        assert "\n# heading" not in shown
