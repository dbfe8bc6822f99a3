"""Steps that control the line, the window, the session and the descriptors."""

from ttyspec.model.expected import OK, Expected
from ttyspec_conformance.stepper import Stepper, step_text


class ControlSteps(Stepper):
    def tcdrain(self, result: Expected = OK, fd: str = "slave") -> None:
        self._control("tcdrain", fd, result)

    def tcflush(self, queue: int | str, result: Expected = OK, fd: str = "slave") -> None:
        self._control("tcflush", fd, result, queue)

    def tcflow(self, action: int | str, result: Expected = OK, fd: str = "slave") -> None:
        self._control("tcflow", fd, result, action)

    def tcsendbreak(self, duration: int | str, result: Expected = OK, fd: str = "slave") -> None:
        self._control("tcsendbreak", fd, result, duration)

    def tiocpkt(self, on: int | str, result: Expected = OK, fd: str = "master") -> None:
        self._control("TIOCPKT", fd, result, on)

    def tiocext(self, on: int | str, result: Expected = OK, fd: str = "master") -> None:
        self._control("TIOCEXT", fd, result, on)

    def tcsetsid(self, result: Expected = OK, fd: str = "slave") -> None:
        self._control("tcsetsid", fd, result)

    def tiocsctty(self, result: Expected = OK, fd: str = "slave") -> None:
        self._control("TIOCSCTTY", fd, result)

    def tiocnotty(self, result: Expected = OK, fd: str = "slave") -> None:
        self._control("TIOCNOTTY", fd, result)

    def tcsetpgrp(self, group: str, result: Expected = OK, fd: str = "slave") -> None:
        self._act(step_text("tcsetpgrp", group, fd=fd), result, "tcsetpgrp", fd, group)

    def tcsetwinsize(self, size: list[int], result: Expected = OK, fd: str = "slave") -> None:
        self._act(step_text("tcsetwinsize", size, fd=fd), result, "tcsetwinsize", fd, *size)

    def tiocswinsz(self, size: list[int], result: Expected = OK, fd: str = "slave") -> None:
        self._act(step_text("tiocswinsz", size, fd=fd), result, "TIOCSWINSZ", fd, *size)

    def expect_tcgetpgrp(self, expected: Expected, fd: str = "slave") -> None:
        self._ask("tcgetpgrp", fd, expected)

    def expect_tcgetsid(self, expected: Expected, fd: str = "slave") -> None:
        self._ask("tcgetsid", fd, expected)

    def expect_tcgetwinsize(self, expected: Expected, fd: str = "slave") -> None:
        self._ask("tcgetwinsize", fd, expected)

    def expect_tiocgwinsz(self, expected: Expected, fd: str = "slave") -> None:
        self._ask("TIOCGWINSZ", fd, expected)

    def expect_isatty(self, expected: Expected, fd: str = "slave") -> None:
        self._ask("isatty", fd, expected)

    def open(self, device: str, result: Expected = OK) -> None:
        self._act(step_text("open", device), result, "open", device)

    def close(self, fd: str, result: Expected = OK) -> None:
        self._act(step_text("close", fd), result, "close", fd)

    def unlockpt(self, result: Expected = OK) -> None:
        self._act("unlockpt", result, "unlockpt")

    def _control(self, op: str, fd: str, result: Expected, value: int | str | None = None) -> None:
        numbers = [] if value is None else [self._target.number(value)]
        self._act(step_text(op.lower(), value, fd=fd), result, op, fd, *numbers)

    def _ask(self, op: str, fd: str, expected: Expected) -> None:
        self._judge.check(step_text(op.lower(), fd=fd), expected, self._call(op, fd))
