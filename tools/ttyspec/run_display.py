"""What `ttyspec run` prints: progress, each failure with its rule, and the totals."""

import shutil
import textwrap
import time
from collections import Counter
from typing import TextIO

from ttyspec.display import paint, printable
from ttyspec.model import Spec
from ttyspec.results import OUTCOMES, UNEXPECTED, CaseKind, CaseResult, Outcome, Results

_WORDS: dict[Outcome, str] = {
    "pass": "passed",
    "fail": "failed",
    "error": "errors",
    "skip": "skipped",
    "xfail": "known failures",
    "xpass": "unexpected passes",
}
_KINDS: dict[CaseKind, str] = {"behaviour": "Behaviour cases", "constant": "Header checks"}
_EVIDENCE = {
    "measured": "measured on {}",
    "source": "seen in {}'s terminal code, run outside its kernel",
    "documented": "required by POSIX",
    "predicted": "only predicted for {}, so the spec may be what is wrong",
}
_BAR_WIDTH = 24
_SECONDS_BETWEEN_UPDATES = 0.05


class RunDisplay:
    def __init__(self, spec: Spec, platform: str, out: TextIO, *, verbose: bool) -> None:
        self._spec = spec
        self._platform = platform
        self._out = out
        self._verbose = verbose
        self._counts: Counter[Outcome] = Counter()
        self._progress_is_shown = False
        self._last_update = 0.0

    def say(self, text: str, colour: str | None = None) -> None:
        self._clear_progress()
        text = printable(text)
        print(paint(text, colour, self._out) if colour else text, file=self._out, flush=True)

    def show(self, result: CaseResult, total: int) -> None:
        self._counts[result.outcome] += 1
        if result.outcome in UNEXPECTED:
            self._explain(result)
        elif self._verbose:
            reason = f" ({result.message})" if result.outcome == "skip" else ""
            self.say(f"{result.outcome:5} {result.id}{reason}")
        self._show_progress(result.id, total)

    def summarise(self, results: Results, seconds: float) -> None:
        self.say("")
        for kind, title in _KINDS.items():
            if counts := results.counts(kind):
                self.say(f"{title + ':':17}{_tally(counts)}")
        predicted = sum(c.outcome == "fail" and c.evidence == "predicted" for c in results.cases)
        if predicted and results.system.kind in ("system", "source"):
            self.say(
                f"Of the failures, {predicted} are against a result that was only predicted. "
                "`ttyspec adopt` turns this run into a change to the platform's data."
            )
        differences = sum(self._counts[outcome] for outcome in UNEXPECTED)
        verdict = f"Not as expected: {differences}" if differences else "All as expected"
        scope = (
            "" if results.complete else f", but the run stopped after {len(results.cases)} cases"
        )
        self.say(f"{verdict}{scope} ({seconds:.1f} s)", "red" if differences else "green")

    def _explain(self, result: CaseResult) -> None:
        self.say("")
        self.say(f"{result.outcome.upper()} {result.id}: {result.title}", "red")
        if result.outcome == "xpass":
            self.say("  It passes now. Take it off the list of known failures.")
            return
        for line in result.explanation():
            self.say(line)
        if result.failure:
            for label, text in self._rules(result):
                self._say_wrapped(label, text)

    def _rules(self, result: CaseResult) -> list[tuple[str, str]]:
        spec = self._spec
        rules = []
        case = spec.cases.get(result.id)
        for name in case.covers if case else ():
            if name in spec.behaviours:
                picks = [result.variants[name]] if name in result.variants else self._picks(name)
                rules += [("rule", self._variant(name, pick)) for pick in picks]
            elif entry := spec.constants.get(name) or spec.functions.get(name):
                rules.append(("rule", f"{name}: {entry.description}"))
        call = result.steps[-1].step.split()[0] if result.steps else ""
        if case and call in spec.functions and call not in case.covers:
            rules.append(("note", f"The case only uses {call}; the fault may be in that call."))
        for name, variant in result.failure.explained_by.items() if result.failure else ():
            rules.append(("acts as", self._variant(name, variant)))
            rules += [("note", note) for note in self._expected_bugs(name)]
        if result.evidence:
            origin = _EVIDENCE[result.evidence].format(self._platform)
            if result.kind == "constant":
                origin = f"from the platform file for {self._platform}"
            rules.append(("evidence", f"{result.evidence}: {origin}"))
        return rules + [("see", link) for link in (case.links if case else ())]

    def _picks(self, behaviour: str) -> tuple[str, ...]:
        platform = self._spec.platforms.get(self._platform)
        return (
            platform.behaviours[behaviour] if platform else self._spec.behaviours[behaviour].posix
        )

    def _expected_bugs(self, name: str) -> list[str]:
        if self._platform not in self._spec.platforms or name not in self._spec.behaviours:
            return []
        return [
            f"{self._platform} has {name} = {pick}, which looks like a bug of its own."
            for pick in self._picks(name)
            if self._spec.behaviours[name].variants[pick].bug
        ]

    def _variant(self, name: str, variant: str) -> str:
        behaviour = self._spec.behaviours.get(name)
        if behaviour is None:
            return f"{name}: {variant}"
        return f"{name} = {variant}: {behaviour.variants[variant].description}"

    def _say_wrapped(self, label: str, text: str) -> None:
        lead = f"  {label:9}"
        lines = textwrap.wrap(
            text,
            100,
            initial_indent=lead,
            subsequent_indent=" " * len(lead),
            break_on_hyphens=False,
        )
        for line in lines:
            self.say(line)

    def _show_progress(self, case_id: str, total: int) -> None:
        now = time.monotonic()
        if not self._out.isatty() or now - self._last_update < _SECONDS_BETWEEN_UPDATES:
            return
        self._last_update = now
        done = self._counts.total()
        bar = ("#" * (_BAR_WIDTH * done // total)).ljust(_BAR_WIDTH, ".")
        line = f"[{bar}] {done}/{total} {case_id}"[: shutil.get_terminal_size().columns - 1]
        self._out.write(f"\r{line}\x1b[K")
        self._out.flush()
        self._progress_is_shown = True

    def _clear_progress(self) -> None:
        if self._progress_is_shown:
            self._out.write("\r\x1b[K")
            self._progress_is_shown = False


def _tally(counts: Counter[Outcome]) -> str:
    shown = [outcome for outcome in OUTCOMES if counts[outcome] or outcome in ("pass", "fail")]
    return ", ".join(f"{counts[outcome]} {_WORDS[outcome]}" for outcome in shown)
