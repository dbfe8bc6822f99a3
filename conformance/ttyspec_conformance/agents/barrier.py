"""Waiting for Linux's kernel threads and for jobs. The BSDs move a pty's bytes within the call.

Linux hands written bytes to a work queue. `poll` waits for that work, but only at an end with
nothing to read, and no other call waits for it at all. So at an end that has data, a byte goes
through a second pty: once it is out, the earlier work has been picked up too. That work is done
when each of the queue's threads has been seen asleep.
"""

from __future__ import annotations

import contextlib
import fcntl
import functools
import os
import sys
import termios
import time

from ttyspec_conformance.agents.lines import ready

_LONGEST_WAIT = 2.0
_MOST_CPU_VISITS = 16


def _read_proc(path: str) -> str:
    try:
        fd = os.open(path, os.O_RDONLY)
        try:
            return b"".join(iter(lambda: os.read(fd, 4096), b"")).decode("latin-1")
        finally:
            os.close(fd)
    except OSError:
        return ""


def _name_and_state(pid: int | str) -> tuple[str, str]:
    """Both are empty where /proc does not tell."""
    name, _, rest = _read_proc(f"/proc/{pid}/stat").partition("(")[2].rpartition(") ")
    return name, rest[:1]


def process_state(pid: int) -> str:
    return _name_and_state(pid)[1] if sys.platform == "linux" else ""


def queue_threads() -> list[str]:
    """The threads of the unbound work queues, which a container hides. Later calls are cheaper."""
    return _queue_threads_among(_read_proc("/proc/2/task/2/children"))


@functools.lru_cache(maxsize=1)
def _queue_threads_among(kernel_threads: str) -> list[str]:
    return list(filter(_is_queue_thread, kernel_threads.split()))


@functools.lru_cache(maxsize=None)
def _is_queue_thread(pid: str) -> bool:
    return _name_and_state(pid)[0].startswith("kworker/u")


def _may_be_moving_bytes(pid: str) -> bool:
    name, state = _name_and_state(pid)
    queue = name.partition("+")[2]  # named while it runs an item
    return state in ("R", "D") and (not queue or queue.startswith(("events", "tty")))


class Barrier:
    def __init__(self) -> None:
        self._second_pty: tuple[int, int] | None = None

    def settle(self, master: int, slave: int) -> None:
        if sys.platform == "linux" and master >= 0:
            for end in (slave, master):  # in this order, since the slave's work echoes
                if end < 0 or ready([end], 0):
                    self._await_work(end)

    def _await_work(self, end: int) -> None:
        self._follow_work(end)
        threads = queue_threads()
        deadline = time.monotonic() + _LONGEST_WAIT
        for pid in threads:
            while _may_be_moving_bytes(pid) and time.monotonic() < deadline:
                time.sleep(0.00002)
        if not threads:
            self._visit_cpus(end)

    def _follow_work(self, end: int) -> None:
        with contextlib.suppress(OSError):
            if self._second_pty is None:
                self._second_pty = os.openpty()
                os.set_blocking(self._second_pty[0], False)
            os.write(self._second_pty[1], b".")
            os.read(self._second_pty[0], 16)  # with nothing to read yet, this waits for the work
        if end >= 0:
            with contextlib.suppress(OSError):
                # Takes the line discipline's lock, so it waits for the batch under way.
                fcntl.ioctl(end, termios.FIONREAD, bytes(4))

    def _visit_cpus(self, end: int) -> None:
        """Without sight of the threads: queue up behind them on each CPU where one may wait."""
        if sys.platform == "linux":
            with contextlib.suppress(OSError):
                allowed = os.sched_getaffinity(0)
                for cpu in (sorted(allowed) * 3)[:_MOST_CPU_VISITS]:
                    os.sched_setaffinity(0, {cpu})
                    self._follow_work(end)
                os.sched_setaffinity(0, allowed)
