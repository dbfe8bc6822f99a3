"""`ttyspec run`: the suite on this system, on the reference, or through any command."""

import argparse
import datetime
import os
import shlex
import sys
import time
from contextlib import closing
from pathlib import Path
from typing import get_args

from ttyspec import __version__
from ttyspec.commands.options import (
    add_time_scale,
    check_writable,
    load_spec,
    signals_as_interrupts,
)
from ttyspec.errors import UserError
from ttyspec.evidence import EvidenceIndex, fingerprint, shipped_results
from ttyspec.files import write_whole
from ttyspec.junit import junit_xml
from ttyspec.known_failures import KnownFailures, read_known_failures
from ttyspec.results import UNEXPECTED, CaseResult, Results, System, SystemKind, write_results
from ttyspec.run_display import RunDisplay
from ttyspec_conformance.judge import Expectations
from ttyspec_conformance.runner import Run
from ttyspec_conformance.target import Target, open_target


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what to test").add_argument
    add("--reference", action="store_true", help="the reference, in place of this system")
    add("--exec", metavar="CMD", help="the agent that CMD starts, in place of this system")
    add(
        "--platform", metavar="P", help="expect what platform P does; a name, or your own YAML file"
    )
    add("--posix", action="store_true", help="expect only what POSIX requires")
    add(
        "--cases", metavar="FILE", type=Path, action="append", default=[], help="add your own cases"
    )
    add = parser.add_argument_group("how to run").add_argument
    add("-k", metavar="EXPR", help="only cases whose id or covered names match, as in pytest")
    add("-x", action="store_true", help="stop at the first unexpected result")
    add("-v", "--verbose", action="store_true", help="list every case")
    add_time_scale(parser)
    add("--known-failures", metavar="FILE", type=Path, help="cases that are expected to fail")
    add("--write-known-failures", action="store_true", help="update that file from this run")
    add = parser.add_argument_group("what to keep").add_argument
    add("--json", metavar="FILE", type=Path, help="write a result file")
    add("--junit", metavar="FILE", type=Path, help="write JUnit XML")
    add("--label", metavar="TEXT", help="the system's name in reports")
    add(
        "--kind",
        choices=[kind for kind in get_args(SystemKind) if kind != "reference"],
        default="system",
        help="the real system (default), its terminal code outside its kernel, or an emulator",
    )


def run(arguments: argparse.Namespace) -> int:
    known = _known_failures(arguments)
    for path in filter(None, (arguments.json, arguments.junit)):
        check_writable(path)
    spec, platform = load_spec(arguments.platform, arguments.cases)
    _ = spec.cases  # a bad case file is reported before an agent starts
    with signals_as_interrupts():
        target = open_target(
            spec,
            platform=platform,
            reference=arguments.reference,
            command=arguments.exec,
            posix=arguments.posix,
            time_scale=arguments.time_scale,
        )
        with closing(target.agent):
            return _run_suite(target, known, arguments)


def _run_suite(target: Target, known: KnownFailures, arguments: argparse.Namespace) -> int:
    expectations = target.expectations
    spec = expectations.spec
    system = _system(target, arguments)
    evidence = EvidenceIndex(spec, shipped_results(platform=expectations.name).values())
    display = RunDisplay(spec, expectations.name, sys.stdout, verbose=arguments.verbose)
    display.say(f"Checking {system.label} against {expectations.name}", "bold")

    def on_result(result: CaseResult, total: int) -> None:
        _annotate(result, expectations, evidence)
        display.show(result, total)

    started = time.monotonic()
    suite = Run(target, on_result, known.ids, stop_at_first=arguments.x)
    suite.start(arguments.k)
    results = Results(
        system=system,
        platform=expectations.name,
        date=datetime.datetime.now(datetime.UTC).date().isoformat(),
        ttyspec=__version__,
        complete=len(suite.results) == suite.total and not suite.interrupted,
        cases=suite.results,
    )
    kept = _keep(results, known, arguments)
    display.summarise(results, time.monotonic() - started)
    if not suite.interrupted and (unknown := sorted(known.ids - suite.all_ids)):
        display.say(f"{arguments.known_failures} lists ids that no case has: {', '.join(unknown)}")
    if arguments.write_known_failures:
        display.say(f"Updated {arguments.known_failures}")
    source = shlex.quote(str(kept)) if kept else "FILE (from --json FILE)"
    display.say(f"To see this run in the report: ttyspec report {source} --out ttyspec-report")
    if suite.interrupted:
        raise KeyboardInterrupt
    differs = any(case.outcome in UNEXPECTED for case in results.cases)
    return 1 if differs and not arguments.write_known_failures else 0


def _annotate(result: CaseResult, expectations: Expectations, evidence: EvidenceIndex) -> None:
    """Add what the spec knows about the case, so that a result file stands alone."""
    case, platform = expectations.spec.cases.get(result.id), expectations.platform
    if case is None:
        result.area = "headers"
        result.title = f"{result.id.partition('.')[2]} is as the platform file says"
    else:
        result.area, result.title = case.area, case.title
    if result.outcome == "skip":
        return
    if platform is None:
        result.evidence = "documented"
    elif case is None:
        result.evidence = platform.constant_evidence
    else:
        result.evidence = evidence.of_case(case, platform)
        result.fingerprint = fingerprint(case, platform)


def _system(target: Target, arguments: argparse.Namespace) -> System:
    keys = ("os", "release", "machine", "libc", "libc_version", "agent")
    identity = {key: target.identity.get(key, "") for key in keys}
    if arguments.reference:
        return System(
            arguments.label or f"the {identity['release']} reference", "reference", **identity
        )
    label = "{os} {release} {machine}, {libc} {libc_version}".format(**identity).strip(", ")
    return System(arguments.label or label, arguments.kind, **identity)


def _keep(results: Results, known: KnownFailures, arguments: argparse.Namespace) -> Path | None:
    """Write all the files that were asked for. Returns where the result file is, if anywhere."""
    if arguments.write_known_failures:
        known.write_updated(arguments.known_failures, results.cases)
    if arguments.junit:
        write_whole(arguments.junit, junit_xml(results))
    if arguments.json:
        write_results(arguments.json, results)
        return Path(arguments.json)
    try:
        cache = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        last_run = Path(cache, "ttyspec", "last-run.json")
        write_results(last_run, results)
    except (UserError, RuntimeError):  # no home to write in, and nobody asked for the file
        return None
    return last_run


def _known_failures(arguments: argparse.Namespace) -> KnownFailures:
    path: Path | None = arguments.known_failures
    if arguments.write_known_failures:
        if path is None:
            raise UserError("--write-known-failures needs --known-failures FILE")
        check_writable(path)
        if not path.exists():
            return KnownFailures()
    return read_known_failures(path) if path else KnownFailures()
