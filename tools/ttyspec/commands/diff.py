"""`ttyspec diff`: how two platforms differ."""

import argparse
import sys
from collections.abc import Callable

from ttyspec.report import Differences, Entry, diff
from ttyspec.report.entries import STATUSES, Support
from ttyspec.report.platforms import Profile
from ttyspec.report.terminal import Terminal


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("a", metavar="A", help="a platform, such as linux")
    parser.add_argument("b", metavar="B", help="another, such as macos")
    parser.epilog = "Exit status: 1 if they differ, as with diff(1)."


def run(arguments: argparse.Namespace) -> int:
    found, terminal = diff(arguments.a, arguments.b), Terminal(sys.stdout)
    a, b = found.a, found.b
    if not found:
        terminal.line(f"{a.name} and {b.name} do not differ")
        return 0
    terminal.line(f"{a.name} ({a.title}) against {b.name} ({b.title})", "bold")
    _behaviours(found, terminal)

    def table(title: str, entries: tuple[Entry, ...], cell: Callable[[Support], str]) -> None:
        if entries:
            terminal.heading(f"{title} ({len(entries)})")
            rows = [(e.name, cell(e.support[a.name]), cell(e.support[b.name])) for e in entries]
            terminal.columns([("name", a.name, b.name), *rows])

    table("Support", found.statuses, lambda cell: f"{STATUSES[cell.status]} ({cell.evidence})")
    table("On a new pty", found.defaults, lambda cell: cell.fresh or "-")
    if a.baud != b.baud:
        terminal.heading("The speed of a new pty")
        terminal.columns([(a.name, b.name), (str(a.baud), str(b.baud))])
    table("Values", found.values, lambda cell: cell.text or "the usual signature")
    if found.layout:
        terminal.heading("struct termios (offset+size)")
        for side in (a, b):
            terminal.paragraph(_struct(side), f"  {side.name:{max(len(a.name), len(b.name))}}  ")
    if found.values or found.layout:
        origins = ", ".join(f"{side.name}: {side.constant_evidence}" for side in (a, b))
        terminal.heading(f"Evidence for values and layout: {origins}", "dim")
    return 1


def _behaviours(found: Differences, terminal: Terminal) -> None:
    if not found.behaviours:
        return
    sides = (found.a.name, found.b.name)
    terminal.heading(f"Behaviours ({len(found.behaviours)})")
    for behaviour in found.behaviours:
        terminal.heading(f"  {behaviour.name}: {behaviour.title}", "cyan")
        for side in sides:
            for number, variant in enumerate(behaviour.variants_on(side)):
                lead = f"    {'  or' if number else side:{max(map(len, sides))}}  "
                terminal.paragraph(f"{variant.description} ({variant.platforms[side]})", lead)


def _struct(side: Profile) -> str:
    members = (f"{m.names[0]} {m.start}+{m.size}" for m in side.members if m.names)
    return f"{side.size} bytes, {side.byte_order}-endian: {', '.join(members)}"
