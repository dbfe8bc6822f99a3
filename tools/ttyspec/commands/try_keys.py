"""`ttyspec try`: what some keys do on each platform, side by side."""

import argparse
import re
import sys
import textwrap
from dataclasses import replace
from itertools import zip_longest

from ttyspec.display import paint, show_bytes
from ttyspec.errors import UserError
from ttyspec.settings import Outcome, Settings, Trial, try_keys
from ttyspec.settings.console import read_file, width, wrapped
from ttyspec.settings.reading import final
from ttyspec.settings.trial import split_settings

_LABEL_WIDTH = 10
_NARROWEST_COLUMN = 26
_GAP = " | "
_MOST_READS_SHOWN = 20
_EXAMPLE = "ttyspec try -echoctl erase ^H 'ab^Hc<Enter>'"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # stty's -echo would be taken for an option, so every word is passed on to `_parser`.
    parser.prefix_chars = "\0"
    parser.add_argument("words", nargs=argparse.REMAINDER)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ttyspec try",
        usage="%(prog)s [OPTION ...] [SETTING ...] KEYS",
        description="Type keys at each platform's reference, and see what happens. SETTINGs are "
        r"stty's. KEYS may hold ^C, \x03, \n, <Ctrl-C>, <Enter>, <Backspace>, <Tab> and <Esc>.",
        epilog=f"Example: {_EXAMPLE}",
    )
    parser.add_argument("words", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--keys", help="the keys; then all other words are settings")
    parser.add_argument("--stty", metavar="SETTINGS", default="", help="settings, in one word")
    parser.add_argument("--file", help="take the settings from anything that `explain` reads")
    parser.add_argument("--write", metavar="TEXT", help="what the program prints first")
    parser.add_argument(
        "--platforms",
        "--platform",
        metavar="P,P",
        action="append",
        help="only these (default: all)",
    )
    return parser


def run(arguments: argparse.Namespace) -> int:
    options = _parse(arguments.words)
    words: list[str] = options.words
    keys: str | None = options.keys
    if keys is None and options.write is None:
        if not words:
            raise UserError(f"give the keys to type, as in: {_EXAMPLE}")
        keys = words.pop()
    # Settings may come as separate words or quoted together.
    words = [part for word in words for part in (split_settings(word) if word[1:] else [word])]
    words = split_settings(options.stty) + words
    settings: list[str] | Settings = words
    if options.file is not None:
        if words:
            raise UserError("give the settings either as words or with --file")
        settings = replace(final(read_file(options.file, None)).settings, unnamed={})
    platforms = options.platforms and ",".join(options.platforms).replace(",", " ").split()
    trials = try_keys(keys or "", settings, platforms=platforms or None, output=options.write or "")
    print(_report(trials))
    return 0


def _parse(words: list[str]) -> argparse.Namespace:
    """argparse takes a word for a value if it has a space in it, so -echo is given one."""
    shielded = [f"\0 {word}" if re.match("-(?!-|h$)", word) else word for word in words]
    options = _parser().parse_intermixed_args(shielded)
    options.words = [word.removeprefix("\0 ") for word in options.words]
    for name in ("keys", "stty", "file", "write"):
        if value := getattr(options, name):
            setattr(options, name, value.removeprefix("\0 "))
    return options


def _report(trials: list[Trial]) -> str:
    groups: dict[Outcome, list[Trial]] = {}
    for trial in trials:
        groups.setdefault(trial.outcome, []).append(trial)
    columns = [_cells(outcome, members) for outcome, members in groups.items()]
    across = max(1, (width() - _LABEL_WIDTH) // (_NARROWEST_COLUMN + len(_GAP)))
    blocks = [_table(columns[start : start + across]) for start in range(0, len(columns), across)]
    if notes := _notes(trials):
        blocks.append("\n".join(wrapped(note, "", "    ") for note in notes))
    blocks.append(wrapped(_evidence(trials)))
    return "\n\n".join(blocks)


def _notes(trials: list[Trial]) -> list[str]:
    """Each note once, naming all the platforms that it is true of."""
    platforms: dict[tuple[str, ...], list[str]] = {}
    for trial in trials:
        for note in trial.notes:
            platforms.setdefault(tuple(note.split(trial.platform, 1)), []).append(trial.platform)
    return [
        (f"each of {', '.join(names)}" if len(names) > 1 else names[0]).join(parts)
        for parts, names in platforms.items()
    ]


def _cells(outcome: Outcome, members: list[Trial]) -> dict[str, list[str]]:
    reads = [show_bytes(data) if data else '"" (a read of 0)' for data in outcome.reads]
    if len(reads) > _MOST_READS_SHOWN:
        reads[_MOST_READS_SHOWN:] = [f"and {len(reads) - _MOST_READS_SHOWN} more"]
    return {
        "": [", ".join(trial.platform for trial in members)],
        "screen": [show_bytes(outcome.screen) if outcome.screen else "nothing"],
        "reads": reads or ["none: the read waits"],
        "signals": [", ".join(outcome.signals) or "none"],
        "untyped": [f"{outcome.untyped} keys: no room"] if outcome.untyped else [],
    }


def _table(columns: list[dict[str, list[str]]]) -> str:
    room = (width() - _LABEL_WIDTH + len(_GAP)) // len(columns) - len(_GAP)
    lines = []
    for label in columns[0]:
        cells = [[part for text in c[label] for part in _fit(text, room)] for c in columns]
        for index, parts in enumerate(zip_longest(*cells, fillvalue="")):
            row = _GAP.join(part.ljust(room) for part in parts)
            line = f"{'' if index else label:<{_LABEL_WIDTH}}{row}".rstrip()
            lines.append(line if label else paint(line, "bold", sys.stdout))
    return "\n".join(lines)


def _fit(text: str, room: int) -> list[str]:
    """Bytes are cut between escapes and keep their spaces; anything else is wrapped as prose."""
    if not text.startswith('"'):
        return textwrap.wrap(text, room, break_on_hyphens=False)
    lines = [""]
    for piece in re.findall(r"\\x..|\\.|.", text):
        if len(lines[-1]) + len(piece) > room:
            lines.append("")
        lines[-1] += piece
    return lines


def _evidence(trials: list[Trial]) -> str:
    by_level: dict[str, list[str]] = {}
    for trial in trials:
        by_level.setdefault(trial.evidence, []).append(trial.platform)
    levels = "; ".join(f"{level} for {', '.join(names)}" for level, names in by_level.items())
    return f"These are the reference's answers, not a run on each system. Its evidence: {levels}."
