"""What an emulation leaves alone, puts back, and refuses."""

import builtins
import ctypes
import fcntl
import importlib
import io
import os
import posix
import pty
import select
import signal
import struct
import subprocess
import sys
import termios
import threading
import tty

import pexpect
import pytest

from ttyspec import reference
from ttyspec.emulate import EmulationError, emulate

USER_MODULE = """
import termios
from os import read
from termios import ICANON as LINES, NCCS, tcgetattr
REQUEST = termios.TIOCGWINSZ
OWN = 0x5413
"""


@pytest.fixture
def import_user_module(tmp_path, monkeypatch):
    (tmp_path / "user_module.py").write_text(USER_MODULE)
    monkeypatch.syspath_prepend(tmp_path)
    yield lambda: importlib.import_module("user_module")
    del sys.modules["user_module"]


def copies(module):
    return module.LINES, module.NCCS, module.REQUEST, module.read, module.tcgetattr, module.OWN


def originals():
    return termios.ICANON, termios.NCCS, termios.TIOCGWINSZ, os.read, termios.tcgetattr, 0x5413


@pytest.mark.parametrize("platform", reference.PLATFORMS)
def test_constants_and_their_restoration(platform):
    spaces = (termios, tty, pty, os, io, builtins, select, fcntl, subprocess.Popen, ctypes.CDLL)

    def identities():
        return [{name: id(value) for name, value in vars(space).items()} for space in spaces]

    before, defaults = identities(), tty.setraw.__defaults__
    t = reference.load(platform)
    with pytest.raises(ZeroDivisionError), emulate(platform):  # noqa: PT012
        for name in ("ICANON", "TCSAFLUSH", "VSTATUS", "CBAUD", "B460800", "TIOCGWINSZ"):
            assert (
                getattr(termios, name, None) == getattr(tty, name, None) == getattr(t, name, None)
            )
        raise ZeroDivisionError
    assert (identities(), tty.setraw.__defaults__) == (before, defaults)


@pytest.mark.parametrize("imported_first", [True, False])
def test_other_modules_copies_follow(import_user_module, imported_first):
    if imported_first:
        import_user_module()
    for platform in ("macos", "linux-ppc64le"):
        with emulate(platform):
            assert copies(import_user_module()) == originals()
            assert import_user_module().read is os.read
        assert copies(import_user_module()) == originals()
        assert import_user_module().read is posix.read


def test_a_name_that_only_the_emulated_platform_has_comes_back(import_user_module, tmp_path):
    (tmp_path / "user_module.py").write_text("from termios import VSTATUS")
    for platform in ("macos", "freebsd"):
        with emulate(platform):
            assert import_user_module().VSTATUS == termios.VSTATUS


def test_no_descriptor_is_left_behind():
    before = os.listdir("/dev/fd")
    with emulate("freebsd"):
        ends = os.openpty()
        select.select(ends, [], [], 0)
        os.close(ends[0])
    os.close(ends[1])
    assert os.listdir("/dev/fd") == before


def test_the_end_wakes_a_blocked_thread():
    outcomes = []

    def read():
        try:
            outcomes.append(os.read(slave, 1))
        except OSError:
            outcomes.append(b"")

    with emulate("linux"):
        master, slave = os.openpty()
        reader = threading.Thread(target=read, daemon=True)
        reader.start()
        reader.join(0.05)
    reader.join(5)
    assert outcomes == [b""]
    os.close(master)
    os.close(slave)


def test_other_descriptors_are_real(open_pty, tmp_path):
    master, slave = open_pty(None)
    saved = termios.tcgetattr(slave)
    termios.tcsetwinsize(slave, (24, 80))
    with emulate("4.4bsd"):
        assert os.stat in os.supports_fd
        (tmp_path / "file").write_text("text")
        assert (tmp_path / "file").read_text() == "text"
        assert subprocess.run(["true"]).returncode == 0
        assert fcntl.ioctl(slave, termios.TIOCGWINSZ, bytes(8))[:4] == struct.pack("2H", 24, 80)
        termios.tcflush(slave, termios.TCIOFLUSH)
        termios.tcsetattr(slave, termios.TCSAFLUSH, saved)
        with pytest.raises(EmulationError, match="is a real terminal"):
            tty.setraw(slave)
        os.write(master, b"x\n")
        assert os.read(slave, 5) == b"x\n"
        assert termios.tcgetattr(slave) == saved


def test_a_number_that_c_code_closed_is_real_again(open_pty):
    _, slave = open_pty("linux")
    reader, writer = os.pipe()
    posix.dup2(reader, slave)
    os.write(writer, b"pipe")
    assert os.read(slave, 10) == b"pipe"
    os.close(reader)
    os.close(writer)


@pytest.mark.parametrize(
    "attempt",
    [
        lambda fd: subprocess.run(["true"], stdin=fd),
        lambda fd: subprocess.Popen(["true"], pass_fds=[fd]),
        lambda fd: subprocess.run(["true", os.ttyname(fd)]),
        lambda fd: os.system(f"true < {os.ttyname(fd)}"),
        lambda fd: os.posix_spawnp(
            "true", ["true"], {}, file_actions=[(os.POSIX_SPAWN_DUP2, fd, 0)]
        ),
        lambda fd: pty.fork(),
        lambda fd: pexpect.spawn("true"),
        lambda fd: os.login_tty(fd),
    ],
)
def test_child_processes_are_refused(open_pty, attempt):
    with pytest.raises(EmulationError, match="a child process cannot use an emulated pty"):
        attempt(open_pty("linux")[1])


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_child_is_refused(open_pty):
    _, slave = open_pty("linux")
    if (pid := os.fork()) == 0:
        try:
            os.write(slave, b"x")
        finally:
            os._exit(7 if isinstance(sys.exception(), EmulationError) else 0)
    assert os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]) == 7


def test_c_code_is_noticed(open_pty):
    master, slave = open_pty("linux")
    libc = ctypes.CDLL(None)
    assert libc.isatty(-1) == 0
    with pytest.raises(EmulationError, match="C code such as isatty"):
        libc.isatty(slave)
    libc.write(slave, b"x", 1)
    with pytest.raises(EmulationError, match="has read or written the emulated pty"):
        os.read(master, 1)


def test_signals_reach_python_handlers_only(open_pty):
    master, slave = open_pty("macos")
    fcntl.ioctl(slave, termios.TIOCSCTTY)
    assert os.tcgetpgrp(slave) == os.getpgrp()
    caught = []
    previous = signal.signal(signal.SIGINT, lambda number, frame: caught.append(number))
    os.write(master, b"\x03\x1c")
    signal.signal(signal.SIGINT, previous)
    assert caught == [signal.SIGINT]
    assert open_pty.emulation.signals(master) == ["SIGINT", "SIGQUIT"]


def test_bsd_settings_requests(open_pty):
    _, slave = open_pty("macos")
    t = open_pty.emulation.reference
    attrs = t.Termios.from_bytes(fcntl.ioctl(slave, termios.TIOCGETA, bytes(t.Termios.SIZE)))
    attrs.ospeed = 12345
    fcntl.ioctl(slave, termios.TIOCSETAF, bytes(attrs))
    assert termios.tcgetattr(slave)[tty.OSPEED] == 12345


def test_emulations_do_not_nest():
    with emulate("linux"), pytest.raises(EmulationError, match="do not nest"), emulate("macos"):
        pass
