"""Blocking calls, on a clock that the caller advances."""

from __future__ import annotations

from collections.abc import Callable, Generator
from typing import Any, Generic, TypeVar

from ttyspec.engine.errors import os_error

_Result = TypeVar("_Result")

# The body of a blocking call. Whenever it must wait, it yields its deadline if it has one; it is
# resumed after every change to the terminal, and looks again.
Waiting = Generator[float | None, None, _Result]

# A timer this close to running out has done so; sums of tenths are not exact.
_INSTANT = 1e-9


class Call(Generic[_Result]):
    """A blocking call that may still be waiting."""

    def __init__(self, clock: Clock, body: Waiting[_Result], caller: object) -> None:
        self._clock = clock
        self._body = body
        self._caller = caller
        self._deadline: float | None = None
        self._outcome: tuple[_Result] | OSError | None = None
        self.started = clock.now
        self.ended: float | None = None

    @property
    def done(self) -> bool:
        return self._outcome is not None

    def result(self) -> _Result:
        """What the call returned. It raises what the call raised, or EAGAIN while it waits."""
        if isinstance(self._outcome, tuple):
            return self._outcome[0]
        raise self._outcome or os_error("EAGAIN")

    def interrupt(self) -> None:
        """A caught signal arrives: the call returns what it has, or fails with EINTR."""
        self._step(os_error("EINTR"))
        self._clock.settle()

    def _step(self, error: OSError | None = None) -> None:
        if self.done:
            return
        try:
            self._deadline = self._body.throw(error) if error else next(self._body)
            return
        except StopIteration as end:
            self._outcome = (end.value,)
        except OSError as failure:
            self._outcome = failure
        self.ended = self._clock.now
        self._clock.stir()


class Clock:
    def __init__(self, settle: Callable[[], None]) -> None:
        self.settle = settle
        self.now = 0.0
        self.calls: list[Call[Any]] = []
        self._stirred = False
        self._interrupted: dict[Call[Any], None] = {}

    def start(self, body: Waiting[_Result], caller: object) -> Call[_Result]:
        call = Call(self, body, caller)
        call._step()
        self.calls.append(call)
        return call

    def stir(self) -> None:
        """A call has changed something that another may be waiting for."""
        self._stirred = True

    def interrupt(self, caller: object) -> None:
        """Interrupt a process's calls when the present one has finished."""
        self._interrupted.update((call, None) for call in self.calls if call._caller is caller)

    def spare_interrupted(self) -> None:
        """The calls are about to end for a better reason."""
        self._interrupted.clear()

    def run(self) -> None:
        """Let every waiting call go as far as it can."""
        while self.calls:
            self._stirred = False
            for call in self.calls:
                interrupted = call in self._interrupted
                call._step(os_error("EINTR") if interrupted else None)
            self.calls = [call for call in self.calls if not call.done]
            self._interrupted = {call: None for call in self._interrupted if not call.done}
            if not (self._stirred or self._interrupted):
                break

    def deadline(self) -> float | None:
        return min((c._deadline for c in self.calls if c._deadline is not None), default=None)

    def advance(self, seconds: float) -> None:
        if not 0 <= seconds < float("inf"):
            raise ValueError(f"time can only move forward, by a finite amount, not {seconds!r}")
        target = self.now + seconds
        while (deadline := self.deadline()) is not None and deadline <= target + _INSTANT:
            self.now = max(self.now, deadline)
            self.settle()
        self.now = max(self.now, target)
