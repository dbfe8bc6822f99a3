"""The shape of the facts that the generator copies from the spec."""

from __future__ import annotations

from typing import NamedTuple


class Table(NamedTuple):
    """How to call one platform, and which systems it describes."""

    os: str
    machines: tuple[str, ...]
    libc: str | None
    min_libc: tuple[int, ...]
    min_release: tuple[int, ...]
    members: dict[str, tuple[int, int]]  # of struct termios: offset and size
    constants: dict[str, int]


class Facts(NamedTuple):
    protocol: int
    tables: tuple[Table, ...]
    names: tuple[str, ...]  # every constant in the spec
    bauds: dict[str, int]
    functions: tuple[str, ...]
    errnos: tuple[str, ...]  # where two share a number, the first is the one to report
    signals: tuple[str, ...]  # those that a case catches


def numbers_by_name(text: str) -> dict[str, int]:
    """A table written as "ECHO=8 ECHOE=16"."""
    return {name: int(value) for name, value in (pair.split("=") for pair in text.split())}


def listed(text: str) -> tuple[str, ...]:
    return tuple(text.split())
