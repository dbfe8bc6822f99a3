import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from ttyspec import model
from ttyspec.model.expected import OK, Errno
from ttyspec_conformance.difference_text import as_case
from ttyspec_conformance.playback import Difference, fresh_pty
from ttyspec_conformance.recording import Scenario, Step
from ttyspec_conformance.target import open_target

from .support import ttyspec

PLANTED = shlex.join([sys.executable, str(Path(__file__).with_name("planted_agent.py"))])
ON_PLANTED = ("--platform", "linux", "--exec")


def test_a_short_run_finds_nothing_on_this_system(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, _ = ttyspec("fuzz", "--seed", 1, "-n", 100)
    assert (status, "# 100 scenarios" in out) == (0, True), out
    assert list(tmp_path.iterdir()) == []


def test_a_planted_difference_is_found_shrunk_and_ready_to_use(tmp_path):
    saved = tmp_path / "found.jsonl"
    words = ("fuzz", *ON_PLANTED, PLANTED, "--seed", 1, "--max-differences", 1, "--save", saved)
    status, out, _ = ttyspec(*words)
    assert status == 1
    assert out.splitlines()[4:-2] == [
        "  - id: fuzz.seed-1-1",
        "    title: The result of screen is not the linux reference's",
        "    covers: [VKILL]",
        "    steps:",
        '      - type: "\\x15"',
        '      # The reference gives ""',
        '      - screen: "?"',
    ]
    (tmp_path / "found.yaml").write_text(out)
    assert "fuzz.seed-1-1" in model.load(case_files=[tmp_path / "found.yaml"]).cases
    assert ttyspec("replay", saved, "--exec", PLANTED)[0] == 0
    assert ttyspec("replay", saved, "--reference")[0] == 1


def test_a_difference_that_does_not_repeat_is_dropped():
    status, out, _ = ttyspec("fuzz", *ON_PLANTED, f"{PLANTED} racy", "--seed", 1, "-n", 60)
    assert status == 0
    assert re.search(r"0 found, [1-9][0-9]* dropped", out)


def test_every_kind_of_step_is_printed_as_a_case_that_passes(tmp_path):
    steps = (
        Step("set", "-ECHO VEOL=off", "TCSAFLUSH"),
        Step("type", b'"\\\xff' + b"a" * 300 + b"\n\x1c" + b"bc" * 40 + b"\n"),
        *(Step(op) for op in ("signals", "fionread", "readable", "get")),
        *(Step("read", size) for size in (2, 8192, 8192)),
        Step("tcflow", "TCOOFF"),
        Step("write", b"a"),
        Step("tcflush", "TCIOFLUSH"),
        Step("screen"),
    )
    with fresh_pty(open_target(model.load(), platform="linux", reference=True)) as player:
        results = tuple(map(player.play, steps))
    assert {OK, Errno("EAGAIN")} <= {result for result in results if not isinstance(result, list)}
    difference = Difference(Scenario("all", steps, results), len(steps) - 1, results[-1])
    lines = [
        "format: 1",
        "area: fuzz",
        "cases:",
        *as_case(difference, "own.all", ["ECHO"], "linux"),
    ]
    (tmp_path / "own.yaml").write_text("\n".join(lines))
    words = ["run", "--reference", "--platform", "linux", "-k", "own_test", "-v", "--cases"]
    command = [sys.executable, "-m", "ttyspec", *words, tmp_path / "own.yaml"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert re.search(r"^pass +own\.all$", done.stdout, re.MULTILINE), done.stdout + done.stderr


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-n", "0"], "must be a whole number"),
        (["--seed", "x"], "must be a whole number"),
        (["--platform", "lunix"], "did you mean linux"),
        (["--exec", "no-such-command-here"], "not found"),
        (["--save", "/"], "it is a folder"),
    ],
)
def test_bad_usage(words, cause):
    status, _, errors = ttyspec("fuzz", *words)
    assert (status, cause in errors) == (2, True)
