"""Compares what a case observes with what the platform should give, and keeps the transcript."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

from ttyspec.model import Spec
from ttyspec.model.cases import picks_of
from ttyspec.model.expected import (
    ANYTHING,
    STATUSES,
    Allowed,
    AnyOf,
    Between,
    Expected,
    Picks,
    Value,
    describe,
    resolve,
)
from ttyspec.model.types import Platform
from ttyspec.results import Failure, ObservedStep


class NotApplicable(Exception):
    """The case says nothing about this platform, or this agent cannot play it."""


class Mismatch(AssertionError):
    def __init__(self, failure: Failure, steps: list[ObservedStep]) -> None:
        super().__init__("\n".join(failure.lines(steps)))
        self.failure = failure


class Reading(ABC):
    """An observation that takes more than `==` to compare, such as a whole struct."""

    @abstractmethod
    def as_value(self, expected: Value) -> Value:
        """`expected` itself if it holds, or else what is so, in the same terms."""


Observed: TypeAlias = Value | float | Reading


@dataclass(frozen=True)
class Expectations:
    """What a system is held to: one platform's picks, or with no platform, POSIX alone."""

    spec: Spec
    platform: Platform | None

    @property
    def name(self) -> str:
        return self.platform.name if self.platform else "posix"

    def allowed(self, key: str) -> tuple[str, ...]:
        if self.platform:
            return picks_of(self.platform, key)
        if key in self.spec.behaviours:
            return self.spec.behaviours[key].posix
        return ("works",) if self.is_required_by_posix(key) else STATUSES

    def possible(self, key: str) -> tuple[str, ...]:
        behaviour = self.spec.behaviours.get(key)
        return tuple(behaviour.variants) if behaviour else STATUSES

    def is_required_by_posix(self, name: str) -> bool:
        entry = self.spec.constants.get(name) or self.spec.functions[name]
        return entry.standing == "posix"


class Judge:
    """Where several variants are allowed, a case must fit one of them from start to end."""

    def __init__(self, expectations: Expectations) -> None:
        self.steps: list[ObservedStep] = []
        self._expectations = expectations
        self._fitting: list[Picks] = [{}]
        self._history: list[tuple[Expected, Observed]] = []

    @property
    def variants(self) -> dict[str, str]:
        """The picks that the observations so far have settled on."""
        first, *others = self._fitting
        return {k: v for k, v in first.items() if all(other.get(k) == v for other in others)}

    def values(self, expected: Expected) -> list[Value]:
        """Every single result that would pass now."""
        allowed = self._expectations.allowed
        values = [v for picks in self._fitting for v, _ in resolve(expected, allowed, picks)]
        if not values:
            raise NotApplicable(f"the case gives no result for {self._expectations.name}")
        return [option for value in values for option in _options(value)]

    def accepts(self, expected: Expected, observed: Observed) -> bool:
        return any(_agrees(value, observed) for value in self.values(expected))

    def check(self, step: str, expected: Expected, observed: Observed) -> None:
        values = self.values(expected)
        nearest = next((value for value in values if _agrees(value, observed)), values[0])
        shown = describe(observed.as_value(nearest) if isinstance(observed, Reading) else observed)
        self.steps.append(ObservedStep(step, shown))
        self._history.append((expected, observed))
        fitting = _narrow(self._fitting, self._expectations.allowed, expected, observed)
        if not fitting:
            wanted = " or ".join(dict.fromkeys(map(describe, values)))
            raise Mismatch(Failure(wanted, shown, self._explanation()), self.steps)
        self._fitting = fitting

    def _explanation(self) -> dict[str, str]:
        """The fewest other picks under which all that was observed would have been right."""
        fitting: list[Picks] = [{}]
        for expected, observed in self._history:
            fitting = _narrow(fitting, self._expectations.possible, expected, observed)
        changes = [
            {k: v for k, v in picks.items() if v not in self._expectations.allowed(k)}
            for picks in fitting
        ]
        return min(changes, key=len, default={})


def _narrow(
    fitting: Iterable[Picks], allowed: Allowed, expected: Expected, observed: Observed
) -> list[Picks]:
    return [
        extended
        for picks in fitting
        for value, extended in resolve(expected, allowed, picks)
        if any(_agrees(option, observed) for option in _options(value))
    ]


def _options(value: Value) -> list[Value]:
    if isinstance(value, AnyOf):
        return [option for nested in value.options for option in _options(nested)]
    return [value]


def _agrees(value: Value, observed: Observed) -> bool:
    if value == ANYTHING:
        return True
    if isinstance(observed, Reading):
        return observed.as_value(value) == value
    if isinstance(value, Between):
        return (
            isinstance(observed, int | float)
            and (value.low is None or observed >= value.low)
            and (value.high is None or observed <= value.high)
        )
    return value == observed
