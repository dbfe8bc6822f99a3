"""Steps that move bytes through the pty, and watch its queues and signals."""

from ttyspec.model.expected import Errno, Expected, Value
from ttyspec_conformance.stepper import Stepper, step_text
from ttyspec_conformance.wire import AgentError, encode_bytes

_EAGAIN = Errno("EAGAIN")
_READ_SIZE = 8192
_MOST_QUEUED = 1 << 20  # no pty holds this much, so an endless one is cut off here


class StreamSteps(Stepper):
    def type(self, data: bytes, result: Expected | None = None) -> None:
        self._write(step_text("type", data), "master", data, result)

    def write(self, data: bytes, result: Expected | None = None, fd: str = "slave") -> None:
        self._write(step_text("write", data, fd=fd), fd, data, result)

    def _write(self, step: str, fd: str, data: bytes, result: Expected | None) -> None:
        self._act(step, len(data) if result is None else result, "write", fd, encode_bytes(data))

    def flood(self, data: bytes, result: Expected = "anything", fd: str = "slave") -> None:
        total = 0
        while total < _MOST_QUEUED:
            accepted = self._call("write", fd, encode_bytes(data))
            self._call("settle")
            if not isinstance(accepted, int) or accepted <= 0:
                break
            total += accepted
        observed = total if accepted == _EAGAIN or isinstance(accepted, int) else accepted
        if total >= _MOST_QUEUED:
            observed = f"never refused, after {total} bytes"
        self._judge.check(step_text("flood", data, fd=fd), result, observed)

    def expect_read(self, expected: Expected, size: int = _READ_SIZE, fd: str = "slave") -> None:
        for _ in self._attempts():
            observed = self._call("read", fd, size)
            if observed != _EAGAIN or self._judge.accepts(expected, observed):
                break
        if isinstance(observed, bytes):
            self._call("settle")  # the room that this made may let waiting bytes in
        self._judge.check(step_text("read", size=size, fd=fd), expected, observed)

    def expect_screen(self, expected: Expected) -> None:
        self._gather("screen", "master", expected)

    def expect_read_all(self, expected: Expected, fd: str = "slave") -> None:
        self._gather(step_text("read_all", fd=fd), fd, expected)

    def _gather(self, step: str, fd: str, expected: Expected) -> None:
        data = b""
        wanted = [value for value in self._judge.values(expected) if isinstance(value, bytes)]
        for _ in self._attempts():
            more, ending = self._read_until_empty(fd)
            data += more
            observed = data if data or ending in (_EAGAIN, b"") else ending
            more_may_come = any(value.startswith(data) for value in wanted)
            if self._judge.accepts(expected, observed) or not more_may_come:
                break
        self._judge.check(step, expected, observed)

    def _read_until_empty(self, fd: str) -> tuple[bytes, Value]:
        data = bytearray()
        while (piece := self._call("read", fd, _READ_SIZE)) and isinstance(piece, bytes):
            data += piece
            if len(data) > _MOST_QUEUED:
                raise AgentError(f"reading the {fd} gave over {_MOST_QUEUED:,} bytes and no end")
            self._call("settle")
        return bytes(data), piece

    def expect_signals(self, expected: Expected) -> None:
        caught: set[str] = set()

        def look() -> Value:
            names = self._call("signals")
            if not isinstance(names, list):
                return names
            caught.update(map(str, names))
            return sorted(caught)

        self._watch("signals", expected, look)

    def expect_readable(self, expected: Expected, fd: str = "slave") -> None:
        self._watch(step_text("readable", fd=fd), expected, lambda: self._call("readable", fd, 0))

    def expect_poll(self, expected: Expected, fd: str = "slave") -> None:
        self._watch(step_text("poll", fd=fd), expected, lambda: self._call("poll", fd))

    def expect_fionread(self, expected: Expected, fd: str = "slave") -> None:
        self._watch(step_text("fionread", fd=fd), expected, lambda: self._call("FIONREAD", fd))

    def expect_tiocoutq(self, expected: Expected, fd: str = "slave") -> None:
        self._watch(step_text("tiocoutq", fd=fd), expected, lambda: self._call("TIOCOUTQ", fd))
