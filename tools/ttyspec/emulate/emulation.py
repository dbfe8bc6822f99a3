"""Starting and ending an emulation."""

import contextlib
import functools
import io
import math
import tty
from collections.abc import Iterator
from types import ModuleType
from typing import Any, Self

from ttyspec import reference
from ttyspec.emulate import (  # noqa: F401 - importing them fills the table of replacements
    fcntl_calls,
    file_objects,
    os_calls,
    readiness,
    rebinding,
    refusals,
    termios_calls,
)
from ttyspec.emulate.device import Device
from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.numbering import Numbering
from ttyspec.emulate.replacements import TABLE, Active, Replacement, descriptor_of
from ttyspec.emulate.system import System
from ttyspec.engine.pty import Pty
from ttyspec.errors import suggestion

_LONGEST_TIMEOUT = 1e6


class Emulation:
    """A context manager, inside which this whole process sees `platform`'s terminals."""

    def __init__(self, platform: str | ModuleType, *, timeout: float | None = None) -> None:
        if isinstance(platform, str) and platform not in reference.PLATFORMS:
            raise EmulationError(
                f"unknown platform '{platform}'{suggestion(platform, reference.PLATFORMS)}; "
                f"the platforms are {', '.join(reference.PLATFORMS)}"
            )
        if timeout is not None and not timeout > 0:
            raise EmulationError(f"the timeout must be more than 0 seconds, not {timeout:g}")
        self.reference = reference.load(platform) if isinstance(platform, str) else platform
        self.platform: str = self.reference.PLATFORM
        self._timeout = None if (timeout or math.inf) > _LONGEST_TIMEOUT else timeout
        self._cleanup = contextlib.ExitStack()

    def __enter__(self) -> Self:
        if Active.system:
            raise EmulationError(
                f"{Active.system.platform} is already being emulated; emulations do not nest"
            )
        system = System(self.reference, self._timeout)
        with contextlib.ExitStack() as cleanup:
            cleanup.enter_context(_constants(system.numbering))
            cleanup.enter_context(_functions())
            cleanup.callback(setattr, Active, "system", None)
            cleanup.callback(system.end)
            Active.system = system
            self._cleanup = cleanup.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        self._cleanup.close()

    @contextlib.contextmanager
    def pty(self, file: object) -> Iterator[Pty]:
        """The reference's `Pty` behind either end, to inject a break or a parity error into."""
        device = self._device(file)
        with device.using():
            yield device.pty

    def signals(self, file: object) -> list[str]:
        """Take the names of the signals that the pty behind either end has raised."""
        device = self._device(file)
        with device.looking():
            names, device.signals = device.signals, []
        return names

    def _device(self, file: object) -> Device:
        handle = Active.system.handle(descriptor_of(file)) if Active.system else None
        if handle is None:
            raise EmulationError(f"{file!r} is not an open emulated pty")
        return handle.device


def emulate(platform: str | ModuleType, *, timeout: float | None = None) -> Emulation:
    """`with emulate("macos"):`. The platform is a name, or a reference module.

    A blocking call on a pty that lasts `timeout` seconds raises EmulationError.
    """
    return Emulation(platform, timeout=timeout)


@contextlib.contextmanager
def _constants(numbering: Numbering) -> Iterator[None]:
    done = rebinding.apply(rebinding.constant_changes(numbering.host, numbering.emulated))
    defaults = {function: function.__defaults__ for function in (tty.setraw, tty.setcbreak)}
    for function in defaults:
        function.__defaults__ = (numbering.emulated["TCSAFLUSH"],)
    try:
        yield
    finally:
        for function, values in defaults.items():
            function.__defaults__ = values
        rebinding.undo(done)
        # Modules that were first imported meanwhile took the emulated values.
        restored = frozenset(id(namespace) for (namespace, _, _), _ in done)
        rebinding.apply(
            rebinding.constant_changes(numbering.emulated, numbering.host, skip=restored)
        )


@contextlib.contextmanager
def _functions() -> Iterator[None]:
    pairs: dict[int, tuple[Any, Any]] = {id(io.FileIO): (io.FileIO, file_objects.FileIO)}
    with contextlib.ExitStack() as cleanup:
        for owner, name, emulated in TABLE:
            real = getattr(owner, name)
            replacement = Replacement(real, emulated)
            if isinstance(owner, type):
                setattr(owner, name, _as_method(replacement))
                cleanup.callback(setattr, owner, name, real)
            else:
                pairs[id(real)] = real, replacement
        cleanup.callback(_swap, [(ours, real) for real, ours in pairs.values()])
        _swap(list(pairs.values()))
        yield


def _swap(pairs: list[tuple[Any, Any]]) -> None:
    rebinding.apply(rebinding.function_changes({id(old): new for old, new in pairs}))


def _as_method(replacement: Replacement) -> Any:
    @functools.wraps(replacement.__wrapped__)
    def method(*args: Any, **kwargs: Any) -> Any:
        return replacement(*args, **kwargs)

    return method
