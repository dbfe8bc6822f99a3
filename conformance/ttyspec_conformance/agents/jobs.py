"""A call made by another process.

The case forks a minder, and the minder forks the job. The minder reports what only a parent can
see, and kills the job when the case lets go of its lifeline, which happens however the case ends.
"""

from __future__ import annotations

import contextlib
import math
import os
import signal
import time
from typing import Callable

from ttyspec_conformance.agents.barrier import process_state
from ttyspec_conformance.agents.calls import Calls
from ttyspec_conformance.agents.lines import LineReader, ready, write_line
from ttyspec_conformance.agents.processes import fork, signal_name
from ttyspec_conformance.agents.words import Arguments, Fault

_ROLES = ("foreground", "background", "orphan", "outsider")
_HANDLINGS = ("caught", "ignored", "blocked", "default")
_LAST_CLOSE = ["close", "slave"]

_LONGEST_CATCH_UP = 2.0
_BLIND_CATCH_UP = 0.005
_ALARM_INTERVAL = 0.05


class Job:
    def __init__(self, calls: Calls, arguments: Arguments, leave_case: Callable[[], None]) -> None:
        self._calls = calls
        self._role = arguments.choice(*_ROLES)
        self._handling = arguments.choice(*_HANDLINGS)
        self._request = [arguments.word(), *arguments.rest]
        self._outcome = "blocked"
        self._interrupted = False

        reports, self._report_to = os.pipe()
        self._held, self._lifeline = os.pipe()
        self._reports = LineReader(reports)
        self._minder = fork(lambda: self._mind(leave_case))
        os.close(self._report_to)
        os.close(self._held)
        if self._role == "orphan":
            os.waitpid(self._minder, 0)
        if self._request == _LAST_CLOSE:
            calls.descriptors.release("slave", "tty")
        os.write(self._lifeline, b".")
        started = (self._reports.wait() or "").split()
        if started[:1] != ["started"]:
            self.stop()
            raise Fault("the job did not start")
        self._pid, self.group = int(started[1]), int(started[2])
        self._catch_up()

    def finish(self, seconds: float) -> str:
        deadline = time.monotonic() + seconds
        while not self._is_over():
            left = deadline - time.monotonic()
            reported = self._take_report(min(left, _ALARM_INTERVAL))
            if self._outcome.startswith("stopped"):
                break
            if not reported and left <= 0:
                self._catch_up()
                break
            if not reported and self._interrupted:  # the first may have come just before the call
                self.interrupt()
        return self._outcome

    def interrupt(self) -> None:
        self._interrupted = True
        while self._take_report(0):
            pass
        if not self._is_over():
            with contextlib.suppress(ProcessLookupError):
                os.kill(self._pid, signal.SIGALRM)
            self._catch_up()

    def let_go(self) -> None:
        os.close(self._lifeline)
        os.close(self._reports.fd)

    def stop(self) -> None:
        os.close(self._lifeline)
        while self._reports.wait() is not None:  # until the job and its minder have gone
            pass
        os.close(self._reports.fd)
        if self._role != "orphan":
            os.waitpid(self._minder, 0)

    def _is_over(self) -> bool:
        return self._outcome.startswith(("done", "killed")) or self._reports.ended

    def _take_report(self, seconds: float) -> bool:
        report = None if self._is_over() else self._reports.wait(seconds)
        if report is None and self._reports.unread and not self._is_over():
            report = self._reports.wait(_LONGEST_CATCH_UP)  # a long one, half written
        self._outcome = report or self._outcome
        return report is not None

    def _catch_up(self) -> None:
        """Waits until the job sleeps in its call or has reported, however busy the machine is."""
        deadline = time.monotonic() + _LONGEST_CATCH_UP
        while self._outcome == "blocked" and not self._is_over() and time.monotonic() < deadline:
            state = process_state(self._pid)
            self._take_report({"S": 0, "": _BLIND_CATCH_UP}.get(state, 0.00005))
            if state in ("S", ""):
                return

    def _mind(self, leave_case: Callable[[], None]) -> None:
        self.let_go()
        leave_case()
        self._calls.signals.handle("ignored")
        if self._role == "orphan":
            # The one way that works everywhere: the group's only link to the session exits.
            os.setpgid(0, 0)
            if os.fork():
                return
        os.read(self._held, 1)  # until the case has seen that exit, and closed what it must
        gate, opens_gate = os.pipe()
        job = fork(lambda: self._run(gate, opens_gate))
        try:
            self._calls.descriptors.release("master", "slave", "tty")
            woken, wakes = os.pipe()
            os.set_blocking(wakes, False)
            signal.set_wakeup_fd(wakes)
            signal.signal(signal.SIGCHLD, lambda *_: None)
            os.close(opens_gate)
            while True:
                changed, status = os.waitpid(job, os.WNOHANG | os.WUNTRACED | os.WCONTINUED)
                if changed:
                    if os.WIFEXITED(status) or os.WIFSIGNALED(status):
                        job = 0
                    write_line(self._report_to, _describe_status(status))
                if not job or (not changed and self._held in ready([woken, self._held], None)):
                    return
                if not changed:
                    os.read(woken, 64)
        finally:
            if job:
                os.kill(job, signal.SIGKILL)
                os.waitpid(job, 0)

    def _run(self, gate: int, opens_gate: int) -> None:
        calls = self._calls
        os.close(opens_gate)
        os.read(gate, 1)  # until the minder has closed its copies
        if "master" not in self._request:
            calls.descriptors.release("master")
        if "slave" in self._request:
            calls.descriptors.make_slave_blocking()
        if self._request == _LAST_CLOSE:
            calls.descriptors.release("tty")
        if self._role == "outsider":
            os.setsid()
        elif self._role == "background":
            os.setpgid(0, 0)
        signal.signal(signal.SIGALRM, lambda *_: None)
        calls.signals.take()
        calls.signals.handle(self._handling)

        # The clock starts before anyone can know of the job, so it never under-reports.
        began = time.monotonic()
        write_line(self._report_to, f"started {os.getpid()} {os.getpgrp()}")
        reply = calls.answer(self._request)
        elapsed = math.ceil((time.monotonic() - began) * 1000)

        caught = ",".join(calls.signals.take()) or "-"
        calls.signals.handle("ignored")
        calls.descriptors.release("master", "slave", "tty")
        write_line(self._report_to, f"done {elapsed} {caught} {reply}")
        os.read(self._held, 1)  # its group or session may now own the terminal, so it stays


def _describe_status(status: int) -> str:
    if os.WIFCONTINUED(status):
        return "blocked"
    if os.WIFSTOPPED(status):
        return f"stopped {signal_name(os.WSTOPSIG(status))}"
    if os.WIFSIGNALED(status):
        return f"killed {signal_name(os.WTERMSIG(status))}"
    return "done 0 - fault the job exited"
