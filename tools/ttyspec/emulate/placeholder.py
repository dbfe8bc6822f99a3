"""The real descriptor behind an emulated one.

It reserves the number and holds O_NONBLOCK and FD_CLOEXEC. It is a socket that is kept readable
and writable just when the pty is, so that epoll, kqueue and event loops need no changes.
"""

import contextlib
import posix
import socket

_FILLER = bytes(4096)


class Placeholder:
    def __init__(self) -> None:
        given, self._peer = socket.socketpair()
        given.setblocking(True)
        given.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, len(_FILLER))
        self._peer.setblocking(False)
        self._own = given.dup()
        self._identity = _identity(given.fileno())
        self._readable, self._writable = False, True
        self.first_fd = given.detach()

    def is_at(self, fd: int) -> bool:
        try:
            return _identity(fd) == self._identity
        except OSError:
            return False

    def private_descriptors(self) -> tuple[int, int]:
        return self._own.fileno(), self._peer.fileno()

    def show(self, *, readable: bool, writable: bool) -> None:
        if readable and not self._readable:
            self._peer.send(b"\0")
        elif self._readable and not readable:
            _drain(self._own)
        if writable and not self._writable:
            _drain(self._peer)
        elif self._writable and not writable:
            with contextlib.suppress(BlockingIOError):
                while True:
                    self._own.send(_FILLER, socket.MSG_DONTWAIT)
        self._readable, self._writable = readable, writable

    def was_bypassed(self) -> bool:
        """Whether something has read or written the socket itself since the last look."""
        if self._writable and _drain(self._peer):
            return True
        if self._readable:
            try:
                self._own.recv(1, socket.MSG_DONTWAIT | socket.MSG_PEEK)
            except BlockingIOError:
                self._readable = False
                return True
        return False

    def close(self) -> None:
        """A descriptor that the program still has now reads as end of file."""
        _drain(self._own)
        _drain(self._peer)
        self._own.close()
        self._peer.close()


def _identity(fd: int) -> tuple[int, int]:
    status = posix.fstat(fd)
    return status.st_dev, status.st_ino


def _drain(end: socket.socket) -> bool:
    found = False
    with contextlib.suppress(BlockingIOError):
        while end.recv(len(_FILLER), socket.MSG_DONTWAIT):
            found = True
    return found
