"""A count of work done, kept on one line of standard error if that is a terminal."""

import sys
import time

_SECONDS_BETWEEN_UPDATES = 0.1


class Progress:
    def __init__(self, total: int, unit: str) -> None:
        self._rest = f" of {total:,} {unit}"
        self._width = 0
        self._next_update = 0.0

    def show(self, done: int) -> None:
        if sys.stderr.isatty() and time.monotonic() >= self._next_update:
            self._next_update = time.monotonic() + _SECONDS_BETWEEN_UPDATES
            text = f"{done:,}{self._rest}"
            self._width = len(text)
            print(f"\r{text}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            print(f"\r{' ' * self._width}\r", end="", file=sys.stderr, flush=True)
            self._width = 0
