"""Which system this is."""

from __future__ import annotations

import ctypes
import os
import re
from typing import NamedTuple


class Identity(NamedTuple):
    os: str
    release: str
    machine: str
    libc: str
    libc_version: str


def identify(libc: ctypes.CDLL) -> Identity:
    uname = os.uname()
    system, release, machine = (
        "_".join(text.split()) for text in (uname.sysname.lower(), uname.release, uname.machine)
    )
    if hasattr(libc, "gnu_get_libc_version"):
        libc.gnu_get_libc_version.restype = ctypes.c_char_p
        return Identity(system, release, machine, "glibc", libc.gnu_get_libc_version().decode())
    if system != "linux":  # its C library is released with it
        return Identity(system, release, machine, system, release)
    loader = _musl_loader()
    if loader is None:
        return Identity(system, release, machine, "unknown", "unknown")
    return Identity(system, release, machine, "musl", _musl_version(loader))


def version_numbers(text: str) -> tuple[int, ...]:
    """The leading numbers of "14.2-RELEASE": (14, 2)."""
    leading = re.match(r"[0-9]+(\.[0-9]+)*", text)
    return tuple(map(int, leading[0].split("."))) if leading else ()


def _musl_loader() -> str | None:
    # Neither glibc nor musl runs inside the other, so this is only asked without glibc.
    names = os.listdir("/lib") if os.path.isdir("/lib") else []
    return next((f"/lib/{name}" for name in names if name.startswith("ld-musl-")), None)


def _musl_version(loader: str) -> str:
    """musl tells its version only in its loader's usage message."""
    import subprocess  # slow to load, and needed nowhere else

    try:
        usage = subprocess.run([loader], stdin=subprocess.DEVNULL, capture_output=True).stderr
    except OSError:
        return "unknown"
    version = re.search(rb"Version ([0-9][!-~]*)", usage)
    return version[1].decode() if version else "unknown"
