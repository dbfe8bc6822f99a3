"""A command on a raw pty of its own, spoken to in lines and never waited on without a deadline."""

import contextlib
import os
import select
import signal
import threading
import time
import tty
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import pexpect

if TYPE_CHECKING:
    _Spawn = pexpect.spawn[bytes]
else:
    _Spawn = pexpect.spawn

# Twice the longest reply. A longer line is handed over in pieces, so memory stays bounded.
MAX_LINE = 1 << 19
# So that a spinner which never ends its line is a hang too.
_PATIENCES_PER_LINE = 6


class Silence(Exception):
    """Nothing moved in either direction for as long as the caller would wait."""


class Ended(Exception):
    """The command closed its terminal."""


class _Child(_Spawn):
    ptyproc: Any

    def isalive(self) -> bool:
        # After end-of-file pexpect waits for the exit with no deadline. Console.close reaps.
        return not self.flag_eof


class Console:
    def __init__(self, command: Sequence[str]) -> None:
        """Starts `command`, or raises OSError."""
        _keep_exit_statuses()
        program, *arguments = command
        if not arguments:  # pexpect would then split the name at spaces and quotes
            program = "".join(f"\\{char}" for char in program)
        try:
            with warnings.catch_warnings():
                # Python warns of forking with threads about, but this child only execs.
                warnings.simplefilter("ignore", DeprecationWarning)
                self._child = _Child(program, arguments, preexec_fn=_prepare_child, use_poll=True)
        except (pexpect.ExceptionPexpect, IndexError):  # the second for an empty name
            raise OSError(0, "not found, or not executable") from None
        self._child.delaybeforesend = None
        self._fd = self._child.child_fd
        # If another child inherited this end, the command would miss the driver's death.
        os.set_inheritable(self._fd, False)
        os.set_blocking(self._fd, False)
        self._poll = select.poll()
        self._unsent = b""
        self._unread = bytearray()

    def send(self, line: str) -> None:
        """Queues a line. It leaves during `read_line`, so that an echo cannot jam both ends."""
        self._unsent += line.encode() + b"\n"

    def read_line(self, patience: float) -> str:
        """The next line, without the padding that consoles add.

        `patience` is in seconds since the last byte moved: a long line on a slow wire is no hang.
        """
        deadline = time.monotonic() + patience * _PATIENCES_PER_LINE
        while (end := self._unread.find(b"\n")) < 0:
            if time.monotonic() > deadline:
                raise Silence
            if len(self._unread) > MAX_LINE:
                end = MAX_LINE
                break
            self._exchange(patience)
        line = self._unread[:end]
        del self._unread[: end + 1]
        return line.decode(errors="replace").strip("\r\0 ")

    def unfinished_line(self) -> str:
        return self._unread.rpartition(b"\n")[2].decode(errors="replace").strip("\r\0 ")

    def _exchange(self, patience: float) -> None:
        if self._unsent:
            # A failed write shows as end-of-file or as silence, after the command's last words.
            with contextlib.suppress(OSError):
                self._unsent = self._unsent[self._child.send(self._unsent) :]
        self._poll.register(self._fd, select.POLLIN | (select.POLLOUT if self._unsent else 0))
        events = self._poll.poll(max(patience, 0) * 1000)
        if not events:
            raise Silence
        if events[0][1] != select.POLLOUT:
            try:
                self._unread += self._child.read_nonblocking(65536, timeout=0)
            except (pexpect.TIMEOUT, BlockingIOError):
                pass
            except pexpect.EOF:
                raise Ended from None

    def close(self, patience: float) -> str:
        """Hangs up, kills what has not left after `patience` seconds, and says how it ended."""
        process = self._child.ptyproc
        pid = process.pid
        status = None
        try:
            if self._child.flag_eof:  # it is leaving anyway, and a hang-up would hide its status
                status = _reap(pid, patience / 4)
            # pexpect's own close sleeps, so it is told that there is nothing left to do.
            process.closed = process.terminated = self._child.closed = True
            process.fileobj.close()
            if status is None:
                status = _reap(pid, patience)
        finally:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(pid, signal.SIGKILL)
        if status is None:
            _reap(pid, patience)
            return "it closed its terminal"
        if status >= 0:
            return f"exit status {status}"
        return f"killed by signal {-status}, {signal.strsignal(-status)}"


def _reap(pid: int, patience: float) -> int | None:
    deadline = time.monotonic() + patience
    pause = 0.0002
    while True:
        try:
            done, status = os.waitpid(pid, os.WNOHANG)
        except ChildProcessError:
            return None
        if done:
            return os.waitstatus_to_exitcode(status)
        if time.monotonic() > deadline:
            return None
        time.sleep(pause)
        pause = min(pause * 2, 0.02)


def _keep_exit_statuses() -> None:
    """An ignored SIGCHLD survives exec, and makes the kernel discard every child's status."""
    on_main_thread = threading.current_thread() is threading.main_thread()
    if on_main_thread and signal.getsignal(signal.SIGCHLD) == signal.SIG_IGN:
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)


def _prepare_child() -> None:
    """Runs between fork and exec, where descriptor 0 is the new pty."""
    tty.setraw(0)
    # Under nohup or in a background job, the command would otherwise outlive a hang-up.
    for number in signal.valid_signals():
        with contextlib.suppress(OSError, ValueError):
            signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, ())
