"""A pty, as a platform's module offers it. docs/reference.md describes every call.

While the terminal is steady, the four busiest calls take shortcuts that are written out here: a
call to another method would cost as much as the work. Each does exactly what the long way does.
"""

import contextlib
import errno
import os
from collections.abc import Iterator
from typing import ClassVar, Literal, get_args

from ttyspec.engine import line_events
from ttyspec.engine.characters import NEWLINE
from ttyspec.engine.end import End, Winsize, as_bytes, settles
from ttyspec.engine.jobs import Handling, Process, Role
from ttyspec.engine.master import Master
from ttyspec.engine.mode import SPECIAL
from ttyspec.engine.packets import Packet
from ttyspec.engine.rules import Dialect
from ttyspec.engine.slave import Slave
from ttyspec.engine.terminal import Terminal
from ttyspec.engine.waiting import Call

__all__ = ["Call", "End", "Handling", "Packet", "Process", "Pty", "Role", "State", "Winsize"]

State = Literal["controlling", "detached", "unopened", "locked"]

_WOULD_BLOCK = os.strerror(errno.EAGAIN)
_LONGEST_RUN = 2048  # the echo of a longer one could overrun its ring


class Pty(Slave):
    """The slave end, with the master as `master`. Each platform's subclass sets `DIALECT`."""

    DIALECT: ClassVar[Dialect]

    def __init__(self, state: State = "controlling", *, serial: bool = False) -> None:
        if state not in get_args(State):
            raise ValueError(f"{state!r} is not one of {', '.join(get_args(State))}")
        terminal = Terminal(self.DIALECT, serial)
        super().__init__(terminal)
        self.master: End = Master(terminal)
        terminal.locked = state == "locked"
        if state in ("controlling", "detached"):
            self.open()
        elif self._does["calls_before_slave_opens"] == "blank_settings":
            terminal.start_afresh(terminal.attrs.__class__())
        if state == "controlling":
            self.acquire_terminal()

    # ---- Bytes

    def type(self, data: bytes) -> int:
        """Write at the master, and return the count accepted."""
        terminal = self._terminal
        queue, mode, size = terminal.input, terminal.mode, len(data)
        if terminal.steady and len(queue.ready) + len(queue.line) + size <= terminal.bulk_limit:
            if data.__class__ is not bytes:
                return self.type(bytes(memoryview(data)))
            output, inward = terminal.output, terminal.intake.buffers
            if mode.transparent:
                queue.ready += data
            elif (
                size == 1
                and mode.keystrokes[data[0]]
                and terminal.editor.intact
                and queue.line
                and len(output.queue) < terminal.echo_limit
            ):
                queue.line += data
                terminal.editor.intact += 1
                terminal.echo.history += data
                output.column += 1
                if (outward := output.buffers) and outward.left:
                    outward.left -= 1
                    output.queue += data
                else:
                    output.append_echo(data)
            elif (
                size <= _LONGEST_RUN
                and 2 * size <= output.sure_room()
                and SPECIAL not in data.translate(mode.kinds)
            ):
                terminal.intake.take_run(data)
            else:
                return self.master.write(data)
            if inward and size <= inward.left:
                inward.left -= size
            elif inward:
                inward.pass_on(size)
            return size
        return self.master.write(data)

    def read(self, size: int) -> bytes:
        """One non-blocking read at the slave."""
        terminal = self._terminal
        queue = terminal.input
        if terminal.steady and size > 0 and not queue.ready_marks:
            ready, mode = queue.ready, terminal.mode
            if not ready:
                if terminal.empty_read_fails:
                    raise BlockingIOError(errno.EAGAIN, _WOULD_BLOCK)
            elif mode.reads_everything:
                if len(ready) <= size:
                    queue.ready = b""
                    queue.taken = 0
                    return ready
            elif mode.reads_to_newline:
                end = ready.find(NEWLINE) + 1
                if 0 < end <= size and not (
                    mode.other_read_stops and mode.find_read_stop(ready, 0, end - 1)
                ):
                    queue.ready = rest = ready[end:]
                    queue.taken = queue.taken + end if rest or queue.line else 0
                    if queue.reads is not None:
                        queue.reads.append((ready[:end], b""))
                    return ready[:end]
        return self._read_slowly(size)

    def write(self, data: bytes) -> int:
        """One non-blocking write at the slave, which returns the count accepted."""
        terminal = self._terminal
        if terminal.steady and data and (count := terminal.output.write(as_bytes(data))):
            return count
        return self._write_slowly(data)

    def screen(self) -> bytes:
        """Take all the output that the master can read now."""
        terminal = self._terminal
        output = terminal.output
        if terminal.steady:
            data = bytes(output.queue)
            output.clear()
            return data
        pieces = []
        while count := output.available():
            pieces.append(output.take(count))
            terminal.settle()
        return b"".join(pieces)

    def signals(self) -> list[str]:
        """Take the names of the signals raised since the last call."""
        return self._terminal.jobs.take_signals()

    # ---- Time

    @property
    def now(self) -> float:
        return self._terminal.clock.now

    def deadline(self) -> float | None:
        return self._terminal.clock.deadline()

    def advance(self, seconds: float) -> None:
        self._terminal.clock.advance(seconds)

    # ---- Processes

    @property
    def leader(self) -> Process:
        return self._terminal.jobs.leader

    @property
    def caller(self) -> Process:
        return self._terminal.jobs.caller

    def spawn(self, role: Role, handling: Handling = "caught") -> Process:
        return self._terminal.jobs.spawn(role, handling)

    @settles
    def exit(self, process: Process) -> None:
        self._terminal.jobs.exit(process)

    @contextlib.contextmanager
    def calling_as(self, process: Process) -> Iterator[None]:
        terminal = self._terminal
        previous, terminal.jobs.caller = terminal.jobs.caller, process
        try:
            terminal.settle()
            yield
        finally:
            terminal.jobs.caller = previous
            terminal.settle()

    # ---- Line events

    @settles
    def receive_break(self) -> None:
        if self._is_receiving():
            line_events.receive_break(self._terminal)

    @settles
    def receive_parity_error(self, byte: int) -> None:
        if self._is_receiving(byte):
            line_events.receive_damaged(self._terminal, byte, framing=False)

    @settles
    def receive_framing_error(self, byte: int) -> None:
        if self._is_receiving(byte):
            line_events.receive_damaged(self._terminal, byte, framing=True)

    @settles
    def lose_carrier(self) -> None:
        if not self._is_receiving():
            return
        if self._terminal.mode.pauses_without_carrier:
            self._terminal.flow.stop()
        elif "CLOCAL" not in self._terminal.mode.flags:
            hang_up = self._does["carrier_loss"] == "hangs_up"
            self._terminal.disconnect(signal=True, hang_up=hang_up)

    def _is_receiving(self, byte: int = 0) -> bool:
        if not 0 <= byte <= 0xFF:
            raise ValueError(f"a byte is from 0 to 255, not {byte!r}")
        return not (self.closed or self._terminal.disconnected)
