"""What one typed byte does."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ttyspec.engine import long_line
from ttyspec.engine.characters import MARK, NEWLINE, NUL
from ttyspec.engine.mode import Plan
from ttyspec.engine.queues import FILE_END, LINE_END, PLAIN, QUOTED

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal

# A kernel prints the load and the foreground command here. The reference has neither.
_STATUS_LINE = b"load: 0.00\n"
_FLOW_KEYS = ("start", "stop", "toggle")
# After these, output is not restarted as it is after other keys.
_QUIET = (*_FLOW_KEYS, "discard", "bypass")


class Keys:
    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._queue = terminal.input
        self._echo = terminal.echo
        self._editor = terminal.editor
        self._flow = terminal.flow
        self.quoting = False  # LNEXT was the last key
        self.retype_due = False  # PENDIN
        self.untouched = False  # no byte has come since a flush or since ICANON was cleared
        self.flow_keys_done = False  # START and STOP acted while these bytes waited
        self._retyping = False
        self._ring_offset = 0
        self._keeps_room = self._does["full_line"] == "keeps_room_for_end"
        self.overruns = self._keeps_room and self._does["full_line_doubling"] == "overruns"

    def reset(self) -> None:
        """Input has been flushed."""
        self._ring_offset = 0
        self.retype_due = self._retyping = False
        self.untouched = not self._terminal.mode.canonical
        if self._does["literal_next_after_flush"] == "cancelled":
            self.quoting = False

    def press(self, byte: int, quoted: bool = False) -> bool:
        """Handle one byte. False if it is refused."""
        terminal = self._terminal
        found_discarding = self._flow.discarding  # DISCARD goes by this, whatever retyping does
        self.retype()
        terminal.throttle.before_key()
        mode = terminal.mode
        if self.quoting and not mode.bypassed:
            quoted, self.quoting = True, False
        if quoted:
            plan = mode.quoted_plan(byte, strip=not self._retyping)
        else:
            plan = mode.unstripped_plan(byte) if self._retyping else mode.plans[byte]
        for action in plan.first:
            if action == "resume":
                self._flow.any_key()
            else:
                self._toggle_discarding(mode.keys["VDISCARD"], self._flow.discarding)
        accepted = True
        if plan.action == "data":
            accepted = self._data(plan, quoted)
        elif plan.action == "bypass":
            accepted = self._bypass(plan.byte)
        elif plan.action == "discard":
            self._toggle_discarding(plan.byte, found_discarding)
        else:
            self._act(plan)
        if plan.action not in _QUIET and (
            plan.action != "drop" or self._does["ixany"] == "after_every_key"
        ):
            self._flow.after_key()
        if self._echo.busy:
            self._echo.after_key(plan.action)
        return accepted

    def retype(self) -> None:
        """Handle the unfinished input again, if that is due."""
        if not self.retype_due:
            return
        queue, canonical = self._queue, self._terminal.mode.canonical
        if not canonical:
            self.make_retypable()
        cells, offset, self._ring_offset = queue.cells(line=True), self._ring_offset, 0
        queue.cut_line(0)
        queue.taken = queue.taken if queue.ready else 0
        in_place = self._does["retyping_overlap"] == "overwrites"
        self.retype_due, self._retyping = False, True
        for index, (byte, quoted) in enumerate(cells):
            queued, before = len(queue), len(queue.line if canonical else queue.ready)
            self.press(byte, quoted)
            # In place, the new bytes go to the start of the ring that still holds the old ones.
            added = queue.cells_after(queued) if in_place else []
            for position, cell in enumerate(added, before):
                if index < (old := (position - offset) % queue.capacity.size) < len(cells):
                    cells[old] = cell
        self._retyping = False

    def make_retypable(self) -> None:
        """Make all unread input unfinished."""
        self._queue.reopen(0)
        self._ring_offset = self._queue.taken

    # ---- Keys with a meaning

    def _act(self, plan: Plan) -> None:
        if plan.action in _FLOW_KEYS and self.flow_keys_done:
            return
        match plan.action:
            case "erase":
                self._editor.erase()
            case "erase_word":
                self._editor.erase_word()
            case "kill":
                self._editor.kill()
                self._retyping = False
            case "reprint":
                self._editor.reprint()
            case "quote":
                self._quote_next(plan.byte)
            case "signal" | "signal_keeping_output":
                self._signal(plan)
            case "status":
                self._status()
            case "start" | "stop" | "toggle":
                self.flow_key(plan.action)

    def flow_key(self, action: str) -> None:
        if action == "start" or (action == "toggle" and self._flow.stopped):
            self._flow.start_key()
        else:
            self._flow.stop()

    def _quote_next(self, byte: int) -> None:
        mode = self._terminal.mode
        self.quoting = True
        if not mode.echo:
            return
        self._editor.stop_printing_early()
        by_echoctl = self._does["literal_next_echo"] == "caret_under_echoctl"
        if ("ECHOCTL" if by_echoctl else "ECHOE") in mode.flags:
            self._echo.text(b"^\b", 0)
        elif not by_echoctl:
            self._echo.key(byte)

    def _signal(self, plan: Plan) -> None:
        terminal, mode = self._terminal, self._terminal.mode
        if "NOFLSH" not in mode.flags:
            terminal.flush_for_signal(output=plan.action == "signal")
        if self._does["signal_restarts_output"] == "under_ixon" and "IXON" in mode.flags:
            self._flow.start()
        self._echo.key(plan.byte)
        terminal.signal_foreground(plan.signal)
        if not mode.echo:
            self._echo.release()

    def _status(self) -> None:
        terminal = self._terminal
        if "ISIG" in terminal.mode.flags:
            terminal.signal_foreground("SIGINFO")
        if "NOKERNINFO" not in terminal.mode.flags:
            self._echo.release()
            terminal.output.write(_STATUS_LINE)

    def _toggle_discarding(self, byte: int, is_on: bool) -> None:
        if is_on:
            self._flow.discarding = False
            return
        self._terminal.flush(output=True)
        self._echo.key(byte)
        if self._queue.room() < self._queue.capacity.size:
            self._editor.reprint()
        self._echo.release()
        self._flow.discarding = self._does["flusho"] != "no_effect"

    # ---- Data

    def _data(self, plan: Plan, quoted: bool) -> bool:
        mode, queue, byte = self._terminal.mode, self._queue, plan.byte
        end = mode.line_ends.get(byte) if mode.canonical and not quoted else None
        one_by_one = self._does["parmrk_doubling"] == "unless_errors_ignored"
        doubled = byte == MARK and mode.doubles_mark and end != "end_file"
        doubled = doubled and not (quoted and one_by_one)
        if not self._has_room(1 + doubled):
            if not (one_by_one and self._has_room(1)):
                return self._overflow()
            if not (mode.canonical and queue.ready):  # else lines have left the line some room
                return self.store_marked(bytes([MARK]))  # only the first of the pair fits
        begins_line = not queue.line if mode.canonical else self.untouched
        if doubled:
            queue.append(MARK, QUOTED)
        self._store(byte, quoted, end, added=1 + doubled)

        if self._does["echoprt"] == "yields_to_echoe":
            if mode.canonical:
                self._editor.stop_printing()
        elif not end:
            self._editor.stop_printing_early()
        if end == "end_file" and self._does["eof_echo"] == "nothing":
            return True
        if end == "end_file" and self._does["eof_echo"] == "columns_backed_over" and mode.echo:
            self._echo.key_backed_over(byte)
        elif byte == NEWLINE and (end or plan.mapped):
            self._echo.newline(ends_line=bool(end))
        else:
            if begins_line and mode.echo:
                self._echo.begin_line()
            self._echo.key(byte, quoted)
        return True

    def _store(self, byte: int, quoted: bool, end: str | None, added: int = 1) -> None:
        mark = QUOTED if quoted else PLAIN
        fixed = self._does["line_ends"] == "when_typed"
        if end == "end_file" and self._does["queued_eof"] == "nul":
            byte, mark = NUL, FILE_END
        elif end == "end_file" and fixed:
            mark = FILE_END
        elif end and fixed and byte != NEWLINE:
            mark = LINE_END
        self._queue.append(byte, mark)
        laps = self.overruns and len(self._queue.line) > self._queue.capacity.size
        if laps:
            long_line.share_cells(self._queue, added)
        self.untouched = False
        if not self._terminal.mode.canonical:
            self._queue.finish_line()
        elif end:
            self._queue.finish_line()
            self._editor.intact = 0
            if laps:
                long_line.share_line_end(self._queue)
        else:
            self._editor.count_typed(1)

    def _bypass(self, byte: int) -> bool:
        queue = self._queue
        if not queue.drop_uncounted():
            return True
        if not self._has_room(1):
            self._terminal.throttle.key_refused()
            return False
        self._store(byte, quoted=False, end=None)
        queue.uncounted = self.overwrites_when_full() and queue.room() <= 0
        return True

    def overwrites_when_full(self) -> bool:
        mode = self._terminal.mode
        return (
            mode.unbuffered
            and "ICANON" in mode.flags
            and self._queue.left_of_last_line == 0
            and self._does["full_extproc_input"] == "keeps_only_last_byte"
        )

    def store_marked(self, data: bytes) -> bool:
        """Queue bytes that no key may be taken for. False if they do not fit."""
        if not self._has_room(len(data)):
            self._overflow()
            return False
        for byte in data:
            self._queue.append(byte, QUOTED)
        if not self._terminal.mode.canonical:
            self._queue.finish_line()
        self.trim_full_line(wholly=True)
        return True

    def trim_full_line(self, *, wholly: bool = False) -> None:
        """Drop the end of a line that fills the queue, to keep room for its delimiter."""
        queue = self._queue
        if self._keeps_room and not queue.ready and (excess := 1 - queue.room()) > 0:
            if self.overruns and queue.line and not wholly:
                long_line.drop_one_byte(queue)
            else:
                queue.cut_line(max(len(queue.line) - excess, 0))

    def _has_room(self, count: int) -> bool:
        queue = self._queue
        if queue.room() >= count:
            return True
        # There the excess is echoed first, and trimmed afterwards.
        return not queue.ready and self._keeps_room

    def _overflow(self) -> bool:
        """A byte does not fit. False if the writer is to keep it, True if it is lost."""
        terminal = self._terminal
        refused = bool(self._queue.ready) and self._does["full_input"] == "refuses_data"
        if "IMAXBEL" in terminal.mode.flags:
            self._echo.bell()
        elif not refused and self._does["full_line"] == "flushes_without_imaxbel":
            self._echo.release()
            terminal.flush(input=True, output=True)
        if refused:
            terminal.throttle.key_refused()
        return not refused
