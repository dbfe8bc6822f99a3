"""The search for scenarios that a system and the reference end differently, again and again."""

import contextlib
import random
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import NoSuchExample

from ttyspec.model.expected import Errno
from ttyspec.model.types import Platform
from ttyspec_conformance import fuzz_scenarios
from ttyspec_conformance.fuzz_scenarios import Ingredient
from ttyspec_conformance.playback import Difference, NoResult, first_difference, fresh_pty
from ttyspec_conformance.recording import Scenario, Step
from ttyspec_conformance.target import Target

_BATCH = 1000  # Hypothesis remembers every example of a batch
_REPEATS_WHILE_SHRINKING = 2
_REPEATS_TO_REPORT = 20

Steps = tuple[Step, ...]


@dataclass
class Fuzzer:
    system: Target
    reference: Target
    platform: Platform
    seed: int
    on_progress: Callable[[int], None] = lambda played: None
    played: int = 0  # new scenarios; their repeats and smaller forms are not counted
    dropped: int = 0  # differences that did not repeat
    left_out: set[Ingredient] = field(default_factory=set)

    def differences(self, scenarios: int) -> Iterator[Difference]:
        """Each one shrunk. What it was made of is then left out, so that the next is another."""
        seeds = random.Random(self.seed)
        with _private_storage():
            while self.played < scenarios:
                candidates = self._search(min(scenarios - self.played, _BATCH), seeds)
                if not candidates:
                    continue
                difference = self._smallest_that_repeats(candidates)
                if difference is None:
                    self.dropped += 1
                    continue
                yield difference
                used = fuzz_scenarios.ingredients(difference.scenario.steps, self.platform)
                if used <= self.left_out:
                    return  # plain typing differs, so every scenario would
                self.left_out |= used

    def _search(self, count: int, seeds: random.Random) -> list[Steps]:
        """The first scenario of a batch that differs, and each smaller form of it that does."""
        found: list[Steps] = []
        verdicts: dict[Steps, bool] = {}  # Hypothesis needs the same answer each time
        goal = self.played + count

        def differs(steps: Steps) -> bool:
            if steps not in verdicts and (found or self.played < goal):
                is_new = not found
                difference = self._compare(steps)
                verdicts[steps] = self._repeats(difference, _REPEATS_WHILE_SHRINKING)
                if verdicts[steps]:
                    found.append(steps)
                if is_new:
                    self.played += 1
                    if difference is not None and not verdicts[steps]:
                        self.dropped += 1
                    self.on_progress(self.played)
            return verdicts.get(steps, False)

        settings = hypothesis.settings(
            max_examples=count,
            database=None,
            deadline=None,
            derandomize=False,
            phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
            verbosity=hypothesis.Verbosity.quiet,
        )
        spec = self.reference.expectations.spec
        strategy = fuzz_scenarios.scenarios(spec, self.platform, self.left_out)
        with contextlib.suppress(NoSuchExample):
            chance = random.Random(seeds.getrandbits(64))
            found.append(hypothesis.find(strategy, differs, settings=settings, random=chance))
        return found

    def _smallest_that_repeats(self, candidates: Sequence[Steps]) -> Difference | None:
        # Shrinking can slide from a real difference into a race, so the first is a fallback.
        for steps in dict.fromkeys((candidates[-1], candidates[0])):
            difference = self._compare(steps)
            if difference and self._repeats(difference, _REPEATS_TO_REPORT):
                return self._without_idle_steps(difference)
        return None

    def _without_idle_steps(self, difference: Difference) -> Difference:
        """Hypothesis leaves the looks that end each scenario, and often a `set`'s first word."""
        for steps in _with_one_part_less(difference.scenario.steps):
            shorter = self._compare(steps)
            if shorter and shorter.scenario == difference.scenario:  # its preamble came back
                continue
            if shorter and self._repeats(shorter, _REPEATS_TO_REPORT):
                return self._without_idle_steps(shorter)
        return difference

    def _compare(self, steps: Steps) -> Difference | None:
        difference = first_difference(self.system, self._predict(steps))
        if difference is None:
            return None
        scenario, end = difference.scenario, difference.index + 1
        cut = Scenario(scenario.id, scenario.steps[:end], scenario.results[:end])
        return Difference(cut, difference.index, difference.observed)

    def _repeats(self, difference: Difference | None, times: int) -> bool:
        if difference is None:
            return False
        if isinstance(difference.observed, NoResult):
            times = 1  # a hang takes seconds
        again = (first_difference(self.system, difference.scenario) for _ in range(times))
        return all(each == difference for each in again)

    def _predict(self, steps: Steps) -> Scenario:
        """The steps with the reference's results, without those at which a real call would wait."""
        played, results = [], []
        with fresh_pty(self.reference) as player:
            for step in fuzz_scenarios.with_preamble(steps, self.platform):
                result = player.play(step)
                if step.op != "set" or result != Errno("EAGAIN"):
                    played.append(step)
                    results.append(result)
        return Scenario("fuzz", tuple(played), tuple(results))


def _with_one_part_less(steps: Steps) -> Iterator[Steps]:
    """Without one step, or without one word of a `set`."""
    for index, step in enumerate(steps):
        before, after = steps[:index], steps[index + 1 :]
        if after:
            yield before + after
        words = str(step.arg).split() if step.op == "set" else []
        for word in words if len(words) > 1 else ():
            rest = " ".join(other for other in words if other != word)
            yield (*before, replace(step, arg=rest), *after)


@contextlib.contextmanager
def _private_storage() -> Iterator[None]:
    """Hypothesis would leave a folder of caches in the user's directory."""
    with tempfile.TemporaryDirectory(prefix="ttyspec-fuzz-") as folder:
        set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)
