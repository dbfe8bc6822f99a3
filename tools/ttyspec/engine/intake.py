"""How much of a master's write is taken in, and the bulk handling of ordinary runs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ttyspec.engine.characters import NEWLINE
from ttyspec.engine.mode import ORDINARY, SPECIAL

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal

# A long write is handled in pieces, so that the work is in proportion to what is accepted.
_PIECE = 4096
# A backlog is handed over in parts, and echo is sent after each. A short rest joins the last part.
DELIVERY, _SHORT_REST = 2048, 1536
_MARKED_BYTE_SIZE = 3  # under PARMRK, the most that one byte can become


def _part(length: int, size: int) -> int:
    return length if length <= size + _SHORT_REST else size


class Intake:
    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._queue = terminal.input
        self._keys = terminal.keys
        self._spare = terminal.dialect.figure("full_input", "spare")
        self._backlog_size = terminal.dialect.figure("full_input", "backlog")
        self.backlog = bytearray()  # accepted, but not yet looked at
        self._cuts: list[int] = []  # where long writes were cut: how much backlog follows each
        self._scanned = 0  # how much of the backlog has had its START and STOP keys obeyed

    def type(self, data: bytes) -> int:
        """Take in as much of `data` as possible, and return how much that was."""
        done = 0
        while done < len(data):
            if self._backlog_size:
                room = self._backlog_size - len(self.backlog)
                piece = data[done : done + min(_part(len(data) - done, _PIECE), room)]
                self._add_to_backlog(piece, is_cut_off=done > 0)
                self.work_off_backlog()
                count = len(piece)
            else:
                piece = data[done : done + _PIECE]
                count = self._feed(piece)
            done += count
            if not count or count < len(piece):
                break
        return done

    def is_writable(self) -> bool:
        if self._backlog_size:
            return len(self.backlog) < self._backlog_size
        if self._spare:
            return not self._is_full()
        return self._queue.room() > 0 or not self._terminal.throttle.engaged

    def bulk_limit(self) -> int:
        """How much can be queued with no limit coming into play."""
        capacity = self._queue.capacity
        limit = capacity.size - capacity.block - max(self._spare, 1) * self._byte_size()
        quiet = self._terminal.throttle.quiet_limit()
        return limit if quiet is None else min(limit, quiet)

    def _byte_size(self) -> int:
        return _MARKED_BYTE_SIZE if "PARMRK" in self._terminal.mode.flags else 1

    def _is_full(self) -> bool:
        """Whether no key at all is taken. A line with nothing before it can always be edited."""
        return bool(self._spare and self._queue.ready) and self._queue.room() <= self._spare

    # ---- The backlog

    def _add_to_backlog(self, piece: bytes, *, is_cut_off: bool) -> None:
        """A write keeps the parts that it was cut into, however long they wait."""
        cuts = [cut + len(piece) for cut in self._cuts if cut < len(self.backlog)]
        if is_cut_off or len(piece) > _SHORT_REST:  # too long to join what is waiting
            cuts.append(len(piece))
        self._cuts = [*filter(None, [*cuts, len(piece) - _part(len(piece), DELIVERY)])]
        self.backlog += piece

    def _next_part(self) -> int:
        waiting = len(self.backlog)
        after_cut = next((cut for cut in self._cuts if cut < waiting), 0)
        return _part(waiting - after_cut, DELIVERY)

    def work_off_backlog(self, *, afresh: bool = False) -> None:
        """`afresh`: a flush has made the terminal forget which flow keys it has obeyed."""
        self._scanned = 0 if afresh else self._scanned
        output = self._terminal.output
        output.settled = len(output.queue)
        while self.backlog and self._next_batch():
            self._deliver(self._next_part())
        output.settled = None
        if self.backlog:
            self._terminal.throttle.key_refused()
        mode = self._terminal.mode
        for byte in self.backlog[self._scanned :]:
            if action := mode.waiting_flow_keys.get(byte):
                self._keys.flow_key(action)
        self._scanned = len(self.backlog)

    def _deliver(self, left: int) -> None:
        self._keys.trim_full_line()
        while left and (count := min(self._next_batch(), left, self._scanned or left)):
            if count == 1 and (dropped := self._overflow_in_bulk(left)):
                left -= dropped
                continue
            batch = bytes(self.backlog[:count])
            del self.backlog[:count]
            left -= count
            self._keys.flow_keys_done = self._scanned > 0
            self._scanned = max(self._scanned - count, 0)
            self._feed(batch)
            self._keys.flow_keys_done = False

    def forget_backlog(self) -> None:
        self.backlog.clear()
        self._scanned = 0

    def _next_batch(self) -> int:
        room = -(-self._queue.room() // self._byte_size())
        if room > self._spare:
            return room - self._spare
        return 1 if not self._queue.ready or self._keys.overwrites_when_full() else 0

    def _overflow_in_bulk(self, most: int) -> int:
        """Echo and drop a run that is typed at a full line, and return its length."""
        terminal, mode, queue = self._terminal, self._terminal.mode, self._queue
        if (
            queue.ready
            or queue.room() != 1
            or self._does["full_line"] != "keeps_room_for_end"
            or terminal.throttle.quiet_limit() is not None
            or not terminal.is_calm()
        ):
            return 0
        if mode.kinds[self.backlog[0]] == SPECIAL:
            return 0
        run = bytes(self.backlog[: min(most, terminal.output.room())])
        run = run[: len(run.translate(mode.kinds).partition(bytes([SPECIAL]))[0])]
        run = run[: len(run.translate(mode.mapping).partition(b"\n")[0])]
        if run:
            self.take_run(run)
            self._keys.trim_full_line(wholly=True)
            del self.backlog[: len(run)]
            self._scanned = max(self._scanned - len(run), 0)
        return len(run)

    # ---- One batch

    def _feed(self, data: bytes) -> int:
        terminal, echo = self._terminal, self._terminal.echo
        kinds = data.translate(terminal.mode.kinds)
        # Gathering echo makes a difference only up to the last key that could hold it back.
        gather_until = 0
        if echo.can_gather:
            gather_until = len(data)
            if terminal.shortcuts and not (
                self._keys.retype_due or terminal.flow.discarding or echo.may_overrun(data, kinds)
            ):
                gather_until = data.translate(terminal.mode.hazards).rfind(1) + 1
        position = 0
        while position < len(data):
            echo.gathering = position < gather_until
            if kinds[position] == ORDINARY and not echo.gathering and terminal.is_calm():
                end = kinds.find(SPECIAL, position)
                end = min(len(data) if end < 0 else end, position + self._run_room())
                if end > position:
                    self.take_run(data[position:end])
                    self._keys.trim_full_line()
                    position = end
                    continue
            if self._is_full() and not self._backlog_size:
                break
            if not self._keys.press(data[position]):
                break
            self._keys.trim_full_line()
            position += 1
        echo.after_write()
        terminal.throttle.after_write()
        return position

    def _run_room(self) -> int:
        room = self._queue.room() - max(self._spare, 1)
        if (quiet := self._terminal.throttle.quiet_limit()) is not None:
            room = min(room, quiet - len(self._queue))
        if self._terminal.mode.runs_show:
            room = min(room, self._terminal.output.room() // 2)
        return room

    def take_run(self, run: bytes) -> None:
        """Do for ordinary bytes, which must fit, just what pressing each in turn would do."""
        terminal, mode, queue = self._terminal, self._terminal.mode, self._queue
        output = terminal.output
        run = run.translate(mode.mapping)
        if mode.runs_show:
            terminal.echo.note_run(run)
        if not mode.canonical:
            queue.ready += run
        else:
            if end := run.rfind(NEWLINE) + 1:
                lines, run = run[:end], run[end:]
                queue.finish_line()
                queue.ready += lines
                terminal.editor.intact = 0
                if mode.runs_show:
                    output.queue += lines.replace(b"\n", mode.newline)
                    output.move("home")
            if not run:
                return
            if mode.echo and not queue.line:
                output.line_column = output.column
            terminal.editor.count_typed(len(run))
            queue.line += run
        if mode.runs_show:
            output.queue += run
            if mode.runs_move:
                output.column += len(run.translate(None, mode.zero_width))
