"""Blocking calls and the clock. The timers' answers are those recorded on each system."""

import pytest

from .support import configure, opened, outcome

# MIN, TIME, queued, typed at 0.4 s, size, and then the result and its time.
TIMED_READS = [
    (0, 0, b"", b"", 8, b"", 0),
    (0, 0, b"ab", b"", 8, b"ab", 0),
    (0, 4, b"", b"", 8, b"", 0.4),
    (0, 8, b"", b"a", 8, b"a", 0.4),
    (3, 0, b"ab", b"c", 8, b"abc", 0.4),
    (3, 0, b"ab", b"c", 2, b"ab", 0),
    (5, 0, b"ab", b"", 2, b"ab", 0),
    (3, 4, b"a", b"", 8, b"a", 0.4),
    (3, 4, b"", b"a", 8, b"a", 0.8),
    (3, 8, b"ab", b"", 2, b"ab", 0),
    (1, 0, b"abc", b"", 8, b"abc", 0),
]


def timed_read(platform, minimum, time, queued, later, size):
    _, pty = opened(platform, f"-ICANON VMIN={minimum} VTIME={time}")
    pty.type(queued)
    call = pty.start_read(size)
    pty.advance(0.4)
    pty.type(later)
    pty.advance(60)
    return outcome(call.result), call.ended and round(call.ended, 6)


@pytest.mark.parametrize("platform", ["linux", "freebsd", "freebsd-12"])
@pytest.mark.parametrize("row", TIMED_READS)
def test_min_and_time(platform, row):
    assert timed_read(platform, *row[:5]) == row[5:]


@pytest.mark.parametrize(("platform", "ended"), [("linux", 1.2), ("freebsd", 0.8), ("macos", 1.2)])
def test_whether_a_second_byte_restarts_the_timer(platform, ended):
    assert timed_read(platform, 3, 8, b"a", b"b", 8) == (b"ab", ended)


def test_macos_waits_for_min_even_if_the_read_is_smaller():
    assert timed_read("macos", 3, 0, b"ab", b"c", 2) == (b"ab", 0.4)
    assert timed_read("macos", 5, 0, b"ab", b"", 2) == ("EAGAIN", None)


def test_4_4bsd_has_no_timer():
    assert timed_read("4.4bsd", 0, 1, b"", b"a", 8) == (b"a", 0.4)


def test_the_deadline_appears_with_the_first_byte_and_goes_with_the_call():
    _, pty = opened("linux", "-ICANON VMIN=3 VTIME=3")
    call = pty.start_read(8)
    pty.advance(5)
    assert pty.deadline() is None
    pty.type(b"a")
    assert pty.deadline() == pytest.approx(5.3)
    for _ in range(3):
        assert not call.done
        pty.advance(0.1)
    assert (call.result(), pty.deadline()) == (b"a", None)


@pytest.mark.parametrize("seconds", [-1, float("nan"), float("inf")])
def test_time_moves_only_forward(seconds):
    with pytest.raises(ValueError, match="forward"):
        opened("linux")[1].advance(seconds)


@pytest.mark.parametrize(("platform", "result"), [("linux", b"a"), ("macos", "EINTR")])
def test_an_interrupted_read_returns_what_it_has_taken(platform, result):
    _, pty = opened(platform, "-ICANON VMIN=3")
    pty.type(b"a")
    call = pty.start_read(8)
    call.interrupt()
    assert outcome(call.result) == result


def test_a_signal_interrupts_only_a_process_that_does_not_ignore_it():
    _, pty = opened("linux")
    caught = pty.start_read(8)
    with pty.calling_as(pty.spawn("foreground", "ignored")):
        ignored = pty.start_read(8)
    pty.type(b"\x03")
    pty.type(b"x\n")
    assert (outcome(caught.result), ignored.result()) == ("EINTR", b"x\n")


@pytest.mark.parametrize(("platform", "result"), [("linux", "EIO"), ("freebsd", b"")])
def test_a_waiting_read_ends_when_the_master_closes(platform, result):
    _, pty = opened(platform)
    call = pty.start_read(8)
    pty.master.close()
    assert outcome(call.result) == result


@pytest.mark.parametrize("platform", ["linux", "freebsd", "macos", "4.4bsd"])
def test_long_blocking_writes_arrive_whole_in_both_directions(platform):
    _, pty = opened(platform, "-ICANON -ECHO -ICRNL")
    data = b"0123456789" * 6000
    for writer, reader in ((pty, pty.master), (pty.master, pty)):
        call, received = writer.start_write(data), b""
        assert not call.done
        while len(received) < len(data):
            received += reader.start_read(999).result()
        assert (received, call.result()) == (data, len(data))


@pytest.mark.parametrize("platform", ["freebsd", "macos"])
@pytest.mark.parametrize("action", ["TCSADRAIN", "TCSAFLUSH"])
def test_a_bsd_changes_settings_only_when_the_master_has_read(platform, action):
    t, pty = opened(platform)
    pty.write(b"out")
    assert outcome(configure, t, pty, "-ECHO", action) == outcome(pty.tcdrain) == "EAGAIN"
    attrs = pty.tcgetattr()
    attrs.lflag &= ~t.ECHO
    calls = [pty.start_tcsetattr(getattr(t, action), attrs), pty.start_tcdrain()]
    assert pty.tcgetattr().lflag & t.ECHO
    assert pty.screen() == b"out"
    assert [outcome(call.result) for call in calls] == ["ok", "ok"]
    assert not pty.tcgetattr().lflag & t.ECHO


def test_linux_does_not_wait_for_the_master():
    _, pty = opened("linux")
    pty.write(b"out")
    assert outcome(pty.start_tcdrain().result) == "ok"


@pytest.mark.parametrize(
    ("platform", "waited", "left"), [("linux", 0, b"out"), ("freebsd", 1, b""), ("macos", 0.6, b"")]
)
def test_how_long_the_last_close_waits(platform, waited, left):
    _, pty = opened(platform)
    pty.write(b"out")
    call = pty.start_close()
    pty.advance(9)
    assert (call.ended, pty.screen()) == (waited, left)


@pytest.mark.parametrize(
    ("platform", "expected"),
    [("linux", ("ok", 0)), ("freebsd", ("ENOTTY", 0)), ("macos", ("ok", 0.4))],
)
def test_tcsendbreak(platform, expected):
    _, pty = opened(platform)
    call = pty.start_tcsendbreak()
    pty.advance(9)
    assert (outcome(call.result), call.ended) == expected


@pytest.mark.parametrize(
    ("platform", "result"), [("linux", b"ab\n"), ("freebsd", b"ab\nc\n"), ("macos", b"ab\n")]
)
def test_icanon_set_while_a_read_waits(platform, result):
    t, pty = opened(platform, "-ICANON")
    call = pty.start_read(8)
    configure(t, pty, "ICANON")
    pty.type(b"ab\nc\n")
    assert call.result() == result


@pytest.mark.parametrize(
    ("platform", "result"), [("linux", b"a\n"), ("freebsd", b"a\n"), ("macos", "EINTR")]
)
def test_a_line_that_comes_in_the_same_write_as_a_signal(platform, result):
    _, pty = opened(platform)
    call = pty.start_read(8)
    pty.type(b"\x03a\n")
    assert outcome(call.result) == result


@pytest.mark.parametrize(("platform", "ended"), [("freebsd", 300), ("macos", None)])
def test_only_freebsd_gives_up_a_drain(platform, ended):
    _, pty = opened(platform)
    pty.write(b"abc")
    call = pty.start_tcdrain()
    pty.advance(3600)
    assert (call.ended, outcome(call.result), pty.screen()) == (ended, "EAGAIN", b"abc")
