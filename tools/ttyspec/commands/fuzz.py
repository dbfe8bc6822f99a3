"""`ttyspec fuzz`: compare a real system with the reference on random scenarios.

Its output is a case file, with everything else in comments.
"""

import argparse
import secrets
import time
from contextlib import closing
from pathlib import Path

from ttyspec.commands import options
from ttyspec.commands.progress import Progress
from ttyspec.display import printable
from ttyspec_conformance.difference_text import as_case
from ttyspec_conformance.fuzz_scenarios import covered_names
from ttyspec_conformance.fuzzing import Fuzzer
from ttyspec_conformance.playback import Difference, NoResult
from ttyspec_conformance.recording import Scenario, write_recording
from ttyspec_conformance.target import open_target


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--exec", metavar="CMD", help="the agent that CMD starts, in place of this system")
    add("--platform", metavar="P", help="compare with P's reference; a name, or your own YAML file")
    add("-n", "--scenarios", metavar="N", type=_positive, default=1000, help="how many (1000)")
    add("--seed", metavar="N", type=_seed, help="repeat the run that printed this seed")
    add("--max-differences", metavar="N", type=_positive, default=3, help="stop after N (3)")
    add("--save", metavar="FILE", type=Path, help="also write the differences as a recording")
    options.add_time_scale(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.save:
        options.check_writable(arguments.save)
    spec, name = options.load_spec(arguments.platform, [])
    seed = secrets.randbelow(1_000_000) if arguments.seed is None else arguments.seed
    with options.signals_as_interrupts():
        system = open_target(
            spec, platform=name, command=arguments.exec, time_scale=arguments.time_scale
        )
        with closing(system.agent):
            platform = spec.platform(system.expectations.name)
            reference = open_target(spec, platform=platform.name, reference=True)
            return _fuzz(Fuzzer(system, reference, platform, seed), arguments)


def _fuzz(fuzzer: Fuzzer, arguments: argparse.Namespace) -> int:
    platform = fuzzer.platform
    label = " ".join(fuzzer.system.identity.get(key, "?") for key in ("os", "release"))
    _comment(f"Comparing {label} with the {platform.name} reference, seed {fuzzer.seed}")
    progress = Progress(arguments.scenarios, "scenarios")
    fuzzer.on_progress = progress.show
    started = time.monotonic()
    found: list[Scenario] = []
    try:
        for difference in fuzzer.differences(arguments.scenarios):
            progress.clear()
            if not found:
                print("format: 1\narea: fuzz\ncases:")
            name = f"fuzz.seed-{fuzzer.seed}-{len(found) + 1}"
            covers = covered_names(difference.scenario.steps, platform)
            print(*as_case(difference, name, covers, platform.name), "", sep="\n", flush=True)
            found.append(_as_recorded(difference, name))
            if arguments.save:
                write_recording(arguments.save, {"platform": platform.name, "system": label}, found)
            if len(found) == arguments.max_differences:
                break
    finally:
        progress.clear()
        _comment(
            f"{fuzzer.played:,} scenarios in {time.monotonic() - started:.0f} s. Differences: "
            f"{len(found)} found, {fuzzer.dropped} dropped because they did not repeat."
        )
    return 1 if found else 0


def _as_recorded(difference: Difference, name: str) -> Scenario:
    """The scenario as the system played it. Where that gave no result, the reference's stands."""
    *agreed, predicted = difference.scenario.results
    last = predicted if isinstance(difference.observed, NoResult) else difference.observed
    return Scenario(name, difference.scenario.steps, (*agreed, last))


def _comment(text: str) -> None:
    print(f"# {printable(text)}", flush=True)


def _positive(text: str) -> int:
    if not text.isdecimal() or len(text) > 9 or int(text) == 0:
        raise argparse.ArgumentTypeError("must be a whole number from 1 to 999999999")
    return int(text)


def _seed(text: str) -> int:
    if not text.isdecimal() or len(text) > 20:
        raise argparse.ArgumentTypeError("must be a whole number of at most 20 digits")
    return int(text)
