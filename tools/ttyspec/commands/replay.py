"""`ttyspec replay`: play recordings on the reference, on this system, or through any command."""

import argparse
import sys
from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path

from ttyspec.commands import options
from ttyspec.commands.progress import Progress
from ttyspec.display import paint, printable
from ttyspec.errors import UserError
from ttyspec.model import Spec
from ttyspec_conformance.difference_text import transcript
from ttyspec_conformance.playback import first_difference
from ttyspec_conformance.recording import Recording, Scenario, read_recording
from ttyspec_conformance.target import Target, open_target

_DIFFERENCES_SHOWN = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", metavar="FILE", type=Path, nargs="+", help="a recording, plain or gzip")
    add(
        "--reference",
        action="store_true",
        help="play on the reference for the platform that the file or its folder names",
    )
    add("--platform", metavar="P", help="play on P's reference; a name, or your own YAML file")
    add("--exec", metavar="CMD", help="play on the agent that CMD starts")
    add("-k", metavar="TEXT", default="", help="only scenarios whose id contains TEXT")
    add("-x", action="store_true", help="stop at the first scenario that differs")
    add("-v", "--verbose", action="store_true", help="show every difference in full")
    options.add_time_scale(parser)


def run(arguments: argparse.Namespace) -> int:
    spec, platform = options.load_spec(arguments.platform, [])
    on_reference = arguments.reference or (platform is not None and arguments.exec is None)
    recordings = [(path, read_recording(path, spec.constants)) for path in arguments.files]
    if not any(arguments.k in each.id for _, file in recordings for each in file.scenarios):
        raise UserError(f"no scenario's id contains '{arguments.k}'")
    targets: dict[str | None, Target] = {}
    differences = 0
    with options.signals_as_interrupts(), ExitStack() as agents:
        for path, recording in recordings:
            name = platform or (_own_platform(spec, path, recording) if on_reference else None)
            if name not in targets:
                targets[name] = open_target(
                    spec,
                    platform=name,
                    reference=on_reference,
                    command=arguments.exec,
                    posix=True,  # the recording says what to expect, so any system will do
                    time_scale=arguments.time_scale,
                )
                agents.enter_context(closing(targets[name].agent))
            scenarios = [each for each in recording.scenarios if arguments.k in each.id]
            differences += _replay(path, scenarios, targets[name], arguments)
            if differences and arguments.x:
                break
    return 1 if differences else 0


def _own_platform(spec: Spec, path: Path, recording: Recording) -> str | None:
    folder = path.absolute().parent.name
    return recording.platform or (folder if folder in spec.platforms else None)


def _replay(
    path: Path, scenarios: Sequence[Scenario], target: Target, arguments: argparse.Namespace
) -> int:
    """Returns how many scenarios differ."""
    progress = Progress(len(scenarios), "scenarios")
    played = differing = 0
    try:
        for scenario in scenarios:
            difference = first_difference(target, scenario)
            played += 1
            if difference is not None:
                differing += 1
                progress.clear()
                heading = printable(f"{scenario.id[:200]}: step {difference.index + 1} differs")
                print(paint(heading, "red", sys.stdout))
                if arguments.verbose or differing <= _DIFFERENCES_SHOWN:
                    print(*transcript(difference), "", sep="\n", flush=True)
                if arguments.x:
                    break
            progress.show(played)
    finally:
        progress.clear()
    summary = f"{path}: {played - differing:,} of {played:,} scenarios agree on {_label(target)}"
    if differing > _DIFFERENCES_SHOWN and not arguments.verbose:
        summary += " (-v shows every difference in full)"
    print(paint(printable(summary), "red" if differing else "green", sys.stdout), flush=True)
    return differing


def _label(target: Target) -> str:
    system, release = (target.identity.get(key, "?") for key in ("os", "release"))
    return f"the {release} reference" if system == "reference" else f"{system} {release}"
