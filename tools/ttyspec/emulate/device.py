"""A reference pty that runs in real time, for any number of threads."""

from __future__ import annotations

import contextlib
import os
import posix
import signal
import threading
import time
from collections.abc import Callable, Iterator
from typing import TypeVar

from ttyspec.emulate.errors import EmulationError
from ttyspec.emulate.placeholder import Placeholder
from ttyspec.engine.errors import os_error
from ttyspec.engine.pty import Call, End, Pty

_Result = TypeVar("_Result")


class Device:
    def __init__(self, pty: Pty, path: str, platform: str, timeout: float | None) -> None:
        self.pty, self.path = pty, path
        self.handles: list[Handle] = []
        self.watchers: set[int] = set()  # pipes that get a byte at every change
        self.signals: list[str] = []
        self.exclusive = False
        self.ended = False
        self._platform, self._timeout = platform, timeout
        self._pid = os.getpid()
        self._origin = time.monotonic()
        self.lock = threading.RLock()
        self._changed = threading.Condition(self.lock)

    @property
    def is_inherited(self) -> bool:
        return os.getpid() != self._pid

    @contextlib.contextmanager
    def looking(self) -> Iterator[None]:
        """The pty, for calls that change nothing."""
        if self.is_inherited:
            raise EmulationError(f"a child process cannot use the emulated pty {self.path}")
        with self.lock:
            yield

    @contextlib.contextmanager
    def using(self) -> Iterator[None]:
        """The pty with its clock up to date. All who wait for it look again afterwards."""
        raised: list[str] = []
        try:
            with self.looking():
                if self.ended:
                    raise os_error("EIO")
                if any(handle.placeholder.was_bypassed() for handle in self.handles):
                    raise EmulationError(
                        f"C code or a child process has read or written the emulated pty "
                        f"{self.path}; only this process's Python calls can reach it"
                    )
                self.pty.advance(max(0.0, self._now() - self.pty.now))
                try:
                    yield
                finally:
                    raised = self.pty.signals()
                    self.signals += raised
                    self._announce()
        finally:
            for name in raised:
                _deliver(name)

    def wait(self, name: str, start: Callable[[], Call[_Result]]) -> _Result:
        """Make a blocking call. One that the pty's own signal interrupts is made again."""
        limit = None if self._timeout is None else self._now() + self._timeout
        while True:
            call = None
            try:
                with self.using():
                    call = start()
                while not call.done:
                    self._sleep(name, call, limit)
            except BaseException:  # such as a signal handler's: the call must not take data later
                if call and not self.ended:
                    with self.using():
                        call.interrupt()
                raise
            with contextlib.suppress(InterruptedError):
                return call.result()

    def end(self) -> None:
        with self.lock:
            self.ended = True
            while self.handles:
                self.handles.pop().placeholder.close()
            self._announce()

    def _sleep(self, name: str, call: Call[_Result], limit: float | None) -> None:
        with self.lock:
            timer = self.pty.deadline()
            wake = min((moment for moment in (timer, limit) if moment is not None), default=None)
            if not (call.done or self.ended):
                self._changed.wait(None if wake is None else wake - self._now())
        if self.ended or (timer is not None and timer <= self._now()):
            with self.using():
                pass
        if limit is not None and limit <= self._now() and not call.done:
            raise EmulationError(
                f"on {self._platform}, {name} on {self.path} is still waiting "
                f"after {self._timeout:g} s"
            )

    def _now(self) -> float:
        return time.monotonic() - self._origin

    def _announce(self) -> None:
        for handle in self.handles:
            events = handle.events()
            handle.placeholder.show(
                readable=not events.isdisjoint(("in", "hup", "err")), writable="out" in events
            )
        self._changed.notify_all()
        for watcher in self.watchers:
            with contextlib.suppress(BlockingIOError):
                posix.write(watcher, b"\0")


class Handle:
    """One opening of one end, which all descriptors duplicated from it share."""

    def __init__(self, device: Device, end: End, access: int) -> None:
        self.device, self.end, self.access = device, end, access
        self.placeholder = Placeholder()
        device.handles.append(self)

    @property
    def is_master(self) -> bool:
        return self.end is not self.device.pty

    def events(self) -> frozenset[str]:
        return frozenset({"hup"}) if self.end.closed or self.device.ended else self.end.poll()

    def now(self, call: Callable[[End], _Result]) -> _Result:
        with self.device.using():
            return call(self.end)

    def wait(self, name: str, start: Callable[[End], Call[_Result]]) -> _Result:
        return self.device.wait(name, lambda: start(self.end))

    def close(self, *, waits: bool) -> None:
        with self.device.lock:
            if self not in self.device.handles:
                return
            try:
                # Looks for bypassed writes once more, while the socket is still there.
                self.now(lambda end: None)
            finally:
                self.device.handles.remove(self)
                self.placeholder.close()
        if waits:
            self.wait("close", lambda end: end.start_close())
        else:
            self.now(lambda end: end.close())


def _deliver(name: str) -> None:
    """Only to a Python handler: a default action would stop or kill a whole test run."""
    number = getattr(signal, name, None)
    if number is not None and callable(signal.getsignal(number)):
        os.kill(os.getpid(), number)
