"""The reference implementation of each platform's termios.

>>> from ttyspec import reference
>>> reference.load("macos").NCCS
20
"""

import importlib
from types import ModuleType

from ttyspec_generated.reference import MODULES

__all__ = ["PLATFORMS", "load"]

#: The names that `load` accepts.
PLATFORMS: tuple[str, ...] = tuple(MODULES)


def load(name: str) -> ModuleType:
    """A platform's generated module: its constants, `Termios`, cf* functions and `Pty`."""
    if name not in PLATFORMS:
        raise ValueError(f"unknown platform {name!r}; the platforms are {', '.join(PLATFORMS)}")
    return importlib.import_module(f"ttyspec_generated.reference.{MODULES[name]}")
