"""Clear errors for the ways in which a program would take an emulated pty out of Python."""

import contextlib
import inspect
import os
import subprocess
from collections.abc import Iterable
from typing import Any, NoReturn

from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.replacements import Active, Function, descriptor_of, replaces, replaces_on_pty
from ttyspec.emulate.system import DEVICE_FOLDER, System

_STANDARD = {"stdin": 0, "stdout": 1, "stderr": 2}
_C_CALLS_ON_DESCRIPTORS = ("tc", "ioctl", "isatty", "ttyname", "ptsname", "login_tty")


def _refuse_child(call: str) -> NoReturn:
    raise EmulationError(
        f"{call}: a child process cannot use an emulated pty; run that code in a thread instead"
    )


def _check_child(system: System, call: str, descriptors: Iterable[object], words: Any) -> None:
    words = words if isinstance(words, list | tuple) else [words]
    names_one = any(
        DEVICE_FOLDER in os.fsdecode(word)
        for word in words
        if isinstance(word, str | bytes | os.PathLike)
    )
    if names_one or any(map(system.handle, descriptors)):
        _refuse_child(call)


@replaces(os, "forkpty")
def _forkpty(system: System, real: Function) -> None:
    _refuse_child("os.forkpty (which pty.fork, pty.spawn and pexpect.spawn use)")


@replaces_on_pty(os, "login_tty")
def _login_tty(handle: object, fd: int, /) -> None:
    _refuse_child("os.login_tty")


@replaces(os, "system")
def _system(system: System, real: Function, /, command: Any) -> Any:
    _check_child(system, "os.system", _STANDARD.values(), command)
    return real(command)


@replaces(os, "execv", "execve")
def _exec(
    system: System, real: Function, /, path: Any, argv: Any, *args: Any, **kwargs: Any
) -> Any:
    _check_child(system, "os.exec", _STANDARD.values(), argv)
    return real(path, argv, *args, **kwargs)


@replaces(os, "posix_spawn", "posix_spawnp")
def _spawn(
    system: System, real: Function, path: Any, argv: Any, /, *args: Any, **kwargs: Any
) -> Any:
    if actions := list(kwargs.get("file_actions") or ()):
        kwargs["file_actions"] = actions
    copied = [action[1] for action in actions if action[0] == os.POSIX_SPAWN_DUP2]
    _check_child(system, "os.posix_spawn", copied, argv)
    return real(path, argv, *args, **kwargs)


@replaces(subprocess.Popen, "__init__")
def _popen(system: System, real: Function, /, *args: Any, **kwargs: Any) -> None:
    given = inspect.signature(real).bind(*args, **kwargs).arguments
    streams = (fd if given.get(name) is None else given[name] for name, fd in _STANDARD.items())
    descriptors = [*map(descriptor_of, streams), *given.get("pass_fds", ())]
    _check_child(system, "subprocess", descriptors, given["args"])
    real(*args, **kwargs)


def _check_c_call(result: object, function: Any, arguments: tuple[Any, ...]) -> object:
    fd = getattr(arguments[0], "value", arguments[0]) if arguments else None
    if Active.system and Active.system.handle(fd):
        raise EmulationError(
            f"ctypes: C code such as {function.__name__} cannot use an emulated pty"
        )
    return arguments  # tells ctypes to go on as if there had been no check


with contextlib.suppress(ImportError):  # Python can be built without it
    import ctypes

    @replaces(ctypes.CDLL, "__getitem__")
    def _c_function(system: System, real: Function, library: object, name: object, /) -> Any:
        function = real(library, name)
        if str(name).startswith(_C_CALLS_ON_DESCRIPTORS):
            function.errcheck = _check_c_call
        return function
