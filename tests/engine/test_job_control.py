"""Callers in the background, and sessions."""

import pytest

from .support import opened, outcome

CALLS = {
    "read": lambda t, pty: pty.read(1),
    "write": lambda t, pty: pty.write(b"") or None,
    "tcsetattr": lambda t, pty: pty.tcsetattr(t.TCSANOW, pty.tcgetattr()),
    "tcflush": lambda t, pty: pty.tcflush(t.TCIFLUSH),
    "tcdrain": lambda t, pty: pty.tcdrain(),
    "tcflow": lambda t, pty: pty.tcflow(t.TCOON),
    "tcsetpgrp": lambda t, pty: pty.tcsetpgrp(pty.caller.group),
}
platforms = pytest.mark.parametrize("platform", ["linux", "freebsd", "freebsd-12", "macos"])


def from_job(platform, words, role, handling, call):
    t, pty = opened(platform, words)
    job = pty.spawn(role, handling)
    with pty.calling_as(job):
        return outcome(CALLS[call], t, pty), job.signals()


@platforms
@pytest.mark.parametrize("call", CALLS)
def test_a_call_from_the_background(platform, call):
    signal, unsignalled = ("SIGTTIN", "EIO") if call == "read" else ("SIGTTOU", "ok")
    assert from_job(platform, "TOSTOP", "background", "caught", call) == ("EINTR", [signal])
    assert from_job(platform, "TOSTOP", "background", "ignored", call) == (unsignalled, [])
    assert from_job(platform, "TOSTOP", "background", "blocked", call) == (unsignalled, [])
    refusal = "ENOTTY" if (platform, call) == ("linux", "tcsetpgrp") else "EIO"
    assert from_job(platform, "TOSTOP", "orphan", "caught", call) == (refusal, [])


@platforms
def test_a_write_from_the_background_needs_tostop_to_be_stopped(platform):
    assert from_job(platform, "", "background", "caught", "write") == ("ok", [])


@pytest.mark.parametrize(
    ("platform", "errors"),
    [("linux", "EINVAL ESRCH EPERM"), ("freebsd", "EPERM EPERM EPERM")],
)
def test_tcsetpgrp_to_a_negative_a_missing_and_a_foreign_group(platform, errors):
    _, pty = opened(platform)
    groups = (-1, 99999, pty.spawn("outsider").group)
    assert [outcome(pty.tcsetpgrp, group) for group in groups] == errors.split()


def test_keys_signal_only_the_foreground_group():
    _, pty = opened("linux")
    job = pty.spawn("background", "default")
    pty.tcsetpgrp(job.group)
    pty.type(b"\x1a")
    assert (job.stopped_by, job.killed_by, pty.leader.signals()) == ("SIGTSTP", None, [])
    job.overrides["SIGINT"] = "caught"
    pty.type(b"\x03\x1c")
    assert (job.signals(), job.killed_by) == (["SIGINT"], "SIGQUIT")


@platforms
def test_only_a_new_window_size_signals(platform):
    _, pty = opened(platform)
    assert pty.tcgetwinsize() == (0, 0, 0, 0)
    pty.master.tcsetwinsize((24, 80))
    assert (pty.tcgetwinsize().columns, pty.signals()) == (80, ["SIGWINCH"])
    pty.tcsetwinsize((24, 80, 0, 0))
    assert pty.signals() == []


@platforms
def test_a_terminal_that_controls_nobody(platform):
    _, pty = opened(platform, state="detached")
    pty.type(b"\x03")
    assert (pty.signals(), outcome(pty.tcgetpgrp)) == ([], "ENOTTY")
    pty.acquire_terminal()
    assert pty.tcgetpgrp() == pty.tcgetsid() == pty.leader.group
    with pty.calling_as(pty.spawn("outsider")):
        assert outcome(pty.acquire_terminal) == "EPERM"


def test_the_leaders_exit_hangs_up_the_foreground():
    _, pty = opened("linux")
    job = pty.spawn("foreground")
    pty.exit(pty.leader)
    assert (job.signals(), outcome(pty.master.tcgetsid)) == (["SIGHUP"], "ENOTTY")


@pytest.mark.parametrize(
    ("handling", "restarts", "result"),
    [("caught", True, b"a\n"), ("caught", False, "EINTR"), ("ignored", True, "EAGAIN")],
)
def test_a_read_that_meets_dsusp_first(handling, restarts, result):
    _, pty = opened("macos")
    pty.leader.handling, pty.leader.restarts_after_dsusp = handling, restarts
    pty.type(b"\x19a\n")
    assert (outcome(pty.read, 8), pty.signals()) == (result, ["SIGTSTP"])


def test_a_misspelt_role_or_state_is_refused():
    with pytest.raises(ValueError, match="'backgrond' is not one of foreground"):
        opened("linux")[1].spawn("backgrond")
    with pytest.raises(ValueError, match="'open' is not one of controlling"):
        opened("linux", state="open")
