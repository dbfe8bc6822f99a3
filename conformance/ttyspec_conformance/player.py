"""Plays one case on a target, from its generated test or straight from the spec."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from typing import Literal

from ttyspec.errors import UserError
from ttyspec.model.cases import Case
from ttyspec.results import CaseResult
from ttyspec_conformance.header_checks import Headers
from ttyspec_conformance.judge import Judge, Mismatch, NotApplicable
from ttyspec_conformance.keyboard import Keyboard
from ttyspec_conformance.target import Target, UndefinedName
from ttyspec_conformance.terminal import Terminal, fresh_terminal
from ttyspec_conformance.wire import AgentError

Driver = Terminal | Keyboard | Headers
DriverName = Literal["tty", "keyboard", "headers"]


@dataclass(frozen=True)
class Conditions:
    """What a generated test's `@case` says. The fields are those of the spec's cases."""

    id: str
    covers: Sequence[str] = ()
    posix: bool = False
    pty: str = "controlling"
    needs: Sequence[str] = ()
    only: dict[str, list[str]] = field(default_factory=dict)


def play(
    target: Target, conditions: Conditions, driver: DriverName, steps: Callable[[Driver], object]
) -> CaseResult:
    judge = Judge(target.expectations)
    kind: Literal["behaviour", "constant"] = "constant" if driver == "headers" else "behaviour"
    result = CaseResult(conditions.id, "pass", kind, steps=judge.steps)
    try:
        target.require(conditions.needs, conditions.only, conditions.posix)
        with _driver(target, judge, conditions.pty, driver) as opened:
            try:
                steps(opened)
            except UndefinedName as name:
                judge.check(str(name), "defined", "not defined on this system")
    except Mismatch as mismatch:
        result.outcome, result.failure = "fail", mismatch.failure
    except NotApplicable as reason:
        result.outcome, result.message = "skip", str(reason)
    except (AgentError, UserError) as error:
        result.outcome, result.message = "error", str(error)
    result.variants = judge.variants
    return result


def play_case(target: Target, case: Case) -> CaseResult:
    """The same as running the case's generated test."""

    def steps(driver: Driver) -> None:
        for step in case.steps:
            method, arguments, keywords = step.as_call()
            getattr(driver, method)(*arguments, **keywords)

    only = {key: list(variants) for key, variants in case.only.items()}
    conditions = Conditions(case.id, case.covers, case.posix, case.pty, case.needs, only)
    return play(target, conditions, "keyboard" if case.at_keyboard else "tty", steps)


@contextmanager
def _driver(target: Target, judge: Judge, pty: str, name: DriverName) -> Iterator[Driver]:
    if name == "headers":
        yield Headers(target, judge)
    elif name == "keyboard":
        with closing(Keyboard(target, judge)) as keyboard:
            yield keyboard
    else:
        with fresh_terminal(target, judge, pty) as terminal:
            yield terminal
