"""What a scan finds."""

from dataclasses import dataclass
from typing import NamedTuple


class Use(NamedTuple):
    """A place where source code needs the system to supply a name."""

    line: int
    column: int
    name: str


@dataclass(frozen=True, slots=True)
class Finding:
    file: str
    line: int
    name: str
    absent: tuple[str, ...]  # the platforms that do not define it
    ignored: tuple[str, ...]  # those that define it and never act on it
    instead: str | None


@dataclass(frozen=True, slots=True)
class Scan:
    findings: tuple[Finding, ...]
    files: int  # how many were scanned
    errors: tuple[str, ...]  # a message for each source file that could not be


class UnreadableError(Exception):
    """Source that cannot be followed."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.line = line
