"""The driver's side, against commands that are not well-behaved agents."""

import shutil
import sys
from pathlib import Path

import pytest

from ttyspec.errors import UserError
from ttyspec_conformance import connection
from ttyspec_conformance.connection import Connection, split_command
from ttyspec_conformance.wire import AgentError

from .support import survivors

UNRULY = [sys.executable, "-I", "-S", str(Path(__file__).with_name("unruly_agent.py"))]


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(connection, "EXIT_PATIENCE", 0.4)


def pid_of(agent):
    return int(agent.request("begin").values[0])


def test_a_serial_console_with_boot_noise_echo_and_carriage_returns():
    with Connection([*UNRULY, "serial"]) as agent:
        assert agent.request("hello", "a", 1).values[1:] == ("a", "1")
        longest = "0123456789abcdef" * 8192
        assert agent.request("write", longest).values[1:] == (longest,)


@pytest.mark.parametrize(
    ("op", "cause", "restarts"),
    [
        ("hang", "hung: no reply to 'hang'", False),
        ("babble", r"rubbish during 'babble': \\x1b\[31mpanic", False),
        ("restart", "died and restarted", False),
        ("die", r"died during 'die' \(exit status 3\)", True),
        ("crash", "killed by signal 9", True),
        ("freeze", "hung", True),
    ],
)
def test_a_failure_is_named_and_the_next_case_runs(op, cause, restarts, monkeypatch):
    if "hung" in cause:
        monkeypatch.setattr(connection, "REPLY_SILENCE", 0.7)
    with Connection([*UNRULY, "plain"]) as agent:
        before = pid_of(agent)
        with pytest.raises(AgentError, match=cause):
            agent.request(op)
        with pytest.raises(AgentError, match="failed earlier"):
            agent.request("read")
        assert agent.request("end").status == "ok"
        after = pid_of(agent)
        assert (after != before) == restarts
    assert not survivors({before, after})


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        (["no-such-command-here"], "not found"),
        (["sh", "-c", "echo no route >&2; exit 4"], r"exit status 4\); it printed:\n  no route"),
        (["echo", "ttyspec-agent 2"], "speaks version 2"),
        (["sh", "-c", "printf password:; read line"], "greeted in time.*\n  password:"),
        (["yes", "noise" * 100], "no agent greeted in the first"),
    ],
)
def test_a_command_that_is_no_agent(command, cause, monkeypatch):
    if "in time" in cause:
        monkeypatch.setattr(connection, "BOOT_SILENCE", 0.7)
    with Connection(command) as agent, pytest.raises(UserError, match=cause):
        agent.request("hello")


def test_a_command_that_no_longer_starts_fails_each_later_case(tmp_path):
    script = shutil.copy(UNRULY[-1], tmp_path)
    with Connection([*UNRULY[:-1], script, "plain"]) as agent:
        pid_of(agent)
        Path(script).unlink()
        with pytest.raises(AgentError, match="died"):
            agent.request("die")
        for _ in range(connection.MAX_FAILED_STARTS + 2):
            with pytest.raises(AgentError, match="cannot restart"):
                agent.request("begin")


def test_splitting_a_command():
    assert split_command("ssh 'my host' $HOME") == ["ssh", "my host", "$HOME"]
    for text in ("", "ssh 'host"):
        with pytest.raises(UserError, match="--exec"):
            split_command(text)
