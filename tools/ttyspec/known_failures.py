"""Lists of cases that are expected to fail: one id a line, and `#` starts a comment."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ttyspec.errors import UserError
from ttyspec.files import read_text, write_whole
from ttyspec.results import CaseResult

FORMAT = 1
MAX_FILE_BYTES = 1 << 20

_HEADING = f"# ttyspec known failures, format {FORMAT}"
_VERSION = re.compile(r"\s*#\s*ttyspec known failures, format (\d{1,9})")
_ID = re.compile(r"[\w-]+\.[\w.-]+", re.ASCII)


@dataclass(frozen=True)
class KnownFailures:
    lines: tuple[str, ...] = ()

    @property
    def ids(self) -> set[str]:
        return {_id_on(line) for line in self.lines} - {""}

    def write_updated(self, path: Path, results: Iterable[CaseResult]) -> None:
        """List what failed in this run. Comments, and cases that it did not judge, are kept."""
        results = list(results)
        fixed = {result.id for result in results if result.passed}
        listed = self.ids
        lines = [line for line in self.lines if _id_on(line) not in fixed]
        if not any(map(_VERSION.match, lines)):
            lines.insert(0, _HEADING)
        lines += [
            f"{result.id}  # {result.title}".removesuffix("  # ")
            for result in results
            if result.outcome in ("fail", "error", "xfail") and result.id not in listed
        ]
        write_whole(path, "\n".join(lines) + "\n")


def read_known_failures(path: Path) -> KnownFailures:
    lines = read_text(path, MAX_FILE_BYTES).removesuffix("\n").split("\n")
    for number, line in enumerate(lines, start=1):
        if (version := _VERSION.match(line)) and int(version[1]) > FORMAT:
            raise UserError(
                f"{path}:{number}: format {version[1]} is newer than this ttyspec reads"
            )
        if (case_id := _id_on(line)) and not _ID.fullmatch(case_id):
            raise UserError(f"{path}:{number}: '{case_id[:60]}' is not one case id")
    return KnownFailures(tuple(lines))


def _id_on(line: str) -> str:
    return line.partition("#")[0].strip()
