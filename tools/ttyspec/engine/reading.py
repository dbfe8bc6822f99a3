"""Reads at the slave: lines, MIN and TIME, and what counts as readable."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ttyspec.engine import long_line
from ttyspec.engine.errors import os_error
from ttyspec.engine.mode import Mode
from ttyspec.engine.queues import FILE_END, QUOTED
from ttyspec.engine.waiting import Waiting

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal


class _ReadTimer:
    """TIME: it runs from the start of the read if MIN is 0, and otherwise from a byte."""

    def __init__(self, *, restarts: bool) -> None:
        self.deadline: float | None = None
        self._restarts = restarts
        self._arrived = self._wakeups = 0
        self._last_timed: int | None = None  # how many bytes there were when it last ran

    def is_lost(self, minimum: int, arrived: int, wakeups: int) -> bool:
        """Whether the read has been woken, since the timer started, with nothing to restart it."""
        is_woken = (arrived, wakeups) != (self._arrived, self._wakeups)
        self._wakeups = wakeups
        if self._last_timed is None or not is_woken:
            return False
        return not minimum or 0 < arrived <= self._last_timed

    def update(self, now: float, minimum: int, timeout: float, arrived: int) -> None:
        if not timeout or (minimum and not arrived):
            self.deadline = None
        elif self.deadline is None or (minimum and self._restarts and arrived > self._arrived):
            self.deadline = now + timeout
        self._arrived = arrived
        if self.deadline is not None:
            self._last_timed = arrived


class Reader:
    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._queue = terminal.input
        self._figure = terminal.dialect.figure

    # ---- Asking

    def is_readable(self) -> bool:
        self._catch_up()
        if self._is_below_minimum() and self._does["readable_below_min"] == "not_ready":
            return False
        return bool(self._queue.ready)

    def count(self) -> int:
        """FIONREAD."""
        self._catch_up()
        mode, queue, style = self._terminal.mode, self._queue, self._does["canonical_fionread"]
        if not mode.canonical:
            hidden = self._is_below_minimum() and self._does["fionread_below_min"] == "zero"
            return 0 if hidden else len(queue.ready) - queue.uncounted
        if style == "first_line":
            block = self._figure("canonical_fionread", "block")
            index, stop = self._next_stop(block - queue.taken % block, mode)
            return 0 if stop is None else index + (stop != "end_file")
        if style == "all_lines" and len(queue.ready) % queue.capacity.size:
            eofs = (self._stop_at(index, mode) == "end_file" for index in self._possible_eofs())
            return len(queue.ready) - sum(eofs)
        return len(queue.ready)

    def _possible_eofs(self) -> set[int]:
        queue, stops = self._queue, self._terminal.mode.read_stops
        marked = {index for index, mark in enumerate(queue.ready_marks) if mark == FILE_END}
        if "end_file" not in stops.values():
            return marked
        return marked | {index for index, byte in enumerate(queue.ready) if byte in stops}

    def _is_below_minimum(self) -> bool:
        mode = self._terminal.mode
        return not (mode.canonical or mode.timeout) and len(self._queue.ready) < mode.minimum

    def _catch_up(self) -> None:
        if self._terminal.keys.retype_due:
            self._terminal.keys.retype()
            self._terminal.echo.after_write()

    # ---- Reading

    def read(self, size: int) -> bytes:
        """One non-blocking read."""
        data, finished = self._take(self._limit(size), self._terminal.mode)
        if data or finished or not size or self.empty_read_returns():
            return data
        raise os_error("EAGAIN")

    def empty_read_returns(self) -> bool:
        """Whether a non-blocking read that finds nothing returns 0."""
        mode, style = self._terminal.mode, self._does["empty_nonblocking_read"]
        if "ICANON" in mode.flags or mode.minimum or style == "eagain":
            return False
        return style == "zero" or not mode.timeout

    def wait_and_read(self, size: int) -> Waiting[bytes]:
        """One blocking read."""
        terminal, clock = self._terminal, self._terminal.clock
        size = self._limit(size)
        leaves_bytes = self._does["waiting_read"] == "left_in_queue"
        style, began = self._does["settings_during_read"], terminal.mode
        timer = _ReadTimer(restarts=self._does["read_timers"] == "restart_at_each_byte")
        got = b""
        while size and not terminal.disconnected:
            mode = began if style == "all_kept" else terminal.mode
            minimum, timeout = self._min_and_time(terminal.mode if style == "followed" else began)
            self._catch_up()
            expired = timer.deadline is not None and clock.now >= timer.deadline
            if self._does["woken_read_timer"] == "runs_out":
                is_lost = timer.is_lost(
                    minimum, len(got) + len(self._queue.ready), terminal.wakeups
                )
                expired = expired or (is_lost and timeout > 0)
            if not leaves_bytes or expired or len(self._queue.ready) >= minimum:
                data, finished = self._take(size - len(got), mode)
                got += data
                if data or finished:
                    clock.stir()
                has_enough = len(got) >= max(minimum, 1) and (leaves_bytes or not mode.canonical)
                if finished or has_enough or len(got) == size:
                    break
            if (expired and (got or not minimum)) or not (minimum or timeout):
                break
            arrived = len(self._queue.ready) if leaves_bytes else len(got)
            timer.update(clock.now, minimum, timeout, arrived)
            try:
                yield timer.deadline
            except InterruptedError:
                # A read that takes bytes as they come has those that came with the signal.
                data, finished = (b"", False) if leaves_bytes else self._take(size - len(got), mode)
                if not (got or data or finished):
                    raise
                return got + data
            if not (got or terminal.master_open) and self._does["waiting_read_at_hangup"] == "eio":
                raise os_error("EIO")
            if not terminal.slave_opens:
                raise os_error("EBADF")
        return got

    def _min_and_time(self, mode: Mode) -> tuple[int, float]:
        if "ICANON" in mode.flags or self._does["read_timers"] == "not_implemented":
            return 1, 0
        return min(mode.minimum, self._figure("large_min", "most") or mode.minimum), mode.timeout

    def _limit(self, size: int) -> int:
        mode, most = self._terminal.mode, self._figure("large_min", "most")
        return min(size, most) if 0 < most < mode.minimum and "ICANON" not in mode.flags else size

    def _take(self, size: int, mode: Mode) -> tuple[bytes, bool]:
        """Up to `size` bytes, and whether something in the queue has ended the read."""
        terminal, queue = self._terminal, self._queue
        if not size:
            return b"", False
        self._catch_up()
        before = queue.ready
        index, stop = self._next_stop(size, mode)
        while stop == "suspend" and index == 0:
            queue.take(1)
            terminal.signal_foreground("SIGTSTP")
            terminal.throttle.after_read()
            terminal.jobs.check_delayed_suspend()
            index, stop = self._next_stop(size, mode)
        if stop is None:
            data = queue.take(size)
            if len(data) == size and self._eof_goes_with_read(mode):
                queue.take(1)
            elif self._is_external_eof(data):
                data, stop = b"", "end_file"
        else:
            data = queue.take(index + 1)
            if stop in ("end_file", "suspend"):
                data = data[:-1]
            if stop == "suspend":
                terminal.signal_foreground("SIGTSTP")
        is_secret = "ICANON" in mode.flags and "ECHO" not in mode.flags
        if is_secret and terminal.keys.overruns and len(before) > queue.capacity.size:
            data = long_line.wipe_read_cells(queue, before, data)
        if before or self._does["ixoff"] == "when_full":
            terminal.throttle.after_read()
        if before and terminal.intake.busy:
            terminal.intake.work_off_backlog()
        return data, stop is not None

    def _eof_goes_with_read(self, mode: Mode) -> bool:
        if not self._queue.ready or self._stop_at(0, mode) != "end_file":
            return False
        if block := self._figure("eof_after_exact_read", "block"):
            return self._queue.taken % block != 0
        return self._does["eof_after_exact_read"] == "consumed"

    def _is_external_eof(self, data: bytes) -> bool:
        terminal = self._terminal
        return (
            terminal.mode.unbuffered
            and "ICANON" in terminal.mode.flags
            and not self._queue.ready
            and data == bytes([terminal.dialect.slot(terminal.attrs, "VEOF")])
        )

    # ---- Where a read stops

    def _stop_at(self, index: int, mode: Mode) -> str | None:
        mark = self._queue.ready_mark(index)
        if mark == QUOTED:
            return None
        if mark and mode.canonical:
            return "end_file" if mark == FILE_END else "end_line"
        return mode.read_stops.get(self._queue.ready[index])

    def _next_stop(self, limit: int, mode: Mode) -> tuple[int, str | None]:
        """The first of the next `limit` bytes that stops a read, and how."""
        queue = self._queue
        limit = min(limit, len(queue.ready))
        marked = queue.first_marked_end(limit) if mode.canonical else None
        start, end = 0, limit if marked is None else marked
        while found := mode.find_read_stop(queue.ready, start, end):
            if stop := self._stop_at(found.start(), mode):
                return found.start(), stop
            start = found.end()
        return (limit, None) if marked is None else (marked, self._stop_at(marked, mode))

    def end_of_last_line(self) -> int:
        """The length of the readable input up to its last delimiter."""
        mode, queue = self._terminal.mode, self._queue
        for index in reversed(range(len(queue.ready))):
            would_end = queue.ready[index] in mode.line_ends and queue.ready_mark(index) != QUOTED
            if would_end or self._stop_at(index, mode) not in (None, "suspend"):
                return index + 1
        return 0
