"""The agent's first process. It makes no call that can hang, so it can always end a case."""

from __future__ import annotations

import contextlib
import gc
import os
import re
import signal
import sys
import termios
import time
from collections.abc import Iterator

from ttyspec_conformance.agents.barrier import queue_threads
from ttyspec_conformance.agents.case import run_case
from ttyspec_conformance.agents.descriptors import PTY_STATES
from ttyspec_conformance.agents.lines import LineReader, ready, write_line
from ttyspec_conformance.agents.processes import fork
from ttyspec_conformance.agents.system import System
from ttyspec_conformance.agents.tables import Facts
from ttyspec_conformance.agents.words import Fault, ok

_FAREWELLS = (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM)
_WAITING_END = re.compile(rb"^[0-9]+ (end|quit)\n", re.MULTILINE)
# A request that is merely quicker to send than to answer still gets its reply.
_GRACE_BEFORE_END = 0.25
_EXIT_PATIENCE = 0.5
_USUAL_STATE = "controlling"


class _RunningCase:
    def __init__(self, system: System, state: str, others: list[_RunningCase]) -> None:
        requests, self.requests = os.pipe()
        replies, reply_to = os.pipe()
        self.replies = LineReader(replies)
        self.busy = True

        def body() -> None:
            for case in (self, *others):
                case.let_go()
                os.close(case.replies.fd)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            null = os.open(os.devnull, os.O_RDWR)
            for fd in (0, 1, 2):
                os.dup2(null, fd)
            run_case(system, state, requests, reply_to)

        self._pid = fork(body)
        os.close(requests)
        os.close(reply_to)

    def let_go(self) -> None:
        """A case that is not busy then ends by itself."""
        requests, self.requests = self.requests, -1
        if requests >= 0:
            os.close(requests)

    def end(self) -> None:
        self.let_go()
        if self.busy or not self._await_exit():
            os.kill(self._pid, signal.SIGKILL)  # its children follow when their lifelines break
            self._await_exit()
        os.close(self.replies.fd)
        with contextlib.suppress(ChildProcessError):
            os.waitpid(self._pid, 0 if self.replies.ended else os.WNOHANG)

    def _await_exit(self) -> bool:
        """Every process of the case holds the pipe of replies, so its end means that all left."""
        while self.replies.wait(_EXIT_PATIENCE) is not None:
            pass
        return self.replies.ended


class _Supervisor:
    def __init__(self, system: System) -> None:
        self._system = system
        self._input = LineReader(0)
        self._case: _RunningCase | None = None
        # Python is slow to fork and to exit, so both happen while the driver does other things.
        self._spare: _RunningCase | None = None
        self._leaving: _RunningCase | None = None

    def serve(self) -> None:
        for line in iter(self._input.wait, None):
            if not line.strip():
                continue
            serial, *words = line.split()
            if not (serial.isdigit() and words):
                write_line(1, "@0 fault expected a serial number and an operation")
                continue
            reply = self._answer(words)
            if reply is not None:
                write_line(1, f"@{serial} {reply}")
            if words[0] == "quit":
                return
            if words[0] == "begin" and self._spare is None:
                self._spare = self._fork_case(_USUAL_STATE)

    def end_all(self) -> None:
        cases = self._cases()
        self._case = self._spare = self._leaving = None
        for case in cases:
            case.end()

    def _cases(self) -> list[_RunningCase]:
        return [case for case in (self._case, self._spare, self._leaving) if case is not None]

    def _fork_case(self, state: str) -> _RunningCase:
        return _RunningCase(self._system, state, self._cases())

    def _end_case(self) -> None:
        case, self._case = self._case, None
        if case is not None and not case.busy:
            case.let_go()
            case, self._leaving = self._leaving, case
        if case is not None:
            case.end()

    def _answer(self, words: list[str]) -> str | None:
        system = self._system
        if words[0] == "hello":
            return ok("agent=python", *(f"{k}={v}" for k, v in system.identity._asdict().items()))
        if words[0] in ("constants", "headers"):
            values = system.constants if words[0] == "constants" else system.headers
            return ok(*(f"{name}={value}" for name, value in values.items()))
        if words[0] == "functions":
            return ok(*system.functions)
        if words[0] in ("begin", "end", "quit"):
            self._end_case()
            if words[0] != "begin":
                return ok()
            if len(words) < 2 or words[1] not in PTY_STATES:
                return "fault unknown argument"
            if words[1] == _USUAL_STATE:
                self._case, self._spare = self._spare, None
            self._case = self._case or self._fork_case(words[1])
        elif self._case is None:
            return "fault no case has begun"
        else:
            self._case.busy = True
            with contextlib.suppress(BrokenPipeError):
                write_line(self._case.requests, " ".join(words))
        return self._await_reply(self._case)

    def _await_reply(self, case: _RunningCase) -> str | None:
        deadline = None
        while True:
            reply = case.replies.take()
            if reply is not None:
                case.busy = False
                return reply
            if case.replies.ended:
                self._end_case()
                return "fault the case's process died"
            if deadline is None and (self._input.ended or _WAITING_END.search(self._input.unread)):
                deadline = time.monotonic() + _GRACE_BEFORE_END
            readers = [reader for reader in (case.replies, self._input) if not reader.ended]
            waiting = ready([reader.fd for reader in readers], deadline)
            if not waiting:
                self._end_case()
                return None
            for reader in readers:
                if reader.fd in waiting:
                    reader.fill()


@contextlib.contextmanager
def _raw_input() -> Iterator[None]:
    try:
        before = termios.tcgetattr(0)
    except termios.error:
        yield
        return
    raw = termios.tcgetattr(0)
    raw[0] &= ~(termios.IXON | termios.IXOFF | termios.IGNCR)
    # ISIG stays as it was, so that Ctrl-C still ends an agent that someone started by hand.
    raw[3] &= ~(termios.ICANON | termios.ECHO | termios.ECHONL | termios.IEXTEN)
    raw[6][termios.VMIN], raw[6][termios.VTIME] = 1, 0
    with contextlib.suppress(termios.error):
        termios.tcsetattr(0, termios.TCSANOW, raw)
    try:
        yield
    finally:
        with contextlib.suppress(termios.error):
            termios.tcsetattr(0, termios.TCSANOW, before)


def _ignore_farewells() -> None:
    for number in _FAREWELLS:
        signal.signal(number, signal.SIG_IGN)


def _leave(number: int, frame: object) -> None:
    _ignore_farewells()
    sys.exit(128 + number)


def main(facts: Facts) -> None:
    # Whatever the parent ignored or blocked would be inherited by every case.
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, ())
    try:
        supervisor = _Supervisor(System(facts))
    except Fault as error:
        sys.exit(f"ttyspec agent: {error}; use the C agent, which `ttyspec agent c` prints")
    queue_threads()  # once here, and not again in each case
    gc.freeze()  # so that a case does not copy the pages that a collection would touch
    for number in _FAREWELLS:
        signal.signal(number, _leave)
    with _raw_input():
        try:
            write_line(1, f"ttyspec-agent {facts.protocol}")
            supervisor.serve()
        except OSError as error:
            sys.exit(f"ttyspec agent: {error}")
        finally:
            _ignore_farewells()
            supervisor.end_all()
