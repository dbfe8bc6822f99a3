"""The functions of the `termios` module."""

import termios
from collections.abc import Sequence
from typing import Any

from ttyspec.emulate.device import Handle
from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.replacements import Function, c_integer, descriptor_of, replaces
from ttyspec.emulate.system import System
from ttyspec.engine.struct import Termios

# The names that each function's second argument may have.
_ACTIONS = {
    "tcsetattr": ("TCSANOW", "TCSADRAIN", "TCSAFLUSH"),
    "tcflush": ("TCIFLUSH", "TCOFLUSH", "TCIOFLUSH"),
    "tcflow": ("TCOOFF", "TCOON", "TCIOFF", "TCION"),
}
_C_LONG_LIMIT = 1 << 63
_LARGEST_WINDOW = 0xFFFF


def _termios_function(emulated: Function) -> Function:
    name = emulated.__name__.removeprefix("_")

    @replaces(termios, name)
    def choose(system: System, real: Function, /, *args: Any) -> Any:
        handle = system.handle(descriptor_of(args[0])) if args else None
        if handle is None:
            return _on_real_descriptor(system, name, real, list(args))
        try:
            return emulated(system, handle, *args[1:])
        except OSError as error:
            raise termios.error(error.errno, error.strerror) from None

    return emulated


def _on_real_descriptor(system: System, name: str, real: Function, args: list[Any]) -> Any:
    if name in _ACTIONS and len(args) > 1:
        action = args[1]
        if name == "tcsetattr" and isinstance(action, int):
            action &= ~system.numbering.emulated.get("TCSASOFT", 0)
        args[1] = system.numbering.for_host(action, _ACTIONS[name])
    if system.numbering.is_hosts:
        return real(*args)
    if name == "tcsetattr" and len(args) == len(("fd", "when", "attributes")):
        termios.tcgetattr(args[0])
        if args[2] not in system.seen_on_real_terminals:
            raise EmulationError(
                f"descriptor {descriptor_of(args[0])} is a real terminal, which "
                f"{system.platform}'s constants would garble; use a pty from os.openpty()"
            )
    result = real(*args)
    if name == "tcgetattr" and result not in system.seen_on_real_terminals:
        system.seen_on_real_terminals.append([*result[:-1], list(result[-1])])
    return result


@_termios_function
def _tcgetattr(system: System, handle: Handle) -> list[Any]:
    t = system.reference
    attrs = handle.now(lambda end: end.tcgetattr())
    counts = () if attrs.lflag & t.ICANON else (t.VMIN, t.VTIME)
    cc = [value if index in counts else bytes([value]) for index, value in enumerate(attrs.cc)]
    words = [attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag]
    return [*words, t.cfgetispeed(attrs), t.cfgetospeed(attrs), cc]


@_termios_function
def _tcsetattr(system: System, handle: Handle, when: int, attributes: list[Any]) -> None:
    t = system.reference
    when = c_integer(when)
    match attributes:
        case list([iflag, oflag, cflag, lflag, ispeed, ospeed, cc]):
            attrs: Termios = handle.now(lambda end: end.tcgetattr())
        case _:
            raise TypeError("tcsetattr, arg 3: must be 7 element list")
    attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag, ispeed, ospeed = (
        attrs.wrap("cflag", c_integer(number, _C_LONG_LIMIT))
        for number in (iflag, oflag, cflag, lflag, ispeed, ospeed)
    )
    if not isinstance(cc, list) or len(cc) != t.NCCS:
        raise TypeError(f"tcsetattr: attributes[6] must be {t.NCCS} element list")
    attrs.cc = [_character(entry) for entry in cc]
    t.cfsetispeed(attrs, ispeed)
    t.cfsetospeed(attrs, ospeed)
    handle.wait("tcsetattr", lambda end: end.start_tcsetattr(when, attrs))


def _character(entry: object) -> int:
    if isinstance(entry, bytes) and len(entry) == 1:
        return entry[0]
    if isinstance(entry, int):
        return c_integer(entry, _C_LONG_LIMIT) & 0xFF
    raise TypeError("tcsetattr: elements of attributes must be characters or integers")


@_termios_function
def _tcsendbreak(system: System, handle: Handle, duration: int) -> None:
    handle.wait("tcsendbreak", lambda end: end.start_tcsendbreak(c_integer(duration)))


@_termios_function
def _tcdrain(system: System, handle: Handle) -> None:
    handle.wait("tcdrain", lambda end: end.start_tcdrain())


@_termios_function
def _tcflush(system: System, handle: Handle, queue: int) -> None:
    handle.now(lambda end: end.tcflush(c_integer(queue)))


@_termios_function
def _tcflow(system: System, handle: Handle, action: int) -> None:
    handle.now(lambda end: end.tcflow(c_integer(action)))


@_termios_function
def _tcgetwinsize(system: System, handle: Handle) -> tuple[int, int]:
    return handle.now(lambda end: end.tcgetwinsize())[:2]


@_termios_function
def _tcsetwinsize(system: System, handle: Handle, size: Sequence[int]) -> None:
    match size:
        case [rows, columns]:
            cells = (c_integer(rows), c_integer(columns))
        case _:
            raise TypeError("tcsetwinsize, arg 2: must be a two-item sequence")
    if not all(0 <= count <= _LARGEST_WINDOW for count in cells):
        raise OverflowError("winsize value(s) out of range.")
    handle.now(lambda end: end.tcsetwinsize(cells + end.tcgetwinsize()[2:]))
