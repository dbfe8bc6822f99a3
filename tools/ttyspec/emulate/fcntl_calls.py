"""`fcntl.ioctl` and `fcntl.fcntl`."""

import fcntl
import os
import struct
from collections.abc import Callable
from typing import Any, NamedTuple

from ttyspec.emulate import os_calls
from ttyspec.emulate.device import Handle
from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.replacements import Function, descriptor_of, replaces
from ttyspec.emulate.settings_requests import GETTERS, SETTERS, get_settings, set_settings, take
from ttyspec.emulate.system import System
from ttyspec.engine.errors import os_error

_INT = struct.Struct("i")
_WINDOW = struct.Struct("4H")
_REQUEST_BITS = 0xFFFFFFFF
_BUFFER_SIZE = 1024
_FREAD, _FWRITE = 1, 2  # the argument of TIOCFLUSH
_DUPLICATE = (fcntl.F_DUPFD, getattr(fcntl, "F_DUPFD_CLOEXEC", fcntl.F_DUPFD))


class _Request(NamedTuple):
    system: System
    handle: Handle
    fd: int
    data: bytes  # what the argument points to
    number: int  # the argument itself

    @property
    def integer(self) -> int:
        value: int = _INT.unpack(take(self.data, _INT.size))[0]
        return value

    def constant(self, name: str) -> int:
        return self.system.numbering.emulated[name]


def _flush(request: _Request) -> None:
    queues = {_FREAD: "TCIFLUSH", _FWRITE: "TCOFLUSH"}
    queue = queues.get(request.integer & (_FREAD | _FWRITE), "TCIOFLUSH")
    request.handle.now(lambda end: end.tcflush(request.constant(queue)))


def _break_or_drain(request: _Request) -> None:
    if request.number:
        request.handle.wait("TCSBRK", lambda end: end.start_tcdrain())
    else:
        request.handle.wait("TCSBRK", lambda end: end.start_tcsendbreak())


def _set_exclusive(request: _Request, on: bool) -> None:
    request.handle.device.exclusive = on


def _set_lock(request: _Request) -> None:
    if request.integer:
        raise EmulationError("locking a pty again with TIOCSPTLCK is not emulated")
    os_calls.unlockpt(request.handle, request.fd)


def _session(request: _Request) -> int:
    request.handle.now(lambda end: end.tcgetsid())
    return os.getsid(0)


# Each gives what the kernel writes through the argument: an int, bytes or nothing.
_REQUESTS: dict[str, Callable[[_Request], int | bytes | None]] = {
    "FIONREAD": lambda r: r.handle.now(lambda end: end.fionread()),
    "TIOCOUTQ": lambda r: r.handle.now(lambda end: end.outq()),
    "FIONBIO": lambda r: os.set_blocking(r.fd, not r.integer),
    "TIOCGWINSZ": lambda r: _WINDOW.pack(*r.handle.now(lambda end: end.tcgetwinsize())),
    "TIOCSWINSZ": lambda r: r.handle.now(
        lambda end: end.tcsetwinsize(_WINDOW.unpack(take(r.data, _WINDOW.size)))
    ),
    "TCFLSH": lambda r: r.handle.now(lambda end: end.tcflush(r.number)),
    "TIOCFLUSH": _flush,
    "TCXONC": lambda r: r.handle.now(lambda end: end.tcflow(r.number)),
    "TIOCSTOP": lambda r: r.handle.now(lambda end: end.tcflow(r.constant("TCOOFF"))),
    "TIOCSTART": lambda r: r.handle.now(lambda end: end.tcflow(r.constant("TCOON"))),
    "TIOCDRAIN": lambda r: r.handle.wait("TIOCDRAIN", lambda end: end.start_tcdrain()),
    "TCSBRK": _break_or_drain,
    "TCSBRKP": lambda r: r.handle.wait("TCSBRKP", lambda end: end.start_tcsendbreak(r.number)),
    "TIOCSBRK": lambda r: r.handle.now(lambda end: end.tcsendbreak()),
    "TIOCCBRK": lambda r: r.handle.now(lambda end: end.tcsendbreak()),
    "TIOCSCTTY": lambda r: r.handle.now(lambda end: end.acquire_terminal()),
    "TIOCNOTTY": lambda r: r.handle.now(lambda end: end.release_terminal()),
    "TIOCGPGRP": lambda r: os_calls.tcgetpgrp(r.handle, r.fd),
    "TIOCSPGRP": lambda r: os_calls.tcsetpgrp(r.handle, r.fd, r.integer),
    "TIOCGSID": _session,
    "TIOCPKT": lambda r: r.handle.now(lambda end: end.set_packet_mode(bool(r.integer))),
    "TIOCEXT": lambda r: r.handle.now(lambda end: end.set_extproc(bool(r.integer))),
    "TIOCEXCL": lambda r: _set_exclusive(r, True),
    "TIOCNXCL": lambda r: _set_exclusive(r, False),
    "TIOCSPTLCK": _set_lock,
    "TIOCGETD": lambda r: 0,
}
# A real pty answers these, so ENOTTY would be a wrong result.
_OUT_OF_REACH = (
    "TIOCSTI",
    "TIOCSIG",
    "TIOCSTAT",
    "TIOCSETD",
    "TIOCGPTN",
    "TIOCGPTPEER",
    "FIOASYNC",
)
# These mean the same on every system, so a real descriptor can be given this machine's number.
_PORTABLE = (
    *("FIONREAD", "FIONBIO", "TIOCOUTQ", "TIOCGWINSZ", "TIOCSWINSZ", "TIOCGPGRP", "TIOCSPGRP"),
    *("TIOCSCTTY", "TIOCNOTTY", "TIOCEXCL", "TIOCNXCL", "TIOCPKT"),
)


@replaces(fcntl, "ioctl")
def _ioctl(system: System, real: Function, file: Any, request: Any, /, *rest: Any) -> Any:
    fd = descriptor_of(file)
    handle = system.handle(fd)
    if not isinstance(request, int):
        return real(file, request, *rest)
    if fd is None or handle is None:
        name = system.numbering.name_of(request & _REQUEST_BITS, _PORTABLE)
        return real(file, system.numbering.host.get(name or "", request), *rest)
    return _on_pty(_Request(system, handle, fd, b"", 0), request & _REQUEST_BITS, *rest)


def _on_pty(request: _Request, code: int, argument: Any = 0, mutate: bool = True, /) -> int | bytes:
    if isinstance(argument, int):
        if _answer(request._replace(number=argument), code):
            raise os_error("EFAULT")
        return 0
    view = memoryview(argument.encode() if isinstance(argument, str) else argument).cast("B")
    # Python copies a short argument into a larger buffer, and gives back as much as it took.
    answer = _answer(request._replace(data=bytes(view).ljust(_BUFFER_SIZE, b"\0")), code)[
        : len(view)
    ]
    if view.readonly or not mutate:
        return answer + bytes(view[len(answer) :])
    view[: len(answer)] = answer
    return 0


def _answer(request: _Request, code: int) -> bytes:
    system, handle = request.system, request.handle
    name = system.numbering.name_of(code, (*_REQUESTS, *GETTERS, *SETTERS, *_OUT_OF_REACH))
    if name is None:  # among them those for modem lines, which a pty lacks
        raise os_error("ENOTTY")
    if name in _OUT_OF_REACH:
        raise EmulationError(f"ioctl {name} is not emulated")
    if name in GETTERS:
        return get_settings(system, handle, name)
    if name in SETTERS:
        set_settings(system, handle, name, request.data)
        return b""
    answer = _REQUESTS[name](request)
    return _INT.pack(answer) if isinstance(answer, int) else answer or b""


@replaces(fcntl, "fcntl")
def _fcntl(system: System, real: Function, file: Any, command: int, /, *rest: Any) -> Any:
    result = real(file, command, *rest)
    fd = descriptor_of(file)
    if fd is not None and (handle := system.handle(fd)):
        if command in _DUPLICATE:
            system.copied(fd, result)
        elif command == fcntl.F_GETFL:
            return result & ~os.O_ACCMODE | handle.access
    return result
