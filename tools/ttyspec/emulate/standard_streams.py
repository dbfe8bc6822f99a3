"""Keeps sys.stdin, sys.stdout and sys.stderr working when their descriptor becomes emulated.

Their files are written in C, and would go past the emulation.
"""

import contextlib
import io
import sys
from typing import IO, Any

_STREAMS = {0: "stdin", 1: "stdout", 2: "stderr"}


class StandardStreams:
    def __init__(self) -> None:
        self._swapped: dict[int, tuple[IO[Any], IO[Any]]] = {}  # the original, and ours

    def redirect(self, fd: int) -> None:
        original = getattr(sys, _STREAMS.get(fd, ""), None)
        with contextlib.suppress(OSError, ValueError):  # closed, or no file at all
            if isinstance(original, io.TextIOWrapper) and original.fileno() == fd:
                ours = open(  # noqa: SIM115
                    fd, "w" if fd else "r", 1, original.encoding, original.errors, closefd=False
                )
                self._swapped[fd] = original, ours
                setattr(sys, _STREAMS[fd], ours)

    def restore(self, fd: int) -> None:
        if fd in self._swapped:
            original, ours = self._swapped.pop(fd)
            if getattr(sys, _STREAMS[fd]) is ours:
                setattr(sys, _STREAMS[fd], original)

    def restore_all(self) -> None:
        for fd in _STREAMS:
            self.restore(fd)
