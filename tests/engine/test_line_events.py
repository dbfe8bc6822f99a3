"""Breaks, damaged bytes, IXOFF and carrier. The answers come from each kernel's source."""

import pytest

from .support import opened, outcome

QUIET = "-ICANON -BRKINT -ISTRIP "
kernels = pytest.mark.parametrize("platform", ["linux", "freebsd", "macos", "4.4bsd"])


@kernels
@pytest.mark.parametrize(
    ("words", "read", "signals"),
    [
        ("", b"a\0", []),
        ("PARMRK", b"a\xff\0\0", []),
        ("IGNBRK BRKINT", b"a", []),
        ("BRKINT", "EAGAIN", ["SIGINT"]),
    ],
)
def test_a_break(platform, words, read, signals):
    _, pty = opened(platform, QUIET + words)
    pty.type(b"a")
    pty.receive_break()
    assert (outcome(pty.read, 8), pty.signals()) == (read, signals)


@pytest.mark.parametrize(
    ("platform", "read", "shown"),
    [("linux", b"a", b""), ("freebsd", "EAGAIN", b""), ("4.4bsd", b"a", b"^C")],
)
def test_a_break_under_noflsh(platform, read, shown):
    _, pty = opened(platform, QUIET + "BRKINT NOFLSH")
    pty.type(b"a")
    pty.screen()
    pty.receive_break()
    assert (outcome(pty.read, 8), pty.screen(), pty.signals()) == (read, shown, ["SIGINT"])


@kernels
@pytest.mark.parametrize(
    ("words", "read"), [("-INPCK", b"x"), ("INPCK IGNPAR", "EAGAIN"), ("INPCK PARMRK", b"\xff\0x")]
)
def test_a_parity_error(platform, words, read):
    _, pty = opened(platform, QUIET + words)
    pty.receive_parity_error(ord("x"))
    assert outcome(pty.read, 8) == read


@pytest.mark.parametrize(
    ("platform", "read", "shown"),
    [("linux", b"\0", b""), ("freebsd", b"x", b"x"), ("macos", b"\0", b"^@")],
)
def test_a_damaged_byte_that_is_neither_ignored_nor_marked(platform, read, shown):
    _, pty = opened(platform, QUIET + "INPCK")
    pty.receive_parity_error(ord("x"))
    assert (pty.read(8), pty.screen()) == (read, shown)


@pytest.mark.parametrize(("platform", "read"), [("linux", b"x"), ("freebsd", b"\xff\0x")])
def test_a_framing_error_without_inpck(platform, read):
    _, pty = opened(platform, QUIET + "PARMRK")
    pty.receive_framing_error(ord("x"))
    assert pty.read(8) == read


@kernels
def test_a_marked_newline_does_not_end_the_line(platform):
    _, pty = opened(platform, "INPCK PARMRK")
    pty.receive_parity_error(ord("\n"))
    assert not pty.readable()


@pytest.mark.parametrize(
    ("platform", "quiet"), [("linux", 3968), ("freebsd", 1920), ("macos", 510), ("4.4bsd", 512)]
)
def test_ixoff_sends_stop_as_the_queue_fills_and_start_when_it_is_read(platform, quiet):
    _, pty = opened(platform, "-ICANON -ECHO -IMAXBEL IXOFF", serial=True)
    pty.type(b"x" * quiet)
    assert pty.screen() == b""
    outcome(pty.type, b"x")
    assert pty.screen() == b"\x13"
    pty.read(8192)
    assert pty.screen() == b"\x11"


def test_a_linux_pty_ignores_ixoff():
    _, pty = opened("linux", "-ICANON -ECHO IXOFF")
    pty.type(b"x" * 5000)
    assert pty.screen() == b""


@pytest.mark.parametrize(("platform", "calls_work"), [("linux", False), ("freebsd", True)])
def test_losing_carrier(platform, calls_work):
    _, pty = opened(platform)
    pty.type(b"line\n")
    pty.lose_carrier()
    assert (pty.signals()[0], pty.read(8), outcome(pty.write, b"x")) == ("SIGHUP", b"", "EIO")
    assert pty.isatty() == calls_work


@kernels
def test_clocal_ignores_carrier(platform):
    _, pty = opened(platform, "CLOCAL")
    pty.type(b"line\n")
    pty.lose_carrier()
    assert (pty.signals(), pty.read(8)) == ([], b"line\n")


@pytest.mark.parametrize(("platform", "flag"), [("macos", "CCAR_OFLOW"), ("4.4bsd", "MDMBUF")])
def test_carrier_flow_control_pauses_output_instead_of_hanging_up(platform, flag):
    _, pty = opened(platform, f"{flag} -IXANY")
    pty.lose_carrier()
    assert (pty.signals(), pty.write(b"x"), pty.screen()) == ([], 1, b"")
    pty.type(b"\x11")
    assert pty.screen() == b"x"


def test_a_byte_out_of_range_is_refused():
    with pytest.raises(ValueError, match="from 0 to 255"):
        opened("linux")[1].receive_parity_error(256)
