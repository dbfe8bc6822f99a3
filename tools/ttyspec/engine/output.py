"""The output queue, output processing, and the column that they track."""

from __future__ import annotations

import contextlib
from typing import TYPE_CHECKING

from ttyspec.engine.characters import CONTROL, next_tab_stop
from ttyspec.engine.mode import SPECIAL
from ttyspec.engine.queues import Capacity
from ttyspec.engine.rules import Move

if TYPE_CHECKING:
    from ttyspec.engine.buffers import Buffers
    from ttyspec.engine.terminal import Terminal

# Where water marks limit a write, it is copied in pieces of this size and checked between them.
_WATER_PIECE = 100
_LOW_WATER = (32, 256)
_HIGH_WATER = (100, 2048)
_BITS_PER_BYTE = 10


def moved(column: int, move: Move) -> int:
    """The column after a move."""
    if move == "right":
        return column + 1
    if move == "tab":
        return next_tab_stop(column)
    if move == "left":
        return column - 1 if column else 0
    return 0 if move == "home" else column


def unsigned(columns: int) -> int:
    """Columns as a kernel compares them: a negative number wraps to a huge one."""
    return columns % 2**32


class Output:
    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self.capacity = Capacity(terminal.dialect, "output_queue_size")
        self.queue = bytearray()
        self.buffers: Buffers | None = None
        self.taken = 0  # bytes that the master has read since the queue was last empty
        self.settled: int | None = None  # while a backlog is handled, what has had time to arrive
        self.high_water = self._low_water = 0
        self.column = 0
        self.line_column = 0  # where the line that is being edited began
        self.written_column = 0  # where the program's output ended

    def follow_speed(self, baud: int) -> None:
        self.capacity.follow_speed(baud)
        if step := self._terminal.dialect.figure("output_queue_size", "water_step"):
            per_second = baud // _BITS_PER_BYTE
            self._low_water = _clamp(per_second // 2, *_LOW_WATER)
            high = _clamp(self._low_water + per_second, *_HIGH_WATER)
            self.high_water = -(-high // step) * step

    def room(self) -> int:
        if self._terminal.flow.refuses_output:
            return 0
        return self.capacity.room(len(self.queue), self.taken)

    def sure_room(self) -> int:
        """How much echo will fit, whether it goes in one batch or many."""
        return self.room()

    def keystroke_limit(self) -> int:
        """While less than this is queued, one more byte is sure to fit."""
        return self.capacity.size - self.capacity.block

    def one_batch(self) -> contextlib.AbstractContextManager[None]:
        """Echo that has waited is sent within this, and may be told the room only once."""
        return contextlib.nullcontext()

    def is_writable(self) -> bool:
        return self.room() > 0 and (not self.high_water or len(self.queue) <= self._low_water)

    # ---- The master's side

    def available(self) -> int:
        """How much one read at the master can return."""
        flow = self._terminal.flow
        if flow.stopped and not flow.refuses_output:
            return 0
        delivered = self._terminal.dialect.figure("output_flush", "delivered")
        return min(len(self.queue), delivered) if delivered else len(self.queue)

    def take(self, count: int) -> bytes:
        data = bytes(self.queue[:count])
        del self.queue[:count]
        if data:
            self.capacity.give_back(self.taken, len(data), emptied=not self.queue)
            self.taken = self.taken + len(data) if self.queue else 0
        return data

    def clear(self) -> None:
        self.queue.clear()
        self.taken = 0

    def catch_up(self) -> None:
        """Between two parts of a backlog, echo that fills the master has had time to arrive."""
        if len(self.queue) >= self._terminal.dialect.figure("output_flush", "delivered"):
            self.settled = len(self.queue)

    def flush(self) -> None:
        """Discard what has not been delivered. Echo of the write in progress has had no time."""
        keep = self._terminal.dialect.figure("output_flush", "delivered")
        if self.settled is not None:
            keep = self.settled = min(keep, self.settled)
        del self.queue[keep:]
        self.taken = 0

    # ---- Queueing

    def _append(self, piece: bytes) -> int:
        """Queue bytes that are sent together, and return how many were."""
        self.queue += piece
        return len(piece)

    def append_echo(self, text: bytes) -> None:
        """Queue echo that needs no more processing and is sure to fit."""
        self.queue += text

    def send(self, data: bytes) -> bool:
        """Queue all of `data` as it is, or none of it."""
        return self._send_together(data)

    def _send_together(self, data: bytes) -> bool:
        if len(data) > self.room():
            return False
        self._append(data)
        return True

    def send_flow_key(self, byte: int) -> None:
        self.send(bytes([byte]))

    def process(self, byte: int) -> bool:
        """Queue what output processing makes of a byte. False if there is no room."""
        terminal = self._terminal
        if not terminal.mode.opost:
            return terminal.flow.discarding or self.send(bytes([byte]))
        sent, move, skip_at_margin = terminal.mode.shapes[byte]
        if terminal.flow.refuses_output:
            return False
        if skip_at_margin and self.column == 0:
            return True
        spaces = sent is None
        if sent is None:
            sent = b" " * (next_tab_stop(self.column) - self.column)
        if terminal.flow.discarding:
            self.send(b"" if spaces else sent[:-1])  # only the byte itself is discarded
        elif not self._send_together(sent):
            if self._does["full_output_expansion"] == "part_is_sent":
                part = sent[: self.room()]
                self._append(part)
                self.column += len(part) if spaces else 0
            return False
        self.move(move)
        return True

    def move(self, move: Move) -> None:
        self.column = moved(self.column, move)
        if move == "home":
            self.line_column = self.written_column = 0
            self._terminal.input.written_at = len(self._terminal.input.line)
        elif move == "down":
            self.line_column = self.column

    # ---- The program's writes

    def write(self, data: bytes) -> int:
        """Process as much of `data` as fits, and return how much that was."""
        terminal = self._terminal
        if terminal.flow.discarding:
            return len(data)
        if 0 < self.high_water < len(self.queue):
            return 0
        terminal.editor.intact = 0
        done = self._write(data)
        # A byte that needs no processing counts as output even if it finds no room.
        if done or not (terminal.mode.opost and data[0] in CONTROL):
            self.written_column = self.column
            terminal.input.written_at = len(terminal.input.line)
        return done

    def _write(self, data: bytes) -> int:
        if self._terminal.mode.opost or 0 < self.high_water < self.capacity.size:
            done = self._write_lines(data)
            return done + self._write_runs(data, done)
        return self._copy(data)

    def _write_lines(self, data: bytes) -> int:
        """Queue whole lines in bulk, while they are sure to fit."""
        mode = self._terminal.mode
        done = 0
        while mode.lines_pass_whole and self._terminal.shortcuts:
            room = self.room()
            if self.high_water:
                room = min(room, self.high_water - len(self.queue))
            end = data.rfind(b"\n", done, done + max(room, 0) // 2) + 1
            if not end:
                break
            self.queue += data[done:end].replace(b"\n", mode.newline)
            self.move("home")
            done = end
            if done == len(data):
                break
        return done

    def _write_runs(self, data: bytes, start: int) -> int:
        mode = self._terminal.mode
        position = start
        while position < len(data) and not 0 < self.high_water < len(self.queue):
            piece = _WATER_PIECE - position % _WATER_PIECE
            if not (self._terminal.shortcuts or self.high_water):
                piece = 1
            run = data[position : position + piece]
            length = run.translate(mode.output_kinds).find(SPECIAL)
            if length == 0:
                done = int(self.process(run[0]))
            else:
                done = self._copy(run if length < 0 else run[:length])
            if not done:
                break
            position += done
        return position - start

    def _copy(self, run: bytes) -> int:
        return self._append_unchanged(run[: max(self.room(), 0)])

    def _append_unchanged(self, run: bytes) -> int:
        count = self._append(run)
        if self._terminal.mode.opost or self._does["unprocessed_column"] == "counts_bytes":
            self.column += count
        return count


def _clamp(value: int, lowest: int, highest: int) -> int:
    return max(lowest, min(value, highest))
