"""A run must not depend on how it was started, nor leave anything behind."""

import json
import os
import signal
import subprocess
import sys
import termios
import time
import uuid
from pathlib import Path

import pytest

from .support import PASSES, TTYSPEC, case_file, ttyspec

NEED_SIGNALS = "keyboard.ctrl or background or intr.raises or sigwinch"
HANGS = """
- id: own.hangs
  title: A job is blocked and the case sleeps
  covers: [ICANON]
  steps:
    - {start: read, arg: 1}
    - sleep: 30
    - finish: blocked
"""


def test_without_a_terminal_and_with_every_signal_ignored_and_blocked(tmp_path):
    def spoil_signals():
        numbers = signal.valid_signals() - {signal.SIGKILL, signal.SIGSTOP}
        for number in numbers:
            signal.signal(number, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_BLOCK, numbers)

    results = tmp_path / "results.json"
    words = ["run", "-k", NEED_SIGNALS, "--json", results]
    done = ttyspec(*words, start_new_session=True, preexec_fn=spoil_signals)
    assert done.returncode == 0, done.stdout
    passed = [c["id"] for c in json.loads(results.read_text())["cases"] if c["outcome"] == "pass"]
    assert "keyboard.ctrl-z-stops" in passed
    assert len(passed) > 10


def test_the_users_terminal_is_left_alone(tmp_path):
    master, slave = os.openpty()
    before = termios.tcgetattr(slave)
    os.write(master, b"typed ahead\n")

    def take_terminal():
        os.login_tty(os.dup(slave))

    words = [*TTYSPEC, "run", "-k", "keyboard.raw or tcflush or cfmakeraw"]
    process = subprocess.Popen(words, preexec_fn=take_terminal, pass_fds=[slave])
    os.set_blocking(master, False)
    while process.poll() is None:
        assert termios.tcgetattr(slave) == before
        with open(master, "rb", buffering=0, closefd=False) as screen:
            screen.read(4096)
        time.sleep(0.002)
    assert process.returncode == 0
    assert os.read(slave, 100) == b"typed ahead\n"
    os.close(master)
    os.close(slave)


def processes_marked(mark):
    found = []
    for path in Path("/proc").glob("[0-9]*/environ"):
        try:
            found += [path.parent.name] * (mark.encode() in path.read_bytes())
        except OSError:  # it has just ended, or is somebody else's
            continue
    return found


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /proc")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run_keeps_its_results_and_leaves_no_process(tmp_path, number):
    mark, results = uuid.uuid4().hex, tmp_path / "results.json"
    own = ["--cases", case_file(tmp_path, PASSES, HANGS), "-k", "own_test", "--json", results]
    process = subprocess.Popen(
        [*TTYSPEC, "run", "-v", *own],
        env={**os.environ, "TTYSPEC_TEST_MARK": mark},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert any("own.passes" in line for line in process.stdout)
    wait_until(lambda: len(processes_marked(mark)) >= 4)  # the run, the agent, a case and its job
    process.send_signal(number)
    rest = process.communicate(timeout=20)[0]
    wait_until(lambda: not processes_marked(mark))
    if number != signal.SIGKILL:
        assert (process.returncode, "Traceback" in rest) == (130, False)
        stored = json.loads(results.read_text())
        assert ([c["id"] for c in stored["cases"]], stored["complete"]) == (["own.passes"], False)
