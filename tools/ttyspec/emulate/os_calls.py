"""The `os` functions that open, read, write and ask about a pty."""

import os
import stat
from collections.abc import Sequence
from typing import Any

from ttyspec.emulate.device import Device, Handle
from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.replacements import Function, c_integer, replaces, replaces_on_pty
from ttyspec.emulate.system import MULTIPLEXER, System
from ttyspec.engine.errors import os_error

_LARGEST_SIZE = 1 << 63
_LIMITS = {"PC_MAX_CANON": "MAX_CANON", "PC_MAX_INPUT": "MAX_INPUT", "PC_VDISABLE": "VDISABLE"}
_DEVICE_MODE = stat.S_IFCHR | 0o620

# ---- Opening and closing


@replaces(os, "openpty")
def _openpty(system: System, real: Function) -> tuple[int, int]:
    master, device = system.open_master("unopened", os.O_RDWR)
    return master, system.open(device.path, os.O_RDWR)


@replaces(os, "posix_openpt")
def _posix_openpt(system: System, real: Function, flags: int, /) -> int:
    return system.open(MULTIPLEXER, flags)


@replaces(os, "open")
def _open(
    system: System, real: Function, /, path: Any, flags: int, *args: Any, **kwargs: Any
) -> Any:
    return (
        system.open(path, flags) if system.is_emulated(path) else real(path, flags, *args, **kwargs)
    )


@replaces_on_pty(os, "grantpt")
def _grantpt(handle: Handle, fd: int, /) -> None:
    _need_master(handle)


@replaces_on_pty(os, "unlockpt")
def unlockpt(handle: Handle, fd: int, /) -> None:
    _need_master(handle)
    handle.now(lambda end: handle.device.pty.unlockpt())


@replaces_on_pty(os, "ptsname")
def _ptsname(handle: Handle, fd: int, /) -> str:
    _need_master(handle)
    return handle.device.path


@replaces(os, "close")
def _close(system: System, real: Function, /, fd: int) -> None:
    (system.close if system.handle(fd) else real)(fd)


@replaces(os, "closerange")
def _closerange(system: System, real: Function, low: int, high: int, /) -> None:
    # The sockets behind emulated descriptors must outlive a range that takes in their numbers.
    kept = sorted(fd for fd in system.private_descriptors() if low <= fd < high)
    for start, stop in zip([low, *(fd + 1 for fd in kept)], [*kept, high], strict=True):
        if start < stop:
            real(start, stop)
    for fd in system.descriptors():
        if low <= fd < high:
            system.forget(fd, waits=True)


@replaces(os, "dup")
def _dup(system: System, real: Function, fd: int, /) -> int:
    copy: int = real(fd)
    system.copied(fd, copy)
    return copy


@replaces(os, "dup2")
def _dup2(system: System, real: Function, /, fd: int, fd2: int, inheritable: bool = True) -> Any:
    result = real(fd, fd2, inheritable)
    system.copied(fd, fd2)
    return result


# ---- Reading and writing


@replaces_on_pty(os, "read")
def read(handle: Handle, fd: int, size: int, /) -> bytes:
    size = c_integer(size, _LARGEST_SIZE)
    if handle.access == os.O_WRONLY:
        raise os_error("EBADF")
    if os.get_blocking(fd):
        return handle.wait("read", lambda end: end.start_read(size))
    return handle.now(lambda end: end.read(size))


@replaces_on_pty(os, "write")
def write(handle: Handle, fd: int, data: bytes, /) -> int:
    data = bytes(memoryview(data))
    if handle.access == os.O_RDONLY:
        raise os_error("EBADF")
    if os.get_blocking(fd):
        return handle.wait("write", lambda end: end.start_write(data))
    return handle.now(lambda end: end.write(data))


@replaces_on_pty(os, "readv")
def _readv(handle: Handle, fd: int, buffers: Sequence[bytearray], /) -> int:
    views = [memoryview(buffer).cast("B") for buffer in buffers]
    if any(view.readonly for view in views):
        raise TypeError("readv() needs writable buffers")
    rest = data = read(handle, fd, sum(map(len, views)))
    for view in views:
        part, rest = rest[: len(view)], rest[len(view) :]
        view[: len(part)] = part
    return len(data)


@replaces_on_pty(os, "readinto")
def _readinto(handle: Handle, fd: int, buffer: bytearray, /) -> int:
    return _readv(handle, fd, [buffer])


@replaces_on_pty(os, "writev")
def _writev(handle: Handle, fd: int, buffers: Sequence[bytes], /) -> int:
    return write(handle, fd, b"".join(buffers))


# ---- Questions


@replaces_on_pty(os, "isatty")
def _isatty(handle: Handle, fd: int, /) -> bool:
    return handle.now(lambda end: end.isatty())


@replaces_on_pty(os, "ttyname")
def _ttyname(handle: Handle, fd: int, /) -> str:
    handle.now(lambda end: end.tcgetattr())
    return MULTIPLEXER if handle.is_master else handle.device.path


@replaces_on_pty(os, "get_terminal_size")
def _get_terminal_size(handle: Handle, fd: int, /) -> os.terminal_size:
    size = handle.now(lambda end: end.tcgetwinsize())
    return os.terminal_size((size.columns, size.rows))


@replaces_on_pty(os, "fstat")
def _fstat(handle: Handle, /, fd: int) -> os.stat_result:
    return _status(handle.device)


@replaces(os, "stat", "lstat")
def _stat(system: System, real: Function, /, path: Any, **kwargs: Any) -> Any:
    handle = system.handle(path)
    device = handle.device if handle else system.device_at(path)
    return _status(device) if device else real(path, **kwargs)


@replaces(os, "fpathconf")
def _fpathconf(system: System, real: Function, fd: int, name: str | int, /) -> Any:
    if system.handle(fd):
        for spelled, limit in _LIMITS.items():
            if name in (spelled, os.pathconf_names.get(spelled)):
                return system.reference.LIBC.pathconf(limit)
    return real(fd, name)


@replaces_on_pty(os, "tcgetpgrp")
def tcgetpgrp(handle: Handle, fd: int, /) -> int:
    group = handle.now(lambda end: end.tcgetpgrp())
    return os.getpgrp() if group == handle.device.pty.leader.group else group


@replaces_on_pty(os, "tcsetpgrp")
def tcsetpgrp(handle: Handle, fd: int, group: int, /) -> None:
    if group != os.getpgrp():
        raise EmulationError("only this process's group can be in front on an emulated pty")
    handle.now(lambda end: end.tcsetpgrp(handle.device.pty.leader.group))


def _status(device: Device) -> os.stat_result:
    return os.stat_result((_DEVICE_MODE, id(device), 0, 1, os.getuid(), os.getgid(), 0, 0, 0, 0))


def _need_master(handle: Handle) -> None:
    if not handle.is_master:
        raise os_error("ENOTTY")
