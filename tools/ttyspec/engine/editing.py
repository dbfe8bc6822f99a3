"""ERASE, WERASE, KILL and REPRINT."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ttyspec.engine import characters as chars
from ttyspec.engine.characters import CONTINUATION, NEWLINE, SPACE, TAB
from ttyspec.engine.output import unsigned
from ttyspec.engine.queues import QUOTED
from ttyspec.engine.tabs import TabEraser

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal

_LONGEST_CHARACTER = 4
_ALTERNATE_WORD = {
    "like_last_byte": chars.ASCII_ALPHANUMERIC,
    "like_second_last_byte": chars.ASCII_OR_HIGH_WORD,
}


class Editor:
    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._queue = terminal.input
        self._echo = terminal.echo
        self._tabs = TabEraser(terminal)
        self._unerasable = b""  # the last line found to be all continuation bytes
        self.printing = False  # between ECHOPRT's backslash and its slash
        self.intact = 0  # bytes echoed on this line since output last disturbed it
        self.intact_column = 0  # where the first of them began

    def reset(self) -> None:
        self.printing = False
        self.intact = self.intact_column = 0

    def count_typed(self, count: int) -> None:
        """`count` bytes have joined the line, and are about to be echoed."""
        if self.intact <= 0 < self.intact + count:
            self.intact_column = self._terminal.output.column
        self.intact += count

    def stop_printing(self) -> None:
        if self.printing:
            self.printing = False
            self._echo.text(b"/", 1)

    def stop_printing_early(self) -> None:
        """Close the printed erasure at one of the points where only some systems do."""
        if self._terminal.mode.echo and self._does["echoprt"] == "overrides_echoe":
            self.stop_printing()

    # ---- The keys

    def erase(self) -> None:
        line = self._queue.line
        if not line:
            return
        byte_by_byte = self._utf8() == "byte_by_byte"
        while True:
            goes_on = byte_by_byte and line[-1] in CONTINUATION
            self._erase_character(single=True)
            if not (goes_on and line):
                break
        self._after_erasing()

    def erase_word(self) -> None:
        if not self._queue.line:
            return
        if self._does["word_erase"] == "alphanumeric":
            self._erase_while(lambda at: not self._is_word_byte(at))
            self._erase_while(self._is_word_byte)
        else:
            self._erase_while(self._is_blank)
            self._erase_to_blank()
        self._after_erasing()

    def kill(self) -> None:
        mode, line = self._terminal.mode, self._queue.line
        style = self._does["kill_echo"]
        if style == "needs_three_flags":
            if not line:
                return
            erases = mode.echo and mode.flags >= {"ECHOE", "ECHOK", "ECHOKE"}
        elif style == "needs_echoke":
            erases = "ECHOKE" in mode.flags and "ECHOPRT" not in mode.flags
            erases = erases and self.intact == len(line)
        else:
            erases = True
        if erases:
            self._erase_while(lambda _: True)
            self._after_erasing()
        else:
            self._queue.cut_line(0)
            self.intact = 0
            self.stop_printing_early()
            self._echo.key(mode.keys["VKILL"])
            if "ECHOK" in mode.flags or (style == "needs_echoke" and "ECHOKE" in mode.flags):
                self._echo.newline()
        if self._does["echoprt"] == "yields_to_echoe":
            self.printing = False

    def reprint(self) -> None:
        mode, queue = self._terminal.mode, self._queue
        self.stop_printing_early()
        if "VREPRINT" in mode.keys:
            self._echo.key(mode.keys["VREPRINT"])
        if self._does["reprint_without_echo"] == "sends_newline":
            self._echo.processed(b"\n")
        else:
            self._echo.newline()
        queue.written_at = 0
        earlier = queue.cells(line=False) if self._does["reprint_extent"] == "all_unread" else []
        text, marks = queue.line_as_found(queue.lapped)
        line = [(byte, mark == QUOTED) for byte, mark in zip(text, marks, strict=True)]
        for byte, quoted in earlier + line:
            self._echo.key(byte, quoted)
        self.reset()
        self.intact = len(queue.line if mode.canonical else queue.ready)

    # ---- How much goes

    def _utf8(self) -> str:
        return self._does["utf8_erase"] if "IUTF8" in self._terminal.mode.flags else "one_byte"

    def _last_character(self) -> int | None:
        """Where the line's last character starts, if there is one that can be erased."""
        line = self._queue.line
        start = len(line) - 1
        if start >= 0 and line[start] in CONTINUATION and self._utf8() == "whole_character":
            start = self._last_leading_byte()
        return start if start >= self._queue.lapped else None

    def _last_leading_byte(self) -> int:
        """Where the last byte is that continues no character, or -1."""
        line = self._queue.line
        tail = line[-_LONGEST_CHARACTER:]
        if (index := tail.translate(chars.IS_CONTINUATION).rfind(0)) >= 0:
            return len(line) - len(tail) + index
        known = len(self._unerasable) if line.startswith(self._unerasable) else 0
        if (index := line[known:].translate(chars.IS_CONTINUATION).rfind(0)) >= 0:
            return known + index
        self._unerasable = bytes(line)
        return -1

    def _is_blank(self, index: int) -> bool:
        return self._queue.line[index] in chars.BLANK and not (
            self._queue.is_quoted(index) and self._does["quoted_blank"] == "part_of_word"
        )

    def _is_word_byte(self, index: int) -> bool:
        byte = self._queue.line[index]
        return byte in chars.LATIN_1_WORD or (byte in chars.BLANK and not self._is_blank(index))

    def _erase_while(self, goes: Callable[[int], bool]) -> None:
        while (start := self._last_character()) is not None and goes(start):
            self._erase_character()

    def _erase_to_blank(self) -> None:
        line = self._queue.line
        style = self._does["alternate_word_erase"]
        if "ALTWERASE" not in self._terminal.mode.flags or style not in _ALTERNATE_WORD:
            self._erase_while(lambda at: not self._is_blank(at))
            return
        if style == "like_second_last_byte":
            self._erase_character()
        if line:
            word = _ALTERNATE_WORD[style]
            in_word = line[-1] in word
            self._erase_while(lambda at: not self._is_blank(at) and (line[at] in word) == in_word)

    def _after_erasing(self) -> None:
        if not self._queue.line:
            self.stop_printing_early()

    # ---- How it is shown

    def _erase_character(self, *, single: bool = False) -> None:
        start = self._last_character()
        if start is None:
            return
        terminal, mode, queue = self._terminal, self._terminal.mode, self._queue
        character, quoted = bytes(queue.line[start:]), queue.is_quoted(start)
        queue.cut_line(start)
        if not mode.echo:
            return
        terminal.flow.note_echo()
        has_echoe = "ECHOE" in mode.flags
        prints = "ECHOPRT" in mode.flags and (
            self._does["echoprt"] == "overrides_echoe"
            or (self._does["echoprt"] == "yields_to_echoe" and not has_echoe)
        )
        if self._is_disturbed(character[0] == TAB and not quoted):
            self.reprint()
            return
        if prints:
            self._print(character, quoted)
        elif has_echoe or (not single and self._does["word_erase_without_echoe"] == "rubs_out"):
            self._rub_out(character[0], quoted)
        else:
            self._echo.key(mode.erase_byte)
        self.intact -= 1

    def _is_disturbed(self, erasing_tab: bool) -> bool:
        """Whether the screen no longer shows the end of the line, so that it must be reprinted."""
        style, output = self._does["erase_after_output"], self._terminal.output
        if style == "reprints_at_output_column":
            self._echo.release()
            return unsigned(output.written_column) >= unsigned(output.column)
        if style == "reprints_when_count_runs_out" and "ECHOE" in self._terminal.mode.flags:
            return self.intact == 0 or (erasing_tab and self.intact < len(self._queue.line))
        return False

    def _print(self, character: bytes, quoted: bool) -> None:
        if not self.printing:
            self.printing = True
            self._echo.text(b"\\", 1)
        self._echo.key(character[0], quoted)
        for index in range(1, len(character)):
            self._echo.text(character[index : index + 1], 1)
            self._echo.step_back()

    def _rub_out(self, byte: int, quoted: bool) -> None:
        mode = self._terminal.mode
        if (
            quoted
            and byte in (TAB, NEWLINE)
            and self._does["quoted_newline_rubout"] == "two_columns"
        ):
            self._wipe(2)
        elif mode.is_control(byte, quoted):
            self._wipe(2 if "ECHOCTL" in mode.flags else 0)
        elif byte == TAB:
            self._tabs.back_over_tab()
        elif byte == SPACE and self._does["space_rubout"] == "backspace_only":
            self._echo.text(b"\b", -1)
        elif byte >= 0x80 and self._utf8() == "only_when_rubbed_out":
            self._wipe(self._erase_rest_of_character(byte))
        elif not (byte in CONTINUATION and self._utf8() == "byte_by_byte"):
            self._wipe(1)

    def _erase_rest_of_character(self, last: int) -> int:
        """Erase the bytes that make a valid character with `last`, and return its width."""
        line = self._queue.line
        sequence = bytes([last])
        start = len(line)
        while sequence[0] in CONTINUATION and len(sequence) < _LONGEST_CHARACTER and start:
            start -= 1
            sequence = bytes([line[start]]) + sequence
        width = chars.utf8_width(sequence)
        if width is None:
            del self._queue.line_marks[start:]  # they are put back as plain bytes
            return 1
        self._queue.cut_line(start)
        return width

    def _wipe(self, columns: int) -> None:
        if columns == 2 and self._does["wide_rubout"] == "both_at_once":
            self._echo.text(b"\b\b  \b\b", -2)
        elif columns:
            self._echo.text(b"\b \b" * columns, -columns)
