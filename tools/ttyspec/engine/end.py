"""The terminal calls that both ends of a pty answer."""

from __future__ import annotations

import abc
import functools
from collections.abc import Callable, Sequence
from typing import Concatenate, NamedTuple, ParamSpec, TypeVar

from ttyspec.engine.errors import os_error
from ttyspec.engine.libc import When
from ttyspec.engine.struct import Termios
from ttyspec.engine.terminal import Terminal
from ttyspec.engine.waiting import Call, Waiting

_End = TypeVar("_End", bound="End")
_Result = TypeVar("_Result")
_Arguments = ParamSpec("_Arguments")

_WINSIZE_MEMBER = 0x10000  # each is an unsigned short


class Winsize(NamedTuple):
    rows: int
    columns: int
    x_pixels: int = 0
    y_pixels: int = 0


def settles(
    method: Callable[Concatenate[_End, _Arguments], _Result],
) -> Callable[Concatenate[_End, _Arguments], _Result]:
    """Mark a call after which blocking calls must look again, even if it fails."""

    @functools.wraps(method)
    def call(end: _End, /, *args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        try:
            return method(end, *args, **kwargs)
        finally:
            end._terminal.settle()

    return call


class End(abc.ABC):
    """One end of a pty, as a descriptor. docs/reference.md describes each call."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal = terminal
        self._does = terminal.does
        self._libc = terminal.dialect.libc

    # ---- What the two ends do differently

    @property
    @abc.abstractmethod
    def closed(self) -> bool: ...

    @abc.abstractmethod
    def read(self, size: int) -> bytes: ...

    @abc.abstractmethod
    def write(self, data: bytes) -> int: ...

    @abc.abstractmethod
    def fionread(self) -> int: ...

    @abc.abstractmethod
    def set_packet_mode(self, on: bool) -> None: ...

    @abc.abstractmethod
    def close(self) -> None: ...

    @abc.abstractmethod
    def _enter(self, call: str = "") -> None:
        """Raise the error that this end now gives to a terminal call."""

    @abc.abstractmethod
    def _readiness(self) -> dict[str, bool]:
        """Each of poll's events, and whether it holds."""

    @abc.abstractmethod
    def _checks_caller(self, call: str) -> bool:
        """Whether this call, on this end, minds a caller in the background."""

    @abc.abstractmethod
    def _reading(self, size: int) -> Waiting[bytes]: ...

    @abc.abstractmethod
    def _closing(self) -> Waiting[None]: ...

    @abc.abstractmethod
    def _put(self, data: bytes) -> int:
        """Write what fits, which may be nothing."""

    # ---- Helpers

    def _need_open(self) -> None:
        if self.closed:
            raise os_error("EBADF")

    def _enter_to_change(self, call: str, *, checked: bool = True) -> None:
        self._enter(call)
        if checked and self._checks_caller(call):
            self._terminal.jobs.check_change(of_group=call == "tcsetpgrp")

    def _enter_to_control(self, call: str) -> None:
        self._enter_to_change(call, checked=self._does["background_control"] == "sigttou")

    def _check_read(self, size: int) -> None:
        self._need_open()
        if size < 0:
            raise os_error("EINVAL")

    def _write_now(self, data: bytes) -> int:
        count = self._put(as_bytes(data))
        if data and not count:
            raise os_error("EAGAIN")
        return count

    def _start(self, body: Waiting[_Result]) -> Call[_Result]:
        jobs = self._terminal.jobs
        return self._terminal.clock.start(jobs.as_caller(body, jobs.caller), jobs.caller)

    @staticmethod
    def _without_waiting(body: Waiting[None]) -> None:
        for _ in body:
            raise os_error("EAGAIN")

    # ---- Readiness

    @settles
    def poll(self) -> frozenset[str]:
        self._need_open()
        events = {name for name, holds in self._readiness().items() if holds}
        if "in" in events and self._does["readable_poll"] == "in_and_pri":
            events.add("pri")
        return frozenset(events)

    def readable(self) -> bool:
        return not self.poll().isdisjoint(("in", "hup"))

    def writable(self) -> bool:
        return "out" in self.poll()

    def isatty(self) -> bool:
        try:
            self._enter()
        except OSError:
            return False
        return True

    def outq(self) -> int:
        self._enter()
        counts = self._does["output_count"] == "unread_bytes"
        return len(self._terminal.output.queue) if counts else 0

    # ---- Settings

    def tcgetattr(self) -> Termios:
        self._enter()
        return self._libc.view(self._terminal.settings())

    @settles
    def tcsetattr(self, action: int, attrs: Termios) -> None:
        self._without_waiting(self._setting(action, attrs))

    def _setting(self, action: int, asked: Termios) -> Waiting[None]:
        terminal = self._terminal
        when, soft = self._libc.action(action)
        self._enter()
        self._libc.keep(terminal.settings(), asked, soft)  # bad settings fail before any effect
        when = self._prepare_to_set(when)
        self._enter_to_change("tcsetattr")
        if when != "now":
            yield from self._until_drained()
        old = terminal.settings()
        kept = self._libc.keep(old, asked, soft)
        if when == "flush":
            terminal.flush(input=True)
        terminal.change(kept, flushed=when == "flush")
        if when == "flush":
            terminal.intake.work_off_backlog()
        self._libc.check(old, asked, kept, when)

    def _prepare_to_set(self, when: When) -> When:
        return when

    def tcgets2(self) -> tuple[int, int, int]:
        self._enter()
        return self._libc.get2(self._terminal.settings())

    @settles
    def tcsets2(self, cflag: int, input_baud: int, output_baud: int) -> None:
        self._enter_to_change("tcsetattr")
        old = self._terminal.settings()
        self._terminal.change(self._libc.keep2(old, cflag, input_baud, output_baud))

    @settles
    def set_extproc(self, on: bool) -> None:
        self._enter()
        if self._does["extproc_switch"] != "ioctl":
            raise os_error("ENOTTY")
        attrs = self._terminal.attrs.copy()
        self._terminal.dialect.put(attrs, "EXTPROC", on)
        self._terminal.install(attrs)

    def tcgetwinsize(self) -> Winsize:
        self._enter()
        return Winsize(*self._terminal.window)

    @settles
    def tcsetwinsize(self, size: Sequence[int]) -> None:
        window = Winsize(*(member % _WINSIZE_MEMBER for member in size))
        self._enter_to_change("resize", checked=self._does["background_resize"] == "sigttou")
        if window != self._terminal.window:
            self._terminal.window = window
            self._terminal.signal_foreground("SIGWINCH")

    # ---- Line control

    @settles
    def tcflush(self, queue: int) -> None:
        name = self._action("tcflush", queue, "TCIFLUSH", "TCOFLUSH", "TCIOFLUSH")
        self._flush(input=name != "TCOFLUSH", output=name != "TCIFLUSH")

    def _flush(self, *, input: bool, output: bool) -> None:
        if input:
            self._terminal.intake.forget_backlog()
        self._terminal.flush(input=input, output=output)

    @settles
    def tcflow(self, action: int) -> None:
        self._flow(self._action("tcflow", action, "TCOOFF", "TCOON", "TCIOFF", "TCION"))

    def _flow(self, action: str) -> None:
        terminal, style = self._terminal, self._does["flow_character_sending"]
        key = terminal.mode.keys.get("VSTOP" if action == "TCIOFF" else "VSTART")
        if action == "TCOOFF":
            terminal.flow.suspend()
        elif action == "TCOON":
            terminal.flow.resume()
        elif style == "needs_ixoff":
            (terminal.throttle.engage if action == "TCIOFF" else terminal.throttle.release)()
        elif key is not None and style == "past_stop":
            terminal.flow.send_past_stop(key)
        elif key is not None:
            self._write_now(bytes([key]))

    def _action(self, call: str, number: int, *names: str) -> str:
        name = self._terminal.dialect.action(number, *names)
        if name is None and self._does["bad_action_order"] == "action_first":
            raise os_error("EINVAL")
        if call == "tcflush":
            self._enter_to_change(call)
        elif name in ("TCIOFF", "TCION") and self._does["flow_character_sending"] == "as_a_write":
            self._enter()
        else:
            self._enter_to_control(call)
        if name is None:
            raise os_error("EINVAL")
        return name

    @settles
    def tcdrain(self) -> None:
        self._without_waiting(self._draining())

    def _draining(self) -> Waiting[None]:
        self._enter_to_control("tcdrain")
        yield from self._until_drained()

    def _until_drained(self) -> Waiting[None]:
        terminal = self._terminal
        limit = terminal.dialect.figure("drain_limit", "wait_ms") / 1000
        deadline = terminal.clock.now + limit if limit else None
        while terminal.output.queue and self._does["drain"] == "waits_for_master":
            if deadline is not None and terminal.clock.now >= deadline:
                raise os_error("EAGAIN")
            yield deadline
            self._enter()

    @settles
    def tcsendbreak(self, duration: int = 0) -> None:
        """The break takes no time here; `start_tcsendbreak` waits as long as the system does."""
        self._enter_to_change("tcsendbreak", checked=self._does["background_break"] == "sigttou")
        if self._does["pty_break"] == "enotty":
            raise os_error("ENOTTY")

    def _breaking(self, duration: int) -> Waiting[None]:
        self.tcsendbreak(duration)
        clock = self._terminal.clock
        deadline = clock.now + self._terminal.dialect.figure("pty_break", "wait_ms") / 1000
        try:
            while clock.now < deadline:
                yield deadline
        except InterruptedError:
            return  # a signal only cuts the break short

    # ---- Sessions

    def tcgetpgrp(self) -> int:
        self._enter("tcgetpgrp")
        return self._terminal.jobs.foreground

    @settles
    def tcsetpgrp(self, group: int) -> None:
        self._enter_to_control("tcsetpgrp")
        self._terminal.jobs.set_foreground(group)

    def tcgetsid(self) -> int:
        self._enter("tcgetsid")
        if not self._terminal.jobs.session:
            raise os_error("ENOTTY")
        return self._terminal.jobs.session

    @settles
    def acquire_terminal(self) -> None:
        self._enter_to_change("acquire", checked=self._does["background_acquire"] == "sigttou")
        self._terminal.jobs.acquire()

    @settles
    def release_terminal(self, through_dev_tty: bool = False) -> None:
        self._enter("release")
        self._terminal.jobs.release(through_dev_tty)

    # ---- Blocking calls

    @settles
    def start_read(self, size: int) -> Call[bytes]:
        return self._start(self._reading(size))

    @settles
    def start_write(self, data: bytes) -> Call[int]:
        return self._start(self._writing(as_bytes(data)))

    @settles
    def start_tcdrain(self) -> Call[None]:
        return self._start(self._draining())

    @settles
    def start_tcsetattr(self, action: int, attrs: Termios) -> Call[None]:
        return self._start(self._setting(action, attrs.copy()))

    @settles
    def start_tcsendbreak(self, duration: int = 0) -> Call[None]:
        return self._start(self._breaking(duration))

    @settles
    def start_close(self) -> Call[None]:
        return self._start(self._closing())

    def _writing(self, data: bytes) -> Waiting[int]:
        done = self._put(data)
        try:
            while done < len(data):
                yield None
                if count := self._put_more(memoryview(data)[done:]):
                    done += count
                    self._terminal.clock.stir()
        except OSError:
            if not done:
                raise
        return done

    @abc.abstractmethod
    def _put_more(self, rest: memoryview) -> int:
        """Go on with a blocking write, if this end has become writable."""


def as_bytes(data: bytes) -> bytes:
    """Any bytes-like object as bytes. Text and numbers raise TypeError, as in os.write."""
    return data if isinstance(data, bytes) else bytes(memoryview(data))
