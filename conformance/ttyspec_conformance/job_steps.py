"""Steps for a call that blocks, or that another process makes, and for the passing of time."""

from dataclasses import dataclass, field

from ttyspec.model.expected import OK, Expected, Value
from ttyspec_conformance.calls import rubbish, value_of
from ttyspec_conformance.stepper import Stepper, step_text
from ttyspec_conformance.wire import encode_bytes, parse_reply

BLOCKED = "blocked"
_SECONDS_TO_FINISH = 3
_SECONDS_THAT_COUNT_AS_BLOCKED = 0.03


@dataclass
class _Job:
    op: str
    signals: list[str] = field(default_factory=list)
    seconds: float | None = None


class JobSteps(Stepper):
    _job: _Job | None = None

    def start(
        self,
        call: str,
        result: Expected = OK,
        arg: bytes | int | str | list[int] | None = None,
        fd: str = "slave",
        role: str | None = None,
        handling: str | None = None,
    ) -> None:
        self._job = _Job(call.upper() if call.startswith("tioc") else call)
        request: list[str | int] = [self._job.op] if call == "open" else [self._job.op, fd]
        if isinstance(arg, bytes):
            request.append(encode_bytes(arg))
        elif isinstance(arg, list):
            request += arg
        elif arg is not None:
            request.append(arg if call in ("open", "tcsetpgrp") else self._target.number(arg))
        step = step_text("start", call, arg=arg, fd=fd, role=role, handling=handling)
        self._act(step, result, "start", role or "foreground", handling or "caught", *request)

    def expect_finish(self, expected: Expected) -> None:
        should_block = all(value == BLOCKED for value in self._judge.values(expected))
        seconds = _SECONDS_THAT_COUNT_AS_BLOCKED if should_block else _SECONDS_TO_FINISH
        observed = self._finish(seconds * self._target.time_scale)
        self._call("settle")
        self._judge.check("finish", expected, observed)

    def _finish(self, seconds: float) -> Value:
        if self._job is None:
            return "no job was started"
        reply = self._target.agent.request("finish", round(seconds * 1000), wait=seconds)
        if reply.status != "ok" or reply.values[:1] != ("done",):
            return " ".join(reply.values) or value_of(self._target, "finish", reply)
        try:
            _, milliseconds, signals, *answer = reply.values
            self._job.seconds = int(milliseconds) / 1000
        except ValueError:
            raise rubbish("finish", reply) from None
        self._job.signals = [] if signals == "-" else sorted(signals.split(","))
        return value_of(self._target, self._job.op, parse_reply(answer))

    def interrupt(self, result: Expected = OK) -> None:
        self._act("interrupt", result, "interrupt")

    def expect_job_signals(self, expected: Expected) -> None:
        job = self._job
        observed = job.signals if job and job.seconds is not None else "no job has finished"
        self._judge.check("job_signals", expected, observed)

    def expect_elapsed(self, expected: Expected) -> None:
        if self._job is None or self._job.seconds is None:
            self._judge.check("elapsed", expected, "no job has finished")
            return
        # A slow system may be late by the time scale, but a timer is never allowed to be early.
        seconds = self._job.seconds
        scaled = seconds / max(self._target.time_scale, 1)
        late_but_fine = not self._judge.accepts(expected, seconds) and self._judge.accepts(
            expected, scaled
        )
        self._judge.check("elapsed", expected, scaled if late_but_fine else seconds)

    def sleep(self, seconds: float, result: Expected = OK) -> None:
        self._pause(seconds)
        self._judge.check(step_text("sleep", seconds), result, OK)
