"""Differences that hurt somebody, seen through plain Python. Addresses are under github.com."""

import errno
import fcntl
import os
import select
import struct
import termios
import tty

import pytest

from ttyspec.emulate import EmulationError


@pytest.mark.parametrize(("platform", "arrives"), [("linux", True), ("macos", False)])
def test_a_long_line(open_pty, platform, arrives):
    """herdrdev/herdr/pull/3402"""
    master, slave = open_pty(platform)
    os.set_blocking(master, False)
    assert os.write(master, b"x" * 2000 + b"\n") == 2001
    assert bool(select.select([slave], [], [], 0)[0]) == arrives


@pytest.mark.parametrize(("platform", "left"), [("linux", b"bye"), ("macos", b"")])
def test_unread_output_at_the_last_close(open_pty, platform, left):
    """pexpect/pexpect/issues/662"""
    master, slave = open_pty(platform, timeout=0.3)  # a blocking close would wait longer
    os.write(slave, b"bye")
    os.set_blocking(slave, False)
    os.close(slave)
    assert os.read(master, 10) == left


def test_tcdrain_waits_for_the_master_on_macos(open_pty):
    """pyserial/pyserial/pull/822"""
    master, slave = open_pty("macos", timeout=0.05)
    os.write(slave, b"x")
    with pytest.raises(EmulationError, match=r"on macos, tcdrain on \S+ is still waiting"):
        termios.tcdrain(slave)
    os.read(master, 1)
    termios.tcdrain(slave)


@pytest.mark.parametrize(("platform", "read"), [("linux", b"\x16a"), ("macos", b"a")])
def test_lnext_without_icanon(open_pty, platform, read):
    """elves/elvish/issues/917"""
    master, slave = open_pty(platform)
    tty.setcbreak(slave)
    os.write(master, b"\x16a")
    assert os.read(slave, 10) == read


@pytest.mark.parametrize(
    ("platform", "echo"), [("linux", b""), ("freebsd", b"^D\b\b"), ("macos", b"^D\b\b")]
)
def test_the_echo_of_eof(open_pty, platform, echo):
    """python/cpython/issues/139541"""
    master, _ = open_pty(platform)
    os.write(master, b"\x04x")
    assert os.read(master, 10) == echo + b"x"


def test_the_master_before_its_slave_opens_on_macos(open_pty):
    """sysprog21/elfuse/pull/89"""
    open_pty("macos")
    master = os.open("/dev/ptmx", os.O_RDWR)
    with pytest.raises(OSError, match=os.strerror(errno.ENOTTY)):
        fcntl.ioctl(master, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    os.close(master)


def test_tcsanow_is_not_0_on_mips(open_pty):
    """dcuddeback/termios-rs/issues/38"""
    _, slave = open_pty("linux-mips64el")
    tty.setraw(slave)
    with pytest.raises(termios.error, match=os.strerror(errno.EINVAL)):
        termios.tcsetattr(slave, 0, termios.tcgetattr(slave))


def test_an_old_speed_code_with_glibc_2_42(open_pty):
    """nix-rust/nix/issues/2672"""
    _, slave = open_pty("linux-glibc2.42")
    assert termios.tcgetattr(slave)[tty.OSPEED] == termios.B38400 == 38400
