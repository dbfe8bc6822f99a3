"""`ttyspec translate`: settings for another platform, and what does not carry over."""

import argparse
import sys
from collections.abc import Sequence

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.files import decode
from ttyspec.settings import Settings, from_ssh, render, translate
from ttyspec.settings.console import name_of, platform_question, read_file, read_input, wrapped
from ttyspec.settings.reading import final
from ttyspec.settings.rendering import PLATFORM_FORMATS, SSH_FORMATS
from ttyspec.settings.ssh import read_ssh_text
from ttyspec.settings.translation import SSH


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        default="-",
        metavar="FILE",
        help="anything that `explain` reads (default: standard input)",
    )
    parser.add_argument("--to", required=True, metavar="PLATFORM", help="a platform, or ssh")
    parser.add_argument(
        "--from",
        "--platform",
        dest="source",
        metavar="PLATFORM",
        help="where the settings are from, if they do not show it; ssh for RFC 4254 modes",
    )
    parser.add_argument(
        "--format",
        choices=dict.fromkeys(PLATFORM_FORMATS + SSH_FORMATS),
        help="default: stty, a command; for ssh, hex or python",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.to != SSH:
        model.load().platform(arguments.to)  # before waiting for standard input
    settings, notes = _read(arguments.file, arguments.source)
    translation = translate(settings, arguments.to)
    rendering = render(translation, arguments.format)
    print(rendering.text, flush=True)

    if settings.abridged:
        notes.append("Plain stty leaves most settings out. `stty -a` or `stty -g` gives them all.")
    if arguments.format == "stty-g":
        notes.append(f"What the input did not show is as on a new {arguments.to} pty.")
    for note in notes:
        print(wrapped(note), file=sys.stderr)
    _list("Lost:", translation.lost + rendering.lost)
    _list("Will behave differently:", translation.differences)
    if translation.behaviours:
        title = "These settings also meet differences that `ttyspec show NAME` explains:"
        _list(title, [", ".join(translation.behaviours)])
    return 0


def _read(file: str, source: str | None) -> tuple[Settings, list[str]]:
    if source != SSH:
        readings = read_file(file, source)
        reading = final(readings)
        which = f"Of {len(readings)} dumps, this is {reading.label}." if len(readings) > 1 else None
        notes = (which, platform_question(reading), *reading.notes)
        return reading.settings, list(filter(None, notes))
    data = read_input(file)
    try:
        # A value has four bytes and is small, so the bytes of the wire have NULs in pairs.
        if b"\0\0" in data and not data.startswith((b"\xff\xfe", b"\0\0\xfe\xff")):
            return from_ssh(data), []
        return read_ssh_text(decode(data, name_of(file))), []
    except UserError as error:
        raise UserError(f"{name_of(file)}: {error}") from None


def _list(title: str, items: Sequence[str]) -> None:
    if items:
        print(title, *(wrapped(item, "  ", "      ") for item in items), sep="\n", file=sys.stderr)
