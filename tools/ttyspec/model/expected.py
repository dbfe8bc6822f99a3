"""Expected results: plain values, and values keyed by a behaviour's variant or a name's status."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from ttyspec.display import show_bytes

OK = "ok"
ANYTHING = "anything"
OTHERWISE = "otherwise"
STATUSES = ("works", "ignored", "absent")


@dataclass(frozen=True, slots=True)
class Errno:
    name: str


@dataclass(frozen=True, slots=True)
class Between:
    """A number from `low` to `high`, both included. None leaves that side open."""

    low: float | None
    high: float | None


@dataclass(frozen=True, slots=True)
class AnyOf:
    options: list[Value]


@dataclass(frozen=True, slots=True)
class By:
    """One result for each variant of `key`. A branch named "a|b" serves both."""

    key: str
    branches: dict[str, Expected]

    def branch(self, variant: str) -> Expected | None:
        for names, expected in self.branches.items():
            if variant in names.split("|"):
                return expected
        return self.branches.get(OTHERWISE)


Value: TypeAlias = bytes | int | str | list[str] | list[int] | Errno | Between | AnyOf
Expected: TypeAlias = Value | By
#: A behaviour or a name, to the variant or status that it is taken to have.
Picks: TypeAlias = Mapping[str, str]
#: The variants or statuses that are allowed for a behaviour or a name.
Allowed: TypeAlias = Callable[[str], Collection[str]]


def resolve(expected: Expected, allowed: Allowed, picks: Picks) -> Iterator[tuple[Value, Picks]]:
    """Each value that `expected` can mean, with `picks` extended by the choices that lead to it."""
    if not isinstance(expected, By):
        yield expected, picks
        return
    key = expected.key
    for variant in [picks[key]] if key in picks else allowed(key):
        branch = expected.branch(variant)
        if branch is not None:
            yield from resolve(branch, allowed, {**picks, key: variant})


def keys_of(expected: Expected | None) -> Iterator[str]:
    if isinstance(expected, By):
        yield expected.key
        for branch in expected.branches.values():
            yield from keys_of(branch)


def describe(value: Value | float) -> str:
    """A value as it is shown in failures and stored in result files."""
    match value:
        case bytes():
            return show_bytes(value)
        case bool():
            return "true" if value else "false"
        case list():
            return f"[{', '.join(map(str, value))}]"
        case Errno(name):
            return name
        case Between(low, None):
            return f"at least {low:g}"
        case Between(None, high):
            return f"at most {high:g}"
        case Between(low, high):
            return f"{low:g} to {high:g}"
        case AnyOf(options):
            return " or ".join(map(describe, options))
    return str(value)
