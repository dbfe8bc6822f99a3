"""A case's pty, and the other descriptors that its requests can name."""

from __future__ import annotations

import contextlib
import ctypes
import os

from ttyspec_conformance.agents.system import System
from ttyspec_conformance.agents.words import Fault

FD_NAMES = ("master", "slave", "tty", "pipe", "null", "bad")
PTY_STATES = ("controlling", "detached", "unopened", "locked")


class Descriptors:
    def __init__(self, system: System, state: str) -> None:
        self._system = system
        self.fds = dict.fromkeys(FD_NAMES, -1)
        master = self.fds["master"] = system.call("posix_openpt", os.O_RDWR | os.O_NOCTTY)
        system.call("grantpt", master)
        if state != "locked":
            system.call("unlockpt", master)
        self._slave_path: bytes | None = system.function("ptsname", ctypes.c_char_p)(master)
        if state in ("controlling", "detached"):
            self.open("slave")
        if state == "controlling":
            system.ioctl(self.fds["slave"], "TIOCSCTTY")
        self._unblock_master()
        self.fds["pipe"], _ = os.pipe()
        os.set_blocking(self.fds["pipe"], False)
        self.fds["null"] = os.open(os.devnull, os.O_RDWR)

    def open(self, what: str) -> None:
        if self._slave_path is None:
            raise Fault("ptsname failed")
        name, path = ("tty", b"/dev/tty") if what == "tty" else ("slave", self._slave_path)
        flags = os.O_RDWR | os.O_NONBLOCK | (os.O_NOCTTY if what == "slave" else 0)
        earlier, self.fds[name] = self.fds[name], os.open(path, flags)
        if earlier >= 0:
            os.close(earlier)
        self._unblock_master()

    def close(self, name: str) -> None:
        fd, self.fds[name] = self.fds[name], -1
        self._system.call("close", fd)

    def release(self, *names: str) -> None:
        """Closes those that are open. Name the master first: a BSD's slave waits for its output."""
        for name in names:
            with contextlib.suppress(OSError):
                self.close(name)

    def make_slave_blocking(self) -> None:
        """Reopens the slave, because O_NONBLOCK is shared with the parent's copy."""
        if self.fds["slave"] >= 0:
            with contextlib.suppress(OSError):  # after a hang-up, when the copy will not block
                self.open("slave")
                os.set_blocking(self.fds["slave"], True)

    def _unblock_master(self) -> None:
        # Older macOS refuses this until the slave is open.
        if self.fds["master"] >= 0:
            with contextlib.suppress(OSError):
                os.set_blocking(self.fds["master"], False)
