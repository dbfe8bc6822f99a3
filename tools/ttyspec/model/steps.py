"""The steps that a case is made of."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ttyspec.model.expected import Expected, Value
from ttyspec.model.source import Place


class StepKind(NamedTuple):
    """How a step is written. The types are the names of `ValueReader`'s methods."""

    argument: str | None  # None: the step's own value is its expected result
    result: str
    options: tuple[str, ...] = ()
    needs: str | None = None  # the function or ioctl that it calls, where a system may lack it

    @property
    def observes(self) -> bool:
        return self.argument is None and self.result != "success"


def _call(argument: str | None, needs: str | None = None) -> StepKind:
    return StepKind(argument, "success", ("fd",), needs)


def _look(result: str, needs: str | None = None) -> StepKind:
    return StepKind(None, result, ("fd",), needs)


AGENT_STEPS = {
    "type": StepKind("data", "count"),
    "write": StepKind("data", "count", ("fd",)),
    "flood": StepKind("data", "count", ("fd",)),
    "read": StepKind(None, "data", ("size", "fd")),
    "read_all": _look("data"),
    "screen": StepKind(None, "data"),
    "signals": StepKind(None, "signals"),
    "readable": _look("truth"),
    "poll": _look("events"),
    "isatty": _look("truth"),
    "pathconf": StepKind(None, "number", ("name", "fd")),
    "set": StepKind("changes", "success", ("when", "fd")),
    "get": _look("settings"),
    "change": StepKind("changes", "success"),
    "struct": StepKind(None, "settings"),
    "fill": StepKind("byte", "success"),
    "remember": StepKind(None, "success"),
    "recall": StepKind(None, "success"),
    "tcgetattr": _call(None),
    "tcsetattr": _call("number"),
    "tcdrain": _call(None),
    "tcflush": _call("number"),
    "tcflow": _call("number"),
    "tcsendbreak": _call("number"),
    "tcgetpgrp": _look("owner"),
    "tcgetsid": _look("owner", "tcgetsid"),
    "tcsetpgrp": _call("group"),
    "tcsetsid": _call(None, "tcsetsid"),
    "tcgetwinsize": _look("window", "tcgetwinsize"),
    "tcsetwinsize": _call("window", "tcsetwinsize"),
    "cfmakeraw": StepKind(None, "success", needs="cfmakeraw"),
    "cfmakesane": StepKind(None, "success", needs="cfmakesane"),
    **{
        name: StepKind(None, "number", needs=name)
        for name in ("cfgetispeed", "cfgetospeed", "cfgetibaud", "cfgetobaud")
    },
    **{
        name: StepKind("number", "success", needs=name)
        for unit in ("speed", "baud")
        for name in (f"cfseti{unit}", f"cfseto{unit}", f"cfset{unit}")
    },
    "fionread": _look("count", "FIONREAD"),
    "tiocoutq": _look("count", "TIOCOUTQ"),
    "tiocgwinsz": _look("window", "TIOCGWINSZ"),
    "tiocswinsz": _call("window", "TIOCSWINSZ"),
    "tiocpkt": _call("number", "TIOCPKT"),
    "tiocext": _call("number", "TIOCEXT"),
    "tiocsctty": _call(None, "TIOCSCTTY"),
    "tiocnotty": _call(None, "TIOCNOTTY"),
    "tcgets2": _look("settings", "TCGETS2"),
    "tcsets2": _call("changes", "TCSETS2"),
    "open": StepKind("device", "success"),
    "close": StepKind("fd", "success"),
    "unlockpt": StepKind(None, "success"),
    "sleep": StepKind("seconds", "success"),
    "start": StepKind("job", "success", ("arg", "fd", "role", "handling")),
    "finish": StepKind(None, "job_result"),
    "interrupt": StepKind(None, "success"),
    "job_signals": StepKind(None, "signals"),
    "elapsed": StepKind(None, "duration"),
}

KEYBOARD_STEPS = {
    "spawn": StepKind("program", "success"),
    "press": StepKind("data", "success"),
    "resize": StepKind("window", "success"),
    "resume": StepKind(None, "success"),
    "see": StepKind(None, "data"),
    "child": StepKind(None, "child_state"),
}

STEPS = AGENT_STEPS | KEYBOARD_STEPS

#: The calls that a job can make, and the type of each one's `arg`.
JOB_CALLS = {
    "read": "size",
    "write": "data",
    "close": None,
    **{
        name: STEPS[name].argument
        for name in (
            *("tcgetattr", "tcsetattr", "tcdrain", "tcflush", "tcflow", "tcsendbreak"),
            *("tcgetpgrp", "tcsetpgrp", "tcgetsid", "tcsetwinsize", "tiocswinsz"),
            *("tcsetsid", "tiocsctty", "tiocnotty", "open"),
        )
    },
}

Argument: TypeAlias = Value | float


@dataclass(frozen=True, slots=True)
class Step:
    op: str
    argument: Argument | None
    expected: Expected | None  # None: plain success, or for a write, that all of it is accepted
    options: Mapping[str, Argument]
    place: Place

    def as_call(self) -> tuple[str, list[Argument | Expected], dict[str, Argument | Expected]]:
        """The harness method that takes this step, with its arguments."""
        keywords: dict[str, Argument | Expected] = dict(self.options)
        if STEPS[self.op].observes and self.expected is not None:
            return f"expect_{self.op}", [self.expected], keywords
        if self.expected is not None:
            keywords["result"] = self.expected
        return self.op, [] if self.argument is None else [self.argument], keywords
