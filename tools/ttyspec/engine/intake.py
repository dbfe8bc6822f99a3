"""How much of a master's write is taken in, and the bulk handling of ordinary runs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ttyspec.engine.characters import NEWLINE, TAB_WIDTH
from ttyspec.engine.mode import ORDINARY, SPECIAL

if TYPE_CHECKING:
    from ttyspec.engine.buffers import Buffers
    from ttyspec.engine.terminal import Terminal

# A long write is handled in pieces, so that the work is in proportion to what is accepted.
_PIECE = 4096
_MARKED_BYTE_SIZE = 3  # under PARMRK, the most that one byte can become


class Intake:
    """Each byte is looked at within the write, which stops at the first that is refused."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._queue = terminal.input
        self._keys = terminal.keys
        self._spare = terminal.dialect.figure("full_input", "spare")
        self.buffers: Buffers | None = None

    def type(self, data: bytes) -> int:
        """Take in as much of `data` as possible, and return how much that was."""
        done = 0
        while done < len(data):
            piece = data[done : done + _PIECE]
            count = self._feed(piece)
            done += count
            if count < len(piece):
                break
        return done

    def is_writable(self) -> bool:
        if self._spare:
            return not self._is_refusing()
        return self._queue.room() > 0 or not self._terminal.throttle.engaged

    def bulk_limit(self) -> int:
        """How much can be queued with no limit coming into play."""
        capacity = self._queue.capacity
        limit = capacity.size - capacity.block - max(self._spare, 1) * self._byte_size()
        quiet = self._terminal.throttle.quiet_limit()
        return limit if quiet is None else min(limit, quiet)

    def _byte_size(self) -> int:
        return _MARKED_BYTE_SIZE if "PARMRK" in self._terminal.mode.flags else 1

    def _is_refusing(self) -> bool:
        """Whether no key at all is taken. A line with nothing before it can always be edited."""
        return bool(self._spare and self._queue.ready) and self._queue.room() <= self._spare

    # ---- Nothing waits here, as it does in a backlog

    @property
    def busy(self) -> bool:
        return False

    def work_off_backlog(self) -> None:
        """The queue may have room again."""

    def forget_backlog(self) -> None:
        """Discard what has not been looked at."""

    def input_flushed(self) -> None:
        """The queue has been emptied."""

    # ---- One batch

    def _feed(self, data: bytes) -> int:
        terminal, echo = self._terminal, self._terminal.echo
        kinds = data.translate(terminal.mode.kinds)
        echo.gathering = echo.can_gather
        gather_until = self._last_hazard(data, kinds) if echo.can_gather else 0
        position = 0
        while position < len(data):
            if echo.gathering and position >= gather_until and not echo.busy:
                echo.gathering = not self._is_sure_to_fit(kinds)
                gather_until = len(data)
            if kinds[position] == ORDINARY and not echo.gathering and terminal.is_calm():
                end = kinds.find(SPECIAL, position)
                end = min(len(data) if end < 0 else end, position + self._run_room())
                if end > position:
                    self.take_run(data[position:end])
                    self._keys.trim_full_line()
                    position = end
                    continue
            if self._is_refusing():
                break
            if not self._keys.press(data[position]):
                break
            self._keys.trim_full_line()
            position += 1
        echo.after_write()
        terminal.throttle.after_write()
        return position

    def _last_hazard(self, data: bytes, kinds: bytes) -> int:
        """Echo that fits need be gathered only up to the last key that could hold it back."""
        terminal = self._terminal
        if (
            not terminal.shortcuts
            or self._keys.retype_due
            or terminal.flow.discarding
            or terminal.echo.may_overrun(data, kinds)
        ):
            return len(data)
        return data.translate(terminal.mode.hazards).rfind(1) + 1

    def _is_sure_to_fit(self, kinds: bytes) -> bool:
        """Whether the output has room for all the echo of such keys, hazards aside."""
        mode = self._terminal.mode
        most = 2 * len(kinds) + TAB_WIDTH * kinds.count(SPECIAL)
        is_silent = not (mode.echo or mode.echonl or "IMAXBEL" in mode.flags)
        return is_silent or most <= self._terminal.output.sure_room()

    def _run_room(self) -> int:
        room = self._queue.room() - max(self._spare, 1)
        if (quiet := self._terminal.throttle.quiet_limit()) is not None:
            room = min(room, quiet - len(self._queue))
        if self._terminal.mode.runs_show:
            room = min(room, self._terminal.output.sure_room() // 2)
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
                    output.append_echo(lines.replace(b"\n", mode.newline))
                    output.move("home")
            if not run:
                return
            if mode.echo and not queue.line:
                output.line_column = output.column
            terminal.editor.count_typed(len(run))
            queue.line += run
        if mode.runs_show:
            output.append_echo(run)
            if mode.runs_move:
                output.column += len(run.translate(None, mode.zero_width))
