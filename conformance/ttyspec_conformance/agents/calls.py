"""The requests that a case or its job answers with a call to the system."""

from __future__ import annotations

import ctypes
import errno
import os
import time
from typing import Callable

from ttyspec_conformance.agents.barrier import Barrier
from ttyspec_conformance.agents.descriptors import FD_NAMES, Descriptors
from ttyspec_conformance.agents.lines import ready
from ttyspec_conformance.agents.processes import Signals
from ttyspec_conformance.agents.system import Struct, System
from ttyspec_conformance.agents.words import MAX_BYTES, Absent, Arguments, Fault, bytes_word, ok

_POLL_EVENTS = {"in": 1, "pri": 2, "out": 4, "err": 8, "hup": 16, "nval": 32}  # on every system
_MISSING_GROUP = 99999999  # above every system's highest pid


class _PollFd(ctypes.Structure):
    _fields_ = (("fd", ctypes.c_int), ("events", ctypes.c_short), ("revents", ctypes.c_short))


def attempt(system: System, action: Callable[[], str]) -> str:
    """The reply that `action` returns, or the one that its failure means."""
    try:
        return action()
    except OSError as error:
        return f"errno {system.errno_name(error.errno)}"
    except Absent:
        return "absent"
    except Fault as error:
        return f"fault {error}"
    except Exception as error:
        return f"fault {error!r}"


class Calls:
    def __init__(self, system: System, descriptors: Descriptors) -> None:
        self.system = system
        self.descriptors = descriptors
        self.signals = Signals(system.signals)
        self.groups: dict[str, int] = {}  # peer, foreign and job, once they exist
        self._struct = Struct(system.members)
        self._barrier = Barrier()

    def answer(self, words: list[str]) -> str:
        operation = _OPERATIONS.get(words[0])
        if operation is None:
            return "absent"
        return attempt(self.system, lambda: operation(self, words[0], Arguments(words[1:])))

    def _fd(self, arguments: Arguments) -> int:
        return self.descriptors.fds[arguments.choice(*FD_NAMES)]

    def _open(self, name: str, arguments: Arguments) -> str:
        self.descriptors.open(arguments.choice("slave", "slave-ctty", "tty"))
        return ok()

    def _close(self, name: str, arguments: Arguments) -> str:
        self.descriptors.close(arguments.choice(*FD_NAMES))
        return ok()

    def _unlockpt(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self.descriptors.fds["master"])
        return ok()

    def _write(self, name: str, arguments: Arguments) -> str:
        fd, data = self._fd(arguments), arguments.data()
        size = ctypes.c_size_t(len(data))
        return ok(self.system.call(name, fd, data, size, result=ctypes.c_ssize_t))

    def _read(self, name: str, arguments: Arguments) -> str:
        fd, size = self._fd(arguments), arguments.number()
        if not 0 <= size <= MAX_BYTES:
            raise Fault("too many bytes")
        count = self.system.call(name, fd, _INBOX, ctypes.c_size_t(size), result=ctypes.c_ssize_t)
        return ok(bytes_word(ctypes.string_at(_INBOX, count)))

    def _poll(self, name: str, arguments: Arguments) -> str:
        entry = _PollFd(self._fd(arguments), sum(_POLL_EVENTS[e] for e in ("in", "pri", "out")))
        while True:
            try:
                self.system.call(name, ctypes.byref(entry), ctypes.c_ulong(1), 0)
            except InterruptedError:
                continue
            return ok(*(event for event, bit in _POLL_EVENTS.items() if entry.revents & bit))

    def _readable(self, name: str, arguments: Arguments) -> str:
        fd, seconds = self._fd(arguments), arguments.seconds()
        if fd < 0:
            raise OSError(errno.EBADF, name)
        return ok(len(ready([fd], time.monotonic() + seconds)))

    def _isatty(self, name: str, arguments: Arguments) -> str:
        return ok(self.system.call(name, self._fd(arguments)))

    def _pathconf(self, name: str, arguments: Arguments) -> str:
        fd, limit = self._fd(arguments), arguments.choice("MAX_CANON", "MAX_INPUT", "VDISABLE")
        fpathconf = self.system.function("fpathconf", ctypes.c_long)
        ctypes.set_errno(0)
        value = fpathconf(fd, os.pathconf_names[f"PC_{limit}"])
        if value == -1 and ctypes.get_errno():
            raise OSError(ctypes.get_errno(), name)
        return ok(value)

    def _settle(self, name: str, arguments: Arguments) -> str:
        self._barrier.settle(self.descriptors.fds["master"], self.descriptors.fds["slave"])
        return ok()

    def _sleep(self, name: str, arguments: Arguments) -> str:
        time.sleep(arguments.seconds())
        return ok()

    def _signals(self, name: str, arguments: Arguments) -> str:
        return ok(*self.signals.take())

    def _load(self, name: str, arguments: Arguments) -> str:
        return ok(*self._struct.flags(), bytes_word(bytes(self._struct.member("c_cc"))))

    def _store(self, name: str, arguments: Arguments) -> str:
        self._struct.store([arguments.number() for _ in range(4)], arguments.data())
        return ok()

    def _fill(self, name: str, arguments: Arguments) -> str:
        self._struct.fill(arguments.number())
        return ok()

    def _tcgetattr(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self._fd(arguments), self._struct.memory)
        return ok()

    def _tcsetattr(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self._fd(arguments), arguments.number(), self._struct.memory)
        return ok()

    def _tcdrain(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self._fd(arguments))
        return ok()

    def _control_line(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self._fd(arguments), arguments.number())
        return ok()

    def _make_mode(self, name: str, arguments: Arguments) -> str:
        self.system.function(name, None)(self._struct.memory)
        return ok()

    def _get_speed(self, name: str, arguments: Arguments) -> str:
        return ok(self.system.function(name, self.system.speed_type)(self._struct.memory))

    def _set_speed(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self._struct.memory, self.system.speed_type(arguments.number()))
        return ok()

    def _get_group(self, name: str, arguments: Arguments) -> str:
        found = self.system.call(name, self._fd(arguments))
        if found == (os.getsid(0) if name == "tcgetsid" else os.getpgrp()):
            return ok("own")
        return ok(next((key for key in ("peer", "job") if self.groups.get(key) == found), "other"))

    def _set_group(self, name: str, arguments: Arguments) -> str:
        groups = {**self.groups, "own": os.getpgrp(), "missing": _MISSING_GROUP, "negative": -1}
        self.system.call(name, self._fd(arguments), groups[arguments.choice(*groups)])
        return ok()

    def _tcsetsid(self, name: str, arguments: Arguments) -> str:
        self.system.call(name, self._fd(arguments), os.getsid(0))
        return ok()

    def _get_window(self, name: str, arguments: Arguments) -> str:
        window = (ctypes.c_ushort * 4)()
        self._call_or_ioctl(name, self._fd(arguments), window)
        return ok(*window)

    def _set_window(self, name: str, arguments: Arguments) -> str:
        fd = self._fd(arguments)
        self._call_or_ioctl(
            name, fd, (ctypes.c_ushort * 4)(*(arguments.number() for _ in range(4)))
        )
        return ok()

    def _call_or_ioctl(self, name: str, fd: int, argument: object) -> None:
        if name.isupper():
            self.system.ioctl(fd, name, argument)
        else:
            self.system.call(name, fd, argument)

    def _get_count(self, name: str, arguments: Arguments) -> str:
        count = ctypes.c_int()
        self.system.ioctl(self._fd(arguments), name, ctypes.byref(count))
        return ok(count.value)

    def _switch_mode(self, name: str, arguments: Arguments) -> str:
        self.system.ioctl(self._fd(arguments), name, ctypes.byref(ctypes.c_int(arguments.number())))
        return ok()

    def _bare_ioctl(self, name: str, arguments: Arguments) -> str:
        self.system.ioctl(self._fd(arguments), name)
        return ok()

    def _termios2(self, name: str, arguments: Arguments) -> str:
        # The request's number holds the struct's size, and the speeds are its last two words.
        words = (ctypes.c_uint32 * ((self.system.constant("TCGETS2") >> 16 & 0xFF) // 4))()
        fd = self._fd(arguments)
        self.system.ioctl(fd, "TCGETS2", words)
        if name == "TCGETS2":
            return ok(words[2], words[-2], words[-1])
        words[2], words[-2], words[-1] = (arguments.number() for _ in range(3))
        self.system.ioctl(fd, name, words)
        return ok()


_INBOX = ctypes.create_string_buffer(MAX_BYTES)
_OPERATIONS: dict[str, Callable[[Calls, str, Arguments], str]] = {
    name: method
    for names, method in {
        "open": Calls._open,
        "close": Calls._close,
        "unlockpt": Calls._unlockpt,
        "write": Calls._write,
        "read": Calls._read,
        "poll": Calls._poll,
        "readable": Calls._readable,
        "isatty": Calls._isatty,
        "pathconf": Calls._pathconf,
        "settle": Calls._settle,
        "sleep": Calls._sleep,
        "signals": Calls._signals,
        "load": Calls._load,
        "store": Calls._store,
        "fill": Calls._fill,
        "tcgetattr": Calls._tcgetattr,
        "tcsetattr": Calls._tcsetattr,
        "tcdrain": Calls._tcdrain,
        "tcflush tcflow tcsendbreak": Calls._control_line,
        "cfmakeraw cfmakesane": Calls._make_mode,
        "cfgetispeed cfgetospeed cfgetibaud cfgetobaud": Calls._get_speed,
        "cfsetispeed cfsetospeed cfsetspeed cfsetibaud cfsetobaud cfsetbaud": Calls._set_speed,
        "tcgetpgrp tcgetsid": Calls._get_group,
        "tcsetpgrp": Calls._set_group,
        "tcsetsid": Calls._tcsetsid,
        "tcgetwinsize TIOCGWINSZ": Calls._get_window,
        "tcsetwinsize TIOCSWINSZ": Calls._set_window,
        "FIONREAD TIOCOUTQ": Calls._get_count,
        "TIOCPKT TIOCEXT": Calls._switch_mode,
        "TIOCSCTTY TIOCNOTTY": Calls._bare_ioctl,
        "TCGETS2 TCSETS2": Calls._termios2,
    }.items()
    for name in names.split()
}
