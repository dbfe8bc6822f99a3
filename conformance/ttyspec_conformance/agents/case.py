"""The process that leads a case's session."""

from __future__ import annotations

import os
import resource

from ttyspec_conformance.agents.calls import Calls, attempt
from ttyspec_conformance.agents.descriptors import Descriptors
from ttyspec_conformance.agents.jobs import Job
from ttyspec_conformance.agents.lines import LineReader, write_line
from ttyspec_conformance.agents.processes import fork
from ttyspec_conformance.agents.system import System
from ttyspec_conformance.agents.words import Arguments, Fault, ok


def run_case(system: System, state: str, requests: int, replies: int) -> None:
    """Answers `begin`, and then each request until there are no more."""
    try:
        os.setsid()
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # SIGQUIT kills some jobs
        case = _Case(system, Descriptors(system, state))
    except OSError as error:
        step = error.filename or error.strerror
        write_line(replies, f"fault no pty: {step!s}: {system.errno_name(error.errno)}")
        return
    reader = LineReader(requests)
    try:
        write_line(replies, ok())
        for line in iter(reader.wait, None):
            write_line(replies, case.answer(line.split()))
    finally:
        case.end()


class _Case:
    def __init__(self, system: System, descriptors: Descriptors) -> None:
        self._calls = Calls(system, descriptors)
        self._calls.signals.handle("caught")
        self._job: Job | None = None
        self._idlers: dict[int, int] = {}  # pid: its lifeline

    def answer(self, words: list[str]) -> str:
        return attempt(self._calls.system, lambda: self._dispatch(words))

    def end(self) -> None:
        self._calls.descriptors.release("master")
        self._stop_job()
        for pid, lifeline in self._idlers.items():
            os.close(lifeline)
            os.waitpid(pid, 0)

    def _dispatch(self, words: list[str]) -> str:
        if words[-1] in ("peer", "foreign") and words[-1] not in self._calls.groups:
            self._start_idler(words[-1])
        if words[0] == "start":
            self._stop_job()
            self._job = Job(self._calls, Arguments(words[1:]), self._let_go)
            self._calls.groups["job"] = self._job.group
            return ok()
        if words[0] not in ("finish", "interrupt"):
            return self._calls.answer(words)
        if self._job is None:
            raise Fault("no job has started")
        if words[0] == "finish":
            return ok(self._job.finish(Arguments(words[1:]).seconds()))
        self._job.interrupt()
        return ok()

    def _stop_job(self) -> None:
        job, self._job = self._job, None
        if job is not None:
            del self._calls.groups["job"]
            job.stop()

    def _let_go(self) -> None:
        """In a child: drops the lifelines, so that they break when the case itself is gone."""
        if self._job is not None:
            self._job.let_go()
        for lifeline in self._idlers.values():
            os.close(lifeline)

    def _start_idler(self, name: str) -> None:
        """Makes a process group for tcsetpgrp to name."""
        held, lifeline = os.pipe()
        gate, opens_gate = os.pipe()

        def idle() -> None:
            os.close(lifeline)
            self._let_go()
            self._calls.signals.handle("ignored")
            self._calls.descriptors.release("master", "slave", "tty")
            if name == "peer":
                os.setpgid(0, 0)
            else:
                os.setsid()
            os.close(opens_gate)
            os.read(held, 1)

        pid = self._calls.groups[name] = fork(idle)
        self._idlers[pid] = lifeline
        os.close(held)
        os.close(opens_gate)
        os.read(gate, 1)
        os.close(gate)
