"""`ttyspec compare`: regressions and fixes between two result files."""

import argparse
import sys
from pathlib import Path

from ttyspec.report.changes import CHANGES, Change, compare
from ttyspec.report.scores import LONGEST_TEXT, tidy
from ttyspec.report.terminal import Terminal
from ttyspec.results import Results, read_results

_IN_FULL = {"regressions": "red", "new_failures": "yellow", "fixes": "green"}
_MOST_NAMED = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", type=Path, help="the earlier result file")
    parser.add_argument("new", metavar="NEW", type=Path, help="the later one")
    parser.add_argument("-v", "--verbose", action="store_true", help="name every case that moved")
    parser.epilog = "Exit status: 1 if a case that passed in OLD fails in NEW."


def run(arguments: argparse.Namespace) -> int:
    old, new = read_results(arguments.old), read_results(arguments.new)
    comparison = compare(old, new)
    terminal = Terminal(sys.stdout)
    terminal.line(f"old: {_identity(old)}")
    terminal.line(f"new: {_identity(new)}")
    if old.platform != new.platform:
        terminal.line("They were held to different platforms, so they expect different results.")
    for kind, (title, _, _) in CHANGES.items():
        changes: tuple[Change, ...] = getattr(comparison, kind)
        if not changes:
            continue
        terminal.heading(f"{title} ({len(changes)})", _IN_FULL.get(kind, "bold"))
        if kind in _IN_FULL:
            for change in changes:
                _explain(change, terminal)
        else:
            named = changes if arguments.verbose else changes[:_MOST_NAMED]
            rest = f", and {len(changes) - len(named)} more" if len(named) < len(changes) else ""
            terminal.paragraph(", ".join(tidy(change.id) for change in named) + rest)
    regressions, fixes = len(comparison.regressions), len(comparison.fixes)
    terminal.heading(
        f"{regressions} regression{'s' * (regressions != 1)}, {fixes} fix{'es' * (fixes != 1)}",
        "red" if regressions else "green",
    )
    return 1 if regressions else 0


def _identity(run: Results) -> str:
    details = [f"held to {run.platform}", run.date, "" if run.complete else "stopped early"]
    return f"{tidy(run.system.label)} ({', '.join(map(tidy, filter(None, details)))})"


def _explain(change: Change, terminal: Terminal) -> None:
    case = change.new
    if case is None:
        return
    title = f": {tidy(case.title)}" if case.title else ""
    note = " (the two runs expect different results)" if change.expects_otherwise else ""
    terminal.line(f"  {tidy(change.id)}{title}{note}")
    if not case.passed:
        for line in case.explanation():
            terminal.line(f"  {tidy(line, LONGEST_TEXT)}")
