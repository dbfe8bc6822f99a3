"""Opening and closing, and calls on the master. The answers are those recorded on each system."""

import pytest

from ttyspec.engine.pty import Packet

from .support import configure, opened, outcome


def terminal_calls(t, end):
    attrs = t.Pty().tcgetattr()
    calls = [
        (lambda: end.tcgetattr() and None,),
        (end.tcsetattr, t.TCSANOW, attrs),
        (end.tcflush, t.TCIFLUSH),
        (end.tcflow, t.TCOON),
        (end.tcdrain,),
    ]
    return {outcome(*call) for call in calls}


@pytest.mark.parametrize(
    ("platform", "signals", "write", "calls"),
    [
        ("linux", ["SIGHUP", "SIGCONT"], "EIO", "EIO"),
        ("freebsd", ["SIGHUP"], "ENXIO", "ENXIO"),
        ("macos", ["SIGHUP"], "EIO", "ok"),
    ],
)
def test_the_slave_after_the_master_closes(platform, signals, write, calls):
    t, pty = opened(platform)
    pty.type(b"line\n")
    pty.master.close()
    assert (pty.signals(), pty.readable(), pty.read(8)) == (signals, True, b"")
    assert (outcome(pty.write, b"x"), terminal_calls(t, pty)) == (write, {calls})
    assert (outcome(pty.type, b"x"), pty.screen()) == ("EBADF", b"")


@pytest.mark.parametrize(("platform", "signalled"), [("linux", True), ("macos", False)])
def test_the_master_closes_under_clocal(platform, signalled):
    _, pty = opened(platform, "CLOCAL")
    pty.master.close()
    assert bool(pty.signals()) == signalled


@pytest.mark.parametrize(
    ("platform", "reads", "write", "echo_is_back"),
    [
        ("linux", [b"bye", "EIO"], 1, False),
        ("freebsd", [b"", b""], 1, True),
        ("macos", [b"", b""], "EIO", True),
    ],
)
def test_the_master_after_the_slave_closes(platform, reads, write, echo_is_back):
    t, pty = opened(platform, "-ECHO")
    pty.write(b"bye")
    pty.close()
    assert [outcome(pty.master.read, 8) for _ in reads] == reads
    assert (outcome(pty.type, b"x"), outcome(pty.read, 1)) == (write, "EBADF")
    assert not pty.master.tcgetattr().lflag & t.ECHO
    pty.open()
    assert bool(pty.tcgetattr().lflag & t.ECHO) == echo_is_back


@pytest.mark.parametrize(
    ("platform", "calls", "write", "locked_open"),
    [("linux", "ok", 1, "EIO"), ("macos", "ENOTTY", "EAGAIN", "EAGAIN")],
)
def test_the_master_before_the_slave_opens(platform, calls, write, locked_open):
    t, pty = opened(platform, state="locked")
    assert (terminal_calls(t, pty.master), pty.master.isatty()) == ({calls}, calls == "ok")
    assert (outcome(pty.master.read, 1), outcome(pty.type, b"x")) == ("EAGAIN", write)
    assert outcome(pty.open) == locked_open
    pty.unlockpt()
    pty.open()
    assert terminal_calls(t, pty.master) == {"ok"}


@pytest.mark.parametrize("action", ["TCSANOW", "TCSADRAIN", "TCSAFLUSH"])
@pytest.mark.parametrize(("platform", "left"), [("freebsd", b"out"), ("macos", b"")])
def test_tcsetattr_on_the_master_never_waits(platform, left, action):
    t, pty = opened(platform)
    pty.write(b"out")
    configure(t, pty.master, "", action)
    assert pty.screen() == left


@pytest.mark.parametrize(
    ("platform", "words", "sent"),
    [
        ("linux", "", b"\x13\x11"),
        ("freebsd", "", b"\x13\x11"),
        ("macos", "", b""),
        ("macos", "IXOFF VSTOP=1 VSTART=2", b"\x01\x02"),
        ("macos", "IXOFF VSTOP=255 VSTART=255", b""),
    ],
)
def test_tcioff_and_tcion(platform, words, sent):
    t, pty = opened(platform, words)
    pty.tcflow(t.TCIOFF)
    pty.tcflow(t.TCION)
    assert pty.screen() == sent


@pytest.mark.parametrize(
    ("platform", "write", "shown"), [("linux", "EAGAIN", b""), ("freebsd", 1, b"a")]
)
def test_start_typed_after_tcooff(platform, write, shown):
    t, pty = opened(platform)
    pty.tcflow(t.TCOOFF)
    assert (outcome(pty.write, b"a"), pty.screen()) == (write, b"")
    pty.type(b"\x11")
    assert pty.screen() == shown


@pytest.mark.parametrize("platform", ["linux", "freebsd", "macos"])
def test_an_unknown_action(platform):
    _, pty = opened(platform)
    calls = [(pty.tcflush, 99), (pty.tcflow, 99), (pty.tcsetattr, 99, pty.tcgetattr())]
    assert {outcome(*call) for call in [*calls, (pty.read, -1)]} == {"EINVAL"}


@pytest.mark.parametrize("platform", ["linux", "freebsd", "macos"])
def test_packet_mode_reports_events_before_data(platform):
    t, pty = opened(platform)
    pty.master.set_packet_mode(True)
    pty.write(b"hi")
    pty.tcflush(t.TCIFLUSH)
    assert [pty.master.read(8), pty.master.read(8)] == [bytes([Packet.FLUSHREAD]), b"\0hi"]
    assert outcome(pty.set_packet_mode, True) == "ENOTTY"


def test_the_packet_bits_are_those_of_the_headers():
    t, _ = opened("freebsd")
    assert all(getattr(t, f"TIOCPKT_{name}") == bit for name, bit in Packet.__members__.items())


@pytest.mark.parametrize(("speed", "size"), [("B9600", 1920), ("B38400", 7680)])
def test_freebsds_queue_follows_the_speed(speed, size):
    t, pty = opened("freebsd", "-ICANON -ECHO")
    attrs = pty.tcgetattr()
    t.cfsetspeed(attrs, getattr(t, speed))
    pty.tcsetattr(t.TCSANOW, attrs)
    assert pty.type(bytes(9000)) == size


@pytest.mark.parametrize("words", ["", "-ICANON -ECHO -ISIG -IXON -ICRNL"])
def test_any_bytes_like_object_is_copied_and_text_is_refused(words):
    _, pty = opened("linux", words)
    for kind in (bytearray, memoryview):
        data = bytearray(b"ab\n")
        assert pty.type(kind(data)) == pty.write(kind(data)) == 3
        data[0] = 0
        assert type(got := pty.read(8)) is bytes
        assert got == b"ab\n"
    for call in (pty.type, pty.write, pty.start_write):
        with pytest.raises(TypeError):
            call("text")
