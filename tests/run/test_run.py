"""`ttyspec run`: what it prints, what it writes and how it ends."""

import json
import os
import shlex
import sys
from xml.etree import ElementTree

import pexpect
import pytest

from ttyspec.paths import DATA_ROOT
from ttyspec_conformance.connection import python_agent_command

from .support import FAILS, PASSES, TTYSPEC, WORD_ERASE, case_file, outcomes, run_own, ttyspec

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def test_a_failure_shows_the_steps_the_bytes_and_the_rule(tmp_path):
    done, records = run_own(tmp_path, [PASSES, FAILS])
    assert done.returncode == 1
    assert outcomes(records) == {"own.passes": "pass", "own.fails": "fail"}
    for text in (
        "FAIL own.fails: ERASE is wrongly expected",
        r'2. type "ab\x7f\n"  -> 4',
        r'expected  "ab\x7f\n"',
        r'observed  "a\n"',
        "rule     VERASE: ",
        "evidence predicted",
        "1 passed, 1 failed",
        f"ttyspec report {tmp_path / 'results.json'} --out",
    ):
        assert text in done.stdout
    assert "\x1b" not in done.stdout
    assert records["own.passes"]["steps"] == [[r'type "ab\n"', "3"], ["read", r'"ab\n"']]
    assert records["own.passes"]["evidence"] == "documented"


@linux_only
def test_platform_changes_only_the_expectations(tmp_path):
    done, records = run_own(tmp_path, [PASSES, WORD_ERASE], "--platform", "macos")
    assert outcomes(records) == {"own.passes": "pass", "own.word": "fail"}
    assert records["own.word"]["failure"]["observed"] == r'"cd a/b.\n"'
    assert records["own.word"]["failure"]["explained_by"] == {"word_erase": "alphanumeric"}
    assert "rule     word_erase = whitespace" in done.stdout
    assert "acts as  word_erase = alphanumeric" in done.stdout


@pytest.mark.parametrize(("kind", "advised"), [("system", True), ("emulator", False)])
def test_only_a_real_system_is_advised_to_correct_a_prediction(tmp_path, kind, advised):
    done, _ = run_own(tmp_path, [FAILS], "--kind", kind)
    assert ("ttyspec adopt" in done.stdout) is advised


def test_posix_judges_only_what_posix_requires(tmp_path):
    done, records = run_own(tmp_path, [PASSES, FAILS], "--posix")
    assert (done.returncode, outcomes(records)) == (0, {"own.passes": "pass", "own.fails": "skip"})


def test_x_stops_at_the_first_failure(tmp_path):
    done, records = run_own(tmp_path, [FAILS, PASSES], "-x")
    assert (done.returncode, list(records)) == (1, ["own.fails"])
    assert json.loads((tmp_path / "results.json").read_text())["complete"] is False


@pytest.mark.parametrize("inherits", [True, False])
def test_a_users_own_platform_file(tmp_path, inherits):
    text = "format: 1\nname: mine\ntitle: Mine\ninherits: macos\nsources: [a guess]\n"
    if not inherits:  # a whole file, written before any other behaviour had a name
        text = (DATA_ROOT / "platforms" / "linux.yaml").read_text()
        text = text.replace("name: linux", "name: mine").partition("\nbehaviours:")[0] + "\n"
    (tmp_path / "mine.yaml").write_text(text + "behaviours: {word_erase: alphanumeric}\n")
    done, records = run_own(
        tmp_path, [WORD_ERASE], "--reference", "--platform", "./mine.yaml", cwd=tmp_path
    )
    assert done.returncode == 0, done.stderr
    assert records["own.word"]["steps"][-1] == ["read", r'"cd a/b.\n"']


def test_known_failures_are_written_and_still_run(tmp_path):
    known = tmp_path / "known.txt"
    listing = ["--known-failures", known]
    done, _ = run_own(tmp_path, [PASSES, FAILS], *listing, "--write-known-failures")
    assert done.returncode == 0
    assert known.read_text().splitlines()[1].startswith("own.fails  # ERASE")

    done, records = run_own(tmp_path, [PASSES, FAILS], *listing)
    assert (done.returncode, records["own.fails"]["outcome"]) == (0, "xfail")
    assert records["own.fails"]["failure"]["observed"] == r'"a\n"'

    known.write_bytes("own.fails # ours\r\n own.passes\r\nown.gone\r\n".encode("utf-16"))
    done, records = run_own(tmp_path, [PASSES, FAILS], *listing)
    assert (done.returncode, records["own.passes"]["outcome"]) == (1, "xpass")
    assert "ids that no case has: own.gone" in done.stdout

    run_own(tmp_path, [PASSES, FAILS], *listing, "--write-known-failures")
    assert known.read_text().splitlines()[1:] == ["own.fails # ours", "own.gone"]


def test_junit_and_the_terminal_keep_text_as_text(tmp_path):
    hostile = FAILS.replace("ERASE is wrongly", r'"\e[2J<b>\"\"\" \\').replace("the line\n", '"\n')
    junit = tmp_path / "junit.xml"
    done, _ = run_own(tmp_path, [PASSES, hostile], "--junit", junit, "--label", "<a>\x1b]0;x\x07")
    assert "\x1b" not in done.stdout
    assert r"\x1b[2J<b>" in done.stdout
    suite = ElementTree.parse(junit).find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    assert r"<a>\x1b]0;x\x07" in suite.get("name")
    assert r'observed  "a\n"' in suite.find("testcase/failure").text


def test_the_users_pytest_settings_have_no_effect(tmp_path):
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --nonsense\npython_functions = no\n")
    (tmp_path / "conftest.py").write_text("raise SystemExit('loaded')\n")
    environment = {**os.environ, "PYTEST_ADDOPTS": "--collect-only", "PYTEST_PLUGINS": "missing"}
    done, records = run_own(tmp_path, [PASSES], cwd=tmp_path, env=environment)
    assert (done.returncode, outcomes(records)) == (0, {"own.passes": "pass"})
    assert not (tmp_path / ".pytest_cache").exists()


@pytest.mark.parametrize(("no_color", "coloured"), [("", True), ("1", False)])
def test_progress_and_colour_on_a_terminal(tmp_path, no_color, coloured):
    words = [*TTYSPEC[1:], "run", "--cases", str(case_file(tmp_path, PASSES)), "-k", "own_test"]
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": no_color}
    screen = pexpect.spawn(TTYSPEC[0], words, env=environment, timeout=120).read()
    assert b"] 1/1 own.passes" in screen
    assert (b"\x1b[32mAll as expected" in screen) is coloured


def test_exec_takes_a_program_whose_name_needs_quotes(tmp_path):
    script = tmp_path / "an agent's \\ name"
    script.write_text(f"#!/bin/sh\nexec {shlex.join(python_agent_command())}\n")
    script.chmod(0o755)
    done, records = run_own(tmp_path, [PASSES], "--exec", shlex.quote(str(script)))
    assert (done.returncode, outcomes(records)) == (0, {"own.passes": "pass"})


def test_an_unknown_system_is_told_about_platform(tmp_path):
    agent = tmp_path / "agent.py"
    agent.write_text(
        "print('ttyspec-agent 1', flush=True)\n"
        "while True:\n"
        "    serial, op = input().split()[:2]\n"
        "    print(f'@{serial} ok', 'os=plan9 release=4' * (op == 'hello'), flush=True)\n"
    )
    done = ttyspec("run", "--exec", shlex.join([sys.executable, str(agent)]))
    assert done.returncode == 2
    assert "no platform describes this system (plan9 4" in done.stderr
    assert "--platform" in done.stderr


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--platform", "macso"], "did you mean macos"),
        (["--platform", "missing.yaml"], "missing.yaml: cannot read"),
        (["--reference", "--exec", "x"], "give one of them"),
        (["--exec", "'open"], "--exec: cannot split"),
        (["--exec", "''"], "not found"),
        (["--exec", "no-such-program"], "cannot start no-such-program"),
        (["-k", "nothing_has_this_name"], "no case matches"),
        (["-k", "a and"], "Wrong expression"),
        (["--time-scale", "nan"], "must be a number above 0"),
        (["--json", "."], "it is a folder"),
        (["--known-failures", "missing.txt"], "missing.txt: cannot read"),
        (["--write-known-failures"], "needs --known-failures"),
    ],
)
def test_bad_usage(tmp_path, words, cause):
    done = ttyspec("run", *words, cwd=tmp_path)
    assert done.returncode == 2
    assert cause in done.stderr
    assert not list(tmp_path.iterdir())
