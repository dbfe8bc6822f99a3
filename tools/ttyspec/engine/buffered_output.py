"""Output whose room is what Linux's buffers happen to leave (`output_queue_size: over_8192`).

The master holds the first bytes of the queue, and the rest wait in buffers. Each step of output
processing asks for room first. The answer is the unspent allowance, though buffers hold twice what
they are charged at. Without OPOST nothing asks, and a write goes on until no buffer can be had.
"""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ttyspec.engine.buffers import Buffers
from ttyspec.engine.characters import NEWLINE, TAB
from ttyspec.engine.mode import SPECIAL
from ttyspec.engine.output import Output

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal


def make_output(terminal: Terminal) -> Output:
    has_buffers = terminal.dialect.figure("output_queue_size", "allowance")
    return BufferedOutput(terminal) if has_buffers else Output(terminal)


class BufferedOutput(Output):
    def __init__(self, terminal: Terminal) -> None:
        super().__init__(terminal)
        self.buffers: Buffers = Buffers(terminal.dialect, "output_queue_size")
        self._master_holds = terminal.dialect.figure("output_queue_size", "master_holds")
        self._batch_room: int | None = None
        # The master seldom gets to take echo within one part of a backlog, so nothing is refunded.
        self._unrefunded_balance = 0

    # ---- Room

    def room(self) -> int:
        if self._terminal.flow.refuses_output:
            return 0
        if self._batch_room is not None:
            return self._batch_room
        return max(self.buffers.balance if self.settled is None else self._unrefunded_balance, 0)

    def sure_room(self) -> int:
        return max(self.room() - self.buffers.unit, 0)

    def keystroke_limit(self) -> int:
        return self._master_holds

    @contextlib.contextmanager
    def one_batch(self) -> Iterator[None]:
        self._batch_room = self.room()
        try:
            yield
        finally:
            self._batch_room = None

    @property
    def _waiting(self) -> int:
        return len(self.queue) - self._master_holds

    # ---- The master's side

    def available(self) -> int:
        return min(super().available(), self._master_holds)

    def take(self, count: int) -> bytes:
        data = super().take(count)
        self.buffers.refund(self._waiting)
        return data

    def clear(self) -> None:
        self.queue.clear()
        self.buffers.refund(0)

    def catch_up(self) -> None:
        super().catch_up()
        self._unrefunded_balance = self.buffers.balance

    def flush(self) -> None:
        super().flush()
        self.buffers.refund(self._waiting)
        self._unrefunded_balance = self.buffers.balance

    # ---- Pieces

    def _append(self, piece: bytes) -> int:
        if len(piece) > self.buffers.left:
            self._unrefunded_balance -= self.buffers.unit  # no piece of echo needs more
        count = self.buffers.add(len(piece), self._waiting)
        self.queue += piece[:count]
        if self._batch_room is not None:
            self._batch_room -= count
        return count

    def append_echo(self, text: bytes) -> None:
        """Echo goes a byte at a time, but what a newline became stays together."""
        newline, start = self._terminal.mode.newline, 0
        while start < len(text):
            end = start + self.buffers.left
            if len(newline) == 2 and end > start and text.startswith(newline, end - 1):
                end -= 1
            if end == start:
                end += len(newline) if newline and text.startswith(newline, start) else 1
            self._append(text[start:end])
            start = end

    def send(self, data: bytes) -> bool:
        if len(data) > self.room():
            return False
        for index in range(len(data)):
            self._append(data[index : index + 1])
        return True

    def send_flow_key(self, byte: int) -> None:
        self._append(bytes([byte]))

    def process(self, byte: int) -> bool:
        if not self.room():
            return False
        self._look_at(byte)
        return super().process(byte)

    def _look_at(self, byte: int) -> None:
        """ONLRET resets the column before it is known whether the newline fits."""
        mode = self._terminal.mode
        if byte == NEWLINE and mode.opost and "ONLRET" in mode.flags:
            self.column = 0

    # ---- The program's writes

    def _write(self, data: bytes) -> int:
        size = self.buffers.chunk
        done = count = self._write_chunk(data[:size])
        while count and done < len(data):
            self._terminal.echo.release()
            count = self._write_chunk(data[done : done + size])
            done += count
        return done

    def _write_chunk(self, chunk: bytes) -> int:
        terminal, mode = self._terminal, self._terminal.mode
        if terminal.flow.refuses_output:
            return 0
        if not mode.opost:
            return self._append_unchanged(chunk)
        done = chunk.rfind(b"\n") + 1
        if not (done and self._takes_lines_in_bulk(len(chunk))):
            return self._write_stretches(chunk, 0)
        self._append_lines(chunk[:done].replace(b"\n", b"\r\n"))
        self.move("home")
        return done if done == len(chunk) else self._write_stretches(chunk, done)

    def _takes_lines_in_bulk(self, length: int) -> bool:
        mode, buffers = self._terminal.mode, self.buffers
        return (
            self._terminal.shortcuts
            and mode.lines_pass_whole
            and mode.newline == b"\r\n"
            and self.settled is None
            # Pieces are charged at less than their total length and one more piece.
            and 2 * length + buffers.longest_piece <= buffers.balance
        )

    def _write_stretches(self, chunk: bytes, done: int) -> int:
        """By turns, as many unchanged bytes as there is room for, and one byte alone."""
        kinds = chunk.translate(self._terminal.mode.output_kinds)
        while done < len(chunk) and (room := self.room()):
            end = self._move_over(chunk, kinds, done, min(done + room, len(chunk)))
            self._append(chunk[done:end])
            if end == len(chunk) or not self.process(chunk[end]):
                return end
            done = end + 1
        return done

    def _move_over(self, chunk: bytes, kinds: bytes, start: int, end: int) -> int:
        """Follow the column up to a byte that goes alone, and return where that is."""
        mode = self._terminal.mode
        while (index := kinds.find(SPECIAL, start, end)) >= 0:
            self.column += index - start
            byte, shape = chunk[index], mode.shapes[chunk[index]]
            if byte in mode.sent_alone or (shape.skip_at_margin and not self.column):
                self._look_at(byte)
                return index
            self.move(shape.move)
            start = index + 1
        self.column += end - start
        return end

    def _append_lines(self, text: bytes) -> None:
        """Queue whole lines in bulk. Only a piece at the edge of a buffer needs a look."""
        buffers, unit, waiting = self.buffers, self.buffers.unit, self._waiting
        edge, size, renews_freely = buffers.left, len(text), buffers.renews_freely()
        has_tabs = TAB in text
        while edge < size:
            end = text.find(NEWLINE, edge) - 1
            if end <= edge:
                start, end = end, end + 2
            else:
                start = text.rfind(NEWLINE, 0, edge) + 1
                if has_tabs:
                    start, end = _piece_between_tabs(text, start, edge, end)
            if renews_freely and end - start <= unit and start <= -waiting:
                edge = start + 2 * unit
            else:
                buffers.left = edge - start
                buffers.add(end - start, waiting + start)
                edge, renews_freely = end + buffers.left, buffers.renews_freely()
        buffers.left = edge - size
        self.queue += text


def _piece_between_tabs(text: bytes, start: int, index: int, end: int) -> tuple[int, int]:
    """Where the piece that holds `index` starts and ends, within one line."""
    if text[index] == TAB:
        return index, index + 1
    next_tab = text.find(TAB, index, end)
    return max(text.rfind(TAB, start, index) + 1, start), end if next_tab < 0 else next_tab
