"""`select.select` and `select.poll`, with every event that the reference gives.

Other ways to wait see an emulated descriptor's placeholder, which shows reading and writing.
"""

import contextlib
import os
import posix
import select
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from ttyspec.emulate.device import Handle
from ttyspec.emulate.replacements import Active, Function, descriptor_of, replaces
from ttyspec.emulate.system import System

_SELECTED_BY = (("in", "hup", "err"), ("out", "err"), ("pri",))
_POLL_BITS = {
    "in": select.POLLIN | select.POLLRDNORM,
    "pri": select.POLLPRI,
    "out": select.POLLOUT | select.POLLWRNORM,
    "hup": select.POLLHUP,
    "err": select.POLLERR,
}
_ALWAYS_REPORTED = select.POLLHUP | select.POLLERR
_DEFAULT_MASK = select.POLLIN | select.POLLPRI | select.POLLOUT

_Events = Mapping[Any, frozenset[str]]  # by descriptor


@replaces(select, "select")
def _select(
    system: System, real: Function, reads: Any, writes: Any, errors: Any, timeout: Any = None, /
) -> Any:
    groups = [[(file, descriptor_of(file)) for file in files] for files in (reads, writes, errors)]
    handles = _handles(system, (fd for group in groups for _, fd in group))
    if not handles or (timeout is not None and timeout < 0):
        return real(*([file for file, _ in group] for group in groups), timeout)
    others = [[file for file, fd in group if fd not in handles] for group in groups]

    def attempt(events: _Events, waker: int, wait: float | None) -> tuple[list[Any], ...] | None:
        ready = [
            {id(file) for file, fd in group if fd in events and not events[fd].isdisjoint(wanted)}
            for group, wanted in zip(groups, _SELECTED_BY, strict=True)
        ]
        found = real([waker, *others[0]], *others[1:], 0 if any(ready) else wait)
        for ours, theirs in zip(ready, found, strict=True):
            ours.update(map(id, theirs))
        result = tuple(
            [file for file, _ in group if id(file) in chosen]
            for group, chosen in zip(groups, ready, strict=True)
        )
        return result if any(result) else None

    return _wait(handles, attempt, timeout) or ([], [], [])


@replaces(select, "poll")
def _poll(system: System, real: Function) -> "_Poll":
    return _Poll(real)


class _Poll:
    def __init__(self, make_real: Function) -> None:
        self._make_real = make_real
        self._real = make_real()  # gives the errors, and the results while nothing is emulated
        self._masks: dict[int | None, int] = {}

    def register(self, file: Any, mask: int = _DEFAULT_MASK, /) -> None:
        self._real.register(file, mask)
        self._masks[descriptor_of(file)] = mask

    def modify(self, file: Any, mask: int, /) -> None:
        self._real.modify(file, mask)
        self._masks[descriptor_of(file)] = mask

    def unregister(self, file: Any, /) -> None:
        self._real.unregister(file)
        del self._masks[descriptor_of(file)]

    def poll(self, timeout: float | None = None, /) -> Any:
        masks = dict(self._masks)
        handles = _handles(Active.system, masks) if Active.system else {}
        if not handles:
            return self._real.poll(timeout)

        def attempt(events: _Events, waker: int, wait: float | None) -> list[tuple[Any, int]]:
            found = {
                fd: sum(_POLL_BITS[name] for name in names) & (masks[fd] | _ALWAYS_REPORTED)
                for fd, names in events.items()
            }
            others = self._make_real()
            for fd, mask in (masks | {waker: select.POLLIN}).items():
                if fd not in handles:
                    others.register(fd, mask)
            found.update(others.poll(0 if any(found.values()) else wait and wait * 1000))
            return [(fd, found[fd]) for fd in masks if fd in found and fd != waker and found[fd]]

        return _wait(handles, attempt, None if timeout is None or timeout < 0 else timeout / 1000)


def _handles(system: System, descriptors: Iterable[int | None]) -> dict[int, Handle]:
    return {fd: handle for fd in descriptors if fd is not None and (handle := system.handle(fd))}


def _wait(
    handles: Mapping[int, Handle],
    attempt: Callable[[_Events, int, float | None], Any],
    timeout: float | None,
) -> Any:
    """Repeat `attempt`, which also returns when a pty changes, until it finds something."""
    deadline = None if timeout is None else time.monotonic() + timeout
    with _waker(handles.values()) as waker:
        while True:
            events = {}
            for fd, handle in handles.items():
                with handle.device.looking():
                    events[fd] = handle.events()
            wait = None if deadline is None else max(0.0, deadline - time.monotonic())
            if (result := attempt(events, waker, wait)) or wait == 0:
                return result
            with contextlib.suppress(BlockingIOError):
                posix.read(waker, 4096)


@contextlib.contextmanager
def _waker(handles: Iterable[Handle]) -> Iterator[int]:
    devices = {handle.device for handle in handles}
    reader, writer = os.pipe()
    try:
        os.set_blocking(reader, False)
        os.set_blocking(writer, False)
        for device in devices:
            with device.looking():
                device.watchers.add(writer)
        yield reader
    finally:
        for device in devices:
            with device.lock:
                device.watchers.discard(writer)
        posix.close(reader)
        posix.close(writer)
