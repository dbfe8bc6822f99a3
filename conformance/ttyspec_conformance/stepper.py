"""What every step shares: make a call, let the terminal settle, and judge the answer."""

from collections.abc import Callable, Iterator

from ttyspec.model.expected import OK, Expected, Value, describe
from ttyspec.model.steps import Argument
from ttyspec_conformance.calls import call
from ttyspec_conformance.judge import Judge, Observed
from ttyspec_conformance.target import Target

# A system may take this long to show an effect that `settle` cannot wait for. The pauses are the
# agent's, so that the reference passes them at no cost.
_PAUSES_MS = (1, 4, 15, 60, 170, 250)
_USUAL_OPTIONS = {"fd": "slave", "when": "TCSANOW", "size": 8192}


def step_text(op: str, argument: Argument | None = None, **options: Argument | None) -> str:
    """A step as the transcript shows it: `tcflush TCIFLUSH (fd master)`."""
    unusual = [
        f"{name} {describe(value)}"
        for name, value in options.items()
        if value is not None and value != _USUAL_OPTIONS.get(name)
    ]
    text = op if argument is None else f"{op} {describe(argument)}"
    return f"{text} ({', '.join(unusual)})" if unusual else text


class Stepper:
    def __init__(self, target: Target, judge: Judge) -> None:
        self._target = target
        self._judge = judge

    def _call(self, op: str, *arguments: str | int, wait: float = 0) -> Value:
        return call(self._target, op, *arguments, wait=wait)

    def _act(self, step: str, result: Expected, op: str, *arguments: str | int) -> None:
        """Make a call that may move bytes or raise signals."""
        observed = self._call(op, *arguments)
        self._call("settle")
        self._judge.check(step, result, observed)

    def _watch(self, step: str, expected: Expected, look: Callable[[], Observed]) -> None:
        """Judge something that can be looked at again without changing it."""
        for _ in self._attempts():
            observed = look()
            if self._judge.accepts(expected, observed):
                break
        self._judge.check(step, expected, observed)

    def _attempts(self) -> Iterator[None]:
        yield
        for pause in _PAUSES_MS:
            self._pause(pause / 1000 * self._target.time_scale)
            yield

    def _pause(self, seconds: float) -> None:
        self._call("sleep", round(seconds * 1000), wait=seconds)

    def _first_failure(self, *requests: tuple[str | int, ...]) -> Value:
        """Make calls in turn, stopping at one that fails."""
        for op, *arguments in requests:
            if (outcome := self._call(str(op), *arguments)) != OK:
                return outcome
        return OK
