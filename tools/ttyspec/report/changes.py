"""What changed between two runs."""

from dataclasses import dataclass

from ttyspec.report.scores import STATES, State
from ttyspec.results import CaseResult, Results

#: Each kind of change, in the order shown: its title and the states that it goes between. The page
#: compares runs by this same table.
CHANGES: dict[str, tuple[str, State, State]] = {
    "regressions": ("Regressions", "passed", "failed"),
    "fixes": ("Fixes", "failed", "passed"),
    "new_failures": ("Failing, and not run before", "not_run", "failed"),
    "lost": ("Passed before, and not run now", "passed", "not_run"),
    "hidden": ("Failed before, and not run now", "failed", "not_run"),
    "still_failing": ("Still failing", "failed", "failed"),
    "new_passes": ("Passing, and not run before", "not_run", "passed"),
}


@dataclass(frozen=True)
class Change:
    id: str
    old: CaseResult | None  # None if the file does not list the case
    new: CaseResult | None

    @property
    def expects_otherwise(self) -> bool:
        """The two runs did not play the same steps against the same expected results."""
        prints = [case.fingerprint if case else "" for case in (self.old, self.new)]
        return all(prints) and prints[0] != prints[1]


@dataclass(frozen=True)
class Comparison:
    """A known failure is a failure. A case that was skipped or is missing was not run."""

    regressions: tuple[Change, ...]
    fixes: tuple[Change, ...]
    new_failures: tuple[Change, ...]
    lost: tuple[Change, ...]
    hidden: tuple[Change, ...]
    still_failing: tuple[Change, ...]
    new_passes: tuple[Change, ...]


def compare(old: Results, new: Results) -> Comparison:
    before, after = ({case.id: case for case in run.cases} for run in (old, new))
    by_states: dict[tuple[State, State], list[Change]] = {}
    for case_id in after | before:
        change = Change(case_id, before.get(case_id), after.get(case_id))
        by_states.setdefault((_state(change.old), _state(change.new)), []).append(change)
    return Comparison(
        **{kind: tuple(by_states.get((was, now), ())) for kind, (_, was, now) in CHANGES.items()}
    )


def _state(case: CaseResult | None) -> State:
    return STATES[case.outcome] if case else "not_run"
