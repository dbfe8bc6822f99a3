"""One case's requests, made on a reference pty."""

import errno
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from ttyspec_conformance.wire import AgentError, Reply, decode_bytes, encode_bytes

_ELSEWHERE = ("bad", "pipe", "null")
_MISSING_GROUP = 999_999
_POLL_EVENTS = ("in", "pri", "out", "err", "hup")
# Two names share each of these numbers on some hosts. The agents use the first.
_ERRNO_NAMES = {**errno.errorcode, errno.EAGAIN: "EAGAIN", errno.EOPNOTSUPP: "EOPNOTSUPP"}
_BLOCKING = ("read", "write", "tcdrain", "tcsetattr", "tcsendbreak")

# The requests that are one method of an end, with numbers for arguments.
_METHODS = {
    **{name: name for name in ("tcdrain", "tcflush", "tcflow", "tcsendbreak", "tcgetwinsize")},
    "TIOCGWINSZ": "tcgetwinsize",
    "FIONREAD": "fionread",
    "TIOCOUTQ": "outq",
    "TIOCPKT": "set_packet_mode",
    "TIOCEXT": "set_extproc",
    "TIOCSCTTY": "acquire_terminal",
    "tcsetsid": "acquire_terminal",
    "TCGETS2": "tcgets2",
    "TCSETS2": "tcsets2",
}


@dataclass
class _Job:
    process: Any
    started: float
    call: Any = None  # while it may block
    reply: Reply | None = None


class ReferenceCase:
    def __init__(self, module: ModuleType, state: str) -> None:
        self._t = module
        self._pty = module.Pty(state)
        self._pty.leader.restarts_after_dsusp = False  # the agents do not use SA_RESTART
        self._struct = module.Termios()
        self._ends = {"master": self._pty.master}
        if state in ("controlling", "detached"):
            self._ends["slave"] = self._pty
        self._groups: dict[str, int] = {"missing": _MISSING_GROUP, "negative": -1}
        self._job: _Job | None = None

    def request(self, op: str, arguments: Sequence[str]) -> Reply:
        is_a_name = op.startswith(("cf", "tc")) or op.isupper()
        if is_a_name and op not in self._t.FUNCTIONS and op not in self._t.CONSTANTS:
            return Reply("absent")
        return _reply_to(lambda: self._answer(op, arguments))

    def _answer(self, op: str, arguments: Sequence[str]) -> object:
        if op.startswith("cf"):
            value = getattr(self._t, op)(self._struct, *map(int, arguments))
            return value if op.startswith("cfget") else None
        if handler := getattr(self, f"_do_{op}", None):
            return handler(*arguments)
        fd, *rest = arguments
        if fd not in self._ends:
            return self._elsewhere(op, fd, rest)
        if op in _METHODS:
            return getattr(self._ends[fd], _METHODS[op])(*map(int, rest))
        return self._on_end(op, fd, rest)

    def _on_end(self, op: str, fd: str, rest: list[str]) -> object:
        end = self._ends[fd]
        match op:
            case "read" | "write" | "tcsetattr":
                return getattr(end, op)(*self._arguments(op, rest))
            case "tcgetattr":
                self._struct = end.tcgetattr()
            case "poll":
                return [event for event in _POLL_EVENTS if event in end.poll()]
            case "readable":
                self._wait(int(rest[0]), end.readable)
                return end.readable()
            case "isatty":
                return end.isatty()
            case "pathconf":
                return self._t.LIBC.pathconf(rest[0])
            case "tcgetpgrp":
                return self._owner(end.tcgetpgrp(), own=self._pty.caller.group)
            case "tcgetsid":
                return self._owner(end.tcgetsid(), own=self._pty.caller.session)
            case "tcsetpgrp":
                end.tcsetpgrp(self._group(rest[0]))
            case "tcsetwinsize" | "TIOCSWINSZ":
                end.tcsetwinsize(tuple(map(int, rest)))
            case "TIOCNOTTY":
                end.release_terminal(through_dev_tty=fd == "tty")
            case "close":
                self._ends.pop(fd).close()
            case _:
                raise AgentError(f"the reference has no request '{op}'")
        return None

    def _elsewhere(self, op: str, fd: str, rest: list[str]) -> object:
        if op == "isatty":
            return False
        if op == "poll" and fd not in _ELSEWHERE:
            return []
        action = int(rest[0]) if op in ("tcsetattr", "tcflush", "tcflow") else None
        self._t.LIBC.call_elsewhere(op, fd if fd in _ELSEWHERE else "bad", action)
        return "other" if op == "tcgetpgrp" else None

    def _arguments(self, op: str, rest: Sequence[str]) -> list[object]:
        if op == "write":
            return [decode_bytes(rest[0])]
        return [*map(int, rest), *([self._struct.copy()] if op == "tcsetattr" else [])]

    def _group(self, name: str) -> int:
        if name == "own":
            return int(self._pty.caller.group)
        if name == "job":
            return int(self._current_job().process.group)
        if name not in self._groups:
            role = "background" if name == "peer" else "outsider"
            self._groups[name] = self._pty.spawn(role, "ignored").group
        return self._groups[name]

    def _owner(self, number: int, own: int) -> str:
        known = {
            "own": own,
            "peer": self._groups.get("peer"),
            "job": self._job.process.group if self._job else None,
        }
        return next((name for name, group in known.items() if group == number), "other")

    def _wait(self, milliseconds: int, is_over: Callable[[], bool]) -> None:
        pty = self._pty
        until = pty.now + milliseconds / 1000
        while not is_over():
            deadline = pty.deadline()
            if deadline is None or deadline > until:
                pty.advance(max(until - pty.now, 0))
                return
            pty.advance(max(deadline - pty.now, 1e-9))

    def _do_settle(self) -> None:
        """Nothing is ever in flight."""

    def _do_sleep(self, milliseconds: str) -> None:
        self._pty.advance(int(milliseconds) / 1000)

    def _do_signals(self) -> object:
        return self._pty.leader.signals()

    def _do_load(self) -> object:
        struct = self._struct
        return struct.iflag, struct.oflag, struct.cflag, struct.lflag, bytes(struct.cc)

    def _do_store(self, *values: str) -> None:
        for word, value in zip(("iflag", "oflag", "cflag", "lflag"), values, strict=False):
            setattr(self._struct, word, self._struct.wrap(word, int(value)))
        self._struct.cc = list(decode_bytes(values[4]))

    def _do_fill(self, byte: str) -> None:
        self._struct = self._t.Termios.from_bytes(bytes([int(byte)]) * self._t.Termios.SIZE)

    def _do_unlockpt(self) -> None:
        self._pty.unlockpt()

    def _do_open(self, device: str) -> None:
        name = device.removesuffix("-ctty")
        if name == "tty":
            self._pty.open_dev_tty()
        else:
            self._pty.open(noctty=device == name)
        if name in self._ends:
            self._pty.close()  # the agent keeps one descriptor of each name
        self._ends[name] = self._pty

    def _do_start(self, role: str, handling: str, op: str, *arguments: str) -> None:
        if self._job:
            self._pty.exit(self._job.process)
        job = self._job = _Job(self._pty.spawn(role, handling), self._pty.now)
        job.process.restarts_after_dsusp = False
        saved = self._struct.copy()
        with self._pty.calling_as(job.process):
            if (op, *arguments) == ("close", "slave") and "slave" in self._ends:
                if self._ends.pop("tty", None):
                    self._pty.close()
                job.call = self._ends.pop("slave").start_close()
            elif op in _BLOCKING and arguments[0] in self._ends:
                start = getattr(self._ends[arguments[0]], f"start_{op}")
                try:
                    job.call = start(*self._arguments(op, arguments[1:]))
                except OSError as error:
                    job.reply = _failure(error)
            else:
                job.reply = self.request(op, arguments)
        self._struct = saved

    def _do_finish(self, milliseconds: str) -> object:
        job = self._current_job()
        if job.call:
            self._wait(int(milliseconds), lambda: bool(job.call.done))
        process = job.process
        if process.killed_by or process.stopped_by:
            return (
                "killed" if process.killed_by else "stopped",
                process.killed_by or process.stopped_by,
            )
        if job.call and not job.call.done:
            return "blocked"
        reply = job.reply or _reply_to(job.call.result)
        elapsed = round((job.call.ended - job.started) * 1000) if job.call else 0
        signals = ",".join(process.signals()) or "-"
        return "done", elapsed, signals, reply.status, *reply.values

    def _do_interrupt(self) -> None:
        job = self._current_job()
        if job.call and not job.call.done:
            job.call.interrupt()

    def _current_job(self) -> _Job:
        if self._job is None:
            raise AgentError("no job has started")
        return self._job


def _reply_to(call: Callable[[], object]) -> Reply:
    try:
        value = call()
    except OSError as error:
        return _failure(error)
    values = value if isinstance(value, list | tuple) else () if value is None else (value,)
    return Reply("ok", tuple(_words(values)))


def _failure(error: OSError) -> Reply:
    return Reply("errno", (_ERRNO_NAMES[error.errno or 0],))


def _words(values: Iterable[object]) -> Iterable[str]:
    for value in values:
        if isinstance(value, bytes):
            yield encode_bytes(value)
        else:
            yield str(int(value) if isinstance(value, int) else value)
