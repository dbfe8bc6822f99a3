"""The ioctl requests that carry a whole struct termios, as the kernel lays it out."""

import struct

from ttyspec.emulate.device import Handle
from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.system import System
from ttyspec.engine.errors import os_error
from ttyspec.engine.pty import Call, End

GETTERS = ("TIOCGETA", "TCGETS", "TCGETS2")
SETTERS = {
    **dict.fromkeys(("TIOCSETA", "TCSETS", "TCSETS2"), "TCSANOW"),
    **dict.fromkeys(("TIOCSETAW", "TCSETSW", "TCSETSW2"), "TCSADRAIN"),
    **dict.fromkeys(("TIOCSETAF", "TCSETSF", "TCSETSF2"), "TCSAFLUSH"),
}

_SIZE_SHIFT, _SIZE_MASK = 16, 0x1FFF  # where a request's number holds the size of its argument
_WORDS_AND_LINE = "=4IB"
_RATES = struct.Struct("=2I")


def get_settings(system: System, handle: Handle, name: str) -> bytes:
    attrs = handle.now(lambda end: end.tcgetattr())
    if name == "TIOCGETA":
        return bytes(attrs)
    layout, slots = _linux_layout(system, name)
    cflag, *rates = handle.now(lambda end: end.tcgets2())
    cc = bytes(attrs.cc[:slots])
    data = layout.pack(attrs.iflag, attrs.oflag, cflag, attrs.lflag, attrs.line, cc)
    return data + _RATES.pack(*rates) if name.endswith("2") else data


def set_settings(system: System, handle: Handle, name: str, data: bytes) -> None:
    t = system.reference
    action: int = getattr(t, SETTERS[name])
    if name.startswith("TIOC"):
        asked = t.Termios.from_bytes(take(data, t.Termios.SIZE))
        handle.wait(name, lambda end: end.start_tcsetattr(action, asked))
        return
    layout, slots = _linux_layout(system, name)
    has_rates = name.endswith("2")
    data = take(data, layout.size + has_rates * _RATES.size)
    iflag, oflag, cflag, lflag, line, cc = layout.unpack_from(data)
    _, *rates = handle.now(lambda end: end.tcgets2())
    if has_rates:
        rates = list(_RATES.unpack_from(data, layout.size))

    # c_cflag goes in a second step, which the C library's own checks and speed rules do not see.
    def set_the_rest(end: End) -> Call[None]:
        attrs = end.tcgetattr()
        attrs.iflag, attrs.oflag, attrs.lflag, attrs.line = iflag, oflag, lflag, line
        attrs.cc[:slots] = cc[: len(attrs.cc[:slots])]
        return end.start_tcsetattr(action, attrs)

    handle.wait(name, set_the_rest)
    handle.now(lambda end: end.tcsets2(cflag, *rates))


def take(data: bytes, size: int) -> bytes:
    """What the kernel would copy from a request's argument."""
    if len(data) < size:
        raise os_error("EFAULT")
    return data[:size]


def _linux_layout(system: System, name: str) -> tuple[struct.Struct, int]:
    """The kernel's struct is struct termios2 without the two rates at its end."""
    request = system.reference.CONSTANTS.get("TCGETS2")
    if request is None:
        raise EmulationError(f"ioctl {name} is not emulated for {system.platform}; use tcgetattr")
    size = (request >> _SIZE_SHIFT & _SIZE_MASK) - _RATES.size
    slots = size - struct.calcsize(_WORDS_AND_LINE)
    return struct.Struct(f"{_WORDS_AND_LINE}{slots}s"), slots
