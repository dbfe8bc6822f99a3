"""The emulated platform's ptys, and which of this process's descriptors lead to them."""

import contextlib
import errno
import itertools
import os
import posix
from types import ModuleType

from ttyspec.emulate.device import Device, Handle
from ttyspec.emulate.numbering import Numbering
from ttyspec.emulate.standard_streams import StandardStreams
from ttyspec.engine.errors import os_error
from ttyspec.engine.pty import State

#: Where the slaves seem to be. No such folder exists, so C code cannot open a real one by mistake.
DEVICE_FOLDER = "/dev/ttyspec/"
MULTIPLEXER = "/dev/ptmx"
_CONTROLLING_TERMINAL = "/dev/tty"


class System:
    def __init__(self, reference: ModuleType, timeout: float | None) -> None:
        self.reference = reference
        self.platform: str = reference.PLATFORM
        self.numbering = Numbering(reference)
        self.streams = StandardStreams()
        self.seen_on_real_terminals: list[object] = []
        self._timeout = timeout
        self._devices: dict[str, Device] = {}
        self._numbers = itertools.count()
        self._handles: dict[int, Handle] = {}

    def handle(self, fd: object) -> Handle | None:
        """What `fd` leads to, or None unless it is an emulated descriptor."""
        if not isinstance(fd, int) or (handle := self._handles.get(fd)) is None:
            return None
        if handle.placeholder.is_at(fd):
            return handle
        self.forget(fd, waits=False)  # C code closed it, and the number may be in use again
        return None

    def descriptors(self) -> list[int]:
        return list(self._handles)

    def private_descriptors(self) -> set[int]:
        handles = list(self._handles.values())
        return {fd for handle in handles for fd in handle.placeholder.private_descriptors()}

    def device_at(self, path: object) -> Device | None:
        return self._devices.get(_text(path))

    def is_emulated(self, path: object) -> bool:
        text = _text(path)
        if text == _CONTROLLING_TERMINAL:
            return self._controlling() is not None
        return text == MULTIPLEXER or text in self._devices

    def open(self, path: object, flags: int) -> int:
        """Open a path that `is_emulated`."""
        if _text(path) == MULTIPLEXER:
            return self.open_master("locked", flags)[0]
        device = self.device_at(path) or self._controlling()
        try:
            if device is None:
                raise os_error("ENOENT")
            if device.exclusive and os.geteuid():
                raise os_error("EBUSY")
            with device.using():
                device.pty.open()
                return self._add(Handle(device, device.pty, flags & os.O_ACCMODE), flags)
        except OSError as error:
            raise OSError(error.errno or errno.EIO, error.strerror, _text(path)) from None

    def open_master(self, state: State, flags: int) -> tuple[int, Device]:
        path = f"{DEVICE_FOLDER}{next(self._numbers)}"
        device = Device(self.reference.Pty(state), path, self.platform, self._timeout)
        with device.using():
            fd = self._add(Handle(device, device.pty.master, flags & os.O_ACCMODE), flags)
        self._devices[path] = device
        return fd, device

    def copied(self, source: int, copy: int) -> None:
        """Note that `copy` now is a duplicate of `source`, either of which may be a real one."""
        handle = self.handle(source)
        if self._handles.get(copy) is not handle:
            self.forget(copy, waits=True)
            if handle:
                self._handles[copy] = handle
                self.streams.redirect(copy)

    def close(self, fd: int) -> None:
        handle = self._unlist(fd)  # first, since another thread may get the number at once
        always_waits = self.reference.BEHAVIOURS["output_at_close"] == "dropped_after_a_second"
        waits = always_waits or os.get_blocking(fd)
        posix.close(fd)
        self._release(handle, waits=waits)

    def forget(self, fd: int, *, waits: bool) -> None:
        self._release(self._unlist(fd), waits=waits)

    def end(self) -> None:
        self.streams.restore_all()
        handles, self._handles = self._handles, {}
        for device in {handle.device for handle in handles.values()} | {*self._devices.values()}:
            if not device.is_inherited:
                device.end()

    def _add(self, handle: Handle, flags: int) -> int:
        fd = handle.placeholder.first_fd
        self.forget(fd, waits=False)
        os.set_blocking(fd, not flags & os.O_NONBLOCK)
        self._handles[fd] = handle
        return fd

    def _unlist(self, fd: int) -> Handle | None:
        self.streams.restore(fd)
        return self._handles.pop(fd, None)

    def _release(self, handle: Handle | None, *, waits: bool) -> None:
        if handle is None or handle.device.is_inherited or handle in list(self._handles.values()):
            return
        if handle.is_master:
            self._devices.pop(handle.device.path, None)
        with contextlib.suppress(OSError):  # the emulation ended while the close was waiting
            handle.close(waits=waits)

    def _controlling(self) -> Device | None:
        devices = list(self._devices.values())
        return next((device for device in devices if device.pty.leader.has_terminal), None)


def _text(path: object) -> str:
    return os.fsdecode(path) if isinstance(path, str | bytes | os.PathLike) else ""
