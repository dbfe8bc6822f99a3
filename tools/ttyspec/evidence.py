"""How each expected result is known, worked out from the result files that ship with the spec.

Nothing is called measured because a file says so. A case is measured on a platform only while a
stored run of that very case, with the same steps and expected results, passed on that system.
"""

import hashlib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import get_args

from ttyspec.model import Spec
from ttyspec.model.cases import Case, values_on
from ttyspec.model.types import Evidence, Platform
from ttyspec.paths import DATA_ROOT
from ttyspec.results import Results, read_results

#: Strongest first.
LEVELS: tuple[Evidence, ...] = get_args(Evidence)
_LEVEL_OF_RUN: dict[str, Evidence] = {"system": "measured", "source": "source"}


def results_folder(root: Path = DATA_ROOT) -> Path:
    return root / "platforms" / "results"


def shipped_results(root: Path = DATA_ROOT, platform: str | None = None) -> dict[str, Results]:
    """The stored runs, of one platform or all, by file name without its ending.

    A file is named PLATFORM--SYSTEM.json, so that a run reads only its own platform's.
    """
    paths = sorted(results_folder(root).glob(f"{platform or '*'}--*.json"))
    return {path.stem: read_results(path) for path in paths}


def fingerprint(case: Case, platform: Platform) -> str:
    """Changes when the case does something else on this platform, or expects something else."""
    steps = [
        (s.op, s.argument, sorted(s.options.items()))
        + (() if s.expected is None else (sorted({*map(repr, values_on(platform, s.expected))}),))
        for s in case.steps
    ]
    return hashlib.sha256(repr((case.pty, steps)).encode()).hexdigest()[:12]


def strongest(levels: Iterable[Evidence]) -> Evidence:
    return min(levels, key=LEVELS.index)


class EvidenceIndex:
    def __init__(self, spec: Spec, runs: Iterable[Results]) -> None:
        self._spec = spec
        self._passes: dict[tuple[str, str, str], Evidence] = {}
        for run in runs:
            if level := _LEVEL_OF_RUN.get(run.system.kind):
                for case in run.cases:
                    if case.passed:
                        key = (run.platform, case.id, case.fingerprint)
                        self._passes[key] = strongest([level, self._passes.get(key, level)])
        self._recorded: dict[tuple[str, str], Evidence | None] = {}

    def of_case(self, case: Case, platform: Platform) -> Evidence:
        """For the case's expected results on the platform."""
        return self._shown_by_run(case, platform) or ("documented" if case.posix else "predicted")

    def of_entry(self, name: str, platform: Platform) -> Evidence:
        """For a constant's or function's status, or a behaviour's variant, on the platform."""
        if name not in self._spec.behaviours and platform.status(name) == "absent":
            return platform.constant_evidence
        shown = (self._shown_by_run(case, platform) for case in self._cases_about.get(name, ()))
        return strongest([platform.behaviour_evidence, *filter(None, shown)])

    def _shown_by_run(self, case: Case, platform: Platform) -> Evidence | None:
        key = (platform.name, case.id)
        if key not in self._recorded:
            self._recorded[key] = self._passes.get((*key, fingerprint(case, platform)))
        return self._recorded[key]

    @cached_property
    def _cases_about(self) -> dict[str, list[Case]]:
        about: dict[str, list[Case]] = {}
        for case in self._spec.cases.values():
            for name in case.covers:
                about.setdefault(name, []).append(case)
        return about
