"""A line read from one block too early (`line_at_block_edge: read_a_block_early`).

The queue remembers the block that was being filled when a line began, or when output last came. If
that block had just become full, a later walk along the line starts in it, and stays a block behind.
"""

from collections import deque

from ttyspec.engine.queues import Capacity, InputQueue
from ttyspec.engine.rules import Dialect


def make_input_queue(dialect: Dialect) -> InputQueue:
    capacity = Capacity(dialect, "input_queue_size")
    misreads = capacity.block and dialect.does["line_at_block_edge"] == "read_a_block_early"
    return MisreadQueue(capacity) if misreads else InputQueue(capacity)


class MisreadQueue(InputQueue):
    def __init__(self, capacity: Capacity) -> None:
        super().__init__(capacity)
        self.reads: deque[tuple[bytes, bytes]] = deque(maxlen=capacity.block)
        self._start_was_sought = False  # a search for the line's start finds the right block

    def finish_line(self) -> None:
        super().finish_line()
        self._start_was_sought = False

    def reopen(self, start: int) -> None:
        super().reopen(start)
        self._start_was_sought = True

    def take(self, count: int) -> bytes:
        marks = bytes(self.ready_marks[:count])
        if data := super().take(count):
            self.reads.append((data, marks))
        return data

    def line_as_found(self, start: int) -> tuple[bytes, bytes]:
        block = self.capacity.block
        already_read = self.taken % block
        place = already_read + len(self.ready) + start
        if not place or place % block or (self._start_was_sought and not start):
            return super().line_as_found(start)
        parts = [*self.reads, (self.ready, bytes(self.ready_marks)), super().line_as_found(0)]
        text = b"".join(data for data, _ in parts)
        marks = b"".join(marks.ljust(len(data), b"\0") for data, marks in parts)
        found = slice(len(text) - len(self.line) + start - block, len(text) - block)
        return text[found], marks[found]
