"""Typed bytes that are accepted first and looked at later (`full_input: waits_in_backlog`)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ttyspec.engine.buffers import Buffers
from ttyspec.engine.intake import Intake
from ttyspec.engine.mode import SPECIAL

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal


def make_intake(terminal: Terminal) -> Intake:
    has_backlog = terminal.does["full_input"] == "waits_in_backlog"
    return BackloggedIntake(terminal) if has_backlog else Intake(terminal)


class BackloggedIntake(Intake):
    """The backlog is handed over a buffer at a time, and echo is sent after each."""

    def __init__(self, terminal: Terminal) -> None:
        super().__init__(terminal)
        self.buffers: Buffers = Buffers(terminal.dialect, "full_input")
        self.backlog = bytearray()
        self._scanned = 0  # how much of the backlog has had its START and STOP keys obeyed
        # The terminal's own count of that. Flushes can put it out of step, and below zero it
        # stands for a huge number.
        self._counted = 0
        self._miscounts = self._does["flow_keys_after_late_signal"] == "dead_until_flush"

    @property
    def busy(self) -> bool:
        return bool(self.backlog or self._counted)

    def type(self, data: bytes) -> int:
        buffers, done = self.buffers, 0
        while done < len(data):
            if buffers.balance < 0:
                self.work_off_backlog()  # a kernel may or may not get to it within the write
            count = buffers.add(min(len(data) - done, buffers.chunk), len(self.backlog))
            if not count:
                break
            self.backlog += data[done : done + count]
            done += count
        if data:
            self.work_off_backlog()
        return done

    def is_writable(self) -> bool:
        return self.buffers.balance > 0

    def _is_refusing(self) -> bool:
        return False

    # ---- Flushes

    def forget_backlog(self) -> None:
        self._drop(len(self.backlog))
        if not self._miscounts:
            self._counted = 0

    def input_flushed(self) -> None:
        self._counted = 0 if self._miscounts else self._scanned

    def _drop(self, count: int) -> None:
        del self.backlog[:count]
        self._scanned = max(self._scanned - count, 0)
        self.buffers.refund(len(self.backlog))

    # ---- Handing over

    def work_off_backlog(self) -> None:
        output = self._terminal.output
        output.settled = len(output.queue)
        while self.backlog and self._next_batch():
            output.catch_up()
            self._deliver(self.buffers.oldest_part(len(self.backlog)))
        output.settled = None
        if self.backlog:
            self._terminal.throttle.key_refused()
            self._obey_flow_keys()

    def _obey_flow_keys(self) -> None:
        flow_keys = self._terminal.mode.waiting_flow_keys
        for byte in self.backlog[self._scanned :]:
            if action := flow_keys.get(byte):
                self._keys.flow_key(action)
        self._counted += len(self.backlog) - self._scanned
        self._scanned = len(self.backlog)

    def _deliver(self, left: int) -> None:
        self._keys.trim_full_line()
        while left and (count := min(self._next_batch(), left)):
            if count == 1 and (run := self._overflowing_run(left)):
                self._drop(len(run))
                self._counted -= self._taken_as_obeyed(len(run))
                self.take_run(run)
                self._keys.trim_full_line(wholly=True)
                left -= len(run)
            else:
                self._hand_over(count)
                left -= count

    def _hand_over(self, count: int) -> None:
        batch, obeyed = bytes(self.backlog[:count]), self._taken_as_obeyed(count)
        self._drop(count)
        if obeyed:
            self._keys.flow_keys_done = True
            self._feed(batch[:obeyed])
            self._keys.flow_keys_done = False
        if obeyed < count:
            self._feed(batch[obeyed:])
        # A signal key in the batch has just reset the count.
        self._counted = self._counted - obeyed if self._miscounts else self._scanned

    def _taken_as_obeyed(self, count: int) -> int:
        return count if self._counted < 0 else min(self._counted, count)

    def _next_batch(self) -> int:
        room = -(-self._queue.room() // self._byte_size())
        if room > self._spare:
            return room - self._spare
        return 1 if not self._queue.ready or self._keys.overwrites_when_full() else 0

    def _overflowing_run(self, most: int) -> bytes:
        """The next ordinary bytes, if the line is full and they will only be echoed."""
        terminal, mode, queue = self._terminal, self._terminal.mode, self._queue
        if (
            queue.ready
            or queue.room() != 1
            or self._does["full_line"] != "keeps_room_for_end"
            or terminal.throttle.quiet_limit() is not None
            or not terminal.is_calm()
            or mode.kinds[self.backlog[0]] == SPECIAL
        ):
            return b""
        run = bytes(self.backlog[: min(most, terminal.output.sure_room())])
        run = run[: len(run.translate(mode.kinds).partition(bytes([SPECIAL]))[0])]
        return run[: len(run.translate(mode.mapping).partition(b"\n")[0])]
