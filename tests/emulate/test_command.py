import subprocess
import sys

import pytest

SCRIPT = """
import atexit, sys, termios, threading
import neighbour
print(__name__, termios.NCCS, *sys.argv[1:])
threading.Timer(0.05, lambda: print("thread", termios.NCCS)).start()
atexit.register(lambda: print("exit", termios.NCCS))
sys.exit(7)
"""

PASSWORD_PROMPT = """
import fcntl, getpass, os, termios, threading
master, slave = os.openpty()
fcntl.ioctl(slave, termios.TIOCSCTTY)
def user():
    os.read(master, 100)
    os.write(master, b"secret\\r")
    print(os.read(master, 100))
typist = threading.Thread(target=user)
typist.start()
password = getpass.getpass()
typist.join()
print(password)
"""

STANDARD_STREAMS = """
import os
master, slave = os.openpty()
saved = os.dup(1)
os.dup2(slave, 0)
os.dup2(slave, 1)
os.write(master, b"a/b\\x17c\\n")
os.read(master, 100)
print(input())
os.dup2(saved, 1)
print(os.read(master, 100))
"""

USERS_TESTS = """
import termios
import pytest

def test_default(emulated):
    assert termios.NCCS == emulated.reference.NCCS

@pytest.mark.emulate("macos", "linux-ppc64le")
def test_marked():
    assert termios.ICANON == 0x100

@pytest.mark.parametrize("emulated, size", [("freebsd", 20)], indirect=["emulated"])
def test_parametrised(emulated, size):
    assert termios.NCCS == size

class TestOwnFixture:
    @pytest.fixture
    def emulated(self):
        return "mine"

    def test_own(self, emulated):
        assert emulated == "mine"
"""


@pytest.mark.parametrize("program", [["program.py"], ["-m", "program"]])
def test_a_program_runs_as_under_python(ttyspec_emulate, tmp_path, program):
    (tmp_path / "program.py").write_text(SCRIPT)
    (tmp_path / "neighbour.py").touch()
    run = ttyspec_emulate("macos", *program, "-h", "--timeout")
    assert (run.stdout, run.stderr) == ("__main__ 20 -h --timeout\nthread 20\nexit 20\n", "")
    assert run.returncode == 7


def test_the_programs_traceback_starts_in_the_program(ttyspec_emulate):
    run = ttyspec_emulate("macos", "-c", "import termios; termios.CBAUD")
    assert run.returncode == 1
    assert run.stderr.splitlines()[1].startswith('  File "<string>", line 1')
    assert "has no attribute 'CBAUD'" in run.stderr


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["mcaos", "-c", "pass"], "did you mean macos"),
        (["macos", "missing.py"], "missing.py: cannot read"),
        (["macos", "-m", "missing"], "No module named missing"),
        (["macos"], "name a script"),
        (["--timeout", "0", "macos", "-c", "pass"], "more than 0 seconds"),
        (["macos", "-c", "import pty\npty.spawn('true')"], "<string>:2: os.forkpty"),
    ],
)
def test_errors_name_their_cause(ttyspec_emulate, words, cause):
    run = ttyspec_emulate(*words)
    assert run.returncode == 2
    assert cause in run.stderr
    assert "Traceback" not in run.stderr


def test_getpass_on_an_emulated_controlling_terminal(ttyspec_emulate):
    assert ttyspec_emulate("macos", "-c", PASSWORD_PROMPT).stdout == "b'\\r\\n'\nsecret\n"


def test_standard_streams_follow_dup2(ttyspec_emulate):
    assert ttyspec_emulate("macos", "-c", STANDARD_STREAMS).stdout == "b'c\\r\\n'\n"


def test_the_pytest_fixture(tmp_path, monkeypatch):
    (tmp_path / "test_user.py").write_text(USERS_TESTS)
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-v",
        "--strict-markers",
        "-p",
        "ttyspec.pytest_plugin",
    ]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert "7 passed" in run.stdout
    assert "test_default[freebsd] PASSED" in run.stdout
