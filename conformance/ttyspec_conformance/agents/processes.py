"""Child processes, and what they do with the terminal's signals."""

from __future__ import annotations

import os
import signal
from typing import Callable


def fork(body: Callable[[], object]) -> int:
    """Runs `body` in a child, which never returns into its parent's code."""
    pid = os.fork()
    if pid == 0:
        try:
            body()
        finally:
            os._exit(0)
    return pid


def signal_name(number: int) -> str:
    try:
        return signal.Signals(number).name
    except ValueError:
        return f"SIG{number}"


class Signals:
    """The signals that a terminal raises."""

    def __init__(self, numbers: dict[str, int]) -> None:
        self._numbers = numbers
        self._caught: set[int] = set()

    def handle(self, handling: str) -> None:
        for number in self._numbers.values():
            if handling == "ignored":
                signal.signal(number, signal.SIG_IGN)
            elif handling == "default":
                signal.signal(number, signal.SIG_DFL)
            else:  # Python's handlers never have SA_RESTART
                signal.signal(number, lambda caught, _: self._caught.add(caught))
        blocked = self._numbers.values() if handling == "blocked" else ()
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)

    def take(self) -> list[str]:
        # A system call delivers what is pending, and this one then runs Python's handlers.
        signal.pthread_sigmask(signal.SIG_BLOCK, ())
        caught, self._caught = self._caught, set()
        return [name for name, number in self._numbers.items() if number in caught]
