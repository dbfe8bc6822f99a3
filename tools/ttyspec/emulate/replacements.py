"""The table of standard-library functions that an emulation replaces."""

import operator
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

from ttyspec.emulate.system import System

Function = Callable[..., Any]
_Function = TypeVar("_Function", bound=Function)

#: Each module or class, the name in it, and a function of (system, the real one, *arguments).
TABLE: list[tuple[object, str, Function]] = []

_C_INT_LIMIT = 1 << 31


class Active:
    system: ClassVar[System | None] = None


class Replacement:
    """Stands for a function. A reference that outlives the emulation calls the real one again.

    Like the built-in that it replaces, it does not turn into a method inside a class.
    """

    def __init__(self, real: Function, emulated: Function) -> None:
        self.__wrapped__, self._emulated = real, emulated
        self.__doc__ = real.__doc__

    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        if Active.system is None:
            return self.__wrapped__(*args, **kwargs)
        return self._emulated(Active.system, self.__wrapped__, *args, **kwargs)

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "__wrapped__"), name)

    # `os.stat in os.supports_fd` must stay true.
    def __eq__(self, other: object) -> bool:
        return other is self or self.__wrapped__ == other

    def __hash__(self) -> int:
        return hash(self.__wrapped__)


def replaces(owner: object, *names: str) -> Callable[[_Function], _Function]:
    """For a function of (system, real, *arguments). A name that this Python lacks is skipped."""

    def register(emulated: _Function) -> _Function:
        TABLE.extend((owner, name, emulated) for name in names if hasattr(owner, name))
        return emulated

    return register


def replaces_on_pty(owner: object, *names: str) -> Callable[[_Function], _Function]:
    """For a function of (handle, fd, *arguments), called only if `fd` is an emulated one."""

    def register(emulated: _Function) -> _Function:
        @replaces(owner, *names)
        def choose(system: System, real: Function, /, *args: Any, **kwargs: Any) -> Any:
            handle = system.handle(args[0] if args else kwargs.get("fd"))
            return emulated(handle, *args, **kwargs) if handle else real(*args, **kwargs)

        return emulated

    return register


def descriptor_of(file: object) -> int | None:
    """The number in an int or a file object. None leaves the complaint to the real function."""
    if isinstance(file, int):
        return file
    fileno = getattr(file, "fileno", None)
    number = fileno() if callable(fileno) else None
    return number if isinstance(number, int) else None


def c_integer(value: Any, limit: int = _C_INT_LIMIT) -> int:
    """An argument, with the errors that a function written in C gives for a bad one."""
    number: int = operator.index(value)
    if not -limit <= number < limit:
        raise OverflowError("Python int too large to convert to a C integer")
    return number
