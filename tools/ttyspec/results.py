"""Result files: what a run observed, case by case. docs/running.md gives the format."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar, get_args

from ttyspec.display import printable
from ttyspec.errors import UserError
from ttyspec.files import read_text, write_whole
from ttyspec.model.types import Evidence

FORMAT = 1
MAX_FILE_BYTES = 32 << 20

Outcome = Literal["pass", "fail", "error", "skip", "xfail", "xpass"]
CaseKind = Literal["behaviour", "constant"]
#: The platform itself, its terminal code outside its kernel, an imitation of it, or our reference.
SystemKind = Literal["system", "source", "emulator", "reference"]

OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
UNEXPECTED: tuple[Outcome, ...] = ("fail", "error", "xpass")


class ObservedStep(NamedTuple):
    step: str
    observed: str


@dataclass(frozen=True)
class Failure:
    """How a case's last step went wrong. Bytes are written with escapes, as in a case."""

    expected: str
    observed: str
    explained_by: dict[str, str]  # other variants under which the case would have been right

    def lines(self, steps: Sequence[ObservedStep]) -> list[str]:
        return [
            *_numbered(steps[:-1]),
            *(f"{len(steps):3}. {step.step}" for step in steps[-1:]),
            f"       expected  {self.expected}",
            f"       observed  {self.observed}",
        ]


@dataclass
class CaseResult:
    id: str
    outcome: Outcome
    kind: CaseKind = "behaviour"
    area: str = ""
    title: str = ""
    evidence: Evidence | None = None  # how the expected result was known at the time
    fingerprint: str = ""  # of the steps and expected results, so a changed case is noticed
    variants: dict[str, str] = field(default_factory=dict)
    steps: list[ObservedStep] = field(default_factory=list)
    failure: Failure | None = None
    message: str = ""  # why it was skipped, or what broke

    @property
    def passed(self) -> bool:
        return self.outcome in ("pass", "xpass")

    def explanation(self) -> list[str]:
        """The steps up to what went wrong, safe to print."""
        if self.failure:
            lines = self.failure.lines(self.steps)
        else:
            lines = [*_numbered(self.steps), *(f"  {line}" for line in self.message.splitlines())]
        return [printable(line) for line in lines]


@dataclass(frozen=True)
class System:
    label: str
    kind: SystemKind = "system"
    os: str = ""
    release: str = ""
    machine: str = ""
    libc: str = ""
    libc_version: str = ""
    agent: str = ""


@dataclass
class Results:
    system: System
    platform: str  # whose expectations it was held to, or "posix"
    date: str
    ttyspec: str  # the release that made it
    complete: bool  # false if the run was interrupted or stopped early
    cases: list[CaseResult]

    def counts(self, kind: CaseKind | None = None) -> Counter[Outcome]:
        return Counter(case.outcome for case in self.cases if kind in (None, case.kind))


def _numbered(steps: Sequence[ObservedStep]) -> list[str]:
    return [f"{n:3}. {step}  -> {seen}" for n, (step, seen) in enumerate(steps, start=1)]


def dump_results(results: Results) -> str:
    """JSON with one case a line, so that a change to a stored file can be reviewed."""
    head = {"format": FORMAT, **asdict(results)}
    cases = [
        json.dumps({key: value for key, value in case.items() if value})
        for case in head.pop("cases")
    ]
    opening = json.dumps(head, indent=1).removesuffix("\n}")
    return opening + ',\n "cases": [\n' + ",\n".join(cases) + "\n]}\n"


def write_results(path: Path, results: Results) -> None:
    write_whole(path, dump_results(results))


def read_results(path: Path) -> Results:
    text = read_text(path, MAX_FILE_BYTES)
    try:
        return _results(json.loads(text))
    except json.JSONDecodeError as error:
        if not text.strip():
            cause = "is empty"
        elif not text.lstrip().startswith("{"):
            cause = "is not JSON, so not a ttyspec result file"
        elif error.pos >= len(text.rstrip()) or not text.rstrip().endswith("}"):
            cause = "is cut short"
        else:
            cause = "is damaged"
        raise UserError(f"{path}:{error.lineno}: the file {cause} ({error.msg})") from None
    except RecursionError:
        raise UserError(f"{path}: nested too deeply to be a ttyspec result file") from None
    except ValueError as error:
        raise UserError(f"{path}: {error}") from None


_T = TypeVar("_T")
_TYPE_NAMES = {str: "text", bool: "true or false", list: "a list", dict: "an object"}


def _results(document: object) -> Results:
    if not isinstance(document, dict) or not {"format", "cases"} <= document.keys():
        raise ValueError("not a ttyspec result file: it has no 'format' and 'cases'")
    version = document["format"]
    if type(version) is not int or version < 1:
        raise ValueError(f"not a ttyspec result file: its format is {str(version)[:40]!r}")
    if version > FORMAT:
        raise ValueError(
            f"format {version} is newer than this ttyspec reads ({FORMAT}); upgrade it"
        )
    system = _get(document, "system", dict, None)
    identity = ("os", "release", "machine", "libc", "libc_version", "agent")
    cases = [_case(case, n) for n, case in enumerate(_get(document, "cases", list, None), start=1)]
    for case_id, times in Counter(case.id for case in cases).most_common(1):
        if times > 1:
            raise ValueError(f"the case '{case_id}' is listed {times} times")
    return Results(
        system=System(
            label=_get(system, "label", str, None),
            kind=_choice(system, "kind", get_args(SystemKind), "system"),
            **{key: _get(system, key, str, "") for key in identity},
        ),
        platform=_get(document, "platform", str, None),
        date=_get(document, "date", str, ""),
        ttyspec=_get(document, "ttyspec", str, ""),
        complete=_get(document, "complete", bool, True),
        cases=cases,
    )


def _case(case: object, number: int) -> CaseResult:
    try:
        if not isinstance(case, dict):
            raise ValueError("must be an object")
        steps = _get(case, "steps", list, [])
        if not all(isinstance(s, list) and list(map(type, s)) == [str, str] for s in steps):
            raise ValueError("each of 'steps' must be a pair of texts")
        failure = _get(case, "failure", dict, {})
        return CaseResult(
            id=_get(case, "id", str, None),
            outcome=_choice(case, "outcome", OUTCOMES, None),
            kind=_choice(case, "kind", get_args(CaseKind), "behaviour"),
            area=_get(case, "area", str, ""),
            title=_get(case, "title", str, ""),
            evidence=_choice(case, "evidence", ("", *get_args(Evidence)), "") or None,
            fingerprint=_get(case, "fingerprint", str, ""),
            variants=_picks(case, "variants"),
            steps=[ObservedStep(*map(_text, step)) for step in steps],
            failure=_failure(failure) if failure else None,
            message=_get(case, "message", str, ""),
        )
    except ValueError as error:
        raise ValueError(f"case {number}: {error}") from None


def _failure(failure: Mapping[str, Any]) -> Failure:
    expected, observed = (_get(failure, key, str, None) for key in ("expected", "observed"))
    return Failure(expected, observed, _picks(failure, "explained_by"))


def _picks(record: Mapping[str, Any], key: str) -> dict[str, str]:
    picks = _get(record, key, dict, {})
    return {_text(name): _get(picks, name, str, None) for name in picks}


def _choice(record: Mapping[str, Any], key: str, known: Collection[str], usual: str | None) -> Any:
    value = _get(record, key, str, usual)
    if value not in known:
        raise ValueError(f"unknown {key} {value[:40]!r}")
    return value


def _get(record: Mapping[str, Any], key: str, kind: type[_T], usual: _T | None) -> _T:
    value = record.get(key, usual)
    if value is None and usual is None:
        raise ValueError(f"missing '{key}'")
    value = usual if value is None else _text(value) if isinstance(value, str) else value
    if not isinstance(value, kind):
        raise ValueError(f"'{key}' must be {_TYPE_NAMES[kind]}")
    return value


def _text(text: str) -> str:
    """JSON can spell half a surrogate pair, which no file or terminal can take."""
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()
