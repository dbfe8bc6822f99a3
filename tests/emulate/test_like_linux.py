"""Each test runs on this machine's real pty and on an emulated one, which must agree."""

import array
import asyncio
import errno
import fcntl
import io
import os
import select
import selectors
import signal
import stat
import struct
import sys
import termios
import threading
import time
import tty

import pytest

REAL = pytest.param(
    None, id="real", marks=pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
)


@pytest.fixture(params=[REAL, "linux"])
def pty(request, open_pty):
    return open_pty(request.param)


def soon(action, *arguments):
    timer = threading.Timer(0.05, action, arguments)
    timer.start()
    return timer


def set_min_time(fd, least, tenths):
    tty.setraw(fd)
    attrs = termios.tcgetattr(fd)
    attrs[tty.CC][termios.VMIN], attrs[tty.CC][termios.VTIME] = least, tenths
    termios.tcsetattr(fd, termios.TCSANOW, attrs)


def test_a_blocking_read_waits_for_another_thread(pty):
    master, slave = pty
    typist = soon(os.write, master, b"ab\x7fc\r")
    assert os.read(slave, 100) == b"ac\n"
    typist.join()


def test_time_ends_an_empty_read(pty):
    set_min_time(pty[1], 0, 1)
    started = time.monotonic()
    assert os.read(pty[1], 10) == b""
    assert time.monotonic() - started >= 0.09


def test_time_runs_from_the_last_byte(pty):
    master, slave = pty
    set_min_time(slave, 5, 1)
    started = time.monotonic()
    typist = soon(os.write, master, b"ab")
    assert os.read(slave, 10) == b"ab"
    assert time.monotonic() - started >= 0.14
    typist.join()


def test_a_large_write_waits_for_the_reader(pty):
    master, slave = pty
    tty.setraw(slave)
    data = bytes(range(256)) * 1000
    writer = soon(os.write, slave, data)
    received = b""
    while len(received) < len(data):
        received += os.read(master, 5000)
    writer.join()
    assert received == data


def test_a_read_that_a_handler_ends_takes_no_later_input(pty):
    master, slave = pty
    previous = signal.signal(signal.SIGUSR1, lambda *_: 1 / 0)
    try:
        sender = soon(signal.pthread_kill, threading.main_thread().ident, signal.SIGUSR1)
        with pytest.raises(ZeroDivisionError):
            os.read(slave, 10)
    finally:
        sender.join()
        signal.signal(signal.SIGUSR1, previous)
    os.write(master, b"kept\n")
    assert os.read(slave, 10) == b"kept\n"


def test_non_blocking_mode_is_shared_by_duplicates(pty):
    copy = fcntl.fcntl(pty[1], fcntl.F_DUPFD, 100)
    fcntl.fcntl(copy, fcntl.F_SETFL, os.O_NONBLOCK)
    with pytest.raises(BlockingIOError):
        os.read(pty[1], 1)
    os.close(copy)


def test_only_the_last_close_hangs_up(pty):
    master, slave = pty
    copy = os.dup(slave)
    os.close(slave)
    os.writev(copy, [b"a", b"b"])
    os.closerange(copy, copy + 1)
    first, second = bytearray(1), bytearray(5)
    assert os.readv(master, [first, second]) == 2
    assert first + second[:1] == b"ab"
    with pytest.raises(OSError, match=os.strerror(errno.EIO)):
        os.read(master, 1)


def test_opening_the_slave_by_name(pty):
    name = os.ttyname(pty[1])
    assert stat.S_ISCHR(os.stat(name).st_mode)
    fd = os.open(name, os.O_RDONLY | os.O_NOCTTY)
    assert os.isatty(fd)
    assert stat.S_ISCHR(os.fstat(fd).st_mode)
    with pytest.raises(OSError, match=os.strerror(errno.EBADF)):
        os.write(fd, b"x")
    os.close(fd)


def test_file_objects(pty):
    master, slave = pty
    with open(slave, closefd=False) as lines, os.fdopen(os.dup(slave), "w") as screen:
        assert (lines.isatty(), lines.mode, screen.line_buffering) == (True, "r", True)
        print("hello", file=screen)
        raw = io.FileIO(master, "r+", closefd=False)
        assert isinstance(raw, io.FileIO)
        assert select.select([raw], [], [], 5)[0] == [raw]
        assert b"hello\r\n".startswith(raw.read(100))
        raw.write(b"one\ntwo\n\x04")
        assert list(lines) == ["one\n", "two\n"]
    with pytest.raises(io.UnsupportedOperation):
        open(slave, "r+", closefd=False)  # noqa: SIM115


def test_select_mixes_ptys_and_pipes(pty):
    master, slave = pty
    reader, writer = os.pipe()
    assert select.select([slave, reader], [], [], 0.02) == ([], [], [])
    typist = soon(os.write, master, b"x\n")
    assert select.select([reader, slave], [], []) == ([slave], [], [])
    os.read(slave, 10)
    piper = soon(os.write, writer, b"x")
    assert select.select([slave, reader], [], [], 5) == ([reader], [], [])
    assert select.select([], [slave, writer], []) == ([], [slave, writer], [])
    for thread, fd in ((typist, reader), (piper, writer)):
        thread.join()
        os.close(fd)


def test_poll_reports_packets_and_hang_up(pty):
    master, slave = pty
    poller = select.poll()
    poller.register(master, select.POLLIN | select.POLLPRI)
    assert poller.poll(10) == []
    fcntl.ioctl(master, termios.TIOCPKT, struct.pack("i", 1))
    termios.tcflush(slave, termios.TCIFLUSH)
    assert poller.poll() == [(master, select.POLLIN | select.POLLPRI)]
    assert os.read(master, 10) == bytes([termios.TIOCPKT_FLUSHREAD])
    closer = soon(os.close, slave)
    assert poller.poll(5000) == [(master, select.POLLHUP)]
    closer.join()


def test_selectors_follow_flow_control(pty):
    master, slave = pty
    with selectors.DefaultSelector() as selector:
        selector.register(slave, selectors.EVENT_READ | selectors.EVENT_WRITE)
        termios.tcflow(slave, termios.TCOOFF)
        os.write(master, b"half a line")
        assert selector.select(0.02) == []
        termios.tcflow(slave, termios.TCOON)
        assert [events for _, events in selector.select(5)] == [selectors.EVENT_WRITE]


def test_asyncio(pty):
    master, slave = pty

    async def read_line():
        loop, lines = asyncio.get_running_loop(), asyncio.StreamReader()
        file = open(slave, "rb", 0, closefd=False)  # noqa: SIM115
        transport, _ = await loop.connect_read_pipe(
            lambda: asyncio.StreamReaderProtocol(lines), file
        )
        loop.call_later(0.02, os.write, master, b"oops\x15fine\r")
        line = await asyncio.wait_for(lines.readline(), 5)
        transport.close()
        return line

    assert asyncio.run(read_line()) == b"fine\n"


def test_ioctls(pty):
    master, slave = pty
    size = struct.pack("4H", 24, 80, 1, 2)
    assert fcntl.ioctl(master, termios.TIOCSWINSZ, size) == size
    fcntl.ioctl(master, termios.TIOCSWINSZ, size[:4])  # a common short cut
    assert termios.tcgetwinsize(slave) == (24, 80)
    fcntl.ioctl(master, termios.TIOCSWINSZ, size)
    termios.tcsetwinsize(slave, (30, 90))
    assert fcntl.ioctl(slave, termios.TIOCGWINSZ, bytes(8)) == struct.pack("4H", 30, 90, 1, 2)
    assert os.get_terminal_size(slave) == (90, 30)

    os.write(master, b"abc\n")
    select.select([slave], [], [])
    count = array.array("i", [0])
    assert (fcntl.ioctl(slave, termios.FIONREAD, count), count[0]) == (0, 4)
    fcntl.ioctl(slave, termios.TCFLSH, termios.TCIFLUSH)
    assert fcntl.ioctl(slave, termios.FIONREAD, count, False) == bytes(4)
    with pytest.raises(OSError, match=os.strerror(errno.ENOTTY)):
        fcntl.ioctl(slave, termios.TIOCMGET, count)
    with pytest.raises(OSError, match=os.strerror(errno.EFAULT)):
        fcntl.ioctl(slave, termios.FIONREAD, 0)


def test_the_kernels_own_struct(pty):
    raw = bytearray(36)
    fcntl.ioctl(pty[1], termios.TCGETS, raw)
    assert list(struct.unpack_from("4I", raw)) == termios.tcgetattr(pty[1])[:4]
    raw[12] &= ~termios.ECHO
    raw[17 + termios.VINTR] = ord("q")
    fcntl.ioctl(pty[1], termios.TCSETSF, raw)
    attrs = termios.tcgetattr(pty[1])
    assert (attrs[tty.LFLAG] & termios.ECHO, attrs[tty.CC][termios.VINTR]) == (0, b"q")
