"""`open`, `os.fdopen` and `io.FileIO` on emulated ptys."""

import abc
import builtins
import contextlib
import io
import os
from typing import Any

from ttyspec.emulate.replacements import Active, Function, replaces
from ttyspec.emulate.system import System
from ttyspec.engine.errors import os_error

_RealFileIO = io.FileIO
_ACCESS = {(True, False): os.O_RDONLY, (False, True): os.O_WRONLY, (True, True): os.O_RDWR}


class TerminalFile(io.RawIOBase):
    """What io.FileIO is, but through the `os` functions, which the emulation has replaced."""

    closefd = False  # until the descriptor is its own

    def __init__(
        self, file: Any, mode: str = "r", closefd: bool = True, opener: Any = None
    ) -> None:
        if not set(mode) <= set("rwxab+") or sum(map(mode.count, "rwxa")) != 1:
            raise ValueError(f"invalid mode: {mode!r}")
        self._reads, self._writes = "r" in mode or "+" in mode, "r" not in mode or "+" in mode
        self.name = file
        self.mode = "rb+" if "+" in mode else "rb" if self._reads else "wb"
        if isinstance(file, int):
            self._fd = file
        elif closefd:
            self._fd = (opener or os.open)(file, _ACCESS[self._reads, self._writes] | os.O_CLOEXEC)
        else:
            raise ValueError("Cannot use closefd=False with file name")
        self.closefd = closefd

    def fileno(self) -> int:
        if self.closed:
            raise ValueError("I/O operation on closed file")
        return self._fd

    def isatty(self) -> bool:
        return os.isatty(self.fileno())

    def readable(self) -> bool:
        return self._reads

    def writable(self) -> bool:
        return self._writes

    def seek(self, offset: int, whence: int = 0, /) -> int:
        raise os_error("ESPIPE")

    def readinto(self, buffer: Any, /) -> int | None:
        if not self._reads:
            raise io.UnsupportedOperation("File not open for reading")
        with contextlib.suppress(BlockingIOError):
            return os.readv(self.fileno(), [buffer])
        return None

    def write(self, data: Any, /) -> int | None:
        if not self._writes:
            raise io.UnsupportedOperation("File not open for writing")
        with contextlib.suppress(BlockingIOError):
            return os.write(self.fileno(), data)
        return None

    def close(self) -> None:
        if not self.closed:
            super().close()
            if self.closefd:
                os.close(self._fd)


def _is_emulated(system: System | None, file: object) -> bool:
    return system is not None and bool(system.handle(file) or system.is_emulated(file))


@replaces(builtins, "open")
@replaces(io, "open")
def _open(system: System, real: Function, /, *args: Any, **kwargs: Any) -> Any:
    file = args[0] if args else kwargs.get("file")
    return (_open_terminal if _is_emulated(system, file) else real)(*args, **kwargs)


def _open_terminal(
    file: Any,
    mode: str = "r",
    buffering: int = -1,
    encoding: str | None = None,
    errors: str | None = None,
    newline: str | None = None,
    closefd: bool = True,
    opener: Any = None,
) -> Any:
    binary = "b" in mode
    if binary and ("t" in mode or (encoding, errors, newline) != (None, None, None)):
        raise ValueError("binary mode doesn't take text arguments")
    if not binary and not buffering:
        raise ValueError("can't have unbuffered text I/O")
    raw = TerminalFile(file, mode.replace("t", ""), closefd, opener)
    if not buffering:
        return raw
    try:
        layer = io.BufferedReader if "r" in mode else io.BufferedWriter
        size = buffering if buffering > 1 else io.DEFAULT_BUFFER_SIZE
        buffered: Any = (io.BufferedRandom if "+" in mode else layer)(raw, size)
        if binary:
            return buffered
        text = io.TextIOWrapper(buffered, encoding, errors, newline, line_buffering=buffering <= 1)
    except BaseException:
        raw.close()
        raise
    vars(text)["mode"] = mode
    return text


class _FileIOType(abc.ABCMeta):
    """Makes the stand-in below give, and recognise, both kinds of file."""

    def __call__(cls, /, *args: Any, **kwargs: Any) -> Any:
        if cls is not FileIO:
            return super().__call__(*args, **kwargs)
        emulated = _is_emulated(Active.system, args[0] if args else kwargs.get("file"))
        return (TerminalFile if emulated else _RealFileIO)(*args, **kwargs)

    def __instancecheck__(cls, instance: object) -> bool:
        if cls is not FileIO:
            return super().__instancecheck__(instance)
        return isinstance(instance, _RealFileIO | TerminalFile)


class FileIO(_RealFileIO, metaclass=_FileIOType):
    """Stands for io.FileIO, which must stay a class that others can extend."""
