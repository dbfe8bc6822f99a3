"""Echo that waits in a ring which nothing guards (`long_erase_echo: wraps`).

The ring holds each step of echo as a code of one to three bytes. While less than a lap waits, the
codes come out as they went in. Beyond that, sending starts among newer bytes, perhaps in the middle
of a code, and takes them for whatever they seem to be.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from ttyspec.engine.characters import MARK, NEWLINE
from ttyspec.engine.echo import (
    AFTER_TAB,
    BACK_OVER_TAB,
    BATCH,
    BEGIN_LINE,
    MOST_HELD,
    STEP_BACK,
    Echo,
    caret_pair,
)
from ttyspec.engine.mode import SPECIAL

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal

_Argument = TypeVar("_Argument")

_ERASING_KEYS = ("erase", "erase_word", "kill")
_LONGEST_RUBOUT = 6  # no key but a hazard adds more to the ring
_LAPS_OF_HISTORY = 4


def make_echo(terminal: Terminal) -> Echo:
    does = terminal.does
    has_codes = (
        does["echo_processing"] == "all_but_carets" and does["eof_echo"] != "columns_backed_over"
    )
    if has_codes and does["long_erase_echo"] == "wraps" and does["echo_timing"] != "at_once":
        return RingEcho(terminal)
    return Echo(terminal)


class RingEcho(Echo):
    """The ring is the last lap of `history`. Places in it are counted back from the newest byte."""

    def __init__(self, terminal: Terminal) -> None:
        super().__init__(terminal)
        self._lap = terminal.dialect.figure("long_erase_echo", "buffer")
        self.history += bytes(self._lap)
        self._unsent = 0  # negative once sending has run past the newest byte
        self._unoffered = 0  # added since sending was last tried
        self._unsealed = 0  # added since the last key that finished its echo
        self._key_has_echo = False

    @property
    def busy(self) -> bool:
        return bool(self._unsent or self._unsealed or self._unoffered)

    def may_overrun(self, data: bytes, kinds: bytes) -> bool:
        lines = data.translate(self._terminal.mode.mapping).count(NEWLINE) + 1
        most = len(data) + len(BEGIN_LINE) * lines + _LONGEST_RUBOUT * kinds.count(SPECIAL)
        return most >= self._lap

    # ---- Filling

    def _add(self, code: bytes, step: Callable[[_Argument], bool], argument: _Argument) -> None:
        self._remember(code)
        if self.gathering or self.busy or not step(argument):
            self._unsent += len(code)
            self._unoffered += len(code)
            self._unsealed += len(code)
            self._key_has_echo = True

    def note_run(self, run: bytes) -> None:
        terminal = self._terminal
        if terminal.mode.canonical:
            if not terminal.input.line:
                run = BEGIN_LINE + run
            run = run.replace(b"\n", b"\n" + BEGIN_LINE).removesuffix(BEGIN_LINE)
            run = run.replace(BEGIN_LINE + b"\n", b"\n")
        self._remember(run)

    def _remember(self, codes: bytes) -> None:
        history, lap = self.history, self._lap
        history += codes
        if len(history) > _LAPS_OF_HISTORY * lap:
            del history[: (len(history) // lap - 1) * lap]

    def forget(self) -> None:
        """Filling goes on from the start of the ring, and the old bytes stay where they are."""
        self._remember(bytes(self.history[-self._lap :][: -len(self.history) % self._lap]))
        self._unsent = self._unoffered = self._unsealed = 0

    # ---- When it is sent

    def after_key(self, action: str) -> None:
        has_echo, self._key_has_echo = self._key_has_echo, False
        if action == "quote" and "ECHOCTL" not in self._terminal.mode.flags:
            return  # the slash that ends a printed erasure is left unsealed
        if has_echo or action in _ERASING_KEYS:
            self._unsealed = 0
            offered = self._unsent - self._unoffered
            if not 0 <= self._unsent < BATCH and self._unsent % BATCH <= offered % BATCH:
                self._send(all_but=0)

    def after_write(self) -> None:
        self.gathering = False
        mode = self._terminal.mode
        if self._unoffered and (mode.echo or mode.echonl):
            self._send(all_but=0)

    def release(self) -> None:
        """Send up to the seal. If that has been passed already, the way there is round the ring."""
        if self._unsent != self._unsealed:
            self._send(all_but=self._unsealed)

    # ---- What is sent

    def _send(self, *, all_but: int) -> None:
        """Whole laps count for nothing, so they stay unsent, and the oldest of them are dropped."""
        self._unoffered = all_but
        ring = bytes(self.history[-self._lap :])
        ring += ring[: len(BACK_OVER_TAB)]
        with self._output.one_batch():
            while due := (self._unsent - all_but) % self._lap:
                code = _code_at(ring, -self._unsent % self._lap)
                if len(code) > due:
                    return
                if not self._play(code):
                    break
                self._unsent -= len(code)
        while self._unsent - all_but > MOST_HELD:
            self._unsent -= len(_code_at(ring, -self._unsent % self._lap))

    def _play(self, code: bytes) -> bool:
        if len(code) == 1:
            return self._process(code[0])
        if code == BEGIN_LINE:
            return self._begin_line(None)
        if code == STEP_BACK:
            return self._step_back(None)
        if code.startswith(BACK_OVER_TAB):
            return self._back_over_tab((code[-1], not code[-1] & AFTER_TAB))
        return self._verbatim((code[1:], 1) if code[1] == MARK else (caret_pair(code[1]), 2))


def _code_at(ring: bytes, place: int) -> bytes:
    length = 1 if ring[place] != MARK else 3 if ring.startswith(BACK_OVER_TAB, place) else 2
    return ring[place : place + length]
