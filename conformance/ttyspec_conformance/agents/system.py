"""This system's C library, and the layout and constants to call it with."""

from __future__ import annotations

import ctypes
import errno
import os
import signal
import sys
import termios
from typing import Any

from ttyspec_conformance.agents.identity import identify, version_numbers
from ttyspec_conformance.agents.tables import Facts, Table
from ttyspec_conformance.agents.words import Absent, Fault

FLAG_WORDS = ("c_iflag", "c_oflag", "c_cflag", "c_lflag")

# Larger than any struct termios, so a wrong table cannot make the C library write past the end.
_STRUCT_ROOM = 256
# Where the headers have one of these, Python's termios module invents the other.
_MADE_UP_BY_PYTHON = ("VSWTC", "VSWTCH")
# Enough to tell the families of Linux architectures and BSDs apart.
_TELLING_NAMES = ("ECHO", "ICANON", "IEXTEN", "ONLCR", "CSIZE", "NCCS", "VEOF", "VMIN", "TCSANOW")


class Struct:
    """One `struct termios`."""

    def __init__(self, members: dict[str, tuple[int, int]]) -> None:
        self.memory = (ctypes.c_uint64 * (_STRUCT_ROOM // 8))()
        self._bytes = memoryview(self.memory).cast("B")
        self._members = members

    def member(self, name: str) -> memoryview:
        offset, size = self._members[name]
        return self._bytes[offset : offset + size]

    def flags(self) -> list[int]:
        return [int.from_bytes(self.member(name), sys.byteorder) for name in FLAG_WORDS]

    def store(self, flags: list[int], characters: bytes) -> None:
        if len(characters) > len(self.member("c_cc")):
            raise Fault("too many bytes")
        self.member("c_cc")[: len(characters)] = characters
        for name, value in zip(FLAG_WORDS, flags):
            word = self.member(name)
            word[:] = (value % 256 ** len(word)).to_bytes(len(word), sys.byteorder)

    def fill(self, byte: int) -> None:
        ctypes.memset(self.memory, byte, _STRUCT_ROOM)


class System:
    def __init__(self, facts: Facts) -> None:
        try:
            # The whole process and not libc's file, so that a preloaded library is called too.
            self.libc = ctypes.CDLL(None, use_errno=True)
            # Only the fixed arguments: Apple Silicon passes the variadic one differently.
            self.libc.ioctl.argtypes = [ctypes.c_int, ctypes.c_ulong]
        except (OSError, AttributeError):
            raise Fault("this Python cannot call the C library") from None
        self.identity = identify(self.libc)
        self.functions = [name for name in facts.functions if hasattr(self.libc, name)]
        self.signals = {
            name: getattr(signal, name) for name in facts.signals if name in dir(signal)
        }
        self._errnos = {getattr(errno, name, 0): name for name in reversed(facts.errnos)}

        # glibc 2.42 gives ctypes its new speed functions, whatever Python was built against.
        numeric_speeds = self.identity.os != "linux" or hasattr(self.libc, "cfsetobaud")
        self.headers = _first_hand(facts, numeric_speeds)
        table = self._choose(facts.tables)
        self.members = table.members
        self.constants = dict(table.constants)
        if numeric_speeds:
            self.constants.update((n, b) for n, b in facts.bauds.items() if n in table.constants)
        self.constants.update(self.headers)
        self.speed_type = ctypes.c_uint64 if table.members["c_cflag"][1] == 8 else ctypes.c_uint32

    def function(self, name: str, result: Any = ctypes.c_int) -> Any:
        function = getattr(self.libc, name, None)
        if function is None:
            raise Absent
        function.restype = result
        return function

    def call(self, name: str, *arguments: object, result: Any = ctypes.c_int) -> int:
        """One call, raising OSError for -1. Unlike Python's own, it is not retried on EINTR."""
        value: int = self.function(name, result)(*arguments)
        if value == -1:
            raise OSError(ctypes.get_errno(), name)
        return value

    def constant(self, name: str) -> int:
        value = self.constants.get(name, getattr(termios, name, None))
        if value is None:
            raise Absent
        return value

    def ioctl(self, fd: int, name: str, argument: object = None) -> None:
        self.call("ioctl", fd, self.constant(name) & 0xFFFFFFFF, argument)

    def errno_name(self, number: int | None) -> str:
        return self._errnos.get(number or -1, f"E{number}")

    def _choose(self, tables: tuple[Table, ...]) -> Table:
        """The likeliest table whose layout shows a real pty as Python's termios module does."""
        ranked = sorted(tables, key=self._likelihood, reverse=True)
        try:
            master, slave = os.openpty()
        except OSError:
            return ranked[0]  # every case will report this better than a refusal could
        try:
            *flags, _, _, characters = termios.tcgetattr(slave)
            for table in ranked:
                struct = Struct(table.members)
                self.call("tcgetattr", slave, struct.memory)
                if struct.flags() == flags and all(
                    characters[index] == bytes(struct.member("c_cc")[index : index + 1])
                    for index in (termios.VINTR, termios.VERASE, termios.VKILL)
                ):
                    return table
        except (OSError, termios.error):
            return ranked[0]
        finally:
            os.close(master)
            os.close(slave)
        raise Fault(f"no known struct termios fits {self.identity.os} on {self.identity.machine}")

    def _likelihood(self, table: Table) -> tuple[object, ...]:
        here = self.identity
        return (
            table.os == here.os,
            sum(table.constants.get(name) == self.headers.get(name) for name in _TELLING_NAMES),
            table.libc in (None, here.libc),
            table.min_libc <= version_numbers(here.libc_version),
            table.min_release <= version_numbers(here.release),
            not table.machines or here.machine in table.machines,
            (table.libc is not None, table.min_libc, table.min_release, bool(table.machines)),
        )


def _first_hand(facts: Facts, numeric_speeds: bool) -> dict[str, int]:
    """The constants that Python took from this system's headers when it was built."""
    known = {
        name: getattr(termios, name)
        for name in facts.names
        if hasattr(termios, name) and name not in _MADE_UP_BY_PYTHON
    }
    if numeric_speeds != (termios.B9600 == 9600):  # built for another C library than it runs on
        stale = (*facts.bauds, "EXTA", "EXTB", "TTYDEF_SPEED")
        known = {name: value for name, value in known.items() if name not in stale}
    return {name: value % 2**32 if value < 0 else value for name, value in known.items()}
