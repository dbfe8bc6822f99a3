"""Backing over an erased tab, whose width no queue remembers."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ttyspec.engine import characters as chars
from ttyspec.engine.characters import NEWLINE, TAB, TAB_WIDTH
from ttyspec.engine.output import moved, unsigned
from ttyspec.engine.queues import QUOTED

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal


class TabEraser:
    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        # The column after each byte of the text last measured. Without it, erasing a line of tabs
        # would take quadratic time.
        self._conditions: object = None
        self._text = self._marks = b""
        self._columns: list[int] = []
        self._last_count: tuple[object, bytes, int] = (None, b"", 0)  # likewise: mode, text, width

    def back_over_tab(self) -> None:
        """Move the cursor to the end of the line, from which a tab has just been taken."""
        style = self._terminal.does["tab_erase"]
        if style == "from_previous_tab":
            self._count_from_previous_tab()
            return
        self._terminal.echo.release()  # the others need the cursor's present column
        if style == "from_last_output":
            self._count_from_last_output()
        else:
            self._replay_line()

    def _count_from_previous_tab(self) -> None:
        queue, mode = self._terminal.input, self._terminal.mode
        previous = queue.line.rfind(TAB, queue.lapped)
        text = bytes(queue.line[max(previous + 1, queue.lapped) :])
        last_mode, last, width = self._last_count
        if mode is last_mode and text.startswith(last):
            width += self._width(text[len(last) :])
        elif mode is last_mode and last.startswith(text):
            width -= self._width(last[len(text) :])
        else:
            width = self._width(text)
        self._last_count = mode, text, width
        self._terminal.echo.back_over_tab(width, from_line_start=previous < 0)

    def _width(self, text: bytes) -> int:
        flags = self._terminal.mode.flags
        printable = text.translate(None, chars.CONTROL)
        carets = len(text) - len(printable) if "ECHOCTL" in flags else 0
        if "IUTF8" in flags:
            printable = printable.translate(None, chars.CONTINUATION)
        return len(printable) + 2 * carets

    def _count_from_last_output(self) -> None:
        terminal, output = self._terminal, self._terminal.output
        end = self._measure(terminal.input.written_at, output.written_column, self._by_counting)
        width = max(1, min(unsigned(output.column) - unsigned(end), TAB_WIDTH))
        output.send(b"\b" * width)
        output.column = end

    def _replay_line(self) -> None:
        terminal, mode = self._terminal, self._terminal.mode
        end = terminal.editor.intact_column
        if mode.opost:
            end = self._measure(0, end, self._by_replaying)
            if "ECHOCTL" not in mode.flags:  # the replay hides a newline, but not ONLCR's return
                for _ in range(terminal.input.line.count(NEWLINE)):
                    terminal.output.send(mode.newline[:-1])
        terminal.echo.processed(b"\b" * min(terminal.output.column - end, TAB_WIDTH))

    def _by_counting(self, column: int, byte: int, quoted: bool) -> int:
        mode = self._terminal.mode
        if mode.is_control(byte, quoted):
            return column + (2 if "ECHOCTL" in mode.flags else 0)
        return chars.next_tab_stop(column) if byte == TAB else column + 1

    def _by_replaying(self, column: int, byte: int, quoted: bool) -> int:
        mode = self._terminal.mode
        if "ECHOCTL" in mode.flags and mode.is_control(byte, quoted):
            return column + 2
        return moved(column, mode.shapes[byte].move)

    def _measure(self, start: int, column: int, advance: Callable[[int, int, bool], int]) -> int:
        """The column after the line from `start` on, if that began in `column`."""
        text, marks = self._terminal.input.line_as_found(start)
        conditions = (self._terminal.mode, column)
        known = min(len(text), len(self._text)) if conditions == self._conditions else 0
        step = 1
        while not (self._text.startswith(text[:known]) and self._marks.startswith(marks[:known])):
            known, step = max(known - step, 0), step * 2
        columns = self._columns
        columns[known + 1 :] = []
        columns[:1] = [column]
        for index in range(known, len(text)):
            columns.append(advance(columns[-1], text[index], marks[index] == QUOTED))
        self._conditions, self._text, self._marks = conditions, text, marks
        return columns[-1]
