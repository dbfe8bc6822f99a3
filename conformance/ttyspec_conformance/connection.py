"""An agent reached through any command, with recovery when it hangs, dies or prints rubbish."""

import contextlib
import re
import shlex
import sys
import time
from collections import deque
from collections.abc import Sequence
from importlib import resources
from typing import Self

from ttyspec.errors import UserError
from ttyspec_conformance.console import Console, Ended, Silence
from ttyspec_conformance.wire import VERSION, AgentError, Reply, parse_reply, quote

# Seconds, each multiplied by the time scale.
REPLY_SILENCE = 5.0
BOOT_SILENCE = 20.0
BOOT_TOTAL = 300.0
EXIT_PATIENCE = 2.0

MAX_NOISE = 4 << 20  # characters skipped while waiting for the greeting or for one reply
MAX_FAILED_STARTS = 3

_GREETING = re.compile(r"ttyspec-agent ([0-9]{1,6})$")
_OUTSIDE_A_CASE = {"hello", "constants", "headers", "functions", "begin", "end", "quit"}


def python_agent_command() -> list[str]:
    """The command that runs the generated Python agent on this machine."""
    agent = resources.files("ttyspec_generated") / "agents" / "agent.py"
    return [sys.executable, "-I", "-S", str(agent)]


def split_command(text: str) -> list[str]:
    """The words of an `--exec` argument."""
    try:
        words = shlex.split(text)
    except ValueError as error:
        raise UserError(f"--exec: cannot split the command: {str(error).lower()}") from None
    if not words:
        raise UserError("--exec: the command is empty")
    return words


class Connection:
    """Implements `wire.Agent`. The command starts at the first request."""

    def __init__(self, command: Sequence[str] | None = None, *, time_scale: float = 1) -> None:
        self._command = python_agent_command() if command is None else list(command)
        self._time_scale = time_scale
        self._console: Console | None = None
        self._serial = 0
        self._in_step = True  # every request so far got its reply
        self._has_greeted = False
        self._failed_starts: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def request(self, *words: str | int, wait: float = 0) -> Reply:
        if words[0] in _OUTSIDE_A_CASE:
            self._recover()
            if self._console is None and words[0] in ("end", "quit"):
                return Reply("ok")
            console = self._console or self._start()
        elif not self._has_greeted:
            console = self._start()
        elif self._console is None or not self._in_step:
            raise AgentError("the agent failed earlier in this case")
        else:
            console = self._console
        text = " ".join(map(str, words))
        return parse_reply(self._exchange(console, text, wait, REPLY_SILENCE))

    def close(self) -> None:
        # A hang-up is enough here, but does not reach through every sandbox or serial line.
        if self._console is not None:
            with contextlib.suppress(AgentError):
                self._exchange(self._console, "quit", 0, EXIT_PATIENCE / 2)
        self._stop()

    def _stop(self) -> str:
        console, self._console = self._console, None
        self._in_step = True
        return console.close(EXIT_PATIENCE * self._time_scale) if console else ""

    def _recover(self) -> None:
        """Ends the case that went wrong, or failing that the whole command."""
        if self._console is not None and not self._in_step:
            try:
                self._exchange(self._console, "end", 0, REPLY_SILENCE)
            except AgentError:
                self._stop()

    def _exchange(self, console: Console, text: str, wait: float, silence: float) -> list[str]:
        recovering, self._in_step = not self._in_step, False
        self._serial += 1
        sent, mark = f"{self._serial} {text}", f"@{self._serial} "
        console.send(sent)
        patience = wait + silence * self._time_scale
        deadline = time.monotonic() + patience
        echoed, noise = False, 0
        try:
            while True:
                line = console.read_line(patience)
                if line.startswith(mark) or (recovering and mark in line):
                    self._in_step = True
                    return line.partition(mark)[2].split()
                if line == sent and not echoed:  # a console that echoes
                    echoed, deadline = True, time.monotonic() + patience
                    continue
                if _GREETING.search(line):
                    raise AgentError(f"the agent died and restarted during '{quote(text)}'")
                noise += len(line) + 1
                if (line and not recovering) or noise > MAX_NOISE:
                    raise AgentError(
                        f"the agent printed rubbish during '{quote(text)}': {quote(line)}"
                    )
                if time.monotonic() > deadline:
                    raise Silence
        except Silence:
            cause = f"the agent hung: no reply to '{quote(text)}' in {patience:g} s"
        except Ended:
            cause = f"the agent died during '{quote(text)}' ({self._stop()})"
        rest = console.unfinished_line()
        raise AgentError(f"{cause}; it printed: {quote(rest)}" if rest else cause)

    def _start(self) -> Console:
        if len(self._failed_starts) < MAX_FAILED_STARTS:
            try:
                console = self._launch()
            except AgentError as error:
                self._failed_starts.append(f"{quote(shlex.join(self._command))}: {error}")
            else:
                self._has_greeted = True
                self._failed_starts.clear()
                return console
        if self._has_greeted:
            raise AgentError(f"cannot restart {self._failed_starts[-1]}")
        raise UserError(f"cannot start {self._failed_starts[-1]}")

    def _launch(self) -> Console:
        try:
            console = self._console = Console(self._command)
        except OSError as error:
            raise AgentError(error.strerror) from None
        printed: deque[str] = deque(maxlen=8)
        try:
            cause = self._await_greeting(console, printed)
            if cause is None:
                return console
        except Silence:
            cause = "no agent greeted in time (--time-scale allows longer)"
        except Ended:
            cause = f"it ended before an agent greeted ({self._stop()})"
        except BaseException:
            self._stop()
            raise
        self._stop()
        lines = [f"\n  {quote(line)}" for line in (*printed, console.unfinished_line()) if line]
        raise AgentError(f"{cause}; it printed:{''.join(lines)}" if lines else cause)

    def _await_greeting(self, console: Console, printed: deque[str]) -> str | None:
        """Skips boot noise, keeping its end in `printed`. Returns what went wrong, if anything."""
        deadline = time.monotonic() + BOOT_TOTAL * self._time_scale
        noise = 0
        while noise <= MAX_NOISE:
            line = console.read_line(BOOT_SILENCE * self._time_scale)
            if greeting := _GREETING.search(line):
                if int(greeting[1]) == VERSION:
                    return None
                return f"its agent speaks version {greeting[1]}, and this ttyspec version {VERSION}"
            if time.monotonic() > deadline:
                raise Silence
            noise += len(line) + 1
            if line:
                printed.append(line)
        return f"no agent greeted in the first {MAX_NOISE:,} characters"
