"""Lines over descriptors. These wait with select, since poll fails on macOS's terminals."""

from __future__ import annotations

import os
import select
import time


class LineReader:
    def __init__(self, fd: int) -> None:
        self.fd = fd
        self.unread = b""
        self.ended = False

    def fill(self) -> None:
        """One read, of a descriptor that is ready."""
        try:
            data = os.read(self.fd, 65536)
        except BlockingIOError:
            return
        except OSError:  # a terminal that has hung up
            data = b""
        self.ended = not data
        self.unread += data.replace(b"\r", b"\n")

    def take(self) -> str | None:
        """The next line, if it has been read whole."""
        line, newline, rest = self.unread.partition(b"\n")
        if not newline:
            return None
        self.unread = rest
        return line.decode("latin-1")

    def wait(self, seconds: float | None = None) -> str | None:
        """The next line, or None when the input or the time has run out."""
        deadline = None if seconds is None else time.monotonic() + seconds
        while True:
            line = self.take()
            if line is not None or self.ended or not ready([self.fd], deadline):
                return line
            self.fill()


def ready(fds: list[int], deadline: float | None) -> list[int]:
    """Those of `fds` that can be read, waiting for one until `deadline`."""
    seconds = None if deadline is None else max(deadline - time.monotonic(), 0)
    return select.select(fds, [], [], seconds)[0]


def write_line(fd: int, line: str) -> None:
    data = line.encode("ascii", "replace") + b"\n"
    while data:
        try:
            data = data[os.write(fd, data) :]
        except BlockingIOError:
            select.select([], [fd], [])
