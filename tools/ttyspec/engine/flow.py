"""Stopping, starting and discarding output; asking the other side to stop sending."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ttyspec.engine.terminal import Terminal


class Flow:
    """Whether output flows."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self.stopped = False
        self.refuses_output = False  # stopped, on a system that then takes no more
        self.discarding = False  # FLUSHO
        self._held_by_tcooff = False

    def stop(self) -> None:
        self._switch(stopped=True)

    def start(self) -> None:
        if not self._held_by_tcooff:
            self._switch(stopped=False)

    def _switch(self, *, stopped: bool) -> None:
        if stopped != self.stopped:
            self.stopped = stopped
            self.refuses_output = stopped and self._does["stopped_output"] == "refuses_writes"
            self._terminal.packets.flow_changed(stopped)

    # ---- Keys

    def start_key(self) -> None:
        self.start()
        self._terminal.echo.release()
        self.note_echo()

    def any_key(self) -> None:
        """IXANY, before a key is handled."""
        if self.stopped and not self._held_by_tcooff:
            self.start()
            self._terminal.echo.release()
        if self._does["flusho"] == "until_restart":
            self.discarding = False

    def after_key(self) -> None:
        if self.stopped and self._terminal.mode.resumes_after_key:
            self.start()
            self._terminal.echo.release()
        if not self.stopped:
            self.note_echo()

    def note_echo(self) -> None:
        """A key is being answered, which on some systems ends discarding."""
        if self.discarding and self._does["flusho"] == "until_next_key":
            self.discarding = False

    def signal_raised(self) -> None:
        if self._does["signal_restarts_output"] == "always":
            self.start()
        if self._does["flusho"] == "until_restart":
            self.discarding = False

    def ixon_cleared(self) -> None:
        if self._does["ixon_cleared"] == "restarts" and not self._held_by_tcooff:
            self.start()
            self._terminal.echo.release()

    # ---- tcflow

    def suspend(self) -> None:
        self._held_by_tcooff = self._does["tcooff"] == "separate"
        self.stop()
        self._terminal.packets.tcflow_called(stop=True)

    def resume(self) -> None:
        if self._held_by_tcooff or self._does["tcooff"] == "same_switch":
            self._held_by_tcooff = False
            self.start()
        self.discarding = False
        self._terminal.packets.tcflow_called(stop=False)

    def send_past_stop(self, byte: int) -> None:
        was_stopped = self.stopped
        self.start()
        if not self._held_by_tcooff:
            self._terminal.output.send_flow_key(byte)
        if was_stopped:
            self.stop()

    def reset(self) -> None:
        self._held_by_tcooff = self.stopped = self.refuses_output = self.discarding = False


class Throttle:
    """IXOFF: STOP goes out when input piles up, and START when it has been read."""

    def __init__(self, terminal: Terminal, serial: bool) -> None:
        self._terminal = terminal
        self._style = terminal.does["ixoff"]
        self._stop_at = terminal.dialect.figure("ixoff", "stop_at")
        self._start_at = terminal.dialect.figure("ixoff", "start_at")
        self._margin = terminal.dialect.figure("ixoff", "margin") if serial else 0
        self.engaged = False

    def quiet_limit(self) -> int | None:
        """How much input can be queued before a key may need a STOP; None if it never does."""
        if "IXOFF" not in self._terminal.mode.flags:
            return None
        if self._style == "for_each_key_behind_a_line":
            return 0
        if self._margin:
            return self._terminal.input.capacity.size - self._margin
        return self._stop_at or None

    def before_key(self) -> None:
        queue, mode = self._terminal.input, self._terminal.mode
        if not self._stop_at or "IXOFF" not in mode.flags:
            return
        piled_up = len(queue) >= self._stop_at and not self.engaged
        if self._style == "for_each_key_behind_a_line":
            piled_up = bool(queue.ready) if mode.canonical else piled_up
        if piled_up and queue.ready:
            self.engage()

    def after_write(self) -> None:
        queue = self._terminal.input
        if self._margin and not self.engaged and queue.ready and queue.room() < self._margin:
            self.engage()

    def key_refused(self) -> None:
        if self._style == "when_full" and not self.engaged:
            self.engage()

    def after_read(self) -> None:
        queue = self._terminal.input
        if not self.engaged:
            return
        if self._start_at:
            drained = len(queue) <= self._start_at
        elif self._margin:
            drained = len(queue.ready) <= self._margin
        else:
            drained = not queue.ready or queue.capacity.is_mostly_free(queue.room())
        if drained:
            self.release()

    def after_flush(self, *, output_too: bool) -> None:
        if self.engaged and not (output_too and self._start_at):  # there, START is flushed too
            self.release()
        if self._style != "when_full":  # there, a START that found no room is still owed
            self.engaged = False

    def engage(self) -> None:
        self.engaged = self._send("VSTOP")

    def release(self) -> None:
        self.engaged = not self._send("VSTART")

    def _send(self, key: str) -> bool:
        mode = self._terminal.mode
        if "IXOFF" not in mode.flags or key not in mode.keys:
            return True
        if self._margin:
            self._terminal.flow.send_past_stop(mode.keys[key])
            return True
        self._terminal.echo.release()
        return self._terminal.output.send(bytes([mode.keys[key]]))
