"""The scoreboard: each run by area, down to its failures. Only a pass counts as a pass."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal

from ttyspec.display import printable
from ttyspec.evidence import fingerprint
from ttyspec.model.detect import detect
from ttyspec.model.types import Evidence
from ttyspec.report.facts import Facts
from ttyspec.results import CaseResult, Outcome, Results, System

State = Literal["passed", "failed", "not_run"]

STATES: dict[Outcome, State] = {
    "pass": "passed",
    "xpass": "passed",
    "fail": "failed",
    "xfail": "failed",
    "error": "failed",
    "skip": "not_run",
}
HEADERS = "headers"  # the area of the checks of constants, which are counted apart
LONGEST_NAME = 200
LONGEST_TEXT = 4000

_KINDS = {
    "system": "real system",
    "source": "terminal code outside its kernel",
    "emulator": "emulator",
    "reference": "ttyspec's reference",
}


@dataclass(frozen=True)
class Tally:
    passed: int = 0
    failed: int = 0  # known failures and errors too
    not_run: int = 0  # they apply to the platform, but were skipped or are missing

    @property
    def total(self) -> int:
        return self.passed + self.failed + self.not_run


@dataclass(frozen=True)
class Fault:
    """A case that did not pass. Its texts are safe to print."""

    id: str
    title: str
    area: str
    outcome: Outcome
    evidence: Evidence | None  # of the expected result
    steps: tuple[tuple[str, str], ...]  # each step, and what it gave
    expected: str | None
    observed: str | None
    acts_as: Mapping[str, str]  # other variants under which it would have passed
    message: str


@dataclass(frozen=True)
class Score:
    """One run. Its texts are safe to print."""

    key: str
    own: bool  # the user's, and not shipped
    system: System
    nature: str  # what it is a run of, in words
    platform: str  # whose expectations it was held to
    is_platform: bool  # it is that platform itself, and no stand-in
    date: str
    complete: bool
    cases: Tally
    headers: Tally
    areas: Mapping[str, Tally]
    passed: tuple[str, ...]
    outdated: tuple[str, ...]  # the cases that have changed since the run
    not_run: Mapping[str, str]  # id: why
    faults: tuple[Fault, ...]


@dataclass(frozen=True)
class Scoreboard:
    runs: tuple[Score, ...]  # the user's first, then the real systems
    not_run: tuple[str, ...]  # the platforms with no run on the real system
    areas: tuple[str, ...]

    @property
    def headline(self) -> tuple[Score, ...]:
        """The runs that a badge speaks for: the user's, or else those on real systems."""
        own = tuple(run for run in self.runs if run.own)
        return own or tuple(run for run in self.runs if run.is_platform)


def scoreboard(facts: Facts, own: Iterable[tuple[str, Results]] = ()) -> Scoreboard:
    spec, scorer = facts.spec, _Scorer(facts)
    stored = [scorer.score(key, run, own=False) for key, run in facts.shipped.items()]
    columns = [*spec.platforms, *(run.platform for run in stored)]
    stored.sort(key=lambda run: (list(_KINDS).index(run.system.kind), columns.index(run.platform)))
    runs = (*(scorer.score(scorer.new_key(name), run, own=True) for name, run in own), *stored)
    tested = {r.platform for r in runs if r.is_platform and r.cases.passed + r.cases.failed}
    return Scoreboard(
        runs=runs,
        not_run=tuple(name for name in spec.platforms if name not in tested),
        areas=tuple(sorted({area for run in runs for area in run.areas})),
    )


def tidy(text: str, longest: int = LONGEST_NAME) -> str:
    """Text from a result file with its control characters spelled out, and cut to a length."""
    text = text if len(text) <= longest else f"{text[:longest]}..."
    return text if text.isprintable() else printable(text)


def _fault(case: CaseResult, area: str, evidence: Evidence | None) -> Fault:
    failure = case.failure
    return Fault(
        id=tidy(case.id),
        title=tidy(case.title, LONGEST_TEXT),
        area=area,
        outcome=case.outcome,
        evidence=evidence,
        steps=tuple((tidy(a, LONGEST_TEXT), tidy(b, LONGEST_TEXT)) for a, b in case.steps),
        expected=tidy(failure.expected, LONGEST_TEXT) if failure else None,
        observed=tidy(failure.observed, LONGEST_TEXT) if failure else None,
        acts_as={tidy(k): tidy(v) for k, v in failure.explained_by.items()} if failure else {},
        message=tidy(case.message, LONGEST_TEXT),
    )


class _Scorer:
    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._spec = facts.spec
        self._taken = set(facts.shipped)
        self._uses: Counter[str] = Counter()
        self._fingerprints: dict[str, dict[str, str]] = {}

    def new_key(self, name: str) -> str:
        """A name for links, which no other run has."""
        key = stem = re.sub(r"[^\w.-]+", "-", name)[:80] or "run"
        while key in self._taken:
            self._uses[stem] += 1
            key = f"{stem}-{self._uses[stem] + 1}"
        self._taken.add(key)
        return key

    def score(self, key: str, run: Results, *, own: bool) -> Score:
        due = self._due(run)
        listed = {case.id for case in run.cases}
        missing = (CaseResult(name, "skip", message="not in the result file") for name in due)
        counted = [
            case
            for case in (*run.cases, *(case for case in missing if case.id not in listed))
            if case.outcome != "skip" or case.kind == "constant" or case.id in due
        ]
        counts: dict[str, Counter[str]] = {}
        headers: Counter[str] = Counter()
        for case in counted:
            is_header = case.kind == "constant"
            count = headers if is_header else counts.setdefault(self._area(case), Counter())
            count[STATES[case.outcome]] += 1
        identity: dict[str, Any] = {key: tidy(text) for key, text in asdict(run.system).items()}
        identity["label"] = identity["label"].strip() or key
        is_platform = self._is_platform(run)
        stand_in = run.system.kind == "system" and run.platform != "posix" and not is_platform
        return Score(
            key=key,
            own=own,
            system=System(**identity),
            nature="not recognised as that platform" if stand_in else _KINDS[run.system.kind],
            platform=tidy(run.platform),
            is_platform=is_platform,
            date=tidy(run.date),
            complete=run.complete,
            cases=Tally(**sum(counts.values(), Counter())),
            headers=Tally(**headers),
            areas={area: Tally(**counts[area]) for area in sorted(counts)},
            passed=tuple(tidy(case.id) for case in counted if case.passed),
            outdated=tuple(
                case.id
                for case in counted
                if case.fingerprint and due.get(case.id) and due[case.id] != case.fingerprint
            ),
            not_run={tidy(c.id): tidy(c.message) for c in counted if c.outcome == "skip"},
            faults=tuple(
                _fault(case, self._area(case), self._evidence(case, run.platform, due))
                for case in counted
                if STATES[case.outcome] == "failed"
            ),
        )

    def _area(self, case: CaseResult) -> str:
        if case.kind == "constant":
            return HEADERS
        known = self._spec.cases.get(case.id)
        return known.area if known else tidy(case.area) or "other"

    def _evidence(self, case: CaseResult, platform: str, due: Mapping[str, str]) -> Evidence | None:
        """Today's if the case is unchanged: what was a prediction may have been measured since."""
        if case.fingerprint and due.get(case.id) == case.fingerprint:
            outcome = self._facts.cases[case.id].outcome_on(platform)
            return outcome.platforms[platform] if outcome else None
        return case.evidence

    def _is_platform(self, run: Results) -> bool:
        """`--platform macos` on Linux is a real system, but no Mac."""
        detected = detect(self._spec, asdict(run.system))
        return run.system.kind == "system" and bool(detected and detected.name == run.platform)

    def _due(self, run: Results) -> Mapping[str, str]:
        """The cases that the run should have played, each with today's fingerprint if known."""
        cases = self._spec.cases.values()
        if platform := self._spec.platforms.get(run.platform):
            if platform.name not in self._fingerprints:
                self._fingerprints[platform.name] = {
                    c.id: fingerprint(c, platform) for c in cases if c.applies_to(platform)
                }
            return self._fingerprints[platform.name]
        # Without the platform's file, only the run itself says what does not apply.
        skipped = {case.id for case in run.cases if case.outcome == "skip"}
        wanted = (case for case in cases if case.posix or run.platform != "posix")
        return {case.id: "" for case in wanted if case.id not in skipped}
