"""Steps for end-to-end cases: pexpect at the keyboard of a real child."""

import os
import re
import sys
import time
from collections.abc import Callable
from typing import Any

from ttyspec.model.expected import OK, Expected
from ttyspec_conformance.judge import Judge, NotApplicable
from ttyspec_conformance.stepper import step_text
from ttyspec_conformance.target import Target

_SECONDS_TO_APPEAR = 10


class Keyboard:
    _shell: Any  # a pexpect.spawn, whose type stubs leave out `ptyproc`

    def __init__(self, target: Target, judge: Judge) -> None:
        if not target.is_local:
            raise NotApplicable("needs a child on this machine, not an agent")
        self._judge = judge
        self._patience = _SECONDS_TO_APPEAR * target.time_scale
        self._unseen = b""
        self._states: list[str] = []

    def spawn(self, program: str, result: Expected = OK) -> None:
        # Imported late: these need a Unix, and a run on the reference does not.
        import pexpect

        from ttyspec_conformance import programs

        self._state = re.compile(programs.STATE_START + b"(.*?)" + programs.STATE_END)
        self._resume_signal = programs.RESUME
        arguments = ["-I", "-S", programs.__file__, program]
        self._shell = pexpect.spawn(sys.executable, arguments, use_poll=True, dimensions=(24, 80))
        self._shell.delaybeforesend = None
        self._shell.ptyproc.delayafterclose = 0
        os.set_inheritable(self._shell.child_fd, False)
        self._await_running(step_text("spawn", program), result)

    def press(self, keys: bytes, result: Expected = OK) -> None:
        self._shell.send(keys)
        self._judge.check(step_text("press", keys), result, OK)

    def resize(self, size: list[int], result: Expected = OK) -> None:
        self._shell.setwinsize(size[0], size[1])
        self._judge.check(step_text("resize", size), result, OK)

    def resume(self, result: Expected = OK) -> None:
        self._shell.kill(self._resume_signal)
        self._await_running("resume", result)

    def expect_see(self, expected: Expected) -> None:
        """The next bytes on the screen. What follows them is left for the next step."""
        wanted = [value for value in self._judge.values(expected) if isinstance(value, bytes)]

        def is_decided() -> bool:
            unseen = self._unseen.partition(b"\x1e")[0]
            return not any(value.startswith(unseen) and value != unseen for value in wanted)

        self._read_until(is_decided)
        seen = next((value for value in wanted if self._unseen.startswith(value)), self._unseen)
        self._unseen = self._unseen[len(seen) :]
        self._judge.check("see", expected, seen)

    def expect_child(self, expected: Expected) -> None:
        self._judge.check("child", expected, self._next_state())

    def close(self) -> None:
        if not hasattr(self, "_shell"):
            return
        process = self._shell.ptyproc
        process.fileobj.close()  # the hang-up makes the shell kill its job and exit
        deadline = time.monotonic() + self._patience
        while process.isalive() and time.monotonic() < deadline:
            time.sleep(0.001)
        self._shell.close(force=True)

    def _await_running(self, step: str, result: Expected) -> None:
        state = self._next_state()
        self._judge.check(step, result, OK if state == "running" else state)

    def _next_state(self) -> str:
        self._read_until(lambda: bool(self._states))
        return self._states.pop(0) if self._states else "no change of state"

    def _read_until(self, is_enough: Callable[[], bool]) -> None:
        import pexpect

        deadline = time.monotonic() + self._patience
        while not is_enough():
            try:
                self._unseen += self._shell.read_nonblocking(
                    4096, max(deadline - time.monotonic(), 0)
                )
            except (pexpect.TIMEOUT, pexpect.EOF):
                return
            self._states += map(os.fsdecode, self._state.findall(self._unseen))
            self._unseen = self._state.sub(b"", self._unseen)
