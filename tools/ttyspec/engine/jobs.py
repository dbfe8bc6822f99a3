"""Processes, their groups and sessions, and which of them may use the terminal."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import Literal, TypeVar, get_args

from ttyspec.engine.errors import os_error
from ttyspec.engine.waiting import Clock, Waiting

_Result = TypeVar("_Result")

Handling = Literal["caught", "ignored", "blocked", "default"]
Role = Literal["foreground", "background", "orphan", "outsider"]

_FIRST_PID = 100
_STOPPING = ("SIGTSTP", "SIGTTIN", "SIGTTOU")
_KILLING = ("SIGHUP", "SIGINT", "SIGQUIT")


class Process:
    """A caller. Make one with `Pty.spawn`."""

    def __init__(
        self, pid: int, group: int, session: int, handling: Handling, *, orphaned: bool
    ) -> None:
        self.pid = pid
        self.group = group
        self.session = session
        self.orphaned = orphaned
        self.has_terminal = False
        self.handling = handling
        self.overrides: dict[str, Handling] = {}
        self.restarts_after_dsusp = True
        self.stopped_by: str | None = None
        self.killed_by: str | None = None
        self._caught: dict[str, None] = {}

    def signals(self) -> list[str]:
        """Take the names of the signals that it has caught since the last call."""
        names, self._caught = list(self._caught), {}
        return names

    def _shuts_out(self, signal: str) -> bool:
        return self.overrides.get(signal, self.handling) in ("ignored", "blocked")

    def _receive(self, signal: str) -> bool:
        """True if the signal interrupts what the process is doing."""
        if signal == "SIGCONT":
            self.stopped_by = None
        if self._shuts_out(signal) or self.killed_by:
            return False
        if self.overrides.get(signal, self.handling) == "caught":
            self._caught[signal] = None
        elif signal in _KILLING:
            self.killed_by = signal
        elif signal in _STOPPING and not self.orphaned:  # nobody could continue an orphan
            self.stopped_by = signal
        else:
            return False
        return True


class Jobs:
    def __init__(self, does: Mapping[str, str], clock: Clock) -> None:
        self._does = does
        self._clock = clock
        self._pids = itertools.count(_FIRST_PID)
        self._raised: dict[str, None] = {}
        pid = next(self._pids)
        # A session leader's parent is in another session, so its group is an orphaned one.
        self.leader = self.caller = Process(pid, pid, pid, "caught", orphaned=True)
        self._processes = [self.leader]
        self.session = 0  # whose controlling terminal this is
        self.foreground = 0
        self.has_dev_tty = False

    # ---- Processes

    def spawn(self, role: Role, handling: Handling) -> Process:
        for word, known in ((role, get_args(Role)), (handling, get_args(Handling))):
            if word not in known:
                raise ValueError(f"{word!r} is not one of {', '.join(known)}")
        pid = next(self._pids)
        group = self.leader.group if role == "foreground" else pid
        session = pid if role == "outsider" else self.leader.session
        process = Process(pid, group, session, handling, orphaned=role != "background")
        process.has_terminal = self.leader.has_terminal and role != "outsider"
        self._processes.append(process)
        return process

    def exit(self, process: Process) -> None:
        if process in self._processes:
            self._processes.remove(process)
            self._clock.interrupt(process)
            if process.pid == self.session:
                self.signal_foreground("SIGHUP")
                self.end_session()

    def as_caller(self, body: Waiting[_Result], process: Process) -> Waiting[_Result]:
        """A blocking call that stays this process's, whoever's call lets it go on."""
        interruption = None
        while True:
            previous, self.caller = self.caller, process
            try:
                deadline = body.throw(interruption) if interruption else next(body)
            except StopIteration as end:
                result: _Result = end.value
                return result
            finally:
                self.caller = previous
            try:
                interruption = None
                yield deadline
            except InterruptedError as error:
                interruption = error

    # ---- Signals

    def take_signals(self) -> list[str]:
        names, self._raised = list(self._raised), {}
        return names

    def signal_foreground(self, signal: str) -> None:
        if self.foreground:
            self._signal_group(self.foreground, signal)

    def signal_session_leader(self, signal: str) -> None:
        self._send(signal, [each for each in self._processes if each.pid == self.session])

    def _signal_group(self, group: int, signal: str) -> None:
        members = [each for each in self._processes if each.group == group]
        if self._does["release_terminal"] != "hangs_up_foreground":
            members = [each for each in members if each.has_terminal]
        self._send(signal, members)

    def _send(self, signal: str, processes: list[Process]) -> None:
        for process in processes:
            self._raised[signal] = None
            if process._receive(signal):
                self._clock.interrupt(process)

    # ---- Callers in the background

    def in_background(self) -> bool:
        caller = self.caller
        return caller.has_terminal and self.foreground not in (0, caller.group)

    def check_read(self) -> None:
        if self.in_background():
            if self.caller._shuts_out("SIGTTIN") or self.caller.orphaned:
                raise os_error("EIO")
            self._signal_group(self.caller.group, "SIGTTIN")
            raise os_error("EINTR")

    def check_delayed_suspend(self) -> None:
        """DSUSP has raised SIGTSTP in a read that has nothing yet, and that now sleeps on it."""
        caller = self.caller
        if not caller.has_terminal or caller._shuts_out("SIGTSTP"):
            raise os_error("EAGAIN")
        if not caller.restarts_after_dsusp:
            raise os_error("EINTR")

    def check_change(self, *, of_group: bool = False) -> None:
        if not self.in_background() or self.caller._shuts_out("SIGTTOU"):
            return
        if not self.caller.orphaned:
            self._signal_group(self.caller.group, "SIGTTOU")
            raise os_error("EINTR")
        style = self._does["orphan_change"]
        if style != "allowed":
            raise os_error("ENOTTY" if of_group and style == "eio_but_tcsetpgrp_enotty" else "EIO")

    # ---- The controlling terminal

    def need_terminal(self) -> None:
        if not self.caller.has_terminal:
            raise os_error("ENOTTY")

    def set_foreground(self, group: int) -> None:
        order = self._does["tcsetpgrp_from_outside"]
        if order == "terminal_first" or (order == "negative_first" and group >= 0):
            self.need_terminal()
        sessions = {each.session for each in self._processes if each.group == group}
        if group < 0:
            raise os_error(self._does["tcsetpgrp_negative_group"].upper())
        if not sessions:
            raise os_error(self._does["tcsetpgrp_missing_group"].upper())
        if sessions != {self.caller.session}:
            raise os_error("EPERM")
        self.need_terminal()
        self.foreground = group

    def can_acquire(self) -> bool:
        caller = self.caller
        return caller.pid == caller.session and self.session in (0, caller.session)

    def acquire(self) -> None:
        if not self.can_acquire():
            raise os_error("EPERM")
        if not self.session:
            self.caller.has_terminal = self.has_dev_tty = True
            self.session, self.foreground = self.caller.session, self.caller.group

    def release(self, through_dev_tty: bool) -> None:
        self.need_terminal()
        leads, style = self.caller.pid == self.session, self._does["release_terminal"]
        if style == "only_through_dev_tty" and (leads or not through_dev_tty):
            raise os_error("EINVAL" if through_dev_tty else "ENOTTY")
        if style == "leader_only" and not leads:
            raise os_error("EPERM")
        if leads and style == "hangs_up_foreground":
            self.signal_foreground("SIGHUP")
            self.signal_foreground("SIGCONT")
            self.end_session()
        self.caller.has_terminal = False

    def end_session(self) -> None:
        self.session = self.foreground = 0
        for process in self._processes:
            process.has_terminal = False
