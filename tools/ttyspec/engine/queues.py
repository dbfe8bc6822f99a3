"""The input queue, and how much a queue holds."""

import re
from collections import deque

from ttyspec.engine.rules import Dialect

# What the queue remembers about a byte.
PLAIN, QUOTED, LINE_END, FILE_END = range(4)

_ENDS = re.compile(b"[%c%c]" % (LINE_END, FILE_END))
_LARGEST_QUEUE = 65536


class Capacity:
    """The size of a queue. One made of blocks gets a block back only when all of it is read."""

    def __init__(self, dialect: Dialect, behaviour: str) -> None:
        self.size = self._wanted = dialect.figure(behaviour, "size")
        self.block = dialect.figure(behaviour, "block")
        self._baud_per_byte = dialect.figure(behaviour, "baud_per_byte")

    @property
    def shrinking(self) -> bool:
        return self.size > self._wanted

    def follow_speed(self, baud: int) -> None:
        """Grow at once; shrink as blocks come back."""
        if self.block:
            wanted = min(baud // self._baud_per_byte, _LARGEST_QUEUE)
            self._wanted = max(-(-wanted // self.block), 1) * self.block
            self.size = max(self.size, self._wanted)

    def room(self, queued: int, taken: int) -> int:
        return self.size - queued - (taken % self.block if self.block else 0)

    def give_back(self, taken: int, count: int, emptied: bool) -> None:
        """`count` more bytes have been read, after `taken` earlier ones."""
        if self.size > self._wanted:
            blocks, rest = divmod(taken % self.block + count, self.block)
            blocks += emptied and rest > 0
            self.size = max(self.size - blocks * self.block, self._wanted)

    def is_mostly_free(self, room: int) -> bool:
        return room >= self._wanted * 9 // 10


class InputQueue:
    """Bytes that can be read, then the line that is being edited.

    Marks run parallel to the bytes, but stop after the last one that is not PLAIN. So ordinary
    input has none, and can be added without touching them.
    """

    def __init__(self, capacity: Capacity) -> None:
        self.capacity = capacity
        self.ready = b""  # immutable, so that raw input passes through without a copy
        self.ready_marks = bytearray()
        self.line = bytearray()
        self.line_marks = bytearray()
        self.taken = 0  # bytes read since the queue was last empty
        # Under EXTPROC, the bytes to be read before the queue looks like one with no finished line.
        self.left_of_last_line = 0
        self.uncounted = False  # the byte last queued is one that the next will replace
        self.lapped = 0  # the start of an overlong line, which editing keys cannot reach
        self.written_at = 0  # the length of the line when output last moved the cursor
        # The bytes and marks of the last reads, in a queue that can come across them again.
        self.reads: deque[tuple[bytes, bytes]] | None = None

    def __len__(self) -> int:
        return len(self.ready) + len(self.line)

    def room(self) -> int:
        return self.capacity.room(len(self.ready) + len(self.line) - self.uncounted, self.taken)

    def clear(self) -> None:
        self.ready = b""
        self.ready_marks.clear()
        self.cut_line(0)
        self.taken = self.written_at = self.left_of_last_line = 0
        self.uncounted = False

    def append(self, byte: int, mark: int = PLAIN) -> None:
        if mark:
            self.line_marks += bytes(len(self.line) - len(self.line_marks))
            self.line_marks.append(mark)
        self.line.append(byte)

    def is_quoted(self, index: int) -> bool:
        """Whether this byte of the line is quoted."""
        return index < len(self.line_marks) and self.line_marks[index] == QUOTED

    def cut_line(self, length: int) -> None:
        del self.line[length:]
        del self.line_marks[length:]
        if length < self.lapped:
            self.lapped = 0

    def finish_line(self) -> None:
        """Make the line readable."""
        if not (self.ready or self.capacity.block):  # without blocks, lines have their own queue
            self.taken = 0
        if self.line_marks:
            self.ready_marks += bytes(len(self.ready) - len(self.ready_marks)) + self.line_marks
        self.ready += self.line
        self.cut_line(0)
        self.written_at = 0

    def reopen(self, start: int) -> None:
        """Make everything from `start` on the line that is being edited."""
        self.finish_line()
        self.line += self.ready[start:]
        self.line_marks += self.ready_marks[start:]
        self.ready = self.ready[:start]
        del self.ready_marks[start:]

    def drop_uncounted(self) -> bool:
        """False if it is too late, because that byte has been read."""
        in_time = bool(self.ready) or not self.uncounted
        if self.uncounted:
            self.ready, self.uncounted = self.ready[:-1], False
            del self.ready_marks[len(self.ready) :]
        return in_time

    def join_into_one_line(self, last_mark: int) -> None:
        self.finish_line()
        if self.ready:
            self.ready_marks[:] = bytes([QUOTED]) * (len(self.ready) - 1) + bytes([last_mark])

    def ready_mark(self, index: int) -> int:
        return self.ready_marks[index] if index < len(self.ready_marks) else PLAIN

    def first_marked_end(self, limit: int) -> int | None:
        found = _ENDS.search(self.ready_marks, 0, limit)
        return found.start() if found else None

    def take(self, count: int) -> bytes:
        data, self.ready = self.ready[:count], self.ready[count:]
        del self.ready_marks[:count]
        if data:
            self.left_of_last_line -= len(data)
            self.capacity.give_back(self.taken, len(data), emptied=not self)
            self.taken = self.taken + len(data) if self else 0
        return data

    def line_as_found(self, start: int) -> tuple[bytes, bytes]:
        """The bytes and marks that a walk along the line meets, from `start` on."""
        text = bytes(self.line[start:])
        return text, bytes(self.line_marks[start:]).ljust(len(text), b"\0")

    def cells(self, *, line: bool, start: int = 0) -> list[tuple[int, bool]]:
        """Each byte of the line, or else of what can be read, and whether it is quoted."""
        data, marks = (self.line, self.line_marks) if line else (self.ready, self.ready_marks)
        return [(data[i], i < len(marks) and marks[i] == QUOTED) for i in range(start, len(data))]

    def cells_after(self, count: int) -> list[tuple[int, bool]]:
        """The same for all but the first `count` bytes of the whole queue."""
        in_line = max(count - len(self.ready), 0)
        return self.cells(line=False, start=count) + self.cells(line=True, start=in_line)
