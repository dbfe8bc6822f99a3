"""A case's steps, with each platform's written results side by side."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ttyspec.evidence import EvidenceIndex
from ttyspec.model import Spec
from ttyspec.model.case_settings import FRESH, REMEMBERED
from ttyspec.model.cases import Case, values_on
from ttyspec.model.expected import ANYTHING, OK, By, Value, describe
from ttyspec.model.steps import STEPS, Step
from ttyspec.model.types import Evidence, Platform

# Any other step is named after its call.
_LABELS = {
    "type": "Keys typed",
    "press": "Keys typed",
    "screen": "Screen shows",
    "see": "Screen shows",
    "read": "Program reads",
    "read_all": "Program reads all",
    "write": "Program writes",
    "flood": "Writes until refused",
    "signals": "Signals raised",
    "set": "Settings",
    "get": "Settings read back",
    "change": "Struct changed",
    "struct": "Struct holds",
    "fill": "Struct filled with",
    "remember": "Struct saved",
    "recall": "Struct restored",
    "open": "Program opens",
    "close": "Program closes",
    "sleep": "Seconds pass",
    "start": "Child calls",
    "finish": "Child's result",
    "interrupt": "Child is signalled",
    "job_signals": "Child's signals",
    "elapsed": "Seconds taken",
    "spawn": "Program started",
    "child": "Program's state",
}
_AT_MASTER = {"read": "Master reads", "read_all": "Master reads all", "write": "Keys typed"}
_WHOLE_SETTINGS = {FRESH: "(the platform's defaults)", REMEMBERED: "(as saved)"}
_PTY_STATES = {
    "detached": "is not the controlling terminal",
    "unopened": "has a slave that was never opened",
    "locked": "has a slave that is still locked",
}


@dataclass(frozen=True)
class Action:
    """One step. Bytes are quoted and escaped, as in a case."""

    label: str
    argument: str
    options: str


@dataclass(frozen=True)
class Outcome:
    """What some platforms all give."""

    results: tuple[str | None, ...]  # one for each step; None where there is nothing to show
    platforms: Mapping[str, Evidence]


@dataclass(frozen=True)
class Transcript:
    """A case. A platform that is in none of its outcomes cannot play it."""

    id: str
    title: str
    area: str
    posix: bool
    covers: tuple[str, ...]
    links: tuple[str, ...]
    setup: str | None  # what is unusual about the pty that it starts from
    steps: tuple[Action, ...]
    outcomes: tuple[Outcome, ...]

    def rows(self) -> Iterator[tuple[Action, tuple[str | None, ...]]]:
        """Each step with its results: one if the outcomes agree, or else one for each."""
        for number, step in enumerate(self.steps):
            results = tuple(outcome.results[number] for outcome in self.outcomes)
            yield step, results if len(set(results)) > 1 else results[:1] or (None,)

    def outcome_on(self, platform: str) -> Outcome | None:
        return next((outcome for outcome in self.outcomes if platform in outcome.platforms), None)


def transcribe(case: Case, spec: Spec, evidence: EvidenceIndex) -> Transcript:
    platforms = [platform for platform in spec.platforms.values() if case.applies_to(platform)]
    columns = [_results(step, platforms) for step in case.steps]
    alike: dict[tuple[str | None, ...], dict[str, Evidence]] = {}
    for platform, results in zip(platforms, zip(*columns, strict=True), strict=True):
        alike.setdefault(results, {})[platform.name] = evidence.of_case(case, platform)
    return Transcript(
        id=case.id,
        title=case.title,
        area=case.area,
        posix=case.posix,
        covers=case.covers,
        links=case.links,
        setup=f"The pty {_PTY_STATES[case.pty]}." if case.pty in _PTY_STATES else None,
        steps=tuple(map(_action, case.steps)),
        outcomes=tuple(Outcome(results, levels) for results, levels in alike.items()),
    )


def _action(step: Step) -> Action:
    options = dict(step.options)
    label = _LABELS.get(step.op, step.op)
    if options.get("fd") == "master" and step.op in _AT_MASTER:
        label = _AT_MASTER[step.op]
        del options["fd"]
    return Action(
        label=label,
        argument="" if step.argument is None else describe(step.argument),
        options=", ".join(f"{name} {describe(value)}" for name, value in options.items()),
    )


def _results(step: Step, platforms: list[Platform]) -> list[str | None]:
    expected = step.expected
    if isinstance(expected, By):
        return [
            " or ".join(sorted({*map(_spelled, values_on(platform, expected))}))
            for platform in platforms
        ]
    if expected is None or (expected in (OK, ANYTHING) and not STEPS[step.op].observes):
        return [None] * len(platforms)
    return [_spelled(expected)] * len(platforms)


def _spelled(value: Value) -> str:
    if isinstance(value, str):
        return " ".join(_WHOLE_SETTINGS.get(word, word) for word in value.split())
    return describe(value)
