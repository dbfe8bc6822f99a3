"""The master end of a pty."""

from ttyspec.engine.end import End, settles
from ttyspec.engine.errors import os_error
from ttyspec.engine.libc import When
from ttyspec.engine.packets import Packet
from ttyspec.engine.waiting import Waiting

# A blocking write goes on in pieces of this size, so that it does not copy the rest each time.
_PIECE = 4096


class Master(End):
    @property
    def closed(self) -> bool:
        return not self._terminal.master_open

    @property
    def _slave_has_closed(self) -> bool:
        return self._terminal.slave_was_opened and not self._terminal.slave_opens

    # ---- Reading and writing

    @settles
    def read(self, size: int) -> bytes:
        self._check_read(size)
        data = self._take(size)
        if data is None:
            raise os_error("EAGAIN")
        return data

    def _reading(self, size: int) -> Waiting[bytes]:
        self._check_read(size)
        while (data := self._take(size)) is None:
            yield None
            self._need_open()
        return data

    def _take(self, size: int) -> bytes | None:
        terminal = self._terminal
        if not size:
            return b""
        if terminal.packets.waiting:
            events = terminal.packets.take()
            packet = bytes([events])
            if events & Packet.IOCTL and self._does["packet_extproc"] == "with_settings":
                packet += bytes(terminal.settings())
            return packet[:size]
        if available := terminal.output.available():
            header = bytes([Packet.DATA]) if terminal.packets.enabled else b""
            return header + terminal.output.take(min(size - len(header), available))
        if not self._slave_has_closed:
            return None
        if self._does["master_read_after_close"] == "eio":
            raise os_error("EIO")
        return b""

    @settles
    def write(self, data: bytes) -> int:
        return self._write_now(data)

    def _put(self, data: bytes) -> int:
        self._need_open()
        terminal = self._terminal
        fate = self._typing_fate()
        if fate == "eio" and data:
            raise os_error("EIO")
        if fate == "dropped":
            return len(data)
        return terminal.intake.type(data) if fate == "queued" else 0

    def _put_more(self, rest: memoryview) -> int:
        waits = self._typing_fate() == "queued" and not self._terminal.intake.is_writable()
        return self._put(b"" if waits else bytes(rest[:_PIECE]))

    def _typing_fate(self) -> str:
        terminal = self._terminal
        if terminal.master_stopped:
            return "eagain"
        if not terminal.slave_was_opened:
            return self._does["typing_before_slave_opens"]
        if self._slave_has_closed:
            return self._does["typing_after_close"]
        return "dropped" if terminal.disconnected else "queued"

    def _readiness(self) -> dict[str, bool]:
        terminal = self._terminal
        if self._slave_has_closed and self._does["master_read_after_close"] == "end_of_file":
            return {"in": True, "hup": True}
        return {
            "in": terminal.packets.waiting or terminal.output.available() > 0,
            "pri": terminal.packets.waiting and self._does["packet_poll"] == "in_and_pri",
            "out": not terminal.master_stopped and terminal.intake.is_writable(),
            "hup": self._slave_has_closed,
        }

    @settles
    def fionread(self) -> int:
        self._enter()
        if self._does["master_fionread"] == "unread_input":
            return self._terminal.reader.count()
        return self._terminal.output.available()

    @settles
    def set_packet_mode(self, on: bool) -> None:
        self._need_open()
        self._terminal.packets.enable(bool(on))

    # ---- Terminal calls

    def _enter(self, call: str = "") -> None:
        self._need_open()
        too_early = self._does["calls_before_slave_opens"] == "enotty" and call != "tcgetpgrp"
        if call == "release" or (too_early and not self._terminal.slave_was_opened):
            raise os_error("ENOTTY")

    def _checks_caller(self, call: str) -> bool:
        style = self._does["master_job_control"]
        if style == "settings_only":
            return call in ("tcsetattr", "tcsetpgrp")
        return style == "as_on_slave"

    def _prepare_to_set(self, when: When) -> When:
        if self._does["master_tcsetattr"] == "drops_output":
            self._terminal.output.clear()
        return "now" if self._does["master_tcsetattr"] == "always_now" else when

    def _flush(self, *, input: bool, output: bool) -> None:
        if self._does["master_tcflush"] == "slave_direction":
            super()._flush(input=input, output=output)
            return
        if input:
            self._terminal.output.clear()
        if output:
            self._terminal.intake.forget_backlog()

    def _flow(self, action: str) -> None:
        terminal, style = self._terminal, self._does["master_tcflow"]
        name = "VSTOP" if action == "TCIOFF" else "VSTART"
        if action in ("TCOOFF", "TCOON"):
            if style == "own_direction":
                terminal.master_stopped = action == "TCOOFF"
            else:
                super()._flow(action)
        elif style == "own_direction":  # the master has settings of its own, which never change
            self._put(bytes([terminal.dialect.slot(self._libc.fresh(), name)]))
        elif style == "slave_direction":
            self._send_as_slave(action, terminal.mode.keys.get(name))
        elif name in terminal.mode.keys:
            self._write_now(bytes([terminal.mode.keys[name]]))

    def _send_as_slave(self, action: str, key: int | None) -> None:
        if self._does["flow_character_sending"] != "as_a_write":
            super()._flow(action)
        elif key is not None:
            self._terminal.output.write(bytes([key]))

    # ---- Closing

    @settles
    def close(self) -> None:
        self._without_waiting(self._closing())

    def _closing(self) -> Waiting[None]:
        self._need_open()
        terminal = self._terminal
        terminal.master_open = False
        silent = terminal.mode.pauses_without_carrier or (
            "CLOCAL" in terminal.mode.flags and self._does["hangup_under_clocal"] == "silent"
        )
        terminal.disconnect(signal=not silent, hang_up=True)
        terminal.output.clear()
        yield from ()
