"""The slave end of a pty."""

import contextlib

from ttyspec.engine.end import End, settles
from ttyspec.engine.errors import os_error
from ttyspec.engine.packets import Packet
from ttyspec.engine.waiting import Waiting

# A blocking write goes on in pieces of this size, so that it does not copy the rest each time.
_PIECE = 4096


class Slave(End):
    @property
    def closed(self) -> bool:
        return not self._terminal.slave_opens

    # ---- Reading and writing

    @settles
    def _read_slowly(self, size: int) -> bytes:
        self._check_read(size)
        if self._terminal.disconnected:
            return b""
        self._terminal.jobs.check_read()
        return self._terminal.reader.read(size)

    def _reading(self, size: int) -> Waiting[bytes]:
        self._check_read(size)
        if not self._terminal.disconnected:
            self._terminal.jobs.check_read()
        return (yield from self._terminal.reader.wait_and_read(size))

    @settles
    def _write_slowly(self, data: bytes) -> int:
        return self._write_now(data)

    def _put(self, data: bytes) -> int:
        terminal = self._terminal
        self._need_connection()
        if "TOSTOP" in terminal.mode.flags:
            terminal.jobs.check_change()
        if not data:
            return 0
        terminal.echo.release()
        return terminal.output.write(data)

    def _put_more(self, rest: memoryview) -> int:
        terminal = self._terminal
        self._need_connection()
        if not (terminal.output.is_writable() or terminal.flow.discarding):
            return 0
        return terminal.output.write(bytes(rest[:_PIECE]))

    def _need_connection(self) -> None:
        self._need_open()
        if self._terminal.hung_up:
            raise os_error(self._does["write_after_hangup"].upper())
        if self._terminal.disconnected:
            raise os_error("EIO")

    def _readiness(self) -> dict[str, bool]:
        terminal = self._terminal
        if terminal.hung_up and self._does["poll_after_hangup"] == "everything":
            return dict.fromkeys(("in", "out", "err", "hup"), True)
        if terminal.disconnected:
            return {"in": True, "hup": True}
        return {"in": terminal.reader.is_readable(), "out": terminal.output.is_writable()}

    @settles
    def fionread(self) -> int:
        self._enter()
        return self._terminal.reader.count()

    def set_packet_mode(self, on: bool) -> None:
        self._enter()
        raise os_error("ENOTTY")

    # ---- Terminal calls

    def _enter(self, call: str = "") -> None:
        self._need_open()
        style = self._does["calls_after_hangup"]
        if self._terminal.hung_up and style != "succeed":
            raise os_error("ENOTTY" if (style, call) == ("eio", "tcsetpgrp") else style.upper())
        if call == "tcgetpgrp" or (
            call == "tcgetsid" and self._does["tcgetsid_from_outside"] == "enotty"
        ):
            self._terminal.jobs.need_terminal()

    def _checks_caller(self, call: str) -> bool:
        return True

    # ---- Opening and closing

    @settles
    def unlockpt(self) -> None:
        if not self._terminal.master_open:
            raise os_error("EBADF")
        self._terminal.locked = False

    @settles
    def open(self, noctty: bool = True) -> None:
        terminal = self._terminal
        if not terminal.master_open:
            style = self._does["open_after_hangup"]
            if style != "succeeds" or not terminal.slave_opens:
                raise os_error(style.upper() if terminal.slave_opens else "ENOENT")
        if terminal.locked and self._does["locked_slave"] != "opens":
            raise os_error(self._does["locked_slave"].upper())
        if not terminal.slave_opens:
            terminal.disconnected = terminal.hung_up = False
            if terminal.slave_was_opened and self._does["window_at_open"] == "reset":
                terminal.window = (0, 0, 0, 0)
            blank = self._does["calls_before_slave_opens"] == "blank_settings"
            if self._does["settings_at_open"] == "reset" or (
                blank and not terminal.slave_was_opened
            ):
                terminal.start_afresh(self._libc.fresh())
        terminal.slave_opens += 1
        terminal.slave_was_opened = True
        acquires = not noctty and self._does["open_acquires_terminal"] == "acquires"
        if acquires and terminal.jobs.can_acquire():
            terminal.jobs.acquire()

    def open_dev_tty(self) -> None:
        terminal = self._terminal
        is_gone = not terminal.master_open and self._does["open_after_hangup"] != "succeeds"
        if is_gone or not (terminal.jobs.caller.has_terminal and terminal.jobs.has_dev_tty):
            raise os_error("ENXIO")
        self.open()

    @settles
    def close(self) -> None:
        """The close takes no time here; `start_close` waits as long as the system does."""
        self._need_open()
        self._drop_descriptor()

    def _closing(self) -> Waiting[None]:
        self._need_open()
        terminal = self._terminal
        if terminal.slave_opens == 1 and self._does["output_at_close"] != "kept":
            with contextlib.suppress(InterruptedError):  # the descriptor is closed all the same
                yield from self._lingering()
        if terminal.slave_opens:
            self._drop_descriptor()

    def _lingering(self) -> Waiting[None]:
        """The last close waits for the master to read."""
        clock, unread = self._terminal.clock, self._terminal.output.queue
        wait = self._terminal.dialect.figure("output_at_close", "wait_ms") / 1000
        is_patient = self._does["output_at_close"] == "dropped_after_a_second"
        deadline, before = clock.now + wait if wait else None, len(unread)
        while unread:
            if deadline is not None and clock.now >= deadline:
                if not (is_patient and len(unread) < before):
                    return
                deadline, before = deadline + wait, len(unread)
            yield deadline

    def _drop_descriptor(self) -> None:
        terminal = self._terminal
        terminal.slave_opens -= 1
        if terminal.slave_opens:
            return
        if self._does["output_at_close"] != "kept":
            terminal.output.clear()
        if self._does["settings_at_open"] == "reset":
            terminal.start_afresh(terminal.attrs)
        if self._does["terminal_after_last_close"] == "released":
            terminal.jobs.end_session()
        if self._does["dev_tty_after_last_close"] == "enxio":
            terminal.jobs.has_dev_tty = False
        if self._does["packet_at_close"] == "reports_flush":
            terminal.packets.flushed(Packet.FLUSHREAD | Packet.FLUSHWRITE)
