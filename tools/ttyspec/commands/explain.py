"""`ttyspec explain`: what pasted settings say, what is unusual in them, and what changed."""

import argparse
import dataclasses
import json
import sys
from collections.abc import Iterator

from ttyspec import model
from ttyspec.display import paint
from ttyspec.errors import UserError
from ttyspec.settings import Change, Finding, Reading, Settings, compare, explain
from ttyspec.settings.changes import spelled
from ttyspec.settings.console import name_of, platform_question, read_file, wrapped
from ttyspec.settings.findings import IDLE, summarise
from ttyspec.settings.reading import final
from ttyspec.settings.types import WORDS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        default="-",
        metavar="FILE",
        help="output of stty, stty -a, stty -g, strace or tcgetattr (default: standard input)",
    )
    parser.add_argument("second", nargs="?", metavar="FILE", help="a later dump, to compare with")
    parser.add_argument("--platform", metavar="P", help="where the settings are from")
    parser.add_argument("--json", action="store_true", help="print the settings as JSON")


def run(arguments: argparse.Namespace) -> int:
    if arguments.file == arguments.second == "-":
        raise UserError("only one of the two files can be standard input")
    readings = read_file(arguments.file, arguments.platform)
    if arguments.second is not None:
        before = _named(final(readings), arguments.file)
        after = _named(final(read_file(arguments.second, arguments.platform)), arguments.second)
        return _compare_files(before, after, as_json=arguments.json)
    last = final(readings)
    if arguments.json:
        print(json.dumps(last.settings.to_json()))
        if len(readings) > 1:
            print(f"Of {len(readings)} dumps, this is {last.label}.", file=sys.stderr)
        _warn(last)
        return 0
    blocks = [_changes(before, after) for before, after in _successive(readings)]
    latest = {reading.descriptor: reading for reading in readings if not reading.failed} or {
        0: last
    }
    for reading in latest.values():
        blocks += _description(reading, labelled=len(readings) > 1)
    print("\n\n".join(blocks))
    return 0


def _named(reading: Reading, file: str) -> Reading:
    return dataclasses.replace(reading, label=name_of(file))


def _compare_files(before: Reading, after: Reading, *, as_json: bool) -> int:
    changes = compare(before.settings, after.settings)
    if as_json:
        extra = {
            "before": before.settings.to_json(),
            "changes": [*map(dataclasses.asdict, changes)],
        }
        print(json.dumps(after.settings.to_json() | extra))
        _warn(before)
        _warn(after)
    else:
        print("\n\n".join([_changes(before, after), *_description(after, labelled=True)]))
    return 1 if changes else 0


def _warn(reading: Reading) -> None:
    for note in filter(None, (platform_question(reading), *reading.notes)):
        print(wrapped(note), file=sys.stderr)


def _successive(readings: list[Reading]) -> Iterator[tuple[Reading, Reading]]:
    """Each dump, after the one before it of the same terminal."""
    latest: dict[int | None, Reading] = {}
    for reading in readings:
        if reading.descriptor in latest:
            yield latest[reading.descriptor], reading
        if not reading.failed:
            latest[reading.descriptor] = reading


def _changes(before: Reading, after: Reading) -> str:
    changes = compare(before.settings, after.settings)
    verb = "Asked for in vain" if after.failed else "Changed"
    lines = [_heading(f"{verb} from {before.label} to {after.label}:")]
    was, now = (
        {f.name: f.symptom for f in explain(reading.settings) if not f.harmless}
        for reading in (before, after)
    )
    lines += [_change_line(change, was, now) for change in changes]
    if not changes:
        lines.append("  Nothing that both of them show.")
    spec = model.load()
    one_sided = spelled(before.settings, spec).keys() ^ spelled(after.settings, spec).keys()
    if one_sided := one_sided - {change.name for change in changes} - {*WORDS}:
        lines.append(wrapped(f"Only one of them shows {_some(sorted(one_sided))}.", "  "))
    platforms = before.settings.platform, after.settings.platform
    if all(platforms) and platforms[0] != platforms[1]:
        lines.append(f"  The first is from {platforms[0]}, and the second from {platforms[1]}.")
    return "\n".join(lines)


def _some(names: list[str]) -> str:
    return ", ".join(names) if len(names) <= 12 else f"{len(names)} other settings"


def _change_line(change: Change, was: dict[str, str], now: dict[str, str]) -> str:
    """`was` and `now` hold each side's symptoms by name."""
    said = f"  {change.name:<10} {f'{change.before} -> {change.after}':<14} "
    if change.name in now:
        return wrapped(f"Now: {now[change.name]}", said, " " * 28)
    if change.name in was:
        return wrapped(f"Before: {was[change.name]}", said, " " * 28)
    return said.rstrip()


def _description(reading: Reading, *, labelled: bool) -> list[str]:
    settings = reading.settings
    origin = f" from {settings.platform}" if settings.platform else ""
    place = f" ({reading.label})" if labelled else ""
    top = [_heading(f"Settings{origin}, read from {reading.form}{place}{_speeds(settings)}.")]
    top += map(wrapped, _caveats(reading))
    blocks = ["\n".join(top)]
    if summary := summarise(settings):
        blocks.append(wrapped(summary))
    findings = explain(settings)
    if [f.value for f in findings if f.name in ("ispeed", "ospeed")] == [str(settings.ospeed)] * 2:
        findings = [
            dataclasses.replace(f, name="speed") if f.name == "ospeed" else f
            for f in findings
            if f.name != "ispeed"
        ]
    usual = (
        f"a new {settings.platform} terminal" if settings.platform else "a new terminal anywhere"
    )
    if serious := [finding for finding in findings if not finding.harmless]:
        blocks.append(_findings(f"Unusual, against {usual}:", serious))
    else:
        blocks.append(f"Nothing that it shows would cause trouble, against {usual}.")
    if harmless := [finding for finding in findings if finding.harmless]:
        blocks.append(_findings("Different, but common or harmless:", harmless))
    return blocks


def _speeds(settings: Settings) -> str:
    if settings.ospeed is None:
        return ""
    if settings.ispeed in (None, settings.ospeed):
        return f", at {settings.ospeed} baud"
    return f", at {settings.ispeed} baud in and {settings.ospeed} out"


def _caveats(reading: Reading) -> Iterator[str]:
    others = [name for name in reading.candidates if name != reading.settings.platform]
    if question := platform_question(reading):
        yield question
    elif others:
        yield f"It would also fit {', '.join(others)}; --platform chooses."
    if reading.settings.abridged:
        yield "Plain stty lists only what it thinks unusual. `stty -a` would show the rest."
    yield from reading.notes


def _findings(title: str, findings: list[Finding]) -> str:
    lines = [_heading(title)]
    for finding in findings:
        if finding.symptom != IDLE:
            said = f"{finding.name} {finding.value} (normally {finding.default})"
            lines.append(wrapped(f"{said}: {finding.symptom}", "  ", "      "))
    if idle := [f"{f.name} {f.value}" for f in findings if f.symptom == IDLE]:
        lines.append(wrapped(f"{', '.join(idle)}: {IDLE}", "  ", "      "))
    return "\n".join(lines)


def _heading(text: str) -> str:
    return paint(wrapped(text), "bold", sys.stdout)
