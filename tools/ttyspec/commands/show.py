"""`ttyspec show`: the report's facts about one name."""

import argparse
import sys

from ttyspec.report import Divergence, Entry, Facts, Transcript, lookup
from ttyspec.report.entries import GROUPS, STANDINGS, STATUSES
from ttyspec.report.terminal import Terminal, by_evidence

_STATUS_COLOURS = {"works": "green", "ignored": "yellow", "absent": "red"}
_OUTCOME_COLOURS = ("blue", "yellow", "green", "cyan")
_MOST_CASES = 12


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name",
        metavar="NAME",
        help="a constant, function, behaviour or case id, in any letter case or as stty spells it",
    )
    # stty's `-echo` is a name here and not an option, so `run` has to spot `--help` itself.
    parser.prefix_chars = "+"
    parser.set_defaults(print_help=parser.print_help)


def run(arguments: argparse.Namespace) -> int:
    if arguments.name in ("-h", "--help"):
        arguments.print_help()
        return 0
    facts, terminal = Facts(), Terminal(sys.stdout)
    for found in lookup(arguments.name, facts):
        if isinstance(found, Entry):
            _entry(found, facts, terminal)
        elif isinstance(found, Divergence):
            _behaviour(found, facts, terminal)
        else:
            _case(found, terminal)
    return 0


def _entry(entry: Entry, facts: Facts, terminal: Terminal) -> None:
    terminal.heading(f"{entry.name} ({GROUPS[entry.group]}; {STANDINGS[entry.standing]})")
    for text in filter(None, (entry.signature, entry.description, *entry.notes)):
        terminal.paragraph(text)
    details = {
        "Another name for": entry.alias_of,
        "A value of": entry.mask,
        "In stty": ", ".join(entry.stty),
        "Feature-test macros": ", ".join(entry.feature_macros),
        "Where it is absent or ignored": entry.instead,
        **entry.errors,
    }
    for label, detail in details.items():
        if detail:
            terminal.paragraph(f"{label}: {detail}")
    rows = [("platform", "status", "evidence", "value", "value from", "new pty")]
    for name, cell in entry.support.items():
        origin = facts.platforms[name].constant_evidence if cell.text else ""
        rows.append(
            (name, STATUSES[cell.status], cell.evidence, cell.text, origin, cell.fresh or "")
        )
    terminal.line("")
    terminal.columns(rows, (_STATUS_COLOURS[cell.status] for cell in entry.support.values()))
    for erratum in facts.errata:
        if entry.name in erratum.about and erratum.is_measured:
            terminal.heading(f"The manual is wrong: {erratum.title}")
            terminal.paragraph(erratum.claim, "  says   ")
            terminal.paragraph(erratum.finding, "  found  ")
    if entry.behaviours:
        terminal.heading("Behaviours")
        width = max(map(len, entry.behaviours))
        for name in entry.behaviours:
            terminal.paragraph(facts.behaviours[name].title, f"  {name:{width}}  ")
    _list_cases(entry.cases, entry.no_case, terminal)


def _behaviour(behaviour: Divergence, facts: Facts, terminal: Terminal) -> None:
    terminal.heading(f"{behaviour.name}: {behaviour.title}")
    terminal.paragraph(f"About {', '.join(behaviour.about)}.")
    hazard = next((h for h in facts.hazards if h.behaviour == behaviour.name), None)
    if hazard:
        terminal.paragraph(f"{hazard.harm} {hazard.advice}")
    for variant in behaviour.variants:
        remarks = ["looks like a bug"] * variant.bug + ["against POSIX"] * (not variant.posix)
        terminal.heading(f"  {variant.name}" + (f" ({', '.join(remarks)})" if remarks else ""))
        terminal.paragraph(variant.description, "    ")
        terminal.paragraph(by_evidence(variant.platforms) or "no platform", "    on ", "dim")
    if behaviour.cases:
        _case(facts.cases[hazard.case if hazard else behaviour.cases[0]], terminal)
    _list_cases(behaviour.cases, behaviour.no_case, terminal)


def _case(case: Transcript, terminal: Terminal) -> None:
    terminal.heading(f"{case.id}: {case.title}")
    standing = "POSIX requires the result. " if case.posix else ""
    terminal.paragraph(f"{standing}Covers {', '.join(case.covers)}. {case.setup or ''}")
    terminal.line("")
    width = max(len(step.label) for step in case.steps)
    for step, results in case.rows():
        action = " ".join(filter(None, (step.argument, step.options and f"({step.options})")))
        if len(results) == 1:
            action = " -> ".join(filter(None, (action, results[0])))
        lines: list[tuple[str, str | None]] = [(action, None)] if action else []
        if len(results) > 1:
            lines += [(f"[{n + 1}] {result}", _colour(n)) for n, result in enumerate(results)]
        for number, (text, colour) in enumerate(lines or [("", None)]):
            terminal.line(f"  {'' if number else step.label:{width}}  {text}", colour)
    terminal.line("")
    for number, outcome in enumerate(case.outcomes):
        lead = f"  [{number + 1}] " if len(case.outcomes) > 1 else "  on "
        terminal.paragraph(by_evidence(outcome.platforms), lead, _colour(number))
    for link in case.links:
        terminal.line(f"  see {link}")


def _colour(number: int) -> str:
    return _OUTCOME_COLOURS[number % len(_OUTCOME_COLOURS)]


def _list_cases(ids: tuple[str, ...], no_case: str | None, terminal: Terminal) -> None:
    if ids:
        rest = f", and {len(ids) - _MOST_CASES} more" if len(ids) > _MOST_CASES else ""
        terminal.heading(f"Cases ({len(ids)})")
        terminal.paragraph(", ".join(ids[:_MOST_CASES]) + rest)
    elif no_case:
        terminal.heading("No case")
        terminal.paragraph(no_case)
