"""Judges the names that each file reaches on each platform against the spec."""

import functools
import re
from collections.abc import Iterable
from pathlib import Path

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.model import Spec
from ttyspec.scan.c_source import CSource, FindHeader
from ttyspec.scan.findings import Finding, Scan, UnreadableError, Use
from ttyspec.scan.headers import Headers
from ttyspec.scan.python_source import PythonSource
from ttyspec.scan.sources import Language, find_sources, read_source
from ttyspec.scan.targets import Target

MAIN_PLATFORMS = ("linux", "freebsd", "macos")

_WAIVER = re.compile(r"ttyspec: *ignore\b")
_WORD = re.compile(r"\w+")


def scan(
    paths: Path | str | Iterable[Path | str],
    platforms: Iterable[str] = MAIN_PLATFORMS,
    *,
    spec: Spec | None = None,
) -> Scan:
    """Scan files and folders. A path or platform that does not exist raises UserError."""
    scanner = _Scanner(spec or model.load(), platforms)
    errors: list[str] = []
    sources = find_sources(map(Path, [paths] if isinstance(paths, Path | str) else paths), errors)
    headers = Headers(sources, scanner.known)
    findings: list[Finding] = []
    scanned = 0
    for path, language in sources.items():
        try:
            findings += scanner.judge(read_source(path, language), language, path, headers.find)
            scanned += 1
        except UserError as error:
            errors.append(str(error))
    return Scan(tuple(findings), scanned, tuple(errors))


def scan_text(
    text: str,
    language: Language,
    platforms: Iterable[str] = MAIN_PLATFORMS,
    *,
    spec: Spec | None = None,
) -> list[Finding]:
    """Scan source in memory. Python that cannot be parsed raises UserError."""
    if language not in ("c", "python"):
        raise UserError(f"unknown language '{language}'; the languages are c and python")
    scanner = _Scanner(spec or model.load(), platforms)
    text = re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff"))
    return scanner.judge(text, language, Path("<text>"), lambda includer, name: None)


class _Scanner:
    def __init__(self, spec: Spec, platforms: Iterable[str]) -> None:
        names = dict.fromkeys([platforms] if isinstance(platforms, str) else platforms)
        self._spec = spec
        self._targets = [Target.of(spec, spec.platform(name)) for name in names]
        self._main = [Target.of(spec, spec.platform(name)) for name in MAIN_PLATFORMS]
        self.known = self._main[0].known
        self._troublesome = {
            name
            for target in self._targets
            for name in self.known - target.defined | target.ignored
        }

    def judge(self, text: str, language: Language, path: Path, find: FindHeader) -> list[Finding]:
        if self._troublesome.isdisjoint(_WORD.findall(text.replace("\\\n", ""))):
            return []
        try:
            if language == "c":
                verdicts = self._verdicts(CSource(text, self.known, path, find))
            else:
                verdicts = (
                    self._verdicts(PythonSource(text)) if re.search("termios|tty", text) else {}
                )
        except UnreadableError as error:
            raise UserError(f"{path}{f':{error.line}' if error.line else ''}: {error}") from None

        lines = text.split("\n")
        findings: dict[tuple[int, str], Finding] = {}
        for use in sorted(verdicts):
            if not _WAIVER.search(lines[use.line - 1]):
                earlier = findings.get((use.line, use.name))
                also = (*earlier.absent, *earlier.ignored) if earlier else ()
                findings[use.line, use.name] = self._finding(path, use, {*verdicts[use], *also})
        return list(findings.values())

    def _verdicts(self, source: CSource | PythonSource) -> dict[Use, list[str]]:
        """Each use that is trouble, and the platforms on which it is."""

        @functools.cache
        def reached_everywhere() -> set[Use]:
            return set.intersection(*map(source.uses, self._main))

        verdicts: dict[Use, list[str]] = {}
        for target in self._targets:
            reached = source.uses(target)
            absent = {use for use in reached if use.name not in target.defined}
            ignored = {use for use in reached if use.name in target.ignored}
            if ignored:
                # Any check excuses these: a platform's, or one that would notice their absence.
                ignored &= source.uses(target.without_ignored()) & reached_everywhere()
            for use in absent | ignored:
                verdicts.setdefault(use, []).append(target.name)
        return verdicts

    def _finding(self, path: Path, use: Use, platforms: set[str]) -> Finding:
        targets = [target for target in self._targets if target.name in platforms]
        entry = self._spec.constants.get(use.name) or self._spec.functions[use.name]
        return Finding(
            str(path),
            use.line,
            use.name,
            absent=tuple(target.name for target in targets if use.name not in target.defined),
            ignored=tuple(target.name for target in targets if use.name in target.defined),
            instead=entry.instead,
        )
