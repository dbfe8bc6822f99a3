"""A line that doubled bytes have made longer than its queue (`full_line_doubling: overruns`).

The queue is a ring, so bytes that are a whole lap apart share one cell and one line-end flag.
"""

from ttyspec.engine.queues import FILE_END, LINE_END, QUOTED, InputQueue

# A kernel counts laps without end. Each one here takes memory.
_MOST_LAPS = 4


def share_cells(queue: InputQueue, added: int) -> None:
    """Let the line's newest bytes replace those that they have lapped."""
    line, lap = queue.line, queue.capacity.size
    for index in range(len(line) - added, len(line)):
        line[index % lap : index : lap] = line[index : index + 1] * (index // lap)
    if len(line) > _MOST_LAPS * lap:
        del line[:lap]
        del queue.line_marks[:lap]


def drop_one_byte(queue: InputQueue) -> None:
    """Room is made for one byte, however many came. Editing keys then see only the last lap."""
    queue.cut_line(len(queue.line) - 1)
    queue.lapped = len(queue.line) - len(queue.line) % queue.capacity.size


def share_line_end(queue: InputQueue) -> None:
    """A read meets the finished line's end in the first lap, and no end after that."""
    length = len(queue.ready)
    end = FILE_END if queue.ready_mark(length - 1) == FILE_END else LINE_END
    queue.ready_marks[:] = bytes([QUOTED]) * length
    queue.ready_marks[(length - 1) % queue.capacity.size] = end


def wipe_read_cells(queue: InputQueue, before: bytes, data: bytes) -> bytes:
    """A line typed without echo is zeroed as it is read, so its later laps are zeros there.

    `before` is what the queue held when the read of `data` began. Returns what the read sees.
    """
    lap, taken = queue.capacity.size, len(before) - len(queue.ready)
    laps = [before[start : start + lap] for start in range(lap, len(before), lap)]
    wiped = before[:lap] + b"".join(each[taken:].rjust(len(each), b"\0") for each in laps)
    queue.ready = wiped[taken:]
    return wiped[: len(data)]
