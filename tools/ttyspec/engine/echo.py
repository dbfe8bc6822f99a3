"""How typed bytes are shown, and echo that has to wait."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from ttyspec.engine.characters import BACKSPACE, BELL, MARK, NEWLINE, RETURN, TAB, TAB_WIDTH
from ttyspec.engine.output import unsigned

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal

_Argument = TypeVar("_Argument")

_MOTION = (BACKSPACE, TAB, NEWLINE, RETURN)
# Waiting echo is weighed by the length of its code. A byte stands for itself, and 0xff begins every
# other code: a caret pair, a second 0xff, or one of these. The oldest goes when there is too much.
STEP_BACK, BEGIN_LINE, BACK_OVER_TAB = b"\xff\x80", b"\xff\x81", b"\xff\x82"
AFTER_TAB = 0x80  # in the byte after BACK_OVER_TAB, beside the columns
MOST_HELD = 3807
BATCH = 256


def caret_pair(byte: int) -> bytes:
    return bytes([ord("^"), byte ^ 0x40])


class Echo:
    """Echo is a series of steps. Each needs room, and sees the column only when its turn comes."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._output = terminal.output
        self._process = terminal.output.process
        self.held: deque[tuple[int, Callable[[Any], bool], object]] = deque()
        self.gathering = False  # hold echo although there may be room
        self._weight = 0
        self._offered = 0  # how much of the weight has already failed to go
        self._noted_column = 0
        self.history = bytearray()  # the codes of recent echo, which only a ring has a use for
        self.can_gather = self._does["echo_timing"] == "after_the_write"

    # ---- What is shown

    def key(self, byte: int, quoted: bool = False) -> None:
        """Show a byte as a typed one."""
        terminal, mode = self._terminal, self._terminal.mode
        terminal.flow.note_echo()
        if not mode.shows(byte, quoted) or terminal.flow.discarding:
            return
        processing = self._does["echo_processing"]
        is_motion = mode.opost and not quoted and byte in _MOTION
        if (
            "ECHOCTL" in mode.flags
            and mode.is_control(byte, quoted)
            and not (
                is_motion
                and byte != NEWLINE
                and self._does["backspace_return_echo"] == "moves_cursor"
            )
        ):
            self._caret(byte, quoted)
        elif processing == "motion_keys_only" and not is_motion:
            self._add(bytes([byte]), self._verbatim, (bytes([byte]), 1))
        elif processing == "all_but_carets" and byte == MARK:
            self._add(bytes([MARK, MARK]), self._verbatim, (bytes([byte]), 1))
        else:
            self._add(bytes([byte]), self._process, byte)

    def newline(self, *, ends_line: bool = False) -> None:
        """Show a newline that is never a caret pair."""
        terminal, mode = self._terminal, self._terminal.mode
        terminal.flow.note_echo()
        if mode.shows(NEWLINE, ends_line=ends_line) and not terminal.flow.discarding:
            if self._does["echo_processing"] == "motion_keys_only" and not mode.opost:
                self._add(b"\n", self._verbatim, (b"\n", 1))
            else:
                self._add(b"\n", self._process, NEWLINE)

    def text(self, text: bytes, columns: int) -> None:
        """Show bytes of the terminal's own, such as a rubout, that move `columns` to the right."""
        if self._does["echo_processing"] == "motion_keys_only":
            self._add(text, self._verbatim, (text, columns))
        else:
            self.processed(text)

    def processed(self, text: bytes) -> None:
        for byte in text:
            self._add(bytes([byte]), self._process, byte)

    def bell(self) -> None:
        if self._output.high_water:
            self.release()  # whether it rings depends on all the echo before it
        if not 0 < self._output.high_water <= len(self._output.queue):
            self.text(bytes([BELL]), 0)

    def _caret(self, byte: int, quoted: bool) -> None:
        pair = caret_pair(byte)
        is_eof = not quoted and byte == self._terminal.mode.typed_keys.get("VEOF")
        if is_eof and self._does["eof_echo"] == "caret_backed_over":
            self.text(pair + b"\b\b", 0)
        elif self._does["echo_processing"] == "everything":
            self.processed(pair)
        else:
            self._add(bytes([MARK, byte]), self._verbatim, (pair, 2))

    def _verbatim(self, text_and_columns: tuple[bytes, int]) -> bool:
        text, columns = text_and_columns
        sent = self._output.send(text)
        if sent or not self._waits():  # echo that is lost still counts
            self._output.column += columns
        return sent

    # ---- Steps that depend on the column

    def begin_line(self) -> None:
        self._add(BEGIN_LINE, self._begin_line, None)

    def _begin_line(self, _: None) -> bool:
        self._output.line_column = self._output.column
        return True

    def step_back(self) -> None:
        """Take one column off the count, without moving the cursor."""
        self._add(STEP_BACK, self._step_back, None)

    def _step_back(self, _: None) -> bool:
        self._output.move("left")
        return True

    def back_over_tab(self, columns: int, *, from_line_start: bool) -> None:
        """Back over a tab that began `columns` after a tab stop, or after the line's start."""
        code = BACK_OVER_TAB + bytes([columns % TAB_WIDTH | (0 if from_line_start else AFTER_TAB)])
        self._add(code, self._back_over_tab, (columns, from_line_start))

    def _back_over_tab(self, place: tuple[int, bool]) -> bool:
        columns, from_line_start = place
        start = columns + (self._output.line_column if from_line_start else 0)
        width = TAB_WIDTH - start % TAB_WIDTH
        sent = self._output.send(b"\b" * width)
        if sent:
            self._output.column = max(self._output.column - width, 0)
        return sent

    def key_backed_over(self, byte: int) -> None:
        """Show a byte, and put the cursor back on it."""
        self._add(b"\0", self._note_column, None)
        self.key(byte)
        self._add(b"\0", self._back_to_noted_column, None)

    def _note_column(self, _: None) -> bool:
        self._noted_column = self._output.column
        return True

    def _back_to_noted_column(self, _: None) -> bool:
        for _count in range(min(unsigned(self._output.column - self._noted_column), 2)):
            self._output.process(BACKSPACE)
        return True

    # ---- Waiting

    def _waits(self) -> bool:
        """Whether echo that finds no room is kept."""
        return self.can_gather or self._terminal.flow.refuses_output

    @property
    def busy(self) -> bool:
        """Whether new echo has to wait its turn."""
        return bool(self.held)

    def may_overrun(self, data: bytes, kinds: bytes) -> bool:
        """Whether these keys, with no hazard among them, could have more echo than can wait."""
        return False

    def _add(self, code: bytes, step: Callable[[_Argument], bool], argument: _Argument) -> None:
        if self.held or self.gathering or (not step(argument) and self._waits()):
            self.held.append((len(code), step, argument))
            self._weight += len(code)

    def note_run(self, run: bytes) -> None:
        """Ordinary bytes are about to be queued and shown in bulk."""
        self.history.clear()

    def after_key(self, action: str) -> None:
        """A long write's echo goes whenever a whole number of batches has gathered."""
        weight, offered = self._weight, self._offered
        if weight > offered and weight >= BATCH and weight % BATCH <= offered % BATCH:
            self.release()

    def after_write(self) -> None:
        self.gathering = False
        self.history.clear()
        if self._weight > self._offered:
            self.release()

    def release(self) -> None:
        """Send what waits, as far as there is room."""
        held = self.held
        if not held:
            return
        with self._output.one_batch():
            while held and held[0][1](held[0][2]):
                self._weight -= held.popleft()[0]
        while self._weight > MOST_HELD:
            self._weight -= held.popleft()[0]
        self._offered = self._weight

    def forget(self) -> None:
        self.held.clear()
        self._weight = self._offered = 0
