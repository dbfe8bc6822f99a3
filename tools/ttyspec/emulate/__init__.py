"""Run Python code against another platform's termios. docs/emulate.md says what is covered.

>>> import termios
>>> from ttyspec.emulate import emulate
>>> with emulate("macos"):
...     termios.NCCS
20
"""

from ttyspec.emulate.emulation import Emulation, emulate
from ttyspec.emulate.errors import EmulationError

__all__ = ["Emulation", "EmulationError", "emulate"]
